//go:build cgo

package host

import (
	"errors"
	"fmt"
	"image"
	"os"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"

	"zonoscope/app/fault"
	"zonoscope/render"
)

// GLFW needs the main thread, which only init is sure to run on.
func init() { runtime.LockOSThread() }

// ErrNoDisplay says that there is no screen for a window, even a hidden one.
var ErrNoDisplay = errors.New("there is no display")

// WithContext runs use with a hidden window that has an OpenGL 4.1 context.
func WithContext(size image.Point, use func(*glfw.Window, *render.Renderer) error) error {
	if runtime.GOOS != "darwin" && runtime.GOOS != "windows" && os.Getenv("DISPLAY") == "" {
		return ErrNoDisplay
	}
	// In a macOS bundle GLFW would move into the app, and relative paths with it.
	glfw.InitHint(glfw.CocoaChdirResources, glfw.False)
	// GLFW's bindings only log a failure to start, and panic at the next call.
	if fault.Guard(func() error { err := glfw.Init(); glfw.DefaultWindowHints(); return err }) != nil {
		return fmt.Errorf("%w at %q", ErrNoDisplay, os.Getenv("DISPLAY"))
	}
	defer glfw.Terminate()
	for hint, value := range map[glfw.Hint]int{
		glfw.ContextVersionMajor: 4, glfw.ContextVersionMinor: 1, glfw.OpenGLProfile: glfw.OpenGLCoreProfile, glfw.OpenGLForwardCompatible: glfw.True,
		glfw.Visible: glfw.False, glfw.ScaleToMonitor: glfw.True, glfw.DepthBits: 0, glfw.StencilBits: 0,
	} {
		glfw.WindowHint(hint, value)
	}
	// The renderer makes a fault of each message that a debug context gets.
	if os.Getenv("ZONOSCOPE_DEBUG_OPENGL") != "" {
		glfw.WindowHint(glfw.OpenGLDebugContext, glfw.True)
	}
	glfw.WindowHintString(glfw.X11ClassName, "zonoscope")
	glfw.WindowHintString(glfw.X11InstanceName, "zonoscope")
	var window *glfw.Window
	if fault.Guard(func() (err error) {
		window, err = glfw.CreateWindow(size.X, size.Y, "Zonoscope", nil, nil)
		if err == nil {
			window.MakeContextCurrent()
		}
		return err
	}) != nil {
		return errors.New("the window needs OpenGL 4.1, which this machine's graphics driver does not offer; " +
			"update the driver, or on Linux install Mesa and set LIBGL_ALWAYS_SOFTWARE=1. Export, stats and compare work without it")
	}
	defer muteGLFW()()
	renderer, err := render.New()
	if err != nil {
		return err
	}
	return use(window, renderer)
}
