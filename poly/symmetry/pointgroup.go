package symmetry

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// PointGroup is all the rotations and reflections that carry a model onto itself.
type PointGroup struct {
	// Name is Schoenflies's, such as "Ih", "D5d", "Cs", "S4" or "D∞h".
	Name string
	// Order is the number of symmetries, or 0 if they are infinitely many.
	Order int
}

// MeshGroup returns the point group of a mesh, whatever its place, turn and size.
// A symmetry takes faces to faces, wires to wires and pieces to pieces; winding and
// colours do not count. Vertices may miss by a millionth of the mesh's radius, or
// by what its Precision explains.
func MeshGroup(ctx context.Context, m *poly.Mesh) (PointGroup, error) {
	g, err := groupByLandmarks(ctx, m)
	if g == nil && err == nil {
		g, err = findMeshGroup(ctx, m)
	}
	if err != nil {
		return PointGroup{}, err
	}
	return g.name(), nil
}

// ZoneGroup returns the point group of the zonohedron that has the given zones,
// without a look at its mesh. Precision is that of their star.
func ZoneGroup(ctx context.Context, zones []r3.Vec, precision float64) (PointGroup, error) {
	g, err := findPointGroup(ctx, zoneFigure(zones, precision, true))
	if err != nil {
		return PointGroup{}, err
	}
	return g.name(), nil
}

// A pointGroup is a figure's rotations and one symmetry that changes hands, if
// there is any. The others are that one followed by each rotation.
type pointGroup struct {
	*group
	improper rotation
	// improperImages is nil if the figure is chiral.
	improperImages []int32
}

var inversion = rotation{{X: -1}, {Y: -1}, {Z: -1}}

func findPointGroup(ctx context.Context, f *figure) (*pointGroup, error) {
	rotations, err := findGroup(ctx, f)
	if err != nil {
		return nil, err
	}
	g := &pointGroup{group: rotations, improper: inversion}
	if len(f.points) < 2 {
		return g, nil
	}
	g.improperImages, err = g.imagesUnder(ctx, inversion)
	if err != nil || g.improperImages != nil || len(g.rotations) == 0 {
		return g, err
	}
	return g, g.findImproper(ctx)
}

// findImproper tries one image of the first anchor from each of its orbits. A
// failure rules out its products with all the rotations.
func (g *pointGroup) findImproper(ctx context.Context) error {
	orbitOf, count := g.orbits()
	tried, failed := make([]bool, count), map[pair]bool{}
	for _, image := range g.first.images {
		if tried[orbitOf[image]] {
			continue
		}
		tried[orbitOf[image]] = true
		for p := range g.pairsFrom(image) {
			if failed[p] {
				continue
			}
			var err error
			g.improper = g.reflection(p)
			g.improperImages, err = g.imagesUnder(ctx, g.improper)
			if err != nil || g.improperImages != nil {
				return err
			}
			for pending := []pair{p}; len(pending) > 0; pending = pending[1:] {
				for _, images := range g.generators {
					if next := (pair{images[pending[0][0]], images[pending[0][1]]}); !failed[next] {
						failed[next], pending = true, append(pending, next)
					}
				}
			}
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// reflection returns the symmetry of the other hand that moves the anchors as p does.
func (g *group) reflection(p pair) rotation {
	r, normal := g.rotation(p), g.basisOf(p)[2]
	for k, column := range r {
		r[k] = r3.Sub(column, r3.Scale(2*r3.Dot(column, normal), normal))
	}
	return r
}

func (g *pointGroup) name() PointGroup {
	chiral := g.improperImages == nil
	inverts := !chiral && g.improper == inversion
	switch {
	case len(g.points) < 2:
		return PointGroup{Name: "Kh"}
	case len(g.rotations) == 0 && inverts:
		return PointGroup{Name: "D∞h"}
	case len(g.rotations) == 0:
		return PointGroup{Name: "C∞v"}
	}
	axes := g.axes()
	rotations := kindOf(len(g.rotations), axes)
	n := rotations.N
	name := map[Kind]string{Cyclic: fmt.Sprint("C", n), Dihedral: fmt.Sprint("D", n), Tetrahedral: "T", Octahedral: "O", Icosahedral: "I"}[rotations.Kind]
	if chiral {
		return PointGroup{name, rotations.Order()}
	}
	// The inversion is a half turn and the mirror square to it. So where the ends of the main
	// axis trade places, that mirror is there with the inversion if n is even, and without it if n is odd.
	level := inverts == (n%2 == 0)
	switch {
	case rotations.Kind == Tetrahedral && !inverts:
		name = "Td"
	case !rotations.Kind.HasN():
		name += "h"
	case n == 1 && inverts:
		name = "Ci"
	case n == 1:
		name = "Cs"
	case rotations.Kind == Cyclic && !math.Signbit(r3.Dot(g.improper.apply(axes[0].Direction), axes[0].Direction)):
		name += "v"
	case level:
		name += "h"
	case rotations.Kind == Dihedral:
		name += "d"
	default:
		name = fmt.Sprint("S", 2*n)
	}
	return PointGroup{name, 2 * rotations.Order()}
}
