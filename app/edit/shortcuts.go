package edit

import (
	"slices"

	"zonoscope/app/internal/cards"
	"zonoscope/app/internal/ops"
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
)

// These are the edits that have a control of their own in the panel.

// AddZ returns the recipe nested one deeper.
func (s Steps) AddZ() *recipe.Expr { return s.Add(ops.Z) }

// RemoveZ returns the recipe without its last Z, or nil if it has none that can go.
func (s Steps) RemoveZ() *recipe.Expr {
	if z := cards.Last(s.Root(), recipe.ZonohedronCard); z != nil {
		return s.Remove(z)
	}
	return nil
}

// AddGC returns the recipe subdivided.
func (s Steps) AddGC() *recipe.Expr { return s.Add(ops.GC) }

// StartFromFile returns the recipe with a file in place of a first step.
func (s Steps) StartFromFile(first *recipe.Expr, path string) *recipe.Expr {
	return s.Start(first, ops.FileStep(path))
}

// ToggleDual reports whether the next step takes this one's dual, and returns the recipe in which that is the other way.
func (s Steps) ToggleDual(step Step) (isDual bool, toggled *recipe.Expr) {
	if cards.Of(step.Parent) == recipe.DualCard {
		return true, s.Root().Replace(step.Parent, step.Expr)
	}
	return false, s.Root().Replace(step.Expr, ops.Apply(ops.Dual, step.Expr))
}

// Crown returns the kind of part that a step's solid is stood on just before it, or "", and the kinds that there are.
func Crown(step *recipe.Expr) (part string, choices []string) {
	if on := step.Inputs()[0].Arg("on"); on != nil {
		part = on.Text
	}
	return part, ops.Stand.Param("on").Choices
}

// WithCrown returns the step with its solid first stood on a kind of part, or with "" left as it is.
func WithCrown(step *recipe.Expr, part string) *recipe.Expr {
	solid := step.Inputs()[0]
	if solid.Arg("on") != nil {
		solid = solid.Inputs()[0]
	}
	if part != "" {
		solid = ops.Apply(ops.Stand, solid).With("on", recipe.Word(part))
	}
	return step.WithInput(0, solid)
}

// Inside lists the steps that show a zonohedron as pieces, and Making those that ready a model to be built.
var (
	Inside = opsThat(func(op *recipe.Op) bool { return op.Role == recipe.Divides })
	Making = opsThat(func(op *recipe.Op) bool { return op.Role == recipe.Finishes || op.Card == recipe.DomeCard })
)

// EqualEdges makes a cage's bonds equal, and Subunits cuts each of a capsid's capsomers into its proteins.
var EqualEdges, Subunits = ops.Equilateral, ops.Kis

// Door is the step that "Add a door" writes.
var Door = ops.Door

func opsThat(test func(*recipe.Op) bool) []*recipe.Op {
	return slices.DeleteFunc(slices.Clone(recipe.Ops()), func(op *recipe.Op) bool { return !test(op) })
}

// Toggle reports whether the main line has a step of an operation, and returns the recipe in which that is the other way.
func (s Steps) Toggle(op *recipe.Op) (has bool, toggled *recipe.Expr) {
	isOne := func(e *recipe.Expr) bool { return e.Op == op }
	if step := cards.LastFunc(s.Root(), isOne); step != nil {
		return true, s.Remove(step)
	}
	toggled = s.Add(op)
	if step := cards.LastFunc(toggled, isOne); op.Param("gap") != nil {
		// Without a gap, pieces would look like the solid.
		toggled = toggled.Replace(step, step.With("gap", recipe.Num(0.5)))
	}
	return false, toggled
}

// WithSheets returns the recipe in which a dissection that shows only some sheets shows those of
// the lit zones, or all if none is lit. It returns nil if the recipe has no such step.
func (s Steps) WithSheets(l scene.Lights) *recipe.Expr {
	step := cards.Last(s.Root(), recipe.DissectionCard)
	if step == nil || len(step.Given("only")) == 0 {
		return nil
	}
	if l.All || len(l.Lit) == 0 {
		return s.Root().Replace(step, step.With("only"))
	}
	var numbers []float64
	for _, number := range slices.Sorted(slices.Values(l.Lit)) {
		numbers = append(numbers, float64(number))
	}
	return s.Root().Replace(step, step.With("only", recipe.List(numbers...)))
}
