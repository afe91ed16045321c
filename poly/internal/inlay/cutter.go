package inlay

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// An edge is its two vertices, the lower first.
type edge [2]int32

func edgeOf(a, b int32) edge { return edge{min(a, b), max(a, b)} }

// unsplit marks an edge that has no vertex on it.
const unsplit = -1

// A cutter splits the faces of a mesh. Which cells meet is kept by the numbers
// of their vertices alone, so rounding can move a cut but never open a crack.
type cutter struct {
	mesh      *poly.Mesh
	positions []r3.Vec
	// edges has every edge that there ever was, with the vertex that split it in two.
	edges map[edge]int32

	// normal and snap belong to the face at hand, which is seen along its normal.
	normal r3.Vec
	snap   float64
}

func newCutter(m *poly.Mesh) *cutter {
	c := &cutter{mesh: m, positions: slices.Clone(m.Positions), edges: make(map[edge]int32, len(m.Corners))}
	for e := range m.Edges() {
		c.edges[edgeOf(e.A, e.B)] = unsplit
	}
	return c
}

// A line lies in the face at hand. Its height is the distance to its left.
type line struct{ through, inward r3.Vec }

func (c *cutter) lineThrough(a, b r3.Vec) line {
	return line{a, poly.Unit(r3.Cross(c.normal, r3.Sub(b, a)))}
}

func (l line) height(p r3.Vec) float64 { return r3.Dot(l.inward, r3.Sub(p, l.through)) }

// current returns an outline with all the vertices that have been put on its edges.
func (c *cutter) current(outline []int32) []int32 {
	full := make([]int32, 0, len(outline)+4)
	for i, a := range outline {
		full = c.appendEdge(full, a, outline[(i+1)%len(outline)])
	}
	return full
}

// appendEdge appends the vertices from a up to b, without b.
func (c *cutter) appendEdge(dst []int32, a, b int32) []int32 {
	if middle := c.edges[edgeOf(a, b)]; middle != unsplit {
		return c.appendEdge(c.appendEdge(dst, a, middle), middle, b)
	}
	return append(dst, a)
}

// addBetween adds a vertex at a share of the way from a to b, and an edge to each.
func (c *cutter) addBetween(a, b int32, share float64) int32 {
	v := int32(len(c.positions))
	c.positions = append(c.positions, vec3.Between(c.positions[a], c.positions[b], share))
	c.edges[edgeOf(a, v)], c.edges[edgeOf(v, b)] = unsplit, unsplit
	return v
}

// join adds an edge across a face. If another face has that edge already, as
// where two lie back to back, it returns a vertex that tells the new one from it.
func (c *cutter) join(a, b int32) (between []int32) {
	if _, taken := c.edges[edgeOf(a, b)]; taken {
		return []int32{c.addBetween(a, b, 0.5)}
	}
	c.edges[edgeOf(a, b)] = unsplit
	return nil
}

// split returns the parts of a convex cell to the left and the right of a line. Either may be nil.
func (c *cutter) split(cell []int32, l line) (left, right []int32) {
	height := func(v int32) float64 { return l.height(c.positions[v]) }
	isLeft := func(v int32) bool { return height(v) > c.snap }
	isRight := func(v int32) bool { return height(v) < -c.snap }
	switch {
	case !slices.ContainsFunc(cell, isRight):
		return cell, nil
	case !slices.ContainsFunc(cell, isLeft):
		return nil, cell
	}
	// cross walks from a vertex on one side to the first on the other, and returns the
	// outline from the vertex at which the line crosses that way, which it may have to add.
	cross := func(outline []int32, isNear, isFar func(int32) bool) []int32 {
		outline = startingAt(outline, slices.IndexFunc(outline, isNear))
		far := slices.IndexFunc(outline, isFar)
		a, b := outline[far-1], outline[far]
		if isNear(a) {
			v := c.addBetween(a, b, height(a)/(height(a)-height(b)))
			c.edges[edgeOf(a, b)] = v
			return startingAt(slices.Insert(outline, far, v), far)
		}
		nearest := far - 1
		for i := nearest - 1; !isNear(outline[i]); i-- {
			if math.Abs(height(outline[i])) < math.Abs(height(outline[nearest])) {
				nearest = i
			}
		}
		return startingAt(outline, nearest)
	}
	outline := cross(c.current(cell), isLeft, isRight)
	leaves := outline[0]
	outline = cross(outline, isRight, isLeft)
	enters, at := outline[0], slices.Index(outline, leaves)
	between := c.join(enters, leaves)
	return slices.Concat(outline[:at+1], between), slices.Concat(outline[at:], outline[:1], between)
}

func startingAt(outline []int32, i int) []int32 { return slices.Concat(outline[i:], outline[:i]) }
