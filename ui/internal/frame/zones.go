//go:build cgo

package frame

import (
	"slices"
	"time"

	"zonoscope/app/edit"
	"zonoscope/app/model"
)

// HasZones reports whether there is a model with zones or belts to light.
func (f *Frame) HasZones() bool { return f.Model != nil && len(f.Model.Zones) > 0 }

// ToggleZone lights a zone or puts it out, and makes it the current one.
func (f *Frame) ToggleZone(zone int) {
	if zone >= 0 {
		f.Pointer.current, f.Pointer.HasLit = f.Model.Zones[zone].Number(), true
		f.SetLights(f.Model.Toggled(f.Scene.Zones, zone))
	}
}

// CurrentZone returns the place of the zone that was last clicked; failing that the first that is lit, or the first.
func (f *Frame) CurrentZone() int {
	if zone := f.Model.ZoneOf(f.Pointer.current); zone >= 0 {
		return zone
	}
	return append(f.Model.LitZones(f.Scene.Zones), 0)[0]
}

// Solo lights only the current zone, the next (with step 1) or the one before (−1).
func (f *Frame) Solo(step int) {
	zones, from := f.Model.Zones, f.CurrentZone()
	// A zone that has been removed leaves a gap, with the next zone on one side and the one before on the other.
	if gone := f.Pointer.current; gone > 0 && f.Model.ZoneOf(gone) < 0 {
		from, _ = slices.BinarySearchFunc(zones, gone, func(z model.Zone, number int) int { return z.Number() - number })
		step = min(step, 0)
	}
	f.Pointer.current = zones[(from+step+len(zones))%len(zones)].Number()
	f.SetLights(f.Scene.Zones.Only(f.Pointer.current))
}

// LightAll lights every zone, or none.
func (f *Frame) LightAll(all bool) {
	lights := f.Scene.Zones.Only()
	lights.All = all
	f.SetLights(lights)
}

// Stressed reports whether a zone is singled out, by the pointer or by being lit.
func (f *Frame) Stressed(zone int) bool {
	return zone >= 0 && (f.Pointer.IsOver(zone) || !f.Scene.Zones.All && f.Scene.Zones.IsLit(f.Model.Zones[zone].Number()))
}

// growth builds the solid zone by zone, without editing the scene.
type growth struct {
	star     *edit.StarEditor
	revision int
	started  time.Time
}

// Growing reports whether growth is playing.
func (f *Frame) Growing() bool { return f.growth != nil }

// ToggleGrowth starts or stops it.
func (f *Frame) ToggleGrowth() {
	if f.growth == nil && f.Star != nil {
		f.growth = &growth{f.Star, f.Revision, time.Now()}
	} else {
		f.growth = nil
	}
}

// playGrowth shows as much of the solid as has grown by now. Any edit ends it.
func (f *Frame) playGrowth(d *edit.Document) {
	d.Preview("")
	g := f.growth
	if g == nil {
		return
	}
	seconds := min(0.9*float64(g.star.Rows.Len()), 14)
	share := time.Since(g.started).Seconds() / seconds
	if share >= 1 || g.revision != d.Revision() {
		f.growth = nil
		return
	}
	const firstShare = 1e-3 // at 0 there would be no zone to show
	d.Preview(g.star.Grown(max(share, firstShare)).String())
	f.RedrawIn(time.Second / 60)
}
