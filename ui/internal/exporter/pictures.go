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

// noSlider is the motion of a web page in which no number moves.
var noSlider = export.Motion{Label: "None"}

func (m *form) drawMotion(chosen *export.Motion, label, tip string, motions []export.Motion) {
	widget.Label(label, tip)
	widget.Menu("motion", chosen.Label, func() {
		widget.Rows(len(motions), func(i int) {
			if widget.Choosable("motion", i, motions[i].Name == chosen.Name, 0) {
				*chosen = motions[i]
			}
			widget.Text(widget.Colors.Text, motions[i].Label)
		})
	})
	end := func(name string, value float64) float64 {
		n := widget.Number{Value: value, Min: chosen.Range.Min, Max: max(chosen.Range.Max, chosen.Range.Min+1), Whole: chosen.Whole}
		widget.Label(name, "One end of the motion.")
		if text, changed := n.Slider(name); changed {
			return cmp.Or(m.f.Number("export", text), recipe.Num(value)).Number
		}
		return value
	}
	widget.Disabled(chosen.Recipe == nil, func() { chosen.From, chosen.To = end("from", chosen.From), end("to", chosen.To) })
}
