package unfold

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/drawing"
)

// DrawOptions say how a net is put on paper.
type DrawOptions struct {
	// Scale is the length of one of the model's units in millimetres. 0 chooses one, and says so in a notice.
	Scale float64
	Paper drawing.Paper
	// Inches gives the ruler in inches.
	Inches bool
	// Paint, unless nil, returns the coloured patches on a convex part of one of the solid's faces, the lowest first.
	Paint func(face int, part []r3.Vec) []poly.Patch
	// PaintsCreased gives Paint the faces of Folded(1), in place of the solid's.
	PaintsCreased bool
	Finish
}

const (
	// MaxDrawnFaces keeps the drawing small enough for other programs to open.
	MaxDrawnFaces = 50_000
	// handyEdge is the shortest mean edge, in millimetres, that is folded and glued with ease.
	handyEdge = 15
	// grip is the depth, in millimetres, of the thinnest tab that is worth gluing.
	grip = 2
	// A mean edge must be from minEdge to maxEdge millimetres: no knife follows a shorter one, and no sheet holds a longer.
	minEdge, maxEdge = 0.1, 1e6
)

// tabDepth returns the depth of a full tab for a mean edge, both in millimetres.
func tabDepth(edge float64) float64 { return min(edge/4, max(6, edge/12)) }

// Draw returns the pages of a paper model. Each cut edge has its number on both sides, and a tab on
// one or else a joining strip. The pieces are those that Folded shows, unless the paper is too small for them.
func (n *Net) Draw(ctx context.Context, o DrawOptions) (*drawing.Drawing, error) {
	d, p, err := n.print(ctx, o)
	if err != nil {
		return nil, err
	}
	// A sheet counts once, as in its footer, though it may be printed on both sides.
	sheets := len(d.Pages)
	if o.Inside {
		o.moveColorsOutside(d, o.Inches)
	}
	d.Notices = slices.Concat(d.Notices, []string{p.summary(sheets, n.Pieces, len(d.Pages) > sheets)}, p.shortfalls())
	return d, nil
}

// print cuts the net and fills the pages that have the marks.
func (n *Net) print(ctx context.Context, o DrawOptions) (*drawing.Drawing, *printer, error) {
	d := &drawing.Drawing{Title: "Net"}
	room := boundless
	if o.Paper != (drawing.Paper{}) {
		if err := o.Paper.Check(); err != nil {
			return nil, nil, err
		}
		room = o.Paper.Room()
	}
	if o.Scale == 0 {
		o.Scale = n.handyScale(cmp.Or(o.Paper, drawing.A4).Room())
		d.Notices = append(d.Notices, fmt.Sprintf("The model has no real size, so one of its units is drawn as %.4g mm.", o.Scale))
	}
	l, rules, err := n.paperLayout(ctx, o, room)
	if err != nil {
		return nil, nil, err
	}
	p := &printer{layout: l, DrawOptions: o, rules: rules, numbers: make([]int, len(l.at)), traced: make([]bool, len(l.at)), drawn: map[*drawing.Page]drawnPiece{}}
	figures := p.figures(room)
	d.Pieces = len(figures)
	d.Pages, err = drawing.Arrange(ctx, slices.Concat(figures, p.pieceMap(), p.stripFigures()), o.Paper, drawing.Footer{
		Note: p.instruction(), Inches: o.Inches,
		Key: []string{drawing.Cuts, drawing.MountainFolds, drawing.ValleyFolds},
	})
	if err != nil {
		return nil, nil, err
	}
	return d, p, nil
}

// paperLayout searches for a net with tabs, in pieces that fit a room. Scale and room are in millimetres.
func (n *Net) paperLayout(ctx context.Context, o DrawOptions, room r2.Vec) (*layout, *paperRules, error) {
	s, scale := n.layout.surface, o.Scale
	if faces := s.Mesh.NumFaces(); faces > MaxDrawnFaces {
		return nil, nil, &poly.LimitError{What: "faces on a printed net", Asked: int64(faces), Limit: MaxDrawnFaces}
	}
	edge := s.edge * scale
	if !(edge >= minEdge && edge <= maxEdge) {
		return nil, nil, fmt.Errorf("at this size an edge is about %.3g mm long; a net needs from %g mm to %g m", edge, minEdge, maxEdge/1000)
	}
	depth := max(0, cmp.Or(o.Tabs, tabDepth(edge)))
	depth = min(depth, edge/2) // the slant of its ends lets no tab be much deeper
	rules := s.paperRules(r2.Vec{X: (room.X - 2*depth) / scale, Y: (room.Y - 2*depth) / scale}, depth/scale, grip/scale)
	// The net that is shown comes first, and is kept if it needs no more cuts.
	plans := append([]plan{n.layout.plan}, s.plans()...)
	l, err := s.search(ctx, plans, rules, func(best *layout, _ int) bool { return len(best.spans) <= n.Pieces })
	return l, rules, err
}

// handyScale returns the scale, to two figures, at which the net fills a room, or a larger one if its edges would be fiddly.
func (n *Net) handyScale(room r2.Vec) float64 {
	l := n.layout
	fitting := func(margin float64) float64 {
		least := math.Sqrt(room.X * room.Y / l.boxArea())
		for i := range l.spans {
			var most float64
			for heading := range headings {
				size := l.spans[i].size(heading)
				most = max(most, min((room.X-2*margin)/size.X, (room.Y-2*margin)/size.Y))
			}
			least = min(least, most)
		}
		return least
	}
	scale := max(fitting(tabDepth(l.edge*fitting(0))), handyEdge/l.edge)
	step := math.Pow10(int(math.Floor(math.Log10(scale))) - 1)
	return math.Floor(scale/step) * step
}

// A printer draws the pieces of a layout.
type printer struct {
	*layout
	DrawOptions
	rules *paperRules
	// numbers holds each cut side's number, from 1, and traced marks the sides that have been drawn.
	numbers []int
	traced  []bool
	// drawn gives each piece by its figure.
	drawn map[*drawing.Page]drawnPiece
	// cuts counts the cut edges.
	cuts int
	// small counts the numbers that are hard to read, and missing those for which there was no room.
	small, missing int

	// figure is the piece that is being drawn, and onPage takes its plane there.
	figure *drawing.Page
	onPage func(r2.Vec) r2.Vec
	// unnamed says that the piece has yet to get its letter.
	unnamed bool
}

// figures returns the pieces, the largest first, as they pack best.
func (p *printer) figures(room r2.Vec) (figures []*drawing.Page) {
	for rest := p.order; len(rest) > 0; {
		count := 1
		for count < len(rest) && p.pieces[rest[count]] == p.pieces[rest[0]] {
			count++
		}
		figures = append(figures, p.drawPiece(rest[:count], r2.Scale(1/p.Scale, room)))
		figures[len(figures)-1].Name = fmt.Sprint("Piece ", len(figures))
		rest = rest[count:]
	}
	slices.SortStableFunc(figures, func(a, b *drawing.Page) int { return cmp.Compare(b.Size.X*b.Size.Y, a.Size.X*a.Size.Y) })
	return figures
}

func (p *printer) drawPiece(faces []int32, room r2.Vec) *drawing.Page {
	m := p.Mesh
	reach := p.spans[p.pieces[faces[0]]]
	for _, f := range faces {
		for _, tab := range p.tabs[m.Offsets[f]:m.Offsets[f+1]] {
			reach.add(tab)
		}
	}
	move, size := reach.box(room)
	p.figure = &drawing.Page{Size: r2.Scale(p.Scale, size)}
	// On a page y points down, so it is turned over to keep the outside up.
	p.onPage = func(v r2.Vec) r2.Vec {
		v = move.apply(v)
		if p.Inside {
			return r2.Scale(p.Scale, v)
		}
		return r2.Vec{X: p.Scale * v.X, Y: p.Scale * (size.Y - v.Y)}
	}
	for _, f := range faces {
		for side := m.Offsets[f]; side < m.Offsets[f+1]; side++ {
			if !p.joined[side] && !p.traced[side] {
				p.traceCut(side)
			}
			if p.joined[side] && side < p.Twins[side] || p.tabs[side] != nil {
				p.drawFold(side)
			}
		}
	}
	p.drawn[p.figure] = drawnPiece{p.pieces[faces[0]], p.onPage}
	p.unnamed = len(p.spans) > 1
	for _, f := range faces {
		p.numberFace(f, p.paintFace(f))
	}
	return p.figure
}

// traceCut draws the whole outline that a side lies on as one line, and numbers its edges in turn.
func (p *printer) traceCut(side int32) {
	path := drawing.Path{Closed: true, Pen: drawing.PenOf(drawing.Cuts)}
	for !p.traced[side] {
		p.traced[side] = true
		path.Points = append(path.Points, p.onPage(p.at[side]))
		if tab := p.tabs[side]; tab != nil {
			path.Points = append(path.Points, p.onPage(tab[1]), p.onPage(tab[2]))
		}
		if twin := p.Twins[side]; twin >= 0 && p.numbers[side] == 0 {
			p.cuts++
			p.numbers[side], p.numbers[twin] = p.cuts, p.cuts
		}
		side = p.next(side)
		for p.joined[side] {
			side = p.next(p.Twins[side])
		}
	}
	p.figure.Add(drawing.Cuts, path)
}

func (p *printer) drawFold(side int32) {
	if !p.isLevel(side) || !p.joined[side] {
		p.figure.Line(p.foldLayer(side), p.onPage(p.at[side]), p.onPage(p.at[p.next(side)]))
	}
}

// foldLayer returns the layer of a side's fold, as seen from the side of the paper that has the marks.
func (p *printer) foldLayer(side int32) string {
	switch {
	case p.isLevel(side):
		return drawing.Guides // it shows how far a tab goes under
	case (p.folds[side] < 0) != p.Inside:
		return drawing.ValleyFolds
	}
	return drawing.MountainFolds
}

// paintFace returns the fills that it drew, the lowest first.
func (p *printer) paintFace(f int32) (fills []drawing.Path) {
	if p.Paint == nil {
		return nil
	}
	var corners []r3.Vec
	for _, v := range p.Mesh.Face(int(f)) {
		corners = append(corners, p.Mesh.Positions[v])
	}
	face := p.parents[f]
	if p.PaintsCreased {
		face = f
	}
	first, flatten := p.Mesh.Offsets[f], p.flattening(int(f))
	move := motionOnto(p.local[first], p.local[first+1], p.at[first], p.at[first+1])
	for _, part := range convexParts(p.surface, f, corners) {
		for _, patch := range p.Paint(int(face), part) {
			path := drawing.Path{Closed: true, Fill: patch.Color}
			for _, v := range patch.Outline {
				path.Points = append(path.Points, p.onPage(move.apply(flatten(v))))
			}
			p.figure.Add(drawing.Fills, path)
			fills = append(fills, path)
		}
	}
	return fills
}

// shortfalls says what the drawing lacks.
func (p *printer) shortfalls() (notices []string) {
	numbers := poly.Grouped(2*p.cuts + len(p.strips))
	if p.small > 0 {
		notices = append(notices, fmt.Sprintf("To fit their faces, %s of %s edge numbers are under %g mm. A larger size makes them easier to read.",
			poly.Grouped(p.small), numbers, drawing.MinTextSize))
	}
	if p.missing > 0 {
		notices = append(notices, fmt.Sprintf("Left out %s of %s edge numbers, as their faces are too small. A larger size brings them back.",
			poly.Grouped(p.missing), numbers))
	}
	return notices
}
