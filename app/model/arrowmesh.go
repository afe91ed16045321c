package model

import (
	"image/color"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/view"
)

// arrowMesh is vectors as solid arrows from a hub, so that they are shaded and hide each other in every kind of picture.
type arrowMesh struct {
	shape *view.Shape
	// owners gives each face its vector, or −1 on the hub.
	owners []int

	// The paint for the last colours is kept, since pictures are equal only if they share their Paint.
	mutex  sync.Mutex
	colors []color.NRGBA
	paint  *view.Paint
}

var hubColor = color.NRGBA{0x6b, 0x72, 0x80, 255}

// A ring of a turned shape lies so far along its axis.
type ring struct{ along, radius float64 }

// newArrowMesh leaves out the vectors that are zero.
func newArrowMesh(hub r3.Vec, vectors []r3.Vec) *arrowMesh {
	// A shaft's radius is a share of the longest vector, and less among many. The other sizes are in shafts' radii.
	const thickest, crowded, headRadius, headLength, hubRadius = 0.02, 0.075, 2.7, 9, 2.6
	shaft := longest(vectors) * min(thickest, crowded/math.Sqrt(float64(len(vectors))))
	a, m := &arrowMesh{}, &poly.Mesh{Offsets: []int32{0}, Sealed: true}
	turn := func(owner int, axis r3.Vec, rings ...ring) {
		addTurned(m, hub, axis, rings)
		a.owners = append(a.owners, slices.Repeat([]int{owner}, m.NumFaces()-len(a.owners))...)
	}
	for i, v := range vectors {
		length := poly.Length(v)
		if length == 0 {
			continue
		}
		r := min(shaft, length/(2*headLength))
		foot, neck := (hubRadius-0.5)*r, length-headLength*r
		turn(i, poly.Unit(v), ring{foot, 0}, ring{foot, r}, ring{neck, r}, ring{neck, headRadius * r}, ring{length, 0})
	}
	const bands = 8
	ball := make([]ring, bands+1)
	for k := range ball {
		sin, cos := math.Sincos(math.Pi * float64(k) / bands)
		ball[k] = ring{-cos * hubRadius * shaft, sin * hubRadius * shaft}
	}
	turn(-1, r3.Vec{Z: 1}, ball...)
	a.shape = view.NewShape(m)
	return a
}

func longest(vectors []r3.Vec) (length float64) {
	for _, v := range vectors {
		length = max(length, poly.Length(v))
	}
	return length
}

// addTurned adds a closed shape that is round about a unit axis. Its first and last rings are points.
func addTurned(m *poly.Mesh, origin, axis r3.Vec, rings []ring) {
	const sides = 14
	aside := r3.Vec{X: 1}
	if math.Abs(axis.X) > 0.5 {
		aside = r3.Vec{Y: 1}
	}
	u := poly.Unit(r3.Cross(axis, aside))
	v := r3.Cross(axis, u)
	var last []int32
	for i, r := range rings {
		next := make([]int32, sides)
		for k := range next {
			if k == 0 || i > 0 && i < len(rings)-1 {
				sin, cos := math.Sincos(2 * math.Pi * float64(k) / sides)
				out := r3.Add(r3.Scale(r.radius*cos, u), r3.Scale(r.radius*sin, v))
				m.Positions = append(m.Positions, r3.Add(origin, r3.Add(r3.Scale(r.along, axis), out)))
			}
			next[k] = int32(len(m.Positions) - 1)
		}
		for k := range last {
			m.Corners = append(m.Corners, slices.Compact([]int32{last[k], last[(k+1)%sides], next[(k+1)%sides], next[k]})...)
			m.Offsets = append(m.Offsets, int32(len(m.Corners)))
		}
		last = next
	}
}

// painted returns the paint that gives each vector a colour.
func (a *arrowMesh) painted(colors []color.NRGBA) *view.Paint {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	if slices.Equal(colors, a.colors) {
		return a.paint
	}
	a.colors, a.paint = colors, &view.Paint{Faces: make([]color.NRGBA, len(a.owners))}
	for f, owner := range a.owners {
		a.paint.Faces[f] = hubColor
		if owner >= 0 {
			a.paint.Faces[f] = colors[owner]
		}
	}
	return a.paint
}
