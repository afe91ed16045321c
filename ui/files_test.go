//go:build cgo && linux

package ui

import (
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"zonoscope/app/scene"
	"zonoscope/assets"
	"zonoscope/poly"
)

func (d *driver) wantDialog(want string) {
	d.Helper()
	if got := read(d, func(v *viewer) string { return v.dialogs.Title() }); got != want {
		d.Fatalf("the dialog is %q, want %q", got, want)
	}
}

func writeFile(t testing.TB, name, text string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestSaveOpenAndAskFirst(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.press("Right", "3", "o", "ctrl+s")
	d.enter("100% ##mine")
	saved := read(d, func(v *viewer) scene.Scene { return v.Scene })
	d.wantDialog("")

	writeFile(t, "broken.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n")
	d.press("z", "ctrl+o")
	d.enter("broken.obj")
	d.wantDialog("The file was not opened")
	d.press("Escape")
	d.wantRecipe("Z[Z[cube]]")

	writeFile(t, "star.csv", "name;x;y;z\na%s;1;0;0\nb%n;0;1;0\nc##;0;0;0,5\n")
	d.press("ctrl+o")
	d.enter("star.csv")
	d.wantDialog("Save your changes?")
	d.click("dialog/Cancel")
	d.wantRecipe("Z[Z[cube]]")
	d.press("ctrl+o")
	d.enter("star.csv")
	d.click("Don't save")
	if m := d.model(); m.Mesh.Volume() != 0.5 || m.Zones[1].Label != "b%n" {
		t.Errorf("the table gave volume %g and zones %v", m.Mesh.Volume(), m.Zones)
	}

	d.click("File", "Recent", "recent 2")
	if got := read(d, func(v *viewer) scene.Scene { return v.Scene }); !reflect.DeepEqual(got, saved) {
		t.Errorf("the scene came back as %+v, want %+v", got, saved)
	}
	if entries, _ := os.ReadDir("."); len(entries) != 3 {
		t.Errorf("the working folder holds %v", entries)
	}
}

func TestExportAsksBeforeItOverwrites(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	writeFile(t, "old.mtl", "mine")
	d.press("ctrl+e")
	d.enter("old.obj")
	d.click("Keep it")
	if text, _ := os.ReadFile("old.mtl"); string(text) != "mine" {
		t.Fatalf("without leave the material file became %q", text)
	}
	d.click("dialog/Export", "Replace")
	if text, _ := os.ReadFile("old.mtl"); !strings.Contains(string(text), "newmtl") {
		t.Errorf("with leave the material file is %q", text)
	}
	if err := os.WriteFile("locked.obj", nil, 0o444); err != nil {
		t.Fatal(err)
	}
	d.press("ctrl+e")
	d.enter("locked.obj")
	d.click("Replace")
	d.wantDialog("Nothing was exported")
}

func TestPasteAndUndo(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.ask(func(v *viewer) { v.SetClipboardString("2\t0\t0\r\n0\t3\t0\r\n0\t0\t1\r\n") })
	d.press("ctrl+v")
	if mesh := d.exportMesh("box.obj", poly.Convex); mesh.Volume() != 6 {
		t.Errorf("the pasted box has volume %g", mesh.Volume())
	}
	d.press("ctrl+z")
	d.wantRecipe("Z[cube]")
}

func TestWorkComesBackAfterAKill(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.press("z")
	d.close()

	d = startWindow(t, scene.Welcome())
	d.wantDialog("Recover your work?")
	d.click("Recover")
	d.wantRecipe("Z[Z[cube]]")
	d.press("ctrl+q")
	d.wantDialog("Save your changes?")
	d.moveTo(pixelOf(d.find("Don't save").Center()))
	d.send("click 1")
	<-d.ended

	startWindow(t, scene.Welcome()).wantDialog("")
}

func TestAFailedBuildExportsNothing(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.fill("recipe", "Z[{{0, 0, 0}}]")
	d.press("ctrl+e")
	d.find("refusal")
	d.enter("stale.obj")
	d.click("dialog/Export")
	d.wantDialog("Export")
	if entries, _ := os.ReadDir("."); len(entries) != 0 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestAModelOfTheGalleryIsAnotherPieceOfWork(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	d.press("ctrl+s")
	d.enter("mine")
	exhibit := assets.Gallery[slices.IndexFunc(assets.Gallery, func(e assets.Exhibit) bool { return e.InnerEdges })]
	d.click("Gallery", exhibit.Group, exhibit.Name)
	d.press("ctrl+s")
	d.wantDialog("Save the scene")
	d.press("Escape")
	d.fill("recipe", "Z[Polar[5]]")
	if caption, look := read(d, func(v *viewer) string { return v.Status.Text }), read(d, func(v *viewer) scene.Look { return v.Scene.Look }); caption != "" || look.InnerEdges {
		t.Errorf("another recipe has the caption %q and the look %+v", caption, look)
	}
}

func TestAFileThatIsChosenAgainIsReadAgain(t *testing.T) {
	d := openWindow(t, "Z[cube]")
	writeFile(t, "star.csv", "1,0,0\n0,1,0\n0,0,2\n")
	d.pick("start 1/start", "file")
	d.enter("star.csv")
	writeFile(t, "star.csv", "1,0,0\n0,1,0\n0,0,5\n")
	d.click("Choose a file…")
	d.enter("star.csv")
	if m := d.model(); m.Mesh.Volume() != 5 {
		t.Errorf("%s has volume %g, and the file now gives 5", m.Recipe, m.Mesh.Volume())
	}
}

func TestControlAndPlusEnlargesTheText(t *testing.T) {
	d := openWindow(t, "cube")
	d.press("ctrl+plus", "ctrl+KP_Add", "ctrl+equal", "ctrl+minus")
	if zoom := read(d, func(v *viewer) float32 { return v.Settings.Zoom }); zoom != 1.5 {
		t.Errorf("the zoom is %g", zoom)
	}
}
