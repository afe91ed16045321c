//go:build cgo

package panel

import (
	"fmt"
	"math"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// drawSeeds draws one vector for each set of images.
func (s *star) drawSeeds(f *frame.Frame) {
	var coordinates []float64
	for _, seed := range s.symmetry.Seeds {
		coordinates = append(coordinates, seed.Vector.X, seed.Vector.Y, seed.Vector.Z)
	}
	// The ends are a power of two, so that they seldom change with the value.
	reach := math.Exp2(math.Ceil(math.Log2(largest(coordinates)) - 1e-9))
	widget.Rows(len(s.symmetry.Seeds), func(i int) {
		widget.Scope(fmt.Sprint("seed ", i+1), func() { s.drawSeed(f, i, reach) })
	})
}

func (s *star) drawSeed(f *frame.Frame, i int, reach float64) {
	symmetry, lights := s.symmetry, f.Scene.Zones
	seed := symmetry.Seeds[i]
	over, _, _ := overRow()
	imgui.BeginGroup()
	starOffer{"##on", "Switches the vector on or off, with its images.", over}.draw(f, check(seed.On), f.EditStar,
		func() (*recipe.Expr, scene.Lights) { return symmetry.Switch(i, !seed.On, lights) })
	imgui.SameLine()
	widget.Text(widget.Colors.Text, fmt.Sprint("Vector ", i+1))
	if len(seed.Numbers) > 1 {
		imgui.SameLine()
		widget.Text(widget.Colors.Dim, "and "+widget.Counted(len(seed.Numbers)-1, "image that moves", "images that move")+" with it")
	}
	widget.AlignRight(widget.Px(widget.IconWidth))
	widget.Unless(len(symmetry.Seeds) == 1, lastVector, func() {
		starOffer{"delete", "Deletes the vector and its images.", over}.draw(f, iconButton(widget.Cross), f.EditStar,
			func() (*recipe.Expr, scene.Lights) { return symmetry.Delete(i, lights) })
	})
	imgui.EndGroup()
	if imgui.IsItemHovered() && len(seed.Numbers) > 0 {
		f.Pointer.OverZone(f.Model.ZoneOf(seed.Numbers[0]))
	}
	for k, name := range s.heads(3) {
		c := coordinate{i, k, []float64{seed.Vector.X, seed.Vector.Y, seed.Vector.Z}, seed.Written[k], reach}
		widget.ShortLabel(name)
		if text, changed := s.number(c).Slider(name); changed {
			if moved := s.moved(f, c, text); moved != nil {
				f.MoveImages(s.symmetry.Set(i, moved, lights))
			}
		}
	}
}
