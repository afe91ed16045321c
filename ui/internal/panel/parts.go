//go:build cgo

package panel

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/parts"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// partsList is the types of strut, panel, hub and piece, and the allowances for sawing them. Its table is in the drawer.
type partsList struct {
	listed host.Task[sizedModel, listing]
	table  partsTable
}

type sizedModel struct {
	model *model.Model
	size  scene.RealSize
}

type listing struct {
	*parts.List
	size    parts.Size
	notices []string
	// sizing holds the struts of the subject, one of which a size by edge refers to.
	sizing []parts.Strut
}

func (key sizedModel) list(ctx context.Context) (listing, error) {
	scale, err := key.model.Scale(ctx, key.size)
	if err != nil {
		return listing{}, err
	}
	list, err := key.model.Parts(ctx, key.size, scale)
	if err != nil {
		return listing{}, err
	}
	sizing := list
	if key.size.By == scene.Edge {
		sizing, err = parts.NewStrutList(ctx, key.model.Sized(), parts.Options{Scale: scale, Unit: list.Unit})
	}
	if err != nil {
		return listing{}, err
	}
	// A frame's card warns of thin walls, beside the sliders that mend them.
	walls := key.model.WallNotices(scale * key.size.Unit.Millimetres())
	notices := slices.DeleteFunc(key.model.SizeNotices(key.size), func(notice string) bool { return slices.Contains(walls, notice) })
	notices = append(notices, key.model.ExtentNotices(key.size, key.model.Mesh)...)
	return listing{list, key.model.Dimensions().Scaled(scale), notices, sizing.Struts}, nil
}

// get returns the last list, and whether it is that of the model and size as they are now.
func (s *partsList) get(f *frame.Frame) (found listing, current bool) {
	key := sizedModel{f.Model, f.Scene.Size}
	current = s.listed.Get(f.Window, key, key.list)
	return s.listed.Value, current
}

func (s *partsList) draw(c column, d *drawer) {
	f := c.f
	found, current := s.get(f)
	note := ""
	if found.List != nil {
		note = widget.Counted(len(found.Struts), "length of strut", "lengths of strut") + ", " + widget.Counted(len(found.Panels), "shape of panel", "shapes of panel")
	}
	c.section("Parts", note, "", func() {
		d.drawSwitch("Show the lists", "What to saw, in a table under the picture.", "Parts", s.table.draw)
		size := f.Scene.Size
		widget.Disabled(size.By == scene.Unsized, func() {
			for i, allowance := range size.Allowances() {
				drawAllowance(f, allowance, found.size.Diameter, func(s *scene.RealSize) *float64 { return s.Allowances()[i].Length })
			}
			for i, side := range timberSides {
				side.Length = &size.Timber[i]
				drawAllowance(f, side, found.size.Diameter, func(s *scene.RealSize) *float64 { return &s.Timber[i] })
			}
		})
		f.DrawComplaint("parts")
		if size.By == scene.Unsized {
			widget.Note("The allowances need a real size.")
		}
		s.listed.DrawState(current)
	})
}

var timberSides = []scene.Allowance{
	{Name: "timber W", Help: "the width of the sticks that frame a panel, in its plane"},
	{Name: "timber D", Help: "those sticks' depth, inward from the model's surface"},
}

// drawAllowance draws an allowance of a model of that diameter. place finds it in a size.
func drawAllowance(f *frame.Frame, allowance scene.Allowance, diameter float64, place func(*scene.RealSize) *float64) {
	widget.Label(allowance.Name, widget.Sentence(allowance.Help))
	// Nobody measures a hub or a kerf in metres or feet.
	unit := f.Scene.Size.Unit
	switch {
	case allowance.Name == "stock":
	case unit.Imperial():
		unit = parts.Inch
	default:
		unit = parts.Millimetre
	}
	own := f.Scene.Size.Unit.Millimetres()
	factor := own / unit.Millimetres()
	field := lengthField(unit, *allowance.Length*factor, max(2*math.Abs(*allowance.Length), diameter/50)*factor)
	if allowance.Signed() {
		field.Min = -field.Max
		field.Tip = widget.Sentence(allowance.Help) + " Drag sideways, or click and type a length, such as -20mm."
	}
	if text, changed := field.Field(allowance.Name, widget.Px(94)); changed {
		text, sign := allowance.CutSign(text)
		value, typed, ok := f.Length("parts", text)
		if ok && value < 0 {
			f.Complain("parts", fmt.Errorf("the %s cannot be negative", allowance.Name))
		} else if ok {
			length := sign * min(value*cmp.Or(typed, unit).Millimetres()/own, scene.MaxLength)
			setSize(f, func(s *scene.RealSize) { *place(s) = length })
		}
	}
	meaning, _, _ := strings.Cut(allowance.Help, ",")
	imgui.SameLine()
	widget.Small(func() {
		widget.Paragraph(imgui.CursorScreenPos().Sub(widget.Size(0, 1)), imgui.ContentRegionAvail().X, widget.Colors.Dim, meaning)
	})
	imgui.NewLine()
}

func drawMakeButtons(f *frame.Frame) {
	if widget.Primary("3D model…", "For a slicer, Blender or the web (Ctrl+E).") {
		f.Dialogs.Export(export.OBJ, "")
	}
	for _, kind := range export.Tables {
		if kind.Formats[0] != export.PDF && kind.Formats[0] != export.DXF || kind.Table == model.Handout {
			continue
		}
		widget.Flow(kind.Label + "…")
		if tip, possible := f.TableTip(kind); widget.ButtonIf(possible, kind.Label+"…", tip) {
			f.Dialogs.Export(kind.Formats[0], kind.Table)
		}
	}
}
