//go:build cgo

package panel

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// A coordinate is number k of the vector in a row, or of its length and angles.
type coordinate struct {
	row, k  int
	vector  []float64
	written string
	// reach is how far a slider goes each way.
	reach float64
}

func (s *star) showsAngles(c coordinate) bool { return s.angles && len(c.vector) == 3 }

func (s *star) polar(c coordinate) [3]float64 {
	if s.held.row == c.row && s.held.xyz == [3]float64(c.vector) {
		return s.held.polar
	}
	return toPolar(c.vector)
}

func (s *star) number(c coordinate) widget.Number {
	n := widget.Number{Value: c.vector[c.k], Written: c.written, Min: -c.reach, Max: c.reach, Stops: []float64{0},
		Tip: "Drag sideways, or click to type a number such as 1/2 or phi."}
	if s.showsAngles(c) {
		ends := [3][2]float64{{0, 2 * c.reach}, {-180, 180}, {-90, 90}}[c.k]
		n.Value, n.Written, n.Min, n.Max = s.polar(c)[c.k], "", ends[0], ends[1]
	}
	return n
}

// moved returns the vector after its control has given some text, or nil if that is no number.
func (s *star) moved(f *frame.Frame, c coordinate, text string) *recipe.Expr {
	value := f.Number(frame.StarPlace, text)
	if value == nil {
		return nil
	}
	if !s.showsAngles(c) {
		list := recipe.List(c.vector...)
		list.Items[c.k] = value
		return list
	}
	polar := s.polar(c)
	polar[c.k] = value.Number
	s.held.row, s.held.polar, s.held.xyz = c.row, polar, fromPolar(polar)
	return recipe.List(s.held.xyz[:]...)
}

// reachOf returns the end of a slider for that size. It is a power of two, so that it seldom changes with the value.
func reachOf(size float64) float64 {
	const margin = 1e-9 // so that a rounded 1 does not reach to 2
	return math.Exp2(math.Ceil(math.Log2(cmp.Or(size, 1)) - margin))
}

// tidy drops the rounding error of a number that was worked out from the star. A slider
// at rest then finds the value that it has set, and does not set it again and again.
func tidy(x float64) float64 {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 10, 64), 64)
	return x
}

// slideStar draws a slider with a short label, and returns the number that it was given, or nil.
func slideStar(f *frame.Frame, name string, n widget.Number) *recipe.Expr {
	widget.ShortLabel(name)
	if text, changed := n.Slider(name); changed {
		return f.Number(frame.StarPlace, text)
	}
	return nil
}

// lengthSlider is for the vectors with these numbers. It stops short of 0, where their zones would
// be gone. Its end follows from the other vectors, and so stays where it is as these grow.
func lengthSlider(rows *poly.Star, numbers []int, length float64, tip string) widget.Number {
	sum, count := 0.0, 0
	for row := range rows.Len() {
		if !slices.Contains(numbers, rows.ID(row)+1) {
			sum += poly.Length(rows.Vec(row))
			count++
		}
	}
	reach := reachOf(1.5 * length)
	if sum > 0 {
		reach = tidy(max(3*sum/float64(count), length))
	}
	return widget.Number{Value: tidy(length), Min: reach / 100, Max: reach, Bounded: true, Tip: tip}
}

const degree = math.Pi / 180

var polarHeads = []string{"length", "bearing", "height"}

func toPolar(v []float64) [3]float64 {
	level := math.Hypot(v[0], v[1])
	return [3]float64{math.Hypot(level, v[2]), math.Atan2(v[1], v[0]) / degree, math.Atan2(v[2], level) / degree}
}

func fromPolar(p [3]float64) (v [3]float64) {
	sinBearing, cosBearing := math.Sincos(p[1] * degree)
	sinHeight, cosHeight := math.Sincos(p[2] * degree)
	for k, share := range [3]float64{cosHeight * cosBearing, cosHeight * sinBearing, sinHeight} {
		const rounding = 1e-15
		// A right angle must give 0, not 6e-17.
		if math.Abs(share) > rounding {
			v[k] = p[0] * share
		}
	}
	return v
}
