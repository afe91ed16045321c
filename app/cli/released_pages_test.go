package cli_test

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"image/gif"
	"image/png"
	"io"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

// textsFact lists the different texts on a page, in no order of the page's own.
func textsFact(texts []string) []fact {
	for i := range texts {
		texts[i] = strings.TrimSpace(texts[i])
	}
	texts = slices.DeleteFunc(texts, func(text string) bool { return text == "" })
	if len(texts) == 0 {
		return nil
	}
	slices.Sort(texts)
	return []fact{{"texts", strings.Join(slices.Compact(texts), " | ")}}
}

var (
	pdfPage   = regexp.MustCompile(`/Type /Page\b`)
	pdfBox    = regexp.MustCompile(`/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]`)
	pdfStream = regexp.MustCompile(`(?s)\nstream\n(.*?)endstream`)
	pdfText   = regexp.MustCompile(`(?s)BT [^(\n]*\(((?:[^\\)]|\\.)*)\) Tj`)
	pdfEscape = strings.NewReplacer(`\\`, `\`, `\(`, `(`, `\)`, `)`, `\r`, "\r")
)

// pdfFacts has the number of pages, the first one's size in points, and the texts.
func pdfFacts(t *testing.T, data []byte) []fact {
	box := pdfBox.FindStringSubmatch(string(data))
	if box == nil {
		t.Fatalf("no page in %.200s", data)
	}
	var texts []string
	for _, stream := range pdfStream.FindAllSubmatch(data, -1) {
		content := stream[1]
		if packed, err := zlib.NewReader(bytes.NewReader(content)); err == nil {
			content, err = io.ReadAll(packed)
			must(t, err)
		}
		for _, match := range pdfText.FindAllSubmatch(content, -1) {
			text, err := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().String(pdfEscape.Replace(string(match[1])))
			must(t, err)
			texts = append(texts, text)
		}
	}
	size := numbersIn(t, box[1:])
	return append([]fact{
		{"pages", strconv.Itoa(len(pdfPage.FindAll(data, -1)))},
		{"size", fmt.Sprintf("%.0f by %.0f", size[0], size[1])},
	}, textsFact(texts)...)
}

// A dxfEntity is the values of one thing in a DXF file, by their group codes. Code 0 or 9 names it.
type dxfEntity map[string]string

// dxfFacts has the unit, the sheet's size, the length of the lines on each layer, and the texts.
func dxfFacts(t *testing.T, text string) (facts []fact) {
	var entities []dxfEntity
	for pair := range slices.Chunk(strings.Split(strings.TrimSpace(text), "\n"), 2) {
		code := strings.TrimSpace(pair[0])
		if code == "0" || code == "9" {
			entities = append(entities, dxfEntity{})
		}
		entities[len(entities)-1][code] = strings.TrimSpace(pair[1])
	}
	lengths := map[string]float64{}
	var texts, corners []string
	closed := false
	for _, e := range entities {
		switch e["0"] + e["9"] {
		case "$INSUNITS":
			facts = append(facts, fact{"unit", e["70"]})
		case "$EXTMAX":
			facts = append(facts, fact{"size", e["10"] + " by " + e["20"]})
		case "TEXT":
			texts = append(texts, e["1"])
		case "LINE":
			lengths[e["8"]] += perimeter(numbersIn(t, []string{e["10"], e["20"], e["11"], e["21"]})) / 2
		case "POLYLINE":
			corners, closed = nil, e["70"] == "1"
		case "VERTEX":
			corners = append(corners, e["10"], e["20"])
		case "SEQEND":
			xy := numbersIn(t, corners)
			lengths[e["8"]] += perimeter(xy)
			if !closed {
				lengths[e["8"]] -= perimeter(slices.Concat(xy[:2], xy[len(xy)-2:])) / 2
			}
		}
	}
	for _, layer := range slices.Sorted(maps.Keys(lengths)) {
		facts = append(facts, fact{layer, fmt.Sprintf("%.4g long", lengths[layer])})
	}
	return append(facts, textsFact(texts)...)
}

func pngFacts(t *testing.T, data []byte) []fact {
	picture, err := png.Decode(bytes.NewReader(data))
	must(t, err)
	_, _, _, alpha := picture.At(0, 0).RGBA()
	size := picture.Bounds().Size()
	return []fact{{"size", fmt.Sprintf("%d by %d", size.X, size.Y)}, {"background", strconv.FormatBool(alpha > 0)}}
}

func gifFacts(t *testing.T, data []byte) []fact {
	film, err := gif.DecodeAll(bytes.NewReader(data))
	must(t, err)
	hundredths := 0
	for _, delay := range film.Delay {
		hundredths += delay
	}
	return []fact{
		{"size", fmt.Sprintf("%d by %d", film.Config.Width, film.Config.Height)},
		{"lasts", fmt.Sprintf("%d ms", 10*hundredths)},
		{"moves", strconv.FormatBool(len(film.Image) > 1)},
		{"loops", strconv.FormatBool(film.LoopCount == 0)},
	}
}
