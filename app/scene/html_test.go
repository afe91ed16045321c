package scene

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"
)

func samplePage(t testing.TB) string {
	stamp, err := sample.Stamp()
	check(t, err)
	return "<!DOCTYPE html>\n<html>\n<meta name=\"scene\" content=\"" + stamp + "\">\n<p>zonoscope-scene:AAAA.</p>\n"
}

func TestAPageOpensHoweverItWasSavedAgain(t *testing.T) {
	page := samplePage(t)
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(page)
	check(t, err)
	for name, text := range map[string]string{
		"as-written.html": page,
		"-":               page,
		"renamed.txt":     "\uFEFF" + page,
		"crlf.HTM":        strings.ReplaceAll(page, "\n", "\r\n"),
		"browser.html":    "<!-- saved from url=(0014)about:internet -->\r\n" + strings.ReplaceAll(page, `"`, `'`),
		"wrapped.html":    page[:100] + "\r\n  " + page[100:],
		"utf-16.html":     wide,
	} {
		source, err := openData(name, []byte(text))
		check(t, err)
		if diff := cmp.Diff(Source{Scene: sample}, source, sameScene); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestAPageWithoutAWholeSceneIsRefused(t *testing.T) {
	page := samplePage(t)
	for text, want := range map[string]string{
		"<html><p>1 0 0</p></html>":   "carries no scene",
		page[:200]:                    "cut short",
		page[:100] + page[108:]:       "scene is damaged",
		page[:100] + "?" + page[100:]: "scene is damaged",
	} {
		if _, err := openData("a.html", []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
