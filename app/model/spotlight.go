package model

import (
	"image/color"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/view"
)

var spotlightColor = color.NRGBA{0xd4, 0x1a, 0x8c, 255}

// Spotlight lights the parts of one type on a picture. The zero value lights nothing.
type Spotlight struct {
	shape *view.Shape
	paint *view.Paint
	layer *view.Layer
	// hides is the layer of coloured struts, among which one more colour would not stand out.
	hides *view.Layer
}

// SpotlightType lights the vertices, edges or faces of one type. Each has its type in types; edges are in the order of Shape.Edges.
func (m *Model) SpotlightType(part view.Part, types []int32, lit int) Spotlight {
	s := Spotlight{shape: m.Shape, paint: m.Paint, layer: &view.Layer{Width: 3}, hides: m.struts}
	if m.struts != nil {
		s.paint = nil
	}
	add := func(a, b int32) {
		s.layer.Strokes = append(s.layer.Strokes, view.Stroke{A: m.Mesh.Positions[a], B: m.Mesh.Positions[b], Color: spotlightColor, Zone: poly.NoZone})
	}
	switch part {
	case view.Face:
		s.paint = &view.Paint{Faces: make([]color.NRGBA, m.Mesh.NumFaces())}
	case view.Vertex:
		s.layer.Width = 9
	}
	for i, t := range types {
		switch {
		case int(t) != lit:
		case part == view.Face:
			s.paint.Faces[i] = spotlightColor
		case part == view.Vertex:
			add(int32(i), int32(i))
		default:
			add(m.Shape.Edges()[i].A, m.Shape.Edges()[i].B)
		}
	}
	return s
}

// On returns a picture with the spotlight, unless that is for another mesh.
func (s Spotlight) On(p view.Picture) view.Picture {
	if s.shape == p.Shape {
		others := slices.DeleteFunc(slices.Clone(p.Layers), func(l *view.Layer) bool { return l == s.hides })
		p.Paint, p.Layers = s.paint, append(others, s.layer)
		p.Tint = 0
	}
	return p
}

// WithSection returns a picture with the outline of the model's cut, unless that would cover the struts' colours.
func (m *Model) WithSection(p view.Picture) view.Picture {
	if m.section != nil && m.struts == nil {
		p.Layers = append(slices.Clip(p.Layers), m.section)
	}
	return p
}
