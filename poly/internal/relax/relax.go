// Package relax moves a mesh's vertices over the unit sphere to even out its
// spacing, its edges or its faces, without ever folding a face over.
package relax

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/measure"
)

// MaxCharges bounds the vertices for the energy, whose every step visits all their pairs.
const MaxCharges = 20_000

// Relax projects m onto the unit sphere and descends from there to a local
// minimum of the goal. The rim of an open mesh stays where it is projected.
func Relax(ctx context.Context, m *poly.Mesh, goal measure.Goal) (*poly.Mesh, error) {
	if goal != measure.Energy && goal != measure.Edges && goal != measure.Faces {
		return nil, fmt.Errorf("the goal must be energy, edges or faces, not %q", goal)
	}
	if err := topology.RequireSurface(m); err != nil {
		return nil, err
	}
	if goal == measure.Energy && len(m.Positions) > MaxCharges {
		return nil, &poly.LimitError{What: "vertices to relax by energy", Asked: int64(len(m.Positions)), Limit: MaxCharges}
	}
	points, guard, err := project(ctx, m)
	if err != nil {
		return nil, err
	}
	d := newDescent(ctx, points, guard, rim(m))
	switch goal {
	case measure.Energy:
		err = d.repel(m)
	case measure.Edges:
		err = d.evenOut(edgeLengths(m))
	case measure.Faces:
		err = d.evenOut(faceAreas(m))
	}
	if err != nil {
		return nil, err
	}
	return lineage.Moved(m, d.points), nil
}

// project returns the vertices on the unit sphere, as seen from a point at
// which no face is folded over: the origin, or else the mesh's centre.
func project(ctx context.Context, m *poly.Mesh) ([]r3.Vec, *guard, error) {
	for i, center := range []r3.Vec{{}, vec3.Mean(m.Positions)} {
		points := vec3.Map(m.Positions, func(p r3.Vec) r3.Vec { return poly.Unit(r3.Sub(p, center)) })
		if guard, ok := newGuard(m, points); ok {
			if i > 0 {
				job.Notice(ctx, "The origin is not inside the model, so the model was centred before it was relaxed.")
			}
			return points, guard, nil
		}
	}
	return nil, nil, errors.New("the model cannot be laid on a sphere without folding: from its centre some faces are seen edge-on or from outside")
}

// rim returns the vertices of the edges that have one face.
func rim(m *poly.Mesh) (vertices []int32) {
	if m.Sealed {
		return nil
	}
	fans := topology.NewFans(m)
	for side, twin := range fans.Twins {
		if twin < 0 {
			vertices = append(vertices, m.Corners[side], fans.End(int32(side)))
		}
	}
	return vertices
}

// manyCharges is the number of vertices from which their pairs cost more than the rest of a step.
const manyCharges = 1000

// repel lowers the energy.
func (d *descent) repel(m *poly.Mesh) error {
	if len(d.points) > manyCharges {
		d.swirl = newSwirl(m, d.pinned)
		const negligibleCost = 1e-13
		// The energy is √n/2 in the cost's unit, so this leaves it right to 13 digits.
		d.negligible = negligibleCost
	}
	err := d.minimize(thomson(d.ctx, len(d.points)), 2000, 0, 1)
	if d.cutShort {
		job.Notice(d.ctx, "The energy was still falling when the search ended. A second Relax goes on from here.")
	}
	return err
}

// evenOut lowers the ratio of the largest size to the smallest. That has a kink
// wherever two sizes tie, so it is approached through ever sharper smooth
// versions, and the best points on the way are kept.
func (d *descent) evenOut(s sizes) error {
	const (
		stages         = 9
		even           = 1e-9 // a spread under which the sizes count as equal
		sharpestSpread = 1e-3 // a smaller spread sharpens the cost no further, lest it be too stiff to descend
	)
	logs := make([]float64, s.count)
	best, least := slices.Clone(d.points), s.spread(logs, d.points)
	for stage := 0; stage < stages && least > even; stage++ {
		sharpness := 4 * math.Pow(3, float64(stage)) / max(min(least, 1), sharpestSpread)
		if err := d.minimize(s.softSpread(logs, sharpness), 400, float64(stage)/stages, 1.0/stages); err != nil {
			return err
		}
		if spread := s.spread(logs, d.points); spread < least {
			least = spread
			copy(best, d.points)
		}
	}
	d.points = best
	return nil
}
