package edit

import (
	"path/filepath"
	"strings"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/scene"
)

// savedLesson has three slides, and shows the last.
func savedLesson(t *testing.T) *Document {
	d := document(t, "cube")
	for _, text := range []string{"cube", "octahedron", "Z[cube]"} {
		apptest.Check(t, d.Restructure(text))
		settle(t, d)
		d.AddSlide()
	}
	apptest.Check(t, d.Save(filepath.Join(t.TempDir(), "lesson.zono")))
	return d
}

// outline gives the view, and then the slides with a star on the current one.
func outline(d *Document) string {
	words := []string{d.Scene().Recipe + ":"}
	for i, slide := range d.slides() {
		word := slide.Recipe + slide.Title
		if i == d.Slide() {
			word += "*"
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

func TestEveryChangeOfALessonIsOneUndoStep(t *testing.T) {
	const before = "octahedron: cube octahedron* Z[cube]"
	for want, change := range map[string]func(*Document){
		"octahedron: cube octahedron octahedron* Z[cube]": (*Document).AddSlide,
		"Z[cube]: cube Z[cube]*":                          (*Document).DeleteSlide,
		"octahedron: octahedron* cube Z[cube]":            func(d *Document) { d.MoveSlide(d.Slide(), 0) },
		"octahedron: cube octahedron!* Z[cube]":           func(d *Document) { d.EditSlide(1, func(s *scene.Slide) { s.Title = "!" }) },
		"tetrahedron: cube octahedron* Z[cube]":           func(d *Document) { apptest.Check(t, d.Replace(scene.New("tetrahedron"))) },
	} {
		d := savedLesson(t)
		path := d.Path
		d.GoToSlide(1)
		change(d)
		if got := outline(d); got != want || !d.Unsaved() || d.Path != path || d.ViewAtRisk() {
			t.Errorf("got %s in %q, unsaved %v; want %s", got, d.Path, d.Unsaved(), want)
		}
		d.Undo()
		if got := outline(d); got != before || d.Unsaved() {
			t.Errorf("undoing %s gives %s, unsaved %v", want, got, d.Unsaved())
		}
		d.Redo()
		if got := outline(d); got != want {
			t.Errorf("redoing %s gives %s", want, got)
		}
	}
}

func TestAnEditedViewOutlivesGoingToASlide(t *testing.T) {
	d := savedLesson(t)
	apptest.Check(t, d.Restructure("Z[icosahedron]"))
	if !d.ViewAtRisk() {
		t.Error("the edited view is not at risk")
	}
	d.GoToSlide(0)
	d.GoToSlide(1)
	if d.Unsaved() {
		t.Error("the lesson is as it was saved")
	}
	d.Undo()
	settle(t, d)
	d.UpdateSlide()
	apptest.Check(t, d.Save(d.Path))
	source, err := scene.Open(d.Path, nil)
	apptest.Check(t, err)
	d.Open(source)
	if got := outline(d); got != "Z[icosahedron]: cube octahedron Z[icosahedron]*" {
		t.Error(got)
	}
}

func TestATourGoesUnlessItIsAdopted(t *testing.T) {
	for adopted, want := range map[bool]int{false: 0, true: 7} {
		d := savedLesson(t)
		d.StartTour(scene.Tours()[0].Lesson)
		d.GoToSlide(3)
		if d.Unsaved() || d.Path != "" {
			t.Errorf("the tour is unsaved, or in %q", d.Path)
		}
		if adopted {
			d.AdoptTour()
		}
		apptest.Check(t, d.Replace(scene.New("cube")))
		if len(d.slides()) != want {
			t.Errorf("adopted %v: %s", adopted, outline(d))
		}
		d.Undo()
		d.Undo()
		if got := outline(d); got != "Z[cube]: cube octahedron Z[cube]*" || d.Path == "" || d.Unsaved() {
			t.Errorf("undoing the tour gives %s in %q", got, d.Path)
		}
	}
}
