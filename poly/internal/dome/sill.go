package dome

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/topology"
)

// A sill that is kept has no panel, so its struts are the mesh's Wires.

// hasStrut reports whether a mesh has an edge between two points.
func hasStrut(m *poly.Mesh, from, to r3.Vec) bool {
	for e := range m.Edges() {
		if a, b := m.Positions[e.A], m.Positions[e.B]; a == from && b == to || a == to && b == from {
			return true
		}
	}
	return false
}

// withStrut returns a copy of a mesh with one more wire.
func withStrut(m *poly.Mesh, from, to r3.Vec, zone uint16) *poly.Mesh {
	with := *m
	hub := func(p r3.Vec) int32 {
		if !slices.Contains(with.Positions, p) {
			with.Positions = append(slices.Clip(with.Positions), p)
		}
		return int32(slices.Index(with.Positions, p))
	}
	with.Wires = append(slices.Clip(m.Wires), poly.Wire{A: hub(from), B: hub(to), Zone: zone})
	return &with
}

// KeepSills returns an opened mesh with the floor's struts that it has lost since before.
func (g *Ground) KeepSills(opened, before *poly.Mesh) *poly.Mesh {
	for _, side := range g.sills {
		from, to := g.ends(side)
		if hasStrut(opened, from, to) || !hasStrut(before, from, to) {
			continue
		}
		zone := uint16(poly.NoZone)
		if g.Mesh.Zones != nil {
			zone = g.Mesh.Zones[side]
		}
		opened = withStrut(opened, from, to, zone)
	}
	return opened
}

// WithoutSills returns a mesh's faces alone.
func WithoutSills(m *poly.Mesh) *poly.Mesh {
	bare := *m
	bare.Wires, bare.Positions, bare.Corners = nil, slices.Clone(m.Positions), slices.Clone(m.Corners)
	were := make([]int32, len(m.Positions))
	for v := range were {
		were[v] = int32(v)
	}
	topology.DropUnused(&bare, were)
	return &bare
}

// WithSillsOf returns a mesh with the sills that another has kept.
func WithSillsOf(m, other *poly.Mesh) *poly.Mesh {
	for _, w := range other.Wires {
		m = withStrut(m, other.Positions[w.A], other.Positions[w.B], w.Zone)
	}
	return m
}
