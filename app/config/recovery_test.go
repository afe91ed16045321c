package config

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"zonoscope/app/edit"
	"zonoscope/app/internal/apptest"
	"zonoscope/app/scene"
)

// unsavedWork returns an Autosave once it has made its copy.
func unsavedWork(t *testing.T) *Autosave {
	a := StartAutosave(func(err error) { t.Error(err) })
	d := edit.NewDocument(scene.Source{Scene: scene.New("cube")}, func() {})
	apptest.Check(t, d.Adjust("Z[Polar[11]]"))
	a.Follow(d)
	path, err := configPath("recovery", a.name)
	apptest.Check(t, err)
	for !t.Failed() {
		if _, err := os.Stat(path); err == nil {
			break
		}
		time.Sleep(time.Millisecond)
	}
	return a
}

func TestWorkIsOfferedBackOnlyOnceItsWindowHasGone(t *testing.T) {
	useNewConfigFolder(t)
	a := unsavedWork(t)
	if FindOrphan() != nil {
		t.Error("an open window's work was offered")
	}
	a.Close(true)
	orphan := FindOrphan()
	if orphan == nil || orphan.Scene.Recipe != "Z[Polar[11]]" {
		t.Fatalf("the orphan is %+v", orphan)
	}
	orphan.Discard()
	if FindOrphan() != nil {
		t.Error("discarded work was offered again")
	}
	unsavedWork(t).Close(false)
	if FindOrphan() != nil {
		t.Error("work that the user left was offered")
	}
}

func TestSettingsLastAndSurviveDamage(t *testing.T) {
	useNewConfigFolder(t)
	s := LoadSettings()
	s.LightTheme = true
	for _, name := range []string{"a", "b", "a"} {
		s.Remember(name)
	}
	apptest.Check(t, s.Save())
	if got := LoadSettings(); !got.LightTheme || len(got.Recent) != 2 || filepath.Base(got.Recent[0]) != "a" || !filepath.IsAbs(got.Recent[0]) {
		t.Errorf("the settings came back as %+v", got)
	}
	path, err := configPath("settings.json")
	apptest.Check(t, err)
	for _, text := range []string{`{"zoom": 2,`, `{"zoom": 900, "panel_width": -1}`} {
		apptest.Check(t, os.WriteFile(path, []byte(text), 0o600))
		if got := LoadSettings(); got.Zoom != 1 || got.PanelWidth <= 0 {
			t.Errorf("%s gives %+v", text, got)
		}
	}
}

func useNewConfigFolder(t *testing.T) {
	home := t.TempDir()
	for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "AppData"} {
		t.Setenv(name, home)
	}
}

func TestTwoWindowsKeepSeparateCopies(t *testing.T) {
	useNewConfigFolder(t)
	left, killed := unsavedWork(t), unsavedWork(t)
	left.Close(false)
	if FindOrphan() != nil {
		t.Error("the open window's work was offered")
	}
	killed.Close(true)
	if FindOrphan() == nil {
		t.Error("one window's end took the other's copy")
	}
}
