package recipe

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"zonoscope/poly/internal/similarity"
	"zonoscope/poly/internal/stand"
	"zonoscope/poly/reshape"
)

// Section describes where a Cut meets the model.
type Section reshape.Section

// moved scales the offsets, which stay those of the Cut step's own plane and origin.
func (s *Section) moved(move *similarity.Move) *Section {
	f := move.Factor()
	moved := &Section{Corners: s.Corners, Area: f * f * s.Area, Lowest: f * s.Lowest, Highest: f * s.Highest}
	moved.Rings = floats.ScaleTo(make([]float64, len(s.Rings)), f, s.Rings)
	for _, outline := range s.Outlines {
		moved.Outlines = append(moved.Outlines, move.Points(outline))
	}
	return moved
}

func cutOps() []*Op {
	return []*Op{{
		Name: "Stand", Group: groupSolidSteps, Gives: Solid, takes: need{given: 18}, Role: Moves, takesPieces: true, counts: sameCounts, move: standMove, stands: true, Example: "Stand[icosahedron, on=face]",
		Help: "Turns the model so that a vertex, an edge or a face is on top: the crown of a dome.",
		Params: []*Param{solidParam(),
			{Name: "on", Label: "on top", Kind: Choice, Option: true, Default: "vertex", Choices: []string{"vertex", "edge", "face"}, Help: "The kind of part that points up, along z."},
			{Name: "index", Label: "which one", Kind: Integer, Option: true, Default: "0", Limits: Range{0, maxInteger}, Slider: Range{0, 60},
				Help: "Which one, counted from 1. 0 picks the most symmetric."}},
	}, {
		Name: "Cut", Group: groupSolidSteps, Gives: Solid, takes: need{given: 16}, Role: Trims, Card: CutCard, takesPieces: true, suit: cutThrough, run: cutStep, Example: "Cut[Z[Polar[9]], offset=-0.5]",
		Help: "Cuts the model with a plane, and keeps the side where normal·x ≥ offset.",
		Params: []*Param{solidParam(),
			{Name: "normal", Label: "direction", Kind: Vector, Option: true, Default: "{0, 0, 1}", Slider: Range{-1, 1}, Help: "Points to the side that is kept. Its length does not matter."},
			{Name: "offset", Label: "height", Length: true, Kind: Number, Option: true, Default: "0", Slider: Range{-1, 1}, Help: "The height of the plane along the normal."},
			{Name: "cap", Label: "floor", Kind: Bool, Option: true, Default: "true", Help: "Closes the opening with a flat floor."},
			{Name: "whole", Label: "whole faces only", Kind: Bool, Option: true, Default: "false", Help: "Keeps whole faces only, or whole pieces. The opening is capped only if its rim is level."}},
	}}
}

// standMove picks the most symmetric part on the subject. An index counts the parts that are seen.
func standMove(c *call) (*similarity.Move, error) {
	m, index := c.solid(), c.integer("index")
	if index == 0 {
		m = c.inputs[0].Sized()
	}
	return stand.Find(c.ctx, m, stand.Part(c.text("on")), index)
}

// cutThrough takes the plane to half height, if it would miss the model at 0.
func cutThrough(step *Expr, input *Value) *Expr {
	if input.Mesh == nil {
		return step
	}
	box := input.Mesh.Bounds()
	const within = 0.49 // of the height from the middle, since a plane that grazes the model leaves nothing
	if math.Abs(box.Center().Z) <= within*box.Size().Z {
		return step
	}
	return step.With("offset", Num(box.Center().Z))
}

func cutStep(c *call) (*Value, error) {
	m, section, err := reshape.Cut(c.ctx, c.solid(), reshape.CutOptions{
		Normal: c.vector("normal"), Offset: c.number("offset"), Cap: c.text("cap") == "true", Whole: c.text("whole") == "true",
	})
	if height := section.Highest - section.Lowest; height > 0 {
		const spared = 0.01 // of the height, since at the very top nothing would be left
		c.works("offset", Range{section.Lowest, section.Highest - spared*height})
	}
	return &Value{Mesh: m, Section: new(Section(section))}, err
}
