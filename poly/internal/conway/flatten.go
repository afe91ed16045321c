package conway

import (
	"context"
	"math"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/canonical"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

const (
	// mostFlattened is the most edges for which the canonical form is quick. Smaller faces are nearly flat as they are.
	mostFlattened = 100_000
	// valleyShare is how much of a surface's folding may be inward if it is to count as convex. Bent faces account for that much.
	valleyShare = 0.01
	// mostShrinking is how many times more uneven the canonical form may make the edges.
	mostShrinking = 100
	// roundEnough is the ratio of a seed's axes under which a rough result has its proportions already.
	roundEnough = 1.01
)

// isBall reports whether a closed surface is that of a convex solid, or very nearly.
func isBall(fans *topology.Fans, normals []r3.Vec) bool {
	if size := sizeOf(fans.Mesh); size.Vertices-size.Edges+size.Faces != 2 {
		return false
	}
	var ridges, valleys float64
	for side, v := range fans.Mesh.Corners {
		fold := fans.Fold(int32(side), normals) * poly.Length(fans.Spoke(int32(side), v))
		ridges += max(fold, 0)
		valleys += max(-fold, 0)
	}
	return valleys <= valleyShare*ridges
}

// flattened makes a rough result convex, with flat faces: it takes the canonical form, and fits that to the seed.
func flattened(ctx context.Context, rough, seed *poly.Mesh) (*poly.Mesh, error) {
	if len(rough.Corners) > 2*mostFlattened {
		job.Notice(ctx, "With this many edges the faces are left slightly bent. Canonical makes them flat.")
		if _, stretch := ellipsoid(seed, 1); mat.Cond(stretch, 2) < roundEnough {
			return rough, ctx.Err()
		}
		return fitted(rough, seed), ctx.Err()
	}
	inexact := false
	terms := job.Terms{Progress: job.TermsOf(ctx).Progress, Notice: func(string) { inexact = true }}
	form, err := canonical.Form(job.With(ctx, terms), rough)
	if err != nil || inexact || unevenness(form) > mostShrinking*unevenness(rough) {
		job.Notice(ctx, "No well-proportioned convex solid was found with these faces, so they are left bent.")
		form = rough
	}
	return fitted(form, seed), ctx.Err()
}

// fitted gives a solid the centre, proportions and radius of the seed. The map
// is affine, so faces stay flat, and it keeps every symmetry that the two share.
func fitted(m, seed *poly.Mesh) *poly.Mesh {
	from, shrink := ellipsoid(m, -1)
	to, stretch := ellipsoid(seed, 1)
	both := r3.NewMat(nil)
	both.Mul(stretch, shrink)
	points := vec3.Map(m.Positions, func(p r3.Vec) r3.Vec { return both.MulVec(r3.Sub(p, from)) })
	factor := vec3.Reach(to, seed.Positions) / vec3.Reach(r3.Vec{}, points)
	for v, p := range points {
		points[v] = r3.Add(to, r3.Scale(factor, p))
	}
	return lineage.Moved(m, points)
}

// ellipsoid returns a solid's centre of mass, and a power of the stretch that gives a ball its proportions.
func ellipsoid(m *poly.Mesh, power float64) (center r3.Vec, stretch *r3.Mat) {
	origin := vec3.Mean(m.Positions)
	radius := vec3.Reach(origin, m.Positions)
	unit := 1 / radius
	var mass float64
	var second moments
	// Each side makes a tetrahedron with its face's centre and the origin.
	for f := range m.NumFaces() {
		face := m.Face(f)
		middle := r3.Scale(unit, r3.Sub(m.Center(f), origin))
		a := r3.Scale(unit, r3.Sub(m.Positions[face[len(face)-1]], origin))
		var cone float64
		for _, v := range face {
			b := r3.Scale(unit, r3.Sub(m.Positions[v], origin))
			volume, sum := r3.Dot(middle, r3.Cross(a, b)), r3.Add(middle, r3.Add(a, b))
			cone += volume
			center = r3.Add(center, r3.Scale(volume, sum))
			second.add(volume, a)
			second.add(volume, b)
			second.add(volume, sum)
			a = b
		}
		second.add(cone, middle)
		mass += cone
	}
	// A tetrahedron's mean of p is a quarter of its sum, and that of p² a twentieth.
	center = r3.Scale(1/(4*mass), center)
	second.add(-20*mass, center)
	var root mat.SymDense
	stretch = r3.Eye()
	if root.PowPSD(second.matrix(), power/2) == nil { // a solid without thickness has no proportions
		stretch.CloneFrom(&root)
	}
	return r3.Add(origin, r3.Scale(radius, center)), stretch
}

// moments sums the weighted products of coordinates.
type moments struct{ xx, yy, zz, xy, xz, yz float64 }

func (s *moments) add(weight float64, p r3.Vec) {
	x, y := weight*p.X, weight*p.Y
	s.xx += x * p.X
	s.xy += x * p.Y
	s.xz += x * p.Z
	s.yy += y * p.Y
	s.yz += y * p.Z
	s.zz += weight * p.Z * p.Z
}

func (s *moments) matrix() *mat.SymDense {
	return mat.NewSymDense(3, []float64{s.xx, s.xy, s.xz, s.xy, s.yy, s.yz, s.xz, s.yz, s.zz})
}

// unevenness returns the longest edge over the shortest.
func unevenness(m *poly.Mesh) float64 {
	shortest, longest := math.Inf(1), 0.0
	for f := range m.NumFaces() {
		for side := m.Offsets[f]; side < m.Offsets[f+1]; side++ {
			length := poly.Length(facet.Side(m, f, side))
			shortest, longest = min(shortest, length), max(longest, length)
		}
	}
	return longest / shortest
}
