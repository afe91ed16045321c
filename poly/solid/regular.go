// Package solid builds the solids that a model can start from.
package solid

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// rounding is far over the error of a length on these solids of radius 1, and far under any true difference.
const rounding = 1e-9

// Tetrahedron returns the regular tetrahedron. Like the other named solids it
// is centred and has circumradius 1.
func Tetrahedron() *poly.Mesh {
	corners := diagonals()
	return withFaces(corners, negated(corners))
}

// Cube returns the cube whose edges follow the axes.
func Cube() *poly.Mesh { return withFaces(bothWays(diagonals()), bothWays(axes())) }

// Octahedron returns the regular octahedron whose vertices lie on the axes.
func Octahedron() *poly.Mesh { return withFaces(bothWays(axes()), bothWays(diagonals())) }

// Cuboctahedron returns the solid on the edge midpoints of Cube.
func Cuboctahedron() *poly.Mesh {
	return withFaces(bothWays(cycled(r3.Vec{X: 1, Y: 1}, r3.Vec{X: 1, Y: -1})), bothWays(axes(), diagonals()))
}

// Icosahedron returns the regular icosahedron with a vertex towards {0, 1, phi}.
func Icosahedron() *poly.Mesh { return withFaces(bothWays(fiveFold()), bothWays(threeFold())) }

// Dodecahedron returns the regular dodecahedron that is dual to Icosahedron.
func Dodecahedron() *poly.Mesh { return withFaces(bothWays(threeFold()), bothWays(fiveFold())) }

// Icosidodecahedron returns the solid on the edge midpoints of Icosahedron.
func Icosidodecahedron() *poly.Mesh {
	const a, b = math.Phi, math.Phi * math.Phi
	twoFold := cycled(r3.Vec{X: 1, Y: b, Z: a}, r3.Vec{X: -1, Y: b, Z: a}, r3.Vec{X: 1, Y: -b, Z: a}, r3.Vec{X: -1, Y: -b, Z: a})
	return withFaces(bothWays(axes(), twoFold), bothWays(fiveFold(), threeFold()))
}

func axes() []r3.Vec { return cycled(r3.Vec{X: 1}) }

func diagonals() []r3.Vec {
	return []r3.Vec{{X: 1, Y: 1, Z: 1}, {X: 1, Y: -1, Z: -1}, {X: -1, Y: 1, Z: -1}, {X: -1, Y: -1, Z: 1}}
}

func fiveFold() []r3.Vec { return cycled(r3.Vec{Y: 1, Z: math.Phi}, r3.Vec{Y: -1, Z: math.Phi}) }

func threeFold() []r3.Vec {
	return append(diagonals(), cycled(r3.Vec{X: 1 / math.Phi, Z: math.Phi}, r3.Vec{X: -1 / math.Phi, Z: math.Phi})...)
}

// cycled returns each vector with its coordinates in their three cyclic orders.
func cycled(vectors ...r3.Vec) []r3.Vec {
	var all []r3.Vec
	for _, v := range vectors {
		all = append(all, v, r3.Vec{X: v.Z, Y: v.X, Z: v.Y}, r3.Vec{X: v.Y, Y: v.Z, Z: v.X})
	}
	return all
}

func negated(vectors []r3.Vec) []r3.Vec {
	return vec3.Map(vectors, func(v r3.Vec) r3.Vec { return r3.Sub(r3.Vec{}, v) })
}

// bothWays lists all the vectors before their opposites, so that the zones of a
// solid keep their numbers when its centre moves and the opposites part.
func bothWays(lists ...[]r3.Vec) []r3.Vec {
	half := slices.Concat(lists...)
	return slices.Concat(half, negated(half))
}

// withFaces returns the convex solid on the unit vectors towards corners that
// has one face towards each normal.
func withFaces(corners, normals []r3.Vec) *poly.Mesh {
	return convex(vec3.Map(corners, poly.Unit), normals)
}

// convex returns the solid on the positions that has one face towards each normal.
func convex(positions, normals []r3.Vec) *poly.Mesh {
	faces := make([][]int32, len(normals))
	for f, normal := range normals {
		faces[f] = faceTowards(positions, poly.Unit(normal))
	}
	return sealed(positions, faces)
}

func faceTowards(positions []r3.Vec, normal r3.Vec) []int32 {
	_, top := vec3.Extent(positions, normal)
	var face []int32
	for v, p := range positions {
		if r3.Dot(p, normal) > top-rounding {
			face = append(face, int32(v))
		}
	}
	up := r3.Cross(normal, positions[face[0]])
	right := r3.Cross(up, normal)
	angle := func(v int32) float64 { return math.Atan2(-r3.Dot(positions[v], up), -r3.Dot(positions[v], right)) }
	slices.SortFunc(face[1:], func(a, b int32) int { return cmp.Compare(angle(a), angle(b)) })
	return face
}

func sealed(positions []r3.Vec, faces [][]int32) *poly.Mesh {
	m := poly.NewMesh(positions, faces)
	m.Sealed = true
	return m
}
