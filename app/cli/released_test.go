package cli_test

import (
	"context"
	"errors"
	"flag"
	"image"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"zonoscope/app"
	"zonoscope/app/cli"
	"zonoscope/poly/view"
)

var record = flag.Bool("record", false, "fill in the results of the commands in testdata/released that have none")

// A fact is one thing that a command gave, such as a JSON key and its value.
type fact struct{ key, value string }

// A released command is a line of a record, and the facts under it. The
// records' README gives their form.
type released struct {
	line  string
	facts []fact
}

func (r released) isCommand() bool {
	return strings.HasPrefix(r.line, "$ ") || strings.HasPrefix(r.line, "~ ")
}

var records = []string{"commands.txt", "exports.txt", "operations.txt", "files.txt", "making.txt", "pictures.txt"}

func TestReleasedCommandsGiveTheSameResults(t *testing.T) {
	for _, name := range records {
		path := "testdata/released/" + name
		entries := readRecord(t, path)
		t.Run(name, func(t *testing.T) {
			folder := t.TempDir()
			must(t, os.CopyFS(folder, os.DirFS("testdata/released/inputs")))
			must(t, os.CopyFS(folder, os.DirFS("../testdata")))
			t.Chdir(folder)
			for i, entry := range entries {
				if entry.isCommand() {
					entries[i].facts = replay(t, entry)
				}
			}
		})
		if *record {
			writeRecord(t, path, entries)
		}
	}
}

func readRecord(t *testing.T, path string) (entries []released) {
	for line := range strings.Lines(string(contentOf(t, path))) {
		line = strings.TrimRight(line, "\r\n")
		text, isFact := strings.CutPrefix(line, "  ")
		if !isFact {
			entries = append(entries, released{line: line})
			continue
		}
		key, value, _ := strings.Cut(text, ": ")
		last := &entries[len(entries)-1]
		last.facts = append(last.facts, fact{key, value})
	}
	return entries
}

func writeRecord(t *testing.T, path string, entries []released) {
	var text strings.Builder
	for _, entry := range entries {
		text.WriteString(entry.line + "\n")
		for _, f := range entry.facts {
			text.WriteString("  " + f.key + ": " + f.value + "\n")
		}
	}
	if err := os.WriteFile(path, []byte(text.String()), 0o666); err != nil {
		t.Fatal(err)
	}
}

var shellWord = regexp.MustCompile(`'[^']*'|\S+`)

// replay runs a command and checks its facts. It returns the facts to keep in the record.
func replay(t *testing.T, entry released) []fact {
	command, input, piped := strings.Cut(entry.line[2:], " < ")
	args := shellWord.FindAllString(command, -1)[1:]
	for i := range args {
		args[i] = strings.Trim(args[i], "'")
	}
	var stdin string
	if piped {
		stdin = string(contentOf(t, input))
	}
	var stdout, stderr strings.Builder
	var got []fact
	status := cli.Program{
		Stdin: strings.NewReader(stdin), Stdout: &stdout, Stderr: &stderr,
		OpenWindow: func(_ context.Context, source app.Source) error {
			got = append(got, fact{"window", source.Scene.Recipe})
			return nil
		},
		Draw: func(context.Context, view.Picture, image.Point) (*image.RGBA, error) {
			return nil, errors.New("no OpenGL")
		},
	}.Run(t.Context(), args)
	if status == 0 {
		got = append(got, factsOf(t, args, stdout.String())...)
	} else {
		got = append(got, fact{"status", strconv.Itoa(status)})
		if stdout.Len() > 0 || !strings.Contains(stderr.String(), "zonoscope: ") {
			t.Errorf("%s\nA fault belongs on standard error alone; got %q and %q", entry.line, &stdout, &stderr)
		}
	}
	switch {
	case entry.facts == nil && *record:
		return got
	case entry.facts == nil:
		t.Errorf("%s\nThe record has no result", entry.line)
	case status != 0 && entry.facts[0].key != "status":
		t.Errorf("%s\nStatus %d: %s", entry.line, status, &stderr)
	default:
		checkFacts(t, entry, got, stdout.String())
	}
	return entry.facts
}

func checkFacts(t *testing.T, entry released, got []fact, stdout string) {
	tolerance := 1e-9
	if strings.HasPrefix(entry.line, "~") {
		tolerance = 1e-4
	}
	isTable := strings.Contains(entry.line, " compare ") && !strings.Contains(entry.line, "--json")
	for _, want := range entry.facts {
		at := slices.IndexFunc(got, func(f fact) bool { return f.key == want.key })
		if at >= 0 && want.key != "rows" && strings.Contains(entry.line, "--table hubs") {
			// The table of hubs has further columns, after the released ones.
			cells := strings.Split(got[at].value, ",")
			got[at].value = strings.Join(cells[:min(len(cells), strings.Count(want.value, ",")+1)], ",")
		}
		switch {
		case want.key == "prints":
			if !strings.Contains(stdout, want.value) {
				t.Errorf("%s\nIt no longer prints %q", entry.line, want.value)
			}
		case at < 0:
			t.Errorf("%s\nLost %s: %s", entry.line, want.key, want.value)
		case want.key == "texts":
			shown := strings.Split(got[at].value, " | ")
			for text := range strings.SplitSeq(want.value, " | ") {
				if !slices.Contains(shown, text) {
					t.Errorf("%s\nIt no longer shows %q", entry.line, text)
				}
			}
		case want.value != "*" && !sameButForRounding(got[at].value, want.value, tolerance, isTable):
			t.Errorf("%s\n%s is %s\nand was %s", entry.line, want.key, got[at].value, want.value)
		}
	}
}

var numeral = regexp.MustCompile(`-?\d+(\.\d+)?(e[-+]?\d+)?`)

// sameButForRounding reports whether two texts differ only in their numbers, each
// within a relative tolerance. A decimal that was rounded for printing may also
// be one out in its last place. Those are the ones of six figures or more, or
// with allRounded every one.
func sameButForRounding(got, want string, tolerance float64, allRounded bool) bool {
	if numeral.ReplaceAllString(got, "0") != numeral.ReplaceAllString(want, "0") {
		return false
	}
	gotNumbers := numeral.FindAllString(got, -1)
	for i, text := range numeral.FindAllString(want, -1) {
		x, _ := strconv.ParseFloat(gotNumbers[i], 64)
		y, _ := strconv.ParseFloat(text, 64)
		slack := tolerance*math.Abs(y) + 1e-12
		_, decimals, isDecimal := strings.Cut(text, ".")
		figures := len(strings.TrimLeft(strings.Replace(text, ".", "", 1), "-0"))
		if isDecimal && !strings.Contains(text, "e") && (allRounded || figures >= 6) {
			slack += math.Pow10(-len(decimals))
		}
		if math.Abs(x-y) > slack {
			return false
		}
	}
	return true
}

func TestOnlyRoundingIsForgiven(t *testing.T) {
	for pair, same := range map[[2]string]bool{
		{"1.0000000000000002", "1"}:    true,
		{"-1e-17,2", "0,2"}:            true,
		{"A,19.471222", "A,19.471221"}: true,
		{"A,19.471223", "A,19.471221"}: false,
		{"B,19.471221", "A,19.471221"}: false,
		{"0.57", "0.56"}:               false,
		{"1000001", "1000000"}:         false,
		{"1,2,3", "1,2"}:               false,
		{"NaN", "0"}:                   false,
	} {
		if sameButForRounding(pair[0], pair[1], 1e-9, false) != same {
			t.Errorf("%s and %s: want %v", pair[0], pair[1], same)
		}
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func contentOf(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}
