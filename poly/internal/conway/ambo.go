package conway

import (
	"context"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/topology"
)

// Ambo cuts each vertex off through the midpoints of its edges. The faces of m
// come first, then one for each vertex with three edges or more.
func Ambo(ctx context.Context, m *poly.Mesh) (*poly.Mesh, error) {
	b, err := start(ctx, m, m.NumFaces()+len(m.Positions), 2*len(m.Corners))
	if err != nil {
		return nil, err
	}
	edges, count := b.EdgeNumbers()
	b.result.Positions = make([]r3.Vec, count)
	for f := range m.NumFaces() {
		for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
			b.result.Positions[edges(c)] = r3.Scale(0.5, r3.Add(m.Positions[m.Corners[c]], m.Positions[b.End(c)]))
		}
	}
	b.innerFaces(edges)
	if err := b.vertexFaces("Ambo", edges); err != nil {
		return nil, err
	}
	return b.finish(m.NumFaces()), nil
}

// sidesAbout returns the fan of vertex v and a side along each of its edges,
// in order, in the storage given.
func (b *builder) sidesAbout(blades []topology.Blade, sides []int32, v int32) ([]topology.Blade, []int32) {
	blades, closed := b.About(blades, v)
	sides = sides[:0]
	for _, blade := range blades {
		sides = append(sides, blade.In)
	}
	if !closed {
		sides = append(sides, blades[len(blades)-1].Out)
	}
	return blades, sides
}
