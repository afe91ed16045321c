//go:build cgo && linux

package ui

import (
	"flag"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/scene"
	"zonoscope/assets"
)

var picturesFolder = flag.String("pictures", "", "the absolute path of the folder to write the manual's pictures of the window to")

// TestPicturesForTheManual follows the guides' steps, and is run by make pictures.
func TestPicturesForTheManual(t *testing.T) {
	if *picturesFolder == "" {
		t.Skip("it only runs with -pictures")
	}
	lesson, err := scene.Open("../app/testdata/version-3-lesson.zono", nil)
	if err != nil {
		t.Fatal(err)
	}
	zome := assets.Gallery[slices.IndexFunc(assets.Gallery, func(e assets.Exhibit) bool { return e.Name == "Zome with a door" })]
	for name, shot := range map[string]struct {
		scene scene.Scene
		steps func(*driver)
	}{
		"pull": {scene.Welcome(), func(d *driver) {
			d.hold(d.handleTip(), image.Pt(8, -6), image.Pt(9, -5))
			d.pullAlong(0.2)
		}},
		"window":      {scene.Welcome(), func(d *driver) { d.press("a", "r") }},
		"subdivision": {scene.New("Geodesic[5, 3]"), func(d *driver) { d.click("Compare the methods", "drawer/view", "Plot against k") }},
		"lesson":      {lesson.Scene, func(d *driver) { d.click("slide 2") }},
		"zome":        {scene.OfExhibit(zome), func(d *driver) { d.click("Make") }},
	} {
		t.Run(name, func(t *testing.T) {
			newHome(t)
			d := startWindow(t, shot.scene)
			shot.steps(d)
			if name != "pull" {
				d.send("mousemove 1900 1100") // out of the picture
			}
			time.Sleep(3 * time.Second) // for shadows, plots and thumbnails, which follow at rest
			picture := d.screen()
			if name == "pull" {
				d.release()
			}
			writePicture(t, filepath.Join(*picturesFolder, name+".png"), picture)
		})
	}
}

// pullAlong moves the held tip on by so many times the arrow's length.
func (d *driver) pullAlong(times float64) {
	ends := read(d, func(v *viewer) (ends [2]r3.Vec) {
		ends[0], ends[1], _ = v.viewport.Panes[0].Handle()
		return ends
	})
	d.moveTo(d.onStage(r3.Add(ends[1], r3.Scale(times, r3.Sub(ends[1], ends[0])))))
	d.settle()
}

func writePicture(t *testing.T, path string, picture image.Image) {
	file, err := os.Create(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	encoder := png.Encoder{CompressionLevel: png.BestCompression}
	if err := encoder.Encode(file, picture); err != nil {
		t.Fatal(err)
	}
}
