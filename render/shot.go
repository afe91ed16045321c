//go:build cgo

package render

import (
	"image"
	"image/draw"
	"unsafe"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/poly/view"
)

// tileSize keeps the targets small and each step short, whatever the image's size.
const tileSize = 1024

// Shot is an image being drawn off screen, as a rule at twice its size and then halved.
type Shot struct {
	image       *image.RGBA
	store       store
	fine, small target
	pixels      []byte // of one tile
	left        steps
	total       int
}

// NewShot begins an image of a picture. Call Step until it is done, or Free to give up.
func (r *Renderer) NewShot(p view.Picture, size image.Point) *Shot {
	s := &Shot{image: image.NewRGBA(image.Rectangle{Max: size})}
	s.store.show(p, size)
	side := min(tileSize, r.limits.side/2)
	tile, fineness := image.Pt(min(size.X, side), min(size.Y, side)), 1
	s.small.resize(tile.X, tile.Y)
	s.pixels = make([]byte, 4*tile.X*tile.Y)
	target := &s.small
	if !isSmooth(p, size) {
		target, fineness = &s.fine, 2
		s.fine.resize(2*tile.X, 2*tile.Y)
	}
	for y := 0; y < size.Y; y += tile.Y {
		for x := 0; x < size.X; x += tile.X {
			part := image.Rect(x, y, x+tile.X, y+tile.Y)
			s.left = append(s.left, r.plan(&s.store, target, size.Mul(fineness), image.Rectangle{part.Min.Mul(fineness), part.Max.Mul(fineness)}, full)...)
			s.left = append(s.left, func() { s.read(part) })
		}
	}
	s.total = len(s.left)
	return s
}

// isSmooth reports whether an image gains nothing from being drawn larger. The shaders smooth
// lines and the borders of ribbons, and lines of some pixels hide where one face meets another.
func isSmooth(p view.Picture, size image.Point) bool {
	const wide = 4
	w := p.Widths(p.Lens(float64(size.X), float64(size.Y)))
	if p.Style == view.Wireframe {
		return w.Wire >= wide
	}
	return p.Style == view.Solid && w.Edge >= wide && outlinesShow(w) && (p.Weave || p.NumLit() < 2)
}

func (s *Shot) read(part image.Rectangle) {
	width, height := part.Dx(), part.Dy()
	if s.fine != (target{}) {
		s.fine.copyTo(s.small.framebuffer, 0, 0, width, height)
	}
	s.small.bind()
	gl.ReadPixels(0, 0, int32(width), int32(height), gl.RGBA, gl.UNSIGNED_BYTE, unsafe.Pointer(&s.pixels[0]))
	inside := part.Intersect(s.image.Rect)
	for y := inside.Min.Y; y < inside.Max.Y; y++ {
		row := s.pixels[4*width*(part.Max.Y-1-y):]
		copy(s.image.Pix[s.image.PixOffset(inside.Min.X, y):], row[:4*inside.Dx()])
	}
}

// Step draws for a few milliseconds. It returns the image once it is whole, and until then the share done.
func (s *Shot) Step() (whole *image.RGBA, share float64) {
	if s.store.depth.await(s.store.picture, stepBudget) {
		s.left = s.left.run(stepBudget)
	}
	if len(s.left) > 0 {
		return nil, 1 - float64(len(s.left))/float64(s.total)
	}
	s.store.picture.DrawLabels(s.image)
	s.Free()
	return s.image, 1
}

// Free releases the shot's graphics memory.
func (s *Shot) Free() {
	s.store.free()
	s.fine.free()
	s.small.free()
}

// FreeTexture releases what Texture returned.
func (r *Renderer) FreeTexture(texture uint32) { gl.DeleteTextures(1, &texture) }

// Texture uploads an image for the panel, which blends straight alpha, and returns its OpenGL name.
func (r *Renderer) Texture(img image.Image) uint32 {
	straight := image.NewNRGBA(img.Bounds())
	draw.Draw(straight, straight.Rect, img, straight.Rect.Min, draw.Src)
	return newTexture(gl.RGBA8, straight.Rect.Dx(), straight.Rect.Dy(), gl.RGBA, gl.UNSIGNED_BYTE, unsafe.Pointer(&straight.Pix[0]))
}
