package export

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"io"
	"slices"

	"zonoscope/app/internal/page"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// maxPageFaces bounds the faces of all a page's slides and frames together, so that a phone can open it.
const maxPageFaces = 1_000_000

// stillSide is the pixels each way of the picture that stands in for a model.
const stillSide = 480

// A pageSlide is a slide that is built, but not yet stored.
type pageSlide struct {
	Export
	title, caption string
	// values are those of the slider, if there is one, and own is the index of the one that it opens at.
	values []float64
	own    int
	// ends are the models at the first and the last value.
	ends [2]*model.Model
}

// A pageMaker gathers a web page.
type pageMaker struct {
	page.Page
	slides  []pageSlide
	builder model.Builder
	// faces counts those of all slides and frames. A frame that is not yet built counts as the mean of its slider's ends.
	faces int
}

// count adds faces to the page's, and refuses too many.
func (p *pageMaker) count(faces int) error {
	p.faces += faces
	if p.faces <= maxPageFaces {
		return nil
	}
	return fmt.Errorf("too large for a web page, whose slides and slider's frames all count: %w. A .glb file holds larger models for the web",
		&poly.LimitError{What: "faces", Asked: int64(p.faces), Limit: maxPageFaces})
}

// weight returns the faces that a model counts as. One of lines or points alone counts its vertices.
func weight(m *model.Model) int { return cmp.Or(m.Mesh.NumFaces(), len(m.Mesh.Positions)) }

// plan builds the slides and the ends of their sliders, which is enough to refuse a page that is too large.
func (p *pageMaker) plan(ctx context.Context, e Export) error {
	lesson := e.Scene.Lesson
	for i, slide := range lesson.Slides {
		shown, err := e.slide(ctx, &p.builder, i)
		if err != nil {
			return err
		}
		shown.Motion = shown.sliderNamed(slide.Slider)
		if err := p.add(ctx, pageSlide{Export: shown, title: slide.Title, caption: slide.Caption}); err != nil {
			return fmt.Errorf("slide %d: %w", i+1, err)
		}
	}
	takesFrames := func(m Motion) bool { return m.Recipe != nil && !m.Whole }
	if e.Frames != 0 && !takesFrames(e.Motion) && !slices.ContainsFunc(p.slides, func(s pageSlide) bool { return takesFrames(s.Motion) }) {
		e.notify("The count of frames changes nothing: it is for a slider that is not of whole numbers.")
	}
	isSlide := func(s pageSlide) bool { return s.Model.Recipe == e.Model.Recipe }
	switch {
	case !p.IsLesson:
	case e.Motion.Name != "":
		e.notify("The scene's own view, with its slider, comes after the lesson's slides.")
	case slices.ContainsFunc(p.slides, isSlide):
		return nil
	default:
		e.notify("The page shows the lesson's slides. The scene's own view is not one of them, and shows only in Zonoscope.")
		return nil
	}
	return p.add(ctx, pageSlide{Export: e})
}

func (p *pageMaker) add(ctx context.Context, s pageSlide) error {
	err := p.count(weight(s.Model))
	if err == nil && s.Motion.Recipe != nil {
		err = p.planSlider(ctx, &s)
	}
	p.slides = append(p.slides, s)
	return err
}

// still returns the picture that stands in for a slide's model.
func (s pageSlide) still() view.Figure {
	s.Size, s.Crop, s.Keys = image.Pt(stillSide, stillSide), false, model.KeyChoice{}
	return s.Figure()
}

func (p *pageMaker) store(ctx context.Context, s pageSlide) (err error) {
	slide := page.Slide{Title: s.title, Caption: s.caption, Recipe: s.Model.Recipe, Turntable: s.Motion.Name != "" && s.Motion.Recipe == nil}
	if s.values == nil {
		// The chips are the key to the zones. A slider would outdate any other.
		unlit := s.Scene
		unlit.Zones = scene.Lights{}
		slide.Key = s.Model.Keys(unlit, model.KeyChoice{Legend: true})
		slide.View, err = p.Store.Add(ctx, s.Model, s.Scene, s.Backdrop)
	} else {
		slide.Slider, err = p.storeSlider(ctx, s)
	}
	if err != nil {
		return err
	}
	if slide.Slider != nil {
		slide.View = slide.Slider.Views[s.own]
	}
	s.notify(slide.View.Notices...)
	img, err := s.still().Draw(recipe.WithProgress(ctx, nil))
	if err == nil {
		err = slide.SetStill(img, s.Backdrop.ColorIn(s.Scene.Look))
	}
	p.Slides = append(p.Slides, slide)
	return err
}

func makeWebPage(ctx context.Context, e Export) (p *pageMaker, err error) {
	p = &pageMaker{Page: page.Page{Title: e.Scene.Lesson.Title, IsLesson: len(e.Scene.Lesson.Slides) > 0}}
	if err := p.plan(recipe.WithProgress(ctx, nil), e); err != nil {
		return nil, err
	}
	for i, s := range p.slides {
		recipe.Report(ctx, "Storing slides", float64(i)/float64(len(p.slides)))
		err := p.store(ctx, s)
		if err != nil && p.IsLesson {
			err = fmt.Errorf("slide %d: %w", i+1, err)
		}
		if err != nil {
			return nil, err
		}
	}
	p.Stamp, err = e.builtScene().Stamp()
	return p, err
}

func writeWebPage(ctx context.Context, w io.Writer, j job) error {
	p, err := makeWebPage(ctx, j.Export)
	if err != nil {
		return err
	}
	return p.Write(w)
}

// A byteCount is a writer that keeps only how much it was given.
type byteCount int

func (n *byteCount) Write(data []byte) (int, error) {
	*n += byteCount(len(data))
	return len(data), nil
}

func (p *Preview) showWebPage(ctx context.Context) error {
	made, err := makeWebPage(ctx, p.job.Export)
	if err != nil {
		return err
	}
	var size byteCount
	if err := made.Write(&size); err != nil {
		return err
	}
	slides := made.slides
	p.showFigures(image.Pt(stillSide, stillSide), func(_ context.Context, number int) (view.Figure, error) { return slides[number].still(), nil })
	p.Views, p.Facts = len(slides), nil
	p.tell("File", "%s kB", poly.Grouped(int(size+999)/1000))
	if made.IsLesson {
		p.count("Slides", len(slides))
	}
	if values := slides[len(slides)-1].values; p.job.Motion.Recipe != nil {
		p.tell("Slider", "%d frames", len(values))
	}
	p.tell("Scene", "Anyone who gets the page gets the recipe and its files.")
	return nil
}
