package gc

import (
	"math"

	"zonoscope/poly"
)

// NearNorm returns every operator whose Norm is t, in normal form and by rising B, so both hands are there.
// Where there is none it returns those of the nearest Norm below t, if any, and then those of the nearest above.
// It takes t to be at most poly.MaxFaces, since nothing larger can be built.
func (l Lattice) NearNorm(t float64) []Operator {
	if !(t > 1) { // NaN too
		t = 1
	}
	t = min(t, poly.MaxFaces)
	below := l.firstNorm(int(math.Floor(t)), -1)
	if float64(below[0].Norm()) == t {
		return below
	}
	return append(below, l.firstNorm(int(math.Ceil(t)), 1)...)
}

// firstNorm returns the operators of the first Norm that has any, counting from t by step.
func (l Lattice) firstNorm(t, step int) (found []Operator) {
	for ; found == nil; t += step {
		// Follow the circle of norm t from one axis to the next.
		for z := (Operator{l, int(math.Sqrt(float64(t))), 0}); z.A > 0; {
			norm := z.Norm()
			if norm == t {
				found = append(found, z)
			}
			if norm < t {
				z.B++
			} else {
				z.A--
			}
		}
	}
	return found
}
