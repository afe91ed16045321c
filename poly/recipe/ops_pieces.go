package recipe

import (
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/pieces"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/similarity"
	"zonoscope/poly/parts"
)

func pieceOps() []*Op {
	gap := func() *Param {
		return &Param{Name: "gap", Kind: Number, Option: true, Default: "0", Limits: Range{0, 1000}, Slider: Range{0, 2},
			Help: "Moves the pieces apart, each keeping its size. At 1 they are twice as far from the middle."}
	}
	return []*Op{{
		Name: "Dissect", Group: groupSolidSteps, Gives: Pieces, takes: need{made: 18}, Role: Divides, Card: DissectionCard, run: dissectStep, Example: "Dissect[Z[icosahedron], gap=0.5]",
		Help: "Cuts a zonohedron into one parallelepiped for every three zones that are not in a plane. The pieces make a puzzle. A flat star gives parallelograms.",
		Params: []*Param{
			{Name: "S", Kind: Model, Default: "Z[icosahedron]", Help: "A star, or a whole zonohedron."},
			{Name: "seed", Kind: Integer, Option: true, Default: "1", Slider: Range{1, 100}, Help: "Picks one of the ways to cut it."},
			{Name: "repeat", Kind: Integer, Option: true, Default: "1", Limits: Range{1, pieces.MaxRepeat}, Slider: Range{1, 12},
				Help: "Takes each vector that many times. Five vectors round a circle then give a Penrose tiling."},
			{Name: "middle", Label: "only the aperiodic middle", Kind: Bool, Option: true, Default: "false",
				Help: "With repeat, keeps only the pieces where all the grids cross, and drops the periodic rim."},
			gap(),
			{Name: "flips", Kind: Text, Option: true, Default: `""`,
				Help: `Places to fill the other way, in turn, each by the numbers of its zones: "1 2 3 4, 2 3 5 6". With repeat, 2:-1 is sheet -1 of zone 2.`},
			{Name: "only", Kind: Integers, Option: true, Default: "{}", Limits: Range{1, maxInteger}, Help: "Shows only the pieces that have an edge of one of these zones."},
			{Name: "kinds", takes: need{made: 70}, Label: "one of each kind, laid out to print", Kind: Bool, Option: true, Default: "false", Help: "Lays one piece of each kind flat on the ground, for printing."}},
	}, {
		Name: "Tile", Group: groupSolidSteps, Gives: Pieces, takes: need{made: 20}, Role: Divides, Card: TilingCard, run: tileStep, Example: "Tile[TruncatedOctahedron, gap=0.3]",
		Help: "Fills space with copies of a zonohedron. Each of its belts must have four or six faces.",
		Params: []*Param{
			{Name: "P", Kind: Model, Default: "TruncatedOctahedron", Help: "A whole zonohedron, or its star."},
			{Name: "shells", Kind: Integer, Option: true, Default: "1", Limits: Range{0, pieces.MaxShells}, Slider: Range{0, 6}, Help: "How many steps across faces the copies reach."},
			gap()},
	}}
}

// wholeZonohedron returns a value with the Star, Zono and Turn of the zonohedron that a step's input is or stands for.
func wholeZonohedron(c *call) (*Value, error) {
	input := c.inputs[0]
	if !input.Whole && input.Kind == Solid {
		star, err := edgeStar(input.Mesh)
		if err != nil {
			return nil, err
		}
		input = &Value{Star: star}
	}
	if !input.Whole {
		var err error
		input, err = zonohedron(&call{ctx: c.ctx, step: Lookup("Z").New(), inputs: []*Value{input}})
		if err != nil {
			return nil, err
		}
		if m := c.solid(); m != nil && (m.NumFaces() != input.Mesh.NumFaces() || len(m.Positions) != len(input.Mesh.Positions)) {
			return nil, errNoZonohedron
		}
	}
	return &Value{Star: input.Star, Zono: input.Zono, Turn: input.Turn}, nil
}

var errNoZonohedron = errors.New("this solid is not a whole zonohedron; Z[…] makes one from its vertices")

// edgeStar returns the star of a solid that is a zonohedron without having been
// made as one, such as the cube: one that is convex, with centrally symmetric faces.
func edgeStar(m *poly.Mesh) (*poly.Star, error) {
	slack := 8 * roundoff.Slack(m)
	for f := range m.NumFaces() {
		face, twiceCenter := m.Face(f), r3.Scale(2, m.Center(f))
		for i, v := range face {
			opposite := m.Positions[face[(i+len(face)/2)%len(face)]]
			if poly.Length(r3.Sub(r3.Add(m.Positions[v], opposite), twiceCenter)) > slack {
				return nil, errNoZonohedron
			}
		}
	}
	if m.Validate(poly.Convex) != nil {
		return nil, errNoZonohedron
	}
	return spokes(m, ofEdges(along), 0)
}

func dissectStep(c *call) (*Value, error) {
	value, err := wholeZonohedron(c)
	if err != nil {
		return nil, err
	}
	d := &Dissection{numbering: numbering{value.Star, value.Zono}, view: pieces.View{Gap: c.number("gap"), Turn: value.Turn}}
	flips, err := parseFlips(c.text("flips"))
	if err != nil {
		return nil, err
	}
	middle := c.text("middle") == "true"
	if middle && c.integer("repeat") == 1 {
		job.Notice(c.ctx, "Without repeat there is no middle to trim to, so all the pieces are kept.")
		middle = false
	}
	d.pieces, err = pieces.Dissect(c.ctx, value.Zono, pieces.Options{
		Seed: c.integer("seed"), Repeat: c.integer("repeat"), IDs: pieces.IDs(value.Zono, value.Star), Middle: middle})
	if err != nil {
		return nil, err
	}
	zoneOf := d.reader(c.ctx, namedZones(c.step.Arg("only"), flips))
	if err := d.flip(c.ctx, flips, zoneOf); err != nil {
		return nil, err
	}
	if err := d.chooseShown(c, zoneOf); err != nil {
		return nil, err
	}
	value.Mesh, err = d.pieces.Mesh(c.ctx, d.view, d.shown)
	if err != nil {
		return nil, err
	}
	if c.text("kinds") == "true" {
		value.Mesh, err = layOutKinds(c, value.Mesh)
	} else {
		value.Dissection = d
	}
	value.Original = assembled(value)
	if c.integer("repeat") > 1 {
		value.Original = value.Mesh // the solid that they make up has longer edges than the pieces
	}
	return value, err
}

// assembled returns the solid that pieces make up, so that a real size does not depend on their gap or their layout.
func assembled(v *Value) *poly.Mesh {
	if v.Turn == nil {
		return v.Zono.Mesh
	}
	return (&similarity.Move{Turn: v.Turn}).Mesh(v.Zono.Mesh)
}

// chooseShown chooses the pieces that only= asks for, and that a mesh can hold.
func (d *Dissection) chooseShown(c *call, zoneOf func(number int) int) (err error) {
	only := c.step.Arg("only")
	var marked []bool
	if len(only.Items) > 0 {
		marked = make([]bool, len(d.zono.Zones))
	}
	var places []float64
	for _, number := range only.Floats() {
		if zone := zoneOf(int(number)); zone >= 0 {
			marked[zone] = true
			number = float64(d.number(zone))
		} else {
			job.Notice(c.ctx, fmt.Sprintf("There is no zone %d to show.", int(number)))
		}
		places = append(places, number)
	}
	if !slices.Equal(places, only.Floats()) {
		d.only = places
	}
	d.shown, err = d.pieces.Visible(c.ctx, d.view, marked)
	if err == nil && len(d.shown) == 0 {
		return fmt.Errorf("only=%s leaves nothing to show: the star has no such zone", only)
	}
	return err
}

func layOutKinds(c *call, m *poly.Mesh) (*poly.Mesh, error) {
	kinds, _, err := parts.PieceShapes(c.ctx, m, 0)
	if err != nil {
		return nil, err
	}
	job.Notice(c.ctx, fmt.Sprintf("This is one of each kind among %s pieces. The table of pieces says how many of each to make.", poly.Grouped(m.NumPieces())))
	return pieces.LayOut(c.ctx, m, kinds)
}

func tileStep(c *call) (*Value, error) {
	value, err := wholeZonohedron(c)
	if err != nil {
		return nil, err
	}
	value.Original = assembled(value)
	value.Mesh, err = pieces.Tile(c.ctx, value.Zono, c.integer("shells"), pieces.View{Gap: c.number("gap"), Turn: value.Turn})
	return value, err
}
