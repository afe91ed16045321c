package model_test

import (
	"image/color"
	"slices"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
)

func TestThePointerOutlinesAZoneAndPaintsNothing(t *testing.T) {
	s := scene.Welcome()
	m := apptest.Dressed(t, s)
	plain := m.Picture(s, model.Dark)
	for _, zone := range []int{0, 4} {
		p := m.Picture(s, model.Dark, zone)
		if p.Setting != plain.Setting || !slices.Equal(p.Zones, plain.Zones) || len(p.Layers) != len(plain.Layers)+1 {
			t.Fatalf("over zone %d the colours are %v, with %d layers", zone, p.Zones, len(p.Layers))
		}
		if dash := p.Layers[len(p.Layers)-1].Strokes[0]; dash.Color == p.Zones[zone] {
			t.Errorf("the outline of zone %d is lost on its ribbon", zone)
		}
		if !p.Equal(m.Picture(s, model.Dark, zone)) {
			t.Error("a pointer at rest would have the window draw for ever")
		}
	}
}

func TestRibbonsKeysAndFacesFollowThePalette(t *testing.T) {
	s := scene.New("Z[icosahedron]")
	s.Zones.Lit, s.Look.Palette = []int{1}, "grey"
	m, want := apptest.Dressed(t, s), color.NRGBA{0x64, 0x64, 0x64, 255}
	keys := m.Keys(s, model.KeyChoice{Legend: true, Star: true, Arrangement: true})
	for i, got := range []color.NRGBA{m.Picture(s, model.White).Zones[0], keys.Legend[0].Color, keys.Star[0].Color, keys.Arrangement[0].Color} {
		if got != want {
			t.Errorf("colour %d is %v", i, got)
		}
	}
	if !slices.Contains(m.FaceColors(s, false), want) {
		t.Error("no face has the zone's grey")
	}
}

func TestAColouringIsNotTinted(t *testing.T) {
	s := scene.Welcome()
	s.Look.Coloring = scene.BySides
	p := apptest.Dressed(t, s).Picture(s, model.White)
	for f := range p.Shape.Mesh.NumFaces() {
		if p.FaceColor(f) != p.FaceColor(0) {
			t.Fatalf("the rhombi 0 and %d differ in colour", f)
		}
	}
}

func TestTheLookChoosesTheBackground(t *testing.T) {
	for _, c := range []struct {
		background string
		backdrop   model.Backdrop
		want       color.NRGBA
	}{
		{"", model.White, color.NRGBA{255, 255, 255, 255}},
		{"", model.Dark, model.Dark.Color()},
		{"#102030", model.Light, color.NRGBA{0x10, 0x20, 0x30, 255}},
		{"black", model.White, color.NRGBA{A: 255}},
		{"black", model.Transparent, color.NRGBA{}},
		{"transparent", model.White, color.NRGBA{}},
		{"transparent", model.Dark, model.Dark.Color()},
	} {
		if got := c.backdrop.ColorIn(scene.Look{Background: c.background}); got != c.want {
			t.Errorf("%q against backdrop %d is %v", c.background, c.backdrop, got)
		}
	}
}
