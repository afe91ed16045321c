//go:build cgo && linux

package ui

import (
	"bytes"
	"os"
	"testing"

	"zonoscope/app/scene"
)

func TestAWebPageTakesTheWindowsThemeAndScene(t *testing.T) {
	d := openWindow(t, "Z[Polar[5]]")
	d.click("File", "Export model…", "A web page", "dialog/motion", "motion 4")
	d.find("Slider: 7 frames")
	d.fill("dialog/file", "zome")
	d.await("the page", func(*viewer) bool {
		_, err := os.Stat("zome.html")
		return err == nil
	})
	page, err := os.ReadFile("zome.html")
	if err != nil || !bytes.Contains(page, []byte(`class="dark"`)) {
		t.Errorf("the page is not dark (%v)", err)
	}
	source, err := scene.OpenChecked("zome.html")
	if err != nil || source.Scene.Recipe != "Z[Polar[5]]" {
		t.Errorf("the page opens as %q (%v)", source.Scene.Recipe, err)
	}
}
