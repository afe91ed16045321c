package plan

import (
	"context"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/drawing"
)

// Template is a panel to cut out. Its Corners run counter-clockwise with y up, and the Caption's lines stand below it.
type Template struct {
	Label   string
	Corners []Corner
	Caption []string
	Marks
}

// Corner is a point of a template in mm, its angle in degrees, and what is written in it and beside the side that starts there.
type Corner struct {
	At                  r2.Vec
	Angle               float64
	AngleText, SideText string
}

// The room that text takes, as shares of its size.
const (
	lineHeight = 1.35
	border     = 2
)

// DrawTemplates puts templates on paper at true scale, with a ruler in inches or in mm.
func DrawTemplates(ctx context.Context, templates []Template, paper drawing.Paper, inches bool) (*drawing.Drawing, error) {
	// One sheet is seen whole, so its lettering grows with it. Pages are read at arm's length.
	largestText := math.Inf(1)
	if paper != (drawing.Paper{}) {
		largestText = max(4, min(paper.Width, paper.Height)/50)
	}
	figures := make([]*drawing.Page, len(templates))
	for i := range figures {
		figures[i] = templates[i].draw(largestText)
	}
	pages, err := drawing.Arrange(ctx, figures, paper, drawing.Footer{Note: "True scale, seen from outside. Lists start at the ring.", Inches: inches})
	return &drawing.Drawing{Title: "Templates", Pages: pages, Pieces: len(figures)}, err
}

// draw returns the panel above its caption.
func (t Template) draw(largestText float64) *drawing.Page {
	corners := make([]r2.Vec, len(t.Corners))
	for k, corner := range t.Corners {
		corners[k] = corner.At
	}
	bounds := boundsOf(corners)
	size := bounds.Size()
	// The angles are the smallest text, at 0.8 of this.
	em := max(min(max(size.X, size.Y)/30, largestText), drawing.MinTextSize/0.8)
	origin := r2.Vec{X: border * em, Y: border * em}
	for k, p := range corners {
		corners[k] = r2.Add(origin, r2.Vec{X: p.X - bounds.Min.X, Y: bounds.Max.Y - p.Y})
	}

	figure := &drawing.Page{Name: t.Label}
	pen := drawing.PenOf(drawing.Cuts)
	pen.Width = max(pen.Width, em/30)
	figure.Add(drawing.Cuts, drawing.Path{Points: corners, Closed: true, Pen: pen})
	t.letter(figure, corners, em, size.Y > 7*em)
	// The caption of a panel with more sides lists them anyway.
	if t.Marks.draw(figure, corners, 0.8*em, true) && len(corners) == 4 {
		t.Caption = append(slices.Clip(t.Caption), "diagonals "+strings.Join(t.Diagonals, ", "))
	}

	at := r2.Vec{X: origin.X, Y: origin.Y + size.Y + (border+0.7)*em}
	for k, line := range t.Caption {
		text := drawing.Text{Text: line, At: at, Size: em, Bold: k == 0}
		figure.Write(drawing.Lettering, text)
		size.X, at.Y = max(size.X, text.Width()), at.Y+lineHeight*em
	}
	figure.Size = r2.Vec{X: size.X + 2*origin.X, Y: at.Y}
	return figure
}

// letter writes the figures that fit beside their side or in their corner. The caption has them all.
func (t Template) letter(figure *drawing.Page, corners []r2.Vec, em float64, roomInside bool) {
	n := len(corners)
	corner := func(i int) r2.Vec { return corners[i%n] }
	ring := make([]r2.Vec, 16)
	for i := range ring {
		ring[i] = r2.Add(corner(0), r2.Rotate(r2.Vec{X: em / 4}, 2*math.Pi*float64(i)/float64(len(ring)), r2.Vec{}))
	}
	// The ring is a line, so that the only polygons in the file are the panels.
	figure.Add(drawing.Lettering, drawing.Path{Points: append(ring, ring[0]), Pen: drawing.Pen{Color: drawing.PenOf(drawing.Lettering).Color, Width: em / 14}})
	for i, c := range t.Corners {
		writeBeside(figure, drawing.Text{Text: c.SideText, Size: em}, corner(i), corner(i+1), em, em)
		side, half := r2.Sub(corner(i+1), corner(i)), c.Angle*math.Pi/360
		inset := 2.2 * em / math.Sin(min(half, math.Pi/2))
		if roomInside && 2.5*inset < min(r2.Norm(side), r2.Norm(r2.Sub(corner(i), corner(i+n-1)))) {
			at := r2.Add(corner(i), r2.Scale(inset, r2.Rotate(r2.Unit(side), -half, r2.Vec{})))
			figure.Write(drawing.Lettering, drawing.Text{Text: c.AngleText, At: at, Align: drawing.Center, Size: 0.8 * em})
		}
	}
}
