package table

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"zonoscope/poly/internal/arith"
	"zonoscope/poly/internal/digits"
)

type kind uint8

const (
	empty kind = iota
	text
	decimal // written in digits, and perhaps rounded
	formula // exact, or else not finite
)

type cell struct {
	text   string
	value  float64
	kind   kind
	quoted bool
	stored bool // a workbook's number, whose kind and value are known
	key    byte // the x of x=0.5, or 0
}

func (c cell) isNumber() bool { return c.kind >= decimal }

func (r row) at(column int) cell {
	if column >= len(r.cells) {
		return cell{}
	}
	return r.cells[column]
}

// count returns how many cells are numbers and how many are text.
func (r row) count() (numbers, texts int) {
	for _, c := range r.cells {
		if c.isNumber() {
			numbers++
		} else if c.kind == text {
			texts++
		}
	}
	return numbers, texts
}

// width returns the number of columns up to the last number.
func (r row) width() int {
	n := len(r.cells)
	for n > 0 && !r.cells[n-1].isNumber() {
		n--
	}
	return n
}

// isBlank includes the invisible characters that come with a paste.
func isBlank(c rune) bool {
	return unicode.IsSpace(c) || c == '\uFEFF' || c >= '\u200B' && c <= '\u200F'
}

func trim(s string) string { return strings.TrimFunc(s, isBlank) }

var (
	// Thousands, as they are grouped beside a decimal point and beside a decimal comma.
	commaGroups = regexp.MustCompile(`^[-+−]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	pointGroups = regexp.MustCompile(`^[-+−]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`)
	otherGroups = regexp.MustCompile(`^[-+−]?[1-9]\d{0,2}(['’\x{A0}\x{2009}\x{202F}]\d{3})+([.,]\d*)?$`)
	// missing is what programs write for a number that they do not have.
	missing = regexp.MustCompile(`^(NA|<NA>|N/A|n/a|null|NULL|None|-nan|-?∞|Indeterminate|ComplexInfinity|#(N/A|[A-Z/0]+[!?]))$`)
	// A date or a range would pass for a subtraction or a division, and "1 -1" for one number.
	date     = regexp.MustCompile(`^\d+(-\d+$|-\d+-\d|/\d+/\d)`)
	twoApart = regexp.MustCompile(`[\d.]\s+[-+−]?[\d.]`)
	// In a spreadsheet (0.5) may be minus a half, and (1) a label.
	bracketed = regexp.MustCompile(`^\([\d.,]+\)$`)
	keyed     = regexp.MustCompile(`^["']?[xyzwXYZW]["']?\s*[=:]\s*`)
	numpyType = regexp.MustCompile(`^(?:np|numpy)\.\w+\((.*)\)$`)
	library   = regexp.MustCompile(`\b(np|numpy|math|Math|sp|sympy)\.`)
)

// ungrouped returns a number without the marks between its thousands.
func (t *table) ungrouped(s string) string {
	marks := ""
	switch {
	case len(s) < 5 || isPlain(s) && !t.decimalComma:
		return s
	case pointGroups.MatchString(s) && (t.decimalComma || strings.Contains(s, ",")):
		marks = "."
	case commaGroups.MatchString(s) && (!t.decimalComma || strings.Contains(s, ".")):
		marks = ","
	case otherGroups.MatchString(s):
		marks = "'’\u00A0\u2009\u202F"
	}
	return strings.Map(func(c rune) rune {
		if strings.ContainsRune(marks, c) {
			return -1
		}
		return c
	}, s)
}

// isPlain reports whether s has only the characters of a number such as -1.5e+3.
func isPlain(s string) bool {
	for _, c := range []byte(s) {
		if (c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E' {
			return false
		}
	}
	return true
}

// longestNumber bounds the text that is tried as an expression.
const longestNumber = 1000

// classify sets a cell's kind and value.
func (t *table) classify(c *cell) {
	if c.stored {
		return
	}
	s := trim(c.text)
	c.kind, c.value = text, 0
	if s == "" {
		c.kind = empty
		return
	}
	if isWords(s) {
		return
	}
	bare := t.ungrouped(s)
	if x, _, ok := digits.Parse(bare); ok && !(t.options.Decimal == "." && strings.Contains(bare, ",")) {
		c.kind, c.value = decimal, x
		return
	}
	if len(s) > longestNumber || isSeveral(s) {
		return
	}
	bare = unwrapped(s)
	if bare != s {
		inner := cell{text: bare}
		t.classify(&inner)
		if inner.isNumber() {
			c.kind, c.value, c.key = inner.kind, inner.value, inner.key
			c.text = inner.text
			if keyed.MatchString(s) {
				c.key = strings.ToLower(strings.TrimLeft(s, `"'`))[0]
			}
		}
	} else if missing.MatchString(s) {
		c.kind, c.value = formula, math.NaN()
	} else if !date.MatchString(s) && !twoApart.MatchString(s) && (t.listed || !bracketed.MatchString(s)) {
		x, err := arith.Eval(strings.ReplaceAll(library.ReplaceAllString(s, ""), "**", "^"))
		if err == nil {
			c.kind, c.value = formula, x
		} else if fault, ok := errors.AsType[*arith.Error](err); ok && fault.Unknown == "" && strings.Contains(fault.Cause, "finite") && !strings.Contains(s, ".") {
			c.kind, c.value = formula, math.NaN() // 1/0 is a fault among numbers, not a label
		}
	}
}

// numberWords are the names that can make a number without a digit.
var numberWords = append(arith.Names(), "nan", "inf", "∞")

// isWords is a quick test for most text that is no number.
func isWords(s string) bool {
	if strings.ContainsFunc(s, unicode.IsNumber) {
		return false
	}
	lower := strings.ToLower(s)
	return !slices.ContainsFunc(numberWords, func(word string) bool { return strings.Contains(lower, word) }) && !missing.MatchString(s)
}

// isSeveral is a quick test for the plain numbers of a row that the wrong separator has left in one cell.
func isSeveral(s string) bool {
	return strings.Trim(s, "0123456789.-+eE,; \t") == "" && (strings.ContainsAny(s, ",;") || twoApart.MatchString(s))
}

// unwrapped returns the number in x=0.5, np.float64(0.5), $0.5$, 0.5f, ½ and full-width digits.
func unwrapped(s string) string {
	s = numpyType.ReplaceAllStringFunc(keyed.ReplaceAllString(width.Fold.String(s), ""), func(call string) string {
		if name, number, _ := strings.Cut(call, "("); strings.Contains(name, "float") || strings.Contains(name, "int") {
			return strings.TrimSuffix(number, ")")
		}
		return call
	})
	if fraction := norm.NFKC.String(s); utf8.RuneCountInString(strings.TrimLeft(s, "-−")) == 1 && strings.Contains(fraction, "⁄") {
		return strings.Replace(fraction, "⁄", "/", 1)
	}
	if n := len(s); n > 2 && s[0] == '$' && s[n-1] == '$' {
		return s[1 : n-1]
	} else if n > 2 && s[n-1] == 'f' && strings.Contains(s, ".") {
		return s[:n-1]
	}
	return s
}

// evaluate decides the decimal mark, and classifies every cell by it.
func (t *table) evaluate() error {
	t.decideDecimal()
	for i := range t.rows {
		if i%1024 == 0 && t.ctx.Err() != nil {
			return t.ctx.Err()
		}
		for j := range t.rows[i].cells {
			t.classify(&t.rows[i].cells[j])
		}
	}
	return nil
}

// decideDecimal looks for a number that can be read only one way, such as 0,5
// or 1,234.5. The others, such as 1,234, are then read the same way.
func (t *table) decideDecimal() {
	if t.options.Decimal != "" {
		t.decimalComma = t.options.Decimal == ","
		return
	}
	hasComma := func(c cell) bool { return strings.Contains(c.text, ",") }
	if !slices.ContainsFunc(t.rows, func(r row) bool { return slices.ContainsFunc(r.cells, hasComma) }) {
		t.decimalComma = false
		return
	}
	var commas, points int
	var doubtfulComma, doubtfulPoint string
	for _, r := range t.rows {
		for _, c := range r.cells {
			s := trim(c.text)
			comma, point := strings.Count(s, ","), strings.Count(s, ".")
			_, _, isNumber := digits.Parse(s)
			switch {
			case c.stored:
			case comma == 1 && isNumber && commaGroups.MatchString(s):
				doubtfulComma = fmt.Sprintf("%s on line %d", s, r.line)
			case point == 1 && isNumber && len(s) < 11 && pointGroups.MatchString(s):
				doubtfulPoint = fmt.Sprintf("%s on line %d", s, r.line)
			case comma == 1 && isNumber, comma == 1 && pointGroups.MatchString(s):
				commas++
			case point == 1 && (isNumber || commaGroups.MatchString(s)), comma > 1 && commaGroups.MatchString(s):
				points++
			}
		}
	}
	t.decimalComma = commas > points || points == 0 && doubtfulComma != ""
	switch {
	case t.decimalComma && commas == 0:
		t.notice(`The comma of %s is read as a decimal mark. If it marks thousands, use decimal=".".`, doubtfulComma)
	case t.decimalComma && doubtfulPoint != "":
		t.notice(`The file has decimal commas, so the point of %s is read as marking thousands. Write a comma if it is a decimal mark.`, doubtfulPoint)
	case !t.decimalComma && doubtfulComma != "":
		t.notice(`The file has decimal points, so the comma of %s is read as marking thousands. Write a point if it is a decimal mark.`, doubtfulComma)
	}
}
