package cli

import (
	"encoding/json"
	"flag"
	"fmt"
	"image"
	"image/png"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
)

var browserRequired = flag.Bool("browser-required", false, "fail, and do not skip, if the browser tests cannot run")

// The pixels of every expected picture, and of the canvas in the browser.
const canvasWidth, canvasHeight = 600, 400

// TestPagesInChromium exports pages, with the pictures and the picked zones that
// they must agree with, and has .ci/web/page.test.js use them in a browser.
func TestPagesInChromium(t *testing.T) {
	web, err := filepath.Abs("../../.ci/web")
	succeeds(t, err)
	chromium := findBrowser(t, web)
	t.Chdir(t.TempDir())
	writeMoves(t)
	writeModels(t)
	writeLesson(t)
	node := exec.CommandContext(t.Context(), "node", filepath.Join(web, "page.test.js"))
	node.Env = append(os.Environ(), "CHROMIUM="+chromium)
	report, err := node.CombinedOutput()
	t.Logf("%s", report)
	succeeds(t, err)
}

// findBrowser returns the path of Chromium, if it and all that drives it are there.
func findBrowser(t *testing.T, web string) string {
	missing := t.Skipf
	if *browserRequired {
		missing = t.Fatalf
	}
	_, noNode := exec.LookPath("node")
	_, noDriver := os.Stat(filepath.Join(web, "node_modules", "playwright-core"))
	if noNode != nil || noDriver != nil {
		missing("Node or playwright-core is not installed: run make test-web")
	}
	names := []string{"chromium", "chromium-browser", "google-chrome"}
	if chosen := os.Getenv("CHROMIUM"); chosen != "" {
		names = []string{chosen}
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	missing("Chromium was not found as %q: run make test-web, or set CHROMIUM to its path", names)
	return ""
}

// framed returns a scene with a definite camera, so that other recipes can be seen through the same one.
func framed(t *testing.T, s scene.Scene) (scene.Scene, *model.Model) {
	t.Helper()
	builder := model.Builder{Belts: true}
	m, err := builder.Build(t.Context(), s)
	succeeds(t, err)
	succeeds(t, m.Mesh.Validate(0))
	succeeds(t, builder.Dress(t.Context(), m, s.Look))
	s.Camera = s.Camera.Framing(m.Shape)
	return s, m
}

func exportPage(t *testing.T, name string, s scene.Scene) {
	t.Helper()
	succeeds(t, s.Save("scene.zono"))
	withoutOpenGL(t, "export", "scene.zono", "-o", name)
}

// writePicture draws a scene, with some zones lit, as a PNG export does without OpenGL.
// It keeps the window's framing, where the export would enlarge the model to fill the picture.
func writePicture(t *testing.T, name string, s scene.Scene, lit ...int) {
	t.Helper()
	s.Zones.Lit = lit
	_, m := framed(t, s)
	img, err := view.Figure{Picture: m.Picture(s, model.White), Size: image.Pt(canvasWidth, canvasHeight)}.Draw(t.Context())
	succeeds(t, err)
	var file strings.Builder
	succeeds(t, png.Encode(&file, img))
	writeFile(t, name, file.String())
}

// writeMoves writes the page of one zonohedron, and its picture after each thing that a reader can do.
func writeMoves(t *testing.T) {
	const star = "{{1,0,0}, {0,1,0}, {0,0,1}, {1,1,1}, {1,-1,0.5}}"
	s, _ := framed(t, scene.New("Z["+star+"]"))
	exportPage(t, "solid.html", s)
	writePicture(t, "solid.png", s)
	writePicture(t, "solid-2-4.png", s, 2, 4)
	writePicture(t, "solid-all.png", s, 1, 2, 3, 4, 5)

	near := s.Camera
	near.Radius /= 1.44
	for name, camera := range map[string]view.Camera{
		"dragged": s.Camera.Turned(r3.Vec{X: 3, Y: 4}, math.Pi/4),
		"keyed":   s.Camera.Turned(r3.Vec{Y: 1}, math.Pi/9).Turned(r3.Vec{X: -1}, math.Pi/18),
		"zoomed":  near,
	} {
		moved := s
		moved.Camera = camera
		writePicture(t, name+".png", moved)
	}
	s.Look.Shadow = false // a page has none for a shape that it has not stored
	s.Recipe = "Z[Without[" + star + ", 4]]"
	writePicture(t, "removed.png", s)
	s.Recipe = "Z[{{1,0,0}, {0,1,0}, {0,0,1}, {1.5,1.5,1.5}, {1,-1,0.5}}]"
	s, _ = framed(t, s) // a solid that grows is kept in the picture
	writePicture(t, "stretched.png", s)
}

// click is a pixel, with the number of the zone that a click on it lights in the window, or 0.
type click struct {
	X, Y float64
	Zone int
}

// writeModels writes models of different kinds, each as a page, as pictures with no zone and with one lit, and with its clicks.
func writeModels(t *testing.T) {
	struts := scene.New("Z[icosahedron]")
	struts.Look.Style = view.Struts
	dome := scene.New("Dome[Z[Polar[8]]]")
	dome.Camera.Orthographic = true
	type sample struct {
		Name, Recipe string
		Style        view.Style
		Clicks       []click
	}
	var samples []sample
	for i, s := range []scene.Scene{scene.New("Z[Z[cube]]"), scene.New("GC[cube, 2, 1]"), dome, struts} {
		s, m := framed(t, s)
		name := fmt.Sprint("model", i)
		exportPage(t, name+".html", s)
		writePicture(t, name+".png", s)
		writePicture(t, name+"-2.png", s, 2)
		samples = append(samples, sample{name, s.Recipe, s.Look.Style, clicksOn(m, s)})
	}
	data, err := json.Marshal(samples)
	succeeds(t, err)
	writeFile(t, "models.json", string(data))
}

// clicksOn picks along a spiral from the middle to beyond the outline.
// It leaves out the pixels beside a border between answers, where rounding decides.
func clicksOn(m *model.Model, s scene.Scene) (clicks []click) {
	const count, goldenAngle, windowReach = 12, 2.4, 4
	picture := m.Picture(s, model.White)
	lens := picture.Lens(canvasWidth, canvasHeight)
	zoneAt := func(x, y float64) int {
		zones := m.ZonesAt(picture.Pick(lens, x, y, windowReach))
		if len(zones) == 0 {
			return 0
		}
		return m.Zones[zones[0]].Place
	}
	for i := 1.0; i <= count; i++ {
		sin, cos := math.Sincos(i * goldenAngle)
		distance := 0.45 * canvasHeight * i / count
		x, y := math.Round(canvasWidth/2+distance*cos), math.Round(canvasHeight/2+distance*sin)
		zone := zoneAt(x, y)
		if zone == zoneAt(x-1, y) && zone == zoneAt(x+1, y) && zone == zoneAt(x, y-1) && zone == zoneAt(x, y+1) {
			clicks = append(clicks, click{x, y, zone})
		}
	}
	return clicks
}

// writeLesson writes a lesson whose words look like markup, and a picture of each slide and of its slider moved.
func writeLesson(t *testing.T) {
	const markup = `</script><img src=x onerror="document.title='run'"><!--`
	first, _ := framed(t, scene.New("Z[cube]"))
	second, _ := framed(t, scene.New("Z[Polar[6, pitch=40]]"))
	second.Camera = second.Camera.From(20, 10)
	s := scene.New("cube")
	s.Lesson = scene.Lesson{Title: markup, Slides: []scene.Slide{
		{Title: markup, Caption: markup, Scene: first},
		{Title: "Pitch", Caption: "Donaudampfschifffahrtselektrizitätenhauptbetriebswerkbauunterbeamtengesellschaft", Slider: "pitch=20:60", Scene: second},
	}}
	exportPage(t, "lesson.html", s)
	writePicture(t, "slide1.png", first)

	// The camera draws back until it holds the slider's taller end.
	second.Recipe = "Z[Polar[6, pitch=60]]"
	second, _ = framed(t, second)
	second.Recipe = "Z[Polar[6, pitch=40]]"
	writePicture(t, "slide2.png", second)
	second.Recipe = "Z[Polar[6, pitch=27.5]]" // between two stored frames
	writePicture(t, "slid.png", second)
}

func succeeds(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
