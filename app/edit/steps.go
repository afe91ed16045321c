package edit

import (
	"errors"
	"slices"

	"zonoscope/app/internal/cards"
	"zonoscope/app/internal/ops"
	"zonoscope/app/internal/renumber"
	"zonoscope/app/model"
	"zonoscope/poly/recipe"
)

// Step is a part of a recipe, as the panel shows it on a card.
type Step struct {
	Expr *recipe.Expr
	// Parent is the step that takes this one's value, or nil for the last.
	Parent *recipe.Expr
	// Branch is 0 on the main line, and one more for each step that this one is a further input of.
	Branch int
	// Value is what a step in this place last gave, or nil. While a slider moves it may lag behind Expr.
	Value *recipe.Value
	// Err is why this step could not be built.
	Err error

	// failure is what Err came in.
	failure *recipe.Error
	// memo is the document's, and is set on the first step only.
	memo *orbitMemo
}

// Is reports whether the step is the operation of that name.
//
// Deprecated: ask the step's Role or its operation's Card.
func (s Step) Is(name string) bool {
	return s.Expr != nil && s.Expr.Op != nil && s.Expr.Op.Name == name
}

// Steps is a recipe's steps in the order in which they are built. Its methods
// return edited recipes, in which each step still gets the kind of value it needs.
type Steps []Step

func listSteps(root *recipe.Expr) (steps Steps) {
	var visit func(e, parent *recipe.Expr, branch int)
	visit = func(e, parent *recipe.Expr, branch int) {
		for i, input := range e.Inputs() {
			visit(input, e, branch+min(i, 1))
		}
		steps = append(steps, Step{Expr: e, Parent: parent, Branch: branch})
	}
	visit(root, nil, 0)
	return steps
}

// Steps returns the steps of the scene's recipe.
func (d *Document) Steps() Steps {
	steps := listSteps(d.Root())
	steps[0].memo = &d.orbits
	failure, _ := errors.AsType[*recipe.Error](d.Failure())
	models := []*model.Model{d.model}
	if d.last != nil {
		models = append(models, d.last.model)
	}
	for _, m := range models {
		if m == nil {
			continue
		}
		for i, built := range listSteps(m.Root) {
			if i == len(steps) || built.Expr.Op != steps[i].Expr.Op {
				break
			}
			if value := m.Steps[built.Expr]; value != nil {
				steps[i].Value = value
			}
			if failure != nil && failure.Step == built.Expr {
				steps[i].Err, steps[i].failure = failure.Err, failure
			}
		}
	}
	return steps
}

// StepsOf returns the steps of a model's own recipe.
func StepsOf(m *model.Model) Steps {
	steps := listSteps(m.Root)
	for i := range steps {
		steps[i].Value = m.Steps[steps[i].Expr]
	}
	return steps
}

// Root returns the whole recipe.
func (s Steps) Root() *recipe.Expr { return s[len(s)-1].Expr }

// Find returns the step of a part of the recipe, or the zero Step.
func (s Steps) Find(e *recipe.Expr) Step {
	if i := slices.IndexFunc(s, func(step Step) bool { return step.Expr == e }); i >= 0 {
		return s[i]
	}
	return Step{}
}

// Outermost returns the last step on the main line that is the operation of that name, or the zero Step.
//
// Deprecated: use Expr.Beneath.
func (s Steps) Outermost(name string) Step {
	return s.Find(cards.LastFunc(s.Root(), func(e *recipe.Expr) bool { return Step{Expr: e}.Is(name) }))
}

// givesStar takes a file that has not been read yet for a solid.
func (s Steps) givesStar(e *recipe.Expr) bool {
	if e.Gives() != recipe.Model {
		return e.Gives() == recipe.Star
	}
	value := s.Find(e.Beneath(recipe.Moves)).Value
	return value != nil && value.Kind == recipe.Star
}

// isZonohedron reports whether a step makes one of a star, or is short for a step that does.
func isZonohedron(e *recipe.Expr) bool { return cards.Of(e.Expand()) == recipe.ZonohedronCard }

// standsForStar reports whether a step that wants a star can take e: a star, or a whole zonohedron.
func (s Steps) standsForStar(e *recipe.Expr) bool {
	return s.givesStar(e) || isZonohedron(e.Beneath(recipe.Moves))
}

// fitted puts in the steps that turn a solid into a star, or back, wherever one is needed.
func (s Steps) fitted(e *recipe.Expr) *recipe.Expr {
	for i, input := range e.Inputs() {
		input = s.fitted(input)
		switch wanted, isStar := e.InputParam(i).Kind, s.givesStar(input); {
		case wanted == recipe.Solid && isStar:
			input = ops.Apply(ops.Z, input)
		case wanted == recipe.Star && !s.standsForStar(input):
			input = ops.Apply(ops.Vertices, input)
		case e.Op.Card == recipe.ZonohedronCard && isStar:
			e = e.With("center")
		}
		e = e.WithInput(i, input)
	}
	return e
}

func (s Steps) replaced(old, replacement *recipe.Expr) *recipe.Expr {
	return s.fitted(s.Root().Replace(old, replacement))
}

// Add returns the recipe with one more step. One that works on a star goes beneath
// the zonohedron that is shown, and any other where its role puts it.
func (s Steps) Add(op *recipe.Op) *recipe.Expr {
	old := s.inputFor(op)
	wrap := func(input *recipe.Expr) *recipe.Expr {
		if op.Input().Repeats {
			return op.New().With(op.Input().Name, input, op.New().Inputs()[0])
		}
		return op.NewFor(s.Find(input).Value).WithInput(0, input)
	}
	if star := s.Star(); op.Input().Kind == recipe.Star && op.Gives != recipe.Solid && star != nil {
		return star.with(wrap(star.whole()))
	}
	step := old
	if op.Card == recipe.ZonohedronCard && s.givesStar(old) {
		step = ops.Apply(ops.Z, old) // a star is already shown as its zonohedron
	}
	if op.Input().Kind == recipe.Star && cards.Of(old) == recipe.ZonohedronCard && s.givesStar(old.Inputs()[0]) && old.Arg("tolerance") == nil {
		step = old.Inputs()[0] // a solid of the star's own takes its zonohedron's place
	}
	step = wrap(step)
	switch next := s.Find(old).Parent; {
	case op.Gives == recipe.Star:
		step = ops.Apply(ops.Z, step)
	case next != nil && next.Role() == op.Role:
		if next.Op == op {
			return s.Root()
		}
		old = next // a solid is divided in one way at a time, and finished in one way
	}
	root := s.replaced(old, step)
	if named := cards.LastFunc(root, renumber.NamesZones); named != nil && op.Role == recipe.Shapes && old != s.Root() {
		// The zones that it named were those of another solid.
		root = root.Replace(named, renumber.Step(named, func(int) int { return 0 }))
	}
	return root
}

// inputFor returns the step that a new one is to follow. Only a move comes after
// a finishing step, and what cannot take pieces comes before they are made.
func (s Steps) inputFor(op *recipe.Op) *recipe.Expr {
	input := s.Root()
	if last := input.Beneath(recipe.Moves); last.Role() == recipe.Finishes && op.Role != recipe.Moves {
		input = last.Inputs()[0]
	}
	if last := input.Beneath(recipe.Moves, recipe.Trims, recipe.Opens, recipe.Finishes); last.Role() == recipe.Divides && !op.TakesPieces() {
		input = last.Inputs()[0]
	}
	return input
}

// Branch returns the recipe with one more input to a Join.
func (s Steps) Branch(join *recipe.Expr) *recipe.Expr {
	return s.replaced(join, join.With(join.Op.Input().Name, slices.Concat(join.Inputs(), join.Op.New().Inputs())...))
}

// Remove returns the recipe without a step, or nil if it cannot go. The first step of a Join's input takes that whole input along.
func (s Steps) Remove(e *recipe.Expr) *recipe.Expr {
	if inputs := e.Inputs(); len(inputs) > 0 {
		return s.ifChanged(s.replaced(e, inputs[0]))
	}
	for parent := s.Find(e).Parent; parent != nil; e, parent = parent, s.Find(parent).Parent {
		if parent.Op.Input().Repeats && len(parent.Inputs()) > 1 {
			others := slices.DeleteFunc(slices.Clone(parent.Inputs()), func(input *recipe.Expr) bool { return input == e })
			return s.replaced(parent, parent.With(parent.Op.Input().Name, others...))
		}
	}
	return nil
}

// Swap returns the recipe with a step done before the one that it now follows, or nil if that cannot be.
func (s Steps) Swap(e *recipe.Expr) *recipe.Expr {
	if e == nil || len(e.Inputs()) == 0 {
		return nil
	}
	before := e.Inputs()[0]
	if len(before.Inputs()) == 0 || s.givesStar(before) != s.givesStar(e) {
		return nil
	}
	if e.Gives() == recipe.Pieces && !before.Op.TakesPieces() {
		return nil
	}
	first := before.Inputs()[0]
	if wanted := e.Op.Input().Kind; wanted != recipe.Model && (wanted == recipe.Star) != s.givesStar(first) {
		return nil
	}
	return s.ifChanged(s.replaced(e, before.Replace(first, e.Replace(before, first))))
}

func (s Steps) ifChanged(root *recipe.Expr) *recipe.Expr {
	if root.String() == s.Root().String() {
		return nil
	}
	return root
}
