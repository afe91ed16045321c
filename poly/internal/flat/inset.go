package flat

import (
	"bytes"
	"context"
	"image"
	"image/png"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// Inset is a picture that is kept, to be placed on a larger page.
type Inset struct {
	// InPixels says that it had too many shapes to keep as vectors.
	InPixels bool

	size   r2.Vec
	shapes []Shape
}

const (
	// maxInsetShapes is where a figure as wide as a hand has shapes too small to tell apart, and slows a printer.
	maxInsetShapes = 20_000
	// insetPixels is the width of such a figure's image: over 400 to the inch.
	insetPixels = 1400
)

// Inset keeps the page's shapes or, if they are very many, its pixels.
func (p Page) Inset(ctx context.Context) (Inset, error) {
	inset := Inset{size: p.Size, shapes: []Shape{Rectangle(r2.Box{Max: p.Size}, p.Background)}}
	for _, l := range p.Layers {
		for s := range l.Shapes {
			if len(inset.shapes) == maxInsetShapes {
				return p.insetInPixels(ctx)
			}
			// The copy shares no points with the layer, which may use them again.
			inset.shapes = append(inset.shapes, s.scaled(1, r2.Vec{}))
		}
	}
	return inset, ctx.Err()
}

func (p Page) insetInPixels(ctx context.Context) (Inset, error) {
	img := image.NewRGBA(image.Rect(0, 0, insetPixels, int(insetPixels*p.Size.Y/p.Size.X)))
	if err := p.Paint(ctx, img); err != nil {
		return Inset{}, err
	}
	var file bytes.Buffer
	err := png.Encode(&file, img)
	whole := Shape{Kind: Wash, Points: []r2.Vec{{}, p.Size}, PNG: file.Bytes()}
	return Inset{InPixels: true, size: p.Size, shapes: []Shape{whole}}, err
}

// Placed returns the inset at some width, with its top left at a corner. Nothing shows beyond its edges.
func (in Inset) Placed(corner r2.Vec, width float64) Layer {
	zoom := width / in.size.X
	far := r2.Add(corner, r2.Scale(zoom, in.size))
	const beyond = 6000 // millimetres, which is off any page
	around := [][]r2.Vec{
		r2.NewBox(0, 0, corner.X, beyond).Vertices(), r2.NewBox(far.X, 0, beyond, beyond).Vertices(),
		r2.NewBox(0, 0, beyond, corner.Y).Vertices(), r2.NewBox(0, far.Y, beyond, beyond).Vertices(),
	}
	return Layer{Shapes: func(yield func(Shape) bool) {
		for _, s := range in.shapes {
			placed := s.scaled(zoom, corner)
			if s.overhangs(in.size) {
				if s.Kind != Group {
					placed = Shape{Kind: Group, Parts: []Shape{placed}, Opacity: 1}
				}
				placed.Holes = slices.Concat(placed.Holes, around)
			}
			if !yield(placed) {
				return
			}
		}
	}}
}

// overhangs reports whether a shape reaches beyond a page of some size.
func (s Shape) overhangs(size r2.Vec) bool {
	points := s.Points
	if s.Kind == Text {
		points = s.TextBox()
	}
	isBeyond := func(p r2.Vec) bool { return min(p.X, p.Y, size.X-p.X, size.Y-p.Y) < s.Width/2 }
	return slices.ContainsFunc(points, isBeyond) || slices.ContainsFunc(s.Parts, func(part Shape) bool { return part.overhangs(size) })
}

// scaled returns an evenly shaded copy of the shape, enlarged about the origin, which then goes to a point.
func (s Shape) scaled(zoom float64, to r2.Vec) Shape {
	move := func(p r2.Vec) r2.Vec { return r2.Add(to, r2.Scale(zoom, p)) }
	s = s.evenlyShaded()
	s.Points, s.Width, s.Size = Moved(s.Points, move), zoom*s.Width, zoom*s.Size
	s.Dash, s.Parts, s.Holes = slices.Clone(s.Dash), slices.Clone(s.Parts), slices.Clone(s.Holes)
	for i := range s.Dash {
		s.Dash[i] *= zoom
	}
	for i, part := range s.Parts {
		s.Parts[i] = part.scaled(zoom, to)
	}
	for i, hole := range s.Holes {
		s.Holes[i] = Moved(hole, move)
	}
	if cover := s.Cover; cover != nil {
		s.Cover = func(p r2.Vec) float64 { return cover(r2.Scale(1/zoom, r2.Sub(p, to))) }
	}
	return s
}
