package edit

import (
	"slices"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
)

func TestColoursAfterAnEditAreThoseOfAFreshBuild(t *testing.T) {
	for text, edits := range map[string][]func(*scene.Scene){
		"GC[icosahedron, 3, 0, method=gnomonic]": {
			func(s *scene.Scene) { s.Look.Coloring = scene.ByStruts },
			func(s *scene.Scene) { s.Size.By, s.Size.Length, s.Size.Tolerance = scene.Edge, 2, 0.06 },
			func(s *scene.Scene) { s.Look.Coloring = scene.ByPanels },
			func(s *scene.Scene) { s.Size.Tolerance = 0.5 },
		},
		"Dissect[Z[cube]]": {
			func(s *scene.Scene) { s.Zones = s.Zones.Only(1) },
			func(s *scene.Scene) { s.Zones = s.Zones.WithColor(1, scene.Color{R: 200}) },
			func(s *scene.Scene) { s.Zones = s.Zones.Only(2) },
		},
	} {
		d := document(t, text)
		for i, change := range edits {
			d.Edit(change)
			settle(t, d)
			s := d.Scene()
			kept, fresh := d.Model(), apptest.Dressed(t, s)
			got, want := kept.Picture(s, model.White).Paint, fresh.Picture(s, model.White).Paint
			if !slices.Equal(got.Faces, want.Faces) || !slices.Equal(got.Edges, want.Edges) || !slices.Equal(kept.Legend.Classes, fresh.Legend.Classes) {
				t.Errorf("%s has stale colours after edit %d", text, i+1)
			}
		}
	}
}
