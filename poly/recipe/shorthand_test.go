package recipe_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"zonoscope/poly/recipe"
)

func TestOtherNotationsAreOfferedAsRecipes(t *testing.T) {
	c140 := []string{"Goldberg[2, 1]", "Goldberg[1, 2]"}
	for text, want := range map[string][]string{
		"dk5aD":        {`Conway[dodecahedron, "dk5a"]`},
		" gC ":         {`Conway[cube, "g"]`}, // though GC is a step's name
		"aP7":          {`Conway[Prism[7], "a"]`},
		"Y6":           {"Pyramid[6]"},
		"GC[tI, 2, 1]": {`GC[Conway[icosahedron, "t"], 2, 1]`},
		"C140":         c140, "C₁₄₀": c140, "140 atoms": c140, "72 faces": c140, "420 subunits": c140,
		"Dual[c60]":   {"Dual[Goldberg[1, 1]]"},
		"1,002 faces": {"Goldberg[10, 0]"},
		"80 faces":    {"Geodesic[2, 0]"},
		"42 vertices": {"Geodesic[2, 0]"},
		"T = 49":      {"Goldberg[7, 0]", "Goldberg[5, 3]", "Goldberg[3, 5]", "Geodesic[7, 0]", "Geodesic[5, 3]", "Geodesic[3, 5]"},
		"T=5":         {"Goldberg[2, 0]", "Goldberg[2, 1]"},
		"640 tiles":   {"Goldberg[8, 0]", "Goldberg[6, 3]"},
		"C70":         {"Goldberg[1, 1]", "Goldberg[2, 0]"},
		"cub":         nil, "7 dwarves": nil, "Polar[12 faces]": nil, "GC[cube, T=7]": nil, "T=1e99": nil,
	} {
		_, err := recipe.Parse(text)
		if err == nil {
			t.Errorf("%q was taken without a question", text)
		}
		var got []string
		if shorthand, ok := errors.AsType[*recipe.ShorthandError](err); ok {
			for _, meant := range shorthand.Meant {
				got = append(got, meant.Recipe)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q is offered as %q, want %q", text, got, want)
		}
	}
}

func TestAnUnknownOperatorIsMarkedInBareNotation(t *testing.T) {
	const text = "Z[dk5xaD]"
	_, err := recipe.Parse(text)
	refusal, ok := errors.AsType[*recipe.Error](err)
	if !ok || refusal.Column(text) != 6 || !strings.Contains(err.Error(), `"x"`) {
		t.Errorf("got %v, want the x in column 6", err)
	}
}
