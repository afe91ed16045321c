package relax

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// guard keeps triples of vertices counter-clockwise as seen from outside the
// sphere: every convex corner, and the triangles of a face that has others.
type guard struct {
	triples [][3]int32
	// margins gives each triple the volume under which it starts to push back.
	margins []float64
}

// volume is positive where a, b, c run counter-clockwise about the origin.
func volume(a, b, c r3.Vec) float64 { return r3.Dot(a, r3.Cross(r3.Sub(b, a), r3.Sub(c, a))) }

// newGuard reports false if some face is folded already, or the faces go round the sphere twice.
func newGuard(m *poly.Mesh, points []r3.Vec) (*guard, bool) {
	const (
		straight    = 1e-9  // of the product of a corner's sides: a volume that may be only rounding
		leastVolume = 1e-18 // refuses a corner whose sides have next to no length, too
	)
	g := &guard{}
	add := func(a, b, c int32) bool {
		size := volume(points[a], points[b], points[c])
		if !(size > straight*poly.Length(r3.Sub(points[a], points[b]))*poly.Length(r3.Sub(points[c], points[b]))+leastVolume) {
			return false
		}
		g.triples, g.margins = append(g.triples, [3]int32{a, b, c}), append(g.margins, size)
		return true
	}
	projected := &poly.Mesh{Positions: points, Offsets: m.Offsets, Corners: m.Corners}
	var triangles [][3]int
	var covered float64
	for f := range m.NumFaces() {
		face, convex := m.Face(f), false
		if len(face) > 3 {
			convex = true
			for i := range face {
				convex = add(face[i], face[(i+1)%len(face)], face[(i+2)%len(face)]) && convex
			}
		}
		triangles = projected.AppendTriangles(triangles[:0], f)
		for _, t := range triangles {
			if !convex && !add(face[t[0]], face[t[1]], face[t[2]]) {
				return nil, false
			}
			a, b, c := points[face[t[0]]], points[face[t[1]]], points[face[t[2]]]
			covered += 2 * math.Atan2(volume(a, b, c), 1+r3.Dot(a, b)+r3.Dot(b, c)+r3.Dot(c, a))
		}
	}
	// A triple is free down to a fifth of its first volume, or of an even share of the sphere.
	even := covered / float64(len(g.triples))
	for i, size := range g.margins {
		g.margins[i] = min(size, even) / 5
	}
	return g, covered < 4*math.Pi+1
}

// cost is zero while every triple is over its margin, and infinite once one is folded.
func (g *guard) cost(points, gradient []r3.Vec) float64 {
	var sum float64
	weight := 1 / float64(len(g.triples))
	for i, t := range g.triples {
		size := volume(points[t[0]], points[t[1]], points[t[2]])
		if size >= g.margins[i] {
			continue
		}
		if !(size > 0) {
			return math.Inf(1)
		}
		excess := g.margins[i]/size - 1
		sum += weight * excess * excess
		slope := -2 * weight * excess * (excess + 1) / size
		for k, v := range t {
			gradient[v] = r3.Add(gradient[v], r3.Scale(slope, r3.Cross(points[t[(k+1)%3]], points[t[(k+2)%3]])))
		}
	}
	return sum
}
