package zono

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/roundoff"
)

// belts holds, for each zone, the order in which it crosses the others during
// half a turn, counter-clockwise about its own direction. The other half repeats
// it. Each belt starts at zone 0, and zone 0's at zone 1.
type belts struct {
	units []r3.Vec
	grid  grid
	order [][]int32
}

// A sort key packs an angle, whether the zone had to be reversed to fall in the
// half turn, and the zone.
const (
	angleSteps = 1<<23 - 1 // for each quarter turn
	angleShift = 16
	reversed   = 1 << 15
	zoneMask   = reversed - 1
)

// sortBelts also returns the runs of crossings that are coplanar within the tolerance.
// It takes what it can from an earlier star's belts, which may be nil.
func sortBelts(ctx context.Context, units []r3.Vec, tolerance float64, earlier *keptBelts) (*belts, []run, error) {
	n := len(units)
	b := &belts{units: units, grid: newGrid(units), order: make([][]int32, n)}
	moved, canReuse := earlier.movedZone(units, tolerance)
	rounded := make([]r3.Vec, n)
	for i, v := range b.grid {
		rounded[i] = v.float()
	}
	all := bulk.Make[int32](n*(n-1), n*(n-1))
	runs := make([][]run, n)
	err := job.Parallel(ctx, n, 16, func(from, to int) {
		s := beltSorter{belts: b, rounded: rounded}
		spare := make([]int32, n)
		for i := from; i < to && job.Progress(ctx, "Sorting zones", float64(i)/float64(n)) == nil; i++ {
			b.order[i] = all[i*(n-1) : (i+1)*(n-1)]
			if !canReuse || !b.reuse(earlier, int32(i), moved, spare) {
				runs[i] = s.sort(int32(i), tolerance)
			}
		}
	})
	return b, slices.Concat(runs...), err
}

type beltSorter struct {
	*belts
	rounded     []r3.Vec
	keys, spare []uint64
}

// keyError, over the sine of the angle to the nearest other zone, bounds what rounding does to a key's angle.
const keyError = 1e-14

// sort fills the belt of zone i and returns its runs.
func (s *beltSorter) sort(i int32, tolerance float64) []run {
	if s.keys == nil {
		s.keys, s.spare = make([]uint64, len(s.order[i])), make([]uint64, len(s.order[i]))
	}
	nearest := s.makeKeys(i)
	radixSort(s.keys[1:], s.spare[1:])
	// A key's angle is off by less than keyError/nearest, so only neighbours this close can be out of order.
	doubt := steps(2 * keyError / nearest)
	for from, to := 1, 2; from < len(s.keys); from, to = to, to+1 {
		for to < len(s.keys) && s.gap(to) <= doubt {
			to++
		}
		if to-from > 1 {
			slices.SortFunc(s.keys[from:to], func(a, b uint64) int { return s.compare(i, a, b) })
		}
	}
	belt := s.order[i]
	for p, key := range s.keys {
		belt[p] = int32(key & zoneMask)
	}
	// Coplanar neighbours are at most this far apart, which spares most of the tests.
	apart := doubt + steps(5*tolerance/nearest)
	joined := func(p, q int) bool {
		return (q == 0 || s.gap(q) <= apart) && s.coplanar(i, belt[p], belt[q], tolerance)
	}
	// In general position none are joined, and a plain loop finds that out soonest.
	found := joined(len(belt)-1, 0)
	for p := 1; p < len(belt) && !found; p++ {
		found = s.gap(p) <= apart && joined(p-1, p)
	}
	if !found {
		return nil
	}
	return s.appendRuns(nil, run{zone: uint16(i), length: uint16(len(belt))}, joined)
}

// beltStart returns the zone at which the belt of zone i starts.
func beltStart(i int32) int32 {
	if i == 0 {
		return 1
	}
	return 0
}

func steps(angle float64) int64 { return 1 + int64(min(angle, 2)*angleSteps) }

// gap returns how far key p is past the one before it.
func (s *beltSorter) gap(p int) int64 {
	return int64(s.keys[p]>>angleShift) - int64(s.keys[p-1]>>angleShift)
}

// makeKeys returns roughly the sine of the smallest angle between zone i and another.
func (s *beltSorter) makeKeys(i int32) (nearest float64) {
	start := beltStart(i)
	axis := s.rounded[i]
	across := r3.Cross(axis, s.rounded[start])
	nearest = poly.Length(across)
	unsure := keyError / nearest
	ex := poly.Unit(r3.Cross(across, axis))
	ey := poly.Unit(r3.Cross(axis, ex))
	keys := append(s.keys[:0], uint64(start))
	for j, u := range s.rounded {
		if int32(j) == i || int32(j) == start {
			continue
		}
		x, y := r3.Dot(ex, u), r3.Dot(ey, u)
		size := math.Abs(x) + math.Abs(y) + roundoff.Tiny
		if size < nearest {
			nearest = size
		}
		flip := math.Float64bits(y) >> 63
		if math.Abs(y) <= unsure {
			flip = uint64(1-s.grid.orient(i, start, int32(j))) / 2
		}
		x = math.Float64frombits(math.Float64bits(x) ^ flip<<63)
		// 1 − x/size rises with the angle, at half to all of its rate.
		keys = append(keys, uint64(int64((1-x/size)*angleSteps))<<angleShift|flip*reversed|uint64(j))
	}
	return nearest
}

func (s *beltSorter) compare(i int32, a, b uint64) int {
	if a == b {
		return 0
	}
	turn := s.grid.orient(i, int32(a&zoneMask), int32(b&zoneMask))
	if (a^b)&reversed != 0 {
		return turn
	}
	return -turn
}

// radixSort sorts keys by their 24 bits of angle.
func radixSort(keys, spare []uint64) {
	if len(keys) < 64 {
		slices.Sort(keys)
		return
	}
	var starts [3][256]uint16
	for _, key := range keys {
		starts[0][uint8(key>>angleShift)]++
		starts[1][uint8(key>>(angleShift+8))]++
		starts[2][uint8(key>>(angleShift+16))]++
	}
	from, to := keys, spare
	for pass := range starts {
		next, sum := &starts[pass], uint16(0)
		for digit, count := range next {
			next[digit], sum = sum, sum+count
		}
		shift := uint(angleShift+8*pass) & 63
		for _, key := range from {
			to[next[uint8(key>>shift)]] = key
			next[uint8(key>>shift)]++
		}
		from, to = to, from
	}
	copy(keys, from)
}
