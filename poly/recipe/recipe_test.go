package recipe_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/recipe"
)

var spellings = map[string]string{
	"z(Z( CUBE ))":                           "Z[Z[cube]]",
	"polar[pitch=30, n=5]":                   "Polar[5, pitch=30]",
	"Polar[5, 30]":                           "Polar[5, pitch=30]",
	"{{1,0,-phi},\n{1/2, cos(pi / 5),0}}":    "{{1, 0, -phi}, {1/2, cos(pi / 5), 0}}",
	"Z[cube[], Center={0,0,1e-3},]":          "Z[cube, center={0, 0, 1e-3}]",
	"Without(Axes(cube),(1+1),3)":            "Without[Axes[cube], (1+1), 3]",
	"dual( snub  cube )":                     "Dual[SnubCube]",
	"Z[truncated small rhombicuboctahedron]": "Z[TruncatedSmallRhombicuboctahedron]",
	"Z[[[1,0,τ], [√2,0,0], [0,2τ,0]]]":       "Z[{{1, 0, τ}, {√2, 0, 0}, {0, 2τ, 0}}]",
	"((1,0,0), ((1+√5)/2,1,0))":              "{{1, 0, 0}, {(1+√5)/2, 1, 0}}",
	"Sum(cube, [(1,1,0)])":                   "Sum[cube, {{1, 1, 0}}]",
	"Vertices(cube, center=(0,0,1/3))":       "Vertices[cube, center={0, 0, 1/3}]",
}

func TestPrintedRecipeGivesTheSameModel(t *testing.T) {
	for text, want := range spellings {
		e, err := recipe.Parse(text)
		if err != nil || e.String() != want {
			t.Fatalf("%q prints as %v (%v), want %s", text, e, err, want)
		}
		if !slices.Equal(built(t, text, poly.Surface).Mesh.Positions, built(t, want, poly.Surface).Mesh.Positions) {
			t.Errorf("%q and %q differ", text, want)
		}
	}
	for _, x := range []float64{0.1 + 0.2, -1e-300, 1e21, 123456789, 5e-324} {
		if e, err := recipe.Parse(recipe.Literal(recipe.List(x)).String()); err != nil || e.Items[0].Items[0].Number != x {
			t.Errorf("%g does not read back: %v", x, err)
		}
	}
}

func TestFaultsAreNamedAtTheirColumn(t *testing.T) {
	deep := strings.Repeat("Unit[", 65) + "Polar[3]" + strings.Repeat("]", 65)
	for _, c := range []struct {
		text   string
		column int
		want   string
	}{
		{"", 1, "empty"},
		{"Z[icosahedrn]", 3, "did you mean icosahedron?"},
		{"Z[snub cub]", 3, "did you mean SnubCube?"},
		{"Z[cube center={0,0,1}]", 8, "a comma or ]"},
		{"[(1,0,0]]", 8, "a comma or )"},
		{"Z[cube", 7, "a comma or ], but the recipe ends"},
		{"Z[cube)", 7, "a comma or ]"},
		{"Z[cube]]", 8, "the end of the recipe"},
		{"Z[cube, centre={0,0,1}]", 9, "did you mean center?"},
		{"Z[cube, center={0,1}]", 16, "3 coordinates"},
		{"Z[Polar[3], center={0,0,1}]", 1, "center= is for a solid"},
		{"Polar[3, n=4]", 10, "given twice"},
		{"Polar[2.5]", 7, "whole number"},
		{"Prism[2]", 7, "at least 3, not 2"},
		{"Prism[3, 4]", 10, "too many"},
		{"Cone[3]", 1, "needs height"},
		{"{{π,NaN,0}}", 5, "not a finite number"},
		{"{{1/0,0,0}}", 3, "not a finite number"},
		{"{{1,0,0},{1,0}}", 10, "vector 2 has 2 coordinates"},
		{"Z[{}]", 1, "empty"},
		{"FaceCenters[Dihedron[3]]", 1, "empty"},
		{"Unit[cube]", 6, "where a star is needed"},
		{"Vertices[Polar[3]]", 10, "where a solid is needed"},
		{"Without[Polar[3], 4]", 1, "no zone 4"},
		{"Scale[Scale[Polar[3], 1e300], 1e300]", 1, "not finite"},
		{"Z[Random[1000000000]]", 3, "1,000,000,000 zones asked for; the limit is 5,000"},
		{"Z[Z[Random[200]]]", 1, "19,901 zones asked for"},
		{deep, 326, "the limit is 64"},
	} {
		_, err := recipe.Build(context.Background(), c.text)
		fault, ok := errors.AsType[*recipe.Error](err)
		if !ok || fault.Column(c.text) != c.column || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.40q: got %v (%#v), want %q at column %d", c.text, err, fault, c.want, c.column)
		}
	}
}

func TestEveryOperationStartsAndHasAnExample(t *testing.T) {
	for _, op := range recipe.Ops() {
		if op.Help == "" || !strings.Contains(op.Example, op.Name) {
			t.Errorf("%s lacks help or an example", op.Name)
		}
		for _, p := range op.Params {
			if _, err := p.Parse(p.Default); p.Help == "" || err != nil && (p.Default != "" || !p.Option) {
				t.Errorf("%s's %s lacks help or a default: %v", op.Name, p.Name, err)
			}
		}
		if op.Name != "File" {
			built(t, op.Example, poly.Surface)
			built(t, op.New().String(), poly.Surface)
		}
	}
}

func TestEvaluatorRebuildsOnlyWhatChanged(t *testing.T) {
	ev := recipe.Evaluator{MaxFaces: 1000}
	inner := func(text string) (*recipe.Value, error) {
		e, err := recipe.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		result, err := ev.Eval(context.Background(), e)
		return result.Steps[e.Inputs()[0]], err
	}
	first, _ := inner("Z[Z[icosahedron]]")
	polytest.Valid(t, first.Mesh, poly.Convex)
	_, err := inner("Z[Random[40]]")
	if limit, ok := errors.AsType[*poly.LimitError](err); !ok || limit.Asked != 1560 || limit.Limit != 1000 {
		t.Errorf("over the face budget: %v", err)
	}
	if again, _ := inner("Z[Z[icosahedron], center={0,0,0}]"); again != first {
		t.Error("the inner step was built again")
	}
}

func FuzzRecipe(f *testing.F) {
	for text := range spellings {
		f.Add(text)
	}
	for _, op := range recipe.Ops() {
		f.Add(op.Example)
	}
	for _, shorthand := range []string{"Z[dk5aD]", "C₁₄₀", "T = 7", "1,002 faces"} {
		f.Add(shorthand)
	}
	f.Fuzz(func(t *testing.T, text string) {
		e, err := recipe.Parse(text)
		if err != nil {
			return
		}
		if again, err := recipe.Parse(e.String()); err != nil || again.String() != e.String() {
			t.Fatalf("%q prints as %q, which reads as %v (%v)", text, e, again, err)
		}
		ctx, cancel := context.WithTimeout(context.Background(), 200*time.Millisecond)
		defer cancel()
		ev := recipe.Evaluator{MaxFaces: 5000, Open: func(string) ([]byte, error) { return nil, errors.New("no files here") }}
		result, err := ev.Eval(ctx, e)
		if err == nil {
			polytest.Valid(t, result.Mesh, poly.Surface)
		} else if strings.Contains(err.Error(), "internal error") {
			t.Fatalf("%q: %v", text, err)
		}
	})
}
