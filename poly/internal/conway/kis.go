package conway

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/job"
)

// Kis raises a pyramid on each face. At height 1 the old edges and the new ones
// fold alike, so a convex solid stays convex and a Platonic solid gives a
// Catalan one. Other heights are multiples of that.
func Kis(ctx context.Context, m *poly.Mesh, height float64) (*poly.Mesh, error) {
	if !(height >= 0 && height <= 1e6) {
		return nil, fmt.Errorf("the height must be from 0 to 1,000,000, not %g", height)
	}
	b, err := start(ctx, m, len(m.Corners), 3*len(m.Corners))
	if err != nil {
		return nil, err
	}
	normals := facet.Normals(m)
	positions := append(make([]r3.Vec, 0, len(m.Positions)+len(normals)), m.Positions...)
	overlaps := false
	for f := range normals {
		if err := job.Step(ctx, "Kis", f, len(normals)); err != nil {
			return nil, err
		}
		rise, starShaped := b.rise(f, normals)
		overlaps = overlaps || !starShaped
		for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
			b.result.Corners = append(b.result.Corners, m.Corners[c], b.End(c), int32(len(positions)))
			b.endFace(int32(f))
		}
		positions = append(positions, r3.Add(m.Center(f), r3.Scale(height*rise, normals[f])))
	}
	if overlaps {
		job.Notice(ctx, "Some faces cannot be seen whole from their centres, so their pyramids overlap themselves.")
	}
	b.result.Positions = positions
	return b.finish(len(b.parents)), nil
}

// rise returns the height of the pyramid on face f, and whether the face's
// centre sees all its sides.
func (b *builder) rise(f int, normals []r3.Vec) (rise float64, starShaped bool) {
	m := b.Mesh
	center, sine := m.Center(f), math.Sin(math.Pi/float64(len(m.Face(f))))
	rise, starShaped = math.Inf(1), true
	for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
		v := m.Corners[c]
		inset := r3.Dot(normals[f], r3.Cross(poly.Unit(b.Spoke(c, v)), r3.Sub(center, m.Positions[v])))
		starShaped = starShaped && inset > 0
		if b.Twins[c] >= 0 {
			// A slope α leaves the fold θ−2α at an old edge, and makes one of
			// 2·asin(sin α·sin(π/n)) at a new edge. This α makes the two equal.
			sin, cos := math.Sincos(b.Fold(c, normals) / 2)
			rise = min(rise, inset*sin/(sine+cos))
		}
	}
	if !starShaped || rise < 0 || math.IsInf(rise, 1) {
		rise = 0
	}
	return rise, starShaped
}
