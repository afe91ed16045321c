package slice

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"zonoscope/poly"
	"zonoscope/poly/zonotope"
)

// short is a length such that twelve shadows of axes, none longer, could not make up a whole dimension.
const short = 0.25

// axes are orthonormal vectors in the star's dimension.
type axes [][]float64

func identity(dim int) (a axes) {
	for i := range dim {
		a = append(a, make([]float64, dim))
		a[i][i] = 1
	}
	return a
}

// along returns a vector's coordinates.
func (a axes) along(v []float64) []float64 {
	coordinates := make([]float64, len(a))
	for i, axis := range a {
		coordinates[i] = floats.Dot(axis, v)
	}
	return coordinates
}

// sum returns the vector that has the coordinates.
func (a axes) sum(coordinates ...float64) []float64 {
	v := make([]float64, len(a[0]))
	for i, axis := range a {
		floats.AddScaled(v, coordinates[i], axis)
	}
	return v
}

// across returns the part of a vector that is square to the axes.
func (a axes) across(v []float64) []float64 {
	v = slices.Clone(v)
	// The second pass removes the rounding of the first.
	for range 2 {
		for _, axis := range a {
			floats.AddScaled(v, -floats.Dot(axis, v), axis)
		}
	}
	return v
}

// unit returns a vector's direction and length. Zero stays zero.
func unit(v []float64) (direction []float64, length float64) {
	direction, length = make([]float64, len(v)), floats.Norm(v, 2)
	for i := 0; length > 0 && i < len(v); i++ {
		direction[i] = v[i] / length
	}
	return direction, length
}

// spanOf returns axes for the span of some unit vectors, which depend on that span alone. At rank 3 they are those of the view.
func spanOf(units [][]float64, view *zonotope.View) (span axes) {
	own := identity(len(units[0]))
	if view.Rank == 3 {
		span = identity(len(own))[:3]
		for k, axis := range own {
			seen := view.Project(axis)
			span[0][k], span[1][k], span[2][k] = seen.X, seen.Y, seen.Z
		}
		return span
	}
	if view.Rank == len(own) {
		return own
	}
	var basis axes
	for range view.Rank {
		var farthest []float64
		for _, v := range units {
			if rest := basis.across(v); floats.Norm(rest, 2) > floats.Norm(farthest, 2) {
				farthest = rest
			}
		}
		farthest, _ = unit(farthest)
		basis = append(basis, farthest)
	}
	for _, axis := range own {
		if shadow, length := unit(span.across(basis.sum(basis.along(axis)...))); length > short {
			span = append(span, shadow)
		}
	}
	return span
}

// without returns axes for the part of their space that is square to a normal, given by its unit coordinates u.
// They follow the normal smoothly, and are the first ones as they were if it is the last.
func (a axes) without(u []float64) (rest axes) {
	last := len(a) - 1
	if len(a) == 4 {
		// The quaternion u times i, j and k: these have no jump anywhere.
		x, y, z, w := u[0], u[1], u[2], u[3]
		return axes{a.sum(w, z, -y, -x), a.sum(-z, w, x, -y), a.sum(y, -x, w, -z)}
	}
	// The mirror that exchanges the normal and the opposite of the last axis. It jumps only where those two meet.
	mirror := slices.Clone(u)
	mirror[last] = 1 + u[last]
	if u[last] < 0 {
		mirror[last] = floats.Dot(u[:last], u[:last]) / (1 + math.Abs(u[last])) // the same, without cancellation
	}
	mirror, _ = unit(mirror)
	for i, coordinates := range identity(len(a))[:last] {
		floats.AddScaled(coordinates, -2*mirror[i], mirror)
		rest = append(rest, a.sum(coordinates...))
	}
	return rest
}

// Normals returns plain normals that cut a star down to a solid, or at rank 3 to a polygon:
// the diagonal and then the last axes, but for those that the star's span leaves no use for.
func Normals(star *poly.Star, view *zonotope.View) (normals [][]float64) {
	candidates := append(identity(star.Dim), slices.Repeat([]float64{1}, star.Dim))
	if view.Rank < 3 {
		return candidates[star.Dim:]
	}
	span := spanOf(newCutter(star, make([]int, star.Len())).units, view)
	var taken axes
	for _, normal := range slices.Backward(candidates) {
		if rest, length := unit(taken.across(span.along(normal))); length > short && len(taken) < max(view.Rank-3, 1) {
			taken, normals = append(taken, rest), append(normals, normal)
		}
	}
	return normals
}
