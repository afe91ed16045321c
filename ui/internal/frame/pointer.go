//go:build cgo

package frame

import (
	"slices"

	"zonoscope/app/model"
	"zonoscope/poly/view"
)

// Pointer is what the user points at, which every part of the window shows.
type Pointer struct {
	// Hover is from the last frame, and Next is being gathered in this one.
	Hover, Next Hover
	// Picked is the part that the Inspector describes.
	Picked view.Hit
	// HasLit and HasPulled say that the user has found out how to light a zone, and how to drag an arrow.
	HasLit, HasPulled bool
	// current is the number of the zone that was last clicked, dragged or stepped to, or 0.
	current int
}

// Hover is what lies under the pointer.
type Hover struct {
	Hit view.Hit
	// Zones holds places in the model's Zones; the first is the one that a click lights.
	Zones []int
}

// BeginFrame starts to gather anew.
func (p *Pointer) BeginFrame() { p.Hover, p.Next = p.Next, Hover{} }

// follow forgets the parts that a new model may not have.
func (p *Pointer) follow(old, m *model.Model) {
	if old == nil || old.Mesh != m.Mesh {
		p.Picked, p.Hover.Hit, p.Next.Hit = view.Hit{}, view.Hit{}, view.Hit{}
	}
	if old == nil || len(old.Zones) != len(m.Zones) {
		p.Hover.Zones, p.Next.Zones = nil, nil
	}
}

// IsOver reports whether the pointer was on a zone in the last frame.
func (p *Pointer) IsOver(zone int) bool { return slices.Contains(p.Hover.Zones, zone) }

// OverZone says that the pointer is on a zone. A vector that has none gives −1.
func (p *Pointer) OverZone(zone int) {
	if zone >= 0 {
		p.Next = Hover{Zones: []int{zone}}
	}
}

// Part returns the hovered part: this frame's if it is known yet, and else the last frame's.
func (p *Pointer) Part() view.Hit {
	if p.Next.Hit.Part != view.Nothing {
		return p.Next.Hit
	}
	return p.Hover.Hit
}
