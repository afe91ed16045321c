package offer

import (
	"math"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
)

// AddDoor offers one more door, away from the others. It is 0.9 m by 2 m if the model's real size has room for that.
func AddDoor(s edit.Steps, size scene.RealSize, ruler model.Ruler) Offer {
	const height = 2000 // mm
	const apart = 144   // degrees: five doors are each in a mirror of a geodesic dome
	op := edit.Door
	return Offer{Label: "Add a door", Help: op.Help, Edit: func() *recipe.Expr {
		below := s.Root()
		if last := below.Beneath(recipe.Moves); last.Role() == recipe.Finishes {
			below = last.Inputs()[0]
		}
		door, doors := op.New().WithInput(0, below), 0
		for _, step := range s {
			if step.Expr.Op == op {
				doors++
			}
		}
		if doors > 0 {
			door = door.With("bearing", recipe.Num(math.Remainder(float64(apart*doors), 360)))
		}
		if v := s.Find(below).Value; v != nil {
			wanted := 0.0
			if ruler.Scale > 0 {
				wanted = height / (ruler.Scale * ruler.Unit.Millimetres())
			}
			door = v.FitDoor(door, wanted)
		}
		if size.By == scene.Diameter && ruler.Scale > 0 {
			door = inRealLengths(door, size.Length, ruler.Scale)
		}
		return s.Root().Replace(below, door)
	}}
}

// inRealLengths rewrites a door so that its recipe reads as a builder would say it. Its lengths are rounded down, so it takes no further panel.
func inRealLengths(door *recipe.Expr, diameter, scale float64) *recipe.Expr {
	const perUnit, rounding = 1e4, 1e-6
	for _, name := range []string{"width", "height"} {
		if length := door.Arg(name); length != nil {
			door = door.With(name, recipe.Num(math.Floor(length.Number*scale*perUnit+rounding)/perUnit)).With("diameter", recipe.Num(diameter))
		}
	}
	return door
}
