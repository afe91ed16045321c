package view

import (
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
)

func TestSeparatedBoxesNeverOverlap(t *testing.T) {
	const least = 0.6
	random := rand.New(rand.NewPCG(1, 2))
	for _, count := range []int{0, 1, 2, 10, 40, 150, 1000} {
		boxes := make([]r2.Box, count)
		for i := range boxes {
			x, y := 400*random.Float64(), 400*random.Float64()
			boxes[i] = r2.NewBox(x, y, x+10+40*random.Float64(), y+10+8*random.Float64())
		}
		placed, dropped := Separate(boxes, least)
		empty := 0
		for i, a := range placed {
			if a.Empty() {
				empty++
				continue
			}
			home, share := boxes[i].Center(), a.Size().Y/boxes[i].Size().Y
			if away := max(a.Min.X-home.X, home.X-a.Max.X, a.Min.Y-home.Y, home.Y-a.Max.Y); away > 0.6*a.Size().Y || share < least || share > 1.0001 {
				t.Fatalf("of %d boxes, %v became %v", count, boxes[i], a)
			}
			for _, b := range placed[:i] {
				if max(a.Min.X, b.Min.X) < min(a.Max.X, b.Max.X) && max(a.Min.Y, b.Min.Y) < min(a.Max.Y, b.Max.Y) {
					t.Fatalf("of %d boxes, %v and %v overlap", count, a, b)
				}
			}
		}
		if dropped != empty || count <= 40 && dropped > 0 || count == 1000 && dropped == 0 {
			t.Errorf("of %d boxes %d are gone, and %d are said to be", count, empty, dropped)
		}
	}
}

func TestBoxesMoveBeforeTheyShrink(t *testing.T) {
	twice, alone := r2.NewBox(0, 0, 40, 10), r2.NewBox(100, 0, 140, 10)
	placed, _ := Separate([]r2.Box{twice, twice, alone}, 0.5)
	if placed[0].Size().Y < 9.99 || placed[1].Size().Y < 9.99 || placed[2] != alone {
		t.Errorf("two boxes in one place and one far off became %v", placed)
	}
}
