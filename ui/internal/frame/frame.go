//go:build cgo

// Package frame is what the window's parts draw from. None of them can reach the
// document: they read a Frame, and queue their edits on it.
package frame

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strings"
	"time"
	"unicode"

	"zonoscope/app/config"
	"zonoscope/app/edit"
	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/dialog"
	"zonoscope/ui/internal/host"
)

// Frame is one reading of the document, and the edits that the controls have asked for since.
type Frame struct {
	*host.Window

	Scene scene.Scene
	Model *model.Model // nil until the first build succeeds
	Steps edit.Steps
	Star  *edit.StarEditor // nil if the model has no star
	// Failure is why the scene has no model of its own, or nil.
	Failure                              error
	Revision                             int
	Path                                 string
	Unsaved, CanUndo, CanRedo, CanInsist bool
	Build                                Progress
	Lesson                               Lesson

	// The rest belongs to the window and to no scene, so the controls change it at once.
	Settings config.Settings
	Pointer  Pointer
	Passing  Passing
	Pin      Pin
	View     View
	Status   Status
	Dialogs  Dialogs

	edits     []func(*edit.Document)
	complaint complaint
	verdicts  verdicts
	ruler     host.Task[sized, model.Ruler]
	growth    *growth // nil unless it is playing
	glide     *glide  // nil unless the camera is on its way to a slide's
}

// Progress describes the running build. A negative share means unknown.
type Progress struct {
	Running bool
	Stage   string
	Share   float64
	Elapsed time.Duration
}

// Dialogs opens those that a section of the panel may need.
type Dialogs struct {
	// Export starts on a format, and on a table unless that is "".
	Export func(export.Format, model.Table)
	// Browse asks for a file.
	Browse func(*dialog.Browser)
	// Screenshot saves a picture with no question.
	Screenshot func()
	// ChooseFile starts the recipe from a file, in place of a first step.
	ChooseFile func(first *recipe.Expr)
	// AskToSave guards whatever replaces the document. It does not call then if the user cancels.
	AskToSave func(then func())
	// AskToLeave guards whatever replaces the view, and leaves a lesson that is being made its slides.
	AskToLeave func(then func())
}

// Do queues an edit, or anything else that needs the document. It runs when the drawing is over.
func (f *Frame) Do(change func(*edit.Document)) { f.edits = append(f.edits, change) }

// Apply is the one place where the window changes the document. It carries out the queue, and reads the result.
func (f *Frame) Apply(d *edit.Document) {
	for len(f.edits) > 0 {
		change := f.edits[0]
		f.edits = f.edits[1:]
		change(d)
	}
	f.playGrowth(d)
	f.Scene, f.Failure, f.Revision, f.Path = d.Scene(), d.Failure(), d.Revision(), d.Path
	f.Unsaved, f.CanUndo, f.CanRedo, f.CanInsist = d.Unsaved(), d.CanUndo(), d.CanRedo(), d.CanInsist()
	f.Build.Stage, f.Build.Share, f.Build.Elapsed, f.Build.Running = d.Progress()
	// While growth plays the model is not the scene's, so the steps keep what they last showed.
	if f.growth == nil {
		f.Steps = d.Steps()
		f.Star = f.Steps.Star()
	}
	if f.Star != nil {
		// Vectors that were typed out are the user's own, whatever symmetry they happen to have.
		f.Star.Alone = f.View.Alone || f.Star.IsLiteral()
		f.Star.Locked, f.Star.KeepSize = !f.View.Unlocked, true
	}
	if m := d.Model(); m != f.Model {
		f.Pointer.follow(f.Model, m)
		f.Passing.follow(f.Model, m)
		f.Model = m
	}
	f.followPin(d)
	f.followLesson(d)
	f.verdicts.judge(f, d.Trial())
	f.Status.follow(f.Scene.Recipe)
}

// Backdrop returns what the theme shows the model against.
func (f *Frame) Backdrop() model.Backdrop {
	if f.Settings.LightTheme {
		return model.Light
	}
	return model.Dark
}

type sized struct {
	model *model.Model
	size  scene.RealSize
}

// Ruler returns what makes the model's lengths real. While a slider moves it may be a model behind.
func (f *Frame) Ruler() model.Ruler {
	key := sized{f.Model, f.Scene.Size}
	if key.model == nil || key.size.By == scene.Unsized {
		return model.Ruler{}
	}
	f.ruler.Get(f.Window, key, func(ctx context.Context) (model.Ruler, error) { return key.model.Ruler(ctx, key.size) })
	return f.ruler.Value
}

// FileStem suggests a name for a file, without an ending.
func (f *Frame) FileStem() string {
	if f.Path != "" {
		return strings.TrimSuffix(filepath.Base(f.Path), filepath.Ext(f.Path))
	}
	// Of a title only letters and digits are taken, which every system allows in a name.
	words := strings.FieldsFunc(strings.ToLower(f.Scene.Lesson.Title), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if len(words) > 0 && f.Lesson.Making {
		const most = 40
		stem := []rune(strings.Join(words, "-"))
		return string(stem[:min(len(stem), most)])
	}
	words = nil
	for _, step := range slices.Backward(f.Steps) {
		if step.Expr.Op != nil && len(words) < 5 {
			words = append(words, strings.ToLower(step.Expr.Op.Name))
		}
	}
	return cmp.Or(strings.Join(words, "-"), "star")
}
