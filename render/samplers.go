//go:build cgo

package render

import "github.com/go-gl/gl/v4.1-core/gl"

// The texture units. Samplers of different types never share one.
const (
	// spareUnit is the panel's, and is where textures are made.
	spareUnit = iota
	zoneUnit
	chunkUnit
	ribbonUnit
	pointUnit
	tileUnit
	tileFaceUnit
	paintUnit
	hiddenUnit
	faceUnit
	endUnit
	orderUnit
	endPointUnit
	reachUnit
	gridUnit
	coverUnit
	depthUnit
	units
)

// A sampler reads a unit. If it reads tables, blank is a format of its type.
type sampler struct{ unit, blank uint32 }

// samplers has those of all shaders, by name.
var samplers = map[string]sampler{
	"zones":        {zoneUnit, gl.R32UI},
	"strokes":      {chunkUnit, gl.R32UI},
	"list":         {chunkUnit, gl.R32UI},
	"ribbons":      {ribbonUnit, gl.R32F},
	"points":       {pointUnit, gl.R32F},
	"tiles":        {tileUnit, gl.R32I},
	"tileFaces":    {tileFaceUnit, gl.R32I},
	"paint":        {paintUnit, gl.R32UI},
	"hidden":       {hiddenUnit, gl.R32UI},
	"faceRibbons":  {faceUnit, gl.R32I},
	"ribbonEnds":   {endUnit, gl.R32I},
	"ribbonDepths": {orderUnit, gl.R32I},
	"endPoints":    {endPointUnit, gl.R32F},
	"reaches":      {reachUnit, gl.R32F},
	"grid":         {unit: gridUnit},
	"coverGrid":    {unit: coverUnit},
	"depths":       {unit: depthUnit},
}

// texelBytes has every format of a table.
var texelBytes = map[uint32]int{
	gl.R8UI: 1, gl.R32UI: 4, gl.R32I: 4, gl.R32F: 4, gl.RG32I: 8, gl.RG32UI: 8,
	gl.RGB32F: 12, gl.RGB32I: 12, gl.RGBA32F: 16, gl.RGBA32I: 16, gl.RGBA32UI: 16,
}

func newBlanks() (blanks [units]table) {
	for _, s := range samplers {
		if s.blank != 0 && blanks[s.unit] == (table{}) {
			blanks[s.unit] = newTable(s.blank, []uint32{0})
		}
	}
	return blanks
}

// bindBlanks comes before a draw binds its own tables. Apple's driver wants a
// table of the right type behind every sampler, even one that the draw never reads.
func (r *Renderer) bindBlanks() {
	for unit, blank := range r.blanks {
		blank.bind(uint32(unit))
	}
}
