//go:build cgo && linux

package ui

import (
	"os"
	"strings"
	"testing"
)

func TestAClickOnAPlotAppliesItsPoint(t *testing.T) {
	d := openWindow(t, "GC[icosahedron, 3, 1, method=areal]")
	d.click("Compare the methods", "drawer/view", "Plot against k", "Use Blended arcs", "plot/k = 2")
	d.wantRecipe("GC[icosahedron, 3, 1, method=nslerp, k=2]")
	d.press("ctrl+z")
	d.wantRecipe("GC[icosahedron, 3, 1, method=nslerp]")

	d.click("drawer/view", "Plot by class")
	place := d.find("plot/(3,1)")
	d.click("plot/(2,2)")
	d.wantRecipe("GC[icosahedron, 2, 2, method=nslerp]")
	if now := d.find("plot/(3,1)"); now != place {
		t.Errorf("the click moved a point from %v to %v", place, now)
	}
	d.click("drawer/Export…")
	d.enter("classes.svg")
	if file, err := os.ReadFile("classes.svg"); err != nil || !strings.Contains(string(file), "current, (2,2)") {
		t.Errorf("the file does not mark (2,2): %v", err)
	}
}
