//go:build cgo

package widget

import (
	"strconv"

	"github.com/AllenDang/cimgui-go/imgui"
)

// Option is a value that can be chosen, with its name and what it does.
type Option[T comparable] struct {
	Value      T
	Label, Tip string
	// Refusal greys out one of Segments, and says why.
	Refusal string
}

// Segments fills the line with buttons of which the current one is down, and reports a click on another.
func Segments[T comparable](current T, options ...Option[T]) (chosen T, changed bool) {
	gap := Px(2)
	spare := imgui.ContentRegionAvail().X - gap*float32(len(options)-1)
	for _, o := range options {
		spare -= Width(o.Label)
	}
	// Each button gets its label's width and a like share of the rest, so that a long label is never cut.
	margin := spare / float32(len(options))
	chosen = current
	for i, o := range options {
		if i > 0 {
			imgui.SameLineV(0, gap)
		}
		undo := func() {}
		if o.Value == current {
			undo = accented()
		}
		Unless(o.Refusal != "", o.Refusal, func() {
			imgui.PushStyleVarVec2(imgui.StyleVarFramePadding, Size(0, 4))
			if imgui.ButtonV(o.Label, imgui.Vec2{X: max(Width(o.Label)+margin, 1)}) {
				chosen = o.Value
			}
			imgui.PopStyleVar()
			undo()
			Name(o.Label)
			Tip(o.Tip)
		})
	}
	return chosen, chosen != current
}

// Tabs is Segments for the pages of a pane.
func Tabs[T comparable](current T, options ...Option[T]) (chosen T) {
	list, width := imgui.WindowDrawList(), imgui.ContentRegionAvail().X/float32(len(options))
	chosen = current
	for i, o := range options {
		if i > 0 {
			imgui.SameLineV(0, 0)
		}
		if imgui.InvisibleButton(o.Label, imgui.Vec2{X: max(width, 1), Y: Px(30)}) {
			chosen = o.Value
		}
		Name(o.Label)
		Tip(o.Tip)
		place, ink, rule, thickness := Item(), Colors.Dim, Colors.Line, Px(1)
		if o.Value == current {
			ink, rule, thickness = Colors.Text, Colors.Accent, Px(2.5)
		} else if imgui.IsItemHovered() {
			ink = Colors.Accent
		}
		list.AddRectFilled(imgui.Vec2{X: place.Min.X, Y: place.Max.Y - thickness}, place.Max, rule)
		imgui.PushFont(strong, 0)
		Centered(place.Center().Sub(Size(0, 1)), ink, o.Label)
		imgui.PopFont()
	}
	return chosen
}

// Choose is a Menu of options, and reports a click on another than the current one.
func Choose[T comparable](name string, current T, options ...Option[T]) (chosen T, changed bool) {
	shown := ""
	for _, o := range options {
		if o.Value == current {
			shown = o.Label
		}
	}
	chosen = current
	Menu(name, shown, func() {
		for _, o := range options {
			if Entry(o.Label, o.Tip, o.Value == current, 0) {
				chosen = o.Value
			}
		}
	})
	return chosen, chosen != current
}

// Menu draws a drop-down list that shows a line, and whose entries come from draw.
func Menu(name, shown string, draw func()) {
	corner := imgui.CursorScreenPos()
	place := Rect{corner, corner.Add(imgui.Vec2{X: imgui.CalcItemWidth(), Y: imgui.FrameHeight()})}
	if imgui.BeginComboV("##"+name, "", imgui.ComboFlagsHeightLargest|imgui.ComboFlagsNoArrowButton) {
		Scope(name, draw)
		imgui.EndCombo()
	}
	Name(name)
	imgui.WindowDrawList().AddTextVec2(place.Min.Add(Size(8, 4)), imgui.ColorU32Col(imgui.ColText), Fit(shown, place.Size().X-Px(30)))
	Down.draw(imgui.Vec2{X: place.Max.X - Px(12), Y: place.Center().Y}, Colors.Dim)
}

// Entry is a line of a Menu, and reports a click. Width 0 fills the line.
func Entry(label, tip string, chosen bool, width float32) bool {
	clicked := imgui.SelectableBoolV(label, chosen, 0, imgui.Vec2{X: width})
	Name(label)
	Tip(tip)
	return clicked
}

// Choosable is a line that can be clicked, over which the caller draws what it likes.
func Choosable(name string, row int, chosen bool, flags imgui.SelectableFlags) bool {
	name += " " + strconv.Itoa(row+1)
	clicked := imgui.SelectableBoolV("##"+name, chosen, flags|imgui.SelectableFlagsAllowOverlap, imgui.Vec2{})
	Name(name)
	imgui.SameLineV(0, 0)
	return clicked
}

// Described is an entry of a list with a few lines under its name. It reports a click.
func Described(name, about string) bool { return described(name, about, 0) }

// Radio is one of a few that stays chosen. That one has its lines under its name, and the others in a tip.
func Radio(name, about string, chosen bool) bool {
	list, center := imgui.WindowDrawList(), imgui.CursorScreenPos().Add(Size(9, 9))
	shown := about
	if !chosen {
		shown = ""
	}
	clicked := described(name, shown, Px(24))
	if !chosen {
		Tip(about)
	}
	list.AddCircleV(center, Px(7), Colors.Dim, 0, Px(1.4))
	if chosen {
		list.AddCircleFilled(center, Px(4.5), Colors.Accent)
	}
	return clicked
}

func described(name, about string, indent float32) bool {
	width, corner := imgui.ContentRegionAvail().X-indent, imgui.CursorScreenPos().Add(imgui.Vec2{X: indent})
	height := imgui.TextLineHeight()
	if about != "" {
		Small(func() { height += imgui.CalcTextSizeV(about, false, width).Y + Px(3) })
	}
	clicked := imgui.SelectableBoolV("##"+name, false, imgui.SelectableFlagsNoAutoClosePopups, imgui.Vec2{Y: height})
	Name(name)
	imgui.WindowDrawList().AddTextFontPtr(strong, imgui.FontSize(), corner, imgui.ColorU32U32(Colors.Text), name)
	corner.Y += imgui.TextLineHeight() + Px(1)
	Small(func() { Paragraph(corner, width, Colors.Dim, about) })
	return clicked
}
