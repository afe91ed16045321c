package conway_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/conway"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/solid"
)

var must = specimen.Must

var operators = map[string]func(context.Context, *poly.Mesh) (*poly.Mesh, error){
	"Dual":     conway.Dual,
	"Ambo":     conway.Ambo,
	"Kis":      func(ctx context.Context, m *poly.Mesh) (*poly.Mesh, error) { return conway.Kis(ctx, m, 1) },
	"Truncate": func(ctx context.Context, m *poly.Mesh) (*poly.Mesh, error) { return conway.Truncate(ctx, m, 0) },
}

func TestArchimedeanAndCatalanSolids(t *testing.T) {
	sqrt2, sqrt5 := math.Sqrt2, math.Sqrt(5)
	for _, c := range []struct {
		operator string
		from     *poly.Mesh
		counts   [3]int
		volume   float64 // over the cube of the shortest edge
	}{
		{"Truncate", solid.Tetrahedron(), [3]int{12, 18, 8}, 23 * sqrt2 / 12},
		{"Truncate", solid.Cube(), [3]int{24, 36, 14}, (21 + 14*sqrt2) / 3},
		{"Truncate", solid.Octahedron(), [3]int{24, 36, 14}, 8 * sqrt2},
		{"Truncate", solid.Icosahedron(), [3]int{60, 90, 32}, (125 + 43*sqrt5) / 4},
		{"Ambo", solid.Cube(), [3]int{12, 24, 14}, 5 * sqrt2 / 3},
		{"Ambo", solid.Dodecahedron(), [3]int{30, 60, 32}, (45 + 17*sqrt5) / 6},
		{"Kis", solid.Cube(), [3]int{14, 36, 24}, 32.0 / 9},
		{"Kis", must(solid.Dihedron(4)), [3]int{6, 12, 8}, sqrt2 / 3},
		{"Dual", solid.Cuboctahedron(), [3]int{14, 24, 12}, 16 * math.Sqrt(3) / 9},
		{"Dual", solid.Icosahedron(), [3]int{20, 30, 12}, (15 + 7*sqrt5) / 4},
	} {
		m := must(operators[c.operator](t.Context(), c.from))
		polytest.Valid(t, m, poly.Convex)
		polytest.Counts(t, m, c.counts[0], c.counts[1], c.counts[2])
		shortest := math.Inf(1)
		for e := range m.Edges() {
			shortest = min(shortest, poly.Length(r3.Sub(m.Positions[e.A], m.Positions[e.B])))
		}
		polytest.Near(t, c.operator+" volume", m.Volume()/math.Pow(shortest, 3), c.volume, 1e-12)
	}
}

func TestConvexChainsStayConvexAndDualUndoesItself(t *testing.T) {
	for _, m := range []*poly.Mesh{solid.Tetrahedron(), solid.Cuboctahedron(), must(solid.Antiprism(5)), must(solid.Prism(9))} {
		for _, name := range []string{"Kis", "Truncate", "Dual", "Truncate", "Kis"} {
			m = must(operators[name](t.Context(), m))
			polytest.Valid(t, m, poly.Convex)
			for v, p := range must(conway.Dual(t.Context(), must(conway.Dual(t.Context(), m)))).Positions {
				if poly.Length(r3.Sub(p, m.Positions[v])) > 1e-9 {
					t.Fatalf("after %s, two duals move vertex %d", name, v)
				}
			}
		}
	}
}

func TestEveryPairOfOperatorsOnEveryKindOfMesh(t *testing.T) {
	var try func(name string, m *poly.Mesh, depth int)
	try = func(name string, m *poly.Mesh, depth int) {
		for operator, apply := range operators {
			name := operator + " of " + name
			result, err := apply(t.Context(), m)
			if err != nil {
				if m.NumFaces() > 0 && operator != "Dual" || !strings.Contains(err.Error(), "no faces") {
					t.Errorf("%s: %v", name, err)
				}
				continue
			}
			want := poly.Surface
			if m.Validate(poly.Oriented) == nil {
				want = poly.Oriented
			}
			if m.Validate(poly.Solid) == nil {
				want = poly.Solid
			}
			if err := result.Validate(want); err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			if result.Sealed != (want == poly.Solid) || (operator != "Dual" || m.Closed()) && result.Euler() != m.Euler() {
				t.Errorf("%s: sealed %v, Euler number %d from %d", name, result.Sealed, result.Euler(), m.Euler())
			}
			if depth > 1 {
				try(name, result, depth-1)
			}
		}
	}
	for _, s := range specimen.All() {
		try(s.Name, s.Mesh, 2)
	}
}

func TestDualSaysWhatItDidInstead(t *testing.T) {
	for want, m := range map[string]*poly.Mesh{
		"was centred":      must(solid.Pyramid(4)),
		"turned away":      specimen.Torus(6, 4),
		"lie in one plane": must(conway.Kis(t.Context(), solid.Cube(), 0)),
		"not convex":       must(conway.Kis(t.Context(), solid.Cube(), 3)),
		"has bent faces":   specimen.Mapped(solid.Cube(), func(p r3.Vec) r3.Vec { p.Z += p.X * p.Y / 4; return p }),
	} {
		ctx, notices := specimen.Listen()
		polytest.Valid(t, must(conway.Dual(ctx, m)), poly.Solid)
		if !strings.Contains(*notices, want) {
			t.Errorf("notices %q lack %q", *notices, want)
		}
	}
}

func TestBentFacesDoNotHideTheWarningOfSpikes(t *testing.T) {
	star := must(conway.Truncate(t.Context(), must(conway.Kis(t.Context(), solid.Cube(), 3)), 0))
	ctx, notices := specimen.Listen()
	polytest.Valid(t, must(conway.Dual(ctx, specimen.Mapped(star, func(p r3.Vec) r3.Vec { p.Z += p.X * p.Y / 9; return p }))), poly.Solid)
	if !strings.Contains(*notices, "spikes") || !strings.Contains(*notices, "bent") {
		t.Errorf("the notices are %q", *notices)
	}
	ctx, notices = specimen.Listen()
	polytest.Valid(t, must(conway.Dual(ctx, solid.Icosidodecahedron())), poly.Convex)
	if *notices != "" {
		t.Errorf("a convex solid gets %q", *notices)
	}
}

func TestFacesKeepTheirBaseFace(t *testing.T) {
	base := solid.Octahedron()
	base.Precision = 1e-7
	first := *base
	first.Source, first.Origins = base, indices.Sequence(8)
	m := must(conway.Kis(t.Context(), &first, 1))
	for name, apply := range operators {
		result := must(apply(t.Context(), m))
		polytest.Valid(t, result, poly.Sphere)
		if result.Source != base || result.Precision != 1e-7 {
			t.Fatalf("%s lost the source or the precision", name)
		}
		for f, origin := range result.Origins {
			heights := make([]float64, 8)
			for g := range heights {
				heights[g] = r3.Dot(result.Center(f), base.Normal(g))
			}
			if heights[origin] < slices.Max(heights)-1e-9 {
				t.Errorf("%s: face %d is not over base face %d", name, f, origin)
			}
		}
	}
}

func TestLimitsAndCancelling(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for name, apply := range operators {
		var limit *poly.LimitError
		if _, err := apply(job.With(t.Context(), job.Terms{MaxFaces: 7}), solid.Cube()); !errors.As(err, &limit) {
			t.Errorf("%s over budget: %v", name, err)
		}
		if _, err := apply(stopped, solid.Cube()); !errors.Is(err, context.Canceled) {
			t.Errorf("%s cancelled: %v", name, err)
		}
	}
}
