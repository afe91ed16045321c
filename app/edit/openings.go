package edit

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/cards"
	"zonoscope/app/internal/ops"
	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

// Opening is a face that an Open step has taken away.
type Opening struct {
	// Face counts from 1, as the step does.
	Face int
	// Outline goes round the hole and back to its start. It is nil if a later step has done more than move the model.
	Outline []r3.Vec
}

// lastOpen returns the last Open step on a model's main line, or nil.
func lastOpen(m *model.Model) *recipe.Expr { return cards.Last(m.Root, recipe.OpenCard) }

func openedFaces(open *recipe.Expr) (faces []int) {
	for _, i := range open.Given("i") {
		faces = append(faces, int(i.Number))
	}
	return faces
}

// goneFaces returns the faces that a built Open step has taken from the solid beneath it, counted from 1.
func goneFaces(m *model.Model, open *recipe.Expr) (faces []int) {
	if open.Arg("from") == nil {
		return openedFaces(open)
	}
	mesh := m.Steps[open].Mesh
	for f := range mesh.Source.NumFaces() {
		if _, left := slices.BinarySearch(mesh.Origins, int32(f)); !left {
			faces = append(faces, f+1)
		}
	}
	return faces
}

// withOpenings returns the recipe in which a step opens just these faces. With none the step goes.
func withOpenings(root, open *recipe.Expr, faces []int) *recipe.Expr {
	if len(faces) == 0 {
		return root.Replace(open, open.Inputs()[0])
	}
	var numbers []*recipe.Expr
	for _, face := range slices.Compact(slices.Sorted(slices.Values(faces))) {
		numbers = append(numbers, recipe.Num(float64(face)))
	}
	return root.Replace(open, open.With("i", numbers...).With("from"))
}

// tracedBack follows a face through the meshes that it comes from, as far as one of them or the first. A cut's cap ends as −1.
func tracedBack(mesh *poly.Mesh, face int, to *poly.Mesh) (*poly.Mesh, int) {
	for mesh != to && mesh.Source != nil && face >= 0 {
		mesh, face = mesh.Source, int(mesh.Origins[face])
	}
	return mesh, face
}

// originIn returns the one face of an earlier mesh that a face comes from, or −1. A
// later step may record its origins in that mesh's own Source, so the two are matched where they first meet.
func originIn(earlier, mesh *poly.Mesh, face int) int {
	for ; face >= 0; mesh, face = mesh.Source, int(mesh.Origins[face]) {
		var matches []int
		for f := range earlier.NumFaces() {
			if met, origin := tracedBack(earlier, f, mesh); met == mesh && origin == face {
				matches = append(matches, f)
			}
		}
		if len(matches) == 1 {
			return matches[0]
		}
		if mesh.Source == nil {
			break
		}
	}
	return -1
}

// OpenFace returns a model's recipe without one of the faces that it shows, which count from 0. The
// face joins the last Open step if it comes from there. Else it gets a new one, beneath any finishing step.
func OpenFace(m *model.Model, face int) *recipe.Expr {
	shown := m.Root.Beneath(recipe.Moves) // which keep the faces' numbers
	mesh, clicked := m.Steps[shown].Mesh, face
	if subject := m.Steps[shown].Subject; subject.FoldedFaces != nil { // only a closed net records its solid's faces
		mesh, face = subject.Folded, int(subject.FoldedFaces[face])
	}
	if open := lastOpen(m); open != nil && mesh != nil {
		if origin := originIn(m.Steps[open].Mesh.Source, mesh, face); origin >= 0 {
			return withOpenings(m.Root, open, append(goneFaces(m, open), origin+1))
		}
	}
	if shown.Role() == recipe.Finishes {
		solid := shown.Inputs()[0]
		if origin := originIn(m.Steps[solid].Mesh, mesh, face); origin >= 0 {
			open := ops.Apply(ops.Open, solid)
			return withOpenings(m.Root.Replace(solid, open), open, []int{origin + 1})
		}
	}
	open := ops.Apply(ops.Open, m.Root)
	if m.Steps[m.Root].Kind == recipe.Star {
		open = ops.Apply(ops.Open, ops.Apply(ops.Z, m.Root)) // a star is shown as its zonohedron
	}
	return withOpenings(open, open, []int{clicked + 1})
}

// Openings lists the faces that a model's last Open step takes away.
func Openings(m *model.Model) (all []Opening) {
	open := lastOpen(m)
	if open == nil {
		return nil
	}
	for _, face := range goneFaces(m, open) {
		opening := Opening{Face: face}
		if open == m.Root.Beneath(recipe.Moves) {
			corners := m.Mesh.Source.Face(face - 1)
			for i := range len(corners) + 1 {
				opening.Outline = append(opening.Outline, m.Mesh.Source.Positions[corners[i%len(corners)]])
			}
		}
		all = append(all, opening)
	}
	return all
}

// CloseFace returns a model's recipe with one of its Openings closed again.
func CloseFace(m *model.Model, opening Opening) *recipe.Expr {
	open := lastOpen(m)
	if open == nil {
		return m.Root
	}
	return withOpenings(m.Root, open, slices.DeleteFunc(goneFaces(m, open), func(face int) bool { return face == opening.Face }))
}

// OpeningsMoved reports whether two models open faces of the same numbers, in solids that count their faces differently.
func OpeningsMoved(before, after *model.Model) bool {
	old, now := lastOpen(before), lastOpen(after)
	return old != nil && now != nil && slices.Equal(openedFaces(old), openedFaces(now)) &&
		!slices.Equal(before.Steps[old].Mesh.Source.Corners, after.Steps[now].Mesh.Source.Corners)
}
