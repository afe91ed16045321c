package export

import (
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/parts"
)

func toPrint(t *testing.T, recipe string, mm float64, unit parts.Unit) Export {
	s := scene.New(recipe)
	s.Size.By, s.Size.Length, s.Size.Unit = scene.Diameter, mm, parts.Millimetre
	return Export{Model: apptest.Dressed(t, s), Scene: s, Format: ThreeMF, Unit: unit, OnBed: true}
}

// firstLayer returns the area of the faces at z = 0.
func firstLayer(m *poly.Mesh) (area float64) {
	for f := range m.NumFaces() {
		if m.Center(f).Z < 1e-9 {
			area -= m.AreaVector(f).Z
		}
	}
	return area
}

func TestEveryPieceRestsOnAFaceApartFromTheOthers(t *testing.T) {
	for recipe, want := range map[string]struct {
		pieces int
		like   string // has the same volume and area
	}{
		"Frame[Z[dodecahedron]]":               {1, ""},
		"Frame[Dome[GC[icosahedron, 2, 0]]]":   {1, ""},
		"octahedron":                           {1, ""},
		"Dissect[Z[icosahedron], gap=0.5]":     {20, ""},
		"Dissect[Z[icosahedron], kinds=true]":  {20, "Dissect[Z[icosahedron]]"},
		"Tile[TruncatedOctahedron]":            {15, ""},
		"Dissect[Stand[Z[icosahedron], face]]": {20, ""},
	} {
		e := toPrint(t, recipe, 40, parts.Inch)
		j, err := e.prepare(t.Context())
		apptest.Check(t, err)
		m, whole := j.mesh, e.Model.Mesh
		apptest.Check(t, m.Validate(0))
		if want.like != "" {
			whole = toPrint(t, want.like, 40, "").Model.Mesh
		}
		// A mirror image would have a negative volume.
		if m.NumPieces() != want.pieces || math.Abs(m.Volume()/whole.Volume()-1) > 1e-9 || math.Abs(m.Area()/whole.Area()-1) > 1e-9 {
			t.Errorf("%s: %d pieces of volume %g, not %g", recipe, m.NumPieces(), m.Volume(), whole.Volume())
		}
		if box := m.Bounds(); box.Min != (r3.Vec{}) || max(box.Max.X, box.Max.Y)*j.options.Scale*25.4 > 200 {
			t.Errorf("%s is off the bed: %v", recipe, box)
		}
		for p := range m.NumPieces() {
			piece := m.Piece(p)
			if firstLayer(piece) < piece.Area()/500 {
				t.Errorf("%s: piece %d has a first layer of %g", recipe, p, firstLayer(piece))
			}
			for q := range p {
				a, b := piece.Bounds(), m.Piece(q).Bounds()
				if a.Min.X <= b.Max.X && b.Min.X <= a.Max.X && a.Min.Y <= b.Max.Y && b.Min.Y <= a.Max.Y {
					t.Errorf("%s: pieces %d and %d meet", recipe, p, q)
				}
			}
		}
	}
}

func TestTheBedIsExplained(t *testing.T) {
	for recipe, want := range map[string]string{"Stand[cube, vertex]": "only points", "Dissect[Z[icosahedron]]": "beds of 200", "octahedron": "is turned"} {
		e, heard := toPrint(t, recipe, 250, ""), ""
		e.Notify = func(notices ...string) { heard += strings.Join(notices, " ") }
		_, err := e.prepare(t.Context())
		if err != nil || !strings.Contains(heard, want) {
			t.Errorf("%s: %v, notices %q", recipe, err, heard)
		}
	}
}

func TestOneOfEachKindIsCountedInFull(t *testing.T) {
	e := toPrint(t, "Dissect[Z[icosahedron], kinds=true]", 60, "")
	list, err := e.Model.Parts(t.Context(), e.Scene.Size, 1)
	apptest.Check(t, err)
	if len(list.Pieces) != 2 || list.Pieces[0].Count != 10 || list.Pieces[1].Count != 10 {
		t.Errorf("the triacontahedron is ten acute and ten obtuse rhombohedra, not %v", list.Pieces)
	}
}

func TestPrusaSlicerSlicesThePuzzleAndTheFrame(t *testing.T) {
	slicer, err := exec.LookPath("prusa-slicer")
	if err != nil {
		t.Skip("prusa-slicer is not installed")
	}
	for recipe, unit := range map[string]parts.Unit{"Dissect[Z[icosahedron], gap=0.5]": parts.Inch, "Frame[Z[icosahedron]]": parts.Millimetre} {
		dir := t.TempDir()
		file, gcode := filepath.Join(dir, "a.3mf"), filepath.Join(dir, "a.gcode")
		apptest.Check(t, toPrint(t, recipe, 30, unit).WriteFile(t.Context(), file))
		said, err := exec.CommandContext(t.Context(), slicer, "--datadir", dir, "--export-gcode", "--dont-arrange", "-o", gcode, file).CombinedOutput()
		if _, missing := os.Stat(gcode); err != nil || missing != nil {
			t.Errorf("%s: %v\n%s", recipe, err, said)
		}
	}
}
