package model

import (
	"context"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/scene"
	"zonoscope/poly/symmetry"
)

// Zone is a zone of a model's mesh, or a belt, which has only one number.
type Zone struct {
	// Place is the number that people know it by, in recipes, flags, controls, tables
	// and files: the place in the star, from 1, of its first vector.
	Place int
	// Numbers are those that scene.Lights has for the vectors that add up to it. They outlast
	// edits to the other vectors, and so may have gaps. They are never shown.
	Numbers []int
	Label   string
	// Vector is its edge as the model is shown: in three dimensions, and turned with it.
	Vector r3.Vec
}

// Number returns the number that scene.Lights has for the zone.
func (z Zone) Number() int { return z.Numbers[0] }

// Arrow is one vector of the star as the model is shown. Its Number is as a Zone's, and it is shown with its place in Model.Arrows, from 1.
type Arrow struct {
	Number int
	// Zone is its place in Model.Zones, or −1 for a zero vector.
	Zone   int
	Vector r3.Vec
}

// findZones fills in Zones, Arrows and Rank.
func findZones(m *Model) error {
	if m.Zono == nil {
		return nil
	}
	seen := m.Star
	m.Rank = m.Zono.Rank
	if m.Star.Dim > 3 {
		shadow, err := m.View()
		if err != nil {
			return err
		}
		seen, m.Rank = shadow.Star, shadow.Rank
	}
	m.Zones = make([]Zone, len(m.Zono.Zones))
	for i, zone := range m.Zono.ZoneOf {
		number := m.Star.ID(i) + 1
		m.Arrows = append(m.Arrows, Arrow{number, zone, m.Turned(seen.Vec(i))})
		if zone < 0 {
			continue
		}
		z := &m.Zones[zone]
		if z.Numbers == nil {
			z.Place, z.Label, z.Vector = i+1, m.Star.Label(i), m.Turned(m.Zono.Zones[zone])
		}
		z.Numbers = append(z.Numbers, number)
	}
	return nil
}

// Turned takes a vector in the star's own axes to where it is shown.
func (m *Model) Turned(v r3.Vec) r3.Vec {
	if m.Turn == nil {
		return v
	}
	return m.Turn.MulVec(v)
}

// Unturned takes a vector as it is shown back to the star's own axes.
func (m *Model) Unturned(v r3.Vec) r3.Vec {
	if m.Turn == nil {
		return v
	}
	// A turn keeps angles, so its inverse is its transpose over the square of its scale.
	return r3.Scale(1/r3.Norm2(m.Turn.VecCol(0)), m.Turn.MulVecTrans(v))
}

// ZoneOf returns the place in Zones for the vector or the belt with that number, or −1.
func (m *Model) ZoneOf(number int) int {
	if m.HasBelts() && number >= 1 && number <= len(m.Zones) {
		return number - 1
	}
	if i, found := m.arrowOf(number); found {
		return m.Arrows[i].Zone
	}
	return -1
}

// LitZones returns the places in Zones of those that are lit.
func (m *Model) LitZones(l scene.Lights) (lit []int) {
	if l.NoBelts && m.HasBelts() {
		return nil
	}
	numbers := map[int]bool{}
	for _, number := range l.Lit {
		numbers[number] = true
	}
	for i, z := range m.Zones {
		if l.All || slices.ContainsFunc(z.Numbers, func(n int) bool { return numbers[n] }) {
			lit = append(lit, i)
		}
	}
	return lit
}

// Toggled returns the lights with one of Zones switched the other way.
func (m *Model) Toggled(l scene.Lights, zone int) scene.Lights {
	if l.NoBelts && m.HasBelts() {
		l = l.Only()
	}
	own := m.Zones[zone].Numbers
	numbers := slices.Clone(l.Lit)
	for i := 0; l.All && i < len(m.Zones); i++ {
		numbers = append(numbers, m.Zones[i].Number())
	}
	if !slices.ContainsFunc(own, l.IsLit) {
		return l.Only(append(numbers, own[0])...)
	}
	return l.Only(slices.DeleteFunc(numbers, func(n int) bool { return slices.Contains(own, n) })...)
}

// ZoneVector returns one of Zones in the star's own dimension, or nil for a belt.
func (m *Model) ZoneVector(zone int) []float64 {
	if m.HasBelts() {
		return nil
	}
	sum := make([]float64, m.Star.Dim)
	for i, a := range m.Arrows {
		if a.Zone == zone {
			floats.AddScaled(sum, math.Copysign(1, r3.Dot(a.Vector, m.Zones[zone].Vector)), m.Star.Vector(i))
		}
	}
	return sum
}

// Families returns the sets of Zones whose directions the star's symmetry makes equivalent, or the sets of equal belts.
func (m *Model) Families(ctx context.Context) ([][]int, error) {
	if m.HasBelts() {
		return m.beltFamilies(), nil
	}
	if m.Zono == nil {
		return nil, nil
	}
	return symmetry.DirectionFamilies(ctx, m.Zono.Zones, m.Mesh.Precision)
}

// WithFamilies also lights every zone that shares one of the families with a lit one.
func (m *Model) WithFamilies(l scene.Lights, families [][]int) scene.Lights {
	if l.All {
		return l
	}
	lit, numbers := m.LitZones(l), slices.Clone(l.Lit)
	for _, family := range families {
		if slices.ContainsFunc(family, func(zone int) bool { _, found := slices.BinarySearch(lit, zone); return found }) {
			for _, zone := range family {
				numbers = append(numbers, m.Zones[zone].Number())
			}
		}
	}
	return l.Only(numbers...)
}

// ZoneFaces counts the faces that one of Zones runs through. A belt that crosses itself counts that face twice.
func (m *Model) ZoneFaces(zone int) (count int) {
	if m.HasBelts() {
		return m.belts.Lengths[zone]
	}
	for f := range m.Mesh.NumFaces() {
		isCap := m.Mesh.Source != nil && m.Mesh.Origins[f] < 0
		if slices.Contains(m.Mesh.ZonesOfFace(f), uint16(zone)) || !isCap && slices.Contains(m.Mesh.Zones[m.Mesh.Offsets[f]:m.Mesh.Offsets[f+1]], uint16(zone)) {
			count++
		}
	}
	return count
}

// NumberText returns what people see for the vector or the belt that scene.Lights has a number for: its place, or a dash if it is off.
func (m *Model) NumberText(number int) string {
	if m.HasBelts() {
		return strconv.Itoa(number)
	}
	if i, found := m.arrowOf(number); found {
		return strconv.Itoa(i + 1)
	}
	return "–"
}

// arrowOf can search by halves, since removing vectors keeps the others in order.
func (m *Model) arrowOf(number int) (place int, found bool) {
	return slices.BinarySearchFunc(m.Arrows, number, func(a Arrow, n int) int { return a.Number - n })
}
