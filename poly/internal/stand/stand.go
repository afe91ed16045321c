// Package stand turns a mesh so that one of its vertices, edges or faces is its crown.
package stand

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/similarity"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/measure"
	"zonoscope/poly/parts"
)

// Part is a kind of part of a mesh.
type Part string

const (
	Vertex Part = "vertex"
	Edge   Part = "edge"
	Face   Part = "face"
)

// Find returns the turn about m's centre, by the smallest angle, that makes a part point
// along +z. An edge or a face is then level. The index counts from 1, edges in the
// order of Mesh.Edges; 0 picks the first of the most symmetric parts.
func Find(ctx context.Context, m *poly.Mesh, kind Part, index int) (*similarity.Move, error) {
	candidates := partsOf(m, kind)
	switch {
	case candidates.count == 0:
		return nil, fmt.Errorf("the model has no %s", kind)
	case index < 0 || index > candidates.count:
		return nil, fmt.Errorf("there is no %s %d: the model has %s", kind, index, poly.Grouped(candidates.count))
	}
	center, slack := Center(m), roundoff.Slack(m)
	index--
	if index < 0 {
		var err error
		index, err = candidates.mostSymmetric(ctx, m)
		if err != nil {
			return nil, err
		}
	}
	var up r3.Vec
	if kind == Face {
		up = m.Normal(index)
	} else {
		up = outward(m, candidates.vertices(index), center, slack)
	}
	if up == (r3.Vec{}) {
		return nil, fmt.Errorf("%s %d points no way, since it has no size", kind, index+1)
	}
	return &similarity.Move{Turn: turnToZ(up), Center: center}, nil
}

// Crown is Find for the most symmetric vertex. It returns nil for a mesh that has another vertex
// straight above that one, so that a zome on its axis is not turned over.
func Crown(ctx context.Context, m *poly.Mesh) (*similarity.Move, error) {
	move, err := Find(ctx, m, Vertex, 0)
	if err != nil {
		return nil, err
	}
	const upsideDown, sameShare = -1 + 1e-15, 1e-9 // but for rounding
	top := r3.Vec{X: move.Center.X, Y: move.Center.Y, Z: m.Bounds().Max.Z}
	isTop := func(p r3.Vec) bool { return r3.Norm(r3.Sub(p, top)) < sameShare*(top.Z-move.Center.Z) }
	if move.Turn.At(2, 2) <= upsideDown && slices.ContainsFunc(m.Positions, isTop) {
		return nil, nil
	}
	return move, nil
}

// Center returns the point about which a mesh is turned: that of the sphere that it lies on, or else its mean.
func Center(m *poly.Mesh) r3.Vec {
	center := vec3.Mean(m.Positions)
	if poly.Length(center) <= roundoff.Slack(m) || measure.OnUnitSphere(m) {
		return r3.Vec{}
	}
	// Without its source, the mesh must have every vertex on the sphere, and not only the uncut ones.
	alone := *m
	alone.Source = nil
	sphere, err := parts.FitSphere(&alone)
	if err == nil && sphere.Stray == 0 && len(m.Positions) > 4 {
		return sphere.Center
	}
	return center
}

// outward returns the direction of a vertex or an edge from the centre or, if
// only that puts it on top, the mean normal of its faces.
func outward(m *poly.Mesh, vertices []int32, center r3.Vec, slack float64) r3.Vec {
	at := m.Positions[vertices[0]]
	along := poly.Unit(r3.Sub(m.Positions[vertices[len(vertices)-1]], at))
	var normal r3.Vec
	for f := range m.NumFaces() {
		if slices.Contains(m.Face(f), vertices[0]) && slices.Contains(m.Face(f), vertices[len(vertices)-1]) {
			normal = r3.Add(normal, m.Normal(f))
		}
	}
	var ways []r3.Vec
	for _, way := range []r3.Vec{r3.Sub(at, center), r3.Scale(1e6*slack, normal)} {
		way = r3.Sub(way, r3.Scale(r3.Dot(way, along), along))
		if poly.Length(way) > slack {
			ways = append(ways, poly.Unit(way))
		}
	}
	for _, way := range ways {
		if !slices.ContainsFunc(m.Positions, func(p r3.Vec) bool { return r3.Dot(way, r3.Sub(p, at)) > slack }) {
			return way
		}
	}
	if len(ways) > 0 {
		return ways[0]
	}
	_, across := vec3.Basis(along) // a lone edge may lie down any way
	return across
}

// turnToZ returns the smallest rotation that takes a unit vector to +z.
func turnToZ(up r3.Vec) *r3.Mat {
	const onAxis = 1e-15 // a sine so small is rounding, and gives no direction to turn in
	sin, cos, x, y := math.Hypot(up.X, up.Y), up.Z, 0.0, 1.0
	if sin > onAxis {
		x, y = up.X/sin, up.Y/sin
	} else {
		sin, cos = 0, math.Copysign(1, cos)
	}
	return r3.NewMat([]float64{
		y*y + cos*x*x, (cos - 1) * x * y, -sin * x,
		(cos - 1) * x * y, x*x + cos*y*y, -sin * y,
		sin * x, sin * y, cos,
	})
}
