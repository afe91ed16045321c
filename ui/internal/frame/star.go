//go:build cgo

package frame

import (
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
)

// EditStar makes an edit of the star, with the lights that go with it.
func (f *Frame) EditStar(root *recipe.Expr, lights scene.Lights) {
	f.Adjust(StarPlace, root)
	f.SetLights(lights)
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
