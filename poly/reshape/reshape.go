// Package reshape makes one mesh from another: Conway's operators, the canonical
// form, relaxing, standing, cutting, domes, frames and pieces. These are the steps of
// the same names in a recipe, and docs/reference.md describes them.
//
// No function changes its input. Each can be cancelled through its context, and
// refuses a result of over poly.MaxFaces faces with a *poly.LimitError.
package reshape

import (
	"context"

	"zonoscope/poly"
	"zonoscope/poly/internal/canonical"
	"zonoscope/poly/internal/conway"
	"zonoscope/poly/internal/equilateral"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/relax"
	"zonoscope/poly/measure"
)

// WithNotices returns a context in which hear is told, a sentence or two at a time,
// what was assumed, dropped or cut short. It serves package gc too.
func WithNotices(ctx context.Context, hear func(notice string)) context.Context {
	terms := job.TermsOf(ctx)
	terms.Notice = hear
	return job.With(ctx, terms)
}

// Dual swaps faces and vertices by reciprocation in the unit sphere. Where the
// faces' planes have no poles it joins their centres, with a notice.
func Dual(ctx context.Context, m *poly.Mesh) (*poly.Mesh, error) { return conway.Dual(ctx, m) }

// Kis raises a pyramid on each face. At height 1 a convex solid stays convex; 0
// is flat, and more gives a star.
func Kis(ctx context.Context, m *poly.Mesh, height float64) (*poly.Mesh, error) {
	return conway.Kis(ctx, m, height)
}

// Ambo cuts each vertex off through the midpoints of its edges.
func Ambo(ctx context.Context, m *poly.Mesh) (*poly.Mesh, error) { return conway.Ambo(ctx, m) }

// Truncate cuts each vertex off. Depth is the share of an edge that each end
// loses, under 1/2; 0 picks the share that keeps regular faces regular.
func Truncate(ctx context.Context, m *poly.Mesh, depth float64) (*poly.Mesh, error) {
	return conway.Truncate(ctx, m, depth)
}

// Conway applies operators in Conway's notation, such as "dk5a", from right to left.
// The surface must be closed and two-sided. A convex solid stays convex.
func Conway(ctx context.Context, m *poly.Mesh, operators string) (*poly.Mesh, error) {
	return conway.Apply(ctx, m, operators)
}

// Canonical makes every face flat and every edge touch the unit sphere, with the
// points of touch centred on the origin. It refuses faces that fit no convex polyhedron.
func Canonical(ctx context.Context, m *poly.Mesh) (*poly.Mesh, error) { return canonical.Form(ctx, m) }

// Equilateral gives every edge length 1 and makes every face flat, without adding a dent.
// Where it finds no such form, its error says how near it came.
func Equilateral(ctx context.Context, m *poly.Mesh) (*poly.Mesh, error) {
	return equilateral.Form(ctx, m)
}

// Relax moves the vertices on the unit sphere to a local minimum of the goal, without
// folding a face over. The goal is measure.Energy, measure.Edges or measure.Faces.
func Relax(ctx context.Context, m *poly.Mesh, goal measure.Goal) (*poly.Mesh, error) {
	return relax.Relax(ctx, m, goal)
}
