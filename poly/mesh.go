// Package poly holds the two values of Zonoscope's geometry, the Mesh and the
// Star, and the validator that states what a good mesh is. Its subpackages
// build, measure, read and write them, in float64 and without cgo.
package poly

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// NoZone marks an edge that belongs to no zone.
const NoZone = math.MaxUint16

// Mesh is a polygon mesh in flat slices. It is never changed once built, so
// meshes may share slices and goroutines may share meshes.
//
// A corner is an index into Corners. It also names the edge that runs from that
// corner to the next one of its face.
type Mesh struct {
	Positions []r3.Vec
	// Offsets has one entry more than there are faces: face f owns
	// Corners[Offsets[f]:Offsets[f+1]].
	Offsets []int32
	// Corners holds vertex indices, counter-clockwise seen from outside.
	Corners []int32
	// Wires are edges in no face, such as the one edge of a one-zone zonotope.
	Wires []Wire
	// Zones gives each corner's edge its zone, from 0, or NoZone. It is nil on
	// a mesh without zones.
	Zones []uint16
	// FaceZones gives each face of a zonotope's slice the zones of the cell that it cuts, in order.
	// Zones then holds only NoZone. It is nil on any other mesh; see ZonesOfFace.
	FaceZones [][]uint16
	// Colors gives each face the colour it had in a file; alpha 0 means none.
	// It is nil on a mesh without colours.
	Colors []color.NRGBA
	// Pieces divides a model of several pieces, which share no vertex: piece p
	// owns the faces from Pieces[p] up to Pieces[p+1]. In a mesh without faces
	// it is wire p. Pieces is nil on a model that is not divided.
	Pieces []int32
	// Copies says how many of each piece make the whole, in a mesh that has one of each kind. It is nil on any other.
	Copies []int

	// Source is the mesh that this one was subdivided or cut from, or nil.
	// Origins then gives each face's face in Source, or -1 for a new face.
	Source  *Mesh
	Origins []int32

	// Precision bounds the error of a coordinate, as a share of the mesh's
	// radius, where the mesh comes from rounded data. It is 0 for an exact mesh.
	Precision float64
	// Sealed is the builder's guarantee that every edge has two faces which run
	// along it in opposite ways. It spares a search; false promises nothing.
	Sealed bool
}

// Wire is an edge that belongs to no face.
type Wire struct {
	A, B int32
	Zone uint16
}

// NewMesh returns the mesh with the given vertices and faces. It does not validate them.
func NewMesh(positions []r3.Vec, faces [][]int32) *Mesh {
	m := &Mesh{Positions: positions, Offsets: make([]int32, 1, len(faces)+1)}
	for _, face := range faces {
		m.Corners = append(m.Corners, face...)
		m.Offsets = append(m.Offsets, int32(len(m.Corners)))
	}
	return m
}

// NumFaces returns the number of faces.
func (m *Mesh) NumFaces() int { return max(len(m.Offsets)-1, 0) }

// NumPieces returns the number of pieces, which is 1 unless Pieces is set.
func (m *Mesh) NumPieces() int { return max(len(m.Pieces)-1, 1) }

// SameFaces reports whether two meshes differ in nothing but their colours, their sources and where their vertices are.
func (m *Mesh) SameFaces(other *Mesh) bool {
	return m == other || len(m.Positions) == len(other.Positions) && m.Sealed == other.Sealed &&
		equalInRuns(m.Corners, other.Corners) && equalInRuns(m.Offsets, other.Offsets) && equalInRuns(m.Zones, other.Zones) &&
		slices.Equal(m.Wires, other.Wires) && slices.Equal(m.Pieces, other.Pieces) && equalInRuns(m.Origins, other.Origins)
}

// equalInRuns is slices.Equal, several times quicker: arrays are compared as blocks of memory.
func equalInRuns[T int32 | uint16](a, b []T) bool {
	const run = 1024
	for len(a) == len(b) && len(a) >= run {
		if *(*[run]T)(a) != *(*[run]T)(b) {
			return false
		}
		a, b = a[run:], b[run:]
	}
	return slices.Equal(a, b)
}

// Face returns the vertices of face f, in order. The slice is the mesh's own.
func (m *Mesh) Face(f int) []int32 { return m.Corners[m.Offsets[f]:m.Offsets[f+1]] }

// ZonesOfFace returns the FaceZones of face f, or of the face that it was cut from. The slice is the mesh's own.
func (m *Mesh) ZonesOfFace(f int) []uint16 {
	for m.FaceZones == nil {
		if m.Zones == nil || m.Source == nil || m.Origins[f] < 0 {
			return nil
		}
		m, f = m.Source, int(m.Origins[f])
	}
	return m.FaceZones[f]
}

// AreaVector returns the normal of face f scaled by its area. For a bent face
// it is the direction in which the face's shadow is largest.
func (m *Mesh) AreaVector(f int) r3.Vec {
	face := m.Face(f)
	origin := m.Positions[face[0]]
	prev := r3.Sub(m.Positions[face[1]], origin)
	var sum r3.Vec
	for _, v := range face[2:] {
		next := r3.Sub(m.Positions[v], origin)
		sum = r3.Add(sum, r3.Cross(prev, next))
		prev = next
	}
	return r3.Scale(0.5, sum)
}

// Normal returns the outward unit normal of face f, or zero if it has no area.
func (m *Mesh) Normal(f int) r3.Vec { return Unit(m.AreaVector(f)) }

// Center returns the mean of the vertices of face f.
func (m *Mesh) Center(f int) r3.Vec {
	face := m.Face(f)
	var sum r3.Vec
	for _, v := range face {
		sum = r3.Add(sum, m.Positions[v])
	}
	return r3.Scale(1/float64(len(face)), sum)
}

// Area returns the sum of the faces' areas.
func (m *Mesh) Area() float64 {
	var sum float64
	for f := range m.NumFaces() {
		sum += Length(m.AreaVector(f))
	}
	return sum
}

// Volume returns the volume that a closed mesh encloses, negative if it is
// wound inward. A bent face counts as the fan of triangles about its centre.
func (m *Mesh) Volume() float64 {
	var sum float64
	for f := range m.NumFaces() {
		// Measuring from a vertex keeps a mesh far from the origin accurate.
		sum += r3.Dot(m.AreaVector(f), r3.Sub(m.Center(f), m.Positions[0]))
	}
	return sum / 3
}

// Bounds returns the smallest box that holds every vertex.
func (m *Mesh) Bounds() r3.Box {
	if len(m.Positions) == 0 {
		return r3.Box{}
	}
	lo, hi := m.Positions[0], m.Positions[0]
	for _, p := range m.Positions {
		lo = r3.Vec{X: min(lo.X, p.X), Y: min(lo.Y, p.Y), Z: min(lo.Z, p.Z)}
		hi = r3.Vec{X: max(hi.X, p.X), Y: max(hi.Y, p.Y), Z: max(hi.Z, p.Z)}
	}
	return r3.Box{Min: lo, Max: hi}
}

// Length returns the length of v. It is several times faster than r3.Norm, and
// like it neither overflows nor underflows.
func Length(v r3.Vec) float64 {
	const leastSquare, mostSquare = 1e-280, 1e280 // well clear of float64's underflow and overflow
	if square := r3.Norm2(v); square > leastSquare && square < mostSquare {
		return math.Sqrt(square)
	}
	return r3.Norm(v)
}

// Unit returns v scaled to length 1. Unlike r3.Unit it returns zero for zero.
func Unit(v r3.Vec) r3.Vec {
	length := Length(v)
	if length == 0 {
		return r3.Vec{}
	}
	return r3.Vec{X: v.X / length, Y: v.Y / length, Z: v.Z / length}
}
