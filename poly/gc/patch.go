package gc

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/roundoff"
)

// placement is a method with its settings.
type placement struct {
	method Method
	k      float64
	tweak  bool
}

// patch maps the master polygon onto one base face. Its coordinates put corner 0
// at (0,0), corner 1 at (1,0) and the last corner at (0,1).
type patch struct {
	placement
	projection
	z      Operator
	n      int
	v      [4]r3.Vec
	arcs   [4]arc
	normal r3.Vec
	// meanArc and solidAngle are the face's; the second is signed.
	meanArc, solidAngle float64
	onSphere            bool
}

// load turns the patch to face f, whose operator is z.
func (p *patch) load(s *surface, f int, z Operator, how placement) {
	p.z, p.n, p.onSphere = z, z.Lattice.sides(), !s.flat
	for i, v := range s.Face(f) {
		p.v[i] = s.Positions[v]
	}
	const tinyFace = 1e-12 // a sum of squared sides: a face about a millionth of the radius across
	switch {
	case s.flat:
		how.method = Gnomonic
	case how.method == Gnomonic && s.isHemisphere(f):
		how = placement{method: Disk, k: 1} // which agrees with gnomonic on the sides
	case r3.Norm2(r3.Sub(p.v[0], p.v[1]))+r3.Norm2(r3.Sub(p.v[0], p.v[2])) < tinyFace:
		how.method = Gnomonic // the others differ from it by less than they would round
	}
	if how.method != p.method {
		p.projection = projections[how.method]
	}
	p.placement = how
	if how.method == Gnomonic {
		return
	}
	p.meanArc = 0
	for i := range p.n {
		p.arcs[i] = newArc(p.v[i], p.v[(i+1)%p.n])
		p.meanArc += p.arcs[i].angle / float64(p.n)
	}
	p.normal = s.Normal(f)
	if r3.Dot(p.normal, s.Center(f)) < -s.slack() {
		p.normal = r3.Scale(-1, p.normal)
	}
	if how.method == Areal {
		a, b, c := p.v[0], p.v[1], p.v[2]
		p.solidAngle = 2 * math.Atan2(r3.Dot(a, r3.Cross(r3.Sub(b, a), r3.Sub(c, a))), 1+r3.Dot(a, b)+r3.Dot(b, c)+r3.Dot(c, a))
	}
}

// vertex returns the position of a point inside the master polygon.
func (p *patch) vertex(x, y float64) r3.Vec {
	v := p.at(p, x, y)
	if !p.onSphere {
		return v
	}
	if p.lifts {
		v = r3.Add(v, r3.Scale(p.k*p.gap(v), p.normal))
	}
	if square := r3.Norm2(v); square > roundoff.LeastSquare && square < roundoff.MostSquare {
		return r3.Scale(1/math.Sqrt(square), v)
	}
	// A face without area defeats most methods.
	return onSphere(v, onSphere(p.flat(x, y), p.v[0]))
}

// gap returns the distance from v to the sphere along the normal, or its tweaked estimate.
func (p *patch) gap(v r3.Vec) float64 {
	if p.tweak {
		return 1 - math.Sqrt(r3.Norm2(v))
	}
	height := r3.Dot(v, p.normal)
	return math.Sqrt(max(0, 1+height*height-r3.Norm2(v))) - height
}

// onSphere returns the direction of v, or otherwise where it has none.
func onSphere(v, otherwise r3.Vec) r3.Vec {
	if u := poly.Unit(v); r3.Norm2(u) > 0.5 {
		return u
	}
	return otherwise
}

// weights returns each corner's share in a point: barycentric, or bilinear.
func (p *patch) weights(x, y float64) (a, b, c, d float64) {
	if p.n == 3 {
		return 1 - x - y, x, y, 0
	}
	return (1 - x) * (1 - y), x * (1 - y), x * y, (1 - x) * y
}

func (p *patch) blend(a, b, c, d float64) r3.Vec {
	return r3.Add(r3.Add(r3.Scale(a, p.v[0]), r3.Scale(b, p.v[1])), r3.Add(r3.Scale(c, p.v[2]), r3.Scale(d, p.v[3])))
}

func (p *patch) flat(x, y float64) r3.Vec { return p.blend(p.weights(x, y)) }

func (p *patch) naiveSlerp(x, y float64) r3.Vec {
	a, b, c, d := p.weights(x, y)
	w := p.meanArc
	return r3.Scale(1/p.arcs[0].sine, p.blend(math.Sin(w*a), math.Sin(w*b), math.Sin(w*c), math.Sin(w*d)))
}

func (p *patch) naiveSlerp2(x, y float64) r3.Vec {
	left, right := p.arcs[0].weights(x)
	low, high := p.arcs[0].weights(y)
	return p.blend(left*low, right*low, right*high, left*high)
}

func (p *patch) doubleSlerp(x, y float64) r3.Vec {
	return r3.Add(
		newArc(p.arcs[0].at(x), p.arcs[2].at(1-x)).at(y),
		newArc(p.arcs[3].at(1-y), p.arcs[1].at(y)).at(x))
}

// disk puts each outline about the face's centre on a circle about the origin.
func (p *patch) disk(x, y float64) r3.Vec {
	radius := max(math.Abs(2*x-1), math.Abs(2*y-1))
	if p.n == 3 {
		radius = 1 - 3*min(x, y, 1-x-y)
	}
	a, b, c, d := p.weights(x, y)
	// Taking out the centre's share leaves the direction of a point on the border.
	share := (1 - radius) / float64(p.n)
	a, b, c = a-share, b-share, c-share
	if p.n == 4 {
		d -= share
	}
	return r3.Scale(radius, poly.Unit(p.blend(a, b, c, d)))
}

// areal solves for the point that cuts given solid angles from the triangle. Each
// one confines it to a plane, by the formula of Van Oosterom and Strackee.
func (p *patch) areal(x, y float64) r3.Vec {
	var g [3]r3.Vec
	var h [3]float64
	for i, share := range [3]float64{1 - x - y, x, y} {
		a, b := p.v[(i+1)%3], p.v[(i+2)%3]
		sin, cos := math.Sincos(share * p.solidAngle / 2)
		g[i] = r3.Sub(r3.Scale(cos, r3.Cross(a, r3.Sub(b, a))), r3.Scale(sin, r3.Add(a, b)))
		h[i] = sin * (1 + r3.Dot(a, b))
	}
	var v r3.Vec
	for i := range 3 {
		v = r3.Add(v, r3.Scale(h[i], r3.Cross(g[(i+1)%3], g[(i+2)%3])))
	}
	const sliver = 1e-7 // a width, over the length, under which the three planes coincide
	if math.Abs(p.solidAngle) < sliver*p.meanArc*p.meanArc {
		return p.flat(x, y)
	}
	return towards(v, p.flat(x, y))
}

// towards returns v or its opposite, whichever is on the side of hint.
func towards(v, hint r3.Vec) r3.Vec {
	if r3.Dot(v, hint) < 0 {
		return r3.Scale(-1, v)
	}
	return v
}

// arc is the shorter great-circle arc between two unit vectors.
type arc struct {
	from, to    r3.Vec
	angle, sine float64
}

func newArc(from, to r3.Vec) arc {
	angle := poly.Angle(from, to)
	return arc{from, to, angle, math.Sin(angle)}
}

// weights returns the shares of the two ends in the point a share t along the arc.
func (a arc) weights(t float64) (from, to float64) {
	const straight = 1e-8 // under this angle, float64 cannot tell the sine from the angle
	if a.angle < straight {
		return 1 - t, t
	}
	return math.Sin((1-t)*a.angle) / a.sine, math.Sin(t*a.angle) / a.sine
}

func (a arc) at(t float64) r3.Vec {
	from, to := a.weights(t)
	return r3.Add(r3.Scale(from, a.from), r3.Scale(to, a.to))
}
