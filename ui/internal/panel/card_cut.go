//go:build cgo

package panel

import (
	"fmt"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/offer"
	"zonoscope/ui/internal/widget"
)

func (c card) drawCut() {
	offset := c.numberOf(c.param("offset"), 0, c.Expr.Arg("offset"))
	var section recipe.Section
	if c.Value != nil {
		section = *c.Value.Section
	}
	if section.Highest > section.Lowest {
		offset.Stops, offset.Tip = section.Rings, "The height of the plane. It catches on rings of vertices; hold Alt to pass them."
	}
	c.drawSlider(c.param("offset"), offset)
	c.drawRingButtons(section.Rings)
	c.drawCrown()

	sides := c.Sides()
	widget.Label("keep", "The side that is kept.")
	c.drawSegments(sides)
	c.drawSwitch(c.param("cap"))
	widget.Flow(labelOf(c.param("whole")))
	c.drawSwitch(c.param("whole"))
	isUsual := slices.ContainsFunc(sides, func(side offer.Offer) bool { return side.Chosen })
	widget.Fold("Any plane", !isUsual, func() { c.drawParams(c.param("normal")) })
	if c.Value != nil && c.Err == nil {
		widget.Note(fmt.Sprintf("The section has %s and area %s.", widget.Counted(section.Corners, "corner", "corners"), c.f.Ruler().Area(section.Area)))
	}
}

func (c card) drawRingButtons(rings []float64) {
	above, onRing := slices.BinarySearch(rings, c.Expr.Arg("offset").Number)
	below := above - 1
	if onRing {
		above++
	}
	widget.Label("snap to", "Cuts through a ring of vertices, so that the model stands on hubs.")
	c.drawOffer(c.CutRing("Ring below", rings, below), widget.Button)
	imgui.SameLine()
	c.drawOffer(c.CutRing("Ring above", rings, above), widget.Button)
}

func (c card) drawCrown() {
	widget.Label("on top", "Turns the model first, so that this part is the crown.")
	c.drawSegments(c.Crowns())
}
