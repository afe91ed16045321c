package zonotope

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/combin"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
)

func starOf(vectors ...[]float64) *poly.Star {
	return &poly.Star{Dim: len(vectors[0]), Coords: slices.Concat(vectors...)}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func randomStar(n, dim int, seed uint64) *poly.Star {
	return jittered(&poly.Star{Dim: dim, Coords: make([]float64, n*dim)}, 1, seed)
}

func jittered(s *poly.Star, size float64, seed uint64) *poly.Star {
	random := rand.New(rand.NewPCG(seed, 7))
	moved := &poly.Star{Dim: s.Dim, Coords: slices.Clone(s.Coords)}
	for i := range moved.Coords {
		moved.Coords[i] += size * random.NormFloat64()
	}
	return moved
}

// turned returns the star scaled, and rotated at random into dim dimensions.
func turned(s *poly.Star, dim int, scale float64, seed uint64) *poly.Star {
	var qr mat.QR
	var rotation, product mat.Dense
	qr.Factorize(mat.NewDense(dim, dim, randomStar(dim, dim, seed).Coords))
	qr.QTo(&rotation)
	product.Mul(mat.NewDense(s.Len(), s.Dim, s.Coords), rotation.Slice(0, s.Dim, 0, dim))
	product.Scale(scale, &product)
	return &poly.Star{Dim: dim, Coords: product.RawMatrix().Data}
}

// rootsD returns the vectors eᵢ ± eⱼ.
func rootsD(dim int) *poly.Star {
	s := must(Permutation(dim))
	for _, x := range s.Coords {
		s.Coords = append(s.Coords, math.Abs(x))
	}
	return s
}

// rootsF4 returns the 24 lines of F4, and rootsH4 the 60 through the 600-cell's vertices.
func rootsF4() *poly.Star {
	return &poly.Star{Dim: 4, Coords: slices.Concat(rootsD(4).Coords, axesAndDiagonals())}
}

func rootsH4() *poly.Star {
	s := &poly.Star{Dim: 4, Coords: axesAndDiagonals()}
	for _, p := range combin.Permutations(4, 4) {
		if (p[1]-p[0])*(p[2]-p[0])*(p[3]-p[0])*(p[2]-p[1])*(p[3]-p[1])*(p[3]-p[2]) < 0 {
			continue
		}
		for _, signs := range [][2]float64{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}} {
			v := []float64{math.Phi / 2, signs[0] / 2, signs[1] / math.Phi / 2, 0}
			s.Coords = append(s.Coords, v[p[0]], v[p[1]], v[p[2]], v[p[3]])
		}
	}
	return s
}

func axesAndDiagonals() []float64 {
	coords := identity(4).coords
	for bits := range 8 {
		coords = append(coords, 0.5, 0.5-float64(bits&1), 0.5-float64(bits>>1&1), 0.5-float64(bits>>2))
	}
	return coords
}

// built returns the star's lattice, checked against FVector and by checkLattice.
func built(t polytest.Fataler, s *poly.Star) *Lattice {
	t.Helper()
	l, err := Build(context.Background(), s, Auto)
	if err != nil {
		t.Fatalf("Build: %v", err)
	}
	if counts := must(FVector(context.Background(), s, Auto)); !slices.Equal(counts, l.FVector()) {
		t.Fatalf("FVector gives %v, the lattice %v", counts, l.FVector())
	}
	checkLattice(t, l)
	return l
}

// checkLattice demands what holds for every zonotope: the alternating sum; two
// facets on each ridge of a face; distinct sign vectors, each extended by those of
// its facets; and vertices at half their signed sums.
func checkLattice(t polytest.Fataler, l *Lattice) {
	t.Helper()
	counts, sum := append(l.FVector(), 1), 0
	for dim, count := range counts {
		sum += count * (1 - dim%2*2)
	}
	if sum != 1 {
		t.Fatalf("the alternating sum of %v is %d, not 1", counts, sum)
	}
	var below [][]int8
	for dim, count := range counts {
		signs, distinct := make([][]int8, count), map[string]bool{}
		for face := range count {
			signs[face] = l.Signs(dim, face)
			key := make([]byte, len(signs[face]))
			for zone, sign := range signs[face] {
				key[zone] = byte(sign)
			}
			distinct[string(key)] = true
			checkFacets(t, l, dim, face, signs[face], below)
		}
		below = signs
		if len(distinct) != count {
			t.Fatalf("%d faces of dimension %d have %d sign vectors", count, dim, len(distinct))
		}
	}
	size := floats.Norm(l.Zones.Coords, 1)
	for v := range counts[0] {
		want := make([]float64, l.Zones.Dim)
		for zone, sign := range l.Signs(0, v) {
			floats.AddScaled(want, float64(sign)/2, l.Zones.Vector(zone))
		}
		if floats.Distance(l.Vertex(v), want, 1) > 1e-13*size {
			t.Fatalf("vertex %d is at %v, want %v", v, l.Vertex(v), want)
		}
	}
	for e := range len(l.edgeZones) {
		if tail, head, zone := l.Edge(e); l.Signs(0, tail)[zone] != -1 || l.Signs(0, head)[zone] != 1 {
			t.Fatalf("edge %d does not run along zone %d", e, zone)
		}
	}
}

func checkFacets(t polytest.Fataler, l *Lattice, dim, face int, signs []int8, below [][]int8) {
	facets := l.Facets(dim, face)
	if len(facets) < 2*dim {
		t.Fatalf("face %d of dimension %d has %d facets", face, dim, len(facets))
	}
	var ridges []int32
	for i, facet := range facets {
		for zone, sign := range signs {
			if below[facet][zone]+below[facets[i^1]][zone] != 2*sign {
				t.Fatalf("facets %v and %v are not opposite in %v", below[facet], below[facets[i^1]], signs)
			}
		}
		ridges = append(ridges, l.Facets(dim-1, int(facet))...)
	}
	slices.Sort(ridges)
	for i := 0; i < len(ridges); i += 2 {
		if ridges[i] != ridges[i+1] || i > 0 && ridges[i] == ridges[i-1] {
			t.Fatalf("a ridge of face %d of dimension %d is not in two facets", face, dim)
		}
	}
}
