//go:build cgo

package viewport

import (
	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/view"
	"zonoscope/ui/internal/widget"
)

// leastLabelShare is how far a crowded label may shrink and still be read.
const leastLabelShare = 0.7

// drawLabels draws the labels in sight so that none covers another, and says how many had no room.
func (p *Pane) drawLabels(picture view.Picture, lens view.Lens) {
	var boxes []r2.Box
	var texts []string
	for at, text := range picture.LabelsInSight(lens) {
		if r2.NewBox(0, 0, lens.Width, lens.Height).Contains(r2.Vec{X: at.X, Y: at.Y}) {
			half := widget.TagSize(text).Mul(0.5)
			x, y := float64(half.X), float64(half.Y)
			boxes, texts = append(boxes, r2.NewBox(at.X-x, at.Y-y, at.X+x, at.Y+y)), append(texts, text)
		}
	}
	placed, dropped := view.Separate(boxes, leastLabelShare)
	for i, box := range placed {
		if !box.Empty() {
			middle := box.Center()
			widget.ScaledTag(p.pixel(r3.Vec{X: middle.X, Y: middle.Y}), texts[i], float32(box.Size().Y/boxes[i].Size().Y))
		}
	}
	if dropped > 0 {
		widget.Tag(imgui.Vec2{X: p.Place.Center().X, Y: p.Place.Max.Y - widget.Px(14)}, "No room for "+widget.Counted(dropped, "label", "labels")+": zoom in, or turn the model.")
	}
}
