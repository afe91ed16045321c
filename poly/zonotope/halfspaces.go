package zonotope

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// HalfSpace returns the unit normal and the offset of a facet, with normal·x ≤ offset all over the zonotope,
// and the zones that lie in it. The normal is in the star's own coordinates, and within its span.
func (l *Lattice) HalfSpace(facet int) (normal []float64, offset float64, zones []int) {
	dim := l.Zones.Dim
	own, outward := matrix{dim: dim}, newMatrix(1, dim)
	for zone, sign := range l.Signs(l.Rank-1, facet) {
		v := l.Zones.Vector(zone)
		if sign == 0 {
			zones = append(zones, zone)
			own.add(v)
		} else {
			// Each term leaves the facet's hyperplane on the same side, so they cannot cancel.
			floats.AddScaled(outward.coords, float64(sign)/floats.Norm(v, 2), v)
		}
	}
	basis := basisOf(own, l.Rank-1)
	outward.remove(basis)
	normal = withoutSpecks(basis.addAxis(outward.coords).coords, 1)
	for v := range slices.Chunk(l.Zones.Coords, dim) {
		offset += math.Abs(floats.Dot(normal, v)) / 2
	}
	return normal, offset, zones
}

// Equalities returns unit normals, square to each other, with normal·x = 0 all over
// the zonotope: one for each dimension by which the star's exceeds its rank.
func (l *Lattice) Equalities() (normals [][]float64) {
	dim := l.Zones.Dim
	basis := basisOf(matrix{dim, l.Zones.Coords}, l.Rank)
	basis.extend(identity(dim), dim, 0)
	return slices.Collect(slices.Chunk(withoutSpecks(basis.coords[l.Rank*dim:], 1), dim))
}

// withoutSpecks zeroes the numbers that are only the rounding of numbers of that size.
func withoutSpecks(numbers []float64, size float64) []float64 {
	for i, x := range numbers {
		if math.Abs(x) <= roundoff*size {
			numbers[i] = 0
		}
	}
	return numbers
}
