//go:build cgo

package panel

import (
	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

func (c card) drawDissection() {
	f := c.f
	c.drawParams(c.param("gap"), c.param("seed"), c.param("repeat"))
	widget.Unless(len(c.Expr.Given("repeat")) == 0 && len(c.Expr.Given("middle")) == 0, "Raise repeat first.", func() {
		c.drawSwitch(c.param("middle"))
	})

	alone := len(c.Expr.Given("only")) > 0
	var lit []float64
	if f.HasZones() && !f.Scene.Zones.All {
		for _, zone := range f.Model.LitZones(f.Scene.Zones) {
			lit = append(lit, float64(f.Model.Zones[zone].Place))
		}
	}
	only := recipe.List(lit...).String()
	if alone {
		only = ""
	}
	widget.Unless(!alone && lit == nil, "Light a zone first.", func() {
		c.drawOffer(c.Set("Only the lit zones' sheets", "A zone's pieces form a sheet right through the solid.", c.param("only"), only), check(alone))
	})
	if byShape := f.Scene.Look.Coloring == scene.ByShape; widget.Check("Colour by shape", "Gives each kind of piece a colour.", byShape) {
		toggleColoring(f, scene.ByShape)
	}
	c.drawSwitch(c.param("kinds"))
	if widget.Check("Mark the flips", "Where pieces can fill the same room another way. Click a mark to flip them.", !f.View.HideFlips) {
		f.View.HideFlips = !f.View.HideFlips
	}
	imgui.SameLine()
	widget.Unless(len(c.Expr.Given("flips")) == 0, "Nothing has been flipped.", func() {
		c.drawOffer(c.Set("Take all back", "Returns to the dissection before any flip.", c.param("flips"), ""), widget.Button)
	})
	if !f.View.HideFlips {
		widget.Note("Click a round mark to flip the pieces round it. Where there are many, they show near the pointer.")
	}
}

// toggleColoring colours the model that way, or plain if it is so already.
func toggleColoring(f *frame.Frame, by scene.Coloring) {
	if f.Scene.Look.Coloring == by {
		by = scene.ByZones
	}
	f.EditLook(func(l *scene.Look) { l.Coloring = by })
}
