//go:build cgo

package panel

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// chipRows is how many rows of chips are in sight. A tall window shows more.
func chipRows() float32 {
	return min(max(float32(int((imgui.CurrentIO().DisplaySize().Y/widget.Px(1)-560)/150)), 0)+1, 4)
}

// zonesHeight is the same whatever the model, so that the page above never moves.
func zonesHeight() float32 { return widget.Px(78) + chipRows()*(imgui.FrameHeight()+widget.Px(3)) }

// drawZones draws the foot of the panel, which is the same on every page.
func drawZones(f *frame.Frame) {
	widget.Rule()
	if !f.HasZones() {
		widget.Heading("Zones", "", "A zone is a band of faces that runs right round a solid. This model has none; press + Z to make one that has.")
		return
	}
	m := f.Model
	title, meaning := "Zones", "A zone is a belt of faces that share one edge direction."
	if m.HasBelts() {
		title, meaning = "Belts", "A belt is a strip of faces that keeps straight on."
	}
	widget.Heading(title, fmt.Sprintf("%s of %s lit", poly.Grouped(len(m.LitZones(f.Scene.Zones))), poly.Grouped(len(m.Zones))), meaning)
	drawZoneButtons(f)
	drawChips(f)
}

func drawZoneButtons(f *frame.Frame) {
	word := f.Model.ZoneWord()
	if widget.Button("All", "Lights every "+word+" (A).") {
		f.LightAll(true)
	}
	imgui.SameLine()
	if widget.Button("None", "Puts every "+word+" out (N).") {
		f.LightAll(false)
	}
	imgui.SameLine()
	if widget.Button("Solo", "Lights only the "+word+" that was last clicked (S).") {
		f.Solo(0)
	}
	imgui.SameLine()
	if widget.IconButton(true, "previous", widget.Left, "Lights the "+word+" before, alone (Left).") {
		f.Solo(-1)
	}
	imgui.SameLineV(0, 0)
	if widget.IconButton(true, "next", widget.Right, "Lights the next "+word+", alone (Right).") {
		f.Solo(1)
	}
	number := f.Model.Zones[f.CurrentZone()].Number()
	label := fmt.Sprint(widget.Capital(word), " ", f.Model.Zones[f.CurrentZone()].Place)
	widget.AlignRight(widget.Width(label) + imgui.FrameHeight() + widget.Px(6))
	widget.Text(widget.Colors.Dim, label)
	imgui.SameLine()
	if c, changed := widget.ColorButton("colour", "Changes this "+word+"'s colour.", f.Scene.ZoneColor(number).NRGBA()); changed {
		f.SetLights(f.Scene.Zones.WithColor(number, sceneColor(c)))
	}
}

func sceneColor(c color.NRGBA) scene.Color { return scene.Color{R: c.R, G: c.G, B: c.B} }

func chipWidth(highest int) float32 {
	return widget.Px(float32(max(26, 10+7*len(strconv.Itoa(highest)))))
}

// drawChip draws the chip of a vector, which belongs to a zone or to −1.
func drawChip(f *frame.Frame, number, zone int, width float32) {
	lights := f.Scene.Zones
	owner, lit, tip := number, false, "This vector is off, or zero."
	if zone >= 0 {
		owner, lit = f.Model.Zones[zone].Number(), slices.ContainsFunc(f.Model.Zones[zone].Numbers, lights.IsLit)
		tip = widget.Capital(f.Model.ZoneWord()) + " " + f.Model.ZonesText([]int{zone}) + ". Click to light it; right-click for its colour."
	}
	if widget.Chip(f.Model.NumberText(number), width, f.Scene.ZoneColor(owner).NRGBA(), lit, f.Pointer.IsOver(zone)) {
		f.ToggleZone(zone)
	}
	widget.Tip(tip)
	if imgui.IsItemHovered() {
		f.Pointer.OverZone(zone)
	}
	if imgui.BeginPopupContextItem() {
		if c, changed := widget.ColorPicker("picker", f.Scene.ZoneColor(owner).NRGBA()); changed {
			f.SetLights(lights.WithColor(owner, sceneColor(c)))
		}
		imgui.EndPopup()
	}
}

func drawChips(f *frame.Frame) {
	zones, gap := f.Model.Zones, widget.Px(3)
	imgui.PushStyleVarVec2(imgui.StyleVarItemSpacing, imgui.Vec2{X: gap, Y: gap})
	defer imgui.PopStyleVar()
	width, room := chipWidth(zones[len(zones)-1].Place), imgui.ContentRegionAvail()
	across := max(int((room.X+gap)/(width+gap)), 1)
	if imgui.BeginChildStrV("chips", imgui.Vec2{X: room.X + widget.Px(11), Y: max(room.Y, 1)}, 0, 0) {
		widget.Rows((len(zones)+across-1)/across, func(row int) {
			for zone := row * across; zone < min((row+1)*across, len(zones)); zone++ {
				if zone > row*across {
					imgui.SameLine()
				}
				drawChip(f, zones[zone].Number(), zone, width)
			}
		})
	}
	imgui.EndChild()
}
