//go:build cgo

// Package lesson is the Lesson menu, the strip of slides under the model, and what an audience sees.
package lesson

import (
	"fmt"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/menu"
)

// Commands returns the Lesson menu.
func (s *Strip) Commands(f *frame.Frame) []menu.Command {
	hasSlides := func() bool { return len(f.Slides()) > 0 && f.Model != nil }
	onSlide := func() bool { return f.Lesson.Slide >= 0 }
	hasNext := func() bool { return f.Lesson.Slide < len(f.Slides())-1 }
	hasPrevious := func() bool { return f.Lesson.Slide > 0 }
	return []menu.Command{
		{Label: "Add this view as a slide", Keys: menu.Keys(menu.Ctrl | imgui.KeyM), Run: func() { f.Do((*edit.Document).AddSlide) }, Refusal: func() string { return NoRoom(f) }},
		{Label: "Update the slide from this view", Run: func() { f.Do((*edit.Document).UpdateSlide) }, Enabled: onSlide},
		{Label: "Delete the slide", Run: func() { f.GlideAfter((*edit.Document).DeleteSlide) }, Enabled: onSlide},
		{Label: "Next slide", Keys: menu.Keys(imgui.KeyPageDown), Run: func() { visit(f, f.Lesson.Slide+1) }, Enabled: hasNext, Apart: true},
		{Label: "Previous slide", Keys: menu.Keys(imgui.KeyPageUp), Run: func() { visit(f, f.Lesson.Slide-1) }, Enabled: hasPrevious},
		{Label: "Present", Keys: menu.Keys(imgui.KeyF5), Run: func() { s.Present(0) }, WhileTyping: true, Apart: true},
		{Label: "Present from this slide", Keys: menu.Keys(menu.Shift | imgui.KeyF5), Run: func() { s.Present(f.Lesson.Slide) }, WhileTyping: true, Enabled: onSlide},
		{Label: "Export a handout…", Run: func() { f.Dialogs.Export(export.PDF, model.Handout) }, Enabled: hasSlides, Apart: true},
		{Label: "Export a web page…", Run: func() { f.Dialogs.Export(export.HTML, "") }, Enabled: func() bool { return f.Model != nil }},
	}
}

// NoRoom returns why no slide can be added, or "".
func NoRoom(f *frame.Frame) string {
	if len(f.Slides()) < scene.MaxSlides {
		return ""
	}
	return fmt.Sprintf("A lesson has at most %d slides.", scene.MaxSlides)
}

// visit goes to a slide once nothing would be lost. The answer may be a new slide, which moves those after it.
func visit(f *frame.Frame, slide int) {
	count, from := len(f.Slides()), f.Lesson.Slide
	f.Dialogs.AskToLeave(func() {
		f.GlideAfter(func(d *edit.Document) {
			if from >= 0 && slide > from {
				slide += len(d.Scene().Lesson.Slides) - count
			}
			d.GoToSlide(slide)
		})
	})
}
