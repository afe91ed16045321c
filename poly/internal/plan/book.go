package plan

import (
	"image/color"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/drawing"
	"zonoscope/poly/internal/typeset"
)

// book sets text, tables and figures one below the other, on pages that each fill a paper's room.
type book struct {
	room  r2.Vec
	pages []*drawing.Page
	// page is being filled, and y is where its free part starts.
	page *drawing.Page
	y    float64
}

// Sizes in a book, in mm.
const (
	bodySize  = 3.2
	rowHeight = 4.8
	// maxLines cuts short a paragraph such as a recipe that lists a whole star.
	maxLines = 6
)

var (
	ink   = color.NRGBA{40, 40, 40, 255}
	grey  = color.NRGBA{150, 150, 150, 255}
	white = color.NRGBA{255, 255, 255, 255}
)

func (b *book) newPage() {
	b.page, b.y = &drawing.Page{Size: b.room}, 0
	b.pages = append(b.pages, b.page)
}

func (b *book) skip(height float64) { b.y += height }

// take returns the box for something of a height, on a new page if this one lacks room.
func (b *book) take(height float64) r2.Box {
	if b.y+height > b.room.Y+rounding {
		b.newPage()
	}
	b.y += height
	return r2.NewBox(0, b.y-height, b.room.X, b.y)
}

// rest takes what is left of the page.
func (b *book) rest() r2.Box { return b.take(max(b.room.Y-b.y, 60)) }

// heading never stands alone at the foot of a page.
func (b *book) heading(text string) {
	if b.y > b.room.Y-80 {
		b.newPage()
	} else if b.y > 0 {
		b.skip(6)
	}
	b.write(text, 5, true)
}

func (b *book) say(paragraphs ...string) {
	for _, text := range paragraphs {
		b.write(text, bodySize, false)
	}
}

func (b *book) write(text string, size float64, bold bool) {
	for _, line := range wrapped(drawing.Text{Text: text, Size: size, Bold: bold}, b.room.X) {
		line.At.Y = b.take(1.5 * size).Center().Y
		b.page.Write(drawing.Lettering, line)
	}
}

// wrapped breaks a text into at most maxLines lines. An empty text takes one.
func wrapped(t drawing.Text, width float64) (lines []drawing.Text) {
	texts := typeset.Choose(t.Bold).Wrap(t.Text, width/t.Size)
	if len(texts) == 0 {
		texts = []string{""}
	}
	if len(texts) > maxLines {
		texts = texts[:maxLines]
		texts[maxLines-1] += "…"
	}
	for _, text := range texts {
		t.Text = text
		lines = append(lines, t)
	}
	return lines
}

// list sets out a list under a heading, with some notes on how to read it.
func (b *book) list(heading string, l List, notes ...string) {
	b.heading(heading)
	b.say(slices.Concat(l.Summary, notes)...)
	b.table(l)
}

// table sets out a list's rows, with its heads again on each page.
func (b *book) table(l List) {
	const gutter, swatchWidth = 5, 6
	widths := make([]float64, len(l.Heads))
	for i, cells := range append(slices.Clip(l.Rows), l.Heads) {
		for k, cell := range cells {
			widths[k] = min(max(widths[k], drawing.Text{Text: cell, Size: bodySize, Bold: i == len(l.Rows)}.Width()), b.room.X/2)
		}
	}
	total := float64(swatchWidth)
	for _, width := range widths {
		total += width + gutter
	}
	shrink := min(1, b.room.X/total)
	writeRow := func(cells []string, bold bool) r2.Box {
		texts, lines := make([][]drawing.Text, len(cells)), 1
		for k, cell := range cells {
			texts[k] = wrapped(drawing.Text{Text: cell, Size: shrink * bodySize, Bold: bold, Align: drawing.Right}, shrink*widths[k]+0.01)
			lines = max(lines, len(texts[k]))
		}
		box, x := b.take(float64(lines)*rowHeight), shrink*(swatchWidth-gutter)
		for k := range cells {
			x += shrink * (widths[k] + gutter)
			for line, text := range texts[k] {
				text.At = r2.Vec{X: x, Y: box.Min.Y + (float64(line)+0.5)*rowHeight}
				b.page.Write(drawing.Lettering, text)
			}
		}
		b.page.Add(drawing.Guides, drawing.Path{Points: []r2.Vec{{Y: box.Max.Y}, {X: x, Y: box.Max.Y}}, Pen: drawing.Pen{Color: grey, Width: 0.08}})
		return box
	}
	b.skip(2)
	for i, cells := range l.Rows {
		full := b.y+3*rowHeight > b.room.Y
		if full {
			b.newPage()
		}
		if full || i == 0 {
			writeRow(l.Heads, true)
		}
		box := writeRow(cells, false)
		if l.Swatch != nil {
			b.page.Add(drawing.Fills, drawing.Path{Points: r2.NewBox(0, box.Min.Y+0.7, 4, box.Max.Y-0.7).Vertices(), Closed: true, Fill: l.Swatch(i)})
		}
	}
}
