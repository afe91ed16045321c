//go:build cgo

package host

import (
	"image"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// FillScreen gives the window the whole of the monitor that most of it is on.
func (w *Window) FillScreen() {
	corner := image.Pt(w.GetPos())
	w.windowed = image.Rectangle{Min: corner, Max: corner.Add(image.Pt(w.GetSize()))}
	var best *glfw.Monitor
	most := -1
	for _, monitor := range glfw.GetMonitors() {
		mode, at := monitor.GetVideoMode(), image.Pt(monitor.GetPos())
		if mode == nil {
			continue
		}
		shared := w.windowed.Intersect(image.Rect(0, 0, mode.Width, mode.Height).Add(at))
		if area := shared.Dx() * shared.Dy(); area > most {
			best, most = monitor, area
		}
	}
	if best == nil {
		return
	}
	// A projector must keep its picture while the teacher works on another screen.
	w.SetAttrib(glfw.AutoIconify, glfw.False)
	mode := best.GetVideoMode()
	w.SetMonitor(best, 0, 0, mode.Width, mode.Height, mode.RefreshRate)
	w.RedrawIn(0)
}

// LeaveScreen undoes FillScreen.
func (w *Window) LeaveScreen() {
	was := w.windowed
	w.SetMonitor(nil, was.Min.X, was.Min.Y, was.Dx(), was.Dy(), glfw.DontCare)
	w.RedrawIn(0)
}
