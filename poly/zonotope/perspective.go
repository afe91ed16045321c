package zonotope

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/hull"
	"zonoscope/poly/zono"
)

// Perspective shows a zonotope of rank 4 from a point on the last axis of its span.
type Perspective struct {
	// Depth is how far the zonotope reaches along that axis, either way. No turn takes it past Radius.
	Depth, Radius float64

	span  *span
	frame matrix // x, y, z and w, in the star's dimension
}

// NewPerspective turns a star as NewView does, but starts from the axes of its span.
func NewPerspective(star *poly.Star, turn []float64) (*Perspective, error) {
	s, err := newSpan(star, Auto)
	if err != nil {
		return nil, err
	}
	if s.rank() != 4 {
		return nil, fmt.Errorf("a perspective needs a star of rank 4, such as Hypercube[4]; this one has rank %d", s.rank())
	}
	if len(turn) > 3 {
		return nil, fmt.Errorf("a perspective takes at most 3 angles to turn by, not %d", len(turn))
	}
	p := &Perspective{Radius: radiusBound(s.zones.along(s.axes)), span: s, frame: s.axes.clone()}
	for plane, angle := range turn {
		rotate(p.frame.row(plane), p.frame.row(3), angle)
	}
	p.Depth = floats.Norm(s.zones.along(p.frame.rows(3, 4)).coords, 1) / 2
	return p, nil
}

// radiusBound is exact for a cube. By Cauchy and Schwarz, (Σ|u·v|)² ≤ Σ|v| · Σ(u·v)²/|v| for a unit
// vector u, and the last sum is at most the square of the largest singular value of the vectors v/√|v|.
func radiusBound(zones matrix) float64 {
	var total float64
	for v := range slices.Chunk(zones.coords, zones.dim) {
		length := normalise(v)
		floats.Scale(math.Sqrt(length), v)
		total += length
	}
	var svd mat.SVD
	svd.Factorize(mat.NewDense(zones.len(), zones.dim, zones.coords), mat.SVDNone)
	return math.Sqrt(total) * svd.Values(nil)[0] / 2
}

// offAxis is a place in the picture, as a share of the eye's distance, that lies in no plane of a symmetric star.
var offAxis = [3]float64{1 / math.Pi, 1 / math.Sqrt(11), 1 / math.Sqrt(13)}

// From returns the view from an eye that is beyond Depth. A zone's edges are not parallel there, and at the centre
// one may be seen end on. So the view's Star has the zones as they appear at one place off the centre.
func (p *Perspective) From(eye float64) *View {
	s, slanted := p.span, p.frame.rows(0, 3).clone()
	for axis, share := range offAxis {
		floats.AddScaled(slanted.row(axis), math.Copysign(share, eye), p.frame.row(3))
	}
	return &View{Star: s.seenAlong(slanted), Rank: 4, Zones: s.zones.len(), source: s.star, zones: s.zones, axes: p.frame, eye: eye}
}

// Surface returns the hull of what is seen from an eye. An edge has its zone in shown,
// the zonohedron of that view's Star, unless it is the image of a face seen edge on.
func (p *Perspective) Surface(ctx context.Context, eye float64, shown *zono.Zonohedron) (*poly.Mesh, error) {
	zones := p.span.zones.along(p.frame)
	vertexAt := map[r3.Vec][4]float64{}
	m, err := hull.OfFarthest(ctx, func(direction r3.Vec) r3.Vec {
		vertex := farthestSeen(zones, eye, direction)
		vertexAt[seenFrom(eye, vertex)] = vertex
		return seenFrom(eye, vertex)
	}, p.span.star.Precision)
	if err != nil {
		return nil, err
	}
	shownZones := zonesIn(shown, p.span.zoneOf, zones.len())
	m.Zones = make([]uint16, len(m.Corners))
	for f := 0; f < m.NumFaces() && ctx.Err() == nil; f++ {
		for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
			a, b := vertexAt[m.Positions[m.Corners[c]]], vertexAt[m.Positions[m.Corners[m.Next(f, c)]]]
			m.Zones[c] = poly.NoZone
			if zone := zoneBetween(zones, a, b, sumError*p.Radius); zone >= 0 {
				m.Zones[c] = shownZones[zone]
			}
		}
	}
	return m, ctx.Err()
}

// seenFrom returns where a point appears. An eye of 0 stands for one that is infinitely far.
func seenFrom(eye float64, point [4]float64) r3.Vec {
	seen := r3.Vec{X: point[0], Y: point[1], Z: point[2]}
	if eye == 0 {
		return seen
	}
	return r3.Scale(eye/(eye-point[3]), seen)
}

// farthestSeen returns the vertex that appears farthest along a direction, by Dinkelbach's method. Those that
// appear beyond some distance lie beyond a hyperplane through the eye, and the farthest from it gives a greater distance.
func farthestSeen(zones matrix, eye float64, direction r3.Vec) (best [4]float64) {
	for distance := 0.0; ; {
		normal := [4]float64{direction.X, direction.Y, direction.Z, distance / eye}
		var vertex [4]float64
		for v := range slices.Chunk(zones.coords, 4) {
			floats.AddScaled(vertex[:], math.Copysign(0.5, floats.Dot(v, normal[:])), v)
		}
		reached := r3.Dot(direction, seenFrom(eye, vertex))
		if !(reached > distance) {
			return best
		}
		best, distance = vertex, reached
	}
}

// sumError bounds the rounding of a vertex, as a share of the radius.
const sumError = 1e-12

// zoneBetween returns the zone that joins two vertices, or −1.
func zoneBetween(zones matrix, a, b [4]float64, slack float64) int {
	for zone := range zones.len() {
		var forth, back float64
		for k, x := range zones.row(zone) {
			forth += math.Abs(b[k] - a[k] - x)
			back += math.Abs(b[k] - a[k] + x)
		}
		if min(forth, back) <= slack {
			return zone
		}
	}
	return -1
}
