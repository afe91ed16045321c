package view

import (
	"slices"
	"sync"
	"sync/atomic"

	"zonoscope/poly"
	"zonoscope/poly/belt"
	"zonoscope/poly/internal/bulk"
)

// Crossings lists every ribbon of a shape by the edges that it joins, so that a graphics card can place
// the ribbons itself, wherever the vertices are and whichever zones are lit. Nothing in it may be changed.
type Crossings struct {
	// Faces holds each face's first ribbon and its first wedge in Buffers. One more entry ends the last face.
	Faces [][2]int32
	// Ends holds the start and the end of each ribbon's two edges, as places in Points. Faces and Ends are nil
	// where each face is a quad of two zones: its ribbons then start at its first and its second edge.
	Ends [][4]int32
	// Depths holds each ribbon's Depth in a weave.
	Depths []int32
	// Points is that of Buffers, but on a mesh that was cut it holds the vertices of the whole.
	Points [][3]float32
	// CrowdedQuads and CrowdedWedges say whether any face of that kind MayBeCrowded.
	CrowdedQuads, CrowdedWedges bool
}

// An IndexedEdge is an edge as a graphics card takes it. The first of its Zones, or belts, that is lit colours it.
type IndexedEdge struct {
	A, B, Corner int32
	Zones        [2]uint16
}

// Crossings returns the shape's ribbons, ready to upload. With again, Prepare lists them for the shapes that follow.
func (s *Shape) Crossings(again bool) *Crossings { return s.lists.crossings.get(again) }

// Reaches returns the Reach of each ribbon of Crossings, or nil if all are 1. Again is as there.
func (s *Shape) Reaches(again bool) []float32 { return s.lists.reaches.get(again) }

// IndexedEdges returns the shape's Edges, ready to upload. Again is as in Crossings.
func (s *Shape) IndexedEdges(again bool) []IndexedEdge { return s.lists.edges.get(again) }

// lists are what only some pictures need, and so are made ahead only while a renderer asks for them.
type lists struct {
	crossings onDemand[*Crossings]
	reaches   onDemand[[]float32]
	edges     onDemand[[]IndexedEdge]
}

type onDemand[T any] struct {
	value func() T
	// ahead is for how many more shapes the value is made before it is asked for. Shapes that follow each other share it.
	ahead *atomic.Int32
}

// shapesAhead allows for shapes that are built, and replaced before they are drawn.
const shapesAhead = 4

func newOnDemand[T any](work func() T) onDemand[T] {
	return onDemand[T]{sync.OnceValue(work), new(atomic.Int32)}
}

func (d onDemand[T]) get(again bool) T {
	if again {
		d.ahead.Store(shapesAhead)
	}
	return d.value()
}

func (d onDemand[T]) prepare() {
	if d.ahead.Load() > 0 {
		d.ahead.Add(-1)
		d.value()
	}
}

func newLists(s *Shape) lists {
	return lists{newOnDemand(s.findCrossings), newOnDemand(s.findReaches), newOnDemand(s.findIndexedEdges)}
}

// follow takes over what was asked of an earlier shape.
func (l *lists) follow(earlier *lists) {
	l.crossings.ahead, l.reaches.ahead, l.edges.ahead = earlier.crossings.ahead, earlier.reaches.ahead, earlier.edges.ahead
}

func (l *lists) prepare() {
	l.crossings.prepare()
	l.reaches.prepare()
	l.edges.prepare()
}

// A perBelts keeps a list for as long as the faces and their belts stay the same.
type perBelts[T any] struct {
	mutex sync.Mutex
	belts *belt.Set
	list  *T
}

func (k *perBelts[T]) get(belts *belt.Set, work func() T) T {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if k.list == nil || k.belts != belts {
		list := work()
		k.belts, k.list = belts, &list
	}
	return *k.list
}

func (s *Shape) findIndexedEdges() []IndexedEdge {
	return s.faces.indexedEdges.get(s.belts, func() []IndexedEdge {
		edges := bulk.Make[IndexedEdge](0, len(s.Mesh.Corners)/2+len(s.Mesh.Wires))
		for e := range s.Mesh.Edges() {
			edges = append(edges, IndexedEdge{e.A, e.B, e.Corner, s.edgeZones(e)})
		}
		return edges
	})
}

func (s *Shape) findCrossings() *Crossings {
	var c Crossings
	whole := wholeMesh(s.Mesh)
	// The same faces may be cut from another whole, and pieces that move may come to touch.
	if whole != s.Mesh || isWelded(whole) {
		c = s.listCrossings()
	} else {
		c = s.faces.crossings.get(s.belts, s.listCrossings)
	}
	c.Points = s.buffers().Points
	if whole != s.Mesh {
		c.Points = make([][3]float32, len(whole.Positions))
		for v, p := range whole.Positions {
			c.Points[v] = single(s.Local(p))
		}
	}
	return &c
}

// listCrossings leaves out the Points.
func (s *Shape) listCrossings() Crossings {
	if depths, ok := s.quadDepths(); ok {
		return Crossings{Depths: depths}
	}
	faces, most := s.Mesh.NumFaces(), len(s.Mesh.Corners)/2
	if s.belts != nil && s.belts.Zigzag {
		most = len(s.Mesh.Corners)
	}
	c := Crossings{Faces: bulk.Make[[2]int32](faces+1, faces+1), Ends: bulk.Make[[4]int32](0, most), Depths: bulk.Make[int32](0, most)}
	layout := s.faces.layout()
	var passes []belt.Pass
	large := 0
	for f := range faces {
		first := len(c.Ends)
		c.Faces[f][0] = int32(first)
		if large < len(layout.large) && int(layout.large[large]) == f {
			c.Faces[f][1] = layout.firstWedge[large]
			c.CrowdedWedges = c.CrowdedWedges || s.MayBeCrowded(f)
			large++
		} else if s.Mesh.Source != nil {
			c.CrowdedQuads = c.CrowdedQuads || s.MayBeCrowded(f)
		}
		m, whole := wholeFace(s.Mesh, f)
		passes = passes[:0]
		if s.belts != nil {
			for pass := range s.belts.Passes(f) {
				passes = append(passes, pass)
			}
		} else {
			passes = appendZonePasses(passes, m, whole)
		}
		for _, pass := range passes {
			c.Ends = append(c.Ends, [4]int32{m.Corners[pass.From], m.Corners[m.Next(whole, pass.From)], m.Corners[pass.To], m.Corners[m.Next(whole, pass.To)]})
			c.Depths = append(c.Depths, int32(pass.Belt))
		}
		if len(passes) != 2 {
			continue
		}
		if under, isQuad := s.lowerRibbon(f); isQuad {
			c.Depths[first+under] = int32(Ribbon{Zone: passes[under].Belt, Under: true}.Depth())
		}
	}
	c.Faces[faces][0] = int32(len(c.Ends))
	return c
}

// quadDepths returns the Depths of a mesh that was not cut, if each face is a quad of two zones.
func (s *Shape) quadDepths() (depths []int32, ok bool) {
	m, l := s.Mesh, s.faces.layout()
	if m.Zones == nil || wholeMesh(m) != m || len(l.large)+len(l.quadFaces) > 0 {
		return nil, false
	}
	black, under := s.black(), int32(Ribbon{Under: true}.Depth())
	depths = bulk.Make[int32](2*m.NumFaces(), 2*m.NumFaces())
	var failed atomic.Bool
	inParallel(m.NumFaces(), func(from, to int) {
		for f := from; f < to; f++ {
			zones := (*[4]uint16)(m.Zones[4*f:])
			if zones[0] != zones[2] || zones[1] != zones[3] || zones[0] == zones[1] || max(zones[0], zones[1]) == poly.NoZone {
				failed.Store(true)
				return
			}
			// The rule is that of lowerRibbon, in a form that needs no branch.
			var second int32
			if black[m.Corners[4*f]] {
				second = under
			}
			depths[2*f], depths[2*f+1] = int32(zones[0])+under-second, int32(zones[1])+second
		}
	})
	return depths, !failed.Load()
}

func (s *Shape) findReaches() []float32 {
	if wholeMesh(s.Mesh) == s.Mesh && len(s.faces.layout().large) == 0 {
		return nil
	}
	c := s.Crossings(false)
	reaches := slices.Repeat([]float32{1}, len(c.Ends))
	inParallel(s.Mesh.NumFaces(), func(from, to int) {
		var found []Ribbon
		for f := from; f < to; f++ {
			if m, whole := wholeFace(s.Mesh, f); whole < 0 || len(m.Face(whole)) <= 4 {
				continue
			}
			found = s.appendRibbons(found[:0], f)
			rest := found
			// A ribbon without area is listed, but not found.
			for i := c.Faces[f][0]; i < c.Faces[f+1][0] && len(rest) > 0; i++ {
				if rest[0].Zone == uint16(c.Depths[i]) {
					reaches[i], rest = float32(rest[0].Reach), rest[1:]
				}
			}
		}
	})
	return reaches
}

// appendZonePasses appends the ways of zones across face f, which may be -1, in the order of its edges.
func appendZonePasses(dst []belt.Pass, m *poly.Mesh, f int) []belt.Pass {
	if m.Zones == nil || f < 0 {
		return dst
	}
	first := m.Offsets[f]
	zones := m.Zones[first:m.Offsets[f+1]]
	// Round a convex face the zones' second edges come in the order of their
	// first, so each search starts where the last one ended.
	next := 0
	for k, zone := range zones {
		if zone == poly.NoZone {
			continue
		}
		from := max(next, k+1)
		if i := slices.Index(zones[from:], zone); i >= 0 {
			next = from + i + 1
			dst = append(dst, belt.Pass{Belt: zone, From: first + int32(k), To: first + int32(from+i)})
		}
	}
	return dst
}
