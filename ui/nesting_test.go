//go:build cgo && linux

package ui

import (
	"image"
	"slices"
	"testing"

	"zonoscope/poly/view"
)

// stage returns the pixels of the model's pane.
func (d *driver) stage() image.Image {
	place := read(d, func(v *viewer) image.Rectangle {
		return image.Rectangle{Min: pixelOf(v.viewport.Panes[0].Place.Min), Max: pixelOf(v.viewport.Panes[0].Place.Max)}
	})
	part := d.screen().SubImage(place).(*image.NRGBA)
	part.Rect = place.Sub(place.Min)
	return part
}

func TestTheZCardShowsTheSource(t *testing.T) {
	d := openWindow(t, "Z[Z[cube]]")
	if _, found := d.inSight("Z 1/Show the source inside"); found {
		t.Error("the inner Z offers a source that would not be shown")
	}
	plain := d.stage()
	d.click("Z 2/Show the source inside")
	if !read(d, func(v *viewer) bool { return v.Scene.Look.Source }) || unlike(plain, d.stage()) < 0.05 {
		t.Error("the source is not shown")
	}
}

func TestANewZSwellsAndThenRests(t *testing.T) {
	d := openWindow(t, "cube")
	var stages []*view.Shape
	d.ask(func(*viewer) {
		d.onFrame = func(v *viewer) {
			if p, standsIn := v.PassingPicture(v.Scene.Camera); standsIn {
				stages = append(stages, p.Shape)
				if v.Scene.Recipe != "Z[cube]" || v.Model.Recipe != "Z[cube]" {
					t.Errorf("while it swells the scene has %s and the model is %s", v.Scene.Recipe, v.Model.Recipe)
				}
			}
		}
	})
	d.click("+ Z")
	if !read(d, func(v *viewer) bool { return len(stages) > 0 && !slices.Contains(stages, v.Model.Shape) }) {
		t.Error("no picture stood in for the model's")
	}
	d.ask(func(*viewer) { d.onFrame = nil })
	grown := d.stage()
	d.press("ctrl+z")
	d.wantRecipe("cube")
	d.press("z", "z", "shift+z")
	if unlike(grown, d.stage()) > 0 {
		t.Error("the swelling did not end on the model's own picture")
	}
}

func TestPointingAtATitleShowsItsStep(t *testing.T) {
	d := openWindow(t, "Z[Vertices[Truncate[cube]]]")
	caption := func(v *viewer) string { return v.Passing.Caption }
	model, revision := d.stage(), read(d, func(v *viewer) int { return v.Revision })
	for card, want := range map[string]string{"start 1": "Step 1 of 4: cube", "Vertices 1": "Step 3 of 4: Vertices[Truncate[cube]]", "Truncate 1": "Step 2 of 4: Truncate[cube]"} {
		d.moveTo(pixelOf(d.find(card + "/title").Center()))
		d.await(want, func(v *viewer) bool { return caption(v) == want })
		d.settle()
		if unlike(model, d.stage()) < 0.05 {
			t.Errorf("%s is not shown", want)
		}
	}
	d.moveTo(pixelOf(d.find("Truncate 1/remove").Center()))
	d.settle()
	if read(d, caption) != "" || unlike(model, d.stage()) > 0 || read(d, func(v *viewer) int { return v.Revision }) != revision {
		t.Error("on a control of the card, the model is not as it was")
	}
	d.moveTo(pixelOf(d.find("start 1/title").Center()))
	d.await("the first step", func(v *viewer) bool { return caption(v) != "" })
	d.press("z")
	if read(d, caption) != "" {
		t.Error("a step hides the result of an edit")
	}
}

func TestEscClosesAListBeforeItsDialog(t *testing.T) {
	d := openWindow(t, "cube")
	d.click("File", "Export model…")
	closed := len(d.places())
	d.click("type")
	open := len(d.places())
	d.press("Escape")
	if left := len(d.places()); open <= closed || left != closed {
		t.Fatalf("the dialog shows %d controls, %d with its list, and %d after Esc", closed, open, left)
	}
	d.press("Escape")
	if title := read(d, func(v *viewer) string { return v.dialogs.Title() }); title != "" {
		t.Errorf("%q is still open", title)
	}
}

func TestLargeTextLeavesTheModelTheLargerPart(t *testing.T) {
	d := openWindow(t, "cube")
	d.ask(func(v *viewer) { v.Settings.Zoom = 3 })
	d.settle()
	if width := d.stage().Bounds().Dx(); width <= 1280/2 {
		t.Errorf("the model has %d of 1280 pixels", width)
	}
	d.press("ctrl+minus")
	if zoom := read(d, (*viewer).zoom); zoom != 1.75 {
		t.Errorf("one step below the largest text that fits is %g", zoom)
	}
}

func TestARecipeOfSeveralLinesIsEditedWhole(t *testing.T) {
	const long = "Cut[Z[{{1, 0, 0.125}, {0, 1/sqrt(3), 0.25}, {0.375, 0.5, 1}, {0.625, -0.75, 0.875}}], offset=0.5]"
	d := openWindow(t, long)
	d.click("recipe")
	d.press("ctrl+a", "ctrl+c")
	if copied := read(d, func(v *viewer) string { return v.GetClipboardString() }); copied != long {
		t.Errorf("the clipboard has %q", copied)
	}
	d.press("ctrl+End", "Left", "BackSpace", "2", "Return")
	d.wantRecipe(long[:len(long)-2] + "2]")
}
