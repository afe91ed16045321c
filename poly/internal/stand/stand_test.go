package stand_test

import (
	"context"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/internal/stand"
	"zonoscope/poly/solid"
)

// crown returns the vertices at the top.
func crown(m *poly.Mesh) (vertices []int32) {
	box := m.Bounds()
	for v, p := range m.Positions {
		if box.Max.Z-p.Z <= 1e-12*poly.Length(box.Size()) {
			vertices = append(vertices, int32(v))
		}
	}
	return vertices
}

func TestHeightsOfAnIcosahedron(t *testing.T) {
	edge := 1 / math.Sin(2*math.Pi/5)
	for kind, want := range map[stand.Part]float64{stand.Vertex: 1, stand.Edge: edge * math.Phi / 2, stand.Face: edge * math.Phi * math.Phi / math.Sqrt(12)} {
		m := specimen.Must(stood(t.Context(), solid.Icosahedron(), kind, 0))
		polytest.Valid(t, m, poly.Convex)
		polytest.Near(t, "top on a "+string(kind), m.Bounds().Max.Z, want, 1e-14)
	}
}

func TestEveryPartOfALopsidedSolidCanBeTheCrown(t *testing.T) {
	m := specimen.Mapped(solid.Cuboctahedron(), func(p r3.Vec) r3.Vec { return r3.Vec{X: 9*p.X + 30, Y: p.Y + 2*p.X, Z: p.Z} })
	check := func(kind stand.Part, index int, want ...int32) {
		turned := specimen.Must(stood(t.Context(), m, kind, index+1))
		polytest.Valid(t, turned, poly.Convex)
		polytest.Near(t, "volume", turned.Volume(), m.Volume(), 1e-12)
		if got := crown(turned); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
			t.Errorf("%s %d: the crown is %v, want %v", kind, index+1, got, want)
		}
	}
	for v := range m.Positions {
		check(stand.Vertex, v, int32(v))
	}
	for i, e := range slices.Collect(m.Edges()) {
		check(stand.Edge, i, e.A, e.B)
	}
	for f := range m.NumFaces() {
		check(stand.Face, f, m.Face(f)...)
	}
}

func TestEveryKindOfMeshStands(t *testing.T) {
	for _, s := range specimen.All() {
		for _, kind := range []stand.Part{stand.Vertex, stand.Edge, stand.Face} {
			m, err := stood(t.Context(), s.Mesh, kind, 0)
			if err != nil {
				if s.Name != "segment" || err.Error() != "the model has no face" {
					t.Errorf("%s on a %s: %v", s.Name, kind, err)
				}
				continue
			}
			polytest.Valid(t, m, poly.Surface)
			polytest.Near(t, s.Name+": area", m.Area(), s.Mesh.Area(), 1e-12)
		}
	}
	if _, err := stood(t.Context(), solid.Cube(), stand.Edge, 13); err == nil || !strings.Contains(err.Error(), "no edge 13: the model has 12") {
		t.Error(err)
	}
}

func stood(ctx context.Context, m *poly.Mesh, kind stand.Part, index int) (*poly.Mesh, error) {
	move, err := stand.Find(ctx, m, kind, index)
	if err != nil {
		return nil, err
	}
	return move.Mesh(m), nil
}
