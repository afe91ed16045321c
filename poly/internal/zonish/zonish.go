// Package zonish builds George Hart's zonish polyhedra: the Minkowski sum of a
// convex solid and a zonohedron.
//
// Zones are added one at a time. The faces that look along the new vector move
// forward, and the silhouette that they leave becomes a belt. Only the silhouette
// is visited, and vertices are placed at the end, so n zones take time n².
// That walk is scattered over memory, so many zones are added at once where that is
// possible: by a parting in general position, or by an overlay if the solid's edges have few directions.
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

const (
	// manyZones is where partings and overlays take over. They number the faces in another
	// order, so smaller sums, whose faces a scene may name, keep to the belts.
	manyZones = 300
	// beltBytes is the memory that each face of the sum takes when the zones are added one at a time.
	beltBytes = 220
	// roundingBend is the most that rounding alone tilts a face.
	roundingBend = 1e-9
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
	faces := estimateFaces(m, z.Zones)
	if err := checkEstimate(ctx, faces); err != nil {
		return nil, err
	}
	s, originals, err := newSurface(m)
	if err != nil {
		return nil, err
	}
	if joined := m.NumFaces() - len(originals); joined > 0 {
		job.Notice(ctx, fmt.Sprintf("Joined the faces that lie in one plane, which leaves %s of %s.", poly.Grouped(len(originals)), poly.Grouped(m.NumFaces())))
	}
	tolerance := max(z.Tolerance, s.normalError)
	// The zonohedron is centred, so the sum's box has the same centre as the solid's.
	center := m.Bounds().Center()
	room := int(estimateMargin * faces)
	var result *poly.Mesh
	if len(z.Zones) >= manyZones {
		solid := s.mesh(center)
		result, err = parted(ctx, solid, s.normals, z, tolerance, room)
		if result == nil && err == nil {
			result, err = overlaid(ctx, solid, z.Zones, tolerance)
		}
	}
	if result == nil && err == nil {
		if err := poly.CheckMemory(beltBytes * faces); err != nil {
			return nil, err
		}
		s.reserve(room)
		result, err = s.addBelts(ctx, z, tolerance, center)
	}
	if err != nil {
		return nil, err
	}
	if err := job.CheckFaces(ctx, float64(result.NumFaces())); err != nil {
		return nil, err
	}
	result.Precision = max(result.Precision, m.Precision, z.Mesh.Precision)
	if m.Colors != nil {
		result.Colors = append(lineage.Colors(m, originals), make([]color.NRGBA, result.NumFaces()-len(originals))...)
	}
	return result, nil
}

// addBelts adds the zones one at a time, and returns the mesh with its box round a centre.
func (s *surface) addBelts(ctx context.Context, z *zono.Zonohedron, tolerance float64, center r3.Vec) (*poly.Mesh, error) {
	order := indices.Sequence(len(z.Zones))
	if len(s.normals) == 2 {
		// A dihedron has a silhouette only once a vector has given it some thickness.
		steepness := func(zone int32) float64 { return math.Abs(r3.Dot(s.normals[0], poly.Unit(z.Zones[zone]))) }
		slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(steepness(b), steepness(a)) })
		if steepness(order[0]) <= tolerance {
			return nil, errors.New("the solid is flat and the star lies in its plane, so the sum would have no inside")
		}
	}
	var precision float64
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
		if b.bend > roundingBend {
			precision = max(precision, b.bend)
		}
	}
	result := s.mesh(center)
	result.Precision = precision
	return result, nil
}
