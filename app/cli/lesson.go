package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/app/motion"
	"zonoscope/app/scene"
)

// A slideChoice is what --slide asks for: a number from 1, or 0 for the scene's own view without its lesson.
type slideChoice struct {
	given  bool
	number int
}

func (c *slideChoice) add(command *cobra.Command) {
	command.Flags().Var(parsedFlag{kind: "N", parse: c.parse}, "slide", "take a lesson's slide as the model, counted from 1; none takes the scene's own view")
}

func (c *slideChoice) parse(text string) error {
	*c = slideChoice{given: true}
	if strings.EqualFold(text, "none") {
		return nil
	}
	number, err := strconv.Atoi(text)
	if err != nil || number < 1 {
		return errors.New("give a slide's number, counted from 1, or none")
	}
	c.number = number
	return nil
}

// of returns the chosen slide. If none was asked for, that holds the whole scene.
func (c slideChoice) of(s scene.Scene) (scene.Slide, error) {
	switch slides := s.Lesson.Slides; {
	case !c.given:
		return scene.Slide{Scene: s}, nil
	case c.number == 0:
		return scene.Slide{Scene: s.WithoutLesson()}, nil
	case len(slides) == 0:
		return scene.Slide{}, errors.New("--slide: the model is not a lesson, and has no slides")
	case c.number > len(slides):
		return scene.Slide{}, fmt.Errorf("--slide: there is no slide %d; the lesson has %d", c.number, len(slides))
	default:
		return slides[c.number-1], nil
	}
}

// openSlide returns the scene that is to be measured.
func (r *run) openSlide(input string, choice slideChoice) (scene.Scene, error) {
	source, err := r.open(input)
	if err != nil {
		return scene.Scene{}, err
	}
	slide, err := choice.of(source.Scene)
	if count := len(slide.Lesson.Slides); count > 0 {
		r.note(fmt.Sprintf("This is the scene's current view. --slide N takes one of the lesson's slides, from 1 to %d.", count))
	}
	return slide.Scene, err
}

// lessonFlags make the model a slide of a lesson.
type lessonFlags struct {
	path, lessonTitle      string
	title, caption, slider string
}

func (f *lessonFlags) add(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&f.path, "add-to", "", "in place of -o, add the model as the last slide of a lesson's .zono `FILE`, which is made if need be")
	flags.StringVar(&f.title, "title", "", "the `TEXT` that heads the added slide")
	flags.StringVar(&f.caption, "caption", "", "the `TEXT` of the added slide")
	flags.StringVar(&f.slider, "slider", "", "`WHAT` the added slide lets its audience move, as for --animate")
	flags.StringVar(&f.lessonTitle, "lesson-title", "", "the `TEXT` that heads the lesson that is added to")
}

// checkLesson makes the lesson that is added to the export's output.
func (f *exportFlags) checkLesson() error {
	switch path := f.lesson.path; {
	case f.slide.given && f.Table == model.Handout:
		return usageError{errors.New("give --slide or --table handout, not both: a handout has every slide")}
	case f.lesson == lessonFlags{}:
	case path == "":
		return usageError{errors.New("--title, --caption, --slider and --lesson-title need --add-to FILE")}
	case f.output != "" || f.Format != "":
		return usageError{errors.New("--add-to names the file to write; leave out -o and --format")}
	case export.FormatOf(path) != export.Zono:
		return usageError{fmt.Errorf("--add-to needs a .zono file, which %s is not", path)}
	default:
		f.output = path
	}
	return nil
}

// takeSlides settles what an export makes of a lesson, and returns the scene that the other flags apply to.
func (r *run) takeSlides(f *exportFlags, s scene.Scene) (scene.Scene, error) {
	slide, err := f.slide.of(s)
	if err != nil {
		return s, err
	}
	s = slide.Scene
	if slide.Slider != "" && f.picture.animate+f.picture.toward == "" && f.Table == "" && f.Holds(export.Moving|export.Live) {
		f.picture.animate = slide.Slider
	}
	if f.Format == export.PDF && f.Table == "" && len(s.Lesson.Slides) > 0 {
		f.Table = model.Handout
		r.note("The scene is a lesson, so the PDF is its handout. For one figure give --slide N, or --slide none for the current view.")
	}
	if f.Table == model.Handout || f.Holds(export.Live) {
		s.Lesson.Slides = slices.Clone(s.Lesson.Slides)
		for i := range s.Lesson.Slides {
			s.Lesson.Slides[i].Scene = f.apply(s.Lesson.Slides[i].Scene)
		}
	}
	return s, nil
}

// addSlide puts the export's scene at the end of a lesson. On any fault the file stays as it was.
func (r *run) addSlide(f lessonFlags, e export.Export) error {
	if f.slider != "" {
		if _, err := motion.Find(e.Model, f.slider); err != nil {
			return fmt.Errorf("--slider: %w", err)
		}
	}
	if len(e.Scene.Lesson.Slides) > 0 {
		r.note("The model's current view is added, and not its own slides. --slide N takes one of them.")
	}
	added := e.Scene.WithoutLesson().WithInputsOf(e.Model.Source())
	whole := added
	if _, err := os.Stat(f.path); !errors.Is(err, fs.ErrNotExist) {
		source, err := scene.OpenChecked(f.path)
		if err != nil {
			return fmt.Errorf("--add-to: %w", err)
		}
		if source.Path == "" {
			return fmt.Errorf("--add-to: %s is a picture, and not a scene file", f.path)
		}
		whole = source.Scene
	}
	if f.lessonTitle != "" {
		whole.Lesson.Title = f.lessonTitle
	}
	whole.Lesson.Slides = append(slices.Clip(whole.Lesson.Slides), scene.Slide{Title: f.title, Caption: f.caption, Slider: f.slider, Scene: added})
	if err := r.ctx.Err(); err != nil {
		return err
	}
	if err := whole.Save(f.path); err != nil {
		return err
	}
	r.note(fmt.Sprintf("It is slide %d of %s.", len(whole.Lesson.Slides), f.path))
	return nil
}
