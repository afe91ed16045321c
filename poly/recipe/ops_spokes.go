package recipe

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/zono"
)

func spokeOps() []*Op {
	op := func(name, help string, vectors source, radial bool) *Op {
		return &Op{
			Name: name, Group: groupFromSolids, Gives: Star, takes: need{given: 50}, radial: radial, Params: []*Param{solidParam()}, Example: "Z[" + name + "[dodecahedron]]", Help: help,
			run: func(c *call) (*Value, error) {
				star, err := spokes(c.solid(), vectors, 0)
				return &Value{Star: star}, err
			},
		}
	}
	return []*Op{
		{
			Name: "Vertices", Group: groupFromSolids, Gives: Star, takes: need{given: 18}, radial: true, Params: []*Param{solidParam(), centerParam()}, Example: "Z[Vertices[dodecahedron]]",
			Help: "Vectors from the centre to the vertices: for each line, the longest.",
			run: func(c *call) (*Value, error) {
				star, err := spokes(c.solid(), seenFrom(c.vector("center")), 0)
				return &Value{Star: star}, err
			},
		},
		op("Edges", "The edges as vectors: for each direction, the longest.", ofEdges(along), false),
		op("FaceCenters", "Vectors from the centre to the middles of the faces: for each line, the longest.", faceCenters, true),
		op("EdgeMidpoints", "Vectors from the centre to the middles of the edges: for each line, the longest.", ofEdges(halfway), true),
		{
			Name: "Axes", Group: groupFromSolids, Gives: Star, takes: need{given: 100}, radial: true, Params: []*Param{solidParam()}, Example: "Z[Axes[icosahedron]]", run: axes,
			Help: "Unit vectors along the lines through the vertices, face centres and edge midpoints: on a regular solid, its axes of symmetry.",
		},
	}
}

func centerParam() *Param {
	return &Param{Name: "center", Label: "centre", Kind: Vector, Option: true, Default: "{0, 0, 0}", Slider: Range{-1, 1}, Help: "The point from which a solid's vertices are seen."}
}

// A source measures vectors on a mesh. It may stop once it has so many.
type source func(m *poly.Mesh, most int) []r3.Vec

// seenFrom gives the vectors from a point to the vertices.
func seenFrom(center r3.Vec) source {
	return func(m *poly.Mesh, most int) []r3.Vec {
		return vec3.Map(m.Positions[:min(most, len(m.Positions))], func(p r3.Vec) r3.Vec { return r3.Sub(p, center) })
	}
}

// ofEdges gives a vector for each edge, from its ends.
func ofEdges(vector func(a, b r3.Vec) r3.Vec) source {
	return func(m *poly.Mesh, most int) (vectors []r3.Vec) {
		for e := range m.Edges() {
			if len(vectors) == most {
				break
			}
			vectors = append(vectors, vector(m.Positions[e.A], m.Positions[e.B]))
		}
		return vectors
	}
}

func along(a, b r3.Vec) r3.Vec   { return r3.Sub(b, a) }
func halfway(a, b r3.Vec) r3.Vec { return r3.Scale(0.5, r3.Add(a, b)) }

func faceCenters(m *poly.Mesh, most int) []r3.Vec {
	centers := make([]r3.Vec, min(most, m.NumFaces()))
	for f := range centers {
		centers[f] = m.Center(f)
	}
	return centers
}

func axes(c *call) (*Value, error) {
	all := func(m *poly.Mesh, most int) []r3.Vec {
		return slices.Concat(seenFrom(r3.Vec{})(m, most), faceCenters(m, most), ofEdges(halfway)(m, most))
	}
	star, err := spokes(c.solid(), all, 0)
	if err != nil {
		return nil, err
	}
	return &Value{Star: star.Unit()}, nil
}

// manyCorners is the size of a mesh from which counting all its lines takes a noticeable time.
const manyCorners = 1 << 19

// spokes keeps, of vectors measured on a mesh, the longest on each line through
// the origin. A tolerance of 0 follows the mesh's precision.
func spokes(m *poly.Mesh, vectors source, tolerance float64) (*poly.Star, error) {
	// A few of a large mesh's vectors may show that there are too many.
	if len(m.Corners) > manyCorners {
		const few = 1 << 15
		_, err := longestOnLines(m, vectors(m, few), tolerance)
		if limit, ok := errors.AsType[*poly.LimitError](err); ok {
			limit.What += " or more"
			return nil, limit
		}
	}
	return longestOnLines(m, vectors(m, math.MaxInt), tolerance)
}

// foreseeSpokes refuses the step that follows a large zonohedron if that would take too many zones from it.
// A line meets a convex surface twice at most, and there are more vertices and edges than faces.
func (c *call) foreseeSpokes(faces float64) error {
	const manyFaces = 1 << 20 // fewer are built soon enough
	if len(c.above) == 0 || faces < manyFaces {
		return nil
	}
	next := c.above[0]
	if !next.Op.radial || next.Op == c.step.Op && (&call{step: next}).given("tolerance") {
		return nil
	}
	return &refusal{next, &poly.LimitError{What: "zones or more", Asked: int64(faces / 2), Limit: poly.MaxZones}}
}

func longestOnLines(m *poly.Mesh, vectors []r3.Vec, tolerance float64) (*poly.Star, error) {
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
