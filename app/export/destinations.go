package export

import "zonoscope/poly/parts"

// Destination is a program that a mesh may be going to, and the file that arrives there upright and at its real size.
type Destination struct {
	// Label names it on a button, and Help says what arrives.
	Label, Help string
	Format      Format
	// Unit and Up are "" where the format settles them, or the program has none. A Globe names them all the same, for its table of tiles.
	Unit parts.Unit
	Up   Axis
	// AsShown says that the file is only to be looked at, and so gets ribbons, balls and struts.
	AsShown bool
	// Globe says that the file gets texture coordinates and normals.
	Globe bool
}

// Destinations lists them. Do not change it.
var Destinations = []Destination{
	{Label: "A web page", Format: HTML, Help: "One file that anyone can open and turn in a browser, even offline. It carries the scene, and opens again in Zonoscope."},
	{Label: "Blender", Format: GLB, AsShown: true, Help: "To render: true colours and ribbons, in triangles, with the edges as an object of their own."},
	{Label: "Blender, to edit", Format: OBJ, Unit: parts.Metre, Up: YUp, Help: "Whole faces that share vertices. Colours look paler."},
	{Label: "A slicer", Format: ThreeMF, Unit: parts.Millimetre, Help: "To print: each piece lies flat on the bed as an object, and each colour is a filament."},
	{Label: "The web", Format: GLB, AsShown: true, Help: "A bare model for a viewer of your own, such as three.js: colours, ribbons and edges."},
	{Label: "A game engine", Format: GLB, Unit: parts.Metre, Up: YUp, Globe: true, Help: "A smooth globe, ready for the map of a planet."},
	{Label: "A chemistry program", Format: XYZ, Help: "A carbon atom at each vertex, with a mean bond of 1.42 Å."},
	{Label: "Antiprism", Format: OFF, Help: "Whole faces with their colours, and every digit."},
}

// For returns the export with a destination's format, unit and axis.
func (e Export) For(d Destination) Export {
	e.Format, e.Unit, e.Up, e.Table = d.Format, d.Unit, d.Up, ""
	e.OnBed = d.Format == ThreeMF
	e.AsShown = e.AsShown || d.AsShown
	e.UV, e.Smooth = e.UV || d.Globe, e.Smooth || d.Globe
	return e
}
