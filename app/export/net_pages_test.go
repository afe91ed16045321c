package export_test

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/drawing"
	"zonoscope/poly/parts"
	"zonoscope/poly/view"
)

func TestTheNetShownIsTheNetPrinted(t *testing.T) {
	for _, c := range []struct {
		solid    string
		diameter float64
		net      scene.NetPrint
	}{
		{"Z[dodecahedron]", 120, scene.NetPrint{Paper: drawing.A4}},
		{"Z[icosahedron]", 250, scene.NetPrint{Paper: drawing.Letter, Inside: true}},
		{"TruncatedIcosahedron", 200, scene.NetPrint{Paper: drawing.A3, Tabs: 4}},
		{"cube", 500, scene.NetPrint{Paper: drawing.A4, Inside: true}},
	} {
		s := scene.New("Unfold[" + c.solid + "]")
		s.Size = scene.RealSize{By: scene.Diameter, Length: c.diameter, Unit: parts.Millimetre, Net: c.net}
		var builder model.Builder
		m, err := builder.Build(t.Context(), s)
		if err == nil {
			err = builder.Dress(t.Context(), m, s.Look)
		}
		if err != nil {
			t.Fatal(err)
		}
		if err := m.Mesh.Validate(0); err != nil {
			t.Fatal(err)
		}
		pieces, pages, _ := m.Printed()
		numbers := slices.DeleteFunc(slices.Clone(m.Labels), func(l view.Label) bool { return l.Text == "map" })
		var notices []string
		e := export.Export{Format: export.PDF, Table: model.NetTable, Model: m, Scene: s, Notify: func(more ...string) { notices = append(notices, more...) }}
		if err := e.Write(t.Context(), new(bytes.Buffer)); err != nil {
			t.Fatal(err)
		}
		said := strings.ReplaceAll(strings.Join(notices, " "), "pieces", "piece")
		if !strings.Contains(said, fmt.Sprintf("in %d piece on %d page", pieces, pages)) || len(numbers) != pages || max(1, m.Mesh.NumPieces()) != pieces {
			t.Errorf("%s shows %d pieces on %d pages, and prints: %s", c.solid, pieces, pages, said)
		}
		if c.solid == "cube" {
			continue // its faces are tiled, and so no page has a whole cut
		}
		// Measured from the foot of the page that it lies on, each vertex is on a cut of the same printed page.
		scale, _ := m.Scale(t.Context(), s.Size)
		finish := c.net.Finish()
		finish.OneSided = true
		d, err := m.DrawNetWith(t.Context(), s, scale, c.net.Paper, finish)
		if err != nil {
			t.Fatal(err)
		}
		for _, vertex := range m.Mesh.Positions {
			found := false
			for i, label := range numbers {
				from := r3.Scale(scale, r3.Sub(vertex, label.At))
				if c.net.Inside {
					from.X = -from.X
				}
				at := r2.Vec{X: c.net.Paper.Width/2 + from.X, Y: c.net.Paper.Height - from.Y}
				for _, cut := range d.Pages[i].Layer(drawing.Cuts).Paths {
					found = found || slices.ContainsFunc(cut.Points, func(p r2.Vec) bool { return math.Hypot(p.X-at.X, p.Y-at.Y) < 1e-6 })
				}
			}
			if !found {
				t.Fatalf("%s: the vertex at %v is on no printed cut", c.solid, vertex)
			}
		}
	}
}
