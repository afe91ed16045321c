package edit_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/internal/apptest"
	"zonoscope/app/scene"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
)

func TestHolesStayWhenTheDomeChanges(t *testing.T) {
	const start = "Open[Dome[GC[icosahedron, 3, 0], share=5/8], 79]"
	for _, change := range [][2]string{{"5/8", "3/8"}, {"3, 0", "2, 0"}, {"3, 0", "5, 0"}} {
		d := edit.NewDocument(scene.Source{Scene: scene.New(start)}, func() {})
		place := func() r3.Vec {
			d.Update(false, time.Minute)
			apptest.Check(t, d.Failure())
			p := d.Model().Mesh.Source.Center(edit.Openings(d.Model())[0].Face - 1)
			return r3.Unit(r3.Vec{X: p.X, Y: p.Y})
		}
		before := place()
		apptest.Check(t, d.Adjust(strings.Replace(start, change[0], change[1], 1)))
		if after := place(); r3.Dot(before, after) < 0.9 {
			t.Errorf("in %s the hole went from %v to %v", d.Scene().Recipe, before, after)
		}
		apptest.Check(t, d.Adjust(strings.Replace(d.Scene().Recipe, change[1], change[0], 1)))
		if got := d.Scene().Recipe; got != start {
			t.Errorf("there and back gives %s", got)
		}
	}
}

// A door in a cube takes one square wall, whatever its size.
func TestADoorInABoxIsItsWall(t *testing.T) {
	m := apptest.Dressed(t, scene.New("Door[Z[{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}], bearing=45, width=0.1]"))
	side := m.Mesh.Bounds().Size().Z
	text := func(x float64) string { return parts.Metre.Text(2 * x / side) }
	notes, two := parts.DoorNotes(m.Mesh, m.Subject.Unopened, text), text(side)
	if m.Mesh.NumFaces() != 5 || len(notes) != 1 || strings.Count(notes[0], two) != 3 {
		t.Errorf("%d faces, and %q", m.Mesh.NumFaces(), notes)
	}
}

func TestAUsualDoorIsSymmetricAndWalkable(t *testing.T) {
	for _, dome := range []string{"Z[Polar[12]], share=2/3", "GC[icosahedron, 3, 0], share=5/8", "GC[icosahedron, 4, 0]"} {
		m := apptest.Dressed(t, scene.New("Door[Dome["+dome+"]]"))
		var lengths []float64
		parts.DoorNotes(m.Mesh, m.Subject.Unopened, func(x float64) string {
			lengths = append(lengths, 5*x/m.Dimensions().Diameter)
			return ""
		})
		sill, size := lengths[:len(lengths)-2], lengths[len(lengths)-2:]
		if size[0] < 0.899 || size[1] < 1.999 {
			t.Errorf("on %s the door is %v", dome, size)
		}
		for i, length := range slices.Backward(sill) {
			apptest.Near(t, "a strut of the sill", length, sill[len(sill)-1-i])
		}
	}
}

// A 2V hemisphere stands on a regular decagon.
func TestAKeptSillIsSawnLikeTheRestOfTheFloor(t *testing.T) {
	const door = "Door[Dome[GC[icosahedron, 2, 0]], sill=true]"
	onePanel := "Open[Dome[GC[icosahedron, 2, 0]]"
	for face := 2; face <= 40; face++ {
		onePanel += fmt.Sprint(", ", face)
	}
	onePanel += ", sill=true]"
	for _, text := range []string{door, "Mirror[" + door + "]", onePanel, "Open[" + door + ", 1]", "Door[" + door + ", bearing=144, height=0.3, sill=true]"} {
		m := apptest.Dressed(t, scene.New(text))
		cuts, err := parts.NewCuts(t.Context(), m.Mesh, parts.Options{Scale: 1, Unopened: m.Subject.Unopened}, parts.Workshop{})
		apptest.Check(t, err)
		count := 0
		for _, cut := range cuts.Struts {
			if cut.OnFloor {
				count += cut.Count
			}
		}
		ends := 0
		for _, hub := range cuts.Types.Hubs {
			ends += hub.Count * len(hub.EndAngles)
		}
		if ends != 2*m.Mesh.NumEdges() {
			t.Errorf("%s has %d struts, and its hubs take %d ends", text, m.Mesh.NumEdges(), ends)
		}
		if count != 10 {
			t.Errorf("%s has %d struts on the floor", text, count)
		}
	}
	apptest.Dressed(t, scene.New("Unfold["+door+"]"))
}

func TestADoorInALowZomeSparesTheCrown(t *testing.T) {
	built, err := recipe.Build(t.Context(), "Door[Dome[Z[Polar[12]]]]")
	apptest.Check(t, err)
	m, atCrown := built.Mesh, 0
	for _, v := range m.Corners {
		if m.Positions[v].Z == m.Bounds().Max.Z {
			atCrown++
		}
	}
	if atCrown != 12 || !strings.Contains(strings.Join(built.AllNotices, " "), "67% of the height") {
		t.Errorf("%d panels at the crown, and %q", atCrown, built.AllNotices)
	}
}

func TestOpeningsThatCannotBeMadeSayWhy(t *testing.T) {
	for text, want := range map[string]string{
		"Door[Z[Polar[8]]]":                 "no level floor",
		"Door[Dome[Z[Polar[8]]], width=0]":  "above 0",
		"Door[Dome[Z[Polar[8]]], height=9]": "as high as the model",
		`Open[cube, 7, from="cube"]`:        "no face 7",
		`Open[cube, 1, from="cub["]`:        "recipe of a solid",
	} {
		if _, err := recipe.Build(t.Context(), text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", text, err)
		}
	}
}
