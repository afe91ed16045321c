//go:build cgo

package panel

import (
	"fmt"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// drawStretch draws the slider for the whole star.
func drawStretch(f *frame.Frame) {
	ed := f.Star
	if ed.Rows.Dim != 3 {
		return
	}
	tallness := tidy(ed.Tallness())
	n := widget.Number{Value: tallness, Min: 0.05, Max: reachOf(max(tallness, 2)), Stops: []float64{1}, Bounded: true,
		Tip: "Makes the whole solid slim or flat, along the star's z. At 1 it is as tall as it is wide. Every zone and face stays."}
	widget.Unless(tallness == 0, "The star has no height, or no width.", func() {
		switch value := slideStar(f, "stretch", n); {
		case value == nil:
		case value.Number <= 0:
			f.Complain(frame.StarPlace, fmt.Errorf("a stretch must be more than 0, not %s", value))
		default:
			f.EditKeepingSelection(func(l scene.Lights) (*recipe.Expr, scene.Lights) { return ed.WithTallness(value.Number, l) })
		}
	})
}

// A grip keeps a vector's length and angles as its sliders have set them, for the star may
// renumber it, or hold it the other way round, and its angles are lost at a pole.
type grip struct {
	drag  *edit.Drag
	polar [3]float64
}

// sliderSnap is how near an unlocked vector's sliders catch an axis or a mirror.
const sliderSnap = 1.5 * degree

// drawSelected draws sliders for the current zone's vector. They move it as a drag of its tip does.
func (s *star) drawSelected(f *frame.Frame, together bool) {
	ed, row := f.Star, f.CurrentRow()
	if !imgui.IsAnyItemActive() {
		s.grip.drag = nil
	}
	moving := []int{ed.Rows.ID(row) + 1}
	if together {
		if seed := s.currentSeed(f); f.View.Unlocked || siteName(seed) == "" {
			moving = seed.Numbers
		}
	}
	drawSelectedName(f, row, len(moving)-1, together)
	if ed.Rows.Dim != 3 {
		s.drawCoordinates(f, row)
		return
	}
	c := coordinate{row: row, vector: ed.Rows.Vector(row)}
	polar := s.polar(c)
	length := polar[0]
	if drag := s.grip.drag; drag != nil {
		polar, length = s.grip.polar, poly.Length(drag.Tip.Vector)
	}
	for k, n := range []widget.Number{
		lengthSlider(ed.Rows, moving, length, "The length of this zone's edges."),
		{Value: tidy(polar[1]), Min: -180, Max: 180, Tip: "Turns this zone's edges round z: degrees from x."},
		{Value: tidy(polar[2]), Min: -90, Max: 90, Tip: "Tilts this zone's edges: degrees above the horizon."},
	} {
		if value := slideStar(f, polarHeads[k], n); value != nil {
			polar[k] = value.Number
			s.moveSelected(f, row, polar, k > 0 && f.View.Unlocked && !widget.WasTyping() && !imgui.CurrentIO().KeyAlt())
		}
	}
}

func drawSelectedName(f *frame.Frame, row, images int, symmetric bool) {
	number := f.Star.Rows.ID(row) + 1
	name, company := fmt.Sprint("Vector ", row+1), "moves alone"
	if zone := f.Model.ZoneOf(number); zone >= 0 {
		name = fmt.Sprint("Zone ", f.Model.Zones[zone].Place)
	}
	if images > 0 {
		company = "moves with " + widget.Counted(images, "image", "images")
	} else if symmetric {
		company = "moves alone, which ends the symmetry"
	}
	widget.Swatch(f.Scene.ZoneColor(number).NRGBA())
	widget.Text(widget.Colors.Text, name)
	imgui.SameLine()
	widget.Text(widget.Colors.Dim, widget.Fit(company, imgui.ContentRegionAvail().X))
	widget.Tip("To choose another, click a face, a numbered chip or a row.")
}

// currentSeed returns the seed that the selected vector is an image of.
func (s *star) currentSeed(f *frame.Frame) edit.Seed {
	number := f.Star.Rows.ID(f.CurrentRow()) + 1
	i := slices.IndexFunc(s.symmetry.Seeds, func(seed edit.Seed) bool { return slices.Contains(seed.Numbers, number) })
	return s.symmetry.Seeds[max(i, 0)]
}

func (s *star) moveSelected(f *frame.Frame, row int, polar [3]float64, snaps bool) {
	drag := s.grip.drag
	if drag == nil {
		drag = f.Star.Grab(f.Star.Rows.ID(row)+1, f.Scene.Zones)
	}
	if !widget.WasTyping() {
		s.grip = grip{drag, polar}
	}
	xyz := fromPolar(polar)
	move := drag.Put
	if snaps && drag.Symmetry != nil {
		move = func(tip r3.Vec) (*recipe.Expr, scene.Lights, error) { return drag.To(tip, sliderSnap) }
	}
	root, lights, err := move(r3.Vec{X: xyz[0], Y: xyz[1], Z: xyz[2]})
	if err != nil {
		refuse(f, err)
		return
	}
	f.EditStar(root, lights)
	f.SelectVector(drag.Number)
	if drag.Symmetry == nil {
		v := drag.Tip.Vector
		s.held.row, s.held.polar, s.held.xyz = row, polar, [3]float64{v.X, v.Y, v.Z}
	}
}

// refuse answers a move that would change the count of zones. A slider just passes such a place by.
func refuse(f *frame.Frame, err error) {
	if widget.WasTyping() {
		f.Complain(frame.StarPlace, err)
	}
}

// drawCoordinates is for a star that is flat, or has more than three dimensions.
func (s *star) drawCoordinates(f *frame.Frame, row int) {
	ed := f.Star
	for k, name := range s.heads(ed.Rows.Dim) {
		c := coordinate{row, k, ed.Rows.Vector(row), ed.Written(row, k), reachOf(largest(ed.Rows.Coords))}
		widget.ShortLabel(name)
		if text, changed := s.number(c).Slider(name); changed {
			if moved := s.moved(f, c, text); moved != nil {
				setRow(f, row, moved)
			}
		}
	}
}
