package edit

import (
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/poly/recipe"
)

func TestASubdivisionSuitsItsStart(t *testing.T) {
	for _, c := range []struct{ from, start, want string }{
		{"Dual[GC[icosahedron, 2, 1, k=2]]", "Torus[8, 4]", "Dual[GC[Torus[8, 4], 2, 1, sphere=false]]"},
		{"GC[GC[Kis[cube], 2, 0], 2, 0]", "Grid[3, 2]", "GC[GC[Kis[Grid[3, 2]], 2, 0, sphere=false], 2, 0, sphere=false]"},
		{"GC[Moebius[9], 2, 0, sphere=false]", "cube", "GC[cube, 2, 0]"},
		{"GC[octahedron, 2, 0, sphere=false]", "cube", "GC[cube, 2, 0, sphere=false]"},
		{"GC[Z[cube], 2, 0]", "Torus[3, 3]", "GC[Z[Torus[3, 3]], 2, 0]"},
	} {
		start, err := recipe.Parse(c.start)
		apptest.Check(t, err)
		steps := document(t, c.from).Steps()
		if got := steps.Start(steps[0].Expr, start).String(); got != c.want {
			t.Errorf("%s from %s is %s, want %s", c.from, c.start, got, c.want)
		}
	}
	if got := document(t, "Grid[1, 1]").Steps().AddGC().String(); got != "GC[Grid[1, 1], 3, 0, sphere=false]" {
		t.Errorf("+ GC gives %s", got)
	}
}
