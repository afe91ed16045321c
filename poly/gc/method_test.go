package gc

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/measure"
	"zonoscope/poly/solid"
)

func notices(t *testing.T, base *poly.Mesh, o Options) string {
	t.Helper()
	ctx, text := specimen.Listen()
	if _, err := Build(ctx, base, o); err != nil {
		t.Fatal(err)
	}
	return *text
}

// The figures are from the table in B R S Recht's documentation of antitile. It
// rounds k, so a row whose k is an optimum is built by finding that optimum.
func TestRechtsTable(t *testing.T) {
	const leastEnergy = 115005.2559
	for _, row := range []struct {
		a, b   int
		method Method
		tweak  bool
		goal   measure.Goal
		want   string // k, energy above the least, edge ratio, face ratio
	}{
		{7, 0, Gnomonic, false, "", "1.00 134.91 36.42 69.66"},
		{7, 0, Areal, false, "", "1.00 11.00 17.57 20.26"},
		{7, 0, Subgrid, false, "", "1.00 4.40 17.19 13.42"},
		{7, 0, GreatCircle, false, "", "1.00 4.40 17.19 13.42"},
		{7, 0, GreatCircle, true, "", "1.00 2.14 17.19 10.85"},
		{7, 0, NSlerp, false, "", "1.00 2.91 17.19 11.74"},
		{7, 0, NSlerp, false, measure.Faces, "1.04 2.79 17.19 11.49"},
		{7, 0, NSlerp, false, measure.Energy, "1.26 2.47 17.19 11.71"},
		{7, 0, NSlerp, true, "", "1.00 3.09 17.19 11.84"},
		{7, 0, NSlerp, true, measure.Faces, "1.05 2.91 17.19 11.50"},
		{7, 0, NSlerp, true, measure.Energy, "1.30 2.53 17.19 11.74"},
		{5, 3, Gnomonic, false, "", "1.00 154.96 43.30 87.17"},
		{5, 3, GreatCircle, false, "", "1.00 29.45 25.07 38.81"},
		{5, 3, GreatCircle, true, "", "1.00 27.30 25.11 36.61"},
		{5, 3, Areal, false, "", "1.00 17.06 22.69 30.34"},
		{5, 3, Subgrid, false, "", "1.00 8.14 21.44 22.74"},
		{5, 3, NSlerp, false, measure.Edges, "0.49 11.01 20.45 25.90"},
		{5, 3, NSlerp, false, "", "1.00 5.50 22.25 19.20"},
		{5, 3, NSlerp, false, measure.Energy, "1.50 3.75 24.32 18.25"},
		{5, 3, NSlerp, false, measure.Faces, "1.74 4.11 25.23 17.87"},
		{5, 3, NSlerp, true, measure.Edges, "0.51 11.03 20.55 25.84"},
		{5, 3, NSlerp, true, "", "1.00 6.01 22.28 19.75"},
		{5, 3, NSlerp, true, measure.Energy, "1.55 4.08 24.55 18.76"},
		{5, 3, NSlerp, true, measure.Faces, "1.78 4.40 25.47 18.47"},
	} {
		result, err := Build(t.Context(), solid.Icosahedron(), Options{A: row.a, B: row.b, Method: row.method, Tweak: row.tweak, Minimize: row.goal})
		if err != nil {
			t.Fatal(err)
		}
		m := result.Mesh
		polytest.Valid(t, m, poly.Convex)
		polytest.Counts(t, m, 492, 1470, 980)
		got := fmt.Sprintf("%.2f %.2f %.2f %.2f", result.K,
			valueOf(t, m, measure.Energy)-leastEnergy, 100*valueOf(t, m, measure.Edges), 100*valueOf(t, m, measure.Faces))
		if got != row.want {
			t.Errorf("%v: got %s", row, got)
		}
	}
}

func TestEverySuitableMethodCoversTheSphere(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	jostled := func(m *poly.Mesh) *poly.Mesh {
		return specimen.Mapped(m, func(p r3.Vec) r3.Vec {
			return r3.Scale(1e-90, r3.Add(p, r3.Vec{X: random.Float64() / 5, Y: random.Float64() / 5, Z: random.Float64() / 5}))
		})
	}
	for want, bases := range map[string][]*poly.Mesh{
		"auto gnomonic areal nslerp greatcircle subgrid": {solid.Tetrahedron()},
		"auto gnomonic nslerp nslerp2 slerp greatcircle": {solid.Cube()},
		"auto gnomonic areal greatcircle subgrid":        {jostled(solid.Octahedron()), solid.Dodecahedron(), specimen.Must(solid.Pyramid(6)), dihedron(5)},
		"auto gnomonic slerp greatcircle":                {jostled(solid.Cube())},
		"auto gnomonic nslerp greatcircle":               {solid.Cuboctahedron()},
		"auto gnomonic greatcircle":                      {specimen.Must(solid.Prism(6))},
		"auto nslerp nslerp2 disk":                       {dihedron(4)},
		"auto nslerp":                                    {specimen.Must(solid.Pyramid(4))},
		"auto disk":                                      {specimen.Mapped(dihedron(3), func(p r3.Vec) r3.Vec { p.X += 0.1; return p })},
		"auto":                                           {specimen.Must(solid.Pyramid(3))},
	} {
		for _, base := range bases {
			fits, _ := Fits(t.Context(), base, false)
			for _, fit := range fits {
				if slices.Contains(strings.Fields(want), string(fit.Method)) != (fit.Reason == "") {
					t.Fatalf("want %s, but %+v", want, fit)
				}
				for a, b := range pairs(4) {
					o := Options{A: a + 2, B: b, Method: fit.Method, Tweak: a%2 == 1}
					if fit.Reason != "" {
						if _, err := Build(t.Context(), base, o); err == nil || !strings.HasSuffix(err.Error(), fit.Reason+"; use "+anyOf(strings.Fields(want))) {
							t.Fatalf("%+v: %v", o, err)
						}
					} else if a+b > 0 {
						coversSphere(t, fmt.Sprint(want, o), build(t, base, o, poly.Sphere))
					}
				}
			}
		}
	}
}

// Placement must not depend on which face comes first, or which corner of it.
func TestNumberingDoesNotMatter(t *testing.T) {
	for _, base := range []*poly.Mesh{solid.Octahedron(), solid.Cube()} {
		base.Positions[0] = r3.Add(base.Positions[0], r3.Vec{X: 0.1, Y: 0.2})
		faces := facesOf(base)
		slices.Reverse(faces)
		for f, face := range faces {
			faces[f] = append(face[1:], face[0])
		}
		comparison, _ := Compare(t.Context(), base, Options{A: 6, B: 3})
		for _, row := range comparison.Rows {
			renumbered := build(t, poly.NewMesh(base.Positions, faces), row.Options, poly.Sphere)
			if !includes(build(t, base, row.Options, poly.Sphere).Positions, renumbered.Positions) {
				t.Errorf("%+v depends on the numbering", row.Options)
			}
		}
	}
}

func TestAwkwardBasesStayOnTheSphere(t *testing.T) {
	x := r3.Vec{X: 1}
	for _, s := range append(specimen.All(),
		specimen.Specimen{Name: "one direction", Mesh: poly.NewMesh([]r3.Vec{x, {X: 2}, {X: 3}}, [][]int32{{0, 1, 2}})},
		specimen.Specimen{Name: "edge on", Mesh: poly.NewMesh([]r3.Vec{x, {X: 1, Y: 1}, {X: 2, Y: 1}}, [][]int32{{0, 1, 2}})},
		specimen.Specimen{Name: "collapsed side", Mesh: poly.NewMesh([]r3.Vec{x, {X: 2}, {Y: 1}, {Z: 1}}, [][]int32{{0, 1, 2, 3}})},
		specimen.Specimen{Name: "saddle", Mesh: poly.NewMesh(solid.Tetrahedron().Positions, [][]int32{{0, 1, 2, 3}})},
		specimen.Specimen{Name: "far away", Mesh: specimen.Mapped(solid.Octahedron(), func(p r3.Vec) r3.Vec { p.X += 1e9; return p })},
	) {
		comparison, err := Compare(t.Context(), s.Mesh, Options{A: 4, B: 0})
		if err != nil {
			cause, isRefused := map[string]string{"comb": "origin", "patch": "origin", "segment": "no faces"}[s.Name]
			if !isRefused || !strings.Contains(err.Error(), cause) {
				t.Errorf("%s: %v", s.Name, err)
			}
			continue
		}
		for _, row := range comparison.Rows {
			if !measure.OnUnitSphere(build(t, s.Mesh, row.Options, poly.Surface)) {
				t.Errorf("%s, %+v: a vertex is off the sphere", s.Name, row.Options)
			}
		}
	}
}

func TestRoundedDataIsEquilateral(t *testing.T) {
	round := func(x float64) float64 { return math.Round(x*1e6) / 1e6 }
	turn := r3.NewRotation(1, r3.Vec{X: 1, Y: 2, Z: 3})
	base := specimen.Mapped(solid.Icosahedron(), func(p r3.Vec) r3.Vec {
		p = turn.Rotate(p)
		return r3.Vec{X: round(p.X), Y: round(p.Y), Z: round(p.Z)}
	})
	for precision, want := range map[float64]Method{0: Gnomonic, 5e-7: NSlerp} {
		base.Precision = precision
		if result, _ := Build(t.Context(), base, Options{A: 3, B: 1}); result.Method != want {
			t.Errorf("precision %g: method %s, want %s", precision, result.Method, want)
		}
	}
}

func TestFactorIsOneStepAfterAnother(t *testing.T) {
	m := solid.Cube()
	for _, o := range []Options{{A: 1, B: 1}, {A: 1, B: 1}, {A: 1, B: 1}, {A: 1, B: 1}, {A: 4, B: 1}} {
		m = build(t, m, o, poly.Sphere)
	}
	if !includes(m.Positions, build(t, solid.Cube(), Options{A: 16, B: 4, Factor: true}, poly.Sphere).Positions) {
		t.Error("□(16,4) is not four times □(1,1) and then □(4,1)")
	}
	// Steps with a hand would be refused here, or fray the border.
	for _, base := range []*poly.Mesh{named("Möbius band"), named("patch"), solid.Cuboctahedron()} {
		whole := build(t, base, Options{A: 10, Flat: true}, poly.Surface)
		steps := build(t, base, Options{A: 10, Flat: true, Factor: true}, poly.Surface)
		if steps.NumFaces() != whole.NumFaces() || !includes(whole.Positions, steps.Positions) {
			t.Errorf("the steps of (10,0) on %d faces differ from the whole", base.NumFaces())
		}
	}
}

func TestCompareMarksTheBest(t *testing.T) {
	c, err := Compare(t.Context(), solid.Icosahedron(), Options{A: 7})
	if err != nil {
		t.Fatal(err)
	}
	winners := map[measure.Goal]string{}
	for _, row := range c.Rows {
		for goal := range row.Best {
			winners[goal] += fmt.Sprint(row.Options.Method, "/", row.Options.Tweak, " ")
		}
	}
	// In class I subgrid is greatcircle, and all but two methods share the best edges.
	if len(c.Rows) != 8 || len(c.Goals) != 7 || winners[measure.Energy] != "greatcircle/true subgrid/true " || strings.Count(winners[measure.Edges], "/") != 6 {
		t.Errorf("%d rows, goals %v, winners %v", len(c.Rows), c.Goals, winners)
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	fin := poly.NewMesh(solid.Octahedron().Positions[:5], [][]int32{{0, 1, 2}, {0, 1, 3}, {0, 1, 4}})
	for want, c := range map[string]struct {
		base *poly.Mesh
		o    Options
	}{
		"negative":                   {solid.Cube(), Options{A: 2, B: -1}},
		`no method "fuller"`:         {solid.Cube(), Options{A: 2, Method: "fuller"}},
		"k must lie between":         {solid.Cube(), Options{A: 2, K: new(math.NaN())}},
		"k must be above 0":          {dihedron(3), Options{A: 4, K: new(0.0)}},
		"triangles are always flat":  {solid.Octahedron(), Options{A: 4, Minimize: measure.Bent}},
		"needs sphere=true":          {solid.Cube(), Options{A: 2, Flat: true, Method: Slerp}},
		"more than two faces":        {fin, Options{A: 2}},
		"at the origin":              {named("patch"), Options{A: 2}},
		"through the origin":         {halved(dihedron(4), 2), Options{A: 2}},
		"use quad={2,1} or quad={1,": {solid.Cuboctahedron(), Options{A: 1, B: 1, Quad: [2]int{1, 1}}},
		"two-sided faces; use quad=": {solid.Cuboctahedron(), Options{A: 2, B: 1, Quad: [2]int{3, 2}}},
		"factor=true needs class I":  {solid.Cuboctahedron(), Options{A: 2, B: 2, Factor: true}},
		"the limit is":               {solid.Cube(), Options{A: math.MaxInt, B: math.MaxInt}},
	} {
		if _, err := Build(t.Context(), c.base, c.o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: %v, want %q", c.o, err, want)
		}
	}
}

func TestNotices(t *testing.T) {
	wired := solid.Cube()
	wired.Positions, wired.Wires = append(wired.Positions, r3.Vec{}), []poly.Wire{{A: 0, B: 8}}
	for want, got := range map[string]string{
		"Split 12 faces":                       notices(t, solid.Dodecahedron(), Options{A: 2}),
		"Left out 1 edge":                      notices(t, wired, Options{A: 2}),
		"faces overlap":                        notices(t, named("torus"), Options{A: 2}),
		"k has no effect with method gnomonic": notices(t, solid.Dodecahedron(), Options{A: 2, Minimize: measure.Edges}),
		"tweak has no effect with sphere":      notices(t, solid.Cube(), Options{A: 2, Flat: true, Tweak: true}),
		"quad has no effect":                   notices(t, solid.Cube(), Options{A: 2, Quad: [2]int{3, 0}}),
		"the result is flat":                   notices(t, dihedron(3), Options{A: 2}),
	} {
		if !strings.Contains(got, want) {
			t.Errorf("notices %q, want %q", got, want)
		}
	}
	if got := notices(t, dihedron(4), Options{A: 5, B: 3, Minimize: measure.Edges}); got != "" {
		t.Errorf("needless notices: %s", got)
	}
}

func TestBudgetAndCancellation(t *testing.T) {
	// The faces kept whole at the border count too: 45 cells and 12 halves.
	ctx := job.With(t.Context(), job.Terms{MaxFaces: 56})
	_, err := Build(ctx, named("patch"), Options{A: 2, B: 1, Flat: true})
	if limit, ok := errors.AsType[*poly.LimitError](err); !ok || limit.Asked != 57 {
		t.Errorf("%v, want 57 faces refused", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	var shares []float64
	ctx = job.With(ctx, job.Terms{Progress: func(_ string, share float64) {
		shares = append(shares, math.Round(share*1e9)/1e9)
		if share > 0.5 {
			cancel()
		}
	}})
	_, err = Compare(ctx, solid.Cube(), Options{A: 5, Minimize: measure.Energy})
	if !errors.Is(err, context.Canceled) || !slices.IsSorted(shares) || shares[len(shares)-2] > 0.5 {
		t.Errorf("%v after the progress %v, want a steady rise that stops halfway", err, shares)
	}
}
