package view

import (
	"image/color"
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"zonoscope/poly"
)

func TestNoFaceIsBlackOrBurntOut(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		normal := anyVec(t, "normal")
		normal.Z = math.Abs(normal.Z)
		c := shade(Light, color.NRGBA{244, 244, 244, 255}, poly.Unit(normal), 1)
		if min(c.R, c.G, c.B) < 110 || max(c.R, c.G, c.B) == 255 {
			t.Fatalf("the shade is %v", c)
		}
	})
}

func TestEdgesThinOutOnDenseMeshesAndGrowWithTheImage(t *testing.T) {
	edge := func(text string, side float64) float64 {
		p := pictureOf(t, text)
		return p.Widths(p.Lens(side, side)).Edge
	}
	plain, large, dense := edge("cube", 800), edge("cube", 8000), edge("GC[icosahedron, 60, 0]", 800)
	if plain < 1 || plain > 2.5 || math.Abs(large-10*plain) > 1e-9 || dense <= 0 || dense > plain/4 {
		t.Errorf("edges are %g pixels wide, %g at ten times the size, and %g on a dense mesh", plain, large, dense)
	}
}

func TestTheStandInLooksLikeTheShape(t *testing.T) {
	if small := pictureOf(t, "GC[icosahedron, 16, 8]"); small.Shape.Coarse() != nil {
		t.Error("a small shape has a stand-in")
	}
	whole := pictureOf(t, "GC[icosahedron, 100, 0]").Shape
	coarse := whole.Coarse().Mesh
	if coarse.NumFaces() > CoarseAbove || math.Abs(coarse.Volume()/(4*math.Pi/3)-1) > 0.01 {
		t.Errorf("the sphere's stand-in has %d faces and volume %g", coarse.NumFaces(), coarse.Volume())
	}
	for f, origin := range coarse.Origins {
		if r3.Norm(r3.Sub(coarse.Center(f), whole.Mesh.Center(int(origin)))) > 0.1 {
			t.Fatalf("face %d takes its colour from far away", f)
		}
	}
}
