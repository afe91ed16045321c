package recipe_test

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/recipe"
	"zonoscope/poly/reshape"
)

func conwayOf(seed, operators string) string { return fmt.Sprintf("Conway[%s, %q]", seed, operators) }

func TestConwayKnownForms(t *testing.T) {
	data, err := os.ReadFile(polytest.Data(t, "goldberg.csv"))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(string(data))).ReadAll()
	rows = slices.DeleteFunc(rows, func(row []string) bool { return !strings.Contains(row[0], "Conway") })
	if err != nil || len(rows) != 19 {
		t.Fatalf("%d rows; %v", len(rows), err)
	}
	for _, row := range rows {
		m := built(t, row[0], poly.Convex).Mesh
		vertices, _ := strconv.Atoi(row[1])
		faces, _ := strconv.Atoi(row[2])
		volume, _ := strconv.ParseFloat(row[3], 64)
		polytest.Counts(t, m, vertices, vertices+faces-2, faces)
		polytest.Near(t, row[0], m.Volume(), volume, 1e-8)
	}
}

// sameMap reports whether two connected, closed meshes have their faces joined alike, and in the same hand.
func sameMap(a, b *poly.Mesh) bool {
	if len(a.Corners) != len(b.Corners) {
		return false
	}
	twinsA, twinsB, facesA, facesB := a.Twins(), b.Twins(), a.CornerFaces(), b.CornerFaces()
	var images map[int32]int32
	var match func(p, q int32) bool
	match = func(p, q int32) bool {
		if image, seen := images[p]; seen {
			return image == q
		}
		images[p] = q
		return match(a.Next(int(facesA[p]), p), b.Next(int(facesB[q]), q)) && match(twinsA[p], twinsB[q])
	}
	for q := range int32(len(b.Corners)) {
		images = map[int32]int32{}
		if match(0, q) {
			return true
		}
	}
	return false
}

func TestConwayCountsAndIdentities(t *testing.T) {
	// Each row gives the new vertices and faces as multiples of the old V, E and F, and the factor of the edges.
	const letters = "daktjeobmgspcwnzur"
	rules := [][7]int{
		{0, 0, 1, 1, 0, 0, 1}, {0, 1, 0, 1, 0, 1, 2}, {1, 0, 1, 0, 2, 0, 3}, {0, 2, 0, 1, 0, 1, 3}, {1, 0, 1, 0, 1, 0, 2}, {0, 2, 0, 1, 1, 1, 4},
		{1, 1, 1, 0, 2, 0, 4}, {0, 4, 0, 1, 1, 1, 6}, {1, 1, 1, 0, 4, 0, 6}, {1, 2, 1, 0, 2, 0, 5}, {0, 2, 0, 1, 2, 1, 5}, {1, 2, 0, 0, 2, 1, 5},
		{1, 2, 0, 0, 1, 1, 4}, {1, 4, 0, 0, 2, 1, 7}, {1, 0, 1, 0, 2, 0, 3}, {0, 2, 0, 1, 0, 1, 3}, {1, 1, 0, 0, 2, 1, 4}, {1, 0, 0, 0, 0, 1, 1},
	}
	identities := [][2]string{
		{"dd", ""}, {"rr", ""}, {"a", "ad"}, {"j", "da"}, {"e", "aa"}, {"o", "de"}, {"b", "ta"}, {"m", "kj"}, {"s", "dg"},
		{"t", "dkd"}, {"n", "kd"}, {"z", "dk"}, {"c", "dud"}, {"gd", "rgr"}, {"dp", "pd"}, {"t4", "dk4d"},
	}
	var seeds []*poly.Mesh
	for _, text := range []string{"tetrahedron", "Pyramid[5]", "Prism[3]", "Torus[5, 4]", "Torus[4, 3, shape=triangle]"} {
		seeds = append(seeds, built(t, text, poly.Solid).Mesh)
	}
	polytest.Check(t, func(r *rapid.T) {
		apply := func(m *poly.Mesh, operators ...string) *poly.Mesh {
			for _, word := range slices.Backward(operators) {
				made, err := reshape.Conway(t.Context(), m, word)
				if err != nil {
					r.Fatalf("%s: %v", word, err)
				}
				polytest.Valid(r, made, poly.Solid)
				m = made
			}
			return m
		}
		seed := seeds[rapid.IntRange(0, len(seeds)-1).Draw(r, "seed")]
		i := rapid.IntRange(0, len(letters)-1).Draw(r, "operator")
		v, e, f, k := len(seed.Positions), len(seed.Corners)/2, seed.NumFaces(), rules[i]
		m := apply(seed, letters[i:i+1])
		polytest.Counts(r, m, k[0]*v+k[1]*e+k[2]*f, k[6]*e, k[3]*v+k[4]*e+k[5]*f)
		pair := rapid.SampledFrom(identities).Draw(r, "identity")
		// One side goes a letter at a time, so that nothing in it cancels unbuilt.
		single := strings.Split(pair[0], "")
		if strings.Contains(pair[0], "4") {
			single = pair[:1]
		}
		if !sameMap(apply(m, single...), apply(m, pair[1])) {
			r.Fatalf("%s is not %s", pair[0], pair[1])
		}
	})
}

func TestConwayAgreesWithOtherSteps(t *testing.T) {
	for _, c := range [][3]string{
		{"dodecahedron", "c", "Dual[GC[icosahedron, 2, 0]]"}, {"cube", "w", "Dual[GC[octahedron, 2, 1]]"}, {"cube", "rwr", "Dual[GC[octahedron, 1, 2]]"},
		{"cube", "o", "GC[cube, 2, 0]"}, {"cube", "p", "GC[cube, 2, 1]"}, {"icosahedron", "u", "GC[icosahedron, 2, 0]"},
		{"Torus[5, 4]", "p", "GC[Torus[5, 4], 2, 1]"}, {"Torus[5, 4]", "o", "GC[Torus[5, 4], 2, 0]"},
		{"Torus[5, 4]", "t", "Truncate[Torus[5, 4]]"}, {"Pyramid[5]", "ak", "Ambo[Kis[Pyramid[5]]]"}, {"Pyramid[4]", "k4", "octahedron"},
	} {
		if !sameMap(built(t, conwayOf(c[0], c[1]), poly.Solid).Mesh, built(t, c[2], poly.Oriented).Mesh) {
			t.Errorf("%s of %s is not %s", c[1], c[0], c[2])
		}
	}
	if sameMap(built(t, conwayOf("cube", "g"), poly.Convex).Mesh, built(t, conwayOf("cube", "rg"), poly.Convex).Mesh) {
		t.Error("r keeps the hand")
	}
}

func TestConwayKeepsConvexSolidsConvexAndSymmetric(t *testing.T) {
	for _, c := range [][3]string{
		{"dodecahedron", "dk5a", "Ih"}, {"cube", "ggg", "O"}, {"tetrahedron", "sss", "I"}, {"cube", "ww", "O"}, {"cube", "cc", "Oh"},
		{"cube", "pp", "O"}, {"cube", "tktk", "Oh"}, {"cube", "eee", "Oh"}, {"dodecahedron", "gtka", "I"}, {"Prism[30]", "t", "D30h"},
		{"Prism[5]", "rs", "D5"}, {"Z[Random[6]]", "b", "Ci"}, {"Scale[cube, 1e-9]", "g", "O"}, {"GC[cube, 3, 0]", "a", "Oh"},
	} {
		seed, result := built(t, c[0], poly.Sphere).Mesh, built(t, conwayOf(c[0], c[1]), poly.Convex)
		group, err := result.PointGroup(t.Context())
		if err != nil || group.Name != c[2] || len(result.Notices) > 0 {
			t.Errorf("%q: %v, %v, %q", c, group, err, result.Notices)
		}
		if share := result.Mesh.Volume() / seed.Volume(); share < 0.8 || share > 8.2 { // a tetrahedron fills 1/8.16 of its sphere
			t.Errorf("%q has %g times the volume of its seed", c, share)
		}
	}
	built(t, `Z[Conway[cube, "g"]]`, poly.Convex)
}

func TestConwayKeepsATorusRound(t *testing.T) {
	for _, operators := range []string{"ggg", "ss", "ww", "cc", "pp", "tktk", "eee", "dadadada"} {
		m := built(t, conwayOf("Torus[12, 8, tube=0.4]", operators), poly.Solid).Mesh
		fromRing := func(p r3.Vec) r3.Vec { return r3.Sub(p, poly.Unit(r3.Vec{X: p.X, Y: p.Y})) }
		for f := range m.NumFaces() {
			p := m.Positions[m.Face(f)[0]]
			if math.Abs(vec3.Distance(fromRing(p), r3.Vec{})-0.4) > 0.04 || r3.Dot(m.Normal(f), poly.Unit(fromRing(m.Center(f)))) < 0.9 {
				t.Fatalf("%s: face %d leaves the tube at %v", operators, f, p)
			}
		}
	}
}

func TestConwayKeepsAValleyOpen(t *testing.T) {
	comb := specimen.Comb()
	for _, operators := range []string{"gg", "oo", "uu"} {
		m, err := reshape.Conway(t.Context(), comb, operators)
		if err != nil {
			t.Fatal(err)
		}
		polytest.Valid(t, m, poly.Sphere)
		polytest.Near(t, operators, m.Volume(), comb.Volume(), 0.5)
	}
}

func TestConwayFaults(t *testing.T) {
	for _, c := range []struct{ text, at, says string }{
		{`Conway[cube, "dkxa"]`, `xa"]`, `unknown operator "x"`},
		{`Conway[File["é"".off"], "k5 é"]`, `é"]`, `unknown operator "é"`},
		{`Conway[cube, "d""k"]`, `""k"]`, "unknown operator"},
		{`Conway[cube, "dk5aD"]`, `D"]`, "Conway[dodecahedron"},
		{`Conway[cube, "a3"]`, `3"]`, "takes no number"},
		{`Conway[cube, "k2"]`, `2"]`, "at least 3"},
		{`Conway[Grid[3, 3], "a"]`, "Conway", "open"},
		{`Conway[Moebius[8], "a"]`, "Conway", "open"},
		{`Conway[Dihedron[5], "a"]`, "Conway", "only 2 edges"},
		{`Conway[cube, "gggggggggggggggg"]`, "Conway", "732,421,875,000 faces"},
		{`Kis[Conway[cube, "ggggggggg"]]`, "Kis", "46,875,000 faces"},
		{`Conway[cube, "gggggggggk4a"]`, "Conway", "faces asked for"},
	} {
		_, err := recipe.Build(t.Context(), c.text)
		fault, ok := errors.AsType[*recipe.Error](err)
		if !ok || !strings.HasPrefix(c.text[fault.Offset:], c.at) || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%s: %#v: %v", c.text, fault, err)
		}
	}
	cube := built(t, "cube", poly.Convex).Mesh
	for operators, notices := range map[string]int{"": 0, "dd": 0, "t5": 1, "k3k3": 1} {
		result := built(t, conwayOf("cube", operators), poly.Convex)
		if !slices.Equal(result.Mesh.Positions, cube.Positions) || len(result.Notices) != notices {
			t.Errorf("%q changes the cube, or says %q", operators, result.Notices)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := reshape.Conway(ctx, cube, "ggg"); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled build gives %v", err)
	}
}
