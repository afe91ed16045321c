package gc

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// ear is a face v, p, q … whose side from p to q is to be switched, so that it
// leaves v. The three follow each other clockwise if backward is set.
type ear struct {
	face     int
	v, p, q  int32
	backward bool
}

func earAt(m *poly.Mesh, f int, v int32, backward bool) ear {
	p := beside(m.Face(f), v, backward)
	return ear{f, v, p, beside(m.Face(f), p, backward), backward}
}

// pinchedEars returns the faces at those of the vertices that have just two, both
// with that many sides. Two such triangles dangle between two copies of one edge.
func pinchedEars(m *poly.Mesh, vertices []int32, sides int, backward bool) []ear {
	var ears []ear
	about := facesAbout(m, vertices)
	for _, v := range vertices {
		if faces := about[v]; len(faces) == 2 && len(m.Face(faces[0])) == sides && len(m.Face(faces[1])) == sides {
			ears = append(ears, earAt(m, faces[0], v, backward), earAt(m, faces[1], v, backward))
		}
	}
	return ears
}

// foldedEars returns the triangles on the unit sphere that do not look outward,
// to be switched along their longest sides.
func foldedEars(m *poly.Mesh) []ear {
	const edgeOn = 1e-6 // a face whose plane passes this near the centre does not clearly look outward
	var ears []ear
	for f := range m.NumFaces() {
		face := m.Face(f)
		if len(face) != 3 || r3.Dot(m.Normal(f), m.Positions[face[0]]) > edgeOn {
			continue
		}
		var apex int32
		var longest float64
		for i, v := range face {
			if side := r3.Norm2(r3.Sub(m.Positions[face[(i+1)%3]], m.Positions[face[(i+2)%3]])); side > longest {
				apex, longest = v, side
			}
		}
		ears = append(ears, earAt(m, f, apex, false))
	}
	return ears
}

// switchEdges switches the ears' sides, unless that would double an edge or leave
// a vertex with two. No vertex, edge or face is added or lost, and no face
// changes its number of sides.
func switchEdges(m *poly.Mesh, ears []ear) {
	about := facesAboutEars(m, ears)
	for _, e := range ears {
		if earAt(m, e.face, e.v, e.backward) != e || len(about[e.p]) <= 3 || len(about[e.q]) <= 3 {
			continue
		}
		beyond, tip := e.across(m, about)
		if beyond < 0 {
			continue
		}
		own, other := m.Face(e.face), m.Face(beyond)
		own[slices.Index(own, e.p)], other[slices.Index(other, e.q)] = tip, e.v
		about[e.p] = slices.DeleteFunc(about[e.p], func(f int) bool { return f == e.face })
		about[e.q] = slices.DeleteFunc(about[e.q], func(f int) bool { return f == beyond })
		about[tip], about[e.v] = append(about[tip], e.face), append(about[e.v], beyond)
	}
}

// across returns the face beyond the ear's side, or -1, and its vertex that the switch joins to v.
func (e ear) across(m *poly.Mesh, about map[int32][]int) (beyond int, tip int32) {
	// In the smallest meshes a third copy of the edge offers a second face.
	// The true neighbour is the one that leaves the ear facing outward.
	beyond, best := -1, math.Inf(-1)
	for _, f := range about[e.p] {
		face := m.Face(f)
		if beside(face, e.q, e.backward) != e.p || slices.Contains(face, e.v) {
			continue
		}
		r := beside(face, e.q, !e.backward)
		joined := slices.Contains(m.Face(e.face), r) || slices.ContainsFunc(about[e.v], func(g int) bool {
			return beside(m.Face(g), e.v, false) == r || beside(m.Face(g), e.v, true) == r
		})
		outward := r3.Dot(m.Positions[e.v], r3.Cross(m.Positions[e.p], m.Positions[r]))
		if !joined && !(outward <= best) {
			beyond, tip, best = f, r, outward
		}
	}
	return beyond, tip
}

// beside returns the vertex after v in the face, or before it, or -1 if v is not there.
func beside(face []int32, v int32, before bool) int32 {
	i := slices.Index(face, v)
	switch {
	case i < 0:
		return -1
	case before:
		return face[(i+len(face)-1)%len(face)]
	}
	return face[(i+1)%len(face)]
}

func facesAboutEars(m *poly.Mesh, ears []ear) map[int32][]int {
	var vertices []int32
	for _, e := range ears {
		vertices = append(vertices, e.v, e.p, e.q)
	}
	return facesAbout(m, vertices)
}

// facesAbout returns the faces at each of the given vertices.
func facesAbout(m *poly.Mesh, vertices []int32) map[int32][]int {
	if len(vertices) == 0 {
		return nil
	}
	wanted := make([]bool, len(m.Positions))
	for _, v := range vertices {
		wanted[v] = true
	}
	about := map[int32][]int{}
	for f := range m.NumFaces() {
		for _, v := range m.Face(f) {
			if wanted[v] {
				about[v] = append(about[v], f)
			}
		}
	}
	return about
}
