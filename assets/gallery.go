// Package assets holds the data that is built into the program.
package assets

import (
	_ "embed"
	"encoding/json"
)

// Exhibit is one model of the gallery.
type Exhibit struct {
	Group, Name string
	// About explains the model in a line.
	About string
	// Recipe may use a named zonohedron; recipe.Expr.Expand spells that out for editing.
	Recipe string
	// Zones are those to light, counted from 1 before any Without.
	Zones []int
	// Coloring is "zones", "sides", "shape", "base", "valence", "struts", "panels", "orbit", "zone-orbit", "asymmetric-unit", or "" for the default.
	Coloring string
	// InnerEdges, Labels and Source are as in a scene's look.
	InnerEdges, Labels, Source bool
	// From is the direction to look from, or zero for the usual one.
	From [3]float64
	// SizeBy is "diameter", "height" or "radius", and Size that real length with its unit. Both may be "".
	SizeBy, Size string
	// Timber is the width and depth of the sticks that frame the panels, in the unit of Size.
	Timber [2]float64
}

//go:embed gallery.json
var galleryJSON []byte

// Gallery lists the exhibits group by group, in the order in which they are shown.
// Their names differ. Do not change it.
var Gallery = readGallery()

func readGallery() []Exhibit {
	var groups []struct {
		Group    string
		Exhibits []Exhibit
	}
	if err := json.Unmarshal(galleryJSON, &groups); err != nil {
		panic("assets: gallery.json: " + err.Error()) // no test passes with this
	}
	var all []Exhibit
	for _, group := range groups {
		for _, exhibit := range group.Exhibits {
			exhibit.Group = group.Group
			all = append(all, exhibit)
		}
	}
	return all
}
