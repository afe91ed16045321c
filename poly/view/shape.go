package view

import (
	"cmp"
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/belt"
)

// Shape is a mesh made ready to be looked at.
type Shape struct {
	Mesh *poly.Mesh
	// Center and Radius give a ball that holds the mesh. Radius is never 0.
	Center r3.Vec
	Radius float64

	grain  float64   // the width of a typical face
	plane  r3.Vec    // the normal of a flat mesh, or zero
	merged bool      // whether it is a stand-in of merged vertices
	belts  *belt.Set // may be nil
	faces  *faceWork

	// coarseAsked says that Coarse has been called. lazyCoarse says that the shape
	// before this one had a stand-in that nobody asked for, so Prepare makes none.
	coarseAsked atomic.Bool
	lazyCoarse  bool

	buffers func() *Buffers
	blocks  func() []ball
	coarse  func() *Shape
	ground  func() ground
	black   func() []bool
	covered func() []bool
	lists   lists
}

// faceWork is what shapes share whose meshes have the same faces.
type faceWork struct {
	edges   func() []poly.Edge
	layout  func() *layout
	merging atomic.Pointer[merging]
	// wedges are the last that were made. They change only where a face gains or loses a dent.
	wedges atomic.Pointer[[]Wedge]

	crossings    perBelts[Crossings]
	indexedEdges perBelts[[]IndexedEdge]
}

func newFaceWork(m *poly.Mesh, allWedges bool) *faceWork {
	return &faceWork{
		edges: sync.OnceValue(func() []poly.Edge { return slices.AppendSeq(make([]poly.Edge, 0, len(m.Corners)/2), m.Edges()) }),
		layout: sync.OnceValue(func() *layout {
			if allWedges {
				return newLayout(m, 0)
			}
			return newLayout(m, 4)
		}),
	}
}

// NewShape takes time linear in the mesh.
func NewShape(m *poly.Mesh) *Shape { return NewBeltedShape(m, nil) }

// Next is NewBeltedShape for the mesh that follows this shape's, which may be nil. If only
// the vertices have moved, it shares what does not depend on them, and a renderer uploads that no more.
func (s *Shape) Next(m *poly.Mesh, belts *belt.Set) *Shape {
	faces := newFaceWork(m, false)
	if s != nil && !s.merged && m.SameFaces(s.Mesh) {
		faces = s.faces
	}
	center, radius := enclose(m)
	next := newShapeIn(m, center, radius, faces)
	next.lazyCoarse = s != nil && !s.MovesWhole() && !s.coarseAsked.Load()
	if m.Zones == nil {
		next.belts = belts
	}
	if s != nil {
		next.lists.follow(&s.lists)
	}
	return next
}

// Holding returns the shape with a ball that holds some points too, so that a camera frames them and does not clip them.
func (s *Shape) Holding(points []r3.Vec) *Shape {
	if len(points) == 0 {
		return s
	}
	center, radius := enclose(&poly.Mesh{Positions: slices.Concat(s.Mesh.Positions, points)})
	held := newShapeIn(s.Mesh, center, radius, s.faces)
	held.belts = s.belts
	held.lists.follow(&s.lists)
	return held
}

func newShapeIn(m *poly.Mesh, center r3.Vec, radius float64, faces *faceWork) *Shape {
	s := &Shape{Mesh: m, Center: center, Radius: radius, faces: faces}
	const flat = 1e-9 // of the radius: a height off the plane that may be only rounding
	s.plane = planeOf(m, flat*s.Radius)
	// A sample is enough; the odd stride keeps it from following a pattern in the faces.
	var area, perimeter float64
	for f := 0; f < m.NumFaces(); f += m.NumFaces()/2000 | 1 {
		area += poly.Length(m.AreaVector(f))
		for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
			perimeter += poly.Length(r3.Sub(m.Positions[m.Corners[c]], m.Positions[m.Corners[m.Next(f, c)]]))
		}
	}
	s.grain = s.Radius
	if area > 0 {
		// A needle or a plate has thin faces but few of them, and its edges must still show.
		s.grain = max(4*area/perimeter, s.Radius/float64(m.NumFaces()))
	}
	s.buffers = sync.OnceValue(s.fillBuffers)
	s.blocks = sync.OnceValue(s.findBlocks)
	s.coarse = sync.OnceValue(s.coarsen)
	s.black = sync.OnceValue(s.colorVertices)
	s.ground = sync.OnceValue(s.findGround)
	s.covered = sync.OnceValue(s.findCovered)
	s.lists = newLists(s)
	return s
}

// Prepare does now, on all cores, the work that a first picture would otherwise wait for.
func (s *Shape) Prepare() {
	// Parts of the lists take one core, and leave the others to the buffers.
	together(s.lists.prepare, func() { s.buffers() })
	s.covered()
	if !s.MovesWhole() && !s.lazyCoarse {
		s.coarse().buffers()
	}
}

// NumEdges returns the length of Edges, where it can without listing them.
func (s *Shape) NumEdges() int {
	if s.Mesh.Sealed {
		return s.Mesh.NumEdges()
	}
	return len(s.Edges())
}

// Edges returns the mesh's edges.
func (s *Shape) Edges() []poly.Edge { return s.faces.edges() }

// Local returns a point relative to the shape's ball, where float32 holds it well at any scale.
func (s *Shape) Local(p r3.Vec) r3.Vec { return r3.Scale(1/s.Radius, r3.Sub(p, s.Center)) }

func planeOf(m *poly.Mesh, tolerance float64) r3.Vec {
	if m.NumFaces() == 0 {
		return r3.Vec{}
	}
	normal := m.Normal(0)
	if slices.ContainsFunc(m.Positions, func(p r3.Vec) bool { return math.Abs(r3.Dot(normal, r3.Sub(p, m.Positions[0]))) > tolerance }) {
		return r3.Vec{}
	}
	return normal
}

// enclose takes the middle of the box for centre, unless a ball about the origin
// is as tight. Then a solid that is balanced there keeps it, so that one with
// three-fold symmetry turns about its own centre; a dome, which is seen from above, meets it half way.
func enclose(m *poly.Mesh) (center r3.Vec, radius float64) {
	// Between these bounds no square that matters has overflowed or underflowed.
	const leastSquare, mostSquare = 1e-200, 1e200
	box, mean, square := survey(m.Positions)
	fromOrigin := math.Sqrt(square)
	if !(square > leastSquare && square < mostSquare) {
		fromOrigin = reach(m.Positions, box, r3.Vec{})
	}
	center = r3.Add(r3.Scale(0.5, box.Min), r3.Scale(0.5, box.Max))
	radius = fromOrigin
	if center != (r3.Vec{}) {
		radius = reach(m.Positions, box, center)
	}
	if fromOrigin > 0 && fromOrigin < 1.02*radius {
		if poly.Length(mean) < 0.1*radius {
			return r3.Vec{}, fromOrigin
		}
		center = r3.Scale(0.5, center)
		radius = reach(m.Positions, box, center)
	}
	return center, cmp.Or(radius, 1)
}

// survey reads the points once for their box, their mean, and the largest square of a distance from the origin.
func survey(points []r3.Vec) (box r3.Box, mean r3.Vec, square float64) {
	parts := (len(points) + parallelSize - 1) / parallelSize
	corners, shares, squares := make([]r3.Vec, 2*parts), make([]r3.Vec, parts), make([]float64, parts+1)
	inParallel(len(points), func(from, to int) {
		low, high, weight := points[from], points[from], 1/float64(len(points))
		var share r3.Vec
		var most float64
		for _, p := range points[from:to] {
			// The built-in min and max look for NaN, and take three times as long.
			low.X, high.X = widen(low.X, high.X, p.X)
			low.Y, high.Y = widen(low.Y, high.Y, p.Y)
			low.Z, high.Z = widen(low.Z, high.Z, p.Z)
			share = r3.Add(share, r3.Scale(weight, p))
			if own := r3.Norm2(p); own > most {
				most = own
			}
		}
		part := from / parallelSize
		corners[2*part], corners[2*part+1], shares[part], squares[part] = low, high, share, most
	})
	for _, share := range shares {
		mean = r3.Add(mean, share)
	}
	return (&poly.Mesh{Positions: corners}).Bounds(), mean, slices.Max(squares)
}

func widen(low, high, x float64) (float64, float64) {
	if x < low {
		return x, high
	}
	if x > high {
		return low, x
	}
	return low, high
}

// reach returns the distance to the furthest of some points in a box.
func reach(points []r3.Vec, box r3.Box, center r3.Vec) float64 {
	// In this unit no square overflows or underflows.
	unit := max(poly.Length(r3.Sub(box.Min, center)), poly.Length(r3.Sub(box.Max, center)))
	if unit == 0 {
		return 0
	}
	_, exponent := math.Frexp(unit)
	scale, squares := math.Ldexp(1, -max(exponent, -1000)), make([]float64, len(points)/parallelSize+1)
	inParallel(len(points), func(from, to int) {
		var most float64
		for _, p := range points[from:to] {
			if square := r3.Norm2(r3.Scale(scale, r3.Sub(p, center))); square > most {
				most = square
			}
		}
		squares[from/parallelSize] = most
	})
	return math.Sqrt(slices.Max(squares)) / scale
}
