package model

import (
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/drawing"
	"zonoscope/poly/gc"
)

// PointLabels says what is written at the points of a master polygon. "" is Coordinates.
type PointLabels string

// The labels.
const (
	Coordinates   PointLabels = "coordinates"
	LinearIndexes PointLabels = "indexes"
	NoPointLabels PointLabels = "none"
)

// of returns the label of point p in z's polygon. A linear index counts the lattice's lines of each direction that cross the polygon.
func (l PointLabels) of(z, p gc.Operator) string {
	switch {
	case l != LinearIndexes:
		return fmt.Sprintf("%d,%d", p.A, p.B)
	case z.Lattice == gc.Square:
		return fmt.Sprintf("%d,%d", p.A+z.B, p.B)
	}
	return fmt.Sprintf("%d,%d,%d", p.A+p.B, z.A-p.A, z.A+z.B-p.B)
}

// Diagram is a master polygon on its lattice, as the card, the view beside the solid and a file all show it.
type Diagram struct {
	Operator gc.Operator
	// Box is the square of the lattice that is shown, and Side its size on the page.
	Box  r2.Box
	Side float64
	// Pen is the width of the thinnest line, and LeastText the size of the smallest text that can be read.
	Pen, LeastText float64
	Labels         PointLabels
	// Lit holds cells to fill, the first more strongly.
	Lit                      [][]gc.Operator
	Grid, Polygon, Walk, Ink color.NRGBA
}

// DiagramBox returns the square about z's polygon that has room for its cut cells and its labels.
func DiagramBox(z gc.Operator) r2.Box {
	var low, high r2.Vec
	for _, p := range z.Outline() {
		low, high = r2.Vec{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, r2.Vec{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	half := 0.53*max(high.X-low.X, high.Y-low.Y) + 0.5
	center, reach := r2.Scale(0.5, r2.Add(low, high)), r2.Vec{X: half, Y: half}
	return r2.Box{Min: r2.Sub(center, reach), Max: r2.Add(center, reach)}
}

func (d Diagram) cell() float64 { return d.Side / d.Box.Size().X }

// OnPage returns where a point of the lattice's plane is drawn.
func (d Diagram) OnPage(p r2.Vec) r2.Vec {
	return r2.Scale(d.cell(), r2.Vec{X: p.X - d.Box.Min.X, Y: d.Box.Max.Y - p.Y})
}

// InPlane is the reverse of OnPage.
func (d Diagram) InPlane(p r2.Vec) r2.Vec {
	return r2.Vec{X: d.Box.Min.X + p.X/d.cell(), Y: d.Box.Max.Y - p.Y/d.cell()}
}

// Draw returns the figure, whose polygons are all convex and clockwise on the page, and names what was too fine to draw.
func (d Diagram) Draw() (page *drawing.Page, tooFine string) {
	const leastCell = 2.5 // in pens
	page = &drawing.Page{Size: r2.Vec{X: d.Side, Y: d.Side}}
	z := d.Operator
	if d.cell() > leastCell*d.Pen {
		for from, to := range z.Lattice.Lines(d.Box) {
			page.Add("lattice", d.line(d.Grid, 1, from, to))
		}
	} else {
		tooFine = "lattice"
	}
	outline := d.polygon(z.Outline(), d.Polygon, 0.2)
	outline.Pen = drawing.Pen{Color: d.Polygon, Width: 1.5 * d.Pen}
	page.Add("polygon", outline)
	opacity := 0.9
	for _, cell := range d.Lit {
		var corners []r2.Vec
		for _, corner := range cell {
			corners = append(corners, corner.Point())
		}
		page.Add("polygon", d.polygon(corners, spotlightColor, opacity))
		opacity = 0.4
	}
	// The way from corner to corner: a steps, a turn to the left, and b steps.
	turn := gc.Operator{Lattice: z.Lattice, A: z.A}.Point()
	page.Add("walk", d.line(d.Walk, 2, r2.Vec{}, turn))
	page.Add("walk", d.line(d.Walk, 2, turn, z.Point()))
	page.Add("walk", d.dot(r2.Vec{}, 2.5))
	page.Add("walk", d.dot(z.Point(), 4))
	if d.Labels != NoPointLabels && !d.label(page) && tooFine == "" {
		tooFine = "labels"
	}
	return page, tooFine
}

// label writes at each point that is in the polygon or on it, and reports whether there was room.
func (d Diagram) label(page *drawing.Page) bool {
	const largest = 16 // in pens
	z, t := d.Operator, d.Operator.Norm()
	longest := max(len(d.Labels.of(z, z)), len(d.Labels.of(z, gc.Operator{A: -z.B, B: z.A + z.B})))
	size := min(d.cell()*min(1.4/float64(longest), 0.3), largest*d.Pen)
	if size < d.LeastText {
		return false
	}
	up := gc.Operator{Lattice: z.Lattice, B: 1}.Point()
	for b := math.Ceil(d.Box.Min.Y / up.Y); b*up.Y <= d.Box.Max.Y; b++ {
		for a := math.Ceil(d.Box.Min.X - b*up.X); a+b*up.X <= d.Box.Max.X; a++ {
			p := gc.Operator{Lattice: z.Lattice, A: int(a), B: int(b)}
			place := p.Mul(z.Conj()) // its coordinates along the two sides from the origin, times T
			if min(place.A, place.B) < 0 || max(place.A, place.B) > t || z.Lattice == gc.Triangular && place.A+place.B > t {
				continue
			}
			page.Add("labels", d.dot(p.Point(), 0.14*size/d.Pen))
			above := r2.Sub(d.OnPage(p.Point()), r2.Vec{Y: 0.6*size + 4*d.Pen})
			page.Write("labels", drawing.Text{Text: d.Labels.of(z, p), At: above, Align: drawing.Center, Size: size, Color: d.Ink})
		}
	}
	return true
}

func (d Diagram) line(ink color.NRGBA, pens float64, from, to r2.Vec) drawing.Path {
	return drawing.Path{Points: []r2.Vec{d.OnPage(from), d.OnPage(to)}, Pen: drawing.Pen{Color: ink, Width: pens * d.Pen}}
}

// polygon fills corners that run counter-clockwise in the plane.
func (d Diagram) polygon(corners []r2.Vec, fill color.NRGBA, opacity float64) drawing.Path {
	fill.A = uint8(255 * opacity)
	path := drawing.Path{Closed: true, Fill: fill}
	for _, p := range slices.Backward(corners) {
		path.Points = append(path.Points, d.OnPage(p))
	}
	return path
}

func (d Diagram) dot(center r2.Vec, pens float64) drawing.Path {
	corners := make([]r2.Vec, 16)
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(corners)))
		corners[i] = r2.Add(center, r2.Scale(pens*d.Pen/d.cell(), r2.Vec{X: cos, Y: sin}))
	}
	return d.polygon(corners, d.Ink, 1)
}
