//go:build cgo

package exporter

import (
	"context"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/drawing"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// printing is all that the pages of a model's templates depend on.
type printing struct {
	model *model.Model
	size  scene.RealSize
	paper drawing.Paper
}

type pageCount = host.Task[printing, int]

func (p printing) countPages(ctx context.Context) (int, error) {
	scale, err := p.model.Scale(ctx, p.size)
	if err != nil {
		return 0, err
	}
	list, err := p.model.Parts(ctx, p.size, scale)
	if err != nil {
		return 0, err
	}
	templates, err := list.Templates(ctx, p.paper)
	if err != nil {
		return 0, err
	}
	return len(templates.Pages), nil
}

// drawTemplates offers to end a plan with its templates, and tells their pages.
func (m *form) drawTemplates(paper drawing.Paper) {
	drawSwitch("With templates", "Ends the plan with each panel at true scale, unless that takes over 200 pages.", &m.Choices.templates)
	key := printing{m.f.Model, m.f.Scene.Size, paper}
	switch count := &m.templatePages; {
	case !count.Get(m.f.Window, key, key.countPages):
		widget.Note("Counting their pages…")
	case count.Err != nil:
		widget.Note(widget.Sentence(count.Err.Error()))
	default:
		widget.Note("They take " + widget.Counted(count.Value, "page", "pages") + ".")
	}
}
