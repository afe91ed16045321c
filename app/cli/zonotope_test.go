package cli

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/combin"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
)

func zonotopeStats(t *testing.T, recipe string) (s model.Stats) {
	t.Helper()
	apptest.Check(t, json.Unmarshal([]byte(succeed(t, "stats", recipe, "--json")), &s))
	return s
}

// tiedStars returns stars of full rank and small whole numbers, with zero, parallel and dependent vectors.
func tiedStars(dims ...int) (recipes []string, stars [][][]float64) {
	random := rand.New(rand.NewPCG(4, 4))
	for _, dim := range dims {
		star := make([][]float64, dim+4)
		for i := range star {
			star[i] = make([]float64, dim)
			for k := range dim {
				star[i][k] = float64(random.IntN(3) - 1)
			}
			if i < dim {
				star[i][i] = float64(dim + 1) // a dominant diagonal gives full rank
			}
		}
		star = append(star, make([]float64, dim), floats.ScaleTo(make([]float64, dim), -2, star[0]), floats.AddTo(make([]float64, dim), star[0], star[1]))
		slices.Reverse(star)
		recipes = append(recipes, strings.NewReplacer("[", "{", "]", "}", " ", ",").Replace(fmt.Sprint(star)))
		stars = append(stars, star)
	}
	return recipes, stars
}

func TestContentIsTheSumOfTheDeterminants(t *testing.T) {
	want := map[string]float64{
		"Hypercube[1]": 1, "Hypercube[2]": 1, "Hypercube[4]": 1, "Hypercube[9]": 1, "Scale[Z[Hypercube[5]], -2]": 32, "Scale[Hypercube[4], 3]": 81,
		"Scale[Z[Hypercube[2]], 3]": 9, "Scale[Z[Hypercube[1]], 3]": 3, "Stand[Scale[Z[Hypercube[3]], 2]]": 8,
	}
	for k := 2.0; k <= 7; k++ {
		want[fmt.Sprintf("Permutation[%g]", k)] = math.Pow(k, k-1.5) // Cayley's count of trees, each of volume √k
	}
	recipes, stars := tiedStars(3, 4, 4, 5, 6)
	for i, star := range stars {
		dim := len(star[0])
		for _, set := range combin.Combinations(len(star), dim) {
			m := mat.NewDense(dim, dim, nil)
			for row, v := range set {
				m.SetRow(row, star[v])
			}
			want[recipes[i]] += math.Abs(mat.Det(m))
		}
	}
	for recipe, content := range want {
		apptest.Near(t, recipe, *zonotopeStats(t, recipe).Content, content)
	}
	for _, recipe := range []string{"cube", "Cut[Z[Hypercube[4]]]", "Permutation[12]", "Scale[Z[Hypercube[6]], 1e80]"} {
		if s := zonotopeStats(t, recipe); s.Content != nil {
			t.Errorf("%s has the content %g", recipe, *s.Content)
		}
	}
	readings := model.Ruler{Scale: 2, Unit: "cm"}.Readings(zonotopeStats(t, "Hypercube[4]"), 6)
	if !slices.Contains(readings, model.Reading{Name: "Content", Value: "16 cm⁴"}) {
		t.Errorf("at 2 cm to the unit the measures are %v", readings)
	}
}

func numbersOf(t *testing.T, cells []string) (numbers []float64) {
	for _, cell := range cells {
		numbers = append(numbers, number(t, cell))
	}
	return numbers
}

// A hyperplane that touches the zonotope, and holds zones that span it, is that of a facet.
func TestFacetsAreTheHalfSpacesOfTheStar(t *testing.T) {
	recipes, _ := tiedStars(3, 4, 5)
	recipes = append(recipes, "Hypercube[1]", "Hypercube[2]", "Permutation[3]", "Permutation[4]", "Permutation[5]",
		"Stand[Mirror[Scale[Z[Polar[5]], 3]]]", "Scale[Z[Random[6, dim=4], turn={10}], 2]")
	for _, recipe := range recipes {
		table := func(name string) [][]string {
			return rowsOf(t, succeed(t, "export", recipe, "--table", name, "--scale", "3", "--format", "csv", "-o", "-"))
		}
		star, rows, stats := table("star")[1:], table("facets"), zonotopeStats(t, recipe)
		dim, facets := len(star[0]), stats.FVector[stats.Dimension-1]
		if len(rows)-1 != facets || !slices.Equal(rows[0][dim-1:], []string{fmt.Sprint("n", dim), "offset", "zones"}) {
			t.Fatalf("%s: %d rows under %v, want %d", recipe, len(rows)-1, rows[0], facets)
		}
		seen := map[string]bool{}
		for _, row := range rows[1:] {
			seen[fmt.Sprintf("%.6f", numbersOf(t, row[:dim]))] = true
			normal, farthest, zones := numbersOf(t, row[:dim]), 0.0, strings.Fields(row[dim+1])
			var within []float64
			for i, cells := range star {
				v := numbersOf(t, cells)
				height := floats.Dot(normal, v)
				farthest += math.Abs(height) / 2
				if slices.Contains(zones, strconv.Itoa(i+1)) {
					near(t, recipe+": a facet's zone", 1+height, 1, 1e-9)
					within = append(within, v...)
				}
			}
			apptest.Near(t, recipe+": a normal's length", floats.Norm(normal, 2), 1)
			apptest.Near(t, recipe+": an offset", number(t, row[dim]), farthest)
			var svd mat.SVD
			if stats.Dimension > 1 && (!svd.Factorize(mat.NewDense(len(zones), dim, within), mat.SVDNone) || svd.Rank(1e-9) != stats.Dimension-1) {
				t.Errorf("%s: the zones of %v span no facet", recipe, row)
			}
		}
		if len(seen) != facets {
			t.Errorf("%s: %d normals for %d facets", recipe, len(seen), facets)
		}
	}
}

func TestFourOFFIsAClosedPolytope(t *testing.T) {
	recipes, _ := tiedStars(4)
	for i, recipe := range append([]string{"Hypercube[4]", "Permutation[5]"}, recipes...) {
		var lines [][]float64
		head, body, _ := strings.Cut(succeed(t, "export", recipe, "--format", "4off", "-o", "-"), "\n")
		for line := range strings.Lines(body) {
			if line[0] != '#' && line != "\n" {
				lines = append(lines, numbersOf(t, strings.Fields(line)))
			}
		}
		v, f, e, c := int(lines[0][0]), int(lines[0][1]), int(lines[0][2]), int(lines[0][3])
		if head != "4OFF" || v-e+f-c != 0 || len(lines) != 1+v+f+c || i < 2 && [4]int{v, f, e, c} != [][4]int{{16, 24, 32, 8}, {120, 150, 240, 30}}[i] {
			t.Fatalf("%s: %s %v, and %d lines", recipe, head, lines[0], len(lines))
		}
		vertices, faces, cells := lines[1:1+v], lines[1+v:1+v+f], lines[1+v+f:]
		edges, cellsAt := map[[2]float64]bool{}, make([]int, f)
		for _, cell := range cells {
			facesAt := map[[2]float64]int{}
			for _, face := range cell[1:] {
				cellsAt[int(face)]++
				corners := faces[int(face)][1:]
				for k, a := range corners {
					b := corners[(k+1)%len(corners)]
					edge := [2]float64{min(a, b), max(a, b)}
					edges[edge] = true
					facesAt[edge]++
					if i < 2 {
						apptest.Near(t, recipe+": an edge", floats.Distance(vertices[int(a)], vertices[int(b)], 2), math.Sqrt(float64(i+1)))
					}
				}
			}
			for edge, count := range facesAt {
				if count != 2 {
					t.Fatalf("%s: edge %v is in %d faces of cell %v", recipe, edge, count, cell)
				}
			}
		}
		if len(edges) != e || slices.Min(cellsAt) != 2 || slices.Max(cellsAt) != 2 || len(vertices[0]) != 4 {
			t.Errorf("%s: %d edges for %d, and faces in %v cells", recipe, len(edges), e, cellsAt)
		}
	}
}
