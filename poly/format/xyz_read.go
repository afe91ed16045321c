package format

import (
	"regexp"
	"strconv"
	"strings"

	"zonoscope/poly/internal/table"
)

// A chemist's XYZ file is a table in frames. Each has the number of its atoms, a
// line of comment that may be anything, and a row for each atom: its element, its
// place, and perhaps its charge or the force on it.
var (
	frameHead = regexp.MustCompile(`^\s*([1-9]\d{0,8})[ \t]*(?:\r\n?|\n)[^\r\n]*(?:\r\n?|\n)`)
	element   = regexp.MustCompile(`^([A-Z][A-Za-z]?\d*|[1-9]\d?)$`)
)

// firstFrame returns the rows of the first frame, on the lines that they had. Other text comes
// back as it is. The columns are those that were asked for, or else those of the atoms' places.
func (r *reader) firstFrame(text string) (rows string, columns []int) {
	head := frameHead.FindStringSubmatch(text[:min(len(text), headSize)])
	if head == nil {
		return text, r.options.Columns
	}
	count, _ := strconv.Atoi(head[1])
	rows = strings.Repeat("\n", table.LineAt(text, len(head[0]))-1) + text[len(head[0]):]
	l := newLines(r.ctx, rows)
	atoms, numbered, widest := true, false, 0
	for range count {
		l.next()
		words := strings.Fields(l.rest)
		if len(words) < 3 {
			return text, r.options.Columns
		}
		atoms = atoms && len(words) > 3 && element.MatchString(words[0])
		numbered = numbered || words[0][0] <= '9'
		widest = max(widest, len(words))
	}
	rows = rows[:min(l.at, len(rows))]
	if l.next() {
		if _, err := strconv.Atoi(strings.TrimSpace(l.rest)); err != nil {
			return text, r.options.Columns
		}
		r.notice("Only the first frame is read; the next starts on line %d.", l.number)
	} else if r.ending != ".xyz" && (numbered || !atoms) {
		return text, r.options.Columns // it may as well be Qhull's dimension, count and points
	}
	if !atoms || r.options.Columns != nil {
		return rows, r.options.Columns
	}
	if widest > 4 || numbered {
		r.notice("Each row is read as an atom: its element, and its place in columns={2,3,4}.")
	}
	return rows, []int{2, 3, 4}
}
