package cut

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// Section describes the opening that a cut leaves. Its fields are those of reshape.Section.
type Section struct {
	Outlines        [][]r3.Vec
	Corners         int
	Area            float64
	Lowest, Highest float64
	Rings           []float64
}

// survey finds the offsets at which planes with that normal meet the mesh.
func survey(m *poly.Mesh, normal r3.Vec, slack float64) Section {
	heights := make([]float64, len(m.Positions))
	for v, p := range m.Positions {
		heights[v] = r3.Dot(p, normal)
	}
	slices.Sort(heights)
	s := Section{Lowest: heights[0], Highest: heights[len(heights)-1]}
	for least := 3; least > 0 && s.Rings == nil; least-- {
		for from, to := 0, 0; from < len(heights); from = to {
			for to < len(heights) && heights[to]-heights[from] <= slack {
				to++
			}
			if level := (heights[from] + heights[to-1]) / 2; to-from >= least && s.Highest-level > slack {
				if math.Abs(level) <= slack/1000 {
					level = 0
				}
				s.Rings = append(s.Rings, level)
			}
		}
	}
	return s
}

func (s *Section) trace(rims []rim, positions []r3.Vec, normal r3.Vec, slack float64) {
	for _, r := range rims {
		points := vec3.At(positions, r.vertices)
		for i, p := range points {
			before, after := points[(i+len(points)-1)%len(points)], points[(i+1)%len(points)]
			u, v := r3.Sub(p, before), r3.Sub(after, p)
			isEnd := !r.closed && (i == 0 || i == len(points)-1)
			const surelyCorner = 1e-2 // in radians: a turn that counts however short the edges are
			// Rounding turns a short edge by more than a long one.
			if isEnd || poly.Angle(u, v) > min(slack/min(poly.Length(u), poly.Length(v)), surelyCorner) {
				s.Corners++
			}
		}
		if r.closed {
			s.Area -= r3.Dot(normal, vec3.AreaVector(points))
			points = append(points, points[0])
		}
		s.Outlines = append(s.Outlines, points)
	}
	s.Area = math.Abs(s.Area)
}
