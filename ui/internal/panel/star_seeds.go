//go:build cgo

package panel

import (
	"fmt"
	"math"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// siteName names the axis or the mirror that a seed lies on, or is "".
func siteName(seed edit.Seed) string {
	switch {
	case seed.Site.Axis.Order > 0:
		return fmt.Sprintf("%d-fold axis", seed.Site.Axis.Order)
	case seed.Site.Mirror != r3.Vec{}:
		return "mirror"
	}
	return ""
}

// drawLock draws the one control that lets a move change the count of zones, and says beforehand by how much.
func (s *star) drawLock(f *frame.Frame) {
	const tip = "With it, a zone on an axis or a mirror moves alone. Without it, a zone always moves with its images, which part as they leave an axis or a mirror, and snap together on one. The solid keeps its size."
	if widget.Check("Keep the count of zones", tip, !f.View.Unlocked) {
		f.View.Unlocked = !f.View.Unlocked
	}
	// The text has the same room whatever it says, so that the seeds stay where they are.
	widget.Small(func() {
		width := imgui.ContentRegionAvail().X
		widget.Paragraph(imgui.CursorScreenPos(), width, widget.Colors.Dim, s.forecast(f))
		imgui.Dummy(imgui.Vec2{X: width, Y: 2 * imgui.TextLineHeight()})
	})
}

// forecast says what turning the selected zone does once it is unlocked.
func (s *star) forecast(f *frame.Frame) string {
	seed, m := s.currentSeed(f), f.Model
	if siteName(seed) == "" {
		return "Without it, this zone snaps to the axes and mirrors, where its images fall together."
	}
	zones := len(m.Zones) - len(seed.Numbers) + s.symmetry.Group.Order()
	text := fmt.Sprintf("Without it, this zone can leave its %s: %s zones become %s", siteName(seed), poly.Grouped(len(m.Zones)), poly.Grouped(zones))
	if m.Whole {
		// Each pair of zones makes two faces, unless a third lies in their plane.
		text += fmt.Sprintf(", and %s faces up to %s", poly.Grouped(m.Mesh.NumFaces()), poly.Grouped(zones*(zones-1)))
	}
	return text + "."
}

// drawSeeds draws one vector for each set of images, with the sliders that keep their count.
func (s *star) drawSeeds(f *frame.Frame) {
	size := 0.0
	for _, seed := range s.symmetry.Seeds {
		size = max(size, poly.Length(seed.Vector))
	}
	for i, seed := range s.symmetry.Seeds {
		height := float32(1+s.freedoms(seed))*imgui.FrameHeightWithSpacing() - imgui.CurrentStyle().ItemSpacing().Y
		if room := (imgui.Vec2{X: 1, Y: height}); !imgui.IsRectVisible(room) {
			imgui.Dummy(room)
			continue
		}
		widget.Scope(fmt.Sprint("seed ", i+1), func() {
			s.drawSeedName(f, i)
			s.drawSeedSliders(f, i, size)
		})
	}
}

// freedoms returns how many sliders a seed has. The length of the only seed on an axis would change nothing but the size.
func (s *star) freedoms(seed edit.Seed) int {
	switch {
	case seed.Site.Axis.Order > 0:
		return min(len(s.symmetry.Seeds)-1, 1)
	case seed.Site.Mirror != r3.Vec{}:
		return 2
	}
	return 3
}

func (s *star) drawSeedName(f *frame.Frame, i int) {
	symmetry, lights := s.symmetry, f.Scene.Zones
	seed := symmetry.Seeds[i]
	over, _, _ := overRow()
	imgui.BeginGroup()
	starOffer{"##on", "Switches the vector on or off, with its images.", over}.draw(f, check(seed.On), f.EditStar,
		func() (*recipe.Expr, scene.Lights) { return symmetry.Switch(i, !seed.On, lights) })
	imgui.SameLine()
	widget.Text(widget.Colors.Text, fmt.Sprint("Vector ", i+1))
	var about []string
	if len(seed.Numbers) > 1 {
		about = append(about, "and "+widget.Counted(len(seed.Numbers)-1, "image", "images"))
	}
	if site := siteName(seed); site != "" {
		about = append(about, site)
	}
	imgui.SameLine()
	widget.Text(widget.Colors.Dim, widget.Fit(strings.Join(about, " · "), imgui.ContentRegionAvail().X-widget.Px(widget.IconWidth+8)))
	widget.AlignRight(widget.Px(widget.IconWidth))
	widget.Unless(len(symmetry.Seeds) == 1, lastVector, func() {
		starOffer{"delete", "Deletes the vector and its images.", over}.draw(f, iconButton(widget.Cross), f.EditStar,
			func() (*recipe.Expr, scene.Lights) { return symmetry.Delete(i, lights) })
	})
	imgui.EndGroup()
	if imgui.IsItemHovered() && len(seed.Numbers) > 0 {
		f.Pointer.OverZone(f.Model.ZoneOf(seed.Numbers[0]))
	}
}

// drawSeedSliders is given the length of the longest seed.
func (s *star) drawSeedSliders(f *frame.Frame, i int, size float64) {
	seed := s.symmetry.Seeds[i]
	v, length, freedoms := seed.Vector, poly.Length(seed.Vector), s.freedoms(seed)
	if freedoms == 3 {
		s.drawSeedCoordinates(f, i, reachOf(size))
		return
	}
	if freedoms >= 1 {
		if value := slideStar(f, "length", lengthSlider(f.Star.Rows, seed.Numbers, length, "The length of this vector and its images.")); value != nil {
			s.moveSeed(f, i, recipe.ExactSeed(r3.Scale(value.Number/length, v)))
		}
	}
	if freedoms == 2 {
		level, up := mirrorAxes(seed.Site.Mirror)
		n := widget.Number{Value: tidy(math.Atan2(r3.Dot(v, up), r3.Dot(v, level)) / degree), Min: -180, Max: 180,
			Tip: "Turns this vector and its images within their mirrors, in degrees."}
		if value := slideStar(f, "angle", n); value != nil {
			sin, cos := math.Sincos(value.Number * degree)
			s.moveSeed(f, i, recipe.ExactSeed(r3.Add(r3.Scale(length*cos, level), r3.Scale(length*sin, up))))
		}
	}
}

// mirrorAxes returns two directions in a mirror, so that an angle in an upright one rises from the horizon.
func mirrorAxes(normal r3.Vec) (level, up r3.Vec) {
	if normal.X == 0 && normal.Y == 0 {
		return r3.Vec{X: 1}, r3.Vec{Y: 1}
	}
	level = poly.Unit(r3.Vec{X: normal.Y, Y: -normal.X})
	return level, r3.Cross(level, normal)
}

func (s *star) drawSeedCoordinates(f *frame.Frame, i int, reach float64) {
	seed := s.symmetry.Seeds[i]
	for k, name := range s.heads(3) {
		c := coordinate{i, k, []float64{seed.Vector.X, seed.Vector.Y, seed.Vector.Z}, seed.Written[k], reach}
		n := s.number(c)
		n.Stops = nil // 0 may be a mirror
		widget.ShortLabel(name)
		if text, changed := n.Slider(name); changed {
			if moved := s.moved(f, c, text); moved != nil {
				s.moveSeed(f, i, moved)
			}
		}
	}
}

// moveSeed lets only a typed number join an axis or a mirror, where a held slider would go from under the pointer.
func (s *star) moveSeed(f *frame.Frame, i int, coordinates *recipe.Expr) {
	unlocked := f.View.Unlocked && widget.WasTyping()
	if _, _, err := s.symmetry.Move(i, coordinates, unlocked, scene.Lights{}); err != nil {
		refuse(f, err)
		return
	}
	f.EditKeepingSelection(func(l scene.Lights) (*recipe.Expr, scene.Lights) {
		root, l, _ := s.symmetry.Move(i, coordinates, unlocked, l) // no error depends on the lights
		return root, l
	})
}
