// Package job carries a build's terms in its context: the face budget, and
// where progress and notices go. It also spreads a loop over all cores.
package job

import (
	"context"

	"zonoscope/poly"
)

// Terms are what the caller of a build allows and wants to hear. The zero value
// allows poly.MaxFaces and hears nothing.
type Terms struct {
	MaxFaces int64
	// Progress may be called from any goroutine. A negative share means unknown.
	Progress func(stage string, share float64)
	Notice   func(text string)
	// Foresee, unless nil, hears each count that CheckFaces is given, and may refuse it first.
	Foresee func(faces float64) error
}

type termsKey struct{}

// With returns a context that carries the terms.
func With(ctx context.Context, terms Terms) context.Context {
	return context.WithValue(ctx, termsKey{}, terms)
}

// TermsOf returns the terms that the context carries.
func TermsOf(ctx context.Context) Terms {
	terms, _ := ctx.Value(termsKey{}).(Terms)
	return terms
}

// CheckFaces refuses a mesh of that many faces if it is over the budget. The
// count is a float so that a caller's product cannot wrap round.
func CheckFaces(ctx context.Context, faces float64) error {
	if foresee := TermsOf(ctx).Foresee; foresee != nil {
		if err := foresee(faces); err != nil {
			return err
		}
	}
	limit := int64(poly.MaxFaces)
	if budget := TermsOf(ctx).MaxFaces; budget > 0 && faces <= poly.MaxFaces {
		limit = budget
	}
	if faces > float64(limit) {
		return &poly.LimitError{What: "faces", Asked: int64(min(faces, 9e18)), Limit: limit}
	}
	return nil
}

// Progress reports that a share of the stage is done, and returns the context's
// error, so that one call in a long loop both reports and cancels.
func Progress(ctx context.Context, stage string, share float64) error {
	if report := TermsOf(ctx).Progress; report != nil {
		report(stage, share)
	}
	return ctx.Err()
}

// Notice tells the user of something that the build changed or assumed.
func Notice(ctx context.Context, text string) {
	if notice := TermsOf(ctx).Notice; notice != nil {
		notice(text)
	}
}

// Step is Progress for turn i of a loop of n short ones. Most turns it does nothing.
func Step(ctx context.Context, stage string, i, n int) error {
	const between = 1024
	if i%between != 0 {
		return nil
	}
	return Progress(ctx, stage, float64(i)/float64(n))
}
