// Package digits reads decimal numbers as programs and people write them, and
// tells from their digits how much they were rounded.
package digits

import (
	"errors"
	"strconv"
	"strings"
)

// spellings maps other ways to write a number's parts to Go's.
var spellings = strings.NewReplacer("−", "-", "–", "-", "‐", "-", "‑", "-", "－", "-", "*^", "e", "D", "e", "d", "e")

// Parse reads one number, with a decimal point or comma, a typeset minus, or an
// exponent as Fortran or Mathematica writes it. It also returns the number as
// Go spells it, for a Meter. NaN, infinities and overflow are numbers here, so
// that the caller can say what is wrong with them.
func Parse(text string) (x float64, plain string, ok bool) {
	if x, length := Prefix(text); length > 0 && length == len(text) {
		return x, text, true
	}
	x, ok = parsePlain(text)
	if ok {
		return x, text, true
	}
	if !strings.ContainsAny(text, "0123456789") {
		return 0, "", false
	}
	plain = strings.Replace(spellings.Replace(text), ",", ".", 1)
	// Mathematica marks a number's precision: 0.5`16.*^-3.
	if number, mark, found := strings.Cut(plain, "`"); found {
		plain = number + strings.TrimLeft(mark, "`.0123456789")
	}
	x, ok = parsePlain(plain)
	return x, plain, ok
}

func parsePlain(text string) (float64, bool) {
	x, err := strconv.ParseFloat(text, 64)
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		return 0, false
	}
	// Go would also take 0x1p4 and 1_000, which in a file are names.
	return x, strings.IndexByte(text, '_') < 0 && !strings.ContainsAny(text[:min(len(text), 3)], "xX")
}
