package cli

import (
	"image"
	"image/color"
	"regexp"
	"strings"
	"testing"
)

func TestEveryPictureHasTheChosenBackground(t *testing.T) {
	t.Chdir(t.TempDir())
	for background, want := range map[string]color.NRGBA{"#123456": {0x12, 0x34, 0x56, 255}, "Black": {A: 255}, "transparent": {}, "auto": {255, 255, 255, 255}} {
		for _, name := range []string{"a.png", "a.gif"} {
			withoutOpenGL(t, "export", "cube", "--background", background, "--size", "60", "--frames", "2", "-o", name)
			img, _, err := image.Decode(strings.NewReader(readFile(t, name)))
			if err != nil {
				t.Fatal(err)
			}
			if got := color.NRGBAModel.Convert(img.At(0, 0)); got != want {
				t.Errorf("%s on %s has %v in its corner", name, background, got)
			}
		}
	}
}

func TestAnOldSceneRepeatsItsTenColours(t *testing.T) {
	t.Chdir(t.TempDir())
	for version, want := range map[string]bool{"1": true, "2": true, "3": false} {
		text := `{"format": "zonoscope-scene", "version": ` + version + `, "recipe": "Z[Polar[12]]", "zones": {"lit": [11]}}`
		writeFile(t, "old.zono", text)
		succeed(t, "export", "old.zono", "-o", "again.zono")
		succeed(t, "export", "again.zono", "-o", "a.obj")
		if materials := readFile(t, "a.mtl"); strings.Contains(materials, "d55e00") != want {
			t.Errorf("zone 11 of version %s has the materials\n%s", version, materials)
		}
	}
}

func TestANetsNumbersAreWhiteOnlyOnDarkPaint(t *testing.T) {
	t.Chdir(t.TempDir())
	whiteText := regexp.MustCompile(`<text[^>]*fill="#ffffff"`)
	for surface, want := range map[string]bool{"#202040": true, "#d0d0f0": false} {
		succeed(t, "export", "cube", "--surface", surface, "--table", "net", "-o", "net.svg")
		if whiteText.MatchString(readFile(t, "net.svg")) != want {
			t.Errorf("white numbers on %s: want %v", surface, want)
		}
	}
}
