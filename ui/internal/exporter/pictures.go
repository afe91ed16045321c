//go:build cgo

package exporter

import (
	"cmp"
	"image"
	"strconv"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/widget"
)

// drawPixels shows the size that the file will have. A typed one is kept, and so ends the cropping.
func (m *form) drawPixels(size *image.Point) {
	shown := *size
	if content := m.preview.content.Value; m.Choices.crop && content != nil && m.preview.subject == m.subject {
		shown = content.Size
	}
	widget.Label("pixels", "Up to "+strconv.Itoa(export.MaxImageSide)+" each way.")
	width := m.drawNumber("width", shown.X, 1, export.MaxImageSide)
	imgui.SameLine()
	widget.Text(widget.Colors.Dim, "×")
	imgui.SameLine()
	height := m.drawNumber("height", shown.Y, 1, export.MaxImageSide)
	if typed := image.Pt(width, height); typed != shown {
		*size, m.Choices.crop = typed, false
	}
	drawSwitch("Crop to an even margin", "Makes the picture smaller in one direction, to fit the model. Typing a size switches it off.", &m.Choices.crop)
}

func (m *form) drawPicture(size *image.Point) {
	c := &m.Choices
	m.drawPixels(size)
	m.drawGround()

	widget.Text(widget.Colors.Dim, "Beside the model")
	available := m.f.Model.AvailableKeys(m.f.Scene)
	key := func(label, tip string, possible bool, on *bool) {
		*on = *on && possible
		widget.Disabled(!possible, func() { drawSwitch(label, tip, on) })
	}
	key("The legend", "What the colours mean.", available.Legend, &c.keys.Legend)
	key("The star's arrows", "", available.Star, &c.keys.Star)
	key("The arrangement", "A great circle for each zone.", available.Arrangement, &c.keys.Arrangement)
}

// drawGround offers the scene's own background, if it has one, in place of white and the theme's.
func (m *form) drawGround() {
	c := &m.Choices
	options := []widget.Option[model.Backdrop]{
		{Value: model.White, Label: "White"}, {Value: model.Transparent, Label: "Transparent"}, {Value: m.f.Backdrop(), Label: "Window's"},
	}
	if c.backdrop > model.Transparent {
		c.backdrop = m.f.Backdrop()
	}
	if _, chosen := m.f.Scene.Look.Ground(); chosen {
		options = options[:2]
		options[0].Label = "As in Style"
		if c.backdrop > model.Transparent {
			c.backdrop = model.White
		}
	}
	widget.Label("ground", "The Style page has more backgrounds.")
	c.backdrop, _ = widget.Segments(c.backdrop, options...)
}

func drawSwitch(label, tip string, on *bool) {
	if widget.Check(label, tip, *on) {
		*on = !*on
	}
}

func (m *form) drawMotion() {
	widget.Label("what moves", "The turntable, growth, or any number of the recipe.")
	widget.Menu("motion", m.motion.Label, func() {
		widget.Rows(len(m.motions), func(i int) {
			if widget.Choosable("motion", i, m.motions[i].Name == m.motion.Name, 0) {
				m.motion = m.motions[i]
			}
			widget.Text(widget.Colors.Text, m.motions[i].Label)
		})
	})
	end := func(name string, value float64) float64 {
		n := widget.Number{Value: value, Min: m.motion.Range.Min, Max: max(m.motion.Range.Max, m.motion.Range.Min+1), Whole: m.motion.Whole}
		widget.Label(name, "It goes there and back.")
		if text, changed := n.Slider(name); changed {
			return cmp.Or(m.f.Number("export", text), recipe.Num(value)).Number
		}
		return value
	}
	widget.Disabled(m.motion.Recipe == nil, func() { m.motion.From, m.motion.To = end("from", m.motion.From), end("to", m.motion.To) })
	widget.Label("frames", "Twenty are shown in a second, so more make it slower.")
	m.Choices.Frames = m.drawNumber("frames", m.Choices.Frames, 2, export.MaxFrames)
}
