// Package memory tells from a model's counts whether work on it will fit in memory.
package memory

import (
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

// Need is the memory that some work takes at its peak, beside the model's own, in bytes for each corner of a face.
type Need struct {
	Each float64
	// Unlike is taken only once for all the corners that the model's symmetries make alike.
	Unlike float64
}

// Lists of parts are made both for tables and for colours.
var (
	Struts = Need{Each: 32}
	Parts  = Need{Each: 34, Unlike: 400}
)

// Plus returns the need of both.
func (n Need) Plus(o Need) Need { return Need{n.Each + o.Each, n.Unlike + o.Unlike} }

// Check refuses work that does not fit. It asks for the number of the model's symmetries
// only if the answer hangs on that. If symmetries is nil, the model may have any number.
func (n Need) Check(size recipe.Size, symmetries func() int) error {
	least, unlike := size.Held+n.Each*size.Corners, n.Unlike*size.Corners
	if err := poly.CheckMemory(least); err != nil || symmetries == nil {
		return err
	}
	if poly.CheckMemory(least+unlike) == nil {
		return nil
	}
	return poly.CheckMemory(least + unlike/float64(symmetries()))
}

// ToColor returns the need of a colouring.
func ToColor(by scene.Coloring) Need {
	switch by {
	case "", scene.ByZones:
		return Need{}
	case scene.BySides, scene.ByBase:
		return Need{Each: 3}
	case scene.ByEdge, scene.ByArea, scene.ByAspect, scene.ByBent:
		return Need{Each: 6}
	case scene.ByStruts:
		return Struts.Plus(Need{Each: 80}) // each edge has a stroke as well
	case scene.ByPanels:
		return Parts
	}
	return Need{Each: 25}
}
