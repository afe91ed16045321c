package recipe

import (
	"fmt"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"zonoscope/poly"
	"zonoscope/poly/internal/circle"
)

func starOps() []*Op {
	count := func(start string, most float64) *Param {
		return &Param{Name: "n", Label: "vectors", Kind: Integer, Default: start, Limits: Range{1, maxInteger}, Slider: Range{1, most}, Help: "The number of vectors."}
	}
	place := func(help string) *Param {
		return &Param{Name: "i", Label: "zone", Kind: Integer, Repeats: true, Default: "1", Limits: Range{1, maxInteger}, Slider: Range{1, 30}, Help: help}
	}
	return append(spokeOps(), []*Op{{
		Name: "Polar", Group: groupStars, Gives: Star, run: polar, Example: "Z[Polar[12, pitch=40]]",
		Help: "Unit vectors round z, like the ribs of an umbrella. Their zonohedron is the shape of a zome. Polar[3] is a cube's star.",
		Params: []*Param{count("12", 60),
			{Name: "pitch", Kind: Number, Option: true, Default: "atan(1/sqrt(2))/degree", Slider: Range{0, 90}, Help: "Degrees above the horizon."}},
	}, {
		Name: "Cone", Group: groupStars, Gives: Star, run: cone, Example: "Z[Cone[10, 1, 1]]",
		Help: "Vectors from the origin to points evenly spaced on a level circle.",
		Params: []*Param{count("10", 60),
			{Name: "height", Kind: Number, Default: "1", Slider: Range{-2, 2}, Help: "The height of the circle."},
			{Name: "radius", Kind: Number, Default: "1", Slider: Range{0, 2}, Help: "The radius of the circle."},
			{Name: "turn", Kind: Number, Option: true, Default: "0", Slider: Range{0, 1}, Help: "How far the first vector is from the x axis, in steps between vectors."}},
	}, {
		Name: "Random", Group: groupStars, Gives: Star, run: random, Example: "Z[Random[20, seed=7]]",
		Help: "Unit vectors in random directions. A seed always gives the same ones.",
		Params: []*Param{count("20", 200),
			{Name: "seed", Kind: Integer, Option: true, Default: "1", Slider: Range{1, 100}, Help: "Picks the random directions."},
			{Name: "dim", Label: "dimensions", Kind: Integer, Option: true, Default: "3", Limits: Range{1, poly.MaxDimension}, Slider: Range{2, 6}, Help: "The number of dimensions."}},
	}, {
		Name: "Unit", Group: groupStarSteps, Gives: Star, Card: UnitCard, run: unit, Example: "Z[Unit[Edges[octahedron]]]",
		Help: "Gives every vector length 1, so that all edges are equal.", Params: []*Param{starParam()},
	}, {
		Name: "Scale", Group: groupStarSteps, Gives: Model, takes: need{given: 8}, counts: sameCounts, Role: Moves, keepsKind: true, takesPieces: true, run: scaleStar, move: scaleSolid,
		Example: "Z[Join[Vertices[cube], Scale[Vertices[octahedron], 1/2]]]",
		Help:    "Multiplies every vector of a star, or every vertex of a solid, by a factor. A negative one gives a solid's mirror image.",
		Params: []*Param{
			{Name: "S", Kind: Model, Default: "Vertices[cube]", Help: "The star or the solid to work on."},
			{Name: "f", Label: "factor", Kind: Number, Default: "1", Slider: Range{0, 3}, Help: "The factor."}},
	}, {
		Name: "Join", Group: groupStarSteps, Gives: Star, run: join, Example: "Z[Join[Vertices[cube], Vertices[octahedron]]]",
		Help:   "Puts stars together, which gives the Minkowski sum of their zonohedra. Shorter vectors are padded with zeros.",
		Params: []*Param{{Name: "S", Kind: Star, Repeats: true, Default: "Vertices[cube]", Help: "The stars to join."}},
	}, {
		Name: "Without", Group: groupStarSteps, Gives: Star, Card: SwitchCard, run: without, Example: "Z[Without[Vertices[icosahedron], 1, 2]]",
		Help:   "Removes zones, by their numbers: the places of their vectors in the star.",
		Params: []*Param{starParam(), place("A vector to remove, counted from 1.")},
	}, {
		Name: "Stretch", Group: groupStarSteps, Gives: Star, Card: StretchCard, run: stretch, Example: "Z[Stretch[Vertices[icosahedron], 1/4, 1]]",
		Help: "Multiplies some vectors by a factor. At 0 their zones are gone and the two halves have closed up.",
		Params: []*Param{starParam(),
			{Name: "f", Label: "factor", Kind: Number, Default: "0.5", Slider: Range{0, 3}, Help: "The factor."}, place("A vector to scale, counted from 1.")},
	}, {
		Name: "Grow", Group: groupStarSteps, Gives: Star, run: grow, Example: "Z[Grow[Vertices[icosahedron], 3/4]]",
		Help:   "Keeps the first vectors of a star and a part of the next, to build a solid zone by zone.",
		Params: []*Param{starParam(), {Name: "share", Kind: Number, Default: "0.75", Limits: Range{0, 1}, Slider: Range{0.01, 1}, Help: "How much of the star to keep, from 0 to 1."}},
	}}...)
}

func checkZones(n int) error {
	if n > poly.MaxZones {
		return &poly.LimitError{What: "zones", Asked: int64(n), Limit: poly.MaxZones}
	}
	return nil
}

func ring(n int, radius, height, turn float64) (*Value, error) {
	if err := checkZones(n); err != nil {
		return nil, err
	}
	return &Value{Star: poly.NewStar(circle.Ring(n, radius, height, turn)...)}, nil
}

func polar(c *call) (*Value, error) {
	radius, height := circle.Point(c.number("pitch") / 360)
	return ring(c.integer("n"), radius, height, 0)
}

func cone(c *call) (*Value, error) {
	return ring(c.integer("n"), c.number("radius"), c.number("height"), c.number("turn"))
}

func random(c *call) (*Value, error) {
	n, dim := c.integer("n"), c.integer("dim")
	if err := checkZones(n); err != nil {
		return nil, err
	}
	source := rand.New(rand.NewPCG(uint64(c.integer("seed")), 0x5a6f6e6f))
	star := &poly.Star{Dim: dim, Coords: make([]float64, n*dim)}
	for i := range star.Coords {
		star.Coords[i] = source.NormFloat64()
	}
	return &Value{Star: star.Unit()}, nil
}

func unit(c *call) (*Value, error) { return &Value{Star: c.star().Unit()}, nil }

func join(c *call) (*Value, error) {
	result := &poly.Star{}
	for _, input := range c.inputs {
		result.Dim, result.Precision = max(result.Dim, input.Star.Dim), max(result.Precision, input.Star.Precision)
	}
	for _, input := range c.inputs {
		for i := range input.Star.Len() {
			appendVector(result, input.Star, i)
		}
	}
	return &Value{Star: result}, nil
}

// chosen says, for each vector of the star, whether the step's i names it.
func chosen(c *call) ([]bool, error) {
	named := make([]bool, c.star().Len())
	for _, place := range c.step.Given("i") {
		if int(place.Number) > len(named) {
			return nil, fmt.Errorf("there is no zone %s: the star has %d vectors", place, len(named))
		}
		named[int(place.Number)-1] = true
	}
	return named, nil
}

func without(c *call) (*Value, error) {
	removed, err := chosen(c)
	if err != nil {
		return nil, err
	}
	return &Value{Star: subset(c.star(), func(i int) bool { return !removed[i] })}, nil
}

func stretch(c *call) (*Value, error) {
	scaled, err := chosen(c)
	if err != nil {
		return nil, err
	}
	result := subset(c.star(), func(int) bool { return true })
	for i := range scaled {
		if scaled[i] {
			floats.Scale(c.number("f"), result.Vector(i))
		}
	}
	return &Value{Star: result}, nil
}

func grow(c *call) (*Value, error) {
	count := c.number("share") * float64(c.star().Len())
	const margin = 1e-9 // of a zone
	// The margin keeps a share such as 5/6 from leaving a sliver of the next zone.
	result := subset(c.star(), func(i int) bool { return float64(i) < count-margin })
	if last := result.Len() - 1; last >= 0 && count-float64(last) < 1-margin {
		floats.Scale(count-float64(last), result.Vector(last))
	}
	return &Value{Star: result}, nil
}

// subset copies some vectors, which keep their identities.
func subset(star *poly.Star, keep func(i int) bool) *poly.Star {
	result := &poly.Star{Dim: star.Dim, Precision: star.Precision}
	for i := range star.Len() {
		if keep(i) {
			appendVector(result, star, i)
			result.IDs = append(result.IDs, star.ID(i))
		}
	}
	return result
}

// appendVector copies vector i, with its label, to a star of at least its dimension.
func appendVector(to, from *poly.Star, i int) {
	if from.Labels != nil && to.Labels == nil {
		to.Labels = make([]string, to.Len())
	}
	if to.Labels != nil {
		to.Labels = append(to.Labels, from.Label(i))
	}
	to.Coords = append(append(to.Coords, from.Vector(i)...), make([]float64, to.Dim-from.Dim)...)
}
