// Package plan draws the pages from which a model is built: its views, maps,
// floor and lists, and the templates of its panels. It works nothing out about
// the parts: it is handed their labels, outlines and tables.
package plan

import (
	"context"
	"errors"
	"fmt"
	"image/color"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly"
	"zonoscope/poly/drawing"
)

// Plan is all that the pages show. Its lengths are real ones.
type Plan struct {
	// Title heads the first page, above the Recipe and the Summary's paragraphs.
	Title, Recipe string
	Summary       []string
	Paper         drawing.Paper
	// Length writes a length with its unit, and Tape as it is read off a tape. Inches gives the ruler in inches.
	Length, Tape func(float64) string
	Inches       bool

	Mesh *poly.Mesh
	*Site
	Struts []Strut
	Panels []Panel
	Frames Frames
	Hubs   []Hub
	// FacePanels gives each face its index in Panels. CornerStruts gives each corner's
	// edge its index in Struts, and FirstEnds the vertex at that edge's end 1.
	FacePanels, CornerStruts, FirstEnds []int32
	HubLabel                            func(vertex int32) string
	// Sills holds the struts that have no panel.
	Sills []Sill

	// FloorList has a row for each of the site's Feet. A StockList with no rows is left out.
	FloorList, StrutList, StockList, PanelList, HubList List
	// Templates, if not nil, draws the pages that are bound in at the end.
	Templates func(context.Context, drawing.Paper) (*drawing.Drawing, error)
}

// Sill is a strut across a door: its vertices, and its index in Struts.
type Sill struct{ A, B, Strut int32 }

// Strut is a kind of strut.
type Strut struct {
	Label      string
	Color      color.NRGBA
	EndsDiffer bool
}

// Panel is a kind of panel. The Floor is not built, and so not drawn.
type Panel struct {
	Label string
	Count int
	Color color.NRGBA
	Floor bool
	// Outline runs counter-clockwise with y up, and each of the Sides starts at its corner there.
	Outline []r2.Vec
	Sides   []Side
	Marks
}

// Side is how a side of a panel is sawn. Its Bevel is in degrees.
type Side struct {
	Length, Bevel float64
	OnFloor       bool
	// Stick, if not "", is the label of the frame's stick inside it.
	Stick string
}

// List is a table, and the paragraphs that stand above it.
type List struct {
	Summary, Heads []string
	Rows           [][]string
	// Swatch, if not nil, gives each row a colour.
	Swatch func(row int) color.NRGBA
}

const (
	// minPaper is the width that the lists need, in mm.
	minPaper = 200
	// maxTemplatePages is the most pages of templates that are bound into a plan.
	maxTemplatePages = 200
)

// planner draws the pages of a plan.
type planner struct {
	Plan
	book    *book
	notices []string
}

// Draw returns the pages.
func (plan Plan) Draw(ctx context.Context) (*drawing.Drawing, error) {
	if !(min(plan.Paper.Width, plan.Paper.Height) >= minPaper) {
		return nil, fmt.Errorf("a plan needs paper of at least %d mm each way, such as a4 or letter", minPaper)
	}
	p := &planner{Plan: plan, book: &book{room: plan.Paper.Room()}}
	p.drawFrontPage()
	p.drawFromAbove()
	if err := p.drawMaps(ctx); err != nil {
		return nil, err
	}
	p.drawFloor()
	p.writeLists()
	pages, err := drawing.Arrange(ctx, p.book.pages, p.Paper, drawing.Footer{Note: p.Title + ". Not at true scale.", Inches: p.Inches})
	if err != nil {
		return nil, err
	}
	if p.Templates == nil {
		return &drawing.Drawing{Title: "Plan", Pages: pages, Notices: p.notices}, nil
	}
	templates, err := p.Templates(ctx, p.Paper)
	pieces := 0
	_, tooMany := errors.AsType[*poly.LimitError](err)
	switch {
	case tooMany || err == nil && len(templates.Pages) > maxTemplatePages:
		p.notices = append(p.notices, fmt.Sprintf("At true scale the templates take over %d pages, so the plan has them only reduced. Use larger paper, or export them by themselves.", maxTemplatePages))
	case err != nil:
		return nil, err
	default:
		p.notices = append(p.notices, fmt.Sprintf("Pages 1 to %d are the plan. The templates follow at true scale, up to page %d.", len(pages), len(pages)+len(templates.Pages)))
		pages, pieces = append(pages, templates.Pages...), templates.Pieces
	}
	return &drawing.Drawing{Title: "Plan", Pages: pages, Pieces: pieces, Notices: p.notices}, nil
}

func (p *planner) drawFrontPage() {
	p.book.newPage()
	p.book.write(p.Title, 7, true)
	p.book.say(p.Recipe)
	p.book.skip(3)
	p.book.say(p.Summary...)
	if p.Height > 0 {
		p.drawFromSide()
	}
}

func (p *planner) writeLists() {
	b := p.book
	b.newPage()
	b.list("Struts", p.StrutList, "Angles are off square. Left and right are seen from outside, from end 1. Struts with one letter have one length.")
	if len(p.StockList.Rows) > 0 {
		b.list("Stock", p.StockList)
	}
	b.list("Panels", p.PanelList, "Sides run counter-clockwise, seen from outside. A corner is at the start of its side. A positive bevel makes the inner face the smaller.")
	p.drawPanels()
	p.drawSticks()
	p.drawHubs()
}
