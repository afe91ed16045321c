package typeset

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/unicode/norm"

	"zonoscope/poly/sysfont"
)

// OneLine returns the text with a space for each control character, which no format can hold.
func OneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// Printed returns a text with one character for each glyph. Accents are joined to their letters, as are
// the parts of a Korean syllable, which macOS keeps apart. What only steers other characters is left out.
func Printed(text string) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && unicode.In(r, unicode.Cf, unicode.Variation_Selector) {
			return -1
		}
		return r
	}, norm.NFC.String(OneLine(text)))
}

func isBuiltIn(r rune) bool {
	if r <= unicode.MaxASCII {
		return true
	}
	glyph, _ := regularFont.glyphs().GlyphIndex(nil, r)
	return glyph != 0
}

// IsBuiltIn reports whether the built-in fonts have all of a text's letters.
func IsBuiltIn(text string) bool {
	return !strings.ContainsFunc(Printed(text), func(r rune) bool { return !isBuiltIn(r) })
}

// Lacking returns, in order and once each, the letters of a text that no font can show. Each is drawn as �.
func Lacking(text string) string {
	letters := slices.DeleteFunc([]rune(Printed(text)), func(r rune) bool { return isBuiltIn(r) || lender(r) != nil })
	slices.Sort(letters)
	return string(slices.Compact(letters))
}

// lenders keeps what lender has found for each letter.
var lenders sync.Map

// lender returns the font of the system that a letter is borrowed from, or nil.
func lender(r rune) *sfnt.Font {
	if known, ok := lenders.Load(r); ok {
		return known.(*sfnt.Font)
	}
	var found sysfont.Font
	if standsAlone(r) {
		found, _ = sysfont.Find(r)
	}
	lenders.Store(r, found.Glyphs)
	return found.Glyphs
}

// shaped holds the scripts whose letters join or change places.
var shaped = []*unicode.RangeTable{
	unicode.Devanagari, unicode.Bengali, unicode.Gurmukhi, unicode.Gujarati, unicode.Oriya, unicode.Tamil, unicode.Telugu,
	unicode.Kannada, unicode.Malayalam, unicode.Sinhala, unicode.Tibetan, unicode.Myanmar, unicode.Khmer, unicode.Mongolian,
}

// standsAlone reports whether a letter reads rightly when glyphs are merely set from left to right.
// Any other would spell a wrong word, which is worse than one that is plainly missing.
func standsAlone(r rune) bool {
	direction, _ := bidi.LookupRune(r)
	return direction.Class() != bidi.R && direction.Class() != bidi.AL && !unicode.In(r, shaped...)
}
