// Package vec3 has the arithmetic of points and vectors that gonum's r3 lacks.
package vec3

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// Between returns the point a share of the way from a to b.
func Between(a, b r3.Vec, share float64) r3.Vec { return r3.Add(a, r3.Scale(share, r3.Sub(b, a))) }

// Distance returns that between two points.
func Distance(a, b r3.Vec) float64 { return poly.Length(r3.Sub(b, a)) }

// Mean returns the mean of the points.
func Mean(points []r3.Vec) r3.Vec {
	var sum r3.Vec
	for _, p := range points {
		sum = r3.Add(sum, p)
	}
	return r3.Scale(1/float64(len(points)), sum)
}

// Reach returns how far the furthest point is from a centre.
func Reach(center r3.Vec, points []r3.Vec) (radius float64) {
	for _, p := range points {
		radius = max(radius, poly.Length(r3.Sub(p, center)))
	}
	return radius
}

// AreaVector returns the normal of the polygon through the points, scaled by its area.
func AreaVector(points []r3.Vec) r3.Vec {
	var sum r3.Vec
	for i := 2; i < len(points); i++ {
		sum = r3.Add(sum, r3.Cross(r3.Sub(points[i-1], points[0]), r3.Sub(points[i], points[0])))
	}
	return r3.Scale(0.5, sum)
}

// Turn returns the angle from u to v, within ±π, positive where it is
// counter-clockwise seen from the tip of the axis.
func Turn(u, v, axis r3.Vec) float64 {
	if r3.Dot(r3.Cross(u, v), axis) < 0 {
		return -poly.Angle(u, v)
	}
	return poly.Angle(u, v)
}

// Basis returns two unit vectors that follow each other counter-clockwise about a unit axis.
func Basis(axis r3.Vec) (right, up r3.Vec) {
	other := r3.Vec{Y: 1}
	if math.Abs(axis.Y) > 0.7 {
		other = r3.Vec{Z: 1}
	}
	right = poly.Unit(r3.Cross(other, axis))
	return right, r3.Cross(axis, right)
}

// Clip returns the part of a convex polygon where a linear function is not negative.
func Clip(polygon []r3.Vec, height func(r3.Vec) float64) (kept []r3.Vec) {
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		ha, hb := height(a), height(b)
		if ha >= 0 {
			kept = append(kept, a)
		}
		if (ha >= 0) != (hb >= 0) {
			kept = append(kept, Between(a, b, ha/(ha-hb)))
		}
	}
	return kept
}

// At returns the points that have those numbers.
func At(points []r3.Vec, numbers []int32) []r3.Vec {
	chosen := make([]r3.Vec, len(numbers))
	for i, number := range numbers {
		chosen[i] = points[number]
	}
	return chosen
}

// Map returns where a move takes each point.
func Map(points []r3.Vec, move func(r3.Vec) r3.Vec) []r3.Vec {
	moved := make([]r3.Vec, len(points))
	for i, p := range points {
		moved[i] = move(p)
	}
	return moved
}

// Extent returns the least and the greatest height of the points along a direction.
func Extent(points []r3.Vec, direction r3.Vec) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, p := range points {
		height := r3.Dot(p, direction)
		low, high = min(low, height), max(high, height)
	}
	return low, high
}
