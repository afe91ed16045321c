package parts

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/vec3"
)

// Sphere is the sphere that a model's hubs lie on.
type Sphere struct {
	Center r3.Vec
	Radius float64
	// Stray is how far the worst hub is off it, as a share of the radius; 0 if all are on it.
	Stray float64
}

// maxStray admits a Goldberg polyhedron with flat faces, but no zome.
const maxStray = 0.05

// FitSphere returns the sphere through a mesh's hubs, wherever its centre is and
// however little of it the mesh covers. The hubs that a cut made in the middle
// of struts do not count. Hubs that are only near a sphere get the one that fits best.
func FitSphere(m *poly.Mesh) (Sphere, error) {
	slack := 4 * roundoff.Slack(m)
	all, ok := fitPoints(m.Positions, slack)
	if !ok {
		return Sphere{}, errors.New("the hubs lie in one plane, and so fix no sphere")
	}
	if all.Stray > 0 && m.Source != nil {
		if uncut, ok := fitPoints(offTheRim(m), slack); ok && uncut.Stray == 0 {
			return uncut, nil
		}
	}
	if all.Stray > maxStray {
		return Sphere{}, fmt.Errorf("the hubs do not lie on a sphere: one is %.0f%% of the radius off the nearest; give a diameter or a height", 100*all.Stray)
	}
	return all, nil
}

// hubSphere returns the sphere whose radii are the hubs' axes, and how far off
// it a hub may be. The radius is 0 if there is none.
func hubSphere(m *poly.Mesh) (_ Sphere, slack float64) {
	if radius := sphereRadius(m); radius > 0 {
		return Sphere{Radius: radius}, 2 * roundoff.Slack(m)
	}
	// Only a file can be off centre, and a file is at the end of the chain of sources.
	for m.Source != nil {
		m = m.Source
	}
	slack = 4 * roundoff.Slack(m)
	if m.NumFaces() == 0 || m.Pieces != nil || m.Zones != nil && poly.Length(m.Bounds().Center()) <= slack {
		return Sphere{}, 0
	}
	fit := func(hubs []r3.Vec) (Sphere, bool) {
		s, ok := fitPoints(hubs, slack)
		// Any four points lie on a sphere, and a few of many may do so by chance.
		return s, ok && s.Stray == 0 && len(hubs) > 4 && 2*len(hubs) > len(m.Positions)
	}
	if s, ok := fit(m.Positions); ok {
		return s, slack
	}
	// The hubs on the ground may have been cut or levelled before the file was saved.
	// Whichever way up it is, a floor has the largest face.
	floor := slices.MaxFunc(indices.Sequence(m.NumFaces()), func(f, g int32) int {
		return cmp.Compare(poly.Length(m.AreaVector(int(f))), poly.Length(m.AreaVector(int(g))))
	})
	normal, middle := m.Normal(int(floor)), m.Center(int(floor))
	closed := m.Closed()
	onFloor := func(p r3.Vec) bool { return closed && math.Abs(r3.Dot(normal, r3.Sub(p, middle))) <= slack }
	if s, ok := fit(slices.DeleteFunc(offTheRim(m), onFloor)); ok {
		return s, slack
	}
	return Sphere{}, 0
}

// offTheRim returns the hubs that are neither on a floor nor on an opening.
func offTheRim(m *poly.Mesh) (hubs []r3.Vec) {
	onRim, floor, twins := make([]bool, len(m.Positions)), floorFaces(m), m.Twins()
	for c, f := range m.CornerFaces() {
		if floor[f] || twins[c] < 0 {
			onRim[m.Corners[c]] = true
		}
	}
	for v, p := range m.Positions {
		if !onRim[v] {
			hubs = append(hubs, p)
		}
	}
	return hubs
}

// fitPoints solves |p|² = 2c·p + k by least squares. Measured from the points'
// mean, k drops out of the equations for the centre c.
func fitPoints(points []r3.Vec, slack float64) (Sphere, bool) {
	if len(points) < 4 {
		return Sphere{}, false
	}
	mean := vec3.Mean(points)
	reach := vec3.Reach(mean, points)
	moments, pull := mat.NewSymDense(3, nil), mat.NewVecDense(3, nil)
	offset := mat.NewVecDense(3, nil)
	for _, p := range points {
		q := r3.Scale(1/reach, r3.Sub(p, mean))
		copy(offset.RawVector().Data, []float64{q.X, q.Y, q.Z})
		moments.SymRankOne(moments, 1, offset)
		pull.AddScaledVec(pull, r3.Norm2(q)/2, offset)
	}
	var factors mat.Cholesky
	if !factors.Factorize(moments) || !(factors.Cond() < 1e10) || factors.SolveVecTo(offset, pull) != nil {
		return Sphere{}, false
	}
	s := Sphere{Center: r3.Add(mean, r3.Scale(reach, r3.Vec{X: offset.AtVec(0), Y: offset.AtVec(1), Z: offset.AtVec(2)}))}
	distances := Range{math.Inf(1), 0}
	for _, p := range points {
		distance := poly.Length(r3.Sub(p, s.Center))
		distances.add(distance)
		s.Radius += distance / float64(len(points))
	}
	if stray := max(distances.Max-s.Radius, s.Radius-distances.Min); stray > slack {
		s.Stray = stray / s.Radius
	}
	return s, true
}
