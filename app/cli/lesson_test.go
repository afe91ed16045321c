package cli

import (
	"fmt"
	"image/png"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"zonoscope/app/model"
	"zonoscope/app/scene"
)

// sampleLesson returns the path of a lesson of five slides, and moves to an empty folder.
func sampleLesson(t *testing.T) string {
	t.Helper()
	path, err := filepath.Abs("../testdata/version-3-lesson.zono")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	return path
}

func lessonIn(t *testing.T, path string) scene.Lesson {
	t.Helper()
	source, err := scene.Open(path, nil)
	if err != nil {
		t.Fatal(err)
	}
	return source.Scene.Lesson
}

func withoutSpaces(text string) string { return strings.Join(strings.Fields(text), "") }

func TestAHandoutHasEverySlide(t *testing.T) {
	path := sampleLesson(t)
	lesson := lessonIn(t, path)
	for paper, pages := range map[string]int{"a4": 2, "letter": 2, "297x210": 3} {
		succeed(t, "export", path, "--paper", paper, "-o", "x.pdf")
		text := poppler(t, "pdftotext", "-raw", "x.pdf", "-")
		if got := strings.Count(text, "\f"); got != pages {
			t.Errorf("%d pages on %s, want %d", got, paper, pages)
		}
		wanted := []string{lesson.Title, fmt.Sprintf("%d / %d", pages, pages)}
		for i, slide := range lesson.Slides {
			wanted = append(wanted, fmt.Sprint(i+1, ".", slide.Title, slide.Caption))
		}
		for _, want := range wanted {
			if !strings.Contains(withoutSpaces(text), withoutSpaces(want)) {
				t.Errorf("on %s the handout lacks %q", paper, want)
			}
		}
	}
}

var wordBox = regexp.MustCompile(`xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<`)

func TestLongCaptionsFlowAndNothingOverlaps(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "export", "cube", "--add-to", "l.zono", "--caption", strings.Repeat("rhombus ", 600))
	succeed(t, "export", "Z[cube]", "--add-to", "l.zono", "--title", strings.Repeat("W", 70), "--caption", strings.Repeat("q", 300))
	succeed(t, "export", "l.zono", "-o", "x.pdf")
	text := poppler(t, "pdftotext", "-bbox", "x.pdf", "-")
	plain := poppler(t, "pdftotext", "x.pdf", "-")
	if strings.Count(plain, "rhombus") != 600 || strings.Count(plain, "W") != 70 || strings.Count(plain, "q") != 300 {
		t.Errorf("some of the text is lost: %s", plain)
	}
	const width, height, unprintable, figureEnd = 595, 842, 20, 255 // points
	for page := range strings.SplitSeq(text, "<page") {
		var boxes [][4]float64
		for _, word := range wordBox.FindAllStringSubmatch(page, -1) {
			a := [4]float64{number(t, word[1]), number(t, word[2]), number(t, word[3]), number(t, word[4])}
			if min(a[0]-figureEnd, a[1], width-a[2]-unprintable, height-a[3]-unprintable) < 0 {
				t.Fatalf("%q is outside the column of text, at %v", word[5], a)
			}
			for _, b := range boxes {
				if a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3] {
					t.Fatalf("%q at %v lies on the word at %v", word[5], a, b)
				}
			}
			boxes = append(boxes, a)
		}
	}
}

func TestACloseUpStaysInItsFrame(t *testing.T) {
	t.Chdir(t.TempDir())
	s := scene.New("cube")
	s.Camera.Radius, s.Look.Surface = 0.1, scene.Color{R: 255}
	s.Lesson.Slides = []scene.Slide{{Scene: s}}
	if err := s.Save("l.zono"); err != nil {
		t.Fatal(err)
	}
	succeed(t, "export", "l.zono", "-o", "x.pdf")
	poppler(t, "pdftoppm", "-png", "-r", "25.4", "-singlefile", "x.pdf", "x")
	img, err := png.Decode(strings.NewReader(readFile(t, "x.png")))
	if err != nil {
		t.Fatal(err)
	}
	red := 0
	for y := range img.Bounds().Dy() {
		for x := range img.Bounds().Dx() {
			if r, g, _, _ := img.At(x, y).RGBA(); r > 2*g {
				red++
			}
		}
	}
	near(t, "the figure's square millimetres", float64(red), 74*74, 0.1)
}

func TestADenseSlideIsInPixels(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "export", "GC[icosahedron, 64, 0]", "--add-to", "l.zono")
	o := runIn(t.Context(), "", "export", "l.zono", "-o", "x.pdf")
	if size := len(readFile(t, "x.pdf")); !strings.Contains(o.errors, "slide 1: The model is very dense") || size > 4<<20 {
		t.Errorf("%d bytes, and %s", size, o.errors)
	}
}

func TestASlideIsAModel(t *testing.T) {
	path := sampleLesson(t)
	for slide, faces := range map[string]int{"none": 6, "2": 12, "3": 30} {
		if got := decode[model.Stats](t, succeed(t, "stats", path, "--slide", slide, "--json")).Faces; got != faces {
			t.Errorf("slide %s has %d faces, want %d", slide, got, faces)
		}
	}
	succeed(t, "export", path, "-o", "all.zono")
	succeed(t, "export", path, "--slide", "3", "--style", "struts", "-o", "one.zono")
	if len(lessonIn(t, "all.zono").Slides) != 5 || lessonIn(t, "one.zono").Slides != nil || !strings.Contains(readFile(t, "one.zono"), `"struts"`) {
		t.Error("a scene file has all the slides, or only the one asked for, in the look asked for")
	}
	for _, c := range []struct {
		status int
		says   string
		args   []string
	}{
		{0, "only the scene's current view", []string{"export", path, "-o", "x.obj"}},
		{0, "from 1 to 5", []string{"stats", path}},
		{0, "", []string{"compare", path, "--slide", "5"}},
		{1, "no slide 6; the lesson has 5", []string{"compare", path, "--slide", "6"}},
		{2, "counted from 1", []string{"stats", path, "--slide", "0"}},
		{1, "has no slides", []string{"stats", "cube", "--slide", "1"}},
		{1, "has no slides", []string{"export", "cube", "--table", "handout", "-o", "x.pdf"}},
		{2, "need --add-to", []string{"export", "cube", "--title", "A", "-o", "x.zono"}},
	} {
		if o := runIn(t.Context(), "", c.args...); o.status != c.status || !strings.Contains(o.errors, c.says) {
			t.Errorf("%q: status %d: %s", c.args, o.status, o.errors)
		}
	}
}

func TestSlidesAreAddedAndTheLessonIsNeverLost(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, vectors := range []string{"1,0,0\n0,1,0\n0,0,1\n", "1,0,0\n0,1,0\n0,0,1\n1,1,1\n"} {
		writeFile(t, "v.csv", vectors)
		succeed(t, "export", "v.csv", "--add-to", "l.zono", "--lesson-title", "Zones")
	}
	if err := os.Remove("v.csv"); err != nil {
		t.Fatal(err)
	}
	succeed(t, "export", "Z[Polar[5]]", "--add-to", "l.zono", "--title", "A", "--caption", "B", "--slider", "pitch=10:80", "--zones", "2")
	lesson := lessonIn(t, "l.zono")
	if last := lesson.Slides[2]; lesson.Title != "Zones" || last.Title+last.Caption+last.Slider != "ABpitch=10:80" || !last.Zones.IsLit(2) {
		t.Errorf("the lesson is %+v", lesson)
	}
	for slide, faces := range map[string]int{"1": 6, "2": 12, "3": 20} {
		if got := decode[model.Stats](t, succeed(t, "stats", "l.zono", "--slide", slide, "--json")).Faces; got != faces {
			t.Errorf("slide %s has %d faces, want %d", slide, got, faces)
		}
	}
	writeFile(t, "damaged.zono", "{")
	for path, slider := range map[string]string{"l.zono": "nothing", "damaged.zono": ""} {
		before := readFile(t, path)
		if o := runIn(t.Context(), "", "export", "cube", "--add-to", path, "--slider", slider); o.status != 1 || readFile(t, path) != before {
			t.Errorf("%s: status %d: %s", path, o.status, o.errors)
		}
	}
}
