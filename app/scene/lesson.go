package scene

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"

	"zonoscope/assets"
)

// MaxSlides is the most slides that a lesson has.
const MaxSlides = 200

// Lesson is a sequence of slides that a scene carries beside its own view.
type Lesson struct {
	Title string `json:"title,omitempty"`
	// About says in a line what a tour of the gallery teaches.
	About  string  `json:"about,omitempty"`
	Slides []Slide `json:"slides"`
}

// Slide is a whole scene with a caption. That scene has no lesson of its own.
type Slide struct {
	Title   string `json:"title,omitempty"`
	Caption string `json:"caption,omitempty"`
	// Slider names the one number that the slide lets its audience move, as motion.Find reads it, or is "".
	Slider string `json:"slider,omitempty"`
	Scene
}

// UnmarshalJSON fills in what a slide leaves out from New.
func (s *Slide) UnmarshalJSON(data []byte) error {
	type plain Slide
	*s = Slide{Scene: New("")}
	return json.Unmarshal(data, (*plain)(s))
}

// WithoutLesson returns the scene's own view.
func (s Scene) WithoutLesson() Scene {
	s.Lesson = Lesson{}
	return s
}

// Tours returns the lessons that are built in, the one for a newcomer first.
func Tours() (tours []Scene) {
	for _, data := range assets.TourFiles {
		tour, err := decodeScene(data)
		if err != nil {
			panic("scene: a tour: " + err.Error()) // no test passes with this
		}
		tours = append(tours, tour)
	}
	return tours
}

func (l Lesson) check() error {
	if len(l.Slides) > MaxSlides {
		return fmt.Errorf("the lesson has %d slides; the limit is %d", len(l.Slides), MaxSlides)
	}
	for i, slide := range l.Slides {
		err := slide.check()
		if len(slide.Lesson.Slides) > 0 {
			err = errors.New("a slide cannot hold a lesson of its own")
		}
		if err != nil {
			return fmt.Errorf("slide %d: %w", i+1, err)
		}
	}
	return nil
}

// stored returns the lesson as a scene file has it. A slide leaves out each file that
// it would inherit anyway: the last one before it with that path, starting from the scene's own.
func (l Lesson) stored(own map[string][]byte) Lesson {
	held := map[string][]byte{}
	maps.Copy(held, own)
	l.Slides = slices.Clone(l.Slides)
	for i := range l.Slides {
		slide := &l.Slides[i]
		slide.Look, slide.Files = slide.Look.respelt(true), slide.usedFiles()
		maps.DeleteFunc(slide.Files, func(path string, data []byte) bool {
			earlier, inherited := held[path]
			return inherited && bytes.Equal(data, earlier)
		})
		maps.Copy(held, slide.Files)
	}
	return l
}

// restore undoes stored, in a lesson that has just been read.
func (l Lesson) restore(own map[string][]byte) {
	held := map[string][]byte{}
	maps.Copy(held, own)
	for i := range l.Slides {
		slide := &l.Slides[i]
		maps.Copy(held, slide.Files)
		slide.Files = held
		slide.Look, slide.Files = slide.Look.respelt(false), slide.usedFiles()
		if len(slide.Files) == 0 {
			slide.Files = nil
		}
		slide.Scene = slide.sealed()
	}
}
