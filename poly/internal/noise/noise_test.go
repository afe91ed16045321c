package noise_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/noise"
	"zonoscope/poly/internal/recipetest"
	"zonoscope/poly/recipe"
)

// Many of these have lengths that are truly close, or faces that are truly bent, but only just.
func TestExactModelsShowNoRounding(t *testing.T) {
	texts := []string{
		"Geodesic[4, 0]", "Geodesic[7, 0]", "Geodesic[16, 0]", "Geodesic[9, 4]", "Geodesic[60, 0]", "Goldberg[3, 1]", "Goldberg[12, 0]",
		"GC[icosahedron, 3, 0, method=gnomonic]", "GC[icosahedron, 3, 0, method=kruschke]", "GC[icosahedron, 8, 0, method=greatcircle]",
		"GC[cube, 2, 1]", "GC[cube, 6, 0, k=bent]", "GC[cube, 40, 0]", "Dome[Geodesic[5, 0], share=5/8]", "Dome[Geodesic[3, 0], share=3/8]",
		"Z[Polar[40]]", "Z[Polar[5, pitch=89]]", "Z[Polar[9, pitch=1]]", "Z[Random[12]]", "Z[Z[Z[cube]]]", "Prism[500]", "Antiprism[90]",
		"Truncate[cube, depth=0.49]", "Truncate[cube, depth=0.001]", "Kis[cube, height=0.01]", "Cut[Goldberg[4, 0], offset=0.1]",
		"Z[{{1, 0, 0}, {0, 1.01, 0}, {0, 0, 1.02}}]",
	}
	for _, op := range recipe.Ops() {
		// Canonical and Relax stop near their goal, which is a kind of rounding.
		if !op.ReadsFile && op.Name != "Canonical" && op.Name != "Relax" {
			texts = append(texts, op.Example)
		}
	}
	for _, text := range texts {
		m := recipetest.Mesh(t, text, poly.Surface)
		size := poly.Length(m.Bounds().Size()) / 2
		if seen := noise.OfMesh(m, 0, 0); seen > 1e-11*size {
			t.Errorf("%s seems rounded by %.2g of its size", text, seen/size)
		}
		if seen := noise.OfStar(poly.NewStar(m.Positions...), 0); seen > 1e-11 {
			t.Errorf("the vertices of %s seem rounded by %.2g", text, seen)
		}
	}
}

func rounded(m *poly.Mesh, step float64) *poly.Mesh {
	turn := r3.NewRotation(1, r3.Vec{X: 1, Y: 2, Z: 3})
	out := *m
	out.Positions = slices.Clone(m.Positions)
	for v, p := range m.Positions {
		out.Positions[v] = turn.Rotate(r3.Scale(step, r3.Vec{X: math.Round(p.X / step), Y: math.Round(p.Y / step), Z: math.Round(p.Z / step)}))
	}
	return &out
}

// By luck a regular solid may be bent far less than its last decimal.
func TestRoundingIsSeenAfterATurn(t *testing.T) {
	for text, coarsest := range map[string]int{
		"icosahedron": 4, "dodecahedron": 4, "Prism[5]": 4, "SnubCube": 4, "Z[Polar[9]]": 4, "Z[Random[6]]": 5, "Goldberg[2, 1]": 5, "Goldberg[6, 0]": 6,
		"Dome[Geodesic[2, 0]]": 4, "Dome[Geodesic[4, 0]]": 5, "Geodesic[10, 0]": 6, "Geodesic[30, 0]": 8,
		"Cut[Truncate[Z[Random[3]]], normal={1, 2, 3}]": 6,
	} {
		m := recipetest.Mesh(t, text, poly.Surface)
		for decimals := coarsest; decimals <= 10; decimals++ {
			step := math.Pow10(-decimals)
			if seen := noise.OfMesh(rounded(m, step), 0, 0); seen < step/50 || seen > 2*step {
				t.Errorf("%s at %d decimals: %.2g of the last", text, decimals, seen/step)
			}
		}
	}
}
