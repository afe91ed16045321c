//go:build cgo

package panel

import (
	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/widget"
)

// drawNotation draws Conway's operators as text, and as a grid of buttons with the meaning of the one that is pointed at.
func (c card) drawNotation() {
	p := c.param("operators")
	back := c.DropOperator()
	imgui.SetNextItemWidth(-widget.Width(back.Label) - widget.Px(28))
	if text, changed := widget.Line(p.Name, "none yet", c.Expr.Arg(p.Name).Text); changed {
		c.set(p, recipe.Quoted(text).String())
	}
	widget.Tip(p.Help)
	imgui.SameLine()
	c.drawOffer(back, widget.Button)

	const columns = 3
	gap := widget.Px(4)
	width := (imgui.ContentRegionAvail().X - (columns-1)*gap) / columns
	meaning := "Each button adds its letter on the left. Type k5 or t3 to pick faces or vertices by their edges."
	imgui.PushStyleVarVec2(imgui.StyleVarButtonTextAlign, imgui.Vec2{Y: 0.5})
	imgui.PushStyleVarVec2(imgui.StyleVarItemSpacing, imgui.Vec2{X: gap, Y: gap})
	for i, o := range c.Operators() {
		if i%columns > 0 {
			imgui.SameLine()
		}
		c.drawOffer(o, func(label, _ string) (clicked bool) {
			widget.Small(func() { clicked = imgui.ButtonV(label, imgui.Vec2{X: width}) })
			widget.Name(label)
			return clicked
		})
		if imgui.IsItemHovered() {
			meaning = o.Help
		}
	}
	imgui.PopStyleVarV(2)
	// Two lines are kept for it, so that the cards below stay put.
	below := imgui.CursorPosY() + 2*imgui.TextLineHeight()
	widget.Note(meaning)
	imgui.Dummy(imgui.Vec2{Y: max(below-imgui.CursorPosY(), 0)})
}
