// Package typeset chooses the font for all lettering, and gives a text's width and outlines in it.
//
// Lengths are shares of the font's size, from the start of the baseline, with y down.
package typeset

import (
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/gonum/spatial/r2"
)

// CapHeight is the height of a capital or a digit.
const CapHeight = 0.72

// em is the size at which glyphs are read. They come in 64ths of its unit.
const em = 1000

// Font is a TrueType file, and a Name that tells it from the others.
type Font struct {
	Name string
	File []byte

	glyphs func() *sfnt.Font
}

var regularFont, boldFont = newFont("Go", goregular.TTF), newFont("GoBold", gobold.TTF)

func newFont(name string, file []byte) *Font {
	return &Font{name, file, sync.OnceValue(func() *sfnt.Font {
		glyphs, _ := sfnt.Parse(file) // the fonts are part of the program, so they and their glyphs always parse
		return glyphs
	})}
}

// Choose returns the font of a weight.
func Choose(bold bool) *Font {
	if bold {
		return boldFont
	}
	return regularFont
}

// set visits the glyphs of a text, each with the x of its origin, and returns the x of the end.
func (f *Font) set(text string, visit func(glyph sfnt.GlyphIndex, x float64)) (x float64) {
	var buffer sfnt.Buffer
	for _, r := range Printed(text) {
		glyph, _ := f.glyphs().GlyphIndex(&buffer, r)
		visit(glyph, x)
		advance, _ := f.glyphs().GlyphAdvance(&buffer, glyph, fixed.I(em), font.HintingNone)
		x += float64(advance) / 64 / em
	}
	return x
}

// Width returns the length of a text.
func (f *Font) Width(text string) float64 { return f.set(text, func(sfnt.GlyphIndex, float64) {}) }

// Outlines returns the contours of a text's letters, to be filled together by the nonzero rule.
func (f *Font) Outlines(text string) (contours [][]r2.Vec) {
	var buffer sfnt.Buffer
	f.set(text, func(glyph sfnt.GlyphIndex, x float64) {
		point := func(p fixed.Point26_6) r2.Vec { return r2.Vec{X: x + float64(p.X)/64/em, Y: float64(p.Y) / 64 / em} }
		segments, _ := f.glyphs().LoadGlyph(&buffer, glyph, fixed.I(em), nil)
		for _, s := range segments {
			last := len(contours) - 1
			switch s.Op {
			case sfnt.SegmentOpMoveTo:
				contours = append(contours, []r2.Vec{point(s.Args[0])})
			case sfnt.SegmentOpLineTo:
				contours[last] = append(contours[last], point(s.Args[0]))
			default: // TrueType's curves are all quadratic
				contours[last] = appendCurve(contours[last], point(s.Args[0]), point(s.Args[1]))
			}
		}
	})
	return contours
}

// appendCurve goes on from a line's end by chords of a quadratic Bézier curve.
func appendCurve(line []r2.Vec, control, end r2.Vec) []r2.Vec {
	const chords = 8
	start := line[len(line)-1]
	for i := range chords {
		t := float64(i+1) / chords
		line = append(line, r2.Add(r2.Scale((1-t)*(1-t), start), r2.Add(r2.Scale(2*t*(1-t), control), r2.Scale(t*t, end))))
	}
	return line
}

// OneLine returns the text with a space for each control character, which no format can hold.
func OneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// Lacks reports whether the fonts have no glyph for a character.
func Lacks(r rune) bool {
	if r <= unicode.MaxASCII {
		return false
	}
	glyph, _ := regularFont.glyphs().GlyphIndex(nil, r)
	return glyph == 0
}

// Printed returns the text as the fonts can show it.
func Printed(text string) string {
	return strings.Map(func(r rune) rune {
		if Lacks(r) {
			return unicode.ReplacementChar
		}
		return r
	}, OneLine(text))
}
