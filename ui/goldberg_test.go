//go:build cgo && linux

package ui

import "testing"

func TestGoldbergCard(t *testing.T) {
	d := openWindow(t, "cube")
	d.pick("start", "Goldberg")
	d.wantRecipe("Goldberg[3, 0]")
	d.fill("number", "C140")
	d.wantRecipe("Goldberg[2, 1]")
	d.click("(1,2) dextro", "Compare the methods", "methods 3", "Goldberg dual")
	if got := d.model().Root; got.Op.Name != "Geodesic" || got.Arg("b").Number != 2 || len(got.Given("method")) == 0 {
		t.Errorf("the recipe is %s", got)
	}
}
