// Package mend makes a valid surface of the faces in a mesh file. Real files
// have seams, collapsed and doubled faces, solids that touch, stray vertices
// and mixed winding. The shape is kept: no vertex moves by more than its rounding.
package mend

import (
	"context"
	"errors"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/winding"
)

// Report counts what was mended.
type Report struct {
	Joined    int // vertices joined to another across a seam
	Collapsed int // faces dropped for having fewer than three distinct vertices
	Doubled   int // faces dropped for repeating another
	Split     int // vertices added to part faces that only touch
	Loose     int // vertices dropped for being in no face
	winding.Report
}

// Surface returns a mesh that is a valid poly.Surface, and oriented where it
// can be. It takes over m, whose indices must be in range. Vertices on open
// edges are joined if they are within gap of each other.
func Surface(ctx context.Context, m *poly.Mesh, gap float64) (*poly.Mesh, Report, error) {
	sound, err := isSound(ctx, m)
	if err != nil {
		return nil, Report{}, err
	}
	if sound {
		m.Sealed = true
		return m, Report{Report: winding.Report{Pieces: 1}}, nil
	}
	return mended(ctx, m, gap)
}

func mended(ctx context.Context, m *poly.Mesh, gap float64) (*poly.Mesh, Report, error) {
	s := &surface{Mesh: m}
	steps := []func(){s.dropCollapsed, func() { s.closeSeams(gap) }, s.splitKeyholes, s.dropDoubled, s.splitFans, s.dropLoose}
	for i, step := range steps {
		if err := job.Progress(ctx, "Checking the mesh", float64(i)/float64(len(steps))); err != nil {
			return nil, Report{}, err
		}
		step()
		if m.NumFaces() == 0 {
			return nil, Report{}, errors.New("no face has three distinct corners")
		}
	}
	m, s.report.Report = winding.Orient(m, s.twins())
	return m, s.report, nil
}

type surface struct {
	*poly.Mesh
	report Report
	known  []int32 // the twins, or nil after a change of faces
}

func (s *surface) twins() []int32 {
	if s.known == nil {
		s.known = s.Twins()
	}
	return s.known
}

// rewriteFaces replaces each face by what edit leaves of it, and drops those
// with under three vertices. It returns how many it dropped.
func (s *surface) rewriteFaces(edit func(f int, face []int32) []int32) int {
	faces, kept, from := s.NumFaces(), 0, int32(0)
	for f := range faces {
		to := s.Offsets[f+1]
		if face := edit(f, s.Corners[from:to]); len(face) >= 3 {
			s.Offsets[kept+1] = s.Offsets[kept] + int32(copy(s.Corners[s.Offsets[kept]:], face))
			if s.Colors != nil {
				s.Colors[kept] = s.Colors[f]
			}
			kept++
		}
		from = to
	}
	if int(s.Offsets[kept]) < len(s.Corners) {
		s.known = nil
	}
	s.Offsets, s.Corners = s.Offsets[:kept+1], s.Corners[:s.Offsets[kept]]
	if s.Colors != nil {
		s.Colors = s.Colors[:kept]
	}
	return faces - kept
}

// dropCollapsed removes sides from a vertex to itself, and faces that this leaves with no area.
func (s *surface) dropCollapsed() {
	s.report.Collapsed += s.rewriteFaces(func(_ int, face []int32) []int32 {
		face = slices.Compact(face)
		if len(face) > 1 && face[0] == face[len(face)-1] {
			face = face[:len(face)-1]
		}
		if len(face) < 3 || !slices.ContainsFunc(face[2:], func(v int32) bool { return v != face[0] && v != face[1] }) {
			return nil
		}
		return face
	})
}

func (s *surface) copyVertex(v int32) int32 {
	s.Positions = append(s.Positions, s.Positions[v])
	s.report.Split++
	return int32(len(s.Positions) - 1)
}

// splitKeyholes gives a face that passes a vertex twice, as one with a hole does, a copy of it.
func (s *surface) splitKeyholes() {
	seenIn := make([]int32, len(s.Positions)) // the last face to use a vertex, from 1
	for f := range s.NumFaces() {
		for i, v := range s.Face(f) {
			if seenIn[v] == int32(f+1) {
				s.Face(f)[i], s.known = s.copyVertex(v), nil
			}
			seenIn[v] = int32(f + 1)
		}
	}
}

// dropLoose removes the vertices that no face uses. The rest keep their order.
func (s *surface) dropLoose() {
	before := len(s.Positions)
	topology.DropUnused(s.Mesh, indices.Sequence(before))
	s.report.Loose = before - len(s.Positions) - s.report.Joined
	if len(s.Positions) < before {
		s.Positions = slices.Clone(s.Positions) // a file may repeat each vertex six times
	}
}
