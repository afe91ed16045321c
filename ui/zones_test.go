//go:build cgo && linux

package ui

import (
	"fmt"
	"image"
	"math"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/view"
)

var (
	offStage  = image.Pt(600, 790)
	vermilion = scene.Color{R: 0xd5, G: 0x5e}
	blue      = scene.Color{G: 0x72, B: 0xb2}
	orange    = scene.Color{R: 0xe6, G: 0x9f}
)

// nearRibbon returns a point on a zone's ribbon, and off the others, on the face of it that best faces the camera.
func (d *driver) nearRibbon(zone int) image.Point {
	m, camera := d.model().Mesh, read(d, func(v *viewer) view.Camera { return v.Scene.Camera })
	var point r3.Vec
	best := 0.0
	for f := range m.NumFaces() {
		for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
			if facing := camera.ToView(m.Normal(f)).Z; int(m.Zones[c]) == zone && facing > best {
				edge := r3.Add(m.Positions[m.Corners[c]], m.Positions[m.Corners[m.Next(f, c)]])
				point, best = r3.Add(r3.Scale(0.35, edge), r3.Scale(0.3, m.Center(f))), facing
			}
		}
	}
	return d.onStage(point)
}

func (d *driver) wantLit(want ...int) {
	d.Helper()
	if got := read(d, func(v *viewer) []int { return v.Scene.Zones.Lit }); !slices.Equal(got, want) {
		d.Fatalf("lit zones are %v, want %v", got, want)
	}
}

func TestDragNestLightUndoAndExport(t *testing.T) {
	d := openWindow(t, "Z[Polar[4]]")
	camera := read(d, func(v *viewer) view.Camera { return v.Scene.Camera })
	before := d.screen()

	// The slider's far left end is 1 and its right end 60.
	d.hold(d.along("n", 0.3), image.Pt(-10, 0))
	if held := d.model(); len(held.Zones) < 10 || slices.Equal(d.screen().Pix, before.Pix) {
		t.Fatalf("while the slider is held the picture shows %s", held.Recipe)
	}
	for len(d.model().Zones) > 5 {
		d.moveTo(d.pointer.Sub(image.Pt(2, 0)))
	}
	if now := read(d, func(v *viewer) view.Camera { return v.Scene.Camera }); now != camera {
		t.Errorf("the slider moved the camera from %v to %v", camera, now)
	}
	d.release()
	d.wantRecipe("Z[Polar[5]]")

	d.click("+ Z")
	d.wantRecipe("Z[Z[Polar[5]]]")
	spot := d.nearRibbon(1)
	if isShadeOf(d.screen().At(spot.X, spot.Y), blue) {
		t.Fatal("zone 2 is blue before it is lit")
	}
	d.clickAt(spot, 1)
	d.moveTo(offStage)
	d.settle()
	d.wantLit(2)
	if got := d.screen().At(spot.X, spot.Y); !isShadeOf(got, blue) {
		t.Fatalf("the lit zone's pixel is %v", got)
	}

	d.press("ctrl+z")
	d.wantLit()
	if got := d.screen().At(spot.X, spot.Y); !isShadeOf(got, scene.New("").Look.Surface) {
		t.Fatalf("after undo the pixel is %v", got)
	}
	d.press("ctrl+z", "ctrl+z")
	d.wantRecipe("Z[Polar[4]]")
	d.press("ctrl+shift+z")
	d.wantRecipe("Z[Polar[5]]")
	d.click("Zones/2")

	// Five unit vectors in general position give 20 rhombi, 8 of them on each zone.
	mesh := d.exportMesh("out.obj", poly.Convex)
	lit := 0
	for _, c := range mesh.Colors {
		lit += oneIf(c == blue.NRGBA())
	}
	var volume float64
	spoke := func(i int) r3.Vec {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / 5)
		return r3.Unit(r3.Vec{X: cos, Y: sin, Z: math.Sqrt(0.5)})
	}
	for i := range 5 {
		for j := range i {
			for k := range j {
				volume += math.Abs(r3.Dot(spoke(i), r3.Cross(spoke(j), spoke(k))))
			}
		}
	}
	if len(mesh.Positions) != 22 || mesh.NumFaces() != 20 || lit != 8 || math.Abs(mesh.Volume()-volume) > 1e-12 {
		t.Errorf("the OBJ has %d vertices, %d faces, %d of them lit, and volume %g; want 22, 20, 8 and %g", len(mesh.Positions), mesh.NumFaces(), lit, mesh.Volume(), volume)
	}
	if text, _ := os.ReadFile("out.obj"); !strings.Contains(string(text), "Z[Polar[5]]") {
		t.Error("the OBJ lacks its recipe")
	}
	if said := read(d, func(v *viewer) string { return v.Status.Text }); !strings.HasSuffix(said, "/work/out.obj") {
		t.Errorf("the status line says %q", said)
	}

	d.press("ctrl+p")
	d.click("Transparent", "Crop to an even margin")
	d.fill("width", "500")
	d.fill("height", "300")
	d.fill("file", "out.png")
	picture := readPNG(t, "out.png")
	if _, _, _, corner := picture.At(0, 0).RGBA(); picture.Bounds().Max != image.Pt(500, 300) || corner != 0 || shareOf(picture, blue) < 0.01 {
		t.Errorf("the PNG is %v, with alpha %d in its corner and %.3f blue", picture.Bounds(), corner, shareOf(picture, blue))
	}
}

func TestStarEditor(t *testing.T) {
	d := openWindow(t, "Z[octahedron]")
	d.click("Symmetric", "row 3/3", "row 1/duplicate")
	d.wantRecipe("Z[{{1, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}]")
	d.wantLit(4)
	d.fill("row 2/y", "1/phi")
	d.wantRecipe("Z[{{1, 0, 0}, {1, 1/phi, 0}, {0, 1, 0}, {0, 0, 1}}]")
	d.click("row 1/##on")
	d.wantRecipe("Z[Without[{{1, 0, 0}, {1, 1/phi, 0}, {0, 1, 0}, {0, 0, 1}}, 1]]")
	d.click("row 1/delete")
	d.wantLit(3)

	// A field moves by four times the largest coordinate over 400 pixels.
	d.hold(pixelOf(d.find("row 3/x").Center()), image.Pt(20, 0), image.Pt(30, 0))
	d.release()
	if x := d.model().Star.Vec(2).X; math.Abs(x-0.5) > 0.011 {
		t.Fatalf("after a drag of 50 pixels x is %g", x)
	}
	if spot := d.nearRibbon(2); !isShadeOf(d.screen().At(spot.X, spot.Y), orange) && !read(d, func(v *viewer) bool { return v.Pointer.IsOver(2) }) {
		t.Error("zone 3 did not stay lit")
	}
	d.press("ctrl+z")
	d.wantRecipe("Z[{{1, 1/phi, 0}, {0, 1, 0}, {0, 0, 1}}]")

	d.fill("row 1/x", "NaN")
	if said := read(d, func(v *viewer) string { return v.Complaint("star") }); !strings.Contains(said, "finite") {
		t.Errorf("NaN gave %v", said)
	}
	d.click("Angles")
	d.fill("row 2/bearing", "180")
	d.wantRecipe("Z[{{1, 1/phi, 0}, {-1, 0, 0}, {0, 0, 1}}]")
	d.click("Add", "Unit length")
	for i := range 4 {
		if length := r3.Norm(d.model().Star.Vec(i)); math.Abs(length-1) > 1e-15 {
			t.Errorf("vector %d has length %g", i+1, length)
		}
	}
}

func TestArrowTipFollowsThePointer(t *testing.T) {
	d := openWindow(t, "Z[{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}]")
	d.click("View", "Look along", "Look along/z")
	// Seen from above, the arrow of x points right from the middle of the disc in the corner.
	stage := read(d, func(v *viewer) image.Point {
		return image.Pt(int(v.viewport.Panes[0].Place.Min.X), int(v.viewport.Panes[0].Place.Max.Y))
	})
	d.moveTo(stage.Add(image.Pt(10+92+79, -8-92)))
	if over := read(d, func(v *viewer) []int { return v.Pointer.Next.Zones }); !slices.Equal(over, []int{0}) {
		t.Fatalf("the pointer is over zones %v", over)
	}
	d.hold(d.pointer, image.Pt(0, -40), image.Pt(0, -39))
	d.release()
	if got := d.model().Star.Vec(0); r3.Norm(r3.Sub(got, r3.Vec{X: 1, Y: 1})) > 0.02 {
		t.Errorf("the vector is %v, want about {1, 1, 0}", got)
	}
}

func TestZoneKeysAndCrossingRibbons(t *testing.T) {
	d := openWindow(t, "Z[octahedron]")
	d.press("Right")
	d.wantLit(2)
	d.press("Left", "Left")
	d.wantLit(3)
	d.press("a")
	d.click("Style", "Mitred")
	d.clickAt(d.along("Ribbons/width", 1), 1)
	d.click("View", "Look along", "Look along/z")
	d.moveTo(offStage)
	d.settle()
	// The top face is all ribbon: zone 1 crosses its edges along x, and zone 2 those along y.
	screen := d.screen()
	for point, want := range map[r3.Vec]scene.Color{{X: 0.3, Y: 0.4, Z: 0.5}: vermilion, {X: -0.1, Y: -0.2, Z: 0.5}: vermilion, {X: 0.4, Y: 0.3, Z: 0.5}: blue, {X: -0.2, Z: 0.5}: blue} {
		if at := d.onStage(point); !isShadeOf(screen.At(at.X, at.Y), want) {
			t.Errorf("at %v the colour is %v, want %v", point, screen.At(at.X, at.Y), want)
		}
	}
	d.click("Solo")
	d.wantLit(3)
	d.click("None")
	d.wantLit()
}

func TestArrangementLightsTheSolid(t *testing.T) {
	d := openWindow(t, "Z[{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}]")
	d.click("View", "Look along", "Look along/z", "Explore", "Sphere")
	// Seen from above, the circle square to y is the level line through the middle.
	middle := pixelOf(d.find("arrangement").Center())
	d.clickAt(middle.Add(image.Pt(70, 0)), 1)
	d.wantLit(2)
	d.moveTo(offStage)
	d.settle()
	screen, spot := d.screen(), d.nearRibbon(1)
	if !isShadeOf(screen.At(spot.X, spot.Y), blue) || !isShadeOf(screen.At(middle.X-70, middle.Y), blue) {
		t.Errorf("the ribbon is %v and the circle %v", screen.At(spot.X, spot.Y), screen.At(middle.X-70, middle.Y))
	}
	for offset, want := range map[image.Point]r3.Vec{{}: {Z: 0.5}, {60, -60}: {X: 0.5, Y: 0.5, Z: 0.5}, {0, 70}: {Y: -0.5, Z: 0.5}} {
		d.moveTo(middle.Add(offset))
		d.settle()
		if got := read(d, func(v *viewer) r3.Vec { return v.Model.Middle(v.Pointer.Next.Hit) }); got != want {
			t.Errorf("at %v the part's middle is %v, want %v", offset, got, want)
		}
	}
}

func TestShrinkingZonesAndInspecting(t *testing.T) {
	d := openWindow(t, "Z[icosahedron]")
	d.click("Explore", "Zones/1")
	d.clickAt(d.along("Shrink zones", 0), 1)
	if faces := d.model().Mesh.NumFaces(); faces != 20 {
		t.Fatalf("without one zone there are %d faces, want 20", faces)
	}
	d.clickAt(d.along("Shrink zones", 0.5), 1)
	d.wantRecipe("Z[Vertices[icosahedron]]")
	d.click("Light the family")
	d.wantLit(1, 2, 3, 4, 5, 6)

	d.clickAt(d.nearRibbon(0), 3)
	readings := read(d, func(v *viewer) []model.Reading { return v.panel.Inspected() })
	if !slices.Contains(readings, model.Reading{Name: "Area", Value: "2/√5 ≈ 0.89443"}) {
		t.Errorf("a golden rhombus of side 1 has area 2/√5, but the inspector shows %v", readings)
	}

	d.send("key g")
	d.await("growth to pass five zones", func(v *viewer) bool { return len(v.Model.Zones) == 5 })
	d.await("growth to end", func(v *viewer) bool { return !v.Growing() && v.Model.Recipe == v.Scene.Recipe })
	d.wantRecipe("Z[Vertices[icosahedron]]")
}

func TestAPressCountsAsThePointerArrives(t *testing.T) {
	d := openWindow(t, "Z[octahedron]")
	at := d.onStage(r3.Vec{Y: -0.5, Z: 0.3})
	// Both events wait until the window is let go on, and so come in one frame.
	d.ask(func(*viewer) {
		if out, err := exec.Command("xdotool", "mousemove", fmt.Sprint(at.X), fmt.Sprint(at.Y), "click", "1").CombinedOutput(); err != nil {
			t.Errorf("xdotool: %v: %s", err, out)
		}
	})
	d.pointer = at
	d.settle()
	if len(read(d, func(v *viewer) []int { return v.Scene.Zones.Lit })) != 1 {
		t.Error("the click lit no zone")
	}
}
