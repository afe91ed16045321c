package recipe

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/digits"
	"zonoscope/poly/internal/vec3"
)

// pointsParam declares the first parameter of a step that calls points.
func pointsParam(start string) *Param {
	return &Param{Name: "P", Kind: Model, Default: start, Help: "The points: a list, a file, or a solid, which stands for its vertices."}
}

// points returns the first input as points, which the caller must not change: a solid's
// vertices, or a list as it is. Their precision is as Mesh.Precision.
func (c *call) points() (points []r3.Vec, precision float64, err error) {
	if m := c.solid(); m != nil {
		return m.Positions, m.Precision, nil
	}
	star := c.star()
	if star.Dim > 3 {
		return nil, 0, fmt.Errorf("the points have %d dimensions, and %s works in two or three", star.Dim, c.step.Op.Name)
	}
	points = make([]r3.Vec, star.Len())
	for i := range points {
		points[i] = star.Vec(i)
	}
	if star.Precision == 0 {
		return points, 0, nil
	}
	if radius := vec3.Reach((&poly.Mesh{Positions: points}).Bounds().Center(), points); radius > 0 {
		precision = coordinateError(star, points) / radius
	}
	return points, precision, nil
}

// coordinateError bounds the error of a coordinate. A star's precision is the angle by which the worst of
// its longer vectors is off, which leaves a range; the digits of the coordinates choose within it.
func coordinateError(star *poly.Star, points []r3.Vec) float64 {
	longest := vec3.Reach(r3.Vec{}, points)
	shortest := longest
	for _, p := range points {
		if length := poly.Length(p); length > longest/20 {
			shortest = min(shortest, length)
		}
	}
	var meter digits.Meter
	for _, x := range star.Coords {
		meter.AddBinary(x, 64)
	}
	perLength := star.Precision / math.Sqrt(float64(star.Dim))
	if written := meter.Error(longest); written > 0 {
		return min(max(written, perLength*shortest), perLength*longest)
	}
	return perLength * longest
}
