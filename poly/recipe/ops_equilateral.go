package recipe

import "zonoscope/poly/reshape"

func equilateralOps() []*Op {
	return []*Op{{
		Name: "Equilateral", Group: groupSolidSteps, Gives: Solid, takes: need{given: 115}, counts: sameCounts, slow: true, Example: "Equilateral[Goldberg[2, 1]]",
		Help:   "Gives every edge length 1 and makes every face flat, as in Schein and Gayed's Goldberg polyhedra, so that a cage's bonds are equal. Not every solid has such a form.",
		Params: []*Param{solidParam()},
		run:    func(c *call) (*Value, error) { return solidValue(reshape.Equilateral(c.ctx, c.solid())) },
	}}
}
