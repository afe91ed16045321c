package view

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/grid"
	"zonoscope/poly/internal/roundoff"
)

// onePlace is the share of a shape's radius within which points count as one.
const onePlace = 1e-6

// firstsInPlace gives each point the first that is in its place.
func (s *Shape) firstsInPlace(points []r3.Vec) []int32 {
	return grid.Firsts(points, onePlace*s.Radius, func(int) bool { return true })
}

// Covered marks the faces of closed pieces that lie against another piece's,
// and so cannot be seen in an opaque solid. It is nil on other shapes.
func (s *Shape) Covered() []bool { return s.covered() }

func (s *Shape) findCovered() []bool {
	m := s.Mesh
	if m.Pieces == nil || !m.Sealed {
		return nil
	}
	// Two centres that are one but for rounding may, very rarely, lie in two cells. Their faces are then drawn in vain.
	met, cells := grid.New(onePlace, m.NumFaces()), make([]grid.Cell, m.NumFaces())
	inParallel(len(cells), func(from, to int) {
		for f := from; f < to; f++ {
			cells[f] = met.CellOf(s.Local(m.Center(f)))
		}
	})
	covered := make([]bool, len(cells))
	const cancels = 1e-12 // a squared share: two area vectors are opposite to a millionth
	for f, cell := range cells {
		for other := range met.In(cell) {
			if area := m.AreaVector(f); r3.Norm2(r3.Add(area, m.AreaVector(int(other)))) <= cancels*r3.Norm2(area) {
				covered[f], covered[other] = true, true
			}
			break // the newest is enough, however many share the cell
		}
		met.Add(cell)
	}
	return covered
}

// outerFaces returns at most CoarseAbove faces that give the look of a heap of
// pieces: all that are not covered, or else the outermost in each direction that face outward.
func (s *Shape) outerFaces() (faces []int32) {
	m, covered := s.Mesh, s.covered()
	for f := range m.NumFaces() {
		if covered == nil || !covered[f] {
			faces = append(faces, int32(f))
		}
	}
	if len(faces) <= CoarseAbove {
		return faces
	}
	const cells = 20 // along a side of the cube by whose faces directions are binned
	const perBin = CoarseAbove / (6 * cells * cells)
	type entry struct {
		face   int32
		square float64 // of its distance from the centre
	}
	bins := make([][]entry, 6*cells*cells) // outermost first
	for _, f := range faces {
		p := s.Local(m.Center(int(f)))
		bin, square := &bins[directionBin(p, cells)], r3.Norm2(p)
		if len(*bin) == perBin && square <= (*bin)[perBin-1].square || r3.Dot(p, m.AreaVector(int(f))) < 0 {
			continue
		}
		*bin = (*bin)[:min(len(*bin), perBin-1)]
		at := len(*bin)
		for at > 0 && (*bin)[at-1].square < square {
			at--
		}
		*bin = slices.Insert(*bin, at, entry{f, square})
	}
	// The outer faces come first, so that a depth test spares the work on the rest.
	faces = faces[:0]
	for rank := range perBin {
		for _, bin := range bins {
			if rank < len(bin) {
				faces = append(faces, bin[rank].face)
			}
		}
	}
	return faces
}

// directionBin returns the square, of 6·cells², at which a direction leaves a cube.
func directionBin(p r3.Vec, cells int) int {
	side := 0
	for ; side < 2 && math.Abs(p.X) < max(math.Abs(p.Y), math.Abs(p.Z)); side++ {
		p = r3.Vec{X: p.Y, Y: p.Z, Z: p.X}
	}
	if p.X < 0 {
		side += 3
	}
	cell := func(x float64) int { return min(int((1+x/(math.Abs(p.X)+roundoff.Tiny))/2*float64(cells)), cells-1) }
	return (side*cells+cell(p.Y))*cells + cell(p.Z)
}

// someFaces returns a stand-in made of true faces of m.
func someFaces(m *poly.Mesh, faces []int32) *poly.Mesh {
	some := &poly.Mesh{Offsets: make([]int32, 1, len(faces)+1), Source: m, Origins: faces}
	for _, f := range faces {
		for _, v := range m.Face(int(f)) {
			some.Corners = append(some.Corners, int32(len(some.Positions)))
			some.Positions = append(some.Positions, m.Positions[v])
		}
		some.Offsets = append(some.Offsets, int32(len(some.Corners)))
	}
	return some
}

// mosaic returns a stand-in for flat pieces: a square for each cell of a grid that
// holds a face's centre. Merging vertices would lose the pieces that lie apart.
func (s *Shape) mosaic() *poly.Mesh {
	const cells = 80
	m := s.Mesh
	right := poly.Unit(r3.Sub(m.Positions[m.Corners[1]], m.Positions[m.Corners[0]]))
	up := r3.Cross(s.plane, right)
	squares := &poly.Mesh{Offsets: []int32{0}, Source: m}
	for x := range cells + 1 {
		for y := range cells + 1 {
			offset := r3.Add(r3.Scale(2*float64(x)/cells-1, right), r3.Scale(2*float64(y)/cells-1, up))
			offset = r3.Add(offset, r3.Scale(r3.Dot(s.Local(m.Positions[0]), s.plane), s.plane))
			squares.Positions = append(squares.Positions, r3.Add(s.Center, r3.Scale(s.Radius, offset)))
		}
	}
	taken := make([]bool, len(squares.Positions))
	for f := range m.NumFaces() {
		p := s.Local(m.Center(f))
		cell := func(axis r3.Vec) int32 { return min(max(int32((r3.Dot(p, axis)+1)/2*cells), 0), cells-1) }
		if v := cell(right)*(cells+1) + cell(up); !taken[v] {
			taken[v] = true
			squares.Corners = append(squares.Corners, v, v+cells+1, v+cells+2, v+1)
			squares.Offsets, squares.Origins = append(squares.Offsets, int32(len(squares.Corners))), append(squares.Origins, int32(f))
		}
	}
	return squares
}
