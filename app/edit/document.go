// Package edit is a scene being worked on: its history, the builds that follow
// it, and the editors that rewrite its recipe for the panel's controls.
package edit

import (
	"errors"
	"fmt"
	"os"
	"reflect"
	"slices"

	"zonoscope/app/fault"
	"zonoscope/app/internal/cards"
	"zonoscope/app/scene"
	"zonoscope/poly/format"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// Document is a scene being edited, with its history and its latest model. All
// its methods are for one goroutine; builds run on others, and never change the scene.
type Document struct {
	// Path is the scene file that the document is saved in, or "".
	Path string

	history
	builds

	root     *recipe.Expr // the parsed form of rootText
	rootText string
	orbits   orbitMemo
}

// NewDocument starts to build a scene. It calls wake, from any goroutine, whenever Update has something to do.
func NewDocument(source scene.Source, wake func()) *Document {
	d := &Document{builds: builds{wake: wake}}
	d.Open(source)
	return d
}

// Open replaces the document and its history. The old model stays until the new one is built.
func (d *Document) Open(source scene.Source) {
	d.Path = source.Path
	d.begin(source.Scene.WithInputs(readRegularFile))
	d.restart()
	d.reframe = source.Scene.Camera.Radius == 0
}

// readRegularFile refuses a pipe or a device, since an edit must not wait for one.
func readRegularFile(path string) ([]byte, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		return nil, fmt.Errorf("%s: this is a pipe or a device; save what it gives in a file first", path)
	}
	return format.ReadFile(path)
}

// Scene returns the scene as it is now.
func (d *Document) Scene() scene.Scene { return d.now.scene }

// Revision returns a number that is the same whenever the scene, camera aside, is.
func (d *Document) Revision() int { return d.now.id }

// Root returns the scene's recipe, parsed.
func (d *Document) Root() *recipe.Expr {
	if text := d.now.scene.Recipe; text != d.rootText {
		if root, err := recipe.Parse(text); err == nil {
			d.root, d.rootText = root, text
		}
	}
	return d.root
}

// Edit changes the scene, and takes in the files that it names for the first time.
// Edits are one undo step until Update is told that nothing is held.
func (d *Document) Edit(change func(*scene.Scene)) {
	next := d.now.scene
	change(&next)
	next = next.WithInputs(readRegularFile)
	if !reflect.DeepEqual(next, d.now.scene) {
		d.record(next)
	}
}

// Adjust changes the recipe as a slider does: the camera stays. A recipe that
// would not read back is refused, and the scene is left as it was.
func (d *Document) Adjust(text string) error {
	root, err := recipe.Parse(text)
	if err != nil {
		return &fault.RecipeError{Text: text, Err: err}
	}
	root = d.withOpeningsPinned(root)
	d.root, d.rootText = root, root.String()
	d.Edit(func(s *scene.Scene) { s.Recipe = d.rootText })
	return nil
}

// Restructure is Adjust for a recipe that was typed, or a step that was added or
// removed: the camera frames what comes of it. A file that could not be used is
// read again, since it may have been mended.
func (d *Document) Restructure(text string) error {
	before, start, failed, hadZones := d.now.id, firstStep(d.Root()), d.failedFile(), hasZones(d.Root())
	hadNet := hasNet(d.Root())
	wasPerspective := cards.IsPerspective(d.Root())
	if err := d.Adjust(text); err != nil {
		return err
	}
	if d.now.id != before {
		showed := d.now.scene.Look.InnerEdges
		d.returnLook(firstStep(d.root).Op != start.Op)
		if cards.IsPerspective(d.root) && (showed || !wasPerspective) {
			d.lendInnerEdges()
		}
	}
	// The numbers of lit zones would light belts that nobody has chosen.
	if hadZones && !hasZones(d.root) {
		d.Edit(func(s *scene.Scene) { s.Zones = s.Zones.Only() })
	}
	// A new net lies on its pages. One that was taken off them stays off.
	if size := d.now.scene.Size; !hadNet && hasNet(d.root) && !size.Net.HasPaper() {
		d.Edit(func(s *scene.Scene) { s.Size.Net.Paper = size.UsualPaper() })
	}
	if slices.Contains(d.now.scene.DiskPaths(), failed) {
		d.AllowFile(failed)
	}
	if d.now.id != before {
		d.now.restructured, d.reframe = true, true
	}
	return nil
}

func hasNet(e *recipe.Expr) bool { return e != nil && cards.Last(e, recipe.NetCard) != nil }

// hasZones reports whether a recipe may give a model with zones. One that reads a file may.
func hasZones(e *recipe.Expr) bool {
	if e == nil {
		return false
	}
	source, isStar := listSteps(e).zoneSource()
	return isStar || source.Op.ReadsFile || isZonohedron(source)
}

func firstStep(e *recipe.Expr) *recipe.Expr {
	if e == nil {
		return &recipe.Expr{}
	}
	return listSteps(e)[0].Expr
}

// failedFile returns the path of the file at which the build failed, or "".
func (d *Document) failedFile() (path string) {
	if failure, ok := errors.AsType[*recipe.Error](d.Failure()); ok {
		path, _ = failure.Step.Path()
	}
	return path
}

// AllowFile takes a file that the user has chosen as the disk has it now, in
// place of what the scene held or lacked under that path.
func (d *Document) AllowFile(path string) {
	d.Edit(func(s *scene.Scene) { *s = s.WithoutInput(path) })
}

// Replace puts another scene's model, size and colours in the document, as an edit that
// can be undone. It is another piece of work, so Path is "" until it is saved.
// But a lesson that is being made keeps its slides and its file.
// The camera turns only if that scene has a viewpoint of its own.
func (d *Document) Replace(with scene.Scene) error {
	root, err := recipe.Parse(with.Recipe)
	if err != nil {
		return &fault.RecipeError{Text: with.Recipe, Err: err}
	}
	before, otherWork := d.now.id, !d.MakingLesson()
	d.Edit(func(s *scene.Scene) {
		*s = s.WithInputsOf(with)
		if otherWork {
			*s = s.WithoutLesson()
		}
		s.Recipe, s.Zones, s.Size = root.String(), with.Zones, with.Size
		s.Look.Coloring, s.Look.InnerEdges, s.Look.Labels = with.Look.Coloring, with.Look.InnerEdges, with.Look.Labels
	})
	if d.now.id != before {
		d.now.restructured, d.reframe = true, true
		d.now.lent, d.upright = with.Look, [4]float64{}
		d.now.replaced = d.now.id
		if otherWork {
			d.now.slide, d.now.touring = 0, false
			d.leaveFile()
		}
	}
	if with.Camera.Rotation != view.NewCamera().Rotation {
		d.now.scene.Camera.Rotation = with.Camera.Rotation
	}
	return nil
}

// returnLook takes away what came with a model of the gallery, and suits that model alone.
// Its colouring stays as long as the recipe starts from the same solid.
func (d *Document) returnLook(otherStart bool) {
	lent := d.now.lent
	d.Edit(func(s *scene.Scene) {
		s.Look.InnerEdges = s.Look.InnerEdges && !lent.InnerEdges
		s.Look.Labels = s.Look.Labels && !lent.Labels
		if otherStart && s.Look.Coloring == lent.Coloring {
			s.Look.Coloring = scene.ByZones
		}
	})
}

// lendInnerEdges shows the inner edges until returnLook. Without them a perspective is only its outer cell.
func (d *Document) lendInnerEdges() {
	if !d.now.scene.Look.InnerEdges {
		d.Edit(func(s *scene.Scene) { s.Look.InnerEdges = true })
		d.now.lent.InnerEdges = true
	}
}

// SetCamera moves the camera, which is not an edit.
func (d *Document) SetCamera(c view.Camera) { d.now.scene.Camera = c }

// Resize follows an edit that has changed the model's size by a factor, and not its shape: the
// camera keeps it as large as it was. Undoing or redoing that edit frames the model.
func (d *Document) Resize(factor float64) {
	d.now.scene.Camera.Radius *= factor
	d.now.restructured = true
}

// Frame fits the model into the view.
func (d *Document) Frame() {
	if d.model != nil {
		d.SetCamera(d.now.scene.Camera.Framing(d.model.Shape))
	}
}

// Save writes the scene as it is now, built or not, and makes that file the document's.
func (d *Document) Save(path string) error {
	s := d.now.scene
	if d.reframe {
		s.Camera.Radius = 0 // so that the model is framed once it is built
	}
	if err := s.Save(path); err != nil {
		return err
	}
	d.Saved(path, d.now.id)
	return nil
}
