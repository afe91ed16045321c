package symmetry

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
)

// fewAnchors is a number of look-alikes that is cheaper to try than to thin out.
const fewAnchors = 240

// An anchor is a point, with every point that a rotation could send it to.
type anchor struct {
	point  int32
	images []int32
}

// anchors returns two points that fix a rotation well: the first far from the
// centre, and the second far from the first's line. There is no second if all
// points are on that line.
func (f *figure) anchors() (a, b anchor) {
	radii := make([]float64, len(f.points))
	for i, p := range f.points {
		radii[i] = poly.Length(p)
	}
	all := indices.Sequence(len(f.points))
	a = f.rarest(f.alike(all, int32(floats.MaxIdx(radii)), radii).images, f.sizes)
	if len(a.images) > fewAnchors {
		a = f.rarest(a.images, f.spacings())
	}

	line := poly.Unit(f.points[a.point])
	farthest := func(among []int32) (point int32, reach float64) {
		for _, i := range among {
			if d := r3.Norm2(r3.Cross(line, f.points[i])); d > reach {
				point, reach = i, d
			}
		}
		return point, math.Sqrt(reach)
	}
	near, nearReach := farthest(a.images)
	far, reach := farthest(all)
	switch {
	case reach <= f.tolerance:
		return a, anchor{}
	case nearReach > reach/2:
		return a, anchor{near, a.images}
	}
	return a, f.alike(f.alike(all, far, radii).images, far, f.sizes)
}

// alike keeps the points that have the given point's value of some invariant.
func (f *figure) alike(among []int32, point int32, values []float64) anchor {
	kept := anchor{point: point}
	for _, i := range among {
		if math.Abs(values[i]-values[point]) <= 2*f.tolerance {
			kept.images = append(kept.images, i)
		}
	}
	return kept
}

// rarest keeps the points with the least value or those with the greatest, whichever are fewer.
func (f *figure) rarest(among []int32, values []float64) anchor {
	least, greatest := among[0], among[0]
	for _, i := range among {
		if values[i] < values[least] {
			least = i
		} else if values[i] > values[greatest] {
			greatest = i
		}
	}
	low, high := f.alike(among, least, values), f.alike(among, greatest, values)
	if len(high.images) < len(low.images) {
		return high
	}
	return low
}

// sweepSpacings finds nearest neighbours by looking both ways along an oblique axis.
func (f *figure) sweepSpacings() []float64 {
	n := len(f.points)
	heights, order := make([]float64, n), make([]int, n)
	axis := poly.Unit(r3.Vec{X: math.Sqrt2, Y: math.SqrtE, Z: math.SqrtPi})
	for i, p := range f.points {
		heights[i] = r3.Dot(p, axis)
	}
	floats.Argsort(heights, order)
	spacings := make([]float64, n)
	for k, i := range order {
		nearest := 2.0
		for _, step := range [2]int{-1, 1} {
			for j := k + step; j >= 0 && j < n && math.Abs(heights[j]-heights[k]) < nearest; j += step {
				nearest = min(nearest, poly.Length(r3.Sub(f.points[i], f.points[order[j]])))
			}
		}
		spacings[i] = nearest
	}
	return spacings
}

// shortestEdges takes a vertex's nearest neighbour to be along one of its edges.
func (f *figure) shortestEdges(m *poly.Mesh, pointOf []int32) []float64 {
	spacings := slices.Repeat([]float64{4}, len(f.points))
	for e := range m.Edges() {
		if a, b := pointOf[e.A], pointOf[e.B]; a != b {
			square := r3.Norm2(r3.Sub(f.points[a], f.points[b]))
			spacings[a], spacings[b] = min(spacings[a], square), min(spacings[b], square)
		}
	}
	for i, square := range spacings {
		spacings[i] = math.Sqrt(square)
	}
	return spacings
}
