package gc_test

import (
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/internal/crossing"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/recipetest"
	"zonoscope/poly/internal/specimen"
)

// bipyramid stands on a pentagon, or with two turns on a pentagram.
func bipyramid(turns, height float64) *poly.Mesh {
	points, faces := []r3.Vec{5: {Z: height}, 6: {Z: -height}}, [][]int32{}
	for i := range int32(5) {
		points[i].Y, points[i].X = math.Sincos(turns * float64(i) * 2 * math.Pi / 5)
		faces = append(faces, []int32{i, (i + 1) % 5, 5}, []int32{(i + 1) % 5, i, 6})
	}
	return poly.NewMesh(points, faces)
}

func TestASurfaceThatPassesThroughItselfGetsANotice(t *testing.T) {
	cube, frame := recipetest.Mesh(t, "cube", poly.Convex), recipetest.Mesh(t, "Frame[cube]", poly.Solid)
	for _, c := range []struct {
		base *poly.Mesh
		o    gc.Options
		want string
	}{
		{cube, gc.Options{A: 5, Method: gc.NSlerp, K: new(-20.0)}, "passes through itself; a k nearer"},
		{cube, gc.Options{A: 50, Method: gc.NSlerp, K: new(-20.0)}, "folds"},
		{frame, gc.Options{A: 2, B: 1, Flat: true}, "passes through itself where"},
		{bipyramid(2, 1), gc.Options{A: 3}, "overlap"},
		{bipyramid(2, 1), gc.Options{A: 3, Flat: true}, "as its base does"},
		{bipyramid(2, 1), gc.Options{A: 40, Flat: true}, "as its base does"},
		{bipyramid(1, 1), gc.Options{A: 3, B: 1}, ""},
		{bipyramid(1, 0.1), gc.Options{A: 3, Flat: true}, ""},
		{frame, gc.Options{A: 3, Flat: true}, ""},
		{cube, gc.Options{A: 5, B: 2, Method: gc.NSlerp, K: new(3.0)}, ""},
	} {
		ctx, told := specimen.Listen()
		result, err := gc.Build(ctx, c.base, c.o)
		if err != nil {
			t.Fatal(err)
		}
		polytest.Valid(t, result.Mesh, poly.Oriented)
		if !strings.Contains(*told, c.want) || c.want == "" && *told != "" {
			t.Errorf("%+v: the notices are %q, want %q", c.o, *told, c.want)
		}
	}
}

// The quick tests that spare the search must let no crossing by.
func TestNoCrossingOnAnAwkwardBaseGoesUntold(t *testing.T) {
	for _, text := range []string{"tetrahedron", "Dihedron[4]", "Prism[3]", "Prism[12]", "Z[Random[4]]", "Z[Random[7]]", "Dome[GC[octahedron, 2, 0]]"} {
		base := recipetest.Mesh(t, text, poly.Surface)
		for _, method := range gc.Methods() {
			for _, o := range []gc.Options{{A: 1, B: 1}, {A: 2, B: 1}, {A: 3}, {A: 2, B: 1, Flat: true}} {
				o.Method = method
				ctx, told := specimen.Listen()
				result, err := gc.Build(ctx, base, o)
				if err != nil {
					continue // the method or the operator does not suit the base
				}
				polytest.Valid(t, result.Mesh, poly.Surface)
				crossed, _ := crossing.Faces(ctx, result.Mesh)
				if len(crossed) > 0 && !strings.Contains(*told, "through itself") && !strings.Contains(*told, "overlap") {
					t.Errorf("%s with %+v: %d faces cross, but the notices are %q", text, o, len(crossed), *told)
				}
			}
		}
	}
}
