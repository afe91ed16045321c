// Package typeset chooses the font for all lettering, and gives a text's width and outlines in it.
// A letter that the built-in fonts lack is borrowed from one of the system's.
//
// Lengths are shares of the font's size, from the start of the baseline, with y down.
package typeset

import (
	"sync"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/width"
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

// set visits the glyphs of a text, each with its font and the x of its origin, and returns the x of the end.
func (f *Font) set(text string, visit func(from *sfnt.Font, glyph sfnt.GlyphIndex, x float64)) (x float64) {
	var buffer sfnt.Buffer
	for _, r := range Printed(text) {
		from, least := f.glyphs(), 0.0
		switch {
		case isBuiltIn(r):
		case lender(r) != nil:
			from = lender(r)
		case width.LookupRune(r).Kind() == width.EastAsianWide:
			r, least = unicode.ReplacementChar, 1 // an SVG reader may have the letter, and needs the room
		default:
			r = unicode.ReplacementChar
		}
		glyph, _ := from.GlyphIndex(&buffer, r)
		visit(from, glyph, x)
		advance, _ := from.GlyphAdvance(&buffer, glyph, fixed.I(em), font.HintingNone)
		x += max(float64(advance)/64/em, least)
	}
	return x
}

// Width returns the length of a text.
func (f *Font) Width(text string) float64 {
	return f.set(text, func(*sfnt.Font, sfnt.GlyphIndex, float64) {})
}

// Outlines returns the contours of a text's letters, to be filled together by the nonzero rule.
func (f *Font) Outlines(text string) (contours [][]r2.Vec) {
	var buffer sfnt.Buffer
	f.set(text, func(from *sfnt.Font, glyph sfnt.GlyphIndex, x float64) {
		point := func(p fixed.Point26_6) r2.Vec { return r2.Vec{X: x + float64(p.X)/64/em, Y: float64(p.Y) / 64 / em} }
		segments, _ := from.LoadGlyph(&buffer, glyph, fixed.I(em), nil)
		for _, s := range segments {
			a, b, c := point(s.Args[0]), point(s.Args[1]), point(s.Args[2])
			last := len(contours) - 1
			switch {
			case s.Op == sfnt.SegmentOpMoveTo || last < 0:
				contours = append(contours, []r2.Vec{a})
			case s.Op == sfnt.SegmentOpLineTo:
				contours[last] = append(contours[last], a)
			case s.Op == sfnt.SegmentOpQuadTo:
				contours[last] = appendCurve(contours[last], a, b)
			default: // CFF fonts have cubic curves
				contours[last] = appendCurve(contours[last], a, b, c)
			}
		}
	})
	return contours
}

// appendCurve goes on from a line's end by chords of a Bézier curve, given its two or three further
// control points. This is de Casteljau's method.
func appendCurve(line []r2.Vec, controls ...r2.Vec) []r2.Vec {
	const chords = 8
	start := line[len(line)-1]
	for i := range chords {
		t, points := float64(i+1)/chords, [4]r2.Vec{start}
		for n := copy(points[1:], controls); n > 0; n-- {
			for k := range n {
				points[k] = r2.Add(r2.Scale(1-t, points[k]), r2.Scale(t, points[k+1]))
			}
		}
		line = append(line, points[0])
	}
	return line
}
