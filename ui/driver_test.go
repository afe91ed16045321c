//go:build cgo && linux

package ui

import (
	"context"
	"encoding/binary"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"maps"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/fault"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/format"
	"zonoscope/ui/internal/widget"
)

// patience only keeps a broken test from hanging; no test passes or fails by its speed.
const patience = 2 * time.Minute

// A driver works the real window from outside, with the X server's own mouse and key events.
type driver struct {
	testing.TB
	// v may be used only within ask.
	v       *viewer
	xdotool io.Writer
	pointer image.Point
	stop    context.CancelFunc
	ended   chan struct{}
	err     error
	// onFrame runs on the window's thread after each frame. Set it within ask.
	onFrame func(*viewer)
}

// newHome moves into an empty folder, with a home and a configuration folder beside it.
func newHome(t testing.TB) {
	needDisplay(t)
	root := t.TempDir()
	t.Setenv("HOME", root)
	t.Setenv("XDG_CONFIG_HOME", filepath.Join(root, ".config"))
	t.Setenv("MESA_SHADER_CACHE_DIR", filepath.Dir(screenFile))
	if err := os.Mkdir(filepath.Join(root, "work"), 0o700); err != nil {
		t.Fatal(err)
	}
	t.Chdir(filepath.Join(root, "work"))
}

// openWindow shows a recipe in a new home.
func openWindow(t testing.TB, recipe string) *driver {
	newHome(t)
	return startWindow(t, scene.New(recipe))
}

func startWindow(t testing.TB, first scene.Scene) *driver {
	ctx, stop := context.WithCancel(context.Background())
	d := &driver{TB: t, stop: stop, ended: make(chan struct{})}
	drawn := make(chan struct{})
	widget.Places = map[string]widget.Rect{}
	onMain <- func() {
		defer close(d.ended)
		d.err = fault.Guard(func() error {
			return run(ctx, scene.Source{Scene: first}, func(v *viewer) {
				if d.v == nil {
					v.SetPos(0, 0)
					v.Focus()
					d.v = v
					close(drawn)
				}
				if d.onFrame != nil {
					d.onFrame(v)
				}
			})
		})
	}
	t.Cleanup(d.close)
	select {
	case <-drawn:
	case <-d.ended:
		t.Fatalf("the window did not open: %v", d.err)
	}
	tool := exec.CommandContext(t.Context(), "xdotool", "-")
	var err error
	d.xdotool, err = tool.StdinPipe()
	if err == nil {
		err = tool.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	go tool.Wait()
	d.moveTo(image.Pt(600, 790))
	d.settle()
	return d
}

// close ends the window as a signal would, and fails the test on any fault in it.
func (d *driver) close() {
	d.stop()
	<-d.ended
	if d.err != nil {
		d.Errorf("the window ended with: %v", d.err)
	} else if d.v.Fault != nil {
		d.Errorf("the window had a fault: %v", d.v.Fault)
	}
}

// ask runs a function on the window's thread, between two frames.
func (d *driver) ask(question func(v *viewer)) {
	d.Helper()
	done := make(chan struct{})
	d.v.Post(func() {
		question(d.v)
		close(done)
	})
	select {
	case <-done:
	case <-d.ended:
		d.Fatalf("the window has closed: %v", d.err)
	}
}

func read[T any](d *driver, question func(v *viewer) T) (answer T) {
	d.Helper()
	d.ask(func(v *viewer) { answer = question(v) })
	return answer
}

func (d *driver) await(what string, condition func(v *viewer) bool) {
	d.Helper()
	for start := time.Now(); !read(d, condition); time.Sleep(time.Millisecond) {
		if time.Since(start) > patience {
			d.Fatalf("gave up waiting for %s", what)
		}
	}
}

func (d *driver) send(line string) {
	d.Helper()
	if _, err := io.WriteString(d.xdotool, line+"\n"); err != nil {
		d.Fatal(err)
	}
}

// moveTo returns once the window has taken the move, and so every event before it.
func (d *driver) moveTo(p image.Point) {
	d.Helper()
	if p == d.pointer {
		p.X ^= 1
	}
	d.pointer = p
	d.send(fmt.Sprint("mousemove ", p.X, " ", p.Y))
	d.await(fmt.Sprint("the pointer at ", p), func(*viewer) bool {
		return imgui.MousePos() == imgui.Vec2{X: float32(p.X), Y: float32(p.Y)} && imgui.CurrentContext().InputEventsQueue().Size == 0
	})
}

// settle waits until the input is taken, and the model built and finely drawn.
func (d *driver) settle() {
	d.Helper()
	d.moveTo(d.pointer)
	calm := 0
	d.await("the window to settle", func(v *viewer) bool {
		if v.exporter.Progress().Running || v.Build.Running || v.viewport.Panes[0].Refining || v.Passing.Swelling() || v.Gliding() || v.Working > 0 {
			calm = 0
		}
		calm++
		return calm > 3
	})
}

func pixelOf(v imgui.Vec2) image.Point { return image.Pt(int(v.X), int(v.Y)) }

func (d *driver) places() map[string]widget.Rect {
	return read(d, func(*viewer) map[string]widget.Rect { return maps.Clone(widget.Places) })
}

// inSight returns the place of the control whose name ends so, if there is one.
func (d *driver) inSight(name string) (widget.Rect, bool) {
	places := d.places()
	for _, full := range slices.Sorted(maps.Keys(places)) {
		if strings.HasSuffix("/"+full, "/"+name) {
			return places[full], true
		}
	}
	return widget.Rect{}, false
}

// find is inSight that scrolls the panel's page if need be.
func (d *driver) find(name string) widget.Rect {
	d.Helper()
	for try := range 40 {
		if place, found := d.inSight(name); found {
			return place
		}
		d.moveTo(image.Pt(14, 300))
		d.send([]string{"click 5", "click 4"}[oneIf(try >= 14)])
		d.moveTo(d.pointer)
	}
	d.Fatalf("no control %q among %q", name, slices.Sorted(maps.Keys(d.places())))
	return widget.Rect{}
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// pick searches a list of operations, and takes the first that is found.
func (d *driver) pick(list, operation string) {
	d.Helper()
	d.click(list)
	d.enter(operation)
}

func (d *driver) clickAt(p image.Point, button int) {
	d.Helper()
	d.moveTo(p)
	d.send(fmt.Sprint("click --delay 0 ", button))
	d.settle()
}

func (d *driver) click(names ...string) {
	d.Helper()
	for _, name := range names {
		d.clickAt(pixelOf(d.find(name).Center()), 1)
	}
}

// hold presses the left button at a point and moves by each step, settling as it goes. The button stays down.
func (d *driver) hold(from image.Point, steps ...image.Point) {
	d.Helper()
	d.moveTo(from)
	d.send("mousedown 1")
	for _, step := range steps {
		from = from.Add(step)
		d.moveTo(from)
	}
	d.settle()
}

func (d *driver) release() {
	d.Helper()
	d.send("mouseup 1")
	d.settle()
}

// along returns the point at a share of a slider's track.
func (d *driver) along(slider string, share float32) image.Point {
	d.Helper()
	track := d.find(slider + " slider")
	return pixelOf(imgui.Vec2{X: track.Min.X + 1 + share*(track.Size().X-2), Y: track.Center().Y})
}

func (d *driver) press(keys ...string) {
	d.Helper()
	for _, key := range keys {
		d.send("key " + key)
		d.settle()
	}
}

// enter types over what the active box holds, and presses Enter.
func (d *driver) enter(text string) {
	d.Helper()
	d.typeOver(text)
	d.press("Return")
}

func (d *driver) typeOver(text string) {
	d.Helper()
	d.press("ctrl+a")
	if out, err := exec.Command("xdotool", "type", "--delay", "2", "--", text).CombinedOutput(); err != nil {
		d.Fatalf("xdotool: %v: %s", err, out)
	}
}

func (d *driver) fill(name, text string) {
	d.Helper()
	d.click(name)
	d.enter(text)
}

func (d *driver) wantRecipe(want string) {
	d.Helper()
	held := read(d, func(v *viewer) string { return v.Scene.Recipe })
	shown := read(d, func(v *viewer) string { text, _ := v.panel.RecipeBox(); return text })
	if held != want || shown != want {
		d.Fatalf("the recipe is %s and its box shows %s; want %s", held, shown, want)
	}
}

func (d *driver) model() *model.Model {
	return read(d, func(v *viewer) *model.Model { return v.Model })
}

// onStage returns the pixel at which a point of the model shows.
func (d *driver) onStage(point r3.Vec) image.Point {
	return read(d, func(v *viewer) image.Point {
		p := v.viewport.Panes[0].Lens(v.Frame).Project(point)
		return pixelOf(v.viewport.Panes[0].Place.Min).Add(image.Pt(int(p.X), int(p.Y)))
	})
}

// screen returns the window's pixels as the X server has them.
func (d *driver) screen() *image.NRGBA {
	d.Helper()
	size := read(d, func(*viewer) image.Point { return pixelOf(imgui.CurrentIO().DisplaySize()) })
	dump, err := os.ReadFile(screenFile)
	if err != nil {
		d.Fatal(err)
	}
	// An XWD file has a header, 12 bytes for each colour of its map, and then rows of BGRX.
	field := func(i int) int { return int(binary.BigEndian.Uint32(dump[4*i:])) }
	pixels, stride := dump[field(0)+12*field(19):], field(12)
	img := image.NewNRGBA(image.Rectangle{Max: size})
	for y := range size.Y {
		for x := range size.X {
			p := pixels[y*stride+4*x:]
			img.SetNRGBA(x, y, color.NRGBA{p[2], p[1], p[0], 255})
		}
	}
	return img
}

// exportMesh exports through the dialog, and returns the file's mesh, validated.
func (d *driver) exportMesh(name string, want poly.Property) *poly.Mesh {
	d.Helper()
	d.click("File", "Export model…")
	d.enter(name)
	return readMesh(d, name, want)
}

func readMesh(t testing.TB, name string, want poly.Property) *poly.Mesh {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	content, err := format.Read(t.Context(), name, data, format.ReadOptions{Beside: os.ReadFile})
	if err == nil {
		err = content.Mesh.Validate(want)
	}
	if err != nil || content.Notices != nil {
		t.Fatalf("%s: %v %v", name, err, content.Notices)
	}
	return content.Mesh
}

func readPNG(t testing.TB, name string) image.Image {
	t.Helper()
	file, err := os.Open(name)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	img, err := png.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	return img
}

// isShadeOf reports whether a pixel could be a colour under the light, which scales each channel by 0.4 to 1.03.
func isShadeOf(pixel color.Color, c scene.Color) bool {
	p := color.NRGBAModel.Convert(pixel).(color.NRGBA)
	light := (float64(p.R) + float64(p.G) + float64(p.B)) / (float64(c.R) + float64(c.G) + float64(c.B))
	near := func(got, want uint8) bool { return math.Abs(float64(got)-light*float64(want)) < 18 }
	return p.A == 255 && light > 0.4 && light < 1.04 && near(p.R, c.R) && near(p.G, c.G) && near(p.B, c.B)
}

// shareOf returns how much of an image is a shade of a colour.
func shareOf(img image.Image, c scene.Color) float64 {
	count, box := 0, img.Bounds()
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			count += oneIf(isShadeOf(img.At(x, y), c))
		}
	}
	return float64(count) / float64(box.Dx()*box.Dy())
}
