//go:build cgo

package frame

import (
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/widget"
)

// EditStar makes an edit of the star, with the lights that go with it.
func (f *Frame) EditStar(root *recipe.Expr, lights scene.Lights) {
	f.Adjust(StarPlace, root)
	if countZ(root) < countZ(f.Steps.Root()) {
		f.Status.Say(&widget.Colors.Warning, "The star is written out as vectors, in place of the steps that made it. Ctrl+Z brings them back.")
	}
	f.SetLights(lights)
}

// countZ counts the zonohedra that a recipe makes.
func countZ(e *recipe.Expr) (count int) {
	if e != nil && e.Op != nil {
		for _, input := range e.Inputs() {
			count += countZ(input)
		}
		if e.Op.Card == recipe.ZonohedronCard {
			count++
		}
	}
	return count
}

// StarPlace is where complaints about the star are shown.
const StarPlace = "star"

// MoveImages is EditStar for a vector that has moved with its images.
func (f *Frame) MoveImages(root *recipe.Expr, lights scene.Lights) {
	f.Pointer.current = 0 // as the zones may have other numbers now
	f.EditStar(root, lights)
}

// EditKeepingSelection is EditStar for an edit that may renumber the vectors. The selection goes where a light on it would.
func (f *Frame) EditKeepingSelection(change func(scene.Lights) (*recipe.Expr, scene.Lights)) {
	f.EditStar(change(f.Scene.Zones))
	if f.Pointer.current > 0 {
		_, followed := change(scene.Lights{Lit: []int{f.Pointer.current}})
		f.SelectVector(append(followed.Lit, 0)[0])
	}
}

// SelectVector makes the vector with that number the current one, and with it its zone.
func (f *Frame) SelectVector(number int) { f.Pointer.current = number }

// CurrentRow returns the star's row for the current zone. A selected vector that has no zone of its own counts too.
func (f *Frame) CurrentRow() int {
	row := f.Star.Row(f.Pointer.current)
	if row < 0 && f.HasZones() {
		row = f.Star.Row(f.Model.Zones[f.CurrentZone()].Number())
	}
	return max(row, 0)
}
