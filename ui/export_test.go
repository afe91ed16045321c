//go:build cgo && linux

package ui

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/gif"
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"zonoscope/app/scene"
	"zonoscope/poly"
)

// previewed returns the preview's pixels on the screen.
func (d *driver) previewed() *image.NRGBA {
	d.Helper()
	d.settle()
	place := d.find("dialog/preview")
	part := d.screen().SubImage(image.Rectangle{pixelOf(place.Min), pixelOf(place.Max)}).(*image.NRGBA)
	part.Rect = part.Rect.Sub(part.Rect.Min)
	return part
}

func (d *driver) wantFiles(want ...string) {
	d.Helper()
	entries, _ := os.ReadDir(".")
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	if !slices.Equal(names, want) {
		d.Fatalf("the folder holds %q, want %q", names, want)
	}
}

func TestThePreviewIsThePictureAtTheTypedSize(t *testing.T) {
	d := openWindow(t, "Z[Polar[5]]")
	d.press("Right", "ctrl+p")
	d.click("The legend", "The star's arrows")
	d.fill("width", "9000")
	d.click("dialog/Export")
	d.wantDialog("Export")
	d.fill("width", "360")
	d.fill("height", "200")
	d.find("Size: 360 × 200 pixels")
	d.click("Transparent")
	if chequer := d.previewed(); chequer.At(2, 2) == chequer.At(10, 2) || chequer.At(2, 2) != chequer.At(10, 10) {
		t.Error("a transparent ground is no chequer")
	}
	d.click("White")
	shown := d.previewed()
	d.fill("dialog/file", "typed")
	if file := readPNG(t, "typed.png"); file.Bounds() != image.Rect(0, 0, 360, 200) || shown.Rect != file.Bounds() || unlike(file, shown) > 0.001 || shareOf(file, blue) == 0 {
		t.Errorf("the file is %v, and %g of it is unlike the preview of %v", file.Bounds(), unlike(file, shown), shown.Rect)
	}

	d.press("ctrl+p")
	d.click("Crop to an even margin")
	cropped := d.previewed().Rect
	d.find(fmt.Sprintf("Size: %d × %d pixels", cropped.Dx(), cropped.Dy()))
	d.fill("dialog/file", "cropped")
	if got := readPNG(t, "cropped.png").Bounds(); got != cropped || got == shown.Rect {
		t.Errorf("the cropped file is %v, and its preview %v", got, cropped)
	}

	d.press("ctrl+p")
	d.click("dialog/Animation")
	d.fill("frames", "3")
	d.fill("width", "150")
	d.fill("height", "90")
	first := d.previewed()
	d.click("dialog/next")
	second := d.previewed()
	d.fill("dialog/file", "loop")
	data, _ := os.ReadFile("loop.gif")
	loop, err := gif.Decode(bytes.NewReader(data))
	if err != nil || loop.Bounds() != image.Rect(0, 0, 150, 90) || unlike(loop, first) > 0.02 || unlike(loop, second) <= unlike(loop, first) {
		t.Errorf("the GIF does not start with the first frame shown, at the typed size (%v)", err)
	}
}

func TestThePreviewHasTheMeshsColoursAndRealSize(t *testing.T) {
	d := openWindow(t, "Z[{{1, 0, 0}, {0, 2, 0}, {0, 0, 4}}]")
	d.press("Right")
	d.click("Make", "Real size/Height")
	d.fill("Real size/length", "80cm")
	d.click("3D model…", "A slicer")
	d.find("Width × depth × height: 200 × 400 × 800 mm")
	d.find("Triangles: 12")
	whole := shareOf(d.previewed(), blue)
	d.click("As shown")
	ribbons := shareOf(d.previewed(), blue)
	d.click("As shown", "dialog/file")
	d.typeOver("box.stl")
	if plain := shareOf(d.previewed(), blue); plain > 0 || ribbons == 0 || whole <= ribbons {
		t.Errorf("blue covers %g with whole faces, %g with ribbons and %g in an STL", whole, ribbons, plain)
	}
	d.press("Return")
	if volume := readMesh(t, "box.stl", poly.Convex).Volume(); math.Abs(volume/(200*400*800)-1) > 1e-6 {
		t.Errorf("the box holds %g mm³", volume)
	}
}

func TestThePreviewTurnsPagesAndRefusesInTime(t *testing.T) {
	d := openWindow(t, "cube")
	d.click("Make", "Net…")
	guessed := d.previewed()
	d.fill("scale", "1")
	if unlike(guessed, d.previewed()) == 0 {
		t.Error("a typed scale of 1 leaves the net at a size of its own")
	}
	d.fill("scale", "auto")
	if unlike(guessed, d.previewed()) > 0 {
		t.Error("auto does not bring the net's own size back")
	}
	d.click("dialog/Cancel", "Real size/Height")
	d.fill("Real size/length", "15cm")
	d.click("File", "File/Export table…", "dialog/table", "table/Struts by length")
	d.find("Rows: 1")
	d.find("dialog/row 1")
	// An A4 page holds one square of 15 cm.
	d.click("dialog/table", "table/Net")
	d.find("Pages: 6")
	d.find("Pieces to cut out: 6")
	d.find("Each page: 210 × 297 mm")
	first := d.previewed()
	d.click("dialog/next")
	if second := d.previewed(); unlike(first, second) == 0 || second.At(2, 2) != (color.NRGBA{255, 255, 255, 255}) {
		t.Error("the second page is like the first, or is not on white")
	}
	d.fill("dialog/file", "net")
	if data, _ := os.ReadFile("net.pdf"); bytes.Count(data, []byte("/Type /Page\n")) != 6 {
		t.Error("the file has not the 6 pages that were shown")
	}

	d.fill("Real size/length", "900m")
	d.click("File", "File/Export table…", "dialog/table", "table/Templates")
	d.find("refusal")
	d.click("dialog/Export")
	d.wantDialog("Export")
	d.wantFiles("net.pdf")
}

func TestATypedEndingChoosesTheFormatOrIsAskedAbout(t *testing.T) {
	d := openWindow(t, "cube")
	for _, name := range []string{"a.dxf", "b.CSV", "c.zono", "d.stl ", "dome 5.5m", "v1.2"} {
		d.press("ctrl+e")
		d.enter(name)
		d.wantDialog("")
	}
	written := []string{"a.dxf", "b.CSV", "c.zono", "d.stl", "dome 5.5m.stl", "v1.2.stl"}
	d.press("ctrl+e")
	d.enter("w140.fbx")
	d.click("Rename", "Browse…", "dialog/Preview")
	d.wantFiles(written...)
	d.click("dialog/Export", "Change to .stl")

	d.press("ctrl+s")
	d.enter("x.off")
	d.wantDialog("Export")
	d.press("Return", "ctrl+s")
	readMesh(t, "x.off", poly.Convex)
	d.enter("y.fbx")
	d.click("Add .zono")
	d.wantFiles(append(written, "w140.stl", "x.off", "y.fbx.zono")...)

	d.press("ctrl+e")
	d.typeOver("y.fbx.zono")
	d.settle()
	d.find("refusal")
}

func TestAMissingFolderIsToldBeforeTheExport(t *testing.T) {
	d := openWindow(t, "cube")
	d.press("ctrl+e")
	d.typeOver("later/box.stl")
	d.find("dialog/fault")
	d.press("Return")
	d.wantDialog("Export")
	if err := os.Mkdir("later", 0o777); err != nil {
		t.Fatal(err)
	}
	d.click("dialog/Export")
	d.wantDialog("")
	readMesh(t, "later/box.stl", poly.Convex)
}

func TestATilingStartsOnDXFAndTakesItsEdge(t *testing.T) {
	d := openWindow(t, "Dissect[Polar[5, pitch=0]]")
	d.click("Make", "Flat tiling, for a laser…")
	d.fill("dialog/edge", "30")
	if size := read(d, func(v *viewer) scene.RealSize { return v.Scene.Size }); size.By != scene.Edge || size.Length != 30 || size.Unit != "mm" {
		t.Errorf("the size is %v", size)
	}
	d.click("dialog/Export")
	d.await("a DXF file", func(*viewer) bool {
		found, _ := filepath.Glob("*.dxf")
		return len(found) == 1
	})
}
