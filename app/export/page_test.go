package export_test

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"encoding/json"
	"html"
	"image"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"zonoscope/app/export"
	"zonoscope/app/internal/apptest"
	"zonoscope/app/internal/page"
	"zonoscope/app/motion"
	"zonoscope/app/scene"
)

// webPage returns the export of a scene as a page, with a slider unless that is "".
func webPage(t *testing.T, s scene.Scene, slider string) export.Export {
	e := export.Export{Model: apptest.Dressed(t, s), Scene: s, Format: export.HTML, FindMotion: motion.Find}
	if slider != "" {
		var err error
		e.Motion, err = motion.Find(e.Model, slider)
		apptest.Check(t, err)
	}
	return e
}

func markupOf(t *testing.T, e export.Export) string {
	var file strings.Builder
	apptest.Check(t, e.Write(t.Context(), &file))
	return file.String()
}

// slidesIn returns what a page's script is given.
func slidesIn(t *testing.T, markup string) (slides []page.Slide) {
	deflated, err := base64.StdEncoding.DecodeString(regexp.MustCompile(`id="deck"[^>]*>([^<]*)`).FindStringSubmatch(markup)[1])
	apptest.Check(t, err)
	text, err := zlib.NewReader(bytes.NewReader(deflated))
	apptest.Check(t, err)
	apptest.Check(t, json.NewDecoder(text).Decode(&slides))
	return slides
}

func TestAPageKeepsWordsAsTextAndOpensAgain(t *testing.T) {
	const words = "</script><!-- <script>\u2028 a < b & \"c\" {{.}} zonoscope-scene:x."
	s := scene.New("cube")
	s.Lesson = scene.Lesson{Title: words, Slides: []scene.Slide{
		{Title: words, Caption: words, Scene: scene.New("cube"), Slider: "turntable"},
		{Scene: scene.New("Z[Polar[3]]"), Slider: "n=3:4"},
		{Scene: scene.New("cube"), Slider: "pitch"},
	}}
	e := webPage(t, s, "")
	var told []string
	e.Notify = func(notices ...string) { told = append(told, notices...) }
	markup := markupOf(t, e)
	if strings.Count(markup, "</script") != 3 || strings.Contains(markup, "<!--") || strings.Count(html.UnescapeString(markup), words) != 4 {
		t.Error("the words are not text in the tab's title, the heading, the slide's title and its caption")
	}
	slides := slidesIn(t, markup)
	if len(slides) != 3 || !slides[0].Turntable || slides[1].Slider == nil || slides[2].Slider != nil {
		t.Errorf("the slides are %+v", slides)
	}
	if len(told) != 1 || !strings.HasPrefix(told[0], "slide 3: The slider is left out") {
		t.Errorf("told %q", told)
	}
	source, err := scene.Open("-", strings.NewReader(markup))
	apptest.Check(t, err)
	if lesson := source.Scene.Lesson; len(lesson.Slides) != 3 || lesson.Slides[0].Caption != words {
		t.Errorf("opened %+v", lesson)
	}
}

func TestAPagesSliderOpensAtTheScenesOwnValue(t *testing.T) {
	s := scene.New("Z[Polar[5, pitch=33]]")
	s.Zones.Lit = []int{2}
	for _, c := range []struct {
		slider string
		values []float64
		start  int
	}{
		{"pitch=60:20", []float64{20, 33, 40, 60}, 1},
		{"pitch=13:53", []float64{13, 33, 53}, 1},
		{"pitch=60:40", []float64{40, 50, 60}, 2},
		{"n=3:7", []float64{3, 4, 5, 6, 7}, 2},
	} {
		e := webPage(t, s, c.slider)
		e.Frames = 3
		slider := slidesIn(t, markupOf(t, e))[0].Slider
		if !slices.Equal(slider.Values, c.values) || slider.Start != c.start {
			t.Errorf("%s: opens at index %d of %v", c.slider, slider.Start, slider.Values)
		}
		first := slider.Views[0]
		for i, v := range slider.Views {
			if v.Camera != first.Camera || v.Camera.Radius < v.Radius || !v.Zones[1].Lit || v.Zones[1].Color != first.Zones[1].Color {
				t.Errorf("%s: frame %d has the camera %+v and the zones %+v", c.slider, i, v.Camera, v.Zones)
			}
		}
	}
}

func TestAPageSaysWhatItsColoursMean(t *testing.T) {
	s := scene.New("Goldberg[1, 1]")
	s.Look.Coloring = scene.ByShape
	// A football has 12 pentagons and 20 hexagons.
	if markup := markupOf(t, webPage(t, s, "")); !strings.Contains(markup, "&times;12<") || !strings.Contains(markup, "&times;20<") {
		t.Error("the page has no legend with both counts")
	}
}

func TestAPageIsSmall(t *testing.T) {
	// 317 zones in general position give 317 × 316 = 100,172 faces.
	for text, most := range map[string]int{"Z[Z[cube]]": 200_000, "Z[Polar[317]]": 4_000_000} {
		if size := len(markupOf(t, webPage(t, scene.New(text), ""))); size >= most {
			t.Errorf("the page of %s has %d bytes", text, size)
		}
	}
}

func TestAPageThatIsTooLargeIsRefusedBeforeItsFramesAreBuilt(t *testing.T) {
	e := webPage(t, scene.New("Z[Polar[40, pitch=20]]"), "pitch=20:60")
	e.Frames = 1000
	// Each frame has 40 × 39 faces.
	const want = "1,560,000 faces asked for; the limit is 1,000,000. A .glb"
	if err := e.Write(t.Context(), io.Discard); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v", err)
	}
}

func TestEachFrameOfASliderHasItsRecipe(t *testing.T) {
	slider := slidesIn(t, markupOf(t, webPage(t, scene.New("Z[Polar[3]]"), "n=3:4")))[0].Slider
	if want := []string{"Z[Polar[3]]", "Z[Polar[4]]"}; !slices.Equal(slider.Recipes, want) {
		t.Errorf("the recipes are %q, want %q", slider.Recipes, want)
	}
}

func TestAPictureLeavesTheLessonOutAndSaysSo(t *testing.T) {
	s := scene.New("cube")
	s.Lesson.Slides = []scene.Slide{{Caption: "The answer", Scene: scene.New("Z[cube]")}}
	e := export.Export{Model: apptest.Dressed(t, s), Scene: s, Format: export.PNG, Size: image.Pt(64, 64)}
	path := filepath.Join(t.TempDir(), "a.png")
	apptest.Check(t, e.WriteFile(t.Context(), path))
	opened, err := scene.OpenChecked(path)
	apptest.Check(t, err)
	if opened.Scene.Recipe != "cube" || len(opened.Scene.Lesson.Slides) > 0 {
		t.Errorf("the picture carries %+v", opened.Scene)
	}
	if told := strings.Join(e.Notices(), " "); !strings.Contains(told, "not the lesson's slides") {
		t.Errorf("told %q", told)
	}
}
