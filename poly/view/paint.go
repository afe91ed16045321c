package view

import (
	"image/color"

	"github.com/lucasb-eyer/go-colorful"
)

// FaceColor returns the colour of face f before ribbons and light. The Tint
// of the lit zone that lies on top there takes the place of any paint.
func (p Picture) FaceColor(f int) color.NRGBA {
	if zone, isLit := p.topZone(f); isLit {
		return p.TintOf(zone)
	}
	if p.Paint != nil && p.Paint.Faces != nil && p.Paint.Faces[f].A > 0 {
		return p.Paint.Faces[f]
	}
	return p.Surface
}

// TintOf returns the FaceColor of the faces that a lit zone or belt tints.
func (p Picture) TintOf(zone uint16) color.NRGBA {
	return blend(p.Surface, brightened(p.Zones[zone]), p.Tint)
}

// brightened returns a lighter colour of the same hue, since a tint of a dark one would pass for shade. A grey stays as it is.
func brightened(c color.NRGBA) color.NRGBA {
	const reach = 0.7 // the share of the way to full brightness, for the purest hue
	high, low := float64(max(c.R, c.G, c.B, 1)), float64(min(c.R, c.G, c.B))
	full := func(value uint8) uint8 { return uint8(float64(value) * 255 / high) }
	return blend(c, color.NRGBA{full(c.R), full(c.G), full(c.B), 255}, reach*(1-low/high))
}

// topZone returns the zone or belt that tints face f: the lit one with the least Ribbon.Depth. It finds no ribbon, and so is quick.
func (p *Picture) topZone(f int) (top uint16, found bool) {
	if p.Tint == 0 {
		return 0, false
	}
	var room [8]uint16
	zones := room[:0]
	if belts := p.Shape.belts; belts != nil {
		for pass := range belts.Passes(f) {
			zones = append(zones, pass.Belt)
		}
	} else if m, whole := wholeFace(p.Shape.Mesh, f); m.Zones != nil && whole >= 0 {
		zones = m.Zones[m.Offsets[whole]:m.Offsets[whole+1]]
	}
	for _, zone := range zones {
		if int(zone) < len(p.Zones) && p.Zones[zone].A > 0 && (!found || zone < top) {
			top, found = zone, true
		}
	}
	if found && p.Weave && len(zones) >= 2 && p.IsLit(zones[0]) && p.IsLit(zones[1]) {
		if under, isQuad := p.Shape.lowerRibbon(f); isQuad {
			top = zones[1-under]
		}
	}
	return top, found
}

var (
	white, black      = color.NRGBA{255, 255, 255, 255}, color.NRGBA{A: 255}
	darkInk, lightInk = color.NRGBA{0x2a, 0x2d, 0x36, 255}, color.NRGBA{0xe6, 0xe8, 0xee, 255}
)

// blend returns the opaque colour a share of the way from one to another.
func blend(from, to color.NRGBA, share float64) color.NRGBA {
	channel := func(a, b uint8) uint8 { return uint8(float64(a) + share*(float64(b)-float64(a)) + 0.5) }
	return color.NRGBA{channel(from.R, to.R), channel(from.G, to.G), channel(from.B, to.B), 255}
}

// legible is the contrast that WCAG asks of small text. Black or white has it on any ground.
const legible = 4.5

// contrast returns WCAG's ratio of two colours, from 1 to 21. No colour at all counts as white.
func contrast(a, b color.NRGBA) float64 {
	brightness := func(c color.NRGBA) float64 {
		const flare = 0.05
		converted, visible := colorful.MakeColor(c)
		if !visible {
			return 1 + flare
		}
		_, luminance, _ := converted.Xyz()
		return luminance + flare
	}
	ratio := brightness(a) / brightness(b)
	return max(ratio, 1/ratio)
}

// InkOn returns a colour in which lines and text can be read on a ground.
func InkOn(ground color.NRGBA) color.NRGBA {
	for _, ink := range []color.NRGBA{darkInk, lightInk, black} {
		if contrast(ink, ground) >= legible {
			return ink
		}
	}
	return white
}

// ShadowColor returns the colour of GroundShadow. On a ground too near black to darken, it is a pale pool.
func (s Setting) ShadowColor() color.NRGBA {
	const leastContrast = 1.15
	if contrast(black, s.Background) < leastContrast {
		return color.NRGBA{0x58, 0x5e, 0x6c, 255}
	}
	return black
}
