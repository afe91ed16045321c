package typeset

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Wrap breaks a text into lines no longer than a length, and at its own ends of line. It loses no
// letter: a word that is too long for a line goes on in the next.
func (f *Font) Wrap(text string, length float64) (lines []string) {
	for paragraph := range strings.Lines(strings.TrimSpace(text)) {
		rest := []rune(strings.TrimSpace(Printed(paragraph)))
		if len(rest) == 0 {
			lines = append(lines, "")
		}
		for len(rest) > 0 {
			end := f.lineEnd(rest, length)
			lines = append(lines, strings.TrimSpace(string(rest[:end])))
			rest = rest[end:]
			for len(rest) > 0 && rest[0] == ' ' {
				rest = rest[1:]
			}
		}
	}
	return lines
}

// lineEnd returns how many of the letters go on the first line: at least one.
func (f *Font) lineEnd(letters []rune, length float64) (end int) {
	for i, r := range letters {
		// Chinese and Japanese have no spaces, and break anywhere but before a mark.
		isWide := width.LookupRune(r).Kind() == width.EastAsianWide
		if r == ' ' || isWide && unicode.IsLetter(r) {
			end = i
		}
		length -= f.Width(string(r))
		switch {
		case length >= 0:
		case end > 0:
			return end
		default:
			return max(i, 1)
		}
	}
	return len(letters)
}
