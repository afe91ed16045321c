package gc

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

func (p *patch) greatCircle(x, y float64) r3.Vec { return p.crossing(x, y, p.z) }

// subgrid needs no grid: the lines of every class I operator run along the sides.
func (p *patch) subgrid(x, y float64) r3.Vec { return p.crossing(x, y, Operator{p.z.Lattice, 1, 0}) }

// crossing returns where the lines of z's lattice through a point meet, once
// each is a great circle between two points on the face's sides.
func (p *patch) crossing(x, y float64, z Operator) r3.Vec {
	var poles [3]r3.Vec
	for i, step := range z.Lattice.directions() {
		dx, dy := z.coordinates(step)
		from, to := p.exit(x, y, float64(dx), float64(dy)), p.exit(x, y, float64(-dx), float64(-dy))
		poles[i] = r3.Cross(from, r3.Sub(to, from)) // its length is a weight in the tweak
	}
	hint := p.flat(x, y)
	var sum r3.Vec
	for i := range 3 { // on a quad the third pole is zero, and so are its crossings
		v := towards(r3.Cross(poles[i], poles[(i+1)%3]), hint)
		const coincide = 1e-14 // a squared sine under which two circles are one, as on a sliver
		if r3.Norm2(v) <= coincide*r3.Norm2(poles[i])*r3.Norm2(poles[(i+1)%3]) {
			continue
		}
		if !p.tweak {
			v = poly.Unit(v)
		}
		sum = r3.Add(sum, v)
	}
	return sum
}

// exit returns the point of the face's border at which a ray leaves the master polygon.
func (p *patch) exit(x, y, dx, dy float64) r3.Vec {
	side, reach := 0, math.Inf(1)
	for i, s := range masterSides[p.n] {
		if closing := s.dy*dx - s.dx*dy; closing > 0 {
			if t := (s.dx*(y-s.y) - s.dy*(x-s.x)) / closing; t < reach {
				side, reach = i, t
			}
		}
	}
	s := masterSides[p.n][side]
	return p.arcs[side].at((s.dx*(x+reach*dx-s.x) + s.dy*(y+reach*dy-s.y)) / (s.dx*s.dx + s.dy*s.dy))
}

// masterSides gives, by the number of sides, where each starts and how it runs.
var masterSides = [5][]struct{ x, y, dx, dy float64 }{
	3: {{0, 0, 1, 0}, {1, 0, -1, 1}, {0, 1, 0, -1}},
	4: {{0, 0, 1, 0}, {1, 0, 0, 1}, {1, 1, -1, 0}, {0, 1, 0, -1}},
}
