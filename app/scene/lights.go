package scene

import (
	"cmp"
	"maps"
	"slices"

	"zonoscope/app/internal/palette"
)

// Lights says which zones are lit, and in what colours. A zone goes by its
// number: the place, from 1, that its vector had in the star before any were
// switched off. So it stays lit, whatever a slider does to the other vectors.
type Lights struct {
	// All lights every zone, however many there come to be.
	All    bool          `json:"all"`
	Lit    []int         `json:"lit"`
	Colors map[int]Color `json:"colors,omitempty"`
	// Slots gives a zone whose number an edit has changed the palette's colour for its former number.
	Slots map[int]int `json:"slots,omitempty"`
	// NoBelts leaves belts dark, as they were in version 1. Any new choice of lights ends it.
	NoBelts bool `json:"no_belts,omitempty"`
}

// IsLit reports whether a zone is lit.
func (l Lights) IsLit(number int) bool { return l.All || slices.Contains(l.Lit, number) }

// Color returns the colour that a zone has when it is lit, in the usual palette. Scene.ZoneColor follows the look's.
func (l Lights) Color(number int) Color { return l.colorIn(palette.Usual, number) }

// ZoneColor returns the colour that a zone has when it is lit.
func (s Scene) ZoneColor(number int) Color { return s.Zones.colorIn(s.Look.Palette, number) }

func (l Lights) colorIn(name string, number int) Color {
	if c, chosen := l.Colors[number]; chosen {
		return c
	}
	r, g, b := palette.Color(name, max(cmp.Or(l.Slots[number], number), 1)-1)
	return Color{r, g, b}
}

// WithColor gives a zone a colour of its own.
func (l Lights) WithColor(number int, c Color) Lights {
	colors := map[int]Color{}
	maps.Copy(colors, l.Colors)
	colors[number] = c
	l.Colors = colors
	return l
}

// Only lights just these zones.
func (l Lights) Only(numbers ...int) Lights {
	l.All, l.NoBelts, l.Lit = false, false, slices.Compact(slices.Sorted(slices.Values(numbers)))
	return l
}
