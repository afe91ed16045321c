//go:build cgo

package lesson

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/app/motion"
	"zonoscope/app/scene"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// slider is a slide's slider as its model has it.
type slider struct {
	model *model.Model
	text  string

	choices []export.Motion
	// moves has no Recipe if the slide has no slider, or if fault says why it does not work.
	moves export.Motion
	fault error
	value float64
}

// follow reads the slider anew, if the window shows the slide's own model and either has changed.
func (s *slider) follow(f *frame.Frame, slide scene.Slide) (shown bool) {
	if !f.Lesson.Settled || f.Failure != nil || f.Growing() || f.Scene.Recipe != slide.Recipe {
		return false
	}
	if s.model == f.Model && s.text == slide.Slider {
		return true
	}
	*s = slider{model: f.Model, text: slide.Slider}
	s.choices = slices.DeleteFunc(motion.List(f.Model), func(m export.Motion) bool { return m.Recipe == nil })
	if s.text == "" {
		return true
	}
	s.moves, s.fault = motion.Find(f.Model, s.text)
	// A motion that is given no ends starts from the model as it is.
	if i := slices.IndexFunc(s.choices, func(m export.Motion) bool { return m.Name == s.moves.Name }); i >= 0 {
		s.value = s.choices[i].From
	}
	if s.fault != nil {
		s.moves = export.Motion{}
	}
	return true
}

func sliderText(name string, from, to float64) string {
	return fmt.Sprintf("%s=%.6g:%.6g", name, from, to)
}

// usualSlider has a motion's own ends. A number that goes as far either side of 0, such as a slice's offset, gets both sides.
func usualSlider(m export.Motion) string {
	if reach := max(math.Abs(m.From), math.Abs(m.To)); m.Range.Min < 0 && m.Range.Min == -m.Range.Max {
		return sliderText(m.Name, -reach, reach)
	}
	return sliderText(m.Name, m.From, m.To)
}

const sliderPlace = "slider"

// drawChoice lets the current slide's slider be chosen, with its ends.
func (s *slider) drawChoice(f *frame.Frame, slide scene.Slide) {
	at := f.Lesson.Slide
	set := func(text string) {
		f.Do(func(d *edit.Document) { d.EditSlide(at, func(s *scene.Slide) { s.Slider = text }) })
	}
	shown := s.follow(f, slide)
	label, _, _ := strings.Cut(slide.Slider, "=")
	if shown && s.moves.Recipe != nil {
		label = s.moves.Label
	}
	if label == "" {
		label = "No slider"
	}
	imgui.SetNextItemWidth(-1)
	widget.Unless(!shown, "The model in the window is not this slide's. Update the slide first.", func() {
		widget.Menu("slider", label, func() {
			if widget.Entry("No slider", "", slide.Slider == "", 0) {
				set("")
			}
			widget.Rows(len(s.choices), func(row int) {
				m := s.choices[row]
				if widget.Entry(m.Label, "", m.Name == s.moves.Name, 0) {
					set(usualSlider(m))
				}
			})
		})
		widget.Tip("One number that can be moved while this slide is presented.")
	})
	switch {
	case !shown:
	case s.fault != nil:
		widget.Text(widget.Colors.Warning, "The model has no such slider.")
		widget.Tip(widget.Sentence(s.fault.Error()))
	case s.moves.Recipe != nil:
		s.drawEnds(f, set)
	}
}

func (s *slider) drawEnds(f *frame.Frame, set func(string)) {
	m := s.moves
	ends := [2]float64{m.From, m.To}
	width := (imgui.ContentRegionAvail().X - widget.Width("fromto") - widget.Px(18)) / 2
	for i, name := range []string{"from", "to"} {
		if i > 0 {
			imgui.SameLine()
		}
		imgui.AlignTextToFramePadding()
		widget.Text(widget.Colors.Dim, name)
		imgui.SameLine()
		text, changed := widget.Number{Value: ends[i], Min: m.Range.Min, Max: m.Range.Max, Whole: m.Whole, Bounded: true, Tip: "An end of the slider."}.Field(name, width)
		if !changed {
			continue
		}
		number := f.Number(sliderPlace, text)
		if number == nil {
			continue
		}
		ends[i] = number.Number
		next := sliderText(m.Name, ends[0], ends[1])
		_, err := motion.Find(s.model, next)
		f.Complain(sliderPlace, err)
		if err == nil {
			set(next)
		}
	}
	f.DrawComplaint(sliderPlace)
}

// draw fills a line with the slider, which edits the recipe.
func (s *slider) draw(f *frame.Frame) {
	m := s.moves
	if s.fault != nil {
		widget.Text(widget.Colors.Warning, widget.Fit("No slider: "+s.fault.Error(), imgui.ContentRegionAvail().X))
	}
	if m.Recipe == nil {
		return
	}
	imgui.AlignTextToFramePadding()
	widget.Text(widget.Colors.Dim, m.Label)
	imgui.SameLine()
	n := widget.Number{Value: s.value, Min: min(m.From, m.To), Max: max(m.From, m.To), Whole: m.Whole, Bounded: true}
	text, changed := n.Slider("value")
	value, err := strconv.ParseFloat(text, 64)
	if changed && err == nil && value >= n.Min && value <= n.Max {
		s.value = value
		f.Adjust(sliderPlace, m.Recipe(value))
	}
}
