package view

import (
	"slices"
	"testing"
)

func TestSpreadColorsAreThoseThatAreTied(t *testing.T) {
	for text, spreads := range map[string]bool{
		unitCube: true, "Z[Random[60]]": true, "Z[Polar[41]]": true, "GC[cube, 4, 0]": true, "Dual[Ambo[dodecahedron]]": true,
		"Z[icosahedron]": true, "Z[Axes[cube]]": false, "tetrahedron": false, "Unfold[Z[icosahedron]]": true,
	} {
		s := pictureOf(t, text).Shape
		black, ok := spreadColors(s.Mesh)
		if ok != spreads {
			t.Errorf("%s: spread: %t, want %t", text, ok, spreads)
		}
		if ok && !slices.Equal(black, s.tieColors(s.Mesh)) {
			t.Errorf("%s: the colours differ", text)
		}
	}
}

func TestQuadDepthsAreThoseOfTheRibbons(t *testing.T) {
	p := wovenPicture(t, "Z[Random[20]]")
	var want []int32
	for f := range p.Shape.Mesh.NumFaces() {
		for _, r := range p.AppendRibbons(nil, f) {
			want = append(want, int32(r.Depth()))
		}
	}
	if c := p.Shape.Crossings(false); c.Ends != nil || !slices.Equal(c.Depths, want) {
		t.Errorf("got %d ends and the depths %v, want none and %v", len(c.Ends), c.Depths, want)
	}
}
