package export

import (
	"context"
	"io"
	"slices"
	"strings"

	"zonoscope/poly/parts"
)

// workbook gathers the plan's lists.
func (j job) workbook(ctx context.Context) (*parts.Workbook, error) {
	cuts, err := j.Model.Cuts(ctx, j.Scene.Size, j.options.Scale)
	if err != nil {
		return nil, err
	}
	book, err := cuts.Workbook(ctx, j.Model.PlanOptions(cuts, j.paper()))
	if err != nil {
		return nil, err
	}
	if !j.sized() {
		j.notify("The model has no real size, so the lists are in its own units.")
	}
	j.notify(book.Notices...)
	return book, nil
}

func writeWorkbook(ctx context.Context, w io.Writer, j job) error {
	book, err := j.workbook(ctx)
	if err != nil {
		return err
	}
	return book.Write(ctx, w)
}

// showWorkbook shows the summary, and names the sheets.
func (p *Preview) showWorkbook(ctx context.Context) error {
	book, err := p.job.workbook(ctx)
	if err != nil {
		return err
	}
	summary := book.Sheets[0]
	p.Views, p.Rows = 0, [][]string{slices.Clone(summary.Columns)}
	for i := range summary.Len {
		p.Rows = append(p.Rows, summary.Row(i))
	}
	p.tell("Sheets", "%s", strings.Join(book.Names, ", "))
	return nil
}
