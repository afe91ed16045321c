//go:build cgo

package panel

import (
	"errors"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/fault"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/typing"
	"zonoscope/ui/internal/widget"
)

// longRecipe is the length above which laying out the text in each frame would slow the sliders.
const longRecipe = 3000

// recipeBox is the whole model as text. Its height is fixed, and its messages float, so that it moves nothing.
type recipeBox struct {
	// text is what the box holds. It follows the scene whenever that differs from followed.
	text, followed string
	short          typing.Short
	fault          error // why text was refused
	editLong       bool
	// refocus keeps the keyboard in the box after a refusal, lest the next keys be taken for shortcuts.
	refocus bool
	active  bool
	// brokenAt is the width, in letters' heights, for which text has its line ends.
	brokenAt float32

	// word stands before the cursor. Tab puts the chosen one of the completions in its place.
	word        string
	completions []typing.Completion
	chosen      int
}

func (b *recipeBox) follow(recipe string) {
	*b = recipeBox{followed: recipe}
	if len(recipe) <= longRecipe {
		b.unfold()
	}
}

// Refused returns typed text that a box still holds because it could not be used, or "".
func (p *Panel) Refused() string {
	if p.recipe.fault != nil && p.recipe.text != "" {
		return typing.Unbroken(p.recipe.text)
	}
	return widget.Refused()
}

// IsTyping reports whether the recipe box has the keyboard, and ResumeTyping gives it back.
func (p *Panel) IsTyping() bool { return p.recipe.active }
func (p *Panel) ResumeTyping()  { p.recipe.refocus = true }

// DropRefused puts the scene's own text back in every box.
func (p *Panel) DropRefused(f *frame.Frame) {
	f.Complain("", nil)
	p.recipe.follow(f.Scene.Recipe)
}

func (b *recipeBox) unfold() {
	b.short, b.editLong = typing.Shorten(b.followed), true
	b.text = b.short.Text
	widget.Meet(b.text)
}

func (b *recipeBox) draw(f *frame.Frame) {
	if b.followed != f.Scene.Recipe {
		b.follow(f.Scene.Recipe)
	}
	widget.Heading("Recipe", "type, paste, or use the controls", "")
	lines := float32(2)
	if imgui.WindowHeight() > widget.Px(900) {
		lines = 3
	}
	size := imgui.Vec2{X: imgui.ContentRegionAvail().X, Y: lines*imgui.TextLineHeight() + widget.Px(13)}
	if !b.editLong {
		b.drawFolded(size)
		return
	}
	widget.Rewriter{Copy: b.whole, Paste: func(text string) string {
		text, notices := typing.Cells(text)
		f.Status.Say(&widget.Colors.Warning, strings.Join(notices, " "))
		return text
	}}.Draw(func() { b.drawBox(f, size) })
}

func (b *recipeBox) drawFolded(size imgui.Vec2) {
	if imgui.ButtonV("##recipe", size) {
		b.unfold()
	}
	widget.Name("recipe")
	middle := widget.Item().Center()
	widget.Centered(middle.Sub(widget.Size(0, 8)), widget.Colors.Text, widget.Fit(b.followed[:80]+"…", size.X-widget.Px(16)))
	widget.Centered(middle.Add(widget.Size(0, 9)), widget.Colors.Dim, "A long recipe. Click to edit it as text.")
}

// whole returns text of the box without its line ends, and with all its digits.
func (b *recipeBox) whole(text string) string { return b.short.Restore(typing.Unbroken(text)) }

// breakLines forestalls ImGui, which would also break a number at its decimal point. Text that is being typed is left to ImGui.
func (b *recipeBox) breakLines(width float32) {
	if at := width / imgui.FontSize(); at != b.brokenAt && !b.active {
		b.brokenAt = at
		b.text = typing.Broken(typing.Unbroken(b.text), func(line string) bool { return widget.Width(line) <= width })
	}
}

func (b *recipeBox) drawBox(f *frame.Frame, size imgui.Vec2) {
	b.breakLines(size.X - widget.Px(18) - imgui.CurrentStyle().ScrollbarSize())
	if b.refocus {
		imgui.SetKeyboardFocusHere()
	}
	imgui.PushStyleVarVec2(imgui.StyleVarFramePadding, widget.Size(8, 6))
	entered := imgui.InputTextMultiline("##recipe", &b.text, size, imgui.InputTextFlagsWordWrap|imgui.InputTextFlagsCtrlEnterForNewLine|
		imgui.InputTextFlagsEnterReturnsTrue|imgui.InputTextFlagsCallbackEdit|imgui.InputTextFlagsCallbackCompletion, b.typed)
	imgui.PopStyleVar()
	widget.Name("recipe")
	widget.Tip("The whole model as text. Change it and press Enter. Tab completes a name, and cells pasted from a spreadsheet become a star.")
	place, active := widget.Item(), imgui.IsItemActive()
	b.refocus, b.active = b.refocus && !active, active
	switch {
	case b.fault != nil && imgui.IsItemDeactivated() && imgui.IsKeyPressedBool(imgui.KeyEscape):
		b.follow(f.Scene.Recipe)
	case entered || imgui.IsItemDeactivatedAfterEdit():
		b.submit(f, entered)
	}
	if active && len(b.completions) > 0 {
		widget.Float("completions", imgui.Vec2{X: place.Min.X, Y: place.Max.Y + widget.Px(2)}, imgui.Vec2{}, size.X, b.drawCompletions)
	}
	// A message would float over a menu or a dialog, and take its clicks.
	if imgui.IsPopupOpenStrV("", imgui.PopupFlagsAnyPopup) {
		return
	}
	beside := imgui.Vec2{X: place.Max.X + widget.Px(20), Y: place.Min.Y}
	if shorthand, ok := errors.AsType[*recipe.ShorthandError](b.fault); ok {
		widget.FloatControls("meanings", beside, widget.Px(400), func() { b.drawMeanings(f, shorthand) })
	} else if refusal, ok := errors.AsType[*fault.RecipeError](b.fault); ok {
		widget.Float("recipe fault", beside, imgui.Vec2{}, widget.Px(360), func() { drawRecipeFault(refusal) })
	}
}

// drawMeanings draws a button for each recipe that the typed text may stand for.
func (b *recipeBox) drawMeanings(f *frame.Frame, shorthand *recipe.ShorthandError) {
	widget.Wrapped(widget.Colors.Text, shorthand.Cause+":")
	for i, meant := range shorthand.Meant {
		imgui.PushIDInt(int32(i))
		button := widget.Button
		if i == 0 {
			button = widget.Primary
		}
		if button(widget.Fit(meant.Recipe, imgui.ContentRegionAvail().X-widget.Px(24)), "") {
			b.text = meant.Recipe
			b.submit(f, false)
		}
		if meant.About != "" {
			widget.Flow(meant.About)
			widget.Text(widget.Colors.Dim, meant.About)
		}
		imgui.PopID()
	}
	widget.Note("Enter takes the first. Esc in the box brings back the last recipe.")
}

func (b *recipeBox) submit(f *frame.Frame, entered bool) {
	text := typing.Vectors(b.whole(b.text))
	if refusal, ok := errors.AsType[*fault.RecipeError](b.fault); ok && entered && refusal.Text == text && len(fault.Meant(refusal)) > 0 {
		text = fault.Meant(refusal)[0].Recipe
	}
	b.completions = nil
	f.Do(func(d *edit.Document) {
		b.fault = d.Restructure(text)
		b.refocus = entered && b.fault != nil
		if b.fault == nil {
			b.follow(d.Scene().Recipe)
			f.Complain("", nil)
			f.View.ResetStarSwitches()
		}
	})
}

// typed is ImGui's call after each edit, and at Tab. Each further Tab takes the next completion.
func (b *recipeBox) typed(data imgui.InputTextCallbackData) int {
	cursor := data.CursorPos()
	if data.EventFlag() == imgui.InputTextFlagsCallbackEdit {
		text := data.Buf()
		b.word, b.completions = typing.Complete(text[:min(int(cursor), len(text))])
		b.chosen = -1
		return 0
	}
	// The binding also calls when it resizes its buffer, and to insert text then would write past the end.
	if data.EventFlag() != imgui.InputTextFlagsCallbackCompletion {
		return 0
	}
	if len(b.completions) == 0 || !strings.HasSuffix(data.Buf()[:cursor], b.word) {
		return 0
	}
	b.chosen = (b.chosen + 1) % len(b.completions)
	data.DeleteChars(cursor-int32(len(b.word)), int32(len(b.word)))
	b.word = b.completions[b.chosen].Insert
	data.InsertChars(data.CursorPos(), b.word)
	return 0
}

func (b *recipeBox) drawCompletions() {
	const rows = 7
	next := max(b.chosen, 0)
	first := max(next-rows+1, 0)
	for i := first; i < min(first+rows, len(b.completions)); i++ {
		ink := widget.Colors.Text
		if i == next {
			ink = widget.Colors.Accent
		}
		widget.Text(ink, widget.Fit(b.completions[i].Shown, imgui.ContentRegionAvail().X))
	}
	widget.Note(strings.TrimSpace(b.completions[next].Help + " Tab completes, and again takes the next."))
}

func drawRecipeFault(refusal *fault.RecipeError) {
	widget.Fault(refusal)
	if line, before := refusal.Excerpt(); strings.TrimSpace(line) != "" {
		runes := []rune(line)
		widget.Text(widget.Colors.Dim, string(runes[max(before-20, 0):before]))
		imgui.SameLineV(0, 0)
		widget.Text(widget.Colors.Fault, "►"+string(runes[before:min(before+20, len(runes))]))
	}
	widget.Note("Esc in the box brings back the last recipe.")
}
