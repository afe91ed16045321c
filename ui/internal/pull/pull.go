// Package pull is the geometry of the handle on the solid: which edges of a zone can
// carry it, and what the zone's vector must be for its tip to lie under a pixel. It needs no screen.
package pull

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/view"
)

// Handle is a zone's vector, laid along one of its edges so that it ends at a vertex. All is as the model is shown.
//
// A vertex is half a signed sum of the vectors, so while the signs stay it moves linearly with the held one.
// That one keeps to a plane: the one that touches the solid along the edge. No other vector then changes
// sides, and a lone vector's edge stays an edge of the solid however far it is pulled. Images may
// change sides, and the edge then sinks just under the surface.
type Handle struct {
	Tip r3.Vec

	// arrow leads from the tail to the Tip. It is the vector times sign, which is 1 or −1.
	arrow r3.Vec
	sign  float64
	// normal is that of the touching plane.
	normal r3.Vec
	// ways are two changes of arrow that span its plane, lengthwise and across, and moves are what they do to Tip.
	ways, moves [2]r3.Vec
}

// Tail returns where the arrow starts.
func (h Handle) Tail() r3.Vec { return r3.Sub(h.Tip, h.arrow) }

// Vector returns the zone's vector.
func (h Handle) Vector() r3.Vec { return r3.Scale(h.sign, h.arrow) }

func (h Handle) moved(along, across float64) Handle {
	h.Tip = r3.Add(h.Tip, r3.Add(r3.Scale(along, h.moves[0]), r3.Scale(across, h.moves[1])))
	h.arrow = r3.Add(h.arrow, r3.Add(r3.Scale(along, h.ways[0]), r3.Scale(across, h.ways[1])))
	return h
}

// farthest bounds a pull, in lengths of the vector. Towards the plane's horizon it would have no bound.
const farthest = 100

// To returns the handle with its tip under a pixel, or false if its plane does not reach there.
func (h Handle) To(lens view.Lens, pixel r2.Vec) (Handle, bool) {
	// With the perspective's division undone, the miss is linear in the point.
	miss := func(point r3.Vec) r2.Vec {
		seen := lens.Project(point)
		return r2.Scale(nearness(lens, point), r2.Sub(r2.Vec{X: seen.X, Y: seen.Y}, pixel))
	}
	start := miss(h.Tip)
	along := r2.Sub(miss(r3.Add(h.Tip, h.moves[0])), start)
	across := r2.Sub(miss(r3.Add(h.Tip, h.moves[1])), start)
	area := r2.Cross(along, across)
	a, b := r2.Cross(across, start)/area, r2.Cross(start, along)/area
	pulled := h.moved(a, b)
	return pulled, math.Hypot(a, b) < farthest && nearness(lens, pulled.Tip) > 0
}

// Straightened returns the nearest pixel at which the vector only changes its length, if that is within reach,
// or else the pixel itself. No hand pulls straight, and the least turn splits a hexagon into rhombi.
func (h Handle) Straightened(lens view.Lens, pixel r2.Vec, reach float64) r2.Vec {
	tip, ahead := lens.Project(h.Tip), lens.Project(r3.Add(h.Tip, h.moves[0]))
	across := r2.Unit(r2.Vec{X: tip.Y - ahead.Y, Y: ahead.X - tip.X})
	off := r2.Dot(across, r2.Sub(pixel, r2.Vec{X: tip.X, Y: tip.Y}))
	if math.Abs(off) < reach {
		return r2.Sub(pixel, r2.Scale(off, across))
	}
	return pixel
}

// nearness is what the perspective divides a point's offset by. It is negative behind the eye.
func nearness(lens view.Lens, point r3.Vec) float64 {
	if lens.Orthographic {
		return 1
	}
	return 1 - lens.View(point).Z/lens.Eye
}

// worth returns the arrow's length in pixels, less for what makes it hard to pull: a plane that is seen
// aslant, a tip that answers weakly in some direction, or one that does not go forward as the vector grows.
func (h Handle) worth(lens view.Lens) float64 {
	onScreen := func(v r3.Vec) r2.Vec {
		seen := lens.ToView(v)
		return r2.Scale(lens.Pixels(), r2.Vec{X: seen.X, Y: seen.Y})
	}
	arrow, along, across := onScreen(h.arrow), onScreen(h.moves[0]), onScreen(h.moves[1])
	// This is within √2 of the least that the tip moves. A lone vector's tip moves by half its change.
	weakest := math.Abs(r2.Cross(along, across)) / max(r2.Norm(along), r2.Norm(across))
	if !(weakest > 0) || arrow == (r2.Vec{}) {
		return 0
	}
	return min(r2.Norm(arrow), 2*weakest) * r2.Cos(arrow, along) * math.Sqrt(math.Abs(lens.ToView(h.normal).Z))
}

// loyalty is how many times better another edge must be to take the handle from the one that has it.
const loyalty = 1.5

// Best returns the handle that is easiest to pull, of those in plain sight that are worth at least so many
// pixels and whose tips are at free pixels. It stays with the last one, which may be the zero Handle, while that is good.
func Best(handles []Handle, last Handle, p view.Picture, lens view.Lens, least float64, free func(pixel r3.Vec) bool) (Handle, bool) {
	type rated struct {
		Handle
		worth float64
	}
	var good []rated
	for _, h := range handles {
		worth := h.worth(lens)
		if worth < least || !free(lens.Project(h.Tip)) {
			continue
		}
		// Among pieces, edges at the rim face the viewer as well as those in the middle.
		middle := lens.View(r3.Sub(h.Tip, r3.Scale(0.5, h.arrow)))
		worth /= 1 + math.Hypot(middle.X, middle.Y)
		if h.sign < 0 {
			worth /= 2 * loyalty // since it points against its arrow in the disc
		}
		if r3.Norm(r3.Sub(h.Tip, last.Tip)) < r3.Norm(last.arrow)/4 {
			worth *= loyalty
		}
		good = append(good, rated{h, worth})
	}
	slices.SortStableFunc(good, func(a, b rated) int { return cmp.Compare(b.worth, a.worth) })
	for _, h := range good {
		if p.Sees(lens, h.Tip) && p.Sees(lens, r3.Sub(h.Tip, r3.Scale(0.5, h.arrow))) {
			return h.Handle, true
		}
	}
	return Handle{}, false
}
