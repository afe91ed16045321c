package view

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/belt"
	"zonoscope/poly/internal/vec3"
)

// Ribbon is the way of a zone or a belt across one face, from one edge to
// another. Its borders are straight and cut the same share from every edge, so
// they run on from face to face, even where a face is bent.
type Ribbon struct {
	Zone uint16
	// Across·(p − Center) is 0 along the middle, and about ±1 at the ends of the two edges.
	Across, Center r3.Vec
	// Reach is its largest value on the face: 1 on a parallelogram, more on a larger zonogon.
	Reach float64
	// Taper is zero where the borders are parallel, as between equal and parallel edges.
	Taper Taper
	// Under marks the lower of a quad's two ribbons in a weave. Elsewhere the
	// lower zone number lies on top, but see Picture.Cyclic.
	Under bool

	outward r3.Vec // from the centre to the middle of one of the edges
}

// Taper places a ribbon's borders. The one at the share w of the edges, from −1 to 1, is where
//
//	Across·d = w + w·(Slope·d − w·Shift) / (1 + w·Splay),  d = p − Center.
type Taper struct {
	Slope        r3.Vec
	Shift, Splay float64
}

// AppendRibbons appends a ribbon for each zone of face f, in the order of its
// edges. A face that has been cut has the ribbons of the whole face.
func AppendRibbons(dst []Ribbon, m *poly.Mesh, f int) []Ribbon {
	m, f = wholeFace(m, f)
	var room [4]belt.Pass
	for _, pass := range appendZonePasses(room[:0], m, f) {
		dst = appendRibbon(dst, m, f, pass.Belt, pass.From, pass.To)
	}
	return dst
}

// AppendRibbons appends the ribbons of face f, lit or not: those of its zones, or else of its belts.
func (p Picture) AppendRibbons(dst []Ribbon, f int) []Ribbon {
	start := len(dst)
	dst = p.Shape.appendRibbons(dst, f)
	if p.Weave && len(dst) == start+2 {
		if under, ok := p.Shape.lowerRibbon(f); ok {
			dst[start+under].Under = true
		}
	}
	return dst
}

func (s *Shape) appendRibbons(dst []Ribbon, f int) []Ribbon {
	belts := s.Belts()
	if belts == nil {
		return AppendRibbons(dst, s.Mesh, f)
	}
	for pass := range belts.Passes(f) {
		dst = appendRibbon(dst, s.Mesh, f, pass.Belt, pass.From, pass.To)
	}
	return dst
}

// wholeMesh returns the mesh with zones that m was cut from, or else m.
func wholeMesh(m *poly.Mesh) *poly.Mesh {
	for m.Zones != nil && m.Source != nil && m.Source.Zones != nil {
		m = m.Source
	}
	return m
}

// wholeFace returns the wholeMesh, and the face there that f is part of, or -1.
func wholeFace(m *poly.Mesh, f int) (*poly.Mesh, int) {
	whole := wholeMesh(m)
	for ; m != whole && f >= 0; m = m.Source {
		f = int(m.Origins[f])
	}
	return whole, f
}

// MayBeCrowded reports whether face f may have more than four ribbons, without finding any.
func (s *Shape) MayBeCrowded(f int) bool {
	m, f := wholeFace(s.Mesh, f)
	return f >= 0 && len(m.Face(f)) > 9
}

// appendRibbon appends the ribbon between the edges of two corners, unless it has no area.
// Across rises along the first edge.
func appendRibbon(dst []Ribbon, m *poly.Mesh, f int, zone uint16, from, to int32) []Ribbon {
	at := func(c int32) r3.Vec { return m.Positions[m.Corners[c]] }
	// Half of each edge, both pointing the same way.
	near, far := r3.Scale(0.5, r3.Sub(at(m.Next(f, from)), at(from))), r3.Scale(0.5, r3.Sub(at(to), at(m.Next(f, to))))
	r := Ribbon{Zone: zone, Reach: 1}
	r.outward = r3.Scale(0.5, r3.Sub(r3.Add(at(from), near), r3.Sub(at(to), far)))
	r.Center = r3.Sub(r3.Add(at(from), near), r.outward)
	// along·d runs from −1 to 1 between the middles of the edges.
	along := r3.Scale(-1/r3.Norm2(r.outward), r.outward)
	mean := r3.Scale(0.5, r3.Add(near, far))
	across := r3.Add(mean, r3.Scale(r3.Dot(mean, along), r.outward))
	if !(r3.Norm2(across) > 0) {
		return dst
	}
	r.Across = r3.Scale(1/r3.Norm2(across), across)
	growth := r3.Scale(0.5, r3.Sub(far, near))
	const evenWidth = 1e-9 // of the width: a parallelogram widens by rounding alone, and needs no taper
	if widening := r3.Dot(r.Across, growth); math.Abs(widening) > evenWidth {
		r.Taper = Taper{Slope: r3.Scale(widening, along), Shift: widening * r3.Dot(along, mean), Splay: r3.Dot(along, growth)}
		// Only a face with a dent goes past this, and its borders would turn over.
		r.Taper.Splay = min(max(r.Taper.Splay, -0.95), 0.95)
	}
	if face := m.Face(f); len(face) > 4 {
		for _, v := range face {
			p := m.Positions[v]
			r.Reach = max(r.Reach, 1+r.at(p)-r.border(p, 1), 1+r.border(p, -1)-r.at(p))
		}
	}
	return append(dst, r)
}

func (r Ribbon) at(p r3.Vec) float64 { return r3.Dot(r.Across, r3.Sub(p, r.Center)) }

// border returns the value of at on the border at the share w of the edges, abreast of p.
func (r Ribbon) border(p r3.Vec, w float64) float64 {
	t := r.Taper
	return w + w*(r3.Dot(t.Slope, r3.Sub(p, r.Center))-w*t.Shift)/(1+w*t.Splay)
}

// inside returns a linear function that is positive within one border, that on the side 1 or −1.
func (r Ribbon) inside(side, width, spread float64) func(r3.Vec) float64 {
	return func(p r3.Vec) float64 { return side*(r.border(p, side*width)-r.at(p)) + spread*(r.Reach-0.98) }
}

// strip returns the part of a convex polygon that the ribbon covers.
func (r Ribbon) strip(polygon []r3.Vec, width, spread float64) []r3.Vec {
	return vec3.Clip(vec3.Clip(polygon, r.inside(-1, width, spread)), r.inside(1, width, spread))
}

// Spread returns how far a mitred ribbon of some width has grown past its edges
// towards the corners of a large zonogon, from 0 to 1.
func Spread(width float64) float64 { return max(0, 4*width-3) }
