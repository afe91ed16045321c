// Package frame makes a surface into one watertight solid with a hole in each
// face, as Leonardo drew the polyhedra for Pacioli. The surface stays the
// outside of the frame, so the model keeps its size.
package frame

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/crossing"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/topology"
)

// Frame is a built frame. Lengths are the mesh's.
type Frame struct {
	Mesh *poly.Mesh
	// Width is the border that is left round each hole, and Thickness the depth that was asked for.
	Width, Thickness float64
	// Thinnest and Thickest bound the depth that the struts have.
	Thinnest, Thickest float64
	// Closed counts the faces that are too small for a hole.
	Closed int
	// Grain is the width of a typical face: four times the area over the perimeter, which is a square's side.
	Grain float64
}

// The usual width and thickness, as shares of the grain.
const (
	usualWidth     = 0.13
	usualThickness = 0.16
)

// leastOn returns the least width or thickness on a model. The float32 of an STL file keeps about a digit of it.
func leastOn(m *poly.Mesh) float64 {
	const thinnestShare = 1e-6 // of the model's diagonal
	return thinnestShare * poly.Length(m.Bounds().Size())
}

// maxThinnings bounds how often a wall is halved to keep it from cutting through another.
const maxThinnings = 10

// Build returns the frame of a surface, which may be open or non-convex. A width
// or a thickness of 0 is chosen to suit the faces. The frame does not cut through itself.
func Build(ctx context.Context, m *poly.Mesh, width, thickness float64) (*Frame, error) {
	if err := topology.RequireSurface(m); err != nil {
		return nil, err
	}
	if err := job.CheckFaces(ctx, 3*float64(len(m.Corners))); err != nil {
		return nil, err
	}
	s, err := newShell(m)
	if err != nil {
		return nil, err
	}
	frame := s.passingNecks(width, thickness)
	if least := leastOn(m); min(frame.Width, frame.Thickness) < least {
		return nil, fmt.Errorf("on a model of this size the width and the thickness must be at least %.2g", least)
	}
	if err := s.offset(frame.Thickness); err != nil {
		return nil, err
	}
	parents, err := frame.untangle(ctx, s)
	if err != nil {
		return nil, err
	}
	if volume := frame.Mesh.Volume(); !(volume > 0) || math.IsInf(volume, 0) {
		return nil, errors.New("the frame encloses no volume")
	}
	if s.gussets != nil {
		job.Notice(ctx, "Where faces meet at a corner only, a small gusset joins their struts.")
	}
	frame.inherit(m, parents)
	frame.Thinnest, frame.Thickest = s.depths()
	frame.tell(ctx, m)
	return frame, nil
}

// untangle is pierce, again and again with thinner walls wherever the frame cuts through itself.
func (frame *Frame) untangle(ctx context.Context, s *shell) (parents []int32, err error) {
	for tries := 0; ; tries++ {
		parents, err = frame.pierce(ctx, s)
		if err != nil || s.isConvexAndParallel() {
			return parents, err
		}
		if err := job.Progress(ctx, "Checking the frame", -1); err != nil {
			return nil, err
		}
		crossed, err := crossing.Faces(ctx, frame.Mesh)
		if err != nil || len(crossed) == 0 {
			return parents, err
		}
		for i, f := range crossed {
			crossed[i] = parents[f]
		}
		if tries == maxThinnings {
			return nil, fmt.Errorf("the model cuts through itself at face %d, touches itself there, or is too thin there for a frame", crossed[0]+1)
		}
		s.thin(crossed)
	}
}

// passingNecks returns a frame with no mesh yet, in which a width or a thickness of 0 has become the usual one.
// A usual width is halved, and a usual thickness with it, as often as it takes for the holes to pass the necks
// of dented faces, outside and inside. If no halving does that, they stay whole.
func (s *shell) passingNecks(width, thickness float64) *Frame {
	// Necks may close this share of the area: a few closed faces are better than slight struts everywhere.
	const halvings, mostClosed = 6, 0.1
	m := s.Mesh
	grain, allowed, slack := grain(m), mostClosed*m.Area(), roundoff.Slack(m)
	halved := func(times int) *Frame {
		usual := math.Ldexp(grain, -times)
		return &Frame{Width: cmp.Or(width, twoFigures(usualWidth*usual)), Thickness: cmp.Or(thickness, twoFigures(usualThickness*usual)), Grain: grain}
	}
	var dented []int
	for f, normal := range s.normals {
		if facet.HasDent(m, f, normal, slack) {
			dented = append(dented, f)
		}
	}
	for times := 0; times <= halvings && width == 0 && dented != nil; times++ {
		frame := halved(times)
		if min(frame.Width, frame.Thickness) < leastOn(m) || s.offset(frame.Thickness) != nil {
			break
		}
		inner, closed := s.inner(), 0.0
		for _, f := range dented {
			if holeIn(m, f, frame.Width) == nil || holeIn(inner, f, frame.Width) == nil {
				closed += poly.Length(m.AreaVector(f))
			}
		}
		if closed <= allowed {
			return frame
		}
	}
	return halved(0)
}

func grain(m *poly.Mesh) float64 {
	var perimeter float64
	for f := range m.NumFaces() {
		perimeter += facet.Perimeter(m, f)
	}
	return 4 * m.Area() / perimeter
}

func twoFigures(x float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 1, 64), 64) // it reads what it wrote
	return rounded
}

// inherit leads each of the frame's faces back to the one that it is part of.
func (frame *Frame) inherit(from *poly.Mesh, parents []int32) {
	m := frame.Mesh
	m.Colors = lineage.Colors(from, parents)
	if from.Zones == nil {
		lineage.Inherit(m, from, parents)
		return
	}
	m.Precision, m.Source, m.Origins = from.Precision, from, parents
}

// pierce makes the mesh from the shell as it is, and returns the face of the
// surface that each of its faces is part of.
func (frame *Frame) pierce(ctx context.Context, s *shell) (parents []int32, err error) {
	m, inner, twins := s.Mesh, s.inner(), s.Twins
	if s.gussets != nil {
		m, inner = s.joined(m, frame.Width), s.joined(inner, frame.Width)
		twins = m.Twins()
	}
	b := &builder{from: m, mesh: &poly.Mesh{Positions: slices.Concat(m.Positions, inner.Positions), Offsets: []int32{0}, Sealed: true}}
	below := int32(len(m.Positions))
	frame.Closed = 0
	for f := range m.NumFaces() {
		if err := job.Step(ctx, "Making holes", f, m.NumFaces()); err != nil {
			return nil, err
		}
		b.parent = int32(f)
		top, bottom := holeIn(m, f, frame.Width), holeIn(inner, f, frame.Width)
		switch {
		case f >= s.Mesh.NumFaces():
			b.parent = m.Origins[f]
			b.addClosedFace(f, below)
		case top == nil || bottom == nil:
			frame.Closed++
			b.addClosedFace(f, below)
		default:
			b.addPiercedFace(f, below, b.addHole(top), b.addHole(bottom))
		}
		for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
			if from, to := m.Corners[c], m.Corners[m.Next(f, c)]; twins[c] < 0 {
				b.addStrip(c, to, from, below+from, below+to)
			}
		}
	}
	frame.Mesh = b.mesh
	return b.parents, nil
}

// A builder adds the faces of a frame.
type builder struct {
	from, mesh *poly.Mesh
	// parent is the face of from that is being made.
	parent  int32
	parents []int32
}

// addHole adds the vertices of a hole, and returns the one for each corner of its face.
func (b *builder) addHole(hole []r3.Vec) []int32 {
	vertices, first := make([]int32, len(hole)), int32(len(b.mesh.Positions))
	for i, p := range hole {
		switch {
		case i > 0 && p == hole[0]:
			vertices[i] = first
		case i > 0 && p == hole[i-1]:
			vertices[i] = vertices[i-1]
		default:
			vertices[i] = int32(len(b.mesh.Positions))
			b.mesh.Positions = append(b.mesh.Positions, p)
		}
	}
	return vertices
}

// addPiercedFace adds three strips along each side of face f: its border, the wall of its hole, and its border inside.
func (b *builder) addPiercedFace(f int, below int32, top, bottom []int32) {
	face := b.from.Face(f)
	for i := range face {
		j, side := (i+1)%len(face), b.from.Offsets[f]+int32(i)
		b.addStrip(side, face[i], face[j], top[j], top[i])
		b.addStrip(side, top[i], top[j], bottom[j], bottom[i])
		b.addStrip(side, bottom[i], bottom[j], below+face[j], below+face[i])
	}
}

func (b *builder) addClosedFace(f int, below int32) {
	first, end := b.from.Offsets[f], b.from.Offsets[f+1]
	for c := first; c < end; c++ {
		b.addCorner(b.from.Corners[c], c)
	}
	b.endFace()
	for c := end - 1; c >= first; c-- {
		b.addCorner(below+b.from.Corners[b.from.Next(f, c)], c)
	}
	b.endFace()
}

// addStrip adds a quad whose first and third edges run along a side. Where the
// hole has lost that side, it is a triangle or nothing.
func (b *builder) addStrip(side int32, vertices ...int32) {
	if vertices[0] == vertices[1] && vertices[2] == vertices[3] {
		return
	}
	for i, v := range vertices {
		if v != vertices[(i+1)%4] {
			b.addCorner(v, [2]int32{side, -1}[i%2])
		}
	}
	b.endFace()
}

// addCorner gives the edge that leaves the vertex the zone of a side, or none for -1.
func (b *builder) addCorner(v, side int32) {
	b.mesh.Corners = append(b.mesh.Corners, v)
	switch {
	case b.from.Zones == nil:
	case side < 0:
		b.mesh.Zones = append(b.mesh.Zones, poly.NoZone)
	default:
		b.mesh.Zones = append(b.mesh.Zones, b.from.Zones[side])
	}
}

func (b *builder) endFace() {
	b.mesh.Offsets, b.parents = append(b.mesh.Offsets, int32(len(b.mesh.Corners))), append(b.parents, b.parent)
}
