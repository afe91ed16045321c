//go:build cgo

package panel

import (
	"fmt"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// drawLegends draws the model's legend, and the pinned model's unless one serves both.
func drawLegends(f *frame.Frame) {
	pair := f.Pin.Pair
	switch {
	case !f.Pinned():
		drawLegend(f.Model.Legend)
	case pair[0].Legend.Histogram != nil:
		drawLegend(pair[0].Legend)
		widget.Note("One scale for both models.")
	default:
		for i, m := range pair {
			if len(m.Legend.Classes) > 0 {
				widget.Note(pairNames[i])
				drawLegend(m.Legend)
			}
		}
		if by := f.Scene.Look.Coloring; len(pair[0].Legend.Classes) > 0 && by != scene.BySides && by != scene.ByValence {
			widget.Note("Each model numbers these kinds for itself.")
		}
	}
}

func drawLegend(legend model.Legend) {
	widget.Small(func() {
		for i, class := range legend.Classes {
			text := fmt.Sprintf("%s: %s", widget.Shorten(class.Name, 24), poly.Grouped(class.Count))
			if i > 0 {
				widget.Flow(text)
			}
			widget.Swatch(class.Color.NRGBA())
			widget.Text(widget.Colors.Text, text+"  ")
		}
		if legend.More > 0 {
			widget.Text(widget.Colors.Dim, "and "+poly.Grouped(legend.More)+" more")
		}
		if legend.Histogram != nil {
			drawHistogram(legend)
		}
	})
}

func drawHistogram(legend model.Legend) {
	imgui.Dummy(imgui.Vec2{X: imgui.ContentRegionAvail().X, Y: widget.Px(58)})
	place, list := widget.Item(), imgui.WindowDrawList()
	bar, floor, tallest := place.Size().X/float32(len(legend.Histogram)), place.Max.Y-widget.Px(10), float32(slices.Max(legend.Histogram))
	for i, count := range legend.Histogram {
		ink, left := widget.Pack(model.HeatColor((float64(i)+0.5)/float64(len(legend.Histogram))).NRGBA()), place.Min.X+bar*float32(i)
		list.AddRectFilled(imgui.Vec2{X: left, Y: floor + widget.Px(2)}, imgui.Vec2{X: left + bar, Y: place.Max.Y}, ink)
		if count > 0 {
			height := max(float32(count)/tallest*(floor-place.Min.Y), widget.Px(1))
			list.AddRectFilled(imgui.Vec2{X: left, Y: floor - height}, imgui.Vec2{X: left + bar - 1, Y: floor}, ink)
		}
	}
	high := fmt.Sprintf("%.4g", legend.High)
	widget.Text(widget.Colors.Dim, fmt.Sprintf("%.4g", legend.Low))
	widget.AlignRight(widget.Width(high))
	widget.Text(widget.Colors.Dim, high)
}
