package model

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"
	"strings"

	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/view"
)

// KeyChoice says which keys stand beside the model in an exported picture.
type KeyChoice struct {
	// Legend says what the colours mean, Star shows its vectors as arrows, and Arrangement the zones' great circles.
	Legend, Star, Arrangement bool
}

const (
	// maxKeyVectors bounds the arrows and circles; more would be a blur.
	maxKeyVectors = 400
	// legendZones is the most lit zones that a legend names.
	legendZones = 16
)

// AvailableKeys returns the keys that have anything to show.
func (m *Model) AvailableKeys(s scene.Scene) KeyChoice {
	hasLegend := len(m.Legend.Classes)+len(m.Legend.Histogram)+len(m.LitZones(s.Zones)) > 0
	return KeyChoice{Legend: hasLegend, Star: len(m.Arrows) > 0, Arrangement: len(m.Arrows) > 0}
}

// Keys returns the chosen keys of a dressed model.
func (m *Model) Keys(s scene.Scene, chosen KeyChoice) (keys view.Keys) {
	if chosen == (KeyChoice{}) {
		return keys
	}
	if chosen.Legend {
		keys.Legend, keys.Heat = m.legendEntries(s), m.heatKey(s.Look.Coloring)
	}
	lit := zoneColors(m, s)
	add := func(to *[]view.KeyVector, v view.KeyVector, zone, place, count int) {
		v.Color, v.Lit = cmp.Or(lit[zone], s.ZoneColor(m.Zones[zone].Number()).NRGBA()), lit[zone].A > 0
		if place%SampleStride(count, maxKeyVectors) == 0 || !s.Zones.All && s.Zones.IsLit(m.Zones[zone].Number()) {
			*to = append(*to, v)
		}
	}
	for i, a := range m.Arrows {
		if chosen.Star && a.Zone >= 0 {
			add(&keys.Star, view.KeyVector{Vector: a.Vector}, a.Zone, i, len(m.Arrows))
		}
	}
	for zone := 0; chosen.Arrangement && len(m.Arrows) > 0 && zone < len(m.Zones); zone++ {
		add(&keys.Arrangement, view.KeyVector{Vector: m.Zones[zone].Vector}, zone, zone, len(m.Zones))
	}
	return keys
}

// SampleStride returns the step that takes no more than most of a count of zones. It shares
// no factor with the length of any palette, so that the sample has all its colours.
func SampleStride(count, most int) int {
	stride := 1 + (count-1)/most
	for slices.ContainsFunc([]int{2, 3, 5, 13, 31}, func(prime int) bool { return stride%prime == 0 }) {
		stride++
	}
	return stride
}

// KeyNotices says which of the chosen keys are left out, or cut short.
func (m *Model) KeyNotices(s scene.Scene, chosen KeyChoice) (notices []string) {
	has := m.AvailableKeys(s)
	if chosen.Legend && !has.Legend {
		notices = append(notices, "No legend: no zone is lit, and the colours show nothing.")
	}
	if chosen.Star && !has.Star {
		notices = append(notices, "No star: only a zonohedron has one.")
	}
	if chosen.Arrangement && !has.Arrangement {
		notices = append(notices, "No arrangement: only a zonohedron has one.")
	}
	if chosen.Star && len(m.Arrows) > maxKeyVectors || chosen.Arrangement && has.Arrangement && len(m.Zones) > maxKeyVectors {
		notices = append(notices, fmt.Sprintf("The star has %s vectors, so its arrows and circles are an even sample.", poly.Grouped(len(m.Arrows))))
	}
	return notices
}

// legendEntries lists the classes of the colouring, and then the lit zones.
func (m *Model) legendEntries(s scene.Scene) (entries []view.LegendEntry) {
	more := func(count int) {
		if count > 0 {
			entries = append(entries, view.LegendEntry{Text: "and " + poly.Grouped(count) + " more"})
		}
	}
	for _, class := range m.Legend.Classes {
		entries = append(entries, view.LegendEntry{Color: class.Color.NRGBA(), Text: class.Name, Note: poly.Grouped(class.Count)})
	}
	more(m.Legend.More)
	lit, word := m.LitZones(s.Zones), m.ZoneWord()
	for _, zone := range lit[:min(len(lit), legendZones)] {
		z := m.Zones[zone]
		text := fmt.Sprint(strings.ToUpper(word[:1]), word[1:], " ", z.Place)
		if z.Label != "" {
			text += fmt.Sprintf(": %.24s", z.Label)
		}
		entries = append(entries, view.LegendEntry{Color: s.ZoneColor(z.Number()).NRGBA(), Text: text})
	}
	more(len(lit) - legendZones)
	return entries
}

// heatCaptions name what the heat maps show. Lengths and areas are in the model's own units.
var heatCaptions = map[scene.Coloring]string{
	scene.ByEdge: "Edge length", scene.ByArea: "Face area", scene.ByAspect: "Aspect ratio", scene.ByBent: "Bentness",
}

func (m *Model) heatKey(by scene.Coloring) *view.HeatKey {
	counts := m.Legend.Histogram
	if len(counts) == 0 {
		return nil
	}
	key := &view.HeatKey{Caption: heatCaptions[by], Counts: counts, Low: fmt.Sprintf("%.4g", m.Legend.Low), High: fmt.Sprintf("%.4g", m.Legend.High)}
	key.Colors = make([]color.NRGBA, len(counts))
	for i := range counts {
		key.Colors[i] = HeatColor((float64(i) + 0.5) / float64(len(counts))).NRGBA()
	}
	return key
}
