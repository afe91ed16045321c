package view

import (
	"cmp"
	"iter"
	"slices"
	"sync"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/unionfind"
	"zonoscope/poly/internal/vec3"
)

// BorderShade is the factor that turns a woven ribbon's colour into that of its border, in an Inlay.
const BorderShade = 0.2

// DefaultRibbonWidth returns a RibbonWidth that suits so many lit zones. One or
// two are bold, and more are narrower, so that the faces show between them.
func DefaultRibbonWidth(lit int) float64 { return 0.26 + 0.44/float64(max(lit, 2)) }

// Cyclic reports whether the ribbons are woven zigzags. Those are not stacked:
// each lies over the next of its face, and the last over the first.
func (p Picture) Cyclic() bool { return p.Weave && p.Shape.belts != nil && p.Shape.belts.Zigzag }

// lowerRibbon returns which of a quad's two ribbons passes under. The upper is
// that with a black vertex on its left as it enters. Along a belt the vertices on
// the left change colour at each face, so it goes over and under by turns.
func (s *Shape) lowerRibbon(f int) (index int, isQuad bool) {
	m, f := wholeFace(s.Mesh, f)
	if len(m.Face(f)) != 4 {
		return 0, false
	}
	if s.black()[m.Face(f)[0]] {
		return 1, true
	}
	return 0, true
}

// woven yields a face's ribbons from the lowest to the top one, each with
// the part of the face that it is to be painted in. It reorders them.
func (p Picture) woven(outline []r3.Vec, ribbons []Ribbon) iter.Seq2[Ribbon, []r3.Vec] {
	return func(yield func(Ribbon, []r3.Vec) bool) {
		if !p.Cyclic() {
			slices.SortStableFunc(ribbons, func(a, b Ribbon) int { return cmp.Compare(a.Depth(), b.Depth()) })
		}
		for _, r := range slices.Backward(ribbons) {
			if !yield(r, outline) {
				return
			}
		}
		if !p.Cyclic() || len(ribbons) < 2 {
			return
		}
		// The last zigzag comes again over the first, if it leaves by the edge where that
		// one enters. The part painted ends at the centre, short of any other ribbon.
		first, last := ribbons[0], ribbons[len(ribbons)-1]
		leaves, enters := r3.Sub(last.Center, last.outward), r3.Add(first.Center, first.outward)
		const sameEdge = 1e-12 // a squared share: the two points are one to a millionth of the way from centre to edge
		if r3.Norm2(r3.Sub(leaves, enters)) < sameEdge*r3.Norm2(first.outward) {
			yield(last, vec3.Clip(outline, func(p r3.Vec) float64 { return first.at(p) + 1.0/3 }))
		}
	}
}

// Depth orders the woven ribbons of a face: the least lies on top. Its low 16 bits are the zone.
func (r Ribbon) Depth() int {
	if r.Under {
		return 1<<16 | int(r.Zone)
	}
	return int(r.Zone)
}

// weldedUpTo bounds the vertices of pieces that are searched for ones that touch.
// Past it a ribbon is too thin to show which way it passes.
const weldedUpTo = 200_000

func isWelded(m *poly.Mesh) bool { return m.Pieces != nil && len(m.Positions) <= weldedUpTo }

// WeaveAs makes a new shape, that of a net, weave as its folded solid does.
// Faces gives each of the net's faces its face in the solid.
func (s *Shape) WeaveAs(solid *poly.Mesh, faces []int32) {
	if wholeMesh(s.Mesh) != s.Mesh || wholeMesh(solid) != solid {
		return // the weave is on other faces than those
	}
	s.black = sync.OnceValue(func() []bool {
		onSolid, black := NewShape(solid).black(), make([]bool, len(s.Mesh.Positions))
		for f, from := range faces {
			for k, v := range solid.Face(int(from)) {
				black[s.Mesh.Face(f)[k]] = onSolid[v]
			}
		}
		return black
	})
}

// colorVertices colours the vertices of the wholeMesh black and white, so that
// an edge that a ribbon crosses has one of each. Where a loop of edges is odd,
// one of them must fail, and a belt there passes over twice running.
func (s *Shape) colorVertices() (black []bool) {
	m := wholeMesh(s.Mesh)
	if black, ok := spreadColors(m); ok {
		return black
	}
	return s.tieColors(m)
}

// While colours spread each is a bit, so that those of several vertices can be joined.
const (
	noColor    = 0
	firstColor = 1
	bothColors = 3
)

// spreadColors passes the colours on from quad to quad, several times as fast as tieColors and with the
// same result. It gives up on other faces, on odd loops, and unless most faces touch a later one.
func spreadColors(m *poly.Mesh) (black []bool, ok bool) {
	const rounds = 8
	if !allQuads(m) || isWelded(m) || hasEdgeWithoutZone(m) {
		return nil, false
	}
	colors := make([]uint8, len(m.Positions))
	colors[m.Corners[len(m.Corners)-1]] = firstColor
	waiting, ok := m.Corners, true
	for round := 0; ok && len(waiting) > 0 && round < rounds; round++ {
		waiting, ok = spreadOver(waiting, colors)
	}
	if !ok || len(waiting) > 0 || colors[0] == noColor {
		return nil, false
	}
	black = make([]bool, len(colors))
	dark := colors[0] ^ bothColors
	for v, c := range colors {
		black[v] = c == dark
	}
	return black, true
}

// spreadOver colours the quads that have a coloured vertex when their turn comes, and returns the others.
// It goes backward, since each face of a zonohedron but the last touches a later one.
func spreadOver(quads []int32, colors []uint8) (left []int32, ok bool) {
	for end := len(quads); end >= 4; end -= 4 {
		quad := (*[4]int32)(quads[end-4:])
		a, b, c, d := &colors[quad[0]], &colors[quad[1]], &colors[quad[2]], &colors[quad[3]]
		odd := *b | *d
		switch even := *a | *c | (odd>>1|odd<<1)&bothColors; even {
		case bothColors:
			return nil, false
		case noColor:
			left = append(left, quad[:]...)
		default:
			*a, *b, *c, *d = even, even^bothColors, even, even^bothColors
		}
	}
	return left, true
}

func hasEdgeWithoutZone(m *poly.Mesh) bool {
	var found atomic.Bool
	inParallel(len(m.Zones), func(from, to int) {
		if slices.Contains(m.Zones[from:to], poly.NoZone) {
			found.Store(true)
		}
	})
	return found.Load()
}

// tieColors is colorVertices for any mesh.
func (s *Shape) tieColors(m *poly.Mesh) (black []bool) {
	groups := twoColoring{unionfind.New(2 * len(m.Positions))}
	for f := range m.NumFaces() {
		if m.Zones == nil && len(m.Face(f))%2 == 1 {
			continue
		}
		for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
			a, b := m.Corners[c], m.Corners[m.Next(f, c)]
			// A sealed mesh has every edge twice.
			if a < b || !m.Sealed || m.Zones == nil {
				groups.tie(a, b, m.Zones == nil || m.Zones[c] != poly.NoZone)
			}
		}
	}
	if isWelded(m) {
		// The weave goes on across pieces that touch.
		for v, first := range s.firstsInPlace(m.Positions) {
			groups.tie(first, int32(v), false)
		}
	}
	black = make([]bool, len(m.Positions))
	for v := range black {
		black[v] = groups.Root(int32(2*v))%2 == 1
	}
	return black
}

// A twoColoring has two statements for each vertex v: 2v, that it is white, and 2v+1,
// that it is black. Those in one set hold together. The lowest vertex of a group is white.
type twoColoring struct{ unionfind.Sets }

// tie does nothing if the two vertices' colours are already tied.
func (t twoColoring) tie(a, b int32, differ bool) {
	one, other := t.Root(2*a), t.Root(2*b)
	if differ {
		other ^= 1
	}
	if one/2 != other/2 {
		t.Join(one, other)
		t.Join(one^1, other^1)
	}
}
