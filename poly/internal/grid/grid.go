// Package grid finds things by their place. Space is cut into cubes, and only
// those that hold something take memory. Any number of goroutines may search at once.
package grid

import (
	"iter"
	"math"
	"math/bits"

	"gonum.org/v1/gonum/spatial/r3"
)

// Cell is a cube, by its number along each axis.
type Cell struct{ X, Y, Z int32 }

// Grid files entries by cell. They count from 0 in the order in which they came, so a caller
// keeps what it knows of them in a slice, and fetches that without first waiting for the grid's memory.
type Grid struct {
	cellsPerUnit float64
	cells        []Cell // of each entry
	// Cells are hashed to chains of entries, which lead from heads by older to 0. Both count from 1.
	heads, older []int32
}

// New returns a grid of cubes that wide. It holds capacity entries before it has to grow.
func New(width float64, capacity int) *Grid {
	return &Grid{
		cellsPerUnit: 1 / width, cells: make([]Cell, 0, capacity),
		heads: make([]int32, 1<<bits.Len(uint(capacity))), older: make([]int32, 0, capacity),
	}
}

// CellOf returns the cell that holds a point. The numbers wrap round, so cells
// that are 2³² apart are one: a search may give too much, but never too little.
func (g *Grid) CellOf(p r3.Vec) Cell { return Cell{g.index(p.X), g.index(p.Y), g.index(p.Z)} }

func (g *Grid) index(x float64) int32 {
	// The odd offset keeps zero and other round coordinates, where many points lie, off the walls.
	const offset = 0.41
	return int32(int64(math.Floor(x*g.cellsPerUnit + offset)))
}

// head hashes by large odd factors, which carry every bit of the cell into the upper half.
func (g *Grid) head(c Cell) *int32 {
	hash := (uint64(uint32(c.X))*0x9e3779b97f4a7c15 ^ uint64(uint32(c.Y))*0xc2b2ae3d27d4eb4f ^ uint64(uint32(c.Z))*0x165667b19e3779f9) * 0xff51afd7ed558ccd
	return &g.heads[hash>>32&uint64(len(g.heads)-1)]
}

// Add files the next entry in a cell.
func (g *Grid) Add(c Cell) {
	g.cells = append(g.cells, c)
	if len(g.cells) > len(g.heads) {
		g.heads, g.older = make([]int32, 2*len(g.heads)), g.older[:0]
	}
	for _, c := range g.cells[len(g.older):] {
		head := g.head(c)
		g.older = append(g.older, *head)
		*head = int32(len(g.older))
	}
}

// In yields the entries of a cell, the newest first.
func (g *Grid) In(c Cell) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i := *g.head(c) - 1; i >= 0; i = g.older[i] - 1 {
			if g.cells[i] == c && !yield(i) {
				return
			}
		}
	}
}

// Near yields the entries of every cell that comes within reach of a point, and a few others or the
// same again: the caller measures each. With cells much wider than the reach, most searches look in one.
func (g *Grid) Near(p r3.Vec, reach float64) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		corner := r3.Vec{X: reach, Y: reach, Z: reach}
		low, high := g.CellOf(r3.Sub(p, corner)), g.CellOf(r3.Add(p, corner))
		for x := range high.X - low.X + 1 {
			for y := range high.Y - low.Y + 1 {
				for z := range high.Z - low.Z + 1 {
					for i := *g.head(Cell{low.X + x, low.Y + y, low.Z + z}) - 1; i >= 0; i = g.older[i] - 1 {
						if !yield(i) {
							return
						}
					}
				}
			}
		}
	}
}
