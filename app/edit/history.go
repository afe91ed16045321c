package edit

import (
	"reflect"
	"slices"

	"zonoscope/app/scene"
)

const maxUndo = 500

// history is the part of a Document that remembers its scenes.
type history struct {
	now        revision
	undo, redo []revision
	revisions  int
	// merging says that the gesture that made the last edit still goes on.
	merging bool
}

// A revision is a scene and how it came from the one before.
type revision struct {
	scene scene.Scene
	id    int
	// inputs is the id of the revision that took the scene's files.
	inputs int
	// restructured says that the model changed so much that the camera framed it anew.
	restructured bool
	// lent is what Replace brought to the look, as far as the user has not changed it since.
	lent scene.Look
	file *file
	// slide is the one that the view was taken from or put into, counted from 1, or 0.
	slide int
	// touring says that the lesson is a tour which is only being read.
	touring bool
	// replaced is the id of the last revision that Replace made.
	replaced int
}

// A file is where a piece of work is saved. All revisions of that work share it.
type file struct {
	// path is Document.Path, kept here while the document shows other work.
	path string
	// saved is the revision that it holds, or 0 for none.
	saved int
	// lesson is that revision's.
	lesson scene.Lesson
}

// begin starts a history with a scene that has nothing to lose.
func (h *history) begin(s scene.Scene) {
	id := h.revisions + 1
	*h = history{revisions: id, now: revision{scene: s, id: id, inputs: id, file: &file{saved: id, lesson: s.Lesson}, slide: slideShowing(s)}}
}

// record makes a scene the present one.
func (h *history) record(next scene.Scene) {
	if !h.merging {
		h.undo = append(h.undo[max(len(h.undo)-maxUndo+1, 0):], h.now)
		h.now.restructured = false
	}
	h.become(next)
	h.redo, h.merging = nil, true
}

// become puts a scene in the place of the present one.
func (h *history) become(next scene.Scene) {
	h.revisions++
	if !next.SameInputs(h.now.scene) {
		h.now.inputs = h.revisions
	}
	lent := &h.now.lent
	lent.InnerEdges = lent.InnerEdges && next.Look.InnerEdges
	lent.Labels = lent.Labels && next.Look.Labels
	if lent.Coloring != next.Look.Coloring {
		lent.Coloring = ""
	}
	h.now.scene, h.now.id = next, h.revisions
}

// leaveFile makes the present revision the first of a piece of work that is in no file.
func (d *Document) leaveFile() {
	d.now.file.path = d.Path
	d.now.file, d.Path = &file{}, ""
}

// CanUndo reports whether there is an edit to take back.
func (d *Document) CanUndo() bool { return len(d.undo) > 0 }

// CanRedo reports whether there is an undone edit to make again.
func (d *Document) CanRedo() bool { return len(d.redo) > 0 }

// Undo takes back the last edit, if there is one.
func (d *Document) Undo() {
	if d.CanUndo() {
		d.reframe = d.reframe || d.now.restructured
		d.travel(&d.undo, &d.redo)
	}
}

// Retract is Undo for an edit that was given up half way, and so cannot be redone.
func (d *Document) Retract() {
	if d.CanUndo() {
		d.Undo()
		d.redo = d.redo[:len(d.redo)-1]
	}
}

// Redo makes the last undone edit again, if there is one.
func (d *Document) Redo() {
	if d.CanRedo() {
		d.travel(&d.redo, &d.undo)
		d.reframe = d.reframe || d.now.restructured
	}
}

// travel goes to the last revision of one list, and leaves the present one on the other.
// The camera stays, unless that revision is on another slide.
func (d *Document) travel(from, to *[]revision) {
	left, last := d.now, len(*from)-1
	left.file.path = d.Path
	d.now = (*from)[last]
	*from, *to = (*from)[:last], append(*to, left)
	if d.now.slide == left.slide && len(d.slides()) == len(left.scene.Lesson.Slides) || len(d.slides()) == 0 {
		d.now.scene.Camera = left.scene.Camera
	}
	d.Path, d.merging = d.now.file.path, false
}

// Unsaved reports whether there are edits that no file holds. Going from slide to slide is none.
func (d *Document) Unsaved() bool {
	held := d.now.file
	onlyBrowsed := held.saved != 0 && d.ShowsSlide() && reflect.DeepEqual(held.lesson, d.now.scene.Lesson)
	return d.now.id != held.saved && !onlyBrowsed
}

// Saved records that a revision is now in a file, or with revision 0 that none is.
func (d *Document) Saved(path string, revision int) {
	// Other work that was in that file is in none now.
	for _, other := range slices.Concat(d.undo, d.redo) {
		if path != "" && other.file.path == path {
			*other.file = file{}
		}
	}
	d.Path = path
	*d.now.file = file{path, revision, d.now.scene.Lesson}
	d.now.touring = d.now.touring && path == ""
	// The next edit must be a step of its own, or Undo could not come back to what was saved.
	d.merging = false
}
