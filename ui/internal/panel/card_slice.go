//go:build cgo

package panel

import (
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/widget"
)

// drawSlice draws a slider for each offset. The normals are typed, and a single one has sliders too.
func (c card) drawSlice() {
	p, normals := c.param("normal"), c.Expr.Arg("normal")
	c.drawParams(c.param("offset"))
	widget.Label(p.Name, p.Help)
	if text, changed := widget.Line(p.Name, "", normals.String()); changed {
		c.set(p, text)
	}
	widget.Tip(p.Help)
	if normals.Kind == recipe.Numbers && len(normals.Items) > 0 {
		c.drawItems(p, len(normals.Items))
	}
	if c.drawSourceSwitch("Show the shadow round it") {
		widget.Notices(c.f.Model.Remarks)
	}
}
