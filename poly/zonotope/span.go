package zonotope

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"zonoscope/poly"
	"zonoscope/poly/zono"
)

const (
	// roundoff is the error of a few float64 operations on unit vectors.
	roundoff = 1e-15
	// negligible is the share of the longest vector at which another counts as zero.
	negligible = 1e-14
	// finest is the least tolerance: a smaller one would make rounding a dimension.
	finest = 1e-14
)

// span is a star reduced to its zones, and the subspace that they lie in.
type span struct {
	star      *poly.Star
	tolerance float64
	auto      bool   // the tolerance was left to the star
	zones     matrix // in the star's dimension
	zoneOf    []int
	axes      matrix // orthonormal; the star's own axes if it has full rank
}

func newSpan(star *poly.Star, tolerance float64) (*span, error) {
	if star.Dim > poly.MaxDimension {
		return nil, &poly.LimitError{What: "dimensions", Asked: int64(star.Dim), Limit: poly.MaxDimension}
	}
	auto := tolerance == Auto
	if auto {
		tolerance = zono.Tolerance(star)
	}
	if !(tolerance >= 0 && tolerance <= zono.MaxTolerance) {
		return nil, fmt.Errorf("the tolerance must be from 0 to %g, not %g", zono.MaxTolerance, tolerance)
	}
	s := &span{star: star, tolerance: max(tolerance, finest), auto: auto}
	if err := s.dropZeros(); err != nil {
		return nil, err
	}
	// A sum can come closer to another zone than its parts were, so repeat.
	for {
		units := s.zones.units()
		s.findAxes(units.clone())
		found := findLines(units.along(s.axes).units(), s.tolerance)
		if found.count == len(found.of) {
			break
		}
		s.zones, s.zoneOf = addParallels(s.zones, s.zoneOf, found)
	}
	if n := s.zones.len(); n > poly.MaxZones && s.rank() > 3 {
		return nil, &poly.LimitError{What: "zones", Asked: int64(n), Limit: poly.MaxZones}
	}
	return s, nil
}

func (s *span) rank() int { return s.axes.len() }

func (s *span) dropZeros() error {
	lengths := make([]float64, s.star.Len())
	var reach float64
	for i := range lengths {
		lengths[i] = floats.Norm(s.star.Vector(i), 2)
		if !(lengths[i] < 1e300) {
			return fmt.Errorf("vector %d of the star is not finite, or too long to add up", i+1)
		}
		reach = max(reach, lengths[i])
	}
	if reach == 0 {
		return errors.New("the star is empty: it needs at least one vector that is not zero")
	}
	s.zones, s.zoneOf = matrix{dim: s.star.Dim}, make([]int, len(lengths))
	for i, length := range lengths {
		s.zoneOf[i] = -1
		if length > negligible*reach {
			s.zoneOf[i] = s.zones.len()
			s.zones.add(s.star.Vector(i))
		}
	}
	return nil
}

// findAxes takes for axes the shadows of the star's own axes on its span, in
// order. They depend on the span alone, so moving a vector within it turns nothing.
func (s *span) findAxes(units matrix) {
	dim := units.dim
	basis := matrix{dim: dim}
	basis.extend(units, dim, s.tolerance)
	rank := basis.len()
	if rank == dim {
		s.axes = identity(dim)
		return
	}
	shadows := identity(dim).along(basis)
	chosen := matrix{dim: rank}
	for i := range dim {
		// Twelve shadows this short could not make up a whole dimension.
		chosen.extend(shadows.rows(i, i+1).clone(), min(chosen.len()+1, rank), 0.25)
	}
	s.axes = chosen.along(shadows)
}

// addParallels adds up the vectors on each line, in order of first appearance and
// pointing the way the first does. It carries zoneOf over to the sums.
func addParallels(vectors matrix, zoneOf []int, found lines) (matrix, []int) {
	sums := matrix{dim: vectors.dim}
	numbers := slices.Repeat([]int{-1}, found.count)
	for i, l := range found.of {
		switch v := vectors.row(i); {
		case l < 0:
		case numbers[l] < 0:
			numbers[l] = sums.len()
			sums.add(v)
		case sameWay(sums.row(numbers[l]), v):
			floats.Add(sums.row(numbers[l]), v)
		default:
			floats.Sub(sums.row(numbers[l]), v)
		}
	}
	renumbered := slices.Repeat([]int{-1}, len(zoneOf))
	for i, zone := range zoneOf {
		if zone >= 0 && found.of[zone] >= 0 {
			renumbered[i] = numbers[found.of[zone]]
		}
	}
	return sums, renumbered
}

// sameWay tells parallel vectors from opposite ones, at any scale.
func sameWay(u, v []float64) bool {
	direction := slices.Clone(u)
	normalise(direction)
	return floats.Dot(direction, v) >= 0
}

// zonohedron builds a star of rank 3 or less just as its View shows it.
func (s *span) zonohedron(ctx context.Context) (*zono.Zonohedron, error) {
	star := s.star
	if star.Dim > 3 {
		star = s.seenAlong(s.axes)
	}
	if s.auto {
		return zono.Build(ctx, star, zono.Tolerance(star))
	}
	return zono.Build(ctx, star, s.tolerance)
}

// seenAlong returns the star's shadow on up to three orthonormal axes. A vector
// that points at the viewer becomes zero, not a speck with a direction of its own.
func (s *span) seenAlong(axes matrix) *poly.Star {
	seen := matrix{s.star.Dim, s.star.Coords}.along(axes)
	shadow := &poly.Star{Dim: 3, Coords: make([]float64, 3*seen.len()), Labels: s.star.Labels, IDs: s.star.IDs, Precision: s.star.Precision}
	for i, zone := range s.zoneOf {
		if share := floats.Norm(seen.row(i), 2) / floats.Norm(s.star.Vector(i), 2); zone >= 0 && share > s.tolerance {
			copy(shadow.Vector(i), seen.row(i))
			if s.rank() > 3 {
				// Shortening a vector magnifies the error of its direction.
				shadow.Precision = max(shadow.Precision, s.star.Precision/max(share, 0.1))
			}
		}
	}
	return shadow
}
