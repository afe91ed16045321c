package cut

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/unionfind"
	"zonoscope/poly/internal/vec3"
)

// fill covers the region inside the loops with faces. A face cannot have a
// hole, so each hole gets two seams, one leading left from its leftmost corner
// and one right from its rightmost. No face can then meet itself.
func (c *cutter) fill(loops []polygon) error {
	down := r3.Scale(-1, c.Normal)
	var holes []polygon
	for _, loop := range loops {
		if r3.Dot(down, vec3.AreaVector(vec3.At(c.kept.Positions, loop.vertices))) < 0 {
			holes = append(holes, loop)
		}
	}
	if len(holes) == len(loops) { // the model is inside out
		holes = nil
	}
	p := c.newPlan(loops)
	p.rejoin()
	seamed := true
	for i := 0; i < len(holes) && seamed; i++ {
		if err := job.Progress(c.ctx, "Capping", float64(i)/float64(len(holes))); err != nil {
			return err
		}
		seamed = p.addSeam(holes[i], -1) && p.addSeam(holes[i], 1)
	}
	faces, simple := p.faces()
	if !seamed || !simple {
		job.Notice(c.ctx, "The outlines of the section cross, so each has a cap of its own.")
		faces, p.merged = loops, false
	}
	for _, face := range faces {
		c.addFace(face, -1)
	}
	if p.merged {
		for i, v := range c.kept.Corners {
			c.kept.Corners[i] = p.same.Root(v)
		}
		topology.Mend(c.kept, nil)
	}
	c.knotty = c.knotty || len(holes) > 0 || p.merged
	return nil
}

// plan is the cap seen from outside, as cycles of corners with the cap on their left.
type plan struct {
	corners []corner
	at      map[int32]r2.Vec
	uses    map[[2]int32]int
	// same holds the vertices that rejoin has made one, and merged says that there are some.
	same   unionfind.Sets
	merged bool
	slack  float64
}

type corner struct {
	r2.Vec
	vertex     int32
	zone       uint16
	prev, next int
}

func (c *cutter) newPlan(loops []polygon) *plan {
	p := &plan{at: map[int32]r2.Vec{}, uses: c.uses, same: unionfind.New(len(c.kept.Positions)), slack: c.slack / 4}
	right, _ := vec3.Basis(c.Normal)
	right = r3.Rotate(right, 0.1, c.Normal) // so that corners seldom tie for leftmost
	up := r3.Cross(right, c.Normal)
	for _, loop := range loops {
		first, n := len(p.corners), len(loop.vertices)
		for i, v := range loop.vertices {
			p.at[v] = r2.Vec{X: r3.Dot(c.kept.Positions[v], right), Y: r3.Dot(c.kept.Positions[v], up)}
			p.corners = append(p.corners, corner{p.at[v], v, loop.zones[i], first + (i+n-1)%n, first + (i+1)%n})
		}
	}
	return p
}

// rejoin settles the places where loops touch, at copies of one saddle vertex.
// If the cap lies between the copies, they become one vertex again, and each
// edge that arrives there goes on along the next edge across the cap.
func (p *plan) rejoin() {
	copies := map[r2.Vec][]int{}
	for i, c := range p.corners {
		copies[c.Vec] = append(copies[c.Vec], i)
	}
	for _, group := range copies {
		if len(group) == 1 {
			continue
		}
		partners, prevs := make([]int, len(group)), make([]int, len(group))
		for k, i := range group {
			partners[k] = slices.MinFunc(group, func(a, b int) int {
				return cmp.Compare(p.angle(i, p.corners[a].prev), p.angle(i, p.corners[b].prev))
			})
			prevs[k] = p.corners[partners[k]].prev
		}
		if !slices.Equal(slices.Sorted(slices.Values(partners)), group) {
			continue // the loops cross here
		}
		for k, i := range group {
			p.corners[i].prev, p.corners[prevs[k]].next = prevs[k], i
			if a, b := p.same.Root(p.corners[i].vertex), p.same.Root(p.corners[partners[k]].vertex); a != b {
				p.same.Join(a, b)
				p.merged = true
			}
		}
	}
	for i, c := range p.corners {
		p.corners[i].vertex = p.same.Root(c.vertex)
	}
}

// addSeam joins the hole's farthest corner one way along x to the nearest corner in sight beyond it.
func (p *plan) addSeam(hole polygon, way float64) bool {
	tip := slices.MaxFunc(hole.vertices, func(a, b int32) int { return cmp.Compare(way*p.at[a].X, way*p.at[b].X) })
	from := p.at[tip]
	var starts, ends []int
	for i, c := range p.corners {
		if c.Vec == from {
			if c.vertex == p.same.Root(tip) && max(way*(p.corners[c.next].X-from.X), way*(p.corners[c.prev].X-from.X)) > p.slack {
				return true // another loop or seam leads that way already
			}
			starts = append(starts, i)
		} else if way*(c.X-from.X) > p.slack {
			ends = append(ends, i)
		}
	}
	distance := func(i int) float64 { return r2.Norm2(r2.Sub(p.corners[i].Vec, from)) }
	slices.SortFunc(ends, func(i, j int) int { return cmp.Compare(distance(i), distance(j)) })
	for _, j := range ends {
		for _, i := range starts {
			if p.opensTowards(i, j) && p.opensTowards(j, i) && p.clear(p.corners[i], p.corners[j]) {
				p.split(i, j)
				return true
			}
		}
	}
	return len(starts) > 1 // the hole and the loop round it end in the same tip
}

// angle returns the turn at corner i from its outgoing edge to corner j, from 0 to 2π.
func (p *plan) angle(i, j int) float64 {
	c := p.corners[i]
	onward, to := r2.Sub(p.corners[c.next].Vec, c.Vec), r2.Sub(p.corners[j].Vec, c.Vec)
	return math.Pi - math.Atan2(r2.Cross(onward, to), -r2.Dot(onward, to))
}

// opensTowards reports whether corner j lies strictly within the angle of corner i.
func (p *plan) opensTowards(i, j int) bool {
	const alongEdge = 1e-9 // the angle within which only rounding parts a seam from an edge
	angle := p.angle(i, j)
	return angle > alongEdge && angle < p.angle(i, p.corners[i].prev)-alongEdge
}

// clear reports whether a seam from a to b would be a new edge that meets no other.
func (p *plan) clear(a, b corner) bool {
	along, length := r2.Unit(r2.Sub(b.Vec, a.Vec)), r2.Norm(r2.Sub(b.Vec, a.Vec))
	for _, c := range p.corners {
		if c.Vec == a.Vec || c.Vec == b.Vec {
			continue
		}
		next := p.corners[c.next]
		u, v := r2.Sub(c.Vec, a.Vec), r2.Sub(next.Vec, a.Vec)
		reach, off, nextOff := r2.Dot(along, u), r2.Cross(along, u), r2.Cross(along, v)
		if math.Abs(off) > p.slack {
			if (off < 0) == (nextOff < 0) || math.Abs(nextOff) <= p.slack {
				continue
			}
			reach += (r2.Dot(along, v) - reach) * off / (off - nextOff)
		}
		if reach >= -p.slack && reach <= length+p.slack {
			return false
		}
	}
	return p.uses[undirected(a.vertex, b.vertex)] == 0
}

// split cuts corners i and j in two, and runs a seam each way between them.
func (p *plan) split(i, j int) {
	a, b, i2, j2 := p.corners[i], p.corners[j], len(p.corners), len(p.corners)+1
	p.corners = append(p.corners, corner{a.Vec, a.vertex, a.zone, j2, a.next}, corner{b.Vec, b.vertex, poly.NoZone, b.prev, i2})
	p.corners[a.next].prev, p.corners[b.prev].next = i2, j2
	p.corners[i].next, p.corners[i].zone, p.corners[j].prev = j, poly.NoZone, i
}

// faces returns the cycles, and whether none repeats a vertex.
func (p *plan) faces() (faces []polygon, simple bool) {
	done, lastIn := make([]bool, len(p.corners)), map[int32]int{}
	for start := range p.corners {
		var face polygon
		for i := start; !done[i]; i = p.corners[i].next {
			c := p.corners[i]
			if lastIn[c.vertex] == start+1 {
				return nil, false
			}
			done[i], lastIn[c.vertex] = true, start+1
			face.add(c.vertex, c.zone)
		}
		if face.vertices != nil {
			faces = append(faces, face)
		}
	}
	return faces, true
}
