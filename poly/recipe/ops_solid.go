package recipe

import (
	"zonoscope/poly"
	"zonoscope/poly/solid"
)

func solidOps() []*Op {
	return []*Op{
		fixedSolid("tetrahedron", "4 triangles.", solid.Tetrahedron),
		fixedSolid("cube", "6 squares.", solid.Cube),
		fixedSolid("octahedron", "8 triangles.", solid.Octahedron),
		fixedSolid("dodecahedron", "12 pentagons.", solid.Dodecahedron),
		fixedSolid("icosahedron", "20 triangles.", solid.Icosahedron),
		fixedSolid("cuboctahedron", "8 triangles and 6 squares.", solid.Cuboctahedron),
		fixedSolid("icosidodecahedron", "20 triangles and 12 pentagons.", solid.Icosidodecahedron),
		solidFamily("Prism", "Two regular polygons joined by squares. Axis z, circumradius 1.", "6", 24, prismCounts, solid.Prism),
		solidFamily("Antiprism", "Two regular polygons joined by triangles. Axis z, circumradius 1.", "5", 24, antiprismCounts, solid.Antiprism),
		solidFamily("Pyramid", "A base of radius 1 in z = 0, and the apex {0, 0, 1}.", "4", 24, pyramidCounts, solid.Pyramid),
		solidFamily("Dihedron", "Two faces, back to back, on the unit circle.", "3", 4, dihedronCounts, solid.Dihedron),
	}
}

func fixedSolid(name, faces string, build func() *poly.Mesh) *Op {
	return &Op{
		Name: name, Group: groupSolids, Gives: Solid, Help: faces + " Centred, circumradius 1.", Example: name,
		run: func(*call) (*Value, error) { return &Value{Mesh: build()}, nil },
	}
}

func solidFamily(name, help, start string, most float64, countsFor func(n float64) counts, build func(int) (*poly.Mesh, error)) *Op {
	return &Op{
		Name: name, Group: groupSolids, Gives: Solid, takes: need{made: 33}, Help: help, Example: name + "[" + start + "]",
		Params: []*Param{{Name: "n", Label: "sides", Kind: Integer, Default: start, Limits: Range{3, poly.MaxFaces}, Slider: Range{3, most}, Help: "The number of sides."}},
		counts: func(step *Expr, _ counts) counts { return countsFor(step.Arg("n").Number) },
		run:    func(c *call) (*Value, error) { return solidValue(build(c.integer("n"))) },
	}
}
