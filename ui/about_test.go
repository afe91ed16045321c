//go:build cgo && linux

package ui

import (
	"os"
	"strings"
	"testing"

	"zonoscope/app"
)

func TestAboutCopiesAReportThatNamesTheLog(t *testing.T) {
	d := openWindow(t, "cube")
	d.click("Help", "About Zonoscope", "Copy for a report")
	report := read(d, func(v *viewer) string { return v.GetClipboardString() })
	system, path, _ := strings.Cut(report, "Log: ")
	if !strings.Contains(system, app.Version) || !strings.Contains(system, "Renderer: ") || !strings.Contains(system, "OpenGL 4.") {
		t.Errorf("the report is %q", report)
	}
	logged, err := os.ReadFile(strings.TrimSpace(path))
	if err != nil || !strings.Contains(string(logged), system) {
		t.Errorf("the log has %q (%v)", logged, err)
	}
}
