//go:build cgo

package viewport

import (
	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/pull"
	"zonoscope/ui/internal/widget"
)

// shortestHandle is the length of edge under which a handle would hide it, unscaled.
const shortestHandle = 14

// straightReach is how far a pull may stray from the arrow's line without turning the zone, unscaled.
const straightReach = 5

// puller is the handle on the solid: the current zone's vector, as an arrow on one of its edges.
type puller struct {
	grip
	// handle is where the arrow is, if it is shown, and taken where it was when the button went down.
	handle, taken        pull.Handle
	shown, hovered, held bool

	// found is worked out for the key, and tried has it with only the handles that work. zone is the one in use.
	key         pulledZone
	found, zone pull.Zone
	tried       host.Task[pulledZone, pull.Zone]
}

type pulledZone struct {
	model         *model.Model
	zone          int
	alone, locked bool
}

// Handle returns the ends of the arrow on the solid, if there is one.
func (p *Pane) Handle() (tail, tip r3.Vec, shown bool) {
	return p.puller.handle.Tail(), p.puller.handle.Tip, p.puller.shown
}

// takeInput follows the pane's own item, so a click, the wheel and the other buttons
// pass through the arrow. It reports whether a drag is the arrow's, and not the camera's.
func (s *puller) takeInput(f *frame.Frame, p *Pane) bool {
	s.held = s.held && imgui.IsItemActive()
	if !s.held {
		s.shown = s.place(f, p)
		s.hovered = s.shown && imgui.IsItemHovered() && !widget.DraggingAny() && s.isUnderPointer(f, p)
		s.held = s.hovered && imgui.IsItemActivated() && imgui.IsMouseDown(imgui.MouseButtonLeft)
		s.taken = s.handle
	}
	if s.hovered {
		imgui.SetMouseCursor(imgui.MouseCursorHand)
		widget.Tip("Pull along the arrow to lengthen this zone, or across it to turn it. Esc cancels.")
	}
	if !s.drags(f, s.held, s.zone.Grab) {
		return s.held
	}
	lens, delta := p.Lens(f), imgui.MouseDragDeltaV(imgui.MouseButtonLeft, 0)
	start := lens.Project(s.taken.Tip)
	pixel := r2.Vec{X: start.X + float64(delta.X), Y: start.Y + float64(delta.Y)}
	pixel = s.taken.Straightened(lens, pixel, float64(widget.Px(straightReach)))
	if pulled, reached := s.taken.To(lens, pixel); reached {
		s.handle = pulled
		s.move(f, s.key.model.Unturned(pulled.Vector()), pull.Exact)
	}
	return true
}

// place chooses the handle's edge, and reports whether there is one.
func (s *puller) place(f *frame.Frame, p *Pane) bool {
	m := f.Model
	if !f.Settings.ShowStar || f.View.Opening || f.Star == nil || len(m.Arrows) == 0 || !f.HasZones() || m.Source().Recipe != f.Scene.Recipe {
		return false
	}
	lens, least := p.Lens(f), float64(widget.Px(shortestHandle))
	key := pulledZone{m, f.CurrentZone(), f.Star.Alone, f.Star.Locked}
	if poly.Length(m.Zones[key.zone].Vector)*lens.Pixels() < least {
		return false
	}
	if key != s.key {
		s.key, s.found = key, pull.Of(m, f.Star, key.zone)
	}
	s.zone = s.found
	if !s.found.IsSure() {
		// A trial waits for the end of a slider's drag, which it would only slow.
		sliding := imgui.IsAnyItemActive() && imgui.IsAnyMouseDown() && !imgui.IsItemActive()
		if sliding || !s.tried.Get(f.Window, key, s.found.Tried) {
			return false
		}
		s.zone = s.tried.Value
	}
	disc, radius := discIn(p.Place)
	free := func(pixel r3.Vec) bool {
		underDisc := !f.View.LargeArrows && distance(p.pixel(pixel), disc) < radius+widget.Px(handleReach)
		return !underDisc && pixel.X > 0 && pixel.Y > 0 && pixel.X < lens.Width && pixel.Y < lens.Height
	}
	best, found := pull.Best(s.zone.Handles, s.handle, p.picture(f), lens, least, free)
	s.handle = best
	return found
}

func (s *puller) ends(f *frame.Frame, p *Pane) (tail, tip imgui.Vec2) {
	lens := p.Lens(f)
	return p.pixel(lens.Project(s.handle.Tail())), p.pixel(lens.Project(s.handle.Tip))
}

func (s *puller) isUnderPointer(f *frame.Frame, p *Pane) bool {
	tail, tip := s.ends(f, p)
	span, to := tip.Sub(tail), imgui.MousePos().Sub(tail)
	share := min(max((span.X*to.X+span.Y*to.Y)/(span.X*span.X+span.Y*span.Y), 0), 1)
	return distance(to, span.Mul(share)) < widget.Px(handleReach*(0.6+0.6*share))
}

// draw outlines the arrow in white and then in dark, so that it shows on its own ribbon and on any face.
func (s *puller) draw(f *frame.Frame, p *Pane) {
	if !s.shown {
		return
	}
	list := imgui.WindowDrawList()
	tail, tip := s.ends(f, p)
	ink := widget.Pack(f.Scene.ZoneColor(f.Model.Zones[f.CurrentZone()].Number()).NRGBA())
	width, ring := min(widget.Px(5.5), distance(tail, tip)/8), widget.Px(10)
	if s.hovered {
		width, ring = 1.2*width, widget.Px(13)
	}
	list.AddCircleFilled(tip, ring, widget.Fade(white, 0.45))
	list.AddCircleV(tip, ring, widget.Fade(outlineInk, 0.8), 0, widget.Px(1.2))
	arrow := arrowShape{tail, tip, width}
	arrow.draw(outlineInk, widget.Px(3))
	arrow.draw(white, widget.Px(1.8))
	arrow.draw(ink, 0)
}

const (
	white      widget.Color = 0xffff_ffff
	outlineInk widget.Color = 0xff25_1e1b
)
