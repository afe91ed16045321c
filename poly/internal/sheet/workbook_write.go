package sheet

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// Cell is text, a number, or a list of numbers together with the text that spells it.
type Cell struct {
	Text    string
	Numbers []float64
}

// Grid is a table whose rows are made on demand.
type Grid struct {
	Columns []string
	Len     int
	// Row returns a cell for each column.
	Row func(i int) []Cell
}

// WriteWorkbook writes the grid as the first sheet of an .xlsx file. A cell
// cannot hold a list, so there a list is text, and each column of lists gets a
// further sheet, named after it, with one number to a cell.
func WriteWorkbook(ctx context.Context, w io.Writer, name string, g Grid) error {
	return write(w, name, func(book *workbook) error {
		longest, err := book.writeSheet(ctx, name, g)
		for column := 0; column < len(longest) && err == nil; column++ {
			if longest[column] > 1 {
				_, err = book.writeSheet(ctx, g.Columns[column], g.spread(column, longest[column]))
			}
		}
		return err
	})
}

// WriteSheets writes an .xlsx file with a sheet of each name, for one grid or more. A list is text.
func WriteSheets(ctx context.Context, w io.Writer, names []string, grids []Grid) error {
	return write(w, names[0], func(book *workbook) error {
		for i, g := range grids {
			if _, err := book.writeSheet(ctx, names[i], g); err != nil {
				return err
			}
		}
		return nil
	})
}

func write(w io.Writer, firstSheet string, fill func(*workbook) error) (err error) {
	book := workbook{File: excelize.NewFile()}
	defer func() { err = errors.Join(err, book.Close()) }()
	if err := book.start(firstSheet); err != nil {
		return err
	}
	if err := fill(&book); err != nil {
		return err
	}
	return book.Write(w)
}

func tooLarge(what string, asked, limit int) error {
	return fmt.Errorf("the table does not fit a workbook: %w; write a .csv file", &poly.LimitError{What: what, Asked: int64(asked), Limit: int64(limit)})
}

// spread returns the first column, which names the rows, beside the lists of another, in n columns.
func (g Grid) spread(column, n int) Grid {
	heads := []string{g.Columns[0]}
	for k := range n {
		heads = append(heads, fmt.Sprint(g.Columns[column], "_", k+1))
	}
	return Grid{Columns: heads, Len: g.Len, Row: func(i int) []Cell {
		row := g.Row(i)
		cells := []Cell{row[0]}
		for _, x := range row[column].Numbers {
			cells = append(cells, Cell{Numbers: []float64{x}})
		}
		return cells
	}}
}

type workbook struct {
	*excelize.File
	headStyle, textStyle int
}

// textFormat is the built-in format "@", which keeps a cell text even after it is edited.
const textFormat = 49

func (b *workbook) start(firstSheet string) error {
	var headErr, textErr error
	b.headStyle, headErr = b.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 11}, Alignment: &excelize.Alignment{Horizontal: "center"}})
	// The indent parts text from a number on its left.
	b.textStyle, textErr = b.NewStyle(&excelize.Style{NumFmt: textFormat, Alignment: &excelize.Alignment{Horizontal: "left", Indent: 1}})
	return errors.Join(headErr, textErr, b.SetSheetName(b.GetSheetName(0), firstSheet), b.SetDocProps(&excelize.DocProperties{Creator: "Zonoscope"}))
}

// writeSheet returns the most numbers that a cell of each column has.
func (b *workbook) writeSheet(ctx context.Context, name string, g Grid) (longest []int, err error) {
	out, err := b.startSheet(name, g)
	if err != nil {
		return nil, err
	}
	longest = make([]int, len(g.Columns))
	var values []any
	for i := range g.Len {
		if err := job.Step(ctx, "Writing", i, g.Len); err != nil {
			return nil, err
		}
		values = values[:0]
		for column, cell := range g.Row(i) {
			value, err := b.value(cell)
			if err != nil {
				return nil, err
			}
			values = append(values, value)
			longest[column] = max(longest[column], len(cell.Numbers))
		}
		if err := out.SetRow("A"+strconv.Itoa(i+2), values); err != nil {
			return nil, err
		}
	}
	return longest, out.Flush()
}

// startSheet writes the heads, which stay in sight as the rows scroll.
func (b *workbook) startSheet(name string, g Grid) (*excelize.StreamWriter, error) {
	switch {
	case g.Len >= excelize.TotalRows:
		return nil, tooLarge("rows", g.Len, excelize.TotalRows-1)
	case len(g.Columns) > excelize.MaxColumns:
		return nil, tooLarge("columns", len(g.Columns), excelize.MaxColumns)
	}
	// Readers that stream a sheet trust its dimension, which goes out before the rows.
	last, lastErr := excelize.CoordinatesToCellName(len(g.Columns), g.Len+1)
	_, sheetErr := b.NewSheet(name)
	if err := errors.Join(lastErr, sheetErr, b.SetSheetDimension(name, "A1:"+last), b.fitToPage(name)); err != nil {
		return nil, err
	}
	out, err := b.NewStreamWriter(name)
	if err != nil {
		return nil, err
	}
	heads := make([]any, len(g.Columns))
	for i, width := range g.widths() {
		heads[i] = excelize.Cell{StyleID: b.headStyle, Value: g.Columns[i]}
		if err := out.SetColWidth(i+1, i+1, float64(width)); err != nil {
			return nil, err
		}
	}
	return out, errors.Join(
		out.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}),
		out.SetRow("A1", heads),
	)
}

// fitToPage makes a sheet print one page wide.
func (b *workbook) fitToPage(name string) error {
	return errors.Join(
		b.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		b.SetPageLayout(name, &excelize.PageLayoutOptions{Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}),
	)
}

// widths returns how many characters each column needs for its head and its first rows.
func (g Grid) widths() []int {
	const sampled, margin, bareNumber, widest = 200, 3, 12, 130
	widths := make([]int, len(g.Columns))
	need := func(column, characters int) { widths[column] = min(max(widths[column], characters+margin), widest) }
	for column, head := range g.Columns {
		need(column, utf8.RuneCountInString(head))
	}
	for i := range min(g.Len, sampled) {
		for column, cell := range g.Row(i) {
			need(column, utf8.RuneCountInString(cell.Text))
			if cell.Text == "" && cell.Numbers != nil {
				need(column, bareNumber)
			}
		}
	}
	return widths
}

// value returns a cell as excelize takes it.
func (b *workbook) value(c Cell) (any, error) {
	if len(c.Numbers) == 1 {
		return fifteenDigits(c.Numbers[0]), nil
	}
	if c.Text == "" {
		return nil, nil
	}
	// excelize would cut longer text short in silence.
	if len(c.Text) > excelize.TotalCellChars {
		if n := len(utf16.Encode([]rune(c.Text))); n > excelize.TotalCellChars {
			return nil, tooLarge("characters in a cell", n, excelize.TotalCellChars)
		}
	}
	return excelize.Cell{StyleID: b.textStyle, Value: c.Text}, nil
}

// fifteenDigits rounds to the digits that a spreadsheet keeps. excelize cuts
// the rest off, which would leave 0.999999999999999 for what is all but 1.
func fifteenDigits(x float64) float64 {
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 14, 64), 64)
	if err != nil {
		return math.Copysign(math.MaxFloat64, x)
	}
	return rounded + 0 // never −0
}
