package topology

import "zonoscope/poly"

// AppendPiece adds a mesh to one that is being built, as its next piece. The
// first call starts it. Colours, origins and Sealed are left to the caller.
func AppendPiece(m, piece *poly.Mesh) {
	if m.Pieces == nil {
		m.Offsets, m.Pieces = []int32{0}, []int32{0}
	}
	vertices, corners := int32(len(m.Positions)), int32(len(m.Corners))
	m.Positions = append(m.Positions, piece.Positions...)
	m.Zones = append(m.Zones, piece.Zones...)
	for _, v := range piece.Corners {
		m.Corners = append(m.Corners, vertices+v)
	}
	for f := range piece.NumFaces() {
		m.Offsets = append(m.Offsets, corners+piece.Offsets[f+1])
	}
	for _, w := range piece.Wires {
		m.Wires = append(m.Wires, poly.Wire{A: vertices + w.A, B: vertices + w.B, Zone: w.Zone})
	}
	m.Pieces = append(m.Pieces, int32(m.NumFaces()))
}
