package config

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"testing"

	"zonoscope/app/internal/apptest"
)

// The fields are found by reflection, so that a new setting fails here until it is merged too.
func TestAWindowWritesOnlyWhatItChanged(t *testing.T) {
	for field := range reflect.TypeFor[Settings]().Fields() {
		if !field.IsExported() {
			continue
		}
		useNewConfigFolder(t)
		changer, idle := LoadSettings(), LoadSettings()
		value := reflect.ValueOf(&changer).Elem().FieldByIndex(field.Index)
		switch value.Kind() {
		case reflect.Bool:
			value.SetBool(!value.Bool())
		case reflect.Float32:
			value.SetFloat(2 * value.Float())
		default:
			value.Set(reflect.ValueOf([]string{"a"}))
		}
		apptest.Check(t, changer.Save())
		apptest.Check(t, idle.Save())
		if got := reflect.ValueOf(LoadSettings()).FieldByIndex(field.Index); !reflect.DeepEqual(got.Interface(), value.Interface()) {
			t.Errorf("%s is %v, want %v", field.Name, got, value)
		}
	}
}

func TestAChangeIsWrittenOnce(t *testing.T) {
	useNewConfigFolder(t)
	first, second := LoadSettings(), LoadSettings()
	first.Zoom, second.Zoom = 2, 3
	for _, s := range []Settings{first, second, first} {
		apptest.Check(t, s.Save())
	}
	if zoom := LoadSettings().Zoom; zoom != 3 {
		t.Errorf("the zoom is %g, and the last change was to 3", zoom)
	}
}

func TestRecentFilesOfBothWindowsAreKeptInOrder(t *testing.T) {
	useNewConfigFolder(t)
	windows := []Settings{LoadSettings(), LoadSettings()}
	for i, name := range strings.Fields("a b c d a e f g h i j k") {
		windows[i%2].Remember(name)
		apptest.Check(t, windows[i%2].Save())
	}
	got := ""
	for _, path := range LoadSettings().Recent {
		got += filepath.Base(path)
	}
	if got != "kjihgfeadc" {
		t.Errorf("the recent files are %s", got)
	}
	windows[0].Recent = nil
	apptest.Check(t, windows[0].Save())
	if recent := LoadSettings().Recent; len(recent) != 0 {
		t.Errorf("an emptied list came back as %v", recent)
	}
}

func TestWindowsThatEndTogetherLoseNothing(t *testing.T) {
	useNewConfigFolder(t)
	// A crash has left its lock.
	lock, err := configPath("settings.json" + lockEnding)
	apptest.Check(t, err)
	apptest.Check(t, os.WriteFile(lock, nil, 0o600))
	apptest.Check(t, LoadSettings().Save())

	var windows sync.WaitGroup
	for i := range 3 {
		s := LoadSettings()
		s.Remember(fmt.Sprint(i))
		windows.Go(func() {
			if err := s.Save(); err != nil {
				t.Error(err)
			}
		})
	}
	windows.Wait()
	if recent := LoadSettings().Recent; len(recent) != 3 {
		t.Errorf("of three files there are %v", recent)
	}
}
