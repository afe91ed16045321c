package export

import (
	"io"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/scene"
	"zonoscope/poly/parts"
)

func TestEveryDestinationGetsItsOwnUnitAndAxis(t *testing.T) {
	s := scene.New("Z[{{1,0,0},{0,1,0},{0,0,1}}]")
	s.Size.By, s.Size.Length, s.Size.Unit = scene.Edge, 2, parts.Foot
	type placed struct {
		edge float64
		yUp  bool
	}
	want := map[string]placed{
		"Blender": {0.6096, true}, "Blender, to edit": {0.6096, true}, "The web": {0.6096, true}, "A slicer": {609.6, false}, "Antiprism": {2, false},
		"A game engine": {0.6096, true},
	}
	e := Export{Model: apptest.Dressed(t, s), Scene: s, Unit: parts.Inch, Up: YUp}
	for _, d := range Destinations {
		if d.Format == XYZ || d.Format == HTML {
			continue // atoms have a size of their own, and a page has none
		}
		j, err := e.For(d).prepare(t.Context())
		apptest.Check(t, err)
		apptest.Near(t, d.Label, j.options.Scale, want[d.Label].edge)
		if notices := e.For(d).Notices(); j.options.YUp != want[d.Label].yUp || notices != nil {
			t.Errorf("%s: Y is up: %v; notices %q", d.Label, j.options.YUp, notices)
		}
	}
}

func TestAnUnknownUnitOrAxisIsRefused(t *testing.T) {
	s := scene.New("cube")
	huge := s
	huge.Size.By, huge.Size.Length = scene.Height, scene.MaxLength/2
	for _, e := range []Export{{Scene: s, Unit: "yd"}, {Scene: s, Up: "x"}, {Scene: huge, Unit: parts.Millimetre}} {
		e.Model, e.Format = apptest.Dressed(t, s), STL
		if e.Write(t.Context(), io.Discard) == nil {
			t.Errorf("wrote %g in %q with %q up", e.Scene.Size.Length, e.Unit, e.Up)
		}
	}
}
