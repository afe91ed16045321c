package reshape_test

import (
	"context"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/measure"
	"zonoscope/poly/recipe"
	"zonoscope/poly/reshape"
	"zonoscope/poly/solid"
)

func errorOf(_ *poly.Mesh, err error) error { return err }

func lastOf[T any](_ *poly.Mesh, _ T, err error) error { return err }

func TestBadInputIsRefused(t *testing.T) {
	ctx := t.Context()
	stray := poly.NewMesh([]r3.Vec{{X: 1}, {Y: 1}, {Z: 1}}, [][]int32{{0, 1, 7}})
	for _, m := range []*poly.Mesh{{}, stray} {
		for name, err := range map[string]error{
			"Dual": errorOf(reshape.Dual(ctx, m)), "Kis": errorOf(reshape.Kis(ctx, m, 1)), "Ambo": errorOf(reshape.Ambo(ctx, m)),
			"Truncate": errorOf(reshape.Truncate(ctx, m, 0)), "Canonical": errorOf(reshape.Canonical(ctx, m)),
			"Relax": errorOf(reshape.Relax(ctx, m, measure.Edges)), "Stand": lastOf(reshape.Stand(ctx, m, reshape.Face, 0)),
			"Equilateral": errorOf(reshape.Equilateral(ctx, m)),
			"Cut":         lastOf(reshape.Cut(ctx, m, reshape.CutOptions{Normal: r3.Vec{Z: 1}})),
		} {
			if err == nil {
				t.Errorf("%s took %+v", name, m)
			}
		}
	}
	for want, err := range map[string]error{
		`not "bent"`:   errorOf(reshape.Relax(ctx, solid.Cube(), measure.Bent)),
		`not "corner"`: lastOf(reshape.Stand(ctx, solid.Cube(), "corner", 0)),
		"the normal":   lastOf(reshape.Cut(ctx, solid.Cube(), reshape.CutOptions{})),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v, want %q", err, want)
		}
	}
}

func TestNoticesAndProgressGoTogether(t *testing.T) {
	var notices, reports int
	hear := func(ctx context.Context) context.Context { return reshape.WithNotices(ctx, func(string) { notices++ }) }
	watch := func(ctx context.Context) context.Context {
		return recipe.WithProgress(ctx, func(string, float64) { reports++ })
	}
	pyramid, _ := solid.Pyramid(4)
	for _, ctx := range []context.Context{hear(watch(t.Context())), watch(hear(t.Context()))} {
		notices, reports = 0, 0
		dual, err := reshape.Dual(ctx, pyramid)
		if err != nil || notices != 1 || reports == 0 {
			t.Fatalf("%d notices, %d reports, %v", notices, reports, err)
		}
		polytest.Valid(t, dual, poly.Convex)
	}
}
