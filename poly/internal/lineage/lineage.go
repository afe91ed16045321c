// Package lineage passes on, from a mesh to one made from it, its precision and each face's origin and colour.
package lineage

import (
	"image/color"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
)

// Inherit gives a new mesh the precision of the one it is made from, and its
// place in that one's Source. Parents gives each new face's face in from, and is used up.
func Inherit(m, from *poly.Mesh, parents []int32) {
	m.Precision = from.Precision
	switch {
	case from.Source == nil:
	case slices.Contains(from.Origins, -1):
		// An origin of -1 marks the cap of a cut, which a reshaped cap no longer is.
		m.Source, m.Origins = from, parents
	default:
		m.Source, m.Origins = from.Source, parents
		for f, parent := range parents {
			m.Origins[f] = from.Origins[parent]
		}
	}
}

// Colors returns the colour of each parent face, none for -1, or nil if m has no colours.
func Colors(m *poly.Mesh, parents []int32) []color.NRGBA {
	if m.Colors == nil {
		return nil
	}
	colors := make([]color.NRGBA, len(parents))
	for f, parent := range parents {
		if parent >= 0 {
			colors[f] = m.Colors[parent]
		}
	}
	return colors
}

// Moved returns the faces of m on new positions. Zones do not survive the move.
func Moved(m *poly.Mesh, positions []r3.Vec) *poly.Mesh {
	moved := &poly.Mesh{Positions: positions, Offsets: m.Offsets, Corners: m.Corners, Colors: m.Colors, Sealed: m.Sealed}
	Inherit(moved, m, indices.Sequence(m.NumFaces()))
	return moved
}

// FaceIn returns the face of an earlier mesh, along m's Sources, that face f of m comes from, or −1.
func FaceIn(earlier, m *poly.Mesh, f int) int {
	for ; m != earlier && f >= 0; m = m.Source {
		if m.Source == nil {
			return -1
		}
		f = int(m.Origins[f])
	}
	return f
}
