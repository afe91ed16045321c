package export

import (
	"image"
	"io"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
)

func TestEveryLookAndExportWorksOnEveryKindOfModel(t *testing.T) {
	for _, text := range []string{
		"{{1,2,3}}", "{{1,0},{0,1},{1,1}}", "Permutation[5]", "Dihedron[3]", "Balloon[3, 1]", "Cut[Z[cube], cap=false]", "Cut[Dual[GC[cube, 2, 1]]]",
		"Z[Scale[Polar[5], 1e-8]]", "Stand[Z[Hypercube[4]]]",
	} {
		for i, by := range scene.Colorings {
			s := scene.New(text)
			s.Look.Coloring, s.Look.Style, s.Zones.All = by, scene.Styles[i%len(scene.Styles)], true
			s.Look.Shadow, s.Look.GapShading = i < 3, i < 3 // these take as long on a small image
			s.Look.BaseEdges, s.Look.InnerEdges, s.Look.Labels = true, true, true
			e := Export{Model: apptest.Dressed(t, s), Scene: s, Table: Tables[1+i%4].Table, Size: image.Pt(24, 16), Frames: 2, AsShown: i < len(scene.Styles)}
			e.Keys, e.Crop = model.KeyChoice{Legend: true, Star: true, Arrangement: true}, i%2 == 0
			if err := view.WriteSVG(t.Context(), io.Discard, e.Picture(), 100, 100, ""); err != nil {
				t.Errorf("%s by %s: %v", text, by, err)
			}
			for _, e.Format = range []Format{OBJ, OFF, PLY, GLB, CSV, Zono, []Format{PDF, PNG, GIF}[i/3%3]} {
				if err := e.Write(t.Context(), io.Discard); err != nil {
					t.Errorf("%s by %s as %s: %v", text, by, e.Format, err)
				}
			}
		}
	}
}
