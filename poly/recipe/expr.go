package recipe

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"zonoscope/poly"
)

// Expr is a parsed recipe or a part of one. It is never changed: the editing
// methods return new expressions, which share the parts that stay.
type Expr struct {
	// Kind is Model for an operation, Star for a literal star, Numbers for any
	// other list, and otherwise Number, Choice or Text.
	Kind Kind
	// Op and Args make an operation. Args has one list of values for each of Op.Params.
	Op   *Op
	Args [][]*Expr
	// Items holds a list's numbers, or a literal star's lists.
	Items []*Expr
	// Text is a word, a string's content, or a number as it was written.
	Text   string
	Number float64

	offset int // in the source
}

// Num returns the expression for a finite number.
func Num(x float64) *Expr {
	format := byte('g')
	if x == math.Trunc(x) && math.Abs(x) < 1e15 {
		format = 'f'
	}
	if x == 0 {
		x = 0 // never −0, which would not read back
	}
	return &Expr{Kind: Number, Number: x, Text: strconv.FormatFloat(x, format, -1, 64)}
}

// Word returns the expression for a choice, or for true or false.
func Word(word string) *Expr { return &Expr{Kind: Choice, Text: word} }

// Quoted returns the expression for a string.
func Quoted(text string) *Expr { return &Expr{Kind: Text, Text: text} }

// List returns the expression for a list of numbers.
func List(numbers ...float64) *Expr {
	e := &Expr{Kind: Numbers}
	for _, x := range numbers {
		e.Items = append(e.Items, Num(x))
	}
	return e
}

// Literal returns the star whose vectors are the given lists.
func Literal(vectors ...*Expr) *Expr { return &Expr{Kind: Star, Items: vectors} }

// LiteralOf writes a star out as its vectors.
func LiteralOf(star *poly.Star) *Expr {
	vectors := make([]*Expr, star.Len())
	for i := range vectors {
		vectors[i] = List(star.Vector(i)...)
	}
	return Literal(vectors...)
}

// New returns a step of the operation with its starting values, and no options.
func (op *Op) New() *Expr {
	e := &Expr{Kind: Model, Op: op, Args: make([][]*Expr, len(op.Params))}
	for i, p := range op.Params {
		if !p.Option {
			e.Args[i] = []*Expr{p.defaultExpr()}
		}
	}
	return e
}

// defaultExpr returns nil where there is no default.
func (p *Param) defaultExpr() *Expr {
	e, _ := (&parser{src: p.Default}).value(p)
	return e
}

// Given returns the values written for an operation's parameter.
func (e *Expr) Given(name string) []*Expr {
	if e.Op != nil {
		if i := slices.Index(e.Op.Params, e.Op.Param(name)); i >= 0 {
			return e.Args[i]
		}
	}
	return nil
}

// Arg returns the first value of an operation's parameter, or else its default, or else nil.
func (e *Expr) Arg(name string) *Expr {
	if given := e.Given(name); len(given) > 0 {
		return given[0]
	}
	if e.Op == nil || e.Op.Param(name) == nil {
		return nil
	}
	return e.Op.Param(name).defaultExpr()
}

// With returns the operation with other values for one parameter. No value leaves an option out,
// also one that the operation does not have.
func (e *Expr) With(name string, values ...*Expr) *Expr {
	if len(values) == 0 && e.Op.Param(name) == nil {
		return e
	}
	changed := *e
	changed.Args = slices.Clone(e.Args)
	changed.Args[slices.Index(e.Op.Params, e.Op.Param(name))] = values
	return &changed
}

// Inputs returns the models that an operation works on, in the order of its parameters.
func (e *Expr) Inputs() (inputs []*Expr) {
	for i := 0; e.Op != nil && i < len(e.Args) && e.Op.Params[i].Kind.IsModel(); i++ {
		inputs = append(inputs, e.Args[i]...)
	}
	return inputs
}

// Gives returns the kind of model that a step gives, without building it. That
// is Model only where it depends on what is in a file.
func (e *Expr) Gives() Kind {
	switch {
	case e.Op == nil:
		return e.Kind
	case e.Op.keepsKind:
		return e.Inputs()[0].Gives()
	case e.Op.takesPieces && e.Op.Gives == Solid && e.Inputs()[0].Gives() == Pieces:
		return Pieces
	}
	return e.Op.Gives
}

// ZoneInput returns the input whose zones a step's model has, or nil if there is none.
func (e *Expr) ZoneInput() *Expr {
	switch {
	case e.Op == nil:
		return nil
	case e.Op.KeepsZones:
		return e.Inputs()[0]
	case e.Op.addsZones:
		return e.Inputs()[len(e.Inputs())-1]
	}
	return nil
}

// InputParam returns the parameter that takes input i of Inputs.
func (e *Expr) InputParam(i int) *Param {
	param, _ := e.inputPlace(i)
	return e.Op.Params[param]
}

// inputPlace returns where input i stands in Args.
func (e *Expr) inputPlace(i int) (param, place int) {
	for i >= len(e.Args[param]) {
		i -= len(e.Args[param])
		param++
	}
	return param, i
}

// WithInput returns the operation with another model for input i of Inputs.
func (e *Expr) WithInput(i int, input *Expr) *Expr {
	param, place := e.inputPlace(i)
	values := slices.Clone(e.Args[param])
	values[place] = input
	return e.With(e.Op.Params[param].Name, values...)
}

// Replace returns the recipe with the step old, which is e or one beneath it, exchanged.
func (e *Expr) Replace(old, replacement *Expr) *Expr {
	if e == old {
		return replacement
	}
	for i, input := range e.Inputs() {
		if changed := input.Replace(old, replacement); changed != input {
			return e.WithInput(i, changed)
		}
	}
	return e
}

// Floats returns the values of a list of numbers.
func (e *Expr) Floats() []float64 {
	values := make([]float64, len(e.Items))
	for i, item := range e.Items {
		values[i] = item.Number
	}
	return values
}

// Star returns the vectors of a literal star.
func (e *Expr) Star() *poly.Star {
	star := &poly.Star{Dim: 3}
	for _, vector := range e.Items {
		star.Dim, star.Coords = len(vector.Items), append(star.Coords, vector.Floats()...)
	}
	return star
}

// String prints the recipe on one line. Numbers stay as they were written.
func (e *Expr) String() string {
	var out strings.Builder
	e.print(&out)
	return out.String()
}

func (e *Expr) print(out *strings.Builder) {
	switch e.Kind {
	case Model:
		e.printCall(out)
	case Star, Numbers:
		out.WriteByte('{')
		for i, item := range e.Items {
			if i > 0 {
				out.WriteString(", ")
			}
			item.print(out)
		}
		out.WriteByte('}')
	case Text:
		out.WriteString(quote(e.Text))
	default:
		out.WriteString(e.Text)
	}
}

func (e *Expr) printCall(out *strings.Builder) {
	out.WriteString(e.Op.Name)
	separator := "["
	for i, p := range e.Op.Params {
		for _, value := range e.Args[i] {
			out.WriteString(separator)
			separator = ", "
			if p.Option {
				out.WriteString(p.Name + "=")
			}
			value.print(out)
		}
	}
	if separator != "[" {
		out.WriteByte(']')
	}
}

// A string has no backslash escapes, so a Windows path is written as it is. A quote inside is doubled.
func quote(text string) string { return `"` + strings.ReplaceAll(text, `"`, `""`) + `"` }
