package unfold

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"
)

// A motion turns the plane so that x points along a unit vector, and then shifts it.
type motion struct{ along, shift r2.Vec }

var still = motion{along: r2.Vec{X: 1}}

func (m motion) apply(p r2.Vec) r2.Vec {
	return r2.Vec{X: m.shift.X + m.along.X*p.X - m.along.Y*p.Y, Y: m.shift.Y + m.along.Y*p.X + m.along.X*p.Y}
}

// motionOnto returns the motion that lays the segment from a to b on the one from c to d.
func motionOnto(a, b, c, d r2.Vec) motion {
	from, to := r2.Sub(b, a), r2.Sub(d, c)
	m := motion{along: r2.Unit(r2.Vec{X: r2.Dot(from, to), Y: r2.Cross(from, to)})}
	m.shift = r2.Sub(c, m.apply(a))
	return m
}

// leftOf returns v turned a quarter counter-clockwise.
func leftOf(v r2.Vec) r2.Vec { return r2.Vec{X: -v.Y, Y: v.X} }

func isConvex(polygon []r2.Vec) bool {
	const straight = 1e-12 // the tangent of a turn to the right that is only rounding
	n := len(polygon)
	for i, p := range polygon {
		in, out := r2.Sub(p, polygon[(i+n-1)%n]), r2.Sub(polygon[(i+1)%n], p)
		if r2.Cross(in, out) < -straight*math.Abs(r2.Dot(in, out)) {
			return false
		}
	}
	return true
}

// overlap reports whether two convex, counter-clockwise polygons reach into each other by more than slack.
func overlap(a, b []r2.Vec, slack float64) bool {
	return !hasSideClearOf(a, b, slack) && !hasSideClearOf(b, a, slack)
}

func hasSideClearOf(polygon, other []r2.Vec, slack float64) bool {
	from := polygon[len(polygon)-1]
	for _, to := range polygon {
		side := r2.Sub(to, from)
		var depth float64 // times the side's length
		for _, p := range other {
			if d := r2.Cross(side, r2.Sub(p, from)); d > depth {
				depth = d
			}
		}
		if depth <= slack*math.Sqrt(r2.Norm2(side)) {
			return true
		}
		from = to
	}
	return false
}

// numHeadings is the number of ways, over half a turn, in which a piece is tried on the paper.
const numHeadings = 36

var headings = func() (all [numHeadings]r2.Vec) {
	for i := range numHeadings / 2 {
		all[i].Y, all[i].X = math.Sincos(math.Pi * float64(i) / numHeadings)
		all[i+numHeadings/2] = leftOf(all[i])
	}
	return all
}()

// A span holds how far some points reach along each heading.
type span [numHeadings]struct{ low, high float64 }

func spanOf(p r2.Vec) (s span) {
	for i, heading := range headings {
		s[i].low, s[i].high = r2.Dot(heading, p), r2.Dot(heading, p)
	}
	return s
}

func (s *span) add(points []r2.Vec) {
	for _, p := range points {
		for i, heading := range &headings {
			if reach := r2.Dot(heading, p); reach < s[i].low {
				s[i].low = reach
			} else if reach > s[i].high {
				s[i].high = reach
			}
		}
	}
}

// size returns that of the box whose width lies along heading i.
func (s *span) size(i int) r2.Vec {
	across := (i + numHeadings/2) % numHeadings
	return r2.Vec{X: s[i].high - s[i].low, Y: s[across].high - s[across].low}
}

var boundless = r2.Vec{X: math.Inf(1), Y: math.Inf(1)}

// tightest returns the heading of the smallest box that fits the room, or -1.
// One that is square to the first face may be a little larger, so that a cube's net stands straight.
func (s *span) tightest(room r2.Vec) int {
	best, least := -1, math.Inf(1)
	for i := range headings {
		size := s.size(i)
		area := size.X * size.Y
		if i%(numHeadings/2) == 0 {
			area *= 0.8
		}
		const tie = 1e-9 // of the area: keeps rounding from choosing among equal boxes
		if size.X <= room.X && size.Y <= room.Y && area < (1-tie)*least {
			best, least = i, area
		}
	}
	return best
}

// box returns the motion into the smallest box, with its corner at the origin,
// and that box's size. The box fits the room if any does, and else lies on its long side.
func (s *span) box(room r2.Vec) (motion, r2.Vec) {
	i := -1
	if room != boundless {
		i = s.tightest(room)
	}
	if i < 0 {
		i = s.tightest(boundless)
		if size := s.size(i); size.X < size.Y {
			i = (i + numHeadings/2) % numHeadings
		}
	}
	m := motion{along: r2.Vec{X: headings[i].X, Y: -headings[i].Y}}
	if i < numHeadings/2 {
		m.shift = r2.Vec{X: -s[i].low, Y: -s[i+numHeadings/2].low}
	} else {
		m.shift = r2.Vec{X: -s[i].low, Y: s[i-numHeadings/2].high}
	}
	return m, s.size(i)
}
