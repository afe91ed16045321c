//go:build cgo

package render

import (
	"math"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/view"
)

// A sight tells what one view can show. A software renderer is much
// quicker to be told that than to find it out, triangle by triangle.
type sight struct {
	// toClip has the rows for x, y, z and w.
	toClip [4][4]float32
	// frontOnly leaves out the faces that turn away, and nearFirst lets the depth test spare the shading of hidden ones.
	frontOnly, nearFirst bool
	// thinsOut, with nearFirst, leaves out faces that are very likely hidden. It is for a picture that moves.
	thinsOut bool
}

func newSight(modelView, projection [16]float32) *sight {
	s := new(sight)
	for row := range 4 {
		for column := range 4 {
			for k := range 4 {
				s.toClip[row][column] += projection[4*k+row] * modelView[4*column+k]
			}
		}
	}
	return s
}

func (s *sight) clip(row int, p *[3]float32) float32 {
	r := &s.toClip[row]
	return r[0]*p[0] + r[1]*p[1] + r[2]*p[2] + r[3]
}

// project needs no clipping: the eye is never within the shape's ball, so w is positive.
func (s *sight) project(p *[3]float32) onTarget {
	scale := 1 / s.clip(3, p)
	return onTarget{scale * s.clip(0, p), scale * s.clip(1, p), scale * s.clip(2, p)}
}

// An onTarget is a point whose coordinates run from −1 to 1 across the target, and from near to far.
type onTarget struct{ x, y, z float32 }

func turn(a, b, c *onTarget) float32 { return (b.x-a.x)*(c.y-a.y) - (b.y-a.y)*(c.x-a.x) }

// shows reports whether any part of a quad may be on the target, whichever way it is folded.
func (s *sight) shows(a, b, c, d *onTarget) bool {
	if s.frontOnly && turn(a, b, c) <= 0 && turn(c, d, a) <= 0 && turn(b, c, d) <= 0 && turn(d, a, b) <= 0 {
		return false
	}
	return meetsTarget(a.x, b.x, c.x, d.x) && meetsTarget(a.y, b.y, c.y, d.y)
}

func meetsTarget(a, b, c, d float32) bool {
	return (a > -1 || b > -1 || c > -1 || d > -1) && (a < 1 || b < 1 || c < 1 || d < 1)
}

// A culler applies a sight to lists of tiles. Its slices are reused.
type culler struct {
	projected []onTarget
	spots     []spot
	sorted    []spot
	cover     []float32
}

// A spot is a tile that is in sight, by its middle and its area on the target.
type spot struct {
	middle onTarget
	area   float32
	tile   int32
}

// cull returns the tiles that the choice's sight shows, in the place of those that it is given.
func (u *culler) cull(c *choice, tiles []int32) []int32 {
	s, points := c.sight, c.buffers.Points
	// Tiles share their points, so for many tiles it is less work to project each point once.
	u.projected = u.projected[:0]
	if len(points) < 3*len(tiles) {
		for i := range points {
			u.projected = append(u.projected, s.project(&points[i]))
		}
	}
	shown := tiles[:0]
	u.spots = u.spots[:0]
	for _, tile := range tiles {
		var at [4]onTarget
		for k, v := range c.corners(int(tile)) {
			if len(u.projected) > 0 {
				at[k] = u.projected[v]
			} else {
				at[k] = s.project(&points[v])
			}
		}
		a, b, far, d := &at[0], &at[1], &at[2], &at[3]
		switch {
		case !s.shows(a, b, far, d):
		case s.nearFirst:
			middle := onTarget{(a.x + far.x) / 2, (a.y + far.y) / 2, (a.z + far.z) / 2}
			u.spots = append(u.spots, spot{middle, max(turn(a, b, far)+turn(far, d, a), 0) / 2, tile})
		default:
			shown = append(shown, tile)
		}
	}
	if !s.nearFirst {
		return shown
	}
	u.sortSpots()
	if s.thinsOut && len(u.spots) > thinnedAbove {
		return u.appendUnburied(shown)
	}
	for _, spot := range u.sorted {
		shown = append(shown, spot.tile)
	}
	return shown
}

// step returns in which of so many equal steps from −1 to 1 a coordinate lies.
func step(x float32, steps int) int { return min(max(int((x+1)/2*float32(steps)), 0), steps-1) }

// sortSpots puts near spots before far ones, roughly.
func (u *culler) sortSpots() {
	const layers = 256
	var starts [layers + 1]int
	for _, s := range u.spots {
		starts[step(s.middle.z, layers)+1]++
	}
	for layer := range layers {
		starts[layer+1] += starts[layer]
	}
	u.sorted = slices.Grow(u.sorted[:0], len(u.spots))[:len(u.spots)]
	for _, s := range u.spots {
		next := &starts[step(s.middle.z, layers)]
		u.sorted[*next] = s
		*next++
	}
}

const (
	// thinnedAbove is the most faces of pieces that are all drawn while they move.
	thinnedAbove = 3000
	// buried is how many times over the nearer faces must cover a part of the target for the
	// rest to be left out. Faces that were scattered at random would leave e⁻⁴ of it open, or 2%.
	buried = 4
)

// appendUnburied appends the sorted tiles that do not lie deep in a heap.
func (u *culler) appendUnburied(tiles []int32) []int32 {
	var area float32
	for _, s := range u.sorted {
		area += s.area
	}
	const leastArea = 1e-9 // keeps faces without area from dividing by zero
	// A cell is much larger than a face, so that most of a face lies in the cell of its middle.
	cells := min(max(int(2/math.Sqrt(8*float64(area)/float64(len(u.sorted))+leastArea)), 1), 128)
	u.cover = slices.Grow(u.cover[:0], cells*cells)[:cells*cells]
	clear(u.cover)
	full := buried * 4 / float32(cells*cells)
	for _, s := range u.sorted {
		if cover := &u.cover[step(s.middle.y, cells)*cells+step(s.middle.x, cells)]; *cover < full {
			*cover += s.area
			tiles = append(tiles, s.tile)
		}
	}
	return tiles
}

// silhouette returns those edges of a sealed shape whose ends are both on a face that is seen and on one that is not.
func silhouette(shape *view.Shape, lens view.Lens) (edges []poly.Edge) {
	const front, back = 1, 2
	m := shape.Mesh
	seen := make([]uint8, len(m.Positions))
	for f := range m.NumFaces() {
		// Each corner has its own say, since a bent face may turn both ways.
		face := m.Face(f)
		corner := poly.Mesh{Positions: m.Positions, Offsets: []int32{0, 3}, Corners: []int32{0, face[len(face)-2], face[len(face)-1]}}
		var ways uint8
		for _, v := range face {
			corner.Corners[0], corner.Corners[1], corner.Corners[2] = corner.Corners[1], corner.Corners[2], v
			if lens.Faces(m.Positions[v], corner.AreaVector(0)) {
				ways |= front
			} else {
				ways |= back
			}
		}
		for _, v := range face {
			seen[v] |= ways
		}
	}
	for _, e := range shape.Edges() {
		if seen[e.A]&seen[e.B] == front|back || e.Face < 0 {
			edges = append(edges, e)
		}
	}
	return edges
}
