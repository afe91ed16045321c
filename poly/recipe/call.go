package recipe

import (
	"context"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// A call hands an operation its arguments, already checked against the table.
// An option that is left out reads as its default; ask given first if it has none.
type call struct {
	ctx    context.Context // carries the job's terms
	step   *Expr
	inputs []*Value
	above  []*Expr                           // the steps that follow, innermost first
	open   func(path string) ([]byte, error) // nil for the file system
	// remembered holds the values of the last recipe's steps, of which a step may reuse a part.
	remembered map[string]*Value
	ranges     *workingRanges
	// held is the bytes of the meshes that the recipe has built so far.
	held float64
	// accept is the evaluator's Accept, or nil.
	accept func(Size) error
}

func (c *call) solid() *poly.Mesh { return c.inputs[0].Mesh }
func (c *call) star() *poly.Star  { return c.inputs[0].Star }

func (c *call) given(name string) bool     { return len(c.step.Given(name)) > 0 }
func (c *call) number(name string) float64 { return c.step.Arg(name).Number }
func (c *call) integer(name string) int    { return int(c.number(name)) }
func (c *call) text(name string) string    { return c.step.Arg(name).Text }

// numbers returns the items of a list, or a lone number.
func (c *call) numbers(name string) []float64 {
	if value := c.step.Arg(name); value.Kind == Numbers {
		return value.Floats()
	}
	return []float64{c.number(name)}
}

func (c *call) vector(name string) r3.Vec {
	v := c.step.Arg(name).Floats()
	return r3.Vec{X: v[0], Y: v[1], Z: v[2]}
}

func solidValue(m *poly.Mesh, err error) (*Value, error) { return &Value{Mesh: m}, err }
