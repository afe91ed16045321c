//go:build cgo

package ui

import (
	"fmt"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/ui/internal/dialog"
	"zonoscope/ui/internal/lesson"
	"zonoscope/ui/internal/widget"
)

// afterTyping leaves the box that is being typed in, and holds a command until that box is drawn and so has given its text.
func (v *viewer) afterTyping(command func()) {
	inRecipe := v.panel.IsTyping()
	imgui.InternalClearActiveID()
	v.waiting = func() {
		command()
		// After a plain save the next keys are still meant for the box, and not as shortcuts.
		if inRecipe && v.dialogs.Title() == "" && !v.View.NoPanel {
			v.panel.ResumeTyping()
		}
	}
	v.RedrawIn(0)
}

// runWaiting follows the drawing of every box. It asks first if one holds text that the scene could not take.
func (v *viewer) runWaiting() {
	command := v.waiting
	if command == nil {
		return
	}
	v.waiting = nil
	v.Apply(v.doc)
	text := v.panel.Refused()
	if text == "" {
		command()
		return
	}
	v.dialogs.Ask("Discard what you typed?", "This could not be used, so the scene does not have it:\n\n"+widget.Shorten(text, 200),
		dialog.Answer{Label: "Keep it"}, dialog.Answer{Label: "Discard and go on", Run: func() {
			v.panel.DropRefused(v.Frame)
			command()
		}})
}

// askToSave goes on at once if nothing would be lost, and otherwise once the user has saved or declined to.
func (v *viewer) askToSave(then func()) {
	if !v.Unsaved {
		then()
		return
	}
	v.dialogs.Ask("Save your changes?", "The scene has changes that are in no file.",
		dialog.Answer{Label: "Save", Run: func() { v.files.save(then) }}, dialog.Answer{Label: "Don't save", Run: then}, dialog.Answer{Label: "Cancel"})
}

// askToLeave is askToSave for what replaces only the view. In a lesson that is being made, the place to keep a view is a slide.
func (v *viewer) askToLeave(then func()) {
	if !v.Lesson.Making {
		v.askToSave(then)
		return
	}
	if !v.doc.ViewAtRisk() {
		then()
		return
	}
	keep := func(how func(*edit.Document)) func() {
		return func() {
			v.Do(how)
			then()
		}
	}
	var answers []dialog.Answer
	if lesson.NoRoom(v.Frame) == "" {
		answers = append(answers, dialog.Answer{Label: "Add a slide", Run: keep((*edit.Document).AddSlide)})
	}
	if at := v.Lesson.Slide; at >= 0 {
		answers = append(answers, dialog.Answer{Label: fmt.Sprint("Update slide ", at+1), Run: keep((*edit.Document).UpdateSlide)})
	}
	v.dialogs.Ask("Keep this view?", "The model has changes that are in no slide.",
		append(answers, dialog.Answer{Label: "Don't keep", Run: then}, dialog.Answer{Label: "Cancel"})...)
}

func (v *viewer) quit() {
	v.endPresenting()
	v.Dialogs.AskToSave(func() {
		leave := func() { v.files.quitting = true }
		if !v.exporter.Progress().Running {
			leave()
			return
		}
		v.dialogs.Ask("Stop the export?", "An export is still running. If you quit, its file is not written.",
			dialog.Answer{Label: "Keep exporting"}, dialog.Answer{Label: "Stop and quit", Run: leave})
	})
}
