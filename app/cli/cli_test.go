package cli

import (
	"context"
	"os"
	"strings"
	"syscall"
	"testing"

	"zonoscope/app"
	"zonoscope/app/scene"
)

func TestFaultsGetTheirCauseAndStatus(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "broken.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n")
	writeFile(t, "newer.zono", `{"format": "zonoscope-scene", "version": 4, "recipe": 7}`)
	for _, c := range []struct {
		line   string
		status int
		says   string
	}{
		{"stats Z[cub]", 1, "did you mean cube?\n  Z[cub]\n    ^\n"},
		{"stats {{NaN,0,0}}", 1, "\"NaN\" is not a finite number\n"},
		{"export Hypercube[5] -o a.4off", 1, "4OFF holds a zonotope of rank 4, such as Hypercube[4]; this one has rank 5"},
		{"export Permutation[4] --format 4off -o a.off", 1, "this one has rank 3"},
		{"export cube --table facets -o a.csv", 1, "the model is not a whole zonotope"},
		{"stats Z[{{0,0,0}}]", 1, "the star is empty"},
		{"stats Z[Random[5001]]", 1, "5,001 zones asked for; the limit is 5,000"},
		{"stats GC[icosahedron,5000,0]", 1, "500,000,000 faces asked for; the limit is 30,000,000"},
		{"stats Hypercube[13]", 1, "12"},
		{"stats " + strings.Repeat("Dual[", 65) + "cube" + strings.Repeat("]", 65), 1, "64"},
		{"stats Cut[cube,offset=2]", 1, "misses"},
		{"stats absent.csv", 1, "absent.csv: " + syscall.ENOENT.Error()},
		{"stats .", 1, "folder"},
		{"stats broken.obj", 1, "broken.obj: line 4"},
		{"newer.zono", 1, "version 4"},
		{"export cube -o cube.fbx", 1, "no ending that names a format"},
		{"export cube -o nowhere/cube.obj", 1, "its folder does not exist"},
		{"export cube -o cube.png --size 9000x10", 1, "the limit is 8192"},
		{"export dodecahedron -o cube.obj --zones 1", 1, "has no zones"},
		{"export cube -o cube.obj --zones 4", 1, "there is no belt 4; the model has 3"},
		{"export Z[cube] -o cube.obj --zones 5", 1, "there is no zone 5"},
		{"export cube -o cube.csv --table star", 1, "has no star"},
		{"export cube -o cube.obj --diameter 5m --height 1m", 1, "only Z[Polar[n]]"},
		{"compare Polar[5] 2 1", 1, "needs a solid"},
		{"stat cube", 2, "did you mean stats?"},
		{"stats", 2, "needs a MODEL"},
		{"stats GC[cube, 2, 1]", 2, "needs quotes"},
		{"stats cube --jsn", 2, "--jsn"},
		{"export cube", 2, "needs -o FILE"},
		{"export cube -o -", 2, "needs --format"},
		{"export cube -o cube.png --size big", 2, "1920x1080"},
		{"export cube -o cube.obj --scale NaN", 2, "above 0"},
		{"export cube -o cube.obj --scale 2 --edge 1m", 2, "in one way"},
		{"export cube -o cube.obj --diameter 5yd", 2, "use mm, cm, m, in or ft"},
		{"export cube -o cube.obj --table struts", 2, "for a .csv"},
		{"export Z[cube] -o cube.obj --zones 0", 2, "counted from 1"},
		{"compare cube two 1", 2, "two"},
	} {
		o := runIn(t.Context(), "", strings.Fields(c.line)...)
		if o.status != c.status || o.out != "" || !strings.Contains(o.errors, c.says) || strings.Contains(o.errors, "internal error") {
			t.Errorf("%.60s: status %d, output %q and %q; want status %d and %q", c.line, o.status, o.out, o.errors, c.status, c.says)
		}
	}
	if left, _ := os.ReadDir("."); len(left) != 2 {
		t.Errorf("the failures left files behind: %v", left)
	}
}

func TestTheWindowOpensOnItsModel(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "my star.txt", "1 0 0\n0 1 0\n")
	succeed(t, "export", "Z[Polar[7]]", "-o", "saved.zono")
	for _, c := range []struct {
		args         []string
		recipe, path string
	}{
		{nil, scene.Welcome().Recipe, ""},
		{[]string{"Z[cube]"}, "Z[cube]", ""},
		{[]string{"my star.txt"}, `File["my star.txt"]`, ""},
		{[]string{"saved.zono"}, "Z[Polar[7]]", "saved.zono"},
	} {
		if o := runIn(t.Context(), "", c.args...); o.opened == nil || o.opened.Scene.Recipe != c.recipe || o.opened.Path != c.path {
			t.Errorf("%q opened %+v: %s", c.args, o.opened, o.errors)
		}
	}
}

func TestAnInterruptLeavesTheOldFile(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "old.off", "old")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	o := runIn(ctx, "", "export", "Z[Random[300]]", "-o", "old.off")
	if left, _ := os.ReadDir("."); o.status != 1 || !strings.Contains(o.errors, "interrupted") || len(left) != 1 || readFile(t, "old.off") != "old" {
		t.Errorf("status %d, %q, and the files %v", o.status, o.errors, left)
	}
}

func TestTextFromAFileGivesNoOrdersToTheTerminal(t *testing.T) {
	if o := runIn(t.Context(), "", "stats", "\x1b[2Jred\n.csv"); o.status != 1 || strings.Contains(o.errors, "\x1b") {
		t.Errorf("status %d, %q", o.status, o.errors)
	}
}

func TestTheMeterShowsProgressAndClearsIt(t *testing.T) {
	var terminal strings.Builder
	m := newMeter(&terminal, true)
	m.report("Sorting", 0.25)
	m.show()
	m.stop()
	m.show()
	if got, want := terminal.String(), "\rSorting… 25%\r"+strings.Repeat(" ", 12)+"\r"; got != want {
		t.Errorf("the terminal got %q, want %q", got, want)
	}
}

func TestVersionHelpAndList(t *testing.T) {
	for args, want := range map[string]string{
		"--version": "zonoscope " + app.Version + "\n", "--help": "Examples:", "list": "RhombicTriacontahedron", "completion bash": "zonoscope",
	} {
		if got := succeed(t, strings.Fields(args)...); !strings.Contains(got, want) {
			t.Errorf("%s lacks %q", args, want)
		}
	}
}
