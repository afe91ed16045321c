//go:build cgo

package widget

import "github.com/AllenDang/cimgui-go/imgui"

// Heading starts a section, with a note at its right and under it a line that says what the word means.
func Heading(title, note, meaning string) {
	width, top, list := imgui.ContentRegionAvail().X, imgui.CursorScreenPos(), imgui.WindowDrawList()
	height := Px(22)
	list.AddTextFontPtr(strong, imgui.FontSize(), top.Add(Size(0, 5)), Colors.Text, title)
	Small(func() {
		note = Fit(note, width-Width(title)-Px(40))
		list.AddTextVec2(top.Add(imgui.Vec2{X: width - Width(note), Y: Px(7)}), Colors.Dim, note)
		if meaning != "" {
			height += Px(2) + Paragraph(top.Add(Size(0, 23)), width, Colors.Dim, meaning)
		}
	})
	imgui.Dummy(imgui.Vec2{X: max(width, 1), Y: height})
}

// Rule draws a line across the pane, and takes no room.
func Rule() {
	at := imgui.CursorScreenPos()
	imgui.WindowDrawList().AddLine(at, at.Add(imgui.Vec2{X: imgui.ContentRegionAvail().X}), Colors.Line)
}

// Float draws a box, over everything, that takes no input and moves nothing. Pivot
// says which corner is at the point: {0, 0} for the upper left, {1, 1} for the lower right.
func Float(name string, corner, pivot imgui.Vec2, width float32, draw func()) {
	float(name, corner, pivot, width, imgui.WindowFlagsNoInputs, draw)
}

// FloatControls is a Float, by its upper left corner, that takes the mouse.
func FloatControls(name string, corner imgui.Vec2, width float32, draw func()) {
	float(name, corner, imgui.Vec2{}, width, imgui.WindowFlagsNoMove|imgui.WindowFlagsNoNav, draw)
}

func float(name string, corner, pivot imgui.Vec2, width float32, flags imgui.WindowFlags, draw func()) {
	imgui.SetNextWindowPosV(corner, imgui.CondAlways, pivot)
	imgui.SetNextWindowSize(imgui.Vec2{X: width})
	imgui.PushStyleColorU32(imgui.ColWindowBg, Colors.Card)
	imgui.PushStyleVarFloat(imgui.StyleVarWindowRounding, Px(6))
	imgui.PushStyleVarFloat(imgui.StyleVarWindowBorderSize, 1)
	imgui.BeginV(name, nil, flags|imgui.WindowFlagsNoDecoration|imgui.WindowFlagsNoFocusOnAppearing|imgui.WindowFlagsNoSavedSettings)
	imgui.PopStyleVarV(2)
	imgui.PopStyleColor()
	imgui.InternalBringWindowToDisplayFront(imgui.InternalCurrentWindow())
	draw()
	imgui.End()
}

func foldIcon(open bool) Icon {
	if open {
		return Down
	}
	return Right
}

// Fold draws a quiet line that opens to show more controls. It starts open if told to.
func Fold(title string, startOpen bool, draw func()) {
	storage, id := imgui.StateStorage(), imgui.IDStr(title)
	open := storage.BoolV(id, startOpen)
	if imgui.InvisibleButton(title, imgui.Vec2{X: Width(title) + Px(18), Y: imgui.TextLineHeight()}) {
		open = !open
		storage.SetBool(id, open)
	}
	Name(title)
	ink, place := Colors.Dim, Item()
	if imgui.IsItemHovered() {
		ink = Colors.Accent
	}
	foldIcon(open).draw(imgui.Vec2{X: place.Min.X + Px(5), Y: place.Center().Y}, ink)
	imgui.WindowDrawList().AddTextVec2(place.Min.Add(Size(16, 0)), ink, title)
	if open {
		draw()
	}
}

// Card draws content on a raised ground that is as tall as it needs.
func Card(name string, draw func()) {
	imgui.PushStyleColorU32(imgui.ColChildBg, Colors.Card)
	imgui.PushStyleVarVec2(imgui.StyleVarWindowPadding, Size(9, 7))
	visible := imgui.BeginChildStrV(name, imgui.Vec2{}, imgui.ChildFlagsAutoResizeY|imgui.ChildFlagsAlwaysUseWindowPadding, imgui.WindowFlagsNoScrollbar)
	imgui.PopStyleVar()
	imgui.PopStyleColor()
	if visible {
		Scope(name, draw)
	}
	imgui.EndChild()
}

const labelWidth = 100

// Label starts a row with a name in the left column. The next item fills the rest.
func Label(name, tip string) { label(name, tip, labelWidth) }

// ShortLabel is Label with a narrow column.
func ShortLabel(name string) { label(name, "", labelWidth/2+4) }

func label(name, tip string, width float32) {
	left := imgui.CursorPosX()
	imgui.AlignTextToFramePadding()
	Text(Colors.Dim, Fit(name, Px(width-4)))
	Tip(tip)
	imgui.SameLineV(left+Px(width), 0)
	imgui.SetNextItemWidth(-1)
}

// Flow keeps the next control, which has that label, on this line if it fits.
func Flow(label string) {
	imgui.SameLine()
	if imgui.ContentRegionAvail().X < Width(label)+Px(30) {
		imgui.NewLine()
	}
}

// AlignRight moves to where an item of that width ends this line.
func AlignRight(width float32) {
	imgui.SameLine()
	imgui.SetCursorPosX(imgui.CursorPosX() + max(imgui.ContentRegionAvail().X-width, 0))
}

// Outline draws the upper and the left side of a pane that adjoins the model.
func Outline(place Rect) {
	list := imgui.WindowDrawList()
	list.PushClipRect(place.Min, place.Max)
	list.AddLine(place.Min, imgui.Vec2{X: place.Max.X, Y: place.Min.Y}, Colors.Line)
	list.AddLine(place.Min, imgui.Vec2{X: place.Min.X, Y: place.Max.Y}, Colors.Line)
	list.PopClipRect()
}
