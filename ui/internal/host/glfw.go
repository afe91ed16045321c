//go:build cgo

package host

// extern void *glfwSetErrorCallback(void *callback);
// extern void _glfwInputKey(void *window, int key, int scancode, int action, int mods);
import "C"

import "github.com/go-gl/glfw/v3.3/glfw"

// muteGLFW stops GLFW's errors from reaching go-gl, until undo is called.
//
// go-gl keeps each error for its own next call, and panics there unless that call
// expects it. But ImGui's back end calls GLFW directly, for the clipboard, the
// cursors, the keys' names, the monitors and the gamepads. Once there is a window
// none of these errors matters: the call gives an empty answer, which the back end takes.
func muteGLFW() (undo func()) {
	usual := C.glfwSetErrorCallback(nil)
	return func() { C.glfwSetErrorCallback(usual) }
}

var modifierOf = map[glfw.Key]glfw.ModifierKey{
	glfw.KeyLeftShift: glfw.ModShift, glfw.KeyLeftControl: glfw.ModControl, glfw.KeyLeftAlt: glfw.ModAlt, glfw.KeyLeftSuper: glfw.ModSuper,
	glfw.KeyRightShift: glfw.ModShift, glfw.KeyRightControl: glfw.ModControl, glfw.KeyRightAlt: glfw.ModAlt, glfw.KeyRightSuper: glfw.ModSuper,
}

// releaseAllBut lets go of each modifier key that an event says is not held.
//
// After a chord such as Alt+F4 the release goes to the window manager, and GLFW has the key down
// for good. ImGui's back end asks GLFW, not the event, and only this inner function corrects GLFW.
func (w *Window) releaseAllBut(held glfw.ModifierKey) {
	for key, modifier := range modifierOf {
		if held&modifier == 0 && w.GetKey(key) == glfw.Press {
			C._glfwInputKey(w.Handle(), C.int(key), C.int(glfw.GetKeyScancode(key)), C.int(glfw.Release), C.int(held))
		}
	}
}
