package view

import (
	"context"
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"zonoscope/poly"
	"zonoscope/poly/belt"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/polytest"
)

// allLit returns a picture in which every zone or belt has a colour of its own.
func allLit(t *testing.T, text string) Picture {
	t.Helper()
	p := pictureOf(t, text)
	m := p.Shape.Mesh
	count := len(p.Zones)
	if m.Zones == nil && m.NumFaces() > 0 {
		belts, err := belt.Find(t.Context(), m)
		if err != nil {
			t.Fatal(err)
		}
		p.Shape, count = NewBeltedShape(m, belts), len(m.Corners)
	}
	for _, zone := range m.Zones {
		if zone != poly.NoZone {
			count = max(count, int(zone)+1)
		}
	}
	p.Zones = make([]color.NRGBA, count)
	for zone := range p.Zones {
		p.Zones[zone] = color.NRGBA{uint8(zone), uint8(zone >> 8), 255, 255}
	}
	return p
}

func areasByColor(m *poly.Mesh) map[color.NRGBA]float64 {
	areas := map[color.NRGBA]float64{}
	for f, c := range m.Colors {
		areas[c] += poly.Length(m.AreaVector(f))
	}
	return areas
}

func TestRibbonsOfACubeCoverWhatTheyShould(t *testing.T) {
	p := pictureOf(t, unitCube)
	p.Zones[0], p.Zones[1] = red, green
	m, err := p.RibbonMesh(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	polytest.Valid(t, m, poly.Sphere|poly.Flat)
	// Each covers half of four faces, and yields half of a square of side 1/2 at two crossings.
	areas := areasByColor(m)
	for c, want := range map[color.NRGBA]float64{red: 1.75, green: 1.75, p.Surface: 2.5} {
		polytest.Near(t, fmt.Sprint("the area of ", c), areas[c], want, 1e-12)
	}
}

// paintedAt returns the colour that the patches leave at a point of face f, by their winding numbers.
func paintedAt(p Picture, f int, at r3.Vec) color.NRGBA {
	widths, _ := p.meshWidths()
	normal := p.Shape.Mesh.Normal(f)
	for _, patch := range slices.Backward(p.Patches(f, widths)) {
		var turned float64
		for i, a := range patch.Outline {
			u, v := r3.Sub(a, at), r3.Sub(patch.Outline[(i+1)%len(patch.Outline)], at)
			turned += math.Atan2(r3.Dot(normal, r3.Cross(u, v)), r3.Dot(u, v)-r3.Dot(u, normal)*r3.Dot(v, normal))
		}
		if turned > math.Pi && slices.Contains(p.Zones, patch.Color) {
			return patch.Color
		}
		if turned > math.Pi {
			return p.Ink
		}
	}
	return p.Surface
}

func TestARibbonMeshIsWatertightAndLooksLikeThePicture(t *testing.T) {
	var pictures []Picture
	for _, text := range []string{
		"Z[Z[cube]]", "Z[Polar[9]]", "Z[Prism[14]]", "Cut[Z[icosahedron], offset=0.3]", "Cut[Z[Z[cube]], cap=false]", "Dissect[Z[cube], gap=0.1]",
		"Z[{{1,0},{0,1},{1,1}}]", "Z[Scale[cube, 1e-9]]", "GC[icosahedron, 2, 1]", "Dual[GC[octahedron, 2, 1]]", "GC[cube, 3, 1]", "Dihedron[6]",
	} {
		pictures = append(pictures, allLit(t, text))
	}
	polytest.Check(t, func(t *rapid.T) {
		p := pictures[rapid.IntRange(0, len(pictures)-1).Draw(t, "model")]
		p.Weave, p.RibbonWidth = rapid.Bool().Draw(t, "weave"), float64(rapid.IntRange(1, 12).Draw(t, "twelfths"))/12
		p.Inlay = rapid.Bool().Draw(t, "inlay")
		whole := p.Shape.Mesh
		m, err := p.RibbonMesh(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		polytest.Valid(t, m, poly.Oriented)
		if m.Closed() != whole.Closed() || m.Euler() != whole.Euler() || m.NumPieces() != whole.NumPieces() {
			t.Fatalf("closed %v, Euler number %d, %d pieces", m.Closed(), m.Euler(), m.NumPieces())
		}
		// A face's parts follow one another, and together they are the face.
		part := 0
		for f := range whole.NumFaces() {
			normal := whole.Normal(f)
			area := r3.Dot(normal, whole.AreaVector(f))
			left, wrong := area, 0.0
			for ; left > 1e-11*area; part++ {
				covered := r3.Dot(normal, m.AreaVector(part))
				if !(covered > 0) {
					t.Fatalf("part %d of face %d is turned over", part, f)
				}
				left -= covered
				if m.Colors[part] != paintedAt(p, f, m.Center(part)) {
					wrong += covered
				}
			}
			if left < -1e-11*area || wrong > 1e-4*area {
				t.Fatalf("face %d: %g of it is left, and %g has the wrong colour", f, left/area, wrong/area)
			}
		}
	})
}

func TestAFrameHasABallAtEachVertexAndAStrutAlongEachEdge(t *testing.T) {
	for _, c := range []struct {
		text           string
		bodies, pieces int
	}{
		{unitCube, 8 + 12, 1},
		{"Z[{{1,2,3}}]", 2 + 1, 1},
		{"Dissect[Z[cube], gap=0.2]", 4 * (8 + 12), 4},
		// The rhombic dodecahedron, with one vertex and four edges within.
		{"Dissect[Z[cube]]", 15 + 28, 1},
	} {
		for _, style := range []Style{Struts, Wireframe} {
			p := allLit(t, c.text)
			p.Style = style
			m, err := p.FrameMesh(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			polytest.Valid(t, m, poly.Solid|poly.Flat)
			if m.Euler() != 2*c.bodies || m.NumPieces() != c.pieces || areasByColor(m)[p.Zones[0]] == 0 {
				t.Errorf("%s, %s: %d bodies in %d pieces, coloured %v", c.text, style, m.Euler()/2, m.NumPieces(), areasByColor(m))
			}
		}
	}
}

func TestAFrameIsAsThickAsInThePictureAtAnyZoom(t *testing.T) {
	p := pictureOf(t, unitCube)
	p.Style = Struts
	lens := p.Lens(800, 800)
	ball := p.Widths(lens).Ball / lens.Pixels()
	p.Camera = lens.Zoomed(0.01)
	m, err := p.FrameMesh(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	polytest.Valid(t, m, poly.Solid)
	polytest.Near(t, "the balls' radius", m.Bounds().Max.Y-0.5, ball, 0.02)
}

func TestMeshesOfAPictureHeedTheirContext(t *testing.T) {
	p := allLit(t, unitCube)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, build := range []func(context.Context) (*poly.Mesh, error){p.RibbonMesh, p.FrameMesh} {
		var limit *poly.LimitError
		if _, err := build(job.With(t.Context(), job.Terms{MaxFaces: 20})); !errors.As(err, &limit) {
			t.Errorf("with 20 faces allowed: %v", err)
		}
		if _, err := build(cancelled); !errors.Is(err, context.Canceled) {
			t.Errorf("cancelled: %v", err)
		}
	}
}
