//go:build cgo

package panel

import (
	"context"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/model"
	"zonoscope/poly/view"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// inspector describes the part that was last clicked.
type inspector struct {
	found host.Task[inspected, inspection]
}

type inspected struct {
	model *model.Model
	hit   view.Hit
	ruler model.Ruler
}

type inspection struct {
	model.Inspection
	title string
	// zone describes the part's nearest zone, under zoneTitle.
	zoneTitle string
	zone      []model.Reading
}

func (key inspected) inspect(context.Context) (inspection, error) {
	m := key.model
	found := inspection{Inspection: key.ruler.Inspect(m, key.hit), title: m.PartName(key.hit)}
	zones := m.ZonesAt(key.hit)
	if len(zones) == 0 {
		return found, nil
	}
	found.zoneTitle = widget.Capital(m.ZoneWord()) + " " + m.ZonesText(zones[:1])
	found.zone = key.ruler.InspectZone(m, zones[0])
	return found, nil
}

func (s *inspector) draw(c column) {
	f := c.f
	key := inspected{f.Model, f.Pointer.Picked, f.Ruler()}
	current := s.found.Get(f.Window, key, key.inspect)
	found := s.found.Value
	c.section("Inspector", "", "", func() {
		if found.title == "" {
			widget.Note("Click a face, an edge or a vertex. A right click picks it without lighting a zone.")
			return
		}
		imgui.AlignTextToFramePadding()
		widget.Text(widget.Colors.Accent, found.title)
		if opposite := found.Opposite; opposite.Part != view.Nothing {
			widget.AlignRight(widget.Width("Go to the opposite") + widget.Px(16))
			if widget.ButtonIf(current, "Go to the opposite", "Picks the part across the centre, and turns to it.") {
				f.Pointer.Picked = opposite
				f.LookAlong(f.Model.Middle(opposite))
			}
		}
		drawReadings("part", found.Readings)
		if found.zone != nil {
			widget.Text(widget.Colors.Accent, found.zoneTitle)
			drawReadings("zone", found.zone)
		}
	})
}
