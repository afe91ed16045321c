package view

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/job"
)

// Buffers is a shape as a graphics card takes it: points, and indices into
// them. The shaders derive normals, folds and edges. Nothing in it may be changed.
type Buffers struct {
	// Points holds the vertices in Local coordinates, and then the centre and the normal of each face of Wedges.
	Points [][3]float32
	// Quads holds four vertices for each face of up to four; a triangle repeats its last. Where
	// all faces are quads it is the mesh's own Corners, and QuadFaces is nil.
	Quads, QuadFaces []int32
	// Wedges holds the triangles of the other faces, and WedgeFaces their faces, in rising order.
	Wedges     []Wedge
	WedgeFaces []int32
}

// Wedge is a triangle of a large face. The lines from Before to A, A to B and B to After
// are the sides of the face that reach into it. A wedge whose corners are one point is unused.
type Wedge struct {
	Apex, A, B, Before, After int32
	// NormalAndSides is 8 times the normal's place in Points, plus 1, 2 and 4 for those lines that are drawn.
	NormalAndSides int32
}

// Buffers returns the shape's faces, ready to upload.
func (s *Shape) Buffers() *Buffers { return s.buffers() }

// inParallel runs short work on all cores. A panic in it goes on in the caller.
func inParallel(n int, work func(from, to int)) {
	if err := job.Parallel(context.Background(), n, parallelSize, work); err != nil {
		panic(err)
	}
}

// together is inParallel for different tasks.
func together(tasks ...func()) {
	if err := job.Parallel(context.Background(), len(tasks), 1, func(i, _ int) { tasks[i]() }); err != nil {
		panic(err)
	}
}

// parallelSize vertices or faces take far longer than it does to wake another core.
const parallelSize = 1 << 14

// A layout is the part of Buffers that does not depend on where the vertices are.
type layout struct {
	quads, quadFaces, wedgeFaces []int32
	// large lists the faces of wedges, and firstWedge where those of each start.
	large, firstWedge []int32
}

// newLayout gives each face of more than so many sides a wedge for each; a triangle needs only one.
func newLayout(m *poly.Mesh, most int32) *layout {
	if most >= 4 && allQuads(m) {
		return &layout{quads: m.Corners}
	}
	quads := 0
	for f := range m.NumFaces() {
		if m.Offsets[f+1]-m.Offsets[f] <= most {
			quads++
		}
	}
	l := &layout{quads: bulk.Make[int32](0, 4*quads), quadFaces: bulk.Make[int32](0, quads)}
	for f := range int32(m.NumFaces()) {
		face := m.Face(int(f))
		if len(face) <= int(most) {
			l.quads = append(l.quads, face[0], face[1], face[2], face[len(face)-1])
			l.quadFaces = append(l.quadFaces, f)
			continue
		}
		l.large = append(l.large, f)
		l.firstWedge = append(l.firstWedge, int32(len(l.wedgeFaces)))
		l.wedgeFaces = append(l.wedgeFaces, f)
		for k := 1; k < len(face) && len(face) > 3; k++ {
			l.wedgeFaces = append(l.wedgeFaces, f)
		}
	}
	return l
}

func allQuads(m *poly.Mesh) bool {
	for f, offset := range m.Offsets {
		if int(offset) != 4*f {
			return false
		}
	}
	return m.NumFaces() > 0
}

func single(v r3.Vec) [3]float32 { return [3]float32{float32(v.X), float32(v.Y), float32(v.Z)} }

func (s *Shape) fillBuffers() *Buffers {
	m, l := s.Mesh, s.faces.layout()
	points := len(m.Positions) + 2*len(l.large)
	b := &Buffers{
		Points: bulk.Make[[3]float32](points, points), Quads: l.quads, QuadFaces: l.quadFaces,
		Wedges: bulk.Make[Wedge](len(l.wedgeFaces), len(l.wedgeFaces)), WedgeFaces: l.wedgeFaces,
	}
	inParallel(len(m.Positions), func(from, to int) {
		center, scale, points := s.Center, 1/s.Radius, b.Points[from:to]
		for i, p := range m.Positions[from:to] {
			points[i] = single(r3.Scale(scale, r3.Sub(p, center)))
		}
	})
	inParallel(len(l.large), func(from, to int) {
		for i := from; i < to; i++ {
			s.fillWedges(b, int(l.large[i]), b.Wedges[l.firstWedge[i]:], int32(len(m.Positions)+2*i))
		}
	})
	if last := s.faces.wedges.Load(); last != nil && slices.Equal(*last, b.Wedges) {
		b.Wedges = *last
	}
	wedges := b.Wedges
	s.faces.wedges.Store(&wedges)
	return b
}

// fillWedges writes a face's wedges, and its centre and normal at that place in Points.
func (s *Shape) fillWedges(b *Buffers, f int, wedges []Wedge, center int32) {
	m, face, normal := s.Mesh, s.Mesh.Face(f), 8*(center+1)
	if s.merged {
		// The triangles of merged vertices are rough, but those that they stand for are not.
		b.Points[center+1] = single(m.Source.Normal(int(m.Origins[f])))
		wedges[0] = Wedge{Apex: face[0], A: face[1], B: face[2], NormalAndSides: normal}
		return
	}
	outward, n := m.Normal(f), len(face)
	b.Points[center], b.Points[center+1] = single(s.Local(m.Center(f))), single(outward)
	if s.isConvex(face, outward) {
		before, a, next := face[n-1], face[0], face[1]
		for k := range n {
			after := face[(k+2)%n]
			wedges[k] = Wedge{center, a, next, before, after, normal + 7}
			before, a, next = a, next, after
		}
		return
	}
	// The lines of the sides at an inward corner would run across the face, so an ear has only its own.
	for i, t := range m.AppendTriangles(nil, f) {
		wedges[i] = Wedge{face[t[0]], face[t[1]], face[t[2]], face[t[0]], face[t[0]], normal}
		for side := range 3 {
			if t[(side+1)%3] == (t[side]+1)%n {
				wedges[i].NormalAndSides += 1 << side
			}
		}
	}
}

func (s *Shape) isConvex(face []int32, normal r3.Vec) bool {
	const straight = 1e-9 // of the squared radius: a turn to the right that is too slight to see
	at := func(v int32) r3.Vec { return s.Local(s.Mesh.Positions[v]) }
	last := at(face[len(face)-1])
	before := r3.Sub(last, at(face[len(face)-2]))
	return !slices.ContainsFunc(face, func(v int32) bool {
		p := at(v)
		after := r3.Sub(p, last)
		turn := r3.Dot(normal, r3.Cross(before, after))
		last, before = p, after
		return turn < -straight
	})
}
