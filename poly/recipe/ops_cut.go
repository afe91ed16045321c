package recipe

import (
	"math"

	"zonoscope/poly/reshape"
)

// Section describes where a Cut meets the model.
type Section reshape.Section

func cutOps() []*Op {
	return []*Op{{
		Name: "Stand", Group: groupSolidSteps, Gives: Solid, Role: Moves, takesPieces: true, counts: sameCounts, run: standStep, Example: "Stand[icosahedron, on=face]",
		Help: "Turns the model so that a vertex, an edge or a face is on top: the crown of a dome.",
		Params: []*Param{solidParam(),
			{Name: "on", Label: "on top", Kind: Choice, Option: true, Default: "vertex", Choices: []string{"vertex", "edge", "face"}, Help: "The kind of part that points up, along z."},
			{Name: "index", Label: "which one", Kind: Integer, Option: true, Default: "0", Limits: Range{0, maxInteger}, Slider: Range{0, 60},
				Help: "Which one, counted from 1. 0 picks the most symmetric."}},
	}, {
		Name: "Cut", Group: groupSolidSteps, Gives: Solid, Role: Trims, Card: CutCard, takesPieces: true, suit: cutThrough, run: cutStep, Example: "Cut[Z[Polar[9]], offset=-0.5]",
		Help: "Cuts the model with a plane, and keeps the side where normal·x ≥ offset.",
		Params: []*Param{solidParam(),
			{Name: "normal", Label: "direction", Kind: Vector, Option: true, Default: "{0, 0, 1}", Slider: Range{-1, 1}, Help: "Points to the side that is kept. Its length does not matter."},
			{Name: "offset", Label: "height", Length: true, Kind: Number, Option: true, Default: "0", Slider: Range{-1, 1}, Help: "The height of the plane along the normal."},
			{Name: "cap", Label: "floor", Kind: Bool, Option: true, Default: "true", Help: "Closes the opening with a flat floor."},
			{Name: "whole", Label: "whole faces only", Kind: Bool, Option: true, Default: "false", Help: "Keeps whole faces only, or whole pieces. The opening is capped only if its rim is level."}},
	}}
}

func standStep(c *call) (*Value, error) {
	m, turn, err := reshape.Stand(c.ctx, c.solid(), reshape.Part(c.text("on")), c.integer("index"))
	return &Value{Mesh: m, Turn: turn}, err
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
	return &Value{Mesh: m, Section: new(Section(section))}, err
}
