package cli

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
)

const fieldFolder = "../../poly/testdata/inputs/field"

// statsAndNotices runs stats, which must succeed.
func statsAndNotices(t *testing.T, input string) (model.Stats, string) {
	t.Helper()
	o := runIn(t.Context(), "", "stats", input, "--json")
	if o.status != 0 {
		t.Fatalf("%s: status %d: %s", input, o.status, o.errors)
	}
	return decode[model.Stats](t, o.out), o.errors
}

// The right results are those of the folder's README.
func TestFieldFiles(t *testing.T) {
	t.Chdir(fieldFolder)
	const icosahedron = 2536.150710120409 // of circumradius 10
	cases := []struct {
		input        string
		faces, zones int
		volume       float64
		notice       string
	}{
		{"tetra-constants.txt", 4, 0, math.Sqrt2 / 12, ""},
		{"tetra.json", 4, 0, 8.0 / 3, ""},
		{"tetra.wrl", 4, 0, 8.0 / 3, ""},
		{"tetra-qhull.off", 4, 0, 8.0 / 3, ""},
		{"nan-colour.obj", 4, 0, 8.0 / 3, "Left out 1 colour"},
		{"two-corner-face.obj", 4, 0, 8.0 / 3, "Dropped 1 face"},
		{"box.vef", 6, 3, math.Phi, "read as a star"},
		{"golden.mesh.json", 6, 3, math.Phi, "read as a star"},
		{"star.xlsx", 12, 4, 3.956790122, "read as labels"},
		{`File["generators-3x5.txt"]`, 6, 3, 0, "transpose=true"},
		{`File["generators-3x5.txt", transpose=true]`, 16, 5, 13, ""},
		{"generators-2x3.txt", 1, 2, 0, "transpose=true"},
		{"two-frames.xyz", 12, 4, 16, "Only the first frame"},
		{"one-sided.off", 10, 0, 0, "no volume"},
		{`File["dome-1v-on-ground.obj"]`, 15, 0, 0, ""},
		{`File["dome-3v-y-up.obj"]`, 105, 0, 0, "seems to lie on its side"},
		{`File["dome-3v-y-up.obj", up=y]`, 105, 0, 0, ""},
		{`File["dome-3v-y-up.obj", up=z]`, 105, 0, 0, ""},
		{"icosahedron-radius-10.obj", 20, 0, icosahedron, ""},
	}
	for _, c := range cases {
		stats, said := statsAndNotices(t, c.input)
		if stats.Faces != c.faces || stats.Zones != c.zones || !strings.Contains(said, c.notice) || c.notice == "" && said != "" {
			t.Errorf("%s: %d faces and %d zones, with %q", c.input, stats.Faces, stats.Zones, said)
		}
		if tolerance := 1e-9; c.volume > 0 {
			if c.volume == icosahedron {
				tolerance = 1e-6 // the file has six decimals
			}
			near(t, c.input, *stats.Volume, c.volume, tolerance)
		}
	}
	if o := runIn(t.Context(), "", "stats", "tetra.scad"); o.status == 0 || !strings.Contains(o.errors, "OpenSCAD") {
		t.Errorf("tetra.scad: status %d: %s", o.status, o.errors)
	}
}

func TestFieldAreas(t *testing.T) {
	t.Chdir(fieldFolder)
	near(t, "the area of three zones", *statsOf(t, `File["generators-2x3.txt", transpose=true]`).Area, 11, 1e-12)
	for _, text := range []string{"%s", "Scale[%s, 2]", "Kis[%s]", "Ambo[%s]", "Truncate[%s]", "Mirror[%s]"} {
		o := runIn(t.Context(), "", "stats", fmt.Sprintf(text, `File["one-sided.off"]`), "--json")
		if o.status != 0 && !strings.Contains(o.errors, "side") || o.status == 0 && (!strings.Contains(o.out, `"area"`) || strings.Contains(o.out, `"volume"`)) {
			t.Errorf("%s of a one-sided surface: %s%s", text, o.out, o.errors)
		}
	}
}

func TestFacesThatShareTwoEdgesSplitIntoASolid(t *testing.T) {
	doublet := readFile(t, fieldFolder+"/doublet.obj")
	t.Chdir(t.TempDir())
	writeFile(t, "doublet.obj", doublet)
	// A bent quad whose outward diagonal is an edge already, between two triangles.
	writeFile(t, "edge.obj", "v 0 -1 0\nv 2 0 -0.3\nv 0 1 0\nv -2 0 -0.3\nv 1 0 -2\nv -1 0 -2\nf 1 2 3 4\nf 2 1 5\nf 3 2 5\nf 1 3 5\nf 3 1 6\nf 4 3 6\nf 1 4 6\n")
	for text, triangles := range map[string]int{`File["doublet.obj"]`: 8, `Mirror[File["doublet.obj"]]`: 8, `File["edge.obj"]`: 8} {
		for _, name := range []string{"out.off", "out.stl"} {
			if m := exported(t, poly.Sphere, name, text, "--triangulate"); m.NumFaces() != triangles || len(m.Positions) != 6 {
				t.Errorf("%s of %s has %d vertices and %d faces", name, text, len(m.Positions), m.NumFaces())
			}
		}
		if net := exported(t, poly.Oriented, "net.off", "Unfold["+text+"]"); net.NumFaces() != triangles {
			t.Errorf("the net of %s has %d faces", text, net.NumFaces())
		}
	}
	exported(t, poly.Solid, "shown.ply", "doublet.obj", "--zones", "all", "--as-shown")
	exported(t, poly.Oriented, "dihedron.off", "Dihedron[9]", "--triangulate")
}

func TestFieldDualSaysItsSize(t *testing.T) {
	t.Chdir(fieldFolder)
	const dual = `Dual[File["icosahedron-radius-10.obj"]]`
	small, said := statsAndNotices(t, dual)
	if !strings.Contains(said, "100 times smaller") || !strings.Contains(said, "Scale[…, 100]") {
		t.Errorf("the notices: %q", said)
	}
	// The dodecahedron's faces touch a sphere of radius 1/10, and after Scale one of 10.
	near(t, "inradius", 3**small.Volume / *small.Area, 0.1, 1e-6)
	scaled, _ := statsAndNotices(t, "Scale["+dual+", 100]")
	near(t, "scaled inradius", 3**scaled.Volume / *scaled.Area, 10, 1e-6)
}

// strutColumns returns the columns of a model's table of struts whose heads match.
func strutColumns(t *testing.T, heads string, args ...string) (rows [][]float64) {
	t.Helper()
	name := t.TempDir() + "/struts.csv"
	succeed(t, append([]string{"export", "--table", "struts", "-o", name}, args...)...)
	table := rowsOf(t, readFile(t, name))
	for _, cells := range table[1:] {
		var row []float64
		for i, head := range table[0] {
			if regexp.MustCompile(heads).MatchString(head) {
				row = append(row, number(t, cells[i]))
			}
		}
		rows = append(rows, row)
	}
	return rows
}

func TestFieldDomes(t *testing.T) {
	t.Chdir(fieldFolder)
	for _, name := range []string{"dome-1v-on-ground.obj", "dome-1v-moved.obj"} {
		struts := strutColumns(t, "^count|^end_angle", name)
		if len(struts) != 1 || len(struts[0]) < 2 || struts[0][0] != 25 {
			t.Fatalf("the struts of %s: %v", name, struts)
		}
		for _, angle := range struts[0][1:] {
			near(t, "end angle", angle, 31.72, 2e-4)
		}
	}
	want := [][]float64{{0.88064, 30}, {1.01941, 55}, {1.04180, 80}}
	upright := strutColumns(t, "^length|^count", `File["dome-3v-y-up.obj", up=y]`, "--height", "3m")
	if !slices.EqualFunc(upright, want, func(a, b []float64) bool { return math.Abs(a[0]-b[0]) < 1e-5 && a[1] == b[1] }) {
		t.Errorf("the 3V dome's struts: %v, want %v", upright, want)
	}
}

func TestFieldFilesShowInTheFileBrowser(t *testing.T) {
	all, scenes, meshes, vectors := scene.FileKinds()
	for _, c := range []struct {
		kind  scene.FileKind
		has   string
		lacks string
	}{
		{all, ".zono .png .obj .wrl .vef .xlsx .csv", ".scad"},
		{scenes, ".zono .png", ".obj"},
		{meshes, ".obj .off .stl .ply .wrl .vef .json .txt", ".xlsx"},
		{vectors, ".csv .tsv .txt .json .dat .vef .xlsx", ".stl"},
	} {
		for ending := range strings.FieldsSeq(c.has + " " + c.lacks) {
			if slices.Contains(c.kind.Endings, ending) == (ending == c.lacks) {
				t.Errorf("%s and %s: %v", c.kind.Name, ending, c.kind.Endings)
			}
		}
	}
}
