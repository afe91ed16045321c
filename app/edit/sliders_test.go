package edit

import (
	"math"
	"testing"

	"zonoscope/poly/recipe"
)

func TestAFramesSlidersSuitItsModel(t *testing.T) {
	step := document(t, "Frame[Scale[Z[octahedron], 100], thickness=7]").Steps().Outermost("Frame")
	side := step.Value.Original.Bounds().Size().X
	for name, want := range map[string]float64{"width": 0.13 * side, "thickness": 7} {
		value, slider := step.Slider(recipe.Lookup("Frame").Param(name))
		if math.Abs(value.Number-want) > 1e-9 || math.Abs(slider.Max-side/2) > 1e-9 {
			t.Errorf("%s is %v in %v, want %g up to half of %g", name, value, slider, want, side)
		}
	}
}

func TestACutsSliderKeepsToItsModel(t *testing.T) {
	step := document(t, "Scale[Cut[Scale[Z[octahedron], 100], offset=3], 2]").Steps().Outermost("Cut")
	half := step.Value.Mesh.Bounds().Max.Z
	ends, fitted := step.Range(step.Expr.Op.Param("offset"), 0)
	if !fitted || math.Abs(ends.Min+half) > 1e-9 || math.Abs(ends.Max-0.98*half) > 1e-9 {
		t.Errorf("the offset runs through %v, want from %g to just under %g", ends, -half, half)
	}
}
