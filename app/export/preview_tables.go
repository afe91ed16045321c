package export

import (
	"bytes"
	"context"
	"encoding/csv"
	"fmt"
	"image"
	"io"
	"regexp"

	"zonoscope/app/model"
	"zonoscope/poly/drawing"
	"zonoscope/poly/parts"
)

func (p *Preview) showPages(ctx context.Context, table TableKind) error {
	j := p.job
	d, err := table.drawing(ctx, j)
	if err != nil {
		return err
	}
	p.job.write = func(ctx context.Context, w io.Writer, j job) error { return j.writeDrawing(ctx, w, d) }
	p.Views = len(d.Pages)
	size, unit := d.Pages[0].Size, parts.Millimetre
	if j.HasRealSize() && j.FileUnit().Imperial() {
		unit = parts.Inch
	}
	onPaper := fmt.Sprintf("%s %s", lengthsText(size.X/unit.Millimetres(), size.Y/unit.Millimetres()), unit)
	switch {
	case j.Holds(Resolution):
		p.Size = fitted(size, j.sizeAsked())
		p.tell("Size", "%d × %d pixels", p.Size.X, p.Size.Y)
	case table.figure:
		p.tell("On paper", "%s", onPaper)
	case table.lesson:
		p.count("Slides", len(j.Scene.Lesson.Slides))
		p.count("Pages", p.Views)
		p.tell("Each page", "%s", onPaper)
	default:
		p.count("Pages", p.Views)
		p.tell("Each page", "%s", onPaper)
		pieces := "Pieces to cut out"
		if table.Table == model.Plan {
			pieces = "Templates at true scale"
		}
		p.count(pieces, d.Pieces)
	}
	p.draw = func(ctx context.Context, number int, room image.Point, _ Shooter) (*image.RGBA, error) {
		page := d.Pages[number]
		if j.Format == DXF {
			page = withoutFills(page)
		}
		img := image.NewRGBA(image.Rectangle{Max: fitted(page.Size, room)})
		return img, page.Paint(ctx, img)
	}
	return nil
}

func withoutFills(page *drawing.Page) *drawing.Page {
	bare := &drawing.Page{Size: page.Size}
	for _, layer := range page.Layers {
		bare.Layer(layer.Name).Texts = layer.Texts
		for _, path := range layer.Paths {
			path.Fill.A = 0
			bare.Add(layer.Name, path)
		}
	}
	return bare
}

// showRows reads the table back from its CSV, whose rows a workbook has too.
func (p *Preview) showRows(ctx context.Context) (err error) {
	j := p.job
	j.Format = CSV
	var head csvHead
	if err := j.write(ctx, &head, j); err != nil {
		return err
	}
	p.Views = 0
	p.count("Rows", head.records-1)
	// A list to saw from has a tape measure's unit, and names it in its heads.
	if j.HasRealSize() && !j.ListsCuts() {
		p.tell("Lengths in", "%s", j.FileUnit())
	}
	p.Rows, err = csv.NewReader(&head.kept).ReadAll()
	if p.job.Format == XLSX {
		for _, row := range p.Rows {
			for i, cell := range row {
				row[i] = escapedFormula.ReplaceAllString(cell, "$1")
			}
		}
	}
	return err
}

// escapedFormula is the start of a cell to which CSV has added an apostrophe. A workbook needs none.
var escapedFormula = regexp.MustCompile(`^'(['\s]*[=+@-])`)

// previewRows is the most rows of a table that a Preview has, beside its heads.
const previewRows = 100

// A csvHead keeps the first records of a CSV file, and counts them all.
type csvHead struct {
	kept    bytes.Buffer
	records int
	quoted  bool
}

func (h *csvHead) Write(data []byte) (int, error) {
	for _, c := range data {
		if h.records <= previewRows {
			h.kept.WriteByte(c)
		}
		switch {
		case c == '"':
			h.quoted = !h.quoted
		case c == '\n' && !h.quoted:
			h.records++
		}
	}
	return len(data), nil
}
