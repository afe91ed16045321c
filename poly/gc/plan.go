package gc

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/job"
)

// plan is a prepared base and the steps to apply to it. It can be run with any
// method that suits its faces.
type plan struct {
	base  *surface
	faces survey
	whole step // the product of the steps
	steps []step
}

func newPlan(ctx context.Context, base *poly.Mesh, o Options) (*plan, error) {
	if err := o.check(); err != nil {
		return nil, err
	}
	whole, err := operatorsFor(ctx, censusOf(base), o)
	if err != nil {
		return nil, err
	}
	s, err := prepare(ctx, base, o.Flat)
	if err != nil {
		return nil, err
	}
	p := &plan{base: s, faces: s.survey(), whole: whole, steps: []step{whole}}
	p.faces.operator, p.faces.factored = whole.main(), o.Factor
	for _, z := range whole {
		if s.oneSided && z.Class() == 3 {
			classes := "class I (n,0) or class II (n,n)"
			if p.faces.mixed() {
				classes = "class I (n,0), as the base has both triangles and quads"
			}
			return nil, fmt.Errorf("%v is of class III, which has a left and a right hand, and a one-sided (non-orientable) surface cannot tell them apart; use %s", z, classes)
		}
	}
	if o.Factor && whole.main().Norm() > 1 {
		p.steps, err = p.primeSteps()
	}
	return p, err
}

// operatorsFor returns the operator for each kind of face, if the result is within the budget.
func operatorsFor(ctx context.Context, count census, o Options) (step, error) {
	var s step
	quad := Operator{Square, o.Quad[0], o.Quad[1]}.Normal()
	if !count.mixed() && !quad.isZero() {
		job.Notice(ctx, "quad has no effect unless the base has both triangles and quads.")
	}
	if count.triangles == 0 {
		s[Square] = Operator{Square, o.A, o.B}.Normal()
		return s, job.CheckFaces(ctx, float64(count.quads)*s[Square].size())
	}
	s[Triangular] = Operator{Triangular, o.A, o.B}.Normal()
	size := s[Triangular].size()
	quadSize := size // too few, but enough to refuse without a search for the partner
	if count.mixed() && size <= poly.MaxFaces {
		var err error
		s[Square], err = partnerOf(s[Triangular], quad)
		if err != nil {
			return s, err
		}
		quadSize = s[Square].size()
	}
	return s, job.CheckFaces(ctx, float64(count.triangles)*size+float64(count.quads)*quadSize)
}

// main returns the operator that a and b stand for.
func (s step) main() Operator {
	if s[Triangular].isZero() {
		return s[Square]
	}
	return s[Triangular]
}

// primeSteps splits the operator into the smallest steps that the surface can take.
func (p *plan) primeSteps() ([]step, error) {
	z := p.whole.main()
	factors := z.Factors()
	open := slices.Contains(p.base.twins, poly.Boundary)
	switch {
	case p.faces.mixed() && z.Class() != 1:
		return nil, errors.New("factor=true needs class I (n,0) where the base has both triangles and quads, as compatible operators have no compatible factors")
	case p.faces.mixed() || p.base.oneSided || open && z.Class() == 1:
		// Steps with a hand would not fit, or would fray a straight border.
		factors = nil
		if z.Class() == 2 {
			factors = append(factors, Operator{z.Lattice, 1, 1})
		}
		for _, prime := range naturalPrimes(z.A) {
			factors = append(factors, Operator{z.Lattice, prime, 0})
		}
	}
	steps := make([]step, len(factors))
	for i, factor := range factors {
		steps[i][z.Lattice] = factor
		if p.faces.mixed() {
			steps[i][Square] = Operator{Square, factor.A, 0}
		}
	}
	if len(steps) > 1 && p.staysFlat(steps[0]) {
		steps[1][Triangular] = factors[0].Mul(factors[1]).Normal()
		steps = steps[1:]
	}
	return steps, nil
}

// staysFlat reports whether the step puts no vertex off the rim of a dihedron.
func (p *plan) staysFlat(s step) bool {
	return p.faces.hemispheres == p.base.NumFaces() && s == step{{Triangular, 2, 0}}
}

// run builds the mesh.
func (p *plan) run(ctx context.Context, how placement) (*poly.Mesh, error) {
	m, err := p.applySteps(ctx, how)
	if err != nil {
		return nil, err
	}
	if how.method == Kruschke {
		levelKruschkeRings(m, p.whole.main().A)
	}
	p.base.mendQuads(m, p.whole[Square])
	return m, nil
}

// applySteps takes gnomonic for a step whose faces no longer suit the method.
func (p *plan) applySteps(ctx context.Context, how placement) (*poly.Mesh, error) {
	if len(p.steps) == 1 {
		return subdivide(ctx, p.base, p.steps[0], how)
	}
	m := new(*p.base.Mesh)
	m.Origins = indices.Sequence(m.NumFaces())
	for _, operators := range p.steps {
		s := &surface{Mesh: m, twins: m.Twins(), faces: m.CornerFaces(), flat: p.base.flat}
		now := how
		if how.method != Gnomonic && s.survey().objection(how.method) != "" {
			now.method = Gnomonic
		}
		var err error
		m, err = subdivide(ctx, s, operators, now)
		if err != nil {
			return nil, err
		}
	}
	return m, p.base.settleOrigins(ctx, m)
}
