//go:build cgo

package viewport

import (
	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/view"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// Marks stand on the model's own light colours, so they are the same in both themes.
const (
	hoverInk     widget.Color = 0xff36_2d2a
	pickedInk    widget.Color = 0xff8c_1ad4
	neighbourInk widget.Color = 0xffb0_5010
)

// drawMarks draws over the model what changes too often to redraw it for: the parts pointed at, and the labels.
func (p *Pane) drawMarks(f *frame.Frame) {
	lens, picture := p.Lens(f), p.picture(f)
	mark := func(hit view.Hit, ink widget.Color) {
		points := f.Model.Outline(hit)
		if len(points) == 0 {
			return
		}
		if picture.Style == view.Solid && !picture.Sees(lens, f.Model.Middle(hit)) {
			ink = widget.Fade(ink, 0.35)
		}
		drawMark(p.pixels(lens, points), ink, false)
	}
	mark(f.Pointer.Part(), hoverInk)
	tiles := p.pickedTiles(f)
	for _, tile := range tiles {
		mark(tile, neighbourInk)
	}
	if f.View.Inspecting || tiles != nil {
		mark(f.Pointer.Picked, pickedInk)
	}
	widget.Small(func() {
		p.drawLabels(picture, lens)
		p.drawNumbers(f, tiles, picture, lens)
	})
}

func (p *Pane) pixels(lens view.Lens, points []r3.Vec) []imgui.Vec2 {
	pixels := make([]imgui.Vec2, len(points))
	for i, point := range points {
		pixels[i] = p.pixel(lens.Project(point))
	}
	return pixels
}

// drawMark draws a dot, a line or an outline, with a halo that sets it off from any ground.
func drawMark(points []imgui.Vec2, ink widget.Color, filled bool) {
	list, halo := imgui.WindowDrawList(), 0xffffff|ink&0xff000000
	if len(points) == 1 {
		list.AddCircleFilled(points[0], widget.Px(6), halo)
		list.AddCircleFilled(points[0], widget.Px(4.5), ink)
		return
	}
	trace := func() {
		for _, p := range points {
			list.PathLineTo(p)
		}
	}
	if filled {
		trace()
		list.PathFillConvex(widget.Fade(widget.Colors.Accent, 0.4))
	}
	// Single lines have no mitres, which would spike at a sliver's corners.
	for pass, c := range []widget.Color{halo, ink} {
		for i := 1; i < len(points); i++ {
			list.AddLineV(points[i-1], points[i], c, widget.Px(4.5-2*float32(pass)))
		}
	}
}
