//go:build cgo

package lesson

import (
	"fmt"
	"math"
	"strconv"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/scene"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/gallery"
	"zonoscope/ui/internal/widget"
)

// Strip is the lesson under the model: a bar to read a tour by, or the slides to work on.
type Strip struct {
	// Present starts presenting at a slide.
	Present func(slide int)

	thumbnails gallery.Thumbnails
	slider     slider
	// revealed is the slide that was last scrolled into sight.
	revealed int
}

// These sizes are unscaled.
const (
	stripHeight   = 190
	thumbnailSide = 52
	tileWidth     = 92
	sideWidth     = 192
)

const presentTip = "Shows the lesson on the full screen (F5). Esc ends it."

// Draw takes the foot of a place if there are slides, and returns what is left.
func (s *Strip) Draw(f *frame.Frame, place widget.Rect) (above widget.Rect) {
	if len(f.Slides()) == 0 {
		return place
	}
	name, height, padding, draw := "lesson", widget.Px(stripHeight), widget.Size(12, 8), s.drawSlides
	if f.Lesson.Touring {
		// The longest text sets the height, so that the buttons stay put from slide to slide.
		name, height, padding, draw = "tour", 0, widget.Size(16, 10), s.drawTour
		for _, slide := range f.Slides() {
			height = max(height, imgui.CalcTextSizeV(slide.Caption, false, place.Size().X-widget.Px(48)).Y+widget.Px(56))
		}
	}
	above = place
	above.Max.Y -= float32(int(min(height, place.Size().Y/2)))
	place.Min.Y = above.Max.Y
	widget.Pane(name, place, padding, 0, func() {
		widget.Outline(place)
		draw(f)
	})
	return above
}

func (s *Strip) drawTour(f *frame.Frame) {
	at, slides := f.Lesson.Slide, f.Slides()
	imgui.AlignTextToFramePadding()
	widget.Strong(slides[at].Title)
	imgui.SameLine()
	buttons := widget.Width("EditPresentBackNext") + widget.Px(88+widget.IconWidth)
	widget.Text(widget.Colors.Dim, widget.Fit(fmt.Sprintf("%d of %d  ·  %s", at+1, len(slides), f.Scene.Lesson.Title), imgui.ContentRegionAvail().X-buttons-widget.Px(8)))
	widget.AlignRight(buttons)
	if widget.Button("Edit", "Makes this tour a lesson of your own, to change and save.") {
		f.Do((*edit.Document).AdoptTour)
	}
	imgui.SameLine()
	if widget.Button("Present", presentTip) {
		s.Present(at)
	}
	imgui.SameLine()
	if widget.ButtonIf(at > 0, "Back", "") {
		visit(f, at-1)
	}
	imgui.SameLine()
	widget.Disabled(at == len(slides)-1, func() {
		if widget.Primary("Next", "") {
			visit(f, at+1)
		}
	})
	imgui.SameLine()
	if widget.IconButton(true, "end", widget.Cross, "Ends the tour. The model stays.") {
		f.Do((*edit.Document).EndTour)
	}
	widget.Wrapped(widget.Colors.Text, slides[at].Caption)
}

// beside draws two blocks of a height side by side. The second is narrow.
func beside(name string, height float32, flags imgui.WindowFlags, wide, narrow func()) {
	side := min(widget.Px(sideWidth), imgui.ContentRegionAvail().X/2)
	if imgui.BeginChildStrV(name, imgui.Vec2{X: -side - widget.Px(6), Y: height}, 0, flags) {
		wide()
	}
	imgui.EndChild()
	imgui.SameLine()
	if imgui.BeginChildStrV(name+" side", imgui.Vec2{Y: height}, 0, 0) {
		narrow()
	}
	imgui.EndChild()
}

func (s *Strip) drawSlides(f *frame.Frame) {
	rows := 3*imgui.FrameHeight() + widget.Px(13)
	beside("slides", rows, imgui.WindowFlagsHorizontalScrollbar, func() { s.drawTiles(f) }, func() {
		imgui.SetNextItemWidth(-1)
		if title, changed := typed("lesson title", "Title of the lesson", f.Scene.Lesson.Title); changed {
			f.Edit(func(s *scene.Scene) { s.Lesson.Title = title })
		}
		widget.Unless(NoRoom(f) != "", NoRoom(f), func() {
			if widget.Button("+ Add this view", "Makes a slide of the model as you see it, after this slide (Ctrl+M).") {
				f.Do((*edit.Document).AddSlide)
			}
		})
		if widget.Primary("Present", presentTip) {
			s.Present(0)
		}
	})
	at := f.Lesson.Slide
	if at < 0 {
		widget.Wrapped(widget.Colors.Dim, "This view is in no slide. Add it, or click a slide to work on that.")
		return
	}
	// A box that is left as another slide is chosen must not give that one its text.
	imgui.PushIDInt(int32(at))
	defer imgui.PopID()
	slide := f.Slides()[at]
	beside("slide", rows, 0, func() { drawWords(f, slide) }, func() {
		drawSlideButtons(f, slide)
		s.slider.drawChoice(f, slide)
	})
}

// typed is a box that reports each key, so that a title is in the recovery copy and on its tile at once.
// A change counts only while the box has the keyboard, since ImGui takes all the typing back at Esc.
func typed(name, hint, text string) (string, bool) {
	changed := imgui.InputTextWithHint("##"+name, hint, &text, 0, nil) && imgui.IsItemActive()
	widget.Name(name)
	widget.Meet(text)
	return text, changed
}

func drawWords(f *frame.Frame, slide scene.Slide) {
	at := f.Lesson.Slide
	imgui.SetNextItemWidth(-1)
	if title, changed := typed("title", fmt.Sprintf("Title of slide %d", at+1), slide.Title); changed {
		f.Do(func(d *edit.Document) { d.EditSlide(at, func(s *scene.Slide) { s.Title = title }) })
	}
	caption, corner := slide.Caption, imgui.CursorScreenPos()
	if imgui.InputTextMultiline("##caption", &caption, imgui.Vec2{X: -1, Y: -1}, imgui.InputTextFlagsWordWrap, nil) && imgui.IsItemActive() {
		f.Do(func(d *edit.Document) { d.EditSlide(at, func(s *scene.Slide) { s.Caption = caption }) })
	}
	widget.Name("caption")
	widget.Meet(caption)
	if caption == "" {
		// The box is a window of its own, and would cover a hint that was drawn beneath it.
		imgui.SetCursorScreenPos(corner.Add(widget.Size(8, 4)))
		if imgui.BeginChildStrV("hint", imgui.Vec2{Y: imgui.TextLineHeight()}, 0, imgui.WindowFlagsNoInputs|imgui.WindowFlagsNoScrollbar) {
			widget.Text(widget.Colors.Dim, "Caption")
		}
		imgui.EndChild()
	}
}

func drawSlideButtons(f *frame.Frame, slide scene.Slide) {
	at, seen, kept := f.Lesson.Slide, f.Scene.Camera, slide.Camera
	if kept.Radius == 0 && f.Model != nil {
		kept = kept.Framing(f.Model.Shape)
	}
	unchanged := f.Lesson.ShowsSlide && (seen == kept || seen == slide.Camera || f.Gliding())
	button := widget.Primary
	if unchanged {
		button = widget.Button
	}
	widget.Unless(unchanged, "The slide has this view already.", func() {
		if button("Update", "Puts the model, as you see it, in this slide.") {
			f.Do((*edit.Document).UpdateSlide)
		}
	})
	widget.AlignRight(widget.Width("move") + widget.Px(3*widget.IconWidth+10))
	widget.Text(widget.Colors.Dim, "move")
	imgui.SameLineV(0, widget.Px(2))
	if widget.IconButton(at > 0, "earlier", widget.Left, "Moves this slide one place earlier.") {
		f.Do(func(d *edit.Document) { d.MoveSlide(at, at-1) })
	}
	imgui.SameLineV(0, 0)
	if widget.IconButton(at < len(f.Slides())-1, "later", widget.Right, "Moves this slide one place later.") {
		f.Do(func(d *edit.Document) { d.MoveSlide(at, at+1) })
	}
	imgui.SameLine()
	if widget.IconButton(true, "delete", widget.Cross, "Deletes this slide.") {
		f.GlideAfter((*edit.Document).DeleteSlide)
	}
}

func (s *Strip) drawTiles(f *frame.Frame) {
	for i, slide := range f.Slides() {
		if i > 0 {
			imgui.SameLine()
		}
		name := "slide " + strconv.Itoa(i+1)
		clicked := imgui.InvisibleButton(name, widget.Size(tileWidth, thumbnailSide+18))
		widget.Name(name)
		widget.Tip(widget.Shorten(slide.Title, 200))
		if to := s.dropPlace(f, i); to != i {
			f.Do(func(d *edit.Document) { d.MoveSlide(i, to) })
		} else if clicked {
			visit(f, i)
		}
		if i == f.Lesson.Slide && i != s.revealed {
			s.revealed = i
			imgui.SetScrollHereXV(0.5)
		}
		if imgui.IsItemVisible() {
			s.drawTile(slide, i, i == f.Lesson.Slide)
		}
	}
	s.thumbnails.DrawNext(f, thumbnailSide)
}

// dropPlace returns where the tile that was just drawn has been dropped, or else its own place. While it is dragged a line marks that.
func (s *Strip) dropPlace(f *frame.Frame, i int) int {
	if !imgui.IsItemActive() && !imgui.IsItemDeactivated() {
		return i
	}
	tile, gap := widget.Item(), imgui.CurrentStyle().ItemSpacing().X
	pitch := tile.Size().X + gap
	to := min(max(i+int(math.Round(float64((imgui.MousePos().X-tile.Center().X)/pitch))), 0), len(f.Slides())-1)
	if imgui.IsItemDeactivated() || to == i {
		return to
	}
	x := tile.Min.X + float32(to-i)*pitch - gap/2
	if to > i {
		x += pitch
	}
	imgui.ForegroundDrawListViewportPtr().AddLineV(imgui.Vec2{X: x, Y: tile.Min.Y}, imgui.Vec2{X: x, Y: tile.Max.Y}, widget.Colors.Accent, widget.Px(3))
	return i
}

func (s *Strip) drawTile(slide scene.Slide, i int, current bool) {
	place, list, ground := widget.Item(), imgui.WindowDrawList(), widget.Colors.Card
	if imgui.IsItemHovered() {
		ground = widget.Colors.Control
	}
	list.AddRectFilledV(place.Min, place.Max, ground, widget.Px(6), 0)
	// A scene's maps are never changed, so the address of Files stands for its content.
	key := fmt.Sprintf("%s %v %v %v %p", slide.Recipe, slide.Camera, slide.Look, slide.Zones, slide.Files)
	if thumbnail := s.thumbnails.Of(key, slide.Scene); thumbnail != nil {
		corner := place.Min.Add(widget.Size((tileWidth-thumbnailSide)/2, 2))
		list.AddImage(*thumbnail, corner, corner.Add(widget.Size(thumbnailSide, thumbnailSide)))
	}
	if current {
		list.AddRectV(place.Min.Add(widget.Size(1, 1)), place.Max.Sub(widget.Size(1, 1)), widget.Colors.Accent, widget.Px(6), 0, widget.Px(2))
	}
	widget.Small(func() {
		list.AddTextVec2(place.Min.Add(widget.Size(6, 4)), widget.Colors.Dim, strconv.Itoa(i+1))
		widget.Centered(imgui.Vec2{X: place.Center().X, Y: place.Max.Y - widget.Px(10)}, widget.Colors.Text, widget.Fit(slide.Title, widget.Px(tileWidth-8)))
	})
}
