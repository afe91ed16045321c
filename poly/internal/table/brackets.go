package table

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
)

// A leaf is a list in brackets that holds no other: text[open] is its opening
// bracket and text[close] its closing one.
type leaf struct {
	open, close int
	nested      bool
	// list is 1 more than the place of the innermost bracket round it and another leaf, or 0.
	list int
}

const openers, closers = "([{<", ")]}>"

// lists is text with its comments blanked and its innermost lists found.
type lists struct {
	text   string
	leaves []leaf
	fault  error // the first bracket without a partner
}

type bracket struct {
	at, looseBefore int
	parted, hasList bool
}

// listFinder walks the text once, with a stack of the brackets that are open.
type listFinder struct {
	lists
	table    *table
	source   string
	blanked  []byte
	open     []bracket
	loose    []int // the leaves that are in no list yet
	inQuotes bool  // round a whole list, as CSV saves a vector that was one cell
}

func (t *table) findLists(source string) lists {
	f := listFinder{table: t, source: source, blanked: []byte(source)}
	for i := 0; i < len(source) && len(f.leaves) <= maxRows && len(f.open) <= maxNesting; {
		i += f.step(i)
	}
	switch {
	case len(f.leaves) > maxRows:
		f.fault = tooManyRows(LineAt(source, f.leaves[maxRows].open))
	case len(f.open) > maxNesting:
		f.fail(f.open[maxNesting].at, "is nested too deeply")
	case len(f.open) > 0:
		f.fail(f.open[len(f.open)-1].at, "is never closed")
	}
	f.text = string(f.blanked)
	return f.lists
}

// LineAt returns the line, from 1, that a byte of the text is on.
func LineAt(text string, at int) int { return 1 + lineEnds(text[:at]) }

func (f *listFinder) fail(at int, cause string) {
	if f.fault == nil {
		f.fault = fmt.Errorf("line %d: %c %s", LineAt(f.source, at), f.source[at], cause)
	}
}

// step takes what starts at byte i, and returns its length.
func (f *listFinder) step(i int) int {
	rest, top := f.source[i:], len(f.open)-1
	c := rest[0]
	if (c == '!' || c == '%') && i > 0 && f.source[i-1] > ' ' {
		return 1
	}
	switch n := commentLength(rest); {
	case n > 0:
		for j, c := range []byte(rest[:n]) {
			if c != '\n' && c != '\r' {
				f.blanked[i+j] = ' '
			}
		}
		return n
	case c == '"' && top < 0 && (f.inQuotes || strings.IndexAny(rest[:min(2, len(rest))], "([{") == 1):
		f.blanked[i], f.inQuotes = ' ', !f.inQuotes
	case c == '"':
		if n := strings.IndexAny(rest[1:], "\"\r\n"); n >= 0 && rest[1+n] == '"' {
			return n + 2
		}
	case strings.IndexByte(openers, c) >= 0 && (c != '<' || angled.MatchString(rest[:min(len(rest), 210)])):
		f.open = append(f.open, bracket{at: i, looseBefore: len(f.loose)})
	case (c == ',' || c == ';' || c == '|') && top >= 0:
		f.open[top].parted = true
	case top >= 0 && closers[strings.IndexByte(openers, f.source[f.open[top].at])] == c:
		f.closeAt(i)
	case c == ']' || c == '}' || c == ')' && top >= 0: // "1)" numbers a row
		f.fail(i, "has no opening bracket of its kind")
	}
	return 1
}

func (f *listFinder) closeAt(i int) {
	depth := len(f.open) - 1
	b := f.open[depth]
	f.open = f.open[:depth]
	if !b.hasList {
		if !f.isList(b, i) {
			return
		}
		f.loose = append(f.loose, len(f.leaves))
		f.leaves = append(f.leaves, leaf{open: b.at, close: i, nested: depth > 0})
	}
	if depth > 0 {
		f.open[depth-1].hasList = true
	}
	if members := f.loose[b.looseBefore:]; len(members) > 1 {
		for _, member := range members {
			f.leaves[member].list = b.at + 1
		}
		f.loose = f.loose[:b.looseBefore]
	}
}

var (
	angled = regexp.MustCompile(`^<\s*[-+.\d][^<>\r\n]{0,200}>`)
	// R labels its rows [1,] and its columns [,1].
	rLabel = regexp.MustCompile(`^\[(,\d+|\d+,)\]$`)
)

// isList tells a list from the brackets of an expression, such as Sqrt[2] or (1 + phi).
func (f *listFinder) isList(b bracket, close int) bool {
	source, nested := f.source, len(f.open) > 0
	inside := source[b.at+1 : close]
	called := b.at > 0 && (unicode.IsLetter(rune(source[b.at-1])) || unicode.IsDigit(rune(source[b.at-1])))
	switch {
	case len(inside) < 12 && rLabel.MatchString(source[b.at:close+1]), strings.HasSuffix(source[:b.at], "Rational"):
		return false
	case b.parted:
		return true
	case source[b.at] != '(' && !called && nested:
		return trim(inside) != ""
	case nested && len(inside) > longestNumber:
		return false
	}
	return f.table.isClump(cell{text: trim(inside)})
}
