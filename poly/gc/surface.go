package gc

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/internal/winding"
)

// surface is a mesh of triangles and quads that is ready to be subdivided. Its
// Source and Origins lead back to the base mesh as placed.
type surface struct {
	*poly.Mesh
	twins, faces []int32 // by corner
	flat         bool    // it keeps its shape, and is not on the unit sphere
	oneSided     bool
}

// census counts the faces that a mesh has once its larger ones are split.
type census struct{ triangles, quads, larger int }

func censusOf(m *poly.Mesh) census {
	var c census
	for f := range m.NumFaces() {
		switch sides := int(m.Offsets[f+1] - m.Offsets[f]); sides {
		case 3:
			c.triangles++
		case 4:
			c.quads++
		default:
			c.triangles += sides
			c.larger++
		}
	}
	return c
}

func (c census) mixed() bool { return c.triangles > 0 && c.quads > 0 }

// LatticeOf returns the lattice on which Build reads a and b for this base:
// Square if all its faces are quads.
func LatticeOf(base *poly.Mesh) Lattice {
	if censusOf(base).triangles == 0 {
		return Square
	}
	return Triangular
}

// SuitsSphere reports whether all of the base can be seen from the origin, and so has
// a place on the sphere. A torus does not, nor a flat patch that is seen edge on.
func SuitsSphere(base *poly.Mesh) bool {
	s, err := prepare(context.Background(), base, false)
	if err != nil || s.oneSided {
		return false
	}
	// A lone face about the origin could cover a hemisphere, but it is a flat patch.
	if base.NumFaces() == 1 && (&surface{Mesh: s.Source, faces: s.Source.CornerFaces()}).isHemisphere(0) {
		return false
	}
	for f := range s.NumFaces() {
		if r3.Dot(s.Normal(f), s.Center(f)) <= s.slack() && !s.isHemisphere(f) {
			return false
		}
	}
	return true
}

// prepare checks, places, rewinds and splits the base mesh, with a notice for
// each change that its owner may not expect.
func prepare(ctx context.Context, base *poly.Mesh, flat bool) (*surface, error) {
	source := &poly.Mesh{
		Positions: base.Positions, Offsets: base.Offsets, Corners: base.Corners,
		Colors: base.Colors, Precision: base.Precision, Sealed: base.Sealed,
	}
	if len(base.Wires) > 0 && base.NumFaces() > 0 {
		source.Positions, source.Corners = slices.Clone(base.Positions), slices.Clone(base.Corners)
		topology.Mend(source, make([]bool, len(base.Positions))) // drops the wires' own vertices
		job.Notice(ctx, "Left out "+counted(len(base.Wires), "edge")+" without a face.")
	}
	if err := cmp.Or(topology.RequireSurface(source), ctx.Err()); err != nil {
		return nil, err
	}
	s := &surface{twins: source.Twins(), faces: source.CornerFaces(), flat: flat}
	source, report := winding.Orient(source, s.twins)
	s.Mesh, s.oneSided = source, report.OneSided
	if !flat {
		if err := s.normalize(); err != nil {
			return nil, err
		}
		if !s.Sealed && !s.oneSided && s.facesOrigin() {
			winding.Reverse(s.Mesh)
			report.Turned = s.NumFaces() - report.Turned
		}
	}
	if report.Turned > 0 {
		s.twins = s.Twins()
		job.Notice(ctx, "Rewound "+counted(report.Turned, "face")+" that faced the wrong way.")
	}
	s.Mesh = s.split()
	if larger := censusOf(source).larger; larger > 0 {
		s.twins, s.faces = s.Twins(), s.CornerFaces()
		job.Notice(ctx, "Split "+counted(larger, "face")+" of five or more sides into triangles about the centre.")
	}
	if !flat && s.hidesItself() {
		job.Notice(ctx, "Seen from the origin, parts of the base hide each other, so faces overlap on the sphere; sphere=false keeps the shape.")
	}
	return s, ctx.Err()
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return poly.Grouped(n) + " " + noun
}

// facesOrigin reports whether an open surface on the sphere is mostly wound towards the centre.
func (s *surface) facesOrigin() bool {
	var outward float64
	for f := range s.NumFaces() {
		outward += r3.Dot(s.AreaVector(f), s.Center(f))
	}
	return outward < -s.slack()*s.Area()
}

// normalize moves the vertices onto the unit sphere.
func (s *surface) normalize() error {
	const advice = "so it has no place on the sphere; sphere=false keeps the shape"
	const (
		atOrigin = 1e-14 // of the radius: so near, a vertex's direction is mostly rounding
		opposite = 1e-16 // the squared sum of two unit vectors within 1e-8 radians of opposite
	)
	radius := vec3.Reach(r3.Vec{}, s.Positions)
	units := make([]r3.Vec, len(s.Positions))
	for v, p := range s.Positions {
		if poly.Length(p) <= atOrigin*radius {
			return fmt.Errorf("a vertex of the base is at the origin, %s", advice)
		}
		units[v] = poly.Unit(p)
	}
	for c, v := range s.Corners {
		if r3.Norm2(r3.Add(units[v], units[s.end(int32(c))])) < opposite {
			return fmt.Errorf("an edge of the base passes through the origin, %s", advice)
		}
	}
	s.Positions = units
	return nil
}

// end returns the vertex at which corner c's edge ends.
func (s *surface) end(c int32) int32 { return s.Corners[s.Next(int(s.faces[c]), c)] }

// split returns the mesh with a fan of triangles for each face of five or more sides.
func (s *surface) split() *poly.Mesh {
	count := censusOf(s.Mesh)
	faces := count.triangles + count.quads
	if count.larger == 0 {
		m := *s.Mesh
		m.Source, m.Origins = s.Mesh, indices.Sequence(faces)
		return &m
	}
	m := &poly.Mesh{
		Positions: slices.Clip(s.Positions),
		Offsets:   make([]int32, 1, faces+1),
		Corners:   make([]int32, 0, 3*count.triangles+4*count.quads),
		Source:    s.Mesh, Origins: make([]int32, 0, faces),
		Precision: s.Precision, Sealed: s.Sealed,
	}
	add := func(origin int, face ...int32) {
		m.Corners = append(m.Corners, face...)
		m.Offsets, m.Origins = append(m.Offsets, int32(len(m.Corners))), append(m.Origins, int32(origin))
	}
	for f := range s.NumFaces() {
		face := s.Face(f)
		if len(face) <= 4 {
			add(f, face...)
			continue
		}
		for i, v := range face {
			add(f, v, face[(i+1)%len(face)], int32(len(m.Positions)))
		}
		m.Positions = append(m.Positions, s.middle(f))
	}
	return m
}

// middle returns the point about which face f is split.
func (s *surface) middle(f int) r3.Vec {
	center := s.Center(f)
	if s.flat {
		return center
	}
	// A face that covers half the sphere or more, as the base of a dome does, is centred on its pole.
	if normal := s.Normal(f); r3.Dot(normal, center) <= s.slack() && s.circles(f, normal) {
		return normal
	}
	return onSphere(center, s.Positions[s.Face(f)[0]])
}

// slack is the distance on the unit sphere that may be mere rounding.
func (s *surface) slack() float64 {
	const (
		ofExactData = 1e-9 // room for the steps that made the base
		coarsest    = 1e-3 // coarser data get no more slack, which would hide real faults
	)
	return ofExactData + 8*min(s.Precision, coarsest)
}

// circles reports whether every side of face f runs counter-clockwise about the axis.
func (s *surface) circles(f int, axis r3.Vec) bool {
	for c := s.Offsets[f]; c < s.Offsets[f+1]; c++ {
		if r3.Dot(axis, r3.Cross(s.Positions[s.Corners[c]], s.Positions[s.end(c)])) <= 0 {
			return false
		}
	}
	return true
}

// isHemisphere reports whether the origin lies in face f, as in a dihedron's.
func (s *surface) isHemisphere(f int) bool {
	center := s.Center(f)
	if r3.Norm2(center) > 0.9 {
		return false
	}
	normal := s.Normal(f)
	height := r3.Dot(normal, center)
	return max(height, -height) <= s.slack() && s.circles(f, normal)
}

// isEquilateral allows for the precision of the data, up to a hundredth of a side.
func (s *surface) isEquilateral(f int) bool {
	shortest, longest := 2.0, 0.0
	for c := s.Offsets[f]; c < s.Offsets[f+1]; c++ {
		side := poly.Length(r3.Sub(s.Positions[s.Corners[c]], s.Positions[s.end(c)]))
		shortest, longest = min(shortest, side), max(longest, side)
	}
	return longest-shortest <= min(s.slack(), longest/100)
}

// folds reports whether some face turns its back to the outside of the sphere.
func (s *surface) folds() bool {
	for f := range s.NumFaces() {
		if r3.Dot(s.Normal(f), s.Center(f)) < -s.slack() {
			return true
		}
	}
	return false
}
