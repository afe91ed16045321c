package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// separators are in the order of preference. Markdown has bars, LaTeX has
// ampersands, and a file that was typed in several ways is mixed.
var separators = []separator{"\t", ";", ",", "|", "&", blanks, mixed}

// sampleSize is how many bytes of a table show its separator.
const sampleSize = 1 << 16

var (
	declaredSeparator = regexp.MustCompile(`^"?sep=([,;\t|])"?[,;\t ]*(\r|\n)`)
	tightComma        = regexp.MustCompile(`\d,\d`)
	commasBothWays    = regexp.MustCompile(`\d,\d+, [-−]?\d+,\d`)
	namedNumber       = regexp.MustCompile(`^(.*\S)\s*[:=]\s*([-+−]?[\d.,]+)$`)
	// MATLAB prints a large matrix in blocks, or with a factor above it.
	partialPrint = regexp.MustCompile(`(?m)^\s*(\d[\d.]*e[-+]\d+ \*|Columns \d+ through \d+:?)\s*$`)
	latexRowEnd  = regexp.MustCompile(`[ \t]*\\\\[ \t]*(\\hline)?[ \t]*(\r|\n|$)`)
)

// cutLines cuts a table that has a row on each line.
func (t *table) cutLines(text string) error {
	if strings.Contains(text, "&") && !t.ours {
		text = latexRowEnd.ReplaceAllString(text, "$2")
	}
	// The pattern takes longer than reading the numbers, so its fixed words are looked for first.
	if sample := text[:min(len(text), sampleSize)]; !t.ours && (strings.Contains(sample, " *") || strings.Contains(sample, "Columns ")) {
		if at := partialPrint.FindStringSubmatchIndex(sample); at != nil {
			return fmt.Errorf("line %d: %q makes this print no plain table; save the matrix with writematrix", LineAt(text, at[2]), text[at[2]:at[3]])
		}
	}
	var sep separator
	if t.ours {
		sep = ","
	} else if declared := declaredSeparator.FindStringSubmatch(text); declared != nil {
		sep, text = separator(declared[1]), "#"+text
	} else {
		text = t.withCommasApart(t.withRowsApart(text))
		sep = t.chooseSeparator(text[:min(len(text), sampleSize)])
	}
	s, inBody := scanner{rest: text, line: 1, separator: sep, onlyCSVQuotes: t.ours}, false
	t.gapless = sep.gapless()
	t.rows = slices.Grow(t.rows, min(lineEnds(text), maxRows)+1)
	for r, ok := s.next(); ok; r, ok = s.next() {
		r.cells = tidied(r.cells, sep)
		if first := r.cells[0]; len(r.cells) == 3 && !t.ours && !t.gapless && !first.quoted && strings.ContainsAny(first.text, ":=") && !keyed.MatchString(first.text) {
			if parts := namedNumber.FindStringSubmatch(first.text); parts != nil { // "v1: 1, 0, 0"
				r.cells = slices.Replace(r.cells, 0, 1, cell{text: parts[1]}, cell{text: parts[2]})
			}
		}
		if !inBody {
			t.remark, inBody = s.remark, t.hasNumber(r)
		}
		if err := t.add(r); err != nil {
			return err
		}
	}
	return nil
}

// withRowsApart breaks a single line such as "1 0 0; 0 1 0" or "1,0,0 0,1,0" into rows.
func (t *table) withRowsApart(text string) string {
	line := trim(text)
	if lineEnds(line) > 0 || len(line) > sampleSize {
		return text
	}
	parts := strings.Split(strings.TrimSuffix(line, ";"), ";")
	if len(parts) == 1 {
		parts = strings.Fields(line)
	}
	if len(parts) > 1 && !slices.ContainsFunc(parts, func(part string) bool { return !t.isClump(cell{text: strings.Trim(part, " ,")}) }) {
		return strings.Join(parts, "\n")
	}
	return text
}

// withCommasApart puts semicolons between the numbers of "0,5, 1,5, 2", if every line has as many.
func (t *table) withCommasApart(text string) string {
	if t.options.Decimal == "." || strings.Contains(text, ".") || !commasBothWays.MatchString(text[:min(len(text), sampleSize)]) {
		return text
	}
	gaps := 0
	for line := range strings.FieldsFuncSeq(text, endsLine) {
		if n := strings.Count(line, ", "); n > 0 && gaps > 0 && n != gaps || n == 0 && tightComma.MatchString(line) {
			return text
		} else if n > 0 {
			gaps = n
		}
	}
	t.notice(`A comma without a space after it is read as a decimal mark. If it parts two numbers, use decimal=".".`)
	return strings.ReplaceAll(text, ", ", ";")
}

// tidied removes what closes a row without being a cell.
func tidied(cells []cell, sep separator) []cell {
	if last := &cells[len(cells)-1]; !last.quoted {
		last.text = strings.TrimRight(last.text, ",; ")
	}
	if sep.gapless() && len(cells) > 1 && cells[len(cells)-1].text == "" {
		cells = cells[:len(cells)-1]
	}
	if sep == "|" && len(cells) > 1 && cells[0].text == "" {
		cells = cells[1:]
	}
	return cells
}

func (t *table) hasNumber(r row) bool {
	return slices.ContainsFunc(r.cells, func(c cell) bool { t.classify(&c); return c.kind == decimal })
}

// isClump reports whether a cell is several numbers that another separator would part.
func (t *table) isClump(c cell) bool {
	t.classify(&c)
	if c.quoted || c.kind != text {
		return false
	}
	numbers := 0
	for part := range strings.FieldsFuncSeq(c.text, mixed.ends) {
		piece := cell{text: part}
		t.classify(&piece)
		if !piece.isNumber() {
			return false
		}
		numbers++
	}
	return numbers > 1 || numbers == 1 && strings.HasSuffix(c.text, ",")
}

// fit says how well a separator cuts a table.
type fit struct {
	clean, clumped int // rows with several numbers and no clump; rows with a clump
	numbers        int
}

func (t *table) fitOf(sample string, sep separator) (f fit) {
	s := scanner{rest: sample, separator: sep}
	var widths, fills []int
	for r, ok := s.next(); ok && (s.rest != "" || len(sample) < sampleSize || f.numbers == 0); r, ok = s.next() {
		r.cells = tidied(r.cells, sep)
		for i := range r.cells {
			t.classify(&r.cells[i])
		}
		numbers, texts := r.count()
		f.numbers += numbers
		if slices.ContainsFunc(r.cells, t.isClump) {
			f.clumped++
		} else if numbers > 1 || numbers == 1 && numbers+texts < len(r.cells) {
			f.clean++
			widths, fills = append(widths, len(r.cells)), append(fills, numbers+texts)
		}
	}
	// Tabs that only line the columns up give equally full rows of different widths.
	if sep == "\t" && len(slices.Compact(fills)) == 1 && len(slices.Compact(widths)) > 1 && fills[0] > 1 {
		f.clumped++
	}
	return f
}

// chooseSeparator returns the first separator that cuts most rows into numbers
// and leaves no clump, or else the one that comes nearest.
func (t *table) chooseSeparator(sample string) separator {
	// If the first that occurs cuts most lines cleanly, no other can win.
	first := separators[slices.IndexFunc(separators, func(sep separator) bool { return sep == blanks || strings.Contains(sample, string(sep)) })]
	if f := t.fitOf(sample, first); f.clumped == 0 && 2*f.clean > lineEnds(sample)+1 && t.options.Decimal != "," {
		return first
	}
	fits, most := make([]fit, len(separators)), 0
	for i, sep := range separators {
		if sep == mixed && tightComma.MatchString(sample) && t.options.Decimal != "." && !strings.Contains(sample, ".") {
			fits[i].clumped = sampleSize // it would cut decimal commas
			continue
		}
		fits[i] = t.fitOf(sample, sep)
		most = max(most, fits[i].clean)
	}
	best := slices.Index(separators, blanks)
	for i, f := range fits {
		if 2*f.clean > most && f.clumped == 0 {
			if separators[i] == "," && t.options.Decimal == "," && fits[best].clumped == 0 {
				return blanks
			}
			return separators[i]
		}
	}
	for i, f := range fits {
		if lead := f.clean - f.clumped - (fits[best].clean - fits[best].clumped); lead > 0 || lead == 0 && f.numbers > fits[best].numbers {
			best = i
		}
	}
	return separators[best]
}
