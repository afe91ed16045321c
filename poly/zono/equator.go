package zono

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// Zone 0 is the equator. Without it the surface falls into two opposite caps,
// and seen along it each cap tiles a polygon. This file lays out the rim of the
// upper cap and the band between the two; sweep.go fills the cap.

// newSweep turns belts into paths across the upper cap. It overwrites those that have runs.
func newSweep(zones []r3.Vec, b *belts, zonogons []zonogon) *sweep {
	n := len(zones)
	s := &sweep{vectors: slices.Clone(zones), flipped: make([]bool, n), paths: make([]path, n), sizes: make([]int32, len(zonogons))}
	onEquator := make([]run, n) // each zone's run through zone 0
	for i := range onEquator {
		onEquator[i] = run{zone: uint16(i), length: 1}
	}
	pairs := n * (n - 1) / 2
	s.faces, s.corners, s.vertices = pairs, 4*pairs, pairs+1
	start := 0
	for id, g := range zonogons {
		m := len(g)
		s.sizes[id] = int32(m)
		s.faces -= m*(m-1)/2 - 1
		s.corners -= 2*m*(m-1) - 2*m
		s.vertices -= (m - 1) * (m - 2) / 2
		for _, r := range g {
			if r.name[0] != 0 {
				// The sweep reads a run from one end or the other, and skips the rest.
				b.order[r.zone][r.start], b.order[r.zone][r.start+r.length-1] = ^int32(id), ^int32(id)
			} else {
				onEquator[r.zone] = r
				if r.zone == 0 && int(r.start+r.length) > n-1 {
					start = int(r.start) // the rim must not begin inside a face
				}
			}
		}
	}
	s.layRim(b, start, onEquator)
	return s
}

// layRim orders the other zones counter-clockwise about zone 0, from the given
// place in its belt, reversing those that point into the other half turn.
func (s *sweep) layRim(b *belts, start int, onEquator []run) {
	belt := b.order[0]
	sorted := slices.Concat(belt[start:], belt[:start])
	place := make([]int, len(s.vectors))
	for p, zone := range sorted {
		place[zone] = p
		s.flipped[zone] = (zone != 1 && b.grid.orient(0, 1, zone) < 0) != (p >= len(belt)-start)
		if s.flipped[zone] {
			s.vectors[zone] = r3.Scale(-1, s.vectors[zone])
		}
	}
	s.front = make([]int32, len(sorted))
	for p, zone := range sorted {
		// The belt's two ends lie in the face that this zone shares with zone 0.
		r, crossings := onEquator[zone], b.order[zone][1:]
		tail := (len(belt) - int(r.start)) % len(belt)
		head := int(r.length) - 1 - tail
		end := len(crossings) - tail
		way, inside := path{crossings: crossings[head:end], step: 1}, crossings[:head]
		if !s.flipped[zone] {
			// A path crosses the cap clockwise about its vector.
			way.at, way.step, inside = int32(end-head-1), -1, crossings[end:]
		}
		// Crossings inside that face only change the order in which zones leave it.
		at := p
		for _, other := range inside {
			if place[other] > p {
				at++
			} else {
				at--
			}
		}
		s.front[at], s.paths[zone] = zone, way
	}
	for p := 0; p < len(sorted); {
		p += int(onEquator[sorted[p]].length)
		s.bandEnds = append(s.bandEnds, p)
	}
}

// firstSigns returns the sign vector of vertex 0, where the rim begins.
func (s *sweep) firstSigns() []int8 {
	signs := make([]int8, len(s.vectors))
	for zone, flipped := range s.flipped {
		signs[zone] = -1
		if flipped || zone == 0 {
			signs[zone] = 1
		}
	}
	return signs
}

// rim returns the zones along the near rim. Call it before run.
func (s *sweep) rim() []int32 { return slices.Clone(s.front) }

// addBand adds half of zone 0's faces. They hang from the near rim, whose
// vertices are 0, 1, 2…, down to the opposites of the far rim, where the front ended.
func (s *sweep) addBand(rim []int32) {
	last, from := len(rim), 0
	for _, to := range s.bandEnds {
		for p := to; p > from; p-- {
			s.addCorner(int32(p), rim[p-1])
		}
		s.addCorner(int32(from), 0)
		for p := last - from; p > last-to; p-- {
			s.addCorner(s.cells[p]+int32(s.vertices), s.front[p-1])
		}
		s.addCorner(s.cells[last-to]+int32(s.vertices), 0)
		s.endFace()
		from = to
	}
}
