package model_test

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
)

func dressedSlice(t *testing.T, s scene.Scene) *model.Model {
	t.Helper()
	var b model.Builder
	m, err := b.Build(t.Context(), s)
	apptest.Check(t, err)
	apptest.Check(t, m.Mesh.Validate(poly.Surface))
	apptest.Check(t, b.Dress(t.Context(), m, s.Look))
	return m
}

// The slice is a box of 1 by 2 by 3. The third vector runs along z, and so through all faces but the top and the bottom.
const boxSlice = "Slice[{{1,0,0,0}, {0,2,0,0}, {0,0,3,0}, {0,0,0,1}}, {0,0,0,1}]"

func TestAZoneColoursTheFacesOfASliceThroughLaterSteps(t *testing.T) {
	for format, want := range map[string]float64{"%s": 18, "Mirror[%s]": 18, "Cut[%s]": 9, "Unfold[%s]": 18, "Scale[Unfold[Cut[%s]], 2]": 36} {
		s := scene.New(fmt.Sprintf(format, boxSlice))
		s.Zones = s.Zones.Only(3)
		m := dressedSlice(t, s)
		var area float64
		for f, c := range m.FaceColors(s, false) {
			if c == s.ZoneColor(3).NRGBA() {
				area += r3.Norm(m.Mesh.AreaVector(f))
			}
		}
		apptest.Near(t, "the lit area of "+format, area, want)
	}
}

func TestTheShadowMovesWithItsSlice(t *testing.T) {
	s := scene.New("Scale[Stand[Slice[Hypercube[4], {1,1,1,1}, offset=0.7]], 3]")
	s.Look.Source = true
	m := dressedSlice(t, s)
	edges := m.Picture(s, model.Transparent).Layers[0].Strokes
	for v, p := range m.Mesh.Positions {
		detour := math.Inf(1)
		for _, e := range edges {
			detour = min(detour, r3.Norm(r3.Sub(e.A, p))+r3.Norm(r3.Sub(e.B, p))-r3.Norm(r3.Sub(e.A, e.B)))
		}
		if len(edges) != 32 || detour > 1e-9 {
			t.Errorf("vertex %d is on none of the tesseract's %d edges", v, len(edges))
		}
	}
}
