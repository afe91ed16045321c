package cut_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/conway"
	"zonoscope/poly/internal/cut"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/solid"
)

var (
	must = specimen.Must
	up   = r3.Vec{Z: 1}
)

func TestKnownSections(t *testing.T) {
	side := 2 / math.Sqrt(3)
	for name, c := range map[string]struct {
		mesh                    *poly.Mesh
		normal                  r3.Vec
		offset, area, volume    float64
		outlines, corners, caps int
	}{
		"cube, a hexagon":          {solid.Cube(), r3.Vec{X: 5, Y: 5, Z: 5}, 0, math.Sqrt(3), side * side * side / 2, 1, 6, 1},
		"cube, through vertices":   {solid.Cube(), r3.Vec{X: 1, Y: 1, Z: 1}, 1.0 / 3, side, side * side * side / 6, 1, 3, 1},
		"cube, along two edges":    {solid.Cube(), r3.Vec{X: 1, Y: 1}, 0, side * side * math.Sqrt2, side * side * side / 2, 1, 4, 1},
		"cube, at its base":        {solid.Cube(), up, -side / 2, side * side, side * side * side, 1, 4, 1},
		"octahedron, along a ring": {solid.Octahedron(), up, 0, 2, 2.0 / 3, 1, 4, 1},
		"octahedron, at its tip":   {solid.Octahedron(), up, -1, 0, 4.0 / 3, 0, 0, 0},
		"flat pyramids, straight":  {must(conway.Kis(t.Context(), solid.Cube(), 0)), up, 0, side * side, side * side * side / 2, 1, 4, 1},
		"square torus, a ring":     {specimen.Torus(4, 4), up, 0, 16, 8, 2, 8, 2},
		"square torus, two loops":  {specimen.Torus(4, 4), r3.Vec{X: 1}, 0, 4, 8, 2, 8, 2},
		"comb, three teeth":        {specimen.Comb(), up, 2, 3, 2.5, 3, 12, 3},
		"comb, at the gaps' feet":  {specimen.Comb(), up, 1, 4, 6, 2, 8, 2},
		"comb, the back":           {specimen.Comb(), r3.Vec{Z: -1}, -1, 5, 5, 1, 4, 1},
	} {
		m, section, err := cut.Cut(t.Context(), c.mesh, cut.Options{Normal: c.normal, Offset: c.offset, Cap: true})
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		polytest.Valid(t, m, poly.Solid|poly.Flat)
		polytest.Near(t, name+": area", section.Area, c.area, 1e-12)
		polytest.Near(t, name+": volume", m.Volume(), c.volume, 1e-12)
		if got, want := [3]int{len(section.Outlines), section.Corners, len(caps(m))}, [3]int{c.outlines, c.corners, c.caps}; got != want || !m.Sealed {
			t.Errorf("%s: outlines, corners, caps = %v, want %v; sealed %v", name, got, want, m.Sealed)
		}
	}
}

func TestEdgeAlongThePlaneKeepsItsEnds(t *testing.T) {
	// The plane runs down the inner edge of the last tooth, and on through the comb's back.
	m, _, _ := cut.Cut(t.Context(), specimen.Comb(), cut.Options{Normal: r3.Vec{X: 1, Y: -1}, Offset: 3 / math.Sqrt2, Cap: true})
	polytest.Valid(t, m, poly.Sphere|poly.Flat)
	if floor := m.Face(caps(m)[0]); len(floor) != 4 {
		t.Errorf("the cap is %v, want a rectangle", floor)
	}
}

func caps(m *poly.Mesh) (faces []int) {
	for f, origin := range m.Origins {
		if origin < 0 {
			faces = append(faces, f)
		}
	}
	return faces
}

// randomPlane returns a plane through up to three vertices, which is often level or upright.
func randomPlane(random *rand.Rand, m *poly.Mesh) (normal r3.Vec, offset float64) {
	vertex := func() r3.Vec { return m.Positions[random.IntN(len(m.Positions))] }
	at := vertex()
	normal = r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}
	switch random.IntN(5) {
	case 0:
		at = r3.Scale(0.5, r3.Add(at, vertex()))
	case 1:
		normal = r3.Vec{X: float64(random.IntN(3) - 1), Y: float64(random.IntN(2)), Z: float64(random.IntN(2))}
	case 2:
		normal = r3.Cross(normal, r3.Sub(vertex(), at))
	case 3:
		normal = r3.Cross(r3.Sub(vertex(), at), r3.Sub(vertex(), at))
	}
	normal = poly.Unit(normal)
	if normal == (r3.Vec{}) {
		normal = up
	}
	return normal, r3.Dot(normal, at)
}

// checkSides cuts m both ways, checks the two sides against the whole, and returns them.
func checkSides(t *testing.T, name string, m *poly.Mesh, normal r3.Vec, offset float64) (sides []*poly.Mesh) {
	t.Helper()
	name = fmt.Sprintf("%s at %v, %v", name, normal, offset)
	want := poly.Surface
	for _, property := range []poly.Property{poly.Oriented, poly.Flat, poly.Solid, poly.Convex} {
		if m.Validate(property) == nil {
			want |= property
		}
	}
	var volume float64
	for _, way := range []float64{1, -1} {
		ctx, notices := specimen.Listen()
		side, section, err := cut.Cut(ctx, m, cut.Options{Normal: r3.Scale(way, normal), Offset: way * offset, Cap: true})
		if err != nil && (strings.Contains(err.Error(), "only touches") || strings.Contains(err.Error(), "lies in the plane")) {
			for v, p := range m.Positions {
				if way*(r3.Dot(poly.Unit(normal), p)-offset) > 1e-8*poly.Length(m.Bounds().Size()) {
					t.Fatalf("%s, way %v: vertex %d is on the side to keep, and yet: %v", name, way, v, err)
				}
			}
			continue
		}
		if err == nil {
			err = side.Validate(want)
		}
		if err != nil {
			t.Fatalf("%s, way %v: %v", name, way, err)
		}
		var capArea float64
		for _, f := range caps(side) {
			face := side.Face(f)
			for _, c := range side.AppendTriangles(nil, f) {
				capArea += poly.Length(vec3.AreaVector([]r3.Vec{side.Positions[face[c[0]]], side.Positions[face[c[1]]], side.Positions[face[c[2]]]}))
			}
		}
		if want&poly.Solid == poly.Solid && (!side.Sealed || math.Abs(capArea-section.Area) > 1e-9*m.Area()) {
			t.Fatalf("%s, way %v: sealed %v; the caps cover %g of %g; %s", name, way, side.Sealed, capArea, section.Area, *notices)
		}
		volume, sides = volume+side.Volume(), append(sides, side)
	}
	if want&poly.Solid == poly.Solid && m.NumFaces() > 2 {
		polytest.Near(t, name+": volume of both sides", volume, m.Volume(), 1e-9)
	}
	return sides
}

func TestBothSidesAreValidAndAddUp(t *testing.T) {
	random := rand.New(rand.NewPCG(11, 12))
	all := append(specimen.All(),
		specimen.Specimen{Name: "star", Mesh: must(conway.Kis(t.Context(), solid.Icosahedron(), 9))},
		specimen.Specimen{Name: "spiky torus", Mesh: must(conway.Kis(t.Context(), specimen.Torus(6, 6), 2))},
		specimen.Specimen{Name: "bent torus", Mesh: must(conway.Ambo(t.Context(), specimen.Torus(7, 5)))},
		specimen.Specimen{Name: "crate", Mesh: crate(random)})
	for _, s := range all {
		for range 60 {
			normal, offset := randomPlane(random, s.Mesh)
			for _, side := range checkSides(t, s.Name, s.Mesh, normal, offset) {
				again, offset := randomPlane(random, side)
				checkSides(t, fmt.Sprintf("%s cut at %v, then", s.Name, normal), side, again, offset)
			}
		}
	}
}

// crate returns a flattened torus of triangles whose top is all peaks, pits and
// saddles at three heights, so that level sections have islands, holes and pinches.
func crate(random *rand.Rand) *poly.Mesh {
	return specimen.Mapped(must(conway.Kis(context.Background(), specimen.Torus(12, 12), 0)), func(p r3.Vec) r3.Vec {
		if p.Z > 1e-9 {
			p.Z = float64(1 + random.IntN(3))
		}
		return p
	})
}

func TestLevelSectionsWithHolesAndPinches(t *testing.T) {
	random := rand.New(rand.NewPCG(13, 14))
	for range 40 {
		m := crate(random)
		for _, offset := range []float64{1, 1.5, 2, 2.5} {
			checkSides(t, "crate", m, up, offset)
		}
	}
}

func TestWholeFacesAndOpenCuts(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 16))
	for _, s := range specimen.All() {
		for range 60 {
			normal, offset := randomPlane(random, s.Mesh)
			whole := random.IntN(2) == 0
			m, _, err := cut.Cut(t.Context(), s.Mesh, cut.Options{Normal: normal, Offset: offset, Whole: whole, Cap: whole})
			if err != nil {
				if !slices.ContainsFunc([]string{"no whole face", "only touches", "lies in the plane"}, func(s string) bool { return strings.Contains(err.Error(), s) }) {
					t.Fatalf("%s: %v", s.Name, err)
				}
				continue
			}
			polytest.Valid(t, m, poly.Surface)
			for f, origin := range m.Origins {
				if origin < 0 && !whole || origin >= 0 && whole && m.AreaVector(f) != s.Mesh.AreaVector(int(origin)) {
					t.Fatalf("%s, whole %v: face %d comes from %d", s.Name, whole, f, origin)
				}
			}
		}
	}
	level, _, _ := cut.Cut(t.Context(), solid.Octahedron(), cut.Options{Normal: up, Offset: -0.5, Whole: true, Cap: true})
	polytest.Valid(t, level, poly.Convex)
	polytest.Counts(t, level, 5, 8, 5)
}

func TestPlanesThatKeepAllOrNothing(t *testing.T) {
	for want, options := range map[string]cut.Options{
		"offset 2 misses the model, which reaches from offset -1 to 1": {Normal: up, Offset: 2},
		"offset -2 misses":      {Normal: up, Offset: -2},
		"only touches the top":  {Normal: up, Offset: 1},
		"no whole face":         {Normal: up, Offset: 0.5, Whole: true},
		"must have a direction": {},
	} {
		if _, _, err := cut.Cut(t.Context(), solid.Octahedron(), options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func BenchmarkMillionFaces(b *testing.B) {
	m := specimen.Torus(1000, 1000)
	m.Sealed = true
	for b.Loop() {
		if _, _, err := cut.Cut(b.Context(), m, cut.Options{Normal: r3.Vec{X: 1, Z: 0.1}, Offset: 0.1, Cap: true}); err != nil {
			b.Fatal(err)
		}
	}
	polytest.ReportB(b)
}
