package slice_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r3"
	"gonum.org/v1/gonum/stat/combin"
	"pgregory.net/rapid"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/recipetest"
	"zonoscope/poly/recipe"
)

func valid(t polytest.Fataler, m *poly.Mesh) *poly.Mesh {
	t.Helper()
	want := poly.Convex
	if m.NumFaces() == 1 {
		want = poly.Flat
	}
	polytest.Valid(t, m, want)
	return m
}

func build(t polytest.Fataler, text string) *poly.Mesh {
	t.Helper()
	return valid(t, recipetest.Mesh(t, text, poly.Flat))
}

func TestKnownSlices(t *testing.T) {
	file, err := os.Open(polytest.Data(t, "data/polytopes.csv"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	rows = slices.DeleteFunc(rows, func(row []string) bool { return !strings.HasPrefix(row[0], "Slice") })
	if err != nil || len(rows) < 10 {
		t.Fatalf("%d rows, and %v", len(rows), err)
	}
	for _, row := range append(rows,
		[]string{"Slice[Z[Hypercube[4]], {1,1,1,1}]", "6", "8", "6.92820323", "1.333333333"},
		[]string{"Slice[Hypercube[4], {5e-12,0,0,1}, offset=0.5]", "8", "6", "6", "1"},
		[]string{"Slice[Z[octahedron], {0,0,1}, offset={0.5}]", "4", "1", "1", ""},
		[]string{"Slice[Hypercube[4], [[1,1,0,0], [0,0,0,1]], offset=[0, 0.2]]", "4", "1", "1.414213562", ""},
		[]string{"Slice[Hypercube[4], {1,1,0,0}, offset=(1/2)*sqrt(2)]", "4", "1", "1", ""},
		[]string{"Slice[Hypercube[5], {{0,0,0,0,-1}, {0,0,0,-1,0}}]", "8", "6", "6", "1"},
		[]string{"Slice[Permutation[4], {3,-1,-1,-1}, offset=sqrt(3)]", "6", "1", "5.196152423", ""},
	) {
		m := build(t, row[0])
		for i, got := range []float64{float64(len(m.Positions)), float64(m.NumFaces()), m.Area(), m.Volume()} {
			if want, err := strconv.ParseFloat(row[i+1], 64); err == nil {
				polytest.Near(t, fmt.Sprint(row[0], ", column ", i+2), got, want, 1e-8)
			}
		}
	}
}

// corners lists the weights that satisfy the equations with no more of them off their bounds than there are equations.
func corners(heights *mat.Dense, offsets []float64) (all [][]float64) {
	k, n := heights.Dims()
	for _, free := range combin.Combinations(n, k) {
		block := mat.NewDense(k, k, nil)
		for j, i := range free {
			block.SetCol(j, mat.Col(nil, i, heights))
		}
		var inverse mat.Dense
		if math.Abs(mat.Det(block)) < 1e-9 || inverse.Inverse(block) != nil {
			continue
		}
		for signs := range 1 << (n - k) {
			weights, rest := make([]float64, n), make([]float64, k)
			for i := range n {
				if !slices.Contains(free, i) {
					weights[i] = float64(signs&1) - 0.5
					signs >>= 1
				}
			}
			for j := range k {
				rest[j] = offsets[j] - floats.Dot(heights.RawRowView(j), weights)
			}
			for j, i := range free {
				weights[i] = floats.Dot(inverse.RawRowView(j), rest)
			}
			if floats.Norm(weights, math.Inf(1)) < 0.5+1e-9 {
				all = append(all, weights)
			}
		}
	}
	return all
}

func rankOf(m mat.Matrix) int {
	var svd mat.SVD
	svd.Factorize(m, mat.SVDNone)
	return svd.Rank(1e-9)
}

func written(m *mat.Dense) *recipe.Expr {
	_, dim := m.Dims()
	return recipe.LiteralOf(&poly.Star{Dim: dim, Coords: m.RawMatrix().Data})
}

func TestAgainstBruteForce(t *testing.T) {
	polytest.Check(t, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 1))
		whole := func(rows, dim, most int) *mat.Dense {
			m := mat.NewDense(rows, dim, nil)
			for rankOf(m) < min(rows, dim) {
				m.Apply(func(int, int, float64) float64 { return float64(random.IntN(2*most+1) - most) }, m)
			}
			return m
		}
		dim := 3 + random.IntN(4)
		n, k := dim+random.IntN(11-dim), max(dim-3, 1)
		star, normals := whole(n, dim, 1+random.IntN(2)), whole(k, dim, 1)
		for j := range k {
			floats.Scale(1/floats.Norm(normals.RawRowView(j), 2), normals.RawRowView(j))
		}
		// The hyperplanes go through the centre, a corner, or the middle of a face of the cube.
		var heights mat.Dense
		heights.Mul(normals, star.T())
		through, offsets, spread := make([]float64, n), make([]float64, k), float64(random.IntN(3))/4
		for i := range through {
			through[i] = spread * float64(random.IntN(3)-1)
		}
		for j := range k {
			offsets[j] = floats.Dot(heights.RawRowView(j), through)
		}
		all := corners(&heights, offsets)
		places := mat.NewDense(len(all), dim, nil)
		for i, weights := range all {
			step := floats.SubTo(make([]float64, n), weights, all[0])
			mat.NewVecDense(dim, places.RawRowView(i)).MulVec(star.T(), mat.NewVecDense(n, step))
		}
		scale := 1.0
		if random.IntN(2) == 0 {
			var qr mat.QR
			var turn mat.Dense
			qr.Factorize(whole(dim, dim, 100))
			qr.QTo(&turn)
			scale = math.Pow(7, float64(random.IntN(21)-10))
			star.Mul(star, &turn)
			star.Scale(scale, star)
			normals.Mul(normals, &turn)
			floats.Scale(scale, offsets)
		}
		text := fmt.Sprintf("Slice[%s, %s, offset=%s]", written(star), written(normals), recipe.List(offsets...))
		t.Log(text)
		result, err := recipe.Build(t.Context(), text)
		if mat.Norm(places, 1) < 1e-6 || rankOf(places) < 2 {
			if err == nil || !strings.Contains(err.Error(), "only touches") {
				t.Fatalf("a point or a line gives %v", err)
			}
			return
		}
		if err != nil {
			t.Fatal(err)
		}
		m, slack := valid(t, result.Mesh), 1e-8*scale
		if (m.NumFaces() == 1) != (rankOf(places) == 2) {
			t.Fatalf("%d faces in %d dimensions", m.NumFaces(), rankOf(places))
		}
		points := make([]r3.Vec, len(all))
		for i, weights := range all {
			for v, weight := range weights {
				points[i] = r3.Add(points[i], r3.Scale(weight, result.Around.Vec(v)))
			}
			if math.Abs(r3.Norm(r3.Sub(points[i], points[0]))-scale*floats.Norm(places.RawRowView(i), 2)) > slack {
				t.Fatal("the slice is distorted")
			}
		}
		for v, p := range m.Positions {
			if !slices.ContainsFunc(points, func(q r3.Vec) bool { return r3.Norm(r3.Sub(p, q)) < slack }) {
				t.Fatalf("vertex %d is not on the slice", v)
			}
		}
		for f := range m.NumFaces() {
			checkFace(t, result, f, points, all, slack)
		}
	})
}

// checkFace wants no point beyond a face, and its zones to be those whose weights do not keep to one bound on it.
func checkFace(t *rapid.T, result *recipe.Result, f int, points []r3.Vec, weights [][]float64, slack float64) {
	m := result.Mesh
	normal, center, face := m.Normal(f), m.Center(f), m.Face(f)
	mean, count := make([]float64, len(weights[0])), 0.0
	for i, p := range points {
		height := r3.Dot(normal, r3.Sub(p, center))
		if height > slack {
			t.Fatalf("a point lies %g beyond face %d", height, f)
		}
		if height < -slack {
			continue
		}
		floats.Add(mean, weights[i])
		count++
		for k, v := range face {
			side := poly.Unit(r3.Sub(m.Positions[face[(k+1)%len(face)]], m.Positions[v]))
			if r3.Dot(r3.Cross(side, normal), r3.Sub(p, m.Positions[v])) > slack {
				t.Fatalf("a point lies beside face %d", f)
			}
		}
	}
	var want []uint16
	for i, zone := range result.Zono.ZoneOf {
		if zone >= 0 && math.Abs(mean[i]/count) < 0.5-1e-9 {
			want = append(want, uint16(zone))
		}
	}
	slices.Sort(want)
	want = slices.Compact(want)
	if !slices.Equal(m.ZonesOfFace(f), want) {
		t.Fatalf("face %d has the zones %v, want %v", f, m.ZonesOfFace(f), want)
	}
}

// Between whole heights the volume is a cubic, which Gauss's rule of two points integrates exactly.
func TestTheVolumesAddUpToTheContent(t *testing.T) {
	star := mat.NewDense(7, 4, []float64{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, -1, 2, -1, 1, 0, 1, 1, 0, 0})
	var content float64
	for _, subset := range combin.Combinations(7, 4) {
		block := mat.NewDense(4, 4, nil)
		for j, i := range subset {
			block.SetRow(j, star.RawRowView(i))
		}
		content += math.Abs(mat.Det(block))
	}
	for _, normal := range [][]float64{{1, 1, 1, 1}, {0, 0, 0, 1}, {1, -2, 0, 3}} {
		var height, sum float64
		for i := range 7 {
			height += math.Abs(floats.Dot(normal, star.RawRowView(i)))
		}
		length := floats.Norm(normal, 2)
		for middle := 0.5 - height/2; middle < height/2; middle++ {
			for _, side := range []float64{-1, 1} {
				offset := (middle + side/math.Sqrt(12)) / length
				sum += build(t, fmt.Sprintf("Slice[%s, %s, offset=%v]", written(star), recipe.List(normal...), offset)).Volume() / 2 / length
			}
		}
		polytest.Near(t, fmt.Sprint("the integral along ", normal), sum, content, 1e-10)
	}
}

func TestTheAxesFollowTheNormalWithoutAJump(t *testing.T) {
	for _, format := range []string{"Slice[Hypercube[4], {%v, 0, 0, %v}]", "Slice[Hypercube[5], {{%v, %v, 1, 1, -1}, {1, 0, 0, 3, 1}}]"} {
		var last []float64
		for angle := 0.0; angle < 2*math.Pi; angle += math.Pi / 32 {
			result, err := recipe.Build(t.Context(), fmt.Sprintf(format, math.Sin(angle), math.Cos(angle)))
			if err != nil {
				t.Fatal(err)
			}
			valid(t, result.Mesh)
			if last != nil && floats.Distance(last, result.Around.Coords, math.Inf(1)) > 0.2 {
				t.Errorf("%s jumps at the angle %g", format, angle)
			}
			last = result.Around.Coords
		}
	}
}

func TestTheEndsOfTheSlidersWork(t *testing.T) {
	for _, format := range []string{"Slice[Hypercube[4], {1,1,1,1}, offset={%v}]", "Slice[Hypercube[5], {{1,1,1,1,1}, {1,1,0,0,0}}, offset={%v, 0.1}]"} {
		result, err := recipe.Build(t.Context(), fmt.Sprintf(format, 0))
		if err != nil {
			t.Fatal(err)
		}
		ends := result.Ranges("offset")[0]
		for _, end := range []float64{ends.Min, ends.Max} {
			polytest.Valid(t, build(t, fmt.Sprintf(format, end)), poly.Convex)
			if _, err := recipe.Build(t.Context(), fmt.Sprintf(format, 1.02*end)); err == nil {
				t.Errorf("%s works well beyond %g", format, end)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"Hypercube[4], {1,1,1,1}, offset=1.5":                         "misses the zonotope; the offset must lie between -1 and 1",
		"Hypercube[4], {1,1,1,1}, offset=-1":                          "only touches the zonotope, at a point or along an edge; the offset must lie between -1 and 1",
		"Hypercube[4], {1,1,1,0}, offset=sqrt(3)/2":                   "only touches",
		"Hypercube[5], {{1,0,0,0,0}, {1,1,0,0,0}}, offset={0.5, -.2}": "offset 2 must lie between 0 and 0.7071067812",
		"Hypercube[5], {{1,0,0,0,0}, {0,1,0,0,0}}, offset={0}":        "as many offsets as normals: 2, not 1",
		"Hypercube[5], {{1,0,0,0,0}, {0,1,0,0,0}}, offset=0.1":        "as many offsets as normals: 2, not 1",
		"Hypercube[5], {{1,0,0,0,0}, {0,1,0,0}}":                      "has 4 coordinates, but the first has 5",
		"Hypercube[5], {{1,1,0,0,0}, {-2,-2,0,0,0}}":                  "normal 2 depends on those before it",
		"Hypercube[5], {1,1,1,1,1}":                                   "too few normals: a star of rank 5 takes 2 for a solid, or 3 for a polygon, not 1",
		"Hypercube[3], {{1,0,0}, {0,1,0}}":                            "too many normals: a star of rank 3 takes 1",
		"Hypercube[4], {}":                                            "too few normals",
		"Hypercube[4], {1,1,1}":                                       "needs 4 coordinates",
		"Hypercube[4], {0,0,0,0}":                                     "the normal is zero",
		"Permutation[5], {1,1,1,1,1}":                                 "square to the whole zonotope",
		"Hypercube[2], {1,1}":                                         "needs rank 3 or more",
	} {
		if _, err := recipe.Build(t.Context(), "Slice["+text+"]"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Slice[%s] gives %v, want %q", text, err, want)
		}
	}
}
