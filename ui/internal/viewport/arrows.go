//go:build cgo

package viewport

import (
	"cmp"
	"math"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/view"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// maxDrawn bounds the arrows and circles; more would be a blur, and slow.
const maxDrawn = 160

// arrows is the star, drawn in a disc as the camera sees it.
type arrows struct {
	grip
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
	stride := model.SampleStride(len(all), maxDrawn)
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
	radius = widget.Px(92)
	for ; ; radius -= widget.Px(2) {
		center = imgui.Vec2{X: stage.Min.X + radius + widget.Px(10), Y: stage.Max.Y - radius - widget.Px(8)}
		if radius <= widget.Px(48) || distance(stage.Center(), center) >= framed+radius+widget.Px(8) {
			return center, radius
		}
	}
}

// drawLarge gives the disc a place of its own, where a drag beside the tips turns the camera.
func (s *arrows) drawLarge(f *frame.Frame, place widget.Rect) {
	widget.Surface("star", place)
	if turned, dragged := orbited(f.Scene.Camera); dragged {
		f.SetCamera(turned)
	}
	imgui.WindowDrawList().AddRectFilled(place.Min, place.Max, widget.Pack(f.Backdrop().ColorIn(f.Scene.Look)))
	widget.Outline(place)
	s.draw(f, place.Center(), 0.46*min(place.Size().X, place.Size().Y))
}

func (s *arrows) draw(f *frame.Frame, center imgui.Vec2, radius float32) {
	list := imgui.WindowDrawList()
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

	list.AddCircleFilled(center, radius, widget.Fade(widget.Colors.Panel, 0.92))
	list.AddCircleV(center, radius, widget.Colors.Line, 0, widget.Px(1))
	chart{isDisc: true, center: center, radius: pixels * poly.Length(s.held.Vector)}.drawGuides(f)
	for _, a := range drawn {
		drawArrow(f, center, a, len(drawn))
	}
	list.AddCircleFilled(center, widget.Px(2.5), widget.Colors.Dim)
	widget.Small(func() { drawNumbers(f, center, radius, drawn) })
	s.takeInput(f, drawn, pixels)
	drawSizeButton(f, center.Add(imgui.Vec2{X: 0.86 * radius, Y: -0.86 * radius}))
}

func drawSizeButton(f *frame.Frame, center imgui.Vec2) {
	imgui.SetCursorScreenPos(center.Sub(widget.Size(widget.IconWidth/2, 11)))
	icon, tip := widget.Enlarge, "Shows the arrows large, beside the model (V)."
	if f.View.LargeArrows {
		icon, tip = widget.Cross, "Puts the arrows back in the corner (V)."
	}
	if widget.IconButton(true, "large arrows", icon, tip) {
		f.View.LargeArrows = !f.View.LargeArrows
	}
}

func drawArrow(f *frame.Frame, center imgui.Vec2, a drawnArrow, count int) {
	number := a.Number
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
		width *= 1.4
	}
	ink := widget.Fade(widget.Pack(f.Scene.ZoneColor(number).NRGBA()), alpha)
	arrowShape{center, a.tip, width}.draw(ink, 0)
}

// An arrowShape is an arrow on the screen, with the width of its shaft.
type arrowShape struct {
	tail, tip imgui.Vec2
	width     float32
}

// draw fills the arrow, and a rim of some width round it. Seen end on, it is a dot.
func (a arrowShape) draw(ink widget.Color, rim float32) {
	list, length := imgui.WindowDrawList(), distance(a.tail, a.tip)
	if length < widget.Px(4) {
		list.AddCircleFilled(a.tip, widget.Px(4)+rim, ink)
		return
	}
	way, head := a.tip.Sub(a.tail).Div(length), min(3.6*a.width+widget.Px(2), length)
	neck, side := a.tip.Sub(way.Mul(head)), imgui.Vec2{X: -way.Y, Y: way.X}.Mul(0.42*head)
	// ImGui moves a line, but not a path, by half a pixel.
	stroke := func(from, to imgui.Vec2, width float32) {
		list.PathLineTo(from)
		list.PathLineTo(to)
		list.PathStrokeV(ink, 0, width)
	}
	stroke(a.tail, neck.Add(way), a.width+2*rim)
	list.AddCircleFilled(a.tail, a.width/2+rim, ink)
	corners := [3]imgui.Vec2{a.tip, neck.Add(side), neck.Sub(side)}
	list.AddTriangleFilled(corners[0], corners[1], corners[2], ink)
	for i := 0; rim > 0 && i < len(corners); i++ {
		stroke(corners[i], corners[(i+1)%len(corners)], 2*rim)
		list.AddCircleFilled(corners[i], rim, ink)
	}
}

// numberRoom is the length of the disc's radius that earns it one number, unscaled.
const numberRoom = 7

// drawNumbers numbers as many arrows as have room: first the one pointed at, then the lit ones, and then the nearest.
func drawNumbers(f *frame.Frame, center imgui.Vec2, radius float32, drawn []drawnArrow) {
	rank := func(a drawnArrow) float64 {
		switch {
		case f.Pointer.IsOver(a.Zone):
			return 3
		case f.Stressed(a.Zone):
			return 2
		}
		return a.depth
	}
	ranked := slices.SortedStableFunc(slices.Values(drawn), func(a, b drawnArrow) int { return cmp.Compare(rank(b), rank(a)) })
	ranked = ranked[:min(len(ranked), int(radius/widget.Px(numberRoom)))]
	boxes := make([]r2.Box, len(ranked))
	for i, a := range ranked {
		way := a.tip.Sub(center).Div(max(distance(center, a.tip), 1))
		half := imgui.CalcTextSize(f.Model.NumberText(a.Number)).Mul(0.5).Add(widget.Size(2, 0))
		at := a.tip.Add(imgui.Vec2{X: way.X * (half.X + widget.Px(3)), Y: way.Y * (half.Y + widget.Px(2))})
		boxes[i] = r2.NewBox(float64(at.X-half.X), float64(at.Y-half.Y), float64(at.X+half.X), float64(at.Y+half.Y))
	}
	pixel := func(p r2.Vec) imgui.Vec2 { return imgui.Vec2{X: float32(p.X), Y: float32(p.Y)} }
	placed, _ := view.Separate(boxes, 1)
	for i, box := range placed {
		if box.Empty() {
			continue
		}
		ink := widget.Colors.Dim
		if f.Stressed(ranked[i].Zone) {
			ink = widget.Colors.Text
		}
		imgui.WindowDrawList().AddRectFilledV(pixel(box.Min), pixel(box.Max), widget.Fade(widget.Colors.Panel, 0.8), widget.Px(4), 0)
		widget.Centered(pixel(box.Center()), ink, f.Model.NumberText(ranked[i].Number))
	}
}
