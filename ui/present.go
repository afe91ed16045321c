//go:build cgo

package ui

import (
	"image/color"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/lesson"
	"zonoscope/ui/internal/menu"
	"zonoscope/ui/internal/widget"
)

// A presentation works on a fork of the document, so nothing that is done in it can change the user's work.
type presentation struct {
	show lesson.Show
	keys []menu.Menu
	// ended waits for the frame to be drawn.
	ended bool
	// These are the viewer's own, which it gets back at the end.
	doc  *edit.Document
	view frame.View
	pin  frame.Pin
}

// whilePresenting are the keys of the menus that an audience may see the effect of.
var whilePresenting = []menu.Chord{imgui.KeyA, imgui.KeyN, imgui.KeyF, imgui.KeyX, imgui.KeyT, imgui.KeyG, imgui.KeyL}

// present fills the screen with a slide, or with the view if there are none.
func (v *viewer) present(slide int) {
	v.Apply(v.doc)
	p := &presentation{show: lesson.Show{End: func() { v.presenting.ended = true }}, doc: v.doc, view: v.View, pin: v.Pin}
	commands := p.show.Commands(v.Frame)
	for _, m := range v.menus {
		for _, c := range m.Commands {
			if len(c.Keys) > 0 && slices.Contains(whilePresenting, c.Keys[0]) {
				commands = append(commands, c)
			}
		}
	}
	p.keys = []menu.Menu{{Commands: commands}}
	v.presenting, v.doc = p, v.doc.Fork()
	v.View = frame.View{NoPanel: true, Presenting: true, HideFlips: true}
	if len(v.Slides()) > 0 {
		v.Pin = frame.Pin{}
		v.GoToSlide(slide)
	} else {
		v.View.Arrangement, v.View.Master, v.View.PointLabels = p.view.Arrangement, p.view.Master, p.view.PointLabels
		v.View.LargeArrows, v.View.SecondPane, v.View.Turntable = p.view.LargeArrows, p.view.SecondPane, p.view.Turntable
	}
	v.FillScreen()
}

// endPresenting gives the window back as it was, if it is presenting.
func (v *viewer) endPresenting() {
	p := v.presenting
	if p == nil {
		return
	}
	v.Apply(v.doc)
	p.doc.Rejoin(v.doc)
	v.doc, v.View, v.Pin, v.presenting = p.doc, p.view, p.pin, nil
	v.SetCamera(v.doc.Scene().Camera) // which ends any glide
	v.Apply(v.doc)
	v.LeaveScreen()
}

// ownDocument returns the user's work, also while a fork of it is presented.
func (v *viewer) ownDocument() *edit.Document {
	if v.presenting != nil {
		return v.presenting.doc
	}
	return v.doc
}

func (v *viewer) drawPresentation() {
	p := v.presenting
	if v.dialogs.Title() == "" {
		menu.RunShortcuts(p.keys, func() { v.Apply(v.doc) })
	}
	screen := widget.Rect{Max: imgui.CurrentIO().DisplaySize()}
	v.viewport.Draw(v.Frame, p.show.Draw(v.Frame, screen))
	if p.show.Blank && v.dialogs.Title() == "" {
		imgui.ForegroundDrawListViewportPtr().AddRectFilled(screen.Min, screen.Max, widget.Pack(color.NRGBA{A: 255}))
	}
	v.dialogs.Draw()
	if p.ended {
		v.endPresenting()
	}
}
