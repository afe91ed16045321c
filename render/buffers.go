//go:build cgo

package render

import (
	"image/color"
	"unsafe"

	"github.com/go-gl/gl/v4.1-core/gl"
)

// upload fills a new buffer. An empty one gets an element, since some drivers refuse none.
func upload[T any](kind uint32, data []T) (buffer uint32) {
	if len(data) == 0 {
		data = make([]T, 1)
	}
	gl.GenBuffers(1, &buffer)
	gl.BindBuffer(kind, buffer)
	gl.BufferData(kind, len(data)*int(unsafe.Sizeof(data[0])), unsafe.Pointer(&data[0]), gl.STATIC_DRAW)
	return buffer
}

// A table is an array that shaders read by index. The zero table is none.
type table struct {
	buffer, texture uint32
	texels          int
}

func newTable[T any](format uint32, data []T) table {
	t := table{buffer: upload(gl.TEXTURE_BUFFER, data)}
	t.attach(format, len(bytesOf(data)))
	return t
}

func (t *table) attach(format uint32, bytes int) {
	t.texels = bytes / texelBytes[format]
	gl.GenTextures(1, &t.texture)
	t.bind(spareUnit)
	gl.TexBuffer(gl.TEXTURE_BUFFER, format, t.buffer)
}

// bind leaves the unit its blank if there is no table.
func (t table) bind(unit uint32) {
	if t.texture == 0 {
		return
	}
	gl.ActiveTexture(gl.TEXTURE0 + unit)
	gl.BindTexture(gl.TEXTURE_BUFFER, t.texture)
}

func (t *table) free() {
	gl.DeleteTextures(1, &t.texture)
	gl.DeleteBuffers(1, &t.buffer)
	*t = table{}
}

func bytesOf[T any](data []T) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(data))), len(data)*int(unsafe.Sizeof(*new(T))))
}

// slabSize bytes upload in a few milliseconds.
const slabSize = 4 << 20

// A largeTable is uploaded a slab at a time, from data that never changes.
type largeTable struct {
	table
	format uint32
	data   []byte
	sent   int
}

// load returns the steps that are still needed for the table to hold the data. To do them twice does no harm.
func (t *largeTable) load(format uint32, data []byte) (left steps) {
	if len(data) != len(t.data) || unsafe.SliceData(data) != unsafe.SliceData(t.data) {
		if roomFor(len(data)) != roomFor(len(t.data)) {
			t.free()
		}
		t.format, t.data, t.sent = format, data, 0
	}
	for sent := t.sent; sent < len(data); sent += slabSize {
		left = append(left, t.sendSlab)
	}
	return left
}

// roomFor rounds a large size up, so that a mesh of a few more faces fits the same buffer. New memory is slow to write.
func roomFor(bytes int) int {
	const step = 1 << 20
	if bytes <= step {
		return bytes
	}
	return (bytes + step - 1) / step * step
}

// sendSlab writes straight into the buffer. BufferSubData would copy a buffer that has been drawn from twice, by way of
// the driver's own memory. That is safe, since no frame reads a table until all of it is sent.
func (t *largeTable) sendSlab() {
	if t.table == (table{}) {
		gl.GenBuffers(1, &t.buffer)
		gl.BindBuffer(gl.TEXTURE_BUFFER, t.buffer)
		gl.BufferData(gl.TEXTURE_BUFFER, roomFor(len(t.data)), nil, gl.DYNAMIC_DRAW)
		t.attach(t.format, len(t.data))
	} else if t.sent == 0 {
		gl.Finish() // the frames that read the old data, which have had a whole build's time
	}
	slab := t.data[t.sent:min(t.sent+slabSize, len(t.data))]
	if len(slab) == 0 {
		return
	}
	gl.BindBuffer(gl.TEXTURE_BUFFER, t.buffer)
	// If the driver has no memory for it, Renderer.Err says so.
	if room := gl.MapBufferRange(gl.TEXTURE_BUFFER, t.sent, len(slab), gl.MAP_WRITE_BIT|gl.MAP_UNSYNCHRONIZED_BIT); room != nil {
		copy(unsafe.Slice((*byte)(room), len(slab)), slab)
		gl.UnmapBuffer(gl.TEXTURE_BUFFER)
	}
	t.sent += len(slab)
}

func (t *largeTable) free() {
	t.table.free()
	*t = largeTable{}
}

// A target is an image with depth to draw on, in premultiplied colour. With framebuffer 0 it is the window.
type target struct {
	framebuffer, texture, depth uint32
	// colorOnly has the same colours without the depth, which a shader may then read.
	colorOnly     uint32
	width, height int
}

// resize makes the target that large, and loses its content if it was not.
func (t *target) resize(width, height int) {
	if t.framebuffer != 0 && t.width == width && t.height == height {
		return
	}
	t.free()
	t.width, t.height = width, height
	t.texture = newTexture(gl.RGBA8, width, height, gl.RGBA, gl.UNSIGNED_BYTE, nil)
	t.depth = newTexture(gl.DEPTH_COMPONENT24, width, height, gl.DEPTH_COMPONENT, gl.UNSIGNED_INT, nil)
	for _, framebuffer := range []*uint32{&t.colorOnly, &t.framebuffer} {
		gl.GenFramebuffers(1, framebuffer)
		gl.BindFramebuffer(gl.FRAMEBUFFER, *framebuffer)
		gl.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, t.texture, 0)
	}
	gl.FramebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, t.depth, 0)
}

// newTexture takes what TexImage2D does. The texture is linear between its cells, and level beyond them.
func newTexture(stored int32, width, height int, channels, number uint32, pixels unsafe.Pointer) (texture uint32) {
	gl.GenTextures(1, &texture)
	bindTexture(spareUnit, texture)
	gl.TexImage2D(gl.TEXTURE_2D, 0, stored, int32(width), int32(height), 0, channels, number, pixels)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE)
	return texture
}

func bindTexture(unit, texture uint32) {
	gl.ActiveTexture(gl.TEXTURE0 + unit)
	gl.BindTexture(gl.TEXTURE_2D, texture)
}

func (t *target) bind() {
	gl.BindFramebuffer(gl.FRAMEBUFFER, t.framebuffer)
	gl.Viewport(0, 0, int32(t.width), int32(t.height))
}

func (t *target) bindForReadingDepth() {
	t.bind()
	gl.BindFramebuffer(gl.FRAMEBUFFER, t.colorOnly)
	bindTexture(depthUnit, t.depth)
}

func (t *target) clear(c color.NRGBA) {
	t.bind()
	r, g, b, a := c.RGBA()
	gl.ClearColor(float32(r)/0xffff, float32(g)/0xffff, float32(b)/0xffff, float32(a)/0xffff)
	gl.DepthMask(true)
	gl.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
}

// copyTo fills a rectangle of another target, given from its bottom left. At
// half the size each pixel is the mean of four.
func (t *target) copyTo(framebuffer uint32, x, y, width, height int) {
	filter := uint32(gl.LINEAR)
	if width == t.width && height == t.height {
		filter = gl.NEAREST
	}
	gl.BindFramebuffer(gl.READ_FRAMEBUFFER, t.framebuffer)
	gl.BindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer)
	gl.BlitFramebuffer(0, 0, int32(t.width), int32(t.height), int32(x), int32(y), int32(x+width), int32(y+height), gl.COLOR_BUFFER_BIT, filter)
}

func (t *target) free() {
	gl.DeleteFramebuffers(1, &t.framebuffer)
	gl.DeleteTextures(1, &t.texture)
	gl.DeleteFramebuffers(1, &t.colorOnly)
	gl.DeleteTextures(1, &t.depth)
	*t = target{}
}
