// Package facet measures the faces of a mesh, their planes and their sides, and splits them into triangles.
package facet

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// Normals returns the unit normal of each face.
func Normals(m *poly.Mesh) []r3.Vec {
	normals := make([]r3.Vec, m.NumFaces())
	for f := range normals {
		normals[f] = m.Normal(f)
	}
	return normals
}

// Bend returns how far the corners of face f stray from its mean plane.
func Bend(m *poly.Mesh, f int) float64 {
	if len(m.Face(f)) == 3 {
		return 0
	}
	normal, center := m.Normal(f), m.Center(f)
	var bend float64
	for _, v := range m.Face(f) {
		bend = max(bend, math.Abs(r3.Dot(normal, r3.Sub(m.Positions[v], center))))
	}
	return bend
}

// Side returns the vector along a side of face f, which is named by the corner at which it starts.
func Side(m *poly.Mesh, f int, side int32) r3.Vec {
	return r3.Sub(m.Positions[m.Corners[m.Next(f, side)]], m.Positions[m.Corners[side]])
}

// Perimeter returns the sum of the lengths of the sides of face f.
func Perimeter(m *poly.Mesh, f int) (perimeter float64) {
	for side := m.Offsets[f]; side < m.Offsets[f+1]; side++ {
		perimeter += poly.Length(Side(m, f, side))
	}
	return perimeter
}

// HasDent reports whether face f, seen along a normal, has a corner that turns inward by more than slack.
func HasDent(m *poly.Mesh, f int, normal r3.Vec, slack float64) bool {
	face := m.Face(f)
	if len(face) == 3 {
		return false
	}
	before, at := m.Positions[face[len(face)-2]], m.Positions[face[len(face)-1]]
	for _, v := range face {
		in, out := r3.Sub(at, before), r3.Sub(m.Positions[v], at)
		if turn := r3.Dot(normal, r3.Cross(in, out)); turn < 0 && -turn > slack*max(poly.Length(in), poly.Length(out)) {
			return true
		}
		before, at = at, m.Positions[v]
	}
	return false
}
