package gc

import "iter"

// master is the polygon with the side from 0 to z, cut out of the lattice. It is
// worked out once, in integers, and stamped on every face.
//
// Its points are numbered round the border from corner 0, and then inside.
type master struct {
	z      Operator
	sides  int
	parts  int32 // of each side, between lattice points
	border int32 // the number of points on the border
	// inner holds the coordinates of the points inside, times T.
	inner [][2]int32
	// cells holds the points of the cells that lie whole in the polygon.
	cells []int32
	// pieces holds what is left of the cells that each side cuts, in order along it.
	pieces [4][]piece
}

// piece is the part of a cell that lies inside one side. No cell is cut by two
// sides, as a lattice line runs between them from their common corner. So a face
// across a base edge is always two pieces.
type piece struct {
	// first and last are the points where the side enters and leaves the cell,
	// or noPoint where it crosses an edge.
	first, last int32
	inner       [3]int32 // counter-clockwise, from last towards first
	count       int32
	// depth is how far inside the side the whole cell's centre lies.
	depth float64
}

const noPoint = -1

// cellOn returns the corners of the regular polygon to the left of the side from p to q.
func cellOn(p, q Operator) [4]Operator {
	step := q.sub(p).turn()
	r := q.add(step)
	return [4]Operator{p, q, r, r.add(step.turn())}
}

// coordinates returns T times the place of lattice point p in z's polygon:
// corner 1 is at (1,0) and the last corner at (0,1).
func (z Operator) coordinates(p Operator) (x, y int) {
	scaled := p.Mul(z.Conj())
	return scaled.A, scaled.B
}

// height is positive where p lies to the left of the line from 0 to z.
func (z Operator) height(p Operator) int { return z.A*p.B - z.B*p.A }

// cut is a cell that the side from 0 to z passes through.
type cut struct {
	cell            [4]Operator
	outer           Operator // with inner[0], the edge by which the side leaves, unless atEnd
	first, last     Operator
	hasFirst, atEnd bool // whether the side enters, and leaves, at a lattice point
	inner           [3]Operator
	count           int
	heights         int // the sum over its corners
}

// cuts yields the cells that the side from 0 to z passes through, in order.
func (z Operator) cuts() iter.Seq[cut] {
	return func(yield func(cut) bool) {
		sides, one := z.Lattice.sides(), Operator{A: 1}
		// The side enters each cell at p, or between p on its left and q on its right.
		p := Operator{Lattice: z.Lattice}
		q := p.add(one)
		for z.B > 0 && p != z {
			cell := cellOn(p, q)
			c := cut{cell: cell, first: p, hasFirst: z.height(p) == 0}
			for i := 1; i <= sides; i++ {
				corner := cell[i%sides]
				height := z.height(corner)
				c.heights += height
				switch {
				case height < 0:
					q = corner
				case height > 0:
					c.inner[c.count] = corner
					c.count++
				case i < sides:
					c.last, c.atEnd = corner, true
				}
			}
			c.outer = q
			if !yield(c) {
				return
			}
			p = c.inner[0]
			if c.atEnd {
				p, q = c.last, c.last.add(one)
			}
		}
	}
}

// newMaster returns the master polygon of z, which must be in normal form.
func newMaster(z Operator) *master {
	m := &master{z: z, sides: z.Lattice.sides(), parts: int32(z.parts())}
	m.border = int32(m.sides) * m.parts
	numbers := m.numberPoints()
	m.findCells(numbers)
	m.findPieces(numbers)
	return m
}

// grid numbers the lattice points in the box round a master polygon.
type grid struct {
	left, width int
	numbers     []int32
}

func (g grid) at(p Operator) *int32 { return &g.numbers[p.B*g.width+p.A-g.left] }

func (m *master) numberPoints() grid {
	z, t := m.z, m.z.Norm()
	g := grid{left: -z.B, width: z.A + z.B + 1}
	g.numbers = make([]int32, g.width*g.width)
	m.inner = make([][2]int32, 0, t*(m.sides-2)/2)
	for b := range g.width {
		for a := -z.B; a <= z.A; a++ {
			p := Operator{z.Lattice, a, b}
			x, y := z.coordinates(p)
			*g.at(p) = noPoint
			if x > 0 && y > 0 && x < t && y < t && (m.sides == 4 || x+y < t) {
				*g.at(p) = m.border + int32(len(m.inner))
				m.inner = append(m.inner, [2]int32{int32(x), int32(y)})
			}
		}
	}
	p, step := Operator{Lattice: z.Lattice}, Operator{z.Lattice, z.A / int(m.parts), z.B / int(m.parts)}
	for i := range m.border {
		*g.at(p) = i
		p = p.add(step)
		if (i+1)%m.parts == 0 {
			step = step.turn()
		}
	}
	return g
}

func (m *master) findCells(g grid) {
	m.cells = make([]int32, 0, m.z.Norm()*m.sides)
	for row := range g.width - 1 {
		low, high := g.numbers[row*g.width:], g.numbers[(row+1)*g.width:]
		for i := range g.width - 1 {
			a, b, c, d := low[i], low[i+1], high[i+1], high[i]
			if m.sides == 4 {
				if min(a, b, c, d) != noPoint {
					m.cells = append(m.cells, a, b, c, d)
				}
				continue
			}
			if min(a, b, d) != noPoint {
				m.cells = append(m.cells, a, b, d)
			}
			if min(b, c, d) != noPoint {
				m.cells = append(m.cells, b, c, d)
			}
		}
	}
}

func (m *master) findPieces(g grid) {
	for c := range m.z.cuts() {
		for side := range m.sides {
			number := func(p Operator) int32 {
				for range side {
					p = m.z.add(p.turn())
				}
				return *g.at(p)
			}
			p := piece{first: noPoint, last: noPoint, count: int32(c.count)}
			p.depth = float64(c.heights) / float64(m.sides*m.z.Norm())
			if c.hasFirst {
				p.first = number(c.first)
			}
			if c.atEnd {
				p.last = number(c.last)
			}
			for i, point := range c.inner[:c.count] {
				p.inner[i] = number(point)
			}
			m.pieces[side] = append(m.pieces[side], p)
		}
	}
}

// numCells returns the number of whole cells.
func (m *master) numCells() int { return len(m.cells) / m.sides }

// place returns the coordinates of inner point i, between 0 and 1.
func (m *master) place(i int) (x, y float64) {
	t := float64(m.z.Norm())
	return float64(m.inner[i][0]) / t, float64(m.inner[i][1]) / t
}
