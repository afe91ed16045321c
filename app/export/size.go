package export

import (
	"context"

	"zonoscope/app/internal/memory"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
	"zonoscope/poly/unfold"
	"zonoscope/poly/view"
)

// The memory that several tables need, and that which options need beside their file's own.
var (
	cutsTake      = memory.Parts.Plus(memory.Need{Each: 14, Unlike: 160})
	globeTakes    = memory.Need{Each: 45, Unlike: 80}
	bedTakes      = memory.Need{Each: 52, Unlike: 145}
	ribbonsTake   = memory.Need{Each: 60}
	strokesTake   = memory.Need{Each: 240}
	realSizeTakes = memory.Need{Each: 11}
)

// CheckSize refuses a model that is too large for the export, by counts alone.
// It needs no Model, and so suits a builder's Accept.
func (e Export) CheckSize(size recipe.Size) error { return e.checkSize(size, nil) }

// checkModel is CheckSize with all that the dressed model can tell.
func (e Export) checkModel(ctx context.Context) error {
	return e.checkSize(e.Model.Size(), func() int { return e.Model.NumSymmetries(ctx) })
}

func (e Export) checkSize(size recipe.Size, symmetries func() int) error {
	table, isTable := e.table()
	if table.lesson {
		return nil // each slide is checked as it is built
	}
	if table.limit != nil {
		if err := table.limit(size, e.Format); err != nil {
			return err
		}
	}
	if e.Holds(Live) && len(e.Scene.Lesson.Slides) == 0 {
		if err := new(pageMaker).count(int(size.Faces)); err != nil {
			return err
		}
	}
	if err := memory.ToColor(e.Scene.Look.Coloring).Check(size, nil); err != nil {
		return err
	}
	// The model is measured before it is written, and that memory is given back.
	if e.Holds(Lengths) && e.Scene.Size.By != scene.Unsized {
		if err := realSizeTakes.Check(size, nil); err != nil {
			return err
		}
	}
	need := e.Format.kind().takes
	if isTable {
		need = table.takes
	}
	if e.showsFrame() {
		size, symmetries = asStruts(size), nil
	}
	return need.Plus(e.optionsTake()).Check(size, symmetries)
}

func (e Export) optionsTake() (need memory.Need) {
	if e.Holds(Globe) && (e.UV || e.Smooth) {
		need = need.Plus(globeTakes)
	}
	if e.Holds(Surfaces) && e.OnBed {
		need = need.Plus(bedTakes)
	}
	if e.Model != nil && e.Model.Shape != nil && e.showsRibbons() {
		need = need.Plus(ribbonsTake)
	}
	// OpenGL keeps no strokes, but whether it draws is known only once it has.
	byOpenGL := e.Holds(Drawn) && (e.Model == nil || e.Image != nil)
	if e.Holds(Pixels) && e.Scene.Look.Style != view.Solid && !byOpenGL {
		need = need.Plus(strokesTake)
	}
	return need
}

// asStruts returns the corners of a large model's balls and struts, which have six sides, and the memory held with them.
func asStruts(size recipe.Size) recipe.Size {
	const (
		ballCorners, strutCorners = 60, 36
		ballBytes, strutBytes     = 920, 600
	)
	return recipe.Size{
		Corners: ballCorners*size.Vertices + strutCorners*size.Edges(),
		Held:    size.Held + ballBytes*size.Vertices + strutBytes*size.Edges(),
	}
}

func netLimit(size recipe.Size, _ Format) error {
	if size.Faces > unfold.MaxDrawnFaces {
		return &poly.LimitError{What: "faces on a printed net", Asked: int64(size.Faces), Limit: unfold.MaxDrawnFaces}
	}
	return nil
}

func planLimit(size recipe.Size, f Format) error {
	if f == PDF && size.Edges() > parts.MaxPlanStruts {
		return &poly.LimitError{What: "struts in a plan", Asked: int64(size.Edges()), Limit: parts.MaxPlanStruts}
	}
	return nil
}
