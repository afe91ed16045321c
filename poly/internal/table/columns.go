package table

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"zonoscope/poly"
)

var (
	units = regexp.MustCompile(`\s*(\(.*\)|\[.*\])\s*$`)
	// x, vx, pos_x, x_bar, x̄, x10 and x/mm all head the first axis.
	axisHead     = regexp.MustCompile(`^(?:[vdnp]|\pL+[_. ])?([xyzwȳ])(?:[_ -]?bar|\x{304}|\x{305})?(?:[_ ]?\d*|[_/ ]+(?:in )?\pL{1,2})$`)
	numberedHead = regexp.MustCompile(`^x_?(\d+)$`)
	labelHead    = regexp.MustCompile(`^(#|labels?|names?|id|index|no\.?|nr\.?|zone|row|step|wavelength.*|wl|nm|lambda|λ)$`)
)

func normalHead(head string) string { return strings.ToLower(trim(units.ReplaceAllString(head, ""))) }

// axesIn returns the columns headed x, y and perhaps z and w, or x1, x2, …, or nil.
func axesIn(heads []string) []int {
	named, numbered := map[string]int{}, map[int]int{}
	for _, bare := range []bool{false, true} { // a bare x wins over vx, and the first over the rest
		for column, head := range slices.Backward(heads) {
			head = normalHead(head)
			if parts := numberedHead.FindStringSubmatch(head); parts != nil {
				n, _ := strconv.Atoi(parts[1])
				numbered[n] = column + 1
			}
			if parts := axisHead.FindStringSubmatch(head); parts != nil && bare == (len(head) == 1) {
				named[strings.Replace(parts[1], "ȳ", "y", 1)] = column + 1
			}
		}
	}
	var axes []int
	for _, axis := range []string{"x", "y", "z", "w"} {
		// Elsewhere than after z, w is more often a weight or a wavelength.
		if named[axis] == 0 || axis == "w" && named[axis] != named["z"]+1 {
			break
		}
		axes = append(axes, named[axis]-1)
	}
	if len(axes) > 1 {
		return axes
	}
	axes = nil
	for n := 1 - min(numbered[0], 1); numbered[n] > 0; n++ {
		axes = append(axes, numbered[n]-1)
	}
	if len(axes) > 1 {
		return axes
	}
	return nil
}

func columnsOption(columns []int) string {
	numbers := make([]string, len(columns))
	for i, column := range columns {
		numbers[i] = strconv.Itoa(column + 1)
	}
	return "columns={" + strings.Join(numbers, ",") + "}"
}

func (t *table) head(column int) string {
	if column >= len(t.heads) {
		return ""
	}
	return t.heads[column]
}

// describe names a column for a notice.
func (t *table) describe(column int) string {
	if t.head(column) == "" {
		return strconv.Itoa(column + 1)
	}
	return fmt.Sprintf("%d (%.40s)", column+1, t.head(column))
}

// orient turns a table that has a column for each vector, as MATLAB keeps them.
func (t *table) orient() error {
	s := shapeOf(t.rows)
	names := make([]string, min(len(t.rows), poly.MaxDimension+1))
	for i := range names {
		names[i] = t.rows[i].name
		if t.rows[i].cells[0].kind == text {
			names[i] = t.rows[i].cells[0].text
		}
	}
	o, named := t.options, len(axesIn(names)) == len(t.rows)
	switch {
	case o.Transpose != nil && !*o.Transpose:
		return nil
	case o.Transpose != nil:
	case o.Columns != nil || axesIn(t.heads) != nil:
		return nil
	case named && s.columns > len(t.rows), len(t.rows) > 1 && len(t.rows) <= 4 && s.columns > poly.MaxDimension:
		t.notice("Each column is read as a vector. If each row is one, use transpose=false.")
	case len(t.rows) > 1 && s.columns > len(t.rows) && !o.Points, named:
		t.notice("Each row is read as a vector. If each column is one, use transpose=true.")
		return nil
	default:
		return nil
	}
	if err := t.checkWidths(); err != nil {
		return err
	}
	rows, heads := t.rows, t.heads
	t.rows, t.heads, t.cells, t.listed = nil, nil, 0, true
	for column, numeric := range s.numeric {
		if !numeric {
			continue
		}
		turned := row{line: rows[0].line}
		if column < len(heads) {
			turned.name = heads[column]
		}
		for _, r := range rows {
			turned.cells = append(turned.cells, r.at(column))
			if r.at(column).kind == text {
				return fmt.Errorf("line %d: %.40q in column %d is not a number", r.line, r.at(column).text, column+1)
			}
		}
		if err := t.add(turned); err != nil {
			return err
		}
	}
	if named {
		t.heads = names
	}
	return nil
}

// rises reports whether a column's numbers rise from row to row, and whether by equal steps.
func (t *table) rises(column int) (rises, evenly bool) {
	n := len(t.rows)
	step := (t.rows[n-1].at(column).value - t.rows[0].at(column).value) / float64(n-1)
	evenly = true
	for i, r := range t.rows[1:] {
		before, c := t.rows[i].at(column), r.at(column)
		if !before.isNumber() || !c.isNumber() || !(c.value > before.value) {
			return false, false
		}
		evenly = evenly && math.Abs(c.value-before.value-step) <= step/100
	}
	return n > 1, n > 1 && evenly
}

func (t *table) risesEvenly(column int) bool {
	_, evenly := t.rises(column)
	return evenly
}

// chooseColumns sets the vector's columns and the label's.
func (t *table) chooseColumns() error {
	var numeric, texts []int
	var numbers, words []int // by column
	for _, r := range t.rows {
		numbers, words = append(numbers, make([]int, max(len(r.cells)-len(numbers), 0))...), append(words, make([]int, max(len(r.cells)-len(words), 0))...)
		for i, c := range r.cells {
			if c.isNumber() {
				numbers[i]++
			} else if c.kind == text {
				words[i]++
			}
		}
	}
	for column := range numbers {
		if words[column] > numbers[column] || column == 0 && t.namesRows(numbers, words) {
			texts = append(texts, column)
		} else if numbers[column] > 0 {
			numeric = append(numeric, column)
		}
	}
	if err := t.chooseVector(numeric, max(len(numbers), len(t.heads))); err != nil {
		return err
	}
	t.leaveOutExtras()
	if len(t.vector) > poly.MaxDimension {
		return NeedsOption("line %d: the rows have %d numbers, and a star at most %d dimensions; choose among them with columns=, or use transpose=true if each column is a vector",
			t.rows[0].line, len(t.vector), poly.MaxDimension)
	}

	t.label = -1
	others := slices.DeleteFunc(append(texts, numeric...), func(column int) bool { return slices.Contains(t.vector, column) })
	if i := slices.IndexFunc(others, func(column int) bool {
		return column < t.vector[0] || words[column] > 0 || labelHead.MatchString(normalHead(t.head(column)))
	}); i >= 0 {
		t.label = others[i]
		others = slices.Delete(others, i, i+1)
	}
	if t.options.Columns != nil {
		return nil
	}
	if t.label >= 0 && words[t.label] == 0 && !slices.Contains(texts, t.label) {
		t.notice("Column %s is read as labels. If it is a coordinate, use %s.", t.describe(t.label), columnsOption(append([]int{t.label}, t.vector...)))
	} else if t.label >= 0 {
		t.notice("Column %s is read as labels.", t.describe(t.label))
	}
	slices.Sort(others)
	if len(others) == 1 {
		t.notice("Column %s is left out; the vector is %s.", t.describe(others[0]), columnsOption(t.vector))
	} else if len(others) > 1 {
		t.notice("%d columns, from column %s on, are left out; the vector is %s.", len(others), t.describe(others[0]), columnsOption(t.vector))
	}
	return nil
}

// leaveOutExtras deals with the colours and normals that scanners put after a point's coordinates.
func (t *table) leaveOutExtras() {
	const withColor = 6
	switch {
	case len(t.vector) <= 3 || t.options.Columns != nil || t.listed || len(axesIn(t.heads)) == len(t.vector):
	case t.options.Points:
		t.vector = t.vector[:3]
	case len(t.vector) >= withColor && len(t.rows) > 3:
		t.notice("The vectors have %d dimensions. If the numbers after the third are colours or normals, use %s.", len(t.vector), columnsOption(t.vector[:3]))
	}
}

// namesRows reports whether the first column is marked as names, whatever they
// look like: by its head, by quotes that the numbers lack, or by being half text.
func (t *table) namesRows(numbers, words []int) bool {
	if len(numbers) < 2 || numbers[0]+words[0] == 0 && !t.ours {
		return false
	}
	quoted := !slices.ContainsFunc(t.rows, func(r row) bool { return !r.at(0).quoted || r.at(1).quoted || strings.Contains(r.at(0).text, ",") })
	head := normalHead(t.head(0))
	return strings.HasPrefix(head, "label") || strings.HasPrefix(head, "name") || quoted || words[0] == numbers[0] && len(numbers) > 3
}

func (t *table) chooseVector(numeric []int, width int) error {
	for _, column := range t.options.Columns {
		if column < 1 || column > width {
			return fmt.Errorf("columns= asks for column %d, but the table's columns are 1 to %d", column, width)
		}
		t.vector = append(t.vector, column-1)
	}
	if t.options.Columns != nil {
		if t.vector == nil {
			return fmt.Errorf("columns= needs at least one column, from 1 to %d", width)
		}
		return nil
	}
	if len(numeric) == 0 {
		return ErrNoVectors
	}
	// Heads x and y alone do not leave out a third coordinate after them, whatever it is called.
	t.vector = axesIn(t.heads)
	if len(t.vector) > 2 || len(t.vector) == 2 && slices.Max(t.vector) >= slices.Max(numeric) {
		return nil
	}
	t.vector = slices.DeleteFunc(slices.Clone(numeric), func(column int) bool { return labelHead.MatchString(normalHead(t.head(column))) })
	if len(t.vector) == 0 {
		t.vector = numeric
	}
	if len(t.vector) < len(numeric) || len(numeric) < 2 {
		return nil
	}
	first, rest := numeric[0], numeric[1:]
	if len(rest) == 1 && rest[0] == first+2 && !slices.ContainsFunc(t.rows, func(r row) bool { return r.at(first+1).kind != empty }) {
		t.vector = []int{first, first + 1, first + 2} // y is empty throughout
		return nil
	}
	rises, evenly := t.rises(first)
	switch {
	case t.heads != nil && t.head(first) == "" && first == 0 && t.head(rest[0]) != "", evenly && t.counts(first, len(rest)):
		t.vector = rest
	case evenly && len(t.rows) > 2, rises && len(rest) > 2 && len(t.rows) > 3:
		t.notice("Column %s rises from row to row, and is read as a coordinate. If it holds labels, use %s.", t.describe(first), columnsOption(rest))
	}
	return nil
}

// counts reports whether an evenly rising column is a label. Small numbers also
// rise by chance, so it takes more rows to turn what could be 3D vectors into flat ones.
func (t *table) counts(column, coordinates int) bool {
	rows, start := len(t.rows), t.rows[0].at(column).value
	switch {
	case coordinates < 2:
		return false
	case coordinates == 2 || t.listed:
		return rows > 3 && (coordinates > 2 || !t.listed && column == 0)
	}
	return rows > 2 || start >= 1
}
