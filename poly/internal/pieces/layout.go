package pieces

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/topology"
)

// clearly is the factor by which one size must exceed another, so that rounding does not choose between equals.
const clearly = 1 + 1e-9

// LayOut returns the first piece of each kind, lying on its largest face on the
// plane z = 0. The pieces stand apart in a square grid about the origin. Kinds
// count from 0 in the order of their first pieces.
func LayOut(ctx context.Context, m *poly.Mesh, kinds []int32) (*poly.Mesh, error) {
	var laid []*poly.Mesh
	var cell r3.Vec
	for p, kind := range kinds {
		if int(kind) < len(laid) {
			continue
		}
		if err := job.Step(ctx, "Laying out", p, len(kinds)); err != nil {
			return nil, err
		}
		piece := m.Piece(p)
		layDown(piece)
		size := piece.Bounds().Size()
		cell.X, cell.Y = max(cell.X, size.X), max(cell.Y, size.Y)
		laid = append(laid, piece)
	}
	margin := max(cell.X, cell.Y) / 10
	columns := int(math.Ceil(math.Sqrt(float64(len(laid)))))
	rows := (len(laid) + columns - 1) / columns
	out := &poly.Mesh{Precision: m.Precision, Sealed: m.Sealed, Copies: make([]int, len(laid))}
	for _, kind := range kinds {
		out.Copies[kind]++
	}
	for i, piece := range laid {
		center := r3.Vec{
			X: (float64(i%columns) - float64(columns-1)/2) * (cell.X + margin),
			Y: (float64(rows-1)/2 - float64(i/columns)) * (cell.Y + margin),
		}
		for v, p := range piece.Positions {
			piece.Positions[v] = r3.Add(center, p)
		}
		topology.AppendPiece(out, piece)
	}
	return out, nil
}

// layDown turns a piece, in place, onto its largest face, over the origin and with an edge along x.
func layDown(piece *poly.Mesh) {
	base := []int32{0, 1} // a wire's ends
	var floor r3.Vec
	for f := range piece.NumFaces() {
		if area := piece.AreaVector(f); poly.Length(area) > clearly*poly.Length(floor) {
			base, floor = piece.Face(f), area
		}
	}
	origin := piece.Positions[base[0]]
	x := poly.Unit(r3.Sub(piece.Positions[base[1]], origin))
	z := poly.Unit(floor)
	if piece.Sealed {
		z = r3.Scale(-1, z)
	}
	y := r3.Cross(z, x)
	for v, p := range piece.Positions {
		p = r3.Sub(p, origin)
		piece.Positions[v] = r3.Vec{X: r3.Dot(p, x), Y: r3.Dot(p, y), Z: r3.Dot(p, z)}
	}
	for _, v := range base {
		piece.Positions[v].Z = 0
	}
	middle := piece.Bounds().Center()
	for v, p := range piece.Positions {
		piece.Positions[v] = r3.Vec{X: p.X - middle.X, Y: p.Y - middle.Y, Z: p.Z}
	}
}
