//go:build cgo

package render

import (
	"fmt"
	"image"
	"time"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/poly/view"
)

const (
	// stepBudget is the time that one frame gives to drawing that can wait.
	stepBudget = 12 * time.Millisecond
	// restTime is how long a picture must stay the same before it is worth refining.
	restTime = 120 * time.Millisecond
	// canvasTile is the longest side that is refined in one piece. It bounds the memory of the doubled image.
	canvasTile = 2560
)

// Canvas keeps the window's image of a picture. A change is drawn at once, as
// finely as is quick, and once the picture rests it is drawn again: whole, at
// twice the size, and with its shadow and the shading of its gaps.
type Canvas struct {
	renderer *Renderer
	store    store
	// Each tile is refined in fine and halved into next, which is shown once it is whole.
	shown, fine, next target
	pace              pace
	watch             stopwatch
	// size is that of the image in the window. While it moves, shown may be smaller.
	size     image.Point
	changed  time.Time
	refining steps
	version  int
}

// NewCanvas returns an empty canvas.
func (r *Renderer) NewCanvas() *Canvas { return &Canvas{renderer: r, pace: newPace()} }

// Update moves the image towards a picture of that size in pixels. Passing says
// that the picture is about to be replaced, and so is not worth refining.
// It returns how long the next call can wait, or false if the image is finished.
func (c *Canvas) Update(p view.Picture, size image.Point, passing bool) (wait time.Duration, unfinished bool) {
	if old := c.store.picture; !p.Equal(old) || size != c.size {
		// New colours alone are not worth a flash of the stand-in.
		moved := p.Shape != old.Shape || p.Camera != old.Camera || p.Background != old.Background || size != c.size
		c.store.show(p, size)
		c.restart(size, moved)
	}
	if passing {
		c.changed = time.Now()
	}
	wait = restTime - time.Since(c.changed)
	if wait <= 0 && len(c.refining) > 0 && c.store.depth.await(p, stepBudget) {
		c.refining = c.refining.run(stepBudget)
	}
	return max(wait, 0), len(c.refining) > 0
}

func (c *Canvas) restart(size image.Point, moved bool) {
	r, p := c.renderer, c.store.picture
	if size != c.size {
		c.pace.liftCeilings()
	}
	c.changed, c.size = time.Now(), size
	if longest, most := max(size.X, size.Y), r.limits.side; longest > most {
		size = image.Pt(max(size.X*most/longest, 1), max(size.Y*most/longest, 1))
		r.notice = fmt.Sprintf("This graphics driver draws only %d pixels a side, so the picture is enlarged to fill its pane.", most)
	}
	c.refining = c.refinement(size)

	c.watch.collect(c.pace.learn)
	load, coarsest := loadOf(p), shrunken
	if p.Shape.Mesh.NumFaces() > view.CoarseAbove {
		coarsest = coarsened
	}
	switch g := c.pace.choose(load, coarsest); {
	case moved:
		c.watch.time(g, load, func() {
			c.draw(g, size)
			// A software renderer's timer misses some of its threads, and Show would wait for them anyway.
			if r.software {
				gl.Finish()
			}
		})
	case g != coarsened:
		c.draw(min(g, plain), size)
	}
}

// refinement returns the steps that draw the picture at twice the size, a tile at a time, and then show it.
func (c *Canvas) refinement(size image.Point) (all steps) {
	r := c.renderer
	side := min(canvasTile, r.limits.side/2)
	divide := func(length, by int) int { return (length + by - 1) / by }
	tile := image.Pt(divide(size.X, divide(size.X, side)), divide(size.Y, divide(size.Y, side)))
	c.fine.resize(2*tile.X, 2*tile.Y)
	for y := 0; y < size.Y; y += tile.Y {
		for x := 0; x < size.X; x += tile.X {
			all = append(all, r.plan(&c.store, &c.fine, size.Mul(2), image.Rect(2*x, 2*y, 2*(x+tile.X), 2*(y+tile.Y)), full)...)
			all = append(all, func() {
				c.next.resize(size.X, size.Y)
				c.fine.copyTo(c.next.framebuffer, x, size.Y-y-tile.Y, tile.X, tile.Y)
			})
		}
	}
	return append(all, func() {
		c.shown, c.next = c.next, c.shown
		c.version++
	})
}

// draw shows the picture at once.
func (c *Canvas) draw(g grade, size image.Point) {
	level := rough
	switch g {
	case doubled:
		c.refining.runAll()
		// The steps are done again at rest, if the shadow and the gaps are still to come.
		if p := c.store.picture; c.store.depth.isReady() || !p.Shadow && !p.HasGaps() {
			c.refining = nil
		}
		return
	case outlined:
		level = full
	case coarsened:
		level = standIn
	}
	if g >= shrunken {
		size = size.Mul(2).Add(image.Pt(2, 2)).Div(3)
	}
	c.shown.resize(size.X, size.Y)
	c.renderer.plan(&c.store, &c.shown, size, image.Rectangle{Max: size}, level).runAll()
	c.version++
}

// Version returns a number that changes whenever the image does.
func (c *Canvas) Version() int { return c.version }

// Show copies the image into the window, with its bottom left corner at that pixel.
func (c *Canvas) Show(x, y int) {
	c.shown.copyTo(0, x, y, c.size.X, c.size.Y)
	gl.BindFramebuffer(gl.FRAMEBUFFER, 0)
}
