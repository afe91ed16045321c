package recipe

import (
	"fmt"
	"math"

	"zonoscope/poly/gc"
	"zonoscope/poly/internal/dome"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/similarity"
	"zonoscope/poly/internal/stand"
	"zonoscope/poly/internal/topology"
)

// Dome describes a Dome step in builders' terms.
type Dome struct {
	// Frequency is the 3 of "3V": the struts along an edge of the base, a + b. It is 0 unless the model is subdivided.
	Frequency int
	// Rings holds those that the dome can stand on, from the crown down, and Taken is the index of its own.
	Rings []Ring
	Taken int
	// Moved is the farthest that levelling moved a hub, in the model's units.
	Moved float64
}

// Door describes what a Door or an Open step has made.
type Door struct {
	// Width and Height are a Door step's, as they were given or else chosen.
	Width, Height float64
	// Diameter is what a Door step's diameter stands for, in the model's units. Panels is how many the step takes.
	Diameter float64
	Panels   int
	// Clear holds the clear width and height of each opening that reaches the floor, in the model's units.
	Clear [][2]float64
}

// Ring is a ring of hubs on which a dome can stand.
type Ring struct {
	// Share is the dome's height over the whole model's.
	Share float64
	// Fraction is what builders call it, such as "5/8". Given as the step's share, it chooses this ring.
	Fraction string
	// Hubs counts those on the levelled floor.
	Hubs int
	// Level says that the ring is level as it is: no hub has to move, and no strut is shortened.
	Level bool

	// named is the value of the Fraction.
	named float64
}

// OnRing returns the Dome step with the share that stands it on one of Rings.
func (d *Dome) OnRing(step *Expr, ring int) *Expr {
	share := Num(d.Rings[ring].named)
	share.Text = d.Rings[ring].Fraction
	return step.With("share", share)
}

// Name returns what builders call the dome, such as "3V 5/8".
func (d *Dome) Name() string {
	if d.Frequency == 0 {
		return d.Rings[d.Taken].Fraction
	}
	return fmt.Sprintf("%dV %s", d.Frequency, d.Rings[d.Taken].Fraction)
}

func domeOps() []*Op {
	sill := func() *Param {
		return &Param{Name: "sill", Label: "keep the sill", Kind: Bool, Option: true, Default: "false", Help: "Keeps the floor's struts across the door."}
	}
	return []*Op{{
		Name: "Dome", Group: groupSolidSteps, Gives: Solid, takes: need{given: 40}, Role: Trims, Card: DomeCard, move: crown, run: domeStep,
		Example: "Dome[GC[icosahedron, 3, 0, method=kruschke], share=5/8]",
		Help:    "Stands the model with a vertex on top, unless Stand has stood it, and keeps it down to a ring of hubs. The floor is level and open. On a zonohedron it makes a zome.",
		Params: []*Param{solidParam(),
			{Name: "share", Kind: Number, Option: true, Default: "1/2", Limits: Range{0, 1}, Slider: Range{0, 1},
				Help: "The dome's height over the whole model's. The nearest ring is taken, so 5/8 and 5/9 are the same 3V dome."},
			{Name: "level", Label: "level floor", Kind: Bool, Option: true, Default: "true",
				Help: "Moves the rim's hubs into one plane. Flat panels of four or more sides, such as a zome's, are trimmed instead."}},
	}, {
		Name: "Open", Group: groupSolidSteps, Gives: Solid, takes: need{given: 22}, Role: Opens, Card: OpenCard, run: openStep, Example: "Open[Dome[GC[icosahedron, 2, 0]], 1, 2]",
		Help: "Takes faces away, for a door or a window. A strut goes when it has no panel left.",
		Params: []*Param{solidParam(),
			{Name: "i", Kind: Integer, Repeats: true, Default: "1", Limits: Range{1, maxInteger}, Slider: Range{1, 60}, Help: "A face of P to take away, counted from 1."},
			sill(),
			{Name: "from", Kind: Text, Option: true, Help: "The recipe of the solid whose faces the numbers count, if that is not P. The faces of P in the same places go."}},
	}, {
		Name: "Door", Group: groupSolidSteps, Gives: Solid, takes: need{given: 25}, Role: Opens, Card: DoorCard, run: doorStep, Example: "Door[Dome[Z[Polar[12]]], width=0.9, height=2, diameter=5]",
		Help: "Takes away the whole panels that stand in the way of a doorway. It keeps its place when the dome's height or frequency changes.",
		Params: []*Param{{Name: "P", Kind: Solid, Default: "Dome[Z[Polar[8]]]", Help: "The dome to work on."},
			{Name: "bearing", Kind: Number, Option: true, Default: "0", Slider: Range{-180, 180}, Help: "Moves the door round, in degrees counter-clockwise from above. At 0 it is at the front, and symmetric if the dome is."},
			{Name: "width", Kind: Number, Option: true, Length: true, Limits: Range{0, 1e90}, Slider: Range{0.1, 2}, Help: "The least clear width. Left out, it is 0.45 of the height."},
			{Name: "height", Kind: Number, Option: true, Length: true, Limits: Range{0, 1e90}, Slider: Range{0.1, 3}, Help: "The least clear height. Left out, it is 2 m on a dome of 5 m, or less where that would open the crown."},
			sill(),
			{Name: "diameter", Kind: Number, Option: true, Limits: Range{0, 1e90}, Slider: Range{1, 20}, Help: "The model's real diameter, if the width and the height are real lengths in the same unit. Left out, they are in the model's units."}},
	}}
}

func doorStep(c *call) (*Value, error) {
	if err := topology.RequireSurface(c.solid()); err != nil {
		return nil, err
	}
	ground := c.inputs[0].ground()
	diameter, err := ground.Diameter()
	if err != nil {
		return nil, err
	}
	for _, name := range []string{"width", "height", "diameter"} {
		if c.given(name) && c.number(name) == 0 {
			return nil, fmt.Errorf("the %s must be above 0; leave it out to have one chosen", name)
		}
	}
	unit := 1.0
	if c.given("diameter") {
		unit = diameter / c.number("diameter")
	}
	length := func(name string, usual, most float64) float64 {
		c.works(name, Range{most / unit / 20, most / unit})
		if c.given(name) {
			return unit * c.number(name)
		}
		return usual
	}
	usual, lowered := usualDoor(ground, diameter)
	if lowered && !c.given("height") {
		job.Notice(c.ctx, fmt.Sprintf("The dome is low, so the door stops below the crown's panels, at %.0f%% of the height.", 100*usual/ground.Height))
	}
	height := length("height", usual, mostHeight*ground.Height)
	width := length("width", dome.Slimness*height, diameter/2)
	opened, err := ground.Door(c.solid(), c.number("bearing"), width, height)
	if err != nil {
		return nil, err
	}
	panels := c.solid().NumFaces() - opened.NumFaces()
	taken := (c.solid().Area() - opened.Area()) / (width * height)
	switch {
	case ground.OpensCrown(c.solid(), opened):
		job.Notice(c.ctx, "The door opens the roof up to the crown. Give it a smaller size or another bearing, or make the dome taller.")
	case taken > mostTaken:
		job.Notice(c.ctx, fmt.Sprintf("The door takes away %.1f times the area of its doorway. Another bearing or smaller panels may take less.", taken))
	}
	return c.withDoors(ground, opened, Door{Width: width / unit, Height: height / unit, Diameter: diameter, Panels: panels}), nil
}

// mostTaken is how many times its own area a doorway may take in panels without a warning.
const mostTaken = 4

// mostHeight is the share of a model's height up to which a door is offered.
const mostHeight = 0.8

// usualDoor returns the height of a door on a dome of 5 m, or less where that would open the crown.
func usualDoor(ground *dome.Ground, diameter float64) (height float64, lowered bool) {
	usual, most := diameter*2/5, min(ground.Headroom(), mostHeight*ground.Height)
	return min(usual, most), most < usual
}

// FitDoor returns a Door step for this model, in the mirror next to its bearing in which the fewest panels go.
// The door gets the height, in the model's units, if that is above 0 and leaves the crown whole.
func (v *Value) FitDoor(step *Expr, height float64) *Expr {
	if v.Mesh == nil || topology.RequireSurface(v.Subject.Unopened) != nil {
		return step
	}
	ground := v.ground()
	diameter, err := ground.Diameter()
	if err != nil {
		return step // the build reports it
	}
	if height > 0 && height <= ground.Headroom() {
		step = step.With("width", Num(dome.Slimness*height)).With("height", Num(height))
	} else {
		height, _ = usualDoor(ground, diameter)
	}
	panelsLeft := func(bearing float64) int {
		opened, err := ground.Door(dome.WithoutSills(v.Mesh), bearing, dome.Slimness*height, height)
		if err != nil {
			return 0
		}
		return opened.NumFaces()
	}
	bearing := step.Arg("bearing").Number
	if next := bearing + ground.MirrorAngle(); panelsLeft(next) > panelsLeft(bearing) {
		return step.With("bearing", Num(next))
	}
	return step
}

func domeStep(c *call) (*Value, error) {
	m, share := c.solid(), c.number("share")
	made, err := dome.Build(c.ctx, m, stand.Center(m), share, c.text("level") == "true")
	if err != nil {
		return nil, err
	}
	d, rows := &Dome{Taken: made.Taken, Moved: made.Moved}, 0
	if sub := c.inputs[0].GC; sub != nil && m.Zones == nil {
		z := sub.Operator
		d.Frequency = z.A + z.B
		if z.Lattice == gc.Triangular && z.Class() == 1 && m.NumFaces() == 20*z.Norm() && len(made.Rings) == 3*d.Frequency-1 {
			rows = 3 * d.Frequency
		}
	}
	for i, ring := range made.Rings {
		name := dome.FractionOf(made.Rings, i, rows)
		d.Rings = append(d.Rings, Ring{Share: ring.Share, Fraction: name.String(), Hubs: ring.Hubs, Level: ring.Natural(), named: name.Value()})
	}
	const sameShare = 1e-9 // a share typed as the ring's fraction differs from it only by rounding
	if taken := d.Rings[d.Taken]; math.Abs(share-taken.named) > sameShare && math.Abs(share-taken.Share) > looseShare {
		job.Notice(c.ctx, fmt.Sprintf("No ring of hubs lies at share %.3g. The dome stands on the nearest, at %.3g, called %s.", share, taken.Share, taken.Fraction))
	}
	// On a face or an edge the rings may be as many, but they are not the builders' rows.
	onVertex := made.Rings[0].Hubs == 5
	if method := levelMethod(d.Taken+1, rows); d.Moved > 0 && onVertex && method != "" {
		job.Notice(c.ctx, fmt.Sprintf("With method=%s this dome stands level as it is, and has the struts of the builders' tables.", method))
	}
	return &Value{Mesh: made.Mesh, Dome: d}, nil
}

// levelMethod returns the method by which a class I icosahedral sphere is level below one of its rows, or "".
func levelMethod(row, rows int) gc.Method {
	switch offEquator := max(2*row-rows, rows-2*row); {
	case offEquator == 0:
		return gc.Gnomonic
	case offEquator <= 2 && (rows == 9 || rows == 12):
		return gc.Kruschke
	}
	return ""
}

// looseShare is how far builders' fractions stray from their rings: the 3V dome called 5/9 has the share 0.586.
const looseShare = 0.035

// crown returns the turn that puts a vertex of the subject on top, or nil if it is to stay as it stands.
func crown(c *call) (*similarity.Move, error) {
	subject := c.inputs[0].Subject
	if err := topology.RequireSurface(c.solid()); err != nil || subject.stood {
		return nil, err
	}
	return stand.Crown(c.ctx, subject.Solid)
}
