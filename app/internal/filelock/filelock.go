// Package filelock marks a file as in use for as long as a process lives. Unlike
// a process id, which may be given out again, the mark cannot outlast it.
package filelock

import (
	"errors"
	"io/fs"
	"os"
	"time"
)

// Lock is a file that this process holds.
type Lock struct{ file *os.File }

// Hold makes the file, which must not exist, and marks it.
func Hold(path string) (Lock, error) {
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o600)
	if err == nil {
		mark(file)
	}
	return Lock{file}, err
}

// Await takes a turn at some brief work. It goes ahead after a second, since the file is then one that a crash has left.
func Await(path string) (release func()) {
	lock, err := Hold(path)
	for start := time.Now(); errors.Is(err, fs.ErrExist) && time.Since(start) < time.Second; {
		time.Sleep(time.Millisecond)
		lock, err = Hold(path)
	}
	if err != nil {
		return func() { os.Remove(path) }
	}
	return lock.Release
}

// Release removes the file.
func (l Lock) Release() {
	l.file.Close()
	os.Remove(l.file.Name())
}
