package symmetry

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/circle"
)

// Kind is one of the five kinds of finite rotation group.
type Kind string

const (
	Cyclic      Kind = "cyclic"
	Dihedral    Kind = "dihedral"
	Tetrahedral Kind = "tetrahedral"
	Octahedral  Kind = "octahedral"
	Icosahedral Kind = "icosahedral"
)

// Group is a rotation group in its standard position. Cyclic and dihedral groups
// turn about z, and dihedral ones also about x. The others have the axes of the
// solids in package solid.
type Group struct {
	Kind Kind
	// N is the order of the z axis of a cyclic or dihedral group, and 0 for the others.
	N int
}

// HasN reports whether groups of this kind differ by their N.
func (k Kind) HasN() bool { return k == Cyclic || k == Dihedral }

// String names the group, as "icosahedral" or "5-fold dihedral".
func (g Group) String() string {
	if g.Kind.HasN() {
		return fmt.Sprintf("%d-fold %s", g.N, g.Kind)
	}
	return string(g.Kind)
}

// Order returns the number of rotations.
func (g Group) Order() int {
	switch g.Kind {
	case Cyclic:
		return g.N
	case Dihedral:
		return 2 * g.N
	case Tetrahedral:
		return 12
	case Octahedral:
		return 24
	case Icosahedral:
		return 60
	}
	return 0
}

// check allows the largest group that a star can have: that of a flat ring of poly.MaxZones lines.
func (g Group) check() error {
	switch {
	case g.Kind.HasN() && (g.N < 1 || g.N > 2*poly.MaxZones):
		return fmt.Errorf("a %s group needs an n from 1 to %s, not %d", g.Kind, poly.Grouped(2*poly.MaxZones), g.N)
	case g.Order() == 0:
		return fmt.Errorf("there is no %q group", g.Kind)
	}
	return nil
}

// rotation returns rotation i, from 0, which is the identity. Zones are numbered
// in this order and scenes store those numbers, so it must never change.
func (g Group) rotation(i int) rotation {
	if !g.Kind.HasN() {
		return polyhedral()[g.Kind].rotations[i]
	}
	cos, sin := circle.Point(float64(i%g.N) / float64(g.N))
	if i < g.N {
		return rotation{{X: cos, Y: sin}, {X: -sin, Y: cos}, {Z: 1}}
	}
	return rotation{{X: cos, Y: sin}, {X: sin, Y: -cos}, {Z: -1}}
}

// Rotation returns rotation i of Order, from 0, which is the identity.
func (g Group) Rotation(i int) *r3.Mat {
	r := g.rotation(i)
	return r3.NewMat([]float64{r[0].X, r[1].X, r[2].X, r[0].Y, r[1].Y, r[2].Y, r[0].Z, r[1].Z, r[2].Z})
}

// images returns v under each rotation in turn.
func (g Group) images(v r3.Vec) []r3.Vec {
	images := make([]r3.Vec, g.Order())
	for i := range images {
		r := g.rotation(i)
		images[i] = r3.Add(r.apply(v), r3.Vec{}) // adding 0 turns −0 into 0
	}
	return images
}

// generators returns rotations whose products are the whole group.
func (g Group) generators() []rotation {
	switch g.Kind {
	case Cyclic:
		return []rotation{g.rotation(1 % g.N)}
	case Dihedral:
		return []rotation{g.rotation(1 % g.N), g.rotation(g.N)}
	}
	return polyhedralGenerators(g.Kind)
}

func polyhedralGenerators(kind Kind) []rotation {
	const a, b, c = math.Phi / 2, 0.5, 0.5 / math.Phi
	cycle := rotation{{Y: 1}, {Z: 1}, {X: 1}}
	halfTurn := rotation{{X: -1}, {Y: -1}, {Z: 1}}
	switch kind {
	case Octahedral:
		return []rotation{cycle, {{Y: 1}, {X: -1}, {Z: 1}}}
	case Icosahedral:
		fifthTurn := rotation{{X: c, Y: a, Z: -b}, {X: -a, Y: b, Z: c}, {X: b, Y: c, Z: a}}
		return []rotation{cycle, halfTurn, fifthTurn}
	}
	return []rotation{cycle, halfTurn}
}

// Axes returns the group's axes, highest order first.
func (g Group) Axes() []Axis {
	if !g.Kind.HasN() {
		return slices.Clone(polyhedral()[g.Kind].axes)
	}
	var axes []Axis
	if g.N > 1 {
		axes = append(axes, Axis{r3.Vec{Z: 1}, g.N})
	}
	for i := 0; g.Kind == Dihedral && i < g.N; i++ {
		cos, sin := circle.Point(float64(i) / float64(2*g.N))
		axes = append(axes, Axis{r3.Vec{X: cos, Y: sin}, 2})
	}
	return axes
}

// Mirrors returns the unit normals of the planes in which the group's stars are
// mirrored. A star is its own negative, and minus a half turn is a reflection,
// so they are the axes of even order.
func (g Group) Mirrors() []r3.Vec { return evenAxes(g.Axes()) }

func evenAxes(axes []Axis) (directions []r3.Vec) {
	for _, axis := range axes {
		if axis.Order%2 == 0 {
			directions = append(directions, axis.Direction)
		}
	}
	return directions
}

type groupTable struct {
	rotations []rotation
	axes      []Axis
}

// rotationOrder numbers each group's rotations, by their places in products. In this order a seed on an axis or
// a mirror reaches all its lines early, so its zones get low numbers: above all those that people type, as {0, 1, phi}.
var rotationOrder = map[Kind][]int{
	Tetrahedral: {0, 4, 8, 1, 3, 2, 10, 5, 6, 7, 9, 11},
	Octahedral:  {0, 7, 10, 8, 3, 9, 4, 2, 6, 16, 17, 22, 1, 5, 12, 13, 19, 18, 15, 11, 14, 20, 21, 23},
	Icosahedral: {
		0, 5, 19, 10, 27, 24, 28, 13, 18, 16, 8, 9, 51, 31, 6, 4, 2, 11, 1, 15, 22, 23, 35, 36, 45, 48, 3, 39, 41, 46,
		25, 7, 12, 17, 21, 29, 30, 32, 47, 52, 53, 57, 58, 26, 33, 38, 50, 49, 54, 14, 20, 34, 37, 40, 42, 43, 44, 55, 56, 59,
	},
}

var polyhedral = sync.OnceValue(func() map[Kind]groupTable {
	tables := map[Kind]groupTable{}
	for kind, order := range rotationOrder {
		rotations := products(polyhedralGenerators(kind))
		table := groupTable{axes: axesOf(slices.Values(rotations[1:]))}
		for _, place := range order {
			table.rotations = append(table.rotations, rotations[place])
		}
		tables[kind] = table
	}
	return tables
})

// products returns the group that the generators make. Each entry of a product is
// set to the exact value that it must have, so equal rotations compare equal.
func products(generators []rotation) []rotation {
	exact := func(x float64) float64 {
		for _, entry := range []float64{1, math.Phi / 2, 0.5, 0.5 / math.Phi} {
			if math.Abs(math.Abs(x)-entry) < exactTolerance {
				return math.Copysign(entry, x)
			}
		}
		return 0
	}
	all := []rotation{{{X: 1}, {Y: 1}, {Z: 1}}}
	for i := 0; i < len(all); i++ {
		for _, generator := range generators {
			var product rotation
			for k, column := range all[i] {
				v := generator.apply(column)
				product[k] = r3.Vec{X: exact(v.X), Y: exact(v.Y), Z: exact(v.Z)}
			}
			if !slices.Contains(all, product) {
				all = append(all, product)
			}
		}
	}
	return all
}
