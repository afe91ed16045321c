package cli

import (
	"fmt"
	"image/color"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"zonoscope/poly"
)

func TestKnownZonohedraSurviveTheirOBJFiles(t *testing.T) {
	rows := rowsOf(t, readFile(t, "../../poly/testdata/data/zonohedra.csv"))
	name := filepath.Join(t.TempDir(), "out.obj")
	for _, row := range rows[1:] {
		t.Run(row[0], func(t *testing.T) {
			m := exported(t, poly.Convex, name, row[0])
			near(t, "vertices", float64(len(m.Positions)), number(t, row[2]), 0)
			near(t, "faces", float64(m.NumFaces()), number(t, row[4]), 0)
			if row[6] != "" { // not known for the deep nests
				near(t, "volume", m.Volume(), number(t, row[6]), 1e-9)
			}
			if m.NumFaces() > 20_000 {
				return // the independent check takes minutes on these
			}
			const checker = "../../../shared/tools/checkmesh"
			if _, err := exec.LookPath(checker); err != nil {
				t.Skip("skipped the independent check: ../shared/tools/checkmesh is absent, or cannot run here")
			}
			if out, err := exec.Command(checker, name, "--convex").CombinedOutput(); err != nil {
				t.Errorf("checkmesh: %v: %s", err, out)
			}
		})
	}
}

func TestScaleAndTriangulate(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"a.obj", "a.off", "a.ply", "A.STL"} {
		m := exported(t, poly.Solid, name, "Z[octahedron]", "--scale", "20", "--triangulate")
		near(t, name+": faces", float64(m.NumFaces()), 12, 0)
		near(t, name+": volume", m.Volume(), 8000, 1e-12)
	}
}

func TestLitZonesColourTheirFaces(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"my solid.obj", "a.off", "a.ply"} {
		lit := 0
		for _, c := range exported(t, poly.Convex, name, "Z[icosahedron]", "--zones", "2").Colors {
			if c == (color.NRGBA{0x00, 0x72, 0xb2, 255}) {
				lit++
			}
		}
		// A zone crosses each of the five others twice.
		near(t, name+": lit faces", float64(lit), 10, 0)
	}
	if obj := readFile(t, "my solid.obj"); !strings.Contains(obj, "Z[icosahedron]") || !strings.Contains(obj, "mtllib my_solid.mtl") || !strings.Contains(readFile(t, "my_solid.mtl"), "Kd") {
		t.Errorf("the OBJ file starts %.200q", obj)
	}
}

func table(t *testing.T, args ...string) [][]string {
	t.Helper()
	return rowsOf(t, succeed(t, append([]string{"export", "--format", "csv", "-o", "-"}, args...)...))[1:]
}

func TestStrutsOfTheThreeFrequencySphere(t *testing.T) {
	for _, size := range [][]string{{"--scale", "6"}, {"--edge", "2.091693m"}} {
		rows := table(t, append(size, "GC[icosahedron, 3, 0, method=gnomonic]", "--table", "struts")...)
		near(t, "types", float64(len(rows)), 3, 0)
		for i, want := range [][2]float64{{2.091693, 60}, {2.421289, 90}, {2.474469, 120}} {
			near(t, "length", number(t, rows[i][1]), want[0], 3e-7)
			near(t, "count", number(t, rows[i][2]), want[1], 0)
		}
	}
	if rows := table(t, "GC[icosahedron, 3, 0, method=gnomonic]", "--table", "struts", "--edge", "2m", "--tolerance", "60mm"); len(rows) != 2 {
		t.Errorf("within 60 mm the struts are %v", rows)
	}
}

func TestHeightAndDiameterFitAZome(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, model := range []string{"Z[Polar[12]]", "Cut[Z[Polar[12]]]", "Cut[Z[Polar[8]], offset=-1]", "Cut[Z[Polar[10]], offset=0.7, whole=true]"} {
		m := exported(t, poly.Surface, "zome.off", model, "--diameter", "5m", "--height", "3500mm")
		radius := 0.0
		for _, p := range m.Positions {
			radius = max(radius, math.Hypot(p.X, p.Y))
		}
		near(t, model+": diameter", 2*radius, 5, 1e-9)
		near(t, model+": height", m.Bounds().Size().Z, 3.5, 1e-9)
	}
}

func TestVerticesKeepTheirDimension(t *testing.T) {
	seen := map[string]bool{}
	for _, row := range table(t, "Permutation[5]", "--table", "vertices") {
		var vertex []float64
		for _, cell := range row {
			vertex = append(vertex, number(t, cell)+3)
		}
		seen[fmt.Sprint(vertex)] = true
		if !slices.Equal(slices.Sorted(slices.Values(vertex)), []float64{1, 2, 3, 4, 5}) {
			t.Errorf("%v is no permutation", vertex)
		}
	}
	near(t, "permutations", float64(len(seen)), 120, 0)
}

func TestLabelsStayTextInASpreadsheet(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "star.csv", "name,x,y,z\n=A1+1,1,0,0\n+plus,0,2,0\n\"a, \"\"b\"\"\",0,0,3\n")
	for _, name := range []string{"star", "struts"} {
		var labels []string
		for _, row := range table(t, "star.csv", "--table", name) {
			labels = append(labels, row[0])
		}
		if !slices.Equal(labels, []string{"'=A1+1", "'+plus", `a, "b"`}) {
			t.Errorf("the labels of the %s are %q", name, labels)
		}
	}
}

func TestAnExportSparesItsInput(t *testing.T) {
	t.Chdir(t.TempDir())
	const star = "# mine\n1,0,0\n0,1,0\n0,0,1\n"
	writeFile(t, "star.csv", star)
	for _, model := range []string{"star.csv", `Z[File["./star.csv"]]`} {
		if o := runIn(t.Context(), "", "export", model, "-o", "star.csv"); o.status != 1 || readFile(t, "star.csv") != star {
			t.Errorf("%s: status %d, %s", model, o.status, o.errors)
		}
	}
}

func TestASceneOpensWithoutItsFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "export", "Z[icosahedron]", "--zones", "1", "-o", "solid.obj")
	const model = `Stand[File["solid.obj"]]`
	want := succeed(t, "export", model, "--format", "off", "-o", "-")
	for _, name := range []string{"scene.zono", "picture.png"} {
		succeed(t, "export", model, "--size", "8", "-o", name)
	}
	for _, name := range []string{"solid.obj", "solid.mtl"} {
		if err := os.Remove(name); err != nil {
			t.Fatal(err)
		}
	}
	for _, name := range []string{"scene.zono", "picture.png"} {
		if got := succeed(t, "export", name, "--format", "off", "-o", "-"); got != want {
			t.Errorf("%s gives\n%s", name, got)
		}
	}
}
