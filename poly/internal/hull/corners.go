package hull

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// trueCorners returns the hull of those vertices that stand out from the rest by
// more than the tolerance, and its folds. Two neighbours never go in one round,
// since each may be close to the rest only by way of the other.
func (s *surface) trueCorners(ctx context.Context, folds []fold, tolerance float64) (*surface, []fold, error) {
	for {
		kept, dropped := s.withoutBlunt(folds, tolerance)
		if !dropped {
			return s, folds, ctx.Err()
		}
		smaller, err := wrap(ctx, kept)
		if errors.Is(err, errFlat) {
			return s, folds, nil // the solid is hardly thicker than the tolerance
		}
		if err != nil {
			return nil, nil, err
		}
		s, folds = smaller, smaller.folds(tolerance)
	}
}

// withoutBlunt returns the vertices that stay in one round, if any does not. Only the ends of folds can go.
func (s *surface) withoutBlunt(folds []fold, tolerance float64) (kept []site, dropped bool) {
	decided, gone := make([]bool, len(s.sites)), make([]bool, len(s.sites))
	var around []r3.Vec
	for _, f := range folds {
		for end := range 2 {
			v := s.triangles[f.triangle].corners[(f.side+end)%3]
			if decided[v] {
				continue
			}
			decided[v], around = true, around[:0]
			for w := range s.ring(v, f.triangle) {
				around = append(around, r3.Sub(s.sites[w].at, s.sites[v].at))
			}
			// In any direction in which a vertex is first, one of its neighbours is second.
			if s.sites[v].id != apex && comesWithin(around, tolerance) {
				gone[v], dropped = true, true
				for w := range s.ring(v, f.triangle) {
					decided[w] = true
				}
			}
		}
	}
	if !dropped {
		return nil, false
	}
	for _, t := range s.living() {
		for _, v := range t.corners {
			if !gone[v] {
				kept, gone[v] = append(kept, s.sites[v]), true
			}
		}
	}
	return kept, true
}

// comesWithin reports whether the hull of the points, which does not enclose the
// origin, comes within a distance of it. The method is Gilbert, Johnson and Keerthi's.
func comesWithin(points []r3.Vec, distance float64) bool {
	best := [3]r3.Vec{points[0], points[0], points[0]}
	nearest := points[0]
	for poly.Length(nearest) > distance {
		lowest := slices.MinFunc(points, func(p, q r3.Vec) int { return cmp.Compare(r3.Dot(nearest, p), r3.Dot(nearest, q)) })
		if r3.Dot(nearest, lowest) > distance*poly.Length(nearest) {
			return false
		}
		last, before := best, nearest
		for i := range last {
			next := last
			next[i] = lowest
			if p := nearestOfTriangle(next); r3.Norm2(p) < r3.Norm2(nearest) {
				best, nearest = next, p
			}
		}
		if nearest == before {
			return false
		}
	}
	return true
}

// nearestOfTriangle returns its nearest point to the origin. The corners need not differ.
func nearestOfTriangle(t [3]r3.Vec) r3.Vec {
	normal := cross(r3.Sub(t[1], t[0]), r3.Sub(t[2], t[0]))
	nearest, inside := t[0], true
	for i, a := range t {
		b := t[(i+1)%3]
		moment, along := cross(a, b), r3.Sub(b, a)
		inside = inside && r3.Dot(normal, moment) > 0
		if r3.Dot(a, along) < 0 && r3.Dot(b, along) > 0 {
			// Unlike a sum of the ends, this is square to the side however near it passes.
			a = r3.Scale(1/r3.Norm2(along), r3.Cross(along, moment))
		}
		if r3.Norm2(a) < r3.Norm2(nearest) {
			nearest = a
		}
	}
	if inside {
		return r3.Scale(r3.Dot(normal, t[0])/r3.Norm2(normal), normal)
	}
	return nearest
}
