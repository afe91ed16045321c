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

// shape is what a table's rows of numbers have in common.
type shape struct {
	numeric []bool // by column: most of its cells that are not empty are numbers
	columns int    // how many are numeric
	width   int    // the commonest row.width
}

func shapeOf(rows []row) (s shape) {
	var lead []int // numbers less texts, by column
	widths := map[int]int{}
	for _, r := range rows {
		numbers, _ := r.count()
		if numbers == 0 {
			continue
		}
		// Weighting by its numbers lets one row of data outvote a title with a year in it.
		widths[r.width()] += numbers
		if widths[r.width()] > widths[s.width] {
			s.width = r.width()
		}
		lead = append(lead, make([]int, max(len(r.cells)-len(lead), 0))...)
		for i, c := range r.cells {
			if c.isNumber() {
				lead[i] += numbers
			} else if c.kind == text {
				lead[i] -= numbers
			}
		}
	}
	for i, n := range lead {
		s.numeric = append(s.numeric, n > 0)
		if n > 0 && i < s.width {
			s.columns++
		}
	}
	return s
}

// isProse tells a title, head or footnote from a row of data, even one with a slip in it.
func (s shape) isProse(r row) bool {
	numbers, texts := 0, 0 // in the numeric columns
	for i, c := range r.cells[:min(len(r.cells), len(s.numeric))] {
		if s.numeric[i] && c.kind == text {
			texts++
		} else if s.numeric[i] && c.isNumber() {
			numbers++
		}
	}
	// The heads e, pi and phi are numbers too, but not in digits.
	hasDigits := slices.ContainsFunc(r.cells, func(c cell) bool { return c.isNumber() && strings.ContainsAny(c.text, "0123456789") })
	return numbers == 0 || texts > 0 && (!hasDigits || 2*numbers < s.columns || r.width() != s.width && len(r.cells) != s.width || texts > 1)
}

var (
	rule  = regexp.MustCompile(`^([-=_*+:|~─━]{2,}|\\(hline|toprule|midrule|bottomrule|end\{.*))?$`)
	total = regexp.MustCompile(`(?i)^(grand )?(totals?|sums?|summe|gesamt|somme|suma|Σ):?$`)
)

// findBody leaves only the rows of vectors, and sets the heads.
func (t *table) findBody() error {
	t.rows = slices.DeleteFunc(t.rows, func(r row) bool {
		return !slices.ContainsFunc(r.cells, func(c cell) bool { return c.isNumber() || !rule.MatchString(c.text) })
	})
	if t.gapless && !t.listed {
		t.joinLabels()
	}
	s := shapeOf(t.rows)
	if s.columns == 0 {
		return ErrNoVectors
	}
	if t.heads != nil {
		return nil
	}
	if t.listed {
		start := 0
		if first := t.rows[0]; first.width() == 0 && (first.cells[0].quoted || axesIn(textsOf(first.cells)) != nil) {
			start = 1
		}
		above := t.rows[:start]
		t.rows = t.rows[start:]
		t.takeHeads(s, above)
		return nil
	}
	start := t.firstVector(s)
	if start < 0 {
		return ErrNoVectors
	}
	above := t.rows[:start]
	t.rows = t.rows[start:]
	if start > 0 && above[start-1].width() > 0 && len(above[start-1].cells) == len(t.rows[0].cells) {
		t.notice("Line %d is mostly text, and is not read as a vector.", above[start-1].line)
	}
	t.takeHeads(s, above)
	return t.dropProse(s, above)
}

// joinLabels makes one cell of the words before a row's numbers, as in "deep red 1 0 0".
func (t *table) joinLabels() {
	for i, r := range t.rows {
		n := slices.IndexFunc(r.cells, func(c cell) bool { return c.kind != text || c.quoted })
		if n > 1 && !slices.ContainsFunc(r.cells[n:], func(c cell) bool { return c.kind == text }) && r.cells[n].isNumber() && len(r.cells)-n > 1 {
			words := textsOf(r.cells[:n])
			t.rows[i].cells = r.cells[n-1:]
			t.rows[i].cells[0].text = strings.Join(words, " ")
		}
	}
}

// firstVector returns the first row of data, or -1.
func (t *table) firstVector(s shape) int {
	full := slices.IndexFunc(t.rows, func(r row) bool {
		numbers, _ := r.count()
		return !s.isProse(r) && numbers >= s.columns && r.width() >= s.width
	})
	if full < 0 {
		return slices.IndexFunc(t.rows, func(r row) bool { return !s.isProse(r) })
	}
	// Go back over rows that are only incomplete, as far as a head or a title.
	start := full
	for ; start > 0 && !s.isProse(t.rows[start-1]); start-- {
		r := t.rows[start-1]
		numbers, texts := r.count()
		if s.columns > 1 && numbers == 1 && texts > 0 && (t.gapless || t.rows[start].afterGap) {
			break // "Table 1"
		}
		// qhull and others start with the count of the rows, the dimension, or both.
		isCount := func(c cell) bool { return c.value == float64(len(t.rows)-full) || c.value == float64(s.columns) }
		if texts == 0 && len(r.cells) < s.width && !slices.ContainsFunc(r.cells, func(c cell) bool { return !isCount(c) }) {
			t.notice("Line %d is read as a count, not as a vector.", r.line)
			break
		}
	}
	return start
}

// countsUp reports whether cells are 0, 1, 2, …, as pandas heads columns that have no names.
func countsUp(cells []cell) bool {
	for i, c := range cells {
		if c.text != strconv.Itoa(i) {
			return false
		}
	}
	return len(cells) > 1
}

// takeHeads finds the heads among the rows above the data, in a comment, or in its first row.
func (t *table) takeHeads(s shape, above []row) {
	if t.options.Header != nil && !*t.options.Header {
		return
	}
	fits := func(r row) bool {
		_, texts := r.count()
		return texts >= min(s.columns, 2) && (len(r.cells) >= s.width-1 || !t.gapless && axesIn(textsOf(r.cells)) != nil)
	}
	var heads []cell
	// A row of units may come between the heads and the data.
	for _, r := range slices.Backward(above[max(len(above)-3, 0):]) {
		if fits(r) && (heads == nil || axesIn(textsOf(heads)) == nil && axesIn(textsOf(r.cells)) != nil) {
			heads = r.cells
		}
	}
	if first := t.rows[0]; heads == nil && len(t.rows) > 1 {
		cornered := first.cells[0].kind == empty && countsUp(first.cells[1:])
		counting := countsUp(first.cells)
		wholes := slices.ContainsFunc(t.rows[1].cells, func(c cell) bool { return !strings.Contains(c.text, ".") })
		switch {
		case t.options.Header != nil:
			heads, t.rows = first.cells, t.rows[1:]
		case cornered, counting && (len(first.cells) == s.width-1 || !wholes) && !t.listed:
			t.notice("Line %d is read as the columns' numbers. If it is a vector, use header=false.", first.line)
			heads, t.rows = first.cells, t.rows[1:]
		case counting && !t.listed:
			t.notice("Line %d is read as a vector. If it only numbers the columns, use header=true.", first.line)
		}
	}
	t.heads = textsOf(heads)
	if remarks := strings.FieldsFunc(strings.TrimLeft(t.remark, "#%/!"), mixed.ends); heads == nil && axesIn(remarks) != nil {
		// NumPy writes the heads as a comment; "#,x,y,z" is one by accident.
		if len(remarks) == s.width || len(remarks) == s.width-1 && strings.ContainsAny(t.remark[1:2], ",;\t") {
			t.heads = remarks
		}
	}
	t.alignHeads(s)
	if t.heads == nil && slices.ContainsFunc(t.rows[0].cells, func(c cell) bool { return c.key != 0 }) {
		for _, c := range t.rows[0].cells {
			t.heads = append(t.heads, strings.Trim(string(c.key), "\x00"))
		}
	}
}

func (t *table) alignHeads(s shape) {
	if t.gapless {
		// "x (mm)" is one head.
		t.heads = slices.DeleteFunc(t.heads, func(head string) bool { return len(t.heads) > s.width && units.FindString(head) == head })
		if extra := len(t.heads) - len(t.rows[0].cells); extra > 0 && axesIn(t.heads) != nil && axesIn(t.heads[extra:]) != nil {
			t.heads = t.heads[extra:] // the label's head has several words
		} else if extra > 0 && len(t.heads) > s.width {
			t.heads = nil // a title
		}
	}
	// R and pandas leave out the head of the row names.
	if len(t.heads) == s.width-1 && len(t.heads) > 0 && (t.gapless && axesIn(t.heads) != nil || !s.numeric[0] || t.rows[0].cells[0].quoted || t.risesEvenly(0)) {
		t.heads = append([]string{""}, t.heads...)
	}
}

func textsOf(cells []cell) (texts []string) {
	for _, c := range cells {
		texts = append(texts, c.text)
	}
	return texts
}

// dropProse removes repeated heads, the titles of blocks, footnotes and a total.
// Other text among the vectors stays, to be reported as a fault.
func (t *table) dropProse(s shape, above []row) error {
	end := len(t.rows)
	for end > 1 && s.isProse(t.rows[end-1]) {
		end--
	}
	var skipped []int
	kept := t.rows[:0]
	for i, r := range t.rows {
		_, texts := r.count()
		switch {
		case i == end-1 && i > 1 && total.MatchString(r.cells[0].text) && !t.ours && addsUp(kept, r):
			t.notice("Line %d is read as a total, not as a vector.", r.line)
		case !s.isProse(r) || i == 0:
			kept = append(kept, r)
		case slices.ContainsFunc(above[max(len(above)-3, 0):], func(a row) bool { return slices.Equal(a.cells, r.cells) }):
		case r.afterGap, i >= end && (texts != s.width || r.width() > 0):
			skipped = append(skipped, r.line)
		case r.width() == 0 && texts < s.columns && t.gapless:
			return fmt.Errorf("line %d: %.40q is not a number", r.line, r.cells[0].text)
		default:
			kept = append(kept, r)
		}
	}
	t.rows = kept
	if len(skipped) == 1 {
		t.notice("Skipped line %d, which is text.", skipped[0])
	} else if len(skipped) > 1 {
		t.notice("Skipped %s lines of text, from line %d.", poly.Grouped(len(skipped)), skipped[0])
	}
	return nil
}

// addsUp reports whether a row holds the sums of the others, but for rounding.
func addsUp(rows []row, sums row) bool {
	for column, c := range sums.cells {
		var sum, gross float64
		for _, r := range rows {
			sum, gross = sum+r.at(column).value, gross+math.Abs(r.at(column).value)
		}
		if c.isNumber() && math.Abs(sum-c.value) > gross/100 {
			return false
		}
	}
	return true
}

// checkWidths refuses a row with too many numbers, or too few where nothing shows which are missing.
func (t *table) checkWidths() error {
	if t.options.Columns != nil {
		return nil
	}
	s := shapeOf(t.rows)
	for _, r := range t.rows {
		if !t.gapless && t.heads != nil && r.width() > len(t.heads)+1 {
			return fmt.Errorf("line %d: the row has %d columns under %d heads; decimal commas need semicolons between the numbers", r.line, r.width(), len(t.heads))
		}
		long := r.width() > s.width && (t.gapless || r.width() > max(len(t.heads), len(t.rows[0].cells)))
		if short := t.gapless && len(r.cells) < s.width; long || short {
			like := t.rows[slices.IndexFunc(t.rows, func(r row) bool { return r.width() == s.width })]
			return fmt.Errorf("line %d: the row ends at column %d, but the one on line %d at column %d", r.line, len(r.cells), like.line, s.width)
		}
	}
	return nil
}
