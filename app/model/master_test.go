package model_test

import (
	"fmt"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/view"
)

func TestACornerCellLightsWhatSurroundsTheBasesVertices(t *testing.T) {
	const refused = -1
	for text, want := range map[string]int{
		"GC[icosahedron, 3, 2]": 60, "Goldberg[3, 2]": 60, "Mirror[Dual[Relax[GC[octahedron, 3, 1]]]]": 24, "Dual[Goldberg[3, 0]]": 60,
		"GC[cube, 3, 1]": 24, "Cut[GC[cube, 3, 1]]": 12, "Scale[Cut[Dual[GC[cube, 3, 1]]], 2]": 12, "Dome[GC[icosahedron, 4, 0]]": 30,
		"Kis[GC[cube, 3, 1]]": refused, "Z[Vertices[GC[cube, 2, 0]]]": refused, "GC[cube, 4, 0, factor=true]": refused, "Balloon[5, 0]": refused,
	} {
		s := scene.New(text)
		m := apptest.Dressed(t, s)
		apptest.Check(t, m.Mesh.Validate(poly.Surface))
		if m.Masters() == nil && want == refused {
			continue
		}
		light, part, count, err := m.SpotlightCell(m.Masters()[0].Lattice, r2.Vec{X: 0.5, Y: 0.4})
		if err != nil {
			count = refused
		}
		if count != want {
			t.Errorf("%s: %d parts are lit (%v), want %d", text, count, err, want)
		}
		if count != 60 || part != view.Face {
			continue
		}
		valence := make([]int, len(m.Mesh.Positions))
		for _, v := range m.Mesh.Corners {
			valence[v]++
		}
		for f, c := range light.On(m.Picture(s, model.White)).Paint.Faces {
			if atHub := slices.ContainsFunc(m.Mesh.Face(f), func(v int32) bool { return valence[v] == 5 }); atHub != (c.A > 0) {
				t.Errorf("%s: face %d is at a five-fold vertex: %v, and has the colour %v", text, f, atHub, c)
			}
		}
	}
}

// The labels follow from antitile's construction: the lines of each direction are numbered from 0 to a + b.
func TestADiagramLabelsEveryPoint(t *testing.T) {
	for _, c := range []struct {
		lattice gc.Lattice
		labels  model.PointLabels
		want    string
	}{
		{gc.Triangular, model.Coordinates, "[0,0 0,1 1,1 2,1 0,2 -1,3]"},
		{gc.Triangular, model.LinearIndexes, "[0,2,3 1,2,2 2,1,2 3,0,2 2,2,1 2,3,0]"},
		{gc.Square, model.LinearIndexes, "[1,0 1,1 2,1 3,1 0,2 1,2 2,2 2,3]"},
		{gc.Square, model.NoPointLabels, "[]"},
	} {
		z := gc.Operator{Lattice: c.lattice, A: 2, B: 1}
		page, tooFine := model.Diagram{Operator: z, Box: model.DiagramBox(z), Side: 100, Pen: 1, Labels: c.labels}.Draw()
		var got []string
		for _, text := range page.Layer("labels").Texts {
			got = append(got, text.Text)
		}
		if fmt.Sprint(got) != c.want || tooFine != "" {
			t.Errorf("%v has the %s %v, want %s", z, c.labels, got, c.want)
		}
	}
}
