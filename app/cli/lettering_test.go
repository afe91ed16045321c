package cli

import (
	"bytes"
	"image"
	"image/draw"
	_ "image/gif"
	_ "image/png"
	"os/exec"
	"strings"
	"testing"

	"zonoscope/poly/sysfont"
)

// withLabel exports a box of which one zone has a label, and returns the notices.
func withLabel(t *testing.T, label, name string, args ...string) string {
	t.Helper()
	writeFile(t, "star.csv", "label,x,y,z\n"+label+",1,0,0\nb,0,2,0\nc,0,0,3\n")
	o := runIn(t.Context(), "", append([]string{"export", "star.csv", "-o", name}, args...)...)
	if o.status != 0 {
		t.Fatal(o.errors)
	}
	return o.errors
}

func poppler(t *testing.T, tool string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(tool); err != nil {
		t.Skipf("skipped: %s is not installed", tool)
	}
	out, err := exec.Command(tool, args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", tool, err, out)
	}
	return string(out)
}

var letteredFiles = map[string][]string{
	"a.png":    {"--zones", "1", "--legend", "--size", "300x200"},
	"a.gif":    {"--zones", "1", "--legend", "--size", "300x200", "--frames", "2"},
	"a.pdf":    {"--zones", "1", "--legend", "--size", "300x200"},
	"plan.pdf": {"--table", "plan", "--edge", "3cm"},
}

func TestChineseAndJapaneseLabelsAreDrawn(t *testing.T) {
	if _, err := sysfont.Find('星'); err != nil {
		t.Skip("skipped: no Chinese font is installed")
	}
	t.Chdir(t.TempDir())
	for name, args := range letteredFiles {
		// As rows of �, these two would look the same.
		var pixels [][]byte
		for _, label := range []string{"红色长杆", "あかい棒"} {
			if told := withLabel(t, label, name, args...); strings.Contains(told, "�") {
				t.Errorf("%s says %s", name, told)
			}
			picture := name
			if strings.HasSuffix(name, ".pdf") {
				if text := poppler(t, "pdftotext", name, "-"); !strings.Contains(text, label) {
					t.Errorf("%s is not found in %s", label, name)
				}
				poppler(t, "pdftoppm", "-png", "-singlefile", "-r", "50", name, "page")
				picture = "page.png"
			}
			img, _, err := image.Decode(strings.NewReader(readFile(t, picture)))
			if err != nil {
				t.Fatal(err)
			}
			grey := image.NewGray(img.Bounds())
			draw.Draw(grey, grey.Rect, img, image.Point{}, draw.Src)
			pixels = append(pixels, grey.Pix)
		}
		if bytes.Equal(pixels[0], pixels[1]) {
			t.Errorf("%s looks the same with either label", name)
		}
	}
}

func TestALetterThatNoFontHasGetsANotice(t *testing.T) {
	const unassigned = "\u0378"
	t.Chdir(t.TempDir())
	for name, args := range letteredFiles {
		if told := withLabel(t, "a"+unassigned, name, args...); !strings.Contains(told, "The characters "+unassigned+" are drawn as �") {
			t.Errorf("%s says %q", name, told)
		}
	}
	told := withLabel(t, "a"+unassigned, "a.svg", letteredFiles["a.png"]...)
	if strings.Contains(told, "�") || !strings.Contains(readFile(t, "a.svg"), unassigned) {
		t.Errorf("the SVG file has lost the letter, or says %q", told)
	}
}
