package scene

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"golang.org/x/text/encoding/unicode"

	"zonoscope/poly/parts"
	"zonoscope/poly/view"
)

var sameScene = cmp.Options{cmpopts.IgnoreUnexported(Scene{}), cmpopts.EquateEmpty()}

// sample is testdata/version-2.zono, in which no value is the usual one. Version 1 reads the same.
var sample = Scene{
	Recipe: `Cut[Z[File["/somewhere/else/star.csv"]], offset=-0.25]`,
	Camera: view.Camera{Rotation: [4]float64{0.5, -0.5, 0.5, 0.5}, Target: [3]float64{0.1, 0.2, 0.3}, Radius: 2.5, Orthographic: true},
	Look:   Look{Style: view.Struts, Coloring: ByPanels, Surface: Color{0x10, 0x20, 0x30}, EdgeWidth: 2.5, RibbonWidth: 0.25, BaseEdges: true, InnerEdges: true, Labels: true},
	Zones:  Lights{All: true, NoBelts: true, Lit: []int{1, 3}, Colors: map[int]Color{3: {0xff, 0x80, 0}}},
	Size:   RealSize{By: Edge, Length: 96, Unit: parts.Inch, Strut: 1, Tolerance: 0.125},
	Files:  map[string][]byte{"/somewhere/else/star.csv": []byte("name,x,y,z\neast,1,0,0\nnorth,0,2,0\nup,0,0,3\n")},
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func sampleFile(t testing.TB) []byte {
	data, err := os.ReadFile("../testdata/version-2.zono")
	check(t, err)
	return data
}

func TestEveryVersionOpensWhole(t *testing.T) {
	for version := 1; version <= sceneVersion; version++ {
		source, err := Open(fmt.Sprintf("../testdata/version-%d.zono", version), nil)
		check(t, err)
		if diff := cmp.Diff(sample, source.Scene, sameScene); diff != "" {
			t.Errorf("version %d: %s", version, diff)
		}
	}
}

func TestWhatASceneLeavesOutIsAsItWasInItsVersion(t *testing.T) {
	usual := Look{Style: view.Solid, Coloring: ByZones, Surface: Color{0xf4, 0xef, 0xe6}, EdgeWidth: 1}
	old, current := usual, usual
	old.RibbonWidth = 0.56
	current.Weave, current.Shadow, current.GapShading, current.Landmarks = true, true, true, true
	newest := current
	newest.Tint, newest.Palette = true, "usual"
	for version, want := range map[int]Look{1: old, 2: current, 3: newest} {
		s, err := decodeScene(fmt.Appendf(nil, `{"format": "zonoscope-scene", "version": %d, "recipe": "cube"}`, version))
		if err != nil || s.Look != want {
			t.Errorf("version %d has the look %+v, %v", version, s.Look, err)
		}
	}
}

func samplePNG(t testing.TB) []byte {
	var picture bytes.Buffer
	check(t, sample.WritePNG(&picture, image.NewRGBA(image.Rect(0, 0, 3, 2))))
	return picture.Bytes()
}

func TestASceneComesBackFromEveryForm(t *testing.T) {
	var saved, compact bytes.Buffer
	check(t, sample.Write(&saved))
	check(t, json.Compact(&compact, saved.Bytes()))
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(saved.Bytes())
	check(t, err)
	if img, err := png.Decode(bytes.NewReader(samplePNG(t))); err != nil || img.Bounds().Dx() != 3 {
		t.Errorf("the picture is no PNG: %v", err)
	}
	for form, data := range map[string][]byte{
		"saved": saved.Bytes(), "on one line": compact.Bytes(), "UTF-16": wide, "in a picture": samplePNG(t),
		"from Notepad": []byte("\uFEFF" + strings.ReplaceAll(saved.String(), "\n", "\r\n")),
	} {
		source, err := openData("no ending", data)
		if diff := cmp.Diff(sample, source.Scene, sameScene); err != nil || diff != "" {
			t.Errorf("%s: %v %s", form, err, diff)
		}
	}
}

func TestABadSceneIsRefusedWithItsCause(t *testing.T) {
	good := string(sampleFile(t))
	for _, c := range [][3]string{
		{`"version": 2`, `"version": 4`, "open it with a newer one"},
		{`"version": 2,`, ``, "not a Zonoscope scene"},
		{`"radius": 2.5,`, `"radius": 2.5`, "line 9"},
		{`"radius": 2.5`, `"radius": "wide"`, "line 8: the scene's camera.radius"},
		{`"radius": 2.5`, `"radius": -1`, "negative"},
		{`[0.5, -0.5, 0.5, 0.5]`, `[0, 0, 0, 0]`, "quaternion"},
		{`Cut[`, `Cat[`, "did you mean Cut?"},
		{`"struts"`, `"fur"`, `unknown style "fur"`},
		{`#102030`, `blue`, "not a colour"},
		{`"in"`, `"yd"`, "mm, cm, m, in or ft"},
		{`"length": 96`, `"length": 0`, "above 0"},
	} {
		_, err := openData("my.zono", []byte(strings.Replace(good, c[0], c[1], 1)))
		if err == nil || !strings.HasPrefix(err.Error(), "my.zono: ") || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("with %s the error is %v; want %q", c[1], err, c[2])
		}
	}
	var plain bytes.Buffer
	check(t, png.Encode(&plain, image.NewGray(image.Rect(0, 0, 1, 1))))
	for want, data := range map[string][]byte{"carries no scene": plain.Bytes(), "cut short": samplePNG(t)[:60]} {
		if _, err := openData("my.png", data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v; want %q", err, want)
		}
	}
}

func TestASceneKeepsOnlyTheFilesThatItUses(t *testing.T) {
	s, path := sample, filepath.Join(t.TempDir(), "a.zono")
	s.Recipe = "cube"
	check(t, s.Save(path))
	if source, err := Open(path, nil); err != nil || source.Scene.Files != nil || source.Path != path {
		t.Errorf("%+v, %v", source, err)
	}
}

// Whatever opens can be saved, and then opens the same.
func FuzzScene(f *testing.F) {
	f.Add(sampleFile(f))
	f.Add(samplePNG(f))
	f.Add(sampleLesson(f))
	f.Add([]byte(samplePage(f)))
	f.Fuzz(func(t *testing.T, data []byte) {
		first, err := openData("fuzzed.zono", data)
		if err != nil {
			return
		}
		var saved bytes.Buffer
		check(t, first.Scene.Write(&saved))
		second, err := decodeScene(saved.Bytes())
		check(t, err)
		first.Scene.Files = first.Scene.usedFiles()
		if diff := cmp.Diff(first.Scene, second, sameScene); diff != "" {
			t.Error(diff)
		}
	})
}

// Bilinski's dodecahedron is the icosahedron's star without its first two vectors.
func TestVersionTwoNamesTheSameZones(t *testing.T) {
	for old, want := range map[string]string{
		`Dissect[GoldenRhombohedron, only={3}]`:                                    `Dissect[GoldenRhombohedron, only={1}]`,
		`Cut[Dissect[BilinskiDodecahedron, flips="3 4:0 5 6, 1 3 4 5", only={6}]]`: `Cut[Dissect[BilinskiDodecahedron, flips="1 2:0 3 4", only={4}]]`,
		`Dissect[ Z[cube],only={3} ]`:                                              `Dissect[ Z[cube],only={3} ]`,
	} {
		for version, want := range map[int]string{2: want, 3: old} {
			s, err := decodeScene(fmt.Appendf(nil, `{"format": "zonoscope-scene", "version": %d, "recipe": %q}`, version, old))
			if err != nil || s.Recipe != want {
				t.Errorf("version %d: %s opens as %s, %v; want %s", version, old, s.Recipe, err, want)
			}
		}
	}
}
