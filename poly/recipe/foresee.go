package recipe

import (
	"cmp"
	"errors"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// Beneath a step that will be refused, meshes of up to cheapFaces are still built:
// they take milliseconds, their controls need them, and their counts are exact.
const cheapFaces = 10_000

// A refusal is the limit that a step will pass, which may be a later one than is being built.
type refusal struct {
	step   *Expr
	reason error
}

func (r *refusal) Error() string { return r.reason.Error() }

// counted returns the step and those that follow it, innermost first, as far as their counts can be told.
func (c *call) counted() []*Expr {
	steps := []*Expr{c.step}
	for _, step := range c.above {
		if step.Op.counts == nil {
			break
		}
		steps = append(steps, step)
	}
	return steps
}

// checkAhead refuses to run the step if it or a later one is sure to be too large.
func (c *call) checkAhead() error {
	switch {
	case c.step.Op.counts == nil:
		return c.checkMade(0)
	case len(c.inputs) == 0:
		return c.foresee(c.step.Op.counts(c.step, counts{}))
	case c.solid() == nil:
		return nil // a star is moved
	}
	n := c.step.Op.counts(c.step, countsOf(c.solid()))
	if len(c.counted()) == 1 {
		return c.foreseeMemory(n) // the operation checks its own faces, and knows them exactly
	}
	return c.foresee(n)
}

// foresee takes the counts of the step that is being built, and returns a *refusal unless it should go on.
// A limit that the caller can raise comes last, since raising it would only lead to another.
func (c *call) foresee(n counts) error {
	return cmp.Or(c.foreseeMemory(n), c.foreseeFaces(n))
}

// foreseeFaces reports a limit that the caller can raise with the largest count
// of the chain, so that raising it once is enough.
func (c *call) foreseeFaces(n counts) error {
	terms := job.Terms{MaxFaces: job.TermsOf(c.ctx).MaxFaces}
	if c.step.Op.spellOut != nil {
		terms.MaxFaces = 0 // a step that it is short for may ask for more, and does so itself
	}
	budget := job.With(c.ctx, terms)
	isCheap := n.faces.total() <= cheapFaces && !c.step.Op.slow
	var first *poly.LimitError
	var atFault *Expr
	var before float64
	if len(c.inputs) > 0 && c.solid() != nil {
		before = float64(c.solid().NumFaces())
	}
	for i, step := range c.counted() {
		if i > 0 {
			before, n = n.faces.total(), step.Op.counts(step, n)
		}
		limit, over := errors.AsType[*poly.LimitError](job.CheckFaces(budget, n.faces.total()))
		// A step that only moves vertices is never the one at fault.
		if !over || n.faces.total() == before {
			continue
		}
		isCheap = isCheap && i > 0
		if limit.Asked > poly.MaxFaces {
			atFault, first = step, limit
			break
		}
		if first == nil {
			atFault, first = step, limit
		}
		first.Asked = max(first.Asked, limit.Asked)
	}
	if first == nil || isCheap {
		return nil
	}
	return &refusal{atFault, first}
}
