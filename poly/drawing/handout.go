package drawing

import (
	"fmt"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/internal/flat"
	"zonoscope/poly/internal/typeset"
)

// Section is one part of a handout: a square figure, with a heading and a text beside it.
type Section struct {
	Heading, Text string
	Figure        flat.Inset
}

// The lengths of a handout on A4. On other paper they are in proportion.
const (
	titleSize, headingSize, bodySize, footSize = 7, 4.8, 3.9, 2.8
	handoutMargin, sectionGap                  = 16, 7
)

// leading is the distance between lines, over their size.
const leading = 1.4

// A handout is pages that are being filled from the top.
type handout struct {
	*Drawing
	size r2.Vec
	// room is the part of a page that sections may fill, and y is where the next line begins.
	room r2.Box
	y    float64
}

// Handout sets sections under a title: three to an upright page and two to a wide one, or
// fewer if their texts are long. A text goes on over the page only if no page could hold it.
func Handout(title string, paper Paper, sections []Section) *Drawing {
	const leastZoom, figureShare = 0.7, 0.46
	zoom := max(min(paper.Width, paper.Height)/A4.Width, leastZoom)
	edge, gap := zoom*handoutMargin, zoom*sectionGap
	h := &handout{Drawing: &Drawing{Title: title}, size: r2.Vec{X: paper.Width, Y: paper.Height}}
	h.room = r2.NewBox(edge, edge, paper.Width-edge, paper.Height-edge-gap/2)
	room, rows := h.room.Size(), 3.0
	if paper.Width >= paper.Height {
		rows = 2
	}
	// The first page has room for two lines of the title too.
	side := min(figureShare*room.X, (room.Y-2*leading*zoom*titleSize)/rows-gap)
	column := edge + side + gap

	h.turnPage()
	h.write(h.wrap(Text{Text: title, Size: zoom * titleSize, Bold: true}, edge))
	for _, section := range sections {
		lines := h.wrap(Text{Text: section.Heading, Size: zoom * headingSize, Bold: true}, column)
		lines = append(lines, Text{Size: zoom * bodySize / 3})
		lines = append(lines, h.wrap(Text{Text: section.Text, Size: zoom * bodySize}, column)...)
		h.beginSection(side, heightOf(lines), gap)
		page, below := h.page(), h.y+side
		page.insets = append(page.insets, section.Figure.Placed(r2.Vec{X: edge, Y: h.y}, side))
		h.write(lines)
		if h.page() == page {
			h.y = max(h.y, below)
		}
	}
	for i, page := range h.Pages {
		number := Text{Text: fmt.Sprintf("%d / %d", i+1, len(h.Pages)), At: r2.Vec{X: h.room.Max.X, Y: paper.Height - edge + gap/2}, Align: Right, Size: max(zoom*footSize, MinTextSize)}
		page.Write(Guides, number)
		if i > 0 {
			page.Write(Guides, shortened(Text{Text: title, At: r2.Vec{X: edge, Y: number.At.Y}, Size: number.Size}, room.X-number.Width()-gap))
		}
	}
	return h.Drawing
}

func (h *handout) page() *Page { return h.Pages[len(h.Pages)-1] }

func (h *handout) turnPage() {
	h.Pages = append(h.Pages, &Page{Size: h.size})
	h.y = h.room.Min.Y
}

// beginSection goes on below a rule, or on a new page, given the heights of a figure and of its text.
func (h *handout) beginSection(figure, text, gap float64) {
	needed := max(figure, text)
	// The title is not left alone on its page for the sake of a long text.
	if needed > h.room.Size().Y || len(h.Pages) == 1 && h.page().insets == nil {
		needed = figure
	}
	switch {
	case h.y == h.room.Min.Y:
	case h.y+gap+needed > h.room.Max.Y+pageRounding:
		h.turnPage()
	default:
		h.page().Line(Guides, r2.Vec{X: h.room.Min.X, Y: h.y + gap/2}, r2.Vec{X: h.room.Max.X, Y: h.y + gap/2})
		h.y += gap
	}
}

// wrap breaks a text into lines that run from some x to the margin.
func (h *handout) wrap(t Text, left float64) (lines []Text) {
	for _, line := range typeset.Choose(t.Bold).Wrap(t.Text, (h.room.Max.X-left)/t.Size) {
		t.Text, t.At.X = line, left
		lines = append(lines, t)
	}
	return lines
}

func heightOf(lines []Text) (height float64) {
	for _, line := range lines {
		height += leading * line.Size
	}
	return height
}

func (h *handout) write(lines []Text) {
	for _, line := range lines {
		height := leading * line.Size
		if h.y+height > h.room.Max.Y {
			h.turnPage()
		}
		line.At.Y = h.y + height/2
		h.page().Write(Lettering, line)
		h.y += height
	}
}
