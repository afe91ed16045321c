// Package indices makes lists of the numbers of faces, corners or vertices.
package indices

import (
	"math/bits"
	"slices"
)

// Sequence returns 0, 1, … n−1.
func Sequence(n int) []int32 {
	sequence := make([]int32, n)
	for i := range sequence {
		sequence[i] = int32(i)
	}
	return sequence
}

// Group sorts the places in a list by the group that stands there, from 0 up to
// count. Group g has places[starts[g]:starts[g+1]], from the last to the first.
func Group(groups []int32, count int) (starts, places []int32) {
	starts, places = make([]int32, count+1), make([]int32, len(groups))
	for _, g := range groups {
		starts[g]++
	}
	for g := range count {
		starts[g+1] += starts[g]
	}
	// Each start stands at its group's end, and steps back as the group fills.
	for place, g := range groups {
		starts[g]--
		places[starts[g]] = int32(place)
	}
	return starts, places
}

// Table numbers 64-bit keys from 0, in the order in which they come. It is several times smaller and faster than a map.
type Table struct {
	keys  []uint64
	count int32
	slots []int32 // a key's number plus 1, or 0
	shift int
}

// Reset empties the table. It lists the keys in room, which must hold them all.
func (t *Table) Reset(room []uint64) {
	size := bits.Len(uint(2 * len(room)))
	t.keys, t.count, t.shift = room, 0, 64-size
	t.slots = slices.Grow(t.slots[:0], 1<<size)[:1<<size]
	clear(t.slots)
}

// Len returns the number of different keys so far.
func (t *Table) Len() int { return int(t.count) }

// Number returns a key's number, which is the next one if the key is new.
func (t *Table) Number(key uint64) int32 {
	slot := int(key * 0x9e3779b97f4a7c15 >> t.shift)
	for ; t.slots[slot] != 0; slot = (slot + 1) & (len(t.slots) - 1) {
		if number := t.slots[slot] - 1; t.keys[number] == key {
			return number
		}
	}
	t.keys[t.count] = key
	t.count++
	t.slots[slot] = t.count
	return t.count - 1
}
