package scene

import (
	"slices"

	"zonoscope/app/internal/renumber"
	"zonoscope/poly/recipe"
)

// withZonesByPlace migrates a recipe of version 2, where a step named a solid's zones as Lights does.
// A recipe that cannot be read or built stays as it is, and the build says why.
func (s Scene) withZonesByPlace() Scene {
	root, err := recipe.Parse(s.Recipe)
	if err != nil {
		return s
	}
	var migrated func(*recipe.Expr) *recipe.Expr
	migrated = func(step *recipe.Expr) *recipe.Expr {
		for _, input := range step.Inputs() {
			step = step.Replace(input, migrated(input))
		}
		if !renumber.NamesZones(step) {
			return step
		}
		star := renumber.Star(step, s.Input)
		if star == nil || star.IDs == nil {
			return step
		}
		return renumber.Step(step, func(old int) int { return slices.Index(star.IDs, old-1) + 1 })
	}
	if text := migrated(root).String(); text != root.String() {
		s.Recipe = text
	}
	return s
}
