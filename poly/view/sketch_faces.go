package view

import (
	"cmp"
	"image/color"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/depth"
	"zonoscope/poly/internal/flat"
)

// hairline is a stroke, in pixels, that keeps the background from showing between polygons that only touch.
const hairline = 0.5

// facesByDepth returns the faces that may be in sight: those that turn away first, and then by their centres.
func (s *sketch) facesByDepth() (faces []depth.Body) {
	m := s.Shape.Mesh
	var covered []bool
	if !s.Translucent {
		covered = s.Shape.Covered()
	}
	for f := range m.NumFaces() {
		center := m.Center(f)
		front := s.lens.Faces(center, m.Normal(f))
		if (front || !m.Sealed || s.Translucent) && (covered == nil || !covered[f]) {
			faces = append(faces, depth.Body{Index: f, Depth: s.lens.View(center).Z, Front: front})
		}
	}
	slices.SortFunc(faces, func(a, b depth.Body) int {
		switch {
		case a.Front == b.Front:
			return cmp.Compare(a.Depth, b.Depth)
		case a.Front:
			return 1
		}
		return -1
	})
	return faces
}

func (s *sketch) faceOutline(f int, o *depth.Outline) {
	m := s.Shape.Mesh
	for _, v := range m.Face(f) {
		o.Points = append(o.Points, s.lens.Project(m.Positions[v]))
	}
	o.Triangles = m.AppendTriangles(o.Triangles, f)
}

func (p *pen) solid() {
	if !p.Translucent {
		p.eachBody(p.face)
		return
	}
	p.around(func(b depth.Body) bool { return b.Front }, p.face, func() {
		p.drawInside()
		p.layers(true)
	})
}

// A facePen draws one face into the pen's parts.
type facePen struct {
	*pen
	outline []r3.Vec
	// normal is in view space, and factor darkens the back of a face.
	normal r3.Vec
	factor float64
}

func (f facePen) shaded(c color.NRGBA) color.NRGBA { return shade(f.Lamp, c, f.normal, f.factor) }

func (f facePen) polygon(outline []r3.Vec, fill, stroke color.NRGBA, width float64) {
	if len(outline) >= 3 {
		f.parts = append(f.parts, flat.Shape{Points: f.pixels(outline), Fill: fill, Stroke: stroke, Width: width})
	}
}

func (p *pen) face(b depth.Body) {
	f := facePen{p, p.Shape.outline(b.Index), p.lens.ToView(p.Shape.Mesh.Normal(b.Index)), 1}
	if !b.Front {
		f.normal, f.factor = r3.Scale(-1, f.normal), InsideShade
	}
	p.parts = p.parts[:0]
	ground, ribbons := f.shaded(p.FaceColor(b.Index)), p.litRibbons(b.Index)
	switch {
	case p.Translucent:
		// The edges of a translucent face cover all the same.
		f.surface(ground, ribbons)
		p.drawBody(b, cmp.Or(p.Glass, Opacity), p.parts)
		p.parts = p.parts[:0]
		f.edges()
		for i := 0; p.Glass > 0 && !b.Front && i < len(p.parts); i++ {
			p.parts[i].Width *= FarGlassEdge
		}
	case len(ribbons) == 0 && p.widths.Edge > 0:
		f.polygon(f.outline, ground, p.Ink, p.widths.Edge)
	default:
		f.surface(ground, ribbons)
		f.edges()
	}
	if p.gaps != nil {
		p.shadeGaps(b, p.parts, p.lens.planeDepth(p.lens.View(p.Shape.Mesh.Center(b.Index)), f.normal))
	}
	p.drawBody(b, 1, p.parts)
}

// planeDepth returns the z in view space, at each pixel, of the plane through a point of view space.
func (l Lens) planeDepth(point, normal r3.Vec) func(r2.Vec) float64 {
	middle, unit, height := l.middle(), l.unit(), r3.Dot(point, normal)
	return func(at r2.Vec) float64 {
		sideways := (normal.X*(at.X-middle.X) + normal.Y*(middle.Y-at.Y)) / unit
		slope := normal.Z
		if !l.Orthographic {
			slope -= sideways / l.Eye
		}
		if slope == 0 {
			return point.Z
		}
		return min(max((height-sideways)/slope, l.Far), l.Near)
	}
}

func (f facePen) surface(ground color.NRGBA, ribbons []Ribbon) {
	var seam float64
	if f.widths.Edge == 0 && !f.Translucent {
		seam = hairline
	}
	f.polygon(f.outline, ground, ground, seam)
	if f.Weave {
		for r, part := range f.woven(f.outline, ribbons) {
			c := f.shaded(f.Zones[r.Zone])
			f.polygon(r.strip(part, f.widths.Ribbon, 0), c, c, seam)
		}
		return
	}
	for zone, piece := range ribbonPieces(f.outline, ribbons, f.widths.Ribbon) {
		f.polygon(piece, f.shaded(f.Zones[zone]), color.NRGBA{}, 0)
	}
}

func (f facePen) edges() {
	if f.widths.Edge > 0 {
		f.polygon(f.outline, color.NRGBA{}, f.Ink, f.widths.Edge)
	}
}
