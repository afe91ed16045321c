//go:build cgo

package ui

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/config"
	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/ui/internal/exporter"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// slowBuild is how long a build runs before its progress is shown.
const slowBuild = 300 * time.Millisecond

// statusLine shows the model's counts or the work that runs, what the pointer is on, and the last message.
type statusLine struct{ faultSaid bool }

func (s *statusLine) draw(f *frame.Frame, exports *exporter.Exporter, place widget.Rect) {
	if f.Fault != nil && !s.faultSaid {
		s.faultSaid = true
		config.Log(f.Fault.Error())
		f.Status.Say(&widget.Colors.Fault, f.Fault.Error())
	}
	widget.Pane("status", place, widget.Size(12, 4), imgui.WindowFlagsNoScrollbar|imgui.WindowFlagsNoScrollWithMouse, func() {
		imgui.WindowDrawList().AddLine(place.Min, imgui.Vec2{X: place.Max.X, Y: place.Min.Y}, widget.Colors.Line)
		imgui.PushStyleVarVec2(imgui.StyleVarFramePadding, widget.Size(8, 3))
		defer imgui.PopStyleVar()
		widget.Small(func() {
			imgui.AlignTextToFramePadding()
			switch exporting := exports.Progress(); {
			case exporting.Running:
				drawProgress(exporting, exports.Stop)
			case f.Build.Running && f.Build.Elapsed >= slowBuild:
				drawProgress(f.Build, queued(f, (*edit.Document).Stop))
			default:
				drawCounts(f)
			}
			imgui.SameLineV(0, widget.Px(20))
			widget.Text(widget.Colors.Text, widget.Fit(pointedAt(f), imgui.ContentRegionAvail().X/2))
			imgui.SameLine()
			shown := widget.Fit(f.Status.Text, imgui.ContentRegionAvail().X-widget.Px(8))
			imgui.SetCursorPosX(imgui.CursorPosX() + max(imgui.ContentRegionAvail().X-widget.Width(shown), 0))
			widget.Text(*cmp.Or(f.Status.Ink, &widget.Colors.Text), shown)
			widget.Tip(f.Status.Text)
		})
	})
	if imgui.IsMouseClickedBool(imgui.MouseButtonLeft) {
		f.Status.Notices = nil
	}
	if len(f.Status.Notices) > 0 {
		corner := imgui.Vec2{X: place.Max.X, Y: place.Min.Y}.Sub(widget.Size(10, 10))
		widget.Float("notices", corner, imgui.Vec2{X: 1, Y: 1}, widget.Px(400), func() { widget.Notices(f.Status.Notices) })
	}
}

func drawProgress(p frame.Progress, stop func()) {
	share := p.Share
	if share < 0 {
		share = -imgui.Time() // ImGui's way to ask for a bar without an end
	}
	if widget.Button("Cancel", "Stops this work (Esc).") {
		stop()
	}
	imgui.SameLine()
	imgui.ProgressBarV(float32(share), imgui.Vec2{X: widget.Px(140), Y: imgui.FrameHeight()}, " ")
	imgui.SameLine()
	widget.Text(widget.Colors.Text, cmp.Or(p.Stage, "Building")+"…")
}

func drawCounts(f *frame.Frame) {
	switch m := f.Model; {
	case f.View.Failure != nil:
		widget.Text(widget.Colors.Fault, "Not built.")
		if m != nil {
			imgui.SameLine()
			widget.Text(widget.Fade(widget.Colors.Dim, 0.6), "The last model had "+countsText(m))
		}
	case m != nil:
		widget.Text(widget.Colors.Dim, countsText(m)+"  ·  built in "+durationText(m.BuildTime))
		if count := len(m.AllNotices); count > 0 && !f.View.StepsInSight {
			imgui.SameLineV(0, widget.Px(20))
			widget.Text(widget.Colors.Warning, widget.Counted(count, "notice", "notices")+" on the Shape page")
			widget.Tip(strings.Join(m.AllNotices, "\n"))
		}
	}
}

func countsText(m *model.Model) string {
	return fmt.Sprintf("%s  ·  %s  ·  %s", widget.Counted(len(m.Mesh.Positions), "vertex", "vertices"),
		widget.Counted(m.Shape.NumEdges(), "edge", "edges"), widget.Counted(m.Mesh.NumFaces(), "face", "faces"))
}

func durationText(d time.Duration) string {
	switch {
	case d < 10*time.Millisecond:
		return fmt.Sprintf("%.1f ms", max(d.Seconds()*1000, 0.1))
	case d < time.Second:
		return fmt.Sprintf("%d ms", d.Milliseconds())
	}
	return fmt.Sprintf("%.1f s", d.Seconds())
}

func pointedAt(f *frame.Frame) string {
	if f.Model == nil {
		return ""
	}
	over, word := f.Pointer.Next, f.Model.ZoneWord()
	part, zones := f.Model.PartName(over.Hit), f.Model.ZonesText(over.Zones)
	switch {
	case zones == "":
		return part
	case part == "":
		return widget.Capital(word) + " " + zones
	case len(over.Zones) == 1:
		return part + " in " + word + " " + zones
	}
	return part + " in " + word + "s " + zones
}
