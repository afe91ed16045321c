package gc

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"zonoscope/poly"
)

var (
	countPattern = regexp.MustCompile(`^(t=?|c_?)?(\d{1,3}(?:,\d{3})+|\d+)(|faces|vertices|atoms|subunits|tiles|capsomers)$`)
	plainDigits  = strings.NewReplacer("₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9")
)

// ReadCount reads a size as those who use it write it: T = 7, C₁₄₀ or 72 faces.
// The unit is "T", "atoms", "faces", "vertices", "subunits", or "" for a bare number.
func ReadCount(text string) (count int, unit string, ok bool) {
	parts := countPattern.FindStringSubmatch(plainDigits.Replace(strings.ToLower(strings.Join(strings.Fields(text), ""))))
	if parts == nil || parts[1] != "" && parts[3] != "" {
		return 0, "", false
	}
	unit = parts[1] + parts[3]
	switch unit {
	case "t", "t=":
		unit = "T"
	case "c", "c_":
		unit = "atoms"
	case "tiles", "capsomers":
		unit = "faces"
	}
	count, err := strconv.Atoi(strings.ReplaceAll(parts[2], ",", ""))
	return count, unit, err == nil
}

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
