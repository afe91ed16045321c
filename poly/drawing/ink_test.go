package drawing

import (
	"bytes"
	"context"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"os/exec"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
)

// dots is the pixels to a millimetre in these tests, which is 127 to the inch.
const dots = 5

// inEachForm checks the middles, in mm, of a page's dark pixels: as it is painted, and as other programs draw its files.
func inEachForm(t *testing.T, page *Page, check func(t *testing.T, ink []r2.Vec)) {
	d := &Drawing{Pages: []*Page{page}}
	through := func(write func(context.Context, io.Writer) error, program string, args ...string) func(*testing.T) (image.Image, error) {
		return func(t *testing.T) (image.Image, error) {
			command, file := exec.Command(program, args...), new(bytes.Buffer)
			if command.Err != nil {
				t.Skipf("skipped: %v", command.Err)
			}
			if err := write(t.Context(), file); err != nil {
				return nil, err
			}
			command.Stdin = file
			out, err := command.Output()
			if err != nil {
				return nil, err
			}
			return png.Decode(bytes.NewReader(out))
		}
	}
	for name, draw := range map[string]func(*testing.T) (image.Image, error){
		"PDF": through(d.WritePDF, "pdftoppm", "-r", "127", "-png", "-"),
		"SVG": through(d.WriteSVG, "rsvg-convert", "-d", "127", "-p", "127", "-b", "white"),
		"pixels": func(t *testing.T) (image.Image, error) {
			img, list := image.NewRGBA(image.Rect(0, 0, int(dots*page.Size.X), int(dots*page.Size.Y))), page.flat("")
			list.Background = color.NRGBA{255, 255, 255, 255}
			return img, list.Paint(t.Context(), img)
		},
	} {
		t.Run(name, func(t *testing.T) {
			img, err := draw(t)
			if err != nil {
				t.Fatal(err)
			}
			var ink []r2.Vec
			for y := range img.Bounds().Dy() {
				for x := range img.Bounds().Dx() {
					if _, green, _, _ := img.At(x, y).RGBA(); green < 0x8000 {
						ink = append(ink, r2.Vec{X: (float64(x) + 0.5) / dots, Y: (float64(y) + 0.5) / dots})
					}
				}
			}
			check(t, ink)
		})
	}
}

// On a page whose y is down, a turn of atan(3/4) clockwise runs along (0.8, 0.6).
func TestTextRunsClockwiseAsItIsTurned(t *testing.T) {
	turn, at := math.Atan2(3, 4)*180/math.Pi, r2.Vec{X: 10, Y: 10}
	figure, page := new(Page), &Page{Size: r2.Vec{X: 60, Y: 50}}
	figure.Write(Lettering, Text{Text: "LLLLLLLL", Size: 10, Turn: turn - 90})
	page.Place(figure, at, 90)
	inEachForm(t, page, func(t *testing.T, ink []r2.Vec) {
		var length, top, bottom, weight float64
		for _, p := range ink {
			p = r2.Sub(p, at)
			down := 0.8*p.Y - 0.6*p.X
			length, top, bottom, weight = max(length, 0.8*p.X+0.6*p.Y), min(top, down), max(bottom, down), weight+down
		}
		// In each font that may be chosen an L is 0.56 wide and 0.72 high, and its weight is in its foot.
		if math.Abs(length-44.5) > 2 || math.Abs(top+3.6) > 0.4 || math.Abs(bottom-3.6) > 0.4 || weight <= 0 {
			t.Errorf("the text is %.1f mm long, from %.1f to %.1f mm below its line, with the moment %.0f", length, top, bottom, weight)
		}
	})
	var file strings.Builder
	if err := (&Drawing{Pages: []*Page{page}}).WriteDXF(t.Context(), &file); err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(file.String(), " 50\r\n323.130102\r\n") {
		t.Errorf("DXF counts the other way, so it should have 323.13°:\n%s", &file)
	}
}

func TestLinesAndDashesAreAtTrueScale(t *testing.T) {
	page := &Page{Size: r2.Vec{X: 60, Y: 20}}
	page.Add(Cuts, Path{Points: []r2.Vec{{X: 5, Y: 6}, {X: 55, Y: 6}}, Pen: Pen{Color: black, Width: 2, Dash: []float64{10, 10}}})
	inEachForm(t, page, func(t *testing.T, ink []r2.Vec) {
		for _, p := range ink {
			if math.Abs(p.Y-6) > 1.2 || math.Abs(math.Mod(p.X, 20)-10) > 6.2 {
				t.Fatalf("%v is on none of the dashes", p)
			}
		}
		if area, want := float64(len(ink))/dots/dots, 3*(20+math.Pi); math.Abs(area-want) > 0.12*want {
			t.Errorf("the dashes cover %.1f mm², want %.1f", area, want)
		}
	})
}

func TestATileCutsOffTheTextThatCrossesItsEdge(t *testing.T) {
	figure := &Page{Size: r2.Vec{X: 140, Y: 60}}
	figure.Write(Lettering, Text{Text: "HHHHHHHH", At: r2.Vec{X: 75, Y: 20}, Align: Center, Size: 10})
	tiles, err := tile(figure, Paper{100, 100})
	if err != nil || len(tiles) != 2 {
		t.Fatalf("%d tiles: %v", len(tiles), err)
	}
	// The text is 58 mm long. The first tile shows the figure up to 80 mm, within a margin of 10.
	inEachForm(t, &Page{Size: tiles[0].Size, Layers: []*Layer{tiles[0].Layer(Lettering)}}, func(t *testing.T, ink []r2.Vec) {
		left, right := math.Inf(1), 0.0
		for _, p := range ink {
			left, right = min(left, p.X), max(right, p.X)
		}
		if math.Abs(left-57) > 2 || math.Abs(right-90) > 0.3 {
			t.Errorf("the text shows from %.1f to %.1f mm", left, right)
		}
	})
}
