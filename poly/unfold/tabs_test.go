package unfold_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/drawing"
)

// tabOn returns the four corners of the tab on a face's side, or nil: a cut that leaves its start and is back at its end three sides later.
func tabOn(page *drawing.Page, side [2]r2.Vec) []r2.Vec {
	meets := func(a, b r2.Vec) bool { return r2.Norm(r2.Sub(a, b)) < 1e-6 }
	for _, cut := range page.Layer(drawing.Cuts).Paths {
		round := slices.Concat(cut.Points, cut.Points)
		for i := range cut.Points {
			if meets(round[i], side[0]) && meets(round[i+3], side[1]) {
				return round[i : i+4]
			}
		}
	}
	return nil
}

// cornersBeyond returns the angles, at two vertices, of the face that runs from the second to the first.
func cornersBeyond(m *poly.Mesh, from, to r3.Vec) (angles [2]float64) {
	for f := range m.NumFaces() {
		face := m.Face(f)
		at := func(i int) r3.Vec { return m.Positions[face[i%len(face)]] }
		for i := range face {
			if at(i+1) == to && at(i+2) == from {
				angles = [2]float64{poly.Angle(r3.Sub(to, from), r3.Sub(at(i+3), from)), poly.Angle(r3.Sub(from, to), r3.Sub(at(i), to))}
			}
		}
	}
	return angles
}

// The faces have corners of 30° and less, past which a usual tab would stick out.
func TestATabsEndsHideUnderTheFaceThatItIsGluedTo(t *testing.T) {
	for _, text := range []string{"Z[Polar[5, pitch=75]]", "Z[Polar[4, pitch=80]]", "Kis[tetrahedron, height=0.1]", "cube"} {
		m := built(t, text)
		p, tabs := printed(t, m, 150/poly.Length(m.Bounds().Size()), drawing.Paper{}), 0
		page := p.Pages[0]
		for _, fill := range page.Layer(drawing.Fills).Paths {
			part := p.partOf(fill)
			for i, side := range sides(fill.Points) {
				tab := tabOn(page, side)
				// The cut round a face that hangs by one side is no tab.
				if tab == nil || r2.Cross(r2.Sub(tab[3], tab[0]), r2.Sub(tab[1], tab[0])) <= 0 || isFace(page, tab) {
					continue
				}
				tabs++
				room := cornersBeyond(m, part[i], part[(i+1)%len(part)])
				for k, end := range [2][3]r2.Vec{{tab[0], tab[1], tab[3]}, {tab[3], tab[2], tab[0]}} {
					if angle := math.Acos(r2.Cos(r2.Sub(end[1], end[0]), r2.Sub(end[2], end[0]))); angle > min(room[k], math.Pi/4)+1e-6 {
						t.Errorf("%s: a tab ends at %.1f°, under a corner of %.1f°", text, angle*180/math.Pi, room[k]*180/math.Pi)
					}
				}
			}
		}
		if want := len(m.Positions) - 2 + p.Pieces - len(stripsOn(page)); tabs != want {
			t.Errorf("%s: %d tabs, want %d", text, tabs, want)
		}
	}
}

// isFace reports whether a face has an outline's second corner.
func isFace(page *drawing.Page, outline []r2.Vec) bool {
	return slices.ContainsFunc(page.Layer(drawing.Fills).Paths, func(fill drawing.Path) bool {
		return slices.ContainsFunc(fill.Points, func(p r2.Vec) bool { return r2.Norm(r2.Sub(p, outline[1])) < 1e-6 })
	})
}
