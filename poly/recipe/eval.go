package recipe

import (
	"context"
	"errors"
	"fmt"
	"maps"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// Result is a built recipe.
type Result struct {
	// Value always has a Mesh: a star at the top is taken as its zonohedron.
	*Value
	// Steps holds the value of each step of the recipe.
	Steps map[*Expr]*Value
	// AllNotices gathers the steps' notices, innermost first.
	AllNotices []string
}

// Evaluator builds recipes, one at a time. It remembers the steps of the last,
// so an edit rebuilds only the steps that depend on it. The zero value is ready to use.
type Evaluator struct {
	// Open returns the bytes of a File step. If it is nil they come from the
	// file system. A path's content must not change while it is remembered.
	Open func(path string) ([]byte, error)
	// MaxFaces, if not 0, lowers the limit on the faces of a mesh. Its
	// refusal asks for the most faces that the later steps are sure to need.
	MaxFaces int64
	// Accept, if not nil, may refuse the model by its least size, where that can be told before it is built.
	Accept func(Size) error
	// Progress, if not nil, hears from any goroutine what share of a stage is
	// done; a negative share means unknown.
	Progress func(stage string, share float64)

	// remembered is lastGood, and what has been built since of a recipe that failed.
	remembered, lastGood map[string]*Value
}

// Build parses and builds a recipe.
func Build(ctx context.Context, text string) (*Result, error) {
	e, err := Parse(text)
	if err != nil {
		return nil, err
	}
	return new(Evaluator).Eval(ctx, e)
}

// Eval builds a recipe. The error is an *Error, which wraps the context's if
// that ended the build. The Result then still holds the Steps that were built.
func (ev *Evaluator) Eval(ctx context.Context, e *Expr) (*Result, error) {
	return ev.evalFrom(ctx, e, map[*Expr]*Value{})
}

// evalFrom builds a recipe of which some steps have their values already.
func (ev *Evaluator) evalFrom(ctx context.Context, e *Expr, steps map[*Expr]*Value) (*Result, error) {
	run := evaluation{Evaluator: ev, used: map[string]*Value{}, result: &Result{Steps: steps}}
	value, err := run.step(ctx, e, nil)
	if err == nil && value.Kind == Star {
		value, err = run.apply(ctx, Lookup("Z").New().With("P", e), []*Value{value}, nil)
		if fault, ok := errors.AsType[*Error](err); ok {
			fault.Step, fault.Offset = e, e.offset
		}
	}
	if err != nil {
		maps.Copy(run.used, ev.lastGood)
	}
	ev.remembered = run.used
	if err == nil {
		ev.lastGood = run.used
	}
	run.result.Value = value
	return run.result, err
}

type evaluation struct {
	*Evaluator
	used   map[string]*Value
	result *Result
}

// step builds e and its inputs. Above is as in call.
func (run *evaluation) step(ctx context.Context, e *Expr, above []*Expr) (*Value, error) {
	if given := run.result.Steps[e]; given != nil {
		return given, nil
	}
	var inputs []*Value
	for i, input := range e.Inputs() {
		value, err := run.step(ctx, input, append([]*Expr{e}, above...))
		if err != nil {
			return nil, err
		}
		if e.InputParam(i).Kind == Star {
			value = value.AsStar()
		}
		if err := checkKind(e.Op, e.InputParam(i).Kind, value); err != nil {
			return nil, &Error{Offset: input.offset, Step: e, Err: err}
		}
		inputs = append(inputs, value)
	}
	value, err := run.apply(ctx, e, inputs, above)
	if err == nil {
		run.result.Steps[e] = value
	}
	return value, err
}

func (run *evaluation) apply(ctx context.Context, e *Expr, inputs []*Value, above []*Expr) (*Value, error) {
	key := e.String()
	value := run.remembered[key]
	if value == nil {
		var err error
		ranges := &workingRanges{map[string][]Range{}}
		value, err = run.compute(ctx, e, inputs, above, ranges)
		if ahead, ok := errors.AsType[*refusal](err); ok {
			return nil, &Error{Offset: ahead.step.offset, Step: ahead.step, Err: ahead.reason}
		}
		if err != nil {
			return nil, &Error{Offset: e.offset, Step: e, Err: err, ranges: ranges}
		}
	}
	run.used[key] = value
	run.result.AllNotices = append(run.result.AllNotices, value.Notices...)
	return value, nil
}

func (run *evaluation) compute(ctx context.Context, e *Expr, inputs []*Value, above []*Expr, ranges *workingRanges) (value *Value, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = &poly.InternalError{Cause: fmt.Sprint(fault)}
		}
	}()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if e.Kind == Star {
		return &Value{Kind: Star, Star: e.Star()}, nil
	}
	var notices []string
	terms := job.Terms{MaxFaces: run.MaxFaces, Progress: run.Progress, Notice: func(text string) { notices = append(notices, text) }}
	c := &call{
		step: e, inputs: inputs, above: above, open: run.Open, remembered: run.remembered, ranges: ranges,
		held: run.result.held(), accept: run.Accept,
	}
	if e.Op.counts == nil {
		terms.Foresee = c.checkMade
	}
	c.ctx = job.With(ctx, terms)
	if err := c.checkAhead(); err != nil {
		return nil, err
	}
	value, err = c.byRole()
	if err != nil {
		return nil, err
	}
	value.Notices, value.ranges = notices, ranges
	value.settle()
	return value, nil
}

// WithProgress returns a context in which other long work of the geometry
// packages, such as measuring, reports as it does to Evaluator.Progress.
func WithProgress(ctx context.Context, report func(stage string, share float64)) context.Context {
	terms := job.TermsOf(ctx)
	terms.Progress = report
	return job.With(ctx, terms)
}

// Report tells whoever WithProgress named that a share of the caller's own stage is done.
func Report(ctx context.Context, stage string, share float64) { _ = job.Progress(ctx, stage, share) }
