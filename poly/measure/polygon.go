package measure

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/roundoff"
)

// polygon is one face at a time of a mesh, scaled so that no coordinate exceeds
// 1 and no product of lengths overflows.
type polygon struct {
	mesh  *poly.Mesh
	scale float64

	points             []r3.Vec
	center, areaVector r3.Vec
}

// scaleOf returns the power of two that brings the largest coordinate just under
// 1. Scaling by it rounds nothing.
func scaleOf(m *poly.Mesh) float64 {
	const sign = 1 << 63
	var top uint64 // floats without a sign order as their bits do
	for _, p := range m.Positions {
		top = max(top, math.Float64bits(p.X)&^sign, math.Float64bits(p.Y)&^sign, math.Float64bits(p.Z)&^sign)
	}
	_, exponent := math.Frexp(math.Float64frombits(top))
	return math.Ldexp(1, min(-exponent, 1023))
}

func (p *polygon) load(f int) {
	face, positions := p.mesh.Face(f), p.mesh.Positions
	if cap(p.points) < len(face) {
		p.points = make([]r3.Vec, 2*len(face))
	}
	p.points = p.points[:len(face)]
	q := p.points
	var sum r3.Vec
	for i, v := range face {
		q[i] = r3.Scale(p.scale, positions[v])
		sum = r3.Add(sum, q[i])
	}
	p.center = r3.Scale(1/float64(len(q)), sum)
	// A fan of quads, each half the cross product of its diagonals.
	var twice r3.Vec
	for i := 2; i < len(q); i += 2 {
		twice = r3.Add(twice, r3.Cross(r3.Sub(q[i], q[0]), r3.Sub(q[min(i+1, len(q)-1)], q[i-1])))
	}
	p.areaVector = r3.Scale(0.5, twice)
}

// sides returns the range of the sides' lengths, and the aspect.
func (p *polygon) sides() (span, float64) {
	lo, hi := uint64(math.MaxUint64), uint64(0) // as bits, which compare without a branch
	prev := p.points[len(p.points)-1]
	for _, q := range p.points {
		square := math.Float64bits(r3.Norm2(r3.Sub(q, prev)))
		lo, hi, prev = min(lo, square), max(hi, square), q
	}
	if math.Float64frombits(lo) < roundoff.LeastSquare {
		return p.rangeOf(func(a, b r3.Vec) float64 { return poly.Length(r3.Sub(a, b)) })
	}
	s := span{math.Sqrt(math.Float64frombits(lo)), math.Sqrt(math.Float64frombits(hi))}
	return s, s.hi / s.lo
}

// rangeOf returns the range of a length over the sides, and the longest over
// the shortest that is not zero.
func (p *polygon) rangeOf(length func(a, b r3.Vec) float64) (span, float64) {
	all, positive := noSpan, noSpan
	prev := p.points[len(p.points)-1]
	for _, q := range p.points {
		x := length(prev, q)
		all.add(x)
		if x > 0 {
			positive.add(x)
		}
		prev = q
	}
	if all.hi == 0 {
		return all, 1
	}
	return all, min(positive.hi/positive.lo, math.MaxFloat64)
}
