package poly

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// AppendTriangles appends to dst triangles that cover face f once, wound like
// it, as positions within the face. A face of n sides gives n−2 of them. It may
// be bent or non-convex, and its outline may touch itself, which can leave triangles
// without area. A bent quad is folded outward where either fold would do.
func (m *Mesh) AppendTriangles(dst [][3]int, f int) [][3]int {
	face := m.Face(f)
	switch len(face) {
	case 3:
		return append(dst, [3]int{0, 1, 2})
	case 4:
		if m.foldsAlongFirstDiagonal(face) {
			return append(dst, [3]int{0, 1, 2}, [3]int{0, 2, 3})
		}
		return append(dst, [3]int{1, 2, 3}, [3]int{1, 3, 0})
	}
	return newEarClipper(m, f).clip(dst)
}

func (m *Mesh) foldsAlongFirstDiagonal(quad []int32) bool {
	a, b, c, d := m.Positions[quad[0]], m.Positions[quad[1]], m.Positions[quad[2]], m.Positions[quad[3]]
	ab, bc, cd, da := r3.Sub(b, a), r3.Sub(c, b), r3.Sub(d, c), r3.Sub(a, d)
	normal := Unit(r3.Cross(r3.Sub(c, a), r3.Sub(d, b)))
	// A diagonal serves if both corners that it cuts off turn left.
	first := min(r3.Dot(normal, r3.Cross(ab, bc)), r3.Dot(normal, r3.Cross(cd, da)))
	second := min(r3.Dot(normal, r3.Cross(bc, cd)), r3.Dot(normal, r3.Cross(da, ab)))
	const (
		sliver = 1e-6 // of the other diagonal's smaller triangle: one with less area does not serve
		tie    = 1e-9 // a sine that keeps rounding from choosing the diagonal of a flat face
	)
	if min(first, second) <= sliver*max(first, second) {
		return first >= second
	}
	return r3.Dot(normal, ab) <= tie*Length(ab)
}

// earClipper triangulates a face as it is seen along its normal.
type earClipper struct {
	positions []r3.Vec
	face      []int32
	normal    r3.Vec
	// tiny is the squared distance within which two corners are one but for rounding.
	tiny float64
	// next and prev link the corners that are left.
	next, prev []int
	// dents are those that do not turn left. No other can lie in an ear.
	dents []int
}

func newEarClipper(m *Mesh, f int) *earClipper {
	e := &earClipper{positions: m.Positions, face: m.Face(f), normal: m.Normal(f)}
	n := len(e.face)
	e.next, e.prev = make([]int, n), make([]int, n)
	const samePlace = 1e-28 // the square of 1e-14 of a corner's distance from the origin: its last two digits
	for i, v := range e.face {
		e.prev[i], e.next[i] = (i+n-1)%n, (i+1)%n
		e.tiny = max(e.tiny, samePlace*r3.Norm2(m.Positions[v]))
	}
	for i := range n {
		if e.turn(e.prev[i], i, e.next[i]) <= 0 {
			e.dents = append(e.dents, i)
		}
	}
	return e
}

// way returns the direction from corner a to corner b, or zero if they are in one place.
func (e *earClipper) way(a, b int) r3.Vec {
	if along := r3.Sub(e.positions[e.face[b]], e.positions[e.face[a]]); r3.Norm2(along) >= e.tiny {
		return Unit(along)
	}
	return r3.Vec{}
}

// turn is positive where the path through corners a, b, c turns left, and zero
// where it is straight but for rounding.
func (e *earClipper) turn(a, b, c int) float64 {
	const straight = 1e-12 // a sine, with room for the rounding of both directions
	sine := r3.Dot(e.normal, r3.Cross(e.way(a, b), e.way(b, c)))
	if sine > -straight && sine < straight || e.way(a, c) == (r3.Vec{}) {
		return 0
	}
	return sine
}

func (e *earClipper) clip(dst [][3]int) [][3]int {
	at := 0
	for n, misses := len(e.face), 0; n > 3; {
		// A face that crosses itself may have no ear; any corner is cut then.
		if spike := slices.IndexFunc(e.dents, e.isSpike); spike >= 0 {
			at = e.dents[spike]
		} else {
			for ; misses <= n && !e.isEar(at); misses++ {
				at = e.next[at]
			}
		}
		a, c := e.prev[at], e.next[at]
		dst = append(dst, [3]int{a, at, c})
		e.next[a], e.prev[c] = c, a
		e.dents = slices.DeleteFunc(e.dents, func(i int) bool { return i == at || i == a || i == c })
		for _, i := range [2]int{a, c} {
			if e.turn(e.prev[i], i, e.next[i]) <= 0 {
				e.dents = append(e.dents, i)
			}
		}
		// Skipping a corner gives rings of well-shaped triangles, not a fan.
		at, misses, n = e.next[c], 0, n-1
	}
	return append(dst, [3]int{e.prev[at], at, e.next[at]})
}

// isSpike reports whether the outline turns straight back at corner b, or has a
// side of no length there. Cutting it changes nothing that the face covers.
func (e *earClipper) isSpike(b int) bool {
	a, c := e.prev[b], e.next[b]
	return r3.Dot(e.way(a, b), e.way(b, c)) <= 0 && e.turn(a, b, c) == 0
}

func (e *earClipper) isEar(b int) bool {
	a, c := e.prev[b], e.next[b]
	return e.turn(a, b, c) > 0 && !slices.ContainsFunc(e.dents, func(p int) bool { return p != a && p != c && e.intrudes(p, a, b, c) })
}

// intrudes reports whether corner p keeps the triangle a, b, c from being cut off.
// Where the outline touches itself, p may lie against the triangle from outside.
func (e *earClipper) intrudes(p, a, b, c int) bool {
	var touched [3]bool
	sides := [3][2]int{{c, a}, {a, b}, {b, c}}
	for i, side := range sides {
		turn := e.turn(side[0], side[1], p)
		if turn < 0 {
			return false
		}
		touched[i] = turn == 0
	}
	if !touched[1] && !touched[2] {
		return true
	}
	// depth is positive where the edge from p to q enters the triangle, and zero where it runs along it.
	depth := func(q int) float64 {
		least := 1.0
		for i, side := range sides {
			if touched[i] {
				least = min(least, e.turn(side[0], side[1], q))
			}
		}
		return least
	}
	before, after := depth(e.prev[p]), depth(e.next[p])
	return before > 0 || after > 0 || before == 0 && after == 0 && touched[1] && touched[2]
}
