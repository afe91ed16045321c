package export

import (
	"context"
	"fmt"

	"zonoscope/app/model"
	"zonoscope/poly/recipe"
)

// slide returns the export with one of its lesson's slides, counted from 0, as its scene and its dressed model.
// The camera is a definite one, and the model has the belts that the window would find. Errors and
// notices name the slide. One builder for all the slides reuses what they share.
func (e Export) slide(ctx context.Context, builder *model.Builder, index int) (Export, error) {
	name, notify := fmt.Sprintf("slide %d: ", index+1), e.notify
	e.Scene, e.Image = e.Scene.Lesson.Slides[index].Scene, nil
	e.Notify = func(notices ...string) {
		for _, notice := range notices {
			notify(name + notice)
		}
	}
	e.Model, builder.Belts = nil, true
	builder.Accept = func(size recipe.Size) error { return e.checkBuilt(e, size) }
	m, err := builder.Build(ctx, e.Scene)
	if err == nil {
		err = builder.Dress(ctx, m, e.Scene.Look)
	}
	if err != nil {
		return e, fmt.Errorf("%s%w", name, err)
	}
	e.Model = m
	if e.Scene.Camera.Radius == 0 {
		e.Scene.Camera = e.Scene.Camera.Framing(m.Shape)
	}
	e.notify(m.AllNotices...)
	e.notify(m.Remarks...)
	return e, nil
}
