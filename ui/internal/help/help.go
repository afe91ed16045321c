//go:build cgo

// Package help is the Help menu: the glossary, the sheet of keys and the reference.
package help

import (
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/scene"
	"zonoscope/ui/internal/dialog"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/menu"
	"zonoscope/ui/internal/widget"
)

// Commands returns the Help menu. The sheet of keys is made from the menus, once they are all there.
func Commands(f *frame.Frame, dialogs *dialog.Host, menus *[]menu.Menu) []menu.Command {
	var ref reference
	system := logSystem(f)
	return []menu.Command{
		{Label: "Take the tour", Run: func() { f.StartTour(scene.Tours()[0]) }},
		{Label: "Glossary", Run: func() { dialogs.Show("Glossary", 720, 0, drawGlossary) }},
		{Label: "Mouse and keys", Keys: menu.Keys(imgui.KeyF1), Run: func() { dialogs.Show("Mouse and keys", 980, 0, func() { drawKeys(*menus) }) }},
		{Label: "Recipe reference", Keys: menu.Keys(imgui.KeyF2), Run: func() { dialogs.Show("Recipe reference", 760, 700, func() { ref.draw(f, dialogs) }) }},
		{Label: "About Zonoscope", Apart: true, Run: func() { showAbout(f, dialogs, system) }},
	}
}

// An entry is a line of a sheet: a name, and what it means.
type entry struct{ name, meaning string }

func drawEntries(name string, entries []entry) {
	widget.Pairs(name, len(entries), func(row int) (string, string) { return entries[row].name, entries[row].meaning })
}

var glossary = []entry{
	{"Zonohedron", "A convex solid whose faces all have parallel opposite sides, such as a cube. It is what you get by sliding a point along several vectors in turn."},
	{"Star", "Those vectors, drawn as arrows from one point. Every edge of the solid is a copy of one of them."},
	{"Zone", "All the faces that have an edge along one vector. They form a belt right round the solid."},
	{"Belt", "A strip of faces that keeps straight on, across opposite edges. Among triangles it turns left and right by turns."},
	{"Z[P]", "The zonohedron whose star points from the centre of the solid P to its vertices."},
	{"Orbit", "All the copies of a vector, or of a face, that the symmetries make."},
	{"Dissection", "A zonohedron cut into slanted boxes, one for every three zones. A flip refills four of them the other way."},
	{"Arrangement", "A picture with one great circle for each zone. Circles cross where their zones share a face."},
	{"GC (a, b)", "Goldberg–Coxeter subdivision: each face is replaced by a piece of a grid, a steps along and b steps aslant."},
	{"Geodesic sphere", "A subdivided icosahedron, pushed out to a sphere. Builders call (3, 0) a 3V. Its dual, of hexagons and twelve pentagons, is a Goldberg polyhedron."},
	{"Dome, zome", "The top of a geodesic sphere, or of a zonohedron. Its edges are struts, its faces panels and its vertices hubs."},
	{"Net", "The faces laid out flat, to cut out and fold."},
	{"Recipe", "The whole model as a line of text, such as Z[Z[cube]]. Each name in it is a step."},
}

func drawGlossary() { drawEntries("glossary", glossary) }

var mouse = []entry{
	{"Drag", "Turn the model"},
	{"Right or middle drag", "Pan"},
	{"Wheel", "Zoom"},
	{"Click", "Light the nearest zone, or put it out"},
	{"Right click", "Inspect a face, an edge or a vertex"},
	{"Pull the solid's arrow", "Lengthen or turn its zone; Esc cancels"},
	{"Drag a tip in the disc", "Move that vector; where it snaps, Alt stops that"},
	{"Drag a number", "Change it; click to type, Tab for the next"},
	{"Drop a file", "Open it"},
}

func drawKeys(menus []menu.Menu) {
	drawBlock := func(title string, of ...string) {
		var entries []entry
		for _, m := range menus {
			for _, c := range m.Commands {
				if len(c.Keys) > 0 && slices.Contains(of, m.Title) {
					entries = append(entries, entry{menu.ChordName(c.Keys[0]), strings.TrimSuffix(c.Label, "…")})
				}
			}
		}
		widget.Strong(title)
		drawEntries(title, entries)
	}
	if !imgui.BeginTableV("sheet", 3, imgui.TableFlagsSizingStretchProp, imgui.Vec2{}, 0) {
		return
	}
	for _, weight := range []float32{1.6, 1.1, 1} {
		imgui.TableSetupColumnV("", imgui.TableColumnFlagsWidthStretch, weight, 0)
	}
	imgui.TableNextColumn()
	widget.Strong("Mouse")
	drawEntries("mouse", mouse)
	drawBlock("Files", "File")
	imgui.TableNextColumn()
	drawBlock("Editing and zones", "Edit", "Gallery", "Help")
	drawBlock("Lessons", "Lesson")
	imgui.TableNextColumn()
	drawBlock("View", "View")
	imgui.EndTable()
}
