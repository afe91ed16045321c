package relax_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/relax"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/measure"
	"zonoscope/poly/solid"
)

var (
	must  = specimen.Must
	goals = []measure.Goal{measure.Energy, measure.Edges, measure.Faces}
)

func measured(t *testing.T, m *poly.Mesh, goal measure.Goal) float64 {
	t.Helper()
	value, ok, err := goal.Of(t.Context(), m)
	if err != nil || !ok {
		t.Fatalf("no measure: %v", err)
	}
	return value
}

func TestShakenIcosahedronSettles(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	shaken := specimen.Mapped(solid.Icosahedron(), func(p r3.Vec) r3.Vec {
		return r3.Add(p, r3.Scale(0.3, r3.Vec{X: random.Float64(), Y: random.Float64(), Z: random.Float64()}))
	})
	for _, goal := range goals {
		m := must(relax.Relax(t.Context(), shaken, goal))
		specimen.Unfolded(t, m)
		if got, want := measured(t, m, goal), measured(t, solid.Icosahedron(), goal); got > want+1e-6 {
			t.Errorf("goal %s reaches %.10g, want %.10g", goal, got, want)
		}
	}
	polytest.Near(t, "energy of 12 charges", measured(t, must(relax.Relax(t.Context(), shaken, measure.Energy)), measure.Energy), 49.165253058, 1e-10)
}

func TestEveryKindOfMeshIsRelaxedOrRefused(t *testing.T) {
	refused := []string{"dihedron", "comb", "torus", "patch", "Möbius band", "hexagon", "segment"}
	for _, s := range specimen.All() {
		for _, goal := range goals {
			m, err := relax.Relax(t.Context(), s.Mesh, goal)
			if slices.Contains(refused, s.Name) {
				if err == nil || !strings.Contains(err.Error(), "without folding") && !strings.Contains(err.Error(), "no faces") {
					t.Errorf("%s: got %v", s.Name, err)
				}
				continue
			}
			if err != nil {
				t.Fatalf("%s: %v", s.Name, err)
			}
			specimen.Unfolded(t, m)
		}
	}
}

func TestRimStays(t *testing.T) {
	whole := solid.Icosahedron()
	open := &poly.Mesh{Positions: slices.Clone(whole.Positions), Offsets: whole.Offsets[:20], Corners: whole.Corners[:57]}
	rim := whole.Face(19)
	open.Positions[rim[0]] = r3.Unit(r3.Add(open.Positions[rim[0]], r3.Vec{X: 0.2, Y: 0.1}))
	m := must(relax.Relax(t.Context(), open, measure.Energy))
	specimen.Unfolded(t, m)
	for v, p := range m.Positions {
		if moved := poly.Length(r3.Sub(p, open.Positions[v])) > 1e-12; moved == slices.Contains(rim, int32(v)) {
			t.Errorf("vertex %d: moved is %v", v, moved)
		}
	}
}

func TestCancelAndLimit(t *testing.T) {
	for _, goal := range goals {
		ctx, stop := context.WithCancel(t.Context())
		ctx = job.With(ctx, job.Terms{Progress: func(string, float64) { stop() }})
		if _, err := relax.Relax(ctx, must(solid.Pyramid(7)), goal); !errors.Is(err, context.Canceled) {
			t.Errorf("goal %s: %v", goal, err)
		}
	}
	var limit *poly.LimitError
	if _, err := relax.Relax(t.Context(), must(solid.Prism(relax.MaxCharges)), measure.Energy); !errors.As(err, &limit) {
		t.Error(err)
	}
}
