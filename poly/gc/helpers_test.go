package gc

import (
	"context"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/measure"
	"zonoscope/poly/solid"
)

// build stops the test unless the subdivision succeeds and has the wanted properties.
func build(t testing.TB, base *poly.Mesh, o Options, want poly.Property) *poly.Mesh {
	t.Helper()
	result, err := Build(context.Background(), base, o)
	if err == nil {
		err = result.Mesh.Validate(want)
	}
	if err != nil {
		t.Fatalf("%+v: %v", o, err)
	}
	return result.Mesh
}

func valueOf(t testing.TB, m *poly.Mesh, goal measure.Goal) float64 {
	t.Helper()
	value, ok, err := goal.Of(context.Background(), m)
	if !ok {
		t.Fatalf("no %s: %v", goal, err)
	}
	return value
}

// pairs yields every (a, b) up to most but (0, 0).
func pairs(most int) func(func(a, b int) bool) {
	return func(yield func(a, b int) bool) {
		for i := 1; i < (most+1)*(most+1) && yield(i/(most+1), i%(most+1)); i++ {
		}
	}
}

func named(name string) *poly.Mesh {
	all := specimen.All()
	return all[slices.IndexFunc(all, func(s specimen.Specimen) bool { return s.Name == name })].Mesh
}

func dihedron(n int) *poly.Mesh { return specimen.Must(solid.Dihedron(n)) }

func facesOf(m *poly.Mesh) [][]int32 {
	faces := make([][]int32, m.NumFaces())
	for f := range faces {
		faces[f] = slices.Clone(m.Face(f))
	}
	return faces
}

// halved cuts every nth quad of m into two triangles.
func halved(m *poly.Mesh, n int) *poly.Mesh {
	var faces [][]int32
	for f, q := range facesOf(m) {
		if f%n == 0 {
			faces = append(faces, q[:3], []int32{q[0], q[2], q[3]})
		} else {
			faces = append(faces, q)
		}
	}
	return poly.NewMesh(m.Positions, faces)
}

func triangulated(m *poly.Mesh) *poly.Mesh {
	var faces [][]int32
	for f, face := range facesOf(m) {
		for _, t := range m.AppendTriangles(nil, f) {
			faces = append(faces, []int32{face[t[0]], face[t[1]], face[t[2]]})
		}
	}
	return poly.NewMesh(m.Positions, faces)
}

// kleinBottle is a closed one-sided surface of quads. Only its topology is meant.
func kleinBottle() *poly.Mesh {
	const n, k = 4, 4
	index := func(i, j int32) int32 {
		if i == n {
			return (2*k - j) % k
		}
		return i*k + j%k
	}
	var faces [][]int32
	for i := range int32(n) {
		for j := range int32(k) {
			faces = append(faces, []int32{index(i, j), index(i+1, j), index(i+1, j+1), index(i, j+1)})
		}
	}
	return poly.NewMesh(specimen.Torus(n, k).Positions, faces)
}

// mirrored returns m reflected in the plane x = 0 and wound outward again.
func mirrored(m *poly.Mesh) *poly.Mesh {
	faces := facesOf(m)
	for _, face := range faces {
		slices.Reverse(face)
	}
	return specimen.Mapped(poly.NewMesh(m.Positions, faces), func(p r3.Vec) r3.Vec { p.X = -p.X; return p })
}

// includes reports whether each of the points is among all, to within 1e-9.
func includes(all, points []r3.Vec) bool {
	key := func(p r3.Vec) float64 { return p.X + math.E*p.Y + math.Pi*p.Z }
	order := func(p, q r3.Vec) int { return int(math.Copysign(1, key(p)-key(q))) }
	all = slices.SortedFunc(slices.Values(all), order)
	for _, p := range points {
		i, _ := slices.BinarySearchFunc(all, p, order)
		if !slices.ContainsFunc(all[max(0, i-4):min(len(all), i+4)], func(q r3.Vec) bool { return r3.Norm2(r3.Sub(p, q)) < 1e-18 }) {
			return false
		}
	}
	return true
}

// sameTopology reports whether two oriented, connected meshes are the same map,
// hand included, by a matching that keeps vertex 0.
func sameTopology(m, n *poly.Mesh) bool {
	a, b := topology.NewFans(m), topology.NewFans(n)
	matches := func(start int32) bool {
		first := int32(slices.Index(m.Corners, 0))
		image := slices.Repeat([]int32{-1}, len(m.Corners))
		for queue := [][2]int32{{first, start}}; len(queue) > 0; queue = queue[1:] {
			c, d := queue[0][0], queue[0][1]
			switch {
			case c < 0 || d < 0:
				if c != d {
					return false
				}
			case image[c] < 0:
				image[c] = d
				queue = append(queue, [2]int32{m.Next(int(a.Face(c)), c), n.Next(int(b.Face(d)), d)}, [2]int32{a.Twins[c], b.Twins[d]})
			case image[c] != d:
				return false
			}
		}
		return true
	}
	for d, v := range n.Corners {
		if v == 0 && len(m.Corners) == len(n.Corners) && matches(int32(d)) {
			return true
		}
	}
	return false
}

func valences(m *poly.Mesh) []int {
	counts := make([]int, len(m.Positions))
	for _, v := range m.Corners {
		counts[v]++
	}
	return counts
}

// coversSphere stops the test unless every face looks outward and together they cover the sphere once.
func coversSphere(t *testing.T, what string, m *poly.Mesh) {
	t.Helper()
	var total float64
	for f := range m.NumFaces() {
		pole, face := poly.Unit(m.Center(f)), m.Face(f)
		var angle float64
		for i, v := range face {
			p, q := m.Positions[v], m.Positions[face[(i+1)%len(face)]]
			angle += 2 * math.Atan2(r3.Dot(pole, r3.Cross(p, q)), 1+r3.Dot(pole, p)+r3.Dot(p, q)+r3.Dot(q, pole))
		}
		total += angle
		if !(angle > 1e-9) {
			t.Fatalf("%s: face %d has the solid angle %g", what, f, angle)
		}
	}
	polytest.Near(t, what+": the total solid angle", total, 4*math.Pi, 1e-9)
}
