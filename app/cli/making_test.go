package cli

import (
	"encoding/xml"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"zonoscope/poly"
)

// A mark is a line, a polygon or a text of a drawn table.
type mark struct {
	Points string `xml:"points,attr"`
	Fill   string `xml:"fill,attr"`
}

// netLayers exports a net as SVG, and returns its marks by layer, and the notices.
func netLayers(t *testing.T, args ...string) (map[string][]mark, string) {
	t.Helper()
	o := runIn(t.Context(), "", append([]string{"export", "--table", "net", "--format", "svg", "-o", "-"}, args...)...)
	var svg struct {
		Layers []struct {
			ID    string `xml:"id,attr"`
			Marks []mark `xml:",any"`
		} `xml:"g"`
	}
	if err := xml.Unmarshal([]byte(o.out), &svg); err != nil || o.status != 0 {
		t.Fatalf("%q: %v %s", args, err, o.errors)
	}
	layers := map[string][]mark{}
	for _, layer := range svg.Layers {
		layers[layer.ID] = layer.Marks
	}
	return layers, o.errors
}

func TestANetIsAtTheSolidsRealSize(t *testing.T) {
	for _, args := range [][]string{
		{"cube", "--edge", "50.8mm"},
		{"cube", "--height", "2in", "--paper", "letter"},
		{"Unfold[cube]", "--height", "5.08cm", "--paper", "100x110"},
		{"Unfold[Z[octahedron], fold=0.4]", "--edge", "0.0508m"},
		{"cube", "--scale", fmt.Sprint(25.4 * math.Sqrt(3))},
	} {
		layers, _ := netLayers(t, args...)
		if folds, numbers := len(layers["mountain-folds"]), len(layers["lettering"]); folds != 12 || numbers != 12+2*len(layers["cuts"]) || layers["fills"] != nil {
			t.Errorf("%q: %d folds, %d numbers, %d pieces, %d fills", args, folds, numbers, len(layers["cuts"]), len(layers["fills"]))
		}
		for _, fold := range layers["mountain-folds"] {
			var x0, y0, x1, y1 float64
			if _, err := fmt.Sscanf(fold.Points, "%g,%g %g,%g", &x0, &y0, &x1, &y1); err != nil {
				t.Fatal(err)
			}
			near(t, fmt.Sprint("a fold of ", args), math.Hypot(x1-x0, y1-y0), 50.8, 1e-6)
		}
	}
}

func TestAPrintedNetHasTheColoursThatAreShown(t *testing.T) {
	for _, c := range []struct {
		args []string
		// A woven ribbon is two patches on each face that it crosses.
		fills, colors int
	}{
		{[]string{"Z[icosahedron]", "--zones", "1"}, 2 * 10, 2},
		{[]string{"Unfold[Z[icosahedron], fold=0.5]", "--zones", "1", "--ribbon", "0.3"}, 2 * 10, 2},
		{[]string{"Unfold[cube]", "--zones", "2"}, 2 * 4, 2},
		{[]string{"Unfold[cuboctahedron]", "--color", "sides"}, 14, 2},
		{[]string{"GC[cube, 2, 1]", "--color", "sides"}, 30 + 24, 1},
	} {
		layers, notices := netLayers(t, c.args...)
		var colors []string
		for _, fill := range layers["fills"] {
			colors = append(colors, fill.Fill)
		}
		slices.Sort(colors)
		if len(colors) != c.fills || len(slices.Compact(colors)) != c.colors || strings.Contains(notices, "cannot hold") {
			t.Errorf("%q: %d fills in %v; %s", c.args, len(layers["fills"]), colors, notices)
		}
	}
}

func TestANetHasItsSolidsBelts(t *testing.T) {
	if got := statsOf(t, "Unfold[cube, fold=0.2]").Belts; !slices.Equal(got, [][2]int{{4, 3}}) {
		t.Errorf("the belts are %v, want three of four faces", got)
	}
	t.Chdir(t.TempDir())
	net, lit := exported(t, poly.Oriented, "net.ply", "Unfold[cube]", "--zones", "1"), 0
	for _, c := range net.Colors {
		if pale := min(c.R, c.G, c.B) > 200; !pale {
			lit++
		}
	}
	if lit != 4 {
		t.Errorf("%d faces are lit, want 4", lit)
	}
}

func TestAFrameIsOneSolidAtItsSize(t *testing.T) {
	t.Chdir(t.TempDir())
	frame := exported(t, poly.Solid, "frame.stl", "Frame[Z[dodecahedron]]", "--height", "60mm")
	near(t, "the height", frame.Bounds().Size().Z, 60, 1e-6)
	if frame.Euler() != 4-2*90 {
		t.Errorf("the Euler number is %d", frame.Euler())
	}
	dome := exported(t, poly.Solid, "dome.off", "Frame[Open[Dome[GC[icosahedron, 2, 0]], 1, 2]]", "--radius", "50mm")
	near(t, "the dome's height", dome.Bounds().Size().Z, 50, 1e-9)
	zome := exported(t, poly.Solid, "zome.off", "Frame[Dome[Z[Polar[8]]]]", "--diameter", "80mm", "--height", "50mm")
	near(t, "the zome's height", zome.Bounds().Size().Z, 50, 1e-5)
	near(t, "the cube's side", exported(t, poly.Solid, "cube.off", "Frame[cube]", "--edge", "40mm").Bounds().Size().X, 40, 1e-9)
}

func TestMakersAreWarned(t *testing.T) {
	t.Chdir(t.TempDir())
	const thin = "Frame[Z[octahedron], width=0.1, thickness=0.05]"
	for _, c := range []struct {
		args []string
		want string
	}{
		{[]string{thin, "--edge", "10mm", "-o", "a.stl"}, "thinnest wall is 0.5 mm"},
		{[]string{thin, "--edge", "16mm", "-o", "a.stl"}, ""},
		{[]string{"Scale[" + thin + ", 2]", "--scale", "7", "-o", "a.stl"}, "thinnest wall is 0.7 mm"},
		{[]string{"cube", "--style", "struts", "-o", "a.stl"}, "use the step Frame, which makes one solid, or export as shown (--as-shown)"},
		{[]string{"cube", "--style", "struts", "--as-shown", "--edge", "50mm", "-o", "a.stl"}, ""},
		{[]string{"Open[Unfold[cube], 1]", "--table", "net", "-o", "a.pdf"}, "Put Unfold last"},
		{[]string{"Z[cube]", "--zones", "1", "--table", "net", "-o", "a.dxf"}, "cannot hold the lit zones"},
		{[]string{"cube", "--table", "net", "-o", "a.csv"}, "is for a .pdf, .svg or .dxf file"},
	} {
		if got := runIn(t.Context(), "", append([]string{"export"}, c.args...)...).errors; !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%q says %q, want %q", c.args, got, c.want)
		}
	}
}

func TestTheTableOfTheStarFollowsTheModelsMoves(t *testing.T) {
	for text, want := range map[string]string{
		"Cut[Mirror[Scale[Z[{{1, 0, 0}, {0, 2, 0}, {1, 1, 3}}], 2]]]": "x,y,z\n-2,0,0\n0,4,0\n-2,2,6\n",
		"Scale[Z[Hypercube[4]], 3]":                                   "3,0,0,0\n0,3,0,0\n0,0,3,0\n0,0,0,3\n",
	} {
		if got := succeed(t, "export", text, "--table", "star", "--format", "csv", "-o", "-"); !strings.HasSuffix(strings.ReplaceAll(got, "\r", ""), want) {
			t.Errorf("%s has the star\n%s", text, got)
		}
	}
}
