package recipe

import (
	"cmp"
	"context"
	"errors"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/internal/similarity"
	"zonoscope/poly/symmetry"
	"zonoscope/poly/unfold"
	"zonoscope/poly/zono"
	"zonoscope/poly/zonotope"
)

// Value is what a step gives.
type Value struct {
	// Kind is Star, Solid or Pieces. A star has no Mesh.
	Kind Kind
	Mesh *poly.Mesh
	// Subject is what the Mesh is made from.
	Subject Subject
	// Star is the star itself or, beside a Mesh with zones, the star they come from.
	Star *poly.Star
	// Zono is the zonohedron whose zones the Mesh has. Its own mesh is another
	// one if a later step has cut or turned it.
	Zono *zono.Zonohedron
	// Whole says that the Mesh is all of Zono's, vertex for vertex, though it may have been turned.
	Whole bool
	// Turn takes a vector of Zono to where the Mesh has it. It may also mirror
	// and scale, and is nil if no step has moved the zones.
	Turn *r3.Mat
	// Around is Star in the axes of the slice whose zones the Mesh has, or nil. Its zonohedron is the shadow that holds the slice.
	Around *poly.Star
	// Orbit says which seed each vector of Star is an image of, if Star is an Orbit step's.
	Orbit *symmetry.Orbit
	// GC describes the outermost Goldberg–Coxeter step up to here, if any.
	GC *Subdivision
	// Layout, if this step subdivides and can tell, knows the faces that each cell of the master polygon has become.
	Layout *gc.Layout
	// Section describes the last cut, and Dome the dome, if later steps have only moved or opened it.
	Section *Section
	Dome    *Dome
	// Dissection describes the Dissect step whose pieces the Mesh is, if no later step has done more than turn them.
	Dissection *Dissection
	// Frame describes the frame, and Net the net, if this step makes one.
	Frame *Frame
	Net   *unfold.Net
	// Fold is how far Net is folded up.
	Fold float64
	// Door describes the door, if this step makes one.
	Door *Door
	// Original is Subject.Solid if the Mesh is a frame, a net or the pieces of it, and otherwise nil.
	Original *poly.Mesh
	// Wall is the thinnest wall of the frame that the Mesh is, whole or trimmed, or 0.
	Wall float64
	// Points are those whose weighted means the Mesh is, if later steps have only moved, trimmed or opened it.
	Points []r3.Vec
	// Eye is where a perspective is seen from, as its own step has it. Later moves hand it on unchanged.
	Eye float64
	// Notices says what this step changed or assumed.
	Notices []string

	// seen is Star as Zono has it: its shadow, if it has more than three dimensions.
	seen *poly.Star
	// unshadowed is the star of more than three dimensions, if a zonohedron stands for its shadow.
	unshadowed *poly.Star
	// ranges are those of this step alone.
	ranges *workingRanges
	// view is set by the step that makes a perspective.
	view *zonotope.View
}

// PointGroup returns the symmetry of the Mesh. That of a whole zonohedron is
// found from its zones, which are far fewer than its vertices.
func (v *Value) PointGroup(ctx context.Context) (symmetry.PointGroup, error) {
	switch {
	case v.Mesh == nil:
		return symmetry.PointGroup{}, errors.New("a star has no point group of its own; Z[…] makes a solid of it")
	case v.Whole:
		return symmetry.ZoneGroup(ctx, v.Zono.Zones, v.Mesh.Precision)
	}
	return symmetry.MeshGroup(ctx, v.Mesh)
}

// AsStar returns what a step that wants a star gets. A whole zonohedron stands for its
// own: its edges, as the steps since Z have turned and scaled them. Any other value stays as it is.
func (v *Value) AsStar() *Value {
	if v.Kind != Solid || !v.Whole {
		return v
	}
	star := *v.seen
	star.Precision = max(star.Precision, v.Mesh.Precision)
	if v.Turn == nil {
		stands := &Value{Kind: Star, Star: &star, Orbit: v.Orbit}
		if v.Star.Dim > 3 {
			stands.unshadowed = v.Star
		}
		return stands
	}
	star.Dim, star.Coords = 3, nil
	for i := range v.seen.Len() {
		turned := v.Turn.MulVec(v.seen.Vec(i))
		star.Coords = append(star.Coords, turned.X, turned.Y, turned.Z)
	}
	stands := &Value{Kind: Star, Star: &star}
	// Of the moves, only a scaling means anything to the dimensions that are not seen.
	if f := v.Turn.At(0, 0); v.Star.Dim > 3 && mat.Equal(v.Turn, similarity.Stretch(f, f, f).Turn) {
		stands.unshadowed = scaled(v.Star, f)
	}
	return stands
}

// Sized returns the mesh that a real size refers to: Original, or else Mesh, without its openings.
func (v *Value) Sized() *poly.Mesh { return cmp.Or(v.Subject.Solid, v.Original, v.Mesh) }

// settle fills in the fields that follow from the others.
func (v *Value) settle() {
	v.Original = nil
	if v.Subject.Solid != v.Subject.Unopened {
		v.Original = v.Subject.Solid
	}
	switch {
	case v.Mesh == nil:
		v.Kind = Star
	case v.Mesh.Pieces != nil:
		v.Kind = Pieces
	default:
		v.Kind = Solid
	}
}

// checkKind says what to do if a value is not of the kind that a parameter takes.
func checkKind(op *Op, want Kind, got *Value) error {
	switch {
	case want == Solid && got.Kind == Star:
		return errors.New("this is a star where a solid is needed; Z[…] makes a solid of it")
	case want == Star && got.Kind != Star:
		return errors.New("this is a solid where a star is needed; Vertices[…] or Edges[…] makes a star of it")
	case got.Kind == Pieces && !op.takesPieces:
		return errors.New("this is a model of several pieces where one solid is needed; do this step before the one that makes the pieces")
	}
	return nil
}
