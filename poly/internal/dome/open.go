package dome

import (
	"errors"
	"fmt"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/topology"
)

// Open returns the mesh without some faces, which count from 0. Its Source is m.
// Where two holes touch at a vertex, each fan of faces gets a copy of it.
func Open(m *poly.Mesh, faces []int) (*poly.Mesh, error) {
	if err := topology.RequireSurface(m); err != nil {
		return nil, err
	}
	gone := make([]bool, m.NumFaces())
	for _, f := range faces {
		if f < 0 || f >= len(gone) {
			return nil, fmt.Errorf("there is no face %d: the model has %s", f+1, poly.Grouped(len(gone)))
		}
		gone[f] = true
	}
	if !slices.Contains(gone, false) {
		return nil, errors.New("no face would be left")
	}
	return subset(m, func(f int) bool { return !gone[f] }), nil
}

// OpenLike returns a part that was trimmed from a mesh, without the faces that Open took from that same mesh to make opened.
func OpenLike(part, opened *poly.Mesh) (*poly.Mesh, error) {
	left := make([]bool, part.Source.NumFaces())
	for f := range opened.NumFaces() {
		left[lineage.FaceIn(part.Source, opened, f)] = true
	}
	var gone []int
	for f, origin := range part.Origins {
		if origin >= 0 && !left[origin] {
			gone = append(gone, f)
		}
	}
	if gone == nil {
		return part, nil
	}
	return Open(part, gone)
}

// subset returns the surface that some faces of m make, corner for corner.
func subset(m *poly.Mesh, keep func(f int) bool) *poly.Mesh {
	kept := &poly.Mesh{Positions: slices.Clone(m.Positions), Offsets: []int32{0}, Source: m, Precision: m.Precision}
	exposed := make([]bool, len(m.Positions))
	for f := range m.NumFaces() {
		if !keep(f) {
			for _, v := range m.Face(f) {
				exposed[v] = true
			}
			continue
		}
		kept.Corners = append(kept.Corners, m.Face(f)...)
		kept.Offsets = append(kept.Offsets, int32(len(kept.Corners)))
		kept.Origins = append(kept.Origins, int32(f))
		if m.Zones != nil {
			kept.Zones = append(kept.Zones, m.Zones[m.Offsets[f]:m.Offsets[f+1]]...)
		}
	}
	kept.Colors = lineage.Colors(m, kept.Origins)
	topology.Mend(kept, exposed)
	return kept
}
