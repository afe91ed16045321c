//go:build linux

package folder

import (
	"os"
	"path/filepath"
	"testing"
)

func TestABrowserStartsWhereFilesCanBeSaved(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("XDG_CONFIG_HOME", home)
	documents, work, bundle := filepath.Join(home, "Documents"), filepath.Join(home, "work"), filepath.Join(home, "Zonoscope.app/Contents/Resources")
	for _, folder := range []string{documents, work, bundle} {
		if err := os.MkdirAll(folder, 0o700); err != nil {
			t.Fatal(err)
		}
	}
	wants := map[string]string{"/": documents, bundle: documents, work: work}
	if os.Getuid() != 0 {
		wants["/usr"] = documents
	}
	for working, want := range wants {
		t.Chdir(working)
		if got := Start(); got != want {
			t.Errorf("from %s it starts in %s, want %s", working, got, want)
		}
	}
}
