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
		// A row of sticks lights panels, which it does not count. It has the next test.
		if !kind.HasRows() || !kind.parts || kind.Table == model.StickTable {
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

// The 2V dome has 40 triangles, each with one to three sticks of a kind.
func TestARowOfSticksLightsThePanelsThatHaveIt(t *testing.T) {
	s := scene.New("Dome[GC[icosahedron, 2, 0, method=gnomonic]]")
	s.Look.Landmarks = false
	m := apptest.Dressed(t, s)
	sheet, err := TableKindOf(model.StickTable).Sheet(t.Context(), m, s.Size)
	apptest.Check(t, err)
	firstRows, sticks := map[view.Hit]int{}, 0
	for row := range sheet.Len {
		count, err := strconv.Atoi(sheet.Row(row)[slices.Index(sheet.Columns, "Count")])
		apptest.Check(t, err)
		sticks += count
		lit := litParts(m, s, sheet.Spotlight(row))
		if len(lit) > count || 3*len(lit) < count {
			t.Errorf("the row %q lights %d triangles", sheet.Row(row), len(lit))
		}
		for _, hit := range lit {
			if _, seen := firstRows[hit]; !seen {
				firstRows[hit] = row
			}
			if got := sheet.RowOf(hit); got != firstRows[hit] {
				t.Errorf("face %d is first lit by row %d, and found in row %d", hit.Index, firstRows[hit], got)
			}
		}
	}
	if len(firstRows) != 40 || sticks != 120 {
		t.Errorf("%d panels are lit, with %d sticks", len(firstRows), sticks)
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
