package zono

import (
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/job"
)

// A sweep tiles the upper cap by moving a front across it: a chain of edges, one
// of each zone but 0. Where neighbouring edges of the front come to the same face
// next, the face is added and they trade places. The front is all the state there
// is, so it stays in the cache, and the mesh is written in order.
type sweep struct {
	vectors  []r3.Vec // each zone's vector, pointing along the front
	flipped  []bool   // whether that is against the zone's own direction
	paths    []path
	sizes    []int32 // the number of zones in each zonogon
	bandEnds []int   // where along the rim each face of zone 0 ends

	extent // half of the solid

	front   []int32  // the zone of each edge
	cells   []int32  // the vertex before each edge, and the one after the last
	points  []r3.Vec // where the cells are, which is quicker to read than the mesh
	heads   []int32  // each zone's next crossing
	waiting []int32  // how many zones have come to each zonogon
	fetched int32    // keeps the compiler from dropping the reads of fetchAhead
	// mesh has its full size from the start, and made says how much of it is filled.
	mesh poly.Mesh
	made extent
}

// A path is a zone's way across the cap, along a part of its belt.
type path struct {
	// crossings holds a zone, or at each end of a run the complement of its zonogon's number.
	crossings []int32
	// at is the place of the next crossing, and step is 1 or −1.
	at, step int32
}

func (p *path) crossing(at int32) int32 {
	if uint(at) < uint(len(p.crossings)) {
		return p.crossings[at]
	}
	return finished
}

// An extent counts a part of a mesh.
type extent struct{ faces, corners, vertices int }

// finished is the head of a zone that has crossed the cap.
const finished = math.MaxInt32

// blockSize faces are still in the cache when their opposites are written.
const blockSize = 1 << 12

// run fills one half of the solid, while another core follows with the opposite half.
func (s *sweep) run(ctx context.Context) (*poly.Mesh, error) {
	m := &s.mesh
	m.Sealed = true
	err := s.together(ctx,
		func() { m.Positions = bulk.Make[r3.Vec](2*s.vertices, 2*s.vertices) },
		func() {
			m.Offsets = bulk.Make[int32](2*s.faces+1, 2*s.faces+1)
			m.Corners = bulk.Make[int32](2*s.corners, 2*s.corners)
			m.Zones = bulk.Make[uint16](2*s.corners, 2*s.corners)
		})
	if err != nil {
		return nil, err
	}
	// The channel holds every block, so one core can do the two in turn.
	blocks := make(chan extent, s.faces/blockSize+2)
	err = s.together(ctx,
		func() {
			defer close(blocks)
			rim := s.rim()
			s.begin()
			s.fillCap(ctx, blocks)
			s.addBand(rim)
			blocks <- s.made
		},
		func() {
			var from extent
			for to := range blocks {
				addOpposites(m, from, to, s.extent)
				from = to
			}
		})
	if err != nil {
		return nil, err
	}
	if s.made != s.extent {
		return nil, errors.New("internal error: the zones' belts contradict each other")
	}
	// A copy does not keep the sweep's paths alive.
	return new(s.mesh), nil
}

// together runs tasks at once, or in their order if the mesh is too small to be worth another core.
func (s *sweep) together(ctx context.Context, tasks ...func()) error {
	each := 1
	if s.faces < blockSize {
		each = len(tasks)
	}
	return job.Parallel(ctx, len(tasks), each, func(from, to int) {
		for _, task := range tasks[from:to] {
			task()
		}
	})
}

func (s *sweep) begin() {
	s.heads, s.waiting = make([]int32, len(s.vectors)), make([]int32, len(s.sizes))
	corner := s.vectors[0]
	for _, zone := range s.front {
		corner = r3.Sub(corner, s.vectors[zone])
		s.advance(zone, 0)
	}
	s.cells, s.points = make([]int32, len(s.front)+1), make([]r3.Vec, len(s.front)+1)
	s.points[0] = r3.Scale(0.5, corner)
	s.mesh.Positions[0], s.made.vertices = s.points[0], 1
	for p, zone := range s.front {
		s.cells[p+1] = s.addVertex(p, zone)
	}
}

// fillCap always adds the first face along the front that is ready, and tells of
// each block of them. A new face can make only its two neighbours ready, so a stack
// keeps their places in order. It grows by arithmetic, since no processor could predict a branch.
func (s *sweep) fillCap(ctx context.Context, blocks chan<- extent) {
	front := s.front
	ready, count := make([]int, len(front)+1), 0
	for p := len(front) - 2; p >= 0; p-- {
		if p == 0 || s.meet(front[p-1], front[p]) == 0 {
			ready[count] = p
			count += s.meet(front[p], front[p+1])
		}
	}
	for count > 0 {
		count--
		from, to := ready[count], ready[count]+2
		if head := s.heads[front[from]]; head >= 0 {
			s.addParallelogram(from)
		} else {
			for from > 0 && s.heads[front[from-1]] == head {
				from--
			}
			to = from + int(s.sizes[^head])
			s.addZonogon(from, to)
		}
		if to < len(front) {
			ready[count] = to - 1
			count += s.meet(front[to], front[to-1])
		}
		if from > 0 {
			ready[count] = from - 1
			count += s.meet(front[from-1], front[from])
		}
		if s.made.faces%blockSize == 0 {
			blocks <- s.made
			s.fetchAhead()
			if job.Progress(ctx, "Building faces", float64(s.made.faces)/float64(s.faces)) != nil {
				return
			}
		}
	}
}

// meet returns 1 if two neighbours on the front are at a face that is ready, or else 0.
// If b is next for a, then a is next for b: a zone that crossed b first could not get out from between them.
func (s *sweep) meet(a, b int32) (ready int) {
	head := s.heads[a]
	if head < 0 && head == s.heads[b] && s.waiting[^head] == s.sizes[^head] {
		return 1
	}
	if head == b {
		ready = 1
	}
	return ready
}

// addParallelogram is addZonogon for two zones, unrolled because nearly every face is one.
func (s *sweep) addParallelogram(p int) {
	cells, front := (*[3]int32)(s.cells[p:]), (*[2]int32)(s.front[p:])
	a, b := front[0], front[1]
	front[0], front[1] = b, a
	vertex := s.addVertex(p, b)
	c := s.made.corners
	corners, zones := s.mesh.Corners[c:c+4:c+4], s.mesh.Zones[c:c+4:c+4]
	corners[0], corners[1], corners[2], corners[3] = cells[0], cells[1], cells[2], vertex
	zones[0], zones[1], zones[2], zones[3] = uint16(a), uint16(b), uint16(a), uint16(b)
	s.made.corners += 4
	s.endFace()
	cells[1] = vertex
	s.advance(a, 1)
	s.advance(b, 1)
}

// addZonogon adds the face ahead of the front's edges from and up to to.
func (s *sweep) addZonogon(from, to int) {
	for p := from; p < to; p++ {
		s.addCorner(s.cells[p], s.front[p])
		s.advance(s.front[p], to-from-1)
	}
	slices.Reverse(s.front[from:to])
	for p := from + 1; p < to; p++ {
		s.cells[p] = s.addVertex(p-1, s.front[p-1])
	}
	for p := to; p > from; p-- {
		s.addCorner(s.cells[p], s.front[p-1])
	}
	s.endFace()
}

func (s *sweep) advance(zone int32, crossings int) {
	p := &s.paths[zone]
	p.at += int32(crossings) * p.step
	head := p.crossing(p.at)
	s.heads[zone] = head
	if head < 0 {
		s.waiting[^head]++
	}
}

// fetchAhead brings the next stretch of every path into the cache. Read together
// they wait for memory at once, where the sweep would wait for each in turn.
func (s *sweep) fetchAhead() {
	const line = 16 // crossings in a line of the cache
	for _, p := range s.paths {
		s.fetched += p.crossing(p.at+line*p.step) + p.crossing(p.at+2*line*p.step)
	}
}

// addVertex steps along the edge at place p of the front. Each position is thus
// a sum of at most n vectors, and rounding does not build up over the n² faces.
func (s *sweep) addVertex(p int, zone int32) int32 {
	v, point := s.made.vertices, r3.Add(s.points[p], s.vectors[zone])
	s.mesh.Positions[v], s.points[p+1] = point, point
	s.made.vertices++
	return int32(v)
}

func (s *sweep) addCorner(vertex, zone int32) {
	s.mesh.Corners[s.made.corners], s.mesh.Zones[s.made.corners] = vertex, uint16(zone)
	s.made.corners++
}

func (s *sweep) endFace() {
	s.made.faces++
	s.mesh.Offsets[s.made.faces] = int32(s.made.corners)
}

// addOpposites writes the opposites of a part of the first half of a solid.
func addOpposites(m *poly.Mesh, from, to, half extent) {
	positions := m.Positions[half.vertices+from.vertices:]
	for v, p := range m.Positions[from.vertices:to.vertices] {
		positions[v] = r3.Sub(r3.Vec{}, p)
	}
	vertices := int32(half.vertices)
	opposite := func(v int32) int32 {
		if v >= vertices {
			return v - vertices
		}
		return v + vertices
	}
	offsets, corners, zones := m.Offsets[half.faces+from.faces+1:], m.Corners, m.Zones
	first := from.corners
	for f, offset := range m.Offsets[from.faces+1 : to.faces+1] {
		offsets[f] = int32(half.corners) + offset
		// The opposite face runs backward from the same corner.
		out, v := half.corners+first, corners[first]
		for c := int(offset) - 1; c >= first; c-- {
			corners[out], zones[out] = opposite(v), zones[c]
			v = corners[c]
			out++
		}
		first = int(offset)
	}
}
