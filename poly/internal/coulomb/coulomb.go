// Package coulomb sums 1/distance over all pairs of points: the Thomson energy, and its forces.
//
// Each pair is visited once, and the order of summation does not depend on the number of cores.
package coulomb

import (
	"context"
	"math"
	"slices"
	"sync/atomic"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/job"
)

// columns holds vectors by coordinate, so that the processor can take several at once.
type columns struct{ x, y, z []float64 }

func newColumns(n int) columns {
	return columns{make([]float64, n), make([]float64, n), make([]float64, n)}
}

func (c columns) at(i int) r3.Vec { return r3.Vec{X: c.x[i], Y: c.y[i], Z: c.z[i]} }

func (c columns) set(i int, v r3.Vec) { c.x[i], c.y[i], c.z[i] = v.X, v.Y, v.Z }

func (c columns) slice(from, to int) columns {
	return columns{c.x[from:to], c.y[from:to], c.z[from:to]}
}

// pairsInBatch is enough work to be worth another core, and little enough to cancel within milliseconds.
const pairsInBatch = 1 << 19

// Energy returns the energy of the points, which is not finite if two coincide.
//
// Orbits, unless nil, numbers each point's orbit under some symmetry of the points, from 0. All points of an orbit
// then have the same potential, so that of one is enough.
func Energy(ctx context.Context, points []r3.Vec, orbits []int32) (float64, error) {
	sorted, starts := sortByOrbit(points, orbits)
	n, count := len(points), len(starts)-1
	shares := make([]float64, count)
	var pairs atomic.Int64
	err := job.Parallel(ctx, count, max(1, pairsInBatch/(n+1)), func(from, to int) {
		for orbit := from; orbit < to; orbit++ {
			first, end := int(starts[orbit]), int(starts[orbit+1])
			p := sorted.at(first)
			// A pair inside the orbit is seen from both its ends.
			sum := potential(p, sorted.slice(0, first)) + potential(p, sorted.slice(first+1, end))/2
			shares[orbit] = float64(end-first) * sum
		}
		done := pairs.Add(int64(to-from) * int64(starts[from]+starts[to]))
		// Parallel itself returns the context's error.
		_ = job.Progress(ctx, "Thomson energy", min(1, float64(done)/(float64(n)*float64(count))))
	})
	return floats.SumCompensated(shares), err
}

// sortByOrbit returns the points with each orbit in one run, and where the runs start and the last ends.
func sortByOrbit(points []r3.Vec, orbits []int32) (sorted columns, starts []int32) {
	count := len(points)
	if len(orbits) == 0 {
		orbits = indices.Sequence(count)
	} else {
		count = int(slices.Max(orbits)) + 1
	}
	starts, order := indices.Group(orbits, count)
	sorted = newColumns(len(points))
	for i, point := range order {
		sorted.set(i, points[point])
	}
	return sorted, starts
}

// A Field works out the forces among a fixed number of points, as often as they move.
type Field struct {
	points columns
	// rows holds each point's energy with those before it.
	rows  []float64
	bands []band
}

// A band is the pairs whose later point lies in a range. It has forces of its own, so that bands can run at once.
type band struct {
	from, to int
	forces   columns
}

// maxBands keeps as many cores busy. Each band costs 16 bytes a point on average.
const maxBands = 32

// NewField returns a field for n points.
func NewField(n int) *Field {
	f := &Field{points: newColumns(n), rows: make([]float64, n)}
	count := min(1+int(float64(n)*float64(n)/2/pairsInBatch), maxBands)
	from := 0
	for i := range count {
		// The pairs up to a point grow as its square.
		to := int(float64(n) * math.Sqrt(float64(i+1)/float64(count)))
		f.bands = append(f.bands, band{from, to, newColumns(to)})
		from = to
	}
	return f
}

// Repel adds scale times the force on each point to forces. It returns the energy less n²/2, which is that of
// a charge spread evenly over the unit sphere: the difference keeps digits that the whole would lose.
func (f *Field) Repel(ctx context.Context, points, forces []r3.Vec, scale float64) (float64, error) {
	for i, p := range points {
		f.points.set(i, p)
	}
	err := job.Parallel(ctx, len(f.bands), 1, func(index, _ int) {
		b := f.bands[index]
		clear(b.forces.x)
		clear(b.forces.y)
		clear(b.forces.z)
		for i := b.from; i < b.to; i++ {
			energy, force := repel(points[i], f.points.slice(0, i), b.forces.slice(0, i))
			b.forces.set(i, force)
			f.rows[i] = energy - (float64(i) + 0.5)
		}
	})
	if err != nil {
		return 0, err
	}
	for _, b := range f.bands {
		for i := range b.to {
			forces[i] = r3.Add(forces[i], r3.Scale(scale, b.forces.at(i)))
		}
	}
	return floats.SumCompensated(f.rows), nil
}
