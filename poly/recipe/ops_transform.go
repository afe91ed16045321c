package recipe

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"zonoscope/poly"
	"zonoscope/poly/internal/similarity"
)

func transformOps() []*Op {
	return []*Op{{
		Name: "Mirror", Group: groupSolidSteps, Gives: Model, takes: need{given: 13}, counts: sameCounts, Role: Moves, keepsKind: true, takesPieces: true, run: mirrorStar,
		move:    func(*call) (*similarity.Move, error) { return similarity.Stretch(-1, 1, 1), nil },
		Example: "Mirror[SnubCube]", Help: "The mirror image of a solid or a star: x becomes −x.",
		Params: []*Param{{Name: "P", Kind: Model, Default: "SnubCube", Help: "The solid or the star to work on."}},
	}}
}

func mirrorStar(c *call) (*Value, error) {
	result := *c.star()
	result.Coords = slices.Clone(result.Coords)
	for i := range result.Len() {
		result.Vector(i)[0] = 0 - result.Vector(i)[0]
	}
	return &Value{Star: &result}, nil
}

func scaleStar(c *call) (*Value, error) { return &Value{Star: scaled(c.star(), c.number("f"))}, nil }

func scaled(star *poly.Star, factor float64) *poly.Star {
	result := *star
	result.Coords = floats.ScaleTo(make([]float64, len(star.Coords)), factor, star.Coords)
	return &result
}

// Between these sizes a solid's volume can neither overflow nor underflow.
const smallestSolid, largestSolid = 1e-90, 1e90

func scaleSolid(c *call) (*similarity.Move, error) {
	f, box := c.number("f"), c.solid().Bounds()
	size, reach := math.Abs(f)*poly.Length(box.Size()), math.Abs(f)*poly.Length(box.Center())
	switch {
	case f == 0:
		return nil, errors.New("a factor of 0 would shrink the solid to a point")
	case size < smallestSolid || max(size, reach) > largestSolid:
		return nil, fmt.Errorf("the solid would be %.3g across; it must be from %g to %g, and no further than that from the origin", size, smallestSolid, largestSolid)
	}
	return similarity.Stretch(f, f, f), nil
}
