package cli_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// factsOf reads what a command gave as a script would, without the project's own readers.
func factsOf(t *testing.T, args []string, stdout string) []fact {
	switch {
	case len(args) == 0 || slices.Contains(args, "--help"):
		return nil
	case slices.Contains(args, "--json"):
		return jsonFacts(t, "", []byte(stdout))
	case args[0] == "stats" || args[0] == "compare":
		return tableFacts(stdout)
	case args[0] != "export":
		return nil
	}
	after := func(flag string) string {
		if at := slices.Index(args, flag); at >= 0 {
			return args[at+1]
		}
		return ""
	}
	path, data := cmp.Or(after("-o"), after("--output")), []byte(stdout)
	if path != "-" {
		data = contentOf(t, path)
	}
	switch format := cmp.Or(after("--format"), strings.TrimPrefix(filepath.Ext(path), ".")); strings.ToLower(format) {
	case "obj":
		return objFacts(t, string(data))
	case "off":
		return offFacts(t, string(data))
	case "ply":
		return plyFacts(t, data)
	case "stl":
		return stlFacts(t, data)
	case "csv":
		return csvFacts(string(data))
	case "svg":
		return svgFacts(t, data)
	case "pdf":
		return pdfFacts(t, data)
	case "dxf":
		return dxfFacts(t, string(data))
	case "png":
		return pngFacts(t, data)
	case "gif":
		return gifFacts(t, data)
	case "glb":
		return glbFacts(t, data)
	case "3mf":
		return threeMFFacts(t, data)
	case "xlsx":
		return xlsxFacts(t, data)
	}
	return jsonFacts(t, "", data) // a scene
}

// jsonFacts has a fact for each value that is no object, under a key such as "look.style".
func jsonFacts(t *testing.T, key string, data []byte) (facts []fact) {
	var members map[string]json.RawMessage
	var rows []map[string]json.RawMessage
	var compact bytes.Buffer
	if err := json.Compact(&compact, data); err != nil {
		t.Fatalf("%v in %.200s", err, data)
	}
	if json.Unmarshal(data, &members) == nil && members != nil {
		for _, name := range slices.Sorted(maps.Keys(members)) {
			facts = append(facts, jsonFacts(t, strings.TrimPrefix(key+"."+name, "."), members[name])...)
		}
		return facts
	}
	if key == "" && json.Unmarshal(data, &rows) == nil {
		for i, row := range rows {
			for _, name := range slices.Sorted(maps.Keys(row)) {
				facts = append(facts, jsonFacts(t, fmt.Sprint(i+1, ".", name), row[name])...)
			}
		}
		return facts
	}
	return []fact{{key, shortened(compact.String())}}
}

// shortened rounds the decimals in a text to twelve figures.
func shortened(text string) string {
	return numeral.ReplaceAllStringFunc(text, func(number string) string {
		if !strings.Contains(number, ".") {
			return number
		}
		x, _ := strconv.ParseFloat(number, 64)
		return strconv.FormatFloat(x, 'g', 12, 64)
	})
}

var columnGap = regexp.MustCompile(`  +`)

// tableFacts has a fact for each row of a table for people, under its first cell.
func tableFacts(text string) (facts []fact) {
	for line := range strings.Lines(text) {
		if cells := columnGap.Split(strings.TrimSpace(line), -1); len(cells) > 1 {
			facts = append(facts, fact{cells[0], strings.Join(cells[1:], " | ")})
		}
	}
	return facts
}

func csvFacts(text string) []fact {
	lines := strings.Split(strings.TrimSpace(text), "\n")
	facts := []fact{{"columns", lines[0]}, {"rows", strconv.Itoa(len(lines) - 1)}}
	for i, line := range lines[1:min(len(lines), 5)] {
		facts = append(facts, fact{strconv.Itoa(i + 1), shortened(line)})
	}
	return facts
}

// svgFacts leaves out how a picture is drawn. It has the size, the title and the
// texts, and for a sheet at true scale the length round its first panel.
func svgFacts(t *testing.T, data []byte) (facts []fact) {
	var labels, outline []string
	var width, viewBox string
	background := false
	for decoder := xml.NewDecoder(bytes.NewReader(data)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatalf("%v in %.200s", err, data)
		}
		element, ok := token.(xml.StartElement)
		if !ok {
			continue
		}
		attributes := map[string]string{}
		for _, a := range element.Attr {
			attributes[a.Name.Local] = a.Value
		}
		text := func() (content string) {
			if err := decoder.DecodeElement(&content, &element); err != nil {
				t.Fatal(err)
			}
			return content
		}
		switch element.Name.Local {
		case "svg":
			width, viewBox = attributes["width"], attributes["viewBox"]
			facts = append(facts, fact{"size", width + " by " + attributes["height"]})
		case "title":
			facts = append(facts, fact{"title", text()})
		case "text":
			labels = append(labels, text())
		case "rect":
			background = background || attributes["width"] == "100%" || attributes["width"] == width
		case "polygon":
			if outline == nil {
				outline = numeral.FindAllString(attributes["points"], -1)
			}
		}
	}
	if millimetres, isTemplate := strings.CutSuffix(width, "mm"); isTemplate {
		scale := numbersIn(t, []string{millimetres})[0] / numbersIn(t, strings.Fields(viewBox))[2]
		facts = append(facts, fact{"first outline", fmt.Sprintf("%.6g mm", scale*perimeter(numbersIn(t, outline)))})
		return append(facts, textsFact(labels)...)
	}
	facts = append(facts, fact{"background", strconv.FormatBool(background)})
	if labels != nil {
		slices.Sort(labels)
		facts = append(facts, fact{"labels", strings.Join(slices.Compact(labels), " ")})
	}
	return facts
}

// perimeter takes x and y of each corner in turn.
func perimeter(xy []float64) (length float64) {
	for i := 0; i < len(xy); i += 2 {
		next := (i + 2) % len(xy)
		length += math.Hypot(xy[next]-xy[i], xy[next+1]-xy[i+1])
	}
	return length
}

func numbersIn(t *testing.T, words []string) []float64 {
	numbers := make([]float64, len(words))
	for i, word := range words {
		x, err := strconv.ParseFloat(word, 64)
		if err != nil {
			t.Fatal(err)
		}
		numbers[i] = x
	}
	return numbers
}
