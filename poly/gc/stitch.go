package gc

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// stitch adds the faces across the base's edges. Each joins a piece along one
// face's side to the piece as far from the other end on the neighbour's.
func (st *stamper) stitch(ctx context.Context) error {
	outside := map[int32]int32{}
	for c := range int32(len(st.Corners)) {
		if c%256 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		if st.leads(c) {
			st.stitchEdge(c, outside)
		}
	}
	return nil
}

func (st *stamper) piecesAlong(c int32) (f int, pieces []piece) {
	f = int(st.faces[c])
	return f, st.master(f).pieces[c-st.Offsets[f]]
}

// isMirrored reports whether both faces run the same way along corner c's edge, as some must on a one-sided surface.
func (s *surface) isMirrored(c int32) bool {
	return s.twins[c] != poly.Boundary && s.Corners[s.twins[c]] == s.Corners[c]
}

// facing returns which of the neighbour's pieces along corner c's edge joins piece i.
func (s *surface) facing(c int32, i, pieces int) int {
	if s.isMirrored(c) {
		return i
	}
	return pieces - 1 - i
}

// stitchEdge uses outside, and leaves it empty, to number the vertices beyond an open edge.
func (st *stamper) stitchEdge(c int32, outside map[int32]int32) {
	out, twin := st.out, st.twins[c]
	open := twin == poly.Boundary
	if open {
		twin = c // the missing neighbour is this face, turned about the edge's midpoint
		defer clear(outside)
	}
	f, ours := st.piecesAlong(c)
	g, theirs := st.piecesAlong(twin)
	for i := range ours {
		our, their := &ours[i], &theirs[st.facing(c, i, len(ours))]
		if our.last != noPoint {
			out.Corners = append(out.Corners, st.vertex(f, our.last))
		}
		for _, point := range our.inner[:our.count] {
			out.Corners = append(out.Corners, st.vertex(f, point))
		}
		if our.first != noPoint {
			out.Corners = append(out.Corners, st.vertex(f, our.first))
		}
		start := len(out.Corners)
		for _, point := range their.inner[:their.count] {
			v := st.vertex(g, point)
			if open {
				v = st.turnedOut(c, v, outside)
			}
			out.Corners = append(out.Corners, v)
		}
		if st.isMirrored(c) {
			slices.Reverse(out.Corners[start:])
		}
		// A face goes to the base face that has more of it; halves go round like a pinwheel.
		origin := st.Origins[f]
		if their.depth > our.depth || their.depth == our.depth && 2*i >= len(ours) {
			origin = st.Origins[g]
		}
		out.Offsets, out.Origins = append(out.Offsets, int32(len(out.Corners))), append(out.Origins, origin)
	}
}

// turnedOut returns the vertex to which a half turn about the midpoint of corner
// c's edge takes v. It is where a congruent neighbour would have put it.
func (st *stamper) turnedOut(c, v int32, outside map[int32]int32) int32 {
	if turned, ok := outside[v]; ok {
		return turned
	}
	p, twice := st.out.Positions[v], r3.Add(st.Positions[st.Corners[c]], st.Positions[st.end(c)])
	if !st.flat {
		axis := poly.Unit(twice)
		twice = r3.Scale(2*r3.Dot(axis, p), axis)
	}
	outside[v] = int32(len(st.out.Positions))
	st.out.Positions = append(st.out.Positions, r3.Sub(twice, p))
	return outside[v]
}
