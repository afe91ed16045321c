// Package slice cuts a centred zonotope with hyperplanes, down to a solid or a polygon. It never lists the
// zonotope's corners: the section is the hull of its farthest points, and each of those solves a small linear program.
package slice

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/hull"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/winding"
	"zonoscope/poly/zonotope"
)

const (
	// touching is the share of the zonotope's size within which a hyperplane only touches it.
	touching = 1e-9
	// parallel is the sine up to which a direction lies in a subspace, if the star is exact.
	parallel = 1e-8
)

// Section is a slice of a zonotope.
type Section struct {
	// Mesh is undistorted. Its FaceZones are those of the least face of the zonotope that holds each face.
	Mesh *poly.Mesh
	// Shadow is the star in the Mesh's axes. Its zonohedron holds the Mesh at every offset.
	Shadow *poly.Star
	// Reach has the least and the greatest value of each offset, while the others stay.
	Reach [][2]float64
}

// A cutter has the star as unit vectors, whose weights lie within ±bounds. Lengths are shares of size.
type cutter struct {
	units  [][]float64
	bounds []float64
	size   float64
	// equations has for each hyperplane the heights of the units, and then the offset.
	equations [][]float64
	// seen has the units' three coordinates in the section's axes, a row for each.
	seen      [3][]float64
	tolerance float64
}

// Of returns the section in which unit(normal)·x = offset for each of the normals and its offset.
// View is the star's, and zoneOf gives each vector its zone, or −1 if it counts as zero.
// Beside an error the Section has what is known of its Reach.
func Of(ctx context.Context, star *poly.Star, view *zonotope.View, zoneOf []int, normals *poly.Star, offsets []float64) (*Section, error) {
	s := &Section{Shadow: &poly.Star{Dim: 3, Precision: star.Precision}}
	if err := checkCounts(star.Dim, view.Rank, normals, len(offsets)); err != nil {
		return s, err
	}
	c := newCutter(star, zoneOf)
	shown, err := c.sectionAxes(spanOf(c.units, view), normals)
	if err != nil {
		return s, err
	}
	for i, v := range c.units {
		s.Shadow.Coords = append(s.Shadow.Coords, shown.along(star.Vector(i))...)
		for k, x := range shown.along(v) {
			c.seen[k] = append(c.seen[k], x)
		}
	}
	s.Reach, err = c.addEquations(normals, offsets)
	if err != nil {
		return s, err
	}
	var reaches string
	for j, equation := range c.equations {
		low, high := c.reach(slices.Delete(slices.Clone(c.equations), j, j+1), equation)
		s.Reach[j] = [2]float64{low * c.size, high * c.size}
		reaches += "; " + c.rangeText(j, len(offsets), low, high)
	}
	p := newProgram(c.bounds, c.equations)
	s.Mesh, err = c.hull(ctx, p, star.Precision)
	switch {
	case errors.Is(err, hull.ErrLine):
		return s, errors.New("the slice only touches the zonotope, at a point or along an edge" + reaches)
	case err != nil:
		return s, err
	case s.Mesh.NumFaces() > 1:
	case view.Rank-len(offsets) == 3:
		job.Notice(ctx, "The slice only touches the zonotope, and so is a polygon"+reaches+".")
	default:
		up := shown.along(normals.Vector(len(offsets) - 1))
		if r3.Dot(s.Mesh.Normal(0), r3.Vec{X: up[0], Y: up[1], Z: up[2]}) < 0 {
			winding.Reverse(s.Mesh)
		}
	}
	if err := c.addZones(ctx, p, s.Mesh, zoneOf); err != nil {
		return s, err
	}
	for i, position := range s.Mesh.Positions {
		s.Mesh.Positions[i] = r3.Scale(c.size, position)
	}
	return s, nil
}

func checkCounts(dim, rank int, normals *poly.Star, offsets int) error {
	count := normals.Len()
	needed := fmt.Sprintf("%d for a solid, or %d for a polygon", rank-3, rank-2)
	if rank == 3 {
		needed = "1, for a polygon"
	}
	switch {
	case rank < 3:
		return fmt.Errorf("the star has rank %d, so its slice would have no area; it needs rank 3 or more", rank)
	case count > 0 && normals.Dim != dim:
		return fmt.Errorf("a normal needs %d coordinates, as the star's vectors have, not %d", dim, normals.Dim)
	case count < max(rank-3, 1):
		return fmt.Errorf("too few normals: a star of rank %d takes %s, not %d", rank, needed, count)
	case count > rank-2:
		return fmt.Errorf("too many normals: a star of rank %d takes %s, not %d", rank, needed, count)
	case offsets != count:
		return fmt.Errorf("there must be as many offsets as normals: %d, not %d", count, offsets)
	}
	return nil
}

func newCutter(star *poly.Star, zoneOf []int) *cutter {
	c := &cutter{tolerance: parallel + 8*star.Precision}
	for i, zone := range zoneOf {
		direction, length := unit(star.Vector(i))
		if zone < 0 {
			direction, length = make([]float64, star.Dim), 0
		}
		c.units, c.bounds = append(c.units, direction), append(c.bounds, length/2)
	}
	// A power of two scales without rounding.
	_, exponent := math.Frexp(floats.Sum(c.bounds))
	c.size = math.Ldexp(1, exponent)
	floats.Scale(1/c.size, c.bounds)
	return c
}

// sectionAxes returns the three axes in which the section is shown. A polygon stays in its place in the solid that its last normal cuts.
func (c *cutter) sectionAxes(span axes, normals *poly.Star) (axes, error) {
	shown := span
	for j := range normals.Len() {
		name := "the normal"
		if normals.Len() > 1 {
			name = fmt.Sprint("normal ", j+1)
		}
		normal, length := unit(normals.Vector(j))
		within, share := unit(shown.along(normal))
		switch {
		case length == 0:
			return nil, fmt.Errorf("%s is zero; at least one of its %d coordinates must not be", name, normals.Dim)
		case floats.Norm(span.along(normal), 2) <= c.tolerance:
			return nil, fmt.Errorf("%s is square to the whole zonotope, which spans only %d of the %d dimensions; choose one that is not square to every vector", name, len(span), normals.Dim)
		case share <= c.tolerance:
			return nil, fmt.Errorf("%s depends on those before it, within the star's span; a solid slice of rank %d needs %d that are independent", name, len(span), len(span)-3)
		case len(shown) > 3:
			shown = shown.without(within)
		}
	}
	return shown, nil
}

// addEquations checks each offset against the reach that those before it leave.
func (c *cutter) addEquations(normals *poly.Star, offsets []float64) (reach [][2]float64, err error) {
	for j, offset := range offsets {
		normal, _ := unit(normals.Vector(j))
		heights := axes(c.units).along(normal)
		for i, height := range heights {
			if math.Abs(height) <= leastPivot {
				heights[i] = 0 // or the reach would count on a weight that the program does not move
			}
		}
		low, high := c.reach(c.equations, heights)
		reach = append(reach, [2]float64{low * c.size, high * c.size})
		offset /= c.size
		switch {
		case offset < low-touching || offset > high+touching:
			return reach, fmt.Errorf("the slice at %g misses the zonotope; %s", offsets[j], c.rangeText(j, len(offsets), low, high))
		case offset < low+touching:
			offset = low
		case offset > high-touching:
			offset = high
		}
		c.equations = append(c.equations, append(heights, offset))
	}
	return reach, nil
}

// reach returns the least and the greatest height within some hyperplanes.
func (c *cutter) reach(equations [][]float64, heights []float64) (low, high float64) {
	p, heights := newProgram(c.bounds, equations), heights[:len(c.bounds)]
	depths := floats.ScaleTo(make([]float64, len(heights)), -1, heights)
	return floats.Dot(heights, p.solve(depths)), floats.Dot(heights, p.solve(heights))
}

func (c *cutter) rangeText(j, count int, low, high float64) string {
	name := "the offset"
	if count > 1 {
		name = fmt.Sprint("offset ", j+1)
	}
	shown := func(x float64) float64 {
		if math.Abs(x) < touching {
			return 0
		}
		return x * c.size
	}
	if high-low < touching {
		return fmt.Sprintf("the others leave %s only %.10g", name, shown(low))
	}
	return fmt.Sprintf("%s must lie between %.10g and %.10g", name, shown(low), shown(high))
}

// gainsAlong fills in how far each unit vector goes in a direction of the section.
func (c *cutter) gainsAlong(gains []float64, direction r3.Vec) []float64 {
	direction = poly.Unit(direction)
	for i := range gains {
		gains[i] = direction.X*c.seen[0][i] + direction.Y*c.seen[1][i] + direction.Z*c.seen[2][i]
	}
	return gains
}

// hull returns hull.ErrLine for a point too, which rounding alone would give a shape.
func (c *cutter) hull(ctx context.Context, p *program, precision float64) (*poly.Mesh, error) {
	gains := make([]float64, len(c.bounds))
	farthest := func(direction r3.Vec) r3.Vec {
		weights := p.solve(c.gainsAlong(gains, direction))
		return r3.Vec{X: floats.Dot(weights, c.seen[0]), Y: floats.Dot(weights, c.seen[1]), Z: floats.Dot(weights, c.seen[2])}
	}
	isWide := func(along r3.Vec) bool {
		return r3.Dot(along, r3.Sub(farthest(along), farthest(r3.Scale(-1, along)))) > touching
	}
	if !slices.ContainsFunc([]r3.Vec{{X: 1}, {Y: 1}, {Z: 1}}, isWide) {
		return nil, hull.ErrLine
	}
	m, err := hull.OfFarthest(ctx, farthest, precision)
	if err == nil && p.stuck {
		return nil, errors.New("rounding hides the slice's corners; move the offset a little, or choose normals that are further apart")
	}
	return m, err
}

func (c *cutter) addZones(ctx context.Context, p *program, m *poly.Mesh, zoneOf []int) error {
	// No edge runs along a zone, but for chance.
	m.Zones, m.FaceZones = slices.Repeat([]uint16{poly.NoZone}, len(m.Corners)), make([][]uint16, m.NumFaces())
	gains := make([]float64, len(c.bounds))
	for f := range m.FaceZones {
		if err := job.Step(ctx, "Slice", f, m.NumFaces()); err != nil {
			return err
		}
		var zones []uint16
		for _, i := range p.free(c.gainsAlong(gains, m.Normal(f)), c.tolerance) {
			if zoneOf[i] >= 0 {
				zones = append(zones, uint16(zoneOf[i]))
			}
		}
		slices.Sort(zones)
		m.FaceZones[f] = slices.Compact(zones)
	}
	return nil
}
