package export

import (
	"context"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/drawing"
	"zonoscope/poly/parts"
)

func needsFlat(m *model.Model) error { return drawing.CheckFlat(m.Mesh) }

func drawTiling(ctx context.Context, j job) (*drawing.Drawing, error) {
	if !j.sized() {
		j.notify("The model has no real size, so one of its units is drawn as 1 mm.")
	}
	unit := j.Scene.Size.Unit
	if j.Scene.Size.By == scene.Unsized {
		unit = parts.Millimetre
	}
	return drawing.Tiling(ctx, j.Model.Mesh, j.options.Scale*unit.Millimetres(), j.paper(), unit.Imperial())
}
