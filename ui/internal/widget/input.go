//go:build cgo

package widget

import (
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"
)

// given is the text that a Line or a Field last reported. While it is refused, its box shows it in place of the value.
var given struct {
	id          imgui.ID
	text, value string
	// fresh and drawn say that it was reported, and that its box was drawn, in this frame.
	fresh, drawn, refused bool
}

// give ends the typing in a box. Esc goes back to the value.
func give(id imgui.ID, text, value string) (_ string, changed bool) {
	if imgui.IsKeyPressedBool(imgui.KeyEscape) {
		text = value
	}
	if text != value || id == given.id {
		given.id, given.text, given.value = id, text, value
		given.fresh, given.drawn, given.refused = true, true, false
	}
	return text, text != value
}

// boxText returns what a box holds when it is not being typed in.
func boxText(id imgui.ID, value string) string {
	if !given.refused || given.id != id || given.value != value {
		return value
	}
	given.drawn = true
	return given.text
}

// Refuse has the box that reported its text in this frame keep that text, to be mended. With false no box keeps any.
func Refuse(refused bool) { given.refused = refused && given.fresh }

// Refused returns the text that a box keeps, or "".
func Refused() string {
	if !given.refused {
		return ""
	}
	return given.text
}

// Line is a text box that reports its text once Enter is pressed or it is left, if that differs from value.
func Line(name, hint, value string) (text string, changed bool) {
	id := imgui.IDStr("##" + name)
	text = boxText(id, value)
	// While the box is typed in, ImGui has the text, and writes it here up to the frame in which the box is left.
	imgui.InputTextWithHint("##"+name, hint, &text, 0, nil)
	Name(name)
	Meet(text)
	frame.lineActive = frame.lineActive || imgui.IsItemActive()
	if imgui.IsItemDeactivated() {
		return give(id, text, value)
	}
	return value, false
}

// WasTyping reports whether a Line or a Field had the keyboard as this frame began, so that an Enter is theirs.
func WasTyping() bool { return frame.wasTyping }

// Search is a box that changes its text at each key. It takes the keyboard when it first appears.
func Search(hint string, text *string, width float32) {
	if imgui.IsWindowAppearing() {
		*text = ""
		imgui.SetKeyboardFocusHere()
	}
	imgui.SetNextItemWidth(width)
	imgui.InputTextWithHint("##search", hint, text, 0, nil)
	Name("search")
}

// Matches reports whether each word of a search is in one of the texts, in any letter case.
func Matches(search string, texts ...string) bool {
	all := strings.ToLower(strings.Join(texts, " "))
	return !slices.ContainsFunc(strings.Fields(strings.ToLower(search)), func(word string) bool { return !strings.Contains(all, word) })
}

// Rewriter changes text on its way between a box and the clipboard.
type Rewriter struct{ Paste, Copy func(string) string }

var rewriter *Rewriter

// Draw has the rewriter apply to the boxes of draw.
func (r Rewriter) Draw(draw func()) {
	rewriter = &r
	draw()
	rewriter = nil
}

// Pasting returns the clipboard's text as the box that is being drawn wants it.
func Pasting(text string) string {
	if rewriter == nil {
		return text
	}
	return rewriter.Paste(text)
}

// Copying returns a box's text as the clipboard is to have it.
func Copying(text string) string {
	if rewriter == nil {
		return text
	}
	return rewriter.Copy(text)
}
