package export

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
)

func tilesOf(t *testing.T, e Export) [][]string {
	var text bytes.Buffer
	e.Format, e.Table = CSV, model.TileTable
	apptest.Check(t, e.Write(t.Context(), &text))
	rows, err := csv.NewReader(&text).ReadAll()
	apptest.Check(t, err)
	if got := strings.Join(rows[0], " "); got != "face sides x y z latitude longitude area neighbours" {
		t.Fatalf("the columns are %s", got)
	}
	return rows[1:]
}

func TestTilesAgreeWithTheOBJ(t *testing.T) {
	for _, text := range []string{"Goldberg[2, 1]", "Mirror[Goldberg[3, 0]]", "Open[Dome[Goldberg[2, 2]], 3, 4]", "Z[icosahedron]"} {
		for _, up := range Axes {
			s := scene.New(text)
			s.Size.By, s.Size.Length, s.Look.Coloring = scene.Diameter, 7, scene.BySides
			e := Export{Model: apptest.Dressed(t, s), Scene: s, Format: OBJ, Up: up}
			path := t.TempDir() + "/globe.obj"
			apptest.Check(t, e.WriteFile(t.Context(), path))
			obj, err := os.ReadFile(path)
			apptest.Check(t, err)
			checkTiles(t, text, tilesOf(t, e), string(obj))
		}
	}
}

func checkTiles(t *testing.T, name string, rows [][]string, obj string) {
	var points []r3.Vec
	var faces [][]int
	along := map[[2]int]int{}
	for line := range strings.Lines(obj) {
		switch {
		case strings.HasPrefix(line, "v "):
			points = append(points, pointIn(line))
		case strings.HasPrefix(line, "f "):
			face := numbersIn[int](line)
			faces = append(faces, face)
			for k, v := range face {
				along[[2]int{v, face[(k+1)%len(face)]}] = len(faces)
			}
		}
	}
	if len(rows) != len(faces) {
		t.Fatalf("%s: %d rows for %d faces", name, len(rows), len(faces))
	}
	for f, face := range faces {
		var middle, area r3.Vec
		var across []int
		for k, v := range face {
			next := face[(k+1)%len(face)]
			middle = r3.Add(middle, r3.Scale(1/float64(len(face)), points[v-1]))
			area = r3.Add(area, r3.Cross(points[v-1], points[next-1]))
			across = append(across, along[[2]int{next, v}])
		}
		got := numbersIn[float64](strings.Join(rows[f][:8], " "))
		want := []float64{float64(f + 1), float64(len(face)), middle.X, middle.Y, middle.Z, got[5], got[6], r3.Norm(area) / 2}
		if !floats.EqualApprox(got, want, 1e-6) || !slices.Equal(numbersIn[int](rows[f][8]), across) {
			t.Fatalf("%s: the row %q should be %v, %v", name, rows[f], want, across)
		}
	}
}

func TestTilesLieAboutTheWholeSolidsCentre(t *testing.T) {
	placesOf := func(text string, up Axis) (places []string) {
		s := scene.New(text)
		for _, row := range tilesOf(t, Export{Model: apptest.Dressed(t, s), Scene: s, Up: up}) {
			places = append(places, row[5]+" "+row[6])
		}
		return slices.Sorted(slices.Values(places))
	}
	want := []string{"-90 0", "0 -90", "0 0", "0 180", "0 90", "90 0"}
	for _, up := range Axes {
		if got := placesOf("cube", up); !slices.Equal(got, want) {
			t.Errorf("with %s up a cube's faces are at %q", up, got)
		}
	}
	// The faces round the top of a dodecahedron lie at a latitude of atan(1/2).
	ring := fmt.Sprintf("%.6f ", math.Atan(0.5)*180/math.Pi)
	dome := placesOf("Cut[Stand[dodecahedron, on=face], offset=-0.4]", ZUp)
	if count := len(slices.DeleteFunc(slices.Clone(dome), func(p string) bool { return !strings.HasPrefix(p, ring) })); count != 5 {
		t.Errorf("a trimmed dodecahedron has its faces at %q", dome)
	}
}
