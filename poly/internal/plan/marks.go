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
// It reports whether a length that was asked for found no room.
func (m Marks) draw(page *drawing.Page, corners []r2.Vec, em float64, withLengths bool) (crowded bool) {
	for k, length := range m.Diagonals {
		if len(m.Diagonals) > maxDiagonals {
			break
		}
		from, to := corners[k], corners[(k+2)%len(corners)]
		page.Add(drawing.Guides, drawing.Path{Points: []r2.Vec{from, to}, Pen: drawing.Pen{Color: ink, Width: em / 30, Dash: []float64{em / 3, em / 3}}})
		if len(corners) == 4 { // the two cross in the middle
			to = r2.Scale(0.5, r2.Add(from, to))
		}
		// The corner holds its angle.
		along := r2.Sub(to, from)
		from = r2.Add(from, r2.Scale(min(4*em/r2.Norm(along), 1), along))
		if withLengths && !writeBeside(page, drawing.Text{Text: length, Size: em}, from, to, 0.6*em, 0) {
			crowded = true
		}
	}
	m.drawUp(page, corners, em)
	return crowded
}

func (m Marks) drawUp(page *drawing.Page, corners []r2.Vec, em float64) {
	middle, inradius := middleOf(corners)
	if m.Up == (r2.Vec{}) || !(inradius >= 2*em) {
		return
	}
	way := r2.Vec{X: m.Up.X, Y: -m.Up.Y}
	// The arrow lies before or behind the middle, whichever is further from the labels halfway along the sides.
	out := r2.Scale(min(2*em, inradius/2)+em, way)
	at, behind := r2.Add(middle, out), r2.Sub(middle, out)
	if room := roomAt(at, corners); room < 3*em && room < roomAt(behind, corners) {
		at = behind
	}
	tail, tip := r2.Sub(at, r2.Scale(em, way)), r2.Add(at, r2.Scale(em, way))
	barb := func(turn float64) r2.Vec { return r2.Sub(tip, r2.Scale(0.7*em, r2.Rotate(way, turn, r2.Vec{}))) }
	// Open lines leave the panels as the only polygons in a file.
	for _, points := range [][]r2.Vec{{tail, tip}, {barb(math.Pi / 7), tip, barb(-math.Pi / 7)}} {
		page.Add(drawing.Lettering, drawing.Path{Points: points, Pen: drawing.Pen{Color: ink, Width: em / 7}})
	}
}

// roomAt returns how far a point is from the nearest middle of a side.
func roomAt(p r2.Vec, corners []r2.Vec) float64 {
	room := math.Inf(1)
	for k, corner := range corners {
		halfway := r2.Scale(0.5, r2.Add(corner, corners[(k+1)%len(corners)]))
		room = min(room, r2.Norm(r2.Sub(p, halfway)))
	}
	return room
}
