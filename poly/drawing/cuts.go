package drawing

import (
	"cmp"
	"context"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// A cut joins two points, the lower number first.
type cut [2]int32

// sides says where a cut has a face beside it.
type sides uint8

const (
	leftSide sides = 1 << iota
	rightSide
	bothSides = leftSide | rightSide
)

// A cutGraph holds each stretch of line once, however many faces border it.
type cutGraph struct {
	points []r2.Vec
	slack  float64
	sides  map[cut]sides
}

// weld returns, for each point, the one that stands for all at its place.
func (g *cutGraph) weld() []int32 {
	welded, cells := make([]int32, len(g.points)), map[[2]int64]int32{}
	for i, p := range g.points {
		x, y := int64(p.X/g.slack), int64(p.Y/g.slack)
		welded[i] = int32(i)
		for k := range int64(9) {
			if first, found := cells[[2]int64{x + k%3 - 1, y + k/3 - 1}]; found {
				welded[i] = first
			}
		}
		cells[[2]int64{x, y}] = welded[i]
	}
	return welded
}

func (g *cutGraph) add(from, to int32, s sides) {
	if from > to && s != bothSides {
		s ^= bothSides
	}
	if from != to {
		g.sides[cut{min(from, to), max(from, to)}] |= s
	}
}

// cuts lists those between two faces, or else the others, always in the same order.
func (g *cutGraph) cuts(inner bool) []cut {
	cuts := slices.DeleteFunc(slices.Collect(maps.Keys(g.sides)), func(c cut) bool { return (g.sides[c] == bothSides) != inner })
	slices.SortFunc(cuts, func(a, b cut) int { return slices.Compare(a[:], b[:]) })
	return cuts
}

// splitAtJunctions divides each unshared cut where another ends on it, so that faces which share part of a side share a cut.
func (g *cutGraph) splitAtJunctions(ctx context.Context) error {
	lone := g.cuts(false)
	var ends []int32
	for _, c := range lone {
		ends = append(ends, c[:]...)
	}
	slices.SortFunc(ends, func(a, b int32) int { return cmp.Or(cmp.Compare(g.points[a].X, g.points[b].X), cmp.Compare(a, b)) })
	ends = slices.Compact(ends)
	before := maps.Clone(g.sides)
	maps.DeleteFunc(g.sides, func(_ cut, s sides) bool { return s != bothSides })
	for _, c := range lone {
		if err := ctx.Err(); err != nil {
			return err
		}
		a, b := g.points[c[0]], g.points[c[1]]
		direction, length := r2.Unit(r2.Sub(b, a)), r2.Norm(r2.Sub(b, a))
		along := func(v int32) float64 { return r2.Dot(r2.Sub(g.points[v], a), direction) }
		first, _ := slices.BinarySearchFunc(ends, min(a.X, b.X)-g.slack, func(v int32, x float64) int { return cmp.Compare(g.points[v].X, x) })
		stops := []int32{c[0], c[1]}
		for _, v := range ends[first:] {
			if g.points[v].X > max(a.X, b.X)+g.slack {
				break
			}
			if math.Abs(r2.Cross(r2.Sub(g.points[v], a), direction)) <= g.slack && along(v) > 0 && along(v) < length {
				stops = append(stops, v)
			}
		}
		slices.SortFunc(stops, func(v, w int32) int { return cmp.Compare(along(v), along(w)) })
		for i, v := range stops[1:] {
			g.add(stops[i], v, before[c])
		}
	}
	return nil
}

// paths joins the inner cuts, or else the others, each time going on as straight as it can.
func (g *cutGraph) paths(inner bool) (paths []Path) {
	next := make([][]int32, len(g.points))
	for _, c := range g.cuts(inner) {
		next[c[0]] = append(next[c[0]], c[1])
		next[c[1]] = append(next[c[1]], c[0])
	}
	follow := func(start int32) {
		at, path := start, Path{Points: []r2.Vec{g.points[start]}, Pen: PenOf(Cuts)}
		var heading r2.Vec
		for len(next[at]) > 0 {
			toward := func(v int32) r2.Vec { return r2.Unit(r2.Sub(g.points[v], g.points[at])) }
			to := slices.MaxFunc(next[at], func(v, w int32) int { return cmp.Compare(r2.Dot(heading, toward(v)), r2.Dot(heading, toward(w))) })
			next[at] = slices.DeleteFunc(next[at], func(v int32) bool { return v == to })
			next[to] = slices.DeleteFunc(next[to], func(v int32) bool { return v == at })
			heading, at = toward(to), to
			path.Points = append(path.Points, g.points[at])
		}
		if at == start {
			path.Points, path.Closed = path.Points[:len(path.Points)-1], true
		}
		paths = append(paths, path)
	}
	// A path must end wherever an odd number of cuts meet. Starting there leaves only loops.
	for v := range next {
		if len(next[v])%2 == 1 {
			follow(int32(v))
		}
	}
	for v := range next {
		if len(next[v]) > 0 {
			follow(int32(v))
		}
	}
	return paths
}
