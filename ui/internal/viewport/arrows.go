//go:build cgo

package viewport

import (
	"cmp"
	"math"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// maxDrawn bounds the arrows and circles; more would be a blur, and slow.
const maxDrawn = 160

// arrows is the star, drawn in a corner as the camera sees it.
type arrows struct {
	// held is the arrow whose tip is being dragged, as it was when the drag began.
	held model.Arrow
	// reach is the length that fills the disc. It stays put during a drag.
	reach float64
}

// A drawnArrow is an arrow with its tip on the screen.
type drawnArrow struct {
	model.Arrow
	tip   imgui.Vec2
	depth float64 // from −1, away, to 1
}

// sampled returns an even sample of a long list, with the items that must show.
func sampled[T any](all []T, must func(i int) bool) (some []T) {
	// A stride that divides the palette's ten colours would show only some of them.
	stride := 1 + (len(all)-1)/maxDrawn
	for stride%2 == 0 || stride%5 == 0 {
		stride++
	}
	for i, item := range all {
		if i%stride == 0 || len(some) < 2*maxDrawn && must(i) {
			some = append(some, item)
		}
	}
	return some
}

// discIn returns the largest disc in a corner that keeps clear of a framed model, within reason.
func discIn(stage widget.Rect) (center imgui.Vec2, radius float32) {
	framed := 0.43 * min(stage.Size().X, stage.Size().Y)
	for radius = widget.Px(92); ; radius -= widget.Px(2) {
		center = imgui.Vec2{X: stage.Min.X + radius + widget.Px(10), Y: stage.Max.Y - radius - widget.Px(8)}
		apart := stage.Center().Sub(center)
		if radius <= widget.Px(48) || float32(math.Hypot(float64(apart.X), float64(apart.Y))) >= framed+radius+widget.Px(8) {
			return center, radius
		}
	}
}

func (s *arrows) draw(f *frame.Frame, stage widget.Rect) {
	list := imgui.WindowDrawList()
	center, radius := discIn(stage)
	ground := float32(0.92)
	if f.View.LargeArrows {
		center, radius, ground = stage.Center(), 0.46*min(stage.Size().X, stage.Size().Y), 0.65
	}
	if s.held.Number == 0 {
		s.reach = 0
		for _, a := range f.Model.Arrows {
			s.reach = max(s.reach, poly.Length(a.Vector))
		}
	}
	pixels := 0.86 * float64(radius) / s.reach
	var drawn []drawnArrow
	for _, a := range sampled(f.Model.Arrows, func(i int) bool { return f.Stressed(f.Model.Arrows[i].Zone) }) {
		seen := f.Scene.Camera.ToView(a.Vector)
		drawn = append(drawn, drawnArrow{a, center.Add(imgui.Vec2{X: float32(seen.X * pixels), Y: float32(-seen.Y * pixels)}), seen.Z / s.reach})
	}
	slices.SortFunc(drawn, func(a, b drawnArrow) int { return cmp.Compare(a.depth, b.depth) })

	list.AddCircleFilled(center, radius, widget.Fade(widget.Colors.Panel, ground))
	list.AddCircleV(center, radius, widget.Colors.Line, 0, widget.Px(1))
	chart{isDisc: true, center: center, radius: pixels * poly.Length(s.held.Vector)}.drawGuides(f)
	for _, a := range drawn {
		drawArrow(f, center, a, len(drawn))
	}
	list.AddCircleFilled(center, widget.Px(2.5), widget.Colors.Dim)
	s.takeInput(f, drawn, pixels)
	drawSizeButton(f, center.Add(imgui.Vec2{X: 0.86 * radius, Y: -0.86 * radius}))
}

func drawSizeButton(f *frame.Frame, center imgui.Vec2) {
	imgui.SetCursorScreenPos(center.Sub(widget.Size(widget.IconWidth/2, 11)))
	icon, tip := widget.Enlarge, "Shows the arrows large, over the model (V)."
	if f.View.LargeArrows {
		icon, tip = widget.Cross, "Puts the arrows back in the corner (V)."
	}
	if widget.IconButton(true, "large arrows", icon, tip) {
		f.View.LargeArrows = !f.View.LargeArrows
	}
}

func drawArrow(f *frame.Frame, center imgui.Vec2, a drawnArrow, count int) {
	list, number := imgui.WindowDrawList(), a.Number
	width := widget.Px(float32(max(1, min(2, 9/math.Sqrt(float64(count))))))
	alpha := float32(0.8 + 0.2*min(max(a.depth, -1), 1))
	if a.Zone >= 0 {
		number = f.Model.Zones[a.Zone].Number()
	}
	// Images make way for the mirrors and axes, which matter more while one of them is held.
	if drag := f.View.Drag; drag != nil && drag.Symmetry != nil {
		alpha *= 0.35
	}
	if f.Stressed(a.Zone) {
		width, alpha = widget.Px(3.2), 1
	}
	if f.View.LargeArrows {
		width *= 1.7
	}
	ink := widget.Fade(widget.Pack(f.Scene.ZoneColor(number).NRGBA()), alpha)
	span := a.tip.Sub(center)
	length := float32(math.Hypot(float64(span.X), float64(span.Y)))
	head := min(3.6*width+widget.Px(2), length)
	if length < widget.Px(4) {
		list.AddCircleFilled(a.tip, widget.Px(4), ink)
		return
	}
	neck, side := a.tip.Sub(span.Mul(head/length)), imgui.Vec2{X: -span.Y, Y: span.X}.Mul(0.42*head/length)
	list.AddLineV(center, neck, ink, width)
	list.AddTriangleFilled(a.tip, neck.Add(side), neck.Sub(side), ink)
	if a.Zone >= 0 && f.Pointer.IsOver(a.Zone) {
		widget.Small(func() { widget.Tag(a.tip.Add(span.Mul(widget.Px(12)/length)), f.Model.NumberText(a.Number)) })
	}
}
