package view

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/num/quat"
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// Camera looks at a ball, which just fits the image. In view space that ball is
// the unit ball, x is right, y is up and z points at the viewer.
type Camera struct {
	// Rotation turns the model into view space: a unit quaternion, real part first.
	Rotation [4]float64 `json:"rotation"`
	Target   [3]float64 `json:"target"`
	// Radius 0 stands for a camera that frames whatever it is shown.
	Radius       float64 `json:"radius"`
	Orthographic bool    `json:"orthographic"`
}

// NewCamera returns a camera a little above the model, with z up and along no axis of symmetry.
func NewCamera() Camera { return Camera{}.Along(r3.Vec{X: 0.36, Y: -0.83, Z: 0.42}) }

func (c Camera) rotation() r3.Rotation {
	return r3.Rotation{Real: c.Rotation[0], Imag: c.Rotation[1], Jmag: c.Rotation[2], Kmag: c.Rotation[3]}
}

func (c Camera) target() r3.Vec { return r3.Vec{X: c.Target[0], Y: c.Target[1], Z: c.Target[2]} }

// ToView turns a direction into view space.
func (c Camera) ToView(v r3.Vec) r3.Vec { return c.rotation().Rotate(v) }

// FromView turns a direction in view space back.
func (c Camera) FromView(v r3.Vec) r3.Vec {
	return r3.Rotation(quat.Conj(quat.Number(c.rotation()))).Rotate(v)
}

// Turned returns the camera after the model has turned about an axis in view space.
func (c Camera) Turned(axis r3.Vec, angle float64) Camera {
	if axis == (r3.Vec{}) {
		return c
	}
	q := quat.Mul(quat.Number(r3.NewRotation(angle, axis)), quat.Number(c.rotation()))
	q = quat.Scale(1/quat.Abs(q), q)
	c.Rotation = [4]float64{q.Real, q.Imag, q.Jmag, q.Kmag}
	return c
}

// Along returns the camera that sees the model from a direction, with z up where it can be.
func (c Camera) Along(from r3.Vec) Camera {
	const vertical = 1e-9 // the tangent of a lean from z whose bearing may be only rounding
	c.Rotation = [4]float64{1, 0, 0, 0}
	if level := math.Hypot(from.X, from.Y); level > vertical*math.Abs(from.Z) {
		c = c.Turned(r3.Vec{Z: 1}, -math.Pi/2-math.Atan2(from.Y, from.X))
	}
	return c.Turned(r3.Vec{X: 1}, -math.Atan2(math.Hypot(from.X, from.Y), from.Z))
}

// Framing returns the camera that has the whole shape in the middle. A flat one it sees square on.
func (c Camera) Framing(s *Shape) Camera {
	const squareOn = 1 - 1e-9 // a cosine that is 1 but for rounding
	if s.plane != (r3.Vec{}) && c.ToView(s.plane).Z < squareOn {
		c = c.Along(s.plane)
	}
	c.Target, c.Radius = [3]float64{s.Center.X, s.Center.Y, s.Center.Z}, s.Radius
	return c
}

// Lens is a camera before a shape, for an image of some size in pixels.
type Lens struct {
	Camera
	Width, Height float64
	// Eye is the viewer's z in view space. Zooming never brings it into the shape.
	Eye float64
	// Near and Far are the z in view space between which the shape lies.
	Near, Far float64
	axes      [3]r3.Vec // of view space, over Radius
	placement Placement
}

// Lens returns the lens for an image of the picture.
func (p Picture) Lens(width, height float64) Lens {
	l := Lens{Camera: p.Camera, Width: width, Height: height, placement: p.Placement}
	if l.Radius == 0 {
		l.Camera = l.Framing(p.Shape)
	}
	for k, axis := range []r3.Vec{{X: 1}, {Y: 1}, {Z: 1}} {
		l.axes[k] = r3.Scale(1/l.Radius, l.FromView(axis))
	}
	middle, reach := l.View(p.Shape.Center).Z, p.Shape.Radius/l.Radius
	l.Near, l.Far, l.Eye = middle+reach, middle-reach, max(5, middle+2.5*reach)
	return l
}

// unit returns the pixels that a unit of view space covers at the target.
func (l Lens) unit() float64 { return 0.42 * l.side() }

// side returns the pixels along the square that the camera frames.
func (l Lens) side() float64 { return min(l.Width, l.Height) * cmp.Or(l.placement.Zoom, 1) }

// lineSide is the side that lines and labels are sized by. A small model that is much enlarged keeps fine lines.
func (l Lens) lineSide() float64 { return min(l.side(), max(l.Width, l.Height)) }

// middle returns the pixel of the target.
func (l Lens) middle() r2.Vec {
	return r2.Add(r2.Vec{X: l.Width / 2, Y: l.Height / 2}, r2.Scale(min(l.Width, l.Height), l.placement.Shift))
}

// Pixels returns the pixels that a unit of the model covers at the target.
func (l Lens) Pixels() float64 { return l.unit() / l.Radius }

// View returns a point of the model in view space.
func (l Lens) View(p r3.Vec) r3.Vec { return l.onAxes(r3.Sub(p, l.target())) }

// onAxes is ToView over Radius, and quicker.
func (l Lens) onAxes(v r3.Vec) r3.Vec {
	return r3.Vec{X: r3.Dot(l.axes[0], v), Y: r3.Dot(l.axes[1], v), Z: r3.Dot(l.axes[2], v)}
}

// magnify returns how much larger things look at a depth than at the target.
func (l Lens) magnify(z float64) float64 {
	if l.Orthographic {
		return 1
	}
	return l.Eye / (l.Eye - z)
}

// Project returns a point's pixel, from the top left, with its z in view space.
func (l Lens) Project(p r3.Vec) r3.Vec {
	v := l.View(p)
	middle, scale := l.middle(), l.unit()*l.magnify(v.Z)
	return r3.Vec{X: middle.X + scale*v.X, Y: middle.Y - scale*v.Y, Z: v.Z}
}

// ray returns the line of sight through a pixel, in the model's space, starting outside the shape.
func (l Lens) ray(x, y float64) (origin, direction r3.Vec) {
	through := r3.Vec{X: (x - l.middle().X) / l.unit(), Y: (l.middle().Y - y) / l.unit()}
	eye := r3.Vec{Z: l.Eye}
	if l.Orthographic {
		eye = r3.Add(eye, through)
	}
	return r3.Add(l.target(), r3.Scale(l.Radius, l.FromView(eye))), poly.Unit(l.FromView(r3.Sub(through, eye)))
}

// Faces reports whether a surface through a point turns its normal to the viewer.
func (l Lens) Faces(point, normal r3.Vec) bool {
	toEye := r3.Vec{Z: 1}
	if !l.Orthographic {
		toEye = r3.Sub(r3.Vec{Z: l.Eye}, l.View(point))
	}
	return r3.Dot(toEye, l.onAxes(normal)) > 0
}

// Panned returns the camera after the picture has moved by so many pixels, right and down.
func (l Lens) Panned(dx, dy float64) Camera {
	t := r3.Add(l.target(), r3.Scale(1/l.Pixels(), l.FromView(r3.Vec{X: -dx, Y: dy})))
	l.Target = [3]float64{t.X, t.Y, t.Z}
	return l.Camera
}

// Zoomed returns the camera that shows the shape larger by a factor, within a range that can still be drawn.
func (l Lens) Zoomed(factor float64) Camera {
	shape := (l.Near - l.Far) / 2 * l.Radius
	l.Radius = min(max(l.Radius/factor, min(shape/2000, l.Radius)), max(shape*50, l.Radius))
	return l.Camera
}

// ModelView returns the matrix, by columns, that takes a shape's Local points to view space.
func (l Lens) ModelView(s *Shape) (m [16]float32) {
	center := l.View(s.Center)
	for row, axis := range l.axes {
		axis = r3.Scale(s.Radius, axis)
		m[row], m[4+row], m[8+row] = float32(axis.X), float32(axis.Y), float32(axis.Z)
	}
	m[12], m[13], m[14], m[15] = float32(center.X), float32(center.Y), float32(center.Z), 1
	return m
}

// Projection returns the matrix, by columns, from view space to OpenGL's clip
// space, for the part of the image that has the given top left corner and size.
func (l Lens) Projection(left, top, width, height float64) [16]float32 {
	var perZ float64 // w = 1 + perZ·z
	if !l.Orthographic {
		perZ = -1 / l.Eye
	}
	margin := 0.2 * (l.Near - l.Far) // for the struts and balls
	near, far := l.Near+margin, l.Far-margin
	slope := (2 + perZ*(near+far)) / (far - near)
	shiftX, shiftY := 2*(l.middle().X-left)/width-1, 1-2*(l.middle().Y-top)/height
	return [16]float32{
		0: float32(2 * l.unit() / width), 5: float32(2 * l.unit() / height),
		8: float32(shiftX * perZ), 9: float32(shiftY * perZ), 10: float32(slope), 11: float32(perZ),
		12: float32(shiftX), 13: float32(shiftY), 14: float32(1 + (perZ-slope)*far), 15: 1,
	}
}

// From returns the camera that sees the model from a viewpoint in degrees: so far
// round z from the x axis towards y, and so far above the horizon.
func (c Camera) From(azimuth, elevation float64) Camera {
	sin, cos := math.Sincos(azimuth * math.Pi / 180)
	return c.Along(r3.Vec{X: cos, Y: sin}).Turned(r3.Vec{X: 1}, elevation*math.Pi/180)
}
