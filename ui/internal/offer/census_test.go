package offer

import (
	"fmt"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/recipe"
)

func meshOf(t *testing.T, text string) *poly.Mesh {
	t.Helper()
	result, err := build(text)
	if err != nil {
		t.Fatal(text, err)
	}
	if err := result.Mesh.Validate(poly.Surface); err != nil {
		t.Fatal(text, err)
	}
	return result.Mesh
}

func TestCensusCountsWhatIsBuilt(t *testing.T) {
	for _, base := range []string{"icosahedron", "tetrahedron", "cube", "dodecahedron", "Goldberg[1, 1]", "Torus[6, 4]", "Dihedron[3]", "Dihedron[4]"} {
		mesh := meshOf(t, base)
		for _, z := range []gc.Operator{{A: 4}, {A: 2, B: 2}, {A: 2, B: 3}} {
			z.Lattice = gc.LatticeOf(mesh)
			for dual, form := range map[bool]string{false: "GC[%s, %d, %d]", true: "Dual[GC[%s, %d, %d]]"} {
				text, census := fmt.Sprintf(form, base, z.A, z.B), CensusOf(mesh, dual)
				made := meshOf(t, text)
				for _, n := range []Number{{made.NumFaces(), Faces}, {len(made.Positions), Vertices}} {
					if found, note := census.Find(n); note != "" || !slices.Contains(found, z) {
						t.Errorf("%s has %v, which finds %v %s", text, n, found, note)
					}
				}
			}
		}
	}
	for _, base := range []string{"cuboctahedron", "Grid[2, 2]"} {
		if census := CensusOf(meshOf(t, base), false); census.Refusal(Faces) == "" || census.Refusal(Atoms) == "" || census.Refusal(T) != "" {
			t.Errorf("%s has the rules %v", base, census.rules)
		}
	}
}

func TestACageIsFoundFromANumber(t *testing.T) {
	census := CensusOf(meshOf(t, "icosahedron"), true)
	const seven, nearest = "[Δ(2,1) Δ(1,2)]", "Only icosahedral cages are made here, and no (a,b) gives %s. The nearest:"
	for text, want := range map[string]string{
		"7": seven, "T = 7": seven, "c140": seven, "C₁₄₀": seven, "140 atoms": seven, "72 faces": seven, "140 Vertices": seven, "420 subunits": seven,
		"t=49": "[Δ(7,0) Δ(5,3) Δ(3,5)]", "C60": "[Δ(1,1)]", "1,002 faces": "[Δ(10,0)]",
		"C70":     "[Δ(1,1) Δ(2,0)]" + fmt.Sprintf(nearest, "C₇₀"),
		"1 faces": "[Δ(1,0)]" + fmt.Sprintf(nearest, "1 faces"),
	} {
		n, err := ReadNumber(text, T)
		found, note := census.Find(n)
		if got := fmt.Sprint(found) + note; err != nil || got != want {
			t.Errorf("%s finds %s (%v), want %s", text, got, err, want)
		}
	}
	for _, text := range []string{"0", "-7", "7.5", "2,1", "C60 faces", "7 cats", "99999999999999999999"} {
		if n, err := ReadNumber(text, T); err == nil {
			t.Errorf("%s reads as %v", text, n)
		}
	}
	if found, note := census.Find(Number{1 << 30, T}); found != nil || note == "" {
		t.Errorf("a huge T finds %v", found)
	}
	if got := census.Words(gc.Operator{A: 2, B: 1}); got != "T = 7 laevo · C₁₄₀ · 72 faces · 420 subunits" {
		t.Error(got)
	}
}

// Two steps straight out of a five-fold vertex, the next such vertex is on the left, seen from outside.
func TestLaevoTurnsLeft(t *testing.T) {
	m := meshOf(t, "Geodesic[2, 1]")
	next := make([][]int32, len(m.Positions))
	for e := range m.Edges() {
		next[e.A], next[e.B] = append(next[e.A], int32(e.B)), append(next[e.B], int32(e.A))
	}
	start := slices.IndexFunc(next, func(around []int32) bool { return len(around) == 5 })
	first := next[start][0]
	second := slices.MinFunc(next[first], func(v, w int32) int {
		return int(1e6 * r3.Dot(m.Positions[start], r3.Sub(m.Positions[v], m.Positions[w])))
	})
	end := next[second][slices.IndexFunc(next[second], func(v int32) bool { return len(next[v]) == 5 })]
	if left := r3.Cross(m.Positions[first], m.Positions[second]); r3.Dot(left, m.Positions[end]) <= 0 {
		t.Error("(2,1) turns right")
	}
}

func TestShortNamesHaveTheCardOfTheirSubdivision(t *testing.T) {
	cardOf := func(text string) Card {
		steps := document(text).Steps()
		return Card{steps[slices.IndexFunc(steps, func(s edit.Step) bool { return s.Expr.Op.Card == recipe.SubdivisionCard })], steps}
	}
	const options = "2, 1, method=nslerp, k=edges, tweak=true, factor=true]"
	for short, long := range map[string]string{"Geodesic[" + options: "GC[icosahedron, " + options, "Goldberg[" + options: "Dual[GC[icosahedron, " + options + "]"} {
		if !slices.Equal(meshOf(t, short).Positions, meshOf(t, long).Positions) {
			t.Errorf("%s is not %s", short, long)
		}
		var spreads []string
		for _, c := range []Card{cardOf(short), cardOf(long)} {
			spread, err := c.Spreads(t.Context(), c.Base())
			if err != nil || len(spread) == 0 {
				t.Fatal(spread, err)
			}
			spreads = append(spreads, fmt.Sprint(spread))
		}
		if spreads[0] != spreads[1] {
			t.Errorf("%s and %s have the spreads %v", short, long, spreads)
		}
	}
	for text, want := range map[string]string{
		"Goldberg[2, 1, k=2]": "true Geodesic[2, 1, k=2]", "Cut[Geodesic[2, 1]]": "false Cut[Goldberg[2, 1]]",
		"Dual[Geodesic[2, 1]]": "true Geodesic[2, 1]", "Dual[Goldberg[2, 1]]": "false Goldberg[2, 1]",
	} {
		if o := cardOf(text).Dual(); fmt.Sprint(o.Chosen, " ", o.Edit()) != want {
			t.Errorf("the dual of %s is %v %s, want %s", text, o.Chosen, o.Edit(), want)
		}
	}
}
