package model_test

import (
	"fmt"
	"image/color"
	"slices"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
)

func countColored(colors []color.NRGBA, plain color.NRGBA) (count int) {
	for _, c := range colors {
		if c != plain {
			count++
		}
	}
	return count
}

func TestBeltsWorkAsZones(t *testing.T) {
	s := scene.New("GC[cube, 4, 0]")
	s.Zones.Lit = []int{2}
	m := apptest.Dressed(t, s)
	if !m.HasBelts() || m.ZoneWord() != "belt" || m.NumZones() != 12 || m.ZoneOf(2) != 1 || m.ZoneOf(13) != -1 || m.ZoneFaces(1) != 16 {
		t.Fatalf("%d %ss, the second at %d", m.NumZones(), m.ZoneWord(), m.ZoneOf(2))
	}
	s.Look.Landmarks = false
	if lit := countColored(m.FaceColors(s, false), s.Look.Surface.NRGBA()); lit != 16 {
		t.Errorf("%d faces are lit", lit)
	}
	p := m.Picture(s, model.White)
	hit := p.Pick(p.Lens(400, 400), 200, 200, 0)
	if zones := m.ZonesAt(hit); hit.Part != view.Face || len(zones) != 2 || reading(m.Inspect(hit), "Belts") != m.ZonesText(zones) {
		t.Errorf("%+v is on the belts %v, and reads %v", hit, zones, m.Inspect(hit))
	}
	// Round each axis, two belts lie next to the equator and two further out.
	if families, err := m.Families(t.Context()); err != nil || len(families) != 2 || len(families[0]) != 6 {
		t.Errorf("the families are %v, %v", families, err)
	}
	s.Zones.NoBelts = true
	if lit, after := m.LitZones(s.Zones), m.LitZones(m.Toggled(s.Zones, 4)); lit != nil || !slices.Equal(after, []int{4}) {
		t.Errorf("an old scene lights %v, and %v after a click", lit, after)
	}
}

func TestBeltsAreFoundOnlyWhenWantedAndOnceForTheSameFaces(t *testing.T) {
	var builder model.Builder
	build := func(k float64) *model.Model {
		m, err := builder.Build(t.Context(), scene.New(fmt.Sprintf("GC[icosahedron, 2, 1, k=%g]", k)))
		if err != nil {
			t.Fatal(err)
		}
		return m
	}
	if build(1).HasBelts() {
		t.Error("belts were found that nothing asked for")
	}
	builder.Belts = true
	if a, b := build(1), build(0.5); a.NumZones() != 15 || a.Mesh == b.Mesh || &a.Zones[0] != &b.Zones[0] {
		t.Error("moving the vertices found the belts anew")
	}
}

func TestLandmarks(t *testing.T) {
	for text, want := range map[string]int{
		"Dual[GC[icosahedron, 5, 3]]": 12, "GC[icosahedron, 4, 0]": 12 * 5, "GC[cube, 4, 1]": 8 * 3, "GC[octahedron, 5, 0]": 6 * 4,
		"Cut[Stand[GC[icosahedron, 4, 0]], offset=0.05]": 6 * 5, "Cut[Dual[Stand[GC[icosahedron, 6, 0]]], offset=0.05]": 6,
		"GC[cuboctahedron, 4, 0]": 0, "Z[dodecahedron]": 0, "dodecahedron": 0,
	} {
		s := scene.New(text)
		m := apptest.Dressed(t, s)
		if got := countColored(m.Picture(s, model.White).Paint.Faces, color.NRGBA{}); got != want || countColored(m.FaceColors(s, false), s.Look.Surface.NRGBA()) != want {
			t.Errorf("%s has %d tinted faces, want %d in the picture and in a mesh file", text, got, want)
		}
	}
}
