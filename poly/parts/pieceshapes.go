package parts

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// PieceShapes sorts the pieces of a mesh into congruent shapes, and returns each
// piece's shape and how many there are. Shapes count from 0 in the order of their
// first pieces. The time is about linear in the number of pieces.
//
// The tolerance is a length on the mesh; 0 forgives only rounding. A solid and
// its mirror image differ unless one can be turned into the other, as a
// parallelepiped always can. A flat piece may be turned over.
func PieceShapes(ctx context.Context, m *poly.Mesh, tolerance float64) (shapes []int32, count int, err error) {
	c := &catalog{tolerance: atLeastRounding(m, tolerance), mirrorsAlike: true}
	rounding := atLeastRounding(m, 0)
	c.ringOf = func(dst []mark, p int) []mark { return pieceRing(dst, m, p, rounding) }
	shapes, err = c.sort(ctx, "Sorting pieces", m.NumPieces(), func(p int) int32 {
		first, end := m.PieceFaces(p)
		return int32(end - first)
	})
	if err != nil {
		return nil, 0, err
	}
	// A ring settles the shape of a flat piece or a parallelepiped. Any other must
	// also fit one of the models: the first pieces of the shapes that have its ring.
	type model struct {
		mesh  *poly.Mesh
		shape int32
	}
	models := make([][]model, len(c.types))
	for p, ring := range shapes {
		if err := progress(ctx, "Comparing pieces", p, len(shapes)); err != nil {
			return nil, 0, err
		}
		var piece *poly.Mesh
		first, end := m.PieceFaces(p)
		if _, isBox := boxEdges(m, p, rounding); !isBox && end-first > 1 {
			piece = m.Piece(p)
		}
		i := slices.IndexFunc(models[ring], func(known model) bool {
			return piece == nil && known.mesh == nil || piece != nil && known.mesh != nil && congruent(piece, known.mesh, c.tolerance)
		})
		if i < 0 {
			i = len(models[ring])
			models[ring] = append(models[ring], model{piece, int32(count)})
			count++
		}
		shapes[p] = models[ring][i].shape
	}
	return shapes, count, nil
}

// pieceRing returns marks that congruent pieces share, in dst's storage.
func pieceRing(dst []mark, m *poly.Mesh, p int, rounding float64) []mark {
	first, end := m.PieceFaces(p)
	switch end - first {
	case 0:
		w := m.Wires[p]
		return append(dst[:0], mark{poly.Length(r3.Sub(m.Positions[w.A], m.Positions[w.B]))})
	case 1:
		return faceRing(dst, m, first)
	}
	if edges, isBox := boxEdges(m, p, rounding); isBox {
		return boxRing(dst[:0], edges)
	}
	corners := m.Corners[m.Offsets[first]:m.Offsets[end]]
	var center r3.Vec
	for _, v := range corners {
		center = r3.Add(center, r3.Scale(1/float64(len(corners)), m.Positions[v]))
	}
	var mean, furthest float64
	for _, v := range corners {
		distance := poly.Length(r3.Sub(m.Positions[v], center))
		mean, furthest = mean+distance/float64(len(corners)), max(furthest, distance)
	}
	return append(dst[:0], mark{mean, furthest})
}

// boxRing fixes a parallelepiped by its edges, the short diagonals of its faces,
// and its shortest diagonal, which tells an acute one from an obtuse one with the same faces.
func boxRing(dst []mark, edges [3]r3.Vec) []mark {
	sum, difference := r3.Add(edges[0], edges[1]), r3.Sub(edges[0], edges[1])
	shorter := func(u, v r3.Vec) float64 { return min(poly.Length(r3.Add(u, v)), poly.Length(r3.Sub(u, v))) }
	diagonal := min(shorter(sum, edges[2]), shorter(difference, edges[2]))
	for i, edge := range edges {
		dst = append(dst, mark{shorter(edge, edges[(i+1)%3]), poly.Length(edge), diagonal})
	}
	return dst
}

// boxEdges returns three edges from a corner of piece p, if it is a parallelepiped:
// six parallelograms round eight vertices.
func boxEdges(m *poly.Mesh, p int, rounding float64) (edges [3]r3.Vec, isBox bool) {
	first, end := m.PieceFaces(p)
	if end-first != 6 || m.Offsets[end]-m.Offsets[first] != 24 {
		return edges, false
	}
	corner, found := m.Face(first)[0], 0
	for f := first; f < end; f++ {
		face := m.Face(f)
		if len(face) != 4 {
			return edges, false
		}
		skew := r3.Sub(r3.Add(m.Positions[face[0]], m.Positions[face[2]]), r3.Add(m.Positions[face[1]], m.Positions[face[3]]))
		if r3.Norm2(skew) > rounding*rounding {
			return edges, false
		}
		if i := slices.Index(face, corner); i >= 0 && found < 3 {
			edges[found] = r3.Sub(m.Positions[face[(i+1)%4]], m.Positions[corner])
			found++
		}
	}
	return edges, found == 3
}

// congruent reports whether a rotation takes the vertices of one solid onto
// those of the other. It lays a's largest face on b at each corner in turn.
func congruent(a, b *poly.Mesh, tolerance float64) bool {
	if len(a.Positions) != len(b.Positions) {
		return false
	}
	largest, area := 0, 0.0
	for f := range a.NumFaces() {
		if own := poly.Length(a.AreaVector(f)); own > area {
			largest, area = f, own
		}
	}
	// The corner furthest from the face's centre gives the steadiest direction.
	center := a.Center(largest)
	reach := func(v int32) float64 { return poly.Length(r3.Sub(a.Positions[v], center)) }
	corner := a.Face(largest)[0]
	for _, v := range a.Face(largest) {
		if reach(v) > reach(corner) {
			corner = v
		}
	}
	own := seenFrom(nil, a, largest, corner)
	var other []r3.Vec
	// Lining the two up by a face that is itself a little off moves the far vertices by more.
	within := 4 * tolerance
	misses := func(p r3.Vec) bool {
		return !slices.ContainsFunc(other, func(q r3.Vec) bool { return r3.Norm2(r3.Sub(p, q)) <= within*within })
	}
	for f := range b.NumFaces() {
		for _, v := range b.Face(f) {
			if len(b.Face(f)) != len(a.Face(largest)) || math.Abs(poly.Length(r3.Sub(b.Positions[v], b.Center(f)))-reach(corner)) > within {
				continue
			}
			other = seenFrom(other[:0], b, f, v)
			if !slices.ContainsFunc(own, misses) {
				return true
			}
		}
	}
	return false
}

// seenFrom appends the positions in the axes that have z along a face's normal, and x towards one of its corners.
func seenFrom(dst []r3.Vec, m *poly.Mesh, f int, corner int32) []r3.Vec {
	z, mean := m.Normal(f), vec3.Mean(m.Positions)
	y := poly.Unit(r3.Cross(z, r3.Sub(m.Positions[corner], m.Center(f))))
	x := r3.Cross(y, z)
	for _, p := range m.Positions {
		p = r3.Sub(p, mean)
		dst = append(dst, r3.Vec{X: r3.Dot(p, x), Y: r3.Dot(p, y), Z: r3.Dot(p, z)})
	}
	return dst
}
