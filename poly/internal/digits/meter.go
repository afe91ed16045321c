package digits

import (
	"math"
	"strconv"
	"strings"
)

const (
	// sample is how many rounded numbers are enough to show a file's style.
	sample = 30_000
	// coarsest is the largest relative error that passes for rounding. Numbers
	// with fewer figures, such as 25.4, were typed and mean what they say.
	coarsest = 1e-3
	// finest is the relative error of arithmetic in float64, which exact models have too.
	finest = 1e-13
)

// Meter works out the rounding of a file's numbers. Programs round to a decimal
// place, to a count of figures or to float32, and may drop trailing zeros, so
// the finest place and the longest number in the file stand for all. Numbers
// such as 12, 0.35 and 0.0625 are taken as exact.
type Meter struct {
	rounded int     // how many numbers look rounded
	largest float64 // of them
	double  bool    // one of them is no float32
	// As written, and without trailing zeros:
	written, trimmed style
}

type style struct {
	figures int
	unit    float64 // the value of the finest place, or 0
}

func (s *style) addPlace(place int) {
	if unit := math.Pow10(place); s.unit == 0 || unit < s.unit {
		s.unit = unit
	}
}

// Add takes a finite number and its text, as Parse returns them.
func (m *Meter) Add(x float64, plain string) {
	x = math.Abs(x)
	if x == 0 || m.rounded >= sample {
		return
	}
	mantissa, place, scientific := plain, 0, false
	if e := strings.IndexAny(plain, "eE"); e >= 0 {
		mantissa, scientific = plain[:e], true
		place, _ = strconv.Atoi(plain[e+1:])
	}
	if point := strings.IndexByte(mantissa, '.'); point >= 0 {
		place -= len(mantissa) - point - 1
	}
	figures, zeros := 0, 0
	for _, c := range []byte(strings.TrimLeft(mantissa, "+-.0")) {
		if c == '0' {
			figures, zeros = figures+1, zeros+1
		} else if c != '.' {
			figures, zeros = figures+1, 0
		}
	}
	m.written.addPlace(place)
	m.trimmed.addPlace(place + zeros)

	// A decimal that is a whole number of halves, quarters, … is exact in binary too.
	decimals := max(-(place + zeros), 0)
	whole := math.Ldexp(x, decimals)
	if figures-zeros <= 2 || decimals <= 8 && whole == math.Trunc(whole) && (x < 1e6 || !scientific) {
		return
	}
	m.rounded++
	m.largest = max(m.largest, x)
	m.written.figures, m.trimmed.figures = max(m.written.figures, figures), max(m.trimmed.figures, figures-zeros)
	m.double = m.double || math.Abs(x-float64(float32(x))) > 0.501*math.Pow10(place+zeros)+x*0x1p-51
}

// SawLongNumbers reports whether any number had too many figures to have been typed.
func (m *Meter) SawLongNumbers() bool { return m.trimmed.figures > 3 }

// Full reports whether the meter has seen enough, and takes no more.
func (m *Meter) Full() bool { return m.rounded >= sample }

// Join takes the numbers that another meter has seen, unless this one is full.
func (m *Meter) Join(other Meter) {
	if m.Full() {
		return
	}
	m.rounded += other.rounded
	m.largest = max(m.largest, other.largest)
	m.double = m.double || other.double
	m.written.join(other.written)
	m.trimmed.join(other.trimmed)
}

func (s *style) join(other style) {
	s.figures = max(s.figures, other.figures)
	if s.unit == 0 || other.unit != 0 && other.unit < s.unit {
		s.unit = other.unit
	}
}

// AddBinary takes a finite float of 32 or 64 bits. Its shortest text shows
// whether it was rounded to decimals before it was stored.
func (m *Meter) AddBinary(x float64, bits int) {
	if m.rounded < sample && (x != math.Trunc(x) || math.Abs(x) >= 1e6) {
		m.Add(x, strconv.FormatFloat(x, 'e', -1, bits))
	}
}

// Error bounds the error of a number no larger than size. It is 0 if the numbers are exact.
func (m *Meter) Error(size float64) float64 {
	if m.rounded == 0 || size == 0 {
		return 0
	}
	if share := m.errorAt(m.largest) / m.largest; share > coarsest || share < finest {
		return 0
	}
	return m.errorAt(min(size, m.largest))
}

func (m *Meter) errorAt(size float64) float64 {
	// One zero after every number is chance; more are padding.
	s := m.written
	if s.figures > m.trimmed.figures+1 {
		s = m.trimmed
	}
	bound := max(s.unit, math.Pow10(int(math.Floor(math.Log10(size)))+1-s.figures)) / 2
	if !m.double {
		bound += size * 0x1p-23
	}
	return bound
}
