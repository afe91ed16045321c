package export

import (
	"cmp"
	"context"
	"io"

	"zonoscope/app/scene"
	"zonoscope/poly/drawing"
)

// drawing makes the pages of a table that is drawn at true scale.
func (k TableKind) drawing(ctx context.Context, j job) (*drawing.Drawing, error) {
	d, err := k.draw(ctx, j)
	if err != nil {
		return nil, err
	}
	if !k.lesson {
		d.Title += " of " + j.Model.Recipe
	}
	j.notify(d.Notices...)
	return d, nil
}

func (k TableKind) writePages(ctx context.Context, w io.Writer, j job) error {
	d, err := k.drawing(ctx, j)
	if err != nil {
		return err
	}
	return j.writeDrawing(ctx, w, d)
}

func (j job) writeDrawing(ctx context.Context, w io.Writer, d *drawing.Drawing) error {
	switch j.Format {
	case SVG:
		return d.WriteSVG(ctx, w)
	case PNG:
		return j.writePixels(ctx, w, d.Pages[0])
	case DXF:
		return d.WriteDXF(ctx, w)
	}
	j.notify(j.letterNotices(d)...)
	return d.WritePDF(ctx, w)
}

// paper returns the paper that was asked for. Without one a PDF is on A4, and SVG and DXF are one sheet.
func (e Export) paper() drawing.Paper {
	if e.Format == PDF {
		return cmp.Or(e.Paper, drawing.A4)
	}
	return e.Paper
}

// sized reports whether the model has a real size, or a scale to millimetres.
func (e Export) sized() bool { return e.Scale != 0 || e.Scene.Size.By != scene.Unsized }

func (e Export) notify(notices ...string) {
	if e.Notify != nil {
		e.Notify(notices...)
	}
}

func drawTemplates(ctx context.Context, j job) (*drawing.Drawing, error) {
	list, err := j.Model.TemplateParts(ctx, j.Scene.Size, j.options.Scale)
	if err != nil {
		return nil, err
	}
	if !j.sized() {
		j.notify("The model has no real size, so one of its units is drawn as 1 mm.")
	}
	return list.Templates(ctx, j.paper())
}

func drawNet(ctx context.Context, j job) (*drawing.Drawing, error) {
	scale := j.options.Scale
	if !j.sized() {
		scale = 0
	}
	// What the export does not say is as the scene has it.
	chosen := j.Scene.Size.Net
	j.Paper = cmp.Or(j.Paper, chosen.Paper)
	finish := j.Net
	if !j.TabsGiven {
		finish.Tabs = cmp.Or(finish.Tabs, chosen.Tabs)
	}
	if !j.MarksGiven {
		finish.Inside = finish.Inside || chosen.Inside
	}
	finish.OneSided = j.Format != PDF
	return j.Model.DrawNetWith(ctx, j.Scene, scale, j.paper(), finish)
}

func drawPlan(ctx context.Context, j job) (*drawing.Drawing, error) {
	cuts, err := j.Model.Cuts(ctx, j.Scene.Size, j.options.Scale)
	if err != nil {
		return nil, err
	}
	if !j.sized() && j.NoTemplates {
		j.notify("The model has no real size, so the plan is in its own units.")
	} else if !j.sized() {
		j.notify("The model has no real size, so the plan is in its own units, and the templates draw each as 1 mm.")
	}
	o := j.Model.PlanOptions(cuts, j.paper())
	o.NoTemplates = j.NoTemplates
	return cuts.Plan(ctx, o)
}
