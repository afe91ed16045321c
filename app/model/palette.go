package model

import (
	"math"

	"github.com/lucasb-eyer/go-colorful"

	"zonoscope/app/internal/palette"
	"zonoscope/app/scene"
)

func rgb(hex uint32) scene.Color {
	return scene.Color{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex)}
}

func fromColorful(c colorful.Color) scene.Color {
	r, g, b := c.Clamped().RGB255()
	return scene.Color{R: r, G: g, B: b}
}

// mix returns the colour a share of the way from one to another, as the eye judges.
func mix(from, to scene.Color, share float64) scene.Color {
	a, _ := colorful.MakeColor(from.NRGBA())
	b, _ := colorful.MakeColor(to.NRGBA())
	return fromColorful(a.BlendOkLab(b, share))
}

// facePalette is Paul Tol's light set, which is as safe and lets ribbons stand out on it.
var facePalette = []scene.Color{
	rgb(0x77aadd), rgb(0xeedd88), rgb(0xee8866), rgb(0x44bb99),
	rgb(0xffaabb), rgb(0x99ddff), rgb(0xbbcc33), rgb(0xaaaa00),
}

// ClassColor returns the colour of the i-th class of faces or struts. Past the
// palette, hues step on by the golden angle, so that no two are the same.
func ClassColor(i int) scene.Color {
	if i < len(facePalette) {
		return facePalette[i]
	}
	return fromColorful(colorful.OkLch(0.7+0.08*float64(i%3), 0.11, math.Mod(137.508*float64(i), 360)))
}

// unitPalette starts with a deep blue for the pentamers, and has nothing else as dark.
// Any two are about 0.1 or more apart in OKLab, and the most distinct come first.
var unitPalette = []scene.Color{
	rgb(0x2244aa), rgb(0xeecc44), rgb(0xdd5544), rgb(0x44aa66), rgb(0x88ccee), rgb(0xbb77dd), rgb(0xffddff), rgb(0x11ffbb),
	rgb(0xff99aa), rgb(0x776677), rgb(0xff8800), rgb(0x997700), rgb(0x8899aa), rgb(0xee99ff), rgb(0x9944aa), rgb(0x88cc44),
	rgb(0x008800), rgb(0xaaffff), rgb(0x008888), rgb(0xccff77), rgb(0xbbaa66), rgb(0x0088dd), rgb(0xbb3366), rgb(0xee66aa),
	rgb(0x44ccaa), rgb(0x55aaff), rgb(0xccccaa), rgb(0xffeeaa), rgb(0xcc8888), rgb(0xaa5533), rgb(0xbbaadd), rgb(0x8866dd),
}

// unitColor returns the colour of the i-th face of an asymmetric unit.
func unitColor(i int) scene.Color {
	if i < len(unitPalette) {
		return unitPalette[i]
	}
	return ClassColor(i)
}

// heatStops sample the viridis map of van der Walt and Smith, less its darkest end, which shading would blacken.
var heatStops = []scene.Color{rgb(0x444893), rgb(0x2a788e), rgb(0x22a884), rgb(0x7ad151), rgb(0xfde725)}

// HeatColor returns the heat map's colour for a share from 0 to 1.
func HeatColor(share float64) scene.Color {
	at := share * float64(len(heatStops)-1)
	stop := min(int(at), len(heatStops)-2)
	return mix(heatStops[stop], heatStops[stop+1], at-float64(stop))
}

// StrutColor returns the colour of the i-th type of strut. Lines need stronger
// colours than faces, so the first take those of the zones.
func StrutColor(i int) scene.Color {
	if i < len(palette.Zones) {
		return rgb(palette.Zones[i])
	}
	return mix(ClassColor(i), scene.Color{}, 0.2)
}
