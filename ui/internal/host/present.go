//go:build cgo

package host

import (
	"hash/maphash"
	"image"
	"unsafe"

	"github.com/AllenDang/cimgui-go/imgui"
	"github.com/AllenDang/cimgui-go/impl/opengl3"

	"zonoscope/render"
	"zonoscope/ui/internal/widget"
)

// Screen is a canvas, and the pixels of the window that it belongs in.
type Screen struct {
	Canvas *render.Canvas
	Pixels image.Rectangle
}

var frameSeed = maphash.MakeSeed()

// Repaint has this frame shown even if it is laid out as the last was, as when a texture has changed.
func (w *Window) Repaint() { w.shown = 0 }

// present puts the canvases and the panel on the screen, unless they are there
// already. Most frames change nothing, and a software renderer is slow to repeat one.
func (w *Window) present(size image.Point, screens []Screen) {
	var content maphash.Hash
	content.SetSeed(frameSeed)
	maphash.WriteComparable(&content, size)
	for _, s := range screens {
		maphash.WriteComparable(&content, s.Pixels)
		maphash.WriteComparable(&content, s.Canvas.Version())
	}
	for _, list := range imgui.CurrentDrawData().CommandLists() {
		vertices, bytes := list.GetVertexBuffer()
		content.Write(unsafe.Slice((*byte)(vertices), bytes))
	}
	if content.Sum64() == w.shown {
		return
	}
	w.shown = content.Sum64()
	// Clearing is the quickest way to give the panes their ground.
	w.Renderer.Clear(size.X, size.Y, widget.Unpack(widget.Colors.Panel))
	for _, s := range screens {
		s.Canvas.Show(s.Pixels.Min.X, size.Y-s.Pixels.Max.Y)
	}
	opengl3.RenderDrawData(imgui.CurrentDrawData())
	w.SwapBuffers()
}
