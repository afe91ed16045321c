package frame_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"zonoscope/poly"
	"zonoscope/poly/internal/dome"
	"zonoscope/poly/internal/frame"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/internal/winding"
)

func TestADomeIsFramedWhicheverFaceIsOpened(t *testing.T) {
	whole, pinched := built(t, "Dome[Geodesic[2, 0]]"), 0
	for f := range whole.NumFaces() {
		m := specimen.Must(dome.Open(whole, []int{f}))
		made := framed(t, m, 0, 0)
		if made.Closed > 0 || made.Thinnest < 0.999*made.Thickness || made.Mesh.Bounds().Min.Z < -1e-12 {
			t.Errorf("without face %d: %d faces stay closed, the thinnest strut is %g, the lowest point %g", f+1, made.Closed, made.Thinnest, made.Mesh.Bounds().Min.Z)
		}
		ctx, notices := specimen.Listen()
		if _, err := frame.Build(ctx, m, 0, 0); err == nil && strings.Contains(*notices, "gusset") {
			pinched++
		}
	}
	// Ten triangles stand on a corner.
	if pinched != 10 {
		t.Errorf("%d frames tell of a gusset, want 10", pinched)
	}
}

func TestAnySetOfFacesMayBeOpened(t *testing.T) {
	var wholes []*poly.Mesh
	for _, text := range []string{
		"Dome[Geodesic[2, 0]]", "Dome[Geodesic[2, 1], share=1/3]", "Dome[Z[Polar[8]]]", "Dome[Z[Polar[7, pitch=60]], share=0.7, level=false]",
		"Dome[Goldberg[2, 0]]", "Dome[GC[cube, 2, 1]]", "Z[Random[5]]", "octahedron", "Kis[cube, height=3]",
	} {
		wholes = append(wholes, built(t, text))
	}
	polytest.Check(t, func(t *rapid.T) {
		whole := wholes[rapid.IntRange(0, len(wholes)-1).Draw(t, "model")]
		faces := rapid.SliceOfN(rapid.IntRange(1, whole.NumFaces()-1), whole.NumFaces()/4, whole.NumFaces()).Draw(t, "faces")
		made := framed(t, specimen.Must(dome.Open(whole, faces)), 0, 0)
		checkNoFlap(t, made.Mesh)
		if made.Thinnest < 0.999*made.Thickness {
			t.Fatalf("the thinnest strut is %g of %g", made.Thinnest, made.Thickness)
		}
	})
}

func TestFacesThatMeetAtACornerBecomeOneSolid(t *testing.T) {
	// Two black squares of a chessboard, which have a copy each of the origin.
	m := poly.NewMesh([]r3.Vec{{}, {X: 1}, {X: 1, Y: 1}, {Y: 1}, {}, {X: -1}, {X: -1, Y: -1}, {Y: -1}}, [][]int32{{0, 1, 2, 3}, {4, 5, 6, 7}})
	const width, thickness = 0.1, 0.15
	made := framed(t, m, width, thickness).Mesh
	// Two square borders, and two right triangles whose legs are twice the width.
	polytest.Near(t, "the volume", made.Volume(), thickness*(2*(1-0.8*0.8)+0.2*0.2), 1e-9)
	if _, report := winding.Orient(made, made.Twins()); report.Pieces != 1 {
		t.Errorf("the frame is in %d pieces", report.Pieces)
	}
}

func TestAHubBetweenTwoDoorsStaysOnTheFloor(t *testing.T) {
	whole := built(t, "Dome[Geodesic[2, 0], share=1/4]")
	floor := whole.Bounds().Min.Z
	var sills []int
	for f := range whole.NumFaces() {
		low := 0
		for _, v := range whole.Face(f) {
			if whole.Positions[v].Z < floor+1e-9 {
				low++
			}
		}
		if low == 2 {
			sills = append(sills, f)
		}
	}
	made := framed(t, specimen.Must(dome.Open(whole, sills[1:])), 0, 0)
	polytest.Near(t, "the lowest point", made.Mesh.Bounds().Min.Z, floor, 1e-9)
}

func TestTheUsualWidthPassesNarrowNecks(t *testing.T) {
	szilassi := built(t, fmt.Sprintf("File[%q]", polytest.Data(t, "inputs/field/szilassi.off")))
	turned := specimen.Mapped(szilassi, func(p r3.Vec) r3.Vec { return r3.Scale(0.037, r3.Rotate(p, 1, r3.Vec{X: 1, Y: 2, Z: 3})) })
	// Two unit squares and a passage 0.02 wide between them.
	var outline []r3.Vec
	for _, p := range [][2]float64{{0.2, -0.01}, {0.2, -0.5}, {1.2, -0.5}, {1.2, 0.5}, {0.2, 0.5}, {0.2, 0.01}} {
		outline = append(outline, r3.Vec{X: p[0], Y: p[1]})
	}
	for _, p := range outline {
		outline = append(outline, r3.Scale(-1, p))
	}
	dumbbell := poly.NewMesh(outline, [][]int32{{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}})
	for name, m := range map[string]*poly.Mesh{"Szilassi": szilassi, "turned": turned, "dumbbell": dumbbell} {
		if made := framed(t, m, 0, 0); made.Closed > 0 || made.Thinnest < made.Thickness/4 {
			t.Errorf("%s: %d faces stay closed at a width of %g, and the thinnest strut is %g of %g", name, made.Closed, made.Width, made.Thinnest, made.Thickness)
		}
	}
	// A width that is given is kept, and closes the faces that it must.
	for width := 0.025; width < 3; width *= math.Sqrt2 {
		if made := framed(t, szilassi, width, 0); made.Width != width || width < 0.3 && made.Closed > 0 {
			t.Errorf("a width of %g became %g, and closed %d faces", width, made.Width, made.Closed)
		}
	}
}

func TestARimMayEndOnAFaceThatLiesOnTheFloor(t *testing.T) {
	for _, text := range []string{"Ambo[Open[Stand[icosahedron], 15, 19, 4, 8, 2]]", "Truncate[Open[Stand[icosahedron], 15, 19, 4, 8, 2]]"} {
		if made := framed(t, built(t, text), 0, 0); made.Closed > 0 {
			t.Errorf("%s: %d faces stay closed", text, made.Closed)
		}
	}
}
