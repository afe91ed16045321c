package view

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

const (
	// boxGap is the room that Separate aims to leave between boxes, as a share of their height.
	boxGap = 0.08
	// Boxes that still overlap after so many pushes shrink by shrinkStep.
	pushesPerSize = 12
	shrinkStep    = 0.9
)

// Separate returns the boxes so that no two overlap. Crowded boxes first move, by little more
// than their height; then they shrink, to no less than the share least of their size;
// and last they are dropped, later ones first. A dropped box is empty.
func Separate(boxes []r2.Box, least float64) (placed []r2.Box, dropped int) {
	crowd := make([]movable, len(boxes))
	for i, box := range boxes {
		crowd[i] = movable{index: i, home: box.Center(), at: box.Center(), half: r2.Scale(0.5, box.Size())}
	}
	for share := 1.0; ; share *= shrinkStep {
		crowded := true
		for push := 0; crowded && push < pushesPerSize; push++ {
			crowded = pushApart(crowd)
		}
		if !crowded || share*shrinkStep < max(least, boxGap) {
			break
		}
		for i, m := range crowd {
			if m.crowded {
				crowd[i].half = r2.Scale(shrinkStep, m.half)
			}
		}
	}
	slices.SortFunc(crowd, func(a, b movable) int { return a.index - b.index })
	var kept, left []movable
	for _, m := range crowd {
		if slices.ContainsFunc(kept, m.overlaps) {
			left = append(left, m)
		} else {
			kept = append(kept, m)
		}
	}
	for _, m := range left {
		if m.findRoom(kept) {
			kept = append(kept, m)
		}
	}
	placed = make([]r2.Box, len(boxes))
	for _, m := range kept {
		placed[m.index] = r2.Box{Min: r2.Sub(m.at, m.half), Max: r2.Add(m.at, m.half)}
	}
	return placed, len(boxes) - len(kept)
}

// A movable is a box by its middle and half its size.
type movable struct {
	index          int
	home, at, half r2.Vec
	// crowded says that the last push found it on another.
	crowded bool
}

// depth returns how far two boxes reach into each other, across and down.
func (m movable) depth(other movable) r2.Vec {
	return r2.Vec{X: m.half.X + other.half.X - math.Abs(m.at.X-other.at.X), Y: m.half.Y + other.half.Y - math.Abs(m.at.Y-other.at.Y)}
}

func (m movable) overlaps(other movable) bool {
	depth := m.depth(other)
	return depth.X > 0 && depth.Y > 0
}

// move goes as far as it can while the box still reads as belonging to its home.
func (m *movable) move(by r2.Vec) {
	slack := 2 * boxGap * m.half.Y
	off, reach := r2.Sub(r2.Add(m.at, by), m.home), r2.Vec{X: min(m.half.X, 3*m.half.Y) + slack, Y: 2*m.half.Y + slack}
	m.at = r2.Add(m.home, r2.Vec{X: min(max(off.X, -reach.X), reach.X), Y: min(max(off.Y, -reach.Y), reach.Y)})
}

// findRoom tries places all round the home, where pushing, which goes only the shorter way, may have missed one.
func (m *movable) findRoom(taken []movable) bool {
	shares := [...]float64{0, -0.6, 0.6, -1.2, 1.2, -3, 3} // the last two are as far as a box can move
	for _, across := range shares {
		for _, down := range shares {
			m.at = m.home
			m.move(r2.Vec{X: across * m.half.X, Y: down * m.half.Y})
			if !slices.ContainsFunc(taken, m.overlaps) {
				return true
			}
		}
	}
	return false
}

// pushApart moves each pair that overlaps the shorter way out, and reports whether there was one.
// It sorts the boxes from the top, so that each is tried only against those in its own rows.
func pushApart(crowd []movable) (crowded bool) {
	slices.SortStableFunc(crowd, func(a, b movable) int { return cmp.Compare(a.at.Y, b.at.Y) })
	var tallest float64
	for i := range crowd {
		crowd[i].crowded = false
		crowd[i].move(r2.Vec{}) // one that has shrunk may have left its home
		tallest = max(tallest, crowd[i].half.Y)
	}
	for i := range crowd {
		a := &crowd[i]
		for j := i + 1; j < len(crowd) && crowd[j].at.Y-a.at.Y < 2*tallest; j++ {
			b := &crowd[j]
			if !a.overlaps(*b) {
				continue
			}
			depth, gap := a.depth(*b), boxGap*a.half.Y
			push := r2.Vec{Y: math.Copysign(depth.Y/2+gap, b.at.Y-a.at.Y)}
			if depth.X < depth.Y {
				push = r2.Vec{X: math.Copysign(depth.X/2+gap, b.at.X-a.at.X)}
			}
			a.move(r2.Scale(-1, push))
			b.move(push)
			a.crowded, b.crowded, crowded = true, true, true
		}
	}
	return crowded
}
