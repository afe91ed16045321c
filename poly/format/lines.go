package format

import (
	"context"
	"fmt"
	"math"
	"strconv"
	"strings"

	"zonoscope/poly"
	"zonoscope/poly/internal/digits"
	"zonoscope/poly/internal/job"
)

// lines reads the words of a mesh file, line by line, whatever the line ends.
// The first error stops it, so a reader needs to look at err only once.
type lines struct {
	ctx    context.Context
	text   string
	at     int    // where the next line starts
	number int    // of this line, from 1
	rest   string // of this line, without a comment
	err    error
	// Where the next line feed, carriage return and # are, kept so that a file
	// without one is not searched again for every line.
	feed, carriage, hash int
}

func newLines(ctx context.Context, text string) *lines {
	return &lines{ctx: ctx, text: text, feed: -1, carriage: -1, hash: -1}
}

func (l *lines) find(known *int, c byte) int {
	if *known < l.at {
		*known = len(l.text)
		if i := strings.IndexByte(l.text[l.at:], c); i >= 0 {
			*known = l.at + i
		}
	}
	return *known
}

// next moves to the next line that has a word.
func (l *lines) next() bool {
	for l.err == nil && l.at < len(l.text) {
		end := min(l.find(&l.feed, '\n'), l.find(&l.carriage, '\r'))
		l.rest = l.text[l.at:min(end, l.find(&l.hash, '#'))]
		if l.hash < end && isOldNaN(l.text[max(l.hash-1, 0):end]) {
			l.rest = l.text[l.at:end]
		}
		l.at = end + 1
		if end == l.carriage && l.at == l.feed {
			l.at++
		}
		l.number++
		if l.number%(1<<15) == 0 {
			l.err = job.Progress(l.ctx, "Reading", float64(end)/float64(len(l.text)))
		}
		if l.more() {
			return true
		}
	}
	l.rest = ""
	return false
}

// isOldNaN reports whether s starts with the end of 1.#IND or 1.#INF, as
// Microsoft's C printed what is not finite. Taken as a comment, it would leave a 1.
func isOldNaN(s string) bool {
	return strings.HasPrefix(s, ".#IN") || strings.HasPrefix(s, ".#QNAN") || strings.HasPrefix(s, ".#SNAN")
}

// blank returns the length of the space, or no-break space, that starts s.
func blank(s string) int {
	switch c := s[0]; {
	case c <= ' ' || c == 0xa0:
		return 1
	case c == 0xc2 && len(s) > 1 && s[1] == 0xa0:
		return 2
	}
	return 0
}

// quotedLength returns the length of the text in double quotes that starts s, in which a backslash escapes.
func quotedLength(s string) int {
	end := 1
	for ; end < len(s) && s[end] != '"'; end++ {
		if s[end] == '\\' {
			end++
		}
	}
	return min(end+1, len(s))
}

// more reports whether the line has another word.
func (l *lines) more() bool {
	for l.rest != "" {
		n := blank(l.rest)
		if n == 0 {
			return l.err == nil
		}
		l.rest = l.rest[n:]
	}
	return false
}

// word returns the line's next word, or "". A backslash alone carries the line on.
func (l *lines) word() string {
	for l.more() {
		rest, n := l.rest, 1
		for n < len(rest) && (rest[n] > ' ' && rest[n] < 0x80 && rest[n] != '\\' || rest[n] >= 0x80 && blank(rest[n:]) == 0) {
			n++
		}
		l.rest = rest[n:]
		if rest[:n] != `\` || l.more() {
			return rest[:n]
		}
		l.next()
	}
	return ""
}

// anyWord returns the next word, from a later line if need be, or "" at the end.
func (l *lines) anyWord() string {
	if !l.more() {
		l.next()
	}
	return l.word()
}

func (l *lines) failf(format string, args ...any) {
	if l.err == nil {
		l.err = fmt.Errorf("line %d: %w", l.number, fmt.Errorf(format, args...))
	}
}

// checkFaces refuses a header's count that is past the limit, whether or not the file bears it out.
func (l *lines) checkFaces(count int) {
	if count > poly.MaxFaces {
		l.failf("%w", job.CheckFaces(l.ctx, float64(count)))
	}
}

// parseWord is digits.Parse for a word that a comma may follow.
func parseWord(word string) (x float64, plain string, ok bool) {
	x, plain, ok = digits.Parse(word)
	if ok {
		return x, plain, true
	}
	return digits.Parse(strings.TrimSuffix(word, ","))
}

// float returns a word as a finite number, and shows its digits to the meter if there is one.
func (l *lines) float(word string, meter *digits.Meter) float64 {
	x, plain, ok := parseWord(word)
	switch {
	case word == "":
		l.failf("a number is missing")
	case !ok:
		l.failf("%.40q is not a number", word)
	case math.IsNaN(x) || math.IsInf(x, 0):
		l.failf("%.40q is not a finite number", word)
	case meter != nil:
		meter.Add(x, plain)
	}
	return x
}

// count returns a word as a whole number that is not negative.
func (l *lines) count(word, what string) int {
	n, err := strconv.Atoi(word)
	if word == "" {
		l.failf("%s is missing", what)
	} else if err != nil || n < 0 {
		l.failf("%.40q is not %s", word, what)
		return 0
	}
	return n
}
