package zonotope

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/stat/combin"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// maxContentSets bounds the sets of rank − 1 zones, to which the time of Content is proportional.
const maxContentSets = 25_000_000

// Content returns the volume of the zonotope, scaled by a factor, in its own span: the sum of |det| over
// every set of rank zones. The rank, from 3 up, is the view's or the lower one that FVector has settled on.
func (v *View) Content(ctx context.Context, rank int, factor float64) (float64, error) {
	n := v.zones.len()
	sets := combin.GeneralizedBinomial(float64(n), float64(rank-1))
	if sets > maxContentSets {
		const most = 9e18 // that an int64 holds
		return 0, &poly.LimitError{What: "sets of zones to add up", Asked: int64(math.Round(min(sets, most))), Limit: maxContentSets}
	}
	zones := v.zones.along(basisOf(v.zones, rank))
	floats.Scale(factor, zones.coords)
	shares := make([]float64, n-rank+1)
	err := job.Parallel(ctx, len(shares), 1, func(i, _ int) {
		sum := determinants{ctx: ctx, shadows: make([][]float64, rank)}
		shares[i] = sum.withFirst(zones.rows(i, n))
	})
	content := floats.Sum(shares)
	if err == nil && !(content > 0 && content <= math.MaxFloat64) {
		err = errors.New("it is too large or too small for a floating-point number")
	}
	return content, err
}

// basisOf returns orthonormal axes for the span of some vectors, whose rank is known.
func basisOf(vectors matrix, rank int) matrix {
	basis := matrix{dim: vectors.dim}
	basis.extend(vectors.units(), rank, 0)
	return basis
}

// determinants adds up |det| over sets of vectors, in memory that it uses again.
type determinants struct {
	ctx     context.Context
	shadows [][]float64 // by dimension
	plane   []r2.Vec
}

// withFirst sums over the sets that hold the first vector: its length, times the content of the others seen along it.
func (d *determinants) withFirst(vectors matrix) float64 {
	dim, first := vectors.dim-1, vectors.row(0)
	length := math.Sqrt(floats.Dot(first, first))
	if length == 0 || dim > 2 && d.ctx.Err() != nil {
		return 0
	}
	// Householder's reflection lays the first vector on the last axis, which is then dropped.
	last := first[dim] + math.Copysign(length, first[dim])
	shadow := matrix{dim, d.shadows[dim][:0]}
	for v := range slices.Chunk(vectors.coords[vectors.dim:], vectors.dim) {
		share := (floats.Dot(v[:dim], first[:dim]) + v[dim]*last) / (length * math.Abs(last))
		for k := range dim {
			shadow.coords = append(shadow.coords, v[k]-share*first[k])
		}
	}
	d.shadows[dim] = shadow.coords
	if dim == 2 {
		return length * d.area(shadow)
	}
	var sum float64
	for i := range shadow.len() - dim + 1 {
		sum += d.withFirst(shadow.rows(i, shadow.len()))
	}
	return length * sum
}

// area is that of a zonogon. In order of angle within a half-plane, no two vectors have a negative determinant.
func (d *determinants) area(vectors matrix) (area float64) {
	d.plane = d.plane[:0]
	for v := range slices.Chunk(vectors.coords, 2) {
		up := r2.Vec{X: v[0], Y: v[1]}
		if up.Y < 0 {
			up = r2.Scale(-1, up)
		}
		if up != (r2.Vec{}) {
			d.plane = append(d.plane, up)
		}
	}
	rise := func(v r2.Vec) float64 { return -v.X / (math.Abs(v.X) + v.Y) }
	slices.SortFunc(d.plane, func(a, b r2.Vec) int { return cmp.Compare(rise(a), rise(b)) })
	var before r2.Vec
	for _, v := range d.plane {
		area += r2.Cross(before, v)
		before = r2.Add(before, v)
	}
	return area
}
