package motion

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"zonoscope/app/edit"
	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/poly/recipe"
	"zonoscope/poly/zonotope"
)

// A stepSweeper makes the motions of one step's parameters.
type stepSweeper struct {
	root *recipe.Expr
	step edit.Step
	// name is the operation's, with a count from its second step on.
	name string
}

func parameters(m *model.Model, steps edit.Steps) (motions []export.Motion) {
	met := map[*recipe.Op]int{}
	for _, step := range steps {
		op := step.Expr.Op
		if op == nil {
			continue
		}
		s := stepSweeper{m.Root, step, op.Name}
		met[op]++
		if met[op] > 1 {
			s.name += strconv.Itoa(met[op])
		}
		if op.Card == recipe.ZonohedronCard {
			motions = append(motions, s.zonohedron(m)...)
			continue
		}
		for _, p := range op.Params {
			value, _ := step.Slider(p)
			switch {
			case p.Slider == (recipe.Range{}) || p.Repeats:
			case op.Card == recipe.PerspectiveCard && p.Kind == recipe.Numbers:
				planes := zonotope.TurnNames(4)
				motions = append(motions, s.items(p, counted(len(planes)), planes)...)
			case p.Kind == recipe.Vector:
				motions = append(motions, s.items(p, axes, axes)...)
			case p.Kind == recipe.Number && value != nil && value.Kind == recipe.Numbers:
				numbers := counted(len(value.Items))
				motions = append(motions, s.items(p, numbers, numbers)...)
			case p.Kind == recipe.Number || p.Kind == recipe.Integer:
				motions = append(motions, s.single(p))
			}
		}
	}
	return motions
}

var axes = []string{"x", "y", "z"}

// zonohedron offers the centre only for a solid, and the turns only in more than three dimensions.
func (s stepSweeper) zonohedron(m *model.Model) []export.Motion {
	if input := m.Steps[s.step.Expr.Inputs()[0]]; input != nil && input.Mesh != nil {
		return s.items(s.step.Expr.Op.Param("center"), axes, axes)
	}
	if s.step.Value == nil || s.step.Value.Star != m.Star {
		return nil
	}
	planes := zonotope.TurnNames(m.Rank)
	return s.items(s.step.Expr.Op.Param("turn"), counted(len(planes)), planes)
}

// counted returns "1" to n.
func counted(n int) []string {
	counts := make([]string, n)
	for i := range counts {
		counts[i] = strconv.Itoa(i + 1)
	}
	return counts
}

// sweep returns a motion from a parameter's value now towards the further end of its slider.
func (s stepSweeper) sweep(p *recipe.Param, item int, now float64, with func(float64) *recipe.Expr) export.Motion {
	slider, _ := s.step.Range(p, item)
	m := export.Motion{
		Name: s.name + "." + p.Name, Label: s.name + ": " + cmp.Or(p.Label, p.Name), Whole: p.Kind == recipe.Integer,
		Range:  recipe.Range{Min: min(slider.Min, now), Max: max(slider.Max, now)},
		Recipe: func(x float64) *recipe.Expr { return s.root.Replace(s.step.Expr, s.step.Expr.With(p.Name, with(x))) },
	}
	m.From, m.To = now, m.Range.Max
	if now-m.Range.Min > m.Range.Max-now {
		m.To = m.Range.Min
		if p.Default != recipe.Num(m.To).Text {
			// A low end that is not the default is often nothing at all: no height, or no part left.
			m.To += 0.05 * (now - m.To)
		}
	}
	if m.Whole {
		// A few steps can be followed by eye, and stay quick to build.
		const steps = 6
		m.To = min(max(math.Ceil(m.To), now-steps), now+steps)
	}
	return m
}

func (s stepSweeper) single(p *recipe.Param) export.Motion {
	value, slider := s.step.Slider(p)
	now := slider.Min
	if value != nil && value.Kind == recipe.Number {
		now = value.Number
	}
	return s.sweep(p, 0, now, recipe.Num)
}

// items returns a motion for each number of a list. A list that is short goes on with zeros.
func (s stepSweeper) items(p *recipe.Param, names, labels []string) (motions []export.Motion) {
	now := make([]float64, len(names))
	if value := s.step.Expr.Arg(p.Name); value != nil {
		copy(now, value.Floats())
	}
	for i := range now {
		m := s.sweep(p, i, now[i], func(x float64) *recipe.Expr {
			moved := slices.Clone(now)
			moved[i] = x
			return recipe.List(moved...)
		})
		m.Name, m.Label = m.Name+"."+names[i], m.Label+" "+labels[i]
		motions = append(motions, m)
	}
	return motions
}
