package poly_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/solid"
)

func facesOf(m *poly.Mesh) [][]int32 {
	faces := make([][]int32, m.NumFaces())
	for f := range faces {
		faces[f] = slices.Clone(m.Face(f))
	}
	return faces
}

// grid returns a 4×4 torus, or with a twist a Klein bottle.
func grid(twist bool) *poly.Mesh {
	var positions []r3.Vec
	var faces [][]int32
	at := func(i, j int) int32 {
		if twist && i == 4 {
			j = 4 - j
		}
		return int32(i%4*4 + j%4)
	}
	for i := range 4 {
		for j := range 4 {
			u, v := float64(i)*math.Pi/2, float64(j)*math.Pi/2
			positions = append(positions, r3.Vec{X: (3 + math.Cos(v)) * math.Cos(u), Y: (3 + math.Cos(v)) * math.Sin(u), Z: math.Sin(v)})
			faces = append(faces, []int32{at(i, j), at(i+1, j), at(i+1, j+1), at(i, j+1)})
		}
	}
	return poly.NewMesh(positions, faces)
}

func TestValidateNamesEachFault(t *testing.T) {
	type parts struct {
		p []r3.Vec
		f [][]int32
	}
	for want, c := range map[string]struct {
		from   *poly.Mesh
		damage func(*parts)
	}{
		"has only one face":      {solid.Cube(), func(m *parts) { m.f = m.f[1:] }},
		"runs the same way":      {solid.Cube(), func(m *parts) { slices.Reverse(m.f[2]) }},
		"more than two faces":    {solid.Cube(), func(m *parts) { m.f = append(m.f, m.f[0]) }},
		"face 1 repeats vertex":  {solid.Cube(), func(m *parts) { m.f[1][2] = m.f[1][0] }},
		"uses vertex 8, which":   {solid.Cube(), func(m *parts) { m.f[1][2] = 8 }},
		"face 3 has fewer":       {solid.Cube(), func(m *parts) { m.f[3] = m.f[3][:2] }},
		"vertex 8 is in no face": {solid.Cube(), func(m *parts) { m.p = append(m.p, r3.Vec{}) }},
		"vertex 5 is not finite": {solid.Cube(), func(m *parts) { m.p[5].Y = math.Inf(1) }},
		"is not flat":            {solid.Cube(), func(m *parts) { m.p[0].X += 1e-6 }},
		"bends inward":           {solid.Icosahedron(), func(m *parts) { m.p[0] = r3.Scale(0.4, m.p[0]) }},
		"the Euler number is 0":  {grid(false), func(*parts) {}},
		"the mesh has no faces":  {solid.Cube(), func(m *parts) { m.f = nil }},
		"wound inward":           {solid.Octahedron(), func(m *parts) { m.p[0], m.p[3] = m.p[3], m.p[0] }},
		"fans of faces meet at ve": {solid.Tetrahedron(), func(m *parts) {
			m.p = append(m.p, m.p[1:]...)
			m.f = append(m.f, []int32{0, 4, 5}, []int32{0, 5, 6}, []int32{0, 6, 4}, []int32{6, 5, 4})
		}},
	} {
		m := parts{slices.Clone(c.from.Positions), facesOf(c.from)}
		c.damage(&m)
		if err := poly.NewMesh(m.p, m.f).Validate(poly.Convex); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestWeakerPropertiesAdmitOtherSurfaces(t *testing.T) {
	polytest.Valid(t, grid(false), poly.Solid)
	polytest.Valid(t, grid(true), poly.Surface)
	if grid(true).Validate(poly.Oriented) == nil {
		t.Error("a Klein bottle passed as oriented")
	}
	box := poly.NewMesh(solid.Cube().Positions, facesOf(solid.Cube())[1:])
	polytest.Valid(t, box, poly.Oriented|poly.Flat)
	polytest.Counts(t, box, 8, 12, 5)
	if box.Closed() || len(slices.Collect(box.Edges())) != 12 {
		t.Error("an open box must be open and have 12 edges")
	}
	box.Sealed = true
	if box.Validate(poly.Surface) == nil {
		t.Error("a false guarantee of being sealed passed")
	}
}
