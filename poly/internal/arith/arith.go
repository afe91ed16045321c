// Package arith reads numbers as people write them: 1e-3, -1/2, phi, cos(pi/5),
// and Mathematica's Sqrt[2], 2 Pi and 5.*^-1. Every result is finite.
package arith

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

const maxDepth = 64

var constants = map[string]float64{
	"pi": math.Pi, "π": math.Pi, "phi": math.Phi, "φ": math.Phi, "ϕ": math.Phi, "τ": math.Phi, "goldenratio": math.Phi, "degree": math.Pi / 180,
}

var functions = map[string]func(float64) float64{
	"sqrt": math.Sqrt, "cbrt": math.Cbrt, "abs": math.Abs, "exp": math.Exp, "log": math.Log,
	"sin": math.Sin, "cos": math.Cos, "tan": math.Tan,
	"asin": math.Asin, "acos": math.Acos, "atan": math.Atan,
	"arcsin": math.Asin, "arccos": math.Acos, "arctan": math.Atan,
}

// Error is a fault at a byte offset of the source. Unknown is the name that
// was not understood, if that is the fault.
type Error struct {
	Offset  int
	Unknown string
	Cause   string
}

func (e *Error) Error() string { return e.Cause }

// Names returns the constants and functions, in lower case and in alphabetical order.
func Names() []string {
	names := slices.AppendSeq(slices.Collect(maps.Keys(constants)), maps.Keys(functions))
	slices.Sort(names)
	return names
}

// Eval returns the value of a text that is one expression and nothing else.
func Eval(text string) (float64, error) {
	value, end, err := Scan(text, 0)
	if rest := strings.TrimSpace(text[end:]); err == nil && rest != "" {
		return 0, &Error{Offset: end, Cause: fmt.Sprintf("%.20q does not belong to the number", rest)}
	}
	return value, err
}

// Scan reads the longest expression that starts at a byte offset of src, and
// returns the offset after it. The error is an *Error.
func Scan(src string, offset int) (value float64, end int, err error) {
	// A long star is thousands of plain decimals, which need no grammar. Zero is left to it, since it reads -0 as 0.
	rest := strings.TrimLeft(src[offset:], "-0123456789.")
	if strings.HasPrefix(rest, ",") || strings.HasPrefix(rest, "}") {
		end = len(src) - len(rest)
		if x, err := strconv.ParseFloat(src[offset:end], 64); err == nil && x != 0 {
			return x, end, nil
		}
	}
	s := scanner{src: src, at: offset}
	value = s.finite(offset, s.sum())
	if s.err != nil {
		return 0, offset, s.err
	}
	return value, s.at, nil
}

// A scanner keeps its first error and then takes nothing more, so the grammar reads straight through.
type scanner struct {
	src       string
	at, depth int
	err       *Error
}

func (s *scanner) fail(offset int, cause string) {
	if s.err == nil {
		s.err = &Error{Offset: offset, Cause: cause}
	}
}

func (s *scanner) finite(offset int, x float64) float64 {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		s.fail(offset, fmt.Sprintf("%.40s is not a finite number (it gives %v)", strings.TrimSpace(s.src[offset:s.at]), x))
	}
	return x
}

// peek returns the next character that is not a space, and where it starts.
func (s *scanner) peek() (rune, int) {
	rest := strings.TrimLeftFunc(s.src[s.at:], unicode.IsSpace)
	if s.err != nil || rest == "" {
		return 0, len(s.src)
	}
	r, _ := utf8.DecodeRuneInString(rest)
	return r, len(s.src) - len(rest)
}

func (s *scanner) take(oneOf string) bool {
	r, at := s.peek()
	if r == 0 || !strings.ContainsRune(oneOf, r) {
		return false
	}
	s.at = at + utf8.RuneLen(r)
	return true
}

const minusSigns = "-−–"

func (s *scanner) sum() float64 {
	for x := s.product(); ; {
		switch {
		case s.take("+"):
			x += s.product()
		case s.take(minusSigns):
			x -= s.product()
		default:
			return x
		}
	}
}

// product rounds each step, so that no processor fuses it with a following sum.
func (s *scanner) product() float64 {
	_, start := s.peek()
	for x := s.signed(); ; s.finite(start, x) {
		next, _ := s.peek()
		switch {
		case s.take("*×·"), next == '(', next == '√', unicode.IsLetter(next):
			x = float64(x * s.signed())
		case s.take("/"):
			x /= s.signed()
		default:
			return x
		}
	}
}

func (s *scanner) signed() float64 {
	s.depth++
	if s.depth > maxDepth {
		s.fail(s.at, fmt.Sprintf("the number is nested more than %d deep", maxDepth))
		return 0
	}
	defer func() { s.depth-- }()
	switch {
	case s.take("+"):
		return s.signed()
	case s.take(minusSigns):
		return 0 - s.signed()
	}
	x := s.atom()
	if s.take("^") {
		return math.Pow(x, s.signed())
	}
	return x
}

func (s *scanner) atom() float64 {
	r, start := s.peek()
	switch {
	case r == '(':
		return s.bracketed()
	case s.take("√"):
		return s.finite(start, math.Sqrt(s.signed()))
	case r == '.' || r >= '0' && r <= '9':
		return s.literal(start)
	case unicode.IsLetter(r):
		return s.named(start)
	}
	s.fail(start, "expected a number")
	return 0
}

func (s *scanner) bracketed() float64 {
	closer := ")"
	if s.take("[") {
		closer = "]"
	} else if _, at := s.peek(); !s.take("(") {
		s.fail(at, "expected ( after the function's name")
	}
	x := s.sum()
	if _, at := s.peek(); !s.take(closer) {
		s.fail(at, "expected "+closer)
	}
	return x
}

func (s *scanner) named(start int) float64 {
	s.at = len(s.src) - len(strings.TrimLeftFunc(s.src[start:], unicode.IsLetter))
	name := s.src[start:s.at]
	lower := strings.ToLower(name)
	if x, ok := constants[lower]; ok {
		return x
	}
	if f, ok := functions[lower]; ok {
		return s.finite(start, f(s.bracketed()))
	}
	s.err = &Error{Offset: start, Unknown: name, Cause: fmt.Sprintf("%.40q is not a finite number", name)}
	return 0
}

func (s *scanner) literal(start int) float64 {
	s.at = len(s.src) - len(strings.TrimLeft(s.src[start:], "0123456789."))
	text := s.src[start:s.at]
	for _, mark := range []string{"e", "E", "*^"} {
		rest, marked := strings.CutPrefix(s.src[s.at:], mark)
		sign := ""
		if r, size := utf8.DecodeRuneInString(rest); strings.ContainsRune(minusSigns, r) {
			sign, rest = "-", rest[size:]
		} else if r == '+' {
			rest = rest[size:]
		}
		if after := strings.TrimLeft(rest, "0123456789"); marked && len(after) < len(rest) {
			text, s.at = text+"e"+sign+rest[:len(rest)-len(after)], len(s.src)-len(after)
			break
		}
	}
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		s.fail(start, fmt.Sprintf("%.40s is not a finite number", s.src[start:s.at]))
	}
	return x
}
