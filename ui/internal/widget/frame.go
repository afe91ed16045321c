//go:build cgo

package widget

import (
	"time"

	"github.com/AllenDang/cimgui-go/imgui"
)

// Rect is a part of the window.
type Rect struct{ Min, Max imgui.Vec2 }

// Size returns the width and height.
func (r Rect) Size() imgui.Vec2 { return r.Max.Sub(r.Min) }

// Center returns the middle.
func (r Rect) Center() imgui.Vec2 { return r.Min.Add(r.Max).Mul(0.5) }

// Item returns the place of the last item.
func Item() Rect { return Rect{imgui.ItemRectMin(), imgui.ItemRectMax()} }

var frame struct {
	pointerMoved                     time.Time
	tipWaits                         bool
	wasActive, wasTyping, lineActive bool
	// used says that the pointer has clicked since it last moved, and so needs no tip.
	used bool
	// unsteady says that this frame is laid out wrongly, and unsteadyFor counts such frames in a row.
	unsteady    bool
	unsteadyFor int
	scope       string
	// refusal is why the controls that are being drawn are greyed out.
	refusal string
}

// Places, if not nil, gets the place of each visible control of the last frame,
// under "scope/name", so that a test can point a real mouse at it.
var Places map[string]Rect

// BeginFrame follows imgui.NewFrame.
func BeginFrame() {
	if imgui.CurrentIO().MouseDelta() != (imgui.Vec2{}) {
		frame.pointerMoved, frame.used = time.Now(), false
	}
	frame.used = frame.used || imgui.IsAnyMouseDown()
	frame.tipWaits, typing.passOnTo = false, false
	// A box that has gone from the window is typed in no more.
	if !imgui.IsAnyItemActive() && !frame.wasActive && !typing.focus {
		typing.id = 0
	}
	given.refused = given.refused && given.drawn
	given.fresh, given.drawn = false, false
	frame.wasActive, frame.wasTyping = imgui.IsAnyItemActive(), frame.lineActive || typing.id != 0
	frame.lineActive = false
	frame.unsteadyFor++
	if !frame.unsteady {
		frame.unsteadyFor = 0
	}
	frame.unsteady = false
	clear(Places)
}

// Unsteady reports whether the next frame will put right something that jumped in this one, which is so better not shown.
func Unsteady() bool { return frame.unsteady && frame.unsteadyFor < 4 }

// TipWaits reports whether a frame must be drawn after TipDelay even if nothing happens.
func TipWaits() bool { return frame.tipWaits }

// Name records the last item in Places.
func Name(name string) {
	if Places != nil {
		NameAt(name, Item())
	}
}

// NameAt records a part of an item in Places.
func NameAt(name string, place Rect) {
	if Places == nil {
		return
	}
	// A control counts as in sight if its middle line is.
	if y := place.Center().Y; imgui.IsRectVisibleVec2(imgui.Vec2{X: place.Min.X, Y: y}, imgui.Vec2{X: place.Max.X, Y: y}) {
		Places[frame.scope+name] = place
	}
}

// Scope keeps the controls of draw apart from others of the same names.
func Scope(name string, draw func()) {
	outer := frame.scope
	frame.scope += name + "/"
	imgui.PushIDStr(name)
	draw()
	imgui.PopID()
	frame.scope = outer
}

// Disabled greys out the controls of draw if it is told to.
func Disabled(disabled bool, draw func()) {
	imgui.BeginDisabledV(disabled)
	draw()
	imgui.EndDisabled()
}

// Unless is Disabled for controls whose tips then give the reason.
func Unless(refused bool, reason string, draw func()) {
	outer := frame.refusal
	if refused {
		frame.refusal = reason
	}
	Disabled(refused, draw)
	frame.refusal = outer
}

// Pane draws a fixed part of the window, on whatever ground is there.
func Pane(name string, place Rect, padding imgui.Vec2, flags imgui.WindowFlags, draw func()) {
	imgui.SetNextWindowPos(place.Min)
	imgui.SetNextWindowSize(place.Size())
	imgui.PushStyleVarVec2(imgui.StyleVarWindowPadding, padding)
	visible := imgui.BeginV(name, nil, flags|imgui.WindowFlagsNoTitleBar|imgui.WindowFlagsNoResize|imgui.WindowFlagsNoMove|
		imgui.WindowFlagsNoCollapse|imgui.WindowFlagsNoBringToFrontOnFocus|imgui.WindowFlagsNoSavedSettings)
	imgui.PopStyleVar()
	if visible {
		Scope(name, draw)
	}
	imgui.End()
}

// Rows draws only the visible ones of many rows of equal height.
func Rows(count int, draw func(row int)) {
	clipper := imgui.NewListClipper()
	defer clipper.Destroy()
	for clipper.Begin(int32(count)); clipper.Step(); {
		for row := clipper.DisplayStart(); row < clipper.DisplayEnd(); row++ {
			draw(int(row))
		}
	}
}
