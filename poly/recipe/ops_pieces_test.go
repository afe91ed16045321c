package recipe_test

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"zonoscope/poly"
	"zonoscope/poly/format"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/recipe"
)

func TestKnownPiecesAndSpaceFillers(t *testing.T) {
	data, err := os.ReadFile(polytest.Data(t, "data/structures.csv"))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	checked := 0
	for _, row := range rows {
		var got string
		switch {
		case row[1] == "fills_space":
			got = strconv.FormatBool(built(t, row[0], poly.Convex).Zono.FillsSpace())
		case row[1] == "pieces" && (strings.HasPrefix(row[0], "Dissect") || strings.HasPrefix(row[0], "Tile")):
			got = strconv.Itoa(built(t, row[0], poly.Flat).Mesh.NumPieces())
		default:
			continue
		}
		checked++
		if got != row[2] {
			t.Errorf("%s: %s = %s, want %s", row[0], row[1], got, row[2])
		}
	}
	if checked < 16 {
		t.Errorf("only %d rows were checked", checked)
	}
}

func TestTilesMeetFaceToFace(t *testing.T) {
	for solid, want := range map[string][3]int{ // within 1, 2 and 3 steps
		"cube": {7, 25, 63}, "Prism[6]": {9, 35, 91}, "BilinskiDodecahedron": {13, 55, 147}, "ElongatedDodecahedron": {13, 55, 147},
		"Stand[TruncatedOctahedron]": {15, 65, 175}, "Stretch[Edges[octahedron], 0.3, 2, 3]": {15, 65, 175}, "Permutation[4]": {15, 65, 175},
		"Random[4]": {13, 55, 147}, "Random[2]": {5, 13, 25}, "Random[3, dim=2]": {7, 19, 37}, "Random[1]": {3, 5, 7},
	} {
		for i, count := range want {
			text := fmt.Sprintf("Tile[%s, shells=%d]", solid, i+1)
			result := built(t, text, poly.Flat|poly.Oriented)
			m := result.Mesh
			if m.NumPieces() != count || result.Kind != recipe.Pieces {
				t.Errorf("%s has %d pieces, want %d", text, m.NumPieces(), count)
			}
			if result.Zono.Rank == 3 {
				polytest.Valid(t, m, poly.Convex)
			}
			// Only the last shell may have walls without a neighbour.
			if i == 0 {
				continue
			}
			inner := map[spot]bool{}
			for _, w := range wallsOf(built(t, fmt.Sprintf("Tile[%s, shells=%d]", solid, i), poly.Surface).Mesh) {
				inner[spotOf(w.center)] = true
			}
			for _, w := range unmatchedWalls(t, m) {
				if inner[spotOf(w.center)] {
					t.Fatalf("%s has a hole at %v", text, w.center)
				}
			}
		}
	}
}

func TestGapMovesPiecesAndKeepsTheirSize(t *testing.T) {
	for _, text := range []string{"Dissect[Z[dodecahedron], gap=%g]", "Tile[Stand[RhombicDodecahedron], gap=%g]"} {
		shut, open := built(t, fmt.Sprintf(text, 0.0), poly.Convex).Mesh, built(t, fmt.Sprintf(text, 0.5), poly.Convex).Mesh
		for p := range shut.NumPieces() {
			shift := r3.Scale(0.5, pieceCenter(shut, p))
			for v, at := range shut.Piece(p).Positions {
				if poly.Length(r3.Sub(r3.Add(at, shift), open.Piece(p).Positions[v])) > 1e-12 {
					t.Fatalf("%s: vertex %d of piece %d is out of place", text, v, p)
				}
			}
		}
	}
}

func TestEdgesOfPiecesAreTheirZones(t *testing.T) {
	for _, text := range []string{"Dissect[Stand[Z[Random[6]]], gap=1]", "Stand[Tile[Random[4]]]", "Dissect[Polar[7, pitch=0], repeat=2]", "Dissect[Hypercube[5]]"} {
		result := built(t, text, poly.Flat)
		for e := range result.Mesh.Edges() {
			along, zone := r3.Sub(result.Mesh.Positions[e.B], result.Mesh.Positions[e.A]), result.Zono.Zones[e.Zone]
			if result.Turn != nil {
				zone = result.Turn.MulVec(zone)
			}
			if min(poly.Length(r3.Sub(along, zone)), poly.Length(r3.Add(along, zone))) > 1e-12 || result.Whole {
				t.Fatalf("%s: an edge %v in the zone %v; whole: %v", text, along, zone, result.Whole)
			}
		}
	}
}

func TestPiecesAreRefusedWithTheCause(t *testing.T) {
	for text, want := range map[string]string{
		"Tile[OctagonalPrism]":                    "has 8 faces",
		"Tile[Without[Polar[7], 1]]":              "the belt of zone 1 has 10 faces",
		"Tile[Polar[5, pitch=0]]":                 "it has 10 sides",
		"Tile[dodecahedron]":                      "not a whole zonohedron",
		"Dissect[Cut[Z[cube]]]":                   "not a whole zonohedron",
		"Dissect[GC[cube, 2, 0, sphere=false]]":   "not a whole zonohedron",
		"Dissect[Dissect[Z[cube]]]":               "several pieces",
		"Dual[Tile[cube]]":                        "several pieces",
		"Dissect[Z[cube], only={5}]":              "no such zone",
		`Dissect[Z[cube], flips="1 2"]`:           "3 or 4 zones",
		`Dissect[Z[cube], flips="1 2 3 x"]`:       `"x" in the flip`,
		"Dissect[Random[400]]":                    "10,586,800 pieces are too many",
		"Dissect[Z[cube], repeat=5000]":           "500,000,000,000 pieces are too many",
		"Tile[TruncatedOctahedron, shells=99]":    "3,940,399 pieces are too many",
		"Cut[Tile[cube], offset=1.5, whole=true]": "no whole piece",
	} {
		_, err := recipe.Build(t.Context(), text)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
		if _, isLimit := errors.AsType[*poly.LimitError](err); isLimit != strings.Contains(want, "too many") {
			t.Errorf("%s: a limit: %v", text, isLimit)
		}
	}
}

func TestCutKeepsPiecesApart(t *testing.T) {
	polytest.Check(t, func(t *rapid.T) {
		solid := rapid.SampledFrom([]string{"Z[icosahedron]", "TruncatedOctahedron", "Z[Random[5]]"}).Draw(t, "solid")
		plane := fmt.Sprintf("normal={%d, %d, 1}, offset=%g", rapid.IntRange(-1, 1).Draw(t, "x"), rapid.IntRange(-1, 1).Draw(t, "y"), float64(rapid.IntRange(-1, 1).Draw(t, "offset"))/4)
		var cuts [2]*recipe.Result
		for i, text := range []string{solid, "Dissect[" + solid + "]"} {
			var err error
			cuts[i], err = recipe.Build(t.Context(), "Cut["+text+", "+plane+"]")
			if err != nil {
				t.Fatal(err)
			}
			polytest.Valid(t, cuts[i].Mesh, poly.Convex)
		}
		polytest.Near(t, "volume", cuts[1].Mesh.Volume(), cuts[0].Mesh.Volume(), 1e-9)
		polytest.Near(t, "section", cuts[1].Section.Area, cuts[0].Section.Area, 1e-9)
	})
	for text, want := range map[string]int{
		"Cut[Tile[cube]]": 6, "Cut[Tile[cube], whole=true]": 1, "Cut[Dissect[cube, repeat=2]]": 4, "Cut[Tile[cube], cap=false]": 6,
		"Cut[Dissect[Hypercube[2], repeat=3], normal={1, 0, 0}]": 6, "Cut[Dissect[{{0, 0, 1}}, repeat=5]]": 3,
	} {
		if m := built(t, text, poly.Flat|poly.Oriented).Mesh; m.NumPieces() != want || m.Pieces == nil {
			t.Errorf("%s has %d pieces, want %d", text, m.NumPieces(), want)
		}
	}
}

func TestKindsLieApartOnTheGround(t *testing.T) {
	m := built(t, "Dissect[Z[dodecahedron], kinds=true]", poly.Convex).Mesh
	polytest.Near(t, "volume", m.Volume(), 0.8606630+0.7698004+0.6227816+0.3849002+0.2378814, 1e-7)
	for p := range m.NumPieces() {
		piece, grounded := m.Piece(p), 0
		for _, v := range piece.Positions {
			if v.Z == 0 {
				grounded++
			}
		}
		box := piece.Bounds()
		if grounded != 4 || box.Min.Z != 0 {
			t.Errorf("piece %d has %d vertices on the ground, and its lowest at %g", p, grounded, box.Min.Z)
		}
		for q := range p {
			other := m.Piece(q).Bounds()
			apart, reach := r3.Sub(box.Center(), other.Center()), r3.Add(box.Size(), other.Size())
			if math.Abs(apart.X) <= reach.X/2 && math.Abs(apart.Y) <= reach.Y/2 {
				t.Errorf("pieces %d and %d overlap", q, p)
			}
		}
	}
	for text, want := range map[string]int{"Dissect[Polar[5, pitch=0], repeat=3, kinds=true]": 2, "Dissect[{{1, 2, 3}}, repeat=3, kinds=true]": 1} {
		if m := built(t, text, poly.Flat).Mesh; m.NumPieces() != want || m.Bounds().Size().Z != 0 {
			t.Errorf("%s has %d pieces in %v", text, m.NumPieces(), m.Bounds())
		}
	}
}

func TestExportedPiecesReadBackApart(t *testing.T) {
	// More faces than the writer takes in one block.
	m := built(t, "Dissect[Random[18]]", poly.Convex).Mesh
	for _, triangulate := range []bool{false, true} {
		var file bytes.Buffer
		if err := format.WriteOBJ(t.Context(), &file, m, format.WriteOptions{Triangulate: triangulate}); err != nil {
			t.Fatal(err)
		}
		objects := strings.Split(file.String(), "\no ")[1:]
		for p, object := range objects {
			if faces := strings.Count(object, "\nf "); !strings.HasPrefix(object, fmt.Sprintf("piece_%d\n", p+1)) || faces != map[bool]int{false: 6, true: 12}[triangulate] {
				t.Fatalf("object %d is %q", p, object)
			}
		}
		content, err := format.Read(t.Context(), "pieces.obj", file.Bytes(), format.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		polytest.Valid(t, content.Mesh, poly.Solid)
		polytest.Near(t, "volume", content.Mesh.Volume(), m.Volume(), 1e-12)
		if len(objects) != 816 || content.Mesh.Euler() != 2*816 {
			t.Errorf("%d objects, with the Euler number %d", len(objects), content.Mesh.Euler())
		}
	}
}
