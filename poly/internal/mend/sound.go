package mend

import (
	"context"
	"slices"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/unionfind"
)

// isSound reports whether m is one closed surface, wound outward, with nothing
// to mend. Most large files are, and this shows it in a fraction of the time
// that mending takes, since it goes through memory in order. False promises nothing.
func isSound(ctx context.Context, m *poly.Mesh) (bool, error) {
	checks := []func(*poly.Mesh) bool{
		hasOneFanAtEachVertex,
		func(m *poly.Mesh) bool { return isOnePiece(m) && facesOutward(m) },
	}
	var failed atomic.Bool
	err := job.Parallel(ctx, len(checks), 1, func(i, _ int) {
		if !failed.Load() && !checks[i](m) {
			failed.Store(true)
		}
	})
	return err == nil && !failed.Load(), err
}

// A wedge is a corner of a face, given by the vertices before it and after it.
type wedge struct{ from, to int32 }

// hasOneFanAtEachVertex reports whether the corners at each vertex join into one
// ring. Each edge is then run along once in each direction.
func hasOneFanAtEachVertex(m *poly.Mesh) bool {
	ends := make([]int32, len(m.Positions)+1) // where a vertex's next wedge goes, and so at last where its wedges end
	for _, v := range m.Corners {
		ends[v+1]++
	}
	for v := range m.Positions {
		ends[v+1] += ends[v]
	}
	wedges := bulk.Make[wedge](len(m.Corners), len(m.Corners))
	for f := range m.NumFaces() {
		face := m.Face(f)
		if len(face) < 3 {
			return false
		}
		from, at := face[len(face)-2], face[len(face)-1]
		for _, to := range face {
			wedges[ends[at]] = wedge{from, to}
			ends[at]++
			from, at = at, to
		}
	}
	start := int32(0)
	for _, end := range ends[:len(m.Positions)] {
		if !isRing(wedges[start:end]) {
			return false
		}
		start = end
	}
	return true
}

// mostWedges bounds the search round a vertex, which takes the square of their number.
const mostWedges = 1000

// isRing puts wedges in the order of a walk round their vertex, and reports
// whether the walk takes in all of them and meets no neighbour twice.
func isRing(fan []wedge) bool {
	if len(fan) < 3 || len(fan) > mostWedges {
		return false
	}
	for i := 1; i < len(fan); i++ {
		want, next := fan[i-1].to, 0
		if want == fan[0].from {
			return false
		}
		for j := i; j < len(fan); j++ {
			if fan[j].from != want {
				continue
			}
			if next != 0 {
				return false
			}
			next = j
		}
		if next == 0 {
			return false
		}
		fan[i], fan[next] = fan[next], fan[i]
	}
	return fan[len(fan)-1].to == fan[0].from
}

// isOnePiece reports whether the faces join all the vertices, and none passes a vertex twice.
func isOnePiece(m *poly.Mesh) bool {
	pieces, seenIn := unionfind.New(len(m.Positions)), make([]int32, len(m.Positions))
	for f := range m.NumFaces() {
		face := m.Face(f)
		for _, v := range face {
			if seenIn[v] == int32(f+1) {
				return false
			}
			seenIn[v] = int32(f + 1)
			if pieces[v] != pieces[face[0]] {
				pieces.Join(v, face[0])
			}
		}
	}
	return len(pieces) > 0 && !slices.ContainsFunc(pieces, func(v int32) bool { return pieces.Root(v) != 0 })
}

// facesOutward reports whether the volume is positive, by far more than its rounding.
func facesOutward(m *poly.Mesh) bool {
	origin := m.Positions[0]
	var sixVolumes float64
	for f := range m.NumFaces() {
		face := m.Face(f)
		if len(face) > 3 {
			sixVolumes += 2 * r3.Dot(m.AreaVector(f), r3.Sub(m.Center(f), origin))
		} else if len(face) == 3 {
			a, b, c := r3.Sub(m.Positions[face[0]], origin), r3.Sub(m.Positions[face[1]], origin), r3.Sub(m.Positions[face[2]], origin)
			sixVolumes += r3.Dot(a, r3.Cross(b, c))
		}
	}
	const clearVolume = 1e-6 // of the cube on the diagonal
	size := poly.Length(m.Bounds().Size())
	return sixVolumes > clearVolume*size*size*size
}
