package zonish_test

import (
	"context"
	"image/color"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/recipetest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/internal/zonish"
	"zonoscope/poly/solid"
	"zonoscope/poly/zono"
)

func trySum(ctx context.Context, m *poly.Mesh, vectors ...r3.Vec) (*poly.Mesh, error) {
	star := &poly.Star{Dim: 3}
	for _, v := range vectors {
		star.Coords = append(star.Coords, v.X, v.Y, v.Z)
	}
	z, err := zono.Build(ctx, star, zono.Tolerance(star))
	if err != nil {
		return nil, err
	}
	return zonish.Sum(ctx, m, z)
}

func sum(t *testing.T, m *poly.Mesh, vectors ...r3.Vec) *poly.Mesh {
	t.Helper()
	result, err := trySum(t.Context(), m, vectors...)
	if err != nil {
		t.Fatal(err)
	}
	polytest.Valid(t, result, poly.Convex)
	return result
}

// The counts and volumes are those of data/structures.csv. A solid has each vector twice, and so half of them make its star.
func TestKnownSums(t *testing.T) {
	axes := solid.Octahedron().Positions[:3]
	hart := sum(t, solid.Icosidodecahedron(), solid.Icosahedron().Positions[:6]...)
	polytest.Near(t, "Hart's volume", hart.Volume(), 60.043232073, 1e-10)
	tetrahedral := sum(t, solid.Tetrahedron(), axes...)
	polytest.Near(t, "the tetrahedral volume", tetrahedral.Volume(), 8.977301854, 1e-9)
	for faces, m := range map[int]*poly.Mesh{122: hart, 10: tetrahedral, 26: sum(t, solid.Octahedron(), axes...), 18: sum(t, solid.Cube(), solid.Cube().Positions[:4]...)} {
		if m.NumFaces() != faces {
			t.Errorf("%d faces, want %d", m.NumFaces(), faces)
		}
	}
}

// A convex solid is known by how far it reaches each way, and in a sum those distances add up.
func TestReachesAddUpAndEdgesKnowTheirZones(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	vector := func() r3.Vec {
		return r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}
	}
	reach := func(m *poly.Mesh, way r3.Vec) float64 {
		farthest := math.Inf(-1)
		for _, p := range m.Positions {
			farthest = max(farthest, r3.Dot(p, way))
		}
		return farthest
	}
	for _, s := range specimen.All() {
		if s.Mesh.Validate(poly.Convex) != nil || s.Name == "tiny" || s.Name == "huge" {
			continue
		}
		// One vector is along an edge and one lies in a face, so that faces stretch too.
		face := s.Mesh.Face(0)
		edge := r3.Sub(s.Mesh.Positions[face[1]], s.Mesh.Positions[face[0]])
		star := []r3.Vec{vector(), edge, r3.Cross(s.Mesh.Normal(0), vector()), vector(), vector()}
		m := sum(t, s.Mesh, star...)
		for range 200 {
			way := vector()
			want := reach(s.Mesh, way)
			for _, v := range star {
				want += math.Abs(r3.Dot(v, way)) / 2
			}
			if got := reach(m, way); math.Abs(got-want) > 1e-11 {
				t.Fatalf("%s reaches %g towards %v, want %g", s.Name, got, way, want)
			}
		}
		for e := range m.Edges() {
			along, want := r3.Unit(r3.Sub(m.Positions[e.A], m.Positions[e.B])), uint16(poly.NoZone)
			for zone, v := range star {
				if r3.Norm(r3.Cross(along, r3.Unit(v))) < 1e-9 {
					want = uint16(zone)
				}
			}
			if e.Zone != want {
				t.Fatalf("%s: the edge along %v is in zone %d, want %d", s.Name, along, e.Zone, want)
			}
		}
	}
}

func TestACubeAndItsOwnEdgesMakeABox(t *testing.T) {
	side := 2 / math.Sqrt(3)
	box := sum(t, solid.Cube(), r3.Vec{X: 1}, r3.Vec{Y: -2}, r3.Vec{Z: 3})
	polytest.Counts(t, box, 8, 12, 6)
	polytest.Near(t, "the volume", box.Volume(), (side+1)*(side+2)*(side+3), 1e-12)
}

func TestAPolygonAndAVectorMakeAPrism(t *testing.T) {
	// The vector in the plane comes first, and must wait until there is a solid.
	prism := sum(t, specimen.Must(solid.Dihedron(6)), r3.Vec{X: 1}, r3.Vec{X: 0.3, Z: 2})
	polytest.Counts(t, prism, 12, 18, 8)
	polytest.Near(t, "the volume", prism.Volume(), 2*(3*math.Sqrt(3)/2+math.Sqrt(3)), 1e-12)
}

func TestFacesInOnePlaneBecomeOneAndKeepTheirColour(t *testing.T) {
	split := *recipetest.Mesh(t, "Kis[cube, height=0]", poly.Convex)
	colorOf := func(normal r3.Vec) color.NRGBA {
		return color.NRGBA{uint8(100.5 + 100*normal.X), uint8(100.5 + 100*normal.Y), uint8(100.5 + 100*normal.Z), 255}
	}
	for f := range split.NumFaces() {
		split.Colors = append(split.Colors, colorOf(split.Normal(f)))
	}
	ctx, notices := specimen.Listen()
	m := specimen.Must(trySum(ctx, &split, r3.Vec{X: 1, Y: 2, Z: 3}))
	polytest.Valid(t, m, poly.Convex)
	// Seen along the vector a cube is a hexagon, whose six sides each give a face.
	polytest.Counts(t, m, 14, 24, 12)
	for f, got := range m.Colors {
		if f < 6 && got != colorOf(m.Normal(f)) || f >= 6 && got.A != 0 {
			t.Errorf("face %d has the colour %v", f, got)
		}
	}
	if len(m.Colors) != 12 || !strings.Contains(*notices, "leaves 6 of 24") {
		t.Errorf("%d colours, and the notices %q", len(m.Colors), *notices)
	}
}

func TestRefusalsNameTheirCause(t *testing.T) {
	for want, m := range map[string]*poly.Mesh{"convex": specimen.Comb(), "no inside": specimen.Must(solid.Dihedron(4))} {
		if _, err := trySum(t.Context(), m, r3.Vec{X: 1}, r3.Vec{X: 1, Y: 2}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
