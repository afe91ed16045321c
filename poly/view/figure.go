package view

import (
	"cmp"
	"context"
	"image"
	"io"
	"slices"

	"zonoscope/poly/internal/flat"
	"zonoscope/poly/internal/job"
)

// Figure is a picture on a page. Its methods all draw one list of flat shapes, and need no display.
type Figure struct {
	Picture Picture
	// Size is in pixels, which a PDF takes for points.
	Size image.Point
	// Title may be any text.
	Title string
	// Keys are drawn only once a Layout has made room for them.
	Keys Keys

	places keyPlaces
}

// WriteSVG draws the picture as vectors, back to front, leaving out the faces
// of a solid that turn away. The title may be any text.
func WriteSVG(ctx context.Context, w io.Writer, p Picture, width, height int, title string) error {
	return Figure{Picture: p, Size: image.Pt(width, height), Title: title}.WriteSVG(ctx, w)
}

// WriteSVG writes the figure as SVG.
func (f Figure) WriteSVG(ctx context.Context, w io.Writer) error {
	page, err := f.page(ctx, ctx)
	if err != nil {
		return err
	}
	return page.WriteSVG(ctx, w)
}

// WritePDF writes the figure as a PDF of one page.
func (f Figure) WritePDF(ctx context.Context, w io.Writer) error {
	page, err := f.page(ctx, ctx)
	if err != nil {
		return err
	}
	return flat.WritePDF(ctx, w, page)
}

// Draw returns the figure in pixels.
func (f Figure) Draw(ctx context.Context) (*image.RGBA, error) {
	// The shapes are gone through once for each band, and the bands tell the progress.
	page, err := f.page(ctx, job.With(ctx, job.Terms{}))
	if err != nil {
		return nil, err
	}
	img := image.NewRGBA(image.Rectangle{Max: f.Size})
	return img, page.Paint(ctx, img)
}

// Inset returns the figure as a drawing.Section holds it.
func (f Figure) Inset(ctx context.Context) (flat.Inset, error) {
	page, err := f.page(ctx, job.With(ctx, job.Terms{}))
	if err != nil {
		return flat.Inset{}, err
	}
	return page.Inset(ctx)
}

// DrawKeys puts the keys on an image of the picture that was drawn in another way.
func (f Figure) DrawKeys(ctx context.Context, img *image.RGBA) error {
	return flat.Picture(f.Size, slices.Values(f.keyShapes())).Paint(ctx, img)
}

// DrawLabels puts the labels on an image of the figure's shape. Whatever its size, they are those that have room at the figure's.
func (f Figure) DrawLabels(ctx context.Context, img *image.RGBA) error {
	shapes, _ := f.Picture.labelShapes(f.lens())
	return flat.Picture(f.Size, slices.Values(shapes)).Paint(ctx, img)
}

func (f Figure) lens() Lens { return f.Picture.Lens(float64(f.Size.X), float64(f.Size.Y)) }

// page puts the model in order under one context. Its shapes are later listed under the other.
func (f Figure) page(ordering, listing context.Context) (flat.Page, error) {
	s, err := newSketch(ordering, f.Picture, f.lens())
	if err := cmp.Or(err, ordering.Err()); err != nil {
		return flat.Page{}, err
	}
	labels, _ := f.Picture.labelShapes(s.lens)
	onTop := slices.Concat(labels, f.keyShapes())
	page := flat.Picture(f.Size, func(yield func(flat.Shape) bool) {
		out := pen{sketch: s, ctx: listing, yield: yield}
		out.model()
		out.draw(onTop...)
	})
	page.Title, page.Background = f.Title, f.Picture.Background
	return page, nil
}
