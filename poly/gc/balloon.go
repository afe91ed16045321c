package gc

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// BalloonOptions say how Balloon wraps a master polygon round the sphere.
type BalloonOptions struct {
	// Disk maps the polygon to a disk: NSlerp, NSlerp2 or Disk. It is NSlerp if empty.
	Disk Method
	// Equidistant keeps distances from the top. Otherwise Lambert's map keeps areas.
	Equidistant bool
}

// Balloon covers the unit sphere with z's one master polygon. The centre goes to
// the top and the whole border to one vertex at the bottom. A quad that loses a
// side there becomes a triangle, and a face that loses more is left out.
func Balloon(ctx context.Context, z Operator, o BalloonOptions) (*poly.Mesh, error) {
	r, err := newRounding(ctx, z, o.Disk, "Inflating")
	if err != nil {
		return nil, err
	}
	if len(r.inner) < 3 {
		return nil, fmt.Errorf("%v has too few points inside it to make a solid; the smallest that do are (2,1) and (%d,0)", r.z, 7-r.sides)
	}
	out := &poly.Mesh{Positions: make([]r3.Vec, len(r.inner)+1), Sealed: true}
	if err := r.placeInner(ctx, out.Positions, o.inflate); err != nil {
		return nil, err
	}
	out.Positions[len(r.inner)] = r3.Vec{Z: -1}
	gather(out, r.master)
	return out, mentionBurst(ctx, out)
}

// inflate maps a point of the unit disk to the sphere.
func (o BalloonOptions) inflate(v r3.Vec) r3.Vec {
	radius := min(poly.Length(v), 1)
	fromTop := 2 * math.Asin(radius)
	if o.Equidistant {
		fromTop = math.Pi * radius
	}
	sin, cos := math.Sincos(fromTop)
	return r3.Add(r3.Scale(sin, poly.Unit(v)), r3.Vec{Z: cos})
}

// gather gives out the master's cells, with all that is not inside drawn into the last vertex.
func gather(out *poly.Mesh, m *master) {
	knot := int32(len(m.inner))
	most := m.numCells() + m.sides*len(m.pieces[0])
	out.Offsets, out.Corners = make([]int32, 1, most+1), make([]int32, 0, most*m.sides)
	valence := make([]uint8, knot+1)
	face := make([]int32, 0, 4)
	add := func(points []int32) {
		face = face[:0]
		for _, point := range points {
			if point >= m.border {
				face = append(face, point-m.border)
			} else if !slices.Contains(face, knot) {
				face = append(face, knot)
			}
		}
		if len(face) >= 3 {
			out.Corners = append(out.Corners, face...)
			out.Offsets = append(out.Offsets, int32(len(out.Corners)))
			for _, v := range face {
				valence[v]++
			}
		}
	}
	for cell := range slices.Chunk(m.cells, m.sides) {
		add(cell)
	}
	for _, pieces := range m.pieces {
		for _, p := range pieces {
			add(append([]int32{noPoint}, p.inner[:p.count]...))
		}
	}
	var pinched []int32
	for v := range knot {
		if valence[v] == 2 {
			pinched = append(pinched, v)
		}
	}
	switchEdges(out, pinchedEars(out, pinched, 3, false))
	// Below the equator, a cell whose corners share a latitude is turned over.
	switchEdges(out, foldedEars(out))
}
