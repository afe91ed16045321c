// Package polytest holds what the geometry packages' tests share.
package polytest

import (
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"zonoscope/poly"
)

// Fataler is the part of testing.T and rapid.T that the checks need.
type Fataler interface {
	Helper()
	Fatalf(format string, args ...any)
}

// Valid stops the test unless the mesh has the wanted properties.
func Valid(t Fataler, m *poly.Mesh, want poly.Property) {
	t.Helper()
	if err := m.Validate(want); err != nil {
		t.Fatalf("invalid mesh: %v", err)
	}
}

// Near stops the test unless got is within a relative tolerance of want.
func Near(t Fataler, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Fatalf("%s = %.15g, want %.15g within %g", what, got, want, tolerance)
	}
}

// Counts stops the test unless the mesh has that many vertices, edges and faces.
func Counts(t Fataler, m *poly.Mesh, vertices, edges, faces int) {
	t.Helper()
	got, want := [3]int{len(m.Positions), m.NumEdges(), m.NumFaces()}, [3]int{vertices, edges, faces}
	if got != want {
		t.Fatalf("vertices, edges, faces = %v, want %v", got, want)
	}
}

// checkout is the folder with go.mod. It is found before any test can change the working directory.
var checkout = func() string {
	dir, _ := os.Getwd()
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
	}
	return dir
}()

// Data returns the absolute path of a file in poly/testdata, such as
// "data/domes.csv". The file is part of the project, so the test fails without it.
func Data(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(checkout, "poly/testdata", name)
	if _, err := os.Stat(path); err != nil {
		t.Fatalf("missing test data: %v", err)
	}
	return path
}

// Shared returns the path of a file in the folder "shared" beside the checkout,
// which holds reference data that the project may not copy. It skips the test
// where the file is absent.
func Shared(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(checkout, "../shared", name)
	if _, err := os.Stat(path); err != nil {
		t.Skipf("skipped: ../shared/%s is absent", name)
	}
	return path
}

// ReportB adds the benchmark's time as a multiple of B, the time one thread
// takes to sort 1,000 slices of 1,000 random floats. Call it after the loop.
func ReportB(b *testing.B) {
	b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/Baseline().Seconds(), "B")
}

// Baseline measures B now, as the fastest of five runs.
func Baseline() time.Duration {
	random := rand.New(rand.NewPCG(1, 2))
	values := make([]float64, 1000*1000)
	best := time.Duration(math.MaxInt64)
	for range 5 {
		for i := range values {
			values[i] = random.Float64()
		}
		start := time.Now()
		for slice := range slices.Chunk(values, 1000) {
			slices.Sort(slice)
		}
		best = min(best, time.Since(start))
	}
	return best
}
