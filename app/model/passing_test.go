package model_test

import (
	"math"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
)

// inTurn builds recipes one after another, as the window does.
func inTurn(t *testing.T, recipes ...string) (models []*model.Model) {
	var b model.Builder
	for _, text := range recipes {
		s := scene.New(text)
		m, err := b.Build(t.Context(), s)
		apptest.Check(t, err)
		apptest.Check(t, b.Dress(t.Context(), m, s.Look))
		models = append(models, m)
	}
	return models
}

func TestAZSwellsFromTheOldSurface(t *testing.T) {
	built := inTurn(t, "cube", "Z[cube]")
	m := built[1]
	stage := m.SwellingFrom(built[0])
	for i, p := range stage(0).Shape.Mesh.Positions {
		// The cube with the rhombic dodecahedron's circumsphere.
		apptest.Near(t, "the largest coordinate at the start", max(math.Abs(p.X), math.Abs(p.Y), math.Abs(p.Z)), m.Shape.Radius/math.Sqrt(3))
		if end := stage(1).Shape.Mesh.Positions[i]; end != m.Mesh.Positions[i] {
			t.Errorf("vertex %d ends at %v", i, end)
		}
	}
	apptest.Check(t, stage(0.5).Shape.Mesh.Validate(poly.Surface))
}

func TestOnlyASmallZOfTheOldModelSwells(t *testing.T) {
	for _, c := range []struct {
		from, to string
		want     bool
	}{
		{"Polar[5]", "Z[Z[Polar[5]]]", true},
		{"Dome[GC[icosahedron, 2, 0]]", "Z[Dome[GC[icosahedron, 2, 0]]]", true},
		{"Z[cube]", "Z[cube, center={0, 0, 0.1}]", false},
		{"Z[Z[cube]]", "Z[cube]", false},
		{"cube", "Dual[cube]", false},
		{"Z[Random[14]]", "Z[Z[Random[14]]]", true},
		{"Z[Random[20]]", "Z[Z[Random[20]]]", false},
	} {
		built := inTurn(t, c.from, c.to)
		if got := built[1].SwellingFrom(built[0]) != nil; got != c.want {
			t.Errorf("from %s to %s, swelling is %v", c.from, c.to, got)
		}
	}
}

func TestEachStepHasAPicture(t *testing.T) {
	for _, text := range []string{"Frame[Dome[Z[Vertices[Z[cube]]]]]", "Cut[Dissect[Z[Hypercube[4]]]]", "Unfold[Dual[GC[cube, 2, 1]]]", "Z[Join[{{0, 0, 0}}, Polar[3]]]"} {
		s := scene.New(text)
		s.Zones.All = true
		m := apptest.Dressed(t, s)
		for e, value := range m.Steps {
			step, err := m.OfStep(t.Context(), value, s)
			apptest.Check(t, err)
			p := step.Picture(s, model.Dark)
			if value.Mesh != nil && p.Shape.Mesh != value.Mesh || (p.NumLit() > 0) != (value.Zono != nil && value.Zono == m.Zono) {
				t.Errorf("%s shows another mesh, or has %d zones lit", e, p.NumLit())
			}
			apptest.Check(t, p.Shape.Mesh.Validate(poly.Surface))
		}
	}
}
