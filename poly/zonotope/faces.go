package zonotope

import (
	"context"
	"slices"
	"sync/atomic"

	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/job"
)

// A tier is the faces of one dimension while they are being listed, flat by flat.
type tier struct {
	starts []int32  // each flat's first face
	keys   []uint64 // each face's sign vector
}

func newTier(level []flat) tier {
	starts := make([]int32, len(level)+1)
	for f := range level {
		starts[f+1] = starts[f] + int32(level[f].faces)
	}
	return tier{starts, make([]uint64, starts[len(level)])}
}

// latticeOfFlats works down from the zonotope itself. Each face has two facets
// for each flat that its own covers, and equal facets have equal keys.
func latticeOfFlats(ctx context.Context, s *span, all flats) (*Lattice, error) {
	rank := len(all) - 1
	l := &Lattice{Rank: rank, Zones: zoneStar(s.zones, s.star), ZoneOf: s.zoneOf, axes: s.axes, levels: make([]level, rank+1)}
	upper := newTier(all[rank])
	for dim := rank; dim > 0; dim-- {
		job.Progress(ctx, "Listing the faces", float64(rank-dim)/float64(rank))
		lower := newTier(all[dim-1])
		var err error
		l.levels[dim], err = listFacets(ctx, all[dim-1], lower, upper)
		if err != nil {
			return nil, err
		}
		upper = lower
	}
	l.levels[0].offsets = make([]int32, len(upper.keys)+1)
	for zone, f := range all[1] {
		l.edgeZones = append(l.edgeZones, slices.Repeat([]uint16{uint16(zone)}, f.faces)...)
	}

	order := l.growTree()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	// The path to the opposite vertex crosses every zone, away from vertex 0.
	l.rootSigns = make([]int8, s.zones.len())
	for v := int(order[len(order)-1]); v != 0; {
		tail, head, zone := l.Edge(int(l.toRoot[v]))
		l.rootSigns[zone] = 1
		if v == head {
			l.rootSigns[zone] = -1
		}
		v = tail + head - v
	}
	l.placeVertices(order)
	return l, nil
}

// listFacets fills in the lower tier, whose flats are given, and returns the upper level.
func listFacets(ctx context.Context, below []flat, lower, upper tier) (listed level, err error) {
	// Each cover takes the next two places in the lists of its upper flat's faces.
	widths := make([]int32, len(upper.starts)-1)
	firstPlaces, places := make([]int, len(below)), []int32(nil)
	for f := range below {
		firstPlaces[f] = len(places)
		for _, c := range below[f].covers {
			places = append(places, widths[c.to])
			widths[c.to] += 2
		}
	}
	listed.offsets = make([]int32, len(upper.keys)+1)
	for f, width := range widths {
		for face := upper.starts[f]; face < upper.starts[f+1]; face++ {
			listed.offsets[face+1] = listed.offsets[face] + width
		}
	}
	listed.facets = make([]int32, listed.offsets[len(upper.keys)])

	var miscounted atomic.Bool
	err = job.Parallel(ctx, len(below), 1+len(below)/256, func(from, to int) {
		var table indices.Table // of one flat's faces: most have few, so it stays in the cache
		for f := from; f < to; f++ {
			first := lower.starts[f]
			table.Reset(lower.keys[first:lower.starts[f+1]])
			for i, c := range below[f].covers {
				if below[f].faces > 1<<12 && ctx.Err() != nil {
					return
				}
				for face := upper.starts[c.to]; face < upper.starts[c.to+1]; face++ {
					pair := listed.facets[listed.offsets[face]+places[firstPlaces[f]+i]:]
					pair[0] = first + table.Number(upper.keys[face]-c.signs)
					pair[1] = first + table.Number(upper.keys[face]+c.signs)
				}
			}
			if table.Len() != below[f].faces {
				miscounted.Store(true)
			}
		}
	})
	if err == nil && miscounted.Load() {
		err = errContradiction
	}
	return listed, err
}
