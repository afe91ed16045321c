//go:build cgo && linux

package ui

import (
	"image"
	"reflect"
	"strings"
	"testing"

	"zonoscope/app/scene"
)

func TestALessonIsMadeAndPresented(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.click("Lesson", "Add this view as a slide")
	d.fill("lesson/title", "Four zones")
	d.fill("lesson/caption", "One line")
	d.press("Escape") // which keeps what was typed
	d.ask(func(v *viewer) { v.Replace(scene.New("Dissect[Z[cube], gap=0.5]"), "") })
	d.settle()
	d.click("lesson/+ Add this view", "lesson/slider", "slider/Dissect: gap")
	d.press("a", "Prior")
	d.click("dialog/Update slide 2")
	for _, want := range []string{"", "Four zones"} {
		d.hold(pixelOf(d.find("slide 2").Center()), image.Pt(-50, 0), image.Pt(-100, 0))
		d.release()
		if first := read(d, func(v *viewer) string { return v.Slides()[0].Title }); first != want {
			t.Errorf("after a drag the first slide is %q, want %q", first, want)
		}
	}
	d.press("ctrl+s")
	d.enter("class.zono")
	saved, err := scene.Open("class.zono", nil)
	slides := saved.Scene.Lesson.Slides
	if err != nil || len(slides) != 2 || slides[0].Title != "Four zones" || slides[0].Caption != "One line\n" ||
		!slides[1].Zones.All || !strings.HasPrefix(slides[1].Slider, "Dissect.gap=0.5:") {
		t.Fatalf("the file has %+v, %v", slides, err)
	}

	now := func(v *viewer) scene.Scene { return v.Scene }
	size := func(v *viewer) image.Point { return image.Pt(v.GetSize()) }
	before, window := read(d, now), read(d, size)
	d.press("F5", "space")
	if _, found := d.inSight("Lesson"); found || !read(d, func(v *viewer) bool { return v.GetMonitor() != nil }) {
		t.Error("the presentation has not the screen to itself")
	}
	d.clickAt(d.along("show/value", 0.5), 1)
	if recipe := d.model().Recipe; !strings.HasPrefix(recipe, "Dissect[") || recipe == slides[1].Recipe {
		t.Errorf("the slider gives %s", recipe)
	}
	d.press("Home", "a", "Escape")
	if !reflect.DeepEqual(read(d, now), before) || read(d, size) != window || read(d, func(v *viewer) bool { return v.Unsaved }) {
		t.Error("presenting has changed the scene or the window")
	}

	d.press("F9")
	if _, found := d.inSight("Explore"); found {
		t.Error("the panel is not hidden")
	}
	d.click("Show the panel (F9)", "Explore")
}

func TestALessonIsPresentedThoughItsOwnViewFails(t *testing.T) {
	newHome(t)
	s := scene.New(`File["missing.obj"]`)
	s.Lesson.Slides = []scene.Slide{{Scene: scene.New("cube")}}
	d := startWindow(t, s)
	d.press("F5")
	if recipe := d.model().Recipe; recipe != "cube" {
		t.Errorf("the slide shows %s", recipe)
	}
	d.press("Escape")
	d.wantRecipe(s.Recipe)
}
