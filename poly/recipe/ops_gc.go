package recipe

import (
	"errors"
	"fmt"

	"zonoscope/poly/gc"
	"zonoscope/poly/measure"
)

// Subdivision describes a Goldberg–Coxeter step.
type Subdivision struct {
	// Operator is the step's (a, b) in normal form, on the lattice that the faces gave it.
	Operator gc.Operator
	// Quad is the operator of the quads among triangles, and zero unless there are both.
	Quad gc.Operator
	// Method is the one that was used, never auto. It is empty for a balloon or a disk.
	Method gc.Method
	// K is the k that was used, or nil if the method takes none.
	K *float64
	// Flat says that the base kept its shape, and did not go onto the sphere.
	Flat bool
}

func gcOps() []*Op {
	return []*Op{{
		Name: "GC", Group: groupSolidSteps, Gives: Solid, takes: need{given: 24, made: 12}, Card: SubdivisionCard, counts: gcCounts, suit: keepShape, run: subdivide, Example: "GC[icosahedron, 5, 3]",
		Help:   "The Goldberg–Coxeter subdivision: every triangle or quad becomes a patch of a finer grid, as in a geodesic dome. Larger faces are first split about their centres.",
		Params: append([]*Param{solidParam()}, gridParams()...),
	}, {
		Name: "Balloon", Group: groupSolids, Gives: Solid, takes: need{made: 20}, run: balloon, Example: "Balloon[9, 4, shape=quad]",
		Help: "One subdivided triangle or square blown up into a sphere, with its whole border tied into a knot at the bottom.",
		Params: append(diskParams("12"),
			&Param{Name: "map", Kind: Choice, Option: true, Default: "lambert", Choices: []string{"lambert", "equidistant"},
				Help: "How the disk wraps the sphere: lambert keeps areas, and equidistant keeps distances from the top."}),
	}, {
		Name: "Disk", Group: groupSolids, Gives: Solid, takes: need{made: 20}, Params: diskParams("6"), run: disk, Example: "Disk[6, 0]",
		Help: "One subdivided triangle or square rounded into the flat unit disk, as Balloon has it before it is blown up.",
	}}
}

// gridParams are those of a subdivision, but for its base.
func gridParams() []*Param {
	return []*Param{
		stepsParam("a", "3", "Steps straight along the grid from one corner of a face towards the next."),
		stepsParam("b", "0", "Steps after turning left. 0 keeps the grid along the edges; swapping a and b gives the mirror image."),
		{Name: "method", Kind: Choice, Option: true, Default: "auto", Choices: words(gc.Methods()), Describe: describeMethod,
			Help: "How the new vertices are placed on the sphere. auto takes nslerp where every face is equilateral, and otherwise gnomonic."},
		{Name: "k", Label: "bulge k", Kind: Number, takes: need{made: 30}, Option: true, Default: "1", Choices: words(measure.Goals()), Slider: Range{-1, 6},
			Help: "How far nslerp, nslerp2 and disk raise the points of a face before they go onto the sphere: more draws them to its middle, and less, even below 0, spreads them to its sides. Name a measure to find the k that makes it least."},
		{Name: "tweak", Label: "tweaked method", Kind: Bool, Option: true, Default: "false",
			Help: "A variant of the method: a simpler height for k to scale, or great-circle crossings weighted towards long arcs that meet squarely."},
		{Name: "factor", Label: "in prime steps", Kind: Bool, Option: true, Default: "false",
			Help: "Subdivide in prime steps, from small to large, going onto the sphere after each."},
		{Name: "quad", Label: "for quads", Kind: Integers, Option: true, Limits: Range{0, maxInteger}, Slider: Range{0, 24},
			Help: "{c, d} for the quads of a solid that also has triangles. If left out, the pair that fits and gives the most even faces."},
		{Name: "sphere", Label: "on a sphere", Kind: Bool, Option: true, Default: "true",
			Help: "Put every vertex on the unit sphere. Turn it off to keep the shape, as for a torus or a flat patch."},
	}
}

func diskParams(start string) []*Param {
	return []*Param{
		stepsParam("a", start, "Steps straight along the grid from one corner of the polygon towards the next."),
		stepsParam("b", "0", "Steps after turning left. Swapping a and b gives the mirror image."),
		shapeParam("triangle", "The polygon, and the cells of its grid."),
		{Name: "disk", Kind: Choice, Option: true, Default: "nslerp", Choices: words([]gc.Method{gc.NSlerp, gc.NSlerp2, gc.Disk}),
			Help: "How the polygon is rounded into a disk. nslerp2 is for a quad; disk leaves creases from the corners."},
	}
}

func stepsParam(name, start, help string) *Param {
	return &Param{Name: name, Label: "grid steps " + name, Kind: Integer, Default: start, Limits: Range{0, maxInteger}, Slider: Range{0, 24}, Help: help}
}

func describeMethod(choice string) (label, help string) {
	return gc.Method(choice).Label(), gc.Method(choice).Help()
}

func words[Word ~string](values []Word) []string {
	all := make([]string, len(values))
	for i, value := range values {
		all[i] = string(value)
	}
	return all
}

// GCOptions returns what a GC, Geodesic or Goldberg step asks for, as gc.Build and gc.Compare take it.
func GCOptions(step *Expr) (gc.Options, error) {
	if step.Op == nil || step.Op.Card != SubdivisionCard {
		return gc.Options{}, errors.New("the step is not GC")
	}
	isSet := func(name string) bool { return step.Arg(name).Text == "true" }
	o := gc.Options{
		A: int(step.Arg("a").Number), B: int(step.Arg("b").Number), Method: gc.Method(step.Arg("method").Text),
		Tweak: isSet("tweak"), Factor: isSet("factor"), Flat: !isSet("sphere"),
	}
	if k := step.Arg("k"); k.Kind == Choice {
		o.Minimize = measure.Goal(k.Text)
	} else {
		o.K = new(k.Number)
	}
	if quad := step.Arg("quad"); quad != nil {
		pair := quad.Floats()
		if len(pair) != 2 || pair[0] == 0 && pair[1] == 0 {
			return o, fmt.Errorf("quad needs two numbers that are not both 0, such as {2, 1}, not %.40s", quad)
		}
		o.Quad = [2]int{int(pair[0]), int(pair[1])}
	}
	return o, nil
}

// WithGCRow returns a GC step with the method, k and tweak of a row of gc.Compare
// or gc.CompareAs. The step builds exactly the mesh from which the row was measured.
func WithGCRow(step *Expr, row gc.Row) *Expr {
	step = step.With("method", Word(string(row.Options.Method))).With("k").With("tweak")
	if row.Minimized != "" && !row.ForShown {
		step = step.With("k", Word(string(row.Minimized)))
	} else if k := row.Options.K; k != nil && *k != 1 {
		step = step.With("k", Num(*k))
	}
	if row.Options.Tweak {
		step = step.With("tweak", Word("true"))
	}
	return step
}

// keepShape turns the sphere off for a solid that would lose its form on it.
func keepShape(step *Expr, input *Value) *Expr {
	if input.Kind == Solid && !gc.SuitsSphere(input.Mesh) {
		return step.With("sphere", Word("false"))
	}
	return step
}

func subdivide(c *call) (*Value, error) {
	options, err := GCOptions(c.step)
	if err != nil {
		return nil, err
	}
	result, err := gc.Build(c.ctx, c.solid(), options)
	if err != nil {
		return nil, err
	}
	made := &Subdivision{Operator: result.Operator, Quad: result.Quad, Method: result.Method, Flat: options.Flat}
	if result.Method.TakesK() {
		made.K = new(result.K)
	}
	return &Value{Mesh: result.Mesh, GC: made, Layout: result.Layout}, nil
}

// operator reads the a, b and shape of diskParams.
func (c *call) operator() gc.Operator {
	z := gc.Operator{A: c.integer("a"), B: c.integer("b")}
	if c.text("shape") == "quad" {
		z.Lattice = gc.Square
	}
	return z
}

func disk(c *call) (*Value, error) {
	result, err := gc.FlatDisk(c.ctx, c.operator(), gc.Method(c.text("disk")))
	if err != nil {
		return nil, err
	}
	return &Value{Mesh: result.Mesh, GC: &Subdivision{Operator: result.Operator, Flat: true}, Layout: result.Layout}, nil
}

func balloon(c *call) (*Value, error) {
	z := c.operator()
	options := gc.BalloonOptions{Disk: gc.Method(c.text("disk")), Equidistant: c.text("map") == "equidistant"}
	m, err := gc.Balloon(c.ctx, z, options)
	return &Value{Mesh: m, GC: &Subdivision{Operator: z.Normal()}}, err
}
