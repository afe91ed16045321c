package poly

import (
	"iter"
	"slices"

	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/rank"
)

// Values of Twins for an edge that does not have exactly two faces.
const (
	Boundary int32 = -1 // one face
	Crowded  int32 = -2 // three or more
)

// Edge is an edge of a mesh, from vertex A to vertex B.
type Edge struct {
	A, B int32
	// Face is one face of the edge and Corner its corner at A; both are -1 for a wire.
	Face, Corner int32
	Zone         uint16
}

// Next returns the corner that follows corner c of face f.
func (m *Mesh) Next(f int, c int32) int32 {
	if c+1 == m.Offsets[f+1] {
		return m.Offsets[f]
	}
	return c + 1
}

// CornerFaces returns the face of each corner.
func (m *Mesh) CornerFaces() []int32 {
	faces := make([]int32, len(m.Corners))
	for f := range m.NumFaces() {
		for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
			faces[c] = int32(f)
		}
	}
	return faces
}

// Twins returns, for each corner, the corner of the other face along its edge,
// or Boundary or Crowded. Twins are found whichever way the two faces are
// wound: they agree in winding where they start at different vertices.
func (m *Mesh) Twins() []int32 {
	if twins := m.sealedTwins(); twins != nil {
		return twins
	}
	twins := make([]int32, len(m.Corners))
	for corners := range m.edgeCornersIn(twins) {
		for i, c := range corners {
			switch len(corners) {
			case 1:
				twins[c] = Boundary
			case 2:
				twins[c] = corners[1-i]
			default:
				twins[c] = Crowded
			}
		}
	}
	return twins
}

// fewEdges bounds the edges at a vertex, whose search takes time as their square.
const fewEdges = 1024

// sealedTwins uses that a sealed mesh has each edge once in each direction, and goes through
// memory in order. It returns nil for any other mesh, and where the search would be long.
func (m *Mesh) sealedTwins() []int32 {
	if !m.Sealed {
		return nil
	}
	// Each edge is listed at its lower vertex, by the corner that runs up from there.
	ends := make([]int32, len(m.Positions)+1)
	m.eachSide(func(_, from, to int32) {
		if from < to {
			ends[from+1]++
		}
	})
	for v := range m.Positions {
		if ends[v+1] > fewEdges {
			return nil
		}
		ends[v+1] += ends[v]
	}
	type rise struct{ to, corner int32 }
	count := int(ends[len(m.Positions)])
	rises, twins := bulk.Make[rise](count, count), bulk.Make[int32](len(m.Corners), len(m.Corners))
	m.eachSide(func(c, from, to int32) {
		if from < to {
			rises[ends[from]] = rise{to, c}
			ends[from]++
		}
	})
	// A vertex's list now ends at ends[v], where the next one's starts.
	found := 0
	m.eachSide(func(c, from, to int32) {
		if from <= to {
			return
		}
		first := int32(0)
		if to > 0 {
			first = ends[to-1]
		}
		for _, r := range rises[first:ends[to]] {
			if r.to == from {
				twins[c], twins[r.corner] = r.corner, c
				found++
				return
			}
		}
	})
	if 2*found != len(m.Corners) {
		return nil
	}
	return twins
}

// eachSide visits every corner, with the vertices that its side runs between.
func (m *Mesh) eachSide(visit func(corner, from, to int32)) {
	for f := range m.NumFaces() {
		first, last := m.Offsets[f], m.Offsets[f+1]-1
		for c := first; c < last; c++ {
			visit(c, m.Corners[c], m.Corners[c+1])
		}
		visit(last, m.Corners[last], m.Corners[first])
	}
}

// edgeCorners yields the corners along each edge, in rising order. The slice is reused.
func (m *Mesh) edgeCorners() iter.Seq[[]int32] { return m.edgeCornersIn(make([]int32, len(m.Corners))) }

// edgeCornersIn works in links, which has an entry for each corner. It is done
// with a corner's entry by the time it yields that corner.
func (m *Mesh) edgeCornersIn(links []int32) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		// Chain the corners by their edge's lower vertex. Links count from 1.
		chains := make([]int32, len(m.Positions))
		for f := m.NumFaces() - 1; f >= 0; f-- {
			first := m.Offsets[f]
			for c, end := m.Offsets[f+1]-1, m.Corners[first]; c >= first; c, end = c-1, m.Corners[c] {
				low := min(m.Corners[c], end)
				links[c], chains[low] = chains[low], c+1
			}
		}
		faces := rank.NewSet(len(m.Corners), slices.Values(m.Offsets))
		var keys []uint64
		var corners []int32
		for _, link := range chains {
			keys = keys[:0]
			for ; link > 0; link = links[link-1] {
				c := link - 1
				high := max(m.Corners[c], m.Corners[m.Next(int(faces.Index(c)), c)])
				keys = append(keys, uint64(high)<<32|uint64(c))
			}
			slices.Sort(keys)
			for i, key := range keys {
				corners = append(corners, int32(uint32(key)))
				if i+1 < len(keys) && keys[i+1]>>32 == key>>32 {
					continue
				}
				if !yield(corners) {
					return
				}
				corners = corners[:0]
			}
		}
	}
}

// sides yields every side of every face, so an inner edge comes twice.
func (m *Mesh) sides() iter.Seq[Edge] {
	return func(yield func(Edge) bool) {
		for f := range m.NumFaces() {
			for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
				e := Edge{A: m.Corners[c], B: m.Corners[m.Next(f, c)], Face: int32(f), Corner: c, Zone: NoZone}
				if m.Zones != nil {
					e.Zone = m.Zones[c]
				}
				if !yield(e) {
					return
				}
			}
		}
	}
}

// Edges yields each edge once: those of the faces in corner order, then the wires.
func (m *Mesh) Edges() iter.Seq[Edge] {
	return func(yield func(Edge) bool) {
		var first []bool
		if !m.Sealed {
			first = make([]bool, len(m.Corners))
			for corners := range m.edgeCorners() {
				first[corners[0]] = true
			}
		}
		for e := range m.sides() {
			if (m.Sealed && e.A < e.B || !m.Sealed && first[e.Corner]) && !yield(e) {
				return
			}
		}
		for _, w := range m.Wires {
			if !yield(Edge{A: w.A, B: w.B, Face: -1, Corner: -1, Zone: w.Zone}) {
				return
			}
		}
	}
}

// NumEdges returns the number of edges, wires included.
func (m *Mesh) NumEdges() int {
	if m.Sealed {
		return len(m.Corners)/2 + len(m.Wires)
	}
	count := len(m.Wires)
	for range m.edgeCorners() {
		count++
	}
	return count
}

// Euler returns the Euler number V − E + F.
func (m *Mesh) Euler() int { return len(m.Positions) - m.NumEdges() + m.NumFaces() }

// Closed reports whether the mesh has faces, and two of them on every edge.
func (m *Mesh) Closed() bool {
	if !m.Sealed {
		for corners := range m.edgeCorners() {
			if len(corners) != 2 {
				return false
			}
		}
	}
	return m.NumFaces() > 0
}
