package edit

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
)

func groupOf(t *testing.T, m *model.Model) string {
	t.Helper()
	group, err := m.PointGroup(t.Context())
	apptest.Check(t, err)
	return group.Name
}

func parallel(a, b r3.Vec) bool { return r3.Norm(r3.Cross(r3.Unit(a), r3.Unit(b))) < 1e-9 }

// wantLit checks that exactly one zone is lit, along a vector and in a colour.
func wantLit(t *testing.T, m *model.Model, l scene.Lights, along r3.Vec, color scene.Color) {
	t.Helper()
	lit := m.LitZones(l)
	if len(lit) != 1 || !parallel(m.Zones[lit[0]].Vector, along) || l.Color(m.Zones[lit[0]].Number()) != color {
		t.Errorf("%s has the zones %v lit by %v, want one along %v", m.Recipe, lit, l, along)
	}
}

func TestWhichStarsAreSymmetric(t *testing.T) {
	for text, want := range map[string]string{
		"Z[dodecahedron]":                   "icosahedral",
		"Z[Vertices[cube]]":                 "octahedral",
		"TruncatedIcosidodecahedron":        "icosahedral",
		"Cut[Z[Polar[7]]]":                  "7-fold cyclic",
		"{{1,0,0}, {0,1,0}, {0,0,1}}":       "octahedral",
		"{{1,0,1}, {-1,0,1}, {0,1,0}}":      "2-fold dihedral",
		"Orbit[{{1,2,4}}, tetrahedral]":     "tetrahedral",
		"Orbit[{{0,0,1}}, tetrahedral]":     "tetrahedral",
		"Sum[cube, Z[icosahedron]]":         "icosahedral",
		"Z[Random[9]]":                      "",
		"Z[Hypercube[4]]":                   "",
		"{{1,0,0}, {0,2,0}, {0,0,3}}":       "", // no vector has another for its image
		"Z[Without[Vertices[cube], 2]]":     "",
		"{{1,0,0},{0,1,0},{0,0,1},{0,0,1}}": "", // a duplicate is about to be moved
	} {
		got := ""
		if s := document(t, text).Steps().Star().Symmetry(); s != nil {
			got = s.Group.String()
		}
		if got != want {
			t.Errorf("%s has the group %q, want %q", text, got, want)
		}
	}
}

func TestADragKeepsHoldWhileOrbitsOpenAndMerge(t *testing.T) {
	stops := []struct {
		tip   r3.Vec
		zones int
	}{
		{r3.Vec{X: 0.12, Y: 0.25, Z: 0.9}, 60}, {r3.Vec{X: 0.01, Y: 0.25, Z: 0.9}, 30}, {r3.Vec{X: 0.01, Y: 0.01, Z: 0.9}, 15},
		{r3.Vec{X: 0.6, Y: -0.61, Z: 0.6}, 10}, {r3.Vec{X: 0.01, Y: 0.6, Z: -0.97}, 6}, {r3.Vec{X: 0.9, Y: 0.12, Z: -0.25}, 60},
	}
	for number := 1; number <= 10; number++ {
		d := document(t, "Z[dodecahedron]")
		lights := scene.Lights{Lit: []int{number}}
		drag := d.Steps().Star().Grab(number, lights)
		for _, stop := range stops {
			root, now, err := drag.To(stop.tip, 0.03)
			apptest.Check(t, err)
			text := apply(t, d, root)
			m := d.Model()
			if len(m.Zones) != stop.zones || groupOf(t, m) != "Ih" || len(text) > 90 {
				t.Fatalf("%s has %d zones and the group %s, want %d and Ih", text, len(m.Zones), groupOf(t, m), stop.zones)
			}
			if held := m.Zones[m.ZoneOf(drag.Number)].Vector; !parallel(held, drag.Tip.Vector) || r3.Norm(r3.Sub(drag.Tip.Vector, stop.tip)) > 0.03 {
				t.Errorf("%s: the pointer is at %v, the tip at %v, and zone %d along %v", text, stop.tip, drag.Tip.Vector, drag.Number, held)
			}
			if math.Abs(r3.Dot(drag.Tip.Mirror, drag.Tip.Vector)) > 1e-12 || (drag.Tip.Axis.Order > 0) != (stop.zones < 30) {
				t.Errorf("%s: the tip has snapped as %v", text, drag.Tip)
			}
			wantLit(t, m, now, drag.Tip.Vector, lights.Color(number))
		}
	}
}

func TestTakingHoldChangesNothing(t *testing.T) {
	for _, text := range []string{
		"Z[Axes[icosahedron]]", "TruncatedSmallRhombicuboctahedron", "Mirror[Cut[Stand[Z[Z[cube]]]]]", "Sum[tetrahedron, Vertices[icosahedron]]",
		"Sum[cube, Stand[Z[Polar[5]]]]", "Scale[Polar[6], 2]", "Tile[TruncatedOctahedron]", "Z[Without[Axes[cube], 1, 2, 3]]", "Orbit[Without[Axes[cube], 1, 2, 3], octahedral]",
		"Dissect[Z[dodecahedron], only={7}]", "Z[Random[5]]",
	} {
		d := document(t, text)
		before := d.Model()
		lit, held := before.Arrows[len(before.Arrows)-1], before.Arrows[1]
		lights := scene.Lights{Lit: []int{lit.Number}}
		star, v := d.Steps().Star(), before.Unturned(held.Vector)
		root, now := star.Set(star.Row(held.Number), recipe.List(v.X, v.Y, v.Z)), star.LiteralLights(lights)
		if s := star.Symmetry(); s != nil {
			seed := s.Seeds[0].Vector
			root, now = s.Set(0, recipe.List(seed.X, seed.Y, seed.Z), lights)
		}
		apply(t, d, root)
		apptest.Check(t, d.Failure())
		if strings.HasPrefix(text, "Mirror") {
			continue // Stand may choose another vertex among equals
		}
		apptest.Near(t, root.String()+": volume", d.Model().Mesh.Volume(), before.Mesh.Volume())
		wantLit(t, d.Model(), now, lit.Vector, lights.Color(lit.Number))
	}
}

func TestADragWorksBeneathOtherSteps(t *testing.T) {
	for text, want := range map[string]string{
		"Dissect[Z[cube], gap=0.5]":       "Dissect[Z[Orbit[{{0.1, 0.3, 0.9}}, group=octahedral]], gap=0.5]",
		"Sum[cube, Vertices[cube]]":       "Sum[cube, Orbit[{{0.1, 0.3, 0.9}}, group=octahedral]]",
		"Cut[RhombicDodecahedron]":        "Cut[Z[Orbit[{{0.1, 0.3, 0.9}}, group=octahedral]]]",
		"Scale[Z[cube], 2]":               "Scale[Z[Orbit[{{0.1, 0.3, 0.9}}, group=octahedral]], 2]",
		"Orbit[{{1,1,1}}, dihedral, n=3]": "Orbit[{{0.1, 0.3, 0.9}}, group=dihedral, n=3]",
	} {
		d := document(t, text)
		star := d.Steps().Star()
		for row := range star.Rows.Len() {
			if !parallel(star.Rows.Vec(row), r3.Vec{X: 1, Y: 1, Z: 1}) {
				continue
			}
			root, _, err := star.Grab(star.Rows.ID(row)+1, scene.Lights{}).To(r3.Vec{X: 0.1, Y: 0.3, Z: 0.9}, 0.01)
			apptest.Check(t, err)
			apply(t, d, root)
		}
		if got := d.Scene().Recipe; got != want || d.Failure() != nil {
			t.Errorf("%s became %s (%v), want %s", text, got, d.Failure(), want)
		}
	}
}

func TestOneVectorMovesAlone(t *testing.T) {
	d := document(t, "Z[Orbit[{{0, 1, phi}, {1, 1, 1}}]]")
	star, last := d.Steps().Star(), d.Model().Arrows[15]
	star.Alone = true
	lights, tip := scene.Lights{Lit: []int{last.Number}}, r3.Vec{X: 0.1, Y: 0.3, Z: 0.9}
	drag := star.Grab(last.Number, lights)
	root, now, err := drag.To(tip, 0.1)
	apptest.Check(t, err)
	apply(t, d, root)
	if m := d.Model(); len(m.Zones) != 16 || groupOf(t, m) != "Ci" || m.Arrows[drag.Number-1].Vector != tip {
		t.Errorf("%s has %d zones and the group %s", m.Recipe, len(m.Zones), groupOf(t, m))
	}
	wantLit(t, d.Model(), now, tip, lights.Color(last.Number))
}

func TestOrbitsAreSwitchedWhole(t *testing.T) {
	d := document(t, "Z[Axes[icosahedron]]")
	watched := d.Model().Arrows[30] // a two-fold axis
	color := scene.Lights{}.Color(watched.Number)
	lights := scene.Lights{Lit: []int{watched.Number}}
	check := func(root *recipe.Expr, now scene.Lights) func(zones int) {
		lights = now
		text := apply(t, d, root)
		return func(zones int) {
			t.Helper()
			if m := d.Model(); len(m.Zones) != zones || groupOf(t, m) != "Ih" {
				t.Fatalf("%s has %d zones and the group %s, want %d and Ih", text, len(m.Zones), groupOf(t, m), zones)
			}
			wantLit(t, d.Model(), lights, watched.Vector, color)
		}
	}
	check(d.Steps().Star().Symmetry().Switch(1, false, lights))(31 - 10)
	s := d.Steps().Star().Symmetry()
	if len(s.Seeds) != 3 || s.Seeds[1].On || len(s.Seeds[2].Numbers) != 15 || s.Seeds[2].Written != [3]string{"0", "0", "1"} {
		t.Fatalf("the seeds are %v", s.Seeds)
	}
	check(s.Switch(1, true, lights))(31)
	check(d.Steps().Star().Symmetry().Delete(0, lights))(31 - 6)
	check(d.Steps().Star().Symmetry().Add(recipe.List(0, 1, 3), lights))(25 + 30)
	check(d.Steps().Star().MakeUnit(), lights)(55)
}

// A decagon has 62 tilings by rhombi.
func TestClickedFlipsReachEveryTiling(t *testing.T) {
	d := document(t, "Mirror[Dissect[Polar[5, pitch=0]]]")
	seen := map[string]bool{}
	for pending := []*recipe.Expr{d.Root()}; len(pending) > 0; pending = pending[1:] {
		apply(t, d, pending[0])
		m := d.Model()
		var centers []string
		for f := range m.Mesh.NumFaces() {
			c := m.Mesh.Center(f)
			centers = append(centers, recipe.List(math.Round(c.X*1e5), math.Round(c.Y*1e5)).String())
		}
		slices.Sort(centers)
		if key := strings.Join(centers, ""); !seen[key] {
			seen[key] = true
			flips, err := m.Flips(t.Context())
			apptest.Check(t, err)
			for _, flip := range flips {
				pending = append(pending, Flipped(m, flip))
			}
		}
	}
	if len(seen) != 62 {
		t.Errorf("flips reach %d tilings, want 62", len(seen))
	}
}

func BenchmarkSymmetricDrag(b *testing.B) {
	d := document(b, "Z[dodecahedron]")
	drag := d.Steps().Star().Grab(1, scene.Lights{})
	for i := 0; b.Loop(); i++ {
		root, _, err := drag.To(r3.Vec{X: 0.1 + float64(i%50)/1000, Y: 0.2, Z: 0.9}, 0.01)
		apptest.Check(b, err)
		apptest.Check(b, d.Adjust(root.String()))
		d.Update(true, time.Minute)
		d.Steps().Star().Symmetry()
	}
}

func TestADissectionKeepsItsSheetsWhenVectorsComeAndGo(t *testing.T) {
	const literal = "Dissect[Z[{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 2, 3}, {3, 1, 2}}], flips=\"2 3 4 5, 1 2 3 4\", only={4}]"
	star := document(t, literal).Steps().Star()
	deleted, _ := star.Delete(0, scene.Lights{})
	inserted, _ := star.Insert(0, recipe.List(5, 7, 1), scene.Lights{})
	for root, want := range map[*recipe.Expr]string{
		star.Switch(0, false): `flips="1 2 3 4", only={3}]`, deleted: `flips="1 2 3 4", only={3}]`, inserted: `flips="3 4 5 6, 2 3 4 5", only={5}]`,
	} {
		if !strings.HasSuffix(root.String(), want) {
			t.Errorf("%s does not end in %s", root, want)
		}
	}
}
