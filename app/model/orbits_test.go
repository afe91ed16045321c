package model_test

import (
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
)

func sceneBy(text string, by scene.Coloring, lit ...int) scene.Scene {
	s := scene.New(text)
	s.Look.Coloring, s.Zones.Lit = by, lit
	return s
}

func TestLegendsOfOrbitsAndPieces(t *testing.T) {
	for _, c := range []struct {
		text string
		by   scene.Coloring
		want []int
	}{
		{"SnubCube", scene.ByOrbit, []int{6, 8, 24}},
		{"Z[dodecahedron]", scene.ByOrbit, []int{30, 60}},
		{"Goldberg[2, 0]", scene.ByOrbit, []int{12, 30}},
		{"Axes[icosahedron]", scene.ByZoneOrbit, []int{6, 10, 15}},
		{"Sum[cube, Axes[cube]]", scene.ByZoneOrbit, []int{3, 4, 6}},
		{"Dissect[Z[dodecahedron]]", scene.ByShape, []int{10, 20, 30, 30, 30}},
	} {
		var counts []int
		for _, class := range apptest.Dressed(t, sceneBy(c.text, c.by)).Legend.Classes {
			counts = append(counts, class.Count)
		}
		slices.Sort(counts)
		if !slices.Equal(counts, c.want) {
			t.Errorf("%s by %s has classes of %v, want %v", c.text, c.by, counts, c.want)
		}
	}
}

func TestALitZoneShowsAmongThoseColoredByOrbit(t *testing.T) {
	s := sceneBy("Axes[cube]", scene.ByZoneOrbit, 2)
	m := apptest.Dressed(t, s)
	zones := m.Picture(s, model.White).Zones
	if zones[1] != s.Zones.Color(2).NRGBA() || zones[0] != zones[2] || zones[0].A == 0 || zones[0] == zones[4] {
		t.Errorf("the zones' colours are %v", zones)
	}
	s.Zones.Lit = nil
	if m.FaceColors(s, false) == nil {
		t.Error("a mesh file would get no colours")
	}
}

func TestALitZoneLightsItsSheet(t *testing.T) {
	// Any two of the other five zones make a piece with the lit one. In a tiling every piece has every zone.
	for text, want := range map[string]int{"Dissect[Z[icosahedron], gap=1]": 10, "Mirror[Dissect[Z[icosahedron]]]": 10, "Tile[Z[cube]]": 0} {
		s := sceneBy(text, scene.ByZones, 3)
		m := apptest.Dressed(t, s)
		colors, whole := m.FaceColors(s, true), 0
		for piece := range m.Mesh.NumPieces() {
			first, end := m.Mesh.PieceFaces(piece)
			if !slices.ContainsFunc(colors[first:end], func(c color.NRGBA) bool { return c != s.Zones.Color(3).NRGBA() }) {
				whole++
			}
		}
		if whole != want || !m.Picture(s, model.White).Equal(m.Picture(s, model.White)) {
			t.Errorf("%s has %d pieces lit, want %d, or its pictures differ", text, whole, want)
		}
	}
}

// Hart: a sign vector holds the coordinates, in the star, of twice the middle of its part.
func TestSignVectorsLeadToTheirParts(t *testing.T) {
	for text, want := range map[string]int{
		"{{1,0,0}, {0,1,0}, {0,0,1}, {1/2,1/2,1/2}}": 14 + 24 + 12,
		"{{1,0,0}, {0,-1,0}, {0,0,1}, {1,1,0}}":      12 + 18 + 8,
		"Mirror[Stand[Z[icosahedron]]]":              32 + 30,
		"Z[dodecahedron]":                            90,
		"{{1,0}, {0,1}, {-1,1}}":                     6 + 6 + 1,
	} {
		s := scene.New(text)
		s.Look.Labels = true
		m := apptest.Dressed(t, s)
		if len(m.Labels) != want {
			t.Errorf("%s has %d labels, want %d", text, len(m.Labels), want)
		}
		for _, label := range m.Labels {
			at := m.Mesh.Bounds().Center()
			for i, sign := range []rune(label.Text) {
				at = r3.Add(at, r3.Scale(float64(slices.Index([]rune("−0+"), sign)-1)/2, m.Arrows[i].Vector))
			}
			if r3.Norm(r3.Sub(at, label.At)) > 1e-12 || strings.Trim(label.Text, "−0+") != "" {
				t.Fatalf("%s: %s is at %v, want %v", text, label.Text, label.At, at)
			}
		}
	}
}

func TestASizeIsThatOfTheAssembledSolid(t *testing.T) {
	size := scene.RealSize{By: scene.Height, Length: 60, Unit: "mm"}
	// The unit cube is 1 high, however its one piece or its copies are laid out.
	for _, text := range []string{"Dissect[Z[octahedron], kinds=true]", "Tile[Z[octahedron], gap=1]", "Mirror[Tile[Z[octahedron]]]"} {
		if scale, err := apptest.Dressed(t, scene.New(text)).Scale(t.Context(), size); err != nil || math.Abs(scale-60) > 1e-9 {
			t.Errorf("%s has the scale %g (%v), want 60", text, scale, err)
		}
	}
	whole, _ := apptest.Dressed(t, scene.New("Z[icosahedron]")).Scale(t.Context(), size)
	for _, text := range []string{"Dissect[Z[icosahedron], kinds=true]", "Dissect[Z[icosahedron], gap=2, only={1}]"} {
		if scale, err := apptest.Dressed(t, scene.New(text)).Scale(t.Context(), size); err != nil || scale != whole {
			t.Errorf("%s has the scale %g (%v), and its solid %g", text, scale, err, whole)
		}
	}
}
