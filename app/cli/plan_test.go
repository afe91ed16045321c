package cli

import (
	"strings"
	"testing"
)

func TestAPlanWithoutTemplatesIsShort(t *testing.T) {
	for _, method := range []string{"gnomonic", "kruschke"} {
		pdf := succeed(t, "export", "Dome[GC[icosahedron, 3, 0, method="+method+"], share=5/8]", "--diameter", "6m",
			"--hub", "40mm", "--stock", "4.8m", "--kerf", "3mm", "--thickness", "18mm", "--timber", "40x60mm",
			"--table", "plan", "--templates=false", "--format", "pdf", "-o", "-")
		if pages := strings.Count(pdf, "/Type /Page\n"); pages < 5 || pages > 14 {
			t.Errorf("%s: %d pages", method, pages)
		}
	}
}

func TestANegativeHubIsAddedAtEachEnd(t *testing.T) {
	rows := rowsOf(t, succeed(t, "export", "cube", "--edge", "1000mm", "--hub", "-2cm", "--table", "cuts", "--format", "csv", "-o", "-"))
	near(t, "the strut", number(t, rows[len(rows)-1][1]), 1040, 1e-9)
}

func TestExportsSayWhatTheyDid(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "dart.obj", "v 0 0 0\nv 4 2 0\nv 0 4 0\nv 1 2 0\nf 1 2 3 4\n")
	for _, c := range []struct{ args, want, not string }{
		{"Frame[octahedron] --diameter 5cm -o a.3mf", "rest on the bed", ""},
		{"Dissect[Z[icosahedron]] --diameter 5cm -o a.3mf", "20 pieces are turned", ""},
		{"Dissect[Z[icosahedron]] --diameter 5cm --on-bed=false -o a.3mf", "", "bed"},
		{"Dissect[Z[icosahedron]] --diameter 5cm -o a.stl", "", "bed"},
		{"octahedron --diameter 5cm -o a.3mf", "", "bed"},
		{"octahedron --diameter 5cm --on-bed -o a.glb", "edges are left out", ""},
		{"cube --table plan --templates=false -o a.pdf", "in its own units", "templates"},
		{"dart.obj --diameter 50cm --table tiling --paper 300x300 -o a.dxf", "cuts are on both", ""},
		{"dart.obj --diameter 10cm --table tiling --paper 300x300 -o a.dxf", "", "cuts are on both"},
		{"dart.obj --diameter 2m --timber 40x60mm --table sticks -o a.csv", "negative mitre", ""},
	} {
		o := runIn(t.Context(), "", append([]string{"export"}, strings.Fields(c.args)...)...)
		if o.status != 0 || !strings.Contains(o.errors, c.want) || c.not != "" && strings.Contains(o.errors, c.not) {
			t.Errorf("%s: status %d, and %q", c.args, o.status, o.errors)
		}
	}
}

func TestBadTimberIsToldItsForm(t *testing.T) {
	for _, timber := range []string{"40", "40x", "0x60mm", "40x60x80", "-40x60mm", "40x60yd", "oak"} {
		o := runIn(t.Context(), "", "export", "cube", "--timber="+timber, "--table", "sticks", "--format", "csv", "-o", "-")
		if o.status == 0 || !strings.Contains(o.errors, "a width and a depth above 0") {
			t.Errorf("%s: status %d, and %q", timber, o.status, o.errors)
		}
	}
}

func TestOneOfEachKindStandsForAllThePieces(t *testing.T) {
	if pieces := statsOf(t, "Dissect[Z[icosahedron], kinds=true]").Pieces; pieces != 20 {
		t.Errorf("the triacontahedron has 20 rhombohedra, not %d", pieces)
	}
}

func TestATinyTemplateHasItsDiagonalsInTheCaption(t *testing.T) {
	svg := succeed(t, "export", "cube", "--edge", "5mm", "--table", "templates", "--format", "svg", "-o", "-")
	if !strings.Contains(svg, "diagonals 7.07") {
		t.Errorf("no diagonal of 5√2 mm in %s", svg)
	}
}

func TestANetIsWovenAlikeInThePictureAndOnPaper(t *testing.T) {
	const tintOfBelt2 = `fill="#98cde7"`
	for _, how := range []string{"--lighting=flat", "--table=net"} {
		svg := succeed(t, "export", "Unfold[Dual[Z[Polar[4]]]]", "--zones", "1,2", how, "--format", "svg", "-o", "-")
		if !strings.Contains(svg, tintOfBelt2) {
			t.Errorf("%s: belt 2 does not pass over belt 1", how)
		}
	}
}
