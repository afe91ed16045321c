package edit

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"zonoscope/app/fault"
	"zonoscope/app/internal/apptest"
	"zonoscope/app/scene"
	"zonoscope/poly/drawing"
)

func TestOneDragIsOneStepAndLeavesTheCamera(t *testing.T) {
	d := document(t, "Z[Polar[5]]")
	camera := d.Scene().Camera
	for n := 6; n <= 9; n++ {
		apptest.Check(t, d.Adjust(fmt.Sprintf("Z[Polar[%d]]", n)))
		d.Update(true, 0)
	}
	settle(t, d)
	apptest.Near(t, "faces", float64(d.Model().Mesh.NumFaces()), 72)
	if d.Scene().Camera != camera || !d.Unsaved() {
		t.Error("the drag moved the camera, or counts as saved")
	}
	d.Undo()
	settle(t, d)
	if d.Model().Recipe != "Z[Polar[5]]" || d.CanUndo() || d.Unsaved() {
		t.Errorf("one undo gives %s", d.Model().Recipe)
	}
	d.Redo()
	settle(t, d)
	if d.Model().Recipe != "Z[Polar[9]]" || d.CanRedo() {
		t.Errorf("redo gives %s", d.Model().Recipe)
	}
}

func TestANewStepIsFramedAndSoIsItsUndoing(t *testing.T) {
	d := document(t, "Z[cube]")
	before := d.Scene().Camera.Radius
	apptest.Check(t, d.Restructure("Z[Z[cube]]"))
	settle(t, d)
	if d.Scene().Camera.Radius < 1.5*before {
		t.Errorf("the camera's radius went from %g to %g", before, d.Scene().Camera.Radius)
	}
	d.Undo()
	settle(t, d)
	apptest.Near(t, "the radius after undo", d.Scene().Camera.Radius, before)
}

func TestAFaultKeepsTheLastModel(t *testing.T) {
	d := document(t, "Z[cube]")
	good := d.Model()
	if err := d.Adjust("Z[cube"); err == nil || d.CanUndo() {
		t.Error("a recipe that does not parse became an edit")
	}
	apptest.Check(t, d.Adjust("Dual[Cut[Z[cube], offset=9]]"))
	settle(t, d)
	if steps := d.Steps(); d.Model() != good || d.Failure() == nil || steps[2].Err == nil || steps[1].Err != nil || steps[1].Value == nil {
		t.Errorf("the failure is %v and the steps are %+v", d.Failure(), steps)
	}
	d.Undo()
	if d.Failure() != nil {
		t.Errorf("after undo: %v", d.Failure())
	}
}

func TestALargeMeshIsBuiltOnlyOnRequest(t *testing.T) {
	d := document(t, "cube")
	d.allowed = 1000
	apptest.Check(t, d.Adjust("GC[cube, 20, 0]"))
	settle(t, d)
	if !d.CanInsist() || fault.IsLimit(d.Failure()).Asked != 2400 {
		t.Fatalf("the failure is %v", d.Failure())
	}
	d.Insist()
	settle(t, d)
	apptest.Near(t, "faces", float64(d.Model().Mesh.NumFaces()), 2400)

	apptest.Check(t, d.Adjust("GC[cube, 9000, 0]"))
	settle(t, d)
	if d.CanInsist() || !strings.Contains(d.Failure().Error(), "30,000,000") {
		t.Errorf("past the limit the failure is %v", d.Failure())
	}
}

func TestTheNewestRequestWins(t *testing.T) {
	const slow = "Relax[GC[icosahedron, 40, 3]]"
	d := document(t, "cube")
	apptest.Check(t, d.Adjust(slow))
	d.Update(false, 0)
	d.Stop()
	settle(t, d)
	if !errors.Is(d.Failure(), ErrStopped) || !d.CanInsist() {
		t.Fatalf("the stopped build gave %v", d.Failure())
	}
	d.Insist()
	d.Update(false, 0)
	apptest.Check(t, d.Adjust("octahedron"))
	settle(t, d)
	if d.Model().Recipe != "octahedron" || d.Failure() != nil {
		t.Errorf("the model is %s, with %v", d.Model().Recipe, d.Failure())
	}
}

func TestAnEditEndsWhatCouldBeRedone(t *testing.T) {
	d := document(t, "cube")
	apptest.Check(t, d.Adjust("octahedron"))
	d.Undo()
	apptest.Check(t, d.Adjust("tetrahedron"))
	d.Redo()
	if d.CanRedo() || d.Scene().Recipe != "tetrahedron" {
		t.Errorf("redo led to %s", d.Scene().Recipe)
	}
}

func TestTheGallerysLookLeavesWithItsModel(t *testing.T) {
	exhibit := scene.New("Z[Permutation[4]]")
	exhibit.Look.InnerEdges, exhibit.Look.Labels, exhibit.Look.Coloring = true, true, scene.BySides
	d := document(t, "cube")
	want := func(after string, overlays bool, by scene.Coloring) {
		t.Helper()
		settle(t, d)
		if look := d.Scene().Look; look.InnerEdges != overlays || look.Labels != overlays || look.Coloring != by {
			t.Errorf("after %s the look is %+v", after, look)
		}
	}
	apptest.Check(t, d.Replace(exhibit))
	want("the pick", true, scene.BySides)
	apptest.Check(t, d.Adjust("Z[Permutation[3]]"))
	want("a slider", true, scene.BySides)
	apptest.Check(t, d.Restructure("Z[Z[Permutation[3]]]"))
	want("a new step", false, scene.BySides)
	apptest.Check(t, d.Restructure("Z[cube]"))
	want("another recipe", false, scene.ByZones)

	d.Edit(func(s *scene.Scene) { s.Look = exhibit.Look })
	apptest.Check(t, d.Restructure("Z[Permutation[4]]"))
	want("the user's own choice", true, scene.BySides)
}

func TestANewNetLiesOnPagesUntilItIsTakenOff(t *testing.T) {
	d := document(t, "cube")
	apptest.Check(t, d.Restructure("Unfold[cube]"))
	if paper := d.Scene().Size.Net.Paper; paper != drawing.A4 {
		t.Errorf("a typed net has the paper %v", paper)
	}
	d.Edit(func(s *scene.Scene) { s.Size.Net.Paper = drawing.Paper{} })
	apptest.Check(t, d.Restructure("Unfold[octahedron]"))
	if d.Scene().Size.Net.HasPaper() {
		t.Error("the paper came back")
	}
}

func TestAPerspectiveComesWithItsInnerEdges(t *testing.T) {
	d := document(t, "Z[Hypercube[4]]")
	want := func(text string, shown bool) {
		t.Helper()
		apptest.Check(t, d.Restructure(text))
		settle(t, d)
		if got := d.Scene().Look.InnerEdges; got != shown {
			t.Errorf("%s: inner edges are %v", text, got)
		}
	}
	want("Perspective[Hypercube[4]]", true)
	want("Perspective[Permutation[5]]", true)
	want("Z[cube]", false)
	want("Perspective[Hypercube[4]]", true)
	d.Edit(func(s *scene.Scene) { s.Look.InnerEdges = false })
	want("Perspective[Permutation[5]]", false)
}
