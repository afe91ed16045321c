//go:build cgo

package panel

import (
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/ui/internal/offer"
	"zonoscope/ui/internal/widget"
)

// A control draws an offer's label and help in some form, and reports a click.
type control = func(label, tip string) bool

func check(on bool) control {
	return func(label, tip string) bool { return widget.Check(label, tip, on) }
}

func iconButton(icon widget.Icon) control {
	return func(label, tip string) bool { return widget.IconButton(true, label, icon, tip) }
}

func (c card) drawOffer(o offer.Offer, as control) {
	if c.f.Pressed(o, as) {
		c.f.Take(c.name, o)
	}
}

func (c card) drawCheck(o offer.Offer) { c.drawOffer(o, check(o.Chosen)) }

// drawEntry draws a line of a menu, with the gist of the reason beside one that cannot be had.
func (c card) drawEntry(o offer.Offer) {
	c.drawOffer(o, func(label, tip string) bool { return widget.Entry(label, tip, o.Chosen, 0) })
	if reason := c.f.Refusal(o); reason != "" {
		imgui.SameLineV(max(widget.Px(100), widget.Width(o.Label)+widget.Px(20)), 0)
		widget.Text(widget.Colors.Dim, widget.Fit(gist(reason), widget.Px(420)))
	}
}

// gist returns a reason without the step that would fail, and without the advice.
func gist(reason string) string {
	cause, _, _ := strings.Cut(reason[strings.Index(reason, ":")+1:], ";")
	return strings.TrimSpace(cause)
}

func (c card) drawSegments(offers []offer.Offer) {
	current, options := -1, make([]widget.Option[int], len(offers))
	for i, o := range offers {
		options[i] = widget.Option[int]{Value: i, Label: o.Label, Tip: o.Help, Refusal: c.f.Refusal(o)}
		if o.Chosen {
			current = i
		}
	}
	if chosen, changed := widget.Segments(current, options...); changed {
		c.f.Take(c.name, offers[chosen])
	}
}
