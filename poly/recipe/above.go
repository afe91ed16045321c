package recipe

import (
	"context"
	"errors"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// Above returns a function that builds the recipe with a given mesh in the place
// of one of its steps, as gc.CompareAs takes it. It returns nil if that step is
// the whole recipe. The function reads no files, and fails if another step would.
func (e *Expr) Above(step *Expr) func(context.Context, *poly.Mesh) (*poly.Mesh, error) {
	if e == step {
		return nil
	}
	return func(ctx context.Context, m *poly.Mesh) (*poly.Mesh, error) {
		if e.Replace(step, nil) == e {
			return nil, errors.New("the step is not a part of the recipe")
		}
		given := &Value{Mesh: m, Subject: subjectOf(m)}
		given.settle()
		terms := job.TermsOf(ctx)
		ev := Evaluator{MaxFaces: terms.MaxFaces, Progress: terms.Progress, Open: refuseFile}
		result, err := ev.evalFrom(ctx, e, map[*Expr]*Value{step: given})
		if err != nil {
			return nil, err
		}
		for _, notice := range result.AllNotices {
			job.Notice(ctx, notice)
		}
		return result.Mesh, nil
	}
}

// refuseFile keeps Above from reading the disk, whose file may not be the one that a scene holds.
func refuseFile(string) ([]byte, error) {
	return nil, errors.New("a file that is joined in after the step cannot be read for a comparison")
}
