package assets

import (
	"reflect"
	"testing"
)

func TestToursKeepTheirReleasedForm(t *testing.T) {
	var got [][2]int
	for _, tour := range Tours {
		got = append(got, [2]int{len(tour.Stops), tour.Cover})
	}
	if want := [][2]int{{7, 4}, {5, 3}, {6, 4}}; !reflect.DeepEqual(got, want) {
		t.Errorf("the stops and covers are %v; want %v", got, want)
	}
	want := Exhibit{
		Name: "A dome", Recipe: "Dome[GC[icosahedron, 3, 0, method=kruschke], share=5/8]", From: [3]float64{0.3, -1, 0.12}, Coloring: "struts",
		About: "Keep the top five eighths. Kruschke's method moves a few hubs so that the floor is level, at the price of a fourth length.",
	}
	if got := Tours[2].Stops[4]; !reflect.DeepEqual(got, want) {
		t.Errorf("the stop is %+v", got)
	}
}
