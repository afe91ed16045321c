package cli

import (
	"os"
	"strings"
	"testing"
)

func TestCompareWritesAPlot(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, c := range []struct{ line, file, holds, notice string }{
		{"GC[cube,2,1,method=gnomonic]", "k.svg", "at k = -0.702", "the plot is of nslerp"},
		{"icosahedron 2 1 --dual", "dual.svg", "the same for every k", ""},
		{"icosahedron 5 3 --against class", "class.SVG", "at (7,0)", ""},
		{"cube 2 1", "k.pdf", "%PDF", ""},
		{"cube 1 0 --against class --minimize edges", "class.png", "\x89PNG", ""},
	} {
		o := runIn(t.Context(), "", strings.Fields("compare "+c.line+" --plot "+c.file)...)
		if o.status != 0 || !strings.Contains(o.errors, c.notice) || !strings.Contains(readFile(t, c.file), c.holds) {
			t.Errorf("%s: status %d, %q; want %q in the file", c.line, o.status, o.errors, c.holds)
		}
	}
}

func TestAPlotThatCannotBeMadeIsRefused(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, want := range map[string]string{
		"cube 2 1 --plot k.jpg":                  ".svg, .pdf or .png",
		"cube 2 1 --plot=":                       ".svg, .pdf or .png",
		"cube 2 1 --against class":               "needs --plot",
		"cube 2 1 --plot none/k.svg":             "folder does not exist",
		"cube 0 0 --plot k.svg --against class":  "cannot both be 0",
		"Z[cube] --plot k.svg":                   "a GC step",
		"GC[cube,2,1,sphere=false] --plot k.svg": "has no k",
		"Z[Random[4]] 2 1 --plot k.svg":          "--against class works",
	} {
		if o := runIn(t.Context(), "", strings.Fields("compare "+line)...); o.status == 0 || !strings.Contains(o.errors, want) {
			t.Errorf("%s: status %d, %q; want %q", line, o.status, o.errors, want)
		}
	}
	if left, _ := os.ReadDir("."); len(left) > 0 {
		t.Errorf("%v was written", left)
	}
}
