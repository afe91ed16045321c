//go:build !windows

package folder

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"golang.org/x/sys/unix"
)

// takesFiles reports whether a folder can be written, and is not inside a macOS app.
func takesFiles(folder string) bool {
	return unix.Access(folder, unix.W_OK) == nil && !strings.Contains(folder, ".app/Contents")
}

func isHidden(e fs.DirEntry) bool { return strings.HasPrefix(e.Name(), ".") }

// userFolders follows user-dirs.dirs, where a Linux desktop keeps their translated names.
func userFolders(home string) (places []Place) {
	config, _ := os.UserConfigDir()
	dirs, _ := os.ReadFile(filepath.Join(config, "user-dirs.dirs"))
	for _, folder := range []struct{ name, key string }{{"Desktop", "DESKTOP"}, {"Documents", "DOCUMENTS"}, {"Downloads", "DOWNLOAD"}} {
		path := filepath.Join(home, folder.name)
		if match := regexp.MustCompile(`(?m)^XDG_` + folder.key + `_DIR="(.*)"`).FindSubmatch(dirs); match != nil {
			path = filepath.Clean(strings.Replace(string(match[1]), "$HOME", home, 1))
		}
		places = append(places, Place{folder.name, path})
	}
	return places
}

func drives() []Place {
	places := []Place{{"Computer", "/"}}
	for _, mounts := range []string{"/Volumes", "/media/" + os.Getenv("USER"), "/run/media/" + os.Getenv("USER")} {
		entries, _ := List(mounts)
		for _, e := range entries {
			if e.IsDir() {
				places = append(places, Place{e.Name(), filepath.Join(mounts, e.Name())})
			}
		}
	}
	return places
}
