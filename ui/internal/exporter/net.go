//go:build cgo

package exporter

import (
	"cmp"
	"fmt"

	"zonoscope/poly/unfold"
	"zonoscope/ui/internal/widget"
)

// drawNet draws the options of a paper model.
func (m *form) drawNet() {
	finish, shown := &m.Choices.net, ""
	if finish.Tabs == unfold.NoTabs {
		shown = "none"
	} else if finish.Tabs > 0 {
		shown = fmt.Sprintf("%.4gmm", finish.Tabs)
	}
	widget.Label("tabs", "Their depth, such as 6mm, or none. An edge with no room for a tab gets a joining strip.")
	if text, changed := widget.Line("tabs", "auto, 6mm or none", shown); changed {
		depth, err := unfold.ParseTabs(cmp.Or(text, "auto"))
		m.f.Complain("export", err)
		if err == nil {
			finish.Tabs = depth
		}
	}
	drawSwitch("Marks inside", "Puts the lines and numbers on the side that ends up hidden. A PDF with colours is then printed on both sides.", &finish.Inside)
}
