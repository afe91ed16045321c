package poly

import (
	"errors"
	"fmt"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"
)

// PieceFaces returns the faces of piece p: those from first up to end.
func (m *Mesh) PieceFaces(p int) (first, end int) {
	if m.Pieces == nil {
		return 0, m.NumFaces()
	}
	return int(m.Pieces[p]), int(m.Pieces[p+1])
}

// PieceOf returns the piece that owns face f.
func (m *Mesh) PieceOf(f int) int {
	if m.Pieces == nil {
		return 0
	}
	return sort.Search(m.NumPieces(), func(p int) bool { return int(m.Pieces[p+1]) > f })
}

// AppendPieceZones appends the zones that piece p has an edge of, each once and in rising order.
func (m *Mesh) AppendPieceZones(dst []uint16, p int) []uint16 {
	start := len(dst)
	if first, end := m.PieceFaces(p); m.Zones != nil {
		dst = append(dst, m.Zones[m.Offsets[first]:m.Offsets[end]]...)
	}
	for _, w := range m.pieceWires(p) {
		dst = append(dst, w.Zone)
	}
	slices.Sort(dst[start:])
	zones := slices.DeleteFunc(slices.Compact(dst[start:]), func(zone uint16) bool { return zone == NoZone })
	return dst[:start+len(zones)]
}

func (m *Mesh) pieceWires(p int) []Wire {
	if m.Pieces == nil || len(m.Wires) == 0 {
		return m.Wires
	}
	return m.Wires[p : p+1]
}

// Piece returns piece p as a mesh of its own, without a Source. Its faces and vertices keep their order.
func (m *Mesh) Piece(p int) *Mesh {
	first, end := m.PieceFaces(p)
	piece := &Mesh{Offsets: make([]int32, end-first+1), Wires: slices.Clone(m.pieceWires(p)), Precision: m.Precision, Sealed: m.Sealed}
	if first < end {
		from, to := m.Offsets[first], m.Offsets[end]
		for f := range piece.Offsets {
			piece.Offsets[f] = m.Offsets[first+f] - from
		}
		piece.Corners = slices.Clone(m.Corners[from:to])
		if m.Zones != nil {
			piece.Zones = m.Zones[from:to:to]
		}
		if m.Colors != nil {
			piece.Colors = m.Colors[first:end:end]
		}
	}
	vertices := slices.Clone(piece.Corners)
	for _, w := range piece.Wires {
		vertices = append(vertices, w.A, w.B)
	}
	slices.Sort(vertices)
	vertices = slices.Compact(vertices)
	piece.Positions = make([]r3.Vec, len(vertices))
	for i, v := range vertices {
		piece.Positions[i] = m.Positions[v]
	}
	renumbered := func(v int32) int32 {
		i, _ := slices.BinarySearch(vertices, v)
		return int32(i)
	}
	for c, v := range piece.Corners {
		piece.Corners[c] = renumbered(v)
	}
	for i, w := range piece.Wires {
		piece.Wires[i].A, piece.Wires[i].B = renumbered(w.A), renumbered(w.B)
	}
	return piece
}

// checkPieces checks that Pieces divides the mesh, and then each piece's shape by itself.
func (m *Mesh) checkPieces(want Property, slack float64) error {
	if err := m.checkDivision(); err != nil {
		return err
	}
	if want&^wound == 0 {
		return nil
	}
	for p := range m.NumPieces() {
		piece := m.Piece(p)
		if err := piece.checkShape(piece.Twins(), piece.CornerFaces(), want, slack); err != nil {
			return fmt.Errorf("in piece %d, counting from its start: %w", p, err)
		}
	}
	return nil
}

func (m *Mesh) checkDivision() error {
	count := len(m.Pieces) - 1
	switch {
	case count < 1 || m.Pieces[0] != 0 || int(m.Pieces[count]) != m.NumFaces() || !slices.IsSorted(m.Pieces):
		return errors.New("the pieces do not span the faces")
	case len(m.Wires) > 0 && (m.NumFaces() > 0 || len(m.Wires) != count):
		return errors.New("the pieces are neither made of faces nor one wire each")
	}
	owners := make([]int32, len(m.Positions)) // from 1
	for p := range count {
		var vertices []int32
		switch first, end := m.PieceFaces(p); {
		case len(m.Wires) > 0:
			vertices = []int32{m.Wires[p].A, m.Wires[p].B}
		case first == end:
			return fmt.Errorf("piece %d has no faces", p)
		default:
			vertices = m.Corners[m.Offsets[first]:m.Offsets[end]]
		}
		for _, v := range vertices {
			if owners[v] != 0 && owners[v] != int32(p+1) {
				return fmt.Errorf("pieces %d and %d share vertex %d", owners[v]-1, p, v)
			}
			owners[v] = int32(p + 1)
		}
	}
	return nil
}

// CopiesOf returns how many pieces piece p stands for.
func (m *Mesh) CopiesOf(p int) int {
	if len(m.Copies) != m.NumPieces() {
		return 1
	}
	return m.Copies[p]
}
