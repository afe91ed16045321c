//go:build cgo

package panel

import (
	"fmt"
	"strings"

	"zonoscope/app/model"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// explore is the experiments on a zonohedron's zones.
type explore struct {
	families host.Task[*model.Model, [][]int]
	// familyDue says that the lit zones' families are to be lit, once they are known.
	familyDue bool
}

var arrangements = []widget.Option[frame.Arrangement]{
	{Value: frame.NoArrangement, Label: "Off"}, {Value: frame.OnSphere, Label: "Sphere"}, {Value: frame.InPlane, Label: "Plane"},
}

func (e *explore) draw(c column) {
	f := c.f
	if f.Star == nil && len(f.Model.Arrows) == 0 {
		return
	}
	c.section("Experiments", "", "Light a zone, then slide it away: the two halves close up.", func() {
		numbers := litNumbers(f)
		const noStar, noneLit = "The model's star cannot be edited here.", "Light a zone first."
		var reason string
		switch {
		case f.Star == nil:
			reason = noStar
		case f.Growing():
			reason = "Growth is playing."
		case len(numbers) == 0:
			reason = noneLit
		}
		widget.Unless(reason != "", reason, func() { drawRemoval(f, numbers) })
		widget.Unless(len(numbers) == 0, noneLit, func() {
			if widget.Button("Light the family", "Also lights every zone that the star's symmetry makes equivalent to a lit one.") {
				e.familyDue = true
			}
		})
		widget.Flow("Play growth")
		widget.Unless(f.Star == nil, noStar, func() {
			if widget.Check("Play growth", "Builds the solid zone by zone (G).", f.Growing()) {
				f.ToggleGrowth()
			}
		})
		widget.Label("arrangement", "The solid's dual, beside it: a zone is a circle or a line, a face a crossing, and a vertex a cell (R).")
		f.View.Arrangement, _ = widget.Segments(f.View.Arrangement, arrangements...)
	})
}

// litNumbers includes a zone that has shrunk to nothing, which is in the mesh no more but must be able to come back.
func litNumbers(f *frame.Frame) (numbers []int) {
	for _, zone := range f.Model.LitZones(f.Scene.Zones) {
		numbers = append(numbers, f.Model.Zones[zone].Numbers...)
	}
	return append(numbers, f.Scene.Zones.Lit...)
}

func drawRemoval(f *frame.Frame, numbers []int) {
	const label = "Shrink zones"
	n := widget.Number{Value: 1, Min: 0, Max: 2, Stops: []float64{1}, Tip: "The length of the lit zones' edges. Slide it to 0 and they are gone."}
	if f.Star != nil {
		n.Value = f.Star.Stretch(numbers)
	}
	n.Shown = fmt.Sprintf("%.4g%% long", 100*n.Value)
	n.Read = func(typed string) (string, bool) {
		percent, _, _ := strings.Cut(typed, "%")
		return "(" + percent + ")/100", true
	}
	if factor, changed := slide(f, label, n); changed {
		f.Adjust(label, f.Star.Stretched(numbers, factor))
	}
}

func (e *explore) lightFamilies(f *frame.Frame) {
	m := f.Model
	if e.familyDue && e.families.Get(f.Window, m, m.Families) {
		e.familyDue = false
		f.SetLights(m.WithFamilies(f.Scene.Zones, e.families.Value))
	}
}
