package recipe

import (
	"zonoscope/poly/internal/conway"
	"zonoscope/poly/solid"
)

func geodesicOps() []*Op {
	steps := func() []*Param {
		return []*Param{
			stepsParam("a", "3", "Steps straight along the grid from one of the twelve corners towards the next."),
			stepsParam("b", "0", "Steps after turning left. Swapping a and b gives the mirror image."),
		}
	}
	return []*Op{{
		Name: "Geodesic", Group: groupSolids, Gives: Solid, Params: steps(), run: geodesic, spellOut: geodesicSteps, Example: "Geodesic[5, 3]",
		Help: "A geodesic sphere. Short for GC[icosahedron, a, b].",
	}, {
		Name: "Goldberg", Group: groupSolids, Gives: Solid, Params: steps(), run: goldberg, Example: "Goldberg[5, 3]",
		Help:     "A Goldberg polyhedron, of hexagons and 12 pentagons. Short for Dual[GC[icosahedron, a, b]].",
		spellOut: func(e *Expr) *Expr { return Lookup("Dual").New().With("P", geodesicSteps(e)) },
	}}
}

func geodesicSteps(e *Expr) *Expr {
	return Lookup("GC").New().With("P", Lookup("icosahedron").New()).With("a", e.Arg("a")).With("b", e.Arg("b"))
}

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
