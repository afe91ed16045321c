package cli

import (
	"context"
	"errors"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/png"
	"os"
	"slices"
	"strings"
	"testing"

	"zonoscope/poly/view"
)

// withoutOpenGL runs a command line as on a machine that has no display, and returns its notes.
func withoutOpenGL(t *testing.T, args ...string) string {
	t.Helper()
	var said strings.Builder
	noDisplay := func(context.Context, view.Picture, image.Point) (*image.RGBA, error) {
		return nil, errors.New("there is no display")
	}
	if status := (Program{Stdout: &said, Stderr: &said, Draw: noDisplay}).Run(t.Context(), args); status != 0 {
		t.Fatalf("%q: status %d: %s", args, status, &said)
	}
	return said.String()
}

func pngOf(t *testing.T, data string) image.Image {
	t.Helper()
	img, err := png.Decode(strings.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return img
}

// marked returns the box round the pixels that are unlike the top left one.
func marked(img image.Image) (box image.Rectangle) {
	for y := range img.Bounds().Max.Y {
		for x := range img.Bounds().Max.X {
			if img.At(x, y) != img.At(0, 0) {
				box = box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return box
}

func TestAPNGNeedsNoDisplayAndStillCarriesItsScene(t *testing.T) {
	t.Chdir(t.TempDir())
	// Seen along y, this box is twice as wide as it is high.
	const box = "Z[{{2, 0, 0}, {0, 1, 0}, {0, 0, 1}}]"
	said := withoutOpenGL(t, "export", box, "--view", "-90,0", "--orthographic", "--size", "200", "--crop", "-o", "first.png")
	img := pngOf(t, readFile(t, "first.png"))
	if !strings.Contains(said, "OpenGL cannot be used") || img.Bounds() != image.Rect(0, 0, 200, 110) || marked(img) != img.Bounds().Inset(10) {
		t.Errorf("the model covers %v of %v, and the notes are %q", marked(img), img.Bounds(), said)
	}
	withoutOpenGL(t, "export", "first.png", "--size", "200", "--crop", "-o", "second.png")
	if readFile(t, "first.png") != readFile(t, "second.png") {
		t.Error("the picture's own scene gives another picture")
	}
}

func TestKeysAreLaidOverWhatOpenGLDrew(t *testing.T) {
	// The stand-in for OpenGL draws nothing, so all that shows is the keys.
	img := pngOf(t, succeed(t, "export", "Z[cube]", "--star", "--arrangement", "--size", "400x200", "--format=png", "-o-"))
	if box := marked(img); box.Min.X < 200 || box.Dy() < 170 {
		t.Errorf("the keys cover %v", box)
	}
}

func TestALegendNamesTheColours(t *testing.T) {
	// The truncated octahedron has six squares and eight hexagons.
	svg := succeed(t, "export", "Permutation[4]", "--color", "sides", "--zones", "2", "--legend", "--format=svg", "-o-")
	for _, want := range []string{">6</text>", ">8</text>", ">Zone 2"} {
		if !strings.Contains(svg, want) {
			t.Errorf("the legend lacks %s", want)
		}
	}
}

func TestAPDFIsAPictureUnlessATableIsAsked(t *testing.T) {
	picture := succeed(t, "export", "Z[cube]", "--size", "300x200", "--format=pdf", "-o-")
	table := succeed(t, "export", "Z[cube]", "--table", "templates", "--edge", "5cm", "--format=pdf", "-o-")
	if !strings.Contains(picture, "/MediaBox [0 0 300.00 200.00]") || !strings.Contains(table, "841.89") {
		t.Error("the picture is not 300 by 200 points, or the table is not on A4")
	}
}

// framesOf plays a GIF.
func framesOf(t *testing.T, args ...string) (frames []*image.RGBA) {
	t.Helper()
	file, err := gif.DecodeAll(strings.NewReader(succeed(t, append([]string{"export", "--format=gif", "-o-", "--shadow=false"}, args...)...)))
	if err != nil {
		t.Fatal(err)
	}
	screen := image.NewRGBA(image.Rect(0, 0, file.Config.Width, file.Config.Height))
	for _, patch := range file.Image {
		draw.Draw(screen, patch.Rect, patch, patch.Rect.Min, draw.Over)
		frames = append(frames, &image.RGBA{Pix: slices.Clone(screen.Pix), Stride: screen.Stride, Rect: screen.Rect})
	}
	return frames
}

func TestAGIFGoesThereAndBackInOneFraming(t *testing.T) {
	const cube = "Z[{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}]"
	for _, c := range []struct {
		args []string
		// widths are those of the model in each frame, in its own height.
		widths []float64
	}{
		{[]string{"--animate", "length1=1:3"}, []float64{1, 1.5, 2.5, 3, 2.5, 1.5}},
		{[]string{"--to", "Z[{{3, 0, 0}, {0, 1, 0}, {0, 0, 1}}]"}, []float64{1, 1.5, 2.5, 3, 2.5, 1.5}},
		// A unit square that has turned by 60° is cos 60° + sin 60° wide.
		{nil, []float64{1, 1.366, 1.366, 1, 1.366, 1.366}},
	} {
		frames := framesOf(t, append(c.args, cube, "--view", "-90,0", "--orthographic", "--size", "240x200", "--frames", "6")...)
		if len(frames) != 6 || frames[0].Rect != image.Rect(0, 0, 240, 200) || frames[0].At(0, 0) != (color.RGBA{255, 255, 255, 255}) {
			t.Fatalf("%q gives %d frames of %v", c.args, len(frames), frames[0].Rect)
		}
		first, widest := marked(frames[0]), 0
		for i, frame := range frames {
			box := marked(frame)
			near(t, "the width", float64(box.Dx())/float64(box.Dy()), c.widths[i], 0.03)
			near(t, "the height", float64(box.Dy()), float64(first.Dy()), 0.02)
			widest = max(widest, box.Dx())
		}
		near(t, "the widest frame", float64(widest), 220, 0.01)
	}
}

func TestGrowthAddsTheZonesInTurn(t *testing.T) {
	frames := framesOf(t, "{{1, 0}, {0, 1}}", "--animate", "growth=0.5:1", "--size", "100", "--frames", "4")
	line, half, square := marked(frames[0]), marked(frames[1]), marked(frames[2])
	if line.Dx() < 88 || line.Dy() > 2 || half.Dy() < 44 || half.Dy() > 47 || square.Dy() < 88 {
		t.Errorf("the first zone covers %v, half the second %v, and both %v", line, half, square)
	}
}

func TestPictureFlagsSayWhatIsWrong(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, c := range []struct {
		command string
		status  int
		want    string
	}{
		{"cube --view 30 -o x.svg", 2, "such as 30,20"},
		{"cube --view 0,91 -o x.svg", 2, "-90 to 90"},
		{"cube --frames 1 -o x.gif", 2, "from 2 up"},
		{"cube --frames 5000 -o x.gif", 1, "from 2 to 2,000"},
		{"cube --size 8000 -o x.gif", 1, "500 million pixels"},
		{"cube --animate growth -o x.png", 2, "for a .gif file"},
		{"cube --animate growth --to cube -o x.gif", 2, "not both"},
		{"cube --animate growth -o x.gif", 1, "it has turntable"},
		{"Polar[5] --animate n=0:5 -o x.gif", 1, "with Polar.n at 0"},
		{"Polar[5] --animate n=5:5 -o x.gif", 1, "two different values"},
		{"Polar[5] --to Polar[ -o x.gif", 1, "--to: "},
		{"cube --legend --star -o note.svg", 0, "No star: only a zonohedron has one."},
		{"cube --legend --frames 9 -o note.off", 0, "cannot hold a legend or frames."},
		{"cube --size 300x100 --crop -o note.svg", 0, "Leave --crop out to get exactly that size."},
		{"cube --view 0,0 -o note.off", 0, "--view changes nothing"},
		{"Cut[Z[cube]] --animate growth --size 20 --frames 2 -o note.gif", 0, "the bare zonohedron"},
	} {
		o := runIn(t.Context(), "", append([]string{"export"}, strings.Fields(c.command)...)...)
		if o.status != c.status || !strings.Contains(o.errors, c.want) {
			t.Errorf("%s: status %d and %q, want %d and %q", c.command, o.status, o.errors, c.status, c.want)
		}
	}
	if _, err := os.Stat("x.gif"); err == nil {
		t.Error("a GIF that failed has left a file")
	}
}
