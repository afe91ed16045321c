//go:build cgo && linux

package ui

import (
	"cmp"
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/view"
)

// tipOf returns the pixel of a vector's tip among the large arrows.
func (d *driver) tipOf(vector r3.Vec) image.Point {
	pane := d.find("view/star")
	return read(d, func(v *viewer) image.Point {
		seen := v.Scene.Camera.ToView(vector)
		pixels := 0.86 * 0.46 * float64(min(pane.Size().X, pane.Size().Y))
		return pixelOf(pane.Center()).Add(image.Pt(int(seen.X*pixels), int(-seen.Y*pixels)))
	})
}

// turnedBy reports whether a turn about an axis takes a mesh's vertices to each other.
func turnedBy(m *poly.Mesh, axis r3.Vec, angle float64) bool {
	turn := r3.NewRotation(angle, axis)
	for i := 0; i < len(m.Positions); i += 7 {
		turned := turn.Rotate(m.Positions[i])
		if !slices.ContainsFunc(m.Positions, func(p r3.Vec) bool { return r3.Norm(r3.Sub(p, turned)) < 1e-9 }) {
			return false
		}
	}
	return true
}

func isIcosahedral(m *poly.Mesh) bool {
	return turnedBy(m, r3.Vec{Y: 1, Z: math.Phi}, 2*math.Pi/5) && turnedBy(m, r3.Vec{X: 1, Y: 1, Z: 1}, 2*math.Pi/3)
}

func TestADraggedArrowKeepsTheSymmetry(t *testing.T) {
	d := openWindow(t, "Z[dodecahedron]")
	d.click("Keep the count of zones")
	d.press("v")
	d.click("View", "Look along", "Look along/z")
	arrow := slices.MaxFunc(d.model().Arrows, func(a, b model.Arrow) int { return cmp.Compare(a.Vector.Z, b.Vector.Z) }).Vector
	d.hold(d.tipOf(arrow), image.Pt(-20, 5), image.Pt(-17, 22))
	if fill := read(d, func(v *viewer) float64 { return v.Model.Shape.Radius / v.Scene.Camera.Radius }); math.Abs(fill-1) > 0.1 {
		t.Errorf("as the zones open the model grows to %g times its view", fill)
	}
	d.release()
	m := d.model()
	if len(m.Zones) < 30 || len(m.Recipe) > 80 || !strings.Contains(m.Recipe, "Orbit") {
		t.Fatalf("the drag gave %d zones, as %s", len(m.Zones), m.Recipe)
	}
	if !isIcosahedral(d.exportMesh("dragged.obj", poly.Convex)) {
		t.Errorf("the export of %s is not icosahedral", m.Recipe)
	}

	// Let go near an axis, the arrow snaps to it, and the triacontahedron is exact.
	d.press("ctrl+z")
	if fill := read(d, func(v *viewer) float64 { return v.Model.Shape.Radius / v.Scene.Camera.Radius }); math.Abs(fill-1) > 0.1 {
		t.Errorf("after undo the model is %g times its view", fill)
	}
	fiveFold := r3.Unit(r3.Vec{Y: 1, Z: math.Phi})
	d.hold(d.tipOf(arrow), image.Pt(9, 9), d.tipOf(fiveFold).Sub(d.tipOf(arrow)).Sub(image.Pt(7, 7)))
	d.release()
	if faces := d.model().Mesh.NumFaces(); faces != 30 {
		t.Errorf("on a five-fold axis there are %d faces, in %s", faces, d.recipe())
	}

	d.press("ctrl+z")
	d.click("Symmetric")
	d.hold(d.tipOf(arrow), image.Pt(-20, 5), image.Pt(-17, 22))
	d.release()
	if m := d.model(); len(m.Zones) != 10 || isIcosahedral(m.Mesh) {
		t.Errorf("alone, the drag gave %s", m.Recipe)
	}
}

func TestAClickFlipsPieces(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.click("Explore", "Inside/Dissect")
	before := d.model()
	// The rhombic dodecahedron has four pieces, and one other way to hold them: turned inside out about its centre.
	d.clickAt(d.onStage(r3.Vec{}), 1)
	after := d.model()
	for _, p := range before.Mesh.Positions {
		if !slices.ContainsFunc(after.Mesh.Positions, func(q r3.Vec) bool { return r3.Norm(r3.Add(p, q)) < 1e-9 }) {
			t.Fatalf("%s has no vertex opposite %v", after.Recipe, p)
		}
	}
	if err := after.Mesh.Validate(poly.Sphere); err != nil || !strings.Contains(after.Recipe, `flips="1 2 3 4"`) {
		t.Errorf("the click gave %s (%v)", after.Recipe, err)
	}
	d.press("ctrl+z")
	d.wantRecipe(before.Recipe)

	d.click("Zones/2", "Only the lit zones' sheets")
	if pieces := d.model().Mesh.NumPieces(); pieces != 3 {
		t.Errorf("a sheet has %d pieces, want 3", pieces)
	}
	d.press("Right")
	if text := d.recipe(); !strings.Contains(text, "only={3}") {
		t.Errorf("with the next zone lit the recipe is %s", text)
	}
}

func TestAClickLightsABelt(t *testing.T) {
	d := openWindow(t, "GC[cube, 3, 0]")
	d.clickAt(pixelOf(d.find("model").Center()), 1)
	d.moveTo(offStage)
	d.settle()
	lights := read(d, func(v *viewer) scene.Lights { return v.Scene.Zones })
	if len(lights.Lit) != 1 || shareOf(d.screen(), lights.Color(lights.Lit[0])) < 0.01 || len(d.model().Zones) != 9 {
		t.Errorf("of %d belts, %v are lit", len(d.model().Zones), lights.Lit)
	}
}

func TestAClickOnAVertexLightsAZone(t *testing.T) {
	d := openWindow(t, "Z[Random[60]]")
	camera := read(d, func(v *viewer) view.Camera { return v.Scene.Camera })
	nearest := slices.MaxFunc(d.model().Mesh.Positions, func(a, b r3.Vec) int { return cmp.Compare(camera.ToView(a).Z, camera.ToView(b).Z) })
	d.clickAt(d.onStage(nearest), 1)
	if picked, lit := read(d, func(v *viewer) view.Hit { return v.Pointer.Picked }), read(d, func(v *viewer) []int { return v.Scene.Zones.Lit }); picked.Part != view.Vertex || len(lit) != 1 {
		t.Errorf("the click picked %v and lit %v", picked, lit)
	}
}

func TestTheArrowKeysSkipNoZoneAfterARemoval(t *testing.T) {
	d := openWindow(t, "Z[Random[6]]")
	d.click("Zones/3", "row 3/##on")
	d.press("Right")
	d.wantLit(4)
	d.click("row 4/##on")
	d.press("Left")
	d.wantLit(2)
}
