package edit

import (
	"context"
	"errors"
	"time"

	"zonoscope/app/internal/cards"
	"zonoscope/app/internal/ops"
	"zonoscope/poly/recipe"
)

// Start returns the recipe with another solid or star in place of a first step. A subdivision
// above it keeps the shape of a solid that has no place on the sphere, and goes back onto
// the sphere once that reason is gone.
func (s Steps) Start(first, replacement *recipe.Expr) *recipe.Expr {
	root := replacement
	for old := s.Find(first); old.Parent != nil; old = s.Find(old.Parent) {
		root = old.Parent.Replace(old.Expr, root)
		if cards.Of(root) == recipe.SubdivisionCard {
			root = resuited(s.fitted(root), old.Value)
		}
	}
	root = s.fitted(root)
	if s.givesStar(root) {
		return ops.Apply(ops.Z, root)
	}
	return root
}

// resuited returns a subdivision with the sphere that its input calls for, given the input that it had.
func resuited(step *recipe.Expr, before *recipe.Value) *recipe.Expr {
	isFlat := func(e *recipe.Expr) bool { return e.Arg("sphere").Text == "false" }
	switch input := glimpse(step.Inputs()[0]); {
	case input == nil:
	case isFlat(step.Op.NewFor(input)):
		return step.With("sphere", recipe.Word("false")).With("method").With("k").With("tweak")
	case isFlat(step) && isFlat(step.Op.NewFor(before)):
		return step.With("sphere")
	}
	return step
}

// glimpse builds a part of a recipe, or returns nil if that fails, needs a file or would keep the window waiting.
func glimpse(e *recipe.Expr) *recipe.Value {
	const patience = 500 * time.Millisecond
	ctx, stop := context.WithTimeout(context.Background(), patience)
	defer stop()
	evaluator := recipe.Evaluator{MaxFaces: trialFaces, Open: func(string) ([]byte, error) { return nil, errors.ErrUnsupported }}
	result, err := evaluator.Eval(ctx, e)
	if err != nil {
		return nil
	}
	return result.Value
}
