//go:build cgo

package panel

import (
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/export"
	"zonoscope/app/scene"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

func drawStyle(c column) {
	f := c.f
	c.section("Surface", "", "", func() {
		drawLookOptions(f, "Surface")
		drawLegends(f)
	})
	c.section("Ribbons", "", "How a lit "+f.Model.ZoneWord()+" is drawn.", func() {
		drawLookOptions(f, "Ribbons")
		if f.Model.Around != nil {
			widget.Note("A slice has no ribbons: a lit zone colours whole faces.")
		}
	})
	c.section("Scene", "", "", func() {
		widget.Label("camera", "Orthographic keeps parallel edges parallel (O).")
		if _, changed := widget.Segments(f.Scene.Camera.Orthographic, widget.Option[bool]{Label: "Perspective"}, widget.Option[bool]{Value: true, Label: "Orthographic"}); changed {
			f.ToggleOrthographic()
		}
		drawLookOptions(f, "Scene")
		widget.Notices(f.Model.Remarks)
	})
}

func drawPictureButtons(f *frame.Frame) {
	if widget.Primary("Picture…", "Writes a PNG, an SVG or a PDF (Ctrl+P).") {
		f.Dialogs.Export(export.PNG, "")
	}
	imgui.SameLine()
	if widget.Button("Animation…", "Writes a looping GIF of the turntable, of growth, or of a slider.") {
		f.Dialogs.Export(export.GIF, "")
	}
	imgui.SameLine()
	if widget.Button("Screenshot", "Saves a PNG at once, with no question (F12).") {
		f.Dialogs.Screenshot()
	}
}

func drawLookOptions(f *frame.Frame, section string) {
	for _, o := range scene.LookOptions {
		if o.Section != section {
			continue
		}
		if section == "Ribbons" && f.Model.Around != nil && o.Key != "palette" {
			continue // a slice's zones colour whole faces
		}
		switch tip := widget.Sentence(o.Help); {
		case o.Choices != nil:
			drawLookChoice(f, o, tip)
		case o.Switch != nil:
			drawLookSwitch(f, o, tip)
		case o.Number != nil:
			drawLookNumber(f, o, tip)
		default:
			widget.Label(o.Label, tip)
			if c, changed := widget.ColorButton(o.Label, tip, o.Color(&f.Scene.Look).NRGBA()); changed {
				f.EditLook(func(l *scene.Look) { *o.Color(l) = sceneColor(c) })
			}
		}
	}
}

// mostSegments is how many choices fit side by side. More go in a list.
const mostSegments = 3

func drawLookChoice(f *frame.Frame, o scene.LookOption, tip string) {
	var options []widget.Option[string]
	for _, choice := range o.Choices {
		options = append(options, widget.Option[string]{Value: choice.Value, Label: choice.Label})
	}
	widget.Label(o.Label, tip)
	value, changed := o.Text(f.Scene.Look), false
	if o.OrColor {
		shown := f.Backdrop().ColorIn(f.Scene.Look)
		if c, picked := widget.ColorButton(o.Label+" colour", "Picks any other colour.", shown); picked {
			text, _ := sceneColor(c).MarshalText() // it never fails
			f.EditLook(func(l *scene.Look) { *o.Word(l) = string(text) })
		}
		imgui.SameLine()
		imgui.SetNextItemWidth(-1)
		if strings.HasPrefix(value, "#") {
			options = append(options, widget.Option[string]{Value: value, Label: value})
		}
	}
	if len(options) <= mostSegments {
		value, changed = widget.Segments(value, options...)
	} else {
		value, changed = widget.Choose(o.Label, value, options...)
	}
	if changed {
		f.EditLook(func(l *scene.Look) { f.Complain(o.Label, o.Set(l, value)) })
	}
}

// drawLookSwitch gives the reason where the model cannot show it. One that is on can always be put off.
func drawLookSwitch(f *frame.Frame, o scene.LookOption, tip string) {
	on, whyNot := *o.Switch(&f.Scene.Look), f.Model.CannotShow(o)
	if whyNot != nil {
		tip += " Not here: " + whyNot.Error() + "."
	}
	widget.Disabled(whyNot != nil && !on, func() {
		if widget.Check(o.Label, tip, on) {
			f.EditLook(func(l *scene.Look) { *o.Switch(l) = !on })
		}
	})
}

// leastShare keeps a slider off the 0 that stands for automatic.
const leastShare = 0.05

func drawLookNumber(f *frame.Frame, o scene.LookOption, tip string) {
	set := func(x float64) { f.EditLook(func(l *scene.Look) { *o.Number(l) = x }) }
	usual, given := scene.New("").Look, *o.Number(&f.Scene.Look)
	n := widget.Number{Value: given, Max: o.Max, Stops: []float64{*o.Number(&usual)}, Tip: tip}
	if o.Automatic != nil {
		n.Value, n.Min, n.Stops = o.Automatic(f.Scene.Look, len(f.Model.LitZones(f.Scene.Zones))), leastShare*o.Max, nil
	}
	if x, changed := slide(f, o.Label, n); changed {
		set(x)
	}
	if o.Automatic == nil {
		return
	}
	widget.Label("", "")
	if widget.Check("Narrower as more are lit", "", given == 0) {
		if given != 0 {
			n.Value = 0
		}
		set(n.Value)
	}
}
