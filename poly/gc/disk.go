package gc

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/circle"
	"zonoscope/poly/internal/job"
)

// rounding is a master polygon, and a map of it onto the unit disk in z = 0.
type rounding struct {
	*master
	// face is the regular polygon in the unit circle.
	face  *surface
	patch patch
}

// newRounding checks the operator and the map, which is NSlerp if empty.
func newRounding(ctx context.Context, z Operator, method Method, stage string) (*rounding, error) {
	if err := (Options{A: z.A, B: z.B}).check(); err != nil {
		return nil, err
	}
	z, method = z.Normal(), cmp.Or(method, NSlerp)
	switch {
	case !method.TakesK():
		return nil, fmt.Errorf("%q does not map a polygon to a disk; use nslerp, nslerp2 or disk", method)
	case method == NSlerp2 && z.Lattice != Square:
		return nil, fmt.Errorf("%s needs shape=quad; for a triangle use nslerp or disk", NSlerp2)
	}
	if err := job.CheckFaces(ctx, z.size()); err != nil {
		return nil, err
	}
	if err := job.Progress(ctx, stage, -1); err != nil {
		return nil, err
	}
	r := &rounding{master: newMaster(z)}
	face := poly.NewMesh(circle.Ring(r.sides, 1, 0, 0), [][]int32{[]int32{0, 1, 2, 3}[:r.sides]})
	r.face = &surface{Mesh: face, twins: face.Twins(), faces: face.CornerFaces()}
	r.patch.load(r.face, 0, z, placement{method: method})
	return r, nil
}

// placeInner gives each point inside the polygon its place in the disk, as then changes it.
func (r *rounding) placeInner(ctx context.Context, positions []r3.Vec, then func(r3.Vec) r3.Vec) error {
	return job.Parallel(ctx, len(r.inner), 4096, func(from, to int) {
		for i := from; i < to; i++ {
			x, y := r.place(i)
			positions[i] = then(r.patch.at(&r.patch, x, y))
		}
	})
}

// onRim returns the place of the point a share t along one of the polygon's sides.
func (r *rounding) onRim(side int, t float64) r3.Vec {
	s := masterSides[r.sides][side]
	return poly.Unit(r.patch.at(&r.patch, s.x+t*s.dx, s.y+t*s.dy))
}

// FlatDisk rounds z's master polygon into the unit disk in z = 0, by NSlerp, NSlerp2 or Disk.
// A cell that a side cuts keeps its inner part, so the whole rim is on the circle.
func FlatDisk(ctx context.Context, z Operator, method Method) (*Result, error) {
	r, err := newRounding(ctx, z, method, "Rounding")
	if err != nil {
		return nil, err
	}
	if err := job.CheckFaces(ctx, float64(r.numCells()+r.sides*len(r.pieces[0]))); err != nil {
		return nil, err
	}
	out := &poly.Mesh{Positions: make([]r3.Vec, int(r.border)+len(r.inner)), Corners: slices.Clip(r.cells)}
	for i := range r.border {
		out.Positions[i] = r.onRim(int(i/r.parts), float64(i%r.parts)/float64(r.parts))
	}
	if err := r.placeInner(ctx, out.Positions[r.border:], func(v r3.Vec) r3.Vec { return v }); err != nil {
		return nil, err
	}
	for cell := range r.numCells() + 1 {
		out.Offsets = append(out.Offsets, int32(cell*r.sides))
	}
	for side := range r.sides {
		r.addPieces(out, side)
	}
	layout := &Layout{base: r.face}
	layout.operators[z.Lattice] = r.z
	return &Result{Mesh: out, Operator: r.z, Method: r.patch.method, Layout: layout}, nil
}

// addPieces adds the cut cells along a side, with a new vertex wherever that crosses an edge.
func (r *rounding) addPieces(out *poly.Mesh, side int) {
	entry := int32(side) * r.parts
	for i, c := range slices.Collect(r.z.cuts()) {
		p := r.pieces[side][i]
		exit := p.last
		if exit == noPoint {
			exit = int32(len(out.Positions))
			out.Positions = append(out.Positions, r.onRim(side, r.z.crossing(c.inner[0], c.outer)))
		}
		out.Corners = append(append(out.Corners, entry, exit), p.inner[:p.count]...)
		out.Offsets = append(out.Offsets, int32(len(out.Corners)))
		entry = exit
	}
}

// crossing returns how far along the side from 0 to z, as a share, the edge from p to q crosses it.
func (z Operator) crossing(p, q Operator) float64 {
	px, py := z.coordinates(p)
	qx, qy := z.coordinates(q)
	return float64(qx*py-px*qy) / float64(py-qy) / float64(z.Norm())
}
