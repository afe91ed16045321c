//go:build cgo

// Package dialog holds the window's questions and its file browser.
package dialog

import (
	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/ui/internal/folder"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// Host shows one dialog at a time, which holds the window until it is closed, by Esc or by showing another.
type Host struct {
	window *host.Window
	open   *dialog
	// Folder is where the file browser last was.
	Folder string
}

type dialog struct {
	title string
	// size is unscaled, and shrinks to fit the window. Height 0 fits the content.
	size imgui.Vec2
	draw func()
	// fresh is set during the first frames, while the dialog takes the keyboard.
	fresh bool
	// listOpen says that one of its lists was open in the last frame.
	listOpen bool
}

// NewHost returns a host with no dialog open.
func NewHost(w *host.Window) *Host {
	return &Host{window: w, Folder: folder.Start()}
}

// Show opens a dialog whose content comes from draw.
func (h *Host) Show(title string, width, height float32, draw func()) {
	h.open = &dialog{title: title, size: imgui.Vec2{X: width, Y: height}, draw: draw, fresh: true}
	h.window.RedrawIn(0)
}

// Close closes the dialog.
func (h *Host) Close() { h.open = nil }

// Title returns that of the open dialog, or "".
func (h *Host) Title() string {
	if h.open == nil {
		return ""
	}
	return h.open.title
}

// Draw draws the open dialog, if there is one.
func (h *Host) Draw() {
	const id = "dialog"
	d := h.open
	if d != nil {
		if !imgui.IsPopupOpenStr(id) {
			imgui.OpenPopupStr(id)
		}
		window := imgui.CurrentIO().DisplaySize()
		most := window.Sub(widget.Size(24, 24))
		imgui.SetNextWindowPosV(window.Mul(0.5), imgui.CondAlways, imgui.Vec2{X: 0.5, Y: 0.5})
		imgui.SetNextWindowSizeConstraints(imgui.Vec2{}, most)
		imgui.SetNextWindowSize(imgui.Vec2{X: min(widget.Px(d.size.X), most.X), Y: min(widget.Px(d.size.Y), most.Y)})
	}
	imgui.PushStyleVarVec2(imgui.StyleVarWindowPadding, widget.Size(18, 16))
	imgui.PushStyleVarFloat(imgui.StyleVarWindowRounding, widget.Px(8))
	open := imgui.BeginPopupModalV(id, nil, imgui.WindowFlagsNoTitleBar|imgui.WindowFlagsNoResize|imgui.WindowFlagsNoMove|imgui.WindowFlagsNoSavedSettings)
	imgui.PopStyleVarV(2)
	if !open {
		return
	}
	defer imgui.EndPopup()
	if d == nil {
		imgui.CloseCurrentPopup()
		return
	}
	// ImGui fades the dimming in over many frames, which an idle window would leave half done.
	imgui.CurrentContext().SetDimBgRatio(1)
	// Esc closes an open list first.
	escaped := !d.fresh && imgui.IsKeyPressedBoolV(imgui.KeyEscape, false)
	if escaped && d.listOpen {
		imgui.InternalClosePopupsOverWindow(imgui.InternalCurrentWindow(), true)
	}
	widget.Scope(id, func() {
		imgui.AlignTextToFramePadding()
		widget.Strong(d.title)
		widget.AlignRight(widget.Px(widget.IconWidth))
		if widget.IconButton(true, "close", widget.Cross, "Close (Esc)") || escaped && !d.listOpen {
			h.Close()
		}
		d.draw()
	})
	d.fresh, d.listOpen = imgui.IsWindowAppearing(), imgui.IsPopupOpenStrV("", imgui.PopupFlagsAnyPopupId)
}

// Answer is a button of a question. The first is the one that Enter presses.
type Answer struct {
	Label string
	Run   func() // may be nil
	// Refusal greys out the first answer, and says why.
	Refusal string
}

// Ask shows a question, or with one answer a message.
func (h *Host) Ask(title, text string, answers ...Answer) {
	h.Show(title, 440, 0, func() {
		widget.Wrapped(widget.Colors.Text, text)
		imgui.Spacing()
		chosen := h.drawAnswers(answers)
		if chosen == nil {
			return
		}
		h.Close()
		if chosen.Run != nil {
			chosen.Run()
		}
	})
}

// Report shows an error.
func (h *Host) Report(title string, err error) {
	h.Ask(title, widget.Sentence(err.Error()), Answer{Label: "OK"})
}

// drawAnswers returns the answer that was given, if any.
func (h *Host) drawAnswers(answers []Answer) (chosen *Answer) {
	// The Enter that opened the dialog, or that ends typing in a field, is no answer.
	takesEnter := h.open != nil && !h.open.fresh && !widget.WasTyping()
	entered := takesEnter && (imgui.IsKeyPressedBoolV(imgui.KeyEnter, false) || imgui.IsKeyPressedBoolV(imgui.KeyKeypadEnter, false))
	refused := answers[0].Refusal != ""
	widget.Unless(refused, answers[0].Refusal, func() {
		if widget.Primary(answers[0].Label, "") || entered && !refused {
			chosen = &answers[0]
		}
	})
	for i := 1; i < len(answers); i++ {
		imgui.SameLine()
		if widget.Button(answers[i].Label, "") {
			chosen = &answers[i]
		}
	}
	return chosen
}
