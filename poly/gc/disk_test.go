package gc

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/surfaces"
	"zonoscope/poly/solid"
)

func flatDisk(t *testing.T, z Operator, method Method) *poly.Mesh {
	t.Helper()
	result, err := FlatDisk(t.Context(), z, method)
	if err == nil {
		err = result.Mesh.Validate(poly.Oriented | poly.Flat)
	}
	if err != nil {
		t.Fatalf("%v by %s: %v", z, method, err)
	}
	return result.Mesh
}

func TestADiskFillsTheCircleWithoutFolds(t *testing.T) {
	for lattice, methods := range [][]Method{Triangular: {NSlerp, Disk}, Square: {NSlerp, NSlerp2, Disk}} {
		for _, method := range methods {
			for a, b := range pairs(9) {
				z := Operator{Lattice(lattice), a, b}
				m := flatDisk(t, z, method)
				for f := range m.NumFaces() {
					if m.AreaVector(f).Z <= 0 {
						t.Errorf("%v by %s: face %d is turned over", z, method, f)
					}
				}
				for c, twin := range m.Twins() {
					if radius := r3.Norm(m.Positions[m.Corners[c]]); radius > 1+1e-12 || twin == poly.Boundary && radius < 1-1e-12 {
						t.Fatalf("%v by %s: a vertex has the radius %g", z, method, radius)
					}
				}
			}
		}
	}
}

func TestADiskHasThePublishedRadii(t *testing.T) {
	const n = 7
	for method, radius := range map[Method]func(x, y float64) float64{
		NSlerp2: func(x, y float64) float64 { return math.Sqrt(1 - math.Sin(math.Pi*x)*math.Sin(math.Pi*y)) },
		Disk:    func(x, y float64) float64 { return max(math.Abs(2*x-1), math.Abs(2*y-1)) },
	} {
		var got, want []float64
		for i, p := range flatDisk(t, Operator{Square, n, 0}, method).Positions {
			got, want = append(got, r3.Norm(p)), append(want, radius(float64(i/(n+1))/n, float64(i%(n+1))/n))
		}
		slices.Sort(got)
		slices.Sort(want)
		if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 1e-12 }) {
			t.Errorf("%s has the radii %v, want %v", method, got, want)
		}
	}
}

// On a flat base, a cell's copies are the faces whose centres lie where the cell's does, with the polygon laid on each face in each way.
func TestCopiesLieWhereTheCellDoes(t *testing.T) {
	for lattice, base := range []*poly.Mesh{Triangular: surfaces.Grid(2, 2, true), Square: surfaces.Grid(2, 2, false)} {
		for a, b := range pairs(4) {
			result, err := Build(t.Context(), base, Options{A: a, B: b, Flat: true})
			if err != nil || result.Mesh.Validate(poly.Oriented) != nil {
				t.Fatal(a, b, err)
			}
			z, m, seen := result.Operator, result.Mesh, map[int]bool{}
			for i := range 40 * 40 {
				p := r2.Vec{X: float64(i%40)/3 - 6.01, Y: float64(i/40)/3 - 2.02}
				cells, copies := z.CellsLike(p), result.Layout.Copies(Lattice(lattice), p)
				var want []int
				if cells != nil {
					want = facesAtCell(m, base, z, cells[0])
				}
				if !slices.Equal(copies, want) {
					t.Fatalf("%v at %v: the copies are %v, want %v", z, p, copies, want)
				}
				for _, f := range copies {
					seen[f] = true
				}
			}
			if len(seen) != m.NumFaces() {
				t.Errorf("%v: %d of %d faces are copies of a cell", z, len(seen), m.NumFaces())
			}
		}
	}
}

func facesAtCell(m, base *poly.Mesh, z Operator, cell []Operator) (faces []int) {
	var center complex128
	for _, corner := range cell {
		center += complex(corner.Point().X, corner.Point().Y) / complex(float64(len(cell)), 0)
	}
	center /= complex(z.Point().X, z.Point().Y)
	var places []r3.Vec
	for f := range base.NumFaces() {
		for k, v := range base.Face(f) {
			from, to := base.Positions[v], base.Positions[base.Face(f)[(k+1)%len(cell)]]
			step := center * complex(to.X-from.X, to.Y-from.Y)
			places = append(places, r3.Add(from, r3.Vec{X: real(step), Y: imag(step)}))
		}
	}
	for f := range m.NumFaces() {
		middle := m.Center(f)
		if slices.ContainsFunc(places, func(p r3.Vec) bool { return r3.Norm2(r3.Sub(p, middle)) < 1e-18 }) {
			faces = append(faces, f)
		}
	}
	return faces
}

func TestCopiesOnAMixedSolidAreCongruent(t *testing.T) {
	result, err := Build(t.Context(), solid.Cuboctahedron(), Options{A: 2, B: 1})
	if err != nil || result.Mesh.Validate(poly.Sphere) != nil {
		t.Fatal(err)
	}
	m, seen := result.Mesh, map[int]bool{}
	for i := range 2 * 30 * 30 {
		copies := result.Layout.Copies(Lattice(i%2), r2.Vec{X: float64(i/2%30)/3 - 4.01, Y: float64(i/60)/3 - 1.02})
		for _, f := range copies {
			seen[f] = true
			if 24%len(copies) != 0 || math.Abs(r3.Norm(m.AreaVector(f))-r3.Norm(m.AreaVector(copies[0]))) > 1e-12 {
				t.Fatalf("the faces %v are no orbit of the cube's rotations", copies)
			}
		}
	}
	if len(seen) != m.NumFaces() {
		t.Errorf("%d of %d faces are copies of a cell", len(seen), m.NumFaces())
	}
}
