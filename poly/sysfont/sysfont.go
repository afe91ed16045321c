// Package sysfont finds a font of the system for a letter that the built-in one lacks.
// The window and the lettering of files both ask here, so they agree.
package sysfont

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/image/font/sfnt"
)

// Font is one font of a file.
type Font struct {
	Data  []byte
	Index int
	// Glyphs is nil if the font cannot be read.
	Glyphs *sfnt.Font
}

// Parse returns the first font in data. One that cannot be read has no letters.
func Parse(data []byte) Font {
	glyphs, _ := sfnt.Parse(data)
	return Font{Data: data, Glyphs: glyphs}
}

// Has reports whether the font has an outline for a letter.
func (f Font) Has(letter rune) bool {
	if f.Glyphs == nil {
		return false
	}
	glyph, err := f.Glyphs.GlyphIndex(nil, letter)
	if err != nil || glyph == 0 {
		return false
	}
	// A font of pictures, such as one of coloured emoji, fails here.
	_, err = f.Glyphs.LoadGlyph(nil, glyph, 64*12, nil)
	return err == nil
}

// systemFolders returns where this system keeps fonts.
func systemFolders() []string {
	home, _ := os.UserHomeDir()
	switch runtime.GOOS {
	case "windows":
		return []string{filepath.Join(cmp.Or(os.Getenv("WINDIR"), `C:\Windows`), "Fonts"), filepath.Join(home, `AppData\Local\Microsoft\Windows\Fonts`)}
	case "darwin":
		return []string{"/System/Library/Fonts", "/Library/Fonts", filepath.Join(home, "Library/Fonts")}
	}
	return []string{"/usr/share/fonts", "/usr/local/share/fonts", filepath.Join(home, ".local/share/fonts"), filepath.Join(home, ".fonts")}
}

var (
	fontName = regexp.MustCompile(`(?i)\.(ttf|ttc|otf|otc)$`)
	// plain matches the upright, sans-serif fonts of the three systems, which suit the built-in one.
	plain = regexp.MustCompile(`(?i)^(segoeui|msyh|malgun|YuGothR|Nirmala|PingFang|Hiragino Sans.*|Arial Unicode|.*Sans(CJK\w*)?|.*Sans.*-Regular)\.`)
	// lastResort matches those that have a mere box for every letter.
	lastResort = regexp.MustCompile(`(?i)LastResort`)
)

// A fontFile is read no further than it has to be, and then only once, as it may have tens of megabytes.
type fontFile struct {
	// onDisk gives its fonts with only their tables in memory, and loaded with their Data.
	onDisk, loaded func() []Font
}

var systemFiles = sync.OnceValue(func() []fontFile { return filesIn(systemFolders()) })

// Find returns a font of the system that has a letter, and always the same one. Any goroutine may call it.
func Find(letter rune) (Font, error) { return find(letter, systemFiles()) }

func find(letter rune, files []fontFile) (Font, error) {
	has := func(f Font) bool { return f.Has(letter) }
	for _, file := range files {
		if !slices.ContainsFunc(file.onDisk(), has) {
			continue
		}
		if i := slices.IndexFunc(file.loaded(), has); i >= 0 {
			return file.loaded()[i], nil
		}
	}
	return Font{}, fmt.Errorf("no font has %q", letter)
}

// filesIn lists the fonts in some folders, the plain ones first.
func filesIn(folders []string) []fontFile {
	var first, others []fontFile
	for _, folder := range folders {
		// A folder that cannot be read only has no fonts.
		_ = filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error {
			switch name := filepath.Base(path); {
			case !fontName.MatchString(name) || lastResort.MatchString(name):
			case plain.MatchString(name):
				first = append(first, newFontFile(path))
			default:
				others = append(others, newFontFile(path))
			}
			return nil
		})
	}
	return append(first, others...)
}

// newFontFile returns a file that has no fonts if it cannot be read.
func newFontFile(path string) fontFile {
	return fontFile{
		onDisk: sync.OnceValue(func() []Font {
			collection, _ := sfnt.ParseCollectionReaderAt(closedFile(path))
			return fontsOf(collection, nil)
		}),
		loaded: sync.OnceValue(func() []Font {
			data, _ := os.ReadFile(path)
			collection, _ := sfnt.ParseCollection(data)
			return fontsOf(collection, data)
		}),
	}
}

func fontsOf(collection *sfnt.Collection, data []byte) (fonts []Font) {
	for i := 0; collection != nil && i < collection.NumFonts(); i++ {
		glyphs, _ := collection.Font(i)
		fonts = append(fonts, Font{data, i, glyphs})
	}
	return fonts
}

// A closedFile is a path that is opened for each read, since a system may have more fonts than a program may have open files.
type closedFile string

func (path closedFile) ReadAt(p []byte, offset int64) (int, error) {
	file, err := os.Open(string(path))
	if err != nil {
		return 0, err
	}
	defer file.Close()
	return file.ReadAt(p, offset)
}
