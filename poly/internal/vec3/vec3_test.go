package vec3

import (
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
)

func TestAreaVectorAndMeanOfAnL(t *testing.T) {
	// Three unit squares, anticlockwise from above.
	outline := []r3.Vec{{X: 2, Z: 6}, {X: 2, Y: 1, Z: 6}, {X: 1, Y: 1, Z: 6}, {X: 1, Y: 2, Z: 6}, {Y: 2, Z: 6}, {Z: 6}}
	if got := AreaVector(outline); got != (r3.Vec{Z: 3}) {
		t.Errorf("the area vector is %v", got)
	}
	if got := Mean(outline); r3.Norm(r3.Sub(got, r3.Vec{X: 1, Y: 1, Z: 6})) > 1e-14 {
		t.Errorf("the mean is %v", got)
	}
}
