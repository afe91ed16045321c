package scene

import (
	"bytes"
	"image/color"
	"testing"

	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

func TestCarriedMaterialsAreFoundOnAnySystem(t *testing.T) {
	const mesh = "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"
	// Each material's path is as the mesh's system spelled it in release 0.1.0.
	for path, material := range map[string]string{
		`C:\Users\Ann\a.obj`:   `C:\Users\Ann\a.mtl`,
		`C:/Users/Ann/a.obj`:   `C:\Users\Ann\a.mtl`,
		`\\server\share\a.obj`: `\\server\share\a.mtl`,
		`.\a.obj`:              `a.mtl`,
		`..\in/a.obj`:          `..\in\a.mtl`,
		`/home/ann/./a.obj`:    `/home/ann/a.mtl`,
	} {
		s := embedded(path, []byte(mesh))
		s.Files[material] = []byte("newmtl m\nKd 0 1 0\n")
		s.Files[`D:\other\a.mtl`] = []byte("newmtl m\nKd 1 0 0\n")
		s = s.sealed()
		for round := range 2 {
			var saved bytes.Buffer
			if err := s.Write(&saved); err != nil {
				t.Fatal(err)
			}
			var err error
			s, err = decodeScene(saved.Bytes())
			if err != nil {
				t.Fatal(err)
			}
			if got, want := firstColor(t, s), (color.NRGBA{G: 255, A: 255}); got != want || len(s.Files) != 2 {
				t.Errorf("%s, saved %d times: colour %v, and %d files", path, round+1, got, len(s.Files))
			}
		}
	}
}

func firstColor(t *testing.T, s Scene) color.NRGBA {
	t.Helper()
	e, err := recipe.Parse(s.Recipe)
	if err != nil {
		t.Fatal(err)
	}
	result, err := (&recipe.Evaluator{Open: s.Input}).Eval(t.Context(), e)
	if err != nil {
		t.Fatal(err)
	}
	if err := result.Mesh.Validate(poly.Surface); err != nil {
		t.Fatal(err)
	}
	return append(result.Mesh.Colors, color.NRGBA{})[0]
}
