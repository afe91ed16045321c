package cli_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"zonoscope/app/cli"
	"zonoscope/app/export"
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
)

// What no command names is no promise, so the program's own tables say what the records must name.
func TestEverythingReleasedIsInARecord(t *testing.T) {
	var commands []string
	for _, name := range records {
		for _, entry := range readRecord(t, "testdata/released/"+name) {
			if entry.isCommand() && !slices.ContainsFunc(entry.facts, func(f fact) bool { return f.key == "status" }) {
				commands = append(commands, entry.line)
			}
		}
	}
	unreleased := strings.Split(string(contentOf(t, "testdata/released/unreleased.txt")), "\n")
	need := func(name, pattern string) {
		if !slices.ContainsFunc(commands, regexp.MustCompile(pattern).MatchString) && !slices.Contains(unreleased, name) {
			t.Errorf("no replayed command has %q; if it is new since the release, add it to unreleased.txt", name)
		}
	}
	for _, op := range recipe.Ops() {
		need(op.Name, `\b`+op.Name+`\b`)
		for _, p := range op.Params {
			if p.Option && !slices.Contains(unreleased, op.Name) {
				need(op.Name+" "+p.Name, `\b`+op.Name+`\[.*\b`+p.Name+`=`)
			}
		}
	}
	for _, command := range []string{"export", "stats", "compare", "list"} {
		var help strings.Builder
		cli.Program{Stdout: &help, Stderr: &help}.Run(t.Context(), []string{command, "--help"})
		flags := regexp.MustCompile(`(?m)^ +(?:-\w, )?(--[a-z-]+)`).FindAllStringSubmatch(help.String(), -1)
		if len(flags) < 2 {
			t.Errorf("found no flags in %s", &help)
		}
		for _, flag := range flags {
			need(command+" "+flag[1], command+` .*`+flag[1]+`([ =]|$)`)
		}
	}
	for _, kind := range export.Kinds {
		need("."+string(kind.Format), `-o \S+\.`+string(kind.Format))
	}
	for _, l := range export.Listings {
		need(string(l.Table)+"."+string(l.Format), `--table `+string(l.Table)+` .*-o \S+\.`+string(l.Format))
	}
	for _, coloring := range scene.Colorings {
		need("--color "+string(coloring), `--color `+string(coloring)+` `)
	}
}
