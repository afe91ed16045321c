//go:build cgo

package frame

import (
	"context"
	"time"

	"zonoscope/app/model"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

const (
	swellTime = time.Second / 3
	// pointingRest is how long the pointer must rest on a step, so that one on its way elsewhere changes nothing.
	pointingRest = 250 * time.Millisecond
)

// Passing is a picture that stands in for the model's for a moment: a new Z that swells, or the
// result of a step that is pointed at. The document, and so undo and every export, knows nothing of it.
type Passing struct {
	// Caption names the step that is shown, or is "".
	Caption string

	// model is nil while the scene's own is shown.
	model *model.Model
	// swelling gives the stages, or is nil. It began with the last new model.
	swelling func(share float64) *model.Model
	changed  time.Time
	// pointed is the step under the pointer in this frame, and wasPointed in the last. Each may be nil.
	pointed, wasPointed *pointedStep
}

type pointedStep struct {
	value *recipe.Value
	// of is the model that the pointer came upon. It is nil if the step came under a pointer that lay still.
	of     *model.Model
	rested bool
	shown  host.Task[*recipe.Value, *model.Model]
}

// follow takes a new model.
func (p *Passing) follow(old, m *model.Model) {
	p.swelling, p.changed = m.SwellingFrom(old), time.Now()
}

// BeginPassing starts a frame, with the swelling as far as it has come.
func (f *Frame) BeginPassing() {
	p := &f.Passing
	p.Caption, p.model, p.wasPointed, p.pointed = "", nil, p.pointed, nil
	if time.Since(p.changed) >= swellTime {
		p.swelling = nil
	}
	if p.swelling != nil {
		f.RedrawIn(time.Second / 60)
	}
}

// PointAtStep says that the pointer is on a step, and reports whether its result is shown. After an edit
// the model is what the user wants to see, so the pointer must then come to the step afresh.
func (f *Frame) PointAtStep(value *recipe.Value, caption string) (shown bool) {
	p, m, s := &f.Passing, f.Model, f.Scene
	if m == nil || value == nil || value.Mesh == m.Mesh {
		return false
	}
	step := p.wasPointed
	if step == nil || step.value != value {
		step = &pointedStep{value: value}
		if widget.PointerStill() < time.Since(p.changed) {
			step.of = m
		}
	}
	p.pointed = step
	if step.of != m {
		return false
	}
	step.rested = step.rested || widget.PointerStill() >= pointingRest
	if !step.rested {
		f.RedrawIn(pointingRest - widget.PointerStill())
		return false
	}
	ready := step.shown.Get(f.Window, value, func(ctx context.Context) (*model.Model, error) { return m.OfStep(ctx, value, s) })
	if ready && step.shown.Err == nil {
		p.Caption, p.model = caption, step.shown.Value
	}
	return p.model != nil
}

// Swelling reports whether a new Z is still growing.
func (p *Passing) Swelling() bool { return p.swelling != nil }

// PassingPicture returns the picture that stands in for the model's, if there is one.
func (f *Frame) PassingPicture(camera view.Camera) (picture view.Picture, standsIn bool) {
	p, s := &f.Passing, f.Scene
	switch {
	case p.model != nil:
		camera.Radius = 0 // to frame it
		if p.model.Kind == recipe.Star {
			s.Look.Style, s.Look.EdgeWidth, s.Look.Shadow = view.Solid, 0, false
		}
		picture = p.model.Picture(s, f.Backdrop())
	case p.swelling != nil:
		x := min(time.Since(p.changed).Seconds()/swellTime.Seconds(), 1)
		picture = p.swelling(x*x*(3-2*x)).Picture(s, f.Backdrop()) // it starts and ends gently
		f.RedrawIn(time.Second / 60)
	default:
		return picture, false
	}
	picture.Camera = camera
	return picture, true
}
