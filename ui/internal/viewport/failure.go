//go:build cgo

package viewport

import (
	"time"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// passingFailure is how long builds may fail under a held control before it is shown.
const passingFailure = 600 * time.Millisecond

// veil is how much of the backdrop covers a model that is not the recipe's.
const veil = 0.52

// failure dims a model that is not the recipe's, and says why.
type failure struct {
	// err is the latest of a run of failures, or nil, and since is when the run began.
	err   error
	since time.Time
}

// follow sets View.Failure. A slider that passes through a bad value shows nothing,
// and one that moves among bad values shows no gap while the next is being built.
func (s *failure) follow(f *frame.Frame) {
	held := imgui.IsAnyItemActive() && imgui.IsAnyMouseDown()
	if s.err == nil {
		s.since = time.Now()
	}
	if f.Failure != nil || !held || !f.Build.Running {
		s.err = f.Failure
	}
	wait := passingFailure - time.Since(s.since)
	if s.err != nil && held && f.View.Failure == nil && wait > 0 {
		f.RedrawIn(wait)
		return
	}
	f.View.Failure = s.err
}

func (s *failure) draw(f *frame.Frame, place widget.Rect) {
	if f.View.Failure == nil || f.Passing.Caption != "" {
		return
	}
	imgui.WindowDrawList().AddRectFilled(place.Min, place.Max, widget.Fade(widget.Pack(f.Backdrop().ColorIn(f.Scene.Look)), veil))
	width := min(widget.Px(440), place.Size().X-widget.Px(24))
	imgui.SetCursorScreenPos(imgui.Vec2{X: place.Center().X - width/2, Y: place.Min.Y + 0.3*place.Size().Y})
	imgui.SetNextWindowSizeConstraints(imgui.Vec2{X: width}, imgui.Vec2{X: width, Y: place.Size().Y})
	widget.Card("failure", func() {
		heading := "The recipe was not built"
		if f.Lesson.ShowsSlide {
			heading = "This slide was not built"
		}
		widget.Strong(heading)
		f.DrawFailure(f.View.Failure)
		if f.Model != nil {
			widget.Note("The dimmed model is the last one that worked.")
		}
	})
	card := widget.Item()
	imgui.WindowDrawList().AddRectV(card.Min.Sub(widget.Size(1, 1)), card.Max.Add(widget.Size(1, 1)), widget.Colors.Fault, widget.Px(6), 0, widget.Px(1.5))
}
