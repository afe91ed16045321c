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
}

const (
	// maxDrawnFaces keeps the drawing small enough for other programs to open.
	maxDrawnFaces = 50_000
	// handyEdge is the shortest mean edge, in millimetres, that is folded and glued with ease.
	handyEdge = 15
	// grip is the depth, in millimetres, of the thinnest tab that is worth gluing.
	grip = 2
	// A mean edge must be from minEdge to maxEdge millimetres: no knife follows a shorter one, and no sheet holds a longer.
	minEdge, maxEdge = 0.1, 1e6
)

// tabDepth returns the depth of a full tab for a mean edge, both in millimetres.
func tabDepth(edge float64) float64 { return min(edge/4, max(6, edge/12)) }

// Draw returns the pages of a paper model, seen from outside. Each cut edge has a
// tab on one side and its number on both. The net is cut into more pieces than
// Folded shows where the paper is too small, or where a tab would have no room.
func (n *Net) Draw(ctx context.Context, o DrawOptions) (*drawing.Drawing, error) {
	d := &drawing.Drawing{Title: "Net"}
	room := boundless
	if o.Paper != (drawing.Paper{}) {
		if err := o.Paper.Check(); err != nil {
			return nil, err
		}
		room = o.Paper.Room()
	}
	if o.Scale == 0 {
		o.Scale = n.handyScale(cmp.Or(o.Paper, drawing.A4).Room())
		d.Notices = append(d.Notices, fmt.Sprintf("The model has no real size, so one of its units is drawn as %.4g mm.", o.Scale))
	}
	l, err := n.paperLayout(ctx, o.Scale, room)
	if err != nil {
		return nil, err
	}
	p := &printer{layout: l, DrawOptions: o, numbers: make([]int, len(l.at)), traced: make([]bool, len(l.at))}
	figures := p.figures(room)
	d.Pieces = len(figures)
	if len(figures) > n.Parts {
		d.Notices = append(d.Notices, fmt.Sprintf("The net is printed in %s pieces, so that each fits the paper and every tab has room.", poly.Grouped(len(figures))))
	}
	d.Notices = append(d.Notices, p.shortfalls()...)
	d.Pages, err = drawing.Arrange(ctx, figures, o.Paper, drawing.Footer{
		Note: "Seen from outside. Glue each tab under the edge with its number.", Inches: o.Inches,
		Key: []string{drawing.Cuts, drawing.MountainFolds, drawing.ValleyFolds},
	})
	return d, err
}

// paperLayout searches for a net with tabs, in pieces that fit a room. Scale and room are in millimetres.
func (n *Net) paperLayout(ctx context.Context, scale float64, room r2.Vec) (*layout, error) {
	s := n.layout.surface
	if faces := s.Mesh.NumFaces(); faces > maxDrawnFaces {
		return nil, &poly.LimitError{What: "faces on a printed net", Asked: int64(faces), Limit: maxDrawnFaces}
	}
	edge := s.edge * scale
	if !(edge >= minEdge && edge <= maxEdge) {
		return nil, fmt.Errorf("at this size an edge is about %.3g mm long; a net needs from %g mm to %g m", edge, minEdge, maxEdge/1000)
	}
	depth := tabDepth(edge)
	rules := s.paperRules(r2.Vec{X: (room.X - 2*depth) / scale, Y: (room.Y - 2*depth) / scale}, depth/scale, grip/scale)
	// The net that is shown comes first, and is kept if it needs no more cuts.
	plans := []plan{n.layout.plan}
	for i, p := range s.plans() {
		p.pocket = pocketSizes[i%len(pocketSizes)]
		plans = append(plans, p)
	}
	return s.search(ctx, plans, rules, func(best *layout, _ int) bool { return len(best.spans) <= n.Pieces })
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
	// numbers holds each cut side's number, from 1, and traced marks the sides that have been drawn.
	numbers []int
	traced  []bool
	// cuts counts the cut edges, and bare those without a tab.
	cuts, bare int
	// small counts the numbers that are hard to read, and missing those for which there was no room.
	small, missing int

	// figure is the piece that is being drawn, and onPage takes its plane there.
	figure *drawing.Page
	onPage func(r2.Vec) r2.Vec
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
			if p.tabs[side] == nil && p.tabs[twin] == nil {
				p.bare++
			}
		}
		side = p.next(side)
		for p.joined[side] {
			side = p.next(p.Twins[side])
		}
	}
	p.figure.Add(drawing.Cuts, path)
}

func (p *printer) drawFold(side int32) {
	layer := drawing.MountainFolds
	switch {
	case p.isLevel(side) && p.joined[side]:
		return
	case p.isLevel(side):
		layer = drawing.Guides // it shows how far the tab goes under
	case p.folds[side] < 0:
		layer = drawing.ValleyFolds
	}
	p.figure.Line(layer, p.onPage(p.at[side]), p.onPage(p.at[p.next(side)]))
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
	if p.bare > 0 {
		notices = append(notices, fmt.Sprintf("There is no room for a tab on %s of %s cut edges; tape those.", poly.Grouped(p.bare), poly.Grouped(p.cuts)))
	}
	if p.small > 0 {
		notices = append(notices, fmt.Sprintf("To fit their faces, %s of %s edge numbers are under %g mm. A larger size makes them easier to read.",
			poly.Grouped(p.small), poly.Grouped(2*p.cuts), drawing.MinTextSize))
	}
	if p.missing > 0 {
		notices = append(notices, fmt.Sprintf("Left out %s of %s edge numbers, as their faces are too small. A larger size brings them back.",
			poly.Grouped(p.missing), poly.Grouped(2*p.cuts)))
	}
	return notices
}
