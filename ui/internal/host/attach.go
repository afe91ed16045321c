//go:build cgo

package host

import (
	"fmt"
	"image"

	"github.com/AllenDang/cimgui-go/imgui"
	imglfw "github.com/AllenDang/cimgui-go/impl/glfw"
	"github.com/AllenDang/cimgui-go/impl/opengl3"
	"github.com/go-gl/glfw/v3.3/glfw"

	"zonoscope/assets"
	"zonoscope/poly"
	"zonoscope/ui/internal/widget"
)

// attach sets up ImGui and the callbacks, and returns what undoes that.
func (w *Window) attach(c Client) (detach func()) {
	// ImGui's backend passes its events on to callbacks that are already there.
	w.SetDropCallback(func(_ *glfw.Window, paths []string) { c.Dropped(paths[0]) })
	w.SetRefreshCallback(func(*glfw.Window) { w.refresh(c) })
	w.SetCloseCallback(func(*glfw.Window) {
		w.SetShouldClose(false)
		w.closeAsked = true
		// A minimised window could neither take typed text nor ask a question.
		if w.GetAttrib(glfw.Iconified) == glfw.True {
			w.Restore()
		}
	})
	w.SetKeyCallback(func(_ *glfw.Window, key glfw.Key, scancode int, action glfw.Action, modifiers glfw.ModifierKey) {
		// ImGui knows no + key, so one that is not the keypad's, as on a German keyboard, passes for that.
		if action == glfw.Press && modifiers&(glfw.ModControl|glfw.ModSuper) != 0 && key != glfw.KeyKPAdd && key != glfw.KeyEqual && glfw.GetKeyName(key, scancode) == "+" {
			imgui.CurrentIO().AddKeyEvent(imgui.KeyKeypadAdd, true)
			imgui.CurrentIO().AddKeyEvent(imgui.KeyKeypadAdd, false)
		}
		if modifierOf[key] != 0 {
			endInputFrame()
		} else {
			w.releaseAllBut(modifiers)
		}
	})
	// A pen or a finger presses as it arrives, and ImGui gives the press only to what was hovered before.
	w.SetMouseButtonCallback(func(_ *glfw.Window, _ glfw.MouseButton, action glfw.Action, modifiers glfw.ModifierKey) {
		w.releaseAllBut(modifiers)
		if action == glfw.Press {
			endInputFrame()
		}
	})
	imgui.CreateContext()
	imgui.SetAssertHandler(func(expression, file string, line int) {
		w.NoteBug(&poly.InternalError{Place: fmt.Sprint(file, ":", line), Cause: expression})
	})
	io := imgui.CurrentIO()
	io.SetIniFilename("")
	io.SetConfigInputTextCursorBlink(false)
	widget.LoadFonts()
	imglfw.InitForOpenGL(imglfw.NewGLFWwindowFromC(w.Handle()), true)
	imgui.CurrentPlatformIO().SetClipboardHandler(clipboard{w.Window})
	opengl3.InitV("#version 410 core")
	glfw.SwapInterval(1)
	if icon, err := assets.Icon(); err == nil {
		w.SetIcon([]image.Image{icon})
	}
	w.SetSizeLimits(640, 420, glfw.DontCare, glfw.DontCare)
	w.fitScreen()
	w.Show()
	return func() {
		w.closing.Lock()
		defer w.closing.Unlock()
		w.closed = true
		opengl3.Shutdown()
		imglfw.Shutdown()
		imgui.DestroyContext()
	}
}

// endInputFrame makes ImGui take the input so far in an earlier frame than what
// follows, which it does when a key changes twice. Otherwise a quick Ctrl+G
// whose Ctrl is let go within the frame would read as a plain G.
func endInputFrame() {
	imgui.CurrentIO().AddKeyEvent(imgui.KeyF24, true)
	imgui.CurrentIO().AddKeyEvent(imgui.KeyF24, false)
}

// fitScreen puts the window, with its frame, in the middle of the work area.
func (w *Window) fitScreen() {
	monitor := glfw.GetPrimaryMonitor()
	if monitor == nil {
		return
	}
	x, y, width, height := monitor.GetWorkarea()
	left, top, right, bottom := w.GetFrameSize()
	// Some window managers tell the frame's size only once the window is shown.
	if top == 0 {
		_, scale := w.GetContentScale()
		top = int(usualTitleBar * scale)
	}
	room := image.Rect(x+left, y+top, x+width-right, y+height-bottom)
	if width == 0 || room.Empty() {
		return
	}
	place := fit(image.Pt(w.GetSize()), room)
	w.SetSize(place.Dx(), place.Dy())
	w.SetPos(place.Min.X, place.Min.Y)
}

const usualTitleBar = 38

// fit returns a place of at most that size in the middle of some room.
func fit(size image.Point, room image.Rectangle) image.Rectangle {
	size = image.Pt(min(size.X, room.Dx()), min(size.Y, room.Dy()))
	corner := room.Min.Add(room.Size().Sub(size).Div(2))
	return image.Rectangle{corner, corner.Add(size)}
}

// clipboard lets a text box rewrite what passes through it.
type clipboard struct{ window *glfw.Window }

func (c clipboard) GetClipboard() string     { return widget.Pasting(c.window.GetClipboardString()) }
func (c clipboard) SetClipboard(text string) { c.window.SetClipboardString(widget.Copying(text)) }
