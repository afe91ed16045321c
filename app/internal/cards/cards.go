// Package cards finds the steps of a recipe by the controls that their operations declare.
package cards

import "zonoscope/poly/recipe"

// Of returns a step's card. A literal star has the zero Card, and so has nil.
func Of(e *recipe.Expr) recipe.Card {
	if e == nil || e.Op == nil {
		return ""
	}
	return e.Op.Card
}

// IsPerspective reports whether a recipe's model is a perspective that has at most been moved.
func IsPerspective(root *recipe.Expr) bool {
	return root != nil && Of(root.Beneath(recipe.Moves)) == recipe.PerspectiveCard
}

// Last returns the last step on a recipe's main line that has a card, or nil.
func Last(root *recipe.Expr, card recipe.Card) *recipe.Expr {
	return LastFunc(root, func(e *recipe.Expr) bool { return Of(e) == card })
}

// LastFunc is Last for any test. The main line runs through the first input of each step.
func LastFunc(root *recipe.Expr, test func(*recipe.Expr) bool) *recipe.Expr {
	switch {
	case test(root):
		return root
	case len(root.Inputs()) == 0:
		return nil
	}
	return LastFunc(root.Inputs()[0], test)
}
