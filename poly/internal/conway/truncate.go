package conway

import (
	"context"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

// deepest is the largest share of an edge that one end may lose.
const deepest = 0.499

// Truncate cuts each vertex off, with a plane wherever one can. Depth is the
// mean share of its edges that a vertex takes with it; 0 picks the share that
// keeps regular faces regular. The faces of m come first, then one for each
// vertex with three edges or more.
func Truncate(ctx context.Context, m *poly.Mesh, depth float64) (*poly.Mesh, error) {
	if !(depth >= 0 && depth < 0.5) {
		return nil, fmt.Errorf("the depth must be at least 0 and under 0.5, not %g; Ambo cuts to 0.5", depth)
	}
	b, err := start(ctx, m, m.NumFaces()+len(m.Positions), 3*len(m.Corners))
	if err != nil {
		return nil, err
	}
	edges, count := b.EdgeNumbers()
	// Edge e gives vertex 2e near its lower end and 2e+1 near its higher one.
	near := func(side, v int32) int32 {
		if v < b.Far(side, v) {
			return 2 * edges(side)
		}
		return 2*edges(side) + 1
	}
	for f := range m.NumFaces() {
		for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
			b.result.Corners = append(b.result.Corners, near(c, m.Corners[c]), near(c, b.End(c)))
		}
		b.endFace(int32(f))
	}
	b.result.Positions = make([]r3.Vec, 2*count)
	normals := facet.Normals(m)
	var blades []topology.Blade
	var sides []int32
	var spokes []r3.Vec
	for v := range int32(len(m.Positions)) {
		if err := job.Step(ctx, "Truncate", int(v), len(m.Positions)); err != nil {
			return nil, err
		}
		blades, sides = b.sidesAbout(blades, sides, v)
		spokes = spokes[:0]
		for _, side := range sides {
			spokes = append(spokes, b.Spoke(side, v))
		}
		share := depth
		if share == 0 {
			share = regularShare(spokes, len(blades))
		}
		if len(spokes) > 3 {
			share = level(spokes, b.Normal(blades, v, normals), share)
		}
		for i, side := range sides {
			b.result.Positions[near(side, v)] = r3.Add(m.Positions[v], r3.Scale(share, spokes[i]))
			if len(sides) >= 3 {
				b.corner(near(side, v))
			}
		}
		if len(sides) >= 3 {
			b.endFace(b.typical(blades))
		}
	}
	return b.finish(m.NumFaces()), nil
}

// regularShare returns the share of an edge whose loss at each end leaves it as
// long as the new edges across the corners between the spokes.
func regularShare(spokes []r3.Vec, corners int) float64 {
	var chords float64
	for i := range corners {
		chords += poly.Length(r3.Sub(poly.Unit(spokes[i]), poly.Unit(spokes[(i+1)%len(spokes)])))
	}
	return min(1/(2+chords/float64(corners)), deepest)
}

// level shortens the spokes so that their tips lie in one plane, and returns
// the share of the new spokes that is on average the given share of the old.
// At a flat vertex or a saddle no plane meets them all, and nothing changes.
func level(spokes []r3.Vec, normal r3.Vec, share float64) float64 {
	const (
		flat      = 1e-9 // of a spoke's length: a height along the axis that may be only rounding
		leastEven = 1e-6 // the lowest tip over the highest: under this, levelling would leave next to nothing of a spoke
	)
	var axis r3.Vec
	least, evenest := 0.0, leastEven
	for _, candidate := range []r3.Vec{poly.Unit(vec3.AreaVector(spokes)), normal} {
		low, high := vec3.Extent(spokes, candidate)
		if high < 0 {
			candidate, low, high = r3.Scale(-1, candidate), -high, -low
		}
		if low > flat*poly.Length(spokes[0]) && low/high > evenest {
			axis, least, evenest = candidate, low, low/high
		}
	}
	if least == 0 {
		return share
	}
	var kept float64
	for i, spoke := range spokes {
		factor := least / r3.Dot(spoke, axis)
		spokes[i], kept = r3.Scale(factor, spoke), kept+factor
	}
	return min(share*float64(len(spokes))/kept, max(share, 0.45))
}
