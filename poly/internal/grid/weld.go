package grid

import (
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
)

// Firsts gives each chosen point an earlier one that is within gap of it and is
// its own first, or else itself. The gap must be at least 1e-15 of any coordinate.
func Firsts(points []r3.Vec, gap float64, chosen func(i int) bool) []int32 {
	// Sixteen gaps keep most searches to one cell. The least width keeps its inverse finite.
	const gapsPerCell, leastWidth = 16, 1e-299
	g, firsts := New(max(gapsPerCell*gap, leastWidth), 0), indices.Sequence(len(points))
	var filed []int32
	for i, p := range points {
		if !chosen(i) {
			continue
		}
		for entry := range g.Near(p, gap) {
			if poly.Length(r3.Sub(p, points[filed[entry]])) <= gap {
				firsts[i] = filed[entry]
				break
			}
		}
		if firsts[i] == int32(i) {
			g.Add(g.CellOf(p))
			filed = append(filed, int32(i))
		}
	}
	return firsts
}
