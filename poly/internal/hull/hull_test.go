package hull

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/vec3"
)

// bruteForce returns the corners of the hull of small whole numbers, for which float64 is exact, and
// its count of faces. It tries every plane through three points.
func bruteForce(points []r3.Vec) (corners map[r3.Vec]bool, faces int) {
	planes := map[string][]r3.Vec{}
	for _, a := range points {
		for _, b := range points {
			for _, c := range points {
				normal := r3.Cross(r3.Sub(b, a), r3.Sub(c, a))
				_, high := vec3.Extent(points, normal)
				if normal != (r3.Vec{}) && high == r3.Dot(normal, a) {
					on := slices.DeleteFunc(slices.Clone(points), func(p r3.Vec) bool { return r3.Dot(normal, p) < high })
					planes[fmt.Sprint(on)] = on
				}
			}
		}
	}
	// A corner of a face sees all its other points within less than a half turn.
	corners = map[r3.Vec]bool{}
	for _, on := range planes {
		for _, p := range on {
			corners[p] = true
		}
		for _, p := range on {
			for _, a := range on {
				for _, b := range on {
					for _, c := range on {
						u, v, w := r3.Sub(a, p), r3.Sub(b, p), r3.Sub(c, p)
						uv, vw, wu := r3.Cross(u, v), r3.Cross(v, w), r3.Cross(w, u)
						if uv == (r3.Vec{}) && r3.Dot(u, v) < 0 || r3.Dot(uv, vw) > 0 && r3.Dot(vw, wu) > 0 {
							delete(corners, p)
						}
					}
				}
			}
		}
	}
	return corners, len(planes)
}

// farthestOf answers a tie with the mean of the tied points, which is the worst that it may do.
func farthestOf(points []r3.Vec, asked *int) func(r3.Vec) r3.Vec {
	tie := 1e-14 * vec3.Reach(points[0], points)
	return func(d r3.Vec) r3.Vec {
		*asked++
		_, high := vec3.Extent(points, d)
		var tied []r3.Vec
		for _, p := range points {
			if r3.Dot(p, d) >= high-tie {
				tied = append(tied, p)
			}
		}
		return vec3.Mean(tied)
	}
}

func normalVec(random *rand.Rand) r3.Vec {
	return r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}
}

func turned(points []r3.Vec, random *rand.Rand) []r3.Vec {
	return vec3.Map(points, r3.NewRotation(7*random.Float64(), normalVec(random)).Rotate)
}

// roundedTo returns the points as a file with that many decimals has them, and their precision.
func roundedTo(points []r3.Vec, decimals int) ([]r3.Vec, float64) {
	unit := math.Pow10(decimals)
	radius := vec3.Reach((&poly.Mesh{Positions: points}).Bounds().Center(), points)
	return vec3.Map(points, func(p r3.Vec) r3.Vec { return r3.Scale(1/unit, rounded(r3.Scale(unit, p))) }), 0.5 / unit / radius
}

func onSphere(n int) (points []r3.Vec) {
	random := rand.New(rand.NewPCG(1, 2))
	for range n {
		points = append(points, poly.Unit(normalVec(random)))
	}
	return points
}

func checkHull(t *testing.T, what string, m *poly.Mesh, err error, vertices, faces int) {
	t.Helper()
	if faces == 0 && errors.Is(err, ErrLine) {
		return
	}
	if err != nil {
		t.Fatalf("%s: %v", what, err)
	}
	if len(m.Positions) != vertices || m.NumFaces() != faces || m.Sealed != (faces > 1) {
		t.Fatalf("%s: %d vertices and %d faces, not %d and %d", what, len(m.Positions), m.NumFaces(), vertices, faces)
	}
	if faces == 1 {
		polytest.Valid(t, m, poly.Flat)
	} else {
		polytest.Valid(t, m, poly.Convex)
	}
}

func TestAgainstBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 1000 {
		points := make([]r3.Vec, 1+random.IntN(10))
		x, y, z := 2+random.IntN(3), 1+random.IntN(4), 1+random.IntN(4)
		for i := range points {
			points[i] = r3.Vec{X: float64(random.IntN(x)), Y: float64(random.IntN(y)), Z: float64(random.IntN(z))}
		}
		corners, faces := bruteForce(points)
		scale, shift := math.Pow10(random.IntN(41)-20), r3.Scale(10, normalVec(random))
		moved := vec3.Map(turned(points, random), func(p r3.Vec) r3.Vec { return r3.Scale(scale, r3.Add(p, shift)) })
		coarse, precision := roundedTo(turned(points, random), 3+random.IntN(8))
		for _, c := range []struct {
			name      string
			points    []r3.Vec
			precision float64
		}{{"whole", points, 0}, {"moved", moved, 0}, {"rounded", coarse, min(precision, 1)}} {
			what := fmt.Sprint(c.name, points)
			m, err := Of(t.Context(), c.points, c.precision)
			checkHull(t, what, m, err, len(corners), faces)
			for i := 0; err == nil && i < len(m.Positions); i++ {
				if p := points[slices.Index(c.points, m.Positions[i])]; !corners[p] {
					t.Fatalf("%s: %v is no corner", what, p)
				}
			}
			m, err = OfFarthest(t.Context(), farthestOf(c.points, new(int)), c.precision)
			checkHull(t, "farthest of "+what, m, err, len(corners), faces)
		}
	}
}

func TestPointsInFacesAndEdges(t *testing.T) {
	var lattice, square, prism []r3.Vec
	for i := range 9 * 9 * 9 {
		lattice = append(lattice, r3.Vec{X: float64(i % 9), Y: float64(i / 9 % 9), Z: float64(i / 81)})
	}
	square = lattice[:81]
	for i := range 60 * 4 {
		sin, cos := math.Sincos(float64(i/4) * math.Pi / 30)
		prism = append(prism, r3.Vec{X: 4 * cos, Y: 4 * sin, Z: float64(i % 4)}, r3.Vec{X: cos, Y: sin})
	}
	random := rand.New(rand.NewPCG(5, 6))
	for _, c := range []struct {
		points          []r3.Vec
		vertices, faces int
	}{{lattice, 8, 6}, {square, 4, 1}, {prism, 120, 62}} {
		for decimals := 3; decimals < 17; decimals++ {
			points, precision := roundedTo(turned(c.points, random), decimals)
			m, err := Of(t.Context(), points, precision)
			checkHull(t, fmt.Sprint(decimals, " decimals"), m, err, c.vertices, c.faces)
			m, err = OfFarthest(t.Context(), farthestOf(points, new(int)), precision)
			checkHull(t, fmt.Sprint("farthest, ", decimals, " decimals"), m, err, c.vertices, c.faces)
		}
	}
}

func TestCurvedPointsAreTakenAsTheyStand(t *testing.T) {
	const n = 2000
	for _, decimals := range []int{5, 6, 16} {
		points, precision := roundedTo(onSphere(n), decimals)
		m, err := Of(t.Context(), points, precision)
		checkHull(t, fmt.Sprint(decimals, " decimals"), m, err, n, 2*n-4)
	}
	// Here the precision would excuse flattening nearly every edge.
	points := onSphere(n)
	m, err := Of(t.Context(), points, 5e-3)
	checkHull(t, "coarse", m, err, n, 2*n-4)
}

// Solids about as thin or as fine as the tolerance have no one right answer, but it must be valid.
func TestNearTheToleranceStaysValid(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for i := range 600 {
		precision := []float64{0, 1e-6, 1e-3}[i%3]
		thin := func() float64 { return min(1, max(precision, 1e-11)*math.Pow(10, 3*random.Float64())) }
		y, z, blur := []float64{1, thin()}[i/3%2], []float64{1, thin()}[i/6%2], thin()/30
		points := make([]r3.Vec, 4+random.IntN(80))
		for k := range points {
			p := poly.Unit(normalVec(random))
			if i/12%2 == 0 {
				p = r3.Add(rounded(p), r3.Scale(blur, normalVec(random)))
			}
			points[k] = r3.Vec{X: p.X, Y: y * p.Y, Z: z * p.Z}
		}
		m, err := Of(t.Context(), turned(points, random), precision)
		if !errors.Is(err, ErrLine) {
			checkHull(t, fmt.Sprint("case ", i), m, err, len(m.Positions), m.NumFaces())
		}
	}
}

func TestLimitsAndCancelling(t *testing.T) {
	ball := func(d r3.Vec) r3.Vec { return d }
	small := job.With(t.Context(), job.Terms{MaxFaces: 100})
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for name, build := range map[string]func(context.Context) (*poly.Mesh, error){
		"Of":         func(ctx context.Context) (*poly.Mesh, error) { return Of(ctx, onSphere(100), 0) },
		"OfFarthest": func(ctx context.Context) (*poly.Mesh, error) { return OfFarthest(ctx, ball, 0) },
	} {
		if _, err := build(small); !errors.As(err, new(*poly.LimitError)) {
			t.Errorf("%s past the limit: %v", name, err)
		}
		if _, err := build(ended); !errors.Is(err, context.Canceled) {
			t.Errorf("%s when cancelled: %v", name, err)
		}
	}
	for _, x := range []float64{math.NaN(), math.Inf(1)} {
		if _, err := Of(t.Context(), append(onSphere(5), r3.Vec{Y: x}), 0); !errors.Is(err, errRange) {
			t.Errorf("a coordinate %v: %v", x, err)
		}
	}
	if _, err := Of(t.Context(), nil, 0); !errors.Is(err, ErrLine) {
		t.Errorf("no points: %v", err)
	}
}

func TestOneQuestionForEachVertexAndFace(t *testing.T) {
	const n = 500
	asked := 0
	m, err := OfFarthest(t.Context(), farthestOf(onSphere(n), &asked), 0)
	checkHull(t, "sphere", m, err, n, 2*n-4)
	if asked > 3*n+firstPoints {
		t.Errorf("%d questions", asked)
	}
}

func BenchmarkOf(b *testing.B) {
	points := onSphere(300_000)
	for b.Loop() {
		if _, err := Of(b.Context(), points, 0); err != nil {
			b.Fatal(err)
		}
	}
}
