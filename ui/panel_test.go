//go:build cgo && linux

package ui

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/.ci/twin"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/assets"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
)

func (d *driver) recipe() string { return read(d, func(v *viewer) string { return v.Scene.Recipe }) }

var stepName = regexp.MustCompile(`\w+\[|dodecahedron`)

// wantStill uses a control that adds or removes a step, and finds it under the pointer during and after.
func (d *driver) wantStill(name string) {
	d.Helper()
	before, place := d.recipe(), d.find(name)
	at := place.Center()
	if strings.HasSuffix(name, " slider") {
		at.X = place.Min.X + 0.3*place.Size().X
	}
	stillThere := func(when string) {
		d.Helper()
		if now, found := d.inSight(name); !found || math.Abs(float64(now.Min.Y-place.Min.Y)) > 1 || now.Min.X != place.Min.X {
			d.Errorf("%s %q has gone from %v to %v, as %s became %s", when, name, place, now, before, d.recipe())
		}
	}
	d.hold(pixelOf(at))
	stillThere("while it is held")
	d.release()
	stillThere("once it is let go")
	if after := d.recipe(); slices.Equal(stepName.FindAllString(after, -1), stepName.FindAllString(before, -1)) {
		d.Errorf("%q made %s of %s, and so no step came or went", name, after, before)
	}
}

func (d *driver) show(text string) {
	d.Helper()
	d.ask(func(v *viewer) { v.Replace(scene.New(text), "") })
	d.settle()
}

func TestControlsStayUnderThePointer(t *testing.T) {
	d := openWindow(t, "cube")
	for _, c := range []struct {
		recipe, page string
		controls     []string
	}{
		{"cube", "Shape", []string{"+ Z", "+ Z", "− Z", "+ GC"}},
		{"GC[icosahedron, 2, 1]", "Shape", []string{"Goldberg dual", "Goldberg dual"}},
		{"Cut[icosahedron]", "Shape", []string{"Cut 1/vertex", "Cut 1/as is"}},
		{"Z[Random[6]]", "Shape", []string{"row 3/##on", "row 3/##on", "Unit length", "row 2/delete"}},
		{"Z[dodecahedron]", "Shape", []string{"selected/length slider"}},
		{"Z[dodecahedron]", "Shape", []string{"stretch slider"}},
		{"Z[Polar[6]]", "Shape", []string{"seed 1/angle slider"}},
		{"Z[Z[cube]]", "Shape", []string{"seed 2/##on", "seed 2/##on"}},
		{"Z[cube]", "Explore", []string{"Shrink zones slider"}},
		{"Z[cube]", "Explore", []string{"Inside/Dissect", "Inside/Dissect", "Inside/Tile", "Inside/Tile"}},
		{"GC[icosahedron, 2, 0]", "Make", []string{"Turn it into/Dome", "Dome 1/face", "Dome 1/vertex", "Turn it into/Frame", "Turn it into/Dome", "Turn it into/Frame"}},
	} {
		d.show(c.recipe)
		d.click(c.page)
		if c.page == "Explore" {
			d.press("Right")
		}
		for _, name := range c.controls {
			d.wantStill(name)
		}
	}
}

func TestTheFirstScreenNeedsNoScrolling(t *testing.T) {
	newHome(t)
	d := startWindow(t, scene.Welcome())
	for _, name := range []string{"recipe", "+ Z", "stretch slider", "selected/height slider", "Keep the count of zones", "Zones/All", "Zones/10"} {
		if _, found := d.inSight(name); !found {
			t.Errorf("%s is out of sight", name)
		}
	}
	d.click("Symmetric")
	if _, found := d.inSight("row 3/z"); !found {
		t.Error("fewer than three vectors are in sight")
	}
}

func TestUndoHoldsWhileItsControlIsInSight(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.click("Style", "Surface/Wireframe", "Edit", "Undo")
	if look := read(d, func(v *viewer) scene.Look { return v.Scene.Look }); look != scene.New("").Look {
		t.Errorf("after undo the look is %+v", look)
	}
	d.click("Make", "Diameter", "Edit", "Undo")
	if read(d, func(v *viewer) bool { return v.Scene.Size.By != scene.Unsized || v.Unsaved || !v.CanRedo }) {
		t.Error("drawing the Make page has changed the document")
	}
}

func TestATypedSizeHoldsWhenAnotherDimensionIsChosen(t *testing.T) {
	// The brick's floor has a diagonal of 5, and its corners are 6.5 from its middle.
	d := openWindow(t, "Z[{{3, 0, 0}, {0, 4, 0}, {0, 0, 12}}]")
	d.click("Make")
	d.fill("Real size/length", "80mm")
	for _, c := range []struct {
		by   string
		want float64
	}{{"Height", 192}, {"Edge", 48}, {"Radius", 104}, {"Diameter", 80}} {
		d.click("Real size/" + c.by)
		if got := read(d, func(v *viewer) float64 { return v.Scene.Size.Length }); math.Abs(got-c.want) > 1e-6 {
			t.Errorf("the %s is %g, want %g", c.by, got, c.want)
		}
	}
}

func TestLengthsTakeUnits(t *testing.T) {
	d := openWindow(t, "Cut[Z[octahedron]]")
	wantSize := func(length float64, unit parts.Unit) {
		t.Helper()
		if got := read(d, func(v *viewer) scene.RealSize { return v.Scene.Size }); math.Abs(got.Length-length) > 1e-9 || got.Unit != unit || got.By == scene.Unsized {
			t.Errorf("the size is %+v, want %g %s", got, length, unit)
		}
	}
	d.click("Make")
	d.fill("Real size/length", "60")
	d.click("Real size/mm")
	wantSize(60, parts.Millimetre)
	d.click("Real size/cm")
	wantSize(6, parts.Centimetre)
	d.fill("Real size/length", `19' 6"`)
	wantSize(19.5, parts.Foot)

	// Half a unit cube that is 2 m high has edges of 4 m.
	d.click("Real size/Height")
	d.fill("Real size/length", "2m")
	d.clickAt(d.onStage(r3.Vec{Z: 0.5}), 3)
	if readings := read(d, func(v *viewer) []model.Reading { return v.panel.Inspected() }); !slices.Contains(readings, model.Reading{Name: "Area", Value: "16 m²"}) {
		t.Errorf("the inspector shows %v", readings)
	}
	d.click("Shape")
	d.fill("offset", "-100cm")
	d.wantRecipe("Cut[Z[octahedron], offset=-0.25]")
}

func TestTheRecipeBoxCompletesNamesAndTakesCells(t *testing.T) {
	d := openWindow(t, "cube")
	d.click("recipe")
	d.press("ctrl+a", "d", "o", "d", "Tab", "Return")
	d.wantRecipe("dodecahedron")

	d.ask(func(v *viewer) { v.SetClipboardString("2\t0\t0\r\n0\t3\t0\r\n0\t0\t1\r\n") })
	d.click("recipe")
	d.press("ctrl+a", "ctrl+v", "Return")
	d.wantRecipe("{{2, 0, 0}, {0, 3, 0}, {0, 0, 1}}")
}

func TestPastingNothingIsHarmless(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	// No program owns the clipboard of the tests' screen, since the last window has closed.
	d.click("recipe")
	d.press("ctrl+v", "Return")
	d.wantRecipe("Z[cube]")
	d.press("ctrl+o", "ctrl+v", "Escape", "ctrl+v")
	d.wantDialog("Nothing was pasted")
}

func TestAModelThatOutgrowsTheViewIsFramedAgain(t *testing.T) {
	d := openWindow(t, "Z[Polar[4]]")
	fill := func() float64 {
		return read(d, func(v *viewer) float64 { return v.Model.Shape.Radius / v.Scene.Camera.Radius })
	}
	d.hold(d.along("n", 0.5))
	if held := fill(); held < 3 {
		t.Errorf("the camera has followed the slider: the model is %g times its view", held)
	}
	d.release()
	if free := fill(); math.Abs(free-1) > 1e-9 {
		t.Errorf("once the slider is let go the model is %g times its view", free)
	}
}

func TestEveryTourCanBeTaken(t *testing.T) {
	d := openWindow(t, "cube")
	for _, tour := range twin.Share(assets.Tours) {
		d.click("Gallery", "Tour: "+tour.Name)
		for i, stop := range tour.Stops {
			if i > 0 {
				d.click("tour/Next")
			}
			m := d.model()
			if err := m.Mesh.Validate(0); err != nil || m.Recipe != scene.OfExhibit(stop).Recipe || len(m.LitZones(scene.OfExhibit(stop).Zones)) != len(stop.Zones) {
				t.Errorf("%s: the window shows %s (%v)", stop.Name, m.Recipe, err)
			}
		}
	}
	d.click("tour/end")
	if _, found := d.inSight("tour/Next"); found {
		t.Error("the tour has not ended")
	}
}

func TestTheReferenceCanBeSearched(t *testing.T) {
	d := openWindow(t, "cube")
	d.press("F2")
	d.enter("penrose")
	d.click(recipe.Lookup("Dissect").Example)
	if m := d.model(); m.Kind != recipe.Pieces {
		t.Errorf("the example is %s", m.Recipe)
	}
}
