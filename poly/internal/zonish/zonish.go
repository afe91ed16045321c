// Package zonish builds George Hart's zonish polyhedra: the Minkowski sum of a
// convex solid and a zonohedron.
//
// Zones are added one at a time. The faces that look along the new vector move
// forward, and the silhouette that they leave becomes a belt. Only the silhouette
// is visited, and vertices are placed at the end, so n zones take time n².
package zonish

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/zono"
)

// Sum returns the sum of a convex solid and a zonohedron, which may be nil. The
// solid's faces come first. An edge has the zone that made it or lengthened it, or else none.
func Sum(ctx context.Context, m *poly.Mesh, z *zono.Zonohedron) (*poly.Mesh, error) {
	if err := m.Validate(poly.Convex); err != nil {
		return nil, fmt.Errorf("the solid must be closed and convex, with flat faces, but %w", err)
	}
	if z == nil {
		return lineage.Moved(m, m.Positions), nil
	}
	s, originals, err := newSurface(m)
	if err != nil {
		return nil, err
	}
	if joined := m.NumFaces() - len(originals); joined > 0 {
		job.Notice(ctx, fmt.Sprintf("Joined the faces that lie in one plane, which leaves %s of %s.", poly.Grouped(len(originals)), poly.Grouped(m.NumFaces())))
	}
	tolerance := max(z.Tolerance, s.normalError)
	order := indices.Sequence(len(z.Zones))
	if len(s.normals) == 2 {
		// A dihedron has a silhouette only once a vector has given it some thickness.
		steepness := func(zone int32) float64 { return math.Abs(r3.Dot(s.normals[0], poly.Unit(z.Zones[zone]))) }
		slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(steepness(b), steepness(a)) })
		if steepness(order[0]) <= tolerance {
			return nil, errors.New("the solid is flat and the star lies in its plane, so the sum would have no inside")
		}
	}
	precision := max(m.Precision, z.Mesh.Precision)
	for done, zone := range order {
		if err := job.Progress(ctx, "Adding zones", math.Pow(float64(done)/float64(len(order)), 2)); err != nil {
			return nil, err
		}
		b := s.findBelt(z.Zones[zone], tolerance)
		if b == nil {
			return nil, fmt.Errorf("zone %d is so nearly parallel to several faces that its belt cannot be traced; move it a little", zone+1)
		}
		if err := job.CheckFaces(ctx, float64(len(s.normals)+b.newFaces())); err != nil {
			return nil, err
		}
		s.insert(b, uint16(zone))
		if b.bend > 1e-9 {
			precision = max(precision, b.bend)
		}
	}
	// The zonohedron is centred, so the sum's box has the same centre as the solid's.
	result := s.mesh(m.Bounds().Center())
	result.Precision = precision
	if m.Colors != nil {
		result.Colors = append(lineage.Colors(m, originals), make([]color.NRGBA, result.NumFaces()-len(originals))...)
	}
	return result, nil
}
