//go:build cgo

package widget

import (
	"cmp"
	"math"
	"strconv"

	"github.com/AllenDang/cimgui-go/imgui"
)

// Number is a control for one number. It gives its result as text, so that the
// caller can read what was typed, such as 1/3, in its own way.
type Number struct {
	Value float64
	// Written is how the value was typed, if that is known.
	Written string
	// Shown, if not "", is the value in other terms, such as a real length. It is then
	// also what is typed over, and Read turns what was typed back into the value's own terms.
	Shown string
	Read  func(typed string) (text string, ok bool)
	// Min and Max are the ends of a slider. They also set the pace of a drag.
	Min, Max float64
	// Whole keeps to whole numbers, and Log spaces a slider by ratios.
	Whole, Log bool
	// Stops are values that a slider catches on. Alt passes them by.
	Stops []float64
	// Bounded keeps a drag within Min and Max.
	Bounded bool
	Tip     string
}

// typing is the one field that is being typed in, and held the one that is being dragged.
var (
	typing struct {
		id       imgui.ID
		text     string
		focus    bool
		passOnTo bool // Tab asks the next field to start
	}
	held struct {
		Number
		dragged bool
	}
)

// step returns a round number near a thousandth of the range.
func (n Number) step() float64 {
	if n.Whole {
		return 1
	}
	return math.Pow(10, math.Ceil(math.Log10((n.Max-n.Min)/4000)))
}

// rounded writes x without the digits that a pointer cannot mean.
func (n Number) rounded(x float64) string {
	digits := 12
	switch {
	case n.Log:
		digits = 1
	case n.Min == n.Max:
		return n.exact(n.Min)
	default:
		steps := math.Round(x / n.step())
		if n.Bounded {
			// Rounding must not leave the range, though an end may be a whole number of steps but for its last bits.
			const slack = 1e-9
			steps = min(max(steps, math.Ceil(n.Min/n.step()-slack)), math.Floor(n.Max/n.step()+slack))
		}
		x = steps*n.step() + 0
	}
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64)
	return n.exact(x)
}

func (n Number) exact(x float64) string {
	if x == 0 {
		return "0"
	}
	if n.Whole {
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

func (n Number) shown(width float32) string {
	if n.Shown != "" {
		return Fit(n.Shown, width)
	}
	text := n.Written
	const leastPlain, mostPlain = 1e-3, 1e4 // between these a number is short enough without an exponent
	for digits := 5; digits > 0 && (text == "" || len(text) > 9 || Width(text) > width); digits-- {
		text = strconv.FormatFloat(n.Value, 'g', digits, 64)
		if math.Abs(n.Value) < mostPlain && math.Abs(n.Value) > leastPlain && !n.Log {
			text = n.exact(math.Round(n.Value*math.Pow10(digits-1)) / math.Pow10(digits-1))
		}
	}
	return text
}

// Field is a box to drag sideways, or to click and type in.
func (n Number) Field(name string, width float32) (text string, changed bool) {
	id := imgui.IDStr(name)
	if typing.passOnTo {
		n.startTyping(id)
	}
	if typing.id == id {
		return n.typeIn(name, width)
	}
	imgui.PushStyleVarVec2(imgui.StyleVarFramePadding, Size(1, 4))
	clicked := imgui.ButtonV("##"+name, imgui.Vec2{X: max(width, 1)})
	imgui.PopStyleVar()
	Name(name)
	if kept := boxText(id, n.source()); kept != n.source() {
		Centered(Item().Center(), Colors.Fault, Fit(kept, width-Px(4)))
	} else {
		Centered(Item().Center(), imgui.ColorU32Col(imgui.ColText), n.shown(width-Px(4)))
	}
	Tip(n.Tip)
	if imgui.IsItemHovered() || imgui.IsItemActive() {
		imgui.SetMouseCursor(imgui.MouseCursorResizeEW)
	}
	if imgui.IsItemActivated() {
		held.Number, held.dragged = n, false
	}
	if imgui.IsItemActive() && imgui.IsMouseDraggingV(imgui.MouseButtonLeft, Px(3)) {
		held.dragged = true
		x := held.Value + float64(imgui.MouseDragDeltaV(imgui.MouseButtonLeft, 0).X/Px(400))*(held.Max-held.Min)
		if n.Log {
			x = held.Value * math.Pow(10, float64(imgui.MouseDragDeltaV(imgui.MouseButtonLeft, 0).X/Px(60)))
		}
		if n.Bounded {
			x = min(max(x, n.Min), n.Max)
		}
		return n.result(held.rounded(x))
	}
	if clicked && !held.dragged {
		n.startTyping(id)
	}
	return "", false
}

func (n Number) result(text string) (string, bool) { return text, text != n.exact(n.Value) }

func (n Number) source() string {
	return cmp.Or(n.Shown, n.Written, n.exact(n.Value))
}

func (n Number) startTyping(id imgui.ID) {
	typing.id, typing.text, typing.focus, typing.passOnTo = id, boxText(id, n.source()), true, false
}

func (n Number) typeIn(name string, width float32) (text string, changed bool) {
	if typing.focus {
		imgui.SetKeyboardFocusHere()
	}
	imgui.SetNextItemWidth(width)
	imgui.PushStyleVarVec2(imgui.StyleVarFramePadding, Size(3, 4))
	// Taking Tab for completion keeps ImGui from moving the focus itself.
	tabbed := false
	imgui.InputTextWithHint("##typing "+name, "", &typing.text, imgui.InputTextFlagsAutoSelectAll|imgui.InputTextFlagsCallbackCompletion,
		func(data imgui.InputTextCallbackData) int {
			tabbed = tabbed || data.EventFlag() == imgui.InputTextFlagsCallbackCompletion
			return 0
		})
	imgui.PopStyleVar()
	Name(name)
	if imgui.IsItemActive() {
		typing.focus = false
	}
	if !tabbed && (imgui.IsItemActive() || typing.focus) {
		return "", false
	}
	text, changed = give(typing.id, typing.text, n.source())
	typing.id, typing.passOnTo = 0, tabbed
	if changed && n.Read != nil {
		return n.Read(text)
	}
	return text, changed
}

// Slider fills the line with a track and a Field.
func (n Number) Slider(name string) (text string, changed bool) {
	fieldWidth := Px(58)
	if n.Shown != "" {
		fieldWidth = Px(86)
	}
	imgui.InvisibleButton(name+" slider", imgui.Vec2{X: max(imgui.ContentRegionAvail().X-fieldWidth-Px(6), 1), Y: imgui.FrameHeight()})
	Name(name + " slider")
	if imgui.IsItemActivated() {
		held.Number = n
	}
	// The ends stay put during a drag, even if they depend on the value.
	track := n
	if imgui.IsItemActive() {
		track.Min, track.Max = held.Min, held.Max
		text, changed = n.result(track.under(Item(), imgui.MousePos().X))
	}
	track.drawTrack(Item())
	Tip(n.Tip)
	imgui.SameLine()
	if typed, ok := n.Field(name, fieldWidth); ok {
		return typed, true
	}
	return text, changed
}

const knob = 7

// x returns where on a track a value lies.
func (n Number) x(track Rect, value float64) float32 {
	share := (value - n.Min) / (n.Max - n.Min)
	if n.Log {
		share = math.Log(value/n.Min) / math.Log(n.Max/n.Min)
	}
	if math.IsNaN(share) {
		share = 0
	}
	return track.Min.X + Px(knob) + float32(min(max(share, 0), 1))*(track.Size().X-2*Px(knob))
}

// under returns the value at a place on a track.
func (n Number) under(track Rect, x float32) string {
	nearest, caught := Px(4), ""
	for _, stop := range n.Stops {
		if away := max(n.x(track, stop)-x, x-n.x(track, stop)); away < nearest && !imgui.CurrentIO().KeyAlt() {
			nearest, caught = away, n.exact(stop)
		}
	}
	if caught != "" {
		return caught
	}
	share := float64(min(max((x-track.Min.X-Px(knob))/max(track.Size().X-2*Px(knob), 1), 0), 1))
	if n.Log {
		return n.rounded(n.Min * math.Pow(n.Max/n.Min, share))
	}
	return n.rounded(n.Min + share*(n.Max-n.Min))
}

func (n Number) drawTrack(track Rect) {
	list, y, half := imgui.WindowDrawList(), track.Center().Y, Px(2)
	accent, at := imgui.ColorU32U32(Colors.Accent), n.x(track, n.Value)
	from := n.x(track, max(n.Min, 0))
	list.AddRectFilledV(imgui.Vec2{X: track.Min.X + Px(knob) - half, Y: y - half}, imgui.Vec2{X: track.Max.X - Px(knob) + half, Y: y + half}, Colors.Hover, half, 0)
	list.AddRectFilledV(imgui.Vec2{X: min(from, at) - half, Y: y - half}, imgui.Vec2{X: max(from, at) + half, Y: y + half}, accent, half, 0)
	for _, stop := range n.Stops[:min(len(n.Stops), 200)] {
		x := n.x(track, stop)
		list.AddLineV(imgui.Vec2{X: x, Y: y + Px(4)}, imgui.Vec2{X: x, Y: y + Px(8)}, Colors.Dim, Px(1))
	}
	radius := Px(knob - 1)
	if imgui.IsItemHovered() || imgui.IsItemActive() {
		radius = Px(knob)
	}
	list.AddCircleFilled(imgui.Vec2{X: at, Y: y}, radius, accent)
}
