package recipe

import (
	"errors"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/zono"
)

func zonoOps() []*Op {
	return []*Op{{
		Name: "Z", Group: groupSolidSteps, Gives: Solid, takes: need{given: 18, made: 14}, radial: true, Card: ZonohedronCard, run: zonohedron, Example: "Z[Z[icosahedron]]",
		Help: "The zonohedron whose edges are a star's vectors, or the vectors from a solid's centre to its vertices. Parallel vectors add into one zone.",
		Params: []*Param{
			{Name: "P", Kind: Model, Default: "icosahedron", Help: "A star, or a solid to zonohedrify."},
			centerParam(),
			{Name: "tolerance", Kind: Number, Option: true, Limits: Range{0, zono.MaxTolerance}, Slider: Range{1e-11, 1e-2},
				Help: "How far, in radians, vectors may be from one line or plane and still merge. 1e-10, or wider for rounded data."},
			{Name: "turn", Kind: Numbers, Option: true, Default: "{}", Slider: Range{-180, 180},
				Help: "For a star of rank 4 or more: degrees to turn it in each plane of a seen and a hidden axis before its shadow is cast."},
		},
	}, perspectiveOp()}
}

func zonohedron(c *call) (*Value, error) {
	star, err := zonohedronStar(c)
	if err != nil {
		return nil, err
	}
	seen, err := shadow(c, star)
	if err != nil {
		return nil, err
	}
	tolerance := zono.Tolerance(seen)
	if c.given("tolerance") {
		tolerance = c.number("tolerance")
	}
	// The build learns its number of faces before it takes their memory. The later steps are checked at that moment.
	terms := job.TermsOf(c.ctx)
	terms.Foresee = func(faces float64) error {
		// In rounded data the lines of near vertices merge, so they must be counted.
		if err := c.foreseeSpokes(faces); err != nil && seen.Precision == 0 && !c.given("tolerance") {
			return err
		}
		return c.foresee(zonohedronCounts(faces))
	}
	z, err := earlierZonohedron(c, seen).Next(job.With(c.ctx, terms), seen, tolerance)
	if err != nil {
		return nil, err
	}
	noticeMerges(c, z)
	value := &Value{Mesh: z.Mesh, Star: star, Zono: z, Whole: true, seen: seen}
	if c.solid() == nil {
		value.Orbit = c.inputs[0].Orbit
	}
	return value, nil
}

// earlierZonohedron returns one of the last recipe's whose star has as many vectors, or nil.
func earlierZonohedron(c *call, star *poly.Star) *zono.Zonohedron {
	for _, earlier := range c.remembered {
		if earlier.Zono != nil && len(earlier.Zono.ZoneOf) == star.Len() {
			return earlier.Zono
		}
	}
	return nil
}

func zonohedronStar(c *call) (*poly.Star, error) {
	m, center := c.solid(), c.vector("center")
	if m == nil {
		if center != (r3.Vec{}) {
			return nil, errors.New("center= is for a solid; a star's vectors already start at the origin")
		}
		return c.star(), nil
	}
	var tolerance float64
	if c.given("tolerance") {
		const leastTolerance = 1e-12 // in radians: under this, rounding alone could part opposite vertices
		tolerance = max(c.number("tolerance"), leastTolerance)
	}
	return spokes(m, seenFrom(center), tolerance)
}

func noticeMerges(c *call, z *zono.Zonohedron) {
	dropped := 0
	for _, zone := range z.ZoneOf {
		if zone < 0 {
			dropped++
		}
	}
	if dropped > 0 {
		job.Notice(c.ctx, fmt.Sprintf("Dropped %d of %d vectors as zero.", dropped, len(z.ZoneOf)))
	}
	if merged := len(z.ZoneOf) - dropped - len(z.Zones); merged > 0 {
		job.Notice(c.ctx, fmt.Sprintf("Merged %d of %d vectors into zones that they are parallel to.", merged, len(z.ZoneOf)))
	}
}
