// Package unionfind keeps disjoint sets of the integers from 0.
package unionfind

import "zonoscope/poly/internal/indices"

// Sets leads from each integer to a lesser one of its set, or to itself if it is the least.
type Sets []int32

// New returns n sets of one member each.
func New(n int) Sets { return indices.Sequence(n) }

// Root returns the least member of i's set, and halves the path to it.
func (s Sets) Root(i int32) int32 {
	for s[i] != i {
		s[i] = s[s[i]]
		i = s[i]
	}
	return i
}

// Join makes one set of a's and b's.
func (s Sets) Join(a, b int32) {
	a, b = s.Root(a), s.Root(b)
	s[max(a, b)] = min(a, b)
}

// Number numbers the sets from 0, in the order of their least members. It
// returns the number of each integer's set, and the count of sets.
func (s Sets) Number() (setOf []int32, count int) {
	setOf = make([]int32, len(s))
	for i, lesser := range s {
		if int(lesser) < i {
			setOf[i] = setOf[lesser]
			continue
		}
		setOf[i] = int32(count)
		count++
	}
	return setOf, count
}
