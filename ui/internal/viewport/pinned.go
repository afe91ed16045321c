//go:build cgo

package viewport

import (
	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// drawPinned is draw for the pinned model's pane. Dragging there moves the one camera.
func (p *Pane) drawPinned(f *frame.Frame) {
	p.moveCamera(f, p.Lens(f), false)
	list := imgui.WindowDrawList()
	list.PushClipRect(p.Place.Min, p.Place.Max)
	defer list.PopClipRect()
	picture, size := f.PinnedPicture(), p.Place.Size()
	widget.Small(func() { p.drawLabels(picture, picture.Lens(float64(size.X), float64(size.Y))) })
	list.AddLine(p.Place.Min, imgui.Vec2{X: p.Place.Min.X, Y: p.Place.Max.Y}, widget.Colors.Line)
}

// drawPinCaptions names the two models by their recipes.
func (v *Viewport) drawPinCaptions(f *frame.Frame) {
	caption := func(place widget.Rect, role, recipe string) {
		middle := place.Center().X
		widget.Centered(imgui.Vec2{X: middle, Y: place.Min.Y + widget.Px(18)}, hintInk(f), role)
		widget.Tag(imgui.Vec2{X: middle, Y: place.Min.Y + widget.Px(42)}, widget.Fit(recipe, place.Size().X-widget.Px(24)))
	}
	place := v.pinned.Place
	caption(v.main.Place, "Current", f.Model.Recipe)
	caption(place, "Pinned", f.Pin.Model.Recipe)
	imgui.SetCursorScreenPos(imgui.Vec2{X: place.Max.X - widget.Width("Unpin") - widget.Px(28), Y: place.Max.Y - widget.Px(38)})
	if widget.Button("Unpin", "Shows the current model alone (Shift+P).") {
		f.Unpin()
	}
}
