//go:build cgo

package viewport

import (
	"cmp"
	"math"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/offer"
	"zonoscope/ui/internal/widget"
)

// flipMarks marks the places of a dissection that can be flipped, and flips the one that is clicked.
type flipMarks struct {
	found host.Task[*model.Model, []recipe.Flip]
}

// manyMarks is the number above which only those near the pointer are drawn.
const manyMarks = 40

func (s *flipMarks) draw(f *frame.Frame, p *Pane) {
	m := f.Model
	// The search waits for the end of a drag, which it would only slow.
	moving := imgui.IsAnyMouseDown() && f.Build.Running
	if m.Dissection == nil || f.View.HideFlips || moving || !s.found.Get(f.Window, m, m.Flips) {
		return
	}
	flips, lens := s.found.Value, p.Lens(f)
	pixels := make([]imgui.Vec2, len(flips))
	for i, flip := range flips {
		pixels[i] = p.pixel(lens.Project(flip.Position))
		if away := imgui.MousePos().Sub(pixels[i]); len(flips) <= manyMarks || math.Hypot(float64(away.X), float64(away.Y)) < float64(widget.Px(70)) {
			drawRing(pixels[i], hoverInk)
		}
	}
	i := nearest(len(flips), func(i int) imgui.Vec2 { return pixels[i] })
	if i < 0 || !handle("flip", pixels[i]) {
		return
	}
	for _, piece := range flips[i].Pieces {
		first, end := m.Mesh.PieceFaces(piece)
		for face := first; face < end; face++ {
			drawMark(p.pixels(lens, m.Outline(view.Hit{Part: view.Face, Index: face})), pickedInk, false)
		}
	}
	drawRing(pixels[i], pickedInk)
	offerClick(f, offer.Flip(m, flips[i]))
}

// offerClick lets a click on the last item take an offer, and a tip say why it cannot.
func offerClick(f *frame.Frame, o offer.Offer) {
	reason := f.Refusal(o)
	widget.Tip(cmp.Or(reason, o.Help))
	if reason == "" && widget.Clicked(imgui.MouseButtonLeft) {
		f.Take(frame.StepsPlace, o)
	}
}

// drawRing draws a mark that can be clicked.
func drawRing(at imgui.Vec2, ink widget.Color) {
	list := imgui.WindowDrawList()
	list.AddCircleFilled(at, widget.Px(6.5), 0xffffffff)
	list.AddCircleV(at, widget.Px(4.2), ink, 0, widget.Px(2))
}

// drawOpenings marks each hole, and closes the one that is clicked.
func (p *Pane) drawOpenings(f *frame.Frame) {
	lens := p.Lens(f)
	for _, opening := range edit.Openings(f.Model) {
		if opening.Outline == nil {
			continue
		}
		var middle imgui.Vec2
		corners := p.pixels(lens, opening.Outline[1:])
		for _, corner := range corners {
			middle = middle.Add(corner.Div(float32(len(corners))))
		}
		drawRing(middle, pickedInk)
		if o := offer.CloseFace(f.Model, opening); handle(o.Label, middle) {
			offerClick(f, o)
		}
	}
}
