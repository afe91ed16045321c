//go:build cgo

package viewport

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/poly/symmetry"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/menu"
	"zonoscope/ui/internal/widget"
)

// Camera moves the scene's camera without a drag: the turntable, the views along
// axes, and the framing of a model that a slider has grown out of sight.
type Camera struct {
	turned time.Time
	axes   host.Task[*model.Model, []symmetry.Axis]
	// axis counts the presses of the key that goes through the axes; axisDue says that one waits.
	axis    int
	axisDue bool
	// settled is the last revision whose model was shown with no control in use, and fitted whether it was all in sight.
	settled int
	fitted  bool
}

func (c *Camera) move(f *frame.Frame, pane *Pane) {
	if f.View.Turntable && !f.Gliding() && !imgui.IsAnyMouseDown() {
		camera := f.Scene.Camera
		f.SetCamera(camera.Turned(camera.ToView(r3.Vec{Z: 1}), 0.4*min(time.Since(c.turned).Seconds(), 0.1)))
		f.RedrawIn(time.Second / 60)
	}
	c.turned = time.Now()
	if c.axisDue {
		c.lookAlongNextAxis(f)
	}
	c.keepInSight(f, pane)
}

// fullView is the largest model that is all in sight: a framed one takes 0.84 of the pane.
const fullView = 1 / 0.84

// speck is the size under which a model is lost in the pane.
const speck = 0.3

// keepInSight frames a model that an edit has grown out of the pane, or shrunk to a
// speck, once the control is let go. A user who had zoomed that far is left there.
func (c *Camera) keepInSight(f *frame.Frame, pane *Pane) {
	// What was pulled by its own edge stays where it was put, and a slide has its own camera.
	c.fitted = c.fitted && pane.puller.drag == nil && !f.Gliding() && (c.settled == f.Revision || !f.Lesson.ShowsSlide)
	if f.Model == nil || f.Gliding() || f.Build.Running || f.Growing() || imgui.IsAnyItemActive() {
		return
	}
	// A slice is meant to shrink to a point.
	fits := pane.fill(f) <= fullView && (pane.fill(f) >= speck || f.Model.Around != nil)
	if c.settled != f.Revision && c.fitted && !fits {
		f.Do((*edit.Document).Frame)
		fits = true
	}
	c.settled, c.fitted = f.Revision, fits
}

// NextAxis goes to the next axis of symmetry, once they are known.
func (c *Camera) NextAxis() { c.axisDue = true }

func (c *Camera) lookAlongNextAxis(f *frame.Frame) {
	axes, known := c.symmetryAxes(f)
	c.axisDue = !known
	switch {
	case !known:
	case len(axes) == 0:
		f.Status.Say(&widget.Colors.Dim, "The model has no axis of symmetry.")
	default:
		axis := axes[c.axis%len(axes)]
		c.axis++
		f.LookAlong(axis.Direction)
		f.Status.Say(&widget.Colors.Dim, "Looking along: "+axisName(axis))
	}
}

// symmetryAxes returns one axis of each order, and whether the search has ended.
func (c *Camera) symmetryAxes(f *frame.Frame) (axes []symmetry.Axis, known bool) {
	m := f.Model
	if m == nil {
		return nil, true
	}
	if !c.axes.Get(f.Window, m, func(ctx context.Context) ([]symmetry.Axis, error) { return symmetry.MeshAxes(ctx, m.Mesh) }) {
		return nil, false
	}
	return slices.CompactFunc(slices.Clone(c.axes.Value), func(a, b symmetry.Axis) bool { return a.Order == b.Order }), true
}

func axisName(axis symmetry.Axis) string {
	if axis.Order == 0 {
		return "Its own line"
	}
	return fmt.Sprintf("%d-fold axis", axis.Order)
}

// DrawAxes draws the entries of a menu of directions to look along.
func (c *Camera) DrawAxes(f *frame.Frame) {
	axes, known := c.symmetryAxes(f)
	if !known {
		widget.Text(widget.Colors.Dim, "Finding the axes…")
	}
	entry := func(label string, direction r3.Vec, apart bool) {
		menu.Command{Label: label, Apart: apart, Run: func() { f.LookAlong(direction) }}.Draw()
	}
	for _, axis := range axes {
		entry(axisName(axis), axis.Direction, false)
	}
	entry("x", r3.Vec{X: 1}, len(axes) > 0)
	entry("y", r3.Vec{Y: 1}, false)
	entry("z", r3.Vec{Z: 1}, false)
}
