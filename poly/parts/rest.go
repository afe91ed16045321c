package parts

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/hull"
	"zonoscope/poly/internal/vec3"
)

// A rest is a way for a solid to lie on a plane.
type rest struct {
	// down points at the plane, and along becomes the x axis.
	down, along r3.Vec
	// onFace says that a face touches the plane, and not only points or edges.
	onFace bool
}

// level is the angle, or the share of a solid's size, within which a face lies in a plane.
const level = 1e-6

func (r rest) turns() bool { return poly.Length(r3.Sub(r.down, r3.Vec{Z: -1})) > level }

// turn is a rotation, since its three axes are right-handed.
func (r rest) turn(p r3.Vec) r3.Vec {
	up := r3.Scale(-1, r.down)
	return r3.Vec{X: r3.Dot(p, r.along), Y: r3.Dot(p, r3.Cross(up, r.along)), Z: r3.Dot(p, up)}
}

// restOf returns the widest side of a solid's hull on which it does not topple. The solid stays as
// it stands if it may not turn, or if it is alone and already stands firmly on a face.
func restOf(ctx context.Context, m *poly.Mesh, mayTurn, alone bool) rest {
	const (
		mostTried = 64  // each try reads the whole mesh
		perch     = 0.1 // the worth of a side with no face in it: a dome's uneven floor still beats its panels
		sameSize  = 1e9 // rounding must not choose between equal sides
	)
	best := rest{down: r3.Vec{Z: -1}}
	best.onFace = hasFaceAtEnd(m, best.down)
	if !mayTurn {
		return best
	}
	shell, err := hull.Of(ctx, m.Positions, m.Precision)
	if err != nil {
		return best // too thin to have a hull, and so with no better way to lie
	}
	center, total := centerOfMass(m), shell.Area()
	var sides []int
	shares := make([]float64, shell.NumFaces())
	for f := range shares {
		if !isOver(shell, f, center) {
			continue
		}
		if alone && best.onFace && !(rest{down: shell.Normal(f)}).turns() {
			return best
		}
		sides, shares[f] = append(sides, f), math.Round(sameSize*poly.Length(shell.AreaVector(f))/total)
	}
	// Of equal sides, the lowest needs the least turn.
	slices.SortStableFunc(sides, func(a, b int) int {
		if shares[a] != shares[b] {
			return cmp.Compare(shares[b], shares[a])
		}
		return cmp.Compare(shell.Normal(a).Z, shell.Normal(b).Z)
	})
	var most float64
	for _, f := range sides[:min(len(sides), mostTried)] {
		worth, down := shares[f], shell.Normal(f)
		if worth <= most {
			break
		}
		onFace := hasFaceAtEnd(m, down)
		if !onFace {
			worth *= perch
		}
		if worth > most {
			edge := r3.Sub(shell.Positions[shell.Face(f)[1]], shell.Positions[shell.Face(f)[0]])
			best, most = rest{down, poly.Unit(r3.Cross(down, r3.Cross(edge, down))), onFace}, worth
		}
	}
	return best
}

// hasFaceAtEnd reports whether a face lies in the plane where the mesh ends that way.
func hasFaceAtEnd(m *poly.Mesh, way r3.Vec) bool {
	low, high := vec3.Extent(m.Positions, way)
	short := func(v int32) bool { return r3.Dot(m.Positions[v], way) < high-max(level, 4*m.Precision)*(high-low) }
	for f := range m.NumFaces() {
		if !slices.ContainsFunc(m.Face(f), short) {
			return true
		}
	}
	return false
}

// isOver reports whether a point is straight above or below a convex face.
func isOver(m *poly.Mesh, f int, p r3.Vec) bool {
	face, normal := m.Face(f), m.Normal(f)
	for i, v := range face {
		edge := r3.Sub(m.Positions[face[(i+1)%len(face)]], m.Positions[v])
		if r3.Dot(r3.Cross(edge, r3.Sub(p, m.Positions[v])), normal) < 0 {
			return false
		}
	}
	return true
}

func centerOfMass(m *poly.Mesh) r3.Vec {
	apex := vec3.Mean(m.Positions)
	var moment r3.Vec
	var mass float64
	for f := range m.NumFaces() {
		face := m.Face(f)
		a := r3.Sub(m.Positions[face[0]], apex)
		for i := 2; i < len(face); i++ {
			b, c := r3.Sub(m.Positions[face[i-1]], apex), r3.Sub(m.Positions[face[i]], apex)
			weight := r3.Dot(a, r3.Cross(b, c))
			moment, mass = r3.Add(moment, r3.Scale(weight/4, r3.Add(a, r3.Add(b, c)))), mass+weight
		}
	}
	if mass == 0 {
		return apex
	}
	return r3.Add(apex, r3.Scale(1/mass, moment))
}
