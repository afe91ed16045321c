package gc

import (
	"context"
	"fmt"
	"math"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/crossing"
	"zonoscope/poly/internal/job"
)

// Margins for foldedFaces.
const (
	// collapsed also counts a face that has shrunk a hundredfold each way, so
	// that the mesh at the edge of what is valid still has sound faces.
	collapsed = 1e-4
	// turnedOver leaves out a face that is edge-on but for rounding.
	turnedOver = -1e-9
)

// foldedFaces counts the faces that are turned over or cross themselves, seen
// from the origin: those with two neighbouring corners that turn clockwise. A
// corner counts as clockwise unless it spans more than margin times the mean area of a face.
func foldedFaces(m *poly.Mesh, margin float64) int {
	least := margin * m.Area() / float64(m.NumFaces())
	clockwise := func(face []int32, i int) bool {
		a, b, c := m.Positions[face[i%len(face)]], m.Positions[face[(i+1)%len(face)]], m.Positions[face[(i+2)%len(face)]]
		return r3.Dot(b, r3.Cross(r3.Sub(b, a), r3.Sub(c, b))) <= least
	}
	count := 0
	for f := range m.NumFaces() {
		face := m.Face(f)
		// Of any two neighbours, one has an even place.
		for i := 0; i < len(face); i += 2 {
			if clockwise(face, i) && (clockwise(face, i+1) || clockwise(face, i+len(face)-1)) {
				count++
				break
			}
		}
	}
	return count
}

// searchedFaces is the most faces among which crossings are sought, so that a slider keeps following.
const searchedFaces = 10_000

// mentionOverlap tells of a result that folds over or passes through itself. On the sphere, a base that hides itself has its own notice.
func (p *plan) mentionOverlap(ctx context.Context, m *poly.Mesh, how placement) error {
	if p.base.flat {
		return p.base.mentionCrossing(ctx, m)
	}
	// Without a k to blame, a fold is rare, and a large mesh is only sampled for one.
	const sampledFaces = 20_000
	byK, stride := how.method.TakesK() && how.k != 1, 1
	if !byK {
		stride += m.NumFaces() / sampledFaces
	}
	// A mesh that goes once round the sphere can meet itself only if a face is folded.
	if facesOutward(ctx, m, stride) || p.base.hidesItself() {
		return ctx.Err()
	}
	folded := foldedFaces(m, turnedOver)
	if folded == 0 {
		return nil
	}
	cause, advice := "Method "+string(how.method), "another method, or other a and b,"
	if byK {
		cause, advice = fmt.Sprintf("k = %g", how.k), "a k nearer to 1"
	}
	crosses, err := passesThroughItself(ctx, m)
	effect := ""
	if crosses {
		effect = ", and the surface passes through itself"
	}
	job.Notice(ctx, fmt.Sprintf("%s folds %s over%s; %s may not.", cause, counted(folded, "face"), effect, advice))
	return err
}

// mentionCrossing is for a subdivision m that keeps the base's shape. One that is too large to search lies close to its base.
func (s *surface) mentionCrossing(ctx context.Context, m *poly.Mesh) error {
	searched := m
	if m.NumFaces() > searchedFaces {
		searched = s.Mesh
	}
	if searched.NumFaces() > searchedFaces || s.Bounds().Size().Z == 0 || facesOutward(ctx, searched, 1) && !s.wrapsTwice() {
		return ctx.Err()
	}
	crosses, err := passesThroughItself(ctx, searched)
	if !crosses || err != nil {
		return err
	}
	inherited, err := passesThroughItself(ctx, s.Mesh)
	if inherited {
		job.Notice(ctx, "The surface passes through itself, as its base does.")
	} else {
		job.Notice(ctx, "The surface passes through itself where its faces cut across the base's edges; class I (n,0), or larger a and b, may not.")
	}
	return err
}

// mentionBurst tells of a balloon whose faces cross. A coarse one may leave the origin outside, and is none the worse for that.
func mentionBurst(ctx context.Context, m *poly.Mesh) error {
	if m.NumFaces() > searchedFaces || facesOutward(ctx, m, 1) {
		return ctx.Err()
	}
	crosses, err := passesThroughItself(ctx, m)
	if crosses {
		job.Notice(ctx, "The surface passes through itself; another disk or map, or other a and b, may not.")
	}
	return err
}

// passesThroughItself reports false for a mesh that is too large to search.
func passesThroughItself(ctx context.Context, m *poly.Mesh) (bool, error) {
	if m.NumFaces() > searchedFaces {
		return false, nil
	}
	faces, err := crossing.Faces(ctx, m)
	return len(faces) > 0, err
}

// facesOutward reports whether every face, as a fan about its first corner, turns its back on the origin.
// It is the quick test that clears nearly every mesh. It tries one face in each stride.
func facesOutward(ctx context.Context, m *poly.Mesh, stride int) bool {
	const batch = 16384
	var inward atomic.Bool
	err := job.Parallel(ctx, m.NumFaces(), batch, func(from, to int) {
		at, corners := m.Positions, m.Corners
		for f := from; f < to; f += stride {
			first, end := m.Offsets[f], m.Offsets[f+1]
			for c := first + 2; c < end; c++ {
				if r3.Dot(at[corners[first]], r3.Cross(at[corners[c-1]], at[corners[c]])) <= 0 {
					inward.Store(true)
					return
				}
			}
		}
	})
	return err == nil && !inward.Load()
}

// hidesItself reports whether some ray from the origin meets the surface more than once.
func (s *surface) hidesItself() bool { return s.folds() || s.wrapsTwice() }

// wrapsTwice reports whether the faces' solid angles come to much more than the sphere's, as a star polyhedron's do.
func (s *surface) wrapsTwice() bool {
	// A base this large is nearly always a subdivision, which has been judged.
	if s.NumFaces() > searchedFaces {
		return false
	}
	var total float64
	for f := range s.NumFaces() {
		face := s.Face(f)
		if s.isHemisphere(f) {
			total += 2 * math.Pi
			continue
		}
		// Van Oosterom and Strackee's formula, for each triangle of the fan.
		a := poly.Unit(s.Positions[face[0]])
		for i := 2; i < len(face); i++ {
			b, c := poly.Unit(s.Positions[face[i-1]]), poly.Unit(s.Positions[face[i]])
			total += 2 * math.Atan2(r3.Dot(a, r3.Cross(b, c)), 1+r3.Dot(a, b)+r3.Dot(b, c)+r3.Dot(c, a))
		}
	}
	return total > 1.5*4*math.Pi
}
