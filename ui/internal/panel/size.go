//go:build cgo

package panel

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/parts"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// realSize is how large the model is to be built.
type realSize struct {
	// typed is a length that has just been typed without a unit. The next choice
	// of unit then says what was meant, and does not convert it.
	typed float64
	// own holds the model's dimensions in its own units, by which a size is restated as another of them.
	own host.Task[strutOf, map[scene.Dimension]ownLength]
}

// strutOf is a model, and the type of strut that a size by edge refers to.
type strutOf struct {
	model *model.Model
	strut int
}

// An ownLength is 0 if the model cannot be sized by it, for the reason given.
type ownLength struct {
	length  float64
	refusal string
}

func (key strutOf) measure(ctx context.Context) (map[scene.Dimension]ownLength, error) {
	lengths := map[scene.Dimension]ownLength{}
	for _, by := range scene.Dimensions[1:] {
		scale, err := key.model.Scale(ctx, scene.RealSize{By: by, Length: 1, Unit: parts.Metre, Strut: key.strut})
		if err != nil {
			lengths[by] = ownLength{refusal: widget.Sentence(err.Error())}
			continue
		}
		lengths[by] = ownLength{length: 1 / scale}
	}
	return lengths, ctx.Err()
}

var dimensions = []widget.Option[scene.Dimension]{
	{Value: scene.Unsized, Label: "None", Tip: "Leaves the model in its own units."},
	{Value: scene.Diameter, Label: "Diameter", Tip: "Across the widest part, seen from above."},
	{Value: scene.Height, Label: "Height"},
	{Value: scene.Radius, Label: "Radius", Tip: "That of the sphere that the hubs lie on."},
	{Value: scene.Edge, Label: "Edge", Tip: "The length of one type of strut."},
}

// meanings stand above the length, for those that a builder could take for the width of the floor.
var meanings = map[scene.Dimension]string{
	scene.Diameter: "Diameter at the widest, seen from above:",
	scene.Radius:   "Radius of the sphere, half its diameter:",
}

// handySize is in millimetres.
const handySize = 80

func setSize(f *frame.Frame, change func(*scene.RealSize)) {
	f.Do(func(d *edit.Document) { d.EditSize(change) })
}

func (s *realSize) draw(c column, list *partsList) {
	f, size := c.f, c.f.Scene.Size
	found, _ := list.get(f)
	c.section("Real size", "", "Give one length, and all the others follow.", func() {
		s.drawDimensions(f)
		if meaning := meanings[size.By]; meaning != "" {
			widget.Wrapped(widget.Colors.Text, meaning)
		}
		s.drawLength(f)
		if size.By == scene.Edge && len(found.sizing) > 1 {
			drawStrutChoice(f, found.sizing)
		}
		if zome := f.Steps.Zome(); zome != nil && size.By == scene.Diameter && found.List != nil {
			drawZomeHeight(f, zome, found.size.Height)
		}
		f.DrawComplaint("size")
		if found.List != nil {
			drawReadings("size", model.SizeReadings(found.size, found.Unit))
		}
		widget.Notices(found.notices)
	})
}

// drawDimensions offers the lengths to give the size by. The model keeps its size when another is chosen.
func (s *realSize) drawDimensions(f *frame.Frame) {
	key := strutOf{f.Model, f.Scene.Size.Strut}
	s.own.Get(f.Window, key, key.measure)
	own, options := s.own.Value, slices.Clone(dimensions)
	for i, o := range options {
		options[i].Refusal = own[o.Value].refusal
	}
	if by, changed := widget.Segments(f.Scene.Size.By, options...); changed {
		setSize(f, func(s *scene.RealSize) {
			from, to := own[s.By].length, own[by].length
			if from > 0 && to > 0 {
				s.Length = min(s.Length*to/from, scene.MaxLength)
			}
			// The usual size is a dome's. Anything else is more likely to be printed or folded.
			if hasFloor := f.Model.Dome != nil || f.Model.Section != nil; *s == scene.New("").Size && !hasFloor {
				s.Length, s.Unit = handySize, parts.Millimetre
			}
			s.By = by
		})
	}
}

func (s *realSize) drawLength(f *frame.Frame) {
	size := f.Scene.Size
	n := lengthField(size.Unit, size.Length, 2*size.Length)
	if size.By == scene.Unsized {
		n.Shown = "type a size"
	}
	if length, unit, changed := drawLength(f, "size", "length", n); changed && length > 0 {
		s.typed = 0
		if unit == "" {
			s.typed, unit = length, size.Unit
		}
		setSize(f, func(s *scene.RealSize) {
			*s = s.In(unit)
			s.By, s.Length = cmp.Or(s.By, scene.Diameter), length
		})
	}
	imgui.SameLine()
	if unit, changed := widget.Segments(size.Unit, frame.Units()...); changed {
		typed := s.typed
		setSize(f, func(s *scene.RealSize) {
			relabel := s.Length == typed
			*s = s.In(unit)
			if relabel {
				s.Length = typed
			}
		})
		s.typed = 0
	}
}

// lengthField returns the control for a real length, which a long drag takes to about most.
func lengthField(unit parts.Unit, length, most float64) widget.Number {
	return widget.Number{Value: length, Max: cmp.Or(most, 1), Shown: unit.Text(length), Tip: `Drag sideways, or click and type a length, such as 6m, 20ft or 19' 8 1/4".`}
}

// drawLength draws such a control. The unit that it returns is the one that was typed, or "".
func drawLength(f *frame.Frame, place, name string, n widget.Number) (value float64, unit parts.Unit, changed bool) {
	text, changed := n.Field(name, widget.Px(94))
	if !changed {
		return 0, "", false
	}
	value, unit, ok := f.Length(place, text)
	return min(max(value, 0), scene.MaxLength), unit, ok
}

// drawLengthIn is drawLength for a length in the scene's unit that is shown, and typed bare, in another.
func drawLengthIn(f *frame.Frame, place, name string, shown parts.Unit, length, most float64) (value float64, changed bool) {
	own := f.Scene.Size.Unit.Millimetres()
	factor := own / shown.Millimetres()
	value, unit, changed := drawLength(f, place, name, lengthField(shown, length*factor, most*factor))
	return min(value*cmp.Or(unit, shown).Millimetres()/own, scene.MaxLength), changed
}

func drawStrutChoice(f *frame.Frame, struts []parts.Strut) {
	chosen := min(f.Scene.Size.Strut, len(struts)-1)
	widget.Label("of strut", "The type of strut that has this length, counted from the shortest on the whole solid.")
	widget.Menu("strut", struts[chosen].Label, func() {
		widget.Rows(len(struts), func(i int) {
			if widget.Choosable("type", i, i == chosen, 0) {
				setSize(f, func(s *scene.RealSize) { s.Strut = i })
			}
			widget.Text(widget.Colors.Text, struts[i].Label+", now "+f.Scene.Size.Unit.Text(struts[i].Length))
		})
	})
}

func drawZomeHeight(f *frame.Frame, zome *edit.Zome, height float64) {
	widget.Label("height", "For a polar zonohedron, the height and the diameter together set the pitch.")
	if wanted, changed := drawLengthIn(f, "size", "height", f.Scene.Size.Unit, height, 2*height); changed {
		root, err := zome.Fit(wanted, f.Scene.Size.Length)
		f.Complain("size", err)
		if err == nil {
			f.Adjust("size", edit.WithRealDoors(root, f.Model, f.Scene.Size, f.Scene.Size))
		}
	}
	imgui.SameLine()
	widget.Text(widget.Colors.Dim, fmt.Sprintf("at a pitch of %.4g°", zome.Pitch()))
}
