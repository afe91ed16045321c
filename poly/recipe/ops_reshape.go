package recipe

import (
	"zonoscope/poly/measure"
	"zonoscope/poly/reshape"
)

func reshapeOps() []*Op {
	return []*Op{{
		Name: "Dual", Group: groupSolidSteps, Gives: Solid, takes: need{made: 21}, Card: DualCard, counts: dualCounts, Example: "Dual[icosidodecahedron]",
		Help:   "Swaps faces and vertices by reciprocation in the unit sphere. The dual of a geodesic sphere is a Goldberg polyhedron.",
		Params: []*Param{solidParam()},
		run:    func(c *call) (*Value, error) { return solidValue(reshape.Dual(c.ctx, c.solid())) },
	}, {
		Name: "Kis", Group: groupSolidSteps, Gives: Solid, takes: need{made: 17}, counts: kisCounts, Example: "Kis[dodecahedron]",
		Help: "Raises a pyramid on each face.",
		Params: []*Param{solidParam(),
			{Name: "height", Kind: Number, Option: true, Default: "1", Limits: Range{0, 1e6}, Slider: Range{0, 6},
				Help: "The pyramids' height. At 1 a convex solid stays convex; 0 is flat, and more gives a star."}},
		run: func(c *call) (*Value, error) { return solidValue(reshape.Kis(c.ctx, c.solid(), c.number("height"))) },
	}, {
		Name: "Ambo", Group: groupSolidSteps, Gives: Solid, takes: need{made: 17}, counts: amboCounts, Example: "Ambo[cuboctahedron]",
		Help:   "Cuts each vertex off through the midpoints of its edges.",
		Params: []*Param{solidParam()},
		run:    func(c *call) (*Value, error) { return solidValue(reshape.Ambo(c.ctx, c.solid())) },
	}, {
		Name: "Truncate", Group: groupSolidSteps, Gives: Solid, takes: need{made: 19}, counts: truncateCounts, Example: "Truncate[icosahedron]",
		Help: "Cuts each vertex off, leaving part of every edge.",
		Params: []*Param{solidParam(),
			{Name: "depth", Kind: Number, Option: true, Default: "0", Limits: Range{0, 0.499}, Slider: Range{0, 0.499},
				Help: "The share of an edge cut from each end. 0 picks the share that keeps regular faces regular."}},
		run: func(c *call) (*Value, error) {
			return solidValue(reshape.Truncate(c.ctx, c.solid(), c.number("depth")))
		},
	}, {
		Name: "Canonical", Group: groupSolidSteps, Gives: Solid, takes: need{given: 150}, counts: sameCounts, slow: true, Example: "Canonical[Truncate[Truncate[dodecahedron]]]",
		Help:   "Makes every face flat and every edge touch the unit sphere, with the points of touch centred on the origin.",
		Params: []*Param{solidParam()},
		run:    func(c *call) (*Value, error) { return solidValue(reshape.Canonical(c.ctx, c.solid())) },
	}, {
		Name: "Relax", Group: groupSolidSteps, Gives: Solid, takes: need{given: 150}, counts: sameCounts, slow: true, run: relaxStep, Example: "Relax[Kis[Truncate[icosahedron]], goal=edges]",
		Help: "Moves the vertices on the unit sphere to even the model out, without folding a face over.",
		Params: []*Param{solidParam(),
			{Name: "goal", Kind: Choice, Option: true, Default: "energy", Choices: []string{"energy", "edges", "faces"},
				Help: "What to lower: the Thomson energy of the vertices, the longest edge over the shortest, or the largest face over the smallest."}},
	}}
}

func relaxStep(c *call) (*Value, error) {
	return solidValue(reshape.Relax(c.ctx, c.solid(), measure.Goal(c.text("goal"))))
}
