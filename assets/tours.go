package assets

import (
	_ "embed"
	"encoding/json"
	"math"
	"reflect"
)

var (
	//go:embed tours/1-zones.zono
	zonesTour []byte
	//go:embed tours/2-nesting.zono
	nestingTour []byte
	//go:embed tours/3-dome.zono
	domeTour []byte
)

// TourFiles are the guided tours, the one for a newcomer first. Each is a scene file
// with a lesson, whose own view is the picture that stands for it. Do not change them.
var TourFiles = [][]byte{zonesTour, nestingTour, domeTour}

// Tour is a few scenes that explain one idea. Each stop's Name is its heading, and its About what is said there.
//
// Deprecated: a tour is a lesson; see scene.Tours.
type Tour struct {
	Name, About string
	Stops       []Exhibit
	// Cover is the stop whose picture stands for the tour.
	Cover int
}

// Tours lists the guided tours, the one for a newcomer first. Do not change it.
//
// Deprecated: use scene.Tours.
var Tours = readTours()

// A stopView is as much of a scene as a stop has.
type stopView struct {
	Recipe string
	Camera struct{ Rotation [4]float64 }
	Look   struct{ Coloring string }
	Zones  struct{ Lit []int }
}

func readTours() (tours []Tour) {
	for _, data := range TourFiles {
		var file struct {
			stopView
			Lesson struct {
				Title, About string
				Slides       []struct {
					Title, Caption string
					stopView
				}
			}
		}
		if err := json.Unmarshal(data, &file); err != nil {
			panic("assets: tours: " + err.Error()) // no test passes with this
		}
		tour := Tour{Name: file.Lesson.Title, About: file.Lesson.About}
		for i, s := range file.Lesson.Slides {
			tour.Stops = append(tour.Stops, Exhibit{
				Name: s.Title, About: s.Caption, Recipe: s.Recipe, Zones: s.Zones.Lit, Coloring: s.Look.Coloring, From: seenFrom(s.Camera.Rotation),
			})
			if reflect.DeepEqual(s.stopView, file.stopView) {
				tour.Cover = i
			}
		}
		tours = append(tours, tour)
	}
	return tours
}

// seenFrom returns the direction that a rotation turns towards the viewer, with 1 for its largest coordinate.
func seenFrom(q [4]float64) (from [3]float64) {
	if q == [4]float64{} {
		return from
	}
	const steps = 1e6 // coarser than the digits that a file gives a rotation
	w, x, y, z := q[0], q[1], q[2], q[3]
	from = [3]float64{2 * (x*z - w*y), 2 * (y*z + w*x), 1 - 2*(x*x+y*y)}
	largest := max(math.Abs(from[0]), math.Abs(from[1]), math.Abs(from[2]))
	for i := range from {
		from[i] = math.Round(from[i]/largest*steps) / steps
	}
	return from
}
