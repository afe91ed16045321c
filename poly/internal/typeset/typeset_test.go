package typeset

import (
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
)

func TestTheCubicCurvesOfACFFFontAreFollowed(t *testing.T) {
	module, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "golang.org/x/image").Output()
	if err != nil {
		t.Skip("skipped: the sample font comes with golang.org/x/image, which go does not find")
	}
	file, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(module)), "font", "testdata", "CFFTest.otf"))
	if err != nil {
		t.Fatal(err)
	}
	// In thousandths, a quarter of its zero has the control points (300, 800), (200, 800), (100, 580) and (100, 400).
	middle := r2.Vec{X: (0.3 + 3*0.2 + 3*0.1 + 0.1) / 8, Y: -(0.8 + 3*0.8 + 3*0.58 + 0.4) / 8}
	contours := newFont("CFF", file).Outlines("0")
	if len(contours) != 2 || !slices.ContainsFunc(slices.Concat(contours...), func(p r2.Vec) bool { return r2.Norm(r2.Sub(p, middle)) < 1e-9 }) {
		t.Errorf("the zero misses %v: %v", middle, contours)
	}
}

func TestAnIdeographIsOneEmWideWithOrWithoutAFont(t *testing.T) {
	// No font has the last, which Unicode only keeps for an ideograph to come.
	for _, letter := range []string{"星", "あ", "\U0003fffd"} {
		if got := Choose(true).Width(letter); math.Abs(got-1) > 0.03 {
			t.Errorf("%q is %g wide", letter, got)
		}
	}
}

func TestWhatCannotBeShownIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		"Ωμέγα Жук e\u0301\u200d\ufe0f\t": "",
		"a\u0378b\u0378": "\u0378", // not assigned
		"אב":             "אב",
		"कि":             "कि",
	} {
		if got := Lacking(text); got != want {
			t.Errorf("%q lacks %q, want %q", text, got, want)
		}
	}
	if got := Printed("\u1112\u1161\u11ab か\u3099"); got != "한 が" {
		t.Errorf("the parts were joined to %q", got)
	}
}
