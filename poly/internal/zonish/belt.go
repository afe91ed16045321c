package zonish

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// A belt is the plan for adding one vector: the silhouette, which runs
// counter-clockwise round the front faces, those that look along the vector.
type belt struct {
	vector, unit r3.Vec
	links        []link
	// bend is the most that a face which stretches is off parallel to the vector.
	bend float64
}

// A link is one edge of a silhouette.
type link struct {
	// inner is the edge's side in the front face, and outer the other.
	inner, outer int32
	// stretches says that the outer face is parallel to the vector, and grows along
	// it. Otherwise a parallelogram goes between the two faces.
	stretches bool
	// normal is that of the face which the belt will have here.
	normal r3.Vec
	// before is the side that leads to outer, in its face.
	before int32
	// joint says what is to lie between this link's face and the next one's.
	joint joint
}

type joint int8

const (
	newEdge    joint = iota
	sameFace         // nothing: one face stretches along both links
	longerEdge       // the edge between two faces that stretch, which is parallel to the vector
)

func (b *belt) newFaces() (count int) {
	for _, l := range b.links {
		if !l.stretches {
			count++
		}
	}
	return count
}

// findBelt traces the silhouette, or returns nil. Where several faces are off parallel
// by about the tolerance, some fall on each side of it and the belt may fold. It is then traced
// again with other tolerances, since one that lies in a gap between those angles is consistent.
func (s *surface) findBelt(vector r3.Vec, tolerance float64) *belt {
	for _, factor := range []float64{1, 0.1, 1e-2, 1e-3, 1e-4, 3, 10, 30, 100, 1000} {
		b := &belt{vector: vector, unit: poly.Unit(vector), links: s.spare[:0]}
		if s.trace(b, factor*tolerance) && s.plan(b, factor*tolerance, 16*max(factor, 1)*tolerance) {
			s.spare = b.links
			return b
		}
	}
	return nil
}

// facing returns how far the face of a side looks along the belt's vector.
func (s *surface) facing(b *belt, side int32) float64 {
	return r3.Dot(s.normals[s.sides[side].face], b.unit)
}

// trace finds the links' edges.
func (s *surface) trace(b *belt, tolerance float64) bool {
	isFront := func(side int32) bool { return s.facing(b, side) > tolerance }
	// Any two belts cross, so the search ends within the sides of the last one.
	first := int32(len(s.sides) - 1)
	for first >= 0 && (!isFront(first) || isFront(s.sides[first].twin)) {
		first--
	}
	if first < 0 {
		return false
	}
	for inner := first; len(b.links) == 0 || inner != first; {
		b.links = append(b.links, link{inner: inner, outer: s.sides[inner].twin})
		inner = s.sides[inner].next
		for isFront(s.sides[inner].twin) {
			inner = s.sides[s.sides[inner].twin].next
		}
	}
	return true
}

// plan fills the links in, and reports whether the solid would stay convex.
// Slack is the angle by which a corner may bend inward. It is wider than the
// tolerance, since the faces that stretched before have bent by that much.
func (s *surface) plan(b *belt, tolerance, slack float64) bool {
	for i := range b.links {
		l := &b.links[i]
		l.normal = s.normals[s.sides[l.outer].face]
		if facing := s.facing(b, l.outer); facing >= -tolerance {
			l.stretches, b.bend = true, max(b.bend, math.Abs(facing))
		} else {
			l.normal = s.beltNormal(b, l)
		}
		if s.across(b, l, l.outer) < -slack {
			return false
		}
	}
	// A face that cannot stretch gets parallelograms in its own plane instead.
	for stuck := s.join(b, tolerance, slack); stuck != nil; stuck = s.join(b, tolerance, slack) {
		for i, l := range b.links {
			if s.sides[l.outer].face == s.sides[stuck.outer].face {
				b.links[i].stretches = false
			}
		}
	}
	for i := range b.links {
		l, next := &b.links[i], &b.links[(i+1)%len(b.links)]
		// The narrower a face, the less a fault in its normal means.
		width := min(s.across(b, l, l.outer), s.across(b, next, next.outer))
		if width*r3.Dot(r3.Cross(l.normal, next.normal), b.unit) < -slack {
			return false
		}
	}
	// A true belt goes all the way round, where a speck of rounding would not.
	return slices.ContainsFunc(b.links, func(l link) bool { return r3.Dot(l.normal, b.links[0].normal) < 0 })
}

// across returns the sine of the angle from the belt's vector to a side, in the
// plane of a link's face. It is positive for a side on the front of that face.
func (s *surface) across(b *belt, l *link, side int32) float64 {
	return r3.Dot(l.normal, r3.Cross(b.unit, poly.Unit(s.vector(side))))
}

// join decides the joints. It returns a link whose face cannot stretch, because
// not all of its front is on the silhouette, or nil if there is none.
func (s *surface) join(b *belt, tolerance, slack float64) (stuck *link) {
	for i := range b.links {
		l, next := &b.links[i], &b.links[(i+1)%len(b.links)]
		l.joint = newEdge
		after := s.sides[next.outer].next
		l.before = next.outer
		for l.stretches && s.sides[l.before].next != l.outer {
			l.before = s.sides[s.sides[l.before].next].twin
			if s.facing(b, l.before) > tolerance {
				return l // the silhouette touches itself
			}
		}
		switch both := l.stretches && next.stretches; {
		case both && after == l.outer:
			l.joint = sameFace
		case l.stretches && s.across(b, l, l.before) > slack:
			return l
		case next.stretches && (s.across(b, next, after) > slack || s.facing(b, s.sides[after].twin) > tolerance):
			return next
		case both && s.sides[after].twin == l.before:
			l.joint = longerEdge
			if poly.Length(r3.Sub(poly.Unit(s.vector(l.before)), b.unit)) > 2*slack {
				return l
			}
		}
	}
	return nil
}

// beltNormal returns the normal of the parallelogram on a link. That of a sliver is
// taken between its neighbours' normals, where rounding cannot turn it out of their order.
func (s *surface) beltNormal(b *belt, l *link) r3.Vec {
	front, back := s.normals[s.sides[l.inner].face], s.normals[s.sides[l.outer].face]
	normal := r3.Cross(b.unit, poly.Unit(s.vector(l.outer)))
	const (
		sliver     = 1e-4  // the squared sine of a corner of about half a degree
		backToBack = -0.99 // the cosine of normals too nearly opposite to take one between
	)
	if r3.Norm2(normal) < sliver && r3.Dot(front, back) > backToBack {
		normal = r3.Sub(r3.Scale(s.facing(b, l.inner), back), r3.Scale(s.facing(b, l.outer), front))
	}
	return poly.Unit(normal)
}

// insert carries a plan out.
func (s *surface) insert(b *belt, zone uint16) {
	forward := s.addStep(b.vector, zone)
	add := func(added side) int32 {
		s.sides = append(s.sides, added)
		return int32(len(s.sides) - 1)
	}
	// addAfter puts a new side into a face, after one that is there.
	addAfter := func(before, step int32) int32 {
		added := add(side{next: s.sides[before].next, face: s.sides[before].face, step: step})
		s.sides[before].next = added
		return added
	}
	// Each parallelogram starts as two sides back to back, and then stretches like any other face.
	for i := range b.links {
		l := &b.links[i]
		if l.stretches {
			continue
		}
		face, step := int32(len(s.normals)), s.sides[l.inner].step
		s.normals = append(s.normals, l.normal)
		front := add(side{twin: l.inner, face: face, step: step ^ 1})
		back := add(side{next: front, twin: l.outer, face: face, step: step})
		s.sides[front].next = back
		s.sides[l.inner].twin, s.sides[l.outer].twin = front, back
		l.outer, l.before = front, back
	}
	for i, l := range b.links {
		switch l.joint {
		case newEdge:
			up := addAfter(l.before, forward)
			down := addAfter(b.links[(i+1)%len(b.links)].outer, forward^1)
			s.sides[up].twin, s.sides[down].twin = down, up
		case longerEdge:
			longer := s.addStep(r3.Add(s.vector(l.before), b.vector), zone)
			s.sides[l.before].step, s.sides[s.sides[l.before].twin].step = longer, longer^1
		}
	}
}
