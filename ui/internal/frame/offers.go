//go:build cgo

package frame

import (
	"context"
	"maps"
	"time"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/ui/internal/offer"
	"zonoscope/ui/internal/widget"
)

// trialTime is how long one offer is tried. Refusals come at once, and only good builds take longer.
const trialTime = 200 * time.Millisecond

// verdicts judges the offers that are in sight, once after each build and off the window's thread.
type verdicts struct {
	trial *edit.Trial
	// reasons has "" for an offer that can be had. Until one is judged, its earlier verdict keeps it from flickering.
	reasons, earlier map[imgui.ID]string
	asked            []question
	stop             context.CancelFunc // of the judging that is running
}

type question struct {
	control imgui.ID
	offer.Offer
}

// Refusal returns why an offer cannot be had, as far as is known. Its label must be
// the only one of its kind in the widget.Scope. An offer with no Edit is not judged anew.
func (f *Frame) Refusal(o offer.Offer) string {
	v, control := &f.verdicts, imgui.IDStr(o.Label)
	if reason, judged := v.reasons[control]; judged {
		return reason
	}
	if o.Otherwise != "" && o.Edit() == nil {
		return o.Otherwise
	}
	if o.Edit != nil {
		v.asked = append(v.asked, question{control, o})
	}
	return v.earlier[control]
}

// Take makes the edit of an offer. If that is refused, the complaint goes to the place.
func (f *Frame) Take(place string, o offer.Offer) {
	switch root := o.Edit(); {
	case root == nil:
	case o.Reframes:
		f.Restructure(root)
	default:
		f.Adjust(place, root)
	}
}

// Pressed draws an offer as a control, greyed out if it cannot be had, and reports a click.
func (f *Frame) Pressed(o offer.Offer, control func(label, tip string) bool) (clicked bool) {
	reason := f.Refusal(o)
	widget.Unless(reason != "", reason, func() { clicked = control(o.Label, o.Help) })
	return clicked
}

// judge takes up what has been asked since the last call. It waits for the end of a drag, which it would only slow.
func (v *verdicts) judge(f *Frame, trial *edit.Trial) {
	asked := v.asked
	v.asked = nil
	if trial != v.trial {
		if v.stop != nil {
			v.stop()
		}
		if len(v.reasons) > 0 {
			v.earlier = v.reasons
		}
		v.trial, v.reasons = trial, map[imgui.ID]string{}
		f.RedrawIn(0) // for the controls to ask again
		return
	}
	if trial == nil || len(asked) == 0 || v.stop != nil || imgui.IsAnyMouseDown() {
		return
	}
	ctx, stop := context.WithCancel(context.Background())
	v.stop = stop
	found, started := map[imgui.ID]string{}, time.Now()
	f.InBackground(func() error {
		// What is left over is asked again, if it is still in sight.
		for ; len(asked) > 0 && ctx.Err() == nil && time.Since(started) < trialTime; asked = asked[1:] {
			if _, judged := found[asked[0].control]; judged {
				continue
			}
			limited, release := context.WithTimeout(ctx, trialTime)
			found[asked[0].control] = "" // so that a panic is not met again and again
			found[asked[0].control] = asked[0].Reason(limited, trial)
			release()
		}
		return nil
	}, func(error) {
		if ctx.Err() == nil {
			maps.Copy(v.reasons, found)
		}
		stop()
		v.stop = nil
	})
}
