package format

import (
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/solid"
)

func TestXYZSaysWhereAChemistWouldBeMisled(t *testing.T) {
	box := func(height float64) *poly.Mesh {
		m := solid.Cube()
		stretch := func(p r3.Vec) r3.Vec { return r3.Vec{X: p.X, Y: p.Y, Z: height * p.Z} }
		return &poly.Mesh{Positions: vec3.Map(m.Positions, stretch), Offsets: m.Offsets, Corners: m.Corners}
	}
	for want, m := range map[string]*poly.Mesh{
		"":                                       solid.Dodecahedron(),
		"12 of these 12 have another number":     solid.Icosahedron(),
		"edges. The bonds are from 0.85 to 2.56": box(3),
	} {
		var told string
		written(t, WriteXYZ, m, WriteOptions{Notify: func(notices ...string) { told = strings.Join(notices, " ") }})
		if !strings.Contains(told, want) || want == "" && told != "" {
			t.Errorf("the notices are %q, want %q", told, want)
		}
	}
}
