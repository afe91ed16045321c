package parts_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/parts"
)

func TestKindsOfPieceHaveTheirVolumes(t *testing.T) {
	type kind struct {
		count  int
		volume float64
	}
	for text, want := range map[string][]kind{
		"Dissect[Vertices[icosahedron]]":           {{10, 0.7608452}, {10, 0.4702282}},
		"Dissect[Vertices[dodecahedron], gap=0.3]": {{10, 0.8606630}, {20, 0.7698004}, {30, 0.6227816}, {30, 0.3849002}, {30, 0.2378814}},
		"Tile[TruncatedOctahedron, shells=2]":      {{65, 8 * math.Sqrt2}},
	} {
		m := model(t, text)
		list := listed(t, m, parts.Options{Scale: 10})
		if len(list.Pieces) != len(want) {
			t.Fatalf("%s has the kinds %v", text, list.Pieces)
		}
		for i, got := range list.Pieces {
			polytest.Near(t, "volume", got.Volume, 1000*want[i].volume, 3e-7)
			if got.Count != want[i].count {
				t.Errorf("%s has %d of %s, want %d", text, got.Count, got.Label, want[i].count)
			}
		}
		for p, kind := range list.PieceTypes {
			polytest.Near(t, "a piece's volume", m.Piece(p).Volume(), want[kind].volume, 3e-7)
		}
	}
}

func TestPieceTable(t *testing.T) {
	// A golden rhombus has the angles atan 2 and its supplement.
	for text, want := range map[string][]string{
		"Dissect[Z[icosahedron]]":              {"K1,10,6,2 2 2,63.43 63.43 63.43,6.086762,21.46625", "K2,10,6,2 2 2,116.57 116.57 116.57,3.761826,21.46625"},
		"Dissect[Polar[5, pitch=0], repeat=9]": {"K1,405,1,2,108 72,0,3.804226", "K2,405,1,2,144 36,0,2.351141"},
		"Tile[HexagonalPrism]":                 {"K1,9,8,2,120 90,20.78461,44.78461"},
		"Dissect[{{3, 0, 4}}, repeat=2]":       {"K1,2,0,10,,0,0"},
		"cube":                                 nil,
	} {
		table := listed(t, model(t, text), parts.Options{Scale: 2}).PieceTable()
		var got []string
		for i := range table.Len {
			got = append(got, strings.Join(table.Row(i)[:7], ","))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: %q, want %q", text, got, want)
		}
	}
	box := listed(t, model(t, "Dissect[{{1, 0, 0}, {0, 3, 0}, {2, 0, 2}}]"), parts.Options{ZoneNumbers: []int{2, 5, 7}}).PieceTable().Row(0)
	if box[3] != "3 2.828427 1" || box[4] != "135 90 90" || box[7] != "2 5 7" {
		t.Errorf("a sheared box is listed as %q", box)
	}
}

func TestStrutsPanelsAndHubsCountEveryPiece(t *testing.T) {
	list := listed(t, model(t, "Dissect[Z[icosahedron]]"), parts.Options{})
	// Each of the two rhombohedra has two corners on its axis and six round it.
	var hubs []int
	for _, hub := range list.Hubs {
		hubs = append(hubs, hub.Count)
	}
	slices.Sort(hubs)
	if len(list.Struts) != 1 || list.Struts[0].Count != 240 || len(list.Panels) != 1 || list.Panels[0].Count != 120 || !slices.Equal(hubs, []int{20, 20, 60, 60}) {
		t.Errorf("struts %v, panels %v, hubs %v", list.Struts, list.Panels, hubs)
	}
}

func TestMirrorImagesOfAPieceDifferUnlessTheyCanBeTurnedAlike(t *testing.T) {
	for text, want := range map[string][]int32{"Z[Random[3]]": {0, 0, 0}, "Z[Random[5]]": {0, 0, 0}, "Cut[Z[Random[3]], offset=0.1]": {0, 0, 1}} {
		piece, m := model(t, text), new(poly.Mesh)
		turned, mirrored := *piece, *piece
		turned.Positions, mirrored.Positions, mirrored.Corners = nil, nil, slices.Clone(piece.Corners)
		for _, p := range piece.Positions {
			turned.Positions = append(turned.Positions, r3.Rotate(p, 1, r3.Vec{X: 1, Y: 2, Z: 3}))
			mirrored.Positions = append(mirrored.Positions, r3.Vec{X: 5 - p.X, Y: p.Y, Z: p.Z})
		}
		for f := range mirrored.NumFaces() {
			slices.Reverse(mirrored.Face(f))
		}
		for _, each := range []*poly.Mesh{piece, &turned, &mirrored} {
			topology.AppendPiece(m, each)
		}
		m.Zones = nil
		polytest.Valid(t, m, poly.Convex)
		if got, _, err := parts.PieceShapes(t.Context(), m, 0); err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: shapes %v (%v), want %v", text, got, err, want)
		}
	}
}

func BenchmarkPieceShapes(b *testing.B) {
	for _, text := range []string{"Dissect[Random[100]]", "Dissect[Axes[icosahedron]]", "Tile[TruncatedOctahedron, shells=10]"} {
		b.Run(text, func(b *testing.B) {
			m := model(b, text)
			for b.Loop() {
				if _, _, err := parts.PieceShapes(b.Context(), m, 0); err != nil {
					b.Fatal(err)
				}
			}
			polytest.ReportB(b)
		})
	}
}
