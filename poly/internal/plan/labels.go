package plan

import (
	"image/color"
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/drawing"
	"zonoscope/poly/internal/flat"
	"zonoscope/poly/internal/grid"
)

// writeBeside centres a text outside a side of a polygon that is counter-clockwise to the
// eye, some way off it, and never upside down. It reports whether the side was longer than the text by some room.
func writeBeside(page *drawing.Page, text drawing.Text, from, to r2.Vec, off, room float64) bool {
	side := r2.Sub(to, from)
	if text.Width()+room >= r2.Norm(side) {
		return false
	}
	text.At = r2.Add(r2.Scale(0.5, r2.Add(from, to)), r2.Scale(off, r2.Unit(r2.Vec{X: -side.Y, Y: side.X})))
	text.Align, text.Turn = drawing.Center, math.Atan(side.Y/side.X)*180/math.Pi
	page.Write(drawing.Lettering, text)
	return true
}

// labeller writes labels where they cover no other.
type labeller struct {
	page *drawing.Page
	size float64
	// taken holds the labels' boxes, which near files by their middles. None reaches further from there than reach.
	taken []r2.Box
	near  *grid.Grid
	reach float64
}

// put reports whether there was room. With a colour, the label stands on a white tag with that border.
func (l *labeller) put(label string, at r2.Vec, border color.NRGBA) bool {
	text := drawing.Text{Text: label, At: at, Align: drawing.Center, Size: l.size}
	half := r2.Vec{X: text.Width()/2 + 0.15*l.size, Y: 0.55 * l.size}
	box := r2.Box{Min: r2.Sub(at, half), Max: r2.Add(at, half)}
	middle := r3.Vec{X: at.X, Y: at.Y}
	l.reach = max(l.reach, half.X, half.Y)
	for i := range l.near.Near(middle, 2*l.reach) {
		if flat.Overlap(box, l.taken[i]) {
			return false
		}
	}
	l.near.Add(l.near.CellOf(middle))
	l.taken = append(l.taken, box)
	if border.A > 0 {
		l.page.Add(drawing.Lettering, drawing.Path{Points: box.Vertices(), Closed: true, Fill: white, Pen: drawing.Pen{Color: border, Width: 0.2}})
	}
	l.page.Write(drawing.Lettering, text)
	return true
}
