package model

import (
	"image/color"
	"sync"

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

// trace returns the outline of a zone of some colour. It is in that colour, unless it lies on the lit ribbon.
func (t *traceMemo) trace(p view.Picture, zone int, own color.NRGBA) *view.Layer {
	wanted := traced{p.Setting, zone, own}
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
