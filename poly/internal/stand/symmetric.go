package stand

import (
	"context"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/symmetry"
)

// A partList lists the parts of one kind by their vertices.
type partList struct {
	count    int
	vertices func(i int) []int32 // the slice may be reused
}

func partsOf(m *poly.Mesh, kind Part) partList {
	switch kind {
	case Face:
		return partList{m.NumFaces(), m.Face}
	case Edge:
		var ends []int32
		for e := range m.Edges() {
			ends = append(ends, e.A, e.B)
		}
		return partList{len(ends) / 2, func(i int) []int32 { return ends[2*i : 2*i+2] }}
	}
	one := make([]int32, 1)
	return partList{len(m.Positions), func(i int) []int32 { one[0] = int32(i); return one }}
}

// mostSymmetric returns the first part on an axis of the highest order. Among
// equals, or without an axis, the rarest valence or number of sides decides.
func (p partList) mostSymmetric(ctx context.Context, m *poly.Mesh) (int, error) {
	axes, err := symmetry.MeshAxes(ctx, m)
	if err != nil {
		return 0, err
	}
	axes = axes[:min(len(axes), 31)] // only a prism's kind has more, and they repeat
	valences := make([]int, len(m.Positions))
	for e := range m.Edges() {
		valences[e.A]++
		valences[e.B]++
	}
	degrees, withDegree := make([]int, p.count), map[int]int{}
	for i := range degrees {
		vertices := p.vertices(i)
		degrees[i] = len(vertices)
		if len(vertices) == 1 {
			degrees[i] = valences[vertices[0]]
		}
		withDegree[degrees[i]]++
	}
	center, slack := vec3.Mean(m.Positions), 10*roundoff.Slack(m)
	best, bestOrder := 0, 0
	for i, degree := range degrees {
		var out r3.Vec
		vertices := p.vertices(i)
		for _, v := range vertices {
			out = r3.Add(out, r3.Scale(1/float64(len(vertices)), r3.Sub(m.Positions[v], center)))
		}
		order := 1
		for _, axis := range axes {
			if axis.Order > order && axis.Order >= bestOrder && r3.Norm2(r3.Cross(out, axis.Direction)) <= slack*slack {
				order = axis.Order
			}
		}
		if order > bestOrder || order == bestOrder && withDegree[degree] < withDegree[degrees[best]] {
			best, bestOrder = i, order
		}
	}
	return best, nil
}
