//go:build cgo

package viewport

import (
	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// drawCaption frames a picture that is of a step, and says so.
func drawCaption(f *frame.Frame, place widget.Rect, caption string) {
	list, inset := imgui.WindowDrawList(), widget.Size(6, 6)
	list.AddRectV(place.Min.Add(inset), place.Max.Sub(inset), widget.Colors.Accent, widget.Px(6), 0, widget.Px(2))
	middle, room := place.Center().X, place.Size().X-widget.Px(32)
	widget.Tag(imgui.Vec2{X: middle, Y: place.Min.Y + widget.Px(24)}, widget.Fit(caption, room))
	widget.Centered(imgui.Vec2{X: middle, Y: place.Max.Y - widget.Px(22)}, hintInk(f), widget.Fit("Move off the card's title to see the model again", room))
}
