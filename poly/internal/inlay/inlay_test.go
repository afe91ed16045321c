package inlay

import (
	"image/color"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
)

func TestDentedFacesBackToBackTakeADentedPatch(t *testing.T) {
	// An L of three unit squares, and within it an L half as thick.
	corners := []r3.Vec{{}, {X: 2}, {X: 2, Y: 1}, {X: 1, Y: 1}, {X: 1, Y: 2}, {Y: 2}}
	inner := []r3.Vec{{}, {X: 2}, {X: 2, Y: 0.5}, {X: 0.5, Y: 0.5}, {X: 0.5, Y: 2}, {Y: 2}}
	red := color.NRGBA{R: 255, A: 255}
	m, err := Paint(t.Context(), poly.NewMesh(corners, [][]int32{{0, 1, 2, 3, 4, 5}, {5, 4, 3, 2, 1, 0}}), func(f int) (color.NRGBA, []poly.Patch) {
		outline := make([]r3.Vec, len(inner))
		for i := range outline {
			outline[i] = inner[[]int{i, len(inner) - 1 - i}[f]]
		}
		return color.NRGBA{}, []poly.Patch{{Outline: outline, Color: red}}
	})
	if err != nil {
		t.Fatal(err)
	}
	polytest.Valid(t, m, poly.Oriented)
	var covered float64
	for f, c := range m.Colors {
		if c == red {
			covered += poly.Length(m.AreaVector(f))
		}
	}
	polytest.Near(t, "the patches' area", covered, 2*1.75, 1e-12)
	polytest.Near(t, "the whole area", m.Area(), 2*3, 1e-12)
	if !m.Closed() || m.Euler() != 2 {
		t.Errorf("closed %v, with the Euler number %d", m.Closed(), m.Euler())
	}
}
