// Package drawing holds flat drawings at true scale, and writes them as PDF, SVG
// and DXF. A drawing is pages of polygons, lines and text on named layers.
// Arrange puts figures onto paper, and tiles those that are larger than a page.
//
// Lengths are in millimetres, from the top left of a page, with y down. Angles
// are in degrees, clockwise on the page.
package drawing

import (
	"image/color"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/internal/flat"
)

// Drawing is what one file holds.
type Drawing struct {
	Title string
	Pages []*Page
	// Pieces counts the figures to cut out, where its maker has told.
	Pieces int
	// Notices says what was assumed or left out in making it. They are not written.
	Notices []string
}

// Page is a sheet of paper, or a figure that is yet to be put on one.
type Page struct {
	Name string
	Size r2.Vec
	// Layers are painted in order, and in each the paths come before the texts.
	Layers []*Layer
	// Spots says where Arrange has put figures on this page.
	Spots []Spot

	// insets are a handout's figures, which are painted last.
	insets []flat.Layer
	// trueScale says that it has a footer, whose ruler must print at its length.
	trueScale bool
}

// Spot is a figure on a page, which may hold only a tile of it. Move takes its points there.
type Spot struct {
	Figure *Page
	Move   func(r2.Vec) r2.Vec
}

// Layer is a set of marks that a reader can hide, or give a laser setting of their own.
type Layer struct {
	Name  string
	Paths []Path
	Texts []Text
}

// The usual layers. Guides holds rulers, keys and marks for joining pages.
const (
	Fills         = "fills"
	MountainFolds = "mountain-folds"
	ValleyFolds   = "valley-folds"
	Lettering     = "lettering"
	Guides        = "guides"
	Cuts          = "cuts"
)

// paintOrder ends with the cuts, since a laser that works in order must cut a piece loose last.
var paintOrder = []string{Fills, "", MountainFolds, ValleyFolds, Lettering, Guides, Cuts}

// rank gives a layer's place in paintOrder. Layers of other names go just above the fills.
func rank(layer string) int {
	if i := slices.Index(paintOrder, layer); i >= 0 {
		return i
	}
	return 1
}

// Pen is how a line is drawn: always with round ends and corners. The zero Pen draws nothing.
type Pen struct {
	Color color.NRGBA
	Width float64
	// Dash holds the lengths of dashes and gaps in turn, or nothing for a solid line.
	Dash []float64
}

var black = color.NRGBA{A: 255}

// PenOf returns the pen of one of the usual layers. The colours are those that
// laser software expects: red to cut, blue and green to score, black to engrave.
// The dashes tell the lines apart on a print without colour.
func PenOf(layer string) Pen {
	switch layer {
	case Cuts:
		return Pen{Color: color.NRGBA{R: 255, A: 255}, Width: 0.2}
	case MountainFolds:
		return Pen{Color: color.NRGBA{B: 255, A: 255}, Width: 0.2, Dash: []float64{2.4, 0.9, 0.2, 0.9}}
	case ValleyFolds:
		return Pen{Color: color.NRGBA{G: 160, A: 255}, Width: 0.2, Dash: []float64{1.1, 1.1}}
	case Guides:
		return Pen{Color: color.NRGBA{96, 96, 96, 255}, Width: 0.2}
	}
	return Pen{Color: black, Width: 0.2}
}

// Path is a line through some points or, if it is Closed, a polygon.
type Path struct {
	Points []r2.Vec
	Closed bool
	Pen    Pen
	// Fill may be translucent; alpha 0 means none. DXF leaves it out.
	Fill color.NRGBA
}

func (p Path) stroked() bool { return p.Pen.Color.A > 0 && len(p.Points) > 1 }
func (p Path) filled() bool  { return p.Fill.A > 0 && len(p.Points) > 2 }

// Layer returns the page's layer of that name, which it adds if need be.
func (p *Page) Layer(name string) *Layer {
	at := 0
	for i, l := range p.Layers {
		if l.Name == name {
			return l
		}
		if rank(l.Name) <= rank(name) {
			at = i + 1
		}
	}
	p.Layers = slices.Insert(p.Layers, at, &Layer{Name: name})
	return p.Layers[at]
}

// Add puts a path on a layer.
func (p *Page) Add(layer string, path Path) {
	l := p.Layer(layer)
	l.Paths = append(l.Paths, path)
}

// Line draws a line with the layer's own pen.
func (p *Page) Line(layer string, points ...r2.Vec) {
	p.Add(layer, Path{Points: points, Pen: PenOf(layer)})
}

// Write puts a text on a layer, in the layer's colour unless it has its own.
func (p *Page) Write(layer string, text Text) {
	if text.Color.A == 0 {
		text.Color = PenOf(layer).Color
	}
	l := p.Layer(layer)
	l.Texts = append(l.Texts, text)
}

// Place copies a figure onto the page, turned about its origin, which goes to a point.
func (p *Page) Place(figure *Page, at r2.Vec, turn float64) {
	move := flat.Motion(at, turn)
	for _, l := range figure.Layers {
		for _, path := range l.Paths {
			path.Points = flat.Moved(path.Points, move)
			p.Add(l.Name, path)
		}
		for _, text := range l.Texts {
			text.At, text.Turn, text.hidden = move(text.At), text.Turn+turn, slices.Clone(text.hidden)
			for i, part := range text.hidden {
				text.hidden[i] = flat.Moved(part, move)
			}
			p.Write(l.Name, text)
		}
	}
}
