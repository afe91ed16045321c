package view

import (
	"image/color"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/belt"
	"zonoscope/poly/internal/vec3"
)

// wovenPicture lights every zone or belt, each with its number for green and blue.
func wovenPicture(t *testing.T, text string) Picture {
	p := pictureOf(t, text)
	if m := p.Shape.Mesh; m.Zones == nil {
		belts, err := belt.Find(t.Context(), m)
		if err != nil {
			t.Fatal(err)
		}
		p.Shape, p.Zones = NewBeltedShape(m, belts), make([]color.NRGBA, len(belts.Lengths))
	}
	for i := range p.Zones {
		p.Zones[i] = color.NRGBA{255, uint8(i >> 8), uint8(i), 255}
	}
	p.Weave, p.RibbonWidth = true, 0.4
	return p
}

// colorAt returns that of the last patch over a point of a face, or zero.
func colorAt(p Picture, f int, point r3.Vec) (top color.NRGBA) {
	normal := p.Shape.Mesh.Normal(f)
	for _, patch := range p.Patches(f, p.Widths(p.Lens(1600, 1600))) {
		inside := true
		for i, a := range patch.Outline {
			b := patch.Outline[(i+1)%len(patch.Outline)]
			inside = inside && r3.Dot(normal, r3.Cross(r3.Sub(b, a), r3.Sub(point, a))) > -1e-12
		}
		if inside {
			top = patch.Color
		}
	}
	return top
}

func TestEachBeltGoesOverAndUnderByTurns(t *testing.T) {
	for _, text := range []string{"Z[dodecahedron]", "Z[Random[9]]", "GC[cube, 4, 0]", "GC[cube, 2, 1]"} {
		p := wovenPicture(t, text)
		m := p.Shape.Mesh
		twins, faces := m.Twins(), m.CornerFaces()
		// isOver looks at the crossing in the face that a belt enters by a corner's edge.
		isOver := func(c int32) bool {
			zone := p.Shape.edgeZones(poly.Edge{Corner: c})[0]
			if m.Zones != nil {
				zone = m.Zones[c]
			}
			return colorAt(p, int(faces[c]), m.Center(int(faces[c]))) == p.Zones[zone]
		}
		for c, f := range faces {
			exit := m.Next(int(f), m.Next(int(f), int32(c)))
			if isOver(int32(c)) == isOver(twins[exit]) {
				t.Fatalf("%s: a belt passes the same way in the faces %d and %d", text, f, faces[twins[exit]])
			}
		}
	}
}

func TestZigzagsLieOverOneNeighbourAndUnderTheOther(t *testing.T) {
	p := wovenPicture(t, "icosahedron")
	m := p.Shape.Mesh
	for f := range m.NumFaces() {
		var tops []color.NRGBA
		for k, v := range m.Face(f) {
			middle := vec3.Between(m.Positions[v], m.Positions[m.Face(f)[(k+1)%3]], 0.5)
			tops = append(tops, colorAt(p, f, vec3.Between(middle, m.Center(f), 0.02)))
		}
		if tops[0] == tops[1] || tops[1] == tops[2] || tops[2] == tops[0] {
			t.Errorf("at the three crossings of face %d, the ribbons on top are %v", f, tops)
		}
	}
}

func TestRibbonsMeetTheirEdgesAtTheSameShare(t *testing.T) {
	for _, text := range []string{"Z[Axes[cube]]", "Dual[GC[icosahedron, 3, 1]]", "GC[icosahedron, 2, 1]", "Dissect[Z[icosahedron], gap=0.2]"} {
		p := wovenPicture(t, text)
		m := p.Shape.Mesh
		for f := range m.NumFaces() {
			for _, r := range p.AppendRibbons(nil, f) {
				ends := 0
				for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
					span := r.span(m.Positions[m.Corners[c]], m.Positions[m.Corners[m.Next(f, c)]], 0.25)
					if math.Abs(span[0]-0.375) < 1e-3 && math.Abs(span[1]-0.625) < 1e-3 {
						ends++
					}
				}
				if ends != 2 {
					t.Fatalf("%s: on face %d, zone %d covers the middle quarter of %d edges", text, f, r.Zone, ends)
				}
			}
		}
	}
}

func TestAnInlaidRibbonHasADarkBorder(t *testing.T) {
	p := pictureOf(t, unitCube)
	p.Weave, p.Inlay, p.Zones[0] = true, true, red
	f := slices.IndexFunc([]int{0, 1, 2, 3, 4, 5}, func(f int) bool { return p.Shape.Mesh.Normal(f).Z > 0.9 })
	for x, want := range map[float64]color.NRGBA{0: red, 0.24: red, 0.25: {40, 0, 0, 255}, -0.25: {40, 0, 0, 255}, 0.26: {}} {
		if got := colorAt(p, f, r3.Vec{X: x, Z: 0.5}); got != want {
			t.Errorf("at x = %g the colour is %v, want %v", x, got, want)
		}
	}
}

func TestAVertexIsPickedWithAZone(t *testing.T) {
	for _, text := range []string{"Z[Random[30]]", "GC[icosahedron, 6, 2]"} {
		p := wovenPicture(t, text)
		lens, vertices := p.Lens(800, 800), 0
		for _, point := range p.Shape.Mesh.Positions {
			pixel := lens.Project(point)
			if hit := p.Pick(lens, pixel.X, pixel.Y, 4); hit.Part == Vertex {
				vertices++
				if len(p.Shape.ZonesAt(hit)) != 1 {
					t.Fatalf("%s: %+v has no zone", text, hit)
				}
			}
		}
		if vertices < 100 {
			t.Errorf("%s: only %d vertices were picked", text, vertices)
		}
	}
}

// span returns the shares of the way from a to b between which a woven ribbon covers it.
func (r Ribbon) span(a, b r3.Vec, width float64) [2]float64 {
	span := [2]float64{0, 1}
	for _, side := range []float64{-1, 1} {
		inside := r.inside(side, width, 0)
		switch ha, hb := inside(a), inside(b); {
		case ha < 0 && hb < 0:
			return [2]float64{}
		case ha < 0:
			span[0] = max(span[0], ha/(ha-hb))
		case hb < 0:
			span[1] = min(span[1], ha/(ha-hb))
		}
	}
	return span
}
