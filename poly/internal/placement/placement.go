// Package placement stands a file's model upright and about the origin, as every
// step expects it, and tells when a model seems to be neither.
package placement

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/parts"
)

// FromYUp turns a quarter turn about x, which takes y to z. No bit of a coordinate is lost.
func FromYUp(p r3.Vec) r3.Vec { return r3.Vec{X: p.X, Y: 0 - p.Z, Z: p.Y} }

// Moved returns the mesh with each vertex moved. The move must be rigid.
func Moved(m *poly.Mesh, move func(r3.Vec) r3.Vec) *poly.Mesh {
	moved := *m
	moved.Positions = vec3.Map(m.Positions, move)
	return &moved
}

// StarFromYUp is FromYUp for a star of three dimensions.
func StarFromYUp(s *poly.Star) *poly.Star {
	turned := *s
	turned.Coords = make([]float64, 0, len(s.Coords))
	for i := range s.Len() {
		p := FromYUp(s.Vec(i))
		turned.Coords = append(turned.Coords, p.X, p.Y, p.Z)
	}
	return &turned
}

// CenteredStar returns the star's points as seen from their mean.
func CenteredStar(s *poly.Star) *poly.Star {
	mean := make([]float64, s.Dim)
	for i := range s.Len() {
		floats.AddScaled(mean, 1/float64(s.Len()), s.Vector(i))
	}
	centered := *s
	centered.Coords = slices.Clone(s.Coords)
	var before, after float64
	for i := range s.Len() {
		floats.Sub(centered.Vector(i), mean)
		before = max(before, floats.Norm(s.Vector(i), 2))
		after = max(after, floats.Norm(centered.Vector(i), 2))
	}
	// The same rounding turns a shorter vector further.
	if after > 0 {
		centered.Precision = min(s.Precision*max(before/after, 1), 0.01)
	}
	return &centered
}

// Middle returns the centre of an open dome's sphere, and for any other mesh the mean of its vertices.
func Middle(m *poly.Mesh) r3.Vec {
	mean := vec3.Mean(m.Positions)
	if len(m.Positions) <= 4 || m.Closed() {
		return mean
	}
	// A sheet that is nearly flat lies near a huge sphere, which says nothing of its middle.
	if sphere, err := parts.FitSphere(m); err == nil && sphere.Radius < 4*vec3.Reach(mean, m.Positions) {
		return sphere.Center
	}
	return mean
}

// IsOffCenter reports whether the origin is at the edge of the model, as at the corner of a cube, or beyond.
func IsOffCenter(m *poly.Mesh) bool {
	mean := vec3.Mean(m.Positions)
	edge := 0.9 * vec3.Reach(mean, m.Positions)
	return poly.Length(mean) > edge && poly.Length(Middle(m)) > edge
}

// LiesOnItsSide reports whether the model would stand on an opening or a floor if y were up.
func LiesOnItsSide(m *poly.Mesh) bool {
	box := m.Bounds()
	if size := box.Size(); size.Y < 0.1*max(size.X, size.Z) {
		return false
	}
	if !m.Closed() {
		return opensToward(m, r3.Vec{Y: -1})
	}
	floor := areaAtEnd(m, r3.Vec{Y: -1}, -box.Min.Y)
	// A prism has a face at its top too, and may as well be meant to lie.
	return floor > 0 && floor > 0.1*m.Area() &&
		10*areaAtEnd(m, r3.Vec{Y: 1}, box.Max.Y) < floor && 10*areaAtEnd(m, r3.Vec{Z: -1}, -box.Min.Z) < floor
}

// opensToward reports whether the mesh is a bowl whose mouth faces that way.
func opensToward(m *poly.Mesh, way r3.Vec) bool {
	// The faces' area vectors add up to that of the mouth. The bulge has the sign of the winding.
	mean := vec3.Mean(m.Positions)
	var mouth r3.Vec
	var area, bulge float64
	for f := range m.NumFaces() {
		a := m.AreaVector(f)
		mouth = r3.Add(mouth, a)
		area += poly.Length(a)
		bulge += r3.Dot(a, r3.Sub(m.Positions[m.Face(f)[0]], mean))
	}
	along := -math.Copysign(1, bulge) * r3.Dot(mouth, way)
	return along > 0.1*area && along > 0.95*poly.Length(mouth)
}

// areaAtEnd returns the area of the faces that lie in the plane where the mesh ends that way.
func areaAtEnd(m *poly.Mesh, way r3.Vec, end float64) (area float64) {
	level := end - 4*roundoff.Slack(m)
	short := func(v int32) bool { return r3.Dot(m.Positions[v], way) < level }
	for f := range m.NumFaces() {
		if !slices.ContainsFunc(m.Face(f), short) {
			area += poly.Length(m.AreaVector(f))
		}
	}
	return area
}
