// Package roundoff says how far rounding may have moved the vertices of a mesh.
package roundoff

import "zonoscope/poly"

const (
	// ofSteps is the share of a mesh's size that a long chain of steps may lose in float64.
	ofSteps = 1e-10
	// ofPlace is the share of its distance from the origin: some fifty units in the last place.
	ofPlace = 1e-14
)

// Tiny stands in for zero where that would divide. It is near the least normal float64, so no real length feels it.
const Tiny = 1e-300

// A squared length between these is well clear of float64's underflow and overflow.
const LeastSquare, MostSquare = 1e-280, 1e280

// Slack returns the distance under which two places on m are the same but for
// rounding: that of its data, and that of float64 far from the origin.
func Slack(m *poly.Mesh) float64 {
	box := m.Bounds()
	return (ofSteps+2*m.Precision)*poly.Length(box.Size()) + ofPlace*poly.Length(box.Center())
}
