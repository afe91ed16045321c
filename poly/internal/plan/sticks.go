package plan

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/drawing"
)

// Frames is the sticks that frame the panels, from timber of a Width in the panel's plane and a Depth square to it.
type Frames struct {
	Width, Depth float64
	Summary      []string
	Sticks       []Stick
	Stock        List
}

// Stick is a kind of stick. Its angles are in degrees off square, and Underside is the width that the bevel leaves there.
type Stick struct {
	Label                          string
	Count                          int
	Panels                         []string
	OnFloor                        bool
	Outer, Inner, Underside, Bevel float64
	Mitres                         [2]float64
}

// figureSize is that of the figures on a small drawing, in mm.
const figureSize = 2.6

var wood = color.NRGBA{240, 222, 186, 255}

func (p *planner) drawSticks() {
	const cellWidth, cellHeight = 88, 25
	b, frames := p.book, p.Frames
	if frames.Sticks == nil {
		return
	}
	b.heading("Sticks of the panels' frames")
	b.say(frames.Summary...)
	b.say("Each is seen from outside and shortened, with its outer edge below and end 1 on the left. Its section has the outside on top. " +
		"Angles are off square. Rip the bevel along the outer edge; the mitres are square to the top. A stick beside an opening keeps its bevel.")
	b.skip(2)
	across := int(b.room.X / cellWidth)
	for line := range slices.Chunk(frames.Sticks, across) {
		box := b.take(cellHeight)
		b.page.Add(drawing.Guides, drawing.Path{Points: []r2.Vec{box.Min, {X: box.Max.X, Y: box.Min.Y}}, Pen: drawing.Pen{Color: grey, Width: 0.08}})
		for k, stick := range line {
			p.drawStick(stick, r2.Vec{X: float64(k) * box.Size().X / float64(across), Y: box.Min.Y})
		}
	}
	if len(frames.Stock.Rows) > 0 {
		b.table(frames.Stock)
	}
}

// drawStick draws a stick's top and its section, both with true angles, in the cell that has that corner.
func (p *planner) drawStick(s Stick, corner r2.Vec) {
	// Places in the cell, in mm.
	const left, right, top, section, widest, longestMitre, sectionSize, titleWidth = 2, 58, 11, 70, 5, 16, 10, 60
	page := p.book.page
	write := func(x, y float64, text drawing.Text) {
		text.At, text.Size = r2.Add(corner, r2.Vec{X: x, Y: y}), max(text.Size, figureSize)
		page.Write(drawing.Lettering, text)
	}
	outline := func(points ...r2.Vec) {
		for i := range points {
			points[i] = r2.Add(corner, points[i])
		}
		page.Add(drawing.Fills, drawing.Path{Points: points, Closed: true, Fill: wood, Pen: drawing.Pen{Color: ink, Width: 0.25}})
	}
	tan := func(angle float64) float64 { return math.Tan(angle * math.Pi / 180) }
	degrees := func(angle float64) string { return fmt.Sprintf("%.1f°", angle) }

	title := drawing.Text{Text: fmt.Sprintf("%s × %d", s.Label, s.Count), Size: bodySize, Bold: true}
	write(left, 3.5, title)
	use := "for "
	if s.OnFloor {
		use = "on the floor, for "
	}
	uses := wrapped(drawing.Text{Text: use + strings.Join(s.Panels, ", "), Size: figureSize}, titleWidth-title.Width())
	if len(uses) > 1 {
		uses[0].Text += " …"
	}
	write(left+title.Width()+2, 3.5, uses[0])

	first, second := tan(s.Mitres[0]), tan(s.Mitres[1])
	width := min(widest, longestMitre/max(math.Abs(first), math.Abs(second)))
	from, to, foot := left+max(0, -width*first), right-max(0, -width*second), top+width
	outline(r2.Vec{X: from, Y: foot}, r2.Vec{X: to, Y: foot}, r2.Vec{X: to - width*second, Y: top}, r2.Vec{X: from + width*first, Y: top})
	write((left+right)/2, top-2, drawing.Text{Text: "inner " + p.Tape(s.Inner), Align: drawing.Center})
	write((left+right)/2, foot+2.4, drawing.Text{Text: "outer " + p.Tape(s.Outer), Align: drawing.Center, Bold: true})
	write(left, foot+2.4, drawing.Text{Text: degrees(s.Mitres[0])})
	write(right, foot+2.4, drawing.Text{Text: degrees(s.Mitres[1]), Align: drawing.Right})

	f := p.Frames
	broadest := max(f.Width, s.Underside)
	zoom := sectionSize / max(broadest, f.Depth)
	depth := f.Depth
	if s.Underside == 0 {
		depth = f.Width / tan(s.Bevel)
	}
	back, y := section+zoom*broadest, 5.5
	outline(r2.Vec{X: back - zoom*f.Width, Y: y}, r2.Vec{X: back, Y: y}, r2.Vec{X: back, Y: y + zoom*depth}, r2.Vec{X: back - zoom*s.Underside, Y: y + zoom*depth})
	middle := (section + back) / 2
	write(middle, y-2, drawing.Text{Text: p.Tape(f.Width), Align: drawing.Center})
	write(back+2, y+zoom*depth/2, drawing.Text{Text: p.Tape(f.Depth), Align: drawing.Center, Turn: -90})
	write(section-0.5, y+zoom*depth/2, drawing.Text{Text: degrees(s.Bevel), Align: drawing.Right})
	write(middle, y+zoom*depth+2.4, drawing.Text{Text: p.Tape(s.Underside), Align: drawing.Center})
}
