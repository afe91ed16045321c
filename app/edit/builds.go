package edit

import (
	"cmp"
	"context"
	"errors"
	"time"

	"zonoscope/app/fault"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/view"
)

const (
	// askFaces is the size of mesh above which the window asks before it builds.
	askFaces = 2_000_000
	// patience is how long a build may keep a held slider's next one waiting.
	// Cancelling at once would show nothing until the slider stopped.
	patience = 1500 * time.Millisecond
)

// ErrStopped is the failure of a build that the user cancelled.
var ErrStopped = errors.New("stopped before it was finished")

// builds is the part of a Document that turns scenes into models, one at a time.
type builds struct {
	wake    func()
	builder *model.Builder
	allowed int64
	reframe bool
	// upright is the camera's rotation from before a flat model turned it square on, or zero.
	upright [4]float64
	preview string
	// hold, if not nil, is called by each build before it starts. Tests choose with it when builds end.
	hold func(context.Context)

	running *build
	last    *build       // the latest that was not cancelled
	model   *model.Model // the latest that succeeded
}

// An order is all that a model depends on.
type order struct {
	builder *model.Builder
	allowed int64
	recipe  string
	inputs  int
	look    scene.Look // less what only a picture needs
	size    scene.RealSize
}

// restart forgets all that was built.
func (b *builds) restart() {
	b.builder, b.allowed, b.preview = &model.Builder{Belts: true}, askFaces, ""
	b.upright = [4]float64{}
}

// sceneOrder returns the order for the scene's own model.
func (d *Document) sceneOrder() order {
	s := d.now.scene
	o := order{builder: d.builder, allowed: d.allowed, recipe: s.Recipe, inputs: d.now.inputs, look: s.Look.Dressing()}
	if s.Look.Coloring == scene.ByStruts || s.Look.Coloring == scene.ByPanels || s.Size.Net.HasPaper() {
		o.size = s.Size
	}
	return o
}

// shownOrder returns the order for what is to be shown: the preview, if there is one.
func (d *Document) shownOrder() order {
	o := d.sceneOrder()
	o.recipe = cmp.Or(d.preview, o.recipe)
	return o
}

// Update starts the build that the scene needs, and takes up one that has
// ended or ends within the wait. Held says that a gesture is still going on.
func (d *Document) Update(held bool, wait time.Duration) {
	d.merging = d.merging && held
	d.collect(0)
	switch want := d.shownOrder(); {
	case d.running == nil && (d.last == nil || d.last.order != want):
		d.running = startBuild(want, d.now.scene, d.hold, d.wake)
		d.collect(wait)
	case d.running != nil && d.running.order != want && (!held || time.Since(d.running.started) > patience):
		d.running.cancel(context.Canceled)
	}
}

func (d *Document) collect(wait time.Duration) {
	b := d.running
	if b == nil || !b.endsWithin(wait) {
		return
	}
	d.running = nil
	if errors.Is(b.err, context.Canceled) || b.builder != d.builder {
		return
	}
	d.last = b
	if b.err != nil {
		return
	}
	d.model = b.model
	if d.reframe && b.order == d.shownOrder() {
		d.now.scene.Camera, d.upright = framing(d.now.scene.Camera, d.upright, b.model.Shape)
		d.reframe = false
	}
}

// framing returns the camera that frames a new shape, and the rotation to come back to. A flat
// shape, such as a net, turns the camera square on, and the next that is not flat turns it back.
func framing(c view.Camera, upright [4]float64, s *view.Shape) (view.Camera, [4]float64) {
	var none [4]float64
	usual, framed := view.NewCamera(), c.Framing(s)
	switch isFlat := usual.Framing(s).Rotation != usual.Rotation; {
	case isFlat && upright == none && framed.Rotation != c.Rotation:
		upright = c.Rotation
	case !isFlat && upright != none:
		framed.Rotation, upright = upright, none
	}
	return framed, upright
}

// Model returns the last model that was built without a fault, or nil before the
// first. It may lag behind the scene; Snapshot gives the scene's own.
func (d *Document) Model() *model.Model { return d.model }

// Failure returns why the scene as it is now has no model, or nil.
func (d *Document) Failure() error {
	last := d.last
	if last == nil || last.builder != d.builder || last.inputs != d.now.inputs || last.recipe != d.now.scene.Recipe && last.recipe != d.preview {
		return nil
	}
	return last.err
}

// Progress describes the running build. A negative share means unknown.
func (d *Document) Progress() (stage string, share float64, elapsed time.Duration, running bool) {
	b := d.running
	if b == nil {
		return "", 0, 0, false
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.stage, b.share, time.Since(b.started), true
}

// Stop cancels the running build. Its recipe then has ErrStopped for Failure.
func (d *Document) Stop() {
	if d.running != nil {
		d.running.cancel(ErrStopped)
	}
}

// CanInsist reports whether the failure is one that Insist gets past: a stop, or a mesh that is large but within the limit.
func (d *Document) CanInsist() bool {
	limit := fault.IsLimit(d.Failure())
	return errors.Is(d.Failure(), ErrStopped) || limit != nil && limit.What == "faces" && limit.Limit == d.allowed && limit.Limit < poly.MaxFaces
}

// Insist builds the recipe again, and allows a little more than the faces it asked for.
func (d *Document) Insist() {
	if limit := fault.IsLimit(d.Failure()); limit != nil {
		d.allowed = limit.Asked + limit.Asked/4
	}
	d.last = nil
}

// Preview shows another recipe without editing the scene, until it is called with "".
func (d *Document) Preview(text string) { d.preview = text }
