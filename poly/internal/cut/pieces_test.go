package cut_test

import (
	"testing"

	"zonoscope/poly"
	"zonoscope/poly/internal/cut"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/solid"

	"gonum.org/v1/gonum/spatial/r3"
)

func TestEachPieceKeepsItsOwnFacesAsOrigins(t *testing.T) {
	// Four cubes in a rising row: the plane drops the first, cuts the next two and misses the last.
	row := &poly.Mesh{Sealed: true}
	for i, height := range []float64{-2, -0.2, 0.2, 2} {
		topology.AppendPiece(row, specimen.Mapped(solid.Cube(), func(p r3.Vec) r3.Vec { return r3.Add(p, r3.Vec{X: 10 * float64(i), Z: height}) }))
	}
	m, section, err := cut.Cut(t.Context(), row, cut.Options{Normal: r3.Vec{Z: 1}, Cap: true})
	if err != nil {
		t.Fatal(err)
	}
	polytest.Valid(t, m, poly.Convex)
	polytest.Near(t, "the area of two squares", section.Area, 2*4.0/3, 1e-12)
	caps := 0
	for f, origin := range m.Origins {
		switch {
		case origin < 0:
			caps++
		case r3.Norm(r3.Sub(m.Center(f), row.Center(int(origin)))) > 0.5:
			t.Errorf("face %d at %v comes from face %d at %v", f, m.Center(f), origin, row.Center(int(origin)))
		}
	}
	if caps != 2 || m.NumPieces() != 3 {
		t.Errorf("%d caps and %d pieces", caps, m.NumPieces())
	}
}
