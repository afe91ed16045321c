//go:build cgo && linux

package render

import (
	"bufio"
	"fmt"
	"image"
	"image/color"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"github.com/go-gl/glfw/v3.3/glfw"

	"zonoscope/.ci/twin"
	"zonoscope/poly"
	"zonoscope/poly/belt"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// GLFW needs the main thread, which only init is sure to run on.
func init() { runtime.LockOSThread() }

// window is hidden, on a screen of the tests' own. It is nil where Xvfb is not installed.
var window *glfw.Window

func TestMain(m *testing.M) {
	// The compiler has nothing to say of a shader that it finds in its cache.
	os.Setenv("MESA_SHADER_CACHE_DISABLE", "true")
	awaitCard := twin.Start()
	if _, err := exec.LookPath("Xvfb"); err == nil {
		if err := openWindow(); err != nil {
			fmt.Println(err)
			os.Exit(1)
		}
	}
	os.Exit(max(m.Run(), awaitCard()))
}

func openWindow() error {
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp", "-terminate")
	server.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM}
	out, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		return err
	}
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		return fmt.Errorf("no display from Xvfb: %w", err)
	}
	os.Setenv("DISPLAY", ":"+strings.TrimSpace(number))
	if err := glfw.Init(); err != nil {
		return err
	}
	for hint, value := range map[glfw.Hint]int{
		glfw.ContextVersionMajor: 4, glfw.ContextVersionMinor: 1, glfw.OpenGLProfile: glfw.OpenGLCoreProfile, glfw.Visible: glfw.False, glfw.DepthBits: 0, glfw.StencilBits: 0,
		glfw.OpenGLDebugContext: glfw.True,
	} {
		glfw.WindowHint(hint, value)
	}
	window, err = glfw.CreateWindow(1280, 800, "render", nil, nil)
	return err
}

var sharedRenderer *Renderer

// useRenderer gives the context to the test's goroutine, and fails the test on any error in drawing.
func useRenderer(t testing.TB) *Renderer {
	if window == nil {
		t.Skip("Xvfb is not installed")
	}
	runtime.LockOSThread()
	window.MakeContextCurrent()
	var err error
	if sharedRenderer == nil {
		if sharedRenderer, err = New(); err != nil {
			t.Fatal(err)
		}
	}
	if _, isTest := t.(*testing.T); isTest && (sharedRenderer.software == twin.OnCard() || !sharedRenderer.debugging) {
		t.Fatalf("the driver gave another context than was asked for: software: %t, debugging: %t", sharedRenderer.software, sharedRenderer.debugging)
	}
	t.Cleanup(func() {
		if err := sharedRenderer.Err(); err != nil {
			t.Error(err)
		}
		if notice := sharedRenderer.Notice(); notice != "" {
			t.Error(notice)
		}
		sharedRenderer.software, sharedRenderer.limits, sharedRenderer.beforeDraw = !twin.OnCard(), askLimits(), nil
		glfw.DetachCurrentContext()
		runtime.UnlockOSThread()
	})
	return sharedRenderer
}

// pictureOf lights so many zones or belts.
func pictureOf(t testing.TB, text string, lit int) view.Picture {
	t.Helper()
	result, err := recipe.Build(t.Context(), text)
	if err == nil {
		err = result.Mesh.Validate(poly.Oriented)
	}
	if err != nil {
		t.Fatal(err)
	}
	belts, err := belt.Find(t.Context(), result.Mesh)
	if err != nil {
		t.Fatal(err)
	}
	p := view.Picture{Setting: view.Setting{
		Shape: view.NewBeltedShape(result.Mesh, belts), Camera: view.NewCamera(), Style: view.Solid, Weave: true, EdgeWidth: 1, RibbonWidth: 0.45, Tint: 0.3,
		Surface: color.NRGBA{240, 240, 240, 255}, Ink: color.NRGBA{A: 255}, Background: color.NRGBA{255, 255, 255, 255},
	}}
	for i := range lit {
		p.Zones = append(p.Zones, color.NRGBA{uint8(200 + 83*i), uint8(30 + 151*i), uint8(40 + 47*i), 255})
	}
	return p
}

func shoot(r *Renderer, p view.Picture, side int) (whole *image.RGBA) {
	for shot := r.NewShot(p, image.Pt(side, side)); whole == nil; {
		whole, _ = shot.Step()
	}
	return whole
}
