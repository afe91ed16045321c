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
func WriteWorkbook(ctx context.Context, w io.Writer, name string, g Grid) (err error) {
	if g.Len >= excelize.TotalRows {
		return tooLarge("rows", g.Len, excelize.TotalRows-1)
	}
	book := workbook{File: excelize.NewFile()}
	defer func() { err = errors.Join(err, book.Close()) }()
	if err := book.start(name); err != nil {
		return err
	}
	longest, err := book.writeSheet(ctx, name, g)
	if err != nil {
		return err
	}
	for column, n := range longest {
		if n < 2 {
			continue
		}
		if _, err := book.writeSheet(ctx, g.Columns[column], g.spread(column, n)); err != nil {
			return err
		}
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
	b.headStyle, headErr = b.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	b.textStyle, textErr = b.NewStyle(&excelize.Style{NumFmt: textFormat})
	return errors.Join(headErr, textErr, b.SetSheetName(b.GetSheetName(0), firstSheet), b.SetDocProps(&excelize.DocProperties{Creator: "Zonoscope"}))
}

// writeSheet returns the most numbers that a cell of each column has.
func (b *workbook) writeSheet(ctx context.Context, name string, g Grid) (longest []int, err error) {
	out, err := b.startSheet(name, g.Columns)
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
func (b *workbook) startSheet(name string, columns []string) (*excelize.StreamWriter, error) {
	if len(columns) > excelize.MaxColumns {
		return nil, tooLarge("columns", len(columns), excelize.MaxColumns)
	}
	if _, err := b.NewSheet(name); err != nil {
		return nil, err
	}
	out, err := b.NewStreamWriter(name)
	if err != nil {
		return nil, err
	}
	heads, width := make([]any, len(columns)), 12
	for i, column := range columns {
		heads[i] = excelize.Cell{StyleID: b.headStyle, Value: column}
		width = max(width, utf8.RuneCountInString(column))
	}
	return out, errors.Join(
		out.SetColWidth(1, len(columns), float64(width+3)),
		out.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}),
		out.SetRow("A1", heads),
	)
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
