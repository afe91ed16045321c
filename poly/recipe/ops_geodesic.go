package recipe

import (
	"slices"

	"zonoscope/poly/internal/conway"
	"zonoscope/poly/solid"
)

func geodesicOps() []*Op {
	steps := func() []*Param {
		// The icosahedron has no quads.
		return slices.DeleteFunc(gridParams(), func(p *Param) bool { return p.Name == "quad" })
	}
	return []*Op{{
		Name: "Geodesic", Group: groupSolids, Gives: Solid, takes: need{made: 12}, Card: SubdivisionCard, Params: steps(), counts: geodesicCounts, run: geodesic, spellOut: geodesicSteps, Example: "Geodesic[5, 3]",
		Help: "A geodesic sphere. Short for GC[icosahedron, a, b], with GC's options.",
	}, {
		Name: "Goldberg", Group: groupSolids, Gives: Solid, takes: need{made: 33}, Card: SubdivisionCard, Params: steps(), counts: goldbergCounts, run: goldberg, Example: "Goldberg[5, 3]",
		Help:     "A Goldberg polyhedron, of hexagons and 12 pentagons, as in a fullerene or a virus's capsid. Short for Dual[GC[icosahedron, a, b]], with GC's options.",
		spellOut: func(e *Expr) *Expr { return Lookup("Dual").New().With("P", geodesicSteps(e)) },
	}}
}

func geodesicSteps(e *Expr) *Expr {
	step := Lookup("GC").New().With("P", Lookup("icosahedron").New())
	for i, p := range e.Op.Params {
		step = step.With(p.Name, e.Args[i]...)
	}
	return step
}

func geodesicCounts(step *Expr, _ counts) counts {
	return gcCounts(geodesicSteps(step), countsOf(solid.Icosahedron()))
}

func goldbergCounts(step *Expr, n counts) counts { return dualCounts(step, geodesicCounts(step, n)) }

func geodesic(c *call) (*Value, error) {
	return subdivide(&call{ctx: c.ctx, step: geodesicSteps(c.step), inputs: []*Value{{Mesh: solid.Icosahedron()}}})
}

func goldberg(c *call) (*Value, error) {
	sphere, err := geodesic(c)
	if err != nil {
		return nil, err
	}
	dual, err := conway.Dual(c.ctx, sphere.Mesh)
	return &Value{Mesh: dual, GC: sphere.GC, Layout: sphere.Layout}, err
}
