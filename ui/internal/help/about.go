//go:build cgo

package help

import (
	"cmp"
	"runtime"

	"zonoscope/app"
	"zonoscope/app/config"
	"zonoscope/ui/internal/dialog"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

const about = "A viewer for zonohedra and Goldberg–Coxeter polyhedra.\n\n" +
	"The mathematics follows George W. Hart's Zonohedrification, David Eppstein's Zonohedra and Zonotopes, and B R S Recht's antitile."

// logSystem returns what a report of a fault needs. It also logs that, so that it stands before any crash.
func logSystem(f *frame.Frame) []entry {
	renderer, driver := f.Graphics()
	system := []entry{{"Version", "Zonoscope " + app.Version + ", " + runtime.GOOS + "/" + runtime.GOARCH}, {"Renderer", renderer}, {"Driver", driver}}
	return append(system, entry{"Log", cmp.Or(config.Log(asText(system)), "It cannot be written.")})
}

func asText(entries []entry) (text string) {
	for _, e := range entries {
		text += e.name + ": " + e.meaning + "\n"
	}
	return text
}

func showAbout(f *frame.Frame, dialogs *dialog.Host, system []entry) {
	copyReport := func() {
		f.SetClipboardString(asText(system))
		f.Status.Say(&widget.Colors.Good, "Copied the version, the renderer and the driver.")
	}
	text := about + "\n\n" + asText(system)
	dialogs.Ask("Zonoscope "+app.Version, text, dialog.Answer{Label: "OK"}, dialog.Answer{Label: "Copy for a report", Run: copyReport})
}
