//go:build cgo && linux

package ui

import (
	"bytes"
	"image"
	"os"
	"testing"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/ui/internal/widget"
)

func boxOf(place widget.Rect) image.Rectangle {
	return image.Rectangle{Min: pixelOf(place.Min), Max: pixelOf(place.Max)}
}

// hasPatch reports whether a part of the window has a flat patch of a colour, as a swatch or a chip is.
func hasPatch(screen *image.NRGBA, box image.Rectangle, c scene.Color) bool {
	const leastPixels = 30
	count := 0
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			count += oneIf(screen.NRGBAAt(x, y) == c.NRGBA())
		}
	}
	return count >= leastPixels
}

// wantStrutColors finds swatches for so many types of strut, and none for the next, in the legend and in the list.
func (d *driver) wantStrutColors(types int) {
	d.Helper()
	d.click("Style")
	legend, first := boxOf(d.find("Surface/colour by")), boxOf(d.find("part 1"))
	legend.Min, legend.Max.Y = image.Pt(0, legend.Max.Y), boxOf(d.find("Ribbons/Woven")).Min.Y
	screen := d.screen()
	for i := range types + 1 {
		if hasPatch(screen, legend, model.StrutColor(i)) != (i < types) {
			d.Errorf("with %d types of strut in %s, the legend is wrong about colour %d", types, d.recipe(), i+1)
		}
		if hasPatch(screen, first.Add(image.Pt(0, i*first.Dy())), model.StrutColor(i)) != (i < types) {
			d.Errorf("with %d types of strut in %s, row %d has the wrong colour", types, d.recipe(), i+1)
		}
	}
	d.click("Make")
}

func TestTheLegendAndTheListFollowTheModel(t *testing.T) {
	d := openWindow(t, "GC[icosahedron, 2, 0, method=gnomonic]")
	d.click("Make", "Real size/Edge")
	d.fill("Real size/length", "2m")
	d.click("Show the lists", "drawer/list", "Struts by length", "Colour by type")
	d.wantStrutColors(2)
	d.click("Shape")
	d.fill("a", "3")
	d.wantStrutColors(3)
	// The two longer struts of a 3V dome differ by 51 mm at this size.
	d.fill("tolerance", "60mm")
	d.wantStrutColors(2)
}

func TestAChipHasItsZonesColour(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.click("Zones/2", "Zones/colour", "picker")
	chosen := read(d, func(v *viewer) scene.Color { return v.Scene.Zones.Color(2) })
	d.press("Escape")
	d.moveTo(image.Pt(600, 790))
	d.settle()
	usual, chip := scene.Lights{}.Color(2), boxOf(d.find("Zones/2"))
	if screen := d.screen(); chosen == usual || !hasPatch(screen, chip, chosen) {
		t.Errorf("the zone is %v, but its chip is %v", chosen, screen.At(chip.Min.X+4, chip.Min.Y+4))
	}
	d.click("Edit", "Undo")
	if !hasPatch(d.screen(), chip, usual) {
		t.Error("after Undo the chip lacks its usual colour")
	}
}

func TestEachLookOptionHasAControlThatSetsIt(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.click("Style")
	for _, o := range scene.LookOptions {
		if d.model().CannotShow(o) != nil {
			d.show("GC[cube, 2, 0]")
		}
		if d.model().CannotShow(o) != nil {
			d.show("Z[cube]")
		}
		value := func(v *viewer) string { return o.Text(v.Scene.Look) }
		before := read(d, value)
		switch name := o.Section + "/" + o.Label; {
		case o.Choices != nil:
			last := o.Choices[len(o.Choices)-1].Label
			if _, isList := d.inSight(name); isList {
				d.click(name)
			}
			d.click(last)
		case o.Number != nil:
			d.clickAt(d.along(name, 0.8), 1)
		case o.Color != nil:
			d.click(name, "picker")
			d.press("Escape")
		default:
			d.click(name)
		}
		if read(d, value) == before {
			t.Errorf("the control of %s left it at %s", o.Key, before)
		}
	}
}

func TestTheWebGetsTheRibbons(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.click("Zones/All", "Make", "3D model…", "The web")
	d.fill("dialog/file", "web")
	// Each face is on two lit zones, so only a ribbon has the blue of one alone: #0072b2, in linear light.
	if data, err := os.ReadFile("web.glb"); err != nil || !bytes.Contains(data, []byte("[0,0.1682")) {
		t.Errorf("the file lacks a ribbon's colour (%v)", err)
	}
}

func TestThePaletteAndTheGroundShowInTheWindow(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.click("Zones/1", "Style", "Ribbons/palette", "Jewel", "Scene/ground", "Night", "Flat")
	d.moveTo(offStage)
	d.settle()
	ruby, night := scene.Color{R: 0xc2, G: 0x18, B: 0x4b}, scene.Color{R: 0x14, G: 0x22, B: 0x3f}
	screen, spot := d.screen(), d.nearRibbon(0)
	if !hasPatch(screen, boxOf(d.find("Zones/1")), ruby) || screen.NRGBAAt(spot.X, spot.Y) != ruby.NRGBA() {
		t.Errorf("the chip or the ribbon, which is %v, lacks the palette's colour", screen.At(spot.X, spot.Y))
	}
	if got := screen.NRGBAAt(1270, 400); got != night.NRGBA() {
		t.Errorf("the background is %v", got)
	}
	d.click("Picture…", "As in Style")
}
