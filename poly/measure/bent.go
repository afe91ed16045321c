package measure

import (
	"math"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// rounding is the height, as a share of the mesh's largest coordinate, under
// which a bend is only the error of computing the positions.
const rounding = 1e-13

// bentness returns the smallest singular value of the centred points over the
// sum of the other two: 0 for a flat face, and at most 1/2.
func (p *polygon) bentness() float64 {
	q := p.points
	if len(q) == 3 || len(q) == 4 && r3.Norm2(r3.Add(r3.Sub(q[0], q[1]), r3.Sub(q[2], q[3]))) <= rounding*rounding {
		return 0 // a triangle or a parallelogram
	}
	normal := poly.Unit(p.areaVector)
	var far r3.Vec
	heights := span{}
	for _, point := range q {
		d := r3.Sub(point, p.center)
		heights.add(r3.Dot(d, normal))
		if r3.Norm2(d) > r3.Norm2(far) {
			far = d
		}
	}
	if r3.Norm2(far) <= rounding*rounding || normal != (r3.Vec{}) && heights.hi-heights.lo <= rounding {
		return 0
	}
	if bent, ok := p.bentnessInOwnAxes(normal, far); ok {
		return bent
	}
	return p.bentnessBySVD()
}

// bentnessInOwnAxes finds the squared singular values as the roots of a cubic. In
// the face's own axes its small coefficients keep their digits. It gives up
// where the two smallest are close, which slows Newton's method.
func (p *polygon) bentnessInOwnAxes(normal, far r3.Vec) (float64, bool) {
	across := poly.Unit(r3.Cross(normal, far))
	along := r3.Cross(across, normal)
	var xx, yy, zz, xy, xz, yz float64
	for _, point := range p.points {
		d := r3.Sub(point, p.center)
		x, y, z := r3.Dot(d, along), r3.Dot(d, across), r3.Dot(d, normal)
		xx, yy, zz, xy, xz, yz = xx+x*x, yy+y*y, zz+z*z, xy+x*y, xz+x*z, yz+y*z
	}
	trace := xx + yy + zz
	minors := xx*yy - xy*xy + xx*zz - xz*xz + yy*zz - yz*yz
	det := zz*(xx*yy-xy*xy) - xx*yz*yz - yy*xz*xz + 2*xy*xz*yz
	const (
		thin     = 1e-8 // of the squared trace: under this the face is nearly a line, and its minors lose their digits
		lastStep = 1e-8 // of the root: Newton's method doubles the digits, so the next step would be rounding
	)
	if !(minors > thin*trace*trace && det > 0) {
		return 0, false
	}
	least := det / minors
	for range 6 {
		step := (((least-trace)*least+minors)*least - det) / ((3*least-2*trace)*least + minors)
		least -= step
		if math.Abs(step) <= lastStep*least {
			sum := trace - least
			return math.Sqrt(least / (sum + 2*math.Sqrt(max(0, minors-least*sum)))), true
		}
	}
	return 0, false
}

func (p *polygon) bentnessBySVD() float64 {
	rows := mat.NewDense(len(p.points), 3, nil)
	for i, point := range p.points {
		d := r3.Sub(point, p.center)
		rows.SetRow(i, []float64{d.X, d.Y, d.Z})
	}
	var svd mat.SVD
	if !svd.Factorize(rows, mat.SVDNone) {
		return 0
	}
	values := svd.Values(nil)
	if values[2] <= rounding {
		return 0
	}
	return values[2] / (values[0] + values[1])
}
