// Package table reads a star from text: a table as a spreadsheet, R or a text
// editor saves it, lists as a notebook prints them, or JSON.
//
// Each spelling is first cut into rows of cells. Titles and heads are then told
// from data, and the columns of the vector from the rest. Whatever is guessed
// gets a notice that names the option which settles it.
package table

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"zonoscope/poly"
	"zonoscope/poly/internal/digits"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/noise"
	"zonoscope/poly/internal/sheet"
)

// A table may have far more rows than a star has zones, since parallel vectors
// add into one. These limits only bound the memory that reading takes.
const (
	maxRows  = 1_000_000
	maxCells = 5_000_000
	// MaxBytes is the most text that a table may have.
	MaxBytes = 40 * maxCells
)

// Options are those of format.ReadOptions.
type Options struct {
	Columns           []int
	Header, Transpose *bool
	Decimal           string
	// Points says that the file is named as a cloud of points, whose rows may go on with colours or normals.
	Points bool
}

// Read returns the star in UTF-8 text, and notices. Errors name their line.
// Lists of vertices and faces come back as a *Solid.
func Read(ctx context.Context, text string, o Options) (*poly.Star, []string, error) {
	star, notices, err := read(ctx, text, o)
	if err == ErrNoVectors && markedRow.MatchString(text) {
		// With fewer dimensions the marks have more likely commented out plain rows.
		if marked, more, _ := read(ctx, withMarksQuoted(text), o); marked != nil && marked.Dim >= 3 {
			return marked, more, nil
		}
	}
	return star, notices, err
}

func read(ctx context.Context, text string, o Options) (*poly.Star, []string, error) {
	t := &table{ctx: ctx, options: o}
	star, err := t.read(func() error { return t.cut(text) })
	if err == nil {
		t.noteMarkedRows(text)
	}
	return star, t.notices, err
}

// read has cut make the rows, and finds the vectors' rows and columns among them.
func (t *table) read(cut func() error) (*poly.Star, error) {
	if mark := t.options.Decimal; mark != "" && mark != "." && mark != "," {
		return nil, fmt.Errorf(`decimal= must be "." or ",", not %q`, mark)
	}
	for _, step := range []func() error{cut, t.evaluate, t.checkOneList, t.findOnlyBody, t.orient, t.checkWidths, t.chooseColumns} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return t.star()
}

type table struct {
	ctx     context.Context
	options Options
	notices []string

	rows  []row // all of them at first, then only those of vectors
	heads []string
	// ours means that the text starts as a written star does, so its labels may be anything.
	ours bool
	// gapless means that the spelling has no way to show an empty cell, so a short row is a fault.
	gapless bool
	// listed means that the rows were in brackets, which people put round a whole vector.
	listed       bool
	listNames    map[int]string // by row.list
	remark       string         // the last comment before the first row of numbers
	decimalComma bool
	cells        int

	vector []int // columns, from 0
	label  int   // a column, or -1
}

type row struct {
	line     int
	cells    []cell
	name     string // from outside its brackets
	list     int    // which of several lists in brackets it is in
	afterGap bool   // an empty line comes before it
}

func (t *table) notice(format string, args ...any) {
	t.notices = append(t.notices, fmt.Sprintf(format, args...))
}

func (t *table) cut(text string) error {
	if rows := max(strings.Count(text, "\n"), strings.Count(text, "\r")); rows > 2*maxRows {
		return &poly.LimitError{What: "rows", Asked: int64(rows), Limit: maxRows}
	}
	if len(text) > MaxBytes {
		return &poly.LimitError{What: "bytes of a table", Asked: int64(len(text)), Limit: MaxBytes}
	}
	t.ours = strings.HasPrefix(text, "label,x")
	if t.ours {
		return t.cutLines(text)
	}
	if isJSON, err := t.cutJSON(text); isJSON {
		return err
	}
	if isListed, err := t.cutLists(text); isListed {
		return err
	}
	return t.cutLines(text)
}

func (t *table) add(r row) error {
	t.rows = append(t.rows, r)
	t.cells += len(r.cells)
	switch {
	case len(t.rows) > maxRows:
		return tooManyRows(r.line)
	case t.cells > maxCells:
		return tooManyCells(r.line)
	case len(t.rows)%4096 == 0:
		return job.Progress(t.ctx, "Reading", -1)
	}
	return nil
}

func tooManyCells(line int) error {
	return fmt.Errorf("line %d: a table may have at most %s cells", line, poly.Grouped(maxCells))
}

func tooManyRows(line int) error {
	return fmt.Errorf("line %d: a table may have at most %s rows", line, poly.Grouped(maxRows))
}

// ErrNoVectors is the fault of a table without a row of numbers.
var ErrNoVectors = errors.New("no vectors found: expected rows of numbers, or a mesh in a format such as OBJ, OFF, STL or PLY")

func (t *table) star() (*poly.Star, error) {
	star := &poly.Star{Dim: len(t.vector), Coords: make([]float64, 0, len(t.vector)*len(t.rows))}
	var meter digits.Meter
	var empties, firstEmpty int
	for _, r := range t.rows {
		if t.gapless && len(r.cells) <= slices.Max(t.vector) {
			return nil, fmt.Errorf("line %d: the row ends before column %d", r.line, slices.Max(t.vector)+1)
		}
		for column, c := range r.cells {
			if column > 0 && c.kind == text && t.options.Columns == nil && t.heads == nil && t.isClump(c) {
				return nil, fmt.Errorf("line %d: %.40q in column %d is several numbers; use one separator throughout", r.line, c.text, column+1)
			}
		}
		for _, column := range t.vector {
			c := r.at(column)
			switch {
			case c.kind == empty:
				empties++
				if empties == 1 {
					firstEmpty = r.line
				}
			case c.key != t.rows[0].at(column).key && c.kind != text:
				return nil, fmt.Errorf("line %d: the coordinates are not named and ordered as on line %d", r.line, t.rows[0].line)
			case c.kind == text:
				return nil, t.advise(fmt.Errorf("line %d: %.40q in column %d is not a number", r.line, c.text, column+1), r, column)
			case math.IsNaN(c.value) || math.IsInf(c.value, 0):
				return nil, notFinite(r, column)
			}
			t.measure(c, &meter)
			star.Coords = append(star.Coords, c.value)
		}
	}
	if empties == 1 {
		t.notice("The empty cell on line %d is read as 0.", firstEmpty)
	} else if empties > 1 {
		t.notice("%s empty cells, the first on line %d, are read as 0.", poly.Grouped(empties), firstEmpty)
	}
	star.Labels, star.Precision = t.labels(), Precision(star, &meter)
	return star, nil
}

func notFinite(r row, column int) error {
	if cell, ok := strings.CutPrefix(r.cells[column].text, Uncalculated); ok {
		return fmt.Errorf("cell %s has a formula but no stored value, since it was never calculated; open the workbook in a spreadsheet and save it once", cell)
	}
	return fmt.Errorf("line %d: %.40q in column %d is not a finite number", r.line, r.cells[column].text, column+1)
}

// measure shows a finite cell's digits to the meter.
func (t *table) measure(c cell, meter *digits.Meter) {
	if c.kind != decimal || meter.Full() {
		return
	}
	plain := c.text
	if !c.stored {
		_, plain, _ = digits.Parse(t.ungrouped(c.text))
	}
	meter.Add(c.value, plain)
}

// ErrNeedsOption matches the faults that an option would settle.
var ErrNeedsOption = errors.New("the table needs an option")

// NeedsOption returns such a fault. Its message must name the option.
func NeedsOption(format string, args ...any) error { return needsOption{fmt.Errorf(format, args...)} }

type needsOption struct{ error }

func (f needsOption) Unwrap() error      { return f.error }
func (needsOption) Is(target error) bool { return target == ErrNeedsOption }

// advise adds to a fault about text in a row or a column what would make it no fault.
func (t *table) advise(fault error, r row, column int) error {
	switch {
	case bracketed.MatchString(r.at(column).text):
		return fmt.Errorf("%w; if it is negative, write it with a minus", fault)
	case r.line == t.rows[0].line && t.heads == nil && t.options.Header == nil && !t.listed && len(t.rows) > 1:
		return NeedsOption("%w; if this row heads the columns, use header=true", fault)
	case column == 0 && len(t.vector) > 2 && t.options.Columns == nil:
		return NeedsOption("%w; if the column holds labels, use %s", fault, columnsOption(t.vector[1:]))
	}
	return fault
}

func (t *table) labels() []string {
	labels, found := make([]string, len(t.rows)), false
	for i, r := range t.rows {
		labels[i] = r.name
		if t.label >= 0 {
			labels[i] = sheet.Unescape(r.at(t.label).text)
		}
		if t.gapless {
			labels[i] = strings.TrimRight(labels[i], " =:")
		}
		labels[i], found = strings.Clone(labels[i]), found || labels[i] != ""
	}
	if !found {
		return nil
	}
	return labels
}

// Precision returns the Star.Precision of vectors whose numbers the meter has
// seen. Those under a twentieth of the longest do not count: rounding may have
// left them hardly any direction, but they add as little to the solid.
func Precision(star *poly.Star, meter *digits.Meter) (worst float64) {
	var longest float64
	for i := range star.Len() {
		longest = max(longest, floats.Norm(star.Vector(i), 2))
	}
	for i := range star.Len() {
		if length := floats.Norm(star.Vector(i), 2); length > longest/20 {
			worst = max(worst, math.Sqrt(float64(star.Dim))*meter.Error(floats.Norm(star.Vector(i), math.Inf(1)))/length)
		}
	}
	if meter.SawLongNumbers() {
		worst = max(worst, noise.OfStar(star, worst))
	}
	return worst
}
