package recipe

import (
	"errors"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/pieces"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/parts"
)

func pieceOps() []*Op {
	gap := func() *Param {
		return &Param{Name: "gap", Kind: Number, Option: true, Default: "0", Limits: Range{0, 1000}, Slider: Range{0, 2},
			Help: "Moves the pieces apart, each keeping its size. At 1 they are twice as far from the middle."}
	}
	return []*Op{{
		Name: "Dissect", Group: groupSolidSteps, Gives: Pieces, Role: Divides, Card: DissectionCard, run: dissectStep, Example: "Dissect[Z[icosahedron], gap=0.5]",
		Help: "Cuts a zonohedron into one parallelepiped for every three zones that are not in a plane. The pieces make a puzzle. A flat star gives parallelograms.",
		Params: []*Param{
			{Name: "S", Kind: Model, Default: "Z[icosahedron]", Help: "A star, or a whole zonohedron."},
			{Name: "seed", Kind: Integer, Option: true, Default: "1", Slider: Range{1, 100}, Help: "Picks one of the ways to cut it."},
			{Name: "repeat", Kind: Integer, Option: true, Default: "1", Limits: Range{1, pieces.MaxRepeat}, Slider: Range{1, 12},
				Help: "Takes each vector that many times. Five vectors round a circle then give a Penrose tiling."},
			gap(),
			{Name: "flips", Kind: Text, Option: true, Default: `""`,
				Help: `Places to fill the other way, in turn, each by the numbers of its zones: "1 2 3 4, 2 3 5 6". With repeat, 2:-1 is sheet -1 of zone 2.`},
			{Name: "only", Kind: Integers, Option: true, Default: "{}", Limits: Range{1, maxInteger}, Help: "Shows only the pieces that have an edge of one of these zones."},
			{Name: "kinds", Label: "one of each kind, laid out to print", Kind: Bool, Option: true, Default: "false", Help: "Lays one piece of each kind flat on the ground, for printing."}},
	}, {
		Name: "Tile", Group: groupSolidSteps, Gives: Pieces, Role: Divides, Card: TilingCard, run: tileStep, Example: "Tile[TruncatedOctahedron, gap=0.3]",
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
	return spokes(m, edgeVectors(m), 0)
}

func dissectStep(c *call) (*Value, error) {
	value, err := wholeZonohedron(c)
	if err != nil {
		return nil, err
	}
	d := &Dissection{numbering: numberZones(value), view: pieces.View{Gap: c.number("gap"), Turn: value.Turn}}
	flips, err := parseFlips(c.text("flips"))
	if err != nil {
		return nil, err
	}
	d.pieces, err = pieces.Dissect(c.ctx, value.Zono, pieces.Options{Seed: c.integer("seed"), Repeat: c.integer("repeat"), IDs: d.numbers})
	if err != nil {
		return nil, err
	}
	if err := d.flip(c.ctx, flips); err != nil {
		return nil, err
	}
	if err := d.chooseShown(c); err != nil {
		return nil, err
	}
	value.Mesh, err = d.pieces.Mesh(c.ctx, d.view, d.shown)
	if err != nil {
		return nil, err
	}
	value.Original = assembled(value, c.integer("repeat"))
	if c.text("kinds") == "true" {
		value.Mesh, err = layOutKinds(c, value.Mesh)
	} else {
		value.Dissection = d
	}
	return value, err
}

// assembled returns the solid that pieces make up, so that a real size does not depend on their gap or their
// layout. With repeats it returns nil, since that solid's edges are not the pieces'.
func assembled(v *Value, repeat int) *poly.Mesh {
	switch {
	case repeat > 1:
		return nil
	case v.Turn == nil:
		return v.Zono.Mesh
	}
	return transformed(v.Zono.Mesh, v.Turn, v.Turn.Det() < 0)
}

// chooseShown chooses the pieces that only= asks for, and that a mesh can hold.
func (d *Dissection) chooseShown(c *call) error {
	only := c.step.Arg("only")
	var marked []bool
	if len(only.Items) > 0 {
		marked = make([]bool, len(d.numbers))
	}
	for _, number := range only.Items {
		if zone, found := d.zones[int(number.Number)]; found {
			marked[zone] = true
		} else {
			job.Notice(c.ctx, fmt.Sprintf("There is no zone %s to show.", number))
		}
	}
	var thin int
	d.shown, thin = d.pieces.Shown(d.view, marked)
	switch {
	case len(d.shown)+thin == 0:
		return fmt.Errorf("only=%s leaves nothing to show: the star has no such zone", only)
	case len(d.shown) == 0:
		return errors.New("every piece is thinner than the rounding of its vertices")
	case thin > 0:
		job.Notice(c.ctx, fmt.Sprintf("Left out %s of %s pieces as thinner than the rounding of their vertices.", poly.Grouped(thin), poly.Grouped(thin+len(d.shown))))
	}
	return nil
}

func layOutKinds(c *call, m *poly.Mesh) (*poly.Mesh, error) {
	kinds, _, err := parts.PieceShapes(c.ctx, m, 0)
	if err != nil {
		return nil, err
	}
	job.Notice(c.ctx, fmt.Sprintf("This is one of each kind among %s pieces. The table of pieces, for the whole dissection, says how many of each to make.", poly.Grouped(m.NumPieces())))
	return pieces.LayOut(c.ctx, m, kinds)
}

func tileStep(c *call) (*Value, error) {
	value, err := wholeZonohedron(c)
	if err != nil {
		return nil, err
	}
	switch z := value.Zono; {
	case z.Rank == 3 && !z.FillsSpace():
		zone, faces := z.LongestBelt()
		return nil, fmt.Errorf("this zonohedron does not fill space: the belt of zone %d has %d faces, and each belt must have 4 or 6", numberZones(value).numbers[zone], faces)
	case z.Rank == 2 && len(z.Zones) > 3:
		return nil, fmt.Errorf("this zonogon does not fill the plane: it has %d sides, and must have 4 or 6", 2*len(z.Zones))
	}
	value.Original = assembled(value, 1)
	value.Mesh, err = pieces.Tile(c.ctx, value.Zono, c.integer("shells"), pieces.View{Gap: c.number("gap"), Turn: value.Turn})
	return value, err
}

// numbering holds the numbers that zones go by in a recipe: those of their vectors, Star.ID + 1.
type numbering struct {
	numbers []int       // of each zone's first vector
	zones   map[int]int // for the number of each vector that is not zero
}

func numberZones(v *Value) numbering {
	n := numbering{numbers: make([]int, len(v.Zono.Zones)), zones: map[int]int{}}
	for i, zone := range v.Zono.ZoneOf {
		if zone < 0 {
			continue
		}
		n.zones[v.Star.ID(i)+1] = zone
		if n.numbers[zone] == 0 {
			n.numbers[zone] = v.Star.ID(i) + 1
		}
	}
	return n
}
