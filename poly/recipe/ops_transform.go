package recipe

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

func transformOps() []*Op {
	return []*Op{{
		Name: "Mirror", Group: groupSolidSteps, Gives: Model, Role: Moves, keepsKind: true, takesPieces: true, run: mirror,
		Example: "Mirror[SnubCube]", Help: "The mirror image of a solid or a star: x becomes −x.",
		Params: []*Param{{Name: "P", Kind: Model, Default: "SnubCube", Help: "The solid or the star to work on."}},
	}}
}

func mirror(c *call) (*Value, error) {
	if c.solid() != nil {
		return stretchedAxes(c.solid(), r3.Vec{X: -1, Y: 1, Z: 1}), nil
	}
	result := *c.star()
	result.Coords = slices.Clone(result.Coords)
	for i := range result.Len() {
		result.Vector(i)[0] = 0 - result.Vector(i)[0]
	}
	return &Value{Star: &result}, nil
}

// Between these sizes a solid's volume can neither overflow nor underflow.
const smallestSolid, largestSolid = 1e-90, 1e90

func scale(c *call) (*Value, error) {
	f := c.number("f")
	if c.solid() == nil {
		result := *c.star()
		result.Coords = floats.ScaleTo(make([]float64, len(result.Coords)), f, result.Coords)
		return &Value{Star: &result}, nil
	}
	box := c.solid().Bounds()
	size, reach := math.Abs(f)*poly.Length(box.Size()), math.Abs(f)*poly.Length(box.Center())
	switch {
	case f == 0:
		return nil, errors.New("a factor of 0 would shrink the solid to a point")
	case size < smallestSolid || max(size, reach) > largestSolid:
		return nil, fmt.Errorf("the solid would be %.3g across; it must be from %g to %g, and no further than that from the origin", size, smallestSolid, largestSolid)
	}
	return stretchedAxes(c.solid(), r3.Vec{X: f, Y: f, Z: f}), nil
}

// stretchedAxes multiplies each coordinate by its factor. The factors differ only in sign, so the shape stays.
func stretchedAxes(m *poly.Mesh, factors r3.Vec) *Value {
	turn := r3.NewMat([]float64{factors.X, 0, 0, 0, factors.Y, 0, 0, 0, factors.Z})
	reflects := (factors.X < 0) != (factors.Y < 0) != (factors.Z < 0)
	return &Value{Mesh: transformed(m, turn, reflects), Turn: turn}
}

// transformed maps a mesh and every mesh that it comes from. Vertices and faces keep their numbers.
func transformed(m *poly.Mesh, turn *r3.Mat, reflects bool) *poly.Mesh {
	if m == nil {
		return nil
	}
	result := *m
	result.Source = transformed(m.Source, turn, reflects)
	result.Positions = make([]r3.Vec, len(m.Positions))
	for v, p := range m.Positions {
		result.Positions[v] = r3.Add(turn.MulVec(p), r3.Vec{}) // adding 0 turns −0 into 0
	}
	if !reflects {
		return &result
	}
	// To stay wound outward, each face runs backward from the same first corner.
	result.Corners, result.Zones = slices.Clone(m.Corners), slices.Clone(m.Zones)
	for f := range m.NumFaces() {
		slices.Reverse(result.Face(f)[1:])
		if m.Zones != nil {
			slices.Reverse(result.Zones[m.Offsets[f]:m.Offsets[f+1]])
		}
	}
	return &result
}
