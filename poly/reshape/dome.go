package reshape

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/cut"
	"zonoscope/poly/internal/stand"
)

// Part is a kind of part of a mesh. Its value is its name in a recipe.
type Part string

// The parts that Stand can put on top.
const (
	Vertex Part = "vertex"
	Edge   Part = "edge"
	Face   Part = "face"
)

// Stand turns the mesh about its centre until a part is on top, along +z, and
// also returns the rotation. The index counts from 1, edges in the order of
// Mesh.Edges; 0 picks the most symmetric part.
func Stand(ctx context.Context, m *poly.Mesh, on Part, index int) (*poly.Mesh, *r3.Mat, error) {
	if on != Vertex && on != Edge && on != Face {
		return nil, nil, fmt.Errorf("the part must be vertex, edge or face, not %q", on)
	}
	// Any mesh can be turned, be it a surface or not, but its faces must use vertices that exist.
	if slices.ContainsFunc(m.Corners, func(v int32) bool { return v < 0 || int(v) >= len(m.Positions) }) {
		return nil, nil, m.Validate(poly.Surface)
	}
	turn, err := stand.Find(ctx, m, stand.Part(on), index)
	if err != nil {
		return nil, nil, err
	}
	return turn.Mesh(m), turn.Turn, nil
}

// CutOptions say where and how to cut. Normal must be set.
type CutOptions struct {
	// The side that is kept is Normal·x ≥ Offset, with Normal taken as a unit vector.
	Normal r3.Vec
	Offset float64
	// Cap closes the opening with a flat floor.
	Cap bool
	// Whole leaves out the faces that the plane crosses. The opening is then capped only if its rim is level.
	Whole bool
}

// Section describes where a cut meets the model.
type Section struct {
	// Outlines are the paths along the edge of the opening. A closed one ends
	// with its first point again. With whole faces they need not lie in the plane.
	Outlines [][]r3.Vec
	// Corners counts the points at which the outlines turn or end.
	Corners int
	// Area is what the closed outlines enclose, less their holes, seen along the normal.
	Area float64
	// Lowest and Highest bound the offsets that meet the model. At Highest itself nothing is kept.
	Lowest, Highest float64
	// Rings holds, in rising order, the offsets below Highest at which the plane
	// passes through three vertices or more; failing any, two, and then one.
	Rings []float64
}

// Cut returns the part of the mesh on one side of a plane, whose Source is m, and
// describes the opening. Edges keep their zones.
func Cut(ctx context.Context, m *poly.Mesh, o CutOptions) (*poly.Mesh, Section, error) {
	kept, section, err := cut.Cut(ctx, m, cut.Options{Normal: o.Normal, Offset: o.Offset, Cap: o.Cap, Whole: o.Whole})
	if err != nil {
		return nil, Section{}, err
	}
	return kept, Section(section), nil
}
