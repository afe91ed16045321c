package table

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A separator is the set of characters that end a cell. If it has a space, a
// run of them counts as one, and so no cell can be empty.
type separator string

const (
	blanks separator = " "
	mixed  separator = " ,;"
)

func (s separator) gapless() bool { return s[0] == ' ' }

func (s separator) ends(c rune) bool {
	return strings.ContainsRune(string(s), c) || s.gapless() && isBlank(c)
}

func endsLine(c rune) bool {
	return c == '\n' || c == '\r' || c == '\f' || c == '\u0085' || c == '\u2028' || c == '\u2029'
}

// lineEnds counts the line ends in s.
func lineEnds(s string) int {
	return strings.Count(s, "\n") + strings.Count(s, "\r") - strings.Count(s, "\r\n")
}

// scanner cuts text into rows. Unlike encoding/csv it takes runs of blanks as a
// separator, any line end, comments after a row, and stray quotes.
type scanner struct {
	rest          string
	line          int // where rest starts
	separator     separator
	onlyCSVQuotes bool
	remark        string // the last comment that had a line to itself
	width         int    // of the last row, which the next is likely to have too
}

func (s *scanner) skip(while func(rune) bool) {
	s.rest = strings.TrimLeftFunc(s.rest, func(c rune) bool { return !endsLine(c) && while(c) })
}

func (s *scanner) atLineEnd() bool {
	c, _ := utf8.DecodeRuneInString(s.rest)
	return s.rest == "" || endsLine(c)
}

// next returns the next row that has a cell which is not empty.
func (s *scanner) next() (r row, ok bool) {
	for s.rest != "" {
		r.line, r.cells = s.line, r.cells[:0]
		start := s.rest
		s.skip(isBlank)
		if n := commentLength(s.rest); n > 0 {
			s.remark, s.line, s.rest = s.rest[:n], s.line+lineEnds(s.rest[:n]), s.rest[n:]
			s.skip(isBlank)
			if !s.atLineEnd() {
				continue
			}
		} else {
			s.rest = start
			r.cells = s.cells(slices.Grow(r.cells, s.width))
			s.width = len(r.cells)
		}
		_, size := utf8.DecodeRuneInString(s.rest)
		if strings.HasPrefix(s.rest, "\r\n") {
			size = 2
		}
		s.rest, s.line = s.rest[size:], s.line+1
		for _, c := range r.cells {
			if c.text != "" {
				return r, true
			}
		}
		r.afterGap = true
	}
	return r, false
}

// commentLength returns the length of the comment that starts s, or 0.
func commentLength(s string) int {
	if s == "" || !strings.Contains("#%!/(", s[:1]) {
		return 0
	}
	for _, marks := range [][2]string{{"(*", "*)"}, {"/*", "*/"}} {
		if strings.HasPrefix(s, marks[0]) {
			if n := strings.Index(s[2:], marks[1]); n >= 0 {
				return n + 4
			}
			return len(s)
		}
	}
	if s[0] == '(' || s[0] == '/' && !strings.HasPrefix(s, "//") {
		return 0
	}
	if word := s[:min(len(s), 8)]; s[0] == '#' && missing.MatchString(word[:strings.IndexAny(word+" ", " \t\r\n,;")]) {
		return 0
	}
	if n := strings.IndexFunc(s, endsLine); n >= 0 {
		return n
	}
	return len(s)
}

// cells appends the cells up to the end of the line.
func (s *scanner) cells(cells []cell) []cell {
	for len(cells) <= maxCells {
		s.skip(func(c rune) bool {
			return isBlank(c) && !s.separator.ends(c) || s.separator.gapless() && s.separator.ends(c)
		})
		if s.separator.gapless() && s.atLineEnd() {
			break
		}
		// After a comma, "#ff0000" is a cell and "# red" a comment.
		if len(cells) > 0 && (s.separator.gapless() || len(s.rest) > 1 && s.rest[1] <= ' ' || strings.HasPrefix(s.rest, "// ")) {
			if n := commentLength(s.rest); n > 0 {
				s.line, s.rest = s.line+lineEnds(s.rest[:n]), s.rest[n:]
				continue
			}
		}
		c, quoted := s.quoted()
		if !quoted {
			c = s.bare()
		}
		cells = append(cells, c)
		if s.atLineEnd() {
			break
		}
		_, size := utf8.DecodeRuneInString(s.rest)
		s.rest = s.rest[size:]
	}
	return cells
}

var closingQuotes = map[rune]string{'"': `"`, '\'': "'", '“': "”", '„': "“"}

// quoted reads a cell in quotes, if they close where a cell can end.
func (s *scanner) quoted() (cell, bool) {
	open, size := utf8.DecodeRuneInString(s.rest)
	closing := closingQuotes[open]
	if closing == "" || s.onlyCSVQuotes && open != '"' {
		return cell{}, false
	}
	for end := size; ; end += len(closing) {
		within := s.rest
		if open != '"' { // these never span lines, so the rest of the file need not be searched
			within = within[:min(len(within), max(end, longestNumber))]
		}
		n := strings.Index(within[end:], closing)
		if n < 0 {
			return cell{}, false
		}
		end += n + len(closing)
		if strings.HasPrefix(s.rest[end:], closing) {
			continue
		}
		inside, after := s.rest[size:end-len(closing)], *s
		after.rest, after.line = s.rest[end:], s.line+lineEnds(inside)
		after.skip(func(c rune) bool { return isBlank(c) && !s.separator.ends(c) })
		// An apostrophe also marks text in a spreadsheet, so it quotes only within a cell.
		if c, _ := utf8.DecodeRuneInString(after.rest); !after.atLineEnd() && !s.separator.ends(c) ||
			open != '"' && (after.line > s.line || !s.separator.gapless() && strings.ContainsFunc(inside, s.separator.ends)) {
			return cell{}, false
		}
		*s = after
		return cell{text: strings.ReplaceAll(inside, closing+closing, closing), quoted: true}, true
	}
}

// bare reads a cell up to a separator, the line's end, or a comment after a number.
func (s *scanner) bare() cell {
	end, depth, last := len(s.rest), 0, ' ' // last is the last character that is not blank
	for i, c := range s.rest {
		// Most of a table is digits, which end nothing.
		if c >= '0' && c <= '9' {
			last = c
			continue
		}
		if endsLine(c) || s.separator.ends(c) && (depth == 0 || !isBlank(c) || c == '\t') {
			end = i
			break
		}
		if last >= '0' && last <= '9' && (s.rest[i-1] == ' ' || s.separator.gapless()) && c != '%' && c != '!' {
			if n := commentLength(s.rest[i:]); n > 0 {
				text := trim(s.rest[:i])
				s.line, s.rest = s.line+lineEnds(s.rest[i:i+n]), s.rest[i+n:]
				return cell{text: text}
			}
		}
		// Blanks within the brackets of Sqrt[2 + x] or "x (in mm)" end no cell.
		if (c == '(' || c == '[') && closesSoon(s.rest[i:]) {
			depth++
		} else if c == ')' || c == ']' {
			depth = max(depth-1, 0)
		}
		if !isBlank(c) {
			last = c
		}
	}
	text := s.rest[:end]
	s.rest = s.rest[end:]
	return cell{text: trim(text)}
}

func closesSoon(s string) bool {
	i := strings.IndexAny(s[:min(len(s), 200)], ")]\r\n")
	return i >= 0 && s[i] > ' '
}
