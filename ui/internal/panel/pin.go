//go:build cgo

package panel

import (
	"context"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/poly/measure"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// pairNames name the models of frame.Pin.Pair.
var pairNames = [2]string{"Current", "Pinned"}

// drawPin draws the section that pins a model, and sets its measures beside the current one's.
func (s *measures) drawPin(c column) {
	f := c.f
	c.section("Side by side", "", "", func() {
		widget.Unless(!f.CanPin(), "The model is not built, or is growing.", func() {
			if widget.Button("Pin this model", "Keeps it in sight, with its measures, beside whatever you make next (P).") {
				f.PinModel()
			}
		})
		if !f.Pinned() {
			return
		}
		widget.Flow("Back to it")
		widget.Unless(!f.LeftPinned(), "The current model is the pinned one.", func() {
			if widget.Button("Back to it", "Makes the pinned model the current one. Undo takes that back.") {
				f.BackToPinned()
			}
		})
		widget.Flow("Unpin")
		if widget.Button("Unpin", "Shows the current model alone (Shift+P).") {
			f.Unpin()
		}
		if widget.Check("Fit each to its pane", "Shows both equally large. Otherwise their sizes compare.", f.Pin.FitEach) {
			f.Pin.FitEach = !f.Pin.FitEach
			f.Do((*edit.Document).Frame)
		}
		drawLegends(f)
		widget.Notices(f.Pin.Pair[1].Remarks)
		s.drawBoth(f)
	})
}

// drawBoth gives both models the scene's real size.
func (s *measures) drawBoth(f *frame.Frame) {
	m, size := f.Pin.Model, f.Scene.Size
	current := s.pinned.Get(f.Window, m, func(ctx context.Context) (model.Stats, error) { return m.Stats(ctx, measure.QuickEnergy) })
	s.pinnedRuler.Get(f.Window, sizedModel{model: m, size: size}, func(ctx context.Context) (model.Ruler, error) { return m.Ruler(ctx, size) })
	if !s.stats.DrawState(s.get(f)) || !s.pinned.DrawState(current) {
		return
	}
	rows := model.SideBySide(f.Ruler().Readings(s.stats.Value, 6), s.pinnedRuler.Value.Readings(s.pinned.Value, 6))
	widget.Small(func() { drawPairedReadings(rows) })
}

// drawPairedReadings dims what the two models have in common.
func drawPairedReadings(rows []model.PairedReading) {
	if !imgui.BeginTableV("both", 3, imgui.TableFlagsRowBg|imgui.TableFlagsSizingStretchSame, imgui.Vec2{}, 0) {
		return
	}
	defer imgui.EndTable()
	imgui.TableNextColumn()
	for _, name := range pairNames {
		imgui.TableNextColumn()
		widget.Text(widget.Colors.Text, name)
	}
	for _, row := range rows {
		nameInk, ink := widget.Colors.Dim, widget.Colors.Dim
		switch {
		case row.Values[0] == "":
			nameInk = widget.Colors.Accent
		case row.Values[0] != row.Values[1]:
			nameInk, ink = widget.Colors.Text, widget.Colors.Accent
		}
		imgui.TableNextColumn()
		widget.Wrapped(nameInk, row.Name)
		for _, value := range row.Values {
			imgui.TableNextColumn()
			widget.Wrapped(ink, value)
		}
	}
}
