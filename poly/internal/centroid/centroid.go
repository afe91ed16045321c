// Package centroid builds the polytope of all weighted means of some points, whose weights are known only within bounds.
package centroid

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/hull"
	"zonoscope/poly/internal/vec3"
)

// Polytope returns every weighted mean of at least one point: a convex solid, or one polygon if they lie in a plane.
func Polytope(ctx context.Context, points []r3.Vec, w Weights, precision float64) (*poly.Mesh, error) {
	if err := w.check(); err != nil {
		return nil, err
	}
	means := newMeans(points, w)
	// Noise under the first is left to the hull's own tolerance. Over the second, too few digits are left to find faces by.
	const negligible, hopeless = 1e-12, 1e-7
	switch noise := means.noise(); {
	case noise > hopeless:
		return nil, errors.New("the means lie too close together to be told apart; give the weights, or their total, more room")
	case noise > negligible:
		precision = max(precision, noise)
	}
	m, err := hull.OfFarthest(ctx, means.farthest, precision)
	if errors.Is(err, hull.ErrLine) {
		return nil, errors.New("the means all lie on one line; it takes three points that are not on a line, with weights that can vary")
	}
	return m, err
}

// means serves one goroutine.
type means struct {
	Weights
	// The points are seen from the first, so that sums lose no digits far from the origin.
	origin r3.Vec
	points []r3.Vec
	// moment and weight are the sums with every weight low.
	moment r3.Vec
	weight float64
	order  []ranked
}

// A ranked point has its height along a direction.
type ranked struct {
	height float64
	point  int
}

func newMeans(points []r3.Vec, w Weights) *means {
	m := &means{Weights: w, origin: points[0]}
	for i, p := range points {
		p = r3.Sub(p, m.origin)
		m.points = append(m.points, p)
		m.moment = r3.Add(m.moment, r3.Scale(w.Low[i], p))
		m.weight += w.Low[i]
		if w.High[i] > w.Low[i] {
			m.order = append(m.order, ranked{point: i})
		}
	}
	return m
}

// noise returns the rounding in a mean, over the polytope's size. It is the
// points that are summed, so it grows as narrow bounds make the polytope smaller than they are.
func (m *means) noise() float64 {
	const ofASum = 1e-15
	var size float64
	for _, axis := range []r3.Vec{{X: 1}, {Y: 1}, {Z: 1}} {
		size = max(size, vec3.Distance(m.farthest(axis), m.farthest(r3.Scale(-1, axis))))
	}
	if size == 0 {
		return 0 // the hull refuses a single point
	}
	return ofASum * vec3.Reach(r3.Vec{}, m.points) / size
}

// farthest raises the weights from the highest point down. A point above the mean so far lifts it, and takes all that
// the total allows. Any other lowers it, as do all that follow, and takes only what the least total still asks for.
func (m *means) farthest(direction r3.Vec) r3.Vec {
	for k, r := range m.order {
		m.order[k].height = r3.Dot(direction, m.points[r.point])
	}
	slices.SortFunc(m.order, func(a, b ranked) int { return cmp.Or(cmp.Compare(b.height, a.height), a.point-b.point) })
	moment, weight := m.moment, m.weight
	for _, r := range m.order {
		goal := m.Least
		if weight == 0 || r.height*weight > r3.Dot(direction, moment) {
			goal = m.Most
		}
		if weight >= goal {
			break
		}
		added := min(m.High[r.point]-m.Low[r.point], goal-weight)
		moment = r3.Add(moment, r3.Scale(added, m.points[r.point]))
		weight += added
	}
	return r3.Add(m.origin, r3.Vec{X: moment.X / weight, Y: moment.Y / weight, Z: moment.Z / weight})
}
