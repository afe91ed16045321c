package page_test

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"math"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/internal/page"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/assets"
	"zonoscope/poly/view"
)

// litScene lights the first zone or belt.
func litScene(recipe string) scene.Scene {
	s := scene.New(recipe)
	s.Zones.Lit = []int{1}
	return s
}

func stored(t *testing.T, st *page.Store, s scene.Scene) (*model.Model, page.View) {
	t.Helper()
	m := apptest.Dressed(t, s)
	v, err := st.Add(t.Context(), m, s, model.White)
	apptest.Check(t, err)
	return m, v
}

func decoded(st *page.Store, span page.Span) (values []int32) {
	coded := st.Bytes()[span[0]:]
	for i := range span[1] {
		value, size := binary.Varint(coded)
		if i >= span[2] {
			value += int64(values[i-span[2]])
		}
		values, coded = append(values, int32(value)), coded[size:]
	}
	return values
}

func TestTheStoreHoldsTheMesh(t *testing.T) {
	for _, recipe := range []string{"Z[Z[cube]]", "Dome[Goldberg[3, 1]]", "Unfold[Z[cube]]", "Dissect[Z[cube], gap=0.6]"} {
		var st page.Store
		m, v := stored(t, &st, litScene(recipe))
		mesh := v.Bodies[0].Mesh
		if !slices.Equal(decoded(&st, mesh.Faces.Values), m.Mesh.Corners) {
			t.Errorf("%s has other faces in the store", recipe)
		}
		steps := decoded(&st, mesh.Points)
		for i, want := range m.Mesh.Positions {
			for k, coordinate := range []float64{want.X, want.Y, want.Z} {
				if got := v.Center[k] + v.Radius*float64(steps[3*i+k])/(1<<20); math.Abs(got-coordinate) > 1e-6*v.Radius {
					t.Fatalf("%s: vertex %d has %g, want %g", recipe, i, got, coordinate)
				}
			}
		}
	}
}

func TestFramesShareTheirFaces(t *testing.T) {
	var st page.Store
	_, low := stored(t, &st, litScene("Z[Polar[9, pitch=30]]"))
	_, high := stored(t, &st, litScene("Z[Polar[9, pitch=50]]"))
	if a, b := low.Bodies[0].Mesh, high.Bodies[0].Mesh; a.Faces != b.Faces || a.Zones != b.Zones || a.Points == b.Points {
		t.Errorf("the frames are %v and %v, which should differ in their points alone", a, b)
	}
}

func TestAHundredThousandFacesFitAPage(t *testing.T) {
	const room = 2_500_000 // which is 3.4 MB in base64
	var st page.Store
	stored(t, &st, litScene("Goldberg[100, 0]"))
	var packed bytes.Buffer
	w, err := flate.NewWriter(&packed, flate.BestSpeed)
	apptest.Check(t, err)
	_, err = w.Write(st.Bytes())
	apptest.Check(t, err)
	apptest.Check(t, w.Close())
	if packed.Len() > room {
		t.Errorf("the blob deflates to %d bytes, want at most %d", packed.Len(), room)
	}
}

func TestWhatThePageLeavesOutGetsANotice(t *testing.T) {
	labelled := scene.New("Z[cube]")
	labelled.Look.Labels = true
	for word, s := range map[string]scene.Scene{"gaps": scene.New("Frame[Geodesic[12, 0]]"), "stretch": labelled} {
		_, v := stored(t, &page.Store{}, s)
		if v.Stretchable || !strings.Contains(strings.Join(v.Notices, ""), word) {
			t.Errorf("stretchable is %t and the notices are %q, want one about %q", v.Stretchable, v.Notices, word)
		}
	}
}

// evaluate runs the scripts that need no browser on a view's figure, and reads the value of a function's body.
func evaluate[T any](t *testing.T, st *page.Store, v page.View, body string) (result T) {
	t.Helper()
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("the scripts need Node")
	}
	var script bytes.Buffer
	for _, name := range []string{"camera", "stored", "body", "ribbons", "stretch", "pick", "figure"} {
		text, err := assets.Page.ReadFile("page/" + name + ".js")
		apptest.Check(t, err)
		script.Write(text)
	}
	data, err := json.Marshal(v)
	apptest.Check(t, err)
	fmt.Fprintf(&script, "const view = %s, figure = new Figure(Buffer.from('%x', 'hex'), view);\n", data, st.Bytes())
	fmt.Fprintf(&script, "console.log(JSON.stringify((() => {%s})()));", body)
	node := exec.CommandContext(t.Context(), "node", "-")
	node.Stdin, node.Stderr = &script, t.Output()
	output, err := node.Output()
	apptest.Check(t, err)
	apptest.Check(t, json.Unmarshal(output, &result))
	return result
}

func TestAStretchGivesTheRecipesVertices(t *testing.T) {
	const star = "Vertices[dodecahedron]"
	var st page.Store
	_, v := stored(t, &st, scene.New("Z["+star+"]"))
	for factor, recipe := range map[float64]string{0.25: "Z[Stretch[%s, 1/4, %d]]", 0: "Z[Without[%s, %d]]"} {
		want := apptest.Dressed(t, scene.New(fmt.Sprintf(recipe, star, v.Zones[2].Number))).Mesh.Positions
		flat := evaluate[[]float64](t, &st, v, fmt.Sprintf(
			"return Array.from(stretchedPoints(figure.meshes[0], new Map([[2, %g]])), (value) => value * view.radius)", factor))
		var got []r3.Vec
		for p := range slices.Chunk(flat, 3) {
			got = append(got, r3.Vec{X: p[0], Y: p[1], Z: p[2]})
		}
		for _, sets := range [][2][]r3.Vec{{got, want}, {want, got}} {
			for _, p := range sets[0] {
				if !slices.ContainsFunc(sets[1], func(q r3.Vec) bool { return r3.Norm(r3.Sub(p, q)) < 1e-5*v.Radius }) {
					t.Fatalf("at the factor %g, only one of the page and the recipe has the vertex %v", factor, p)
				}
			}
		}
	}
}

func TestAClickFindsTheWindowsZone(t *testing.T) {
	const side, step, reach = 400, 23, 4
	for recipe, style := range map[string]view.Style{
		"Dome[Z[Polar[12]]]": view.Solid, "Geodesic[2, 1]": view.Struts, "Goldberg[3, 1]": view.Solid,
		"Z[Polar[9]]": view.Wireframe, "Slice[Random[8, dim=4], {0, 0, 0, 1}]": view.Solid,
		"Slice[Hypercube[4], {1, 1, 1, 1}, offset=0.25]": view.Struts,
	} {
		var st page.Store
		s := litScene(recipe)
		s.Look.Style = style
		m, v := stored(t, &st, s)
		p := m.Picture(s, model.White)
		var clicks []string
		var want []int
		for y := 0.0; y < side; y += step {
			for x := 0.0; x < side; x += step {
				zones := append(m.ZonesAt(p.Pick(p.Lens(side, side), x, y, reach)), math.MaxUint16)
				clicks, want = append(clicks, fmt.Sprintf("[%g, %g]", x, y)), append(want, zones[0])
			}
		}
		got := evaluate[[]int](t, &st, v, fmt.Sprintf(`
			figure.light(view.zones.map((zone) => zone.lit));
			const sight = new Sight(figure.bodies[0], figure.points(0), new Lens(view.camera, view.center, view.radius, %d, %[1]d));
			return [%s].map(([x, y]) => sight.zoneAt(x, y, figure.lights));`, side, strings.Join(clicks, ",")))
		for i := range want {
			if got[i] != want[i] {
				t.Errorf("%s: a click at %s finds zone %d, want %d", recipe, clicks[i], got[i], want[i])
			}
		}
	}
}
