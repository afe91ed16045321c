package format

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"zonoscope/poly/internal/job"
)

// headSize is how much of a file shows its kind.
const headSize = 4096

// recognize returns the format of a mesh, or the zero input for a table, and the
// data to give its reader. The name's ending decides only between ways to be broken.
func (r *reader) recognize(data string) (_ input, _ string, _ error) {
	binarySTL := input{read: (*reader).readBinarySTL}
	if isBinarySTL(data) {
		return binarySTL, data, nil
	}
	if isPLY(data) {
		return input{read: (*reader).readPLY}, data, nil
	}
	head := data[:min(len(data), headSize)]
	if err := refuse(foreignBinaries, head); err != nil {
		return input{}, "", err
	}
	text, err := decode(data, r.options.Encoding)
	if err != nil {
		return input{}, "", err
	}
	text = strings.TrimRight(text, "\x00\x1a")
	if isBinary(text[:min(len(text), headSize)]) || text == "" && len(data) > stlTitle {
		if strings.Contains(head[:min(len(head), 20)], "OFF BINARY") {
			return input{}, "", errors.New("binary OFF is not read; save it as text")
		}
		if refusal, known := foreignEndings[r.ending]; known {
			return input{}, "", errors.New(refusal)
		}
		if r.ending == ".stl" || isDamagedSTL(data) {
			return binarySTL, data, nil
		}
		return input{}, "", errors.New("this is neither text nor binary STL, PLY or .xlsx; save a solid as OBJ, OFF, STL or PLY, or vectors as CSV")
	}
	text = unfenced(text)
	if strings.TrimSpace(text) == "" {
		return input{}, "", errors.New("the file is empty")
	}
	// Looking reports no progress, which would run to the end and start again.
	first := newLines(job.With(r.ctx, job.Terms{}), text)
	if !first.next() {
		return input{}, text, first.err
	}
	for _, in := range inputs {
		if in.is != nil && in.is(*first, r.ending) {
			return in, text, nil
		}
	}
	return input{}, text, nil
}

// unfenced returns what stands between the lines of three backticks that Markdown puts round a paste. Its lines keep their numbers.
func unfenced(text string) string {
	const fence = "```"
	inside, closed := strings.CutSuffix(strings.TrimRight(text, " \t\r\n"), fence)
	if end := strings.IndexAny(inside, "\r\n"); closed && strings.HasPrefix(inside, fence) && end >= 0 {
		return inside[end:]
	}
	return text
}

// isBinary allows text a stray control character, which a reader can then point to.
func isBinary(head string) bool {
	controls := 0
	for _, c := range []byte(head) {
		if c < '\a' {
			controls++
		}
	}
	return controls > 1+len(head)/100
}

// decode returns text in which ASCII is ASCII, without a byte-order mark. A
// mark overrides the name. Single bytes are left for asUTF8, since only labels need it.
func decode(data, name string) (string, error) {
	var from encoding.Encoding
	if name != "" {
		var err error
		from, err = htmlindex.Get(name)
		if err != nil {
			return "", fmt.Errorf(`%q is not a known encoding; try "utf-8", "utf-16", "windows-1250" or "shift_jis"`, name)
		}
	}
	switch {
	case strings.HasPrefix(data, "\xef\xbb\xbf"):
		from = nil
	case strings.HasPrefix(data, "\xff\xfe\x00\x00"), strings.HasPrefix(data, "\x00\x00\xfe\xff"):
		from = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case strings.HasPrefix(data, "\xff\xfe"), strings.HasPrefix(data, "\xfe\xff"), isWide(data, 1):
		from = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case isWide(data, 0):
		from = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	if from != nil {
		var err error
		data, err = from.NewDecoder().String(data)
		if err != nil {
			return "", fmt.Errorf("the text cannot be decoded: %w", err)
		}
	}
	for strings.HasPrefix(data, "\uFEFF") {
		data = data[len("\uFEFF"):]
	}
	return data, nil
}

// isWide reports whether data looks like UTF-16 that has no byte-order mark:
// pairs of bytes whose high one, at that place, is often zero and whose low one hardly ever.
func isWide(data string, high int) bool {
	var zeros [2]int
	pairs := min(len(data), headSize) / 2
	for i := range 2 * pairs {
		if data[i] == 0 {
			zeros[i%2]++
		}
	}
	return 3*zeros[high] > pairs && 20*zeros[1-high] <= zeros[high]
}

// asUTF8 reads text that is not UTF-8 as Windows-1252, the commonest code page.
func asUTF8(text string) (_ string, guessed bool) {
	if utf8.ValidString(text) {
		return text, false
	}
	text, _ = charmap.Windows1252.NewDecoder().String(text) // it has a character for every byte
	return text, true
}
