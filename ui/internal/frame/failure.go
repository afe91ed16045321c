//go:build cgo

package frame

import (
	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/fault"
	"zonoscope/ui/internal/widget"
)

// DrawFailure says why a build failed, and offers the ways on.
func (f *Frame) DrawFailure(err error) {
	if limit := fault.IsLimit(err); limit != nil && f.CanInsist {
		widget.Wrapped(widget.Colors.Warning, "This makes "+widget.Counted(int(limit.Asked), "face", "faces")+", which takes time and memory.")
	} else {
		widget.Fault(err)
	}
	if !f.View.Presenting && widget.ButtonIf(f.CanUndo, "Undo", "Takes back the last edit. The picture is of the last recipe that worked.") {
		f.Do((*edit.Document).Undo)
	}
	if f.CanInsist {
		if !f.View.Presenting {
			imgui.SameLine()
		}
		if widget.Primary("Build it", "") {
			f.Do((*edit.Document).Insist)
		}
	}
}
