package offer

import (
	"slices"
	"sync"

	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

// A subdivision's card serves a step that takes its base as an input, and one that is short for such a step on a certain base.

// SpeltOut returns the recipe with a step in the card's place, and in that recipe the subdivision that the step is or is short for.
func (c Card) SpeltOut(step *recipe.Expr) (root, subdivision *recipe.Expr) {
	if len(step.Inputs()) == 0 {
		step = step.Expand()
	}
	subdivision = step
	for subdivision.Op.Card != recipe.SubdivisionCard {
		subdivision = subdivision.Inputs()[0]
	}
	return c.Steps.Root().Replace(c.Expr, step), subdivision
}

// ownBases holds a *poly.Mesh for each *recipe.Op that has a base of its own. Work on a base is kept by the mesh's address.
var ownBases sync.Map

// Base returns the solid that the card's step subdivides, or nil if that is not built yet or is no solid.
func (c Card) Base() *poly.Mesh {
	if inputs := c.Expr.Inputs(); len(inputs) > 0 {
		if input := c.Steps.Find(inputs[0]).Value; input != nil && input.Kind == recipe.Solid {
			return input.Mesh
		}
		return nil
	}
	base, known := ownBases.Load(c.Expr.Op)
	if !known {
		_, subdivision := c.SpeltOut(c.Expr)
		result, err := build(subdivision.Inputs()[0].String())
		if err != nil {
			return nil
		}
		base, _ = ownBases.LoadOrStore(c.Expr.Op, result.Mesh)
	}
	return base.(*poly.Mesh)
}

// endsInDual reports whether a step is short for the dual of a subdivision.
func endsInDual(step *recipe.Expr) bool {
	return len(step.Inputs()) == 0 && step.Expand().Op.Card == recipe.DualCard
}

// dualByName returns the step that is short for the dual of what this one is short for. The two have the same parameters.
func dualByName(step *recipe.Expr) *recipe.Expr {
	dual, ops := *step, recipe.Ops()
	dual.Op = ops[slices.IndexFunc(ops, func(op *recipe.Op) bool {
		return op.Card == recipe.SubdivisionCard && op.Input() == nil && endsInDual(op.New()) != endsInDual(step)
	})]
	return &dual
}
