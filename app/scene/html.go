package scene

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"zonoscope/app/internal/notepad"
)

// stampMark starts a stamp, and stampEnd closes it.
const (
	stampMark = sceneFormat + ":"
	stampEnd  = "."
)

// Stamp returns the scene as one word, which a web page carries in an attribute before any
// other text. It has no character that HTML escapes, so a browser saves it again as it is.
func (s Scene) Stamp() (string, error) {
	var packed bytes.Buffer
	packer := zlib.NewWriter(&packed)
	err := cmp.Or(s.Write(packer), packer.Close())
	return stampMark + base64.RawURLEncoding.EncodeToString(packed.Bytes()) + stampEnd, err
}

// markupStart finds the first tag or comment, which no mesh or table starts with.
var markupStart = regexp.MustCompile(`^\s*<[!?A-Za-z]`)

// isPage reports whether a file is markup that has a stamp, or whose name promises one.
func isPage(name string, data []byte) bool {
	if !markupStart.Match(notepad.AsUTF8(data[:min(len(data), 200)])) {
		return false
	}
	ending := strings.ToLower(filepath.Ext(name))
	return slices.Contains(pageEndings, ending) || bytes.Contains(notepad.AsUTF8(data), []byte(stampMark))
}

var pageEndings = []string{".html", ".htm"}

// sceneOfPage returns the scene file that a web page carries.
func sceneOfPage(data []byte) ([]byte, error) {
	_, rest, found := bytes.Cut(notepad.AsUTF8(data), []byte(stampMark))
	if !found {
		return nil, errors.New("the web page carries no scene; only a page that Zonoscope exported does")
	}
	stamp, _, whole := bytes.Cut(rest, []byte(stampEnd))
	if !whole {
		return nil, errors.New("the web page is cut short")
	}
	// An editor or a mail program may have broken the line.
	packed, err := base64.RawURLEncoding.AppendDecode(nil, bytes.Join(bytes.Fields(stamp), nil))
	if err != nil {
		return nil, fmt.Errorf("the web page's scene is damaged: %w", err)
	}
	return unpack("web page", packed)
}
