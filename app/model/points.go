package model

import (
	"strconv"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/view"
)

// addPoints draws a dot at each of the model's Points. If the solid holds any, it is seen through.
func addPoints(m *Model) {
	// Up to fewPoints have the full width, in edges' widths. More are drawn smaller.
	const dotWidth, leastWidth, fewPoints = 9.0, 3.0, 30
	width := max(leastWidth, dotWidth*min(1, fewPoints/float64(len(m.Points))))
	outer, inner := &view.Layer{Width: width}, &view.Layer{Width: width, Inner: true}
	for _, p := range m.Points {
		layer := outer
		if m.encloses(p) {
			layer = inner
		}
		layer.Strokes = append(layer.Strokes, view.Stroke{A: p, B: p, Color: overlayColor, Zone: poly.NoZone})
	}
	m.layers = append(m.layers, outer, inner)
	m.translucent = len(inner.Strokes) > 0
}

// encloses reports whether a point lies well behind every face of the solid, which is convex if the model has Points.
func (m *Model) encloses(p r3.Vec) bool {
	const onSurface = 1e-6 // of the radius
	solid := m.Sized()
	for f := range solid.NumFaces() {
		if r3.Dot(solid.Normal(f), r3.Sub(p, solid.Positions[solid.Face(f)[0]])) > -onSurface*m.Shape.Radius {
			return false
		}
	}
	return solid.NumFaces() > 1
}

// numberPoints labels the Points in the order of their weights, each a little further out than its dot.
func numberPoints(m *Model) {
	const aside = 0.09 // of the radius
	for i, p := range m.Points {
		out := r3.Scale(aside*m.Shape.Radius, poly.Unit(r3.Sub(p, m.Shape.Center)))
		m.Labels = append(m.Labels, view.Label{At: r3.Add(p, out), Text: strconv.Itoa(i + 1)})
	}
}
