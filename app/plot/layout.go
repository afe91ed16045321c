package plot

import (
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/drawing"
	"zonoscope/poly/recipe"
)

// Style is what differs between the window and paper. Every length of a figure follows from TextSize.
type Style struct {
	TextSize float64
	// Width measures a line of text.
	Width                                 func(string) float64
	Ink, Dim, Grid, Series, Best, Current color.NRGBA

	// titled puts the recipe above the panels, which then stand in two columns.
	titled bool
}

// Spot is a point of a figure, as it was laid out.
type Spot struct {
	At r2.Vec
	// Name says which point it is, and Values what it measures.
	Name, Values string
	// Apply returns a GC step with the point's k or operator.
	Apply func(step *recipe.Expr) *recipe.Expr
}

// The layers, in the order in which they are painted.
const axesLayer, dataLayer = "axes", "data"

// A sheet is a page that is being laid out.
type sheet struct {
	Figure
	Style
	page  *drawing.Page
	spots []Spot
	// cramped says that the panels are so low that the key names the horizontal axis for all of them.
	cramped bool
}

// Lay draws the figure on a page of some size, and says where its points are.
func (f Figure) Lay(size r2.Vec, style Style) (*drawing.Page, []Spot) {
	s, em := sheet{Figure: f, Style: style, page: &drawing.Page{Size: size}}, style.TextSize
	s.page.Layer(axesLayer)
	if len(f.panels) == 0 {
		return s.page, nil
	}
	top, count := 0.0, float64(len(f.panels))
	// A panel reads best when it is about this much wider than high.
	const proportion = 1.6
	rows := min(max(math.Round(math.Sqrt(count*proportion*size.Y/size.X)), 1), count)
	if s.titled {
		s.write(s.fit(f.title, size.X-2*em), r2.Vec{X: size.X / 2, Y: 1.2 * em}, drawing.Center, s.Ink)
		top, rows = 2.4*em, math.Ceil(count/2)
	}
	columns := int(math.Ceil(count / rows))
	cell := r2.Vec{X: size.X / float64(columns), Y: (size.Y - top - 1.8*em) / math.Ceil(count/float64(columns))}
	s.cramped = cell.Y < 10*em
	for i, p := range f.panels {
		corner := r2.Vec{X: float64(i%columns) * cell.X, Y: top + float64(i/columns)*cell.Y}
		s.drawPanel(p, r2.Box{Min: corner, Max: r2.Add(corner, cell)})
	}
	s.drawKey(r2.Vec{X: em, Y: size.Y - 0.9*em})
	return s.page, s.spots
}

// drawKey says what the marks mean.
func (s *sheet) drawKey(at r2.Vec) {
	em := s.TextSize
	entry := func(text string, mark func(r2.Vec)) {
		mark(at)
		s.write(text, r2.Vec{X: at.X + 0.9*em, Y: at.Y}, drawing.Left, s.Dim)
		at.X += s.Width(text) + 2.4*em
	}
	entry("least", s.markBest)
	switch c := s.current; {
	case c != nil && s.against == Class && s.Has(c.Operator):
		entry("current, "+pairText(c.Operator), s.markCurrent)
	case c != nil && s.against == K && c.K != nil:
		entry(fmt.Sprintf("current, k = %.4g", *c.K), s.markCurrent)
	}
	right, detail := s.page.Size.X-em, s.detail
	if s.cramped {
		detail = "against " + s.axisName() + "; " + detail
	}
	s.write(s.fit(detail, right-at.X+em), r2.Vec{X: right, Y: at.Y}, drawing.Right, s.Dim)
}

func (s *sheet) axisName() string {
	if s.against == Class {
		return "class sine"
	}
	return "k"
}

// ranges returns the least and the greatest k and value to show. Near a fold a measure grows without
// bound, and a k may be best far away; neither is let flatten the part of the curve that matters.
func (s *sheet) ranges(p panel) r2.Box {
	const farthest, steepest = 1, 3
	points := p.points
	if n := len(points); s.against == K && n > 2 && points[n-1].X-points[n-2].X > farthest {
		points = points[:n-1]
	} else if s.against == K && n > 2 && points[1].X-points[0].X > farthest {
		points = points[1:]
	}
	var values []float64
	for _, q := range points {
		values = append(values, q.Y)
	}
	slices.Sort(values)
	least, usual, most := values[0], values[len(values)*3/4], values[len(values)-1]
	if s.against == Class {
		// Operators crowd towards class II, and their names need room beyond it.
		return r2.Box{Min: r2.Vec{X: -0.04, Y: least}, Max: r2.Vec{X: 1.16, Y: most}}
	}
	if differ(least, usual) && most-least > 2*steepest*(usual-least) {
		most = least + steepest*(usual-least)
	}
	return r2.Box{Min: r2.Vec{X: min(points[0].X, 0), Y: least}, Max: r2.Vec{X: max(points[len(points)-1].X, 1), Y: most}}
}

// A plotArea is a panel's axes, and the box that they span.
type plotArea struct {
	x, y axis
	box  r2.Box
}

func (area plotArea) place(v r2.Vec) r2.Vec {
	return r2.Vec{X: area.box.Min.X + area.x.share(v.X)*area.box.Size().X, Y: area.box.Max.Y - area.y.share(v.Y)*area.box.Size().Y}
}

func (area plotArea) holds(v r2.Vec) bool { return area.x.holds(v.X) && area.y.holds(v.Y) }

func (s *sheet) drawPanel(p panel, cell r2.Box) {
	if len(p.points) == 0 {
		return
	}
	em, shown := s.TextSize, s.ranges(p)
	area := plotArea{box: r2.Box{Min: r2.Vec{Y: cell.Min.Y + 2*em}, Max: r2.Sub(cell.Max, r2.Vec{X: 1.5 * em, Y: 3.2 * em})}}
	if s.cramped {
		area.box.Max.Y = cell.Max.Y - 1.7*em
	}
	area.y = newAxis(shown.Min.Y, shown.Max.Y, min(area.box.Size().Y/(2*em), 6)).rounded()
	area.box.Min.X = cell.Min.X + em + max(s.Width(area.y.label(area.y.low)+p.unit), s.Width(area.y.label(area.y.high)+p.unit))
	if s.titled {
		area.box.Min.X = max(area.box.Min.X, cell.Min.X+5.6*em) // so that a column's plot areas line up
	}
	area.x = newAxis(shown.Min.X, shown.Max.X, min(area.box.Size().X/(3*em), 10))
	heading := r2.Vec{X: area.box.Min.X, Y: cell.Min.Y + 0.8*em}
	room := area.box.Size().X - s.Width(p.title) - em
	if s.Width(p.aboutOptimum) > room {
		heading.X = cell.Min.X + 0.5*em
		room += area.box.Min.X - heading.X
	}
	s.write(s.fit(p.title, cell.Max.X-heading.X), heading, drawing.Left, s.Ink)
	if s.Width(p.aboutOptimum) <= room {
		s.write(p.aboutOptimum, r2.Vec{X: area.box.Max.X, Y: heading.Y}, drawing.Right, s.Best)
	}
	if min(area.box.Size().X, area.box.Size().Y) < em {
		return
	}
	s.drawAxes(area, p.unit)
	if s.against == K {
		s.drawCurve(area, p.points)
	} else if !s.cramped {
		s.drawLabels(area, p.points)
	}
	for _, q := range p.points {
		if !area.holds(q.Vec) {
			continue
		}
		at, values := area.place(q.Vec), p.title+": "+q.value
		switch {
		case p.optimum != nil && q.Vec == p.optimum.Vec:
			s.markBest(at)
			values += ", the least"
		case s.against == K && s.cramped: // the curve is enough
		case s.against == K || s.cramped:
			s.disc(at, 0.15*em, drawing.Path{Fill: s.Series})
		default:
			s.disc(at, 0.26*em, drawing.Path{Fill: s.Series})
		}
		if s.against == Class {
			values += fmt.Sprintf("\nT = %d, class sine %.3f", q.operator.Norm(), q.X)
		}
		if c := s.current; c != nil && (s.against == Class && c.Operator == q.operator || s.against == K && c.K != nil && !differ(*c.K, q.X)) {
			s.markCurrent(at)
		}
		s.spots = append(s.spots, Spot{at, q.name, values, q.apply})
	}
}

func (s *sheet) drawAxes(area plotArea, unit string) {
	em, box := s.TextSize, area.box
	ticks := area.y.ticks()
	if n := len(ticks); n > 2 && box.Size().Y < 1.2*em*float64(n-1) {
		ticks = []float64{ticks[0], ticks[n-1]}
	}
	for _, tick := range ticks {
		at := area.place(r2.Vec{X: area.x.low, Y: tick})
		s.line(axesLayer, s.Grid, 0.06, at, r2.Vec{X: box.Max.X, Y: at.Y})
		s.write(area.y.label(tick)+unit, r2.Vec{X: at.X - 0.7*em, Y: at.Y}, drawing.Right, s.Dim)
	}
	for _, tick := range area.x.ticks() {
		if s.against == Class && tick > 1+tickSlack {
			break
		}
		at := area.place(r2.Vec{X: tick, Y: area.y.low})
		s.line(axesLayer, s.Grid, 0.06, at, r2.Vec{X: at.X, Y: box.Min.Y})
		s.write(area.x.label(tick), r2.Vec{X: at.X, Y: at.Y + em}, drawing.Center, s.Dim)
	}
	s.line(axesLayer, s.Dim, 0.08, box.Min, r2.Vec{X: box.Min.X, Y: box.Max.Y}, box.Max)
	if s.cramped {
		return
	}
	name := s.axisName()
	if long := name + ": 0 is class I, 1 is class II"; s.against == Class && s.Width(long) < box.Size().X {
		name = long
	}
	s.write(name, r2.Vec{X: box.Center().X, Y: box.Max.Y + 2.1*em}, drawing.Center, s.Dim)
}

// drawCurve joins the points as far as they are within the plot area, and rules a line at the current k.
func (s *sheet) drawCurve(area plotArea, points []point) {
	if c := s.current; c != nil && c.K != nil && area.x.holds(*c.K) {
		s.line(dataLayer, s.Current, 0.06, area.place(r2.Vec{X: *c.K, Y: area.y.low}), area.place(r2.Vec{X: *c.K, Y: area.y.high}))
	}
	var run []r2.Vec
	for i, q := range points {
		if !area.x.holds(q.X) {
			continue
		}
		if i > 0 && area.x.holds(points[i-1].X) && area.y.holds(points[i-1].Y) != area.y.holds(q.Y) {
			before := points[i-1]
			run = append(run, area.place(r2.Vec{X: before.X + (q.X-before.X)*(area.y.high-before.Y)/(q.Y-before.Y), Y: area.y.high}))
		}
		if area.y.holds(q.Y) {
			run = append(run, area.place(q.Vec))
		} else {
			s.line(dataLayer, s.Series, 0.12, run...)
			run = nil
		}
	}
	s.line(dataLayer, s.Series, 0.12, run...)
}

// drawLabels names each point on the first side of it where that covers no other point or name.
func (s *sheet) drawLabels(area plotArea, points []point) {
	em := s.TextSize
	around := func(at r2.Vec, x, y float64) r2.Box { return r2.NewBox(at.X-x, at.Y-y, at.X+x, at.Y+y) }
	var taken []r2.Box
	for _, q := range points {
		taken = append(taken, around(area.place(q.Vec), 0.4*em, 0.4*em))
	}
	for _, q := range points {
		half := s.Width(q.name) / 2
		for _, side := range []r2.Vec{{X: half + 0.8*em}, {X: -half - 0.8*em}, {Y: -1.2 * em}, {Y: 1.2 * em}, {X: half + 0.5*em, Y: 0.9 * em}, {X: -half - 0.5*em, Y: -0.9 * em}} {
			at := r2.Add(area.place(q.Vec), side)
			at.Y = min(max(at.Y, area.box.Min.Y+0.6*em), area.box.Max.Y-0.6*em)
			box := around(at, half, 0.55*em)
			covers := func(b r2.Box) bool {
				return b.Min.X < box.Max.X && box.Min.X < b.Max.X && b.Min.Y < box.Max.Y && box.Min.Y < b.Max.Y
			}
			if box.Min.X > area.box.Min.X && box.Max.X < area.box.Max.X && !slices.ContainsFunc(taken, covers) {
				s.write(q.name, at, drawing.Center, s.Ink)
				taken = append(taken, box)
				break
			}
		}
	}
}

// markBest draws a diamond, which a print without colour still tells from the other points.
func (s *sheet) markBest(at r2.Vec) {
	s.page.Add(dataLayer, drawing.Path{Points: polygon(at, 0.45*s.TextSize, 4), Closed: true, Fill: s.Best})
}

func (s *sheet) markCurrent(at r2.Vec) {
	s.disc(at, 0.56*s.TextSize, drawing.Path{Pen: drawing.Pen{Color: s.Current, Width: 0.1 * s.TextSize}})
}

func (s *sheet) disc(at r2.Vec, radius float64, path drawing.Path) {
	path.Points, path.Closed = polygon(at, radius, 24), true
	s.page.Add(dataLayer, path)
}

// polygon returns a regular one, clockwise on the page.
func polygon(center r2.Vec, radius float64, sides int) (corners []r2.Vec) {
	for i := range sides {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(sides))
		corners = append(corners, r2.Vec{X: center.X + radius*cos, Y: center.Y + radius*sin})
	}
	return corners
}

// line takes its width as a share of the text's size.
func (s *sheet) line(layer string, c color.NRGBA, width float64, points ...r2.Vec) {
	if len(points) > 1 {
		s.page.Add(layer, drawing.Path{Points: points, Pen: drawing.Pen{Color: c, Width: width * s.TextSize}})
	}
}

func (s *sheet) write(text string, at r2.Vec, align drawing.Align, c color.NRGBA) {
	s.page.Write(drawing.Lettering, drawing.Text{Text: text, At: at, Align: align, Size: s.TextSize, Color: c})
}

// fit cuts the end off a text until it is at most that wide.
func (s *sheet) fit(text string, width float64) string {
	const longest = 200 // more letters than any line holds
	letters := []rune(text)
	for n := min(len(letters), longest); n > 0 && s.Width(text) > width; n-- {
		text = string(letters[:n-1]) + "…"
	}
	return text
}
