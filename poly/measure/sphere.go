package measure

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/coulomb"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/symmetry"
)

// OnUnitSphere reports whether every vertex lies on the unit sphere, as nearly
// as the mesh's precision can tell.
func OnUnitSphere(m *poly.Mesh) bool {
	const (
		ofExactData = 1e-9 // room for the steps that made the mesh
		coarsest    = 0.01 // coarser data get no more slack, or any round solid would pass
	)
	slack := 2 * (ofExactData + 2*min(m.Precision, coarsest))
	for _, p := range m.Positions {
		if !(math.Abs(r3.Norm2(p)-1) <= slack) {
			return false
		}
	}
	return len(m.Positions) > 0
}

// normalize moves the points onto the unit sphere, for arcs and solidAngle.
func (p *polygon) normalize() {
	for i, q := range p.points {
		p.points[i] = r3.Scale(1/math.Sqrt(r3.Norm2(q)), q)
	}
}

// arcs returns the range of the angles that the sides span, and their aspect.
func (p *polygon) arcs() (span, float64) {
	chords, _ := p.sides()
	if chords.lo == 0 || chords.hi > 1.9 { // the arcsine loses digits near a half turn
		return p.rangeOf(arc)
	}
	s := span{2 * asin(chords.lo/2), 2 * asin(chords.hi/2)}
	return s, s.hi / s.lo
}

// arc returns the angle between two unit vectors.
func arc(a, b r3.Vec) float64 {
	return 2 * math.Atan2(poly.Length(r3.Sub(a, b)), poly.Length(r3.Add(a, b)))
}

// solidAngle adds signed triangles by the formula of Van Oosterom and Strackee.
func (p *polygon) solidAngle() float64 {
	q := p.points
	triangle := func(a, b, c r3.Vec) float64 {
		return 2 * atan2(r3.Dot(a, r3.Cross(r3.Sub(b, a), r3.Sub(c, a))), 1+r3.Dot(a, b)+r3.Dot(b, c)+r3.Dot(c, a))
	}
	var sum float64
	if r3.Norm2(p.center) > 0.5*p.scale*p.scale || p.areaVector == (r3.Vec{}) {
		for i := 2; i < len(q); i++ {
			sum += triangle(q[0], q[i-1], q[i])
		}
		return math.Abs(sum)
	}
	// Corners of a wide face may be opposite each other, but none is opposite its pole.
	pole := poly.Unit(p.areaVector)
	if r3.Dot(pole, p.center) < 0 {
		pole = r3.Scale(-1, pole)
	}
	for i := range q {
		sum += triangle(pole, q[i], q[(i+1)%len(q)])
	}
	return math.Abs(sum)
}

// fewCharges is the number of vertices whose pairs take about as long as a search for their symmetry.
const fewCharges = 1000

// thomson returns the sum of 1/distance over all pairs of vertices, or nil if two coincide.
func thomson(ctx context.Context, m *poly.Mesh) (*float64, error) {
	var orbits []int32
	var err error
	if len(m.Positions) > fewCharges {
		// The search is too short to report, and its unknown share would set the progress back.
		orbits, err = symmetry.VertexOrbits(job.With(ctx, job.Terms{}), m)
		if err != nil {
			return nil, err
		}
	}
	energy, err := coulomb.Energy(ctx, m.Positions, orbits)
	if err != nil {
		return nil, err
	}
	return finite(energy), nil
}
