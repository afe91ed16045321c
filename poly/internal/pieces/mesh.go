package pieces

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/job"
)

// View says how pieces are shown.
type View struct {
	// Gap moves each piece out from the origin by that share of its centre's
	// distance. That is shrinking it in place and enlarging the whole, so no two ever overlap.
	Gap float64
	// Turn, if not nil, then turns the model. It may also mirror and scale.
	Turn *r3.Mat
}

func (v View) turned(p r3.Vec) r3.Vec {
	if v.Turn == nil {
		return p
	}
	return v.Turn.MulVec(p)
}

// Center returns where the centre of a piece, or of a Place, is shown.
func (v View) Center(p r3.Vec) r3.Vec { return v.turned(r3.Scale(1+v.Gap, p)) }

// Visible returns the pieces that have an edge of one of the marked zones; nil
// marks all. It leaves out, with a notice, those that are too thin to have an inside.
func (d *Dissection) Visible(ctx context.Context, view View, zones []bool) (shown []int, err error) {
	if !slices.ContainsFunc(d.pieces, func(p piece) bool { return !p.outer }) {
		return nil, errors.New("no piece lies where all the grids cross; a middle needs a larger repeat")
	}
	thin := 0
	var reach float64
	for _, v := range d.solid.Zones {
		reach += (1 + view.Gap) * float64(d.repeat) * poly.Length(v) / 2
	}
	// In units of the reach no product can overflow.
	edges := make([]r3.Vec, len(d.weights))
	for s := range edges {
		edges[s] = r3.Scale(1/reach, d.vector(int32(s)))
	}
	shown = make([]int, 0, len(d.pieces))
	for i, p := range d.pieces {
		switch {
		case p.outer:
		case zones != nil && !slices.ContainsFunc(p.sheets[:d.solid.Rank], func(s int32) bool { return zones[d.zoneOf(s)] }):
		case d.solid.Rank == 3 && isThin(edges[p.sheets[0]], edges[p.sheets[1]], edges[p.sheets[2]]):
			thin++
		default:
			shown = append(shown, i)
		}
	}
	if thin > 0 && len(shown) == 0 {
		return nil, errors.New("every piece is thinner than the rounding of its vertices")
	}
	if thin > 0 {
		job.Notice(ctx, fmt.Sprintf("Left out %s of %s pieces as thinner than the rounding of their vertices.", poly.Grouped(thin), poly.Grouped(thin+len(shown))))
	}
	return shown, nil
}

// isThin reports whether rounding could turn a box inside out, within 1 of the
// origin. Its vertices move by some 1e-16, which changes the volume by that times
// its area; and the volume itself is worked out no better than that times its edges.
func isThin(a, b, c r3.Vec) bool {
	const margin = 4e-15
	ab := r3.Cross(a, b)
	volume := r3.Dot(ab, c)
	area2 := r3.Norm2(ab) + r3.Norm2(r3.Cross(b, c)) + r3.Norm2(r3.Cross(c, a))
	return volume*volume <= margin*margin*(area2+r3.Norm2(a)*r3.Norm2(b)*r3.Norm2(c))
}

// boxes holds the piece of each rank. Bit k of a vertex's number says at which
// end of edge k it lies, and the zones are those edges.
var boxes = [...]*poly.Mesh{
	1: {Positions: make([]r3.Vec, 2), Wires: []poly.Wire{{A: 0, B: 1}}},
	2: {Positions: make([]r3.Vec, 4), Offsets: []int32{0, 4}, Corners: []int32{0, 1, 3, 2}, Zones: []uint16{0, 1, 0, 1}},
	3: {
		Positions: make([]r3.Vec, 8), Offsets: []int32{0, 4, 8, 12, 16, 20, 24}, Sealed: true,
		Corners: []int32{0, 2, 3, 1, 0, 1, 5, 4, 0, 4, 6, 2, 4, 5, 7, 6, 2, 6, 7, 3, 1, 3, 7, 5},
		Zones:   []uint16{1, 0, 1, 0, 0, 2, 0, 2, 2, 1, 2, 1, 0, 1, 0, 1, 2, 0, 2, 0, 1, 2, 1, 2},
	},
}

// Mesh returns the listed pieces.
func (d *Dissection) Mesh(ctx context.Context, view View, shown []int) (*poly.Mesh, error) {
	count, rank := len(shown), d.solid.Rank
	var up r3.Vec
	if rank == 2 {
		up = view.turned(d.all[0].normal)
	}
	box := boxes[rank]
	m := newCopies(box, count)
	m.Precision = d.solid.Mesh.Precision
	err := job.Parallel(ctx, count, 2048, func(from, to int) {
		for i := from; i < to; i++ {
			p := &d.pieces[shown[i]]
			edges, zones := [3]r3.Vec{2: up}, [3]uint16{}
			for k, s := range p.sheets[:rank] {
				zone := d.zoneOf(s)
				edges[k], zones[k] = view.turned(d.solid.Zones[zone]), uint16(zone)
			}
			// Right-handed edges make the faces look outward, or up.
			if r3.Dot(r3.Cross(edges[0], edges[1]), edges[2]) < 0 {
				edges[0] = r3.Scale(-1, edges[0])
			}
			vertices := setCopy(m, box, i, zones[:])
			vertices[0] = view.Center(p.center)
			for k, edge := range edges[:rank] {
				half := r3.Scale(0.5, edge)
				for v, at := range vertices[:1<<k] {
					vertices[v], vertices[v+1<<k] = r3.Sub(at, half), r3.Add(at, half)
				}
			}
		}
	})
	return m, err
}

// newCopies makes room for that many pieces with the faces or the wire of a model.
func newCopies(model *poly.Mesh, count int) *poly.Mesh {
	vertices, faces, corners := count*len(model.Positions), count*model.NumFaces(), count*len(model.Corners)
	m := &poly.Mesh{
		Positions: bulk.Make[r3.Vec](vertices, vertices), Offsets: bulk.Make[int32](faces+1, faces+1),
		Pieces: make([]int32, count+1), Precision: model.Precision, Sealed: model.Sealed,
	}
	if faces == 0 {
		m.Wires = make([]poly.Wire, count)
	} else {
		m.Corners, m.Zones = bulk.Make[int32](corners, corners), bulk.Make[uint16](corners, corners)
	}
	return m
}

// setCopy makes piece i a copy of the model, whose zone k becomes zones[k]. It
// returns the piece's positions, for the caller to fill in.
func setCopy(m, model *poly.Mesh, i int, zones []uint16) []r3.Vec {
	vertex, face, corner := int32(i*len(model.Positions)), i*model.NumFaces(), i*len(model.Corners)
	for c, v := range model.Corners {
		m.Corners[corner+c], m.Zones[corner+c] = vertex+v, zones[model.Zones[c]]
	}
	for f := range model.NumFaces() {
		m.Offsets[face+f+1] = int32(corner) + model.Offsets[f+1]
	}
	for _, w := range model.Wires {
		m.Wires[i] = poly.Wire{A: vertex + w.A, B: vertex + w.B, Zone: zones[w.Zone]}
	}
	m.Pieces[i+1] = int32(face + model.NumFaces())
	return m.Positions[vertex:][:len(model.Positions)]
}
