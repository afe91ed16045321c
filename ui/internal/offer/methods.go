package offer

import (
	"context"
	"fmt"
	"math"
	"sync"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/measure"
	"zonoscope/poly/recipe"
)

// Spreads returns, for each method that works, how much longer than its shortest the longest edge
// of the model would be, as a share. Base is what the card's step works on.
func (c Card) Spreads(ctx context.Context, base *poly.Mesh) (map[gc.Method]float64, error) {
	spreads := map[gc.Method]float64{}
	for _, method := range gc.Methods() {
		mesh, err := c.shapeBy(ctx, base, method)
		if err != nil {
			continue // the method's own offer gives the reason
		}
		if spread, ok, _ := measure.Edges.Of(ctx, mesh); ok {
			spreads[method] = spread
		}
	}
	return spreads, ctx.Err()
}

// shapeBy builds the recipe with another method, as far as its last step that changes the edges of the solid.
func (c Card) shapeBy(ctx context.Context, base *poly.Mesh, method gc.Method) (*poly.Mesh, error) {
	step, err := c.With(c.Expr.Op.Param("method"), string(method))
	if err != nil {
		return nil, err
	}
	options, err := recipe.GCOptions(step)
	if err != nil {
		return nil, err
	}
	result, err := gc.Build(ctx, base, options)
	if err != nil {
		return nil, err
	}
	root, subdivision := c.SpeltOut(c.Expr)
	if later := root.Beneath(recipe.Moves, recipe.Opens, recipe.Divides, recipe.Finishes).Above(subdivision); later != nil {
		return later(ctx, result.Mesh)
	}
	return result.Mesh, nil
}

// StandIn lets a subdivision's a and b go where its method cannot: another stands in, until they come back.
type StandIn struct {
	wanted gc.Method
	// step is the text of the step that has the stand-in. Any other edit ends the arrangement.
	step string
}

// For returns the method that the step does without, or "".
func (s *StandIn) For(step *recipe.Expr) gc.Method {
	if s.wanted == "" || step.String() != s.step {
		return ""
	}
	return s.wanted
}

// Regrid returns a step whose a or b was edited, with the method that suits them.
func (s *StandIn) Regrid(before, edited *recipe.Expr) *recipe.Expr {
	options, _ := recipe.GCOptions(edited) // only quad can be at fault
	wanted := s.For(before)
	if wanted == "" {
		wanted = options.Method
	}
	used := wanted.At(gc.Operator{A: options.A, B: options.B})
	if used != options.Method {
		edited = edited.With("method", recipe.Word(string(used)))
	}
	*s = StandIn{}
	if used != wanted {
		*s = StandIn{wanted, edited.String()}
	}
	return edited
}

// Cell is one face in the picture of a method's grid.
type Cell struct {
	// Outline lies within the unit circle, counter-clockwise.
	Outline []r2.Vec
	// Area is that of the face over the mean of all.
	Area float64
}

// specimens are the solids on which the methods are pictured. Faces this large show how they differ.
var specimens = []struct {
	base      string
	frequency int
}{{"tetrahedron", 5}, {"cube", 4}, {"Dihedron[3]", 5}, {"icosahedron", 4}}

// Grids holds a picture of each method: one face of the first specimen that it suits, which
// is one of the lattice that it is filed under where that can be.
var Grids = sync.OnceValue(func() map[gc.Lattice]map[gc.Method][]Cell {
	grids := map[gc.Lattice]map[gc.Method][]Cell{gc.Triangular: {}, gc.Square: {}}
	for _, method := range gc.Methods() {
		for _, specimen := range specimens {
			result, err := build(fmt.Sprintf("GC[%s, %d, 0, method=%s]", specimen.base, specimen.frequency, method))
			if err != nil {
				continue
			}
			for lattice, pictures := range grids {
				if pictures[method] == nil || lattice == gc.Square && result.GC.Operator.Lattice == gc.Square {
					pictures[method] = firstFace(result.Mesh)
				}
			}
		}
	}
	return grids
})

func build(text string) (*recipe.Result, error) {
	root, err := recipe.Parse(text)
	if err != nil {
		return nil, err
	}
	return new(recipe.Evaluator).Eval(context.Background(), root)
}

// firstFace lays out the cells of the base's first face on a map that keeps angles from its middle.
func firstFace(m *poly.Mesh) (cells []Cell) {
	corners, middle := m.Source.Face(0), m.Source.Normal(0)
	right := poly.Unit(r3.Sub(m.Source.Positions[corners[1]], m.Source.Positions[corners[0]]))
	up, reach := r3.Cross(middle, right), math.Acos(r3.Cos(middle, m.Source.Positions[corners[0]]))
	meanArea := m.Area() / float64(m.NumFaces())
	for f, origin := range m.Origins {
		if origin != 0 {
			continue
		}
		cell := Cell{Area: poly.Length(m.AreaVector(f)) / meanArea}
		for _, v := range m.Face(f) {
			p := m.Positions[v]
			x, y := r3.Dot(p, right), r3.Dot(p, up)
			sin, cos := math.Sincos(math.Atan2(y, x))
			cell.Outline = append(cell.Outline, r2.Scale(math.Atan2(math.Hypot(x, y), r3.Dot(p, middle))/reach, r2.Vec{X: cos, Y: sin}))
		}
		cells = append(cells, cell)
	}
	return cells
}
