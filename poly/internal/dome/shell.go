package dome

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/vec3"
)

// shell is an upright mesh, with its faces sorted so that trying a floor costs only the faces near it.
type shell struct {
	*poly.Mesh
	center             r3.Vec
	top, bottom, slack float64
	// shortest is the shortest strut.
	shortest float64
	// flatPanels says that every face is flat, and that some would not be if a hub moved.
	flatPanels bool
	rising     []faceSpan
	// tallest is the most height that a face spans.
	tallest float64
	// floors counts those tried, and lastFloor gives each hub the last that took it, which is quicker to ask than a map.
	floors    int32
	lastFloor []int32
}

type faceSpan struct {
	face      int
	low, high float64
}

func newShell(m *poly.Mesh, center r3.Vec) *shell {
	box := m.Bounds()
	s := &shell{Mesh: m, center: center, top: box.Max.Z, bottom: box.Min.Z, slack: roundoff.Slack(m), shortest: math.Inf(1)}
	s.flatPanels = len(m.Corners) > 3*m.NumFaces()
	s.lastFloor = make([]int32, len(m.Positions))
	s.rising = make([]faceSpan, m.NumFaces())
	for f := range s.rising {
		face, span := m.Face(f), faceSpan{f, math.Inf(1), math.Inf(-1)}
		for i, v := range face {
			p := m.Positions[v]
			span.low, span.high = min(span.low, p.Z), max(span.high, p.Z)
			s.shortest = min(s.shortest, vec3.Distance(p, m.Positions[face[(i+1)%len(face)]]))
		}
		s.rising[f] = span
		s.tallest = max(s.tallest, span.high-span.low)
		s.flatPanels = s.flatPanels && facet.Bend(m, f) <= 4*s.slack
	}
	slices.SortFunc(s.rising, func(a, b faceSpan) int { return cmp.Or(cmp.Compare(a.low, b.low), a.face-b.face) })
	return s
}

// near returns the faces that come within a reach of a height.
func (s *shell) near(height, reach float64) (faces []int) {
	first := sort.Search(len(s.rising), func(i int) bool { return s.rising[i].low >= height-reach-s.tallest })
	for _, span := range s.rising[first:] {
		if span.low > height+reach {
			break
		}
		if span.high >= height-reach {
			faces = append(faces, span.face)
		}
	}
	return faces
}
