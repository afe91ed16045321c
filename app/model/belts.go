package model

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/fault"
	"zonoscope/poly"
	"zonoscope/poly/belt"
)

// HasBelts reports whether the model's Zones are belts, which have no vectors, arrows or arrangement.
func (m *Model) HasBelts() bool { return m.belts != nil && len(m.Zones) > 0 }

// NumZones returns the number of zones or belts.
func (m *Model) NumZones() int { return len(m.Zones) }

// ZoneWord returns what the model's Zones are called: "zone" or "belt".
func (m *Model) ZoneWord() string {
	if m.HasBelts() {
		return "belt"
	}
	return "zone"
}

// foundBelts are the belts of a mesh, and of every mesh with the same faces.
type foundBelts struct {
	mesh  *poly.Mesh
	set   *belt.Set
	zones []Zone
}

// findBelts fills in Zones on a mesh that has none. A slider that only moves vertices costs no new search.
func (b *Builder) findBelts(ctx context.Context, m *Model) error {
	if m.Mesh.Zones != nil || m.Zono != nil {
		return nil
	}
	mesh := m.beltedMesh()
	if b.belts.mesh == nil || !mesh.SameFaces(b.belts.mesh) {
		set, err := belt.Find(ctx, mesh)
		if fault.IsLimit(err) != nil {
			m.Remarks = append(m.Remarks, "No belts: "+err.Error()+".")
			return nil
		} else if err != nil {
			return err
		}
		numbers, zones := make([]int, len(set.Lengths)), make([]Zone, len(set.Lengths))
		for i := range zones {
			numbers[i] = i + 1
			zones[i] = Zone{Place: i + 1, Numbers: numbers[i : i+1 : i+1]}
		}
		b.belts = foundBelts{mesh, set, zones}
	}
	m.belts, m.Zones = b.belts.set, b.belts.zones
	if mesh != m.Mesh {
		m.belts = m.belts.On(m.Mesh, m.Subject.FoldedFaces)
	}
	return nil
}

// beltedMesh returns the mesh whose belts the model has. A net has those of the closed solid, at every fold.
func (m *Model) beltedMesh() *poly.Mesh { return cmp.Or(m.Subject.Folded, m.Mesh) }

// tallyBelts returns what Stats.Belts holds.
func (m *Model) tallyBelts(ctx context.Context) ([][2]int, error) {
	if m.Mesh.Zones != nil || m.Zono != nil {
		return nil, nil
	}
	if m.belts != nil {
		return m.belts.Tally(), nil
	}
	set, err := belt.Find(ctx, m.beltedMesh())
	if err != nil {
		return nil, err
	}
	return set.Tally(), nil
}

// beltFamilies groups the belts that cross as many faces by an equally long way, as those do that a symmetry exchanges.
func (m *Model) beltFamilies() (families [][]int) {
	mesh, ways := m.Mesh, make([]float64, len(m.Zones))
	for f := range mesh.NumFaces() {
		middle := func(c int32) r3.Vec {
			return r3.Scale(0.5, r3.Add(mesh.Positions[mesh.Corners[c]], mesh.Positions[mesh.Corners[mesh.Next(f, c)]]))
		}
		for pass := range m.belts.Passes(f) {
			ways[pass.Belt] += poly.Length(r3.Sub(middle(pass.From), middle(pass.To)))
		}
	}
	order, lengths := make([]int, len(ways)), m.belts.Lengths
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(lengths[a]-lengths[b], cmp.Compare(ways[a], ways[b])) })
	const sameWay = 1e-8 // the share of a belt's length that summing its pieces may lose, with room to spare
	tolerance := max(sameWay, 10*mesh.Precision)
	for i, next := range order {
		last := order[max(i-1, 0)]
		if i == 0 || lengths[next] != lengths[last] || math.Abs(ways[next]-ways[last]) > tolerance*ways[next] {
			families = append(families, nil)
		}
		families[len(families)-1] = append(families[len(families)-1], next)
	}
	return families
}
