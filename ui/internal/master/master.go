//go:build cgo

// Package master puts the diagram of a master polygon on the screen, for the card, the view and the export dialog.
package master

import (
	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/app/model"
	"zonoscope/poly/gc"
	"zonoscope/ui/internal/widget"
)

// Chart is a diagram at a place on the screen.
type Chart struct {
	model.Diagram
	place widget.Rect
}

// In returns the chart of a box of z's lattice in a square, without labels and in the theme's colours.
func In(square widget.Rect, z gc.Operator, box r2.Box) Chart {
	c := widget.Colors
	return Chart{place: square, Diagram: model.Diagram{
		Operator: z, Box: box, Side: float64(square.Size().X), Pen: float64(widget.Px(1)), LeastText: float64(widget.Px(9)), Labels: model.NoPointLabels,
		Grid: widget.Unpack(widget.Fade(c.Dim, 0.35)), Polygon: widget.Unpack(c.Accent), Walk: widget.Unpack(c.Warning), Ink: widget.Unpack(c.Text),
	}}
}

// Pixel returns where a point of the lattice's plane is on the screen.
func (c Chart) Pixel(p r2.Vec) imgui.Vec2 { return c.onScreen(c.OnPage(p)) }

func (c Chart) onScreen(p r2.Vec) imgui.Vec2 {
	return imgui.Vec2{X: c.place.Min.X + float32(p.X), Y: c.place.Min.Y + float32(p.Y)}
}

// Pointer returns the point of the lattice's plane that is under the pointer.
func (c Chart) Pointer() r2.Vec {
	at := imgui.MousePos()
	return c.InPlane(r2.Vec{X: float64(at.X - c.place.Min.X), Y: float64(at.Y - c.place.Min.Y)})
}

// Paint draws the chart, and names what was too fine to draw.
func (c Chart) Paint() (tooFine string) {
	list := imgui.WindowDrawList()
	list.PushClipRectV(c.place.Min, c.place.Max, true)
	defer list.PopClipRect()
	list.AddRectFilledV(c.place.Min, c.place.Max, widget.Colors.Panel, widget.Px(4), 0)
	trace := func(points []r2.Vec) {
		for _, p := range points {
			list.PathLineTo(c.onScreen(p))
		}
	}
	page, tooFine := c.Draw()
	for _, layer := range page.Layers {
		for _, path := range layer.Paths {
			var flags imgui.DrawFlags
			if path.Closed {
				flags = imgui.DrawFlagsClosed
				trace(path.Points)
				list.PathFillConvex(widget.Pack(path.Fill))
			}
			if path.Pen.Width > 0 {
				trace(path.Points)
				list.PathStrokeV(widget.Pack(path.Pen.Color), flags, float32(path.Pen.Width))
			}
		}
		for _, text := range layer.Texts {
			size := float32(int(text.Size + 0.5)) // each size has glyphs of its own in the atlas
			half := imgui.CalcTextSize(text.Text).Mul(size / imgui.FontSize() / 2)
			list.AddTextFontPtr(imgui.CurrentFont(), size, c.onScreen(text.At).Sub(half), widget.Pack(text.Color), text.Text)
		}
	}
	return tooFine
}

// ChooseLabels draws the choice of what is written at the points.
func ChooseLabels(labels *model.PointLabels) {
	if *labels == "" {
		*labels = model.Coordinates
	}
	*labels, _ = widget.Segments(*labels, []widget.Option[model.PointLabels]{
		{Value: model.Coordinates, Label: "Coordinates", Tip: "Each point's steps from the origin: straight on, and then after turning left."},
		{Value: model.LinearIndexes, Label: "Indexes", Tip: "Linear indexes: the numbers of the grid lines that meet at each point."},
		{Value: model.NoPointLabels, Label: "None"},
	}...)
}
