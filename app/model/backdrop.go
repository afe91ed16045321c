package model

import (
	"image/color"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/scene"
	"zonoscope/poly/view"
)

// Backdrop is what a model is seen against, where its look leaves that open.
type Backdrop int

// The backdrops.
const (
	White Backdrop = iota
	Transparent
	Light // the window's light theme
	Dark  // the window's dark theme
)

// Color returns the backdrop's colour.
func (b Backdrop) Color() color.NRGBA {
	return [...]color.NRGBA{{255, 255, 255, 255}, {}, {0xfb, 0xfb, 0xfc, 255}, {0x1b, 0x1e, 0x25, 255}}[b]
}

// ColorIn returns the background of a picture in a look. Transparent overrules
// the look, and the window, which cannot be seen through, keeps its theme for a transparent one.
func (b Backdrop) ColorIn(l scene.Look) color.NRGBA {
	chosen, isChosen := l.Ground()
	if !isChosen || b == Transparent || chosen.A == 0 && b != White {
		return b.Color()
	}
	return chosen
}

// slate takes the place of the usual surface on shaded struts, which would be lost on a pale background.
var slate = color.NRGBA{0x8a, 0x93, 0xa3, 255}

// isPale reports whether a background is nearer in lightness to the usual surface than to slate.
func isPale(c color.NRGBA) bool {
	const halfway = 0.8 // in OKLab
	return c.A == 0 || okLab(scene.Color{R: c.R, G: c.G, B: c.B})[0] > halfway
}

// lamps has the lightings but the usual one, by their names in a look.
var lamps = map[string]view.Lamp{
	"flat": {Ambient: [3]float64{1, 1, 1}},
	// A warm light from the upper left, and a deep blue shade. No side that can be seen is black.
	"dramatic": {
		Ambient: [3]float64{0.555, 0.555, 0.59},
		Slope:   [3]r3.Vec{{X: -0.29, Y: 0.28, Z: 0.29}, {X: -0.26, Y: 0.265, Z: 0.27}, {X: -0.17, Y: 0.22, Z: 0.235}},
	},
}
