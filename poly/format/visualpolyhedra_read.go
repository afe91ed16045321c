package format

import (
	"image/color"
	"regexp"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/arith"
	"zonoscope/poly/internal/digits"
)

// The coordinate lists of David McCooey's Visual Polyhedra have named constants,
// vertices made of them, and faces:
//
//	C0 = 0.353553390593274 = sqrt(2) / 4
//	V0 = ( C0, -C0, 0.5)
//	Faces:
//	{ 0, 1, 2 }
//
// Between them stand a title, and the formulas and polynomials that the constants come from.

var (
	constantName = regexp.MustCompile(`\bC\d+\b`)
	// A paste from the web may have no-break spaces.
	plainSpaces = strings.NewReplacer("\u00a0", " ", "\xa0", " ")
)

// definition parts "C12 = rest" for the letter C.
func definition(line string, letter byte) (number int, rest string, ok bool) {
	name, rest, found := strings.Cut(plainSpaces.Replace(line), "=")
	name = strings.TrimSpace(name)
	if !found || len(name) < 2 || name[0] != letter {
		return 0, "", false
	}
	number, err := strconv.Atoi(name[1:])
	return number, strings.TrimSpace(rest), err == nil
}

// isVisualPolyhedra leaves plain named vectors, V0 = (1, 0, 0), to the table, which keeps their names.
func isVisualPolyhedra(l lines, _ string) bool {
	if !strings.Contains(l.text, "V0") {
		return false
	}
	vertices, constants := false, false
	for more := true; more; more = l.next() {
		if _, rest, ok := definition(l.rest, 'V'); ok && strings.HasPrefix(rest, "(") {
			vertices = true
		} else if _, rest, ok := definition(l.rest, 'C'); ok && !strings.Contains(rest, ",") {
			constants = true
		}
		if vertices && (constants || isFacesTitle(l.rest)) {
			return true
		}
	}
	return false
}

func isFacesTitle(line string) bool { return strings.EqualFold(strings.Trim(line, ": \t"), "faces") }

func (r *reader) readVisualPolyhedra(text string) error {
	if err := r.reserve(0, strings.Count(text, "{")); err != nil {
		return err
	}
	constants := map[string]string{}
	inFaces, misnumbered := false, false
	l := newLines(r.ctx, text)
	for l.next() {
		line := strings.TrimSpace(plainSpaces.Replace(l.rest))
		if n, rest, ok := definition(line, 'V'); ok && !inFaces {
			if n != len(r.mesh.Positions) && !misnumbered {
				r.notice("Line %d has V%d in the place of V%d. The vertices are counted in their order, whatever their names.", l.number, n, len(r.mesh.Positions))
				misnumbered = true
			}
			r.addVertex(r.namedPoint(l, rest, constants), color.NRGBA{})
		} else if n, rest, ok := definition(line, 'C'); ok && !inFaces {
			// The decimal comes first, and the formula after it or on a later line.
			name := "C" + strconv.Itoa(n)
			if _, known := constants[name]; !known {
				value, _, _ := strings.Cut(rest, "=")
				constants[name] = strings.TrimSpace(value)
			}
		} else if isFacesTitle(line) {
			inFaces = true
		} else if inFaces || strings.HasPrefix(line, "{") && len(r.mesh.Positions) > 0 {
			r.bracedFace(l, line)
		}
	}
	return l.err
}

func (r *reader) namedPoint(l *lines, tuple string, constants map[string]string) r3.Vec {
	inside, opened := strings.CutPrefix(tuple, "(")
	inside, closed := strings.CutSuffix(inside, ")")
	words := strings.SplitN(inside, ",", 4)
	if !opened || !closed || len(words) != 3 {
		l.failf("a vertex needs 3 coordinates in brackets, not %.60q", tuple)
		return r3.Vec{}
	}
	var c [3]float64
	for i, word := range words {
		c[i] = r.namedNumber(l, strings.TrimSpace(word), constants)
	}
	return r3.Vec{X: c[0], Y: c[1], Z: c[2]}
}

// namedNumber returns a decimal or a constant, with or without a minus, or a formula of those.
func (r *reader) namedNumber(l *lines, word string, constants map[string]string) float64 {
	sign, bare := 1.0, word
	if rest, minus := strings.CutPrefix(word, "-"); minus {
		sign, bare = -1, rest
	}
	if value, known := constants[bare]; known {
		bare = value
	}
	if _, _, isDecimal := digits.Parse(bare); isDecimal {
		return sign * l.float(bare, &r.meter)
	}
	const longest = 1000 // bounds the work on a formula
	formula := constantName.ReplaceAllStringFunc(word[:min(len(word), longest)], func(name string) string {
		value, known := constants[name]
		if !known {
			l.failf("%s has no value above this line", name)
		}
		return "(" + value[:min(len(value), longest)] + ")"
	})
	x, err := arith.Eval(formula)
	if err != nil || len(word) > longest || len(formula) > longest {
		l.failf("%.40q is not a number", word)
	}
	return x
}

func (r *reader) bracedFace(l *lines, line string) {
	inside, opened := strings.CutPrefix(line, "{")
	inside, closed := strings.CutSuffix(strings.TrimSuffix(inside, ","), "}")
	if !opened || !closed {
		l.failf("a face needs vertex numbers in braces, not %.60q", line)
	}
	for word := range strings.FieldsFuncSeq(inside, func(c rune) bool { return c == ',' || c <= ' ' }) {
		r.addCorner(l, word)
	}
	r.endPolygon(color.NRGBA{})
}
