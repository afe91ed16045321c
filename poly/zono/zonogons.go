package zono

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// A run is a stretch of one zone's belt, which may wrap past its end, in which
// each crossing is coplanar with the next.
type run struct {
	zone, start, length uint16
	// name holds the two lowest of the run's zones, its own included. Two zones
	// cross in only one face, so the runs of a face share their name.
	name [2]uint16
}

// A zonogon is a face of three or more zones: one run in each of their belts.
type zonogon []run

// coplanar reports whether one of three directions is within the tolerance of the plane of the others.
func (b *belts) coplanar(i, j, k int32, tolerance float64) bool {
	// A fixed order gives all three belts the same rounding, and so the same answer.
	low, high := min(i, j, k), max(i, j, k)
	u, v, w := b.units[low], b.units[i+j+k-low-high], b.units[high]
	// Subtracting the nearer of ±u first keeps the products accurate when all three are close.
	v = r3.Sub(v, r3.Scale(math.Copysign(1, r3.Dot(u, v)), u))
	w = r3.Sub(w, r3.Scale(math.Copysign(1, r3.Dot(u, w)), u))
	uv := r3.Cross(u, v)
	det := r3.Dot(uv, w)
	widest := max(r3.Norm2(uv), r3.Norm2(r3.Cross(u, w)), r3.Norm2(r3.Cross(b.units[i+j+k-low-high], b.units[high])))
	return det*det <= tolerance*tolerance*widest
}

// member returns the zone of the k-th crossing of a run.
func (b *belts) member(r run, k int) int32 {
	belt := b.order[r.zone]
	return belt[(int(r.start)+k)%len(belt)]
}

// appendRuns appends the longest runs within a stretch of a belt. joined tells
// whether the crossings at neighbouring places p and q belong together.
func (b *belts) appendRuns(runs []run, within run, joined func(p, q int) bool) []run {
	size := len(b.order[within.zone])
	start := int(within.start)
	if int(within.length) == size {
		// A whole belt has no ends, so begin where it breaks.
		for tries := 0; tries < size && joined((start+size-1)%size, start); tries++ {
			start = (start + size - 1) % size
		}
	}
	length := 1
	for left, p := int(within.length)-1, start; left >= 0; left-- {
		q := p + 1
		if q == size {
			q = 0
		}
		if left > 0 && joined(p, q) {
			length++
		} else {
			if length > 1 {
				runs = append(runs, b.named(run{zone: within.zone, start: uint16(start), length: uint16(length)}))
			}
			start, length = q, 1
		}
		p = q
	}
	return runs
}

func (b *belts) named(r run) run {
	r.name = [2]uint16{r.zone, math.MaxUint16}
	for k := range int(r.length) {
		zone := uint16(b.member(r, k))
		r.name = [2]uint16{min(r.name[0], zone), min(r.name[1], max(r.name[0], zone))}
	}
	return r
}

// findZonogons accepts the sets of runs that make a whole, flat zonogon. The
// others are split with an ever tighter tolerance, so that their exactly flat
// parts still merge. It also returns the largest bend of an accepted face.
func (b *belts) findZonogons(ctx context.Context, runs []run, tolerance float64) (found []zonogon, worst float64, err error) {
	judge := zonogonJudge{belts: b, marks: make([]int, len(b.units)), maxBend: 4 * tolerance}
	const tightest = 1e-16 // the last place of a unit vector: a tighter tolerance tells no more
	for len(runs) > 0 && tolerance > tightest {
		slices.SortFunc(runs, func(p, q run) int { return cmp.Compare(p.sortKey(), q.sortKey()) })
		tolerance /= 4
		var retry []run
		for len(runs) > 0 {
			if err := ctx.Err(); err != nil {
				return nil, 0, err
			}
			count := 1
			for count < len(runs) && runs[count].name == runs[0].name {
				count++
			}
			accepted, bend := judge.accept(runs[:count])
			if accepted > 0 {
				found, worst = append(found, runs[:accepted]), max(worst, bend)
			}
			for _, r := range runs[accepted:count] {
				belt := b.order[r.zone]
				retry = b.appendRuns(retry, r, func(p, q int) bool { return b.coplanar(int32(r.zone), belt[p], belt[q], tolerance) })
			}
			runs = runs[count:]
		}
		runs = retry
	}
	return found, worst, nil
}

func (r run) sortKey() uint64 { return uint64(r.name[0])<<32 | uint64(r.name[1])<<16 | uint64(r.zone) }

type zonogonJudge struct {
	*belts
	maxBend float64
	marks   []int // stamp, for the zones of the face in question
	stamp   int
	plane   []r3.Vec
}

// accept takes runs of one name, lowest zone first. If some of them are a whole
// zonogon it moves them to the front and returns their number.
//
// A face that every one of its m zones crosses in one unbroken run has all
// m(m−1)/2 parallelograms, and no other zone can enter it.
func (j *zonogonJudge) accept(runs []run) (count int, bend float64) {
	first := runs[0]
	zones := int(first.length) + 1
	if len(runs) < zones || zones == len(j.units) {
		return 0, 0
	}
	j.stamp++
	j.marks[first.zone] = j.stamp
	for k := range int(first.length) {
		j.marks[j.member(first, k)] = j.stamp
	}
	j.plane = j.plane[:0]
	for i, r := range runs {
		same := r.length == first.length && j.marks[r.zone] == j.stamp
		for k := 0; same && k < int(r.length); k++ {
			same = j.marks[j.member(r, k)] == j.stamp
		}
		if same {
			runs[i], runs[count] = runs[count], r
			j.plane = append(j.plane, j.units[r.zone])
			count++
		}
	}
	// Each step of a run can be flat enough while the steps add up to a curve.
	_, bend = bestPlane(j.plane)
	if count < zones || bend > j.maxBend {
		return 0, 0
	}
	return count, bend
}

// bestPlane returns the normal of a plane through two of the directions that
// are far apart, and the furthest that any other lies from it.
func bestPlane(units []r3.Vec) (normal r3.Vec, bend float64) {
	furthest := func(from r3.Vec) (best r3.Vec) {
		widest := -1.0
		for _, u := range units {
			if width := r3.Norm2(r3.Cross(from, u)); width > widest {
				best, widest = u, width
			}
		}
		return best
	}
	a := furthest(units[0])
	b := furthest(a)
	// The difference of two close directions is exact, where their cross product is not.
	normal = poly.Unit(r3.Cross(a, r3.Sub(b, r3.Scale(math.Copysign(1, r3.Dot(a, b)), a))))
	for _, u := range units {
		bend = max(bend, math.Abs(r3.Dot(normal, u)))
	}
	return normal, bend
}
