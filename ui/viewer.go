//go:build cgo

package ui

import (
	"path/filepath"
	"time"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/config"
	"zonoscope/app/edit"
	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/ui/internal/dialog"
	"zonoscope/ui/internal/exporter"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/gallery"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/lesson"
	"zonoscope/ui/internal/menu"
	"zonoscope/ui/internal/panel"
	"zonoscope/ui/internal/viewport"
	"zonoscope/ui/internal/widget"
)

// viewer joins the document to the parts of the window. Only it has the document; they have the Frame.
type viewer struct {
	*frame.Frame
	doc *edit.Document

	dialogs  *dialog.Host
	files    *files
	exporter *exporter.Exporter
	gallery  gallery.Gallery
	lesson   lesson.Strip
	panel    panel.Panel
	viewport *viewport.Viewport
	status   statusLine
	menus    []menu.Menu
	title    string
	// waiting is the command that afterTyping holds, or nil.
	waiting func()
	// presenting is nil unless the window is.
	presenting *presentation
}

func newViewer(w *host.Window, source scene.Source) *viewer {
	v := &viewer{
		Frame: &frame.Frame{Window: w, Settings: config.LoadSettings()},
		doc:   edit.NewDocument(source, w.Wake), dialogs: dialog.NewHost(w), viewport: viewport.New(w.Renderer),
	}
	v.files = newFiles(v.Frame, v.dialogs)
	v.exporter = exporter.New(v.Frame, v.dialogs, func() imgui.Vec2 { return v.viewport.Panes[0].Place.Size() })
	v.files.exportTo = v.exporter.BrowseTo
	v.Dialogs = frame.Dialogs{
		Browse: func(b *dialog.Browser) { v.dialogs.Browse(b) },
		Export: func(format export.Format, table model.Table) {
			v.afterTyping(func() { v.exporter.Browse(format, table) })
		},
		Screenshot: func() { v.afterTyping(v.exporter.Screenshot) },
		AskToSave:  func(then func()) { v.afterTyping(func() { v.askToSave(then) }) },
		AskToLeave: func(then func()) { v.afterTyping(func() { v.askToLeave(then) }) },
		ChooseFile: v.files.browseForStep,
	}
	v.lesson.Present = func(slide int) { v.afterTyping(func() { v.present(slide) }) }
	v.menus = v.allMenus()
	if source.Path != "" {
		v.files.remember(source.Path, fingerprintOf(source.Path))
	}
	v.doc.Update(false, 100*time.Millisecond)
	v.Apply(v.doc)
	switch {
	case source.Failure != nil:
		v.dialogs.Ask("The file was not opened", widget.Sentence(source.Failure.Error()), dialog.Answer{Label: "OK", Run: v.files.offerRecovery})
	case source.Present:
		// Work to recover can wait for a start without an audience.
		v.waiting = func() { v.present(0) }
	default:
		v.files.offerRecovery()
	}
	return v
}

// end drops the recovery copy only if the user chose to leave.
func (v *viewer) end() {
	v.exporter.Abandon()
	v.doc.Stop()
	v.files.autosave.Close(!v.files.quitting)
	v.files.saveSettings()
}

const (
	// leastPanel is the width, before scaling, that the panel's controls need.
	leastPanel = 300
	// panelShare is the most of the window that the panel takes, which leaves the model the larger part.
	panelShare = 0.48
	zoomStep   = 0.25
)

// zoom returns how much larger than usual the text is: as the settings say, or as far as the panel has room for.
func (v *viewer) zoom() float32 {
	width, _ := v.GetSize()
	room := panelShare * float32(width) / (leastPanel * v.ScreenScale())
	return min(v.Settings.Zoom, max(zoomStep*float32(int(room/zoomStep)), 1))
}

// changeZoom goes so many steps from the size that is seen.
func (v *viewer) changeZoom(steps float32) {
	v.Settings.Zoom = min(max(v.zoom()+steps*zoomStep, 0.75), 3)
	if v.zoom() < v.Settings.Zoom {
		v.Status.Say(&widget.Colors.Dim, "Larger text needs a wider window.")
	}
}

// draw lays out the window and takes its input.
func (v *viewer) draw() {
	v.doc.Update(true, 0)
	v.Apply(v.doc)
	v.Pointer.BeginFrame()
	v.BeginPassing()
	if v.presenting != nil {
		v.drawPresentation()
		return
	}
	if v.dialogs.Title() == "" {
		menu.RunShortcuts(v.menus, func() { v.Apply(v.doc) })
	}
	size := imgui.CurrentIO().DisplaySize()
	top, bottom := menu.DrawBar(v.menus), size.Y-widget.Px(28)
	split := float32(int(min(widget.Px(max(v.Settings.PanelWidth, leastPanel)), panelShare*size.X)))
	if v.View.NoPanel {
		split, v.View.Inspecting, v.View.StepsInSight, v.View.Opening = 0, false, false, false
	} else {
		v.panel.Draw(v.Frame, widget.Rect{Min: imgui.Vec2{Y: top}, Max: imgui.Vec2{X: split, Y: bottom}})
	}
	stage := widget.Rect{Min: imgui.Vec2{X: split, Y: top}, Max: imgui.Vec2{X: size.X, Y: bottom}}
	if !v.View.NoPanel || v.Lesson.Touring {
		stage = v.lesson.Draw(v.Frame, stage)
	}
	stage = v.panel.DrawDrawer(v.Frame, stage)
	v.viewport.Draw(v.Frame, stage)
	// The button floats, and would cover an open menu.
	if v.View.NoPanel && !imgui.IsPopupOpenStrV("", imgui.PopupFlagsAnyPopup) && lesson.CornerButton("panel", "Show the panel (F9)", stage) {
		v.View.NoPanel = false
	}
	v.status.draw(v.Frame, v.exporter, widget.Rect{Min: imgui.Vec2{Y: bottom}, Max: size})
	v.dialogs.Draw()
	v.runWaiting()
}

// buildWait lets a quick build show in the same frame as the move that asked for it. A frame
// with the old model in it would delay the new one by more than that on a software renderer.
const buildWait = 25 * time.Millisecond

// quickFaces is about as many as are built within buildWait.
const quickFaces = 60_000

// work applies the frame's edits, and moves on whatever goes on without the user.
func (v *viewer) work() {
	v.Apply(v.doc)
	wait := buildWait
	if v.Model != nil && v.Model.Mesh.NumFaces() > quickFaces {
		wait = 0
	}
	v.doc.Update(imgui.IsAnyItemActive(), wait)
	v.Apply(v.doc)
	if v.Build.Running {
		v.RedrawIn(100 * time.Millisecond)
	}
	v.exporter.Step()
	v.files.autosave.Follow(v.ownDocument())
	if v.presenting == nil {
		v.setTitle()
	}
}

func (v *viewer) setTitle() {
	title := widget.Shorten(v.Scene.Recipe, 60)
	if v.Path != "" {
		title = filepath.Base(v.Path)
	}
	if v.Unsaved {
		title += " *"
	}
	title += " – Zonoscope"
	if title != v.title {
		v.title = title
		v.SetTitle(title)
	}
}
