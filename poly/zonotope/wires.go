package zonotope

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/zono"
)

// MaxCubeZones is the most zones that CubeWires takes.
const MaxCubeZones = 10

// Wires returns every vertex and edge of the star's lattice as the view shows
// them, under the same numbers. An edge has the zone that it is parallel to in
// shown, the zonohedron of v.Star, or poly.NoZone if it is seen end on.
func (v *View) Wires(l *Lattice, shown *zono.Zonohedron) *poly.Mesh {
	shownZones := zonesIn(shown, l.ZoneOf, l.Zones.Len())
	m := &poly.Mesh{Positions: make([]r3.Vec, l.vertices.len()), Wires: make([]poly.Wire, len(l.edgeZones))}
	for i := range m.Positions {
		m.Positions[i] = v.Project(l.Vertex(i))
	}
	for e := range m.Wires {
		tail, head, zone := l.Edge(e)
		m.Wires[e] = poly.Wire{A: int32(tail), B: int32(head), Zone: shownZones[zone]}
	}
	return m
}

// zonesIn returns the zone in shown of each of a zonotope's zones, given the zone of each of the star's vectors.
func zonesIn(shown *zono.Zonohedron, zoneOf []int, zones int) []uint16 {
	shownZones := slices.Repeat([]uint16{poly.NoZone}, zones)
	for i, zone := range slices.Backward(zoneOf) {
		if zone >= 0 && shown.ZoneOf[i] >= 0 {
			shownZones[zone] = uint16(shown.ZoneOf[i])
		}
	}
	return shownZones
}

// CubeWires returns every edge of the n-cube whose shadow is a zonohedron of n
// zones. Bit i of a vertex's number says that it lies at the head of zone i.
func CubeWires(z *zono.Zonohedron) (*poly.Mesh, error) {
	n := len(z.Zones)
	if n > MaxCubeZones {
		return nil, fmt.Errorf("the hypercube is too large to show: %w", &poly.LimitError{What: "zones", Asked: int64(n), Limit: MaxCubeZones})
	}
	m := &poly.Mesh{Positions: make([]r3.Vec, 1<<n), Wires: make([]poly.Wire, 0, n<<n/2)}
	for v := range int32(len(m.Positions)) {
		for zone, vector := range z.Zones {
			share := 0.5
			if v>>zone&1 == 0 {
				share = -0.5
				m.Wires = append(m.Wires, poly.Wire{A: v, B: v | 1<<zone, Zone: uint16(zone)})
			}
			m.Positions[v] = r3.Add(m.Positions[v], r3.Scale(share, vector))
		}
	}
	return m, nil
}
