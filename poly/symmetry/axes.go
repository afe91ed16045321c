package symmetry

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

func (g *group) axes() []Axis {
	if len(g.rotations) == 0 {
		if len(g.points) < 2 {
			return nil
		}
		return []Axis{{Direction: upward(r3.Sub(g.points[1], g.points[0]))}}
	}
	return axesOf(func(yield func(rotation) bool) {
		for _, p := range g.rotations[1:] {
			if !yield(g.rotation(p)) {
				return
			}
		}
	})
}

// axesOf sorts a group's turns, without the identity, by axis. Half turns can have axes as
// close together as they like, but an axis of higher order is 20° or more from every other.
func axesOf(turns iter.Seq[rotation]) []Axis {
	const sameAxis = 0.98 // the cosine of about half of that
	var axes []Axis
	onAxis := func(direction r3.Vec, axes []Axis) int {
		return slices.IndexFunc(axes, func(a Axis) bool { return math.Abs(r3.Dot(a.Direction, direction)) > sameAxis })
	}
	// Each axis of higher order has a turn of 60° to 120°, which fixes it best.
	for r := range turns {
		if math.Abs(r.cosine()) < 0.6 && onAxis(r.axis(), axes) < 0 {
			axes = append(axes, Axis{upward(r.axis()), 1})
		}
	}
	higher := len(axes)
	for r := range turns {
		switch at := onAxis(r.axis(), axes[:higher]); {
		case at >= 0:
			axes[at].Order++
		case r.cosine() < 0:
			axes = append(axes, Axis{upward(r.axis()), 2})
		case higher > 0: // a turn so slight that rounding hides its axis
			axes[0].Order++
		}
	}
	sortAxes(axes)
	return axes
}

func sortAxes(axes []Axis) {
	rounded := func(x float64) float64 { return math.Round(x * 1e6) }
	slices.SortFunc(axes, func(a, b Axis) int {
		u, v := a.Direction, b.Direction
		return cmp.Or(b.Order-a.Order, cmp.Compare(rounded(v.Z), rounded(u.Z)), cmp.Compare(rounded(v.X), rounded(u.X)), cmp.Compare(v.Y, u.Y))
	})
}

// cosine returns that of the angle turned.
func (r *rotation) cosine() float64 { return (r[0].X + r[1].Y + r[2].Z - 1) / 2 }

func (r *rotation) axis() r3.Vec {
	if r.cosine() > -0.5 {
		return poly.Unit(r3.Vec{X: r[1].Z - r[2].Y, Y: r[2].X - r[0].Z, Z: r[0].Y - r[1].X})
	}
	// Near a half turn that vanishes, but each column of R + Rᵀ − 2cos·I is along the axis.
	xy, yz, zx, twice := r[0].Y+r[1].X, r[1].Z+r[2].Y, r[2].X+r[0].Z, 2*r.cosine()
	columns := []r3.Vec{{X: 2*r[0].X - twice, Y: xy, Z: zx}, {X: xy, Y: 2*r[1].Y - twice, Z: yz}, {X: zx, Y: yz, Z: 2*r[2].Z - twice}}
	return poly.Unit(slices.MaxFunc(columns, func(u, v r3.Vec) int { return cmp.Compare(r3.Norm2(u), r3.Norm2(v)) }))
}

// upward returns the unit vector along v that points up, or failing that along y or x.
func upward(v r3.Vec) r3.Vec {
	v = poly.Unit(v)
	for _, x := range []*float64{&v.X, &v.Y, &v.Z} {
		if math.Abs(*x) < exactTolerance {
			*x = 0
		}
	}
	if cmp.Or(v.Z, v.Y, v.X) < 0 {
		return r3.Sub(r3.Vec{}, v)
	}
	return v
}
