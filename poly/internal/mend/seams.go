package mend

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/grid"
)

// roundingShare is some five units in the last place of a coordinate.
const roundingShare = 1e-15

// closeSeams joins vertices of open edges that are in one place. Programs
// repeat a vertex for each of its normals or texture coordinates.
func (s *surface) closeSeams(gap float64) {
	twins := s.twins()
	if !slices.Contains(twins, poly.Boundary) {
		return
	}
	onRim, size := make([]bool, len(s.Positions)), 0.0
	for f := range s.NumFaces() {
		for c := s.Offsets[f]; c < s.Offsets[f+1]; c++ {
			if twins[c] != poly.Boundary {
				continue
			}
			a, b := s.Corners[c], s.Corners[s.Next(f, c)]
			onRim[a], onRim[b] = true, true
			size = max(size, poly.Length(s.Positions[a]), poly.Length(s.Positions[b]))
			if length := poly.Length(r3.Sub(s.Positions[a], s.Positions[b])); length > 0 {
				gap = min(gap, length/4) // so that no real edge is lost
			}
		}
	}
	same := grid.Firsts(s.Positions, max(gap, roundingShare*size), func(v int) bool { return onRim[v] })
	for v, first := range same {
		if first != int32(v) {
			s.report.Joined++
		}
	}
	if s.report.Joined > 0 {
		for c, v := range s.Corners {
			s.Corners[c] = same[v]
		}
		s.known = nil
		s.dropCollapsed()
	}
}
