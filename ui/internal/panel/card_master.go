//go:build cgo

package panel

import (
	"fmt"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/gc"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/master"
	"zonoscope/ui/internal/widget"
)

// drawMaster draws the master polygon on its lattice, and returns the operator at a click.
func drawMaster(z gc.Operator) (picked gc.Operator, ok bool) {
	side := min(widget.Px(116), 0.48*imgui.ContentRegionAvail().X)
	pressed := imgui.InvisibleButton("lattice", imgui.Vec2{X: max(side, 1), Y: max(side, 1)})
	widget.Name("lattice")
	place, hovered := widget.Item(), imgui.IsItemHovered()
	widget.Tip("One face of the solid, on the grid that replaces it. Click a grid point to move the marked corner there.")

	chart := master.In(place, z, MasterBox(z.Outline()))
	chart.Paint()
	if !hovered {
		return picked, false
	}
	under := z.Lattice.Nearest(chart.Pointer())
	picked = under.Normal()
	list := imgui.WindowDrawList()
	list.PushClipRectV(place.Min, place.Max, true)
	defer list.PopClipRect()
	list.AddCircleV(chart.Pixel(under.Point()), widget.Px(5), widget.Colors.Text, 0, widget.Px(1.5))
	widget.Small(func() { widget.Tag(place.Min.Add(widget.Size(26, 12)), fmt.Sprintf("(%d,%d)", picked.A, picked.B)) })
	return picked, pressed && picked.Norm() > 0
}

// drawMasterSwitch draws the box that shows the master polygon beside the solid.
func (c card) drawMasterSwitch() {
	isLast := true
	for later := c.Parent; later != nil; later = c.Steps.Find(later).Parent {
		isLast = isLast && later.Op.Card != recipe.SubdivisionCard
	}
	widget.Unless(!isLast || c.f.Model.Masters() == nil, "It is for the last subdivision of the model that is shown.", func() {
		if widget.Check("Master polygon", "Shows this figure large, beside the solid (M).", isLast && c.f.View.Master) {
			c.f.View.Master = !c.f.View.Master
		}
	})
}

// MasterBox returns a square that holds the polygon, with room to pick a larger one.
func MasterBox(outline []r2.Vec) r2.Box {
	var low, high r2.Vec
	for _, p := range outline {
		low, high = r2.Vec{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, r2.Vec{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	side := max(high.X-low.X, high.Y-low.Y, 4)*1.15 + 2
	low = r2.Sub(low, r2.Vec{X: 0.08 * side, Y: 0.08 * side})
	return r2.Box{Min: low, Max: r2.Add(low, r2.Vec{X: side, Y: side})}
}
