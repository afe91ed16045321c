package topology

import (
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
)

// Mend makes a surface again, in place, of a mesh that has lost faces and shares
// no slice. Unused vertices go, and one where several fans now meet becomes one
// vertex for each. Only exposed vertices are searched for that; nil means all.
// It returns the vertex that each vertex was before.
func Mend(m *poly.Mesh, exposed []bool) (were []int32) {
	// The faces at exposed vertices form a small mesh that holds their whole fans.
	near := &poly.Mesh{Positions: m.Positions, Offsets: []int32{0}}
	var places []int32 // of each corner of near in m
	isExposed := func(v int32) bool { return exposed == nil || exposed[v] }
	for f := range m.NumFaces() {
		if slices.ContainsFunc(m.Face(f), isExposed) {
			near.Corners = append(near.Corners, m.Face(f)...)
			near.Offsets = append(near.Offsets, int32(len(near.Corners)))
			for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
				places = append(places, c)
			}
		}
	}
	were = indices.Sequence(len(m.Positions))
	fans := NewFans(near)
	walked, hasFan := make([]bool, len(places)), make([]bool, len(were))
	var blades []Blade
	walk := func(side, v int32) {
		corner := func(side int32) int32 {
			if near.Corners[side] == v {
				return side
			}
			return near.Next(int(fans.Face(side)), side)
		}
		if !isExposed(v) || walked[corner(side)] {
			return
		}
		own := v
		if hasFan[v] {
			own, were = int32(len(were)), append(were, v)
		}
		hasFan[v], fans.entries[v] = true, side
		blades, _ = fans.About(blades, v)
		for _, b := range blades {
			walked[corner(b.In)], m.Corners[places[corner(b.In)]] = true, own
		}
	}
	for side, twin := range fans.Twins {
		if twin < 0 {
			walk(int32(side), near.Corners[side])
			walk(int32(side), fans.End(int32(side)))
		}
	}
	for side, v := range near.Corners { // what is left are closed fans
		walk(int32(side), v)
	}
	return DropUnused(m, were)
}

// DropUnused removes, in place, the vertices that nothing uses, and their entries in were.
// An entry past the last vertex stands for a copy of the vertex that it names.
func DropUnused(m *poly.Mesh, were []int32) []int32 {
	numbers := make([]int32, len(were))
	for _, v := range m.Corners {
		numbers[v] = 1
	}
	for _, w := range m.Wires {
		numbers[w.A], numbers[w.B] = 1, 1
	}
	for _, was := range were[len(m.Positions):] {
		m.Positions = append(m.Positions, m.Positions[was])
	}
	kept := were[:0]
	for v, was := range were {
		if numbers[v] != 0 {
			m.Positions[len(kept)] = m.Positions[v]
			numbers[v], kept = int32(len(kept)), append(kept, was)
		}
	}
	m.Positions = m.Positions[:len(kept)]
	for c, v := range m.Corners {
		m.Corners[c] = numbers[v]
	}
	for i, w := range m.Wires {
		m.Wires[i].A, m.Wires[i].B = numbers[w.A], numbers[w.B]
	}
	return kept
}
