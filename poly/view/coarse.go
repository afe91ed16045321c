package view

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// CoarseAbove is the number of faces above which a shape has a coarse stand-in.
const CoarseAbove = 24_000

// wholeCorners is the most corners that a software renderer draws within a frame, as an opaque solid.
const wholeCorners = 200_000

// MovesWhole reports whether the shape, as an opaque solid, is quick to draw without its stand-in.
func (s *Shape) MovesWhole() bool {
	return s.Mesh.NumFaces() <= CoarseAbove || len(s.Mesh.Corners) <= wholeCorners
}

// Coarse returns a stand-in of no more faces than that, to draw while the
// shape moves, or nil if the shape is small. Its mesh has the shape's for
// Source. It looks whole but is no manifold.
func (s *Shape) Coarse() *Shape {
	s.coarseAsked.Store(true)
	return s.coarse()
}

// CoarseIsTrue reports whether the stand-in's faces are the shape's own, with their edges and ribbons.
func (s *Shape) CoarseIsTrue() bool { return s.Mesh.Pieces != nil && s.plane == (r3.Vec{}) }

func (s *Shape) coarsen() *Shape {
	var coarse *poly.Mesh
	switch {
	case s.Mesh.NumFaces() <= CoarseAbove:
		return nil
	case s.CoarseIsTrue():
		coarse = someFaces(s.Mesh, s.outerFaces())
	case s.Mesh.Pieces != nil:
		coarse = s.mosaic()
	default:
		coarse = s.mergeVertices()
	}
	merged := s.Mesh.Pieces == nil
	shape := newShapeIn(coarse, s.Center, s.Radius, newFaceWork(coarse, merged))
	shape.merged, shape.coarse = merged, func() *Shape { return nil }
	return shape
}

// mergeCells is the number of cells along a side of the grid in which vertices are merged. Its cube fits a uint16.
const mergeCells = 34

// A merging stands one vertex for all in its cell, and keeps the triangles that still have three corners.
type merging struct {
	cells   []uint16 // by vertex
	places  []int32  // by cell: its place in leaders, from 1
	leaders []int32
	// triangles lacks Positions and Source.
	triangles poly.Mesh
}

// mergeVertices keeps the last merging of the same faces for as long as it fits.
func (s *Shape) mergeVertices() *poly.Mesh {
	g := s.faces.merging.Load()
	if g == nil || !g.fits(s) {
		g = newMerging(s)
		s.faces.merging.Store(g)
	}
	coarse := g.triangles
	coarse.Source, coarse.Positions = s.Mesh, make([]r3.Vec, len(g.leaders))
	for i, v := range g.leaders {
		coarse.Positions[i] = s.Mesh.Positions[v]
	}
	return &coarse
}

// fits reports whether a sample of the vertices is still near its leaders: a cell's diagonal is 1.73 of its sides.
func (g *merging) fits(s *Shape) bool {
	const reach = 2.2 * 2 / mergeCells
	for v := 0; v < len(g.cells); v += len(g.cells)/4000 | 1 {
		leader := g.leaders[g.places[g.cells[v]]-1]
		if poly.Length(r3.Sub(s.Mesh.Positions[v], s.Mesh.Positions[leader])) > reach*s.Radius {
			return false
		}
	}
	return true
}

func newMerging(s *Shape) *merging {
	m := s.Mesh
	g := &merging{cells: make([]uint16, len(m.Positions)), places: make([]int32, mergeCells*mergeCells*mergeCells)}
	inParallel(len(m.Positions), func(from, to int) {
		center, scale, cells := s.Center, mergeCells/2/s.Radius, g.cells[from:to]
		cell := func(x float64) int { return min(max(int(x*scale+mergeCells/2), 0), mergeCells-1) }
		for i, p := range m.Positions[from:to] {
			cells[i] = uint16((cell(p.X-center.X)*mergeCells+cell(p.Y-center.Y))*mergeCells + cell(p.Z-center.Z))
		}
	})
	for v, cell := range g.cells {
		if g.places[cell] == 0 {
			g.leaders = append(g.leaders, int32(v))
			g.places[cell] = int32(len(g.leaders))
		}
	}
	// Each kept triangle is its three cells and its face.
	kept := make([][][4]int32, m.NumFaces()/parallelSize+1)
	inParallel(m.NumFaces(), func(from, to int) {
		var some [][4]int32
		for f := from; f < to; f++ {
			face := m.Face(f)
			a, b := g.cells[face[0]], g.cells[face[1]]
			for _, v := range face[2:] {
				c := g.cells[v]
				if a != b && b != c && c != a {
					some = append(some, [4]int32{int32(a), int32(b), int32(c), int32(f)})
				}
				b = c
			}
		}
		kept[from/parallelSize] = some
	})
	coarse := &g.triangles
	coarse.Offsets = []int32{0}
	for _, t := range slices.Concat(kept...) {
		coarse.Corners = append(coarse.Corners, g.places[t[0]]-1, g.places[t[1]]-1, g.places[t[2]]-1)
		coarse.Offsets = append(coarse.Offsets, int32(len(coarse.Corners)))
		coarse.Origins = append(coarse.Origins, t[3])
	}
	return g
}
