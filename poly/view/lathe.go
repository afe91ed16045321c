package view

import (
	"image/color"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// A lathe turns rods with so many sides: rings of vertices about an axis, with a flat cap at each end.
type lathe struct{ sides int }

// latheFor gives many rods fewer sides, since each is then small.
func latheFor(rods int) lathe {
	switch {
	case rods <= 1000:
		return lathe{22}
	case rods <= 20_000:
		return lathe{14}
	}
	return lathe{6}
}

// ballRings is odd, so that one is the equator.
func (l lathe) ballRings() int { return l.sides / 2 }

func (l lathe) numFaces(balls, struts int) float64 {
	return float64(balls)*float64((l.ballRings()-1)*l.sides+2) + float64(struts)*float64(l.sides+2)
}

// meshFor returns an empty mesh with just the room that the rods need. Growing one would take twice the memory.
func (l lathe) meshFor(pieces [][]rod) *poly.Mesh {
	var balls, struts int
	for _, rods := range pieces {
		for _, r := range rods {
			if r.a == r.b {
				balls++
			} else {
				struts++
			}
		}
	}
	faces, vertices := int(l.numFaces(balls, struts)), l.sides*(balls*l.ballRings()+2*struts)
	edges := vertices + faces - 2*(balls+struts) // by Euler's formula
	return &poly.Mesh{
		Positions: make([]r3.Vec, 0, vertices), Corners: make([]int32, 0, 2*edges),
		Offsets: make([]int32, 1, faces+1), Colors: make([]color.NRGBA, 0, faces), Sealed: true,
	}
}

func (l lathe) add(m *poly.Mesh, r rod) {
	first := int32(len(m.Positions))
	if r.a == r.b {
		for k := range l.ballRings() {
			sin, cos := math.Sincos(math.Pi * (float64(k) + 0.5) / float64(l.ballRings()))
			l.addRing(m, r3.Add(r.a, r3.Vec{Z: -cos * r.radius}), r3.Vec{Z: 1}, sin*r.radius)
		}
	} else {
		// A strut stops short of its balls' centres. Otherwise two struts could have
		// vertices in one place, and a reader of STL would weld them into no solid.
		along := r3.Sub(r.b, r.a)
		axis := poly.Unit(along)
		short := r3.Scale(min(0.31*r.radius, poly.Length(along)/3), axis)
		l.addRing(m, r3.Add(r.a, short), axis, r.radius)
		l.addRing(m, r3.Sub(r.b, short), axis, r.radius)
	}
	endFace := func() {
		m.Offsets = append(m.Offsets, int32(len(m.Corners)))
		m.Colors = append(m.Colors, r.color)
	}
	sides := int32(l.sides)
	last := int32(len(m.Positions)) - sides
	for k := range sides {
		m.Corners = append(m.Corners, first+sides-1-k)
	}
	endFace()
	for ring := first; ring < last; ring += sides {
		for k := range sides {
			next := (k + 1) % sides
			m.Corners = append(m.Corners, ring+k, ring+next, ring+sides+next, ring+sides+k)
			endFace()
		}
	}
	for k := range sides {
		m.Corners = append(m.Corners, last+k)
	}
	endFace()
}

// addRing adds vertices counter-clockwise about a unit axis.
func (l lathe) addRing(m *poly.Mesh, center, axis r3.Vec, radius float64) {
	away := r3.Vec{X: 1}
	if math.Abs(axis.X) > 0.7 {
		away = r3.Vec{Y: 1}
	}
	u := r3.Scale(radius, poly.Unit(r3.Cross(axis, away)))
	v := r3.Cross(axis, u)
	for k := range l.sides {
		sin, cos := math.Sincos(2 * math.Pi * float64(k) / float64(l.sides))
		m.Positions = append(m.Positions, r3.Add(center, r3.Add(r3.Scale(cos, u), r3.Scale(sin, v))))
	}
}
