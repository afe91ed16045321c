package view

import (
	"cmp"
	"image/color"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/depth"
	"zonoscope/poly/internal/flat"
	"zonoscope/poly/internal/vec3"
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
	p.underlay()
	if !p.Translucent {
		p.eachBody(p.face)
		return
	}
	p.around(func(b depth.Body) bool { return b.Front }, p.face, func() {
		p.drawInside()
		p.layers(true)
	})
}

// underlay draws beneath all faces the edges that woven ribbons hide, so that the silhouette's line is unbroken.
func (p *pen) underlay() {
	if !p.Weave || p.Translucent || p.widths.Edge == 0 {
		return
	}
	for _, b := range p.bodies {
		if p.HasLitRibbon(b.Index) {
			p.draw(flat.Shape{Points: p.pixels(p.Shape.outline(b.Index)), Stroke: p.Ink, Width: p.widths.Edge})
		}
	}
}

// A facePen draws one face into the pen's parts.
type facePen struct {
	*pen
	outline []r3.Vec
	// normal is in view space, and factor darkens the back of a face.
	normal r3.Vec
	factor float64
}

func (f facePen) shaded(c color.NRGBA) color.NRGBA { return shade(c, f.normal, f.factor) }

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
		f.edges(ribbons)
		for i := 0; p.Glass > 0 && !b.Front && i < len(p.parts); i++ {
			p.parts[i].Width *= FarGlassEdge
		}
	case len(ribbons) == 0 && p.widths.Edge > 0:
		f.polygon(f.outline, ground, p.Ink, p.widths.Edge)
	default:
		f.surface(ground, ribbons)
		f.edges(ribbons)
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
			f.wovenRibbon(r, part)
		}
		return
	}
	for zone, piece := range ribbonPieces(f.outline, ribbons, f.widths.Ribbon) {
		f.polygon(piece, f.shaded(f.Zones[zone]), color.NRGBA{}, 0)
	}
}

// wovenRibbon draws a ribbon and its borders, within a convex part of the face.
func (f facePen) wovenRibbon(r Ribbon, part []r3.Vec) {
	c, width := f.Zones[r.Zone], f.widths.Ribbon
	f.polygon(r.strip(part, width, 0), f.shaded(c), f.shaded(c), min(2*hairline, f.widths.Border))
	var borders []r3.Vec
	for _, side := range []float64{-1, 1} {
		// A border that runs along an edge is drawn just within it.
		borders = append(borders, crossings(part, r.inside(side, min(width, 1-1e-6), 0))...)
	}
	f.segments(borders, shade(c, f.normal, BorderShade*f.factor), f.widths.Border)
}

func (f facePen) segments(ends []r3.Vec, c color.NRGBA, width float64) {
	if len(ends) > 0 {
		f.parts = append(f.parts, flat.Shape{Kind: flat.Segments, Points: f.pixels(ends), Stroke: c, Width: width})
	}
}

// crossings returns the points of a polygon's outline where a linear function changes sign.
func crossings(polygon []r3.Vec, height func(r3.Vec) float64) (points []r3.Vec) {
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		if ha, hb := height(a), height(b); (ha >= 0) != (hb >= 0) {
			points = append(points, vec3.Between(a, b, ha/(ha-hb)))
		}
	}
	return points
}

// edges draws the parts of the face's edges that no woven ribbon covers.
func (f facePen) edges(ribbons []Ribbon) {
	if f.widths.Edge == 0 {
		return
	}
	if !f.Weave || len(ribbons) == 0 {
		f.polygon(f.outline, color.NRGBA{}, f.Ink, f.widths.Edge)
		return
	}
	var ends []r3.Vec
	for i, a := range f.outline {
		b := f.outline[(i+1)%len(f.outline)]
		hidden := [][2]float64{{1, 1}}
		for _, r := range ribbons {
			if span := r.span(a, b, f.widths.Ribbon); span[0] < span[1] {
				hidden = append(hidden, span)
			}
		}
		slices.SortFunc(hidden, func(x, y [2]float64) int { return cmp.Compare(x[0], y[0]) })
		var reached float64
		for _, span := range hidden {
			if span[0] > reached+1e-9 {
				ends = append(ends, vec3.Between(a, b, reached), vec3.Between(a, b, span[0]))
			}
			reached = max(reached, span[1])
		}
	}
	f.segments(ends, f.Ink, f.widths.Edge)
}

// span returns the shares of the way from a to b between which a woven ribbon covers it.
func (r Ribbon) span(a, b r3.Vec, width float64) [2]float64 {
	span := [2]float64{0, 1}
	for _, side := range []float64{-1, 1} {
		inside := r.inside(side, width, 0)
		switch ha, hb := inside(a), inside(b); {
		case ha < 0 && hb < 0:
			return [2]float64{}
		case ha < 0:
			span[0] = max(span[0], ha/(ha-hb))
		case hb < 0:
			span[1] = min(span[1], ha/(ha-hb))
		}
	}
	return span
}
