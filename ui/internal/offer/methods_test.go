package offer

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/recipe"
)

// The figures are from the table in Recht's antitile documentation. A frame and a scale change none.
func TestSpreadsOfTheMethods(t *testing.T) {
	for _, text := range []string{"GC[icosahedron, 5, 3]", "Frame[Scale[GC[icosahedron, 5, 3, method=areal], 2]]"} {
		d := document(text)
		step := d.Root().Beneath(recipe.Finishes, recipe.Moves)
		c := Card{d.Steps().Find(step), d.Steps()}
		spreads, err := c.Spreads(t.Context(), d.Steps().Find(step.Inputs()[0]).Value.Mesh)
		if _, has := spreads[gc.Kruschke]; err != nil || has || math.Abs(spreads[gc.Gnomonic]-0.4330) > 5e-5 || math.Abs(spreads[gc.Areal]-0.2269) > 5e-5 {
			t.Errorf("%s has the spreads %v, and the error %v", text, spreads, err)
		}
	}
}

func TestEveryMethodHasANameAndAPicture(t *testing.T) {
	names := map[string]bool{"": true}
	for _, method := range gc.Methods() {
		if names[method.Label()] {
			t.Errorf("%s has the name %q", method, method.Label())
		}
		names[method.Label()] = true
		for lattice, grids := range Grids() {
			if len(grids[method]) < 16 {
				t.Errorf("%s has %d cells on the lattice %v", method, len(grids[method]), lattice)
			}
			for _, cell := range grids[method] {
				if far := r2.Norm(cell.Outline[0]); !(far < 1.0001 && cell.Area > 0) {
					t.Fatalf("%s has the cell %v", method, cell)
				}
			}
		}
	}
	if onQuads, onTriangles := Grids()[gc.Square][gc.Gnomonic], Grids()[gc.Triangular][gc.Gnomonic]; len(onQuads[0].Outline) != 4 || len(onTriangles[0].Outline) != 3 {
		t.Error("the pictures do not follow the lattice")
	}
}

func TestKruschkeGivesWayAndComesBack(t *testing.T) {
	var standIn StandIn
	step := document("GC[icosahedron, 3, 0, method=kruschke]").Root()
	for _, c := range []struct {
		name   string
		value  float64
		method string
	}{{"a", 4, "kruschke"}, {"a", 5, "gnomonic"}, {"a", 6, "gnomonic"}, {"a", 3, "kruschke"}, {"b", 1, "gnomonic"}, {"b", 0, "kruschke"}, {"a", 2, "gnomonic"}} {
		step = standIn.Regrid(step, step.With(c.name, recipe.Num(c.value)))
		result, err := build(step.String())
		if err != nil || string(result.GC.Method) != c.method || (standIn.For(step) != "") != (c.method == "gnomonic") {
			t.Fatalf("%s=%g gives %s and the error %v, want %s", c.name, c.value, step, err, c.method)
		}
		if err := result.Mesh.Validate(poly.Sphere); err != nil {
			t.Error(err)
		}
	}
	step = step.With("method", recipe.Word("areal"))
	if got := standIn.Regrid(step, step.With("a", recipe.Num(3))).String(); got != "GC[icosahedron, 3, 0, method=areal]" {
		t.Errorf("a method that was chosen meanwhile gave %s", got)
	}
}
