package frame

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

// Where two openings touch at a hub, the faces between them meet in that point alone, and the
// surface has a copy of the hub for each fan of them. Their struts would touch along a line, or cut
// through each other. So the copies share one inner vertex, and gussets across the gaps make them one hub.

const (
	// widestGap is the angle up to which a gusset is worth having. It is none at half a turn, as along a floor.
	widestGap = 150 * math.Pi / 180
	// closedGap is the angle under which two edges are one but for rounding, and leave no room for a gusset.
	closedGap = 1e-6
	// A gusset reaches along its edges for gussetWidths of the frame's width, and at most for
	// gussetShare of their length, which keeps it clear of a gusset at their other ends.
	gussetWidths, gussetShare = 2, 1.0 / 3
)

// A gusset is a small triangle at a hub, from a side of the rim that ends there counter-clockwise to one that starts there.
type gusset struct {
	arriving, leaving int32
	gap               float64 // the angle between them, seen from outside
}

// findJoints finds the places that several vertices of the rim share, if their fans lie side by side.
func (s *shell) findJoints() {
	at := map[r3.Vec][]int32{}
	var shared []r3.Vec
	for side, twin := range s.Twins {
		if twin >= 0 {
			continue
		}
		v := s.Mesh.Corners[side]
		p := s.Mesh.Positions[v]
		at[p] = append(at[p], v)
		if len(at[p]) == 2 {
			shared = append(shared, p)
		}
	}
	s.copies = map[int32][]int32{}
	for _, p := range shared {
		if gussets := s.gussetsBetween(at[p]); gussets != nil {
			s.gussets = append(s.gussets, gussets...)
			for _, v := range at[p] {
				s.copies[v] = at[p]
			}
		}
	}
}

// gussetsBetween spans each gap between the fans of a hub's copies, but for one that is
// too wide. It returns nil if the fans touch or overlap, as seen from outside.
func (s *shell) gussetsBetween(copies []int32) (gussets []gusset) {
	out, found := s.outward(copies)
	if !found {
		return nil
	}
	type spoke struct {
		side   int32
		leaves bool
		angle  float64
	}
	var spokes []spoke
	right, up := vec3.Basis(poly.Unit(out))
	for _, v := range copies {
		blades, _ := s.About(nil, v)
		for i, side := range []int32{blades[0].In, blades[len(blades)-1].Out} {
			along := s.Spoke(side, v)
			spokes = append(spokes, spoke{side, i == 0, math.Atan2(r3.Dot(along, up), r3.Dot(along, right))})
		}
	}
	slices.SortFunc(spokes, func(a, b spoke) int { return cmp.Compare(a.angle, b.angle) })
	for i, from := range spokes {
		to := spokes[(i+1)%len(spokes)]
		gap := math.Mod(to.angle-from.angle+2*math.Pi, 2*math.Pi)
		switch {
		case from.leaves == to.leaves || gap < closedGap:
			return nil
		case to.leaves:
			gussets = append(gussets, gusset{from.side, to.side, gap})
		}
	}
	// One gap may stay open and leave the fans joined. Any other is under half a turn.
	slices.SortStableFunc(gussets, func(a, b gusset) int { return cmp.Compare(a.gap, b.gap) })
	if last := len(gussets) - 1; gussets[last].gap > widestGap {
		return gussets[:last]
	}
	return gussets
}

// joined returns the outer or the inner surface with each joint's copies as one vertex, and
// with the gussets as its last faces. Their corners divide the edges of both surfaces alike. Its Origins are the faces of m.
func (s *shell) joined(m *poly.Mesh, width float64) *poly.Mesh {
	joined := &poly.Mesh{Positions: slices.Clone(m.Positions), Offsets: []int32{0}}
	nearStart, nearEnd := map[int32]int32{}, map[int32]int32{} // the new vertices on a side
	divide := func(side, hub int32) int32 {
		share := min(gussetWidths*width/poly.Length(s.Spoke(side, hub)), gussetShare)
		joined.Positions = append(joined.Positions, vec3.Between(m.Positions[hub], m.Positions[s.Far(side, hub)], share))
		return int32(len(joined.Positions) - 1)
	}
	for _, g := range s.gussets {
		nearEnd[g.arriving], nearStart[g.leaving] = divide(g.arriving, s.End(g.arriving)), divide(g.leaving, m.Corners[g.leaving])
	}
	b := &builder{from: s.Mesh, mesh: joined}
	for f := range m.NumFaces() {
		b.parent = int32(f)
		for side := m.Offsets[f]; side < m.Offsets[f+1]; side++ {
			b.addCorner(s.copiesOf(m.Corners[side])[0], side)
			for _, near := range [2]map[int32]int32{nearStart, nearEnd} {
				if v, divided := near[side]; divided {
					b.addCorner(v, side)
				}
			}
		}
		b.endFace()
	}
	for _, g := range s.gussets {
		b.parent = s.Face(g.arriving)
		b.addCorner(s.copiesOf(m.Corners[g.leaving])[0], g.arriving)
		b.addCorner(nearEnd[g.arriving], -1)
		b.addCorner(nearStart[g.leaving], g.leaving)
		b.endFace()
	}
	joined.Origins = b.parents
	topology.Mend(joined, nil) // drops the other copies
	return joined
}
