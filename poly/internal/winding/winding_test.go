package winding

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/solid"
)

func TestAnyWindingOfASolidIsRestored(t *testing.T) {
	polytest.Check(t, func(t *rapid.T) {
		want := solid.Icosidodecahedron()
		m := &poly.Mesh{Positions: want.Positions, Offsets: want.Offsets, Corners: slices.Clone(want.Corners)}
		turned := 0
		for f := range m.NumFaces() {
			if rapid.Bool().Draw(t, "turn") {
				slices.Reverse(m.Face(f)[1:])
				turned++
			}
			for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
				m.Zones = append(m.Zones, uint16(m.Corners[c]+m.Corners[m.Next(f, c)]))
			}
		}
		got, report := Orient(m, m.Twins())
		polytest.Valid(t, got, poly.Convex)
		if !slices.Equal(got.Corners, want.Corners) || !got.Sealed || report != (Report{Turned: turned, Pieces: 1}) {
			t.Fatalf("after %d turns: %+v", turned, report)
		}
	})
}

func TestOpenStrips(t *testing.T) {
	points := []r3.Vec{{X: 2}, {X: 2, Z: 1}, {Y: 2}, {Y: 2, Z: 1}, {X: -2}, {X: -2, Z: 1}}
	band := poly.NewMesh(points, [][]int32{{0, 1, 3, 2}, {2, 4, 5, 3}, {4, 0, 1, 5}})
	got, report := Orient(band, band.Twins())
	polytest.Valid(t, got, poly.Oriented)
	if !slices.Equal(got.Face(0), []int32{0, 2, 3, 1}) || report.Turned != 1 {
		t.Errorf("the odd face of a band did not give way: %v", got.Corners)
	}
	moebius := poly.NewMesh(points, [][]int32{{0, 2, 3, 1}, {2, 4, 5, 3}, {4, 1, 0, 5}})
	got, report = Orient(moebius, moebius.Twins())
	if report != (Report{Pieces: 1, OneSided: true}) || got.Sealed {
		t.Errorf("Möbius strip: %+v", report)
	}
}

func TestCavitiesStayHollow(t *testing.T) {
	type shell struct{ size, x float64 } // a negative size is inside out
	for _, c := range []struct {
		shells []shell
		volume float64 // in cubes of size 1
	}{
		{[]shell{{3, 0}, {-2, 0}}, 27 - 8},
		{[]shell{{2, 0}, {-3, 0}}, 27 - 8},
		{[]shell{{3, 0}, {-2, 0}, {1, 0}}, 27 - 8 + 1},
		{[]shell{{3, 0}, {-2, 9}}, 27 + 8},
	} {
		cube := solid.Cube()
		var points []r3.Vec
		var faces [][]int32
		for _, s := range c.shells {
			for f := range cube.NumFaces() {
				face := slices.Clone(cube.Face(f))
				for i := range face {
					face[i] += int32(len(points))
				}
				faces = append(faces, face)
			}
			for _, p := range cube.Positions {
				points = append(points, r3.Add(r3.Scale(s.size, p), r3.Vec{X: s.x}))
			}
		}
		m := poly.NewMesh(points, faces)
		m, _ = Orient(m, m.Twins())
		polytest.Valid(t, m, poly.Solid)
		polytest.Near(t, "volume", m.Volume(), c.volume*cube.Volume(), 1e-12)
	}
}
