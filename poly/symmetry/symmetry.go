// Package symmetry finds the rotations and reflections that carry a star or a
// mesh onto itself, and from them its point group, its axes and its families of
// equivalent zones and faces. It also makes symmetric stars, as a Group's Orbit.
//
// A rotation is fixed by where it sends two points. Only points that look like
// those two are tried as their images, and only the few rotations that generate
// the rest are checked on every point, so the time is close to linear.
package symmetry

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// Axis is an axis of rotation. Lists of axes come highest order first and, within
// an order, nearest to z first.
type Axis struct {
	// Direction has length 1 and does not point down.
	Direction r3.Vec
	// Order is how many turns about the axis make a whole one. It is 0 where any
	// turn will do: everything then lies on the axis, and no other is listed.
	Order int
}

// ZoneAxes returns the axes of the zonohedron that has the given zones, such as
// a zono.Zonohedron's. Precision is that of their star.
func ZoneAxes(ctx context.Context, zones []r3.Vec, precision float64) ([]Axis, error) {
	g, err := findGroup(ctx, zoneFigure(zones, precision, true))
	if err != nil {
		return nil, err
	}
	return g.axes(), nil
}

// MeshAxes returns the axes of a mesh's vertices, which pass through their mean.
// How the vertices are joined does not count, so a cube cut into triangles is a cube.
func MeshAxes(ctx context.Context, m *poly.Mesh) ([]Axis, error) {
	g, err := findGroup(ctx, meshFigure(m))
	if err != nil {
		return nil, err
	}
	return g.axes(), nil
}

// Families returns the sets of zones that the zonohedron's rotations and
// reflections carry into one another. Zones count from 0, and both the families
// and their members are in rising order. A zero vector is in no family.
func Families(ctx context.Context, zones []r3.Vec, precision float64) ([][]int, error) {
	return families(ctx, zones, zoneFigure(zones, precision, true))
}

// DirectionFamilies is Families as if all zones were equally long, so a family
// stays the same however it or any other zone is scaled.
func DirectionFamilies(ctx context.Context, zones []r3.Vec, precision float64) ([][]int, error) {
	return families(ctx, zones, zoneFigure(zones, precision, false))
}

// families needs no reflections: a zonohedron is its own inverse, so each moves
// the zones just as some rotation does.
func families(ctx context.Context, zones []r3.Vec, f *figure) ([][]int, error) {
	g, err := findGroup(ctx, f)
	if err != nil {
		return nil, err
	}
	return g.families(zones), nil
}

func (g *group) families(zones []r3.Vec) [][]int {
	orbitOf, count := g.orbits()
	familyOf := make([]int, count) // of each orbit, from 1
	var found [][]int
	for zone, v := range zones {
		if !isDirection(v) {
			continue
		}
		head := orbitOf[g.find(poly.Unit(v), g.sizeOf(v))]
		tail := orbitOf[g.find(r3.Scale(-1, poly.Unit(v)), g.sizeOf(v))]
		if familyOf[head] == 0 {
			found = append(found, nil)
			familyOf[head], familyOf[tail] = len(found), len(found)
		}
		found[familyOf[head]-1] = append(found[familyOf[head]-1], zone)
	}
	return found
}

func isDirection(v r3.Vec) bool {
	length := poly.Length(v)
	return length > 0 && !math.IsInf(length, 0)
}
