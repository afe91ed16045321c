//go:build cgo

package ui

import (
	"crypto/sha256"
	"os"
	"path/filepath"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/config"
	"zonoscope/app/edit"
	"zonoscope/app/scene"
	"zonoscope/poly/format"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/dialog"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/menu"
	"zonoscope/ui/internal/widget"
)

var allFiles = dialog.Filter{Name: "All files"}

// files opens, saves and recovers scenes.
type files struct {
	f        *frame.Frame
	dialogs  *dialog.Host
	autosave *config.Autosave
	// known is what each file held when this window last opened or saved it.
	known map[string]fingerprint
	// exportTo opens the export dialog on a path, if its ending names a format.
	exportTo func(path string) bool
	// quitting is set once the user has agreed to leave.
	quitting bool
}

func newFiles(f *frame.Frame, dialogs *dialog.Host) *files {
	return &files{f: f, dialogs: dialogs, known: map[string]fingerprint{}, autosave: config.StartAutosave(func(err error) {
		go f.Post(func() { f.Status.Say(&widget.Colors.Warning, "No copy for recovery: "+err.Error()) })
	})}
}

// A fingerprint tells one content of a file from another. It is zero where there is nothing to overwrite.
type fingerprint [sha256.Size]byte

func fingerprintOf(path string) fingerprint {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() > format.MaxFileSize {
		return fingerprint{}
	}
	data, _ := os.ReadFile(path) // what cannot be read differs from any scene
	return sha256.Sum256(data)
}

func (s *files) commands() []menu.Command {
	return []menu.Command{
		{Label: "New", Keys: keys(ctrl | imgui.KeyN), Run: func() { s.f.Dialogs.AskToSave(func() { s.show(scene.Source{Scene: scene.Welcome()}) }) }},
		{Label: "Open…", Keys: keys(ctrl | imgui.KeyO), Run: s.browseToOpen},
		{Label: "Recent", Submenu: s.drawRecent, Enabled: func() bool { return len(s.f.Settings.Recent) > 0 }},
		{Label: "Save", Keys: keys(ctrl | imgui.KeyS), Run: func() { s.save(func() {}) }, Apart: true},
		{Label: "Save as…", Keys: keys(ctrl | shift | imgui.KeyS), Run: func() { s.saveAs(func() {}) }},
	}
}

func (s *files) saveSettings() {
	if err := s.f.Settings.Save(); err != nil {
		s.f.Status.Say(&widget.Colors.Warning, "Settings are not kept: "+err.Error())
	}
}

func (s *files) show(source scene.Source) {
	s.f.Do(func(d *edit.Document) { d.Open(source) })
	s.f.Complain("", nil)
	s.f.SelectVector(0)
	s.f.View.ResetStarSwitches()
	s.f.View.ShowSteps = true
}

// open reads the file first, so that one that cannot be used costs nothing.
func (s *files) open(path string) {
	s.f.Status.Say(&widget.Colors.Dim, "Reading "+path)
	var source scene.Source
	var read fingerprint
	s.f.InBackground(func() (err error) {
		read = fingerprintOf(path)
		source, err = scene.OpenChecked(path)
		return err
	}, func(err error) {
		s.f.Status = frame.Status{}
		if err != nil {
			s.dialogs.Report("The file was not opened", err)
			return
		}
		s.f.Dialogs.AskToSave(func() {
			// The answer may have been to save into this very file.
			if source.Path != "" && fingerprintOf(path) != read {
				s.open(path)
				return
			}
			s.show(source)
			s.f.Status.Say(&widget.Colors.Good, "Opened "+path)
			s.remember(path, read)
		})
	})
}

func (s *files) remember(path string, content fingerprint) {
	s.known[path] = content
	s.f.Settings.Remember(path)
	s.saveSettings()
}

func (s *files) browseToOpen() {
	all, scenes, meshes, vectors := scene.FileKinds()
	s.dialogs.Browse(&dialog.Browser{
		Title: "Open", Verb: "Open", Filters: []dialog.Filter{dialog.Filter(all), dialog.Filter(scenes), dialog.Filter(meshes), dialog.Filter(vectors), allFiles},
		Accept: func(path string, _ func(error)) { s.open(path) },
	})
}

// browseForStep starts the recipe from a file in place of a first step.
func (s *files) browseForStep(first *recipe.Expr) {
	steps := s.f.Steps
	_, _, meshes, vectors := scene.FileKinds()
	either := dialog.Filter{Name: "Meshes and vectors", Endings: slices.Concat(meshes.Endings, vectors.Endings)}
	s.dialogs.Browse(&dialog.Browser{
		Title: "Start from a file", Verb: "Use", Filters: []dialog.Filter{either, dialog.Filter(meshes), dialog.Filter(vectors), allFiles},
		Accept: func(path string, _ func(error)) {
			s.f.Restructure(steps.StartFromFile(first, path))
			s.f.Do(func(d *edit.Document) { d.AllowFile(path) })
		},
	})
}

func (s *files) drawRecent() {
	for i, path := range s.f.Settings.Recent {
		if widget.Choosable("recent", i, false, 0) {
			s.open(path)
		}
		widget.Text(widget.Colors.Text, widget.Shorten(path, 70))
	}
}

// save calls then once the scene is in a file.
func (s *files) save(then func()) {
	path := s.f.Path
	write := func() { s.saveTo(path, then, func(err error) { s.dialogs.Report("The scene was not saved", err) }) }
	s.f.Status = frame.Status{}
	switch content := fingerprintOf(path); {
	case path == "":
		s.saveAs(then)
	case content == s.known[path] || content == fingerprint{}:
		write()
	default:
		s.dialogs.Ask("Overwrite the changed file?", "Another window or program has changed "+filepath.Base(path)+" since you opened or saved it.",
			dialog.Answer{Label: "Save as…", Run: func() { s.saveAs(then) }}, dialog.Answer{Label: "Overwrite", Run: write}, dialog.Answer{Label: "Cancel"})
	}
}

func (s *files) saveAs(then func()) {
	s.dialogs.Browse(&dialog.Browser{
		Title: "Save the scene", Verb: "Save", Name: s.f.FileStem() + ".zono", Filters: []dialog.Filter{{Name: "Scene (.zono)", Endings: []string{".zono"}}},
		Writes: func(path string) []string { return []string{path} }, HandOn: s.exportTo,
		Accept: func(path string, refuse func(error)) { s.saveTo(path, then, refuse) },
	})
}

func (s *files) saveTo(path string, then func(), failed func(error)) {
	s.f.Do(func(d *edit.Document) {
		if err := d.Save(path); err != nil {
			if path == d.Path {
				d.Saved(path, 0) // its folder or its drive may have gone, and the work with it
			}
			s.f.Status.Say(&widget.Colors.Fault, "The scene was not saved.")
			failed(err)
			return
		}
		s.f.Status.Say(&widget.Colors.Good, "Saved "+path)
		s.remember(path, fingerprintOf(path))
		then()
	})
}

func (s *files) copyRecipe() {
	imgui.SetClipboardText(s.f.Scene.Recipe)
	s.f.Status.Say(&widget.Colors.Good, "Copied the recipe.")
}

func (s *files) paste() {
	text := s.f.GetClipboardString()
	var pasted scene.Scene
	s.f.InBackground(func() (err error) {
		pasted, err = scene.Pasted(text)
		return err
	}, func(err error) {
		if err != nil {
			s.dialogs.Report("Nothing was pasted", err)
			return
		}
		s.f.Dialogs.AskToLeave(func() {
			s.f.Replace(pasted, "")
			// Unlike a model of the gallery, it may be nowhere else.
			s.f.Do(func(d *edit.Document) { d.Saved(d.Path, 0) })
		})
	})
}

// offerRecovery asks about work that a crash has left behind. With no answer it is offered again next time.
func (s *files) offerRecovery() {
	orphan := config.FindOrphan()
	if orphan == nil {
		return
	}
	takeBack := func(d *edit.Document) {
		d.Open(scene.Source{Scene: orphan.Scene})
		d.Saved("", 0)
		s.autosave.Adopt(orphan)
	}
	text := "Zonoscope ended without saving this, on " + orphan.Saved.Format("2 January at 15:04") + ":\n\n" + widget.Shorten(orphan.Scene.Recipe, 200)
	if slides := len(orphan.Scene.Lesson.Slides); slides > 0 {
		text += "\n\nIt has a lesson of " + widget.Counted(slides, "slide", "slides") + "."
	}
	s.dialogs.Ask("Recover your work?", text,
		dialog.Answer{Label: "Recover", Run: queued(s.f, takeBack)}, dialog.Answer{Label: "Discard", Run: orphan.Discard}, dialog.Answer{Label: "Ask next time"})
}
