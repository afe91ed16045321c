package export

import (
	"context"
	"fmt"
	"image"

	"zonoscope/app/model"
	"zonoscope/poly/drawing"
)

// handoutPixels is the side of the picture that a slide's figure is reduced from. Its labels are still legible in print.
const handoutPixels = 400

// drawHandout gives each slide a figure, with its number, title and caption.
func drawHandout(ctx context.Context, j job) (*drawing.Drawing, error) {
	lesson := j.Scene.Lesson
	figures := Export{Scene: j.Scene, Format: PDF, Size: image.Pt(handoutPixels, handoutPixels), Notify: j.Notify, checkBuilt: j.checkBuilt}
	var builder model.Builder
	var sections []drawing.Section
	for i, slide := range lesson.Slides {
		e, err := figures.slide(ctx, &builder, i)
		if err != nil {
			return nil, err
		}
		figure, err := e.Figure().Inset(ctx)
		if err != nil {
			return nil, fmt.Errorf("slide %d: %w", i+1, err)
		}
		e.notify(e.pictureNotices()...)
		if figure.InPixels {
			e.notify("The model is very dense, so its figure is in pixels and not vectors.")
		}
		sections = append(sections, drawing.Section{Heading: fmt.Sprintf("%d. %s", i+1, slide.Title), Text: slide.Caption, Figure: figure})
	}
	return drawing.Handout(lesson.Title, j.paper(), sections), nil
}

// lessonNotices says that a file of one view leaves out the slides.
func (e Export) lessonNotices() []string {
	if len(e.Scene.Lesson.Slides) == 0 || e.Holds(Whole) && !e.Holds(Pixels) {
		return nil
	}
	notice := e.noun() + " holds only the scene's current view, and not the lesson's slides."
	if e.NameFlag != nil {
		notice += " " + e.NameFlag("slide") + " N takes one of them."
	}
	return []string{notice}
}
