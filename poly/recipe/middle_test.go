package recipe_test

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"

	"zonoscope/poly/internal/recipetest"
)

func TestMiddleIsAPenrosePatch(t *testing.T) {
	// The corners round a vertex, in rising order and in units of 36°, of de Bruijn's vertex figures.
	figures := []string{"[1 1 1 1 2 2 2]", "[1 1 2 2 2 2]", "[1 1 2 3 3]", "[2 2 2 2 2]", "[2 2 2 4]", "[2 4 4]", "[3 3 4]"}
	for seed := 1; seed <= 4; seed++ {
		m := recipetest.Mesh(t, fmt.Sprintf("Dissect[Polar[5, pitch=0], repeat=20, seed=%d, middle=true]", seed), 0)
		type spot [2]int
		corners, edges, thick := map[spot][]int{}, map[spot]bool{}, 0
		at := func(x, y float64) spot { return spot{int(math.Round(x * 1e4)), int(math.Round(y * 1e4))} }
		for f := range m.NumFaces() {
			for k, v := range m.Face(f) {
				p, q := m.Positions[v], m.Positions[m.Face(f)[(k+1)%4]]
				angle := int(math.Round(m.CornerAngle(f, k) * 5 / math.Pi))
				corners[at(p.X, p.Y)] = append(corners[at(p.X, p.Y)], angle)
				edges[at(p.X+q.X, p.Y+q.Y)] = true
				if k == 0 && (angle == 2 || angle == 3) {
					thick++
				}
			}
		}
		if euler := len(corners) - len(edges) + m.NumFaces(); euler != 1 {
			t.Errorf("seed %d: Euler's number is %d, not that of a disk", seed, euler)
		}
		if ratio := float64(thick) / float64(m.NumFaces()-thick); math.Abs(ratio-math.Phi) > 0.05 {
			t.Errorf("seed %d: thick to thin is %g", seed, ratio)
		}
		seen := map[string]bool{}
		for _, angles := range corners {
			sum := 0
			for _, a := range angles {
				sum += a
			}
			if sum == 10 {
				seen[fmt.Sprint(slices.Sorted(slices.Values(angles)))] = true
			}
		}
		if got := slices.Sorted(maps.Keys(seen)); !slices.Equal(got, figures) {
			t.Errorf("seed %d: the vertex figures are %v, want %v", seed, got, figures)
		}
	}
}

func TestMiddleInSpaceIsWhereTheGridsCross(t *testing.T) {
	// Three grids cross everywhere, and so a cube loses nothing.
	if n := recipetest.Mesh(t, "Dissect[cube, repeat=3, middle=true]", 0).NumPieces(); n != 27 {
		t.Errorf("the cube has %d pieces, want 27", n)
	}
	// In the tiling of Ammann and Kramer φ times as many pieces are long as are flat. In the whole solid they are as many.
	m := recipetest.Mesh(t, "Dissect[Z[icosahedron], repeat=10, middle=true]", 0)
	long := 0
	for p := range m.NumPieces() {
		if m.Piece(p).Volume() > 0.6 {
			long++
		}
	}
	if ratio := float64(long) / float64(m.NumPieces()-long); math.Abs(ratio-math.Phi) > 0.1 {
		t.Errorf("long to flat is %g", ratio)
	}
}
