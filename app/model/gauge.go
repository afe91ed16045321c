package model

import (
	"math"
	"strconv"

	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

// coordinateNoise is what rounding may leave in a coordinate after a build, as a share of the largest.
const coordinateNoise = 2e-14

// A gauge is a Ruler that also gives the exact forms of a model's numbers.
type gauge struct {
	Ruler
	// noise bounds the error of a length. It is infinite where no form may be claimed.
	noise float64
}

// gauge finds forms only in the model's own units, and never in rounded data.
func (r Ruler) gauge(m *Model) gauge {
	if r.Unit != "" || m.Mesh.Precision > 0 || m.Star != nil && m.Star.Precision > 0 {
		return gauge{r, math.Inf(1)}
	}
	bounds := m.Mesh.Bounds()
	return gauge{r, coordinateNoise * max(poly.Length(bounds.Min), poly.Length(bounds.Max))}
}

func (g gauge) lengths(values ...float64) string {
	return withForms(values, g.noise, listed(values, g.Length))
}

func (g gauge) vector(v []float64) string { return withForms(withoutRounding(v), g.noise, g.Vector(v)) }

func (g gauge) area(area, perimeter float64) string {
	return withForms([]float64{area}, g.noise*perimeter, g.Area(area))
}

// withForms puts the values' exact forms before their decimals, if they say more than those do.
func withForms(values []float64, noise float64, decimals string) string {
	found := false
	forms := listed(values, func(x float64) string {
		form, decimal := recipe.ExactText(x, noise), shortNumber(x)
		if written, _ := strconv.ParseFloat(decimal, 64); form == "" || math.Abs(written-x) <= noise {
			return decimal
		}
		found = true
		return form
	})
	switch {
	case !found:
		return decimals
	case len(values) > 1:
		return forms + "\n≈ " + decimals
	}
	return forms + " ≈ " + decimals
}
