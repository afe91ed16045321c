package scene

import (
	"bytes"
	"encoding/base64"
	"image"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func sampleLesson(t testing.TB) []byte {
	data, err := os.ReadFile("../testdata/version-3-lesson.zono")
	check(t, err)
	return data
}

func TestTheSampleLessonOpensWhole(t *testing.T) {
	s, err := decodeScene(sampleLesson(t))
	check(t, err)
	want := Slide{Title: "Look inside", Caption: "Twenty slanted boxes fill the solid. Move the slider to part them.", Slider: "Dissect.gap=0:1.5", Scene: New("Dissect[Z[icosahedron], gap=0.6]")}
	want.Zones.Lit = []int{1}
	if len(s.Lesson.Slides) != 5 || s.Lesson.Title != "From a cube to a dome" {
		t.Fatalf("the lesson is %+v", s.Lesson)
	}
	if diff := cmp.Diff(want, s.Lesson.Slides[3], sameScene); diff != "" {
		t.Error(diff)
	}
}

func TestEachSlideKeepsItsOwnFile(t *testing.T) {
	const first, second = "1,0,0\n0,1,0\n0,0,1\n", "2,0,0\n0,2,0\n0,0,2\n"
	with := func(content string) Slide {
		return Slide{Caption: "<b>二\n行", Scene: embedded("star.csv", []byte(content))}
	}
	s := with(first).Scene
	s.Lesson.Slides = []Slide{with(first), {Scene: New("cube")}, with(first), with(second), with(second), with(first)}
	var saved, picture bytes.Buffer
	check(t, s.Write(&saved))
	check(t, s.WritePNG(&picture, image.NewRGBA(image.Rect(0, 0, 1, 1))))
	for content, want := range map[string]int{first: 2, second: 1} {
		if got := strings.Count(saved.String(), base64.StdEncoding.EncodeToString([]byte(content))); got != want {
			t.Errorf("%q is stored %d times; want %d", content, got, want)
		}
	}
	for _, data := range [][]byte{saved.Bytes(), picture.Bytes()} {
		source, err := openData("lesson", data)
		if diff := cmp.Diff(s, source.Scene, sameScene); err != nil || diff != "" {
			t.Error(err, diff)
		}
	}
}

func TestASlideNeverReadsTheDisk(t *testing.T) {
	private := filepath.Join(t.TempDir(), "private.csv")
	check(t, os.WriteFile(private, []byte("1,2,3\n"), 0o600))
	named := strconv.Quote(embedded(private, nil).Recipe)
	s, err := decodeScene(bytes.Replace(sampleLesson(t), []byte(`"Z[cube]"`), []byte(named), 1))
	check(t, err)
	slide := s.Lesson.Slides[1].WithInputs(os.ReadFile)
	if _, err := slide.Input(private); err == nil || !strings.Contains(err.Error(), "does not carry it") {
		t.Errorf("the slide's file gives %v", err)
	}
}

func TestADamagedSlideIsNamed(t *testing.T) {
	many := strings.Join(slices.Repeat([]string{`{"recipe": "cube"},`}, MaxSlides), "")
	for _, c := range [][3]string{
		{`"Z[cube]"`, `"Z[cube"`, "slide 2: its recipe"},
		{`"recipe": "Z[cube]",`, ``, "slide 2: its recipe"},
		{`[0.5, -0.5, 0.5, 0.5]`, `[0, 0, 0, 0]`, "slide 3: the camera's rotation"},
		{`"style": "struts"`, `"style": "fur"`, `slide 5: unknown style "fur"`},
		{`"title": "A dome",`, `"lesson": {"slides": [{"recipe": "cube"}]},`, "slide 5: a slide cannot hold a lesson"},
		{`"title": "A dome",`, `"title": 5,`, "title cannot be a JSON number"},
		{`"slides": [`, `"slides": [null,`, "slide 1: its recipe"},
		{`"slides": [`, `"slides": [` + many, "205 slides"},
	} {
		_, err := decodeScene(bytes.Replace(sampleLesson(t), []byte(c[0]), []byte(c[1]), 1))
		if err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("with %.40s the error is %v; want %q", c[1], err, c[2])
		}
	}
}
