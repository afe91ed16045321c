package model

import (
	"errors"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/cards"
	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// Masters returns the operators of the model's last subdivision: none, one, or those of its triangles and its quads.
func (m *Model) Masters() []gc.Operator {
	switch {
	case m == nil || m.GC == nil:
		return nil
	case m.GC.Quad.Norm() == 0:
		return []gc.Operator{m.GC.Operator}
	}
	return []gc.Operator{m.GC.Operator, m.GC.Quad}
}

// SpotlightCell lights what the cell at p of one of the Masters has become, and counts that: faces or,
// on a dual, vertices. The error says why the cell cannot be followed to the model.
func (m *Model) SpotlightCell(lattice gc.Lattice, p r2.Vec) (s Spotlight, part view.Part, count int, err error) {
	solid := m.Root.Beneath(recipe.Moves, recipe.Trims, recipe.Opens)
	part, copies, err := m.copiesIn(solid, lattice, p)
	if err != nil {
		return s, part, 0, err
	}
	types := m.survivors(m.Steps[solid].Mesh, part, copies)
	for _, lit := range types {
		count += int(lit)
	}
	return m.SpotlightType(part, types, 1), part, count, nil
}

var (
	errReshaped   = errors.New("a later step reshapes the cells")
	errNoLayout   = errors.New("cells are not followed through prime steps or into a balloon")
	errDualOfOpen = errors.New("the dual leaves out cells at the rim")
)

// copiesIn returns the parts of a step's mesh that a cell has become, in rising order.
func (m *Model) copiesIn(step *recipe.Expr, lattice gc.Lattice, p r2.Vec) (part view.Part, copies []int, err error) {
	step = step.Beneath(recipe.Moves)
	made := m.Steps[step]
	if made.Layout != nil {
		part = view.Face
		if cards.Of(step.Expand()) == recipe.DualCard {
			part = view.Vertex
		}
		return part, made.Layout.Copies(lattice, p), nil
	}
	if len(step.Inputs()) == 0 || cards.Of(step) == recipe.SubdivisionCard {
		return part, nil, errNoLayout
	}
	input, isDual := m.Steps[step.Inputs()[0]].Mesh, cards.Of(step) == recipe.DualCard
	if input == nil || made.Mesh == nil || !isDual && !slices.Equal(made.Mesh.Corners, input.Corners) {
		return part, nil, errReshaped
	}
	part, copies, err = m.copiesIn(step.Inputs()[0], lattice, p)
	// A dual that leaves nothing out numbers its vertices as the faces were, and its faces as the vertices were.
	switch {
	case err != nil || !isDual:
		return part, copies, err
	case part == view.Face && len(made.Mesh.Positions) == input.NumFaces():
		return view.Vertex, copies, nil
	case part == view.Vertex && made.Mesh.NumFaces() == len(input.Positions):
		return view.Face, copies, nil
	}
	return part, nil, errDualOfOpen
}

// survivors gives 1 to each face or vertex of the model that is left of the given ones of a solid, which has since been moved, trimmed or opened.
func (m *Model) survivors(solid *poly.Mesh, part view.Part, given []int) []int32 {
	var trimmed []*poly.Mesh
	moved := m.Mesh
	for moved.Source != nil && (moved.NumFaces() != solid.NumFaces() || len(moved.Corners) != len(solid.Corners)) {
		trimmed, moved = append(trimmed, moved), moved.Source
	}
	if part == view.Vertex {
		places := map[r3.Vec]int32{}
		for _, v := range given {
			if v < len(moved.Positions) {
				places[moved.Positions[v]] = 1
			}
		}
		types := make([]int32, len(m.Mesh.Positions))
		for v, p := range m.Mesh.Positions {
			types[v] = places[p]
		}
		return types
	}
	types := make([]int32, m.Mesh.NumFaces())
	for f := range types {
		origin := f
		for i := 0; i < len(trimmed) && origin >= 0; i++ {
			origin = int(trimmed[i].Origins[origin])
		}
		if _, isGiven := slices.BinarySearch(given, origin); isGiven {
			types[f] = 1
		}
	}
	return types
}
