package gc

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/measure"
)

const (
	// A sweep takes stopsPerK steps in each unit from 0 to sweptK, where most optima lie.
	sweptK, stopsPerK = 3, 10
	// It goes on a little past an optimum outside that range, unless that is beyond farK and would crowd the rest together.
	farK = 12
)

// SweepK measures the subdivision by o.Method along k, and finds the best k for each measure. The rows
// are in rising order of k, and none folds a face. Shown and the energy are as for CompareAs.
// Found is given the rows so far whenever there is another, and may keep them.
func SweepK(ctx context.Context, base *poly.Mesh, o Options, shown func(context.Context, *poly.Mesh) (*poly.Mesh, error), found func(*Comparison)) error {
	p, err := newPlan(ctx, base, o)
	if err != nil {
		return err
	}
	o.Method, err = p.faces.choose(cmp.Or(o.Method, Auto))
	if err != nil {
		return err
	}
	if !o.Method.TakesK() {
		return fmt.Errorf("method %s has no k", o.Method)
	}
	const stage, scanned, searched = "Measuring along k", 0.1, 0.95
	w := sweep{options: o, found: found, search: search{
		ctx: within(ctx, stage, 0, scanned), plan: p, how: placement{method: o.Method, tweak: o.Tweak},
		goal: measure.Edges, shown: shown, unavoidable: math.MaxInt, pace: 2.0 / (sweptK * stopsPerK),
	}}
	if err := w.cover(0, sweptK*stopsPerK); err != nil {
		return err
	}
	if len(w.rows) == 0 {
		return w.whyNoValue()
	}
	w.settled = true
	low, high, goals := 0.0, float64(sweptK), w.comparison().Goals
	for i, goal := range goals {
		each := (searched - scanned) / float64(len(goals))
		from, to := scanned+float64(i)*each, scanned+float64(i+1)*each
		s := search{ctx: within(ctx, stage, from, to), plan: p, how: w.how, goal: goal, shown: shown}
		k, atEdge, err := s.best()
		if err != nil {
			return err
		}
		w.ctx = within(ctx, stage, to, to)
		if err := w.add(k, Row{Minimized: goal, ForShown: shown != nil, AtEdge: atEdge}); err != nil {
			return err
		}
		if math.Abs(k) <= farK {
			low, high = min(low, k), max(high, k)
		}
	}
	const past = stopsPerK / 2
	if low < 0 {
		err = w.cover(int(low*stopsPerK)-past, -1)
	}
	if high > sweptK && err == nil {
		err = w.cover(sweptK*stopsPerK+1, int(high*stopsPerK)+past)
	}
	return err
}

// sweep gathers the rows of SweepK. Its search says which k are valid.
type sweep struct {
	search
	options Options
	found   func(*Comparison)
	rows    []Row
	// settled says that the number of unavoidable folds is known.
	settled bool
}

// cover adds the stops from one to another, both included.
func (w *sweep) cover(first, last int) error {
	for stop := first; stop <= last; stop++ {
		if err := w.add(float64(stop)/stopsPerK, Row{}); err != nil {
			return err
		}
	}
	return nil
}

// add completes the row for a k, if that is valid.
func (w *sweep) add(k float64, row Row) (err error) {
	t := w.try(k)
	if w.failure != nil || !t.valid() {
		return w.failure
	}
	if t.folded < w.unavoidable && !w.settled {
		w.unavoidable, w.rows = t.folded, nil
	}
	row.Options = w.options
	row.Options.K, row.Options.Minimize = &k, ""
	row.Measures, err = measure.Summarize(within(w.ctx, "", w.done, w.done), w.measured, w.options.energyLimit())
	if err != nil {
		return err
	}
	w.rows = append(w.rows, row)
	w.found(w.comparison())
	return nil
}

func (w *sweep) comparison() *Comparison {
	c := &Comparison{Rows: slices.Clone(w.rows)}
	slices.SortStableFunc(c.Rows, func(a, b Row) int { return cmp.Compare(*a.Options.K, *b.Options.K) })
	c.markBest()
	return c
}
