package model

import (
	"context"
	"fmt"
	"slices"
	"time"

	"zonoscope/app/fault"
	"zonoscope/app/internal/memory"
	"zonoscope/app/scene"
	"zonoscope/poly/format"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// Builder builds scenes, one at a time, and reuses what the last one shares with the next.
// A copy shares what has been built, and may Build on another goroutine.
type Builder struct {
	// Progress and MaxFaces are as in recipe.Evaluator.
	Progress func(stage string, share float64)
	MaxFaces int64
	// Accept, if not nil, may refuse a model by its size: before it is built, where counting can tell that.
	Accept func(recipe.Size) error
	// Belts has them found on every mesh without zones. Otherwise they are found only if the scene lights some.
	Belts bool

	evaluator recipe.Evaluator
	// last is the scene whose files the evaluator's remembered steps were read from.
	last  scene.Scene
	shape *view.Shape
	belts foundBelts
	paged pagedNet
}

// Build evaluates a scene's recipe. It reads from the disk only the files that
// the scene has not taken yet. If a step fails it still returns the steps that were built.
func (b *Builder) Build(ctx context.Context, s scene.Scene) (*Model, error) {
	root, err := recipe.Parse(s.Recipe)
	if err != nil {
		return nil, &fault.RecipeError{Text: s.Recipe, Err: err}
	}
	s = s.WithInputs(format.ReadFile)
	if !s.SameInputs(b.last) {
		b.evaluator = recipe.Evaluator{}
	}
	b.last = s
	b.evaluator.Progress, b.evaluator.MaxFaces, b.evaluator.Open = b.Progress, b.MaxFaces, s.Input
	b.evaluator.Accept = b.Accept
	start := time.Now()
	result, err := b.evaluator.Eval(ctx, root)
	m := &Model{Result: result, Recipe: root.String(), Root: root, BuildTime: time.Since(start), source: s}
	if err != nil {
		return m, &fault.RecipeError{Text: s.Recipe, Err: err}
	}
	if b.Accept != nil {
		if err := b.Accept(m.Size()); err != nil {
			return m, err
		}
	}
	err = b.putOnPages(ctx, m, s.Size)
	if err != nil {
		return m, err
	}
	if b.Belts || s.Zones.All || len(s.Zones.Lit) > 0 {
		if err := b.findBelts(ctx, m); err != nil {
			return m, err
		}
	}
	return m, findZones(m)
}

// Dress adds to a model that was just built what a picture of it needs.
func (b *Builder) Dress(ctx context.Context, m *Model, look scene.Look) error {
	if err := memory.ToColor(look.Coloring).Check(m.Size(), func() int { return m.NumSymmetries(ctx) }); err != nil {
		return fmt.Errorf("cannot colour by %s: %w", look.Coloring, err)
	}
	if b.shape == nil || b.shape.Mesh != m.Mesh || b.shape.Belts() != m.belts {
		b.shape = b.shape.Next(m.Mesh, m.belts).Holding(slices.Concat(m.Points, m.pageCorners()))
		if faces := m.Subject.FoldedFaces; faces != nil {
			b.shape.WeaveAs(m.Subject.Folded, faces)
		}
	}
	m.Shape, m.hover = b.shape, &traceMemo{}
	if err := (painter{m}).paint(ctx, look.Coloring); err != nil {
		return err
	}
	if m.isSlice() || m.hasSheets() {
		m.sheets = &sheetMemo{}
	}
	addOverlays(ctx, m, look)
	addPages(m)
	return ctx.Err()
}
