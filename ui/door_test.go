//go:build cgo && linux

package ui

import (
	"testing"

	"zonoscope/app/scene"
)

func TestADoorStaysWhenTheDomeChanges(t *testing.T) {
	newHome(t)
	d := startWindow(t, scene.New("Dome[GC[icosahedron, 3, 0], share=5/8]"))
	d.click("Make", "Add a door")
	check := func() {
		t.Helper()
		m := d.model()
		if m.Door == nil || len(m.Door.Clear) != 1 || m.Door.Clear[0][1] < 0.999*m.Door.Height {
			t.Fatalf("%s has the door %v", d.recipe(), m.Door)
		}
	}
	check()
	bearing := d.model().Root.Arg("bearing").Number
	d.click("lower")
	check()
	d.click("Shape")
	d.fill("a", "4")
	check()
	if got := d.model().Root.Arg("bearing").Number; got != bearing {
		t.Errorf("the door went from %g to %g", bearing, got)
	}
}

func TestADoorStaysRealWhenTheSizeChanges(t *testing.T) {
	newHome(t)
	s := scene.New("Door[Dome[GC[icosahedron, 4, 0]], width=0.9, height=2, diameter=6]")
	s.Size.By, s.Size.Length = scene.Diameter, 6
	d := startWindow(t, s)
	d.click("Make")
	d.fill("Real size/length", "5000mm")
	if got, want := d.recipe(), "Door[Dome[GC[icosahedron, 4, 0]], width=900, height=2000, diameter=5000]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestANewDoorIsWrittenInRealLengths(t *testing.T) {
	newHome(t)
	s := scene.New("Dome[Z[Polar[16]]]")
	s.Size = scene.RealSize{By: scene.Diameter, Length: 5, Unit: "m"}
	d := startWindow(t, s)
	d.click("Make", "Add a door")
	if door := d.model().Root; door.Arg("width").Number != 0.9 || door.Arg("height").Number != 2 || door.Arg("diameter").Number != 5 {
		t.Errorf("a door of 0.9 m by 2 m is written as %s", d.recipe())
	}
}
