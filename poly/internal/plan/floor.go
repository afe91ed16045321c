package plan

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/drawing"
	"zonoscope/poly/internal/dome"
)

// drawFloor draws the hubs that the model stands on, and lists how to mark them out.
func (p *planner) drawFloor() {
	if p.Feet == nil {
		return
	}
	b := p.book
	b.newPage()
	b.heading("The floor")
	b.say("From above, between hub centres. Mark each hub from the centre and from the hub before it, and check it from hub 1.")
	box := b.take(min(b.room.X, 0.52*b.room.Y))
	var floor []r2.Vec
	for _, foot := range p.outline {
		floor = append(floor, r2.Vec{X: foot.X, Y: foot.Y})
	}
	v, corners := p.fitted(box, floor)
	for i, corner := range corners {
		next := (i + 1) % len(corners)
		from, to := p.outline[i], p.outline[next]
		if slices.Contains(p.Feet, from) {
			b.page.Add(drawing.Fills, drawing.Path{Points: []r2.Vec{v.at(r3.Vec{}), corner}, Pen: drawing.Pen{Color: grey, Width: 0.1, Dash: []float64{1, 1}}})
		}
		length := p.Tape(poly.Length(r3.Sub(from, to)))
		if !slices.ContainsFunc(p.doors, func(d dome.Doorway) bool {
			return !d.Kept && slices.Contains(d.Sill, from) && slices.Contains(d.Sill, to)
		}) {
			v.drawSide(corner, corners[next], length)
			continue
		}
		b.page.Add(drawing.Fills, drawing.Path{Points: []r2.Vec{corner, corners[next]}, Pen: drawing.Pen{Color: grey, Width: 0.35, Dash: []float64{2, 1}}})
		writeBeside(b.page, drawing.Text{Text: length, Size: 2.6}, corner, corners[next], 2.2, 1)
	}
	for i, door := range p.doors {
		from, to := door.Sill[0], door.Sill[len(door.Sill)-1]
		b.page.Add(drawing.Fills, drawing.Path{Points: []r2.Vec{v.at(from), v.at(to)}, Pen: drawing.Pen{Color: ink, Width: 0.1}})
		const inward = 0.4 // the sum of the jambs times this is just inside the middle between them
		b.page.Write(drawing.Lettering, drawing.Text{Text: fmt.Sprint("Door ", i+1), At: v.at(r3.Scale(inward, r3.Add(from, to))), Align: drawing.Center, Size: bodySize, Bold: true})
		b.say(fmt.Sprintf("Door %d: %s between its jambs; %s wide and %s high in the clear.",
			i+1, p.Length(poly.Length(r3.Sub(from, to))), p.Length(door.Width), p.Length(door.Height)))
	}
	v.labels.size = bodySize
	v.numberFeet()
	b.table(p.FloorList)
}

// fitted returns an empty picture from above, on the book's page, in which a polygon fills a box, and its corners there.
func (p *planner) fitted(box r2.Box, polygon []r2.Vec) (v *picture, corners []r2.Vec) {
	v = &picture{planner: p, page: p.book.page, project: fromAbove}
	v.fit(box, boundsOf(polygon))
	for _, corner := range polygon {
		corners = append(corners, v.at(r3.Vec{X: corner.X, Y: corner.Y}))
	}
	return v, corners
}

// drawSide draws a side of a counter-clockwise polygon, and outside it the first of some texts that fits.
func (v *picture) drawSide(from, to r2.Vec, texts ...string) {
	v.page.Add(drawing.Fills, drawing.Path{Points: []r2.Vec{from, to}, Pen: drawing.Pen{Color: ink, Width: 0.35}})
	for _, words := range texts {
		if writeBeside(v.page, drawing.Text{Text: words, Size: 2.6}, from, to, 2.2, 1) {
			return
		}
	}
}

// drawPanels draws each panel reduced, with each side's number, length and bevel.
func (p *planner) drawPanels() {
	const cell = 62
	p.book.heading("Panels, reduced")
	p.book.say("Seen from outside. Each side has its number, its outer length and its bevel.",
		"A diagonal runs from the start of a side to the end of the next. "+
			"An arrow points up; a kind without one is level or sits in several ways, as the map shows.")
	panels := slices.DeleteFunc(slices.Clone(p.Panels), func(panel Panel) bool { return panel.Floor })
	across := int(p.book.room.X / cell)
	for line := range slices.Chunk(panels, across) {
		box := p.book.take(cell)
		width := box.Size().X / float64(across)
		for k, panel := range line {
			p.drawPanel(panel, r2.NewBox(float64(k)*width, box.Min.Y, float64(k+1)*width, box.Max.Y))
		}
	}
}

func (p *planner) drawPanel(panel Panel, box r2.Box) {
	v, corners := p.fitted(box, panel.Outline)
	v.page.Add(drawing.Fills, drawing.Path{Points: corners, Closed: true, Fill: panel.Color})
	// On a thin panel the sticks' labels would meet, so they go outside, beyond the figures. In mm.
	const inside, outside, leastRoom = -2, 5.2, 7
	middle, room := middleOf(corners)
	stickOffset, below := float64(inside), 6.5
	if room < leastRoom && panel.Sides[0].Stick != "" {
		stickOffset, below = outside, 9
	}
	for k, side := range panel.Sides {
		figures := fmt.Sprintf("%d: %s, %.1f°", k+1, p.Tape(side.Length), side.Bevel)
		texts := []string{figures, fmt.Sprint(k + 1)}
		if side.OnFloor {
			texts = slices.Insert(texts, 0, figures+", floor")
		}
		v.drawSide(corners[k], corners[(k+1)%len(corners)], texts...)
		if side.Stick != "" {
			writeBeside(v.page, drawing.Text{Text: side.Stick, Size: figureSize, Bold: true}, corners[k], corners[(k+1)%len(corners)], stickOffset, 0)
		}
	}
	panel.Marks.draw(v.page, corners, figureSize, false)
	// Those of a panel with more sides are in the list.
	if d := panel.Diagonals; len(d) == 2 {
		at := r2.Vec{X: box.Center().X, Y: v.bounds.Max.Y + below}
		v.page.Write(drawing.Lettering, drawing.Text{Text: "diagonals 1: " + d[0] + ", 2: " + d[1], At: at, Align: drawing.Center, Size: figureSize})
	}
	v.page.Write(drawing.Lettering, drawing.Text{Text: fmt.Sprintf("%s × %d", panel.Label, panel.Count), At: middle, Align: drawing.Center, Size: bodySize, Bold: true})
}
