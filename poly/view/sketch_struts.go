package view

import (
	"image/color"
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/depth"
	"zonoscope/poly/internal/flat"
	"zonoscope/poly/internal/vec3"
)

// A seenRod is a strut or a ball as it is seen: a line with round ends, or a disc.
type seenRod struct {
	// far and near are its ends, as Lens.Project gives them.
	far, near r3.Vec
	radius    float64 // in pixels
	// axis is a strut's direction in view space, from far to near. A ball's is zero.
	axis r3.Vec
}

// rodOf stops a strut where it enters its balls. It then lies wholly before the
// far one and behind the near one, and so has a place in the order of painting.
func (s *sketch) rodOf(stroke Stroke) seenRod {
	l := &s.lens
	if stroke.A == stroke.B {
		at := l.Project(stroke.A)
		radius := s.widths.Ball * l.magnify(at.Z)
		// A level strut goes behind its balls.
		at.Z += 0.2 * s.widths.Strut / l.unit()
		return seenRod{far: at, near: at, radius: radius}
	}
	a, b := stroke.A, stroke.B
	if l.View(a).Z > l.View(b).Z {
		a, b = b, a
	}
	axis, length := poly.Unit(l.ToView(r3.Sub(b, a))), poly.Length(r3.Sub(b, a))*l.Pixels()
	buried := math.Sqrt(s.widths.Ball*s.widths.Ball - s.widths.Strut*s.widths.Strut)
	const endOn = 1e-9 // a sine: keeps a strut that points at the eye from dividing by zero
	// The strut meets the far ball in an ellipse, which the round end is set back to touch.
	setBack := s.widths.Strut * (1 - axis.Z) / max(math.Hypot(axis.X, axis.Y), endOn)
	r := seenRod{axis: axis, far: l.Project(vec3.Between(a, b, min((buried+setBack)/length, 0.5))), near: l.Project(vec3.Between(b, a, min(buried/length, 0.5)))}
	if axis.Z < 0.3 {
		// A strut that is nearly level may be put behind its far ball too, and must then reach under it.
		r.far = l.Project(vec3.Between(a, b, min((buried+setBack*axis.Z/0.3)/length, 0.5)))
	}
	r.radius = s.widths.Strut * l.magnify((r.far.Z+r.near.Z)/2)
	return r
}

// rodOutline is half a polygon round each end, at that end's depth.
func (s *sketch) rodOutline(index int, o *depth.Outline) {
	const sides = 6 // of each half
	r := s.rodOf(s.strokes[index])
	heading := math.Atan2(r.near.Y-r.far.Y, r.near.X-r.far.X)
	for half, end := range [2]r3.Vec{r.near, r.far} {
		for k := range sides + 1 {
			sin, cos := math.Sincos(heading + math.Pi*(float64(half)-0.5+float64(k)/sides))
			o.Points = append(o.Points, r3.Add(end, r3.Vec{X: r.radius * cos, Y: r.radius * sin}))
		}
		first := half * (sides + 1)
		for k := 1; k < sides; k++ {
			o.Triangles = append(o.Triangles, [3]int{first, first + k, first + k + 1})
		}
	}
	o.Triangles = append(o.Triangles, [3]int{0, sides, sides + 1}, [3]int{0, sides + 1, 2*sides + 1})
}

// gleam is the normal that looks brightest. strut.frag has the same.
var gleam = r3.Vec{X: -0.27, Y: 0.35, Z: 0.897}

// rodBands lie one on another, each narrower, brighter and nearer the gleam, which reads as round.
var rodBands = [...]struct {
	// width and shift are shares of the rod's, and of the way to the gleam.
	width, shift float64
	// facing is how far the normal is from the rim to the gleam, and white how much the gleam adds.
	facing, factor, white float64
}{{1, 0, 0, 0.86, 0}, {0.84, 0.2, 0.6, 1, 0}, {0.56, 0.6, 0.92, 1, 0.02}, {0.2, 1, 1, 1, 0.27}}

func (p *pen) rod(b depth.Body) {
	stroke := p.strokes[b.Index]
	r, own := p.rodOf(stroke), p.strokeColor(stroke, p.Surface)
	// A strut has only the normals that are square to it.
	brightest := poly.Unit(r3.Sub(gleam, r3.Scale(r3.Dot(gleam, r.axis), r.axis)))
	toGleam := r2.Vec{X: brightest.X, Y: -brightest.Y}
	if along := r2.Sub(pixel(r.near), pixel(r.far)); along != (r2.Vec{}) {
		toGleam = r2.Sub(toGleam, r2.Scale(r2.Dot(toGleam, along)/r2.Norm2(along), along))
	}
	p.parts = p.parts[:0]
	for i, band := range rodBands {
		// A thin rod has no room for more than a rim and a core.
		if i > 1 && r.radius < 1.5 {
			break
		}
		c := shade(p.Lamp, own, r3.Scale(band.facing, brightest), band.factor)
		c = whitened(c, band.white*math.Pow(max(r3.Dot(brightest, gleam), 0), 20))
		shift := r2.Scale(band.shift*r.radius, toGleam)
		if room := (1 - band.width) * r.radius; r2.Norm(shift) > room {
			shift = r2.Scale(room, r2.Unit(shift))
		}
		p.parts = append(p.parts, flat.Line(r2.Add(pixel(r.far), shift), r2.Add(pixel(r.near), shift), c, 2*band.width*r.radius))
	}
	p.shadeGaps(b, p.parts, r.depthAt)
	p.drawBody(b, 1, p.parts)
}

// depthAt returns the depth of the axis abreast of a pixel.
func (r seenRod) depthAt(at r2.Vec) float64 {
	along := r2.Sub(pixel(r.near), pixel(r.far))
	const endOn = 1e-12 // in square pixels: keeps a rod seen end on from dividing by zero
	share := r2.Dot(r2.Sub(at, pixel(r.far)), along) / max(r2.Norm2(along), endOn)
	return r.far.Z + min(max(share, 0), 1)*(r.near.Z-r.far.Z)
}

func whitened(c color.NRGBA, share float64) color.NRGBA {
	channel := func(value uint8) uint8 { return value + uint8(share*float64(255-value)) }
	return color.NRGBA{channel(c.R), channel(c.G), channel(c.B), c.A}
}
