package unionfind

import (
	"slices"
	"testing"
)

func TestSetsAreKnownByTheirLeastMembers(t *testing.T) {
	s := New(8)
	for _, pair := range [][2]int32{{7, 5}, {6, 2}, {5, 3}, {4, 4}, {1, 7}, {3, 7}} {
		s.Join(pair[0], pair[1])
	}
	if setOf, count := s.Number(); count != 4 || !slices.Equal(setOf, []int32{0, 1, 2, 1, 3, 1, 2, 1}) {
		t.Errorf("%d sets: %v", count, setOf)
	}
	for i, want := range []int32{0, 1, 2, 1, 4, 1, 2, 1} {
		if got := s.Root(int32(i)); got != want {
			t.Errorf("the root of %d is %d, want %d", i, got, want)
		}
	}
}
