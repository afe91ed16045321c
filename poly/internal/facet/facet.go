// Package facet fits planes to the faces of a mesh.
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
