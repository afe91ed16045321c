//go:build cgo

package widget

import (
	"slices"
	"unicode"
	"unicode/utf8"
	"unsafe"

	"github.com/AllenDang/cimgui-go/imgui"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/gofont/goregular"

	"zonoscope/poly/sysfont"
)

var builtIn = sysfont.Parse(goregular.TTF)

// strong is the heavier font.
var strong *imgui.Font

var letters struct {
	// fonts are those in use, the built-in one first. They also keep alive the bytes that ImGui reads.
	fonts []sysfont.Font
	// met holds each letter beyond ASCII that has been shown, and waiting those not yet looked for.
	met     map[rune]bool
	waiting []rune
}

// LoadFonts must come before the first frame of a context.
func LoadFonts() {
	letters.fonts, letters.met, letters.waiting = []sysfont.Font{builtIn}, map[rune]bool{}, nil
	addFont(sysfont.Font{Data: goregular.TTF}, false)
	strong = addFont(sysfont.Font{Data: gomedium.TTF}, false)
	Colors, scale = Palette{}, 0
}

// addFont starts a font, or gives the last one the letters of another.
func addFont(font sysfont.Font, merge bool) *imgui.Font {
	config := imgui.NewFontConfig()
	defer config.Destroy()
	config.SetFontDataOwnedByAtlas(false)
	config.SetMergeMode(merge)
	config.SetFontNo(uint32(font.Index))
	return imgui.CurrentIO().Fonts().AddFontFromMemoryTTFV(uintptr(unsafe.Pointer(&font.Data[0])), int32(len(font.Data)), fontSize, config, nil)
}

// AddFallback shows with a font the letters that the others lack. It must come between two frames.
func AddFallback(font sysfont.Font) {
	letters.fonts = append(letters.fonts, font)
	// A font remembers which letters it lacks, so a new one takes its place.
	for i, font := range letters.fonts {
		if added := addFont(font, i > 0); i == 0 {
			imgui.CurrentIO().SetFontDefault(added)
		}
	}
}

// Meet notes the letters of text that comes from outside the program.
func Meet(text string) {
	for _, letter := range text {
		if letter >= utf8.RuneSelf && !letters.met[letter] {
			letters.met[letter] = true
			letters.waiting = append(letters.waiting, letter)
		}
	}
}

// maxFonts bounds the memory that odd file names can take.
const maxFonts = 7

// NextMissing returns, once, each letter that has been met and that no font in use has.
func NextMissing() (letter rune, missing bool) {
	for len(letters.waiting) > 0 && len(letters.fonts) < maxFonts {
		letter, letters.waiting = letters.waiting[0], letters.waiting[1:]
		if unicode.IsGraphic(letter) && !slices.ContainsFunc(letters.fonts, func(f sysfont.Font) bool { return f.Has(letter) }) {
			return letter, true
		}
	}
	return 0, false
}
