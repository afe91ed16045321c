package model_test

import (
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

func withSource(t *testing.T, text string) (*model.Model, scene.Scene, view.Picture) {
	s := scene.New(text)
	s.Look.Source = true
	m := apptest.Dressed(t, s)
	return m, s, m.Picture(s, model.White)
}

func hasPoint(m *poly.Mesh, p r3.Vec) bool {
	return slices.ContainsFunc(m.Positions, func(q r3.Vec) bool { return r3.Norm(r3.Sub(p, q)) < 1e-9 })
}

func TestTheSourceIsSeenInside(t *testing.T) {
	for _, c := range []struct {
		recipe string
		// vertices counts P's, or is 0 for a bare star.
		vertices int
		remark   string
	}{
		{"Z[cube]", 8, ""},
		{"Z[octahedron]", 6, "at 1/2 of its size"},
		{"Z[Z[icosahedron]]", 32, "at 2 times its size"},
		{"Z[Vertices[dodecahedron]]", 20, ""},
		{"Vertices[dodecahedron]", 20, ""},
		{"RhombicTriacontahedron", 12, ""},
		{"Z[icosahedron, center={0.1, 0, 0.2}]", 12, ""},
		{"Scale[Mirror[Stand[Z[icosahedron, center={0.1, 0, 0.2}]]], 1e3]", 12, ""},
		{"Open[Dome[Z[dodecahedron]], 1]", 20, "drawn whole"},
		{"Stand[Cut[Z[icosahedron], offset=0.3], on=face]", 12, "drawn whole"},
		{"Polar[7]", 0, "shown alone"},
		{"Mirror[Vertices[dodecahedron]]", 0, "shown alone"},
		{"Z[Hypercube[6]]", 0, "shown alone"},
		{"Z[{{1, 0}, {0, 1}, {0, 0}}]", 0, "at 1/2 of its size"},
		{"Z[{{1, 0, 0}}]", 0, "at 1/2 of its size"},
	} {
		t.Run(c.recipe, func(t *testing.T) {
			m, s, p := withSource(t, c.recipe)
			if said := strings.Join(m.Remarks, " "); p.Inside == nil || !strings.Contains(said, c.remark) || c.remark == "" && said != "" {
				t.Fatalf("the picture has %v inside, and the remarks are %q", p.Inside, said)
			}
			if !p.Translucent || !p.Equal(m.Picture(s, model.White)) {
				t.Error("the solid is opaque, or its picture is not equal to itself")
			}
			arrows := p.Inside
			if c.vertices > 0 {
				arrows = p.Inside.Inside
				checkSourceSolid(t, p.Inside.Shape.Mesh, arrows.Shape.Mesh, c.vertices)
			}
			apptest.Check(t, arrows.Shape.Mesh.Validate(poly.Surface))
			checkArrows(t, m, s, *arrows)
		})
	}
}

func checkSourceSolid(t *testing.T, solid, arrows *poly.Mesh, vertices int) {
	apptest.Check(t, solid.Validate(poly.Surface))
	if len(solid.Positions) != vertices || solid.Volume() <= 0 {
		t.Errorf("the source has %d vertices and volume %g", len(solid.Positions), solid.Volume())
	}
	if slices.ContainsFunc(solid.Positions, func(p r3.Vec) bool { return !hasPoint(arrows, p) }) {
		t.Error("no arrow points at one of the vertices")
	}
}

// checkArrows wants an arrow for each zone, in its colour, that lies along it from the zonohedron's centre and ends within it.
func checkArrows(t *testing.T, m *model.Model, s scene.Scene, arrows view.Picture) {
	whole := m.Mesh
	for whole.Source != nil {
		whole = whole.Source
	}
	// A zonohedron's vertices come in opposite pairs.
	center := r3.Scale(0.5, r3.Add(whole.Positions[0], whole.Positions[len(whole.Positions)/2]))
	s.Zones.All = true
	mesh := arrows.Shape.Mesh
	for i, own := range m.Picture(s, model.White).Zones {
		found := false
		for f := range mesh.NumFaces() {
			for _, v := range mesh.Face(f) {
				out := r3.Sub(mesh.Positions[v], center)
				found = found || arrows.FaceColor(f) == own && math.Abs(r3.Cos(out, m.Zones[i].Vector)) > 1-1e-9
			}
		}
		if !found {
			t.Errorf("zone %d has no arrow", i+1)
		}
	}
	for f := 0; m.Zono.Rank == 3 && f < whole.NumFaces(); f++ {
		outside := func(p r3.Vec) bool { return r3.Dot(whole.Normal(f), r3.Sub(p, whole.Center(f))) > 1e-9*m.Shape.Radius }
		if slices.ContainsFunc(mesh.Positions, outside) {
			t.Fatalf("an arrow sticks out through face %d", f)
		}
	}
}

func TestTheCubeHasEightVerticesOfItsRhombicDodecahedron(t *testing.T) {
	m, _, p := withSource(t, "Z[cube]")
	for _, corner := range p.Inside.Shape.Mesh.Positions {
		if !hasPoint(m.Mesh, corner) {
			t.Errorf("%v is no vertex", corner)
		}
	}
}

func TestAfterEveryStepTheSourceIsRightOrARemarkSaysWhy(t *testing.T) {
	z, err := recipe.Parse("Z[icosahedron]")
	apptest.Check(t, err)
	for _, op := range recipe.Ops() {
		if op.Input() == nil {
			continue
		}
		text := op.New().WithInput(0, z).String()
		if _, err := recipe.Build(t.Context(), text); err != nil {
			continue
		}
		t.Run(op.Name, func(t *testing.T) {
			m, s, p := withSource(t, text)
			if p.Inside == nil && m.Remarks == nil {
				t.Error("nothing is shown, and nothing said")
			}
			for p.Inside != nil {
				p = *p.Inside
			}
			if p.Shape != m.Shape {
				checkArrows(t, m, s, p)
			}
		})
	}
}

func TestAStarFromAFileIsShownAlone(t *testing.T) {
	t.Chdir(t.TempDir())
	apptest.Check(t, os.WriteFile("star.csv", []byte("1,0,0\n0,1,0\n0,0,1\n1,1,1\n"), 0o600))
	for _, text := range []string{`Z[File["star.csv"]]`, `File["star.csv"]`} {
		m, s, p := withSource(t, text)
		checkArrows(t, m, s, *p.Inside)
	}
}

func TestAModelWithNoSourceSaysSo(t *testing.T) {
	for _, text := range []string{"cube", "Dual[Z[cube]]", "Dissect[Z[cube]]", "Unfold[Z[cube]]", "Z[Polar[501]]", "Cut[Z[dodecahedron], offset=2]"} {
		if m, _, p := withSource(t, text); p.Inside != nil || p.Translucent || len(m.Remarks) != 1 || !strings.HasPrefix(m.Remarks[0], "No source") {
			t.Errorf("%s has the remarks %q", text, m.Remarks)
		}
	}
}
