package grid

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
)

func TestNearFindsWhatASearchOfAllPointsFinds(t *testing.T) {
	const width, reach = 0.25, 0.1
	// The second cloud lies across the place where the cells' numbers wrap round.
	for _, shift := range []float64{0, width * (1 << 31)} {
		random, g := rand.New(rand.NewPCG(1, 2)), New(width, 0)
		points := make([]r3.Vec, 1000)
		for i := range points {
			points[i] = r3.Vec{X: shift + random.Float64() - 0.5, Y: random.Float64() - 0.5, Z: random.Float64() - 0.5}
			g.Add(g.CellOf(points[i]))
		}
		for i, p := range points {
			near := slices.Collect(g.Near(p, reach))
			for j, q := range points {
				if r3.Norm(r3.Sub(p, q)) <= reach && !slices.Contains(near, int32(j)) {
					t.Fatalf("point %d is not found near point %d", j, i)
				}
			}
			if len(near) > len(points)/3 {
				t.Fatalf("%d points are near point %d", len(near), i)
			}
		}
	}
}

func TestACellYieldsItsOwnEntriesNewestFirst(t *testing.T) {
	g := New(1, 0)
	for item := range int32(300) {
		g.Add(Cell{item % 100, -(item % 100), 0})
	}
	for x := range int32(100) {
		if got := slices.Collect(g.In(Cell{x, -x, 0})); !slices.Equal(got, []int32{x + 200, x + 100, x}) {
			t.Errorf("cell %d holds %v", x, got)
		}
	}
}
