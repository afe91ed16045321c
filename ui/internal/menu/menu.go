//go:build cgo

// Package menu draws the menu bar and runs its keys.
package menu

import (
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/ui/internal/widget"
)

// Command is an entry of a menu. The menus, the keys and the sheet of shortcuts all come from one list.
type Command struct {
	Label string
	Keys  []Chord
	Run   func()
	// Enabled and Checked may be nil.
	Enabled, Checked func() bool
	// Refusal, unless nil, returns why the command cannot be had, or "".
	Refusal func() string
	// Submenu draws a menu that opens here, in place of Run.
	Submenu func()
	// Apart puts a rule before the entry.
	Apart bool
	// WhileTyping is Menu.WhileTyping for this command alone.
	WhileTyping bool
}

// Menu is one menu of the bar.
type Menu struct {
	Title    string
	Commands []Command
	// WhileTyping lets its keys work while a text box has the keyboard.
	WhileTyping bool
}

// Chord is a key with its modifiers.
type Chord = imgui.Key

// The modifiers. ImGui takes Cmd for Ctrl on macOS.
const (
	Ctrl  = imgui.ModCtrl
	Shift = imgui.ModShift
)

// Keys returns its arguments, of which the first is shown in the menu.
func Keys(chords ...Chord) []Chord { return chords }

// ChordName writes a chord as the keyboard has it.
func ChordName(c Chord) string {
	name := strings.TrimSuffix(imgui.KeyName(c&^(Ctrl|Shift)), "Arrow")
	name = strings.NewReplacer("Equal", "+", "Minus", "−", "Escape", "Esc", "LeftBracket", "[", "RightBracket", "]", "Page", "Page ").Replace(name)
	if c&Shift != 0 {
		name = "Shift+" + name
	}
	switch {
	case c&Ctrl == 0:
		return name
	case imgui.CurrentIO().ConfigMacOSXBehaviors():
		return "Cmd+" + name
	}
	return "Ctrl+" + name
}

func (c Command) isEnabled() bool { return (c.Enabled == nil || c.Enabled()) && c.refusal() == "" }

func (c Command) refusal() string {
	if c.Refusal == nil {
		return ""
	}
	return c.Refusal()
}

// Toggle returns a command that switches a flag.
func Toggle(label string, flag *bool, chords ...Chord) Command {
	return Command{Label: label, Keys: chords, Run: func() { *flag = !*flag }, Checked: func() bool { return *flag }}
}

// DrawBar draws the menus, and returns the bar's height.
func DrawBar(menus []Menu) (height float32) {
	imgui.PushStyleVarVec2(imgui.StyleVarFramePadding, widget.Size(8, 7))
	imgui.PushStyleVarVec2(imgui.StyleVarItemSpacing, widget.Size(12, 8))
	defer imgui.PopStyleVarV(2)
	if !imgui.BeginMainMenuBar() {
		return 0
	}
	defer imgui.EndMainMenuBar()
	height = imgui.WindowHeight()
	for _, m := range menus {
		drawMenu(m.Title, true, func() {
			for _, c := range m.Commands {
				c.Draw()
			}
		})
	}
	return height
}

func drawMenu(label string, enabled bool, draw func()) {
	if imgui.BeginMenuV(label, enabled) {
		widget.Scope(label, draw)
		imgui.EndMenu()
	}
	widget.Name(label)
}

// Draw draws the command as an entry of the open menu, and runs it if it is clicked.
func (c Command) Draw() {
	if c.Apart {
		imgui.Separator()
	}
	if c.Submenu != nil {
		drawMenu(c.Label, c.isEnabled(), c.Submenu)
		return
	}
	shortcut := ""
	if len(c.Keys) > 0 {
		shortcut = ChordName(c.Keys[0])
	}
	if imgui.MenuItemBoolV(c.Label, shortcut, c.Checked != nil && c.Checked(), c.isEnabled()) {
		c.Run()
	}
	widget.Name(c.Label)
	widget.Tip(c.refusal())
}

// RunShortcuts runs each command whose key is pressed, and calls after when it has.
// A control or an open menu that has the keyboard keeps its keys.
func RunShortcuts(menus []Menu, after func()) {
	if imgui.IsPopupOpenStrV("", imgui.PopupFlagsAnyPopup) {
		if imgui.IsKeyPressedBool(imgui.KeyEscape) {
			imgui.InternalClosePopupToLevel(0, true)
		}
		return
	}
	typing := imgui.CurrentIO().WantTextInput()
	for _, m := range menus {
		for _, c := range m.Commands {
			if typing && !m.WhileTyping && !c.WhileTyping || !typing && imgui.IsAnyItemActive() {
				continue
			}
			pressed := slices.ContainsFunc(c.Keys, func(key Chord) bool { return imgui.IsKeyChordPressed(imgui.KeyChord(key)) })
			// A refusal is asked for in every frame, so that it is known when the key comes.
			if c.refusal() == "" && pressed && c.isEnabled() {
				c.Run()
				after()
			}
		}
	}
}
