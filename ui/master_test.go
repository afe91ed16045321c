//go:build cgo && linux

package ui

import (
	"testing"

	"zonoscope/app/scene"
)

func TestPointingAtACellOfTheMasterPolygonLightsTheSolid(t *testing.T) {
	d := openWindow(t, "GC[cube, 1, 0]")
	d.press("m")
	magenta := scene.Color{R: 0xd4, G: 0x1a, B: 0x8c}
	onSolid := func() bool {
		at := pixelOf(d.find("model").Center())
		return isShadeOf(d.screen().At(at.X+5, at.Y+12), magenta)
	}
	if onSolid() {
		t.Error("the solid is lit before anything is pointed at")
	}
	d.moveTo(pixelOf(d.find("master polygon 1").Center()))
	d.settle()
	if !onSolid() {
		t.Error("the one cell of □(1,0) is every face, but the solid is not lit")
	}
	d.pick("start", "Torus")
	d.wantRecipe("GC[Torus[12, 6], 1, 0, sphere=false]")
}
