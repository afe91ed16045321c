package export

import (
	"context"
	"fmt"
	"math"
	"slices"

	"zonoscope/app/internal/page"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// Unless frames are asked for, a slider has as many as hold sliderFaces in all, within these bounds.
// The page blends between two frames that have the same faces, so few are enough.
const (
	fewestSliderFrames = 9
	mostSliderFrames   = 41
	sliderFaces        = 100_000
)

// sliderNamed returns a slide's slider. One that the model lacks is left out, with a notice.
func (e Export) sliderNamed(name string) Motion {
	if name == "" {
		return Motion{}
	}
	if e.FindMotion == nil {
		e.notify("The slider is left out: the export has no FindMotion.")
		return Motion{}
	}
	m, err := e.FindMotion(e.Model, name)
	if err != nil {
		e.notify(fmt.Sprintf("The slider is left out: %v.", err))
		return Motion{}
	}
	return m
}

// ownValue returns the value that the motion has in the scene, whatever ends it has been given.
func (e Export) ownValue() float64 {
	if e.FindMotion != nil {
		if listed, err := e.FindMotion(e.Model, e.Motion.Name); err == nil {
			return listed.From
		}
	}
	return e.Motion.From
}

// sliderValues returns about so many rising values between a motion's ends, and the index of own
// among them. If own lies outside, that is the index of the motion's first end.
func (m Motion) sliderValues(frames int, own float64) (values []float64, index int) {
	low, high := min(m.From, m.To), max(m.From, m.To)
	if own < low || own > high {
		own = m.From
	}
	step := (high - low) / float64(frames-1)
	// The page shows each frame's recipe, so its number has only two digits more than the step needs.
	perUnit := math.Pow(10, 2-math.Floor(math.Log10(step)))
	for i := range frames {
		value := math.Round((low+float64(i)*step)*perUnit) / perUnit
		switch i {
		case 0:
			value = low
		case frames - 1:
			value = high
		}
		// A frame that only rounding tells from own is own.
		const rounding = 1e-6
		if math.Abs(value-own) > rounding*step {
			values = append(values, value)
		}
	}
	index, _ = slices.BinarySearch(values, own)
	return slices.Insert(values, index, own), index
}

// planSlider settles a slide's values and counts their faces, having built only the two ends.
func (p *pageMaker) planSlider(ctx context.Context, s *pageSlide) (err error) {
	m := &s.Motion
	if m.Whole {
		m.From, m.To = math.Round(m.From), math.Round(m.To)
	}
	if err := m.checkEnds(); err != nil {
		return err
	}
	if m.Whole && math.Abs(m.To-m.From) >= MaxFrames || s.Frames > MaxFrames || s.Frames == 1 || s.Frames < 0 {
		return fmt.Errorf("a page's slider has from 2 to %s frames, and one for each value of a whole number", poly.Grouped(MaxFrames))
	}
	for i, value := range []float64{min(m.From, m.To), max(m.From, m.To)} {
		s.ends[i], err = s.modelAt(ctx, &p.builder, value)
		if err != nil {
			return err
		}
	}
	frames := s.Frames
	switch {
	case m.Whole:
		frames = int(math.Abs(m.To-m.From)) + 1
	case frames == 0:
		frames = min(max(sliderFaces/max(s.meanWeight(), 1), fewestSliderFrames), mostSliderFrames)
	}
	s.values, s.own = m.sliderValues(frames, s.ownValue())
	return p.count(len(s.values)*s.meanWeight() - weight(s.Model))
}

// meanWeight guesses a frame's weight. Counts grow as powers, so the geometric mean of the ends is nearer than the plain one.
func (s pageSlide) meanWeight() int {
	return int(math.Sqrt(float64(weight(s.ends[0])) * float64(weight(s.ends[1]))))
}

// steadyCamera returns the slide's camera, drawn back until it holds both ends, unless it is a close-up.
func (s pageSlide) steadyCamera() view.Camera {
	camera := s.Model.Picture(s.Scene, s.Backdrop).Lens(1, 1).Camera
	if s.newLayout(s.looseFigure()).IsCloseUp() {
		return camera
	}
	camera.Radius = 0
	models := s.ends[:]
	if s.values[s.own] == s.ownValue() {
		models = append(models, s.Model)
	}
	for _, m := range models {
		if framing := camera.Framing(m.Shape); framing.Radius > camera.Radius {
			camera.Target, camera.Radius = framing.Target, framing.Radius
		}
	}
	return camera
}

func (p *pageMaker) storeSlider(ctx context.Context, s pageSlide) (*page.Slider, error) {
	slider := &page.Slider{Label: s.Motion.Label, Whole: s.Motion.Whole, Values: s.values, Start: s.own}
	shown, noticed := s.Scene, false
	shown.Camera = s.steadyCamera()
	// The guess gives way to the count.
	p.faces -= len(s.values) * s.meanWeight()
	for i, value := range s.values {
		recipe.Report(ctx, "Building frames", float64(i)/float64(len(s.values)))
		quiet := recipe.WithProgress(ctx, nil)
		m, err := s.modelAt(quiet, &p.builder, value)
		if err == nil {
			err = p.count(weight(m))
		}
		if err != nil {
			return nil, err
		}
		noticed = noticed || s.notifyOfFrame(m, value)
		frame, err := p.Store.Add(quiet, m, shown, s.Backdrop)
		if err != nil {
			return nil, err
		}
		slider.Views = append(slider.Views, frame)
		slider.Recipes = append(slider.Recipes, m.Recipe)
	}
	if s.values[s.own] == s.ownValue() {
		slider.Recipes[s.own] = s.Model.Recipe
	}
	return slider, nil
}
