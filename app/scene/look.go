package scene

import (
	"image/color"

	"zonoscope/poly/view"
)

// Look is how a model is drawn. Each field has an entry in LookOptions, which says what it does.
type Look struct {
	Style       view.Style `json:"style"`
	Coloring    Coloring   `json:"coloring"`
	Surface     Color      `json:"surface"`
	EdgeWidth   float64    `json:"edge_width"`   // 1 is the usual width
	RibbonWidth float64    `json:"ribbon_width"` // 1 is the whole face, and 0 suits the number of lit zones
	Weave       bool       `json:"weave"`
	Tint        bool       `json:"tint"`
	Palette     string     `json:"palette"`
	Background  string     `json:"background"` // see Ground
	Lighting    string     `json:"lighting"`
	Shadow      bool       `json:"shadow"`
	GapShading  bool       `json:"gap_shading"`
	Landmarks   bool       `json:"landmarks"`
	BaseEdges   bool       `json:"base_edges"`
	InnerEdges  bool       `json:"inner_edges"`
	Source      bool       `json:"source"`
	Labels      bool       `json:"labels"`
}

// mitredWidth is the usual width of mitred ribbons, and was that of all in version 1.
const mitredWidth = 0.56

// RibbonWidthFor returns the share of a face that a ribbon covers when so many zones are lit.
func (l Look) RibbonWidthFor(lit int) float64 {
	switch {
	case l.RibbonWidth > 0:
		return l.RibbonWidth
	case l.Weave:
		return view.DefaultRibbonWidth(lit)
	}
	return mitredWidth
}

// grounds are the backgrounds that have a name.
var grounds = map[string]color.NRGBA{
	"white": {255, 255, 255, 255}, "paper": {0xe9, 0xe2, 0xd3, 255}, "grey": {0x80, 0x84, 0x8c, 255},
	"night": {0x14, 0x22, 0x3f, 255}, "black": {A: 255}, "transparent": {},
}

// Ground returns the colour of the Background, or false where that is left to the window or the file.
func (l Look) Ground() (c color.NRGBA, chosen bool) {
	if c, named := grounds[l.Background]; named {
		return c, true
	}
	var own Color
	err := own.UnmarshalText([]byte(l.Background))
	return own.NRGBA(), err == nil
}

// MaxEdgeWidth is the largest Look.EdgeWidth.
const MaxEdgeWidth = 4

// Styles lists the ways to draw a mesh.
var Styles = valuesOf[view.Style](styles)

// Coloring is a way to colour a model, by its name in a scene and on the command line.
type Coloring string

// The colorings. Lit zones show over any of them.
const (
	ByZones   Coloring = "zones" // plain, or the colours of a file
	BySides   Coloring = "sides"
	ByShape   Coloring = "shape"
	ByBase    Coloring = "base"
	ByValence Coloring = "valence"
	ByEdge    Coloring = "edge"
	ByArea    Coloring = "area"
	ByAspect  Coloring = "aspect"
	ByBent    Coloring = "bent"
	ByStruts  Coloring = "struts"
	ByPanels  Coloring = "panels"
	// ByOrbit colours the faces, and ByZoneOrbit the zones, that symmetry makes alike.
	ByOrbit     Coloring = "orbit"
	ByZoneOrbit Coloring = "zone-orbit"
	// ByUnit colours the faces that rotations alone make alike, so that the asymmetric unit has each colour once.
	ByUnit Coloring = "asymmetric-unit"
)

// Colorings lists them all.
var Colorings = valuesOf[Coloring](colorings)
