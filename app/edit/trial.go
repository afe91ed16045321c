package edit

import (
	"context"
	"errors"

	"zonoscope/app/fault"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

// trialFaces is the size of mesh up to which a trial builds a step to its end.
const trialFaces = 50_000

// Trial finds out whether an edit would fail, by building it from the steps that the
// scene's own build has left. So a reason is always the operation's own. Any goroutine may use it.
type Trial struct {
	// builder is a copy, which shares the built steps and changes none of them.
	builder model.Builder
	scene   scene.Scene
	built   *model.Model // nil if the recipe could not be read
	failed  bool
}

// Trial returns the same one until the next build, and nil while the scene's own is still to come.
func (d *Document) Trial() *Trial {
	if d.running != nil || d.last == nil || d.last.order != d.sceneOrder() {
		return nil
	}
	return &d.last.trial
}

// Refusal returns why a recipe cannot be built, or nil. An operation checks its input before it
// sets to work, so a build that is cut short, by its size or by the context, counts as possible.
func (t *Trial) Refusal(ctx context.Context, root *recipe.Expr) error {
	// A recipe may have several faults, and taking back the first must not wait for the second.
	if t.built == nil || t.failed && written(root) < written(t.built.Root) {
		return nil
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	builder, s := t.builder, t.scene
	s.Recipe, s.Zones = root.String(), scene.Lights{}
	builder.Belts, builder.MaxFaces, builder.Progress = false, trialFaces, nil
	for _, value := range t.built.Steps {
		if value.Mesh != nil && value.Mesh.NumFaces() > trialFaces {
			builder.MaxFaces = max(builder.MaxFaces, 2*int64(value.Mesh.NumFaces()))
			builder.Progress = func(string, float64) { stop() }
		}
	}
	_, err := builder.Build(ctx, s)
	limit := fault.IsLimit(err)
	isLarge := limit != nil && limit.Limit == builder.MaxFaces && limit.Asked <= poly.MaxFaces
	if isLarge || ctx.Err() != nil && errors.Is(err, ctx.Err()) {
		return nil
	}
	return err
}

// written counts the steps, values, vectors and letters of text that a recipe spells out.
func written(e *recipe.Expr) int {
	count := 1 + len(e.Items)
	if e.Kind == recipe.Text {
		count += len(e.Text)
	}
	for _, values := range e.Args {
		for _, value := range values {
			count += written(value)
		}
	}
	return count
}
