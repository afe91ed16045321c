package view

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// Chart draws flat the directions that point towards the viewer. Directions are
// unit vectors in view space, with z towards the viewer. Points are in units of
// the chart's radius, with y up. The zero Chart is the unit sphere seen from afar.
type Chart struct {
	// Plane projects from the sphere's centre onto the plane z = 1 instead. Great
	// circles become lines, and a direction 45° off the middle lands at distance 1.
	Plane bool
}

// Project returns the point of a direction, whose z must be above 0 in the plane.
func (c Chart) Project(n r3.Vec) r2.Vec {
	if c.Plane {
		return r2.Vec{X: n.X / n.Z, Y: n.Y / n.Z}
	}
	return r2.Vec{X: n.X, Y: n.Y}
}

// Direction undoes Project. Off the sphere it returns the nearest direction on the rim, and false.
func (c Chart) Direction(p r2.Vec) (r3.Vec, bool) {
	n := r3.Vec{X: p.X, Y: p.Y, Z: 1}
	if !c.Plane {
		n.Z = math.Sqrt(max(1-r2.Norm2(p), 0))
	}
	return poly.Unit(n), n.Z > 0
}

// Circle returns the visible part of the great circle square to u, as a polyline.
// On the sphere that is its near half, or the whole rim if u points at the viewer.
// In the plane it is the part of a line within reach of the middle, or nil.
func (c Chart) Circle(u r3.Vec, reach float64) []r2.Vec {
	u = poly.Unit(u)
	tilt := math.Hypot(u.X, u.Y)
	// The circle meets the rim at ±side, and is nearest to the viewer at top.
	side := r3.Vec{X: 1}
	if tilt > 0 {
		side = r3.Vec{X: -u.Y / tilt, Y: u.X / tilt}
	}
	top := r3.Cross(u, side)
	if c.Plane {
		if math.Abs(u.Z) >= tilt*reach {
			return nil
		}
		middle := c.Project(top)
		half := r2.Scale(math.Sqrt(max(reach*reach-r2.Norm2(middle), 0)), r2.Vec{X: side.X, Y: side.Y})
		return []r2.Vec{r2.Add(middle, half), r2.Sub(middle, half)}
	}
	// A chord strays from its arc by (π/48)²/8 of the radius at most: under a pixel in 1,800.
	const piecesPerHalf = 48
	pieces := piecesPerHalf
	const atViewer = 1e-6 // a tilt so slight that the whole circle lies on the rim
	if tilt < atViewer {
		pieces *= 2
	}
	points := make([]r2.Vec, pieces+1)
	for i := range points {
		sin, cos := math.Sincos(math.Pi * float64(i) / piecesPerHalf)
		points[i] = c.Project(r3.Add(r3.Scale(cos, side), r3.Scale(sin, top)))
	}
	return points
}

// Distance returns how far the point of direction n is from that of the nearest
// direction square to u. It is infinite if that direction is hidden.
func (c Chart) Distance(n, u r3.Vec) float64 {
	u = poly.Unit(u)
	nearest := poly.Unit(r3.Sub(n, r3.Scale(r3.Dot(n, u), u)))
	if nearest.Z <= 0 {
		return math.Inf(1)
	}
	return r2.Norm(r2.Sub(c.Project(nearest), c.Project(n)))
}

// Trace returns the visible points of a path that joins directions by great-circle arcs.
func (c Chart) Trace(path []r3.Vec) []r2.Vec {
	const (
		piecesPerArc = 12
		// The plane stretches without bound towards z = 0; this keeps a point within 50 radii.
		leastZ = 0.02
	)
	var points []r2.Vec
	add := func(n r3.Vec) {
		n = poly.Unit(n)
		if n.Z > leastZ {
			points = append(points, c.Project(n))
		}
	}
	for i, n := range path {
		add(n)
		for k := 1.0; k < piecesPerArc && i+1 < len(path); k++ {
			add(r3.Add(r3.Scale(piecesPerArc-k, n), r3.Scale(k, path[i+1])))
		}
	}
	return points
}
