package cli

import (
	"fmt"
	"image/color"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/format"
)

// brick is 1 by 2 by 4, and stands on its smallest face.
const brick = "Z[{{1,0,0},{0,2,0},{0,0,4}}]"

func assimp(t *testing.T, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath("assimp"); err != nil {
		t.Skip("skipped: assimp is not installed")
	}
	out, err := exec.Command("assimp", args...).CombinedOutput()
	if err != nil {
		t.Fatalf("assimp %q: %v\n%s", args, err, out)
	}
	return string(out)
}

// throughAssimp exports a model, and returns the closed mesh that assimp makes of the file.
func throughAssimp(t *testing.T, name string, args ...string) *poly.Mesh {
	t.Helper()
	succeed(t, append([]string{"export", "-o", name}, args...)...)
	assimp(t, "export", name, "assimp.obj", "-ptv")
	return exported(t, poly.Solid, "again.off", "assimp.obj")
}

func TestFilesArriveInTheirUnitAndUpright(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, c := range []struct {
		name, flags string
		want        r3.Vec
	}{
		{"a.obj", "", r3.Vec{X: 10, Y: 20, Z: 40}},
		{"a.obj", "--unit m --up y", r3.Vec{X: 0.1, Y: 0.4, Z: 0.2}},
		{"a.stl", "--unit mm", r3.Vec{X: 100, Y: 200, Z: 400}},
		{"a.ply", "--unit in --up y", r3.Vec{X: 10 / 2.54, Y: 40 / 2.54, Z: 20 / 2.54}},
		{"a.glb", "", r3.Vec{X: 0.1, Y: 0.4, Z: 0.2}},
		{"a.glb", "--unit mm --up z", r3.Vec{X: 0.1, Y: 0.4, Z: 0.2}},
		{"a.3mf", "--up y", r3.Vec{X: 100, Y: 200, Z: 400}},
		{"a.3mf", "--unit m", r3.Vec{X: 0.1, Y: 0.2, Z: 0.4}},
	} {
		m := throughAssimp(t, c.name, append(strings.Fields(c.flags), brick, "--edge", "10cm")...)
		if got := m.Bounds().Size(); r3.Norm(r3.Sub(got, c.want)) > 1e-6*r3.Norm(c.want) {
			t.Errorf("%s %s is %v, want %v", c.name, c.flags, got, c.want)
		}
		if c.name == "a.3mf" && m.Bounds().Min != (r3.Vec{}) {
			t.Errorf("the 3MF file is not on the plate, but starts at %v", m.Bounds().Min)
		}
	}
}

func TestYUpTurnsAndNeverMirrors(t *testing.T) {
	t.Chdir(t.TempDir())
	plain := exported(t, poly.Solid, "z.off", "Cut[SnubCube]")
	for v, p := range exported(t, poly.Solid, "y.off", "Cut[SnubCube]", "--up", "y").Positions {
		if q := plain.Positions[v]; p != (r3.Vec{X: q.X, Y: q.Z, Z: -q.Y}) {
			t.Fatalf("%v became %v", q, p)
		}
	}
}

func TestPiecesAreObjectsAndEdgesAreLines(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, want := range map[string][]string{
		"a.3mf": slices.Repeat([]string{"8 / 0 / 12 | triangle"}, 4),
		"a.glb": slices.Repeat([]string{"8 / 0 / 12 | triangle", "8 / 0 / 12 | line"}, 4),
	} {
		succeed(t, "export", "Dissect[Z[cube]]", "-o", name)
		got := regexp.MustCompile(`\d+ / 0 / \d+ \| \w+`).FindAllString(assimp(t, "info", name), -1)
		if !slices.Equal(got, want) {
			t.Errorf("%s has the meshes %q", name, got)
		}
	}
}

func TestAssimpFindsTheZonesColoursInAGLB(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "export", "Z[icosahedron]", "--zones", "2", "-o", "a.glb")
	assimp(t, "export", "a.glb", "a.obj")
	// #0072b2 in linear light.
	if materials := readFile(t, "a.mtl"); !regexp.MustCompile(`Kd 0 0\.1682\d* 0\.4452`).MatchString(materials) {
		t.Errorf("the materials are\n%s", materials)
	}
}

func TestATableFollowsItsUnit(t *testing.T) {
	// The tolerance is converted too: it joins two of the three lengths.
	rows := table(t, "GC[icosahedron, 3, 0, method=gnomonic]", "--table", "struts", "--edge", "2m", "--tolerance", "60mm", "--unit", "cm")
	near(t, "types", float64(len(rows)), 2, 0)
	near(t, "length", number(t, rows[0][1]), 200, 1e-9)
}

func TestAsShownKeepsEachZonesColour(t *testing.T) {
	t.Chdir(t.TempDir())
	plain := exported(t, poly.Convex, "plain.off", "Z[icosahedron]")
	for _, name := range []string{"a.obj", "a.off", "a.ply"} {
		m := exported(t, poly.Sphere|poly.Flat, name, "Z[icosahedron]", "--zones", "all", "--as-shown")
		near(t, name+": volume", m.Volume(), plain.Volume(), 1e-12)
		areas := map[color.NRGBA]float64{}
		for f, c := range m.Colors {
			areas[c] += poly.Length(m.AreaVector(f))
		}
		// Six zones and the tint of each. No colour is a mean.
		if len(areas) != 12 || areas[color.NRGBA{0x00, 0x72, 0xb2, 255}] < m.Area()/20 {
			t.Errorf("%s has the colours %v", name, areas)
		}
	}
	m := throughAssimp(t, "a.3mf", "Z[icosahedron]", "--zones", "all", "--as-shown")
	near(t, "the 3MF file's volume", m.Volume(), plain.Volume(), 1e-6)
}

func TestBallsAndStrutsStayClosedInAnSTL(t *testing.T) {
	t.Chdir(t.TempDir())
	// Struts in line with each other, and square to each other, must not weld together.
	succeed(t, "export", "Tile[Z[octahedron]]", "--style", "struts", "--as-shown", "-o", "a.stl")
	content, err := format.Read(t.Context(), "a.stl", []byte(readFile(t, "a.stl")), format.ReadOptions{})
	if err == nil {
		err = content.Mesh.Validate(poly.Solid)
	}
	// A cross of seven cubes has 32 vertices and 60 edges.
	if err != nil || !slices.Equal(content.Notices, []string{"The mesh is in 92 separate pieces."}) {
		t.Errorf("read back with %v and the notices %q", err, content.Notices)
	}
}

func TestFlagsOfAMeshFileAreHonouredOrNoticed(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, want := range map[string]string{
		"a.stl --height 5m":                       "a slicer will read 5 m as 5 mm",
		"a.obj --height 300mm":                    "Blender will read 300 mm as 300 m",
		"a.stl":                                   "arrive in a slicer 4 mm across",
		"a.3mf --unit cm":                         "",
		"a.stl --height 5m --unit mm --up y":      "",
		"a.obj --height 5m":                       "",
		"a.glb --height 5ft --unit m --up y":      "",
		"a.glb --color struts":                    "",
		"a.glb --unit mm":                         "always in m, not in mm",
		"a.glb --up z":                            "always has y up",
		"a.3mf --scale 9 --up y":                  "always has z up",
		"a.3mf --scale 9 --zones 1":               "as filaments: 1 #",
		"a.off --unit mm":                         "--unit changes nothing",
		"a.csv --up y --as-shown":                 "cannot hold an upright axis or the mesh as it is shown",
		"a.svg --unit m --as-shown":               "cannot hold a unit.",
		"a.ply --as-shown":                        "--as-shown changes nothing",
		"a.stl --scale 9 --as-shown --zones 1":    "cannot hold the lit zones",
		"a.ply --as-shown --zones 1 --ribbon 0.3": "",

		"a.ply --as-shown --style struts --color struts":           "",
		"a.stl --as-shown --style struts --color struts --scale 9": "cannot hold the colouring by struts",
	} {
		o := runIn(t.Context(), "", append([]string{"export", brick, "-o"}, strings.Fields(line)...)...)
		if o.status != 0 || !strings.Contains(o.errors, want) || want == "" && o.errors != "" {
			t.Errorf("%s: status %d and %q, want %q", line, o.status, o.errors, want)
		}
	}
	open := runIn(t.Context(), "", "export", fmt.Sprintf("Cut[%s, cap=false]", brick), "-o", "a.3mf")
	if !strings.Contains(open.errors, "not closed") {
		t.Errorf("an open model gave %q", open.errors)
	}
}
