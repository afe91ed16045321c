package edit

import (
	"errors"
	"image/color"
	"os"
	"slices"
	"strings"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/internal/ops"
	"zonoscope/app/scene"
)

func TestASceneReadsNoFileThatItDoesNotCarry(t *testing.T) {
	t.Chdir(t.TempDir())
	apptest.Check(t, os.WriteFile("private.csv", []byte("1,0,0\n0,1,0\n0,0,1\n"), 0o600))
	source, err := scene.Open("-", strings.NewReader(`{"format": "zonoscope-scene", "version": 1, "recipe": "File[\"private.csv\"]"}`))
	apptest.Check(t, err)
	d := NewDocument(source, func() {})
	settle(t, d)
	if d.Failure() == nil || len(d.Scene().Files) > 0 {
		t.Fatalf("the scene took in %v", d.Scene().Files)
	}
	d.AllowFile("private.csv")
	settle(t, d)
	apptest.Check(t, d.Failure())
}

func writeFile(t *testing.T, name, text string) {
	t.Helper()
	apptest.Check(t, os.WriteFile(name, []byte(text), 0o600))
}

func TestAMeshAndItsColoursAreSavedBeforeTheyAreBuilt(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "flag.obj", "mtllib flag.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl red\nf 1 2 3\n")
	writeFile(t, "flag.mtl", "newmtl red\nKd 1 0 0\n")
	d := document(t, "cube")
	apptest.Check(t, d.Restructure(`File["flag.obj"]`))
	apptest.Check(t, d.Save("flag.zono"))
	apptest.Check(t, errors.Join(os.Remove("flag.obj"), os.Remove("flag.mtl")))

	source, err := scene.OpenChecked("flag.zono")
	apptest.Check(t, err)
	if colors := apptest.Dressed(t, source.Scene).Mesh.Colors; !slices.Equal(colors, []color.NRGBA{{255, 0, 0, 255}}) || source.Scene.Camera.Radius != 0 {
		t.Errorf("the face has the colours %v, and the camera the last model's radius, %g", colors, source.Scene.Camera.Radius)
	}
}

func TestAMendedFileIsReadAtTheNextEnter(t *testing.T) {
	t.Chdir(t.TempDir())
	d := document(t, "cube")
	for _, text := range []string{"1,0,0\n0,x,0\n0,0,1\n", "1,0,0\n0,2,0\n0,0,1\n"} {
		writeFile(t, "box.csv", text)
		apptest.Check(t, d.Restructure(`File["box.csv"]`))
		settle(t, d)
	}
	apptest.Check(t, d.Failure())
	apptest.Near(t, "the volume", d.Model().Mesh.Volume(), 2)
}

func TestAnEditDoesNotWaitForADevice(t *testing.T) {
	d := document(t, "cube")
	apptest.Check(t, d.Adjust(ops.FileStep(os.DevNull).String()))
	settle(t, d)
	if err := d.Failure(); err == nil || !strings.Contains(err.Error(), "a pipe or a device") {
		t.Errorf("the failure is %v", err)
	}
}
