package zono

import (
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// keptBelts are a star's belts, kept for a star that differs in one direction.
// They take 4 bytes for each parallelogram of the solid, and never change.
type keptBelts struct {
	units     []r3.Vec
	tolerance float64
	// order is nil for a belt that has runs.
	order [][]int32
}

// keep shares the belts that have no runs, which a sweep only reads.
func (b *belts) keep(runs []run, tolerance float64) *keptBelts {
	kept := &keptBelts{units: b.units, tolerance: tolerance, order: slices.Clone(b.order)}
	for _, r := range runs {
		kept.order[r.zone] = nil
	}
	return kept
}

// movedZone returns a zone such that all others have the directions that they had, if there is one.
func (k *keptBelts) movedZone(units []r3.Vec, tolerance float64) (moved int32, ok bool) {
	if k == nil || len(k.units) != len(units) || k.tolerance != tolerance {
		return 0, false
	}
	count := 0
	for i, u := range units {
		if u != k.units[i] {
			moved = int32(i)
			count++
		}
	}
	return moved, count <= 1
}

// reuse fills the belt of zone i by moving one zone in the kept belt. It succeeds
// only if the belt has no runs, and then gives what a sort would, since both are exact.
func (b *belts) reuse(kept *keptBelts, i, moved int32, spare []int32) bool {
	// A zone this many tolerances from i makes a sort look for runs even between far neighbours.
	const near = 10
	old, belt := kept.order[i], b.order[i]
	if old == nil || poly.Length(r3.Cross(b.units[i], b.units[moved])) <= near*kept.tolerance {
		return false
	}
	// A belt is a ring, so the others keep their order from the place that the zone leaves.
	others := belt[:len(belt)-1]
	left := slices.Index(old, moved)
	copy(others[copy(others, old[left+1:]):], old[:left])
	first, last := others[0], others[len(others)-1]
	side := b.grid.orient(i, first, moved)
	place := 1 + sort.Search(len(others)-1, func(p int) bool {
		other := others[p+1]
		return b.grid.orient(i, moved, other) == side*b.grid.orient(i, first, other)
	})
	for _, pair := range [...][2]int32{{last, first}, {others[place-1], moved}, {moved, others[place%len(others)]}} {
		if b.coplanar(i, pair[0], pair[1], kept.tolerance) {
			return false
		}
	}
	copy(belt[place+1:], others[place:])
	belt[place] = moved
	start := slices.Index(belt, beltStart(i))
	spare = append(spare[:0], belt[:start]...)
	copy(belt[copy(belt, belt[start:]):], spare)
	return true
}
