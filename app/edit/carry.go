package edit

import (
	"context"
	"slices"
	"time"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/cards"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

// carryWait is the longest that an edit waits for the solid beneath its openings.
const carryWait = 2 * time.Second

// withOpeningsCarried returns an edited recipe in which the holes stay in their places, if the edit has numbered the faces beneath them anew.
func (d *Document) withOpeningsCarried(root *recipe.Expr) *recipe.Expr {
	if d.model == nil || d.Root() == nil {
		return root
	}
	shown, before, open := lastOpen(d.model), cards.Last(d.Root(), recipe.OpenCard), cards.Last(root, recipe.OpenCard)
	if shown == nil || before == nil || open == nil || !slices.Equal(openedFaces(before), openedFaces(open)) || before.String() == open.String() {
		return root
	}
	ctx, cancel := context.WithTimeout(context.Background(), carryWait)
	defer cancel()
	built, err := new(recipe.Evaluator).Eval(ctx, open.Inputs()[0])
	if err != nil {
		return root // the build reports it
	}
	from, to := d.model.Steps[shown].Mesh.Source, built.Mesh
	switch {
	case to == nil:
		return root
	case slices.Equal(from.Corners, to.Corners):
		return withOpenings(root, open, openedFaces(shown))
	}
	return withOpenings(root, open, facesInPlace(placesOf(from), placesOf(to), openedFaces(shown)))
}

// placesOf returns each face's centre in shares of the mesh's box, so that what is at the floor stays there.
func placesOf(m *poly.Mesh) []r3.Vec {
	box, places := m.Bounds(), make([]r3.Vec, m.NumFaces())
	size := box.Size()
	thinnest := r3.Norm(size) / 1000 // a flat mesh has no height to divide by
	for f := range places {
		p := r3.Sub(m.Center(f), box.Min)
		places[f] = r3.Vec{X: p.X / max(size.X, thinnest), Y: p.Y / max(size.Y, thinnest), Z: p.Z / max(size.Z, thinnest)}
	}
	return places
}

// facesInPlace returns the new faces that are nearer to one of some old faces than to any other, and at least one for each. All count from 1.
func facesInPlace(old, now []r3.Vec, faces []int) (carried []int) {
	for _, face := range faces {
		nearest, count := 0, len(carried)
		away := func(p r3.Vec) float64 { return r3.Norm2(r3.Sub(p, old[face-1])) }
		for f, p := range now {
			if away(p) < away(now[nearest]) {
				nearest = f
			}
			if !slices.ContainsFunc(old, func(q r3.Vec) bool { return r3.Norm2(r3.Sub(p, q)) < away(p)*(1-sameDistance) }) {
				carried = append(carried, f+1)
			}
		}
		if len(carried) == count {
			carried = append(carried, nearest+1)
		}
	}
	return carried
}

// sameDistance is the share by which rounding may part two equal distances.
const sameDistance = 1e-9
