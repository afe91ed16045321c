package gc

import (
	"testing"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/solid"

	"gonum.org/v1/gonum/spatial/r3"
)

// On a regular solid the face under a point is the one whose centre is nearest.
func TestAFaceComesFromTheBaseFaceUnderItsCentre(t *testing.T) {
	for _, base := range []*poly.Mesh{solid.Icosahedron(), solid.Cube()} {
		for _, z := range [][2]int{{1, 1}, {2, 1}, {1, 3}, {5, 3}} {
			result, err := Build(t.Context(), base, Options{A: z[0], B: z[1]})
			if err != nil {
				t.Fatal(err)
			}
			m := result.Mesh
			polytest.Valid(t, m, poly.Sphere)
			for f, origin := range m.Origins {
				for other := range base.NumFaces() {
					if r3.Dot(m.Center(f), r3.Sub(base.Center(other), base.Center(int(origin)))) > 1e-9 {
						t.Fatalf("%v: face %d lies over face %d, and comes from face %d", result.Operator, f, other, origin)
					}
				}
			}
		}
	}
}
