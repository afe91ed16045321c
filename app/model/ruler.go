package model

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/parts"
)

// Ruler writes a model's lengths at its real size. The zero value leaves them in the model's own units.
type Ruler struct {
	// Scale is the real length of one of the model's units, in Unit.
	Scale float64
	Unit  parts.Unit
	// tolerance is the length on the model by which parts of one label may differ.
	tolerance float64
}

// Ruler returns the ruler for a real size.
func (m *Model) Ruler(ctx context.Context, size scene.RealSize) (Ruler, error) {
	scale, err := m.Scale(ctx, size)
	switch {
	case err != nil:
		return Ruler{}, err
	case size.By == scene.Unsized:
		return Ruler{tolerance: size.Tolerance}, nil
	}
	return Ruler{Scale: scale, Unit: size.Unit, tolerance: size.Tolerance / scale}, nil
}

// Length writes a length of the model.
func (r Ruler) Length(x float64) string { return r.text(x, 1, 5) }

// Area writes an area of the model.
func (r Ruler) Area(x float64) string { return r.text(x, 2, 5) }

// text writes a length, an area, a volume or a content, by its power of length, to so many digits.
// Feet and inches go to the nearest sixteenth.
func (r Ruler) text(x float64, power, digits int) string {
	if r.Unit == "" || power == 0 {
		return fmt.Sprintf("%.*g", digits, x+0)
	}
	x *= math.Pow(r.Scale, float64(power))
	if power == 1 && r.Unit.Imperial() {
		return r.Unit.Text(x)
	}
	text := fmt.Sprintf("%.*g", digits, x+0)
	if x >= math.Pow10(digits) && x < 1e18 {
		text = poly.Grouped(int64(x + 0.5))
	}
	return text + " " + string(r.Unit) + powerSigns[power]
}

var powerSigns = [poly.MaxDimension + 1]string{2: "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "¹⁰", "¹¹", "¹²"}

// Vector writes a position or a vector of the model.
func (r Ruler) Vector(v []float64) string {
	if r.Unit == "" {
		return VectorText(v)
	}
	return VectorText(floats.ScaleTo(make([]float64, len(v)), r.Scale, v)) + " " + string(r.Unit)
}
