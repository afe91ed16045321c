// Package zono builds the zonohedron of a star in three dimensions, in time
// n² log n.
//
// The topology is decided exactly, on directions rounded to integers, and only
// then are coplanar parallelograms merged within a tolerance. So no star, however
// close to degenerate, can tear the mesh. The stages are one to a file: lines,
// belts (or reuse), zonogons, equator and sweep.
package zono

import (
	"context"
	"errors"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// Zonohedron is the Minkowski sum of a star, centred on the origin.
type Zonohedron struct {
	// Mesh has true zonogons for faces, and each edge knows its zone. Vertex v
	// is opposite vertex v ± V/2 and, at rank 3, face f opposite face f ± F/2.
	// At rank 2 it is one face, and at rank 1 one wire.
	Mesh *poly.Mesh
	// Zones holds the edge vector of each zone, in the star's order. Parallel
	// vectors add into one zone, which points the way the first of them does.
	Zones []r3.Vec
	// ZoneOf gives the zone of each of the star's vectors, or -1 for a zero vector.
	ZoneOf []int
	// Rank is the dimension of the star's span: 1, 2 or 3.
	Rank int
	// Tolerance is the one that was used.
	Tolerance float64

	// Vertex 0 has the signs firstSigns, and vertex k+1 lies across zone rim[k] from vertex k.
	firstSigns []int8
	rim        []int32
	// kept is nil unless Next made the zonohedron.
	kept *keptBelts
}

// Build returns the zonohedron of a star of at most three dimensions. Directions
// within tolerance radians of a common line or plane count as lying in it;
// Tolerance gives the usual value.
func Build(ctx context.Context, star *poly.Star, tolerance float64) (*Zonohedron, error) {
	return build(ctx, star, tolerance, nil)
}

// Next is Build for a star that follows this zonohedron's, which may be nil. The result
// is exactly the same. From the second Next on, it comes sooner if only one zone has turned.
func (z *Zonohedron) Next(ctx context.Context, star *poly.Star, tolerance float64) (*Zonohedron, error) {
	return build(ctx, star, tolerance, z)
}

func build(ctx context.Context, star *poly.Star, tolerance float64, earlier *Zonohedron) (*Zonohedron, error) {
	if star.Dim > 3 {
		return nil, fmt.Errorf("the star has %d dimensions; a zonohedron needs at most 3", star.Dim)
	}
	if !(tolerance >= 0 && tolerance <= MaxTolerance) {
		return nil, fmt.Errorf("the tolerance must be from 0 to %g, not %g", MaxTolerance, tolerance)
	}
	z := &Zonohedron{Tolerance: max(tolerance, minTolerance)}
	if err := z.gatherZones(star); err != nil {
		return nil, err
	}
	n := len(z.Zones)
	if n > poly.MaxZones {
		return nil, &poly.LimitError{What: "zones", Asked: int64(n), Limit: poly.MaxZones}
	}
	units := make([]r3.Vec, n)
	for i, v := range z.Zones {
		units[i] = poly.Unit(v)
	}
	normal, bend := bestPlane(units)
	if n < 3 || bend <= z.Tolerance {
		z.buildFlat(units, normal)
	} else {
		var err error
		bend, err = z.buildSolid(ctx, units, earlier)
		if err != nil {
			return nil, err
		}
	}
	z.Mesh.Precision = star.Precision
	if bend > 10*defaultTolerance {
		z.Mesh.Precision = max(star.Precision, bend)
	}
	return z, nil
}

// buildSolid returns how far the least flat face's zones are from its plane.
func (z *Zonohedron) buildSolid(ctx context.Context, units []r3.Vec, earlier *Zonohedron) (float64, error) {
	var kept *keptBelts
	if earlier != nil {
		kept = earlier.kept
	}
	belts, runs, err := sortBelts(ctx, units, z.Tolerance, kept)
	if err != nil {
		return 0, err
	}
	if earlier != nil {
		z.kept = belts.keep(runs, z.Tolerance)
	}
	zonogons, bend, err := belts.findZonogons(ctx, runs, z.Tolerance)
	if err != nil {
		return 0, err
	}
	s := newSweep(z.Zones, belts, zonogons)
	if err := job.CheckFaces(ctx, float64(2*s.faces)); err != nil {
		return 0, err
	}
	z.Rank, z.firstSigns, z.rim = 3, s.firstSigns(), s.rim()
	z.Mesh, err = s.run(ctx)
	return bend, err
}

// errEmpty is what a star without a direction gets.
var errEmpty = errors.New("the star is empty: it needs at least one vector that is not zero")
