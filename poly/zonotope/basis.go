package zonotope

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// matrix is a list of vectors of one dimension.
type matrix struct {
	dim    int
	coords []float64
}

func newMatrix(rows, dim int) matrix { return matrix{dim, make([]float64, rows*dim)} }

func identity(dim int) matrix {
	m := newMatrix(dim, dim)
	for i := range dim {
		m.row(i)[i] = 1
	}
	return m
}

func (m matrix) len() int                 { return len(m.coords) / m.dim }
func (m matrix) row(i int) []float64      { return m.coords[i*m.dim : (i+1)*m.dim : (i+1)*m.dim] }
func (m matrix) rows(from, to int) matrix { return matrix{m.dim, m.coords[from*m.dim : to*m.dim]} }
func (m matrix) clone() matrix            { return matrix{m.dim, slices.Clone(m.coords)} }
func (m *matrix) add(v []float64)         { m.coords = append(m.coords, v...) }

// along returns the coordinates of each vector along the given axes.
func (m matrix) along(axes matrix) matrix {
	n, rank := m.len(), axes.len()
	result := newMatrix(n, rank)
	for i := range n {
		for a := range rank {
			result.coords[i*rank+a] = floats.Dot(m.row(i), axes.row(a))
		}
	}
	return result
}

// units returns the vectors scaled to length 1. Zero stays zero.
func (m matrix) units() matrix {
	units := m.clone()
	for i := range m.len() {
		normalise(units.row(i))
	}
	return units
}

// normalise returns the length that v had.
func normalise(v []float64) float64 {
	const leastSafe, mostSafe = 1e-140, 1e140 // lengths whose squares are well clear of underflow and overflow
	length := math.Sqrt(floats.Dot(v, v))
	if !(length > leastSafe && length < mostSafe) {
		length = floats.Norm(v, 2)
	}
	if length > 0 {
		for i := range v {
			v[i] /= length
		}
	}
	return length
}

// remove takes from each vector its part along the orthonormal axes.
func (m matrix) remove(axes matrix) {
	for a := range axes.len() {
		axis := axes.row(a)
		for v := range slices.Chunk(m.coords, m.dim) {
			floats.AddScaled(v, -floats.Dot(v, axis), axis)
		}
	}
}

// addAxis adds the direction in which v leaves an orthonormal basis, and returns it.
func (m *matrix) addAxis(v []float64) matrix {
	n := m.len()
	m.add(v)
	axis := m.rows(n, n+1)
	axis.remove(m.rows(0, n))
	normalise(axis.coords)
	return axis
}

// extend grows an orthonormal basis to the given size, each time by the
// candidate farthest from it, until none is farther than the tolerance. It uses
// the candidates up, and returns the distance of the last one taken.
func (m *matrix) extend(candidates matrix, size int, tolerance float64) (last float64) {
	candidates.remove(*m)
	last = 1
	for m.len() < size {
		var farthest []float64
		reach := tolerance * tolerance
		for v := range slices.Chunk(candidates.coords, m.dim) {
			const margin = 1e-9 // keeps rounding from choosing among equals
			if square := floats.Dot(v, v); square > reach*(1+margin) {
				farthest, reach = v, square
			}
		}
		if farthest == nil {
			break
		}
		last = math.Sqrt(reach)
		candidates.remove(m.addAxis(farthest))
	}
	return last
}
