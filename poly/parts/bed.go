package parts

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

// The side of a usual printer's bed, and the room between pieces and between beds, in mm.
const bedSide, pieceGap, bedGap = 200, 4, 40

// OnBed returns a mesh as a slicer wants it, and notices of what was done. Each
// piece rests on z = 0, at x and y from 0, apart from the others, and as often as
// Copies says. Pieces are only moved and, if turn is set, rotated onto a face.
// One unit of the mesh is mm millimetres. Faces keep their colours.
func OnBed(ctx context.Context, m *poly.Mesh, mm float64, turn bool) (*poly.Mesh, []string, error) {
	var bodies []*poly.Mesh
	var turned, perched int
	var longest float64
	for p := range m.NumPieces() {
		if err := job.Step(ctx, "Laying on the bed", p, m.NumPieces()); err != nil {
			return nil, nil, err
		}
		body := m.Piece(p)
		if body.Closed() {
			r := restOf(ctx, body, turn, m.NumPieces() == 1)
			if r.turns() {
				body.Positions = vec3.Map(body.Positions, r.turn)
				turned += m.CopiesOf(p)
			}
			if !r.onFace {
				perched++
			}
		}
		size := body.Bounds().Size()
		longest = max(longest, size.X, size.Y)
		for range m.CopiesOf(p) {
			bodies = append(bodies, body)
		}
	}
	out, beds := pack(bodies, mm, longest)
	out.Precision, out.Sealed = m.Precision, m.Sealed
	if m.Pieces == nil {
		out.Pieces = nil
	}
	var notices []string
	switch count := poly.Grouped(len(bodies)); {
	case len(bodies) > 1 && turned > 0:
		notices = append(notices, fmt.Sprintf("The %s pieces are turned to lie flat, and laid apart on the bed.", count))
	case len(bodies) > 1:
		notices = append(notices, fmt.Sprintf("The %s pieces are laid apart on the bed.", count))
	case turned > 0:
		notices = append(notices, "The model is turned to rest on the bed.")
	}
	if len(bodies) > 1 && longest*mm > bedSide {
		notices = append(notices, fmt.Sprintf("A piece is %.0f mm long, and a usual bed only %d mm.", longest*mm, bedSide))
	} else if beds > 1 {
		notices = append(notices, fmt.Sprintf("They need %d beds of %d × %[2]d mm, and lie in as many groups: print one at a time.", beds, bedSide))
	}
	if perched > 0 {
		notices = append(notices, "No face lies on the bed, only points or edges, so the print needs supports or a raft.")
	}
	return out, notices, ctx.Err()
}

// pack sets the bodies in rows, and the rows on as many beds as they need, side by side along x.
func pack(bodies []*poly.Mesh, mm, longest float64) (out *poly.Mesh, beds int) {
	side, gap := max(bedSide/mm, longest), min(pieceGap/mm, longest/2)
	// A few small pieces make a square, not one long row. Half a row to spare allows for the rows' ragged ends.
	width := min(side, (math.Sqrt(float64(len(bodies)))+0.5)*(longest+gap))
	out, beds = &poly.Mesh{}, 1
	var x, y, rowDepth float64
	for _, body := range bodies {
		box := body.Bounds()
		size := box.Size()
		if x > 0 && x+size.X > width {
			x, y, rowDepth = 0, y+rowDepth+gap, 0
		}
		if y > 0 && y+size.Y > side {
			x, y, rowDepth = 0, 0, 0
			beds++
		}
		corner := r3.Vec{X: x + float64(beds-1)*(side+bedGap/mm), Y: y}
		placed := *body
		placed.Positions = vec3.Map(body.Positions, func(p r3.Vec) r3.Vec { return r3.Add(corner, r3.Sub(p, box.Min)) })
		topology.AppendPiece(out, &placed)
		out.Colors = append(out.Colors, body.Colors...)
		x, rowDepth = x+size.X+gap, max(rowDepth, size.Y)
	}
	return out, beds
}
