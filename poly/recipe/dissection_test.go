package recipe_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/recipe"
)

// The flat counts are those of the rhombus tilings of a 2n-gon. A
// prism has those of its base, and a cube of 2×2×2 no other.
func TestFlipsReachEveryDissection(t *testing.T) {
	for star, want := range map[string]int{
		"Polar[3, pitch=0]": 2, "Random[4, dim=2]": 8, "Polar[5, pitch=0]": 62, "Random[6, dim=2]": 908,
		"Vertices[cube]": 2, "Polar[5]": 10, "Polar[6]": 148, "Vertices[icosahedron]": 160,
		"HexagonalPrism": 2, "OctagonalPrism": 8, "cube, repeat=2": 1,
		"Polar[3, pitch=0], repeat=2": 20, // MacMahon's plane partitions in a box of 2×2×2
	} {
		seen := map[string]bool{}
		for queue := []*recipe.Expr{stepOf(t, "Dissect["+star+"]")}; len(queue) > 0; queue = queue[1:] {
			result := built(t, queue[0].String(), poly.Surface)
			key := fingerprint(result.Mesh)
			if seen[key] {
				continue
			}
			seen[key] = true
			checkDissection(t, result.Value, queue[0].Arg("repeat").Number, 1e-9)
			for _, flip := range flipsOf(t, result.Value) {
				queue = append(queue, result.Dissection.Toggled(queue[0], flip))
			}
		}
		if len(seen) != want {
			t.Errorf("%s: flips reach %d dissections, want %d", star, len(seen), want)
		}
	}
}

func drawStar(t *rapid.T) string {
	n, dim := rapid.IntRange(1, 8).Draw(t, "n"), rapid.SampledFrom([]int{3, 3, 3, 2, 4, 1}).Draw(t, "dim")
	if rapid.IntRange(0, 2).Draw(t, "kind") == 0 {
		return fmt.Sprintf("Random[%d, seed=%d, dim=%d]", n, rapid.IntRange(1, 1000).Draw(t, "star"), dim)
	}
	vectors := make([]*recipe.Expr, n)
	for i := range vectors {
		coords := make([]float64, dim)
		for k := range coords {
			coords[k] = float64(rapid.IntRange(-2, 2).Draw(t, "x"))
		}
		if i == 0 {
			coords[0] = 1
		}
		vectors[i] = recipe.List(coords...)
	}
	return recipe.Literal(vectors...).String()
}

func TestPiecesFillTheZonohedronAfterAnyFlips(t *testing.T) {
	polytest.Check(t, func(t *rapid.T) {
		step := stepOf(t, fmt.Sprintf("Dissect[%s, seed=%d, repeat=%d]", drawStar(t), rapid.IntRange(1, 3).Draw(t, "seed"), rapid.IntRange(1, 2).Draw(t, "repeat")))
		result := dissected(t, step)
		notices := len(result.Notices)
		for range 5 {
			flips := flipsOf(t, result.Value)
			if len(flips) == 0 {
				break
			}
			flip, before := flips[rapid.IntRange(0, len(flips)-1).Draw(t, "flip")], result
			step = result.Dissection.Toggled(step, flip)
			result = dissected(t, step)
			if len(result.Notices) != notices {
				t.Fatalf("%s: %v", step, result.Notices)
			}
			for p := range result.Mesh.NumPieces() {
				if moved := spotOf(pieceCenter(result.Mesh, p)) != spotOf(pieceCenter(before.Mesh, p)); moved != slices.Contains(flip.Pieces, p) {
					t.Fatalf("%s: piece %d moved: %v, but the flip has %v", step, p, moved, flip.Pieces)
				}
			}
			if !slices.ContainsFunc(flipsOf(t, result.Value), func(back recipe.Flip) bool {
				return back.Name == flip.Name && spotOf(back.Position) == spotOf(flip.Position)
			}) {
				t.Fatalf("%s: %s cannot be flipped back in the same place", step, flip.Name)
			}
		}
	})
}

func TestCrowdedStarsAreDissected(t *testing.T) {
	for _, star := range []string{
		"Axes[cube]", "Axes[cube], repeat=2", "Axes[icosahedron]", "Z[Pyramid[40]]", "Polar[12]", "Stretch[Polar[7], 1e-4, 2]",
		"{{1, 0, 0}, {0, 1, 0}, {1, 1, 1e-9}, {1, -1, 0}, {0, 0, 1}, {1, 2, 3}}",
		// Equal heights put many lines through one point, exactly or but for rounding.
		"Polar[6, pitch=0], repeat=6", "Polar[12, pitch=0], repeat=3", "{{1, 0}, {0, 1}, {3, 4}, {4, 3}, {-3, 4}, {-4, 3}}, repeat=7",
	} {
		dissected(t, stepOf(t, "Dissect["+star+"]"))
	}
}

func TestRoundedStarIsDissectedWithItsTolerance(t *testing.T) {
	rounded := fmt.Sprintf(`Axes[File["%s"]]`, polytest.Data(t, "inputs/icosahedron-6-decimals.obj"))
	for text, want := range map[string]int{
		"Dissect[" + rounded + "]": 4095,
		"Dissect[Z[{{1, 0, 0}, {0, 1, 0}, {1, 1, 1e-5}, {0, 0, 1}}, tolerance=1e-4]]": 3,
		"Dissect[Z[{{1, 0, 0}, {0, 1, 0}, {1, 1, 1e-5}, {0, 0, 1}}]]":                 4,
	} {
		result := built(t, text, poly.Convex)
		checkDissection(t, result.Value, 1, 1e-4)
		if result.Mesh.NumPieces() != want {
			t.Errorf("%s has %d pieces, want %d", text, result.Mesh.NumPieces(), want)
		}
	}
}

// The octagon's eight tilings form a ring, so walking on always undoes the oldest flip.
func TestFlippingBackShortensTheRecipe(t *testing.T) {
	start := stepOf(t, "Dissect[Random[4, dim=2]]")
	step, last := start, ""
	for i, want := range []int{1, 2, 3, 4, 3, 2, 1, 0} {
		result := dissected(t, step)
		flips := flipsOf(t, result.Value)
		flip := flips[slices.IndexFunc(flips, func(f recipe.Flip) bool { return f.Name != last })]
		step, last = result.Dissection.Toggled(step, flip), flip.Name
		if got := len(strings.Fields(step.Arg("flips").Text)) / 3; got != want || len(result.Notices) > 0 {
			t.Fatalf("after %d flips the step is %s, want %d in it; %v", i+1, step, want, result.Notices)
		}
	}
	if step.String() != start.String() {
		t.Errorf("round the ring, the step is %s", step)
	}
}

func TestFlipThatDoesNotApplyIsSkippedWithANotice(t *testing.T) {
	want := fingerprint(dissected(t, stepOf(t, `Dissect[Polar[4], flips="4 3 2 1"]`)).Mesh)
	result := dissected(t, stepOf(t, `Dissect[Polar[4], flips="1 2 3 9, 1 2 3, 1 2 3 4, 1 1 2 3, 1:1 2 3 4, 1 1 1"]`))
	if fingerprint(result.Mesh) != want || len(result.Notices) != 1 || !strings.Contains(result.Notices[0], "Skipped 5 of 6") {
		t.Errorf("notices %q, or other pieces", result.Notices)
	}
}

func TestPiecesFollowAVectorSteadily(t *testing.T) {
	// The fifth vector passes through the plane of the first two, and a sixth shrinks to nothing.
	var before map[[3]int]r3.Vec
	for i := -20; i <= 20; i++ {
		text := fmt.Sprintf("Dissect[{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 2, 3}, {1, -1, %g}, {%g, %[2]g, 0}, {3, -1, 2}}]", float64(i)/1e4, max(0, float64(-i)/1e4))
		result := dissected(t, stepOf(t, text))
		centers := map[[3]int]r3.Vec{}
		for p := range result.Mesh.NumPieces() {
			var vectors [3]int
			for k, zone := range result.Mesh.AppendPieceZones(nil, p) {
				vectors[k] = slices.Index(result.Zono.ZoneOf, int(zone))
			}
			centers[vectors] = pieceCenter(result.Mesh, p)
			if was, found := before[vectors]; found && poly.Length(r3.Sub(was, centers[vectors])) > 0.001 {
				t.Errorf("%s: the piece of the vectors %v has jumped", text, vectors)
			}
		}
		before = centers
	}
}

func TestFlipsAreMarkedWhereTheMeshIs(t *testing.T) {
	for _, text := range []string{"Dissect[Z[icosahedron], gap=1]", "Stand[Dissect[Stand[Z[icosahedron], on=face], gap=1], on=edge, index=7]"} {
		result := built(t, text, poly.Convex)
		flips := flipsOf(t, result.Value)
		for _, flip := range flips {
			for _, p := range flip.Pieces {
				// Each piece is half a unit edge from the middle, doubled by the gap.
				polytest.Near(t, "distance from the mark", poly.Length(r3.Sub(pieceCenter(result.Mesh, p), flip.Position)), 1, 1e-9)
			}
		}
		if len(flips) == 0 {
			t.Errorf("%s has no flips", text)
		}
	}
	if built(t, "Cut[Dissect[Z[icosahedron]]]", poly.Convex).Dissection != nil {
		t.Error("a cut dissection offers flips")
	}
}

func TestOnlyShowsSheets(t *testing.T) {
	result := built(t, "Dissect[Without[Join[Polar[6], {{0, 0, 1}}], 1], only={2, 9}]", poly.Convex)
	for p := range result.Mesh.NumPieces() {
		if zones := result.Mesh.AppendPieceZones(nil, p); len(zones) != 3 || !slices.Contains(zones, 1) {
			t.Errorf("piece %d has the zones %v", p, zones)
		}
	}
	// Of the ten pairs of other zones, one is coplanar with it: its opposite and the upright one.
	if result.Mesh.NumPieces() != 9 || !strings.Contains(strings.Join(result.Notices, ""), "no zone 9") {
		t.Errorf("%d pieces, notices %q", result.Mesh.NumPieces(), result.Notices)
	}
	for _, flip := range flipsOf(t, result.Value) {
		if len(flip.Pieces) == 0 || slices.Max(flip.Pieces) >= 9 {
			t.Errorf("%s moves the pieces %v", flip.Name, flip.Pieces)
		}
	}
	if m := built(t, "Dissect[Z[icosahedron], repeat=2, only={1}]", poly.Convex).Mesh; m.NumPieces() != 10*8 {
		t.Errorf("two sheets have %d pieces", m.NumPieces())
	}
}

func BenchmarkDissect(b *testing.B) {
	for _, text := range []string{"Dissect[Random[100]]", "Dissect[Axes[icosahedron], gap=0.5]", "Dissect[Polar[5, pitch=0], repeat=100]", "Tile[TruncatedOctahedron, shells=20]"} {
		b.Run(text, func(b *testing.B) {
			for b.Loop() {
				if _, err := recipe.Build(b.Context(), text); err != nil {
					b.Fatal(err)
				}
			}
			polytest.ReportB(b)
		})
	}
}

func BenchmarkFlips(b *testing.B) {
	result := built(b, "Dissect[Random[100]]", poly.Surface)
	for b.Loop() {
		flipsOf(b, result.Value)
	}
	polytest.ReportB(b)
}

// A slider passes through stars that are degenerate within any amount, however small.
func TestNearlyDegenerateStarsAreDissected(t *testing.T) {
	polytest.Check(t, func(t *rapid.T) {
		vectors := []*recipe.Expr{recipe.List(1, 0, 0), recipe.List(0, 1, 0), recipe.List(0, 0, 1)}
		nudge := math.Pow10(-rapid.IntRange(6, 16).Draw(t, "digits"))
		for range rapid.IntRange(1, 6).Draw(t, "n") {
			coords := []float64{2, 0, 0}
			for k := range coords {
				coords[k] += float64(rapid.IntRange(-1, 1).Draw(t, "x")) + nudge*float64(rapid.IntRange(-1, 1).Draw(t, "nudge"))
			}
			vectors = append(vectors, recipe.List(coords...))
		}
		text := fmt.Sprintf("Dissect[%s, repeat=%d]", recipe.Literal(vectors...), rapid.IntRange(1, 2).Draw(t, "repeat"))
		result, err := recipe.Build(t.Context(), text)
		if err != nil {
			t.Fatal(err)
		}
		polytest.Valid(t, result.Mesh, poly.Convex)
		repeat := stepOf(t, text).Arg("repeat").Number
		polytest.Near(t, "volume", result.Mesh.Volume(), repeat*repeat*repeat*result.Zono.Mesh.Volume(), 1e-8)
	})
}
