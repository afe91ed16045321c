// Package view says what a picture of a mesh shows, without drawing it: the
// camera, the light, the widths of edges and ribbons, and what lies under a
// pixel. The OpenGL renderer and WriteSVG both draw from it, so they agree.
package view

import (
	"image/color"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// Style is a way to draw a mesh.
type Style string

// The styles, by their names in a scene file.
const (
	Solid     Style = "solid"
	Wireframe Style = "wireframe"
	Struts    Style = "struts"
)

// Picture is everything that decides an image but its size. What it points to is never changed.
type Picture struct {
	Setting
	// Zones gives each zone or belt its colour, or alpha 0 if it is not lit.
	Zones []color.NRGBA
	// Layers are drawn with the mesh, in order.
	Layers []*Layer
	// Labels go on top of it all.
	Labels []Label
	// Inside, if not nil, is seen within a Translucent solid, a wireframe or struts, through this picture's lens.
	Inside *Picture
}

// Setting is the part of a Picture that == can compare.
type Setting struct {
	Shape     *Shape
	Camera    Camera
	Placement Placement
	Style     Style
	Paint     *Paint // may be nil
	// Surface colours the faces and struts that Paint leaves, and Ink the edges.
	Surface, Ink, Background color.NRGBA
	// EdgeWidth is 1 for the usual width. RibbonWidth is 1 for the whole face.
	EdgeWidth, RibbonWidth float64
	// Translucent lets inner layers and the far side show through a solid.
	Translucent bool
	// Glass, if not 0, is how much a translucent face covers in place of Opacity. As so little
	// does not tell the far side from the near, the far edges are then thinner, by FarGlassEdge.
	Glass float64
	// Weave lets ribbons pass over and under each other. Otherwise they meet in a mitre.
	Weave bool
	// Tint is how far the whole of a face goes from Surface towards the colour of its lit zone, from 0 to 1.
	Tint float64
	// Inlay gives woven ribbons a dark border in Patches and RibbonMesh, for a print. No picture draws it.
	Inlay bool
	// Lamp takes the place of Light, unless it is zero.
	Lamp Lamp
	// Shadow and GapShading give depth, as GroundShadow and Gaps say. They may wait until the model rests.
	Shadow, GapShading bool
}

// Equal reports whether two pictures give the same image.
func (p Picture) Equal(q Picture) bool {
	if p.Inside != q.Inside && (p.Inside == nil || q.Inside == nil || !p.Inside.Equal(*q.Inside)) {
		return false
	}
	return p.Setting == q.Setting && slices.Equal(p.Zones, q.Zones) && slices.Equal(p.Layers, q.Layers) && slices.Equal(p.Labels, q.Labels)
}

// Paint colours single parts. A slice may be nil, and alpha 0 leaves a part as it is.
type Paint struct {
	Faces    []color.NRGBA
	Edges    []color.NRGBA // by corner
	Vertices []color.NRGBA
}

// Stroke is a line, or a dot if its ends are one point. A lit Zone overrides its Color, and so
// does the style's own colour if its alpha is 0.
type Stroke struct {
	A, B  r3.Vec
	Color color.NRGBA
	Zone  uint16
}

// Layer is a set of strokes of one width.
type Layer struct {
	Strokes []Stroke
	// Width is a multiple of the usual width of an edge on a simple mesh.
	Width float64
	// Inner strokes lie inside the solid; others lie on its surface.
	Inner bool
}

// Factors that every drawing of a picture shares.
const (
	Opacity      = 0.42 // how much a translucent face covers
	InsideShade  = 0.82 // darkens the back of a face, so that an inside reads as one
	FarWire      = 0.15 // how much the furthest wire covers; the nearest covers all
	FarGlassEdge = 0.3  // how wide the far edges of Glass are, over the near ones
	LitWire      = 2.4  // how much wider the wires of a lit zone are
)

// EdgeStroke returns the stroke for an edge of the mesh.
func (p Picture) EdgeStroke(e poly.Edge) Stroke {
	m := p.Shape.Mesh
	s := Stroke{A: m.Positions[e.A], B: m.Positions[e.B], Zone: e.Zone}
	if p.Paint != nil && p.Paint.Edges != nil && e.Corner >= 0 {
		s.Color = p.Paint.Edges[e.Corner]
	}
	return s
}

// VertexStroke returns the dot for a vertex of the mesh.
func (p Picture) VertexStroke(v int) Stroke {
	s := Stroke{A: p.Shape.Mesh.Positions[v], B: p.Shape.Mesh.Positions[v], Zone: poly.NoZone}
	if p.Paint != nil && p.Paint.Vertices != nil {
		s.Color = p.Paint.Vertices[v]
	}
	return s
}

// Widths are the sizes of a picture's lines, in pixels.
type Widths struct {
	// Line is the usual width of an edge. It grows with the image, so a large
	// export looks like a small one. Edge is what a dense mesh thins it to,
	// and Wire the same in a wireframe, where it is never 0.
	Line, Edge, Wire float64
	// Strut and Ball are radii at the depth of the camera's target.
	Strut, Ball float64
	// Ribbon is a share of the face, raised where a ribbon would be too thin to see.
	Ribbon float64
	// Border is the width of the line along each side of a woven ribbon, in an Inlay.
	Border float64

	borderReach float64 // half of Border, in the model's units
}

// Widths returns the sizes of the lines as seen through a lens.
func (p Picture) Widths(l Lens) Widths {
	line, grain := l.lineSide()/460, p.Shape.grain*l.Pixels()
	strut := max(min(0.05*grain, 0.016*p.Shape.Radius*l.Pixels())*max(p.EdgeWidth, 0.3), 0.3*line)
	ribbon := min(max(p.RibbonWidth, 2*line/grain), 1)
	if p.Cyclic() {
		// A triangle's three ribbons fill its middle at a third, and no order could hold past that.
		ribbon /= 1 + 2*ribbon
	}
	var border float64
	if p.Inlay {
		border = min(1.15*line, 0.13*ribbon*grain)
	}
	return Widths{
		Line: line, Edge: p.EdgeWidth * min(line, 0.06*grain), Wire: max(p.EdgeWidth, 0.3) * min(1.1*line, 0.1*grain),
		Strut: strut, Ball: 2.1 * strut,
		Ribbon: ribbon, Border: border, borderReach: border / 2 / l.Pixels(),
	}
}

// Lamp is a lighting as an affine map: channel c of a colour is multiplied by
// Ambient[c] + Slope[c]·n, for the unit normal n in view space.
type Lamp = struct {
	Ambient [3]float64
	Slope   [3]r3.Vec
}

// Light is the usual Lamp. The light is warm and the shade cool, so faces that turn differently
// differ in hue if not in brightness, and every factor that can be seen lies between 0.4 and 1.03.
var Light = Lamp{
	Ambient: [3]float64{0.715, 0.73, 0.77},
	Slope:   [3]r3.Vec{{X: -0.15, Y: 0.17, Z: 0.215}, {X: -0.125, Y: 0.175, Z: 0.195}, {X: -0.08, Y: 0.165, Z: 0.155}},
}

func shade(lamp Lamp, c color.NRGBA, normal r3.Vec, factor float64) color.NRGBA {
	channel := func(k int, value uint8) uint8 {
		return uint8(min(255, 0.5+float64(value)*factor*(lamp.Ambient[k]+r3.Dot(lamp.Slope[k], normal))))
	}
	return color.NRGBA{channel(0, c.R), channel(1, c.G), channel(2, c.B), c.A}
}
