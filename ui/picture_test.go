//go:build cgo && linux

package ui

import (
	"image"
	"image/color"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// runProgram runs a command line in a process of its own, with more in its environment.
func runProgram(t *testing.T, environment []string, args ...string) (status int, said string) {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), self, args...)
	command.Env = slices.Concat(os.Environ(), environment, []string{asProgram + "=1"})
	out, _ := command.CombinedOutput()
	return command.ProcessState.ExitCode(), string(out)
}

func exportFile(t *testing.T, args ...string) {
	t.Helper()
	if status, said := runProgram(t, nil, append([]string{"export"}, args...)...); status != 0 || strings.Contains(said, "OpenGL") {
		t.Fatalf("export %q: status %d: %s", args, status, said)
	}
}

// unlike returns the share of pixels at which two images clearly differ.
func unlike(a, b image.Image) float64 {
	count, box := 0, a.Bounds()
	apart := func(x, y uint32) bool { return max(x, y)-min(x, y) > 0x3000 }
	for y := range box.Dy() {
		for x := range box.Dx() {
			r1, g1, b1, _ := a.At(x, y).RGBA()
			r2, g2, b2, _ := b.At(x, y).RGBA()
			count += oneIf(apart(r1, r2) || apart(g1, g2) || apart(b1, b2))
		}
	}
	return float64(count) / float64(box.Dx()*box.Dy())
}

func TestSVGMatchesPNG(t *testing.T) {
	newHome(t)
	if _, err := exec.LookPath("rsvg-convert"); err != nil {
		t.Skip("skipped: rsvg-convert is not installed")
	}
	for _, args := range [][]string{
		{"Z[dodecahedron]", "--zones", "1,2,5"},
		{"Z[Axes[cube]]", "--zones", "all", "--weave=false", "--ribbon", "1", "--orthographic"},
		{"Z[Axes[cube]]", "--zones", "all"},
		{"Z[{{1,0},{0,1},{1,1}}]", "--zones", "2"},
		{"Cut[Z[Polar[9]], normal={0,1,0}, cap=false]", "--zones", "3"},
		{"Dual[GC[icosahedron, 3, 1]]", "--color", "sides", "--base-edges"},
		{"Kis[Z[icosahedron]]", "--color", "shape"},
		{"Z[icosahedron]", "--style", "wireframe", "--zones", "1"},
		{"Z[cube]", "--inner-edges", "--zones", "1"},
		{"Z[icosahedron]", "--source", "--zones", "1"},
		{"Polar[7]", "--source", "--style", "wireframe"},
	} {
		exportFile(t, append(args, "--size", "640x480", "-o", "gl.png")...)
		exportFile(t, append(args, "--size", "640x480", "-o", "view.svg")...)
		if out, err := exec.Command("rsvg-convert", "-o", "svg.png", "view.svg").CombinedOutput(); err != nil {
			t.Fatalf("rsvg-convert: %v: %s", err, out)
		}
		drawn := readPNG(t, "gl.png")
		differing, covered := unlike(drawn, readPNG(t, "svg.png")), unlike(drawn, image.White)
		t.Logf("%s: %.2f%% of the pixels differ, and the model covers %.1f%%", args[0], 100*differing, 100*covered)
		if covered < 0.01 || differing > 0.005 {
			t.Errorf("%q: the SVG and the PNG do not match", args)
		}
	}
}

func TestLabelsAreInThePNG(t *testing.T) {
	newHome(t)
	white := func(args ...string) float64 {
		exportFile(t, append(args, "Z[Permutation[4]]", "--size", "640x480", "--transparent", "-o", "out.png")...)
		img, count := readPNG(t, "out.png"), 0
		for i := range 640 * 480 {
			r, g, b, _ := img.At(i%640, i/640).RGBA()
			count += oneIf(min(r, g, b) > 0xf800)
		}
		return float64(count) / (640 * 480)
	}
	// About fifteen white tags of 30 by 15 pixels are in sight.
	if bare, labelled := white(), white("--labels"); bare > 0 || labelled < 0.005 || labelled > 0.025 {
		t.Errorf("%g of the pixels are white, and with labels %g", bare, labelled)
	}
}

func TestTheLargestPNGHasNoSeams(t *testing.T) {
	newHome(t)
	exportFile(t, "Z[icosahedron]", "--zones", "1", "--size", "8192x8192", "--transparent", "-o", "large.png")
	exportFile(t, "Z[icosahedron]", "--zones", "1", "--size", "512x512", "--transparent", "-o", "small.png")
	large := readPNG(t, "large.png")
	if large.Bounds().Max != image.Pt(8192, 8192) {
		t.Fatalf("the image is %v", large.Bounds())
	}
	// The small image is one tile and the large one 64, so shrunk they must agree.
	shrunk, soft := image.NewRGBA64(image.Rect(0, 0, 512, 512)), 0
	for i := range 512 * 512 {
		var sum [4]uint32
		for k := range 16 {
			r, g, b, a := large.At(i%512*16+k, i/512*16+k*5%16).RGBA()
			sum, soft = [4]uint32{sum[0] + r, sum[1] + g, sum[2] + b, sum[3] + a}, soft+oneIf(a > 0 && a < 0xffff)
		}
		shrunk.SetRGBA64(i%512, i/512, color.RGBA64{uint16(sum[0] / 16), uint16(sum[1] / 16), uint16(sum[2] / 16), uint16(sum[3] / 16)})
	}
	if share := unlike(shrunk, readPNG(t, "small.png")); share > 0.002 || soft == 0 || shrunk.RGBA64At(0, 0).A != 0 || shrunk.RGBA64At(256, 256).A != 0xffff {
		t.Errorf("%g of the pixels differ, %d are partly covered, the corner is %v and the middle %v", share, soft, shrunk.At(0, 0), shrunk.At(256, 256))
	}
}

func TestThePictureIsTheSameAtAnyScale(t *testing.T) {
	newHome(t)
	exportFile(t, "Z[Polar[7]]", "--zones", "1,2", "--size", "300x300", "-o", "unit.png")
	for _, factor := range []string{"1e-8", "1e8"} {
		exportFile(t, "Z[Scale[Polar[7], "+factor+"]]", "--zones", "1,2", "--size", "300x300", "-o", "scaled.png")
		if share := unlike(readPNG(t, "unit.png"), readPNG(t, "scaled.png")); share > 0 {
			t.Errorf("scaled by %s, %g of the pixels differ", factor, share)
		}
	}
}

func TestAPNGBringsItsSceneBack(t *testing.T) {
	newHome(t)
	exportFile(t, "Z[Polar[7]]", "--zones", "2", "--style", "struts", "--size", "300x300", "-o", "first.png")
	exportFile(t, "first.png", "--size", "300x300", "-o", "second.png")
	if first := readPNG(t, "first.png"); unlike(first, readPNG(t, "second.png")) > 0 || shareOf(first, blue) == 0 {
		t.Error("the picture of the picture differs from it, or lacks its lit zone")
	}
}

func TestMachinesThatCannotDrawAreTold(t *testing.T) {
	newHome(t)
	for _, c := range []struct {
		setting, command, want string
		status                 int
	}{
		{"DISPLAY=", "cube", "there is no display", 1},
		{"DISPLAY=", "export cube -o x.png", "drawn from flat shapes", 0},
		{"MESA_GL_VERSION_OVERRIDE=3.3", "cube", "needs OpenGL 4.1", 1},
		{"MESA_GL_VERSION_OVERRIDE=3.3", "export cube -o x.png", "drawn from flat shapes", 0},
	} {
		status, said := runProgram(t, []string{c.setting}, strings.Fields(c.command)...)
		if status != c.status || !strings.Contains(said, c.want) || strings.Count(said, "\n") != 1 {
			t.Errorf("%s zonoscope %s gave status %d and %q, want one line with %q", c.setting, c.command, status, said, c.want)
		}
	}
}
