package solid

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// Named is a solid that has a name.
type Named struct {
	Name string
	// Faces says in words what its faces are.
	Faces string
	Build func() *poly.Mesh
}

// Semiregular lists the Archimedean solids and then their duals, the Catalan
// solids. It leaves out the zonohedra, Cuboctahedron and Icosidodecahedron. Each
// has the axes of a regular solid, and its furthest vertices on the unit sphere.
func Semiregular() []Named {
	var archimedean, catalan []Named
	for _, s := range []struct {
		name, faces, dual, dualFaces string
		base                         func() *poly.Mesh
		place                        kaleidoscope
	}{
		{"TruncatedTetrahedron", "4 hexagons and 4 triangles", "TriakisTetrahedron", "12 isosceles triangles", Tetrahedron, kaleidoscope{1, 1, 0, false}},
		{"TruncatedCube", "6 octagons and 8 triangles", "TriakisOctahedron", "24 isosceles triangles", Cube, kaleidoscope{1, 1, 0, false}},
		{"", "", "TetrakisHexahedron", "24 isosceles triangles", Cube, kaleidoscope{0, 1, 1, false}},
		{"Rhombicuboctahedron", "18 squares and 8 triangles", "DeltoidalIcositetrahedron", "24 kites", Cube, kaleidoscope{1, 0, 1, false}},
		{"", "", "DisdyakisDodecahedron", "48 scalene triangles", Cube, kaleidoscope{1, 1, 1, false}},
		{"SnubCube", "6 squares and 32 triangles", "PentagonalIcositetrahedron", "24 pentagons", Cube, snub(4)},
		{"TruncatedDodecahedron", "12 decagons and 20 triangles", "TriakisIcosahedron", "60 isosceles triangles", Dodecahedron, kaleidoscope{1, 1, 0, false}},
		{"TruncatedIcosahedron", "20 hexagons and 12 pentagons", "PentakisDodecahedron", "60 isosceles triangles", Dodecahedron, kaleidoscope{0, 1, 1, false}},
		{"Rhombicosidodecahedron", "12 pentagons, 30 squares and 20 triangles", "DeltoidalHexecontahedron", "60 kites", Dodecahedron, kaleidoscope{1, 0, 1, false}},
		{"", "", "DisdyakisTriacontahedron", "120 scalene triangles", Dodecahedron, kaleidoscope{1, 1, 1, false}},
		{"SnubDodecahedron", "12 pentagons and 80 triangles", "PentagonalHexecontahedron", "60 pentagons", Dodecahedron, snub(5)},
	} {
		build := func() *poly.Mesh { return equalEdged(s.place.images(s.base())) }
		if s.name != "" {
			archimedean = append(archimedean, Named{s.name, s.faces, build})
		}
		catalan = append(catalan, Named{s.dual, s.dualFaces, func() *poly.Mesh { return reciprocal(build()) }})
	}
	return append(archimedean, catalan...)
}

// A kaleidoscope places a vertex by Wythoff's construction. The mirrors of a regular
// solid cut the sphere into triangles, each with its corners at a vertex, an edge's
// midpoint and a face's centre. The numbers are the point's distances from the
// mirrors opposite those corners, so each is 0 or half an edge.
type kaleidoscope struct {
	vertex, edge, face float64
	// snub keeps only the triangles of one hand.
	snub bool
}

// snub is for a regular solid with three faces of that many sides at a vertex. An
// edge joins a point to its image in two mirrors at an angle θ. If it is x and y from
// them, half that edge is √(x² + y² + 2xy·cos θ), which must be the same for all three pairs.
func snub(sides float64) kaleidoscope {
	k := kaleidoscope{1, 1, 1, true}
	for range 40 { // each round gains more than half a digit
		k.vertex = math.Sqrt(1 + k.face)
		k.face = math.Sqrt(1 + 2*k.vertex*math.Cos(math.Pi/sides))
	}
	return k
}

// images returns the point in each triangle, once, on the unit sphere.
func (k kaleidoscope) images(base *poly.Mesh) (points []r3.Vec) {
	// lifted returns the multiple of a corner that is a distance from the mirror through the other two.
	lifted := func(corner, a, b r3.Vec, distance float64) r3.Vec {
		return r3.Scale(distance/math.Abs(r3.Dot(corner, poly.Unit(r3.Cross(a, b)))), corner)
	}
	for f := range base.NumFaces() {
		face, center := base.Face(f), base.Center(f)
		for i, v := range face {
			ends := []r3.Vec{base.Positions[v], base.Positions[face[(i+1)%len(face)]]}
			middle := r3.Add(ends[0], ends[1])
			if k.snub {
				ends = ends[:1]
			}
			for _, end := range ends {
				p := r3.Add(lifted(end, middle, center, k.vertex), lifted(middle, center, end, k.edge))
				points = appendNew(points, poly.Unit(r3.Add(p, lifted(center, end, middle, k.face))))
			}
		}
	}
	return points
}

func appendNew(points []r3.Vec, p r3.Vec) []r3.Vec {
	const samePoint = 1e-12 // a squared distance: far more than rounding, and far less than an edge
	if slices.ContainsFunc(points, func(q r3.Vec) bool { return r3.Norm2(r3.Sub(p, q)) < samePoint }) {
		return points
	}
	return append(points, p)
}

// equalEdged returns the convex solid on points whose edges are all the shortest distance between two.
func equalEdged(points []r3.Vec) *poly.Mesh {
	edge := math.Inf(1)
	for _, p := range points[1:] {
		edge = min(edge, poly.Length(r3.Sub(p, points[0])))
	}
	var normals []r3.Vec
	for _, p := range points {
		var spokes []r3.Vec
		for _, q := range points {
			if spoke := r3.Sub(q, p); math.Abs(poly.Length(spoke)-edge) < rounding {
				spokes = append(spokes, spoke)
			}
		}
		// Two edges span a face if no other at their vertex rises above them.
		for _, a := range spokes {
			for _, b := range spokes {
				normal := poly.Unit(r3.Cross(a, b))
				if a != b && !slices.ContainsFunc(spokes, func(c r3.Vec) bool { return r3.Dot(normal, c) > rounding }) {
					normals = appendNew(normals, normal)
				}
			}
		}
	}
	return convex(points, normals)
}

// reciprocal returns the dual of an Archimedean solid, whose faces are nearest the origin at their centres.
func reciprocal(m *poly.Mesh) *poly.Mesh {
	nearest := math.Inf(1)
	for f := range m.NumFaces() {
		nearest = min(nearest, poly.Length(m.Center(f)))
	}
	poles := make([]r3.Vec, m.NumFaces())
	for f := range poles {
		poles[f] = r3.Scale(nearest/r3.Norm2(m.Center(f)), m.Center(f))
	}
	return convex(poles, m.Positions)
}
