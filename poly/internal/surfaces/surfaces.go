// Package surfaces makes the surfaces that are no spheres: a flat grid, a torus and a
// Möbius strip. Each is rows of cells, and a cell is a quad or two triangles. The caller checks the sizes.
package surfaces

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/circle"
)

// Grid returns m by n cells with sides of length 1 in z = 0, centred and facing up.
// For triangles the rows are sheared, so that each is equilateral.
func Grid(m, n int, triangles bool) *poly.Mesh {
	up := r3.Vec{Y: 1}
	if triangles {
		up = r3.Vec{X: 0.5, Y: math.Sqrt(3) / 2}
	}
	grid := cells(m, n, triangles, func(i, j int) int { return i*(n+1) + j })
	for i := range m + 1 {
		for j := range n + 1 {
			grid.Positions = append(grid.Positions, r3.Add(r3.Vec{X: float64(i) - float64(m)/2}, r3.Scale(float64(j)-float64(n)/2, up)))
		}
	}
	return grid
}

// Torus returns m cells round a ring of radius 1 about z, by n round a tube of the given radius. Both are at least 3.
func Torus(m, n int, tube float64, triangles bool) *poly.Mesh {
	torus := cells(m, n, triangles, func(i, j int) int { return i%m*n + j%n })
	section := circle.Ring(n, tube, 0, 0)
	for _, outward := range circle.Ring(m, 1, 0, 0) {
		for _, p := range section {
			torus.Positions = append(torus.Positions, besideRing(outward, p.X, p.Y))
		}
	}
	torus.Sealed = true
	return torus
}

// EvenTube returns the radius of tube at which a torus's cells are about square, as far as that leaves a wide hole.
func EvenTube(m, n int) float64 {
	const thickest = 0.5
	return min(math.Sin(math.Pi/float64(m))/math.Sin(math.Pi/float64(n)), thickest)
}

// Moebius returns a strip of n cells, at least 3, that makes half a turn on its way round a ring of radius 1 about z.
func Moebius(n int, triangles bool) *poly.Mesh {
	const halfWidth = 1.0 / 3
	strip := cells(n, 1, triangles, func(i, j int) int {
		if i == n {
			return 1 - j
		}
		return 2*i + j
	})
	for i, outward := range circle.Ring(n, 1, 0, 0) {
		cos, sin := circle.Point(float64(i) / float64(2*n))
		out, up := halfWidth*sin, halfWidth*cos
		strip.Positions = append(strip.Positions, besideRing(outward, -out, -up), besideRing(outward, out, up))
	}
	return strip
}

// besideRing returns the point that lies out and up from a point of the unit circle.
func besideRing(onRing r3.Vec, out, up float64) r3.Vec {
	return r3.Add(r3.Scale(1+out, onRing), r3.Vec{Z: up})
}

// cells returns the faces of m by n cells, whose corners have the numbers that vertex gives.
func cells(m, n int, triangles bool, vertex func(i, j int) int) *poly.Mesh {
	mesh := &poly.Mesh{Offsets: []int32{0}}
	add := func(face ...int32) {
		mesh.Corners = append(mesh.Corners, face...)
		mesh.Offsets = append(mesh.Offsets, int32(len(mesh.Corners)))
	}
	for i := range m {
		for j := range n {
			a, b, c, d := int32(vertex(i, j)), int32(vertex(i+1, j)), int32(vertex(i+1, j+1)), int32(vertex(i, j+1))
			if triangles {
				add(a, b, d)
				add(b, c, d)
			} else {
				add(a, b, c, d)
			}
		}
	}
	return mesh
}
