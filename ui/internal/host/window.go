//go:build cgo

// Package host is the window's loop: GLFW, Dear ImGui's back end, and work in
// the background. It knows nothing of scenes.
package host

import (
	"context"
	"errors"
	"image"
	"sync"
	"time"

	"github.com/AllenDang/cimgui-go/imgui"
	imglfw "github.com/AllenDang/cimgui-go/impl/glfw"
	"github.com/AllenDang/cimgui-go/impl/opengl3"
	"github.com/go-gl/glfw/v3.3/glfw"

	"zonoscope/app/fault"
	"zonoscope/poly"
	"zonoscope/render"
	"zonoscope/ui/internal/widget"
)

// Client is what a window shows. All of it is called on the window's thread.
type Client struct {
	// Theme returns whether the light theme is wanted, and how much larger than usual the text is.
	Theme func() (light bool, zoom float32)
	// Draw lays out one frame and takes its input.
	Draw func()
	// Work moves on whatever goes on without the user, even while the window is minimised.
	Work func()
	// Screens draws the models off screen, and says where they belong.
	Screens func() []Screen
	// Dropped is a file that was dropped on the window, and Closing its close button.
	Dropped func(path string)
	Closing func()
	// Done is asked after each frame whether the loop is to end.
	Done func() bool
	// End comes after the last frame, while OpenGL can still be used.
	End func()
}

// Window runs the loop. It draws only when there is input or someone has asked it to.
type Window struct {
	*glfw.Window
	Renderer *render.Renderer
	// Working counts what runs in the background.
	Working int
	// Fault is the first error of ImGui, of OpenGL or of the program itself.
	Fault error

	posted      chan func()
	findingFont bool
	// settling counts the frames that ImGui still needs to lay out the last change.
	settling int
	deadline time.Time // of the next frame that was asked for; zero for none
	// waiting says that the loop is between frames, where a callback may draw one.
	waiting bool
	// closeAsked holds a press of the close button until the keys that came before it are taken.
	closeAsked bool
	// shown is a hash of what the window shows, or 0 if that is not known.
	shown uint64
	// windowed is where the window was before it filled the screen.
	windowed image.Rectangle

	closing sync.Mutex // keeps Wake from calling GLFW after it has ended
	closed  bool
}

// New returns the loop for a window that WithContext has made.
func New(window *glfw.Window, renderer *render.Renderer) *Window {
	return &Window{Window: window, Renderer: renderer, posted: make(chan func(), 64)}
}

// Run shows the window until the client is done or the context ends.
func (w *Window) Run(ctx context.Context, c Client) {
	defer w.attach(c)()
	defer context.AfterFunc(ctx, w.Wake)()
	defer c.End()
	for ctx.Err() == nil {
		w.frame(c)
		if c.Done() {
			return
		}
		if w.closeAsked && !hasBacklog() {
			w.closeAsked = false
			c.Closing()
		}
		w.waiting = true
		w.wait()
		w.waiting = false
	}
	// One more frame takes what was being typed, so that the client can keep it.
	if imgui.CurrentIO().WantTextInput() {
		imgui.InternalClearActiveID()
		w.frame(c)
	}
}

// NoteBug makes a Fault of an error that is the program's own doing.
func (w *Window) NoteBug(err error) {
	if _, isBug := errors.AsType[*poly.InternalError](err); isBug && w.Fault == nil {
		w.Fault = err
	}
}

// ScreenScale returns how much larger than usual the screen wants everything, in the window's own units.
func (w *Window) ScreenScale() float32 {
	return imglfw.ContentScaleForWindow(imglfw.NewGLFWwindowFromC(w.Handle()))
}

// Wake asks, from any goroutine, for a frame.
func (w *Window) Wake() {
	w.closing.Lock()
	defer w.closing.Unlock()
	if !w.closed {
		glfw.PostEmptyEvent()
	}
}

// Post has the window's thread run a function, from any other goroutine.
func (w *Window) Post(do func()) {
	w.posted <- do
	w.Wake()
}

// InBackground runs work on another goroutine, and then done on the window's thread.
func (w *Window) InBackground(work func() error, done func(error)) {
	w.Working++
	go func() {
		err := fault.Guard(work)
		w.Post(func() {
			w.Working--
			w.NoteBug(err)
			done(err)
		})
	}()
}

// RedrawIn asks for a frame no later than that.
func (w *Window) RedrawIn(wait time.Duration) {
	if at := time.Now().Add(wait); w.deadline.IsZero() || at.Before(w.deadline) {
		w.deadline = at
	}
}

// RunPosted runs what other goroutines have posted.
func (w *Window) RunPosted() {
	for len(w.posted) > 0 {
		(<-w.posted)()
	}
}

// refresh draws at once, since on Windows and macOS the wait for events lasts as long as the user resizes the window.
func (w *Window) refresh(c Client) {
	w.shown = 0
	if w.waiting {
		w.waiting = false
		w.frame(c)
		w.waiting = true
	}
}

func (w *Window) frame(c Client) {
	w.deadline = time.Time{}
	w.RunPosted()
	width, height := w.GetFramebufferSize()
	if width == 0 || height == 0 || w.GetAttrib(glfw.Iconified) == glfw.True {
		c.Work()
		return
	}
	w.findFont()
	light, zoom := c.Theme()
	widget.SetTheme(light, zoom*w.ScreenScale())
	opengl3.NewFrame()
	imglfw.NewFrame()
	imgui.NewFrame()
	widget.BeginFrame()
	c.Draw()
	if widget.TipWaits() {
		w.RedrawIn(widget.TipDelay)
	}
	imgui.Render()

	c.Work()
	if widget.Unsteady() {
		w.RedrawIn(0)
		return
	}
	w.present(image.Pt(width, height), c.Screens())
	if err := w.Renderer.Err(); err != nil && w.Fault == nil {
		w.Fault = err
	}
}

// dragPause is how long a held pointer must rest before the panel catches up with it.
const dragPause = 80 * time.Millisecond

// hasBacklog reports whether input waits. ImGui takes a burst of clicks or keys one frame at a time.
func hasBacklog() bool { return imgui.CurrentContext().InputEventsQueue().Size > 0 }

// wait returns when the next frame is due.
func (w *Window) wait() {
	switch wait := time.Until(w.deadline); {
	case hasBacklog() && w.GetAttrib(glfw.Iconified) == glfw.False:
		glfw.PollEvents()
	case w.settling > 0 || !w.deadline.IsZero() && wait <= 0:
		w.settling = max(w.settling-1, 0)
		// During a drag the next move is near, and a frame now would keep it waiting.
		if imgui.IsAnyMouseDown() && (w.deadline.IsZero() || wait > dragPause) {
			glfw.WaitEventsTimeout(dragPause.Seconds())
		}
		glfw.PollEvents()
		if !hasBacklog() {
			return
		}
	case w.deadline.IsZero():
		glfw.WaitEvents()
	default:
		glfw.WaitEventsTimeout(wait.Seconds())
	}
	w.settling = 3
}
