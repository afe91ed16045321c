package unfold

import (
	"cmp"
	"container/heap"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/grid"
	"zonoscope/poly/internal/indices"
)

// A layout gives every face a place in one of the pieces, each of which has a plane of its own.
type layout struct {
	*surface
	plan plan
	// order lists the faces piece by piece, each after the one that it hangs on.
	order []int32
	// pieces gives each face's piece, or -1 while it has none, and hinges
	// the side by which it hangs, or -1 for the first face of a piece.
	pieces, hinges []int32
	// at holds each corner's place, and spans the reach of each piece's faces.
	at    []r2.Vec
	spans []span
	// joined marks the sides at which the paper runs on into the next face.
	joined []bool
	// tabs holds the outline of each side's tab, or nil. Only a layout for paper has any.
	tabs [][]r2.Vec
	// strips holds one side of each cut edge that has no room for a tab.
	strips []int32
}

func (l *layout) outline(f int32) []r2.Vec { return l.at[l.Mesh.Offsets[f]:l.Mesh.Offsets[f+1]] }

// boxArea adds up the pieces' smallest boxes.
func (l *layout) boxArea() (area float64) {
	for i := range l.spans {
		size := l.spans[i].size(l.spans[i].tightest(boundless))
		area += size.X * size.Y
	}
	return area
}

// A grower makes a layout. It adds faces to a piece for as long as any fits, and then starts the next.
type grower struct {
	*layout
	paper  *paperRules // nil for a net without tabs or bounds
	placed placed
	// steepest marks the sides that the gores pattern cuts.
	steepest []bool
	frontier frontier
	near     []int32
}

func (s *surface) grow(ctx context.Context, p plan, paper *paperRules) (*layout, error) {
	m := s.Mesh
	faces := m.NumFaces()
	g := &grower{paper: paper, layout: &layout{
		surface: s, plan: p, pieces: slices.Repeat([]int32{-1}, faces), hinges: make([]int32, faces),
		order: make([]int32, 0, faces), at: make([]r2.Vec, len(m.Corners)), joined: make([]bool, len(m.Corners)),
	}}
	// Cells about as large as a face, but no smaller than lets a thin face cross a few of them.
	spacing := max(1.5*math.Sqrt(s.area/float64(faces)), s.edge/4)
	g.placed = placed{spacing: spacing, filed: grid.New(spacing, faces), shapes: make([]shape, 0, faces)}
	if p.pattern == gores {
		g.steepest = s.steepestSides(p.axis)
	}
	for _, seed := range s.facesAlong(p.axis) {
		if g.pieces[seed] >= 0 {
			continue
		}
		if err := g.growPiece(ctx, seed); err != nil {
			return nil, err
		}
	}
	if paper != nil {
		g.fitTabs()
	}
	return g.layout, nil
}

func (s *surface) facesAlong(axis r3.Vec) []int32 {
	heights := make([]float64, s.Mesh.NumFaces())
	for f := range heights {
		heights[f] = r3.Dot(axis, s.Mesh.Center(f))
	}
	faces := indices.Sequence(len(heights))
	slices.SortFunc(faces, func(f, g int32) int { return cmp.Or(cmp.Compare(heights[f], heights[g]), int(f-g)) })
	return faces
}

// slope returns the cosine between a side and an axis.
func (s *surface) slope(side int32, axis r3.Vec) float64 {
	return r3.Dot(axis, poly.Unit(facet.Side(s.Mesh, int(s.Face(side)), side)))
}

// steepestSides marks both sides of the edge that rises most steeply from each vertex.
// A vertex on the rim needs no cut.
func (s *surface) steepestSides(axis r3.Vec) []bool {
	m := s.Mesh
	sides, slopes := slices.Repeat([]int32{-1}, len(m.Positions)), make([]float64, len(m.Positions))
	for c, v := range m.Corners {
		side := int32(c)
		if !s.canFold(side) {
			sides[v], slopes[v] = -1, math.Inf(1)
		} else if slope := s.slope(side, axis); slope > slopes[v] && !s.isWithinFace(side) {
			sides[v], slopes[v] = side, slope
		}
	}
	marked := make([]bool, len(m.Corners))
	for _, side := range sides {
		if side >= 0 {
			marked[side], marked[s.Twins[side]] = true, true
		}
	}
	return marked
}

// isWithinFace reports whether a side that can fold is a crease, or no fold at all. Those are best left uncut.
func (s *surface) isWithinFace(side int32) bool {
	return s.isLevel(side) || s.parents[s.Face(side)] == s.parents[s.Face(s.Twins[side])]
}

// rank orders the sides at which a piece may grow, the lowest first.
func (g *grower) rank(side int32) float64 {
	distance := r2.Norm(r2.Add(g.at[side], g.at[g.next(side)])) / g.edge
	switch {
	case g.isWithinFace(side):
		return -1 / (1 + distance)
	case g.plan.pattern == rings:
		return distance
	case g.plan.pattern == bands:
		return 1 - math.Abs(g.slope(side, g.plan.axis))
	case g.steepest[side]:
		return 2 + distance
	}
	return math.Abs(g.slope(side, g.plan.axis))
}

func (g *grower) growPiece(ctx context.Context, seed int32) error {
	g.spans = append(g.spans, spanOf(r2.Vec{}))
	g.place(seed, -1, still)
	for tries := 0; ; tries++ {
		if tries%256 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		if len(g.frontier) == 0 {
			return nil
		}
		side := heap.Pop(&g.frontier).(opening).side
		hinge := g.Twins[side]
		if f := g.Face(hinge); g.pieces[f] < 0 {
			g.place(f, hinge, motionOnto(g.local[hinge], g.local[g.next(hinge)], g.at[g.next(side)], g.at[side]))
		}
	}
}

// place adds face f to the newest piece, unless it would overlap it or outgrow
// the paper. The first face of a piece always goes in.
func (g *grower) place(f, hinge int32, move motion) {
	first, end := g.Mesh.Offsets[f], g.Mesh.Offsets[f+1]
	for c := first; c < end; c++ {
		g.at[c] = move.apply(g.local[c])
	}
	piece := int32(len(g.spans) - 1)
	reach := g.spans[piece]
	reach.add(g.outline(f))
	if hinge >= 0 && g.paper != nil && reach.tightest(g.paper.room) < 0 {
		return
	}
	parts := convexParts(g.surface, f, g.outline(f))
	if slices.ContainsFunc(parts, func(part []r2.Vec) bool { return g.isTaken(piece, part) }) {
		return
	}
	for _, part := range parts {
		g.placed.add(piece, shape{outline: part})
	}
	g.pieces[f], g.hinges[f] = piece, hinge
	g.join(f)
	g.spans[piece], g.order = reach, append(g.order, f)
	for side := first; side < end; side++ {
		if g.canFold(side) && g.pieces[g.Face(g.Twins[side])] < 0 {
			heap.Push(&g.frontier, opening{g.rank(side), side})
		}
	}
}

// isTaken reports whether a convex polygon would overlap anything in a piece.
func (g *grower) isTaken(piece int32, outline []r2.Vec) bool {
	g.near = g.placed.appendNear(g.near[:0], piece, outline)
	return g.overlapsNear(outline)
}

func (g *grower) overlapsNear(outline []r2.Vec) bool {
	return slices.ContainsFunc(g.near, func(index int32) bool { return overlap(outline, g.placed.shapes[index].outline, g.slack) })
}

// join sets joined on the face's hinge, and on any side that meets its twin
// again, as happens round a vertex whose angles add up to a full turn.
func (g *grower) join(f int32) {
	meet := func(a, b int32) bool { return r2.Norm(r2.Sub(g.at[a], g.at[b])) <= 10*g.slack }
	for side := g.Mesh.Offsets[f]; side < g.Mesh.Offsets[f+1]; side++ {
		twin := g.Twins[side]
		if !g.canFold(side) || g.pieces[g.Face(twin)] != g.pieces[f] {
			continue
		}
		if side == g.hinges[f] || meet(side, g.next(twin)) && meet(g.next(side), twin) {
			g.joined[side], g.joined[twin] = true, true
		}
	}
}

// An opening is a side of a piece whose other face is yet to be placed.
type opening struct {
	rank float64
	side int32
}

// A frontier is a heap of openings.
type frontier []opening

func (f frontier) Len() int           { return len(f) }
func (f frontier) Less(i, j int) bool { return f[i].rank < f[j].rank }
func (f frontier) Swap(i, j int)      { f[i], f[j] = f[j], f[i] }
func (f *frontier) Push(o any)        { *f = append(*f, o.(opening)) }

func (f *frontier) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}
