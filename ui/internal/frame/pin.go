//go:build cgo

package frame

import (
	"context"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
	"zonoscope/ui/internal/host"
)

// Pin is a model that is kept in sight beside the current one. The document knows nothing of it.
type Pin struct {
	// Model is as it was pinned, or nil.
	Model *model.Model
	// Pair is the current model and the pinned one as they are shown: in one look, and on one scale of colours.
	Pair [2]*model.Model
	// FitEach shows the pinned model as large as the current one, whatever their sizes.
	FitEach bool

	lights  scene.Lights
	dressed *host.Task[dressing, *model.Model]
	// paired is what Pair was made from.
	paired [2]*model.Model
}

type dressing struct {
	look scene.Look
	size scene.RealSize
}

// Pinned reports whether a model is pinned.
func (f *Frame) Pinned() bool { return f.Pin.Model != nil }

// CanPin reports whether the model that is shown is the scene's.
func (f *Frame) CanPin() bool { return f.Model != nil && f.Failure == nil && !f.Growing() }

// LeftPinned reports whether the scene has another model than the pinned one.
func (f *Frame) LeftPinned() bool {
	if !f.Pinned() {
		return false
	}
	pinned := f.Pin.Model.Source()
	return pinned.Recipe != f.Scene.Recipe || !pinned.SameInputs(f.Scene)
}

// PinModel pins the model with its lit zones, in place of any other.
func (f *Frame) PinModel() {
	f.Do(func(*edit.Document) {
		f.Pin = Pin{Model: f.Model, FitEach: f.Pin.FitEach, lights: f.Scene.Zones, dressed: &host.Task[dressing, *model.Model]{Value: f.Model}}
	})
}

// Unpin lets the pinned model go.
func (f *Frame) Unpin() {
	f.Do(func(d *edit.Document) {
		f.Pin = Pin{FitEach: f.Pin.FitEach}
		d.Frame()
	})
}

// BackToPinned makes the pinned model the scene's, as one edit. The look stays.
func (f *Frame) BackToPinned() {
	pinned, lights := f.Pin.Model, f.Pin.lights
	f.View.ResetStarSwitches()
	f.Do(func(d *edit.Document) {
		d.Edit(func(s *scene.Scene) {
			*s = s.WithInputsOf(pinned.Source())
			s.Recipe, s.Zones = pinned.Source().Recipe, lights
		})
		d.Resize(1) // so that undoing it frames the model that comes back
		d.SetCamera(d.Scene().Camera.Framing(pinned.Shape))
	})
}

// followPin keeps the pinned model in the scene's look, and in sight.
func (f *Frame) followPin(d *edit.Document) {
	p, s := &f.Pin, f.Scene
	if !f.Pinned() {
		return
	}
	pinned := p.Model
	p.dressed.Get(f.Window, dressing{s.Look.Dressing(), s.Size}, func(ctx context.Context) (*model.Model, error) { return pinned.Redressed(ctx, s) })
	if p.dressed.Err == nil {
		pinned = p.dressed.Value
	}
	if from := [2]*model.Model{f.Model, pinned}; from != p.paired {
		p.Pair, p.paired = model.OnOneScale(f.Model, pinned), from
	}
	// A camera that has just framed the current model steps back until it has both.
	own := f.Model.Shape
	reach := pinned.Shape.Radius + r3.Norm(r3.Sub(pinned.Shape.Center, own.Center))
	if !p.FitEach && s.Camera.Radius == own.Radius && reach > own.Radius {
		f.Scene.Camera.Radius = reach
		d.SetCamera(f.Scene.Camera)
	}
}

// Painted returns the model in the colours that it is shown in.
func (f *Frame) Painted() *model.Model {
	if f.Pinned() {
		return f.Pin.Pair[0]
	}
	return f.Model
}

// PinnedPicture returns the picture of the pinned model, through the scene's camera.
func (f *Frame) PinnedPicture() view.Picture {
	s, pinned := f.Scene, f.Pin.Pair[1]
	s.Zones = f.Pin.lights
	if f.Pin.FitEach {
		s.Camera = carriedOver(s.Camera, f.Model.Shape, pinned.Shape)
	}
	return pinned.WithSection(pinned.Picture(s, f.Backdrop()))
}
