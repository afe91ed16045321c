//go:build cgo

package gallery

import (
	"fmt"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/scene"
	"zonoscope/assets"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// tour is where the user is on a guided tour. Its stops are real scenes, which can be changed at will.
type tour struct {
	*assets.Tour // nil unless one is being taken
	stop         int
}

func (t *tour) visit(f *frame.Frame, which *assets.Tour, stop int) {
	f.Dialogs.AskToSave(func() {
		*t = tour{which, stop}
		f.Replace(scene.OfExhibit(which.Stops[stop]), "")
	})
}

// DrawTour takes the foot of a place while a tour is being taken, and returns what is left.
func (g *Gallery) DrawTour(f *frame.Frame, place widget.Rect) (above widget.Rect) {
	t := &g.tour
	if f.View.StartTour {
		f.View.StartTour = false
		t.visit(f, &assets.Tours[0], 0)
	}
	f.View.Touring = t.Tour != nil
	if t.Tour == nil {
		return place
	}
	// The longest text sets the height, so that the buttons stay put from stop to stop.
	var text float32
	for _, stop := range t.Stops {
		text = max(text, imgui.CalcTextSizeV(stop.About, false, place.Size().X-widget.Px(48)).Y)
	}
	above = place
	above.Max.Y -= float32(int(min(text+widget.Px(56), place.Size().Y/2)))
	place.Min.Y = above.Max.Y
	widget.Pane("tour", place, widget.Size(16, 10), 0, func() {
		widget.Outline(place)
		t.draw(f)
	})
	return above
}

func (t *tour) draw(f *frame.Frame) {
	now := *t
	imgui.AlignTextToFramePadding()
	widget.Strong(now.Stops[now.stop].Name)
	imgui.SameLine()
	buttons := widget.Width("BackNext") + widget.Px(44+widget.IconWidth)
	widget.Text(widget.Colors.Dim, widget.Fit(fmt.Sprintf("%d of %d  ·  %s", now.stop+1, len(now.Stops), now.Name), imgui.ContentRegionAvail().X-buttons-widget.Px(8)))
	widget.AlignRight(buttons)
	if widget.ButtonIf(now.stop > 0, "Back", "") {
		t.visit(f, now.Tour, now.stop-1)
	}
	imgui.SameLine()
	widget.Disabled(now.stop == len(now.Stops)-1, func() {
		if widget.Primary("Next", "") {
			t.visit(f, now.Tour, now.stop+1)
		}
	})
	imgui.SameLine()
	if widget.IconButton(true, "end", widget.Cross, "Ends the tour. The model stays.") {
		*t = tour{}
	}
	widget.Wrapped(widget.Colors.Text, now.Stops[now.stop].About)
}
