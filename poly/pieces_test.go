package poly_test

import (
	"slices"
	"strings"
	"testing"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/solid"
)

func joined(pieces ...*poly.Mesh) *poly.Mesh {
	m := new(poly.Mesh)
	for _, piece := range pieces {
		topology.AppendPiece(m, piece)
	}
	return m
}

func TestPiecesAreFoundAgain(t *testing.T) {
	m := joined(solid.Cube(), solid.Tetrahedron(), solid.Octahedron())
	polytest.Valid(t, m, poly.Convex)
	for f, want := range map[int]int{0: 0, 5: 0, 6: 1, 9: 1, 10: 2, 17: 2} {
		if got := m.PieceOf(f); got != want {
			t.Errorf("face %d is in piece %d, want %d", f, got, want)
		}
	}
	got, want := m.Piece(1), solid.Tetrahedron()
	if !slices.Equal(got.Positions, want.Positions) || !slices.Equal(got.Corners, want.Corners) || !slices.Equal(got.Offsets, want.Offsets) {
		t.Errorf("the second piece is %v", got)
	}
}

func TestValidateChecksEachPiece(t *testing.T) {
	inward := facesOf(solid.Tetrahedron())
	for _, face := range inward {
		slices.Reverse(face)
	}
	dividedAt := func(starts ...int32) *poly.Mesh {
		m := joined(solid.Cube(), solid.Cube())
		m.Pieces = starts
		return m
	}
	for want, m := range map[string]*poly.Mesh{
		"piece 1, counting from its start: the faces are wound inward": joined(solid.Cube(), poly.NewMesh(solid.Tetrahedron().Positions, inward)),
		"piece 1, counting from its start: the Euler number is 0":      joined(solid.Cube(), grid(false)),
		"the Euler number is 4":       dividedAt(0, 12),
		"pieces 0 and 1 share vertex": dividedAt(0, 5, 12),
		"piece 1 has no faces":        dividedAt(0, 6, 6, 12),
		"do not span the faces":       dividedAt(0, 6),
	} {
		if err := m.Validate(poly.Sphere); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
