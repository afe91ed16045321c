package flat

import (
	"bytes"
	"context"
	"encoding/binary"
	"image"
	"image/color"
	"image/png"
	"math/bits"
	"slices"

	"golang.org/x/image/draw"
	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/internal/job"
)

// maxBandSamples bounds the memory of Paint, at four bytes a sample. A larger image is painted in bands.
const maxBandSamples = 1 << 23

// Paint lays the page over an image, scaled to its width.
//
// Each pixel is the mean of a grid of samples, and a sample is either in a shape or
// not. Painting by the share of a pixel that each shape covers would be quicker,
// but lets the background through between polygons that touch.
func (p Page) Paint(ctx context.Context, img *image.RGBA) error {
	scale, size := 4, img.Rect.Size()
	if max(size.X, size.Y) > 3000 {
		scale = 2
	}
	width := size.X * scale
	rows := min(max(maxBandSamples/max(width*scale, 1), 1), size.Y)
	r := raster{canvas: canvas{scale: scale, zoom: float64(width) / p.Size.X, samples: make([]sample, width*rows*scale)}}
	for top := 0; top < size.Y && job.Progress(ctx, "Drawing", float64(top)/float64(size.Y)) == nil; top += rows {
		r.area = image.Rect(0, top*scale, width, min(top+rows, size.Y)*scale)
		if p.Background.A > 0 {
			r.ink, r.shading = premultiplied(p.Background), nil
			for y := r.area.Min.Y; y < r.area.Max.Y; y++ {
				r.run(y, 0, width)
			}
		}
		for _, l := range p.Layers {
			for s := range l.Shapes {
				r.shape(s)
			}
		}
		r.resolve(img)
	}
	return ctx.Err()
}

// A sample is a premultiplied colour, with red in the low byte.
type sample uint32

func premultiplied(c color.NRGBA) sample {
	return (sample(c.R) | sample(c.G)<<8 | sample(c.B)<<16 | 255<<24).times(c.A)
}

// times returns the sample times share/255, rounded. It works on two channels at once.
func (s sample) times(share uint8) sample {
	const mask, half = 0x00ff00ff, 0x00800080
	even, odd := s&mask*sample(share)+half, s>>8&mask*sample(share)+half
	return (even+even>>8&mask)>>8&mask | (odd+odd>>8&mask)&^mask
}

func (s sample) over(under sample) sample { return s + under.times(255-uint8(s>>24)) }

// A raster paints shapes on one band of an image.
type raster struct {
	canvas
	// spare holds a group until it is laid on the band. It is clear between groups.
	spare []sample
}

func (r *raster) shape(s Shape) {
	r.shading = s.Shading
	switch s.Kind {
	case Group:
		r.group(s)
	case Wash:
		r.wash(s)
	case Text:
		r.lettering(s)
	default:
		if s.Kind != Segments && s.Fill.A > 0 {
			r.ink = premultiplied(s.Fill)
			r.polygon(s.Points)
		}
		if s.stroked() {
			r.stroke(s)
		}
	}
}

func (r *raster) stroke(s Shape) {
	if least := 1 / r.zoom; s.Width < least && s.Fill.A == 0 {
		// A line that could slip between the rows of samples fades instead.
		s.Stroke, s.Width = Faded(s.Stroke, s.Width/least), least
	} else if s.Kind == Path && s.Stroke.A < 255 {
		// Its pieces overlap at the corners, and must not be darker there.
		opaque := s
		opaque.Stroke.A, opaque.Fill.A = 255, 0
		r.group(Shape{Parts: []Shape{opaque}, Opacity: float64(s.Stroke.A) / 255})
		return
	}
	r.ink = premultiplied(s.Stroke)
	pieces := s.segments
	if len(s.Dash) > 0 && slices.Min(s.Dash) >= 0 && slices.Max(s.Dash)*r.zoom >= 1 { // finer dashes run together
		pieces = s.dashes
	}
	for a, b := range pieces {
		r.capsule(a, b, s.Width/2)
	}
}

// dashes yields the parts of a shape's segments that its Dash leaves.
func (s Shape) dashes(yield func(a, b r2.Vec) bool) {
	// The ith dash or gap runs between two distances from the segment's start.
	i, from, to := 0, 0.0, s.Dash[0]
	for a, b := range s.segments {
		length := r2.Norm(r2.Sub(b, a))
		at := func(distance float64) r2.Vec {
			return r2.Add(a, r2.Scale(min(max(distance/length, 0), 1), r2.Sub(b, a)))
		}
		for length > 0 {
			if i%2 == 0 && !yield(at(from), at(to)) {
				return
			}
			if to >= length {
				break
			}
			i++
			from, to = to, to+s.Dash[i%len(s.Dash)]
		}
		from, to = from-length, to-length
	}
}

func (r *raster) group(g Shape) {
	if r.spare == nil {
		r.spare = make([]sample, len(r.samples))
	}
	layer := raster{canvas: canvas{scale: r.scale, zoom: r.zoom, area: r.area, samples: r.spare}}
	for _, part := range g.Parts {
		layer.shape(part)
	}
	painted := layer.touched
	layer.erasing = true
	for _, hole := range g.Holes {
		layer.polygon(hole)
	}
	opacity := uint8(255*g.Opacity + 0.5)
	for y := painted.Min.Y; y < painted.Max.Y; y++ {
		from, to := layer.row(y)[painted.Min.X:painted.Max.X], r.row(y)[painted.Min.X:]
		for x, s := range from {
			if s != 0 {
				to[x] = s.times(opacity).over(to[x])
			}
		}
		clear(from)
	}
	r.touched = r.touched.Union(painted)
}

// wash is smooth, so all samples of a pixel take the same.
func (r *raster) wash(s Shape) {
	n, pixels := r.scale, r.zoom/float64(r.scale)
	from, to := r2.Scale(pixels, s.Points[0]), r2.Scale(pixels, s.Points[1])
	box := image.Rect(int(from.X+0.5), int(from.Y+0.5), int(to.X+0.5), int(to.Y+0.5))
	colorAt := s.washColors(box, pixels)
	box = box.Intersect(image.Rectangle{r.area.Min.Div(n), r.area.Max.Div(n)})
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			ink := premultiplied(colorAt(x, y))
			// The samples beneath are nearly always alike, so the last blend is remembered.
			beneath, blend := sample(0), ink
			for k := 0; k < n && ink != 0; k++ {
				samples := r.row(y*n + k)[x*n : x*n+n]
				for i, under := range samples {
					if under != beneath {
						beneath, blend = under, ink.over(under)
					}
					samples[i] = blend
				}
			}
		}
	}
	r.touched = r.touched.Union(image.Rectangle{box.Min.Mul(n), box.Max.Mul(n)})
}

// washColors gives the colour of each pixel of a wash's box, at so many pixels to the unit.
func (s Shape) washColors(box image.Rectangle, pixels float64) func(x, y int) color.NRGBA {
	if s.PNG == nil {
		return func(x, y int) color.NRGBA {
			return Faded(s.Fill, s.Cover(r2.Vec{X: (float64(x) + 0.5) / pixels, Y: (float64(y) + 0.5) / pixels}))
		}
	}
	fitted := image.NewNRGBA(box)
	if img, err := png.Decode(bytes.NewReader(s.PNG)); err == nil {
		draw.BiLinear.Scale(fitted, box, img, img.Bounds(), draw.Src, nil)
	}
	return fitted.NRGBAAt
}

func (r *raster) lettering(s Shape) {
	// Most texts lie in other bands. No letter is wider than twice the size.
	reach := 2 * s.Size * float64(len(s.Text))
	if from, to := r.rows(s.Points[0].Y-reach, s.Points[0].Y+reach); from == to {
		return
	}
	r.ink = premultiplied(s.Fill)
	r.polygon(s.outlines()...)
}

// resolve lays the mean of each pixel's samples over the image, and clears the band.
func (r *raster) resolve(img *image.RGBA) {
	const mask = 0x00ff00ff
	n := r.scale
	left, right := r.touched.Min.X/n, (r.touched.Max.X+n-1)/n
	// A pixel has 4 or 16 samples, so their sum fits the 16 bits that a channel has here.
	half, shift := sample(n*n/2)*0x10001, bits.TrailingZeros(uint(n*n))
	sums := make([][2]sample, right-left)
	for y := r.touched.Min.Y / n; y*n < r.touched.Max.Y; y++ {
		clear(sums)
		for k := range n {
			row := r.row(y*n + k)[left*n : right*n]
			for x := range sums {
				even, odd := sums[x][0], sums[x][1]
				for _, s := range row[x*n : x*n+n] {
					even, odd = even+s&mask, odd+s>>8&mask
				}
				sums[x] = [2]sample{even, odd}
			}
			clear(row)
		}
		pixels := img.Pix[img.PixOffset(img.Rect.Min.X+left, img.Rect.Min.Y+y):]
		for x, sum := range sums {
			mean := (sum[0]+half)>>shift&mask | (sum[1]+half)>>shift&mask<<8
			pixel := pixels[4*x : 4*x+4]
			binary.LittleEndian.PutUint32(pixel, uint32(mean.over(sample(binary.LittleEndian.Uint32(pixel)))))
		}
	}
	r.touched = image.Rectangle{}
}
