package drawing

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/flat"
	"zonoscope/poly/internal/roundoff"
)

// unseen is the share of a model's size within which two points are one, however exact the model is.
const unseen = 1e-7

// A plane has the axes of a page, as seen from the front of a model's first face.
type plane struct {
	right, down, normal r3.Vec
	slack               float64
}

func planeOf(m *poly.Mesh) (p plane, err error) {
	for f := range m.NumFaces() {
		area := m.AreaVector(f)
		if r3.Dot(area, p.normal) < 0 {
			area = r3.Scale(-1, area)
		}
		p.normal = r3.Add(p.normal, area)
	}
	if p.normal == (r3.Vec{}) {
		return p, errors.New("the model has no faces to cut out")
	}
	p.normal = poly.Unit(p.normal)
	p.slack = max(roundoff.Slack(m), unseen*poly.Length(m.Bounds().Size()))
	for _, v := range m.Positions {
		if math.Abs(r3.Dot(r3.Sub(v, m.Positions[0]), p.normal)) > 2*p.slack {
			return p, errors.New("the model is not flat; the tables net and templates lay out the faces of a solid")
		}
	}
	across := r3.Vec{X: 1}
	if math.Abs(p.normal.X) > max(math.Abs(p.normal.Y), math.Abs(p.normal.Z)) {
		across = r3.Vec{Y: 1}
	}
	p.down = poly.Unit(r3.Cross(across, p.normal))
	p.right = r3.Cross(p.normal, p.down)
	return p, nil
}

// CheckFlat returns why Tiling cannot draw a mesh, or nil.
func CheckFlat(m *poly.Mesh) error {
	_, err := planeOf(m)
	return err
}

// Tiling draws a flat mesh in place, with scale millimetres to its unit. Each edge is
// cut once, in long paths, and the outline comes last, so that nothing falls out early.
func Tiling(ctx context.Context, m *poly.Mesh, scale float64, paper Paper, inches bool) (*Drawing, error) {
	p, err := planeOf(m)
	if err != nil {
		return nil, err
	}
	points := make([]r2.Vec, len(m.Positions))
	for i, v := range m.Positions {
		v = r3.Scale(scale, r3.Sub(v, m.Positions[0]))
		points[i] = r2.Vec{X: r3.Dot(v, p.right), Y: r3.Dot(v, p.down)}
	}
	box := extent(points)
	g := &cutGraph{points: flat.Moved(points, flat.Motion(r2.Scale(-1, box.Min), 0)), slack: scale * p.slack, sides: map[cut]sides{}}
	welded := g.weld()
	for f := range m.NumFaces() {
		side, face := leftSide, m.Face(f)
		if r3.Dot(m.AreaVector(f), p.normal) < 0 {
			side = rightSide
		}
		for i, v := range face {
			g.add(welded[v], welded[face[(i+1)%len(face)]], side)
		}
	}
	for _, w := range m.Wires {
		g.add(welded[w.A], welded[w.B], bothSides)
	}
	if err := g.splitAtJunctions(ctx); err != nil {
		return nil, err
	}
	inner, outlines := g.paths(true), g.paths(false)
	// A hole is narrower than the outline round it.
	slices.SortStableFunc(outlines, func(a, b Path) int {
		return cmp.Compare(extent(a.Points).Size().X, extent(b.Points).Size().X)
	})
	figure := &Page{Size: box.Size()}
	figure.Layer(Cuts).Paths = append(inner, outlines...)
	pages, err := Arrange(ctx, []*Page{figure}, paper, Footer{Note: "True scale. Each edge is cut once.", Inches: inches})
	d := &Drawing{Title: "Tiling", Pages: pages, Pieces: m.NumFaces()}
	if len(pages) > 1 {
		d.Notices = []string{fmt.Sprintf("The tiling is larger than a sheet, and takes %d. Neighbours share a strip of %d mm, whose cuts are on both, "+
			"and tiles that cross it are split. For whole tiles, use a larger sheet or a smaller size.", len(pages), tileOverlap)}
	}
	return d, err
}

func extent(points []r2.Vec) r2.Box {
	box := r2.Box{Min: points[0], Max: points[0]}
	for _, p := range points {
		box.Min = r2.Vec{X: min(box.Min.X, p.X), Y: min(box.Min.Y, p.Y)}
		box.Max = r2.Vec{X: max(box.Max.X, p.X), Y: max(box.Max.Y, p.Y)}
	}
	return box
}
