package measure_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/recipetest"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/measure"
)

// wantConvex also tries the mesh turned, moved, scaled and mirrored, which winds it inward.
func wantConvex(t *testing.T, name string, m *poly.Mesh, want bool) {
	t.Helper()
	polytest.Valid(t, m, poly.Surface)
	turn := r3.NewRotation(1, r3.Vec{X: 1, Y: 2, Z: 3})
	for _, scale := range []float64{1, -1e-150, 1e150} {
		placed := *m
		placed.Positions = vec3.Map(m.Positions, func(p r3.Vec) r3.Vec { return r3.Scale(scale, r3.Add(turn.Rotate(p), r3.Vec{X: 50})) })
		if got, err := measure.Convex(t.Context(), &placed); got != want || err != nil {
			t.Errorf("%s at scale %g: convex is %v (%v)", name, scale, got, err)
		}
	}
}

func TestConvexModels(t *testing.T) {
	for text, want := range map[string]bool{
		"tetrahedron": true, "TruncatedIcosidodecahedron": true, "Z[Random[40]]": true, "Cut[cube]": true,
		"GC[icosahedron, 9, 0]": true, "GC[cube, 4, 0, sphere=false]": true, "Dihedron[5]": true,
		"GC[cube, 3, 0]": false, "Frame[cube]": false, "Dissect[Z[cube]]": false,
		"Cut[cube, cap=false]": false, "Unfold[cube]": false,
	} {
		wantConvex(t, text, recipetest.Mesh(t, text, poly.Surface), want)
	}
}

func TestConvexAgreesWithTheValidator(t *testing.T) {
	for _, base := range []string{"tetrahedron", "cube", "octahedron", "icosahedron"} {
		for _, rest := range []string{"1, 1", "2, 0", "2, 1", "3, 0", "5, 2", "12, 0", "4, 0, method=nslerp, k=3", "2, 1, sphere=false"} {
			text := fmt.Sprintf("GC[%s, %s]", base, rest)
			m := recipetest.Mesh(t, text, poly.Surface)
			wantConvex(t, text, m, m.Validate(poly.Convex) == nil)
		}
	}
}

func TestConvexFigures(t *testing.T) {
	points := []r3.Vec{{}, {X: 2}, {X: 2, Y: 2}, {X: 1, Y: 3}, {Y: 2}}
	wantConvex(t, "a house", poly.NewMesh(points, [][]int32{{0, 1, 2, 4}, {2, 3, 4}}), true)
	points[3].Y = 1.9
	wantConvex(t, "a notched square", poly.NewMesh(points, [][]int32{{0, 1, 2, 3, 4}}), false)
}

func TestASurfaceThatWindsTwiceIsNotConvex(t *testing.T) {
	for turns := 1.0; turns <= 2; turns++ {
		points, faces := []r3.Vec{5: {Z: 1}, 6: {Z: -1}}, [][]int32{}
		for i := range int32(5) {
			points[i].Y, points[i].X = math.Sincos(turns * float64(i) * 2 * math.Pi / 5)
			faces = append(faces, []int32{i, (i + 1) % 5, 5}, []int32{(i + 1) % 5, i, 6})
		}
		wantConvex(t, "a bipyramid", poly.NewMesh(points, faces), turns == 1)
	}
}

func TestRoundingHidesNoHollow(t *testing.T) {
	ball := recipetest.Mesh(t, "GC[icosahedron, 20, 0]", poly.Convex)
	dented := *ball
	dented.Positions = slices.Clone(ball.Positions)
	dented.Positions[1001] = r3.Scale(0.998, ball.Positions[1001])
	wantConvex(t, "a ball with one low vertex", &dented, false)
	for _, waist := range []float64{0, 1} {
		rounded := *ball
		rounded.Precision = 5e-4
		round := func(x float64) float64 { return math.Round(1000*x) / 1000 }
		rounded.Positions = vec3.Map(ball.Positions, func(p r3.Vec) r3.Vec {
			girth := 1 + waist*(p.Z*p.Z-0.7)
			return r3.Vec{X: round(girth * p.X), Y: round(girth * p.Y), Z: round(p.Z)}
		})
		wantConvex(t, "a rounded ball", &rounded, waist == 0)
	}
}
