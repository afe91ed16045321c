package recipe

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// The bounds of an exact form. They leave of the order of 10⁴ forms to a unit of the number
// line, so even at maxNoise only about one number in a million lies on a form by chance.
const (
	maxNumerator   = 200
	maxDenominator = 12
	maxGoldenTerm  = 24
	maxGoldenPower = 6
	maxRadicand    = 30
	maxNoise       = 5e-11
)

var (
	plainRoot = regexp.MustCompile(`sqrt\((\d+)\)`)
	notation  = strings.NewReplacer("sqrt", "√", "phi", "φ", "*", "", "-", "−", "^2", "²", "^3", "³", "^4", "⁴", "^5", "⁵", "^6", "⁶")
)

// ExactText writes x for people, such as −φ² or √3/2, if a small exact form lies within the
// noise of it. It returns "" if none does, or if the noise is so great that one might by chance.
func ExactText(x, noise float64) string {
	return notation.Replace(plainRoot.ReplaceAllString(exactForm(x, noise), "sqrt$1"))
}

// A search keeps the shortest recipe text that it is offered for a number, and of equals the first.
type search struct {
	x, noise float64
	best     string
}

func (s *search) matches(value float64) bool { return math.Abs(value-s.x) <= s.noise }

func (s *search) offer(text string) {
	if text != "" && (s.best == "" || len(text) < len(s.best)) {
		s.best = text
	}
}

// exactForm is ExactText as recipe text. The forms are a fraction times a power
// of phi or a square root, (a + b*phi)/q, and the square root of that.
func exactForm(x, noise float64) string {
	if !(noise <= maxNoise && math.Abs(x) > noise) {
		return ""
	}
	s := search{x: x, noise: noise}
	s.multiples(1, "", "")
	for k := 1; k <= maxGoldenPower; k++ {
		text, power := strings.TrimSuffix(fmt.Sprint("phi^", k), "^1"), math.Pow(math.Phi, float64(k))
		s.multiples(power, text, "")
		s.multiples(1/power, "", text)
	}
	for n := 2; n <= maxRadicand; n++ {
		if n%4 != 0 && n%9 != 0 && n%25 != 0 {
			text, root := fmt.Sprintf("sqrt(%d)", n), math.Sqrt(float64(n))
			s.multiples(root, text, "")
			s.multiples(1/root, "", text)
		}
	}
	s.goldenSums()
	if s.best != "" {
		return s.best
	}
	square := search{x: x * x, noise: 2 * math.Abs(x) * noise}
	square.goldenSums()
	if square.best == "" {
		return ""
	}
	return times(math.Copysign(1, x), "*sqrt("+square.best+")")
}

// multiples tries the fractions of a unit that is written above the line, below it, or not at all.
func (s *search) multiples(unit float64, above, below string) {
	for q := 1.0; q <= maxDenominator; q++ {
		p := math.Round(s.x * q / unit)
		if p == 0 || math.Abs(p) > maxNumerator || !s.matches(p*unit/q) {
			continue
		}
		switch denominator := product(q, below); {
		case denominator == "1":
			s.offer(product(p, above))
		case q > 1 && below != "":
			s.offer(product(p, above) + "/(" + denominator + ")")
		default:
			s.offer(product(p, above) + "/" + denominator)
		}
		return
	}
}

func product(n float64, factor string) string {
	if factor == "" {
		return Num(n).Text
	}
	return times(n, "*"+factor)
}

// goldenSums tries (a + b*phi)/q, where neither a nor b is 0.
func (s *search) goldenSums() {
	for q := 1.0; q <= maxDenominator; q++ {
		for b := -float64(maxGoldenTerm); b <= maxGoldenTerm; b++ {
			a := math.Round(s.x*q - b*math.Phi)
			if a == 0 || b == 0 || math.Abs(a) > maxGoldenTerm || !s.matches((a+b*math.Phi)/q) {
				continue
			}
			first, second := product(a, ""), product(b, "phi")
			if a < 0 && b > 0 {
				first, second = second, first
			}
			sum := strings.Replace(first+" + "+second, "+ -", "- ", 1)
			if q > 1 {
				sum = fmt.Sprintf("(%s)/%g", sum, q)
			}
			s.offer(sum)
			return
		}
	}
}

// factors are what the coordinates of the built-in stars are short decimals times.
var factors = []struct {
	text  string
	value float64
}{
	{"", 1}, {"/3", 1.0 / 3}, {"*phi", math.Phi}, {"/phi", 1 / math.Phi}, {"*phi^2", math.Phi * math.Phi},
	{"/sqrt(2)", 1 / math.Sqrt2}, {"/sqrt(3)", 1 / math.Sqrt(3)}, {"/sqrt(5)", 1 / math.Sqrt(5)}, {"*sqrt(2/3)", math.Sqrt(2.0 / 3)},
	{"/sqrt(2 + phi)", 1 / math.Sqrt(2+math.Phi)}, {"*phi/sqrt(2 + phi)", math.Phi / math.Sqrt(2+math.Phi)},
}

// recognize writes x in a short form that is within the noise of it, or else with all its digits.
// A seed only has to read back, so beside the exact forms a decimal multiple or a sine will do.
func recognize(x, noise float64) string {
	if math.Abs(x) <= noise {
		return "0"
	}
	s := search{x: x, noise: noise}
	for _, factor := range factors {
		decimal, _ := strconv.ParseFloat(strconv.FormatFloat(x/factor.value, 'g', 6, 64), 64)
		if s.matches(decimal * factor.value) {
			s.offer(times(decimal, factor.text))
		}
	}
	if degrees := math.Round(math.Asin(x)*1800/math.Pi) / 10; s.matches(math.Sin(degrees * math.Pi / 180)) {
		s.offer("sin(" + Num(degrees).Text + "*degree)")
	}
	s.offer(exactForm(x, noise))
	return cmp.Or(s.best, Num(x).Text)
}
