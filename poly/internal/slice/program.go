package slice

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

const (
	// leastPivot is the least entry of the table that is more than rounding.
	leastPivot = 1e-11
	// overshoot is how far rounding may take a weight past its bound, where all the bounds add up to 1.
	overshoot = 1e-13
	// tieBreak is the most that is added to a gain so that no two are equal, and the method cannot cycle.
	tieBreak = 1e-12
)

// A program finds the weights with the greatest gain, of those that lie within ±bounds and satisfy some equations.
//
// It is the dual simplex method with long steps. Each equation is solved for one basic weight, and all others
// go to the bound that they gain by. While a basic weight is out of bounds, others cross to their opposite
// bounds, cheapest first, and the one that need not cross all the way takes its place.
// With one equation that is the greedy rule, and takes one step.
type program struct {
	bounds, ties []float64
	// start has a row for each equation, solved for its weight in startBasis, and ending in its right side.
	start      [][]float64
	startBasis []int

	// weights is the last solution, and reduced what each weight would still gain, with the basic ones following.
	weights, reduced []float64
	rows             [][]float64
	basis            []int
	crossings        []crossing
	// stuck is set for good if rounding has kept a solution from being found.
	stuck bool
}

type crossing struct {
	weight int
	cost   float64
}

// newProgram takes independent equations, each ending in its right side, which some weights within the bounds satisfy.
func newProgram(bounds []float64, equations [][]float64) *program {
	n := len(bounds)
	p := &program{bounds: bounds, weights: make([]float64, n), reduced: make([]float64, n)}
	for i := range n {
		p.ties = append(p.ties, tieBreak*math.Sin(float64((i+1)*(i+1))))
	}
	for _, equation := range equations {
		p.start, p.rows = append(p.start, slices.Clone(equation)), append(p.rows, make([]float64, n+1))
	}
	for r, row := range p.start {
		largest := 0
		for i := range n {
			if math.Abs(row[i]) > math.Abs(row[largest]) {
				largest = i
			}
		}
		pivot(p.start, r, largest)
		p.startBasis = append(p.startBasis, largest)
	}
	return p
}

// pivot solves row r for weight i, and removes that weight from the other rows.
func pivot(rows [][]float64, r, i int) {
	floats.Scale(1/rows[r][i], rows[r])
	rows[r][i] = 1
	for other, row := range rows {
		if other != r {
			floats.AddScaled(row, -row[i], rows[r])
		}
	}
}

// solve returns the best weights, until the next call, for gains of at most about 1.
func (p *program) solve(gains []float64) []float64 {
	n := len(p.bounds)
	p.basis = append(p.basis[:0], p.startBasis...)
	floats.AddTo(p.reduced, gains, p.ties)
	for r, row := range p.rows {
		copy(row, p.start[r])
		floats.AddScaled(p.reduced, -p.reduced[p.basis[r]], row[:n])
	}
	for i, bound := range p.bounds {
		p.weights[i] = math.Copysign(bound, p.reduced[i])
	}
	// A few steps to an equation are usual.
	const mostSteps = 1000
	for range mostSteps {
		r, excess := p.settleBasis()
		if excess <= overshoot {
			return p.weights
		}
		if !p.exchange(r, excess) {
			break
		}
	}
	p.stuck = true
	return p.weights
}

// settleBasis works out the basic weights, and returns the row of the one that is farthest out of bounds.
func (p *program) settleBasis() (worst int, excess float64) {
	n := len(p.bounds)
	for r, i := range p.basis {
		p.weights[i] = 0
		p.weights[i] = p.rows[r][n] - floats.Dot(p.rows[r][:n], p.weights)
		if over := math.Abs(p.weights[i]) - p.bounds[i]; over > excess {
			worst, excess = r, over
		}
	}
	return worst, excess
}

// exchange brings the basic weight of row r to its bound. It reports whether any other weight could help.
func (p *program) exchange(r int, excess float64) bool {
	row, leaving := p.rows[r][:len(p.bounds)], p.basis[r]
	side := math.Copysign(1, p.weights[leaving])
	p.crossings = p.crossings[:0]
	for i, entry := range row {
		if side*entry*p.weights[i] < 0 && math.Abs(entry) > leastPivot {
			p.crossings = append(p.crossings, crossing{i, math.Abs(p.reduced[i] / entry)})
		}
	}
	if len(p.crossings) == 0 {
		return false
	}
	slices.SortFunc(p.crossings, func(a, b crossing) int { return cmp.Compare(a.cost, b.cost) })
	var entering int
	for _, c := range p.crossings {
		entering = c.weight
		excess -= 2 * math.Abs(row[entering]) * p.bounds[entering]
		if excess <= overshoot {
			break
		}
		p.weights[entering] = -p.weights[entering]
	}
	p.weights[leaving], p.basis[r] = side*p.bounds[leaving], entering
	pivot(p.rows, r, entering)
	floats.AddScaled(p.reduced, -p.reduced[entering], row)
	return true
}

// free returns the weights that are not at one and the same bound in all the best solutions.
// A reduced gain up to the tolerance counts as none.
func (p *program) free(gains []float64, tolerance float64) (free []int) {
	p.solve(gains)
	for i, gain := range p.reduced {
		if math.Abs(gain) <= tolerance {
			free = append(free, i)
		}
	}
	const (
		inside = 1e-9 // the share of its bound by which a weight is clear of it
		nudge  = 1e-6 // a gain too small to move any weight that has one of 1
	)
	if !slices.ContainsFunc(p.basis, func(i int) bool { return math.Abs(p.weights[i]) > (1-inside)*p.bounds[i] }) {
		return free
	}
	// The equations themselves may hold some at a bound, so each is pushed both ways while the rest are held.
	held := make([]float64, len(gains))
	for i, gain := range p.reduced {
		if math.Abs(gain) > tolerance {
			held[i] = math.Copysign(1, gain)
		}
	}
	staysAt := func(i int, side float64) bool {
		held[i] = -side * nudge
		weight := p.solve(held)[i]
		held[i] = 0
		return side*weight > (1-inside)*p.bounds[i]
	}
	return slices.DeleteFunc(free, func(i int) bool { return staysAt(i, 1) || staysAt(i, -1) })
}
