package unfold

import (
	"iter"
	"math"

	"zonoscope/poly/internal/grid"

	"gonum.org/v1/gonum/spatial/r2"
)

// A shape is a convex polygon that takes up paper: a face, a part of one, or a tab.
type shape struct {
	outline []r2.Vec
	// seen is the last search that met it.
	seen int
}

// placed finds the shapes near a polygon. Each piece of the net has a layer of cells of its own.
type placed struct {
	spacing  float64
	shapes   []shape
	filed    *grid.Grid
	shapeOf  []int32 // for each entry of the grid
	searches int
}

func (g *placed) add(piece int32, s shape) {
	index := int32(len(g.shapes))
	g.shapes = append(g.shapes, s)
	for c := range g.cells(piece, s.outline) {
		g.filed.Add(c)
		g.shapeOf = append(g.shapeOf, index)
	}
}

// appendNear appends, once each, the shapes that share a cell with a convex polygon.
func (g *placed) appendNear(dst []int32, piece int32, outline []r2.Vec) []int32 {
	g.searches++
	for c := range g.cells(piece, outline) {
		for entry := range g.filed.In(c) {
			index := g.shapeOf[entry]
			if s := &g.shapes[index]; s.seen != g.searches {
				s.seen = g.searches
				dst = append(dst, index)
			}
		}
	}
	return dst
}

// cells yields those that a convex polygon meets, row by row, so a long thin one that lies askew meets few.
func (g *placed) cells(piece int32, outline []r2.Vec) iter.Seq[grid.Cell] {
	index := func(x float64) int32 { return int32(math.Floor(x / g.spacing)) }
	return func(yield func(grid.Cell) bool) {
		bottom, top := outline[0].Y, outline[0].Y
		for _, p := range outline {
			bottom, top = min(bottom, p.Y), max(top, p.Y)
		}
		for y := index(bottom); y <= index(top); y++ {
			left, right := reachBetween(outline, float64(y)*g.spacing, float64(y+1)*g.spacing)
			for x := index(left); left <= right && x <= index(right); x++ {
				if !yield(grid.Cell{X: x, Y: y, Z: piece}) {
					return
				}
			}
		}
	}
}

// reachBetween returns the least and the greatest x of a polygon between two heights.
func reachBetween(outline []r2.Vec, bottom, top float64) (left, right float64) {
	left, right = math.Inf(1), math.Inf(-1)
	a := outline[len(outline)-1]
	for _, b := range outline {
		if bottom <= b.Y && b.Y <= top {
			left, right = min(left, b.X), max(right, b.X)
		}
		for _, y := range [2]float64{bottom, top} {
			if (a.Y < y) != (b.Y < y) {
				x := a.X + (b.X-a.X)*(y-a.Y)/(b.Y-a.Y)
				left, right = min(left, x), max(right, x)
			}
		}
		a = b
	}
	return left, right
}
