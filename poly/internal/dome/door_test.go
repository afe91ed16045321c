package dome_test

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/dome"
)

// The corners of a U are not in the order of their bearings from any point.
func TestAConcaveFloorKeepsTheOrderOfItsStruts(t *testing.T) {
	floor := []r3.Vec{{}, {X: 3}, {X: 3, Y: 3}, {X: 2, Y: 3}, {X: 2, Y: 1}, {X: 1, Y: 1}, {X: 1, Y: 3}, {Y: 3}}
	walls, n := &poly.Mesh{Positions: slices.Clone(floor), Offsets: []int32{0}}, int32(len(floor))
	for i := range n {
		walls.Positions = append(walls.Positions, r3.Add(floor[i], r3.Vec{Z: 2}))
		walls.Corners = append(walls.Corners, i, (i+1)%n, n+(i+1)%n, n+i)
		walls.Offsets = append(walls.Offsets, 4*(i+1))
	}
	rim := dome.NewGround(walls, r3.Vec{Z: 1}).Rim()
	first := max(0, slices.Index(rim, floor[0]))
	if !slices.Equal(slices.Concat(rim[first:], rim[:first]), floor) {
		t.Errorf("the rim is %v", rim)
	}
}
