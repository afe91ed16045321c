package export

import (
	"io"
	"slices"
	"strconv"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
)

// litParts returns the faces, edges or vertices that a spotlight shows.
func litParts(m *model.Model, s scene.Scene, light model.Spotlight) (hits []view.Hit) {
	p := light.On(m.Picture(s, model.White))
	for f := range m.Mesh.NumFaces() {
		if p.FaceColor(f) != p.Surface {
			hits = append(hits, view.Hit{Part: view.Face, Index: f})
		}
	}
	for _, stroke := range p.Layers[len(p.Layers)-1].Strokes {
		if stroke.A == stroke.B {
			hits = append(hits, view.Hit{Part: view.Vertex, Index: slices.Index(m.Mesh.Positions, stroke.A)})
		}
		for _, e := range m.Shape.Edges() {
			if m.Mesh.Positions[e.A] == stroke.A && m.Mesh.Positions[e.B] == stroke.B {
				hits = append(hits, view.Hit{Part: view.Edge, Edge: e})
			}
		}
	}
	return hits
}

func TestARowLightsThePartsThatItCounts(t *testing.T) {
	for _, kind := range Tables {
		if !kind.HasRows() || !kind.parts {
			continue
		}
		s, partsEach := scene.New("Dome[GC[icosahedron, 2, 0, method=gnomonic]]"), 1
		s.Look.Landmarks = false
		if kind.Check(apptest.Dressed(t, s), s) != nil {
			s.Recipe, partsEach = "Dissect[Z[icosahedron], gap=0.5]", 6
		}
		m := apptest.Dressed(t, s)
		sheet, err := kind.Sheet(t.Context(), m, s.Size)
		apptest.Check(t, err)
		if sheet.Len < 2 {
			t.Fatalf("%s has %d rows", kind.Table, sheet.Len)
		}
		var first, count int
		for row := range sheet.Len {
			// The further sides of a panel are rows of the same label, or of none.
			if cells := sheet.Row(row); row == 0 || cells[0] != "" && cells[0] != sheet.Row(first)[0] {
				first = row
				count, err = strconv.Atoi(cells[max(slices.Index(sheet.Columns, "count"), slices.Index(sheet.Columns, "Count"))])
				apptest.Check(t, err)
			}
			lit := litParts(m, s, sheet.Spotlight(row))
			if len(lit) != count*partsEach {
				t.Errorf("%s: the row %q lights %d parts", kind.Table, sheet.Row(row), len(lit))
			}
			for _, hit := range lit {
				if got := sheet.RowOf(hit); got != first {
					t.Errorf("%s: row %d lights %+v, which is found in row %d", kind.Table, row, hit, got)
				}
			}
		}
	}
}

func TestATableIsWrittenOrSaysWhyNot(t *testing.T) {
	for _, text := range []string{"{{1,2,3}}", "{{1,0},{0,1},{1,1}}", "tetrahedron", "Dissect[Z[cube]]", "Dome[Z[Polar[6]]]"} {
		s := scene.New(text)
		m := apptest.Dressed(t, s)
		for _, l := range Listings {
			whyNot := TableKindOf(l.Table).Check(m, s)
			err := Export{Model: m, Scene: s, Table: l.Table, Format: l.Format}.Write(t.Context(), io.Discard)
			if (err == nil) != (whyNot == nil) {
				t.Errorf("%s as %s.%s: the table says %v, and writing %v", text, l.Table, l.Format, whyNot, err)
			}
		}
	}
}
