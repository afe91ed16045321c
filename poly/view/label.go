package view

import (
	"context"
	"image"
	"image/color"
	"iter"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/flat"
)

// Label is text at a point of the model.
type Label struct {
	At   r3.Vec
	Text string
}

// A label is dark text on a white tag, which reads on any ground.
var labelInk, labelTag = color.NRGBA{0x20, 0x24, 0x2c, 255}, color.NRGBA{255, 255, 255, 255}

// labelAdvance is about the width of a digit in any font, as a share of its size.
const labelAdvance = 0.6

// LabelsInSight yields the labels that the solid does not hide, each with its pixel.
func (p Picture) LabelsInSight(l Lens) iter.Seq2[r3.Vec, string] {
	return func(yield func(r3.Vec, string) bool) {
		for _, label := range p.Labels {
			if (p.Style != Solid || p.Translucent || p.shows(l, label)) && !yield(l.Project(label.At), label.Text) {
				return
			}
		}
	}
}

// shows reports whether a solid has a label in sight. A face that is seen
// edge on is out of sight itself, but for its corners.
func (p Picture) shows(l Lens, label Label) bool {
	const edgeOn = 0.1 // the sine of the angle between the face and the line of sight
	f, seen := p.faceBefore(l, label.At)
	if f < 0 || !seen {
		return seen
	}
	m, pixel := p.Shape.Mesh, l.Project(label.At)
	_, sight := l.ray(pixel.X, pixel.Y)
	const atCorner = 1e-6 // of the radius: a label this near a vertex is the vertex's own
	return math.Abs(r3.Dot(sight, m.Normal(f))) > edgeOn ||
		slices.ContainsFunc(m.Face(f), func(v int32) bool { return r3.Norm(r3.Sub(m.Positions[v], label.At)) < atCorner*p.Shape.Radius })
}

// labelSize returns the height of a label's type in pixels. Crowded labels are
// smaller, so that the longest is about as wide as a face.
func (p Picture) labelSize(l Lens) float64 {
	longest := 0
	for _, label := range p.Labels {
		longest = max(longest, utf8.RuneCountInString(label.Text))
	}
	share := min(0.2, 0.85/(0.5+labelAdvance*float64(longest)))
	return max(min(l.lineSide()/40, share*p.Shape.grain*l.Pixels()), 4)
}

func textWidth(text string, size float64) float64 {
	return flat.Shape{Text: text, Size: size}.TextWidth()
}

// labelReach returns half the width and height of a label's tag.
func labelReach(text string, size float64) r2.Vec {
	width := max(textWidth(text, size), labelAdvance*size*float64(utf8.RuneCountInString(text)))
	return r2.Vec{X: width/2 + 0.25*size, Y: 0.6 * size}
}

// Crowded labels shrink to no less than leastLabelShare, nor below leastLabelSize pixels.
const leastLabelShare, leastLabelSize = 0.55, 7

// labelShapes returns a tag and its text for each label in sight that has room, and the number that have none.
func (p Picture) labelShapes(l Lens) (shapes []flat.Shape, dropped int) {
	fullSize := p.labelSize(l)
	var boxes []r2.Box
	var texts []string
	for at, text := range p.LabelsInSight(l) {
		reach := labelReach(text, fullSize)
		box := r2.Box{Min: r2.Sub(pixel(at), reach), Max: r2.Add(pixel(at), reach)}
		if flat.Overlap(box, r2.NewBox(0, 0, l.Width, l.Height)) {
			boxes, texts = append(boxes, box), append(texts, text)
		}
	}
	placed, dropped := Separate(boxes, max(leastLabelShare, leastLabelSize/fullSize))
	for i, box := range placed {
		if box.Empty() {
			continue
		}
		text, center, size := texts[i], box.Center(), fullSize*box.Size().Y/boxes[i].Size().Y
		// The stroke rounds the corners.
		corner := r2.Vec{X: 0.2 * size, Y: 0.2 * size}
		tag := flat.Rectangle(r2.Box{Min: r2.Add(box.Min, corner), Max: r2.Sub(box.Max, corner)}, labelTag)
		tag.Stroke, tag.Width = labelTag, 2*corner.X
		// In many fonts a sign is wider than a digit, and would leave the tag.
		lettering := flat.Shape{Kind: flat.Text, Text: text, Monospace: strings.ContainsAny(text, "+−"), Align: flat.Center}
		lettering.Points, lettering.Fill, lettering.Size = []r2.Vec{center}, labelInk, size
		shapes = append(shapes, tag, lettering)
	}
	return shapes, dropped
}

// DroppedLabels returns how many of the labels in sight are left out for want of room.
func (f Figure) DroppedLabels() int {
	_, dropped := f.Picture.labelShapes(f.lens())
	return dropped
}

// DrawLabels puts the labels on an image of the picture.
func (p Picture) DrawLabels(img *image.RGBA) {
	if len(p.Labels) == 0 {
		return
	}
	shapes, _ := p.labelShapes(p.Lens(float64(img.Rect.Dx()), float64(img.Rect.Dy())))
	// Painting fails only when its context ends.
	_ = flat.Picture(img.Rect.Size(), slices.Values(shapes)).Paint(context.Background(), img)
}
