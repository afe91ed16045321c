package parts

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

// Size holds the dimensions of a model. It stands on its floor if it has one or
// a flat opening, and otherwise z is up.
type Size struct {
	Height float64
	// Diameter is that of the narrowest upright cylinder that holds the model.
	Diameter float64
	// Radius is the greatest distance from the origin: for a geodesic dome, that of its sphere.
	Radius float64
	// FloorArea is that of the floor, or of the opening seen from above; 0 if there is neither.
	FloorArea float64
	// Surface is the area of the panels, without the floor.
	Surface float64
	// Volume is 0 unless the model is closed, or would be by a flat floor.
	Volume float64
}

// Measure returns the size of a mesh in its own units.
func Measure(m *poly.Mesh) Size { return stanceOf(m).Size }

// stance is how a mesh stands.
type stance struct {
	Size
	up r3.Vec
	// ground is the height of the lowest vertex.
	ground, slack float64
}

// grounded reports whether a point is on the ground, which a flat model does not have.
func (s stance) grounded(p r3.Vec) bool { return s.Height > 0 && r3.Dot(p, s.up)-s.ground <= s.slack }

func stanceOf(m *poly.Mesh) stance {
	var s Size
	var floors []int
	for f, isFloor := range floorFaces(m) {
		if isFloor {
			floors = append(floors, f)
		} else {
			s.Surface += poly.Length(m.AreaVector(f))
		}
	}
	up, slack := r3.Vec{Z: 1}, 4*roundoff.Slack(m)
	rim, opening, oriented := openingOf(m)
	flatRim := len(rim) > 0 && oriented && inPlane(rim, poly.Unit(opening), slack)
	switch {
	case len(floors) > 0:
		// Of several cuts, the one that faces most nearly down is stood on.
		lowest := slices.MinFunc(floors, func(f, g int) int { return int(1e6 * (m.Normal(f).Z - m.Normal(g).Z)) })
		up = r3.Scale(-1, m.Normal(lowest))
		for _, f := range floors {
			if r3.Dot(m.Normal(f), up) < 0 && inPlane([]r3.Vec{m.Center(lowest), m.Center(f)}, up, slack) {
				s.FloorArea += poly.Length(m.AreaVector(f))
			}
		}
	case flatRim:
		up, s.FloorArea = poly.Unit(opening), poly.Length(opening)
	case oriented:
		s.FloorArea = math.Abs(opening.Z)
	}
	if oriented && len(rim) == 0 {
		s.Volume = math.Abs(m.Volume())
	} else if flatRim && !inPlane(m.Positions, poly.Unit(opening), slack) {
		// Volume measures from vertex 0; from a point of the rim the missing floor adds nothing.
		s.Volume = math.Abs(m.Volume() + r3.Dot(opening, r3.Sub(m.Positions[0], rim[0]))/3)
	}

	right, forward := vec3.Basis(up)
	plan, heights := make([]r2.Vec, len(m.Positions)), Range{math.Inf(1), math.Inf(-1)}
	for v, p := range m.Positions {
		s.Radius, p = max(s.Radius, poly.Length(p)), r3.Sub(p, m.Positions[0])
		heights.add(r3.Dot(p, up))
		plan[v] = r2.Vec{X: r3.Dot(p, right), Y: r3.Dot(p, forward)}
	}
	s.Height, s.Diameter = heights.Max-heights.Min, 2*enclosingRadius(plan)
	if s.Height <= slack {
		s.Height = 0
	}
	return stance{Size: s, up: up, ground: heights.Min + r3.Dot(m.Positions[0], up), slack: slack}
}

// Scaled returns the size of the model when one of its units is that long.
func (s Size) Scaled(scale float64) Size {
	return Size{s.Height * scale, s.Diameter * scale, s.Radius * scale,
		s.FloorArea * scale * scale, s.Surface * scale * scale, s.Volume * scale * scale * scale}
}

// ScaleFor returns the scale at which a length on the mesh has the wanted real
// length. The first is a Size's Diameter, Height or Radius, or a Strut's Length at scale 1.
func ScaleFor(length, wanted float64) (float64, error) {
	if err := requirePositive("size", wanted); err != nil {
		return 0, err
	}
	if requirePositive("scale", wanted/length) != nil {
		return 0, fmt.Errorf("the model measures %g that way, so no scale makes it %g", length, wanted)
	}
	return wanted / length, nil
}

// openingOf returns the vertices along the edges that have one face, and the
// area vector of the hole that they bound, which points into the dome.
func openingOf(m *poly.Mesh) (rim []r3.Vec, opening r3.Vec, oriented bool) {
	if m.Sealed {
		return nil, r3.Vec{}, true
	}
	fans := topology.NewFans(m)
	for side, twin := range fans.Twins {
		if twin < 0 {
			a, b := m.Positions[m.Corners[side]], m.Positions[fans.End(int32(side))]
			rim = append(rim, a)
			opening = r3.Add(opening, r3.Scale(0.5, r3.Cross(r3.Sub(a, rim[0]), r3.Sub(b, rim[0]))))
		}
	}
	if poly.Length(opening) <= roundoff.Slack(m)*poly.Length(m.Bounds().Size()) { // as on a tube
		opening = r3.Vec{}
	}
	return rim, opening, fans.Oriented()
}

func inPlane(points []r3.Vec, normal r3.Vec, slack float64) bool {
	return normal != (r3.Vec{}) && !slices.ContainsFunc(points, func(p r3.Vec) bool { return math.Abs(r3.Dot(normal, r3.Sub(p, points[0]))) > slack })
}

// enclosingRadius returns the radius of the smallest circle round the points,
// which it shuffles. This is Welzl's method, linear on average.
func enclosingRadius(points []r2.Vec) float64 {
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(points), func(i, j int) { points[i], points[j] = points[j], points[i] })
	var center r2.Vec
	square := -1.0
	const rounding = 1e-12 // of the squared radius, so that a point on the circle is not outside it
	outside := func(p r2.Vec) bool { return r2.Norm2(r2.Sub(p, center)) > square*(1+rounding) }
	for i, a := range points {
		if !outside(a) {
			continue
		}
		center, square = a, 0
		for j, b := range points[:i] {
			if !outside(b) {
				continue
			}
			u := r2.Sub(b, a)
			center, square = r2.Add(a, r2.Scale(0.5, u)), r2.Norm2(u)/4
			for _, c := range points[:j] {
				if v := r2.Sub(c, a); outside(c) && r2.Cross(u, v) != 0 {
					to := r2.Scale(0.5/r2.Cross(u, v), r2.Sub(r2.Scale(r2.Norm2(v), u), r2.Scale(r2.Norm2(u), v)))
					center, square = r2.Add(a, r2.Vec{X: -to.Y, Y: to.X}), r2.Norm2(to)
				}
			}
		}
	}
	return math.Sqrt(max(square, 0))
}
