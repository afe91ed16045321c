// Package gc applies the Goldberg–Coxeter operators, which replace each triangle
// or quad of a surface with a patch of a lattice. It covers all three classes on
// any surface, and the ways of placing the vertices on a sphere that B R S Recht
// gathered and devised for antitile. docs/subdivision-methods.md has the mathematics.
package gc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/measure"
)

// Options describe a subdivision. Only A or B must be set.
type Options struct {
	// A and B give the operator: that of the triangles, where there are any.
	A, B int
	// Quad gives the operator of the quads among triangles. Zero takes the first of Partners.
	Quad [2]int
	// Flat keeps the base's shape. Otherwise every vertex goes onto the unit sphere.
	Flat bool
	// Method is Auto if empty.
	Method Method
	// K says how far a method that takes it raises points along their face's normal; nil means 1.
	K *float64
	// Minimize, unless empty, replaces K with the value that is best by that measure,
	// among all that fold no face. It may be negative.
	Minimize measure.Goal
	// Tweak takes the method's tweaked form.
	Tweak bool
	// Factor applies the operator's prime factors one after another.
	Factor bool
}

// Result is a subdivided mesh and the choices that made it.
type Result struct {
	// Mesh has as its Source the base as placed, before any face was split.
	Mesh *poly.Mesh
	// Operator is (A,B) in normal form: on triangles if the base has any, and else on quads.
	Operator Operator
	// Quad is the operator of the quads among triangles, and zero unless the base has both.
	Quad Operator
	// Method is never Auto. With Factor it is the first step's, and with Flat it is Gnomonic.
	Method Method
	// K was used if Method.TakesK.
	K float64
	// Layout is nil if the operator was applied in several steps.
	Layout *Layout
}

// Build subdivides the base. It rewinds faces that need it and first splits
// those of five or more sides. The time is linear in the size of the result.
func Build(ctx context.Context, base *poly.Mesh, o Options) (*Result, error) {
	p, err := newPlan(ctx, base, o)
	if err != nil {
		return nil, err
	}
	how := placement{k: 1, tweak: o.Tweak}
	how.method, err = p.faces.choose(cmp.Or(o.Method, Auto))
	if err != nil {
		return nil, err
	}
	if o.K != nil {
		how.k = *o.K
	}
	p.mention(ctx, how, o.Minimize)
	if how.method.TakesK() && o.Minimize != "" {
		var atEdge bool
		how.k, atEdge, err = (&search{ctx: ctx, plan: p, how: how, goal: o.Minimize}).best()
		if err != nil {
			return nil, err
		}
		if atEdge {
			job.Notice(ctx, fmt.Sprintf("The best k for %s, %.4g, is at the edge of what is valid: past it, faces fold over or collapse. Another measure or a number for k may suit better.", o.Minimize, how.k))
		}
	}
	if how.method.TakesK() && p.faces.hemispheres > 0 && how.k <= 0 {
		return nil, fmt.Errorf("k must be above 0 where a face is a whole hemisphere, not %g", how.k)
	}
	m, err := p.run(ctx, how)
	if err != nil {
		return nil, err
	}
	if err := p.mentionOverlap(ctx, m, how); err != nil {
		return nil, err
	}
	m.Colors = lineage.Colors(m.Source, m.Origins)
	result := &Result{Mesh: m, Operator: p.whole.main(), Method: how.method, K: how.k}
	if p.faces.mixed() {
		result.Quad = p.whole[Square]
	}
	if len(p.steps) == 1 {
		result.Layout = &Layout{p.base, p.whole}
	}
	return result, nil
}

// maxK keeps the lifted points far from overflow. Long before it they all crowd about the normal.
const maxK = 1e6

func (o Options) check() error {
	_, known := projections[cmp.Or(o.Method, Auto)]
	switch {
	case o.A < 0 || o.B < 0:
		return fmt.Errorf("a and b must not be negative, but are %d and %d", o.A, o.B)
	case o.A == 0 && o.B == 0:
		return errors.New("a and b cannot both be 0")
	case o.Quad[0] < 0 || o.Quad[1] < 0:
		return fmt.Errorf("quad must not be negative, but is {%d,%d}", o.Quad[0], o.Quad[1])
	case !known:
		return fmt.Errorf("there is no method %q", o.Method)
	case o.Minimize != "" && !slices.Contains(measure.Goals(), o.Minimize):
		return fmt.Errorf("there is no measure %q", o.Minimize)
	case o.K != nil && !(math.Abs(*o.K) <= maxK):
		return fmt.Errorf("k must lie between %g and %g, not %g", -maxK, maxK, *o.K)
	}
	return nil
}

// mention tells of settings that change nothing, and of results that may surprise.
func (p *plan) mention(ctx context.Context, how placement, goal measure.Goal) {
	who := "method " + string(how.method)
	if p.faces.flat {
		who = "sphere=false"
	}
	if !how.method.TakesK() && (how.k != 1 || goal != "") {
		job.Notice(ctx, "k has no effect with "+who+".")
	}
	if !how.method.TakesTweak() && how.tweak {
		job.Notice(ctx, "tweak has no effect with "+who+".")
	}
	if how.method == Gnomonic && p.faces.hemispheres > 0 {
		job.Notice(ctx, "A face that is a whole hemisphere takes method disk.")
	}
	if p.staysFlat(p.whole) {
		job.Notice(ctx, "Δ(2,0) puts every vertex of a dihedron on its rim, so the result is flat.")
	}
}
