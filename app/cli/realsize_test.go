package cli

import (
	"math"
	"regexp"
	"strings"
	"testing"

	"zonoscope/poly"
	"zonoscope/poly/format"
)

// widthFromAbove is the greatest level distance between two vertices. It is the diameter of a model that is symmetric about
// its axis, and no less than √3/2 of any other's.
func widthFromAbove(m *poly.Mesh) (width float64) {
	for _, p := range m.Positions {
		for _, q := range m.Positions {
			width = max(width, math.Hypot(p.X-q.X, p.Y-q.Y))
		}
	}
	return width
}

func TestAMeshHasTheTypedDiameterOrANoticeGivesItsOwn(t *testing.T) {
	t.Chdir(t.TempDir())
	stated := regexp.MustCompile(`The real size is that of (.*)\. As it lies, the whole is (\S+) mm across and (?:flat|(\S+) mm high)`)
	for _, c := range []struct{ recipe, flags, refersTo string }{
		{"Z[icosahedron]", "", ""},
		{"Frame[Z[icosahedron]]", "", ""},
		{"Dissect[Z[icosahedron]]", "", ""},
		{"Frame[Dome[Z[Polar[8]]]]", "--height 50mm", ""},
		{"Dissect[Z[icosahedron], gap=0.7]", "", "all the pieces put together"},
		{"Dissect[Z[cube], kinds=true]", "", "all the pieces put together"},
		{"Tile[Z[cube]]", "", "one tile"},
		{"Unfold[Z[cube]]", "", "the folded solid"},
		{"Cut[Z[cube], normal={1, 1, 1}]", "", "the model standing on its floor"},
		{"Cut[Tile[Z[cube]]]", "", "what Cut leaves of the plain solid"},
		{"Z[octahedron]", "--style struts --as-shown", "the model, between the balls' centres"},
	} {
		told := runIn(t.Context(), "", append([]string{"export", c.recipe, "--diameter", "80mm", "-o", "a.off"}, strings.Fields(c.flags)...)...).errors
		content, err := format.Read(t.Context(), "a.off", []byte(readFile(t, "a.off")), format.ReadOptions{})
		if err == nil {
			err = content.Mesh.Validate(poly.Surface)
		}
		if err != nil {
			t.Fatal(c.recipe, err)
		}
		m := content.Mesh
		found := stated.FindStringSubmatch(told)
		if found == nil && c.refersTo == "" {
			near(t, c.recipe, widthFromAbove(m), 80, 1e-9)
			continue
		}
		if found == nil || found[1] != c.refersTo {
			t.Errorf("%s says %q, want %q", c.recipe, told, c.refersTo)
			continue
		}
		const rounding = 0.05
		if across, width := number(t, found[2]), widthFromAbove(m); across < width-rounding || across*math.Sqrt(3)/2 > width+rounding {
			t.Errorf("%s is %g wide, but says %q", c.recipe, width, told)
		}
		if height := m.Bounds().Size().Z; math.Abs(number(t, "0"+found[3])-height) > rounding {
			t.Errorf("%s is %g high, but says %q", c.recipe, height, told)
		}
	}
}

func TestAPlanStatesTheTypedDiameter(t *testing.T) {
	t.Chdir(t.TempDir())
	// Seen along a two-fold axis, a triacontahedron is 0.85065 times as high as wide.
	for recipe, alsoStates := range map[string]string{
		"Dissect[Z[icosahedron]]":          "",
		"Dissect[Z[icosahedron], gap=0.7]": "the whole is 114.5 mm across and 106.6 mm high",
	} {
		succeed(t, "export", recipe, "--diameter", "80mm", "--table", "plan", "-o", "plan.pdf")
		text := poppler(t, "pdftotext", "-l", "1", "plan.pdf", "-")
		if !strings.Contains(text, "Diameter: 80 mm. Height: 68.1 mm.") || !strings.Contains(text, alsoStates) || alsoStates == "" && strings.Contains(text, "the whole") {
			t.Errorf("the plan of %s says %.400s", recipe, text)
		}
	}
}

func TestTheTintColoursAPlainOFFOrPLYOnlyOnRequest(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "export", "Geodesic[3, 0]", "-o", "seen.zono")
	for _, c := range []struct {
		args    string
		colored bool
		told    string
	}{
		{"Geodesic[3,0]", false, ""},
		{"Geodesic[3,0] --landmarks", true, ""},
		{"Geodesic[3,0] --as-shown", true, ""},
		{"seen.zono", false, "note: The tint on the pentagons is left out; --landmarks gives it."},
		{"seen.zono --landmarks", true, ""},
	} {
		for _, name := range []string{"a.off", "a.ply"} {
			m := exported(t, poly.Convex, name, strings.Fields(c.args)...)
			told := runIn(t.Context(), "", strings.Fields("export -o "+name+" "+c.args)...).errors
			if (m.Colors != nil) != c.colored || strings.TrimSpace(told) != c.told {
				t.Errorf("%s as %s has %d colours, and says %q", c.args, name, len(m.Colors), told)
			}
		}
	}
	if told := runIn(t.Context(), "", "export", "Geodesic[3, 0]", "--scale", "20", "-o", "a.stl").errors; told != "" {
		t.Errorf("an STL file says %q", told)
	}
}
