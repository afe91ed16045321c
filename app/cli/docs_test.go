package cli

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestTheReferenceIsCurrent(t *testing.T) {
	if succeed(t, "list", "--markdown") != readFile(t, "../../docs/reference.md") {
		t.Error("docs/reference.md differs from the tables; run make docs")
	}
}

func TestEveryFlagIsInTheManual(t *testing.T) {
	page := readFile(t, "../../docs/reference.md")
	for _, command := range []string{"export", "stats", "compare", "list"} {
		for _, flag := range regexp.MustCompile(`--[a-z-]+`).FindAllString(succeed(t, command, "--help"), -1) {
			if !strings.Contains(page, flag) {
				t.Errorf("docs/reference.md lacks %s", flag)
			}
		}
	}
}

var (
	exampleLine = regexp.MustCompile(`(?m)^ +(?:\./)?zonoscope (.*?)(?: +[|<#].*)?$`)
	shellWord   = regexp.MustCompile(`'[^']*'|\S+`)
	link        = regexp.MustCompile(`\]\(([\w./-]+)(?:#([\w-]+))?\)`)
	notInAnchor = regexp.MustCompile(`[^\w-]`)
)

func pages(t *testing.T) []string {
	paths, err := filepath.Glob("../../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	return append(paths, "../../README.md")
}

func TestTheExamplesRun(t *testing.T) {
	var texts []string
	for _, path := range pages(t) {
		texts = append(texts, readFile(t, path))
	}
	p := Program{}
	texts = append(texts, p.rootCommand().Example, p.exportCommand().Example, p.statsCommand().Example, p.compareCommand().Example)
	t.Chdir(t.TempDir())
	const vectors = "1,0,0\n0,1,0\n0,0,1\n1,1,1\n"
	writeFile(t, "vectors.csv", vectors)
	examples := exampleLine.FindAllStringSubmatch(strings.Join(texts, "\n"), -1)
	if len(examples) < 25 {
		t.Errorf("found only %d examples", len(examples))
	}
	for _, example := range examples {
		args := shellWord.FindAllString(example[1], -1)
		for i := range args {
			args[i] = strings.Trim(args[i], "'")
		}
		if o := runIn(t.Context(), vectors, args...); o.status != 0 {
			t.Errorf("zonoscope %s: %s", example[1], o.errors)
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	for _, path := range pages(t) {
		for _, target := range link.FindAllStringSubmatch(readFile(t, path), -1) {
			found, _ := filepath.Glob(filepath.Join(filepath.Dir(path), target[1]))
			if found == nil || target[2] != "" && !slices.Contains(anchors(readFile(t, found[0])), target[2]) {
				t.Errorf("%s links to %s, which is not there", path, target[0])
			}
		}
	}
}

// anchors returns the page's headings as a link spells them.
func anchors(page string) (names []string) {
	for line := range strings.Lines(page) {
		if strings.HasPrefix(line, "#") {
			words := strings.NewReplacer(" ", "-", "–", "-").Replace(strings.Trim(line, "# \r\n"))
			names = append(names, notInAnchor.ReplaceAllString(strings.ToLower(words), ""))
		}
	}
	return names
}

func TestPagesAreNamedAsTheirTitles(t *testing.T) {
	for _, path := range pages(t) {
		if name := filepath.Base(path); name != "README.md" && name != anchors(readFile(t, path))[0]+".md" {
			t.Errorf("%s has another title", path)
		}
	}
}
