//go:build cgo && linux

package ui

import (
	"image"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/scene"
	"zonoscope/poly"
)

// handleTip returns the pixel of the tip of the arrow on the solid.
func (d *driver) handleTip() image.Point {
	d.Helper()
	var tip r3.Vec
	d.await("a handle", func(v *viewer) (shown bool) {
		_, tip, shown = v.viewport.Panes[0].Handle()
		return shown
	})
	return d.onStage(tip)
}

// wantPulled finds the arrow's tip under the pointer, and an end of one of the first zone's edges too.
func (d *driver) wantPulled() {
	d.Helper()
	isUnder := func(p image.Point) bool { return p.Sub(d.pointer).In(image.Rect(-2, -2, 3, 3)) }
	mesh := d.model().Mesh
	endsThere := func(e poly.Edge) bool {
		return e.Zone == 0 && (isUnder(d.onStage(mesh.Positions[e.A])) || isUnder(d.onStage(mesh.Positions[e.B])))
	}
	if tip := d.handleTip(); !isUnder(tip) || !slices.ContainsFunc(slices.Collect(mesh.Edges()), endsThere) {
		d.Fatalf("the pointer is at %v and the tip at %v, in %s", d.pointer, tip, d.recipe())
	}
}

func TestTheHandleFollowsThePointer(t *testing.T) {
	newHome(t)
	d := startWindow(t, scene.Welcome())
	for _, text := range []string{"Z[dodecahedron]", "Dome[Z[Polar[7]], share=0.7]"} {
		if text != d.recipe() {
			d.fill("recipe", text)
			d.press("o")
		}
		camera, zones := d.camera(), len(d.model().Zones)
		// The pull strays from the arrow's line, near which the tip would keep to it.
		d.hold(d.handleTip(), image.Pt(8, -6), image.Pt(16, 2))
		d.wantPulled()
		d.moveTo(d.pointer.Add(image.Pt(12, -14)))
		d.settle()
		d.wantPulled()
		d.release()
		if got := len(d.model().Zones); got != zones || d.camera() != camera {
			t.Errorf("pulling %s gave %d zones, and took the camera from %v to %v", text, got, camera, d.camera())
		}
		d.press("ctrl+z")
		d.wantRecipe(text)

		d.hold(d.handleTip(), image.Pt(8, -6), image.Pt(9, -5))
		d.press("Escape")
		d.moveTo(d.pointer.Add(image.Pt(30, 0)))
		d.release()
		d.wantRecipe(text)
		d.press("ctrl+shift+z")
		d.wantRecipe(text)
		if d.camera() != camera {
			t.Errorf("after Esc the camera moved to %v", d.camera())
		}
	}
}

func TestAFailedBuildDimsTheModel(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	brightness := func() uint8 {
		d.moveTo(offStage)
		d.settle()
		at := d.onStage(r3.Scale(0.5*d.model().Shape.Radius, d.camera().FromView(r3.Vec{X: 0.1, Y: -1})))
		return d.screen().NRGBAAt(at.X, at.Y).G
	}
	bright := brightness()
	d.fill("recipe", "Cut[Z[cube], offset=9]")
	if dim := brightness(); float64(dim) > 0.6*float64(bright) {
		t.Errorf("the old model went from %d to %d", bright, dim)
	}
	d.click("view/failure/Undo")
	d.wantRecipe("Z[cube]")
	if _, shown := d.inSight("view/failure/Undo"); shown || brightness() != bright {
		t.Errorf("after Undo the model is at %d, and was at %d", brightness(), bright)
	}
}

func TestTheCameraComesBackFromANet(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.hold(image.Pt(1200, 100), image.Pt(-30, 20), image.Pt(-30, 20))
	d.release()
	camera := d.camera()
	d.click("Make")
	for way, remove := range map[string]func(){
		"unticking": func() { d.click("Turn it into/Unfold") },
		"undoing":   func() { d.press("ctrl+z") },
		"typing":    func() { d.fill("recipe", "Z[cube]") },
	} {
		d.click("Turn it into/Unfold")
		if up := d.camera().ToView(r3.Vec{Z: 1}); up.Z < 0.999 {
			t.Fatalf("the net is seen from %v", up)
		}
		remove()
		if got := d.camera(); got != camera {
			t.Errorf("after %s the camera is %v, want %v", way, got, camera)
		}
	}
}
