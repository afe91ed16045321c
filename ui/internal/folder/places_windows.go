package folder

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"golang.org/x/sys/windows"
)

// takesFiles reports whether a folder is neither the program's nor the system's, where icons and shortcuts start it.
func takesFiles(folder string) bool {
	program, _ := os.Executable()
	system, _ := windows.GetSystemDirectory()
	return folder != filepath.Dir(program) && !strings.EqualFold(folder, system)
}

func isHidden(e fs.DirEntry) bool {
	info, err := e.Info()
	if err != nil {
		return false
	}
	data, ok := info.Sys().(*syscall.Win32FileAttributeData)
	return ok && data.FileAttributes&syscall.FILE_ATTRIBUTE_HIDDEN != 0
}

// userFolders asks Windows, since OneDrive moves them.
func userFolders(string) (places []Place) {
	for _, folder := range []struct {
		name string
		id   *windows.KNOWNFOLDERID
	}{{"Desktop", windows.FOLDERID_Desktop}, {"Documents", windows.FOLDERID_Documents}, {"Downloads", windows.FOLDERID_Downloads}} {
		if path, err := windows.KnownFolderPath(folder.id, 0); err == nil {
			places = append(places, Place{folder.name, path})
		}
	}
	return places
}

// drives opens none of them, as an empty or a distant one would keep the window waiting.
func drives() (places []Place) {
	present, _ := windows.GetLogicalDrives()
	for letter := 'A'; letter <= 'Z'; letter++ {
		if present>>(letter-'A')&1 == 1 {
			places = append(places, Place{string(letter) + ":", string(letter) + `:\`})
		}
	}
	return places
}
