package view

import (
	"image"
	"image/color"
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/vec3"
)

func TestAFaceHasTheTintOfTheRibbonOnTop(t *testing.T) {
	for _, text := range []string{"Z[dodecahedron]", "Z[Axes[cube]]", "GC[cube, 2, 1]", "Dissect[Z[icosahedron], gap=0.2]"} {
		p := wovenPicture(t, text)
		p.Tint, p.Zones[1], p.Zones[2] = 1, color.NRGBA{}, color.NRGBA{}
		for f := range p.Shape.Mesh.NumFaces() {
			want := colorAt(p, f, p.Shape.Mesh.Center(f))
			if want.A == 0 {
				want = p.Surface
			}
			if got := p.FaceColor(f); got != want {
				t.Fatalf("%s: face %d is %v, and its middle %v", text, f, got, want)
			}
		}
	}
}

func TestEdgesRunOnAcrossRibbonsWhichHaveNoBorder(t *testing.T) {
	const side = 920
	p := pictureOf(t, unitCube)
	p.Weave, p.Zones[0], p.Tint, p.Lamp = true, red, 0.5, Lamp{Ambient: [3]float64{1, 1, 1}}
	p.Camera, p.EdgeWidth = p.Camera.Along(r3.Vec{X: 0.2, Y: -1, Z: 1}), 2
	img, err := Figure{Picture: p, Size: image.Pt(side, side)}.Draw(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	seen := func(point r3.Vec) color.NRGBA {
		at := p.Lens(side, side).Project(point)
		return color.NRGBA(img.RGBAAt(int(at.X), int(at.Y)))
	}
	for x := -0.45; x < 0.45; x += 0.001 {
		edge, face := seen(r3.Vec{X: x, Y: -0.5, Z: 0.5}), seen(r3.Vec{X: x, Z: 0.5})
		tinted := color.NRGBA{240, 120, 120, 255}
		if edge != p.Ink || face.R < red.R || math.Abs(x) < 0.24 && face != red || math.Abs(x) > 0.26 && face != tinted {
			t.Fatalf("at x = %.3f the edge is %v and the face %v", x, edge, face)
		}
	}
}

func TestATraceCoversHalfOfTheRibbonsBordersOrOfTheEdges(t *testing.T) {
	p := pictureOf(t, unitCube)
	for style, want := range map[Style]float64{Solid: 4, Wireframe: 2} {
		p.Style = style
		var length float64
		for _, s := range p.Trace(0, red).Strokes {
			length += r3.Norm(r3.Sub(s.A, s.B))
			middle := vec3.Between(s.A, s.B, 0.5)
			if style == Solid && math.Abs(math.Abs(middle.X)-0.25) > 1e-9 || style == Wireframe && math.Abs(middle.Y*middle.Z) != 0.25 {
				t.Errorf("%s: there is a dash at %v", style, middle)
			}
		}
		if math.Abs(length-want) > 1e-9 {
			t.Errorf("%s: the dashes are %g long, want %g", style, length, want)
		}
	}
}

func TestInkCanBeReadOnAnyGround(t *testing.T) {
	// WCAG's own examples.
	if math.Abs(contrast(white, black)-21) > 0.01 || math.Abs(contrast(white, color.NRGBA{0x76, 0x76, 0x76, 255})-4.54) > 0.01 {
		t.Fatal("the measure of contrast is wrong")
	}
	for hex := range 1 << 12 {
		ground := color.NRGBA{uint8(hex >> 8 * 17), uint8(hex >> 4 & 15 * 17), uint8(hex & 15 * 17), 255}
		shadow := Setting{Background: ground}.ShadowColor()
		if contrast(InkOn(ground), ground) < 4.5 || contrast(shadow, ground) < 1.15 {
			t.Fatalf("on %v the ink is %v and the shadow %v", ground, InkOn(ground), shadow)
		}
	}
}
