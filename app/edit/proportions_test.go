package edit

import (
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

// symmetricStars have seeds on axes, in mirrors and on neither.
var symmetricStars = []string{
	"Z[dodecahedron]", "TruncatedOctahedron", "Z[Axes[cube]]", "Z[Polar[12]]", "Z[Polar[7]]", "HexagonalPrism",
	"Z[Orbit[{{1, 2, 4}}, octahedral]]", "Z[Orbit[{{0, 1, 2}, {1, 1, 1}}, tetrahedral]]", "Sum[tetrahedron, Vertices[octahedron]]",
}

func TestALockedDragKeepsTheZonesAndReachesItsTip(t *testing.T) {
	for _, text := range symmetricStars {
		d := document(t, text)
		before, star := d.Model(), d.Steps().Star()
		star.Locked = true
		for _, row := range []int{0, star.Rows.Len() - 1} {
			v, drag := star.Rows.Vec(row), star.Grab(star.Rows.ID(row)+1, scene.Lights{})
			longer := r3.Scale(1.2345, v)
			// The last would be rounded into a mirror.
			for _, tip := range []r3.Vec{longer, r3.Add(v, r3.Vec{X: 0.01, Y: 0.02, Z: -0.04}), {X: 1e-5, Y: 0.31, Z: 0.9}} {
				root, _, err := drag.To(tip, 0.1)
				apptest.Check(t, err)
				apply(t, d, root)
				m := d.Model()
				held := m.Zones[m.ZoneOf(drag.Number)].Vector
				if len(m.Zones) != len(before.Zones) || min(r3.Norm(r3.Sub(held, tip)), r3.Norm(r3.Add(held, tip))) > 0.01 {
					t.Errorf("%s, dragged to %v, has %d zones and the vector %v", text, tip, len(m.Zones), held)
				}
				if tip == longer && m.Mesh.NumFaces() != before.Mesh.NumFaces() {
					t.Errorf("%s has %d faces once a zone is longer, and had %d", text, m.Mesh.NumFaces(), before.Mesh.NumFaces())
				}
			}
		}
	}
}

func TestTheSizeIsKeptOffAnAxisAndBack(t *testing.T) {
	for text, zonesOff := range map[string]int{"Z[dodecahedron]": 60, "Z[cube]": 24, "Z[Polar[12]]": 24, "Z[Axes[cube]]": 13 - 4 + 24} {
		d := document(t, text)
		before := d.Model()
		home := before.Zones[0].Vector
		number := before.Zones[0].Number()
		for _, stop := range []struct {
			towards r3.Vec
			snap    float64
			zones   int
		}{{r3.Add(home, r3.Vec{X: 0.02, Y: 0.03, Z: -0.002}), 0, zonesOff}, {r3.Add(home, r3.Vec{Y: 0.001}), 0.01, len(before.Zones)}} {
			star := d.Steps().Star()
			star.KeepSize = true
			drag := star.Grab(number, scene.Lights{})
			root, _, err := drag.To(r3.Scale(r3.Norm(drag.Tip.Vector), r3.Unit(stop.towards)), stop.snap)
			apptest.Check(t, err)
			apply(t, d, root)
			number = drag.Number
			if m := d.Model(); len(m.Zones) != stop.zones || math.Abs(m.Shape.Radius/before.Shape.Radius-1) > 0.03 {
				t.Errorf("%s has %d zones and the radius %g, want %d and %g", m.Recipe, len(m.Zones), m.Shape.Radius, stop.zones, before.Shape.Radius)
			}
		}
	}
}

func TestTypedCoordinatesJoinAMirrorOnlyUnlocked(t *testing.T) {
	s := document(t, "Orbit[{{1, 2, 7}}]").Steps().Star().Symmetry()
	if _, _, err := s.Move(0, recipe.List(0, 2, 7), false, scene.Lights{}); err == nil || !strings.Contains(err.Error(), "60 zones would become 30") {
		t.Errorf("locked, the answer is %v", err)
	}
	root, _, err := s.Move(0, recipe.List(0, 2, 7), true, scene.Lights{})
	if err != nil || root.String() != "Orbit[{{0, 4, 14}}]" {
		t.Errorf("unlocked, the answer is %v (%v)", root, err)
	}
}

// extent returns the far corner of a centred mesh's box.
func extent(m *poly.Mesh) (corner r3.Vec) {
	for _, p := range m.Positions {
		corner = r3.Vec{X: max(corner.X, p.X), Y: max(corner.Y, p.Y), Z: max(corner.Z, p.Z)}
	}
	return corner
}

func TestAStretchKeepsEveryCount(t *testing.T) {
	for _, text := range symmetricStars[:len(symmetricStars)-1] {
		d := document(t, text)
		before, star := d.Model().Mesh, d.Steps().Star()
		root, _ := star.WithTallness(1.5*star.Tallness(), scene.Lights{})
		apply(t, d, root)
		after := d.Model().Mesh
		if after.NumFaces() != before.NumFaces() || len(after.Positions) != len(before.Positions) {
			t.Errorf("%s has %d faces, and had %d", text, after.NumFaces(), before.NumFaces())
		}
		old, now := extent(before), extent(after)
		apptest.Near(t, text+": height over width", now.Z/now.X, 1.5*old.Z/old.X)
		apptest.Near(t, text+": depth over width", now.Y/now.X, old.Y/old.X)
		apptest.Near(t, text+": largest extent", max(now.X, now.Y, now.Z), max(old.X, old.Y, old.Z))
	}
	apptest.Near(t, "a box", document(t, "{{2, 0, 0}, {0, 4, 0}, {0, 0, -3}}").Steps().Star().Tallness(), 0.75)
}
