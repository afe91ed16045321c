package canonical

import (
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// onSphere projects the plane onto the unit sphere, half the points on each side of the equator.
func onSphere(points []complex128) []r3.Vec {
	distances := make([]float64, len(points))
	for i, z := range points {
		distances[i] = cmplx.Abs(z)
	}
	slices.Sort(distances)
	unit := distances[len(points)/2]
	lifted := make([]r3.Vec, len(points))
	for i, z := range points {
		x, y := real(z)/unit, imag(z)/unit
		lifted[i] = poly.Unit(r3.Vec{X: 2 * x, Y: 2 * y, Z: 1 - x*x - y*y})
		if cmplx.IsInf(z) {
			lifted[i] = r3.Vec{Z: -1}
		}
	}
	return lifted
}

// center slides the points over the sphere, keeping circles circles, until their mean is the origin.
func center(points []r3.Vec) {
	const (
		centered       = 1e-16 // the last place of a unit vector
		nearlyCentered = 1e-12 // under this, a step that gains little has met rounding
	)
	for before, i := math.Inf(1), 0; i < 200; i++ {
		mean := vec3.Mean(points)
		off := poly.Length(mean)
		if !(off > centered) || off < nearlyCentered && off > before/2 {
			return
		}
		before = off
		// Sending the point a of the ball to the origin moves the mean by about 2(M − I)a.
		slope := r3.NewMat(nil)
		slope.Sub(r3.Eye(), meanOuter(points, points))
		var newton mat.VecDense
		a := r3.Scale(0.5, mean)
		if newton.SolveVec(slope, mat.NewVecDense(3, []float64{a.X, a.Y, a.Z})) == nil {
			a = r3.Vec{X: newton.AtVec(0), Y: newton.AtVec(1), Z: newton.AtVec(2)}
		}
		a = r3.Scale(min(1, 0.25/poly.Length(a)), a)
		for i, p := range points {
			away := r3.Sub(p, a)
			points[i] = poly.Unit(r3.Sub(r3.Scale((1-r3.Norm2(a))/r3.Norm2(away), away), a))
		}
	}
}

// turnLikeInput turns the points of touch to where the input has its edges (Kabsch).
func (p *pattern) turnLikeInput(touches []r3.Vec) {
	m := p.Mesh
	middles, middle := make([]r3.Vec, len(touches)), vec3.Mean(m.Positions)
	for c, v := range m.Corners {
		middles[p.edge(int32(c))] = r3.Add(middles[p.edge(int32(c))], r3.Sub(m.Positions[v], middle))
	}
	fit := meanOuter(middles, touches)
	var svd mat.SVD
	if math.IsNaN(0*mat.Sum(fit)) || !svd.Factorize(fit, mat.SVDFull) {
		return
	}
	var u, v mat.Dense
	svd.UTo(&u)
	svd.VTo(&v)
	if mat.Det(&u)*mat.Det(&v) < 0 {
		u.SetCol(2, []float64{-u.At(0, 2), -u.At(1, 2), -u.At(2, 2)})
	}
	turn := r3.NewMat(nil)
	turn.Mul(&u, v.T())
	for i, touch := range touches {
		touches[i] = turn.MulVec(touch)
	}
}

// meanOuter returns the mean of a[i]·b[i]ᵀ.
func meanOuter(a, b []r3.Vec) *r3.Mat {
	var x, y, z r3.Vec
	for i := range a {
		q := r3.Scale(1/float64(len(a)), b[i])
		x, y, z = r3.Add(x, r3.Scale(a[i].X, q)), r3.Add(y, r3.Scale(a[i].Y, q)), r3.Add(z, r3.Scale(a[i].Z, q))
	}
	return r3.NewMat([]float64{x.X, x.Y, x.Z, y.X, y.Y, y.Z, z.X, z.Y, z.Z})
}
