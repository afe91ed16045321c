package drawing

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"image/color"
	"io"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/internal/flat"
)

var errNoPages = errors.New("the drawing has no pages")

// WritePDF writes the drawing with its fonts and its layers. The same drawing always gives the same bytes.
func (d *Drawing) WritePDF(ctx context.Context, w io.Writer) error {
	if len(d.Pages) == 0 {
		return errNoPages
	}
	var pages []flat.Page
	for _, page := range d.Pages {
		if !(min(page.Size.X, page.Size.Y) > 0 && max(page.Size.X, page.Size.Y) <= maxPaper) {
			return fmt.Errorf("a page of %.0f by %.0f mm is asked for; a PDF's limit is %d mm each way", page.Size.X, page.Size.Y, maxPaper)
		}
		pages = append(pages, page.flat(d.Title))
	}
	return flat.WritePDF(ctx, w, pages...)
}

// WriteSVG writes the drawing with no background, and a group for each layer.
// Its pages lie side by side, and Inkscape opens them as pages.
func (d *Drawing) WriteSVG(ctx context.Context, w io.Writer) error {
	if len(d.Pages) == 0 {
		return errNoPages
	}
	sheet, leaves := d.spread()
	return sheet.flat(d.Title).WriteSVG(ctx, w, leaves...)
}

// spread lays the pages side by side on one sheet, for the formats that have no
// pages. It also returns the place of each.
func (d *Drawing) spread() (sheet *Page, leaves []flat.Leaf) {
	if len(d.Pages) == 1 {
		return d.Pages[0].withGreyGuides(), nil
	}
	const apart = 10
	columns := math.Ceil(math.Sqrt(float64(len(d.Pages))))
	sheet, leaves = inRows(d.Pages, 0, apart, columns*(d.Pages[0].Size.X+apart))
	return sheet.withGreyGuides(), leaves
}

// withGreyGuides returns a copy whose key has no colours, since laser programs cut and score by colour, whatever the layer.
func (p *Page) withGreyGuides() *Page {
	page := *p
	page.Layers = slices.Clone(p.Layers)
	for i, l := range p.Layers {
		if l.Name != Guides {
			continue
		}
		paths := slices.Clone(l.Paths)
		for k, path := range paths {
			if path.stroked() {
				paths[k].Pen.Color = PenOf(Guides).Color
			}
		}
		page.Layers[i] = &Layer{Name: Guides, Paths: paths, Texts: l.Texts}
	}
	return &page
}

// Paint shows the page on white, scaled to an image's width. However small that is, no line gets too thin to see.
func (p *Page) Paint(ctx context.Context, img *image.RGBA) error {
	const thinnest = 0.6 // pixels
	pixel := p.Size.X / float64(img.Rect.Dx())
	page := p.flat("")
	page.Background = color.NRGBA{255, 255, 255, 255}
	for i, layer := range page.Layers[:len(p.Layers)] {
		page.Layers[i].Shapes = func(yield func(flat.Shape) bool) {
			for s := range layer.Shapes {
				if s.Kind == flat.Path || s.Kind == flat.Polygon {
					s.Width = max(s.Width, thinnest*pixel)
				}
				// Dashes within a pixel cannot be told, and a large sheet has millions.
				if len(s.Dash) > 0 && slices.Max(s.Dash) < pixel {
					s.Dash = nil
				}
				if ctx.Err() != nil || !yield(s) {
					return
				}
			}
		}
	}
	return page.Paint(ctx, img)
}

// flat returns the page as a display list.
func (p *Page) flat(title string) flat.Page {
	page := flat.Page{Title: title, Size: p.Size, Unit: flat.Millimetre, TrueScale: p.trueScale}
	for _, l := range p.Layers {
		page.Layers = append(page.Layers, flat.Layer{Name: l.Name, Shapes: l.shapes})
	}
	page.Layers = append(page.Layers, p.insets...)
	return page
}

func (l *Layer) shapes(yield func(flat.Shape) bool) {
	for _, path := range l.Paths {
		if (path.filled() || path.stroked()) && !yield(path.shape()) {
			return
		}
	}
	for _, text := range l.Texts {
		s := text.shape()
		if text.hidden != nil {
			s = flat.Shape{Kind: flat.Group, Parts: []flat.Shape{s}, Opacity: 1, Holes: text.hidden}
		}
		if text.Text != "" && !yield(s) {
			return
		}
	}
}

func (p Path) shape() flat.Shape {
	const hairline = 0.01 // for a pen that has a colour but no width
	s := flat.Shape{Kind: flat.Path, Points: p.Points, Fill: p.Fill, Stroke: p.Pen.Color, Width: cmp.Or(p.Pen.Width, hairline), Dash: p.Pen.Dash}
	if p.Closed {
		s.Kind = flat.Polygon
	}
	return s
}

func (t Text) shape() flat.Shape {
	return flat.Shape{Kind: flat.Text, Text: t.Text, Points: []r2.Vec{t.At}, Align: t.Align, Size: t.Size, Turn: t.Turn, Bold: t.Bold, Fill: t.Color}
}
