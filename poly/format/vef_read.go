package format

import (
	"image/color"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"zonoscope/poly"
)

// VEF is vZome's list of vertices, edges, faces and balls, each after its count.
// Line ends mean nothing. All of the header may be left out:
//
//	vZome VEF 10 field golden actual dimension 4 scale (1,0) offset 0 0 0 0

// oldVEF matches a file from before the header: a count, and a vertex of four numbers such as (1,-2).
var oldVEF = regexp.MustCompile(`^(dimension\s+\d+\s+)?\d+\s+(\(-?\d+(/\d+)?,-?\d+(/\d+)?\)[ \t]+){3}\(-?\d`)

func isVEF(l lines, ending string) bool {
	start := l.text[max(l.at-len(l.rest)-2, 0):]
	first, second := l.word(), l.anyWord()
	if first == "vZome" && second == "VEF" {
		return true
	}
	count, err := strconv.Atoi(first)
	if first != "field" && first != "dimension" && err != nil {
		return false
	}
	// A count above pairs in brackets could also be a flat star.
	isCounted := first == "dimension" || 4*count == strings.Count(start, "(")
	return ending == ".vef" && strings.Contains(start, "(") || isCounted && oldVEF.MatchString(strings.TrimSpace(start[:min(len(start), headSize)]))
}

type vefReader struct {
	*reader
	*lines
	field         numberField
	version, dim  int
	scale, offset []float64
}

func (r *reader) readVEF(text string) error {
	v := vefReader{reader: r, lines: newLines(r.ctx, text), dim: 4}
	count := v.promised(v.readHeader(), "vertices", v.dim)
	coords := make([]float64, 0, count*v.dim)
	for i := 0; i < count*v.dim && v.err == nil; i++ {
		x := v.nextNumber()*v.scale[i%v.dim] + v.offset[i%v.dim]
		if x*0 != 0 {
			v.failf("a coordinate is not finite")
		}
		coords = append(coords, x)
	}
	if v.err != nil {
		return v.err
	}
	coords = v.withoutW(coords)
	if v.dim != 3 && count > 0 {
		return r.takeWideStar(v.dim, coords)
	}
	edges := v.skipIndices("edges", 2)
	faces := 0
	if word := v.anyWord(); word != "" {
		faces = v.promised(word, "faces", 1)
	}
	if err := r.reserve(count, faces); err != nil {
		return err
	}
	r.addPoints(3, coords)
	for i := 0; i < faces && v.err == nil; i++ {
		for sides := v.count(v.anyWord(), "the number of a face's vertices"); sides > 0 && v.err == nil; sides-- {
			r.addCorner(v.lines, v.anyWord())
		}
		r.endPolygon(color.NRGBA{})
	}
	r.strokes = edges + v.skipIndices("balls", 1)
	if v.anyWord() != "" {
		r.notice("Skipped what follows the balls, from line %d.", v.number)
	}
	return v.err
}

// readHeader returns the first word after the header.
func (v *vefReader) readHeader() string {
	word := v.anyWord()
	if word == "vZome" {
		v.anyWord()
		v.version = v.count(v.anyWord(), "a version of VEF")
		word = v.anyWord()
	}
	name := "golden"
	if word == "field" {
		name = v.anyWord()
		word = v.anyWord()
	} else {
		v.notice("The file names no field, so (a,b) is read as aφ + b.")
	}
	var err error
	v.field, err = numberFieldNamed(name)
	if err != nil {
		v.failf("%w", err)
	}
	if word == "actual" {
		word = v.anyWord()
	}
	if word == "dimension" {
		if dim := v.count(v.anyWord(), "a dimension"); dim >= 1 && dim <= poly.MaxDimension {
			v.dim = dim
		} else {
			v.failf("the dimension must be from 1 to %d", poly.MaxDimension)
		}
		word = v.anyWord()
	}
	v.scale, v.offset = slices.Repeat([]float64{1}, v.dim), make([]float64, v.dim)
	if word == "scale" {
		word = v.anyWord()
		if word == "vector" {
			v.scale = v.nextVector()
		} else {
			v.scale = slices.Repeat([]float64{v.numberOf(word)}, v.dim)
		}
		word = v.anyWord()
	}
	if word == "offset" {
		v.offset = v.nextVector()
		word = v.anyWord()
	}
	return word
}

// promised returns a count, if the file is long enough for that many items of so many words.
func (v *vefReader) promised(word, what string, words int) int {
	n := v.count(word, "the number of "+what)
	if n > len(v.text)/(2*words) {
		v.failf("the file promises %s %s, but is too short for them", poly.Grouped(n), what)
		return 0
	}
	return n
}

// skipIndices passes over a section, if there is one, and returns its count.
func (v *vefReader) skipIndices(what string, each int) int {
	scout := *v.lines
	if word := scout.anyWord(); word == "" || what == "balls" && strings.Trim(word, "0123456789") != "" {
		return 0
	}
	n := v.promised(v.anyWord(), what, each)
	for i := 0; i < n*each && v.err == nil; i++ {
		v.count(v.anyWord(), "a vertex number of the "+what)
	}
	return n
}

func (v *vefReader) nextVector() []float64 {
	vector := make([]float64, v.dim)
	for i := range vector {
		vector[i] = v.nextNumber()
	}
	return vector
}

func (v *vefReader) nextNumber() float64 { return v.numberOf(v.anyWord()) }

// numberOf reads 3/2, or (a,b,…) with the term of 1 last.
func (v *vefReader) numberOf(word string) float64 {
	if word == "" {
		v.failf("the file ends within its vertices")
		return 0
	}
	inside, opened := strings.CutPrefix(word, "(")
	inside, closed := strings.CutSuffix(inside, ")")
	if opened != closed || !opened && strings.Contains(word, ",") {
		v.failf("%.40q is not a number of VEF", word)
	}
	var terms []float64
	for term := range strings.SplitSeq(inside, ",") {
		above, below, isFraction := strings.Cut(term, "/")
		x := v.float(above, nil)
		if isFraction {
			x /= v.float(below, nil)
		}
		terms = append(terms, x)
	}
	slices.Reverse(terms)
	x, err := v.field.value(terms)
	if err != nil {
		v.failf("%.40q: %w", word, err)
	}
	return x
}

// withoutW puts four coordinates in the order x, y, z, w, and drops w if it is always 0.
// From version 4 on the file has w first.
func (v *vefReader) withoutW(coords []float64) []float64 {
	if v.dim != 4 {
		return coords
	}
	flat := true
	for p := range slices.Chunk(coords, 4) {
		if v.version >= 4 {
			p[0], p[1], p[2], p[3] = p[1], p[2], p[3], p[0]
		}
		flat = flat && p[3] == 0
	}
	if !flat {
		return coords
	}
	kept := coords[:0]
	for p := range slices.Chunk(coords, 4) {
		kept = append(kept, p[:3]...)
	}
	v.dim = 3
	return kept
}
