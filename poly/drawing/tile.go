package drawing

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/internal/flat"
)

// tileOverlap is the width of the strip that neighbouring tiles both show.
const tileOverlap = 10

// tile cuts a figure into pages, named by row and column as A1, A2, B1. Those
// that would be blank, and lie outside every polygon, are left out.
func tile(figure *Page, paper Paper) ([]*Page, error) {
	room := paper.Room()
	step := r2.Vec{X: room.X - tileOverlap, Y: room.Y - tileOverlap}
	grid := func(size r2.Vec) (columns, rows float64) {
		return max(1, math.Ceil((size.X-tileOverlap)/step.X)), max(1, math.Ceil((size.Y-tileOverlap)/step.Y))
	}
	columns, rows := grid(figure.Size)
	upright, origin, turn := figure, r2.Vec{}, 0.0
	if c, r := grid(turned(figure.Size)); c*r < columns*rows {
		figure, columns, rows = &Page{Name: figure.Name, Size: turned(figure.Size)}, c, r
		origin, turn = r2.Vec{X: figure.Size.X}, 90
		figure.Place(upright, origin, turn)
	}
	if !(columns*rows <= maxPages) {
		return nil, tooManyPages(columns * rows)
	}
	var pages []*Page
	for row := range int(rows) {
		for column := range int(columns) {
			corner := r2.Vec{X: float64(column) * step.X, Y: float64(row) * step.Y}
			window := r2.Box{Min: corner, Max: r2.Add(corner, room)}
			part := cropped(figure, window)
			if part == nil {
				continue
			}
			// The marks lie in the middle of the strips, so each is on both of the pages that it joins.
			joins := r2.NewBox(corner.X+tileOverlap/2, corner.Y+tileOverlap/2, window.Max.X-tileOverlap/2, window.Max.Y-tileOverlap/2)
			markJoins(part, joins, [4]bool{row > 0, column+1 < int(columns), row+1 < int(rows), column > 0})
			page := &Page{Size: r2.Vec{X: paper.Width, Y: paper.Height}}
			page.Name = strings.TrimSpace(fmt.Sprintf("%s tile %s%d", figure.Name, rowName(row), column+1))
			shift := r2.Vec{X: margin - corner.X, Y: margin - corner.Y}
			page.Place(part, shift, 0)
			page.Spots = []Spot{{upright, flat.Motion(r2.Add(origin, shift), turn)}}
			pages = append(pages, page)
		}
	}
	return pages, nil
}

// rowName counts A to Z, then AA.
func rowName(row int) string {
	if row < 26 {
		return string(rune('A' + row))
	}
	return rowName(row/26-1) + rowName(row%26)
}

// markJoins draws a line with crosses along each side, from the top clockwise, that meets another tile.
func markJoins(page *Page, joins r2.Box, meets [4]bool) {
	corners := joins.Vertices()
	dotted := PenOf(Guides)
	dotted.Dash = []float64{0.2, 1.8}
	for i, from := range corners {
		if !meets[i] {
			continue
		}
		to := corners[(i+1)%4]
		page.Add(Guides, Path{Points: []r2.Vec{from, to}, Pen: dotted})
		for _, share := range []float64{0.1, 0.5, 0.9} {
			const arm = 3
			p := between(from, to, share)
			page.Line(Guides, r2.Vec{X: p.X - arm, Y: p.Y - arm}, r2.Vec{X: p.X + arm, Y: p.Y + arm})
			page.Line(Guides, r2.Vec{X: p.X - arm, Y: p.Y + arm}, r2.Vec{X: p.X + arm, Y: p.Y - arm})
		}
	}
}

// cropped returns the part of a figure in a window, or nil if it has none.
func cropped(figure *Page, window r2.Box) *Page {
	part, covered := new(Page), false
	for _, l := range figure.Layers {
		for _, path := range l.Paths {
			if inside := clipPolygon(path.Points, window); (path.Closed || path.filled()) && hasArea(inside) {
				covered = true
				if path.filled() {
					part.Add(l.Name, Path{Points: inside, Closed: true, Fill: path.Fill})
				}
			}
			if !path.stroked() {
				continue
			}
			points := path.Points
			if path.Closed {
				points = append(slices.Clip(points), points[0])
			}
			for _, run := range clipLine(points, window) {
				part.Add(l.Name, Path{Points: run, Pen: path.Pen})
			}
		}
		for _, text := range l.Texts {
			if hasArea(clipPolygon(text.Outline(), window)) {
				text.hidden = beyond(window, text)
				part.Write(l.Name, text)
			}
		}
	}
	if !covered && len(part.Layers) == 0 {
		return nil
	}
	return part
}

// beyond returns a box outside each side of a window that a text may cross.
func beyond(window r2.Box, text Text) (boxes [][]r2.Vec) {
	reach := text.Width() + 2*text.Size
	near := r2.NewBox(text.At.X-reach, text.At.Y-reach, text.At.X+reach, text.At.Y+reach)
	for _, box := range around(near, window) {
		boxes = append(boxes, box.Vertices())
	}
	return boxes
}

func hasArea(polygon []r2.Vec) bool {
	const speck = 1e-6 // twice an area that is far too small to print
	var twice float64
	for i := 2; i < len(polygon); i++ {
		twice += r2.Cross(r2.Sub(polygon[i-1], polygon[0]), r2.Sub(polygon[i], polygon[0]))
	}
	return math.Abs(twice) > speck
}

func between(a, b r2.Vec, share float64) r2.Vec { return r2.Add(a, r2.Scale(share, r2.Sub(b, a))) }

// depths returns how far a point lies inside each side of a box.
func depths(p r2.Vec, b r2.Box) [4]float64 {
	return [4]float64{p.X - b.Min.X, b.Max.X - p.X, p.Y - b.Min.Y, b.Max.Y - p.Y}
}

func clipPolygon(polygon []r2.Vec, window r2.Box) []r2.Vec {
	for side := range 4 {
		var kept []r2.Vec
		for i, a := range polygon {
			b := polygon[(i+1)%len(polygon)]
			da, db := depths(a, window)[side], depths(b, window)[side]
			if da >= 0 {
				kept = append(kept, a)
			}
			if (da >= 0) != (db >= 0) {
				kept = append(kept, between(a, b, da/(da-db)))
			}
		}
		polygon = kept
	}
	return polygon
}

// clipLine returns the runs of a line that lie in a window.
func clipLine(points []r2.Vec, window r2.Box) (runs [][]r2.Vec) {
	running := false
	for i := 1; i < len(points); i++ {
		a, b := points[i-1], points[i]
		enters, leaves := 0.0, 1.0
		for side, da := range depths(a, window) {
			switch db := depths(b, window)[side]; {
			case da < 0 && db < 0:
				leaves = -1
			case da < 0:
				enters = max(enters, da/(da-db))
			case db < 0:
				leaves = min(leaves, da/(da-db))
			}
		}
		if enters >= leaves {
			running = false
			continue
		}
		if !running {
			runs = append(runs, []r2.Vec{between(a, b, enters)})
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], between(a, b, leaves))
		running = leaves == 1
	}
	return runs
}
