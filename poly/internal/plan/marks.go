package plan

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/drawing"
)

// Marks is what is drawn inside a panel.
type Marks struct {
	// Diagonals holds the lengths from the first corners, each to the next but one.
	Diagonals []string
	// Up is the way uphill, with y up. It is 0 unless it holds for every panel of the kind.
	Up r2.Vec
}

// maxDiagonals is the most that are drawn. More would lie along the sides.
const maxDiagonals = 6

// draw marks a panel that has those corners on a page, with lettering of a size. It leaves the middle free for a label.
func (m Marks) draw(page *drawing.Page, corners []r2.Vec, em float64, withLengths bool) {
	for k, length := range m.Diagonals {
		if len(m.Diagonals) > maxDiagonals {
			break
		}
		from, to := corners[k], corners[(k+2)%len(corners)]
		page.Add(drawing.Guides, drawing.Path{Points: []r2.Vec{from, to}, Pen: drawing.Pen{Color: ink, Width: em / 30, Dash: []float64{em / 3, em / 3}}})
		if len(corners) == 4 { // the two cross in the middle
			to = r2.Scale(0.5, r2.Add(from, to))
		}
		if withLengths {
			writeBeside(page, drawing.Text{Text: length, Size: em}, from, to, 0.6*em, 0)
		}
	}
	middle, inradius := middleOf(corners)
	if m.Up == (r2.Vec{}) || !(inradius >= 2*em) {
		return
	}
	way := r2.Vec{X: m.Up.X, Y: -m.Up.Y}
	tail := r2.Add(middle, r2.Scale(min(2*em, inradius/2), way))
	tip := r2.Add(tail, r2.Scale(2*em, way))
	barb := func(turn float64) r2.Vec { return r2.Sub(tip, r2.Scale(0.7*em, r2.Rotate(way, turn, r2.Vec{}))) }
	// Open lines leave the panels as the only polygons in a file.
	for _, points := range [][]r2.Vec{{tail, tip}, {barb(math.Pi / 7), tip, barb(-math.Pi / 7)}} {
		page.Add(drawing.Lettering, drawing.Path{Points: points, Pen: drawing.Pen{Color: ink, Width: em / 7}})
	}
}
