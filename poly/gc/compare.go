package gc

import (
	"context"
	"fmt"
	"math"

	"zonoscope/poly"
	"zonoscope/poly/measure"
)

// Comparison sets the methods that suit a base side by side.
type Comparison struct {
	// Goals are the columns: the measures that some row has.
	Goals []measure.Goal
	Rows  []Row
}

// Row is one way to place the vertices, and how it measures.
type Row struct {
	// Options build the row's mesh. K is set where the method takes it.
	Options Options
	// Minimized is the measure for which K was chosen, or empty.
	Minimized measure.Goal
	// ForShown says that K is best for what CompareAs showed, not for the subdivision
	// itself. Only the number then builds the row again, and not the measure's name.
	ForShown bool
	// AtEdge says that the best K is the last that folds no face.
	AtEdge   bool
	Measures measure.Summary
	// Best holds the goals by which no row is better, but for rounding.
	Best map[measure.Goal]bool
}

// Compare measures the subdivision by every method that suits the base, plain and
// tweaked, whatever o.Method and o.Tweak say. A method that takes k has a row for
// o.K and, if o.Minimize is set, another for the best k. The energy is left out
// above measure.QuickEnergy vertices, unless it is what k minimises.
func Compare(ctx context.Context, base *poly.Mesh, o Options) (*Comparison, error) {
	return CompareAs(ctx, base, o, nil)
}

// CompareAs is Compare for a subdivision that is shown after further steps, such
// as its dual. It measures what shown makes of each mesh, and a best k is best
// for that. A nil shown stands for no steps.
func CompareAs(ctx context.Context, base *poly.Mesh, o Options, shown func(context.Context, *poly.Mesh) (*poly.Mesh, error)) (*Comparison, error) {
	p, err := newPlan(ctx, base, o)
	if err != nil {
		return nil, err
	}
	c := &Comparison{Rows: p.rows(o)}
	for i := range c.Rows {
		n := float64(len(c.Rows))
		if err := p.measureRow(within(ctx, "Comparing methods", float64(i)/n, float64(i+1)/n), &c.Rows[i], o.energyLimit(), shown); err != nil {
			return nil, err
		}
	}
	c.markBest()
	return c, nil
}

// energyLimit returns the most vertices whose energy is measured.
func (o Options) energyLimit() int {
	if o.Minimize == measure.Energy {
		return math.MaxInt
	}
	return measure.QuickEnergy
}

// measureRow fills in the row's measures, and its best k if it asks for one.
func (p *plan) measureRow(ctx context.Context, row *Row, energyLimit int, shown func(context.Context, *poly.Mesh) (*poly.Mesh, error)) error {
	method, err := p.faces.choose(row.Options.Method)
	if err != nil {
		return err
	}
	how, begun := placement{method: method, tweak: row.Options.Tweak}, 0.0
	if row.Minimized != "" {
		begun = 0.95
		s := search{ctx: within(ctx, "", 0, begun), plan: p, how: how, goal: row.Minimized, shown: shown}
		*row.Options.K, row.AtEdge, err = s.best()
		if err != nil {
			return err
		}
		row.ForShown = shown != nil
	}
	if method.TakesK() {
		how.k = *row.Options.K
	}
	m, err := p.run(within(ctx, "", begun, begun), how)
	if err != nil {
		return err
	}
	if shown != nil {
		m, err = shown(within(ctx, "", begun, begun), m)
		if err != nil {
			return fmt.Errorf("with method %s: %w", method, err)
		}
	}
	row.Measures, err = measure.Summarize(within(ctx, "", begun, 1), m, energyLimit)
	return err
}

// rows lists the ways to compare, not yet measured.
func (p *plan) rows(o Options) []Row {
	k, goal := 1.0, o.Minimize
	if o.K != nil && (*o.K > 0 || p.faces.hemispheres == 0) {
		k = *o.K
	}
	o.K, o.Minimize = nil, ""
	var rows []Row
	for _, o.Method = range Methods()[1:] {
		// Two great circles have one crossing, so on quads there is nothing to tweak.
		tweaks := o.Method.TakesTweak() && (o.Method != GreatCircle || p.faces.triangles > 0)
		for _, o.Tweak = range []bool{false, true} {
			if p.faces.objection(o.Method) != "" || o.Tweak && !tweaks {
				continue
			}
			row := Row{Options: o}
			if o.Method.TakesK() {
				row.Options.K = new(k)
			}
			rows = append(rows, row)
			if o.Method.TakesK() && goal != "" {
				row.Options.K, row.Minimized = new(k), goal
				rows = append(rows, row)
			}
		}
	}
	if len(rows) == 0 { // only Auto copes with a hemisphere among uneven faces
		o.Method, o.Tweak = Auto, false
		rows = append(rows, Row{Options: o})
	}
	return rows
}

func (c *Comparison) markBest() {
	for i := range c.Rows {
		c.Rows[i].Best = map[measure.Goal]bool{}
	}
	for _, goal := range measure.Goals() {
		least := math.Inf(1)
		for _, row := range c.Rows {
			if value, ok := row.Measures.Value(goal); ok {
				least = min(least, value)
			}
		}
		if !math.IsInf(least, 1) {
			c.Goals = append(c.Goals, goal)
		}
		const tie = 1e-10 // methods that give one mesh differ by rounding, and are all the best
		for _, row := range c.Rows {
			if value, ok := row.Measures.Value(goal); ok && value <= least+tie*(1+least) {
				row.Best[goal] = true
			}
		}
	}
}
