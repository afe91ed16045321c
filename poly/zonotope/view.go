package zonotope

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/circle"
)

// View is how a star is shown in three dimensions: undistorted in its own span
// up to rank 3, and above that as its shadow, an orthogonal projection.
type View struct {
	// Star is what to give zono.Build: the image of each vector, with its label and
	// ID. A star of at most three dimensions is its own image.
	Star *poly.Star
	// Rank is the dimension of the original star's span, and Zones its number of zones.
	Rank, Zones int

	source *poly.Star
	zones  matrix  // in the source's dimension
	axes   matrix  // those seen, at most three; in a perspective the eye's follows
	eye    float64 // 0 unless it is a perspective
}

// NewView returns the view of a star. A shadow is cast from a direction that
// makes no zone vanish or fall on another, a symmetric one where that is so. It is
// then turned by an angle in degrees in each plane of TurnNames. Missing angles
// are 0, and those of planes that only a higher rank would have are ignored.
func NewView(star *poly.Star, tolerance float64, turn []float64) (*View, error) {
	s, err := newSpan(star, tolerance)
	if err != nil {
		return nil, err
	}
	planes := len(TurnNames(star.Dim))
	for i, angle := range turn {
		if math.IsNaN(angle) || math.IsInf(angle, 0) {
			return nil, fmt.Errorf("angle %d of the turn is not finite", i+1)
		}
		if planes == 0 && angle != 0 {
			return nil, fmt.Errorf("a turn needs a star in four or more dimensions, not %d", star.Dim)
		}
		if i >= planes && angle != 0 {
			return nil, fmt.Errorf("a star in %d dimensions takes at most %d angles to turn by, not %d", star.Dim, planes, len(turn))
		}
	}
	v := &View{Rank: s.rank(), Zones: s.zones.len(), source: star, zones: s.zones, axes: s.axes}
	if star.Dim <= 3 {
		v.Star, v.axes = star, identity(star.Dim)
		return v, nil
	}
	if v.Rank > 3 {
		frame := chooseFrame(s)
		frame.extend(identity(v.Rank), v.Rank, 0)
		for plane, angle := range turn[:min(len(turn), 3*(v.Rank-3))] {
			rotate(frame.row(plane%3), frame.row(3+plane/3), angle)
		}
		v.axes = frame.rows(0, 3).along(identity(star.Dim).along(s.axes))
	}
	v.Star = s.seenAlong(v.axes)
	return v, nil
}

func rotate(seen, hidden []float64, degrees float64) {
	cos, sin := circle.Point(math.Mod(degrees, 360) / 360)
	for i := range seen {
		seen[i], hidden[i] = cos*seen[i]+sin*hidden[i], cos*hidden[i]-sin*seen[i]
	}
}

// TurnNames names the planes in which a shadow of that rank turns, in the order
// in which the turns are made. Each joins a seen axis, x, y or z, to a hidden one:
// w at rank 4, and w1, w2 and so on above it.
func TurnNames(rank int) []string {
	var names []string
	for hidden := 1; hidden <= rank-3; hidden++ {
		for _, seen := range "xyz" {
			name := string(seen) + "–w"
			if rank > 4 {
				name += fmt.Sprint(hidden)
			}
			names = append(names, name)
		}
	}
	return names
}

// Project returns where a point in the original star's dimension is shown.
func (v *View) Project(point []float64) r3.Vec {
	var seen [4]float64
	for a := range v.axes.len() {
		seen[a] = floats.Dot(point, v.axes.row(a))
	}
	return seenFrom(v.eye, seen)
}
