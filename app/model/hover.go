package model

import (
	"image/color"
	"sync"

	"zonoscope/app/scene"
	"zonoscope/poly/view"
)

// A traceMemo keeps the last outline of a hovered zone, since pictures are equal only if they share their layers.
type traceMemo struct {
	sync.Mutex
	of    traced
	layer *view.Layer
}

// traced is all that an outline depends on.
type traced struct {
	setting view.Setting
	zone    int
	ink     color.NRGBA
}

// trace returns the outline of a zone of some colour. It is a dark shade of that colour, unless it lies on the lit ribbon.
func (t *traceMemo) trace(p view.Picture, zone int, own scene.Color) *view.Layer {
	const darker = 0.15 // so that yellow shows on the usual surface
	wanted := traced{p.Setting, zone, mix(own, scene.Color{}, darker).NRGBA()}
	wanted.setting.Camera = view.Camera{}
	if p.Zones[zone].A > 0 {
		wanted.ink = view.InkOn(p.Zones[zone])
	}
	t.Lock()
	defer t.Unlock()
	if wanted != t.of {
		t.of, t.layer = wanted, p.Trace(uint16(zone), wanted.ink)
	}
	return t.layer
}
