//go:build cgo

package frame

import (
	"cmp"
	"fmt"

	"zonoscope/app/scene"
	"zonoscope/poly/unfold"
	"zonoscope/ui/internal/widget"
)

// SetNet changes how the scene's net is printed.
func (f *Frame) SetNet(net scene.NetPrint) {
	if net != f.Scene.Size.Net {
		f.Edit(func(s *scene.Scene) { s.Size.Net = net })
	}
}

// DrawNetFinish draws the controls for the tabs and marks of the scene's net.
func (f *Frame) DrawNetFinish(place string) {
	net, shown := f.Scene.Size.Net, ""
	if net.Tabs == unfold.NoTabs {
		shown = "none"
	} else if net.Tabs > 0 {
		shown = fmt.Sprintf("%.4gmm", net.Tabs)
	}
	widget.Label("tabs", "Their depth, such as 6mm, or none. An edge with no room for a tab gets a joining strip.")
	if text, changed := widget.Line("tabs", "auto, 6mm or none", shown); changed {
		depth, err := unfold.ParseTabs(cmp.Or(text, "auto"))
		f.Complain(place, err)
		if err == nil {
			net.Tabs = depth
		}
	}
	if widget.Check("Marks inside", "Puts the lines and numbers on the side that ends up hidden. A PDF with colours is then printed on both sides.", net.Inside) {
		net.Inside = !net.Inside
	}
	f.SetNet(net)
}
