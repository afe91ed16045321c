package edit

import (
	"zonoscope/app/internal/cards"
	"zonoscope/app/model"
	"zonoscope/poly/recipe"
)

// Flipped returns a model's recipe with one of its Flips made, or taken back if it
// was the last. It is the model's recipe, not the scene's: while a build is
// running they differ, and a click means what is shown.
func Flipped(m *model.Model, flip recipe.Flip) *recipe.Expr {
	step := cards.Last(m.Root, recipe.DissectionCard)
	return m.Root.Replace(step, m.Dissection.Toggled(step, flip))
}
