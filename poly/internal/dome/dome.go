// Package dome keeps the top of an upright mesh, down to a ring on which it can
// stand level, and takes faces out of a mesh for doors and windows.
//
// A floor is made level in one of two ways. Where hubs are free to move, each
// strut that crosses the floor has its nearer end moved onto it, so triangles
// stay whole. Where that would bend flat panels, they are trimmed instead.
package dome

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/cut"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/topology"
)

// Dome is the top of a mesh, open below. The mesh is its Source.
type Dome struct {
	Mesh *poly.Mesh
	// Rings runs from the crown down, and Taken is the index of the dome's own.
	Rings []Ring
	Taken int
	// Moved is the farthest that levelling moved a hub.
	Moved float64
}

// Build keeps the mesh down to the ring nearest a share of its height; of two
// as near, the lower. Hubs that move keep their distance from the centre.
// Without level, no hub moves and no face is trimmed.
func Build(ctx context.Context, m *poly.Mesh, center r3.Vec, share float64, level bool) (*Dome, error) {
	if err := topology.RequireSurface(m); err != nil {
		return nil, err
	}
	s := newShell(m, center)
	if s.top-s.bottom <= s.slack {
		return nil, errors.New("the model is flat, so it makes no dome")
	}
	rings, err := s.rings(ctx)
	if err != nil {
		return nil, err
	}
	if len(rings) == 0 {
		return nil, errors.New("the model has no ring of hubs to stand on; Cut cuts it at any height")
	}
	d := &Dome{Rings: rings, Taken: Nearest(rings, share)}
	switch ring := rings[d.Taken]; {
	case !level:
		d.Mesh, err = s.wholeFaces(ctx, ring)
	case ring.trims:
		d.Mesh, err = s.trimmed(ctx, ring)
	default:
		d.Mesh, d.Moved = s.levelled(ctx, ring)
	}
	return d, err
}

// sameShare is how far two shares may differ by rounding alone.
const sameShare = 1e-9

// Nearest returns the index of the ring that a share of the height stands for.
func Nearest(rings []Ring, share float64) (nearest int) {
	for i, ring := range rings {
		if math.Abs(ring.Share-share) <= math.Abs(rings[nearest].Share-share)+sameShare {
			nearest = i
		}
	}
	return nearest
}

func (s *shell) wholeFaces(ctx context.Context, ring Ring) (*poly.Mesh, error) {
	floor := s.floorAt(ring.height, ring.trims)
	m := subset(s.Mesh, func(f int) bool {
		above, below := floor.sides(s.Face(f))
		return above && !below
	})
	if m.NumFaces() == 0 {
		return nil, errors.New("no whole face lies above that ring; give a larger share, or level=true")
	}
	if ring.trims && ring.crossed > 0 || !ring.trims && ring.farthest > s.slack {
		job.Notice(ctx, "The rim is not level; level=true makes it so.")
	}
	return m, nil
}

func (s *shell) trimmed(ctx context.Context, ring Ring) (*poly.Mesh, error) {
	m, _, err := cut.Cut(ctx, s.Mesh, cut.Options{Normal: r3.Vec{Z: 1}, Offset: ring.height})
	if ring.crossed > 0 {
		job.Notice(ctx, fmt.Sprintf("The floor trims %s panels, so that they stay flat; level=false keeps whole ones only.", poly.Grouped(ring.crossed)))
	}
	if ring.stubby {
		job.Notice(ctx, fmt.Sprintf("No floor near that height avoids short struts: the shortest is %.2g%% of the model's shortest.", 100*ring.shortest/s.shortest))
	}
	return m, err
}

// levelled also returns the farthest that a hub moved.
func (s *shell) levelled(ctx context.Context, ring Ring) (*poly.Mesh, float64) {
	floor := s.floorAt(ring.height, false)
	m := &poly.Mesh{Positions: slices.Clone(s.Positions), Offsets: []int32{0}, Source: s.Mesh, Precision: s.Precision}
	for v, p := range floor.hubs {
		m.Positions[v] = p
	}
	bent := 0
	for f := range s.NumFaces() {
		start := len(m.Corners)
		m.Corners = floor.appendKept(m.Corners, s.Face(f))
		if len(m.Corners) == start {
			continue
		}
		m.Offsets = append(m.Offsets, int32(len(m.Corners)))
		m.Origins = append(m.Origins, int32(f))
		if s.flatPanels && facet.Bend(m, m.NumFaces()-1) > 4*s.slack {
			bent++
		}
	}
	m.Colors = lineage.Colors(s.Mesh, m.Origins)
	topology.Mend(m, nil)
	if ring.crossed > 0 {
		job.Notice(ctx, fmt.Sprintf("The floor cuts %s panels from corner to corner; level=false keeps whole ones only.", poly.Grouped(ring.crossed)))
	}
	if ring.farthest <= s.slack {
		return m, 0
	}
	job.Notice(ctx, fmt.Sprintf("To level the floor, its hubs moved by up to %.2g%% of the radius, which changes the struts at them.", 200*ring.farthest/(s.top-s.bottom)))
	if bent > 0 {
		job.Notice(ctx, fmt.Sprintf("Levelling bent %s panels at the floor; Cut keeps them flat, but may leave short struts.", poly.Grouped(bent)))
	}
	return m, ring.farthest
}
