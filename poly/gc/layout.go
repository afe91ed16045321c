package gc

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly"
)

// Layout knows which faces of a subdivision each cell of its master polygons has become.
type Layout struct {
	base      *surface
	operators step
}

// whole stands in place of a cut's number for a cell that no side cuts.
const whole = -1

// CellsLike returns the corners of the cell at p, and then of its images under the turns of z's
// master polygon, which lies on a face in each of these ways alike. It returns nil if no part of
// that cell is in the polygon. z must be in normal form.
func (z Operator) CellsLike(p r2.Vec) [][]Operator {
	cells, _ := z.locate(p)
	return cells
}

// locate is CellsLike, and also gives the cell's number among the cuts of a side, or whole.
func (z Operator) locate(p r2.Vec) (cells [][]Operator, cutNumber int) {
	cell := z.Lattice.cellAt(p)
	for range z.Lattice.sides() {
		cells = append(cells, slices.Clone(cell))
		for i, corner := range cell {
			cell[i] = z.add(corner.turn())
		}
	}
	if !slices.ContainsFunc(slices.Concat(cells...), func(corner Operator) bool { return z.height(corner) < 0 }) {
		return cells, whole
	}
	for c := range z.cuts() {
		if slices.ContainsFunc(cells, func(cell []Operator) bool { return isAmong(cell, c.cell[:len(cell)]) }) {
			return cells, cutNumber
		}
		cutNumber++
	}
	return nil, 0
}

// cellAt returns the corners of the cell that holds p, counter-clockwise.
func (l Lattice) cellAt(p r2.Vec) []Operator {
	up := Operator{l, 0, 1}.Point()
	b := p.Y / up.Y
	a := p.X - b*up.X
	from := Operator{l, int(math.Floor(a)), int(math.Floor(b))}
	to := from.add(Operator{A: 1})
	if l == Triangular && a+b > float64(to.A+to.B) {
		from, to = to, to.add(Operator{B: 1})
	}
	cell := cellOn(from, to)
	return cell[:l.sides()]
}

func isAmong[T comparable](some, all []T) bool {
	return !slices.ContainsFunc(some, func(one T) bool { return !slices.Contains(all, one) })
}

// Copies returns, in rising order, the faces that the CellsLike p of the master polygon on a lattice have
// become. It counts them off as they were stamped and stitched, in time linear in T and in the base.
func (l *Layout) Copies(lattice Lattice, p r2.Vec) (faces []int) {
	z, s := l.operators[lattice], l.base
	if z.isZero() {
		return nil
	}
	cells, cutNumber := z.locate(p)
	if cells == nil {
		return nil
	}
	var masters [2]*master
	for on, operator := range l.operators {
		if !operator.isZero() {
			masters[on] = newMaster(operator)
		}
	}
	m := masters[lattice]
	masterOf := func(f int32) *master { return masters[s.Offsets[f+1]-s.Offsets[f]-3] }
	var numbers []int
	if cutNumber == whole {
		numbers = m.cellNumbers(cells)
	}
	start := 0
	for f := range int32(s.NumFaces()) {
		if masterOf(f) == m {
			for _, number := range numbers {
				faces = append(faces, start+number)
			}
		}
		start += masterOf(f).numCells()
	}
	if cutNumber == whole {
		return faces
	}
	pieces := len(m.pieces[0])
	for c, twin := range s.twins {
		if !s.leads(int32(c)) {
			continue
		}
		if masterOf(s.faces[c]) == m {
			faces = append(faces, start+cutNumber)
		}
		if twin != poly.Boundary && masterOf(s.faces[twin]) == m {
			faces = append(faces, start+s.facing(int32(c), cutNumber, pieces))
		}
		start += pieces
	}
	slices.Sort(faces)
	return slices.Compact(faces)
}

// cellNumbers returns the places of some whole cells among the master's.
func (m *master) cellNumbers(cells [][]Operator) (numbers []int) {
	g := m.numberPoints()
	points := make([][]int32, len(cells))
	for i, cell := range cells {
		for _, corner := range cell {
			points[i] = append(points[i], *g.at(corner))
		}
	}
	for number := range m.numCells() {
		own := m.cells[number*m.sides:][:m.sides]
		if slices.ContainsFunc(points, func(cell []int32) bool { return isAmong(cell, own) }) {
			numbers = append(numbers, number)
		}
	}
	return numbers
}
