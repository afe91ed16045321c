//go:build cgo && linux

package ui

import (
	"image"
	"slices"
	"strings"
	"testing"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
)

func TestAPinnedModelStaysBesideTheCurrentOne(t *testing.T) {
	const first, second = "GC[icosahedron, 3, 0]", "GC[icosahedron, 2, 0]"
	d := openWindow(t, first)
	d.click("Explore", "Pin this model")
	d.fill("recipe", second)
	d.ask(func(v *viewer) { v.EditLook(func(l *scene.Look) { l.Coloring = scene.ByArea }) })
	d.settle()
	pair := read(d, func(v *viewer) [2]*model.Model { return v.Pin.Pair })
	if a, b := pair[0].Legend, pair[1].Legend; pair[1].Mesh.NumFaces() != 180 || a.Low != b.Low || a.High != b.High || a.High < 2*a.Low {
		t.Errorf("the legends are %v and %v", a, b)
	}

	before := read(d, func(v *viewer) view.Camera { return v.Scene.Camera })
	d.hold(pixelOf(d.find("pinned model").Center()), image.Pt(30, 10))
	d.release()
	if !read(d, func(v *viewer) bool { return v.Scene.Camera != before && v.PinnedPicture().Camera == v.Scene.Camera }) {
		t.Error("a drag on the pinned model does not turn both")
	}

	d.press("F12")
	d.await("word that the picture holds one model", func(v *viewer) bool {
		return slices.ContainsFunc(v.Status.Notices, func(text string) bool { return strings.Contains(text, "pinned") })
	})
	d.click("Back to it")
	d.wantRecipe(first)
	d.press("ctrl+z")
	d.wantRecipe(second)
	d.press("shift+p")
	if panes := read(d, func(v *viewer) int { return len(v.viewport.Panes) }); panes != 1 {
		t.Errorf("%d panes after Unpin", panes)
	}
}
