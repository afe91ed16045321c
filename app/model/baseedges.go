package model

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/parts"
	"zonoscope/poly/view"
)

// curtainSlack is the distance within which a vertex is on a curtain, as a share of the model's radius.
const curtainSlack = 1e-9

// A curtain is the piece of a plane that stands upright on an edge of the base.
type curtain struct {
	ends [2]r3.Vec
	// inward holds the normals of the borders at the two ends.
	inward [2]r3.Vec
	normal r3.Vec
	// sides are the base's faces along the edge. Others count only if they face up, since
	// a curtain also passes through the far side of a thin tube.
	sides [2]int
	up    r3.Vec
}

// addBaseEdges draws where each edge's curtain meets the model's faces. So the lines
// lie on the surface whatever later steps have made of it, and end where it does.
func addBaseEdges(ctx context.Context, m *Model) error {
	mesh, base := m.Mesh, firstSource(m.Mesh)
	if base.NumEdges() > maxOverlayEdges {
		return &poly.LimitError{What: "edges", Asked: int64(base.NumEdges()), Limit: maxOverlayEdges}
	}
	near, slack := curtainsByFace(base, m.GC.Flat), curtainSlack*m.Shape.Radius
	layer := &view.Layer{Width: 2.2}
	var triangles [][3]int
	for f := range mesh.NumFaces() {
		if err := ctx.Err(); err != nil {
			return err
		}
		origin, face := baseFace(mesh, f), mesh.Face(f)
		if origin < 0 {
			continue
		}
		var reach float64
		for _, v := range face[1:] {
			reach = max(reach, distance(mesh, face[0], v))
		}
		for _, c := range near[origin] {
			if math.Abs(c.off(mesh.Positions[face[0]])) > reach+slack || !slices.Contains(c.sides[:], origin) && r3.Dot(mesh.Normal(f), c.up) < 0 {
				continue
			}
			triangles = mesh.AppendTriangles(triangles[:0], f)
			for _, t := range triangles {
				if a, b, met := c.meet([3]r3.Vec{mesh.Positions[face[t[0]]], mesh.Positions[face[t[1]]], mesh.Positions[face[t[2]]]}, slack); met {
					layer.Strokes = append(layer.Strokes, view.Stroke{A: a, B: b, Color: overlayColor, Zone: poly.NoZone})
				}
			}
		}
	}
	m.layers = append(m.layers, layer)
	return nil
}

// baseFace returns the face of the first Source that a face comes from, or -1.
func baseFace(m *poly.Mesh, f int) int {
	for ; m.Source != nil && f >= 0; m = m.Source {
		f = int(m.Origins[f])
	}
	return f
}

// curtainsByFace lists for each face of the base the curtains that its descendants may reach: those
// at any of its corners. Up is away from the centre of the sphere or, if flat, along the base's normals.
func curtainsByFace(base *poly.Mesh, flat bool) [][]*curtain {
	facesAt, normals := make([][]int, len(base.Positions)), make([]r3.Vec, len(base.Positions))
	for f := range base.NumFaces() {
		for k, v := range base.Face(f) {
			facesAt[v] = append(facesAt[v], f)
			normals[v] = r3.Add(normals[v], r3.Scale(base.CornerAngle(f, k), base.Normal(f)))
		}
	}
	var center r3.Vec
	if sphere, err := parts.FitSphere(base); err == nil { // a step may have turned it about another point
		center = sphere.Center
	}
	near, twins, faces := make([][]*curtain, base.NumFaces()), base.Twins(), base.CornerFaces()
	for e := range base.Edges() {
		ends := [2]r3.Vec{base.Positions[e.A], base.Positions[e.B]}
		upAt := [2]r3.Vec{r3.Sub(ends[0], center), r3.Sub(ends[1], center)}
		up := r3.Add(upAt[0], upAt[1])
		sides, twin := [2]int{int(e.Face), int(e.Face)}, twins[e.Corner]
		if twin != poly.Boundary {
			sides[1] = int(faces[twin])
		}
		if flat {
			beyond := base.Normal(sides[1])
			if twin != poly.Boundary && base.Corners[twin] == base.Corners[e.Corner] { // the seam of a one-sided surface
				beyond = r3.Scale(-1, beyond)
			}
			up, upAt = r3.Add(base.Normal(sides[0]), beyond), [2]r3.Vec{normals[e.A], normals[e.B]}
		}
		c := newCurtain(ends, sides, up, upAt)
		for _, f := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(facesAt[e.A], facesAt[e.B])))) {
			near[f] = append(near[f], c)
		}
	}
	return near
}

func newCurtain(ends [2]r3.Vec, sides [2]int, up r3.Vec, upAt [2]r3.Vec) *curtain {
	c := &curtain{ends: ends, sides: sides, up: up, normal: poly.Unit(r3.Cross(r3.Sub(ends[1], ends[0]), up))}
	for i, end := range ends {
		along, border := r3.Sub(ends[1-i], end), poly.Unit(r3.Cross(c.normal, r3.Cross(upAt[i], c.normal)))
		c.inward[i] = r3.Sub(along, r3.Scale(r3.Dot(along, border), border))
	}
	return c
}

// off returns a point's signed distance from the curtain's plane.
func (c *curtain) off(p r3.Vec) float64 { return r3.Dot(c.normal, r3.Sub(p, c.ends[0])) }

// meet returns the line in which the curtain meets a triangle.
func (c *curtain) meet(triangle [3]r3.Vec, slack float64) (a, b r3.Vec, met bool) {
	between := func(p, q r3.Vec, atP, atQ float64) r3.Vec { return r3.Add(p, r3.Scale(atP/(atP-atQ), r3.Sub(q, p))) }
	points := make([]r3.Vec, 0, 3)
	for k, p := range triangle {
		q := triangle[(k+1)%3]
		atP, atQ := c.off(p), c.off(q)
		if math.Abs(atP) <= slack {
			points = append(points, p)
		} else if math.Abs(atQ) > slack && (atP < 0) != (atQ < 0) {
			points = append(points, between(p, q, atP, atQ))
		}
	}
	if len(points) != 2 {
		return a, b, false
	}
	a, b = points[0], points[1]
	for i, end := range c.ends {
		switch atA, atB := r3.Dot(c.inward[i], r3.Sub(a, end)), r3.Dot(c.inward[i], r3.Sub(b, end)); {
		case atA <= 0 && atB <= 0:
			return a, b, false
		case atA < 0:
			a = between(a, b, atA, atB)
		case atB < 0:
			b = between(a, b, atA, atB)
		}
	}
	return a, b, poly.Length(r3.Sub(b, a)) > slack
}
