package facet

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// A Splitter splits the faces of a mesh into triangles that still make a surface.
// Mesh.AppendTriangles sees one face alone, so where two faces share more than an
// edge it may give one a diagonal that is the other's side, or its diagonal too.
type Splitter struct {
	mesh *poly.Mesh
	// shared has the triangles of the faces that could clash.
	shared map[int][][3]int
}

// AppendTriangles is Mesh.AppendTriangles, with other diagonals where those clash.
func (s Splitter) AppendTriangles(dst [][3]int, f int) [][3]int {
	if triangles := s.shared[f]; triangles != nil {
		return append(dst, triangles...)
	}
	return s.mesh.AppendTriangles(dst, f)
}

// A chord is a side or a diagonal of a face, by its vertices in rising order.
type chord [2]int32

func chordOf(face []int32, i, j int) chord {
	return chord{min(face[i], face[j]), max(face[i], face[j])}
}

// NewSplitter settles the clashes of a mesh. If the context ends, it leaves some.
func NewSplitter(ctx context.Context, m *poly.Mesh) Splitter {
	s := Splitter{mesh: m, shared: map[int][][3]int{}}
	faces := facesThatMayClash(ctx, m)
	if faces == nil {
		return s
	}
	uses := map[chord]int{} // by triangles of those faces
	involved := make([]bool, len(m.Positions))
	for _, f := range faces {
		s.shared[f] = m.AppendTriangles(nil, f)
		for _, t := range s.shared[f] {
			for k := range t {
				uses[chordOf(m.Face(f), t[k], t[(k+1)%3])]++
				involved[m.Face(f)[t[k]]] = true
			}
		}
	}
	for e := range m.Edges() {
		if involved[e.A] && involved[e.B] {
			uses[chord{min(e.A, e.B), max(e.A, e.B)}]++
		}
	}
	// Of two faces that clash, the one to give way is one that can without folding over.
	for _, mayFold := range []bool{false, true} {
		for _, f := range faces {
			for ctx.Err() == nil && s.flipOne(f, uses, mayFold) {
			}
		}
	}
	return s
}

// flipOne replaces a diagonal of face f that has more triangles than its own two by the
// other diagonal of those two, if that one is free. It reports whether it found one.
func (s Splitter) flipOne(f int, uses map[chord]int, mayFold bool) bool {
	face, triangles, normal := s.mesh.Face(f), s.shared[f], s.mesh.Normal(f)
	upright := func(t [3]int) bool {
		a, b, c := s.mesh.Positions[face[t[0]]], s.mesh.Positions[face[t[1]]], s.mesh.Positions[face[t[2]]]
		return r3.Dot(normal, r3.Cross(poly.Unit(r3.Sub(b, a)), poly.Unit(r3.Sub(c, b)))) > leastTurn
	}
	for i, t := range triangles {
		for k := range t {
			a, b, c := t[k], t[(k+1)%3], t[(k+2)%3]
			if (a+1)%len(face) == b || uses[chordOf(face, a, b)] <= 2 {
				continue
			}
			j := slices.IndexFunc(triangles, func(u [3]int) bool { return u != t && slices.Contains(u[:], a) && slices.Contains(u[:], b) })
			d := triangles[j][0] + triangles[j][1] + triangles[j][2] - a - b
			left, right := [3]int{a, d, c}, [3]int{d, b, c}
			if uses[chordOf(face, c, d)] == 0 && (mayFold || upright(left) && upright(right)) {
				triangles[i], triangles[j] = left, right
				uses[chordOf(face, a, b)] -= 2
				uses[chordOf(face, c, d)] = 2
				return true
			}
		}
	}
	return false
}

// leastTurn is the sine under which a triangle's corner is straight but for rounding.
const leastTurn = 1e-9

// facesThatMayClash returns the faces that meet some other face at both ends of a diagonal.
func facesThatMayClash(ctx context.Context, m *poly.Mesh) (found []int) {
	if len(m.Corners) == 3*m.NumFaces() {
		return nil
	}
	// The faces at vertex v are around[starts[v]:starts[v+1]].
	starts, around := make([]int32, len(m.Positions)+1), make([]int32, len(m.Corners))
	for _, v := range m.Corners {
		starts[v]++
	}
	for v := range m.Positions {
		starts[v+1] += starts[v]
	}
	for f := range m.NumFaces() {
		for _, v := range m.Face(f) {
			starts[v]--
			around[starts[v]] = int32(f)
		}
	}
	// For each face, the last two corners of other faces at which it was met.
	met := slices.Repeat([][2]int32{{-1, -1}}, m.NumFaces())
	for f := range m.NumFaces() {
		first, last := m.Offsets[f], m.Offsets[f+1]-1
		if last-first < 3 || f%4096 == 0 && ctx.Err() != nil {
			continue
		}
		mayClash := false
		for c := first; c <= last; c++ {
			v := m.Corners[c]
			for _, g := range around[starts[v]:starts[v+1]] {
				before, earlier := met[g][0], met[g][1]
				alongSide := before == c-1 || before == first && c == last
				mayClash = mayClash || int(g) != f && before >= first && (!alongSide || earlier >= first)
				met[g] = [2]int32{c, before}
			}
		}
		if mayClash {
			found = append(found, f)
		}
	}
	return found
}
