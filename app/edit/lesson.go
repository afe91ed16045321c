package edit

import (
	"bytes"
	"fmt"
	"maps"
	"slices"

	"zonoscope/app/scene"
)

// The document's scene is the view that is worked on. A slide is a copy of a
// view, and changes only when it is told to. Slides count from 0 here.

func (d *Document) slides() []scene.Slide { return d.now.scene.Lesson.Slides }

// Slide returns the current slide, or −1 if there is none.
func (d *Document) Slide() int { return d.now.slide - 1 }

// Touring reports whether the lesson is a tour that is only being read, and so goes when another model is chosen.
func (d *Document) Touring() bool { return d.now.touring }

// MakingLesson reports whether there are slides, and they are the user's own.
func (d *Document) MakingLesson() bool { return len(d.slides()) > 0 && !d.now.touring }

// ShowsSlide reports whether the view is the current slide's, camera aside.
func (d *Document) ShowsSlide() bool {
	return d.Slide() >= 0 && sameView(d.now.scene, d.slides()[d.Slide()].Scene)
}

// ViewAtRisk reports whether the view has work in it that no slide has. A model as Replace brought it has none.
func (d *Document) ViewAtRisk() bool {
	return d.now.id != d.now.replaced && !d.ShowsSlide() && slideShowing(d.now.scene) == 0
}

func sameView(a, b scene.Scene) bool {
	// In print an empty list of zones is the same as none.
	return a.Recipe == b.Recipe && a.Look == b.Look && a.Size == b.Size &&
		fmt.Sprint(a.Zones) == fmt.Sprint(b.Zones) && maps.EqualFunc(a.Files, b.Files, bytes.Equal)
}

// slideShowing returns the slide that has a scene's own view, counted from 1, or 0. One with its camera too comes first.
func slideShowing(s scene.Scene) (found int) {
	for i, slide := range s.Lesson.Slides {
		if sameView(s, slide.Scene) && (found == 0 || slide.Camera == s.Camera) {
			found = i + 1
		}
	}
	return found
}

// GoToSlide shows a slide. That is no edit, unless the view was in no slide: then Undo brings it back.
func (d *Document) GoToSlide(i int) {
	if i < 0 || i >= len(d.slides()) {
		return
	}
	if slideShowing(d.now.scene) == 0 {
		d.step(d.now.scene)
	}
	d.show(i)
}

// show puts a slide's view in the present revision.
func (d *Document) show(i int) {
	next := d.slides()[i].Scene
	next.Lesson = d.now.scene.Lesson
	d.become(next)
	d.now.slide, d.now.lent, d.merging = i+1, scene.Look{}, false
	d.reframe, d.upright = next.Camera.Radius == 0, [4]float64{}
	if d.reframe {
		d.last = nil // since it is the end of a build that frames
	}
}

// step records a scene as an undo step of its own.
func (d *Document) step(next scene.Scene) {
	d.merging = false
	d.record(next)
	d.merging = false
}

// setSlides is one undo step, which leaves a slide the current one.
func (d *Document) setSlides(slides []scene.Slide, current int) {
	next := d.now.scene
	next.Lesson.Slides = slides
	if len(slides) == 0 {
		next = next.WithoutLesson()
	}
	d.step(next)
	d.now.slide, d.now.touring = current+1, false
}

// view returns the scene as a slide is to have it.
func (d *Document) view() scene.Scene {
	s := d.now.scene.WithoutLesson()
	if d.reframe {
		s.Camera.Radius = 0 // so that the model is framed once it is built
	}
	return s
}

// AddSlide makes a slide of the view, after the current one or else at the end. A full lesson stays as it is.
func (d *Document) AddSlide() {
	at := d.now.slide
	if at == 0 {
		at = len(d.slides())
	}
	if len(d.slides()) < scene.MaxSlides {
		d.setSlides(slices.Insert(slices.Clone(d.slides()), at, scene.Slide{Scene: d.view()}), at)
	}
}

// UpdateSlide puts the view in the current slide.
func (d *Document) UpdateSlide() {
	if i := d.Slide(); i >= 0 {
		slides := slices.Clone(d.slides())
		slides[i].Scene = d.view()
		d.setSlides(slides, i)
	}
}

// MoveSlide gives a slide another place. The current slide stays the current one.
func (d *Document) MoveSlide(from, to int) {
	if min(from, to) < 0 || max(from, to) >= len(d.slides()) || to == from {
		return
	}
	current := d.Slide()
	switch {
	case current == from:
		current = to
	case from < current && current <= to:
		current--
	case to <= current && current < from:
		current++
	}
	others := slices.Delete(slices.Clone(d.slides()), from, from+1)
	d.setSlides(slices.Insert(others, to, d.slides()[from]), current)
}

// DeleteSlide takes the current slide away, and shows its neighbour unless the view has been changed.
func (d *Document) DeleteSlide() {
	i, unchanged := d.Slide(), d.ShowsSlide()
	if i < 0 {
		return
	}
	d.setSlides(slices.Delete(slices.Clone(d.slides()), i, i+1), -1)
	if unchanged && len(d.slides()) > 0 {
		d.show(min(i, len(d.slides())-1))
	}
}

// EditSlide is Edit for a slide's title, caption and slider.
func (d *Document) EditSlide(i int, change func(*scene.Slide)) {
	if i < 0 || i >= len(d.slides()) {
		return
	}
	d.Edit(func(s *scene.Scene) {
		s.Lesson.Slides = slices.Clone(s.Lesson.Slides)
		change(&s.Lesson.Slides[i])
	})
}

// StartTour shows a lesson's first slide as another piece of work, which has nothing to lose. It can be undone.
func (d *Document) StartTour(tour scene.Lesson) {
	next := d.now.scene
	next.Lesson = tour
	d.step(next)
	d.show(0)
	d.now.touring, d.now.restructured = true, true
	d.leaveFile()
	d.Saved("", d.now.id)
}

// AdoptTour makes the tour a lesson of the user's own.
func (d *Document) AdoptTour() { d.now.touring = false }

// EndTour drops the tour's slides. The view stays.
func (d *Document) EndTour() {
	unsaved := d.Unsaved()
	d.setSlides(nil, -1)
	d.leaveFile()
	if !unsaved {
		d.Saved("", d.now.id)
	}
}

// Fork returns a document with the same scene and no history, in which anything may be done without touching this one.
func (d *Document) Fork() *Document {
	fork := NewDocument(scene.Source{Scene: d.now.scene}, d.wake)
	fork.model, fork.allowed, fork.reframe, fork.now.slide = d.model, d.allowed, d.reframe, d.now.slide
	return fork
}

// Rejoin ends a fork. A document that has no model yet takes the fork's, since a window that has shown one always has one.
func (d *Document) Rejoin(fork *Document) {
	fork.Stop()
	if d.model == nil {
		d.model = fork.model
	}
}

// Settled reports whether the build of the scene as it is now has ended, well or not.
func (d *Document) Settled() bool { return d.last != nil && d.last.order == d.shownOrder() }
