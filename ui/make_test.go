//go:build cgo && linux

package ui

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"image/gif"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/view"
)

func readCSV(t testing.TB, name string) [][]string {
	t.Helper()
	file, err := os.Open(name)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

// This follows docs/making-things.md.
func TestDomeFromWelcomeToCutList(t *testing.T) {
	newHome(t)
	d := startWindow(t, scene.Welcome())
	d.click("− Z")
	d.pick("start 1/start", "icosahedron")
	d.click("+ GC")
	d.fill("a", "4")
	d.click("method", "method/gnomonic", "Make", "Turn it into/Dome")
	d.fill("Real size/length", "5m")
	d.wantRecipe("Dome[GC[icosahedron, 4, 0, method=gnomonic]]")
	d.wantLit()
	d.click("Show the lists", "drawer/list", "Struts by length", "part 1")
	if share := shareOf(d.screen(), scene.Color{R: 0xd4, G: 0x1a, B: 0x8c}); share < 0.001 {
		t.Errorf("the chosen struts cover %g of the window", share)
	}
	m, camera := d.model(), read(d, func(v *viewer) view.Camera { return v.Scene.Camera })
	middle := func(e poly.Edge) r3.Vec { return r3.Scale(0.5, r3.Add(m.Mesh.Positions[e.A], m.Mesh.Positions[e.B])) }
	nearest := slices.MaxFunc(m.Shape.Edges(), func(a, b poly.Edge) int { return cmp.Compare(camera.ToView(middle(a)).Z, camera.ToView(middle(b)).Z) })
	d.clickAt(d.onStage(middle(nearest)), 1)
	d.wantLit()
	named := read(d, func(v *viewer) string { return v.Status.Text })
	d.click("File", "File/Export table…")
	d.enter("struts.csv")
	// The chord factors and counts of the four-frequency hemisphere, as dome builders' tables give them.
	want := [][2]float64{{0.25318, 30}, {0.29453, 60}, {0.29524, 30}, {0.29859, 30}, {0.31287, 70}, {0.32492, 30}}
	rows := readCSV(t, "struts.csv")
	if len(rows) != len(want)+1 {
		t.Fatalf("the table is %v", rows)
	}
	for i, row := range rows[1:] {
		length, _ := strconv.ParseFloat(row[1], 64)
		if count, _ := strconv.ParseFloat(row[2], 64); math.Abs(length/2.5-want[i][0]) > 1e-5 || count != want[i][1] {
			t.Errorf("strut %v, want the chord factor and count %v", row, want[i])
		}
		isClicked := math.Abs(r3.Norm(r3.Sub(m.Mesh.Positions[nearest.A], m.Mesh.Positions[nearest.B]))-want[i][0]) < 1e-5
		if strings.HasSuffix(named, " is "+row[0]+".") != isClicked {
			t.Errorf("for strut %s the click said %q", row[0], named)
		}
	}

	d.click("drawer/close", "Click faces away, for a door or a window")
	spot := pixelOf(d.find("model").Center())
	d.clickAt(spot, 1)
	if faces := d.model().Mesh.NumFaces(); faces != 159 {
		t.Fatalf("with a window there are %d faces, in %s", faces, d.recipe())
	}
	d.click(fmt.Sprint("opening ", edit.Openings(d.model())[0].Face))
	d.wantRecipe("Dome[GC[icosahedron, 4, 0, method=gnomonic]]")

	d.click("Plan…")
	d.enter("plan.pdf")
	if plan, err := os.ReadFile("plan.pdf"); err != nil || bytes.Count(plan, []byte("/Type /Page\n")) < 5 {
		t.Errorf("the plan has %d bytes (%v)", len(plan), err)
	}
}

func TestADestinationSetsFormatUnitAndAxis(t *testing.T) {
	d := openWindow(t, "Z[{{1, 0, 0}, {0, 2, 0}, {0, 0, 4}}]")
	d.click("Make", "Real size/Height")
	d.fill("Real size/length", "80cm")
	d.click("3D model…", "A slicer", "Blender, to edit")
	d.fill("dialog/file", "box")
	// Blender reads an OBJ in metres, with y up.
	var far r3.Vec
	for _, p := range readMesh(t, "box.obj", poly.Convex).Positions {
		far = r3.Vec{X: max(far.X, p.X), Y: max(far.Y, p.Y), Z: max(far.Z, p.Z)}
	}
	if r3.Norm(r3.Sub(far, r3.Vec{X: 0.1, Y: 0.4, Z: 0.2})) > 1e-12 {
		t.Errorf("the box reaches %v", far)
	}
}

func TestScreenshotsAndAnimations(t *testing.T) {
	d := openWindow(t, "Z[Polar[5]]")
	d.press("Right", "F12", "F12")
	d.wantDialog("")
	for _, name := range []string{"z-polar.png", "z-polar-2.png"} {
		if share := shareOf(readPNG(t, name), blue); share < 0.01 {
			t.Errorf("the lit zone covers %g of %s", share, name)
		}
	}

	d.click("Style", "Animation…", "dialog/motion", "motion 2")
	d.fill("frames", "6")
	d.fill("dialog/file", "grow")
	data, err := os.ReadFile("grow.gif")
	if err != nil {
		t.Fatal(err)
	}
	if loop, err := gif.DecodeAll(bytes.NewReader(data)); err != nil || len(loop.Image) < 4 || loop.LoopCount != 0 {
		t.Errorf("the GIF is no loop of several frames (%v)", err)
	}

	d.click("Animation…")
	d.fill("frames", "1500")
	d.moveTo(pixelOf(d.find("dialog/Export").Center()))
	d.send("click 1")
	d.await("progress", func(v *viewer) bool { return v.exporter.Progress().Share > 0 })
	d.click("status/Cancel")
	if entries, _ := os.ReadDir("."); len(entries) != 3 {
		t.Errorf("after Cancel the folder holds %v", entries)
	}
}
