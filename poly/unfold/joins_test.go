package unfold_test

import (
	"image/color"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/drawing"
	"zonoscope/poly/unfold"
)

// stripsOn returns the cuts that go round no face.
func stripsOn(page *drawing.Page) (strips [][]r2.Vec) {
	for _, cut := range page.Layer(drawing.Cuts).Paths {
		if len(cut.Points) == 6 && !isFace(page, cut.Points) && !isFace(page, cut.Points[1:]) && !isFace(page, cut.Points[2:]) {
			strips = append(strips, cut.Points)
		}
	}
	return strips
}

// surrounds reports whether a point is in a convex polygon that runs clockwise on the page.
func surrounds(polygon []r2.Vec, at r2.Vec) bool {
	for _, side := range sides(polygon) {
		if r2.Cross(r2.Sub(side[1], side[0]), r2.Sub(at, side[0])) < 0 {
			return false
		}
	}
	return true
}

func TestNarrowGapsTakeStripsAndNotMorePieces(t *testing.T) {
	m := built(t, "Z[dodecahedron]")
	var radius float64
	for _, at := range m.Positions {
		radius = max(radius, poly.Length(r3.Sub(at, m.Bounds().Center())))
	}
	p := printed(t, m, 60/radius, drawing.A4)
	p.checkFaces(t, m.Area(), 60/radius)
	p.checkCuts(t)
	if numbers := p.checkNumbers(t); p.Pieces > 6 || numbers != len(m.Positions)-2+p.Pieces || !p.says("joining strips") || p.says("Left out") {
		t.Errorf("%d pieces and %d glued edges: %q", p.Pieces, numbers, p.Notices)
	}
}

func TestMarksInsideRegisterWithTheColoursOutside(t *testing.T) {
	paint := func(_ int, part []r3.Vec) []poly.Patch {
		return []poly.Patch{{Outline: part, Color: color.NRGBA{A: 255}}}
	}
	d, err := found(t, built(t, "cube")).Draw(t.Context(), unfold.DrawOptions{
		Scale: 30, Paper: drawing.A4, Paint: paint, Finish: unfold.Finish{Inside: true, Tabs: unfold.NoTabs},
	})
	if err != nil || len(d.Pages) != 2 || len(d.Pages[0].Layers) != 2 {
		t.Fatalf("%v, %v", d, err)
	}
	if !slices.ContainsFunc(d.Pages[0].Layer(drawing.Guides).Texts, func(s drawing.Text) bool { return s.Text == "Print on both sides, flipping on the long edge." }) {
		t.Error("the footer does not say how to flip the sheet")
	}
	fills, back := d.Pages[0].Layer(drawing.Fills).Paths, d.Pages[1]
	if valleys, numbers := len(back.Layer(drawing.ValleyFolds).Paths), len(back.Layer(drawing.Lettering).Texts); len(fills) != 6 || valleys != 5 || numbers != 14 {
		t.Fatalf("%d faces, %d valleys and %d numbers", len(fills), valleys, numbers)
	}
	for _, fill := range fills {
		if signedArea(fill.Points) > 0 {
			t.Error("a face is seen from behind")
		}
		for _, at := range fill.Points {
			behind := r2.Vec{X: 210 - at.X, Y: at.Y}
			if !slices.ContainsFunc(back.Layer(drawing.Cuts).Paths[0].Points, func(cut r2.Vec) bool { return r2.Norm(r2.Sub(cut, behind)) < 1e-6 }) {
				t.Errorf("no cut lies behind the corner at %v", at)
			}
		}
	}
}

// encloses reports whether a point is within any simple polygon.
func encloses(polygon []r2.Vec, at r2.Vec) (inside bool) {
	for _, side := range sides(polygon) {
		a, b := side[0], side[1]
		if (a.Y > at.Y) != (b.Y > at.Y) && at.X < a.X+(at.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
			inside = !inside
		}
	}
	return inside
}

func TestTheMapAndStripsLieClearOfThePieces(t *testing.T) {
	for _, c := range []struct {
		solid, heading string
		scale          float64
	}{{"Z[dodecahedron]", "Pieces that join", 40}, {"Torus[12, 8]", " joins ", 140}} {
		scale, heading := c.scale, c.heading
		p, maps := printed(t, built(t, c.solid), scale, drawing.A4), 0
		p.checkCuts(t)
		for _, page := range p.Pages {
			apart := stripsOn(page)
			for _, text := range page.Layer(drawing.Guides).Texts {
				if strings.Contains(text.Text, heading) {
					outline := text.Outline()
					apart, maps = append(apart, outline[:]), maps+1
				}
			}
			for _, cut := range page.Layer(drawing.Cuts).Paths {
				for _, outline := range apart {
					if !slices.Equal(outline, cut.Points) && slices.ContainsFunc(outline, func(at r2.Vec) bool { return encloses(cut.Points, at) }) {
						t.Errorf("at scale %g the map or a strip at %v lies on a piece", scale, outline[0])
					}
				}
			}
		}
		if maps == 0 {
			t.Errorf("at scale %g no map says %q: %q", scale, heading, p.Notices)
		}
	}
}
