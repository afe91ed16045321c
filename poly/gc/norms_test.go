package gc

import (
	"fmt"
	"testing"
)

func TestNearNorm(t *testing.T) {
	for _, c := range []struct {
		lattice Lattice
		t       float64
		want    string
	}{
		{Triangular, -3, "[Δ(1,0)]"},
		{Triangular, 3, "[Δ(1,1)]"},
		{Triangular, 3.5, "[Δ(1,1) Δ(2,0)]"},
		{Triangular, 5, "[Δ(2,0) Δ(2,1) Δ(1,2)]"},
		{Triangular, 49, "[Δ(7,0) Δ(5,3) Δ(3,5)]"},
		{Triangular, 91, "[Δ(9,1) Δ(6,5) Δ(5,6) Δ(1,9)]"},
		{Square, 3, "[□(1,1) □(2,0)]"},
		{Square, 25, "[□(5,0) □(4,3) □(3,4)]"},
	} {
		if got := fmt.Sprint(c.lattice.NearNorm(c.t)); got != c.want {
			t.Errorf("near %v: %s, want %s", c.t, got, c.want)
		}
	}
}
