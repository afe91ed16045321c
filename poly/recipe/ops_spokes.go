package recipe

import (
	"errors"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/zono"
)

func spokeOps() []*Op {
	op := func(name, help string, vectors func(*poly.Mesh) []r3.Vec) *Op {
		return &Op{
			Name: name, Group: groupFromSolids, Gives: Star, takes: need{given: 50}, Params: []*Param{solidParam()}, Example: "Z[" + name + "[dodecahedron]]", Help: help,
			run: func(c *call) (*Value, error) {
				star, err := spokes(c.solid(), vectors(c.solid()), 0)
				return &Value{Star: star}, err
			},
		}
	}
	return []*Op{
		{
			Name: "Vertices", Group: groupFromSolids, Gives: Star, takes: need{given: 18}, Params: []*Param{solidParam(), centerParam()}, Example: "Z[Vertices[dodecahedron]]",
			Help: "Vectors from the centre to the vertices: for each line, the longest.",
			run: func(c *call) (*Value, error) {
				star, err := spokes(c.solid(), seenFrom(c.vector("center"), c.solid()), 0)
				return &Value{Star: star}, err
			},
		},
		op("Edges", "The edges as vectors: for each direction, the longest.", edgeVectors),
		op("FaceCenters", "Vectors from the centre to the middles of the faces: for each line, the longest.", faceCenters),
		op("EdgeMidpoints", "Vectors from the centre to the middles of the edges: for each line, the longest.", edgeMidpoints),
		{
			Name: "Axes", Group: groupFromSolids, Gives: Star, takes: need{given: 100}, Params: []*Param{solidParam()}, Example: "Z[Axes[icosahedron]]", run: axes,
			Help: "Unit vectors along the lines through the vertices, face centres and edge midpoints: on a regular solid, its axes of symmetry.",
		},
	}
}

func centerParam() *Param {
	return &Param{Name: "center", Label: "centre", Kind: Vector, Option: true, Default: "{0, 0, 0}", Slider: Range{-1, 1}, Help: "The point from which a solid's vertices are seen."}
}

// seenFrom returns the vectors from a point to the vertices.
func seenFrom(center r3.Vec, m *poly.Mesh) []r3.Vec {
	return vec3.Map(m.Positions, func(p r3.Vec) r3.Vec { return r3.Sub(p, center) })
}

func edgeVectors(m *poly.Mesh) (vectors []r3.Vec) {
	for e := range m.Edges() {
		vectors = append(vectors, r3.Sub(m.Positions[e.B], m.Positions[e.A]))
	}
	return vectors
}

func edgeMidpoints(m *poly.Mesh) (points []r3.Vec) {
	for e := range m.Edges() {
		points = append(points, r3.Scale(0.5, r3.Add(m.Positions[e.A], m.Positions[e.B])))
	}
	return points
}

func faceCenters(m *poly.Mesh) []r3.Vec {
	centers := make([]r3.Vec, m.NumFaces())
	for f := range centers {
		centers[f] = m.Center(f)
	}
	return centers
}

func axes(c *call) (*Value, error) {
	m := c.solid()
	star, err := spokes(m, slices.Concat(m.Positions, faceCenters(m), edgeMidpoints(m)), 0)
	if err != nil {
		return nil, err
	}
	return &Value{Star: star.Unit()}, nil
}

// spokes keeps, of vectors measured on a mesh, the longest on each line through
// the origin. A tolerance of 0 follows the mesh's precision.
func spokes(m *poly.Mesh, vectors []r3.Vec, tolerance float64) (*poly.Star, error) {
	// Counting the lines of millions of vectors takes gigabytes, where a few of them may show that there are too many.
	if len(vectors) > 1<<21 {
		_, err := spokes(m, vectors[:1<<17], tolerance)
		if limit, ok := errors.AsType[*poly.LimitError](err); ok {
			limit.What += " or more"
			return nil, limit
		}
	}
	vectors, precision := withoutNoise(m, vectors)
	if tolerance == 0 {
		tolerance = zono.Tolerance(&poly.Star{Precision: precision})
	}
	lineOf, count := zono.Lines(vectors, tolerance)
	if err := checkZones(count); err != nil {
		return nil, err
	}
	longest := make([]r3.Vec, count)
	for i, line := range lineOf {
		// The first of equals stays, so rounding never turns a vector round.
		if line >= 0 && poly.Length(vectors[i]) > (1+tolerance)*poly.Length(longest[line]) {
			longest[line] = vectors[i]
		}
	}
	star := poly.NewStar(longest...)
	star.Precision = precision
	return star, nil
}
