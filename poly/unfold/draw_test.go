package unfold_test

import (
	"context"
	"image/color"
	"iter"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"zonoscope/poly"
	"zonoscope/poly/drawing"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/unfold"
)

// A printout is a drawn net, read as someone with scissors would. Each patch of colour tells which part of the solid it shows.
type printout struct {
	*drawing.Drawing
	parts [][]r3.Vec
}

func printed(t polytest.Fataler, m *poly.Mesh, scale float64, paper drawing.Paper) *printout {
	t.Helper()
	p := new(printout)
	paint := func(_ int, part []r3.Vec) []poly.Patch {
		p.parts = append(p.parts, part)
		index := len(p.parts) - 1
		return []poly.Patch{{Outline: part, Color: color.NRGBA{uint8(index), uint8(index >> 8), 0, 255}}}
	}
	var err error
	p.Drawing, err = found(t, m).Draw(context.Background(), unfold.DrawOptions{Scale: scale, Paper: paper, Paint: paint})
	if err != nil {
		t.Fatalf("%v", err)
	}
	return p
}

func (p *printout) partOf(fill drawing.Path) []r3.Vec {
	return p.parts[int(fill.Fill.R)|int(fill.Fill.G)<<8]
}

func (p *printout) count(layer string) (paths int) {
	for _, page := range p.Pages {
		paths += len(page.Layer(layer).Paths)
	}
	return paths
}

func (p *printout) says(words string) bool {
	return strings.Contains(strings.Join(p.Notices, "\n"), words)
}

func sides(points []r2.Vec) iter.Seq2[int, [2]r2.Vec] {
	return func(yield func(int, [2]r2.Vec) bool) {
		for i, a := range points {
			if !yield(i, [2]r2.Vec{a, points[(i+1)%len(points)]}) {
				return
			}
		}
	}
}

// checkFaces checks that all faces are there at true scale, seen from outside, and apart.
func (p *printout) checkFaces(t polytest.Fataler, area, scale float64) {
	t.Helper()
	var total float64
	for _, page := range p.Pages {
		var polygons [][]r2.Vec
		for _, fill := range page.Layer(drawing.Fills).Paths {
			part := p.partOf(fill)
			for i, side := range sides(fill.Points) {
				polytest.Near(t, "a side", r2.Norm(r2.Sub(side[1], side[0])), scale*poly.Length(r3.Sub(part[(i+1)%len(part)], part[i])), 1e-7)
			}
			// Counter-clockwise to the eye is negative where y points down.
			total -= signedArea(fill.Points)
			polygons = append(polygons, slices.Clone(fill.Points))
			slices.Reverse(polygons[len(polygons)-1])
		}
		checkApart(t, polygons)
	}
	polytest.Near(t, "the faces' area", total, area*scale*scale, 1e-7)
}

// checkCuts checks that the cuts are closed, cross nowhere and keep clear of the paper's edge, so that no tab overlaps anything.
func (p *printout) checkCuts(t polytest.Fataler) {
	t.Helper()
	parts := func(a, b [2]r2.Vec) bool {
		along := r2.Sub(a[1], a[0])
		one, other := r2.Cross(along, r2.Sub(b[0], a[0])), r2.Cross(along, r2.Sub(b[1], a[0]))
		return one*other < 0 && min(one*one, other*other) > 1e-8*r2.Norm2(along)
	}
	for _, page := range p.Pages {
		var all [][2]r2.Vec
		for _, cut := range page.Layer(drawing.Cuts).Paths {
			for _, side := range sides(cut.Points) {
				if at := side[0]; !cut.Closed || min(at.X, at.Y, page.Size.X-at.X, page.Size.Y-at.Y) < 9.999 {
					t.Fatalf("a cut is open, or reaches %v on a page of %v", at, page.Size)
				}
				if slices.ContainsFunc(all, func(other [2]r2.Vec) bool { return parts(side, other) && parts(other, side) }) {
					t.Fatalf("the cut %v crosses another", side)
				}
				all = append(all, side)
			}
		}
	}
}

// checkNumbers checks that each number stands beside the two sides of one edge, which has one tab or one strip. It returns their count.
func (p *printout) checkNumbers(t polytest.Fataler) int {
	t.Helper()
	type place struct {
		from, to r3.Vec
		hasTab   bool
	}
	places, strips := map[string][]place{}, map[string]int{}
	for _, page := range p.Pages {
		folds := slices.Concat(page.Layer(drawing.MountainFolds).Paths, page.Layer(drawing.ValleyFolds).Paths, page.Layer(drawing.Guides).Paths)
		for _, text := range page.Layer(drawing.Lettering).Texts {
			along := r2.Rotate(r2.Vec{X: 1}, text.Turn*math.Pi/180, r2.Vec{})
			foot := r2.Add(text.At, r2.Scale(0.68*text.Size, r2.Vec{X: -along.Y, Y: along.X}))
			if slices.ContainsFunc(stripsOn(page), func(strip []r2.Vec) bool { return surrounds(strip, text.At) }) {
				strips[text.Text]++
				continue
			}
			for _, fill := range page.Layer(drawing.Fills).Paths {
				for i, side := range sides(fill.Points) {
					a, b, part := side[0], side[1], p.partOf(fill)
					toA, toB := r2.Sub(a, foot), r2.Sub(b, foot)
					if math.Abs(r2.Cross(along, toA))+math.Abs(r2.Cross(along, toB)) > 1e-6 || r2.Dot(toA, toB) > 0 {
						continue
					}
					hasTab := slices.ContainsFunc(folds, func(fold drawing.Path) bool {
						return r2.Norm(r2.Sub(fold.Points[0], a))+r2.Norm(r2.Sub(fold.Points[1], b)) < 1e-6
					})
					// A face may lie against another. Its own number is within it, or on its tab.
					if hasTab || r2.Dot(along, r2.Sub(b, a)) > 0 {
						places[text.Text] = append(places[text.Text], place{part[i], part[(i+1)%len(part)], hasTab})
					}
				}
			}
		}
	}
	for number, both := range places {
		if len(both) == 1 && p.says("Left out") {
			continue
		}
		if len(both) != 2 || both[0].from != both[1].to || both[0].to != both[1].from {
			t.Fatalf("the number %s stands at %v", number, both)
		}
		joints := strips[number]
		for _, side := range both {
			if side.hasTab {
				joints++
			}
		}
		if joints > 1 || joints == 0 && !p.says("Left out") {
			t.Fatalf("edge %s has %d tabs and strips", number, joints)
		}
	}
	return len(places)
}

func TestAnyPrintedNetCanBeGlued(t *testing.T) {
	polytest.Check(t, func(t *rapid.T) {
		m := built(t, anyRecipe(t))
		paper := rapid.SampledFrom([]drawing.Paper{{}, drawing.A4, drawing.Letter, {Width: 400, Height: 200}}).Draw(t, "paper")
		scale := rapid.Float64Range(60, 150).Draw(t, "size") / poly.Length(m.Bounds().Size())
		p := printed(t, m, scale, paper)
		p.checkFaces(t, found(t, m).Folded(1).Area(), scale)
		p.checkCuts(t)
		p.checkNumbers(t)
	})
}

func TestEveryEdgeIsAFoldOrHasATab(t *testing.T) {
	for _, c := range []struct {
		name               string
		mesh               *poly.Mesh
		scale              float64
		mountains, valleys int
	}{
		{"dodecahedron", built(t, "dodecahedron"), 35, 30, 0},
		{"triacontahedron on several pages", built(t, "Z[icosahedron]"), 60, 60, 0},
		{"Goldberg polyhedron", built(t, "Dual[GC[icosahedron, 3, 0]]"), 100, 270, 0},
		{"comb with three inward edges", specimen.Comb(), 20, 27, 3},
		{"cube with four triangles to a face", built(t, "Kis[cube, height=0]"), 30, 12, 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := printed(t, c.mesh, c.scale, drawing.A4)
			p.checkFaces(t, c.mesh.Area(), c.scale)
			p.checkCuts(t)
			if mountains, valleys := p.count(drawing.MountainFolds), p.count(drawing.ValleyFolds); mountains != c.mountains || valleys != c.valleys {
				t.Errorf("%d mountain and %d valley folds", mountains, valleys)
			}
			// Each piece more takes one cut more than the V − 1 of a single one.
			if numbers, want := p.checkNumbers(t), len(c.mesh.Positions)-2+p.Pieces; numbers != want && c.mountains+c.valleys == c.mesh.NumEdges() {
				t.Errorf("%d edges have numbers, want %d", numbers, want)
			}
			if p.says("edge numbers") || p.says("tape") {
				t.Errorf("notices: %q", p.Notices)
			}
		})
	}
}

func TestNoPaperIsCutWithinAFlatFace(t *testing.T) {
	p := printed(t, built(t, "Kis[cube, height=0]"), 30, drawing.A4)
	if pieces, numbers := p.count(drawing.Cuts), p.checkNumbers(t); pieces != 1 || numbers != 7 {
		t.Errorf("%d pieces and %d glued edges, where a cube has 1 and 7", pieces, numbers)
	}
}

func TestAModelWithoutASizeFillsAPage(t *testing.T) {
	p := printed(t, built(t, "icosahedron"), 0, drawing.A4)
	side := p.Pages[0].Layer(drawing.Fills).Paths[0].Points
	if edge := r2.Norm(r2.Sub(side[1], side[0])); len(p.Pages) != 1 || p.count(drawing.Cuts) != 1 || edge < 40 || !p.says("no real size") {
		t.Errorf("%d pages, edges of %g mm, notices %q", len(p.Pages), edge, p.Notices)
	}
}

func TestWhatAPrintLacksIsSaid(t *testing.T) {
	cube := built(t, "cube")
	if p := printed(t, cube, 2.2, drawing.A4); !p.says("are under 2.2 mm") {
		t.Errorf("a small cube: %q", p.Notices)
	}
	if p := printed(t, cube, 0.5, drawing.A4); !p.says("Left out 14 of 14 edge numbers") {
		t.Errorf("a tiny cube: %q", p.Notices)
	}
	if p := printed(t, cube, 250, drawing.A4); !p.says("6 pieces") || !strings.Contains(p.Pages[0].Name, "tile A1") {
		t.Errorf("faces larger than the paper: %q on %s", p.Notices, p.Pages[0].Name)
	}
	for scale, want := range map[float64]string{1e-9: "a net needs from 0.1 mm", math.NaN(): "a net needs", 1e4: "the limit is 1,000"} {
		if _, err := found(t, cube).Draw(t.Context(), unfold.DrawOptions{Scale: scale, Paper: drawing.A4}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("at scale %g: %v", scale, err)
		}
	}
}
