package gc

import (
	"context"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// settleOrigins turns m's origins among the surface's own faces into those in its
// Source. A face across an edge goes whole to one side, so after several steps its
// descendants lie well outside their origin; each first walks to the face under it.
func (s *surface) settleOrigins(ctx context.Context, m *poly.Mesh) error {
	return job.Parallel(ctx, m.NumFaces(), 4096, func(from, to int) {
		for f := from; f < to; f++ {
			origin, center := int(m.Origins[f]), m.Center(f)
			for range 4 {
				next := s.neighbourTowards(origin, center)
				if next == origin {
					break
				}
				origin = next
			}
			m.Origins[f] = s.Origins[origin]
		}
	})
}

// neighbourTowards returns the face across the side of f that p is farthest beyond, or else f.
func (s *surface) neighbourTowards(f int, p r3.Vec) int {
	const onSide = 1e-9 // of a side's length: a point no farther beyond is on it but for rounding
	next, farthest := f, onSide
	for c := s.Offsets[f]; c < s.Offsets[f+1]; c++ {
		twin := s.twins[c]
		if twin == poly.Boundary {
			continue
		}
		g, a, b := int(s.faces[twin]), s.Positions[s.Corners[c]], s.Positions[s.end(c)]
		up := r3.Add(a, b)
		if s.flat && s.Corners[twin] == s.Corners[c] {
			up = r3.Sub(s.Normal(f), s.Normal(g))
		} else if s.flat {
			up = r3.Add(s.Normal(f), s.Normal(g))
		}
		side := r3.Sub(b, a)
		if beyond := r3.Dot(poly.Unit(r3.Cross(side, up)), r3.Sub(p, a)) / poly.Length(side); beyond > farthest {
			next, farthest = g, beyond
		}
	}
	return next
}
