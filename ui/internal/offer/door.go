package offer

import (
	"math"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/poly/recipe"
)

// AddDoor offers one more door, away from the others. It is 0.9 m by 2 m if the model's real size has room for that.
func AddDoor(s edit.Steps, ruler model.Ruler) Offer {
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
		return s.Root().Replace(below, door)
	}}
}
