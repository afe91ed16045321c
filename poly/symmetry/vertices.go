package symmetry

import (
	"context"

	"zonoscope/poly"
)

// exactTolerance forgives the rounding of a chain of sums and products on numbers near 1, and nothing else.
const exactTolerance = 1e-12

// VertexOrbits numbers the sets of vertices that rotations about the origin carry into one another, from 0, and
// returns each vertex's number. Only rotations that are exact but for rounding count, so that a measure taken at
// one vertex holds for its whole orbit. The vertices must lie within about 1 of the origin. If two of them coincide,
// or there is no such rotation, it returns nil.
func VertexOrbits(ctx context.Context, m *poly.Mesh) ([]int32, error) {
	f := newFigure(len(m.Positions), exactTolerance)
	pointOf := make([]int32, len(m.Positions))
	for v, p := range m.Positions {
		pointOf[v] = f.add(p, 0)
	}
	if len(f.points) < len(m.Positions) {
		return nil, ctx.Err()
	}
	f.spacings = func() []float64 { return f.shortestEdges(m, pointOf) }
	g, err := findGroup(ctx, f)
	if err != nil || len(g.generators) == 0 {
		return nil, err
	}
	orbits, _ := g.orbits()
	return orbits, nil
}
