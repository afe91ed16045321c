package plot

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/measure"
	"zonoscope/poly/recipe"
)

// Against is what the measures are plotted against. Its value is its name on the command line.
type Against string

// K varies k alone. Class varies (a,b), at nearly equal T.
const (
	K     Against = "k"
	Class Against = "class"
)

// Study measures the recipe Root while its GC step, Step, varies. Base is what that step works on.
type Study struct {
	Against    Against
	Base       *poly.Mesh
	Root, Step *recipe.Expr
}

// NoKError says that the step's method has no k.
type NoKError struct {
	Method gc.Method
	// Others suit the base, and have one.
	Others []gc.Method
}

func (e *NoKError) Error() string {
	if len(e.Others) == 0 {
		return fmt.Sprintf("method %s has no k, nor has any other that suits this base: they need equilateral faces or a dihedron, on the sphere", e.Method)
	}
	return fmt.Sprintf("method %s has no k", e.Method)
}

// Run gives show the figure so far whenever it grows, and at last the whole of it.
func (s Study) Run(ctx context.Context, show func(Figure)) error {
	o, err := recipe.GCOptions(s.Step)
	if err != nil {
		return err
	}
	if s.Against == Class {
		return s.byClass(ctx, o, show)
	}
	if err := s.checkK(ctx, o); err != nil {
		return err
	}
	f := Figure{against: K, title: s.Root.Replace(s.Step, s.Step.With("k")).String()}
	return gc.SweepK(ctx, s.Base, o, s.Root.Above(s.Step), func(c *gc.Comparison) {
		f.detail, f.panels, f.Notices = "method "+string(c.Rows[0].Options.Method), nil, energyNotice(c.Rows[0].Measures)
		for _, goal := range c.Goals {
			f.panels = append(f.panels, panelAlongK(c.Rows, goal))
		}
		show(f)
	})
}

func (s Study) checkK(ctx context.Context, o gc.Options) error {
	fits, err := gc.Fits(ctx, s.Base, o.Flat)
	if err != nil {
		return err
	}
	refusal := &NoKError{Method: o.Method}
	for _, fit := range fits {
		if fit.Reason == "" && fit.Method.TakesK() {
			refusal.Others = append(refusal.Others, fit.Method)
		}
	}
	// Auto takes a method with a k wherever one suits.
	if o.Method.TakesK() || o.Method == gc.Auto && refusal.Others != nil {
		return nil
	}
	return refusal
}

func energyNotice(s measure.Summary) []string {
	if onSphere := s.AngleMin != nil; onSphere && s.Energy == nil {
		return []string{"The energy is left out above " + poly.Grouped(measure.QuickEnergy) + " vertices."}
	}
	return nil
}

func newPanel(goal measure.Goal) panel {
	if goal.IsRatio() {
		return panel{goal: goal, title: goal.Label(), unit: "%"}
	}
	return panel{goal: goal, title: goal.Label()}
}

// measured returns a point with its height and its value, or false if the measure does not apply.
func measured(s measure.Summary, goal measure.Goal, x float64) (point, bool) {
	y, ok := s.Value(goal)
	if goal.IsRatio() {
		y *= 100
	}
	return point{Vec: r2.Vec{X: x, Y: y}, value: model.GoalText(gc.Row{Measures: s}, goal)}, ok
}

func panelAlongK(rows []gc.Row, goal measure.Goal) panel {
	p, searched := newPanel(goal), false
	for _, row := range rows {
		k := *row.Options.K
		at, ok := measured(row.Measures, goal, k)
		if !ok || row.Minimized != "" && row.Minimized != goal && !row.Best[goal] {
			continue
		}
		value := recipe.Num(k)
		at.name = fmt.Sprintf("k = %.4g", k)
		if row.Minimized == goal && !row.ForShown {
			value = recipe.Word(string(goal))
		}
		if row.AtEdge {
			at.name += " (the limit)"
		}
		at.apply = func(step *recipe.Expr) *recipe.Expr { return step.With("k", value) }
		// Among equals the search's own k is the optimum. Should it miss a narrow dip, the point in the dip is.
		if row.Best[goal] && (p.optimum == nil || row.Minimized == goal) {
			p.optimum = &at
		}
		searched = searched || row.Minimized == goal
		if row.Minimized == "" {
			p.points = append(p.points, at)
		}
	}
	if !searched {
		p.optimum = nil
		return p
	}
	// The optimum takes the place of a point at its k.
	i, there := slices.BinarySearchFunc(p.points, p.optimum.X, func(q point, k float64) int { return cmp.Compare(q.X, k) })
	if !there {
		p.points = slices.Insert(p.points, i, point{})
	}
	p.points[i] = *p.optimum
	p.describe("the same for every k")
	return p
}

// describe says what the optimum is, or takes it away where no point is worse.
func (p *panel) describe(allAlike string) {
	p.aboutOptimum = "least " + p.optimum.value + " at " + p.optimum.name
	if !slices.ContainsFunc(p.points, func(q point) bool { return differ(q.Y, p.optimum.Y) }) {
		p.optimum, p.aboutOptimum = nil, allAlike
	}
}

// byClass builds the step with each operator, as a click on its point would.
func (s Study) byClass(ctx context.Context, o gc.Options, show func(Figure)) error {
	f := Figure{against: Class, title: s.Root.String()}
	step := s.Step.With("quad")
	if o.Quad != [2]int{} {
		f.Notices = append(f.Notices, "The quads take each operator's usual partner, whatever quad says.")
	}
	if o.Method == gc.Kruschke {
		step = step.With("method", recipe.Word(string(gc.Gnomonic)))
		f.Notices = append(f.Notices, "The method kruschke has a rule for only two operators, so the plot is of gnomonic.")
	}
	var (
		samples  []sample
		failures []error
	)
	operators := nearlyEqual(gc.Operator{Lattice: gc.LatticeOf(s.Base), A: o.A, B: o.B})
	for i, z := range operators {
		recipe.Report(ctx, "Measuring by class", float64(i)/float64(len(operators)))
		made, err := s.sample(recipe.WithProgress(ctx, func(string, float64) {}), step, z)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if err != nil {
			failures = append(failures, fmt.Errorf("%v: %w", z, err))
			continue
		}
		samples = append(samples, made)
		f.plotClasses(samples, false)
		show(f)
	}
	if len(samples) == 0 {
		return cmp.Or(append(failures, errors.New("a and b cannot both be 0"))...)
	}
	if len(failures) > 0 {
		f.Notices = append(f.Notices, fmt.Sprintf("%d of %d operators are left out. %v.", len(failures), len(operators), failures[0]))
	}
	f.Notices = append(f.Notices, energyNotice(samples[0].measures)...)
	f.plotClasses(samples, true)
	show(f)
	return nil
}

// A sample is the model with one operator.
type sample struct {
	made     *gc.Result
	vertices float64
	measures measure.Summary
	apply    func(*recipe.Expr) *recipe.Expr
}

func (s Study) sample(ctx context.Context, step *recipe.Expr, z gc.Operator) (sample, error) {
	apply := func(e *recipe.Expr) *recipe.Expr {
		if e.Arg("method").Text == string(gc.Kruschke) {
			e = e.With("method", step.Arg("method"))
		}
		return e.With("a", recipe.Num(float64(z.A))).With("b", recipe.Num(float64(z.B))).With("quad")
	}
	o, err := recipe.GCOptions(apply(step))
	if err != nil {
		return sample{}, err
	}
	made, err := gc.Build(ctx, s.Base, o)
	if err != nil {
		return sample{}, err
	}
	m := made.Mesh
	made.Mesh = nil // the samples outlast it
	if later := s.Root.Above(s.Step); later != nil {
		m, err = later(ctx, m)
		if err != nil {
			return sample{}, err
		}
	}
	energyLimit := measure.QuickEnergy
	if o.Minimize == measure.Energy {
		energyLimit = math.MaxInt
	}
	measures, err := measure.Summarize(ctx, m, energyLimit)
	return sample{made, float64(len(m.Positions)), measures, apply}, err
}

// plotClasses replaces the panels. They have their optima once the samples are complete.
func (f *Figure) plotClasses(samples []sample, complete bool) {
	least, most := math.MaxInt, 0
	for _, s := range samples {
		least, most = min(least, s.made.Operator.Norm()), max(most, s.made.Operator.Norm())
	}
	f.detail, f.panels = fmt.Sprintf("method %s, T from %d to %d", samples[0].made.Method, least, most), nil
	for _, goal := range measure.Goals() {
		p := newPanel(goal)
		for _, s := range samples {
			z := s.made.Operator
			at, ok := measured(s.measures, goal, z.ClassSine())
			if !ok {
				continue
			}
			if goal == measure.Energy {
				// The energy of N points is near (N² − 1.106 N^1.5)/2, whose growth would hide all that the class does.
				at.Y = (2*at.Y - s.vertices*s.vertices) / math.Pow(s.vertices, 1.5)
				p.title, at.value = "Energy, (2E − N²)/N^1.5", fmt.Sprintf("%.5f", at.Y)
			}
			at.operator, at.name, at.apply = z, pairText(z), s.apply
			p.points = append(p.points, at)
		}
		if len(p.points) == 0 {
			continue
		}
		slices.SortStableFunc(p.points, func(a, b point) int { return cmp.Compare(a.X, b.X) })
		if complete {
			p.optimum = new(slices.MinFunc(p.points, func(a, b point) int { return cmp.Compare(a.Y, b.Y) }))
			p.describe("the same for every operator")
		}
		f.panels = append(f.panels, p)
	}
}

func pairText(z gc.Operator) string { return fmt.Sprintf("(%d,%d)", z.A, z.B) }

// nearlyEqual returns z and operators of its hand from class I to class II: for each b, that whose T is nearest to z's.
func nearlyEqual(z gc.Operator) (near []gc.Operator) {
	const most = 16
	z = z.Normal()
	if z.Norm() == 0 {
		return nil
	}
	classTwo := gc.Operator{Lattice: z.Lattice, A: 1, B: 1}
	last := max(int(math.Round(math.Sqrt(float64(z.Norm())/float64(classTwo.Norm())))), 1)
	miss := func(a, b int) float64 {
		return math.Abs(float64(gc.Operator{Lattice: z.Lattice, A: a, B: b}.Norm() - z.Norm()))
	}
	near = append(near, z)
	for i, steps := 0, min(last, most); i <= steps; i++ {
		b := i * last / steps
		a := max(b, 1)
		for b < last && miss(a+1, b) < miss(a, b) {
			a++
		}
		if z.A < z.B {
			a, b = b, a
		}
		if w := (gc.Operator{Lattice: z.Lattice, A: a, B: b}).Normal(); w != z {
			near = append(near, w)
		}
	}
	return near
}
