package pieces

import (
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/zono"
)

// Most tests of this package go through recipes, in poly/recipe.
func TestMirroredAndScaledPiecesFaceOutward(t *testing.T) {
	// Each three of these vectors span a volume of 1.
	z, err := zono.Build(t.Context(), poly.NewStar(r3.Vec{X: 1}, r3.Vec{Y: 1}, r3.Vec{Z: 1}, r3.Vec{X: 1, Y: 1, Z: 1}), 0)
	if err != nil {
		t.Fatal(err)
	}
	view := View{Gap: 0.5, Turn: r3.NewMat([]float64{0, 2, 0, 2, 0, 0, 0, 0, 2})}
	d, err := Dissect(t.Context(), z, Options{Repeat: 1, IDs: []int{1, 2, 3, 4}})
	if err != nil {
		t.Fatal(err)
	}
	shown, _ := d.Visible(t.Context(), view, nil)
	dissected, err := d.Mesh(t.Context(), view, shown)
	if err != nil {
		t.Fatal(err)
	}
	polytest.Valid(t, dissected, poly.Convex)
	polytest.Near(t, "the dissection's volume", dissected.Volume(), 4*8, 1e-12)

	tiled, err := Tile(t.Context(), z, 1, view)
	if err != nil {
		t.Fatal(err)
	}
	polytest.Valid(t, tiled, poly.Convex)
	polytest.Near(t, "the tiling's volume", tiled.Volume(), 13*4*8, 1e-12)
}
