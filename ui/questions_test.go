//go:build cgo && linux

package ui

import (
	"fmt"
	"os"
	"strings"
	"syscall"
	"testing"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/config"
	"zonoscope/app/scene"
	"zonoscope/assets"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/widget"
)

// typeInto types over a box's text, and leaves the keyboard there.
func (d *driver) typeInto(name, text string) {
	d.Helper()
	d.click(name)
	d.typeOver(text)
	d.settle()
}

// pressClose does what the window's close button does, which Xvfb has no window manager to draw.
func (d *driver) pressClose() {
	d.Helper()
	d.ask(func(v *viewer) {
		closing := v.SetCloseCallback(nil)
		v.SetCloseCallback(closing)
		closing(v.Window.Window)
	})
	d.settle()
}

// startClick does not wait for the window to settle.
func (d *driver) startClick(name string) {
	d.Helper()
	d.moveTo(pixelOf(d.find(name).Center()))
	d.send("click 1")
}

// leaveBy clicks an answer that ends the window.
func (d *driver) leaveBy(answer string) {
	d.Helper()
	d.startClick(answer)
	<-d.ended
}

func wantSaved(t *testing.T, path, recipe string) {
	t.Helper()
	if source, err := scene.OpenChecked(path); err != nil || source.Scene.Recipe != recipe {
		t.Fatalf("%s holds %s (%v); want %s", path, source.Scene.Recipe, err, recipe)
	}
}

func TestFileCommandsTakeTheTypedText(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.typeInto("recipe", "Z[Polar[5]]")
	d.press("ctrl+s")
	d.enter("mine")
	wantSaved(t, "mine.zono", "Z[Polar[5]]")

	d.typeInto("n", "7")
	d.press("ctrl+s")
	wantSaved(t, "mine.zono", "Z[Polar[7]]")

	d.typeInto("recipe", "Z[Polar[8]]")
	d.press("ctrl+s", "ctrl+a")
	d.enter("Z[Polar[9]]")
	d.wantRecipe("Z[Polar[9]]")

	d.typeInto("n", "4")
	d.press("ctrl+e")
	d.enter("four.obj")
	if faces := readMesh(t, "four.obj", poly.Convex).NumFaces(); faces != 4*3 {
		t.Errorf("the export has %d faces", faces)
	}
	d.press("ctrl+s")

	d.typeInto("recipe", "Z[Polar[6]]")
	d.pressClose()
	d.wantDialog("Save your changes?")
	d.leaveBy("dialog/Save")
	wantSaved(t, "mine.zono", "Z[Polar[6]]")
}

func TestASignalKeepsTheTypedText(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.typeInto("recipe", "Z[Polar[9]]")
	d.close()
	if orphan := config.FindOrphan(); orphan == nil || orphan.Scene.Recipe != "Z[Polar[9]]" {
		t.Errorf("the copy for recovery is %+v", orphan)
	}
}

func TestRefusedTextStaysUntilItIsDiscarded(t *testing.T) {
	const start = `Z[Join[Polar[5], File["star.csv"]]]`
	newHome(t)
	writeFile(t, "star.csv", "1,0,0\n0,1,0\n0,0,2\n")
	d := startWindow(t, scene.New(start))
	d.click("How to read it")
	wantKept := func(want string) {
		t.Helper()
		if got := read(d, func(v *viewer) string { return v.panel.Refused() }); got != want {
			t.Fatalf("the boxes keep %q, want %q", got, want)
		}
	}
	for _, box := range []string{"recipe", "n", "columns"} {
		d.typeInto(box, "7+")
		for _, command := range []func(){d.pressClose, func() { d.press("ctrl+s") }} {
			command()
			d.wantDialog("Discard what you typed?")
			d.click("Keep it")
			wantKept("7+")
		}
		d.click("File", "Save")
		d.click("Discard and go on")
		d.wantDialog("Save the scene")
		d.press("Escape")
		wantKept("")
		d.wantRecipe(start)
	}
	d.fill("recipe", "Z[icosahedran]")
	wantKept("Z[icosahedran]")
	d.press("Escape")
	wantKept("")
	d.fill("n", "7+")
	d.click("n")
	d.press("Escape")
	wantKept("")
	d.fill("n", "7+")
	d.click("n")
	d.press("End", "1", "Return")
	d.typeInto("columns", "3, 2, 1")
	d.press("ctrl+s", "Escape")
	d.wantRecipe(`Z[Join[Polar[7+1], File["star.csv", columns={3, 2, 1}]]]`)

	d.press("ctrl+p")
	d.typeInto("width", "wide")
	d.click("dialog/Export")
	d.wantDialog("Export")
	d.click("dialog/Cancel")
	wantKept("")
}

func TestWhateverReplacesTheWorkAsksFirst(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.press("z")
	writeFile(t, "star.csv", "1,0,0\n0,1,0\n0,0,2\n")
	d.ask(func(v *viewer) { v.SetClipboardString("Z[Polar[5]]") })
	first, second := assets.Gallery[0], assets.Gallery[1]
	for name, route := range map[string]func(){
		"gallery": func() { d.click("Gallery", first.Group, first.Name) },
		"tiles":   func() { d.press("ctrl+g"); d.click(assets.Tours[0].Name) },
		"tour":    func() { d.click("Help", "Take the tour") },
		"example": func() { d.press("F2"); d.enter("penrose"); d.click(recipe.Lookup("Dissect").Example) },
		"new":     func() { d.press("ctrl+n") },
		"paste":   func() { d.press("ctrl+v") },
		"drop":    func() { d.ask(func(v *viewer) { v.files.open("star.csv") }); d.settle() },
	} {
		t.Log(name)
		route()
		d.wantDialog("Save your changes?")
		d.click("dialog/Cancel")
		d.wantRecipe("Z[Z[cube]]")
		if _, found := d.inSight("tour/Next"); found {
			t.Fatal("a tour has begun")
		}
	}
	d.click("Gallery", first.Group, first.Name, "dialog/Save")
	d.enter("mine")
	wantSaved(t, "mine.zono", "Z[Z[cube]]")
	d.wantRecipe(scene.OfExhibit(first).Recipe)
	d.click("Gallery", second.Group, second.Name)
	d.wantDialog("")
	d.wantRecipe(scene.OfExhibit(second).Recipe)

	d.press("ctrl+v", "ctrl+n")
	d.wantDialog("Save your changes?")
}

func TestSavingOverAChangedFileAsksFirst(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.press("ctrl+s")
	d.enter("shared")
	if err := scene.New("octahedron").Save("shared.zono"); err != nil {
		t.Fatal(err)
	}
	d.press("z", "ctrl+s")
	d.wantDialog("Overwrite the changed file?")
	d.click("dialog/Cancel")
	wantSaved(t, "shared.zono", "octahedron")
	d.press("ctrl+s")
	d.click("Overwrite")
	wantSaved(t, "shared.zono", "Z[Z[cube]]")

	// Opening the file, and saving into it on the way, shows what was saved.
	d.press("shift+z")
	d.click("File", "Recent", "recent 1", "dialog/Save")
	d.wantDialog("")
	d.wantRecipe("Z[cube]")
	wantSaved(t, "shared.zono", "Z[cube]")
}

func TestAFailedSaveDoesNotSaySaved(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.press("ctrl+s")
	d.enter("mine")
	if err := os.Chmod("mine.zono", 0o444); err != nil {
		t.Fatal(err)
	}
	d.press("ctrl+s")
	d.wantDialog("The scene was not saved")
	if !read(d, func(v *viewer) bool { return v.Status.Ink == &widget.Colors.Fault && v.Unsaved }) {
		t.Errorf("the status is %q", read(d, func(v *viewer) string { return v.Status.Text }))
	}
}

// Nobody reads the pipe, so the export neither ends nor heeds a stop.
func TestAnExportNeverHoldsTheWindowOpen(t *testing.T) {
	for _, bySignal := range []bool{false, true} {
		d := openWindow(t, "Z[cube]")
		if err := syscall.Mkfifo("pipe.off", 0o600); err != nil {
			t.Fatal(err)
		}
		d.press("z", "ctrl+e")
		d.enter("pipe.off")
		d.startClick("Replace")
		d.await("the export", func(v *viewer) bool { return v.exporter.Progress().Running })
		if bySignal {
			d.close()
		} else {
			awaitDialog := func(title string) {
				d.await(title, func(v *viewer) bool { return v.dialogs.Title() == title })
				for range 3 {
					d.moveTo(d.pointer) // a dialog takes some frames to find its size
				}
			}
			d.send("key ctrl+q")
			awaitDialog("Save your changes?")
			d.startClick("Don't save")
			awaitDialog("Stop the export?")
			d.leaveBy("Stop and quit")
		}
		if kept := config.FindOrphan() != nil; kept != bySignal {
			t.Errorf("by a signal: %t, and the copy for recovery is kept: %t", bySignal, kept)
		}
	}
}

func TestAModifierWhoseReleaseIsLostComesUp(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	id := read(d, func(v *viewer) string { return fmt.Sprint(v.GetX11Window()) })
	// To a window without the focus xdotool sends the bare event, and the server holds no key.
	loseRelease := func(key string) {
		d.send(strings.Join([]string{"windowfocus 0", "keydown --window " + id + " " + key, "windowfocus --sync " + id}, "\n"))
		d.await(key, func(*viewer) bool { return imgui.CurrentIO().KeyMods() != 0 })
	}
	for _, key := range []string{"Alt_L", "Super_L", "Control_R", "Shift_L"} {
		loseRelease(key)
		d.press("z")
		d.wantRecipe("Z[Z[cube]]")
		d.press("ctrl+z")
	}
	loseRelease("Alt_L")
	d.click("Explore")
	if read(d, func(*viewer) bool { return imgui.CurrentIO().KeyAlt() }) {
		t.Error("Alt is down after a click")
	}
}
