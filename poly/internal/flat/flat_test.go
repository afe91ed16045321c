package flat

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"pgregory.net/rapid"
)

var (
	white = color.NRGBA{255, 255, 255, 255}
	red   = color.NRGBA{200, 30, 0, 255}
	blue  = color.NRGBA{0, 60, 220, 255}
)

func painted(t rapid.TB, p Page) *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, int(p.Size.X), int(p.Size.Y)))
	if err := p.Paint(context.Background(), img); err != nil {
		t.Fatal(err)
	}
	return img
}

func pageOf(size image.Point, shapes ...Shape) Page {
	return Picture(size, slices.Values(shapes))
}

func box(x0, y0, x1, y1 float64, c color.NRGBA) Shape { return Rectangle(r2.NewBox(x0, y0, x1, y1), c) }

func TestShapesCoverTheirAreas(t *testing.T) {
	holed := Shape{Kind: Group, Opacity: 0.5, Parts: []Shape{box(10, 10, 60, 60, red), box(40, 10, 90, 60, blue)}}
	holed.Holes = [][]r2.Vec{box(20, 20, 40, 40, red).Points, box(30, 20, 50, 40, red).Points}
	for name, c := range map[string]struct {
		shape Shape
		area  float64
	}{
		"triangle":    {Shape{Points: []r2.Vec{{X: 3.3, Y: 7.1}, {X: 83.3, Y: 7.1}, {X: 20, Y: 67.1}}, Fill: red}, 2400},
		"notched":     {Shape{Points: []r2.Vec{{X: 10, Y: 10}, {X: 50, Y: 40}, {X: 90, Y: 10}, {X: 50, Y: 90}}, Fill: red}, 2000},
		"disc":        {Dot(r2.Vec{X: 50.2, Y: 49.7}, red, 30), 900 * math.Pi},
		"line":        {Line(r2.Vec{X: 10, Y: 10}, r2.Vec{X: 70, Y: 90}, red, 6), 600 + 9*math.Pi},
		"hairline":    {Line(r2.Vec{X: 10, Y: 10}, r2.Vec{X: 90, Y: 10}, red, 0.1), 8},
		"wound twice": {Shape{Points: slices.Repeat(box(10, 10, 50, 30, red).Points, 2), Fill: Faded(red, 0.5)}, 400},
		// Four dashes of 15, of which the third turns the corner.
		"dashed":     {Shape{Kind: Path, Points: []r2.Vec{{X: 10, Y: 10}, {X: 65, Y: 10}, {X: 65, Y: 50}}, Stroke: red, Width: 2, Dash: []float64{15, 10}}, 4*(30+math.Pi) - (1 - math.Pi/4)},
		"overhang":   {box(-1e9, 80, 1e9, 1e9, red), 2000},
		"faint path": {Shape{Kind: Path, Points: []r2.Vec{{X: 20, Y: 20}, {X: 80, Y: 20}, {X: 20, Y: 20}}, Stroke: Faded(red, 0.5), Width: 10}, (600 + 25*math.Pi) / 2},
		"group":      {holed, (4000 - 600) / 2},
	} {
		img, area := painted(t, pageOf(image.Pt(100, 100), c.shape)), 0.0
		for i := 3; i < len(img.Pix); i += 4 {
			area += float64(img.Pix[i]) / 255
		}
		if math.Abs(area-c.area) > 0.3+0.006*c.area {
			t.Errorf("the %s covers %.2f pixels, want %.2f", name, area, c.area)
		}
	}
}

func TestPolygonsThatTouchLeaveNoSeam(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		hub := r2.Vec{X: rapid.Float64Range(0, 12).Draw(t, "x"), Y: rapid.Float64Range(0, 12).Draw(t, "y")}
		corners := r2.NewBox(-1, -1, 13, 13).Vertices()
		var fan []Shape
		for i, corner := range corners {
			fan = append(fan, Shape{Points: []r2.Vec{hub, corner, corners[(i+1)%4]}, Fill: Faded(white, 0.4)})
		}
		if img := painted(t, pageOf(image.Pt(12, 12), fan...)); slices.Min(img.Pix) != 102 || slices.Max(img.Pix) != 102 {
			t.Errorf("the fan covers from %d to %d of 255", slices.Min(img.Pix), slices.Max(img.Pix))
		}
	})
}

func TestBandsJoin(t *testing.T) {
	const side = 1100 // three bands
	stripe := Shape{Kind: Group, Opacity: 1, Parts: []Shape{box(100.5, -1, 200, side+1, red)}}
	img := painted(t, pageOf(image.Pt(side, side), stripe))
	for y := range side {
		if !bytes.Equal(img.Pix[y*img.Stride:][:img.Stride], img.Pix[:img.Stride]) || img.RGBAAt(100, y).A != 128 {
			t.Fatalf("row %d is unlike the first, or its edge is not half covered", y)
		}
	}
}

func TestPixelsFollowTheShading(t *testing.T) {
	s := box(0, 0, 100, 4, white)
	s.Shading = &Shading{At: func(p r2.Vec) float64 { return 1 - p.X/200 }}
	img := painted(t, pageOf(image.Pt(100, 4), s))
	for x := range 100 {
		if c := img.RGBAAt(x, 2); math.Abs(float64(c.G)-255*(1-(float64(x)+0.5)/200)) > 1 || c.A != 255 {
			t.Fatalf("at x = %d the colour is %v", x, c)
		}
	}
}

// sampler has every kind of shape but text, in which fonts differ.
func sampler() Page {
	edged := Shape{Points: []r2.Vec{{X: 20, Y: 20}, {X: 150, Y: 40}, {X: 60, Y: 130}}, Fill: red, Stroke: blue, Width: 5}
	dim := box(20, 220, 120, 280, red)
	dim.Shading = &Shading{Mean: 0.5, At: func(r2.Vec) float64 { return 0.5 }}
	p := pageOf(image.Pt(400, 300),
		Shape{Kind: Wash, Cover: func(p r2.Vec) float64 { return (p.X-280)/170 + (p.Y-180)/320 }, Size: 3, Points: []r2.Vec{{X: 280, Y: 180}, {X: 380, Y: 280}}, Fill: blue},
		edged, dim, Dot(r2.Vec{X: 200, Y: 240}, blue, 40),
		Shape{Kind: Segments, Points: []r2.Vec{{X: 20, Y: 150}, {X: 90, Y: 160}, {X: 20, Y: 180}, {X: 90, Y: 200}}, Stroke: blue, Width: 8},
		Shape{Kind: Path, Points: []r2.Vec{{X: 120, Y: 190}, {X: 150, Y: 120}, {X: 190, Y: 180}}, Stroke: Faded(red, 0.5), Width: 12},
		Shape{Kind: Group, Opacity: 0.5, Parts: []Shape{box(200, 20, 330, 150, red), box(260, 60, 380, 170, blue)},
			Holes: [][]r2.Vec{box(220, 70, 280, 110, red).Points, box(250, 90, 310, 130, red).Points}},
		box(225, 75, 245, 95, blue),
	)
	p.Background = white
	return p
}

func (p Page) pdf(ctx context.Context, w io.Writer) error { return WritePDF(ctx, w, p) }
func (p Page) svg(ctx context.Context, w io.Writer) error { return p.WriteSVG(ctx, w) }

// through runs a program on what write gives, and returns what the program prints.
func through(t *testing.T, write func(context.Context, io.Writer) error, program string, args ...string) []byte {
	if _, err := exec.LookPath(program); err != nil {
		t.Skipf("skipped: %s is not installed", program)
	}
	var file bytes.Buffer
	if err := write(t.Context(), &file); err != nil {
		t.Fatal(err)
	}
	var complaints strings.Builder
	command := exec.Command(program, args...)
	command.Stdin, command.Stderr = &file, &complaints
	out, err := command.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("%s: %v %s", program, err, &complaints)
	}
	return out
}

func TestOtherProgramsDrawTheFilesAsPaintDoes(t *testing.T) {
	p := sampler()
	own := painted(t, p)
	for name, read := range map[string]func(*testing.T) []byte{
		"SVG": func(t *testing.T) []byte { return through(t, p.svg, "rsvg-convert") },
		"PDF": func(t *testing.T) []byte { return through(t, p.pdf, "pdftoppm", "-png", "-r", "72", "-") },
	} {
		t.Run(name, func(t *testing.T) {
			img, err := png.Decode(bytes.NewReader(read(t)))
			if err != nil || img.Bounds() != own.Rect {
				t.Fatal(err, img.Bounds())
			}
			unlike := 0
			for i := range len(own.Pix) / 4 {
				x, y := i%own.Rect.Dx(), i/own.Rect.Dx()
				a, b := own.RGBAAt(x, y), color.RGBAModel.Convert(img.At(x, y)).(color.RGBA)
				if max(max(a.R, b.R)-min(a.R, b.R), max(a.G, b.G)-min(a.G, b.G), max(a.B, b.B)-min(a.B, b.B)) > 24 {
					unlike++
				}
			}
			// Poppler has its own way of smoothing edges, which accounts for some 700.
			if unlike > 1000 {
				t.Errorf("%d pixels differ", unlike)
			}
		})
	}
}

func TestTextIsCentredAndStaysText(t *testing.T) {
	const text = `H(é) \ <&> +− H`
	p := pageOf(image.Pt(300, 60), Shape{Kind: Text, Text: text, Points: []r2.Vec{{X: 150, Y: 30}}, Align: Center, Size: 20, Fill: blue})
	img, left, right := painted(t, p), 300, 0
	for x := range 300 {
		if img.RGBAAt(x, 30).A > 100 {
			left, right = min(left, x), x+1
		}
	}
	if right-left < 100 || math.Abs(float64(left+right)-300) > 2 {
		t.Errorf("the text runs from %d to %d", left, right)
	}
	if got := strings.TrimSpace(string(through(t, p.pdf, "pdftotext", "-raw", "-", "-"))); got != text {
		t.Errorf("the PDF says %q", got)
	}
}

func TestNothingIsDrawnOnceCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	p := sampler()
	for _, err := range []error{p.WriteSVG(ctx, io.Discard), WritePDF(ctx, io.Discard, p), p.Paint(ctx, image.NewRGBA(image.Rect(0, 0, int(p.Size.X), int(p.Size.Y))))} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("the error is %v", err)
		}
	}
}
