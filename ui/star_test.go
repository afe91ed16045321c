//go:build cgo && linux

package ui

import (
	"image"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/view"
)

func (d *driver) camera() view.Camera {
	return read(d, func(v *viewer) view.Camera { return v.Scene.Camera })
}

// nudgeEverySlider drags each slider in sight to either side of its middle, by its track and by its box.
func (d *driver) nudgeEverySlider() (count int) {
	d.Helper()
	before, camera := d.model(), d.camera()
	for name := range d.places() {
		name, isSlider := strings.CutSuffix(name, " slider")
		if !isSlider {
			continue
		}
		count++
		for i, from := range []image.Point{d.along(name, 0.5), pixelOf(d.find(name).Center())} {
			for _, way := range []int{-1, 1} {
				d.hold(from, image.Pt(5*way, 0), image.Pt((4+i)*way, 0))
				m := d.model()
				if err := m.Mesh.Validate(poly.Convex); err != nil || len(m.Zones) != len(before.Zones) || m.Recipe == before.Recipe || d.camera() != camera {
					d.Errorf("%s made %s of %s, with %d zones (%v), and the camera %v of %v", name, m.Recipe, before.Recipe, len(m.Zones), err, d.camera(), camera)
				}
				d.release()
				d.press("ctrl+z")
				d.wantRecipe(before.Recipe)
				d.ask(func(v *viewer) { v.SetCamera(camera) }) // a model that outgrew the view was framed again
			}
		}
	}
	return count
}

func TestNoSliderOfTheFirstScreenChangesTheCountOfZones(t *testing.T) {
	newHome(t)
	d := startWindow(t, scene.Welcome())
	d.settle()
	if count := d.nudgeEverySlider(); count < 4 || len(d.model().Zones) != 10 {
		t.Errorf("there are %d sliders and %d zones", count, len(d.model().Zones))
	}
}

func TestASeedsSlidersKeepItsCountAndTheSelection(t *testing.T) {
	d := openWindow(t, "Z[Polar[6]]")
	d.click("Zones/4", "Zones/4")
	before := d.model().Zones[3].Vector
	d.fill("seed 1/length", "2")
	if after := read(d, func(v *viewer) r3.Vec { return v.Model.Zones[v.CurrentZone()].Vector }); math.Abs(math.Abs(r3.Dot(before, after))-2) > 1e-9 {
		t.Errorf("the selected zone was along %v, and is along %v", before, after)
	}
	d.hold(d.along("seed 1/angle", 0.6), image.Pt(5, 0))
	d.release()
	d.fill("stretch", "2")
	if m := d.model(); len(m.Zones) != 6 || !strings.Contains(m.Recipe, "dihedral") {
		t.Errorf("%s has %d zones", m.Recipe, len(m.Zones))
	}
}

func TestLeavingAnAxisIsDeliberate(t *testing.T) {
	d := openWindow(t, "Z[dodecahedron]")
	radius, camera := d.model().Shape.Radius, d.camera()
	want := func(zones int) {
		t.Helper()
		if m := d.model(); len(m.Zones) != zones || math.Abs(m.Shape.Radius/radius-1) > 0.05 || d.camera() != camera {
			t.Fatalf("%s has %d zones and the radius %g, want %d and %g, from the same camera", m.Recipe, len(m.Zones), m.Shape.Radius, zones, radius)
		}
	}
	d.click("Keep the count of zones")
	d.fill("selected/bearing", "50")
	want(60)
	d.click("Keep the count of zones")
	d.fill("seed 1/x", "0")
	want(60)
	if said := read(d, func(v *viewer) string { return v.Complaint("star") }); !strings.Contains(said, "60 zones would become 30") {
		t.Errorf("locked, a move into a mirror gave %q", said)
	}
	d.press("Escape")
	d.click("Keep the count of zones")
	d.fill("selected/bearing", "45")
	want(10)
}

func TestTheSelectedVectorHasTheSliders(t *testing.T) {
	d := openWindow(t, "Z[{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}]")
	d.click("Zones/3")
	d.fill("selected/length", "2")
	d.click("row 2/x")
	d.press("Escape")
	d.fill("selected/bearing", "135")
	star := d.model().Star
	for i, want := range []r3.Vec{{X: 1}, {X: -math.Sqrt(0.5), Y: math.Sqrt(0.5)}, {Z: 2}} {
		if r3.Norm(r3.Sub(star.Vec(i), want)) > 1e-12 {
			t.Errorf("vector %d is %v, want %v", i+1, star.Vec(i), want)
		}
	}
}

func TestWritingANestedStarOutIsAnnounced(t *testing.T) {
	d := openWindow(t, "Z[Z[cube]]")
	d.fill("selected/length", "2")
	if said := read(d, func(v *viewer) string { return v.Status.Text }); !strings.Contains(said, "written out as vectors") {
		t.Errorf("%s came with the notice %q", d.recipe(), said)
	}
}
