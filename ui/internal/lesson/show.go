//go:build cgo

package lesson

import (
	"fmt"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/scene"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/menu"
	"zonoscope/ui/internal/widget"
)

// Show is what the audience sees under the model: a title, a caption, a slider and a counter.
type Show struct {
	// End is called for the button and the key that end it.
	End    func()
	slider slider
	// Blank says that the screen is black, as a clicker's button asks.
	Blank bool
}

func (s *Show) goTo(f *frame.Frame, i int) {
	s.Blank = false
	if i >= 0 && i < len(f.Slides()) && i != f.Lesson.Slide {
		s.slider = slider{}
		f.GoToSlide(i)
	}
}

// Commands returns the keys that step and end, among them those that clickers send.
func (s *Show) Commands(f *frame.Frame) []menu.Command {
	return []menu.Command{
		{Keys: menu.Keys(imgui.KeyRightArrow, imgui.KeyDownArrow, imgui.KeyPageDown, imgui.KeySpace), Run: func() { s.goTo(f, f.Lesson.Slide+1) }},
		{Keys: menu.Keys(imgui.KeyLeftArrow, imgui.KeyUpArrow, imgui.KeyPageUp, imgui.KeyBackspace), Run: func() { s.goTo(f, f.Lesson.Slide-1) }},
		{Keys: menu.Keys(imgui.KeyHome), Run: func() { s.goTo(f, 0) }},
		{Keys: menu.Keys(imgui.KeyEnd), Run: func() { s.goTo(f, len(f.Slides())-1) }},
		{Keys: menu.Keys(imgui.KeyB, imgui.KeyPeriod), Run: func() { s.Blank = !s.Blank }},
		{Keys: menu.Keys(imgui.KeyEscape), Run: s.End},
	}
}

const (
	// linesOnScreen is how many lines of a caption would fill the screen's height.
	linesOnScreen = 28
	// textShare is the most of that height that a title and a caption take.
	textShare = 0.3
	// titleSize and controlSize are shares of the caption's size.
	titleSize, controlSize = 1.25, 0.75
	// shrink is the step by which text is made to fit, down to leastSize of the panel's.
	shrink, leastSize = 0.9, 0.1
)

// textHeight returns the room that a slide's words need, when they are enlarged by a factor.
func textHeight(slide scene.Slide, factor, width float32) (height float32) {
	eachText(slide, factor, func(_ widget.Color, text string) { height += imgui.CalcTextSizeV(text, false, width).Y + widget.Px(4) })
	return height
}

func eachText(slide scene.Slide, factor float32, do func(ink widget.Color, text string)) {
	if slide.Title != "" {
		widget.Enlarged(factor*titleSize, func() { do(widget.Colors.Accent, slide.Title) })
	}
	if slide.Caption != "" {
		widget.Enlarged(factor, func() { do(widget.Colors.Text, slide.Caption) })
	}
}

// Draw takes the foot of the screen, and returns what is left for the model.
func (s *Show) Draw(f *frame.Frame, place widget.Rect) (above widget.Rect) {
	if f.Lesson.Slide < 0 {
		s.drawWayOut(place)
		return place
	}
	slide, size := f.Slides()[f.Lesson.Slide], place.Size()
	line := float32(int(min(size.Y, size.X)/linesOnScreen)) + 1
	factor, margin := line/imgui.FontSize(), imgui.Vec2{X: 2 * line, Y: line / 2}
	width := max(size.X-2*margin.X, 1)
	// The longest text sets the height, so that the model stays put from slide to slide.
	var text float32
	for _, other := range f.Slides() {
		text = max(text, min(textHeight(other, factor, width), textShare*size.Y))
	}
	above = place
	above.Max.Y -= float32(int(text + factor*controlSize*imgui.FrameHeight() + 2*margin.Y))
	place.Min.Y = above.Max.Y
	widget.Pane("show", place, margin, imgui.WindowFlagsNoScrollbar|imgui.WindowFlagsNoScrollWithMouse, func() {
		fitting, at := factor, imgui.CursorScreenPos()
		for fitting > leastSize && textHeight(slide, fitting, width) > text {
			fitting *= shrink
		}
		eachText(slide, fitting, func(ink widget.Color, text string) {
			widget.Meet(text)
			at.Y += widget.Paragraph(at, width, ink, text) + widget.Px(4)
		})
		imgui.SetCursorPosY(margin.Y + text)
		widget.Enlarged(factor*controlSize, func() { s.drawControls(f, slide) })
	})
	return above
}

func (s *Show) drawControls(f *frame.Frame, slide scene.Slide) {
	at, count := f.Lesson.Slide, len(f.Slides())
	counter := fmt.Sprintf("%d / %d", at+1, count)
	steering := widget.Width(counter) + widget.Px(3*widget.IconWidth+18)
	// The slider keeps to the slide's own model, while it makes others.
	if s.slider.model == nil {
		s.slider.follow(f, slide)
	}
	if imgui.BeginChildStrV("slider", imgui.Vec2{X: max(imgui.ContentRegionAvail().X-steering-widget.Px(40), 1), Y: imgui.FrameHeight()}, 0, imgui.WindowFlagsNoScrollbar) {
		s.slider.draw(f)
		if s.slider.model == nil && f.Build.Running {
			widget.Text(widget.Colors.Dim, "Building…")
		}
	}
	imgui.EndChild()
	widget.AlignRight(steering)
	if widget.IconButton(at > 0, "back", widget.Left, "") {
		s.goTo(f, at-1)
	}
	imgui.SameLine()
	widget.Text(widget.Colors.Dim, counter)
	imgui.SameLine()
	if widget.IconButton(at < count-1, "next", widget.Right, "") {
		s.goTo(f, at+1)
	}
	imgui.SameLine()
	if widget.IconButton(true, "end", widget.Cross, "") {
		s.End()
	}
}

// drawWayOut is all that a scene without slides shows.
func (s *Show) drawWayOut(place widget.Rect) {
	if CornerButton("show", "End (Esc)", place) {
		s.End()
	}
}

// CornerButton floats in the upper left corner of a place, and reports a click.
func CornerButton(name, label string, place widget.Rect) (clicked bool) {
	imgui.PushStyleVarVec2(imgui.StyleVarWindowPadding, imgui.Vec2{})
	defer imgui.PopStyleVar()
	widget.FloatControls(name+" corner", place.Min.Add(widget.Size(10, 10)), widget.Width(label)+widget.Px(16), func() { clicked = widget.Button(label, "") })
	return clicked
}
