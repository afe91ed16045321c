//go:build cgo

package ui

import (
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/scene"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/help"
	"zonoscope/ui/internal/menu"
	"zonoscope/ui/internal/offer"
	"zonoscope/ui/internal/viewport"
	"zonoscope/ui/internal/widget"
)

const ctrl, shift = menu.Ctrl, menu.Shift

var keys = menu.Keys

func (v *viewer) allMenus() []menu.Menu {
	file := slices.Concat(v.files.commands(), v.exporter.Commands())
	for i, command := range file {
		file[i].Run = func() { v.afterTyping(command.Run) }
	}
	return []menu.Menu{
		{Title: "File", WhileTyping: true, Commands: append(file, menu.Command{Label: "Quit", Keys: keys(ctrl | imgui.KeyQ), Run: v.quit, Apart: true})},
		{Title: "Edit", Commands: slices.Concat(v.editCommands(), zoneCommands(v.Frame))},
		{Title: "View", Commands: slices.Concat(cameraCommands(v.Frame, &v.viewport.Camera), v.lookCommands())},
		{Title: "Gallery", Commands: v.gallery.Commands(v.Frame, v.dialogs)},
		{Title: "Lesson", Commands: v.lesson.Commands(v.Frame)},
		{Title: "Help", Commands: help.Commands(v.Frame, v.dialogs, &v.menus)},
	}
}

// queued returns a command's Run for an edit of the document.
func queued(f *frame.Frame, change func(*edit.Document)) func() { return func() { f.Do(change) } }

func (v *viewer) editCommands() []menu.Command {
	f := v.Frame
	cancel := func() {
		f.Do((*edit.Document).Stop)
		v.exporter.Stop()
	}
	return []menu.Command{
		{Label: "Undo", Keys: keys(ctrl | imgui.KeyZ), Run: queued(f, (*edit.Document).Undo), Enabled: func() bool { return f.CanUndo }},
		{Label: "Redo", Keys: keys(ctrl|shift|imgui.KeyZ, ctrl|imgui.KeyY), Run: queued(f, (*edit.Document).Redo), Enabled: func() bool { return f.CanRedo }},
		{Label: "Copy recipe", Keys: keys(ctrl | imgui.KeyC), Run: v.files.copyRecipe, Apart: true},
		{Label: "Paste recipe or vectors", Keys: keys(ctrl | imgui.KeyV), Run: v.files.paste},
		offered(f, menu.Command{Label: "Add a Z", Keys: keys(imgui.KeyZ), Apart: true}, offer.AddZ),
		offered(f, menu.Command{Label: "Remove a Z", Keys: keys(shift | imgui.KeyZ)}, offer.RemoveZ),
		{Label: "Cancel the build", Keys: keys(imgui.KeyEscape), Run: cancel},
	}
}

// offered makes a command take an offer.
func offered(f *frame.Frame, c menu.Command, of func(edit.Steps) offer.Offer) menu.Command {
	c.Run = func() { f.Take(frame.StepsPlace, of(f.Steps)) }
	c.Refusal = func() string { return f.Refusal(of(f.Steps)) }
	return c
}

func zoneCommands(f *frame.Frame) []menu.Command {
	return []menu.Command{
		{Label: "Light all zones", Keys: keys(imgui.KeyA), Run: func() { f.LightAll(true) }, Enabled: f.HasZones, Apart: true},
		{Label: "Light no zone", Keys: keys(imgui.KeyN), Run: func() { f.LightAll(false) }, Enabled: f.HasZones},
		{Label: "Solo", Keys: keys(imgui.KeyS), Run: func() { f.Solo(0) }, Enabled: f.HasZones},
		{Label: "Next zone", Keys: keys(imgui.KeyRightArrow, imgui.KeyRightBracket), Run: func() { f.Solo(1) }, Enabled: f.HasZones},
		{Label: "Previous zone", Keys: keys(imgui.KeyLeftArrow, imgui.KeyLeftBracket), Run: func() { f.Solo(-1) }, Enabled: f.HasZones},
	}
}

func cameraCommands(f *frame.Frame, camera *viewport.Camera) []menu.Command {
	hasModel := func() bool { return f.Model != nil }
	return []menu.Command{
		{Label: "Frame the model", Keys: keys(imgui.KeyF), Run: queued(f, (*edit.Document).Frame), Enabled: hasModel},
		{Label: "Look along", Submenu: func() { camera.DrawAxes(f) }, Enabled: hasModel},
		{Label: "Next axis of symmetry", Keys: keys(imgui.KeyX), Run: camera.NextAxis, Enabled: hasModel},
		{Label: "Orthographic", Keys: keys(imgui.KeyO), Run: f.ToggleOrthographic, Checked: func() bool { return f.Scene.Camera.Orthographic }},
		menu.Toggle("Turntable", &f.View.Turntable, imgui.KeyT),
		menu.Toggle("Second view", &f.View.SecondPane),
		{Label: "Pin this model", Keys: keys(imgui.KeyP), Run: f.PinModel, Enabled: f.CanPin, Apart: true},
		{Label: "Back to the pinned model", Run: f.BackToPinned, Enabled: f.LeftPinned},
		{Label: "Unpin", Keys: keys(shift | imgui.KeyP), Run: f.Unpin, Enabled: f.Pinned},
	}
}

func (v *viewer) lookCommands() (commands []menu.Command) {
	f := v.Frame
	for i, style := range scene.Styles {
		commands = append(commands, menu.Command{
			Label: widget.Capital(string(style)), Keys: keys(imgui.Key1 + menu.Chord(i)), Apart: i == 0,
			Run:     func() { f.EditLook(func(l *scene.Look) { l.Style = style }) },
			Checked: func() bool { return f.Scene.Look.Style == style },
		})
	}
	hasStar := func() bool { return f.Model != nil && len(f.Model.Arrows) > 0 }
	zoom := func(steps float32) func() { return func() { v.changeZoom(steps) } }
	return append(commands,
		menu.Command{Label: "Arrangement", Keys: keys(imgui.KeyR), Apart: true, Enabled: hasStar,
			Run:     func() { f.View.Arrangement = (f.View.Arrangement + 1) % (frame.InPlane + 1) },
			Checked: func() bool { return f.View.Arrangement != frame.NoArrangement }},
		menu.Command{Label: "Master polygon", Keys: keys(imgui.KeyM), Enabled: func() bool { return f.Model.Masters() != nil },
			Run: func() { f.View.Master = !f.View.Master }, Checked: func() bool { return f.View.Master }},
		menu.Command{Label: "Play growth", Keys: keys(imgui.KeyG), Run: f.ToggleGrowth, Enabled: func() bool { return f.Star != nil }, Checked: f.Growing},
		menu.Toggle("Star's arrows", &f.Settings.ShowStar),
		menu.Toggle("Large arrows", &f.View.LargeArrows, imgui.KeyV),
		// The + is Shift and = on some keyboards, and the host reports it as the keypad's where it has a key of its own.
		menu.Command{Label: "Larger text", Keys: keys(ctrl|imgui.KeyEqual, ctrl|shift|imgui.KeyEqual, ctrl|imgui.KeyKeypadAdd), Run: zoom(1), Apart: true},
		menu.Command{Label: "Smaller text", Keys: keys(ctrl|imgui.KeyMinus, ctrl|imgui.KeyKeypadSubtract), Run: zoom(-1)},
		menu.Command{Label: "Hide the panel", Keys: keys(imgui.KeyF9), WhileTyping: true, Checked: func() bool { return f.View.NoPanel },
			Run: func() { v.afterTyping(func() { f.View.NoPanel = !f.View.NoPanel }) }},
		menu.Toggle("Light theme", &f.Settings.LightTheme, imgui.KeyL),
	)
}
