package model_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
)

// isOnSurface reports whether a point divides one of the mesh's triangles into three that are no larger together.
func isOnSurface(m *poly.Mesh, p r3.Vec) bool {
	area := func(a, b, c r3.Vec) float64 { return r3.Norm(r3.Cross(r3.Sub(b, a), r3.Sub(c, a))) }
	for f := range m.NumFaces() {
		for _, t := range m.AppendTriangles(nil, f) {
			a, b, c := m.Positions[m.Face(f)[t[0]]], m.Positions[m.Face(f)[t[1]]], m.Positions[m.Face(f)[t[2]]]
			if area(p, a, b)+area(p, b, c)+area(p, c, a) <= (1+1e-9)*area(a, b, c) {
				return true
			}
		}
	}
	return false
}

// Seen from the centre, the edges of a regular solid span known angles.
func TestBaseEdgesLieOnTheSurface(t *testing.T) {
	icosahedron, cube, tetrahedron := 30*math.Atan(2), 12*math.Acos(1.0/3), 6*math.Acos(-1.0/3)
	for text, want := range map[string]float64{
		"GC[icosahedron, 3, 0]":                     icosahedron,
		"Dual[GC[icosahedron, 1, 0]]":               icosahedron,
		"Dual[GC[icosahedron, 1, 1]]":               icosahedron,
		"Dual[GC[icosahedron, 2, 1]]":               icosahedron,
		"Scale[Dual[GC[icosahedron, 2, 0]], 0.01]":  icosahedron,
		"Dual[GC[dodecahedron, 2, 0]]":              30 * math.Asin(2.0/3),
		"Dual[GC[icosahedron, 4, 1, sphere=false]]": icosahedron,
		"Stand[Dual[GC[cube, 3, 1]]]":               cube,
		"GC[cube, 3, 0, sphere=false]":              cube,
		"GC[cube, 3, 2, sphere=false]":              cube,
		"Dual[GC[cube, 3, 0, sphere=false]]":        cube,
		"Kis[Dual[GC[tetrahedron, 2, 1]]]":          tetrahedron,
		"Dual[GC[tetrahedron, 3, 0, sphere=false]]": tetrahedron,
		"Dual[GC[Dihedron[4], 3, 1]]":               2 * math.Pi,
		"Cut[Dual[GC[cube, 3, 1]]]":                 cube / 2,
	} {
		s := scene.New(text)
		s.Look.BaseEdges = true
		m := apptest.Dressed(t, s)
		var angle float64
		// A line along an edge of the mesh comes from the faces on both sides.
		counted := map[[3]float64]bool{}
		for _, stroke := range m.Picture(s, model.White).Layers[0].Strokes {
			middle := r3.Scale(0.5, r3.Add(stroke.A, stroke.B))
			if !isOnSurface(m.Mesh, middle) {
				t.Fatalf("%s: %v is off the surface", text, middle)
			}
			place := [3]float64{math.Round(middle.X * 1e7), math.Round(middle.Y * 1e7), math.Round(middle.Z * 1e7)}
			if !counted[place] {
				angle += math.Atan2(r3.Norm(r3.Cross(stroke.A, stroke.B)), r3.Dot(stroke.A, stroke.B))
			}
			counted[place] = true
		}
		if math.Abs(angle-want) > 1e-6 {
			t.Errorf("%s: the base's edges span %.7f, want %.7f", text, angle, want)
		}
	}
}
