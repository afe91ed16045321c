// Package flat is the one way in which flat things are drawn. A picture, a net, a template
// and a plan each become pages of shapes, painted in order, which it writes as SVG, as
// PDF and as pixels. It knows nothing of depth or of paper.
//
// Lengths are from the top left, with y down. Angles are in degrees, clockwise.
package flat

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"iter"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/internal/typeset"
)

// Page is a display list.
type Page struct {
	Title string
	Size  r2.Vec
	Unit  Unit
	// Background with alpha 0 means none.
	Background color.NRGBA
	Layers     []Layer
	// TrueScale asks a PDF's reader to print it at its own size.
	TrueScale bool
}

// Unit is that of a page's lengths, as SVG writes it.
type Unit string

// The units. A PDF has a point for each pixel.
const (
	Pixel      Unit = ""
	Millimetre Unit = "mm"
)

// Layer is a run of shapes. A reader can hide one that has a Name.
type Layer struct {
	Name string
	// Shapes may be gone through more than once, and so need never be in memory together.
	Shapes iter.Seq[Shape]
}

// Picture returns a page of one layer, in pixels.
func Picture(size image.Point, shapes iter.Seq[Shape]) Page {
	return Page{Size: r2.Vec{X: float64(size.X), Y: float64(size.Y)}, Layers: []Layer{{Shapes: shapes}}}
}

// Align says which point along a text is the shape's point.
type Align int

// The alignments.
const (
	Left Align = iota
	Center
	Right
)

// Kind says which fields of a Shape count.
type Kind uint8

// The kinds. Lines always have round ends and corners.
const (
	// Polygon has Points, a Fill by the nonzero rule, and a Stroke of some Width.
	Polygon Kind = iota
	// Path is a Polygon whose Stroke does not come back to its start.
	Path
	// Segments is a Stroke between each pair of Points. One of no length is a dot.
	Segments
	// Text has a Fill. Its one point is level with the middle of the capitals, and Size is the font's.
	Text
	// Wash is a Fill of the box between two Points, as far as Cover says. Vectors hold it as an image whose pixels have that Size.
	Wash
	// Group has Parts, which are no groups themselves. They are painted together, and then laid on
	// the page with some Opacity, everywhere but in the Holes.
	Group
)

// Shape is one entry of the list. A colour with alpha 0 is not painted.
type Shape struct {
	Kind         Kind
	Points       []r2.Vec
	Fill, Stroke color.NRGBA
	Width, Size  float64
	// Dash holds the lengths of a Polygon's or a Path's dashes and gaps in turn, or nothing for a solid line.
	Dash []float64

	// Shading may be nil.
	Shading *Shading
	// Cover gives each point a share from 0 to 1, and is smooth.
	Cover func(r2.Vec) float64
	// PNG, if not nil, is the image of a Wash, in place of its Fill and Cover.
	PNG []byte

	Text  string
	Align Align
	Turn  float64
	Bold  bool
	// Monospace asks an SVG reader, which chooses its own font, for one whose characters are all as wide as a digit.
	Monospace bool

	Parts   []Shape
	Opacity float64
	Holes   [][]r2.Vec
}

// Shading is a factor, from 0 to 1, on a shape's colours. Pixels follow it At each point; vectors take the Mean.
type Shading struct {
	At   func(r2.Vec) float64
	Mean float64
}

// evenlyShaded returns the shape with its mean shading worked into its colours.
func (s Shape) evenlyShaded() Shape {
	if s.Shading == nil {
		return s
	}
	dim := func(c color.NRGBA) color.NRGBA {
		channel := func(value uint8) uint8 { return uint8(float64(value)*s.Shading.Mean + 0.5) }
		return color.NRGBA{channel(c.R), channel(c.G), channel(c.B), c.A}
	}
	s.Fill, s.Stroke, s.Shading = dim(s.Fill), dim(s.Stroke), nil
	return s
}

// washPNG returns a wash as a PNG file.
func (s Shape) washPNG() []byte {
	if s.PNG != nil {
		return s.PNG
	}
	size := r2.Sub(s.Points[1], s.Points[0])
	columns, rows := math.Ceil(size.X/s.Size), math.Ceil(size.Y/s.Size)
	img := image.NewNRGBA(image.Rect(0, 0, int(columns), int(rows)))
	for y := range img.Rect.Max.Y {
		for x := range img.Rect.Max.X {
			at := r2.Vec{X: (float64(x) + 0.5) / columns * size.X, Y: (float64(y) + 0.5) / rows * size.Y}
			img.SetNRGBA(x, y, Faded(s.Fill, s.Cover(r2.Add(s.Points[0], at))))
		}
	}
	var file bytes.Buffer
	_ = png.Encode(&file, img) // a Buffer never fails
	return file.Bytes()
}

// Line returns a straight stroke.
func Line(a, b r2.Vec, c color.NRGBA, width float64) Shape {
	return Shape{Kind: Segments, Points: []r2.Vec{a, b}, Stroke: c, Width: width}
}

// Dot returns a filled disc.
func Dot(center r2.Vec, c color.NRGBA, radius float64) Shape {
	return Line(center, center, c, 2*radius)
}

// isDot reports whether a segment is too short for a file to keep its length. Not every reader draws such a line.
func isDot(a, b r2.Vec) bool { return r2.Norm(r2.Sub(a, b)) < dotLength }

// dotLength is twice the step in which files write pixels.
const dotLength = 0.02

// Rectangle returns a filled box.
func Rectangle(b r2.Box, c color.NRGBA) Shape { return Shape{Points: b.Vertices(), Fill: c} }

// Faded returns a colour that covers only a share of what it did.
func Faded(c color.NRGBA, share float64) color.NRGBA {
	c.A = uint8(float64(c.A)*min(max(share, 0), 1) + 0.5)
	return c
}

// Motion returns what turns a point about the origin, and then takes the origin somewhere.
func Motion(to r2.Vec, turn float64) func(r2.Vec) r2.Vec {
	sin, cos := math.Sincos(turn * math.Pi / 180)
	return func(p r2.Vec) r2.Vec { return r2.Vec{X: to.X + cos*p.X - sin*p.Y, Y: to.Y + sin*p.X + cos*p.Y} }
}

// Moved returns a copy of some points, each of them moved.
func Moved(points []r2.Vec, move func(r2.Vec) r2.Vec) []r2.Vec {
	points = slices.Clone(points)
	for i, p := range points {
		points[i] = move(p)
	}
	return points
}

// Overlap reports whether two boxes share more than a side.
func Overlap(a, b r2.Box) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y
}

// TextWidth returns the length of a text in the font of PDF and pixels. An SVG reader may choose another.
func (s Shape) TextWidth() float64 { return s.Size * typeset.Choose(s.Bold).Width(s.Text) }

// Baseline returns the point of a text's baseline at its start, its middle or its end.
func (s Shape) Baseline(at Align) r2.Vec {
	return Motion(s.Points[0], s.Turn)(r2.Vec{X: s.TextWidth() * float64(at-s.Align) / 2, Y: typeset.CapHeight / 2 * s.Size})
}

// TextBox returns the corners of a rectangle that holds a text.
func (s Shape) TextBox() []r2.Vec {
	width := s.TextWidth()
	left, half := -width*float64(s.Align)/2, 0.6*s.Size
	return Moved(r2.NewBox(left, -half, left+width, half).Vertices(), Motion(s.Points[0], s.Turn))
}

// outlines returns the contours of a text's letters on the page.
func (s Shape) outlines() [][]r2.Vec {
	contours, move := typeset.Choose(s.Bold).Outlines(s.Text), Motion(s.Baseline(Left), s.Turn)
	for i, contour := range contours {
		contours[i] = Moved(contour, func(p r2.Vec) r2.Vec { return move(r2.Scale(s.Size, p)) })
	}
	return contours
}

func (s Shape) stroked() bool { return s.Stroke.A > 0 && s.Width > 0 }

// segments yields the straight pieces of a polygon's outline, a path or segments.
func (s Shape) segments(yield func(a, b r2.Vec) bool) {
	step := 1
	if s.Kind == Segments {
		step = 2
	}
	for i := 1; i < len(s.Points); i += step {
		if !yield(s.Points[i-1], s.Points[i]) {
			return
		}
	}
	if s.Kind == Polygon && len(s.Points) > 2 {
		yield(s.Points[len(s.Points)-1], s.Points[0])
	}
}
