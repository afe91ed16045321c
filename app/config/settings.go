// Package config is what Zonoscope keeps in the user's configuration folder:
// the settings, and a copy of unsaved work.
package config

import (
	"context"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"

	"zonoscope/app/internal/filelock"
	"zonoscope/app/internal/notepad"
	"zonoscope/app/internal/safefile"
)

const maxRecent = 10

// Settings are the user's preferences, which belong to no scene.
type Settings struct {
	LightTheme bool `json:"light_theme"`
	// Zoom enlarges the panel beyond the screen's own scale.
	Zoom       float32 `json:"zoom"`
	PanelWidth float32 `json:"panel_width"`
	ShowStar   bool    `json:"show_star"`
	// Recent lists scenes and other opened files, newest first.
	Recent []string `json:"recent"`

	// stored is what these settings were when they were last loaded or saved, or nil.
	stored *Settings
}

// configPath returns a path in the user's configuration folder, whose own folder exists.
func configPath(parts ...string) (string, error) {
	root, err := os.UserConfigDir()
	if err != nil {
		return "", err
	}
	path := filepath.Join(append([]string{root, "zonoscope"}, parts...)...)
	return path, os.MkdirAll(filepath.Dir(path), 0o700)
}

// LoadSettings gives the usual value for whatever is missing, damaged or out of range.
func LoadSettings() Settings {
	s := readSettings()
	s.stored = new(s)
	return s
}

func readSettings() Settings {
	usual := Settings{Zoom: 1, PanelWidth: 380, ShowStar: true}
	s := usual
	path, err := configPath("settings.json")
	if err != nil {
		return usual
	}
	if data, err := os.ReadFile(path); err != nil || json.Unmarshal(notepad.AsUTF8(data), &s) != nil {
		return usual
	}
	if s.Zoom < 0.5 || s.Zoom > 3 {
		s.Zoom = usual.Zoom
	}
	if s.PanelWidth <= 0 {
		s.PanelWidth = usual.PanelWidth
	}
	s.Recent = s.Recent[:min(len(s.Recent), maxRecent)]
	return s
}

// Save writes what has changed since the settings were loaded or last saved. The
// rest stays as the file has it, since another window may have changed that.
func (s Settings) Save() error {
	path, err := configPath("settings.json")
	if err != nil {
		return err
	}
	defer filelock.Await(path + lockEnding)()
	merged := s
	if old := s.stored; old != nil {
		merged = readSettings()
		takeChange(&merged.LightTheme, old.LightTheme, s.LightTheme)
		takeChange(&merged.Zoom, old.Zoom, s.Zoom)
		takeChange(&merged.PanelWidth, old.PanelWidth, s.PanelWidth)
		takeChange(&merged.ShowStar, old.ShowStar, s.ShowStar)
		merged.Recent = mergeRecent(merged.Recent, old.Recent, s.Recent)
	}
	err = safefile.Write(context.Background(), safefile.File{Path: path, Write: func(w io.Writer) error { return json.NewEncoder(w).Encode(merged) }})
	if err == nil && s.stored != nil {
		*s.stored = s
	}
	return err
}

func takeChange[T comparable](into *T, before, now T) {
	if now != before {
		*into = now
	}
}

// mergeRecent puts first in a list the files that were put first in before to give now. If no files do that, now replaces the list.
func mergeRecent(list, before, now []string) []string {
	for count := range len(now) + 1 {
		if slices.Equal(putFirst(before, now[:count]...), now) {
			return putFirst(list, now[:count]...)
		}
	}
	return now
}

func putFirst(recent []string, paths ...string) []string {
	others := slices.DeleteFunc(slices.Clone(recent), func(p string) bool { return slices.Contains(paths, p) })
	return slices.Concat(paths, others)[:min(len(paths)+len(others), maxRecent)]
}

// Remember puts a file first among the recent ones.
func (s *Settings) Remember(path string) {
	if absolute, err := filepath.Abs(path); err == nil {
		s.Recent = putFirst(s.Recent, absolute)
	}
}
