package poly

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// Angle returns the angle between two vectors, in radians. Unlike an arccosine
// it keeps its digits near 0 and π.
func Angle(a, b r3.Vec) float64 { return math.Atan2(Length(r3.Cross(a, b)), r3.Dot(a, b)) }

// CornerAngle returns the inner angle at corner k of face f, in radians. It is over π at a dent.
func (m *Mesh) CornerAngle(f, k int) float64 {
	face := m.Face(f)
	before, at, after := face[(k+len(face)-1)%len(face)], face[k], face[(k+1)%len(face)]
	return innerAngle(m.between(before, at), m.between(at, after), m.Normal(f))
}

// Dihedral returns the inner angle between the two faces of an edge: under π on
// a ridge, over π in a valley, and 0 where they lie back to back. If they
// disagree in winding, e.Face says which side is inside. It returns false unless
// the edge has exactly two faces, both with area. The time is linear in the mesh.
func (m *Mesh) Dihedral(e Edge) (radians float64, ok bool) {
	pair := m.spokesAlong(e.A, e.B)
	if len(pair) != 2 {
		return 0, false
	}
	near, far := pair[0], pair[1]
	if far.Face == int(e.Face) {
		near, far = far, near
	}
	from, to := m.Normal(near.Face), m.Normal(far.Face)
	if from == (r3.Vec{}) || to == (r3.Vec{}) {
		return 0, false
	}
	if (near.After == e.B) == (far.After == e.B) {
		to = r3.Scale(-1, to)
	}
	axis := m.between(e.A, e.B)
	if near.After != e.B {
		axis = m.between(e.B, e.A)
	}
	radians = innerAngle(from, to, axis)
	const backToBack = 1e-9 // this near, only rounding would decide between 0 and 2π
	if radians > 2*math.Pi-backToBack {
		return 0, true
	}
	return radians, true
}

func (m *Mesh) between(a, b int32) r3.Vec { return r3.Sub(m.Positions[b], m.Positions[a]) }

// innerAngle returns the angle on the left of a path that turns from one
// direction to another, seen from the tip of the axis.
func innerAngle(from, to, axis r3.Vec) float64 {
	if r3.Dot(r3.Cross(from, to), axis) < 0 {
		return math.Pi + Angle(from, to)
	}
	return Angle(r3.Scale(-1, from), to)
}
