package edit

import (
	"context"
	"errors"
	"fmt"

	"zonoscope/app/model"
	"zonoscope/app/scene"
)

// Snapshot is the document's scene at one moment. It is what an export writes,
// whatever is edited, built or cancelled while that goes on.
type Snapshot struct {
	scene   scene.Scene
	reframe bool
	upright [4]float64
	allowed int64
	// build is the document's own for that scene, ended or not, or nil if there is none.
	build *build
}

// Snapshot returns the scene as it is now.
func (d *Document) Snapshot() Snapshot {
	s := Snapshot{scene: d.now.scene, reframe: d.reframe, upright: d.upright, allowed: d.allowed}
	for _, b := range []*build{d.running, d.last} {
		if b != nil && b.order == d.sceneOrder() {
			s.build = b
		}
	}
	return s
}

// Built returns the scene and its own model, or why it has none. It waits for the
// document's build, and builds the scene itself if a later edit has cancelled
// that. It may be called from any goroutine.
func (s Snapshot) Built(ctx context.Context) (scene.Scene, *model.Model, error) {
	b := s.build
	if b != nil {
		select {
		case <-b.done:
		case <-ctx.Done():
			return s.scene, nil, ctx.Err()
		}
	}
	if b == nil || errors.Is(b.err, context.Canceled) {
		b = &build{order: order{builder: &model.Builder{MaxFaces: s.allowed}}}
		b.err = b.run(ctx, s.scene)
	}
	if b.err != nil {
		return s.scene, nil, fmt.Errorf("the recipe was not built: %w", b.err)
	}
	if s.reframe {
		s.scene.Camera, _ = framing(s.scene.Camera, s.upright, b.model.Shape)
	}
	return s.scene, b.model, nil
}
