//go:build cgo

package render

import (
	"fmt"
	"image"
	"time"
	"unsafe"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/poly/view"
)

// A depthKey is all that a picture's shadow and gaps depend on.
type depthKey struct {
	shape                           *view.Shape
	camera                          view.Camera
	style                           view.Style
	shadow, gapShading, translucent bool
	size                            image.Point
}

// A depth is a picture's shadow and the shading of its gaps, which are worked out on another goroutine.
type depth struct {
	key depthKey
	// done is nil until the work has begun. The next three may be read once it is closed.
	done   chan struct{}
	shadow *view.Grid
	gaps   *view.Gaps
	fault  error
	// The textures are made when they are first drawn.
	shadowTexture, frontTexture, coverTexture uint32
}

func depthKeyOf(p view.Picture, size image.Point) depthKey {
	return depthKey{p.Shape, p.Camera, p.Style, p.Shadow, p.GapShading, p.Translucent, size}
}

// await begins the work if need be, and reports whether it has ended within the wait.
func (d *depth) await(p view.Picture, wait time.Duration) bool {
	if d.done == nil {
		d.done = make(chan struct{})
		go d.work(p)
	}
	select {
	case <-d.done:
	case <-time.After(wait):
	}
	return d.isReady()
}

func (d *depth) isReady() bool {
	select {
	case <-d.done:
		return true
	default:
		return false
	}
}

func (d *depth) work(p view.Picture) {
	defer close(d.done)
	defer func() {
		if fault := recover(); fault != nil {
			d.fault = fmt.Errorf("the picture has no shadow or shading: %v", fault)
		}
	}()
	lens := p.Lens(float64(d.key.size.X), float64(d.key.size.Y))
	d.shadow, d.gaps = p.GroundShadow(lens), p.Gaps(lens)
	if p.Style != view.Solid || outlinesShow(p.Widths(lens)) {
		// A long list of edges is better made here than on the window's thread.
		p.Shape.IndexedEdges(false)
	}
}

func (d *depth) free() {
	if d == nil {
		return
	}
	for _, texture := range []*uint32{&d.shadowTexture, &d.frontTexture, &d.coverTexture} {
		gl.DeleteTextures(1, texture)
		*texture = 0
	}
}

// bindGrid makes the grid's texture if it is 0.
func bindGrid(unit uint32, texture *uint32, g *view.Grid) {
	if *texture == 0 {
		*texture = newTexture(gl.R32F, g.Columns, g.Rows, gl.RED, gl.FLOAT, unsafe.Pointer(&g.Values[0]))
	}
	bindTexture(unit, *texture)
}

// cover draws a program over the part of the image where a grid shows, blending by two factors.
func (p *plan) cover(program *program, g *view.Grid, source, destination uint32) {
	const faintest = 0.5 / 255
	var cells image.Rectangle
	for i, value := range g.Values {
		if value > faintest {
			cells = cells.Union(image.Rect(i%g.Columns-1, i/g.Columns-1, i%g.Columns+2, i/g.Columns+2))
		}
	}
	gl.Disable(gl.DEPTH_TEST)
	gl.Disable(gl.CULL_FACE)
	gl.Enable(gl.BLEND)
	gl.BlendFuncSeparate(source, destination, source, gl.ONE_MINUS_SRC_ALPHA)
	p.bindBlanks()
	p.use(program)
	setShares := func(name string, r image.Rectangle, width, height float64) {
		program.set(name, float64(r.Min.X)/width, float64(r.Min.Y)/height, float64(r.Max.X)/width, float64(r.Max.Y)/height)
	}
	setShares("covered", cells, float64(g.Columns), float64(g.Rows))
	setShares("shown", p.tile, p.lens.Width, p.lens.Height)
	program.set("gapShade", view.GapShade)
	gl.BindVertexArray(p.noAttributes)
	p.drawArrays(gl.TRIANGLE_STRIP, 4)
}

// addShadow draws it only if it is ready by then, as does addGaps.
func (p *plan) addShadow() {
	d := p.store.depth
	p.steps = append(p.steps, func() {
		if !d.isReady() {
			return
		}
		p.fail(d.fault)
		if d.shadow != nil {
			p.target.bind()
			bindGrid(gridUnit, &d.shadowTexture, d.shadow)
			shadow := p.program(shadowProgram)
			gl.UseProgram(shadow.id)
			shadow.setColor("plain", p.ShadowColor())
			p.cover(shadow, d.shadow, gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
		}
	})
}

func (p *plan) addGaps() {
	d := p.store.depth
	p.steps = append(p.steps, func() {
		if d.isReady() && d.gaps != nil {
			p.target.bindForReadingDepth()
			bindGrid(gridUnit, &d.frontTexture, d.gaps.Front)
			bindGrid(coverUnit, &d.coverTexture, d.gaps.Cover)
			p.cover(p.program(gapProgram), d.gaps.Cover, gl.ZERO, gl.SRC_COLOR)
		}
	})
}
