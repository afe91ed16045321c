package recipe

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
)

func hullOf(t *testing.T, text, file string) *poly.Mesh {
	t.Helper()
	return evalHull(t, text, file).Mesh
}

func evalHull(t *testing.T, text, file string) *Result {
	t.Helper()
	e, err := Parse("Hull[" + text + "]")
	if err != nil {
		t.Fatal(err)
	}
	ev := Evaluator{Open: func(string) ([]byte, error) { return []byte(file), nil }}
	result, err := ev.Eval(t.Context(), e)
	if err != nil {
		t.Fatalf("%s: %v", e, err)
	}
	if result.Mesh.NumFaces() == 1 {
		polytest.Valid(t, result.Mesh, poly.Flat)
	} else {
		polytest.Valid(t, result.Mesh, poly.Convex)
	}
	return result
}

func TestHullOfAConvexSolidIsTheSolid(t *testing.T) {
	for _, text := range []string{
		"Z[dodecahedron]", "Z[Z[Z[cube]]]", "Z[Polar[40]]", "Z[Random[60]]", "Z[Hypercube[6]]", "Z[Permutation[5]]", "Z[Polar[7, pitch=0]]",
		"Prism[500]", "Pyramid[500]", "SnubCube", "Dual[GC[icosahedron, 5, 3]]", "Scale[dodecahedron, 1e-30]",
	} {
		solid, err := Build(t.Context(), text)
		if err != nil {
			t.Fatal(err)
		}
		want := solid.Mesh
		var list strings.Builder
		turn := r3.NewRotation(1, r3.Vec{X: 1, Y: 2, Z: 3})
		for _, p := range want.Positions {
			p = turn.Rotate(p)
			fmt.Fprintf(&list, "%.8e %.8e %.8e\n", p.X, p.Y, p.Z)
		}
		for _, got := range []*poly.Mesh{hullOf(t, text, ""), hullOf(t, `File["points.txt"]`, list.String())} {
			if len(got.Positions) != len(want.Positions) || got.NumFaces() != want.NumFaces() {
				t.Errorf("%s, of precision %g: %d vertices and %d faces, not %d and %d",
					text, got.Precision, len(got.Positions), got.NumFaces(), len(want.Positions), want.NumFaces())
			}
			polytest.Near(t, text, got.Area()/want.Area(), 1, 1e-6)
		}
	}
}

func TestHullOfARoundedFile(t *testing.T) {
	turn := r3.NewRotation(1, r3.Vec{X: 1, Y: 2, Z: 3})
	for _, c := range []struct {
		format string
		shift  float64
	}{{"%.3f", -2}, {"%.4f", 0}, {"%.6f", 1000}, {"%.5g", -2}, {"%.7g", 0}} {
		var list strings.Builder
		for i := range 125 {
			p := turn.Rotate(r3.Vec{X: float64(i%5) + c.shift, Y: float64(i/5%5) + c.shift, Z: float64(i/25) + c.shift})
			fmt.Fprintf(&list, strings.Repeat(c.format+" ", 3)+"\n", p.X, p.Y, p.Z)
		}
		for _, text := range []string{`File["cube.txt"]`, `Scale[File["cube.txt"], pi]`} {
			polytest.Counts(t, hullOf(t, text, list.String()), 8, 12, 6)
		}
	}
}

func TestHullSaysWhenRoundingCostsCorners(t *testing.T) {
	// A side's midpoint is no corner at any precision.
	const box = "0.101 0.203 0.307\n0.503 0.203 0.307\n0.905 0.203 0.307\n0.101 0.907 0.307\n0.905 0.907 0.307\n0.503 0.509 0.901\n"
	prism := func(format string, heights ...float64) string {
		var list strings.Builder
		for i := range 100 {
			y, x := math.Sincos(2 * math.Pi * float64(i) / 100)
			for _, z := range heights {
				fmt.Fprintf(&list, strings.Repeat(format+" ", 3)+"\n", x, y, z)
			}
		}
		return list.String()
	}
	for _, c := range []struct {
		file    string
		corners int
		loses   bool
	}{{prism("%.3f", -0.5, 0.5), 200, true}, {prism("%.6f", -0.5, 0.5), 200, false}, {prism("%.6f", 0), 100, false}, {box, 5, false}} {
		result := evalHull(t, `File["points.txt"]`, c.file)
		kept, notices := len(result.Mesh.Positions), strings.Join(result.AllNotices, " ")
		said := strings.Contains(notices, fmt.Sprintf("Kept %d of %d corners", kept, c.corners))
		if (kept < c.corners) != c.loses || said != c.loses || strings.Contains(notices, "corners") != c.loses {
			t.Errorf("%d of %d corners are kept, with the notices %q", kept, c.corners, notices)
		}
	}
}

func TestHullSaysThatARoundedFileIsFlatOnlyToItsRounding(t *testing.T) {
	const sheet = "1.001 0.002 0.000\n0.003 1.004 0.001\n-1.005 0.006 0.000\n0.007 -1.008 0.001\n"
	for text, want := range map[string]bool{`File["sheet.txt"]`: true, "Grid[2, 2]": false} {
		result := evalHull(t, text, sheet)
		notices := strings.Join(result.AllNotices, " ")
		if result.Mesh.NumFaces() != 1 || strings.Contains(notices, "to within their rounding") != want {
			t.Errorf("%s: %d faces, with the notices %q", text, result.Mesh.NumFaces(), notices)
		}
	}
}

func TestHullTakesAListAsItIs(t *testing.T) {
	// As a star, these would be two zones.
	m := hullOf(t, "{{1,0}, {3,0}, {0,2}, {0,1}}", "")
	polytest.Near(t, "area", m.AreaVector(0).Z, 2.5, 1e-12)
	polytest.Near(t, "pieces", hullOf(t, "Dissect[Z[icosahedron], gap=0]", "").Volume(), hullOf(t, "Z[icosahedron]", "").Volume(), 1e-9)
	for text, want := range map[string]string{
		"Hull[{{1,1,1}, {2,3,4}, {3,5,7}}]": "one line",
		"Hull[{{1,2,3}}]":                   "one point",
		"Hull[Hypercube[4]]":                "4 dimensions",
	} {
		if _, err := Build(t.Context(), text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, where %q is wanted", text, err, want)
		}
	}
}
