package hull

import (
	"context"
	"errors"
	"iter"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/job"
)

const none = -1

// sitesInCache is about how many sites, with their triangles, fit the processor's cache.
const sitesInCache = 1024

// A surface is the exact hull of some of its sites, as triangles. They may be
// coplanar, but each has an area.
type surface struct {
	sites     []site
	triangles []triangle
	// free lists the dead triangles, whose places are used again.
	free []int32

	// The rest is room for add to work in.
	visible, fresh, waiting []int32
	horizon                 []rim
	startingAt              []int32
}

type triangle struct {
	// Side i runs from corners[i] to the next, and has triangle across[i] beyond it.
	corners, across [3]int32
	// normal is twice as long as the area.
	normal r3.Vec
	// waiting is the first of the sites beyond the triangle, or none. It is the highest, at that height.
	height  float64
	waiting int32
	dead    bool
}

// A rim is a side of a triangle that stays, next to one that goes.
type rim struct{ from, to, outer int32 }

var errFlat = errors.New("the points enclose no volume")

// wrap returns the hull of the sites, by Barber, Dobkin and Huhdanpaa's Quickhull.
func wrap(ctx context.Context, sites []site) (*surface, error) {
	frame := spanOf(sites)
	if frame.height < 1 {
		return nil, errFlat
	}
	// Only points on a curved surface are all vertices; the memory of others is never touched.
	s := &surface{sites: sites, triangles: bulk.Make[triangle](0, 2*len(sites))}
	a, b, c, d := frame.corners[0], frame.corners[1], frame.corners[2], frame.corners[3]
	if r3.Dot(frame.normal, r3.Sub(sites[d].at, sites[a].at)) < 0 {
		b, c = c, b
	}
	// A triangle with two faces, of which the fourth corner sees the first.
	s.create([3]int32{a, b, c}, [3]int32{1, 1, 1})
	s.create([3]int32{a, c, b}, [3]int32{0, 0, 0})
	queue := append([]int32{1}, s.add(d, 0)...)
	for i := range sites {
		s.assign(int32(i), queue)
	}
	// Taking the oldest triangle first keeps the surface even, so that a new vertex has few
	// edges. Once few sites wait beyond each, the newest goes first, as it is still in the cache.
	for added := 0; len(queue) > 0; {
		var t int32
		if last := len(queue) - 1; added < len(sites)/sitesInCache {
			t, queue = queue[0], queue[1:]
		} else {
			t, queue = queue[last], queue[:last]
		}
		eye := s.triangles[t].waiting
		if eye == none {
			continue
		}
		if err := job.Step(ctx, stage, added, len(sites)); err != nil {
			return nil, err
		}
		added++
		s.triangles[t].waiting = sites[eye].next
		for _, fresh := range s.add(eye, t) {
			if s.triangles[fresh].waiting != none {
				queue = append(queue, fresh)
			}
		}
	}
	return s, ctx.Err()
}

// corner returns where corner i of triangle t is, counting round and round.
func (s *surface) corner(t int32, i int) r3.Vec { return s.sites[s.triangles[t].corners[i%3]].at }

// living yields the triangles of the surface.
func (s *surface) living() iter.Seq2[int32, *triangle] {
	return func(yield func(int32, *triangle) bool) {
		for t := range s.triangles {
			if !s.triangles[t].dead && !yield(int32(t), &s.triangles[t]) {
				return
			}
		}
	}
}

// sideFrom returns the side that starts at a site, which is one of the corners.
func (t *triangle) sideFrom(site int32) int {
	switch site {
	case t.corners[0]:
		return 0
	case t.corners[1]:
		return 1
	}
	return 2
}

// opposite returns the far corner of the triangle across a side.
func (s *surface) opposite(t *triangle, side int) int32 {
	other := &s.triangles[t.across[side]]
	return other.corners[(other.sideFrom(t.corners[side])+1)%3]
}

// ring yields the neighbours of a corner of triangle t, counter-clockwise.
func (s *surface) ring(site, t int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for at := t; ; {
			here := &s.triangles[at]
			side := here.sideFrom(site)
			at = here.across[(side+2)%3]
			if !yield(here.corners[(side+1)%3]) || at == t {
				return
			}
		}
	}
}

// height returns how far p is beyond t, times the length of t's normal. It is positive exactly if p is beyond.
func (s *surface) height(t *triangle, p r3.Vec) float64 {
	a := s.sites[t.corners[0]].at
	height := r3.Dot(t.normal, r3.Sub(p, a))
	if math.Abs(height) > heightError {
		return height
	}
	if isPositive(r3.Sub(s.sites[t.corners[1]].at, a), r3.Sub(s.sites[t.corners[2]].at, a), r3.Sub(p, a)) {
		return max(height, 1)
	}
	return 0
}

func (s *surface) create(corners, across [3]int32) int32 {
	a, b, c := s.sites[corners[0]].at, s.sites[corners[1]].at, s.sites[corners[2]].at
	t := int32(len(s.triangles))
	if last := len(s.free) - 1; last >= 0 {
		t, s.free = s.free[last], s.free[:last]
	} else {
		s.triangles = append(s.triangles, triangle{})
	}
	s.triangles[t] = triangle{corners: corners, across: across, normal: cross(r3.Sub(b, a), r3.Sub(c, a)), waiting: none}
	return t
}

// assign lets a site wait beyond the first of the triangles that it sees. If it sees none it is inside.
func (s *surface) assign(i int32, triangles []int32) {
	p := &s.sites[i]
	for _, index := range triangles {
		t := &s.triangles[index]
		height := s.height(t, p.at)
		if height > t.height {
			p.next, t.waiting, t.height = t.waiting, i, height
			return
		}
		if height > 0 {
			first := &s.sites[t.waiting]
			p.next, first.next = first.next, i
			return
		}
	}
}

// add makes a vertex of the site eye, which sees triangle seen. It returns the
// new triangles, in a slice that lasts until the next call.
func (s *surface) add(eye, seen int32) []int32 {
	s.removeVisible(eye, seen)
	if len(s.startingAt) < len(s.sites) {
		s.startingAt = make([]int32, cap(s.sites))
	}
	s.fresh = s.fresh[:0]
	for _, r := range s.horizon {
		t := s.create([3]int32{r.from, r.to, eye}, [3]int32{r.outer})
		outer := &s.triangles[r.outer]
		outer.across[outer.sideFrom(r.to)] = t
		s.startingAt[r.from] = t
		s.fresh = append(s.fresh, t)
	}
	for i, t := range s.fresh {
		next := s.startingAt[s.horizon[i].to]
		s.triangles[t].across[1], s.triangles[next].across[2] = next, t
	}
	for _, i := range s.waiting {
		for i != none {
			next := s.sites[i].next
			s.assign(i, s.fresh)
			i = next
		}
	}
	return s.fresh
}

// removeVisible frees the triangles that the eye sees. It notes their horizon, and the sites that waited beyond them.
func (s *surface) removeVisible(eye, seen int32) {
	s.visible, s.horizon, s.waiting = append(s.visible[:0], seen), s.horizon[:0], s.waiting[:0]
	s.triangles[seen].dead = true
	at := s.sites[eye].at
	for i := 0; i < len(s.visible); i++ {
		t := &s.triangles[s.visible[i]]
		s.waiting = append(s.waiting, t.waiting)
		t.waiting = none
		for side, index := range t.across {
			switch other := &s.triangles[index]; {
			case other.dead:
			case s.height(other, at) > 0:
				other.dead = true
				s.visible = append(s.visible, index)
			default:
				s.horizon = append(s.horizon, rim{t.corners[side], t.corners[(side+1)%3], index})
			}
		}
	}
	s.free = append(s.free, s.visible...)
}
