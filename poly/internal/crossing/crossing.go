// Package crossing finds where a surface passes through itself.
package crossing

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/vec3"
)

// A node of a tree of boxes holds either two others or a few faces.
type node struct {
	box      r3.Box
	children *[2]node
	faces    []int32
}

// A search finds the faces of a mesh that cut through others, with the faces split as an STL file has them.
type search struct {
	ctx   context.Context
	mesh  *poly.Mesh
	boxes []r3.Box
	// Face f has the triangles from Offsets[f]−2f up to the next face's.
	triangles [][3]int32
	slack     float64
	crossed   []bool
}

// Faces returns the faces that cut through another by more than rounding.
func Faces(ctx context.Context, m *poly.Mesh) (faces []int32, err error) {
	s := &search{
		ctx: ctx, mesh: m, slack: roundoff.Slack(m), boxes: make([]r3.Box, m.NumFaces()), crossed: make([]bool, m.NumFaces()),
		triangles: make([][3]int32, 0, len(m.Corners)-2*m.NumFaces()),
	}
	var triangles [][3]int
	for f := range s.boxes {
		face := m.Face(f)
		s.boxes[f] = r3.Box{Min: m.Positions[face[0]], Max: m.Positions[face[0]]}
		for _, v := range face[1:] {
			s.boxes[f] = union(s.boxes[f], r3.Box{Min: m.Positions[v], Max: m.Positions[v]})
		}
		triangles = m.AppendTriangles(triangles[:0], f)
		for _, t := range triangles {
			s.triangles = append(s.triangles, [3]int32{face[t[0]], face[t[1]], face[t[2]]})
		}
	}
	root := s.tree(indices.Sequence(m.NumFaces()))
	s.within(&root)
	for f, crossed := range s.crossed {
		if crossed {
			faces = append(faces, int32(f))
		}
	}
	return faces, ctx.Err()
}

// union differs from r3.Box's in that a box without volume counts.
func union(a, b r3.Box) r3.Box {
	return r3.Box{
		Min: r3.Vec{X: min(a.Min.X, b.Min.X), Y: min(a.Min.Y, b.Min.Y), Z: min(a.Min.Z, b.Min.Z)},
		Max: r3.Vec{X: max(a.Max.X, b.Max.X), Y: max(a.Max.Y, b.Max.Y), Z: max(a.Max.Z, b.Max.Z)},
	}
}

func apart(a, b *r3.Box) bool {
	return a.Max.X < b.Min.X || b.Max.X < a.Min.X || a.Max.Y < b.Min.Y || b.Max.Y < a.Min.Y || a.Max.Z < b.Min.Z || b.Max.Z < a.Min.Z
}

// tree halves the faces again and again, across the way in which their middles spread furthest.
func (s *search) tree(faces []int32) node {
	const few = 6
	n := node{box: s.boxes[faces[0]], faces: faces}
	middles := r3.Box{Min: n.box.Center(), Max: n.box.Center()}
	for _, f := range faces {
		middle := s.boxes[f].Center()
		n.box, middles = union(n.box, s.boxes[f]), union(middles, r3.Box{Min: middle, Max: middle})
	}
	if len(faces) <= few || s.ctx.Err() != nil {
		return n
	}
	size, axis := middles.Size(), r3.Vec{Z: 1}
	if size.X >= max(size.Y, size.Z) {
		axis = r3.Vec{X: 1}
	} else if size.Y >= size.Z {
		axis = r3.Vec{Y: 1}
	}
	low := 0
	for i, f := range faces {
		if r3.Dot(axis, r3.Sub(s.boxes[f].Center(), middles.Center())) < 0 {
			faces[low], faces[i] = f, faces[low]
			low++
		}
	}
	if low == 0 || low == len(faces) {
		low = len(faces) / 2
	}
	n.children = &[2]node{s.tree(faces[:low]), s.tree(faces[low:])}
	return n
}

func (s *search) within(n *node) {
	switch {
	case s.ctx.Err() != nil:
	case n.children == nil:
		for i, f := range n.faces {
			s.compare(f, n.faces[:i])
		}
	default:
		s.within(&n.children[0])
		s.within(&n.children[1])
		s.between(&n.children[0], &n.children[1])
	}
}

func (s *search) between(a, b *node) {
	if len(a.faces) < len(b.faces) {
		a, b = b, a
	}
	switch {
	case apart(&a.box, &b.box) || s.ctx.Err() != nil:
	case a.children == nil:
		for _, f := range a.faces {
			s.compare(f, b.faces)
		}
	default:
		s.between(&a.children[0], b)
		s.between(&a.children[1], b)
	}
}

func (s *search) compare(f int32, others []int32) {
	for _, g := range others {
		if !apart(&s.boxes[f], &s.boxes[g]) && (s.pierces(f, g) || s.pierces(g, f)) {
			s.crossed[f], s.crossed[g] = true, true
		}
	}
}

func (s *search) trianglesOf(f int32) [][3]int32 {
	return s.triangles[s.mesh.Offsets[f]-2*f : s.mesh.Offsets[f+1]-2*(f+1)]
}

// pierces reports whether an edge of one of f's triangles passes through one of g's.
func (s *search) pierces(f, g int32) bool {
	at := s.mesh.Positions
	for _, target := range s.trianglesOf(g) {
		a, b, c := at[target[0]], at[target[1]], at[target[2]]
		area := r3.Cross(r3.Sub(b, a), r3.Sub(c, a))
		normal, slack := poly.Unit(area), s.slack
		for _, t := range s.trianglesOf(f) {
			var heights [3]float64
			for i, v := range t {
				if !slices.Contains(target[:], v) {
					heights[i] = r3.Dot(normal, r3.Sub(at[v], a))
				}
			}
			for i, from := range heights {
				to := heights[(i+1)%3]
				if !(from > slack && to < -slack || from < -slack && to > slack) {
					continue
				}
				p := vec3.Between(at[t[i]], at[t[(i+1)%3]], from/(from-to))
				// A point on the triangle's rim counts, or an edge could slip between two triangles.
				const onRim = 1e-12
				inside := func(u, v r3.Vec) bool {
					return r3.Dot(normal, r3.Cross(r3.Sub(v, u), r3.Sub(p, u))) >= -onRim*r3.Dot(normal, area)
				}
				if inside(a, b) && inside(b, c) && inside(c, a) {
					return true
				}
			}
		}
	}
	return false
}
