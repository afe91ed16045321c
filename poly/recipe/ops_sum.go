package recipe

import (
	"slices"

	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/zonish"
)

func sumOps() []*Op {
	return []*Op{{
		Name: "Sum", Group: groupSolidSteps, Gives: Solid, takes: need{given: 110, made: 36}, Convex: true, addsZones: true, run: sum, Example: "Sum[icosidodecahedron, Vertices[icosahedron]]",
		Help: "A zonish polyhedron: the Minkowski sum of a convex solid and a star's zonohedron. Each vector parts the solid and puts a zone in the gap.",
		Params: []*Param{
			{Name: "P", Kind: Solid, Default: "icosahedron", Help: "The convex solid to add zones to."},
			{Name: "S", Kind: Star, Default: "Vertices[cube]", Help: "The star whose zones are added."}},
	}}
}

func sum(c *call) (*Value, error) {
	if !slices.ContainsFunc(c.inputs[1].Star.Coords, func(x float64) bool { return x != 0 }) {
		job.Notice(c.ctx, "The star has no vector but zero, so no zone was added.")
		return solidValue(zonish.Sum(c.ctx, c.solid(), nil))
	}
	if err := zonish.Foresee(c.ctx, c.solid(), c.inputs[1].Star); err != nil {
		return nil, err
	}
	added, err := zonohedron(&call{ctx: c.ctx, step: Lookup("Z").New(), inputs: c.inputs[1:]})
	if err != nil {
		return nil, err
	}
	added.Whole = false
	added.Mesh, err = zonish.Sum(c.ctx, c.solid(), added.Zono)
	return added, err
}
