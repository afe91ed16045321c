// Package folder is what the file browser knows of the system's folders.
package folder

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Resolve returns the path that a person means by some text, seen from a folder.
func Resolve(from, text string) string {
	// Windows' "Copy as path" puts quotes round it.
	if len(text) > 2 && text[0] == '"' && text[len(text)-1] == '"' {
		text = text[1 : len(text)-1]
	}
	home, err := os.UserHomeDir()
	switch {
	case err == nil && strings.HasPrefix(text, "~") && (text == "~" || os.IsPathSeparator(text[1])):
		return filepath.Join(home, text[1:])
	case text != "" && filepath.VolumeName(text) == text:
		return text + string(filepath.Separator)
	case filepath.IsAbs(text):
		return filepath.Clean(text)
	case text != "" && os.IsPathSeparator(text[0]):
		return filepath.Clean(filepath.VolumeName(from) + text)
	}
	return filepath.Join(from, text)
}

// List returns a folder's visible entries, folders first, with links and junctions followed.
func List(folder string) ([]fs.DirEntry, error) {
	entries, err := os.ReadDir(folder)
	entries = slices.DeleteFunc(entries, isHidden)
	for i, e := range entries {
		// Go reports a junction as irregular.
		if e.Type()&(fs.ModeSymlink|fs.ModeIrregular) == 0 {
			continue
		}
		if info, err := os.Stat(filepath.Join(folder, e.Name())); err == nil {
			entries[i] = fs.FileInfoToDirEntry(info)
		}
	}
	slices.SortStableFunc(entries, func(a, b fs.DirEntry) int {
		return cmp.Or(cmp.Compare(b.Type()&fs.ModeDir, a.Type()&fs.ModeDir), cmp.Compare(strings.ToLower(a.Name()), strings.ToLower(b.Name())))
	})
	if fault, ok := errors.AsType[*fs.PathError](err); ok {
		err = fault.Err
	}
	return entries, err
}

// Place is a folder that is one click away.
type Place struct{ Name, Path string }

// Places returns the user's usual folders, as far as they exist, and then the drives.
func Places() []Place {
	home, _ := os.UserHomeDir()
	places := slices.DeleteFunc(slices.Insert(userFolders(home), 0, Place{"Home", home}), func(p Place) bool {
		info, err := os.Stat(p.Path)
		return err != nil || !info.IsDir() || p.Name != "Home" && p.Path == home
	})
	return append(places, drives()...)
}

// Start returns where a browser opens: the working folder, unless that is no place
// for the user's files, as when the program was started from its icon.
func Start() string {
	working, err := os.Getwd()
	if err == nil && filepath.Dir(working) != working && takesFiles(working) {
		return working
	}
	for _, name := range []string{"Documents", "Home"} {
		for _, place := range Places() {
			if place.Name == name {
				return place.Path
			}
		}
	}
	return working
}
