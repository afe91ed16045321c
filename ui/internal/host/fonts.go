//go:build cgo

package host

import (
	"zonoscope/poly/sysfont"
	"zonoscope/ui/internal/widget"
)

// findFont looks among the system's fonts for a letter that the window has met and cannot show.
// It must come between two frames, when the fonts may change.
func (w *Window) findFont() {
	if w.findingFont {
		return
	}
	letter, missing := widget.NextMissing()
	if !missing {
		return
	}
	w.findingFont = true
	var found sysfont.Font
	w.InBackground(func() (err error) {
		found, err = sysfont.Find(letter)
		return err
	}, func(err error) {
		w.findingFont = false
		if err == nil {
			widget.AddFallback(found)
		}
	})
}
