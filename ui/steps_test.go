//go:build cgo && linux

package ui

import (
	"errors"
	"image"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/view"
	"zonoscope/ui/internal/gallery"
	"zonoscope/ui/internal/panel"
)

func TestCardsEditTheRecipe(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.pick("start 1/start", "pyramid")
	d.click("Centre and tolerance")
	d.fill("centre z", "-1/2")
	d.wantRecipe("Z[Pyramid[4], center={0, 0, -1/2}]")
	if faces := d.model().Mesh.NumFaces(); faces != 12 {
		t.Errorf("the elongated dodecahedron has %d faces", faces)
	}
	d.pick("add", "truncate")
	d.click("Truncate 1/earlier")
	d.wantRecipe("Z[Truncate[Pyramid[4]], center={0, 0, -1/2}]")
	d.click("Truncate 1/remove", "− Z")
	d.wantRecipe("Pyramid[4]")
}

func TestNotationIsOfferedAndHasButtons(t *testing.T) {
	d := openWindow(t, "cube")
	d.fill("recipe", "C140")
	d.click("Goldberg[1, 2]")
	d.wantRecipe("Goldberg[1, 2]")
	d.click("Capsid colours", "Subunits")
	d.wantRecipe("Kis[Goldberg[1, 2]]")
	d.click("Subunits")
	d.press("ctrl+e")
	d.click("A chemistry program", "Equal bonds", "Cancel")
	d.wantRecipe("Equilateral[Goldberg[1, 2]]")
	d.fill("recipe", "k5aD")
	d.press("Return")
	d.wantRecipe(`Conway[dodecahedron, "k5a"]`)
	d.click("d  dual")
	d.wantRecipe(`Conway[dodecahedron, "dk5a"]`)
	d.click("Take back", "Take back")
	d.wantRecipe(`Conway[dodecahedron, "a"]`)
}

func TestFaultsKeepTheModel(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.fill("recipe", "Z[icosahedrn]")
	if fault := read(d, func(v *viewer) error { _, err := v.panel.RecipeBox(); return err }); fault == nil || !strings.Contains(fault.Error(), "column 3") {
		t.Errorf("a misspelt name gave %v", fault)
	}
	d.press("3", "Escape")
	if style := read(d, func(v *viewer) view.Style { return v.Scene.Look.Style }); style != view.Solid {
		t.Error("after a refusal, typing ran a shortcut")
	}
	for text, want := range map[string]string{"Z[Random[6000]]": "the limit is 5,000", "Z[Random[1500]]": "2,248,500 faces", "Z[{{0, 0, 0}}]": "empty"} {
		d.fill("recipe", text)
		if err := read(d, func(v *viewer) error { return v.doc.Failure() }); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, want %q", text, err, want)
		}
		if want == "2,248,500 faces" {
			d.find("Build it")
		}
		if shown := d.model().Recipe; shown != "Z[cube]" || shareOf(d.screen(), scene.New("").Look.Surface) < 0.1 {
			t.Errorf("after %s the window shows %s", text, shown)
		}
	}

	d.click("recipe")
	d.press("ctrl+a")
	d.send("type Relax[GC[icosahedron,40,3]]")
	d.send("key Return")
	d.await("a progress bar", func(v *viewer) bool { _, _, elapsed, _ := v.doc.Progress(); return elapsed > 2*slowBuild })
	d.click("status/Cancel")
	if err := read(d, func(v *viewer) error { return v.doc.Failure() }); !errors.Is(err, edit.ErrStopped) {
		t.Errorf("a cancelled build gave %v", err)
	}
}

func TestGoldbergCoxeterCard(t *testing.T) {
	d := openWindow(t, "icosahedron")
	d.click("+ GC")
	pick := func(from, to gc.Operator) {
		place, box := d.find("lattice"), panel.MasterBox(from.Outline())
		cell, p := float64(place.Size().X)/box.Size().X, to.Point()
		d.clickAt(image.Pt(int(float64(place.Min.X)+(p.X-box.Min.X)*cell), int(float64(place.Max.Y)-(p.Y-box.Min.Y)*cell)), 1)
	}
	pick(gc.Operator{A: 3}, gc.Operator{A: 3, B: 2})
	d.wantRecipe("GC[icosahedron, 3, 2]")
	d.fill("b", "5")
	d.click("Swap hand", "method", "method/slerp")
	d.wantRecipe("GC[icosahedron, 5, 3]") // slerp needs quads, so it is greyed out
	d.click("method/areal")
	d.wantRecipe("GC[icosahedron, 5, 3, method=areal]")

	// Recht's table gives this method an edge ratio of 22.69%.
	mesh := d.exportMesh("dome.obj", poly.Sphere)
	shortest, longest := math.Inf(1), 0.0
	for e := range mesh.Edges() {
		length := r3.Norm(r3.Sub(mesh.Positions[e.A], mesh.Positions[e.B]))
		shortest, longest = min(shortest, length), max(longest, length)
	}
	if ratio := longest/shortest - 1; mesh.NumFaces() != 980 || math.Abs(ratio-0.2269) > 5e-5 {
		t.Errorf("the export has %d faces and an edge ratio of %g", mesh.NumFaces(), ratio)
	}

	d.click("Compare the methods", "methods 3", "drawer/close", "Optimise")
	d.wantRecipe("GC[icosahedron, 5, 3, method=nslerp, k=energy]")
	if k := *d.model().GC.K; math.Abs(k-1.5) > 0.005 {
		t.Errorf("the best k is %g, and 1.50 in the table", k)
	}
	d.click("Goldberg dual")
	if faces := d.model().Mesh.NumFaces(); faces != 492 {
		t.Errorf("the dual has %d faces", faces)
	}
}

func TestAControlWorksOrIsGreyedOut(t *testing.T) {
	d := openWindow(t, "GC[icosahedron, 5, 3, method=nslerp]")
	d.click("method", "method/kruschke")
	d.wantRecipe("GC[icosahedron, 5, 3, method=nslerp]")
	d.press("Escape")
	d.click("More options", "On a sphere")
	d.wantRecipe("GC[icosahedron, 5, 3, sphere=false]")

	d.fill("recipe", "GC[cube, 2, 0, method=nslerp, sphere=false]")
	d.click("method", "method/auto")
	d.wantRecipe("GC[cube, 2, 0, sphere=false]")

	d.fill("recipe", "Dissect[Z[icosahedron]]")
	d.pick("add", "kis")
	d.press("Escape")
	d.click("Make", "Turn it into/Dome", "Turn it into/Frame", "Turn it into/Unfold")
	d.wantRecipe("Unfold[Dissect[Z[icosahedron]]]")
}

// After "method=" there are completions of a word that has no letter yet. Only Tab may take one.
func TestTypingAnOptionInsertsNothing(t *testing.T) {
	d := openWindow(t, "cube")
	d.click("recipe")
	d.press("ctrl+a")
	d.send("type GC[cube,2,0,method")
	d.settle()
	d.press("equal")
	if text := read(d, func(v *viewer) string { text, _ := v.panel.RecipeBox(); return text }); text != "GC[cube,2,0,method=" {
		t.Errorf("the box holds %q", text)
	}
}

func TestGalleryLoadsAnEditableRecipe(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.press("ctrl+g")
	d.enter("truncated octa")
	place := d.find("Truncated octahedron")
	thumbnail := d.screen().SubImage(image.Rectangle{pixelOf(place.Min), pixelOf(place.Min).Add(image.Pt(gallery.ThumbnailSide, gallery.ThumbnailSide))})
	if share := shareOf(thumbnail, model.ClassColor(1)); share < 0.1 {
		t.Errorf("the thumbnail's hexagons cover %g of it", share)
	}
	d.click("Truncated octahedron")
	if m := d.model(); m.Mesh.NumFaces() != 14 || !strings.HasPrefix(m.Recipe, "Z[") {
		t.Errorf("the gallery loaded %s", m.Recipe)
	}
}

func TestKruschkeGivesWayToTheSliders(t *testing.T) {
	d := openWindow(t, "GC[icosahedron, 4, 0, method=kruschke]")
	d.fill("a", "5")
	d.wantRecipe("GC[icosahedron, 5, 0, method=gnomonic]")
	d.fill("a", "3")
	d.wantRecipe("GC[icosahedron, 3, 0, method=kruschke]")
}
