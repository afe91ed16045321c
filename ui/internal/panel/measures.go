//go:build cgo

package panel

import (
	"context"
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/measure"
	"zonoscope/poly/symmetry"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// measures is what the stats command prints, at the real size.
type measures struct {
	stats host.Task[*model.Model, model.Stats]
	// pinned and pinnedRuler are for the pinned model.
	pinned      host.Task[*model.Model, model.Stats]
	pinnedRuler host.Task[sizedModel, model.Ruler]
}

func (s *measures) get(f *frame.Frame) (current bool) {
	m := f.Model
	return s.stats.Get(f.Window, m, func(ctx context.Context) (model.Stats, error) { return m.Stats(ctx, measure.QuickEnergy) })
}

var orbitColorings = []widget.Option[scene.Coloring]{
	{Value: scene.ByZones, Label: "Plain"},
	{Value: scene.ByOrbit, Label: "Faces", Tip: "One colour for the faces that symmetry makes alike."},
	{Value: scene.ByUnit, Label: "Unit", Tip: "By asymmetric unit, as capsids are drawn: one colour for the faces that rotations make alike."},
	{Value: scene.ByZoneOrbit, Label: "Zones", Tip: "One colour for the zones that symmetry makes alike."},
}

func (s *measures) drawSymmetry(c column) {
	f := c.f
	s.get(f)
	group := symmetry.PointGroup{Name: s.stats.Value.Symmetry}
	c.section("Symmetry", group.Name, "", func() {
		widget.Label("by orbit", "Colours what the symmetries carry into one another.")
		if by, changed := widget.Segments(f.Scene.Look.Coloring, orbitColorings...); changed {
			f.EditLook(func(l *scene.Look) { l.Coloring = by })
		}
		if f.Scene.Look.Coloring == scene.ByUnit {
			drawSubunits(f)
		}
		if group.Name != "" {
			widget.Note(widget.Capital(group.Words()) + ".")
		}
		if s.stats.Value.Dimension > 3 {
			widget.Note("This is the symmetry of the 3D shadow.")
		}
	})
}

func (s *measures) draw(c column) {
	f := c.f
	current := s.get(f)
	c.section("Measures", "", "", func() {
		if !s.stats.DrawState(current) {
			return
		}
		drawUnderHeadings("measures", f.Ruler().Readings(s.stats.Value, 6))
		widget.Notices(s.stats.Value.Notices)
		if widget.ButtonIf(current, "Copy", "Copies the measures, with all their digits, for a spreadsheet.") {
			var text strings.Builder
			for _, reading := range f.Ruler().Readings(s.stats.Value, 15) {
				text.WriteString(reading.Name + "\t" + reading.Value + "\n")
			}
			imgui.SetClipboardText(text.String())
			f.Status.Say(&widget.Colors.Good, "Copied the measures.")
		}
	})
}

// drawUnderHeadings draws a table for each heading among the readings.
func drawUnderHeadings(name string, readings []model.Reading) {
	at := slices.IndexFunc(readings, func(r model.Reading) bool { return r.Value == "" })
	if at < 0 {
		drawReadings(name, readings)
		return
	}
	if at > 0 {
		drawReadings(name, readings[:at])
	}
	widget.Text(widget.Colors.Accent, readings[at].Name)
	drawUnderHeadings(readings[at].Name, readings[at+1:])
}
