package edit

import (
	"slices"

	"zonoscope/app/internal/cards"
	"zonoscope/poly/recipe"
)

// withOpeningsPinned returns an edited recipe in which Open names the solid that its faces were chosen on, while that is
// not the one beneath it. The build finds the holes from there, so no run of edits makes them drift.
func (d *Document) withOpeningsPinned(root *recipe.Expr) *recipe.Expr {
	if d.Root() == nil {
		return root
	}
	before, open := cards.Last(d.Root(), recipe.OpenCard), cards.Last(root, recipe.OpenCard)
	if before == nil || open == nil {
		return root
	}
	was, solid := before.Inputs()[0], open.Inputs()[0].String()
	switch from := open.Arg("from"); {
	case from != nil && from.Text == solid:
		return root.Replace(open, open.With("from"))
	case from != nil, before.Arg("from") != nil, was.String() == solid, readsFile(was), !slices.Equal(openedFaces(before), openedFaces(open)):
		return root
	case d.Failure() != nil: // the numbers may fit nothing there
		return root
	}
	return root.Replace(open, open.With("from", &recipe.Expr{Kind: recipe.Text, Text: was.String()}))
}

func readsFile(e *recipe.Expr) bool {
	return e.Op != nil && e.Op.ReadsFile || slices.ContainsFunc(e.Inputs(), readsFile)
}
