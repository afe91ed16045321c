package parts

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/grid"
)

// mark describes one corner of a panel, or one strut of a hub. Its first entry
// belongs to the span from there to the next one, and the others to itself.
type mark [5]float64

// catalog sorts rings of marks into types. A ring takes the oldest type whose
// first ring it matches within the tolerance, from some starting place; equal
// rings therefore always share a type, however the grid falls between them.
type catalog struct {
	tolerance    float64
	mirrorsAlike bool
	// ringOf returns the ring of an item in dst's storage. Rings are worked out
	// again and not kept, since every face of a mesh may be a type of its own.
	ringOf func(dst []mark, item int) []mark

	types               []catalogEntry
	byKey               *grid.Grid // has an entry for each type
	ring, first, mirror []mark
}

type catalogEntry struct {
	key         [3]float64
	item, class int32
}

func (e catalogEntry) place() r3.Vec { return r3.Vec{X: e.key[0], Y: e.key[1], Z: e.key[2]} }

// cellWidth is in tolerances. A wider cell holds more types to compare, and a
// narrower one needs more of its neighbours searched.
const cellWidth = 8

// sort returns the type of each of n items. Items of different classes never share a type.
func (c *catalog) sort(ctx context.Context, stage string, n int, classOf func(item int) int32) ([]int32, error) {
	c.byKey = grid.New(cellWidth*c.tolerance, n)
	types := make([]int32, n)
	for item := range types {
		if err := progress(ctx, stage, item, n); err != nil {
			return nil, err
		}
		c.ring = c.ringOf(c.ring, item)
		entry := catalogEntry{key: keyOf(c.ring), item: int32(item), class: classOf(item)}
		types[item] = c.find(c.ring, entry)
		if types[item] < 0 {
			types[item] = int32(len(c.types))
			c.types = append(c.types, entry)
			c.byKey.Add(c.byKey.CellOf(entry.place()))
		}
	}
	return types, nil
}

// mirrorOf returns the type of the mirror image of type t, or -1 if there is none.
func (c *catalog) mirrorOf(t int32) int32 {
	c.ring = c.ringOf(c.ring, int(c.types[t].item))
	image := mirrored(nil, c.ring)
	if c.alike(image, c.ring) {
		return t
	}
	return c.find(image, c.types[t])
}

func (c *catalog) find(ring []mark, like catalogEntry) int32 {
	found := int32(-1)
	for t := range c.byKey.Near(like.place(), c.tolerance) {
		entry := &c.types[t]
		if (found < 0 || t < found) && entry.class == like.class && c.near(entry.key[:], like.key[:]) && c.fits(ring, entry.item) {
			found = t
		}
	}
	return found
}

func (c *catalog) fits(ring []mark, item int32) bool {
	c.first = c.ringOf(c.first, int(item))
	if len(c.first) != len(ring) {
		return false
	}
	if same := c.alike(ring, c.first); same || !c.mirrorsAlike {
		return same
	}
	c.mirror = mirrored(c.mirror, ring)
	return c.alike(c.mirror, c.first)
}

// alike reports whether two rings of one length match from some starting place.
func (c *catalog) alike(a, b []mark) bool {
	for shift := range a {
		i, j := 0, shift
		for i < len(a) && c.near(a[i][:], b[j][:]) {
			i, j = i+1, j+1
			if j == len(b) {
				j = 0
			}
		}
		if i == len(a) {
			return true
		}
	}
	return false
}

func (c *catalog) near(a, b []float64) bool {
	for i := range a {
		if !(math.Abs(a[i]-b[i]) <= c.tolerance) {
			return false
		}
	}
	return true
}

// keyOf returns three numbers that turning or mirroring a ring leaves alone,
// and that move no more than its marks do. They fix a triangle or a parallelogram.
func keyOf(ring []mark) [3]float64 {
	shortest, longest, skip, sum := math.Inf(1), 0.0, math.Inf(1), 0.0
	for _, m := range ring {
		shortest, longest, skip, sum = min(shortest, m[0]), max(longest, m[0]), min(skip, m[1]), sum+m[0]
	}
	if len(ring) == 3 {
		return [3]float64{shortest, longest, sum / 3}
	}
	return [3]float64{shortest, longest, skip}
}

// mirrored returns the ring of the mirror image, in dst's storage.
func mirrored(dst, ring []mark) []mark {
	dst = append(dst[:0], ring...)
	for i := range dst {
		dst[i][0] = ring[(i+len(ring)-1)%len(ring)][0]
	}
	slices.Reverse(dst)
	return dst
}
