package zonish

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/solid"
	"zonoscope/poly/zono"
)

func randomStar(n int) *poly.Star {
	random, star := rand.New(rand.NewPCG(1, 2)), &poly.Star{Dim: 3}
	for range 3 * n {
		star.Coords = append(star.Coords, random.NormFloat64())
	}
	return star
}

func TestAllWaysMakeTheSameSum(t *testing.T) {
	// The lattice's vectors lie along the solids' edges and in their faces.
	lattice, cone := &poly.Star{Dim: 3}, &poly.Star{Dim: 3}
	for i := range 62 {
		lattice.Coords = append(lattice.Coords, float64(i%5-2), float64(i/5%5-2), float64(i/25-2))
		sin, cos := math.Sincos(float64(i) * math.Pi / 30)
		cone.Coords = append(cone.Coords, cos, sin, 1)
	}
	solids := []*poly.Mesh{solid.Cube(), solid.Tetrahedron(), solid.Octahedron(), solid.Icosidodecahedron(), specimen.Must(solid.Dihedron(5))}
	for i, star := range []*poly.Star{randomStar(40), lattice, cone} {
		z, err := zono.Build(t.Context(), star, zono.Tolerance(star))
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range solids {
			s, _, err := newSurface(m)
			if err != nil {
				t.Fatal(err)
			}
			plain, want := s.mesh(m.Bounds().Center()), specimen.Must(Sum(t.Context(), m, z))
			wantSame(t, specimen.Must(overlaid(t.Context(), plain, z.Zones, z.Tolerance)), want, m.NumFaces())
			// A parting may decline a star in special position.
			if got := specimen.Must(parted(t.Context(), plain, s.normals, z, z.Tolerance, 0)); got != nil || i == 0 {
				wantSame(t, got, want, m.NumFaces())
			}
		}
	}
}

// wantSame compares two sums, the places of their first faces, and the sizes of their zones.
func wantSame(t *testing.T, got, want *poly.Mesh, firstFaces int) {
	t.Helper()
	if got == nil {
		t.Fatalf("the sum of %d faces was declined", want.NumFaces())
	}
	polytest.Valid(t, got, poly.Convex)
	polytest.Counts(t, got, len(want.Positions), len(want.Corners)/2, want.NumFaces())
	polytest.Near(t, "the volume's ratio", got.Volume()/want.Volume(), 1, 1e-12)
	for f := range firstFaces {
		if r3.Norm(r3.Sub(got.Center(f), want.Center(f))) > 1e-9 {
			t.Errorf("face %d is at %v, want %v", f, got.Center(f), want.Center(f))
		}
	}
	if !slices.Equal(slices.Sorted(slices.Values(got.Zones)), slices.Sorted(slices.Values(want.Zones))) {
		t.Errorf("the zones of the sum of %d faces have other sizes", want.NumFaces())
	}
}

func TestSizeIsForeseen(t *testing.T) {
	// Any silhouette of a prism has half of each end and two more edges: 2,002 faces for each zone.
	prism := specimen.Must(solid.Prism(2000))
	limit, refused := errors.AsType[*poly.LimitError](Foresee(context.Background(), prism, randomStar(5000)))
	if !refused {
		t.Fatal("35 million faces were not refused")
	}
	polytest.Near(t, "the estimate's ratio", float64(limit.Asked)/(2002+5000*4999+5000*2002), 1, 0.01)
	if err := Foresee(t.Context(), solid.Cube(), randomStar(5000)); err != nil {
		t.Errorf("25 million faces were refused: %v", err)
	}
}
