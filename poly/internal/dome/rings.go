package dome

import (
	"cmp"
	"context"
	"math"
	"slices"

	"zonoscope/poly/internal/job"
)

// Ring is a height at which a dome can stand level.
type Ring struct {
	// Share is the dome's height over the whole mesh's.
	Share float64
	// Hubs counts those on the floor.
	Hubs int

	height, radius float64
	// trims says that the floor saws through what crosses it, and moves no hub.
	trims bool
	// crossed counts the panels that lose a part below the floor.
	crossed int
	// strut is the mean length of those that come down to the floor, and sawn the share of them that it shortens.
	strut, sawn        float64
	meanMove, farthest float64
	// shortest is the shortest strut at the floor. It is stubby under half the mesh's shortest.
	shortest float64
	stubby   bool
}

const (
	// maxTrials bounds the heights that are tried on a fine mesh.
	maxTrials = 600
	// ringGap is how near two rings may be, in struts. Rows of equilateral
	// triangles are 0.87 apart, and the compromises between them half that.
	ringGap = 0.6
	// stubbyGap is the share of the height that must be without a good ring before one with stubs is offered.
	stubbyGap = 0.15
)

// Natural reports whether the ring is level as it is: no hub moves, and no strut is sawn.
func (r Ring) Natural() bool {
	const unmoved = 1e-6 // of a strut: more than rounding, and less than a builder can measure
	return r.sawn == 0 && r.farthest <= unmoved*r.strut
}

// cost orders rings by the harm they do to the design.
func (r Ring) cost() float64 {
	switch {
	case r.Natural():
		return 0
	case r.stubby:
		return 100 + r.strut/r.shortest
	case r.trims:
		return r.sawn
	}
	// The mean favours leaving most hubs alone, which keeps the kinds of strut few.
	return 1 + (r.meanMove+r.farthest/4)/r.strut
}

// rings returns the best ring of each neighbourhood, from the crown down.
func (s *shell) rings(ctx context.Context) ([]Ring, error) {
	var ways []bool // whether to trim
	if s.flatPanels || s.Zones != nil {
		ways = append(ways, true)
	}
	if s.Zones == nil { // a hub that moved would turn its struts out of their zones
		ways = append(ways, false)
	}
	var trials, rings []Ring
	heights := s.trialHeights()
	for i, height := range heights {
		if err := job.Progress(ctx, "Finding rings", float64(i)/float64(len(heights))); err != nil {
			return nil, err
		}
		for _, trims := range ways {
			ring, stands := s.floorAt(height, trims).judge(trims)
			if stands && (!ring.stubby || s.Zones != nil) {
				ring.stubby = ring.stubby && !ring.Natural()
				trials = append(trials, ring)
			}
		}
	}
	// Rounding must not choose between rings that are equally good.
	rough := func(r Ring) float64 { return math.Round(1e6 * r.cost()) }
	slices.SortStableFunc(trials, func(a, b Ring) int { return cmp.Compare(rough(a), rough(b)) })
	for _, trial := range trials {
		if !slices.ContainsFunc(rings, trial.yieldsTo) {
			rings = append(rings, trial)
		}
	}
	slices.SortFunc(rings, func(a, b Ring) int { return cmp.Compare(a.Share, b.Share) })
	return rings, nil
}

// yieldsTo reports whether a better ring is so near that this one is not worth offering.
func (r Ring) yieldsTo(better Ring) bool {
	switch {
	case r.Natural():
		return r.height == better.height
	case r.stubby && !better.stubby && math.Abs(r.Share-better.Share) < stubbyGap:
		return true
	}
	return math.Hypot(r.height-better.height, r.radius-better.radius) < ringGap*min(r.strut, better.strut)
}

// trialHeights returns the heights of hubs and those midway between, rising. Of
// too many it keeps the one with the most hubs in each stretch, and so any natural ring.
func (s *shell) trialHeights() (heights []float64) {
	all := make([]float64, len(s.Positions))
	for v, p := range s.Positions {
		all[v] = p.Z
	}
	slices.Sort(all)
	type level struct {
		height float64
		hubs   int
	}
	var levels []level
	for from, to := 0, 0; from < len(all); from = to {
		for to < len(all) && all[to]-all[from] <= s.slack {
			to++
		}
		if from > 0 {
			levels = append(levels, level{(all[from-1] + all[from]) / 2, 0})
		}
		if to < len(all) {
			levels = append(levels, level{(all[from] + all[to-1]) / 2, to - from})
		}
	}
	for stretch := range slices.Chunk(levels, 1+len(levels)/maxTrials) {
		heights = append(heights, slices.MaxFunc(stretch, func(a, b level) int { return a.hubs - b.hubs }).height)
	}
	return heights
}
