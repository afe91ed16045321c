// Package safefile writes files whole or not at all.
package safefile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// File is a path and what to put there.
type File struct {
	Path  string
	Write func(io.Writer) error
	// Durable has the file and its name on the disk before Write returns, so
	// that another copy of the work can then be dropped.
	Durable bool
}

// Write writes each file beside its place, and moves them all in, in order, only
// once all are complete. A file that is replaced keeps its permissions, and a
// link keeps pointing at it. If the context ends first, nothing is moved.
func Write(ctx context.Context, files ...File) error {
	var drafts []draft
	defer func() {
		for _, d := range drafts {
			os.Remove(d.temporary)
		}
	}()
	for _, f := range files {
		d, err := prepare(ctx, f)
		if d.temporary != "" {
			drafts = append(drafts, d)
		}
		if err := cmp.Or(ctx.Err(), err); err != nil {
			return explain(f.Path, err)
		}
	}
	for _, d := range drafts {
		if err := os.Rename(d.temporary, d.final); err != nil {
			return explain(d.final, err)
		}
		if d.durable {
			syncFolder(filepath.Dir(d.final))
		}
	}
	return nil
}

// syncFile is a variable so that a test can see what reaches the disk, and when.
var syncFile = (*os.File).Sync

// syncFolder puts a folder's names on the disk. Windows and some file systems
// cannot be asked to, and order a rename after the data by themselves.
func syncFolder(path string) {
	if folder, err := os.Open(path); err == nil {
		_ = syncFile(folder)
		folder.Close()
	}
}

type draft struct {
	temporary, final string
	durable          bool
}

func prepare(ctx context.Context, f File) (draft, error) {
	final := f.Path
	old, err := os.Stat(final)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return draft{}, err
	case old.IsDir():
		return draft{}, errors.New("it is a folder")
	case isDevice(old.Mode()):
		return draft{}, writeDevice(f)
	case old.Mode()&0o222 == 0:
		return draft{}, errors.New("the file is read-only")
	default:
		final, err = filepath.EvalSymlinks(final)
		if err != nil {
			return draft{}, err
		}
	}
	d := draft{filepath.Join(filepath.Dir(final), fmt.Sprintf(".zonoscope-%x.part", rand.Uint64())), final, f.Durable}
	out, err := os.OpenFile(d.temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrNotExist) {
		return draft{}, errors.New("its folder does not exist")
	} else if err != nil {
		return draft{}, err
	}
	// Closing fails the writer's next write. The draft goes at once, as the program may end before the writer does.
	defer context.AfterFunc(ctx, func() {
		out.Close()
		os.Remove(d.temporary)
	})()
	err = f.Write(out)
	if old != nil {
		// Some file systems keep no permissions, which is no reason to fail.
		_ = out.Chmod(old.Mode().Perm())
	}
	// Old content goes only once the new is on the disk.
	if err == nil && (old != nil || f.Durable) {
		err = syncFile(out)
	}
	return d, cmp.Or(err, out.Close())
}

// writeDevice writes to a pipe or a device, which cannot be replaced.
func writeDevice(f File) error {
	out, err := os.OpenFile(f.Path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return cmp.Or(f.Write(out), out.Close())
}

// explain names the file that was asked for, not the temporary one.
func explain(path string, err error) error {
	if fault, ok := errors.AsType[*fs.PathError](err); ok {
		err = fault.Err
	} else if fault, ok := errors.AsType[*os.LinkError](err); ok {
		err = fault.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

// IsDevice reports whether a path is a pipe or a device, beside which no other file belongs.
func IsDevice(path string) bool {
	info, err := os.Stat(path)
	return err == nil && isDevice(info.Mode())
}

// isDevice does not take every irregular file for a device. Windows calls a file in a cloud folder irregular, and
// writing that in place would leave the end of its old content behind.
func isDevice(mode fs.FileMode) bool {
	return mode&(fs.ModeDevice|fs.ModeNamedPipe|fs.ModeSocket) != 0
}
