package cut

import (
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

// rim is a path of edges that the cut has left with one face.
type rim struct {
	polygon
	closed bool
	// wound means that it runs against every face beside it, as a cap's outline must.
	wound bool
}

// mend makes a surface of the trimmed faces, and returns its rims.
func (c *cutter) mend() []rim {
	m := c.kept
	were := topology.Mend(m, c.exposed)
	var sides []poly.Edge
	c.uses = map[[2]int32]int{}
	for f := range m.NumFaces() {
		for corner := m.Offsets[f]; corner < m.Offsets[f+1]; corner++ {
			if a, b := m.Corners[corner], m.Corners[m.Next(f, corner)]; c.exposed[were[a]] && c.exposed[were[b]] {
				sides = append(sides, poly.Edge{A: a, B: b, Zone: polygon{zones: m.Zones}.zone(int(corner))})
				c.uses[undirected(a, b)]++
			}
		}
	}
	for _, count := range c.uses {
		c.knotty = c.knotty || count > 2
	}
	return chain(slices.DeleteFunc(sides, func(e poly.Edge) bool { return c.uses[undirected(e.A, e.B)] > 1 }))
}

func undirected(a, b int32) [2]int32 { return [2]int32{min(a, b), max(a, b)} }

// chain joins sides, of which at most two meet at a vertex, into rims.
func chain(sides []poly.Edge) (rims []rim) {
	at := map[int32][]int{}
	for i, e := range sides {
		at[e.A], at[e.B] = append(at[e.A], i), append(at[e.B], i)
	}
	used := make([]bool, len(sides))
	follow := func(i int, v int32) {
		r := rim{wound: true}
		for !used[i] {
			e := sides[i]
			r.add(v, e.Zone)
			used[i], r.wound, v = true, r.wound && v == e.B, e.A+e.B-v
			if k := slices.IndexFunc(at[v], func(j int) bool { return !used[j] }); k >= 0 {
				i = at[v][k]
			}
		}
		r.closed = v == r.vertices[0]
		if !r.closed {
			r.add(v, poly.NoZone)
		}
		rims = append(rims, r)
	}
	for i, e := range sides {
		for _, v := range []int32{e.A, e.B} {
			if !used[i] && len(at[v]) == 1 {
				follow(i, v)
			}
		}
	}
	for i, e := range sides {
		if !used[i] {
			follow(i, e.B)
		}
	}
	return rims
}

// cap closes what rims it can and should, and reports whether any stay open.
func (c *cutter) cap(rims []rim, top float64) (open bool, err error) {
	if !c.Cap || len(rims) == 0 {
		return len(rims) > 0, nil
	}
	var loops []polygon
	var corners []int32
	for _, r := range rims {
		if r.closed && r.wound {
			loops = append(loops, r.polygon)
			corners = append(corners, r.vertices...)
		}
	}
	low, high := vec3.Extent(vec3.At(c.kept.Positions, corners), c.Normal)
	switch {
	case len(loops) < len(rims) && c.source.NumFaces() > 1:
		job.Notice(c.ctx, "The model is open or one-sided where the plane meets it, so the cut has no cap there.")
	case c.Whole && high-low > 2*c.slack:
		job.Notice(c.ctx, "The whole faces end in a rim that is not level, so the cut has no cap.")
	}
	if len(loops) == 0 || c.Whole && (high-low > 2*c.slack || top-high <= c.slack) {
		return true, nil
	}
	return len(loops) < len(rims), c.fill(loops)
}
