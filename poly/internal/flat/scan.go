package flat

import (
	"image"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// A canvas is a band of an image's samples, and fills shapes there row by row.
type canvas struct {
	// scale is the samples along each side of a pixel.
	scale int
	// zoom is the samples along one of the page's units.
	zoom    float64
	samples []sample
	// area is the band and touched the part that has been painted, in samples. The band starts at x = 0.
	area, touched image.Rectangle
	ink           sample
	shading       *Shading
	// erasing clears samples in place of painting them.
	erasing bool
	// downs and ups are reused for where a polygon's sides cross a row.
	downs, ups []float64
}

func (c *canvas) row(y int) []sample {
	width := c.area.Max.X
	return c.samples[(y-c.area.Min.Y)*width:][:width]
}

// rows returns the range of the band's rows whose samples lie between two heights.
func (c *canvas) rows(top, bottom float64) (from, to int) {
	row := func(y float64) int {
		return int(math.Ceil(min(max(y*c.zoom-0.5, float64(c.area.Min.Y)), float64(c.area.Max.Y))))
	}
	if !(top <= bottom) {
		return 0, 0
	}
	return row(top), row(bottom)
}

// height returns the y of a row's samples.
func (c *canvas) height(row int) float64 { return (float64(row) + 0.5) / c.zoom }

// span paints the samples of a row between two x. Each row of a pixel is
// shifted a little, so that an upright edge has as many shades as the pixel has samples.
func (c *canvas) span(row int, left, right float64) {
	if !(left < right) {
		return
	}
	shift, width := (float64(row&(c.scale-1))+0.5)/float64(c.scale), float64(c.area.Max.X)
	column := func(x float64) int { return int(math.Ceil(min(max(x*c.zoom-shift, 0), width))) }
	c.run(row, column(left), column(right))
}

func (c *canvas) run(row, from, to int) {
	if from >= to {
		return
	}
	samples, ink := c.row(row)[from:to], c.ink
	switch {
	case c.erasing:
		clear(samples)
	case c.shading != nil:
		c.shadedRun(samples, row, from)
	case ink>>24 == 255:
		for x := range samples {
			samples[x] = ink
		}
	default:
		for x, under := range samples {
			samples[x] = ink.over(under)
		}
	}
	c.touched = c.touched.Union(image.Rectangle{image.Pt(from, row), image.Pt(to, row+1)})
}

// shadedRun asks for the shading only every few pixels, since it is smooth.
func (c *canvas) shadedRun(samples []sample, row, first int) {
	factor := func(x int) float64 {
		return c.shading.At(r2.Vec{X: float64(first+x) / c.zoom, Y: c.height(row)})
	}
	const alpha = 255 << 24
	after := factor(0)
	for from := 0; from < len(samples); from += 6 * c.scale {
		to, before := min(from+6*c.scale, len(samples)), after
		after = factor(to)
		share, step := 255*before+0.5, 255*(after-before)/float64(to-from)
		for x := from; x < to; x++ {
			samples[x] = (c.ink.times(uint8(share))&^alpha | c.ink&alpha).over(samples[x])
			share += step
		}
	}
}

// crossing returns where the segment from a to b passes the height y. Two polygons
// that share the segment get the same answer, so no sample is in both or in neither.
func crossing(a, b r2.Vec, y float64) (x float64, passes bool) {
	if a.Y > b.Y {
		a, b = b, a
	}
	if y < a.Y || y >= b.Y {
		return 0, false
	}
	return a.X + (b.X-a.X)*(y-a.Y)/(b.Y-a.Y), true
}

// polygon fills some contours together, by the nonzero rule.
func (c *canvas) polygon(contours ...[]r2.Vec) {
	top, bottom := math.Inf(1), math.Inf(-1)
	for _, points := range contours {
		for _, p := range points {
			top, bottom = min(top, p.Y), max(bottom, p.Y)
		}
	}
	for row, end := c.rows(top, bottom); row < end; row++ {
		c.findCrossings(contours, c.height(row))
		// The winding is the downs that are passed less the ups, so it is not 0 just between some ith down and ith up.
		reached := math.Inf(-1)
		for i, down := range c.downs {
			left := max(min(down, c.ups[i]), reached)
			reached = max(down, c.ups[i])
			c.span(row, left, reached)
		}
	}
}

// findCrossings finds as many downs as ups, each from left to right.
func (c *canvas) findCrossings(contours [][]r2.Vec, y float64) {
	c.downs, c.ups = c.downs[:0], c.ups[:0]
	for _, points := range contours {
		before := points[len(points)-1]
		for _, p := range points {
			if x, passes := crossing(before, p, y); passes && before.Y < p.Y {
				c.downs = append(c.downs, x)
			} else if passes {
				c.ups = append(c.ups, x)
			}
			before = p
		}
	}
	slices.Sort(c.downs)
	slices.Sort(c.ups)
}

// capsule fills all that is within a radius of the segment from a to b.
func (c *canvas) capsule(a, b r2.Vec, radius float64) {
	var side r2.Vec
	if length := r2.Norm(r2.Sub(b, a)); length > 0 {
		side = r2.Scale(radius/length, r2.Vec{X: a.Y - b.Y, Y: b.X - a.X})
	}
	ends := [2]r2.Vec{a, b}
	sides := [2][2]r2.Vec{{r2.Add(a, side), r2.Add(b, side)}, {r2.Sub(a, side), r2.Sub(b, side)}}
	for row, end := c.rows(min(a.Y, b.Y)-radius, max(a.Y, b.Y)+radius); row < end; row++ {
		y, left, right := c.height(row), math.Inf(1), math.Inf(-1)
		for k := range 2 {
			if half, meets := halfChord(y-ends[k].Y, radius); meets {
				left, right = min(left, ends[k].X-half), max(right, ends[k].X+half)
			}
			if x, passes := crossing(sides[k][0], sides[k][1], y); passes {
				left, right = min(left, x), max(right, x)
			}
		}
		c.span(row, left, right)
	}
}

// halfChord returns half the length of a circle's chord that passes some way off its centre.
func halfChord(off, radius float64) (half float64, meets bool) {
	if square := radius*radius - off*off; square >= 0 {
		return math.Sqrt(square), true
	}
	return 0, false
}
