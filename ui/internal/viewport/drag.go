//go:build cgo

package viewport

import (
	"math"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/view"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// handleReach is how near the pointer must be to an arrow's tip or to a mark, unscaled.
const handleReach = 12

func distance(a, b imgui.Vec2) float32 {
	return float32(math.Hypot(float64(a.X-b.X), float64(a.Y-b.Y)))
}

// nearest returns the one of some points that the pointer is on, or −1.
func nearest(count int, point func(i int) imgui.Vec2) int {
	best, least := -1, widget.Px(handleReach)
	for i := range count {
		if away := distance(imgui.MousePos(), point(i)); away < least {
			best, least = i, away
		}
	}
	return best
}

// handle puts an item that takes the pointer round a point.
func handle(name string, at imgui.Vec2) (inUse bool) {
	reach := widget.Size(handleReach, handleReach)
	widget.Surface(name, widget.Rect{Min: at.Sub(reach), Max: at.Add(reach)})
	inUse = imgui.IsItemHovered() || imgui.IsItemActive()
	if inUse {
		imgui.SetMouseCursor(imgui.MouseCursorHand)
	}
	return inUse
}

// A grip is the pointer's hold on a vector of the star, in the disc or on the solid.
type grip struct {
	// drag is nil until the pointer has moved, and before is the revision that it started from.
	drag   *edit.Drag
	before int
}

// drags reports whether the last item, which is held or not, drags a vector. Esc takes the drag back, and lets go.
func (g *grip) drags(f *frame.Frame, held bool, grab func(scene.Lights) *edit.Drag) bool {
	switch {
	case !held:
		g.drag = nil
	case imgui.IsKeyPressedBool(imgui.KeyEscape):
		if g.drag != nil && f.Revision != g.before {
			f.Do((*edit.Document).Retract)
		}
		g.drag = nil
		imgui.InternalClearActiveID()
	case g.drag == nil && widget.Dragging(imgui.MouseButtonLeft):
		g.drag, g.before = grab(f.Scene.Zones), f.Revision
	}
	return g.drag != nil
}

// move puts the vector's tip at a point in the star's own axes, as Drag.To does, and makes its zone the current one.
func (g *grip) move(f *frame.Frame, tip r3.Vec, snap float64) {
	switch root, lights, err := g.drag.To(tip, snap); {
	case err != nil:
		f.Complain(frame.StarPlace, err)
	case g.drag.Symmetry != nil:
		f.MoveImages(root, lights)
	default:
		f.EditStar(root, lights)
	}
	f.SelectVector(g.drag.Number)
	f.Pointer.HasPulled = true
}

// takeInput lets the pointer click or drag a tip. A unit of the star is so many pixels.
func (s *arrows) takeInput(f *frame.Frame, drawn []drawnArrow, pixels float64) {
	a := drawnArrow{Arrow: s.held, tip: imgui.MousePos()}
	if s.held.Number == 0 {
		i := nearest(len(drawn), func(i int) imgui.Vec2 { return drawn[i].tip })
		if i < 0 {
			return
		}
		a = drawn[i]
	}
	if drag := f.View.Drag; drag != nil {
		a.Zone = f.Model.ZoneOf(drag.Number)
	}
	if handle("arrow", a.tip) && a.Zone < len(f.Model.Zones) {
		f.Pointer.OverZone(a.Zone)
	}
	widget.Tip("Drag the tip to move this vector; click to light its zone.")
	switch {
	case imgui.IsItemActivated():
		s.held = a.Arrow
	case widget.Clicked(imgui.MouseButtonLeft):
		f.ToggleZone(f.Model.ZoneOf(a.Number))
	}
	dragged := s.drags(f, imgui.IsItemActive() && f.Star != nil, func(l scene.Lights) *edit.Drag { return f.Star.Grab(a.Number, l) })
	f.View.Drag = s.drag
	if !imgui.IsItemActive() {
		s.held = model.Arrow{}
	}
	if dragged {
		s.follow(f, pixels)
	}
}

// follow takes a lone vector along in the plane of the screen. One with images keeps its
// length, which would only change the solid's size, and so goes over a sphere.
func (s *arrows) follow(f *frame.Frame, pixels float64) {
	drag, camera := f.View.Drag, f.Scene.Camera
	delta, length := imgui.MouseDragDeltaV(imgui.MouseButtonLeft, 0), poly.Length(s.held.Vector)
	tip := r3.Add(camera.ToView(s.held.Vector), r3.Vec{X: float64(delta.X) / pixels, Y: -float64(delta.Y) / pixels})
	if drag.Symmetry != nil && length > 0 {
		near, _ := view.Chart{}.Direction(r2.Vec{X: tip.X / length, Y: tip.Y / length})
		near.Z = math.Copysign(near.Z, tip.Z)
		tip = r3.Scale(length, axisNear(f, near, float64(widget.Px(6))/(pixels*length)))
	}
	// On a small disc a few pixels would leave no room between the mirrors.
	snap := min(float64(widget.Px(6))/(pixels*length), 2.5*math.Pi/180)
	if imgui.CurrentIO().KeyAlt() {
		snap = 0
	}
	s.move(f, f.Model.Unturned(camera.FromView(tip)), snap)
}

// axisNear returns the axis whose mark is within reach of a direction in the view, or else that
// direction. Towards the rim a pixel is a wide angle, so a snap by angle alone would miss the mark.
func axisNear(f *frame.Frame, direction r3.Vec, reach float64) r3.Vec {
	if imgui.CurrentIO().KeyAlt() || !f.View.Unlocked {
		return direction
	}
	const onRim = 1e-9 // rounding must not put an axis on the rim on the far side
	nearest, least := direction, min(reach, 0.05)
	for _, axis := range f.View.Drag.Symmetry.Group.Axes() {
		for _, sign := range []float64{1, -1} {
			end := f.Scene.Camera.ToView(r3.Scale(sign, poly.Unit(f.Model.Turned(axis.Direction))))
			if away := math.Hypot(end.X-direction.X, end.Y-direction.Y); away < least && end.Z*direction.Z > -onRim {
				nearest, least = end, away
			}
		}
	}
	return nearest
}

// drawGuides draws the mirrors and the axes that a symmetric drag snaps to, and stresses the one that it is on.
func (c chart) drawGuides(f *frame.Frame) {
	drag := f.View.Drag
	if drag == nil || drag.Symmetry == nil || !f.View.Unlocked {
		return
	}
	// A chart shows the near side, so in the disc a far tip is shown among the far halves of the circles.
	inView := func(v r3.Vec) r3.Vec { return f.Scene.Camera.ToView(poly.Unit(f.Model.Turned(v))) }
	seen := inView
	if c.isDisc && inView(drag.Tip.Vector).Z < 0 {
		seen = func(v r3.Vec) r3.Vec { v = inView(v); v.Z = -v.Z; return v }
	}
	mirrors := drag.Symmetry.Group.Mirrors()
	for _, normal := range mirrors[:min(len(mirrors), maxDrawn)] {
		c.stroke(seen(normal), widget.Fade(widget.Colors.Accent, 0.9), widget.Px(1.3))
	}
	if drag.Tip.Mirror != (r3.Vec{}) {
		c.stroke(seen(drag.Tip.Mirror), widget.Colors.Warning, widget.Px(2.2))
	}
	axes := drag.Symmetry.Group.Axes()
	for _, axis := range axes[:min(len(axes), maxDrawn)] {
		c.drawAxis(seen(axis.Direction), axis.Order, widget.Colors.Text, 3.2)
	}
	if axis := drag.Tip.Axis; axis.Order > 0 {
		c.drawAxis(seen(axis.Direction), axis.Order, widget.Colors.Warning, 7)
	}
}

// drawAxis marks an axis with a polygon of as many corners as its order, as crystallographers do.
func (c chart) drawAxis(direction r3.Vec, order int, ink widget.Color, size float32) {
	if direction.Z < 0 {
		direction = r3.Scale(-1, direction)
	}
	const atHorizon = 1e-6 // the plane has such an axis at infinity, or far out of sight
	if c.Plane && direction.Z < atHorizon {
		return
	}
	at := c.pixel(c.Project(direction))
	if order == 2 {
		imgui.WindowDrawList().AddEllipseFilled(at, widget.Size(size, size/2), ink)
	} else {
		imgui.WindowDrawList().AddNgonFilled(at, widget.Px(1.2*size), ink, int32(min(order, 24)))
	}
}
