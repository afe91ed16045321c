package export

import (
	"image"
	"strings"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
)

func TestWhatAFileCannotHoldGetsANotice(t *testing.T) {
	for _, c := range []struct {
		Export
		change func(*scene.Scene)
		want   string
	}{
		{Export{Format: STL, Triangulate: true, Scale: 2}, func(*scene.Scene) {}, ""},
		{Export{Format: STL, Scale: 20}, func(s *scene.Scene) { s.Look.Style, s.Zones.All = view.Struts, true }, "The .stl file cannot hold the struts style or the lit zones. " +
			"The file has the plain faces. For struts to print, use the step Frame, which makes one solid, or export as shown (--as-shown), which gives balls and struts."},
		{Export{Format: OBJ}, func(s *scene.Scene) { s.Look.Coloring, s.Zones.All = scene.BySides, true },
			"The .obj file has one colour for each face, and no ribbons, unless it is exported as shown (--as-shown)."},
		{Export{Format: PLY}, func(s *scene.Scene) { s.Look.Coloring = scene.ByStruts }, "The .ply file cannot hold the colouring by struts."},
		{Export{Format: OFF, Size: image.Pt(9, 9), Backdrop: model.Transparent}, func(s *scene.Scene) { s.Look.Labels = true }, "The .off file cannot hold the labels, a size in pixels or a background."},
		{Export{Format: SVG, Scale: 2}, func(s *scene.Scene) { s.Look.Style = view.Wireframe }, "The .svg file cannot hold a scale."},
		{Export{Format: SVG, Scale: 2, Table: model.Templates}, func(s *scene.Scene) { s.Look.Style = view.Wireframe }, "The templates file cannot hold the wireframe style."},
		{Export{Format: CSV, Triangulate: true}, func(s *scene.Scene) { s.Size.By = scene.Height }, "The star file cannot hold faces split into triangles."},
		{Export{Format: PNG}, func(s *scene.Scene) { s.Look.BaseEdges, s.Size.By = true, scene.Height }, "No base edges: the model is not subdivided from a base."},
	} {
		c.Scene = scene.New("Z[cube]")
		c.change(&c.Scene)
		c.Model = apptest.Dressed(t, c.Scene)
		if got := strings.Join(c.Notices(), " "); got != c.want {
			t.Errorf("%s: the notices are %q, want %q", c.Format, got, c.want)
		}
	}
}
