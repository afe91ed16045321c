package safefile

import (
	"context"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"syscall"
	"testing"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func text(path, content string) File {
	return File{Path: path, Write: func(w io.Writer) error { _, err := io.WriteString(w, content); return err }}
}

// oldFolder moves into a folder with the files a and b, and checks at the end that nothing has changed.
func oldFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	check(t, Write(t.Context(), text("a", "old"), text("b", "old")))
	t.Cleanup(func() {
		entries, _ := os.ReadDir(".")
		a, _ := os.ReadFile("a")
		b, _ := os.ReadFile("b")
		if len(entries) != 2 || string(a) != "old" || string(b) != "old" {
			t.Errorf("the folder has %v, with %q and %.20q", entries, a, b)
		}
	})
}

func wantFault(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("the error is %v; want %q", err, want)
	}
}

func TestRefusalsAndCancellingLeaveTheOldFiles(t *testing.T) {
	oldFolder(t)
	check(t, os.Chmod("b", 0o444))
	wantFault(t, Write(t.Context(), text("a", "new"), text("b", "new")), "cannot write b: the file is read-only")
	wantFault(t, Write(t.Context(), text(".", "new")), "cannot write .: it is a folder")
	ctx, cancel := context.WithCancel(t.Context())
	wantFault(t, Write(ctx, File{Path: "a", Write: func(w io.Writer) error { defer cancel(); return text("", "new").Write(w) }}), "cannot write a: context canceled")
}

func TestADurableFileIsSyncedBeforeItIsNamedAndItsFolderAfter(t *testing.T) {
	t.Chdir(t.TempDir())
	var synced []string
	defer func(usual func(*os.File) error) { syncFile = usual }(syncFile)
	syncFile = func(file *os.File) error {
		info, err := file.Stat()
		_, missing := os.Stat("new")
		synced = append(synced, fmt.Sprint("folder ", info.IsDir(), ", named ", missing == nil))
		return err
	}
	file := text("new", "work")
	file.Durable = true
	check(t, Write(t.Context(), file))
	if got := strings.Join(synced, "; "); got != "folder false, named false; folder true, named true" {
		t.Errorf("the syncs were: %s", got)
	}

	syncFile = func(*os.File) error { return syscall.EIO }
	file.Path = "lost"
	wantFault(t, Write(t.Context(), file), "cannot write lost: "+syscall.EIO.Error())
}

func TestAFileInACloudFolderIsNoDevice(t *testing.T) {
	if isDevice(os.ModeIrregular | 0o666) {
		t.Error("an irregular file would be written in place")
	}
	if !IsDevice(os.DevNull) {
		t.Errorf("%s would be replaced", os.DevNull)
	}
}

func TestACancelledDraftGoesBeforeItsWriterEnds(t *testing.T) {
	oldFolder(t)
	ctx, cancel := context.WithCancel(t.Context())
	stalled := File{Path: "a", Write: func(w io.Writer) error {
		cancel()
		for {
			if entries, _ := os.ReadDir("."); len(entries) == 2 {
				break
			}
			runtime.Gosched()
		}
		if text("", "new").Write(w) == nil {
			t.Error("the writer was not stopped")
		}
		return nil
	}}
	wantFault(t, Write(ctx, stalled), "cannot write a: context canceled")
}
