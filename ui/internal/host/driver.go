//go:build cgo

package host

import "github.com/go-gl/gl/v4.1-core/gl"

// Graphics returns what draws the window, and its driver, in OpenGL's words.
func (w *Window) Graphics() (renderer, driver string) {
	text := func(name uint32) string { return gl.GoStr(gl.GetString(name)) }
	return text(gl.RENDERER), text(gl.VENDOR) + ", OpenGL " + text(gl.VERSION)
}
