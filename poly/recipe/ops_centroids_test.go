package recipe_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/recipetest"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/recipe"
)

const fivePoints = "{{0,0,0},{4,0,0},{0,3,0},{0,0,5},{2,2,2}}"

func areaAndVolume(m *poly.Mesh) (area, volume float64) {
	for f := range m.NumFaces() {
		area += r3.Norm(m.AreaVector(f))
		volume += r3.Dot(m.AreaVector(f), m.Positions[m.Face(f)[0]]) / 3
	}
	return area, volume
}

func TestCentroidsHaveTheirKnownMeasures(t *testing.T) {
	for _, c := range []struct {
		text            string
		vertices, faces int
		area, volume    float64
	}{
		{"Centroids[Scale[cube, sqrt(3)], 1, 2]", 50, 48, 1.058877948, 0.096969697},
		{"Centroids[Scale[cube, sqrt(3)], 0, 1, total=2]", 12, 14, 18.92820323, 6.666666667},
		{"Centroids[Scale[cube, sqrt(3)], 0, 1, total={3,5}]", 24, 26, 13.288340435, 4.24691358},
		{"Centroids[{{0,0},{4,0},{0,3}}, 1, 2]", 6, 1, 0.6, 0},
		{"Centroids[" + fivePoints + ", {1,0,2,1,0.5}, {2,3,2.5,4,1}]", 20, 18, 6.006038039, 0.735427116},
	} {
		want := poly.Convex
		if c.faces == 1 {
			want = poly.Oriented | poly.Flat
		}
		m := recipetest.Mesh(t, c.text, want)
		if len(m.Positions) != c.vertices || m.NumFaces() != c.faces {
			t.Errorf("%s has %d vertices and %d faces, want %d and %d", c.text, len(m.Positions), m.NumFaces(), c.vertices, c.faces)
		}
		area, volume := areaAndVolume(m)
		polytest.Near(t, c.text+": area", area, c.area, 1e-8)
		polytest.Near(t, c.text+": volume", volume, c.volume, 1e-8)
	}
}

func TestNarrowBoundsKeepTheFacesWhole(t *testing.T) {
	// One weight short of its bound by a little gives a small copy of the points' hull.
	for _, total := range []string{"8.000001", "15.99999", "15.999999"} {
		polytest.Counts(t, recipetest.Mesh(t, "Centroids[cube, 1, 2, total="+total+"]", poly.Convex), 8, 12, 6)
	}
	polytest.Counts(t, recipetest.Mesh(t, "Centroids[tetrahedron, 0.999999, 1]", poly.Convex), 14, 24, 12)
}

// The egg's vectors are weight·(point, 1), so its section at a height is the centroids of that total, enlarged by it.
func TestASectionOfTheEasterEggIsAPolygonOfCentroids(t *testing.T) {
	const total = 4.85 // half of 9·1 + 7·0.1
	high := strings.Repeat("1, ", 9) + strings.Repeat("0.1, ", 6) + "0.1"
	m := recipetest.Mesh(t, "Centroids[Join[Cone[9, 1, 1, turn=0.5], Cone[7, 1, 0.05, turn=0.5]], 0, {"+high+"}, total=4.85]", poly.Oriented|poly.Flat)
	egg, err := recipe.Build(t.Context(), "Cut[EasterEgg]")
	if err != nil {
		t.Fatal(err)
	}
	area, _ := areaAndVolume(m)
	polytest.Near(t, "area", total*total*area, egg.Section.Area, 1e-9)
	polytest.Counts(t, m, egg.Section.Corners, egg.Section.Corners, 1)
}

func TestCentroidsSayWhatWouldWork(t *testing.T) {
	for text, want := range map[string]string{
		"cube, 1, 2, total=17":                "cannot reach the total; the total must lie above 8 and below 16",
		"cube, 1, 2, total={1, 7}":            "cannot reach the total; the total must lie above 8 and below 16",
		"cube, 0.1, 0.3, total=2.4":           "only one mean; the total must lie above 0.8 and below 2.4",
		"cube, 0, 1, total=0":                 "no mean; the total must lie above 0 and below 8",
		"cube, 0, 1, total={5, 3}":            "write the smaller first",
		"cube, 0, 1, total={1, 2, 3}":         "{least, most}",
		"cube, 3, 2":                          "its low can be from 0 to 2, or its high 3 or more",
		"tetrahedron, {0, 0, 3, 0}, 2":        "point 3",
		"cube, 2, 2":                          "only one mean",
		"cube, 1, 1.0000000001":               "too close together",
		"cube, 0, 0":                          "high must be above 0",
		"cube, -1, 1":                         "low must be at least 0",
		"cube, {}, 1":                         "low is a list of 0, but there are 8 points",
		"tetrahedron, {0, 0, 0, 0}, {1, 1}":   "high is a list of 2, but there are 4 points",
		"{{0,0,0}, {1,1,1}, {3,3,3}}, 1, 2":   "on one line",
		"tetrahedron, 1, {1, 1, 1, 2}":        "with weights that can vary",
		"{{1,2,3}, {1,2,3}, {1,2,3}}, 0.1, 1": "on one line",
	} {
		_, err := recipe.Build(t.Context(), "Centroids["+text+"]")
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", text, err, want)
		}
	}
}

func TestBothEndsOfEveryWeightsRangeWork(t *testing.T) {
	for _, text := range []string{
		"cube, 1, 2", "cube, 0, 1, total=2", "cube, 1, 2, total={9, 15}", "cube, 1, 2, total={0, 99}",
		fivePoints + ", {1,0,2,1,0.5}, {2,3,2.5,4,1}, total=5", fivePoints + ", 0.5, {2,3,2.5,4,1}, total={12, 13}",
	} {
		step, err := recipe.Parse("Centroids[" + text + "]")
		if err != nil {
			t.Fatal(err)
		}
		built, err := new(recipe.Evaluator).Eval(t.Context(), step)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range []string{"low", "high", "total"} {
			if len(built.Ranges(name)) == 0 {
				t.Errorf("%s: %s has no range", step, name)
			}
			for i, ends := range built.Ranges(name) {
				for _, end := range []float64{ends.Min, ends.Max} {
					value := recipe.Num(end)
					if given := step.Arg(name); given != nil && given.Kind == recipe.Numbers {
						value = recipe.List(slices.Replace(given.Floats(), i, i+1, end)...)
					}
					recipetest.Mesh(t, step.With(name, value).String(), poly.Convex)
				}
			}
		}
	}
}

func TestAFailedStepStillGivesItsRanges(t *testing.T) {
	_, err := recipe.Build(t.Context(), "Centroids[cube, 1, 2, total=99]")
	failure, _ := errors.AsType[*recipe.Error](err)
	if got := failure.Ranges("total"); !slices.Equal(got, []recipe.Range{{Min: 8.08, Max: 15.92}}) {
		t.Errorf("the total may be in %v, want just within 8 to 16", got)
	}
}

func TestThePointsFollowTheirSolid(t *testing.T) {
	const means = "Centroids[octahedron, 1, 2]"
	for text, want := range map[string]float64{means: 1, "Scale[Cut[" + means + "], 3]": 3, "Open[" + means + ", 1]": 1, "Dual[" + means + "]": 0, "Unfold[" + means + "]": 0} {
		built, err := recipe.Build(t.Context(), text)
		if err != nil {
			t.Fatal(err)
		}
		polytest.Near(t, text, vec3.Reach(r3.Vec{}, built.Points), want, 1e-12)
	}
}
