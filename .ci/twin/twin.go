//go:build linux

// Package twin runs a package's tests on both of the renderer's paths, side by side. Mesa takes
// the name of a graphics card when it is told to, and the renderer then draws as it does on one.
package twin

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
)

// rendererName is Mesa's variable for the name that it gives.
const rendererName = "force_gl_renderer"

var paths = flag.String("paths", "both", "the renderer's paths to test: software, card or both")

// Start is for TestMain, before there is a context. It chooses this process's path, and for both starts
// the tests again on the card's. The function that it returns waits for those, and gives their status.
func Start() (await func() int) {
	flag.Parse()
	if !slices.Contains([]string{"software", "card", "both"}, *paths) {
		fmt.Printf("-paths takes software, card or both, not %q\n", *paths)
		os.Exit(2)
	}
	// A benchmark needs the machine to itself.
	if *paths == "both" && flag.Lookup("test.bench").Value.String()+flag.Lookup("test.list").Value.String() != "" {
		*paths = "software"
	}
	// Mesa would print that it has been given another name.
	os.Setenv("MESA_DEBUG", "silent")
	if *paths == "card" {
		os.Setenv(rendererName, "GeForce")
	}
	if *paths != "both" || OnCard() {
		return func() int { return 0 }
	}
	// The log of what the tests read, by which Go caches their result, has one writer.
	args := slices.DeleteFunc(slices.Clone(os.Args[1:]), func(arg string) bool { return strings.HasPrefix(arg, "-test.testlogfile") })
	var said bytes.Buffer
	card := exec.Command(os.Args[0], args...)
	card.Env = append(os.Environ(), rendererName+"=GeForce")
	card.Stdout, card.Stderr = &said, &said
	card.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM}
	err := card.Start()
	return func() int {
		if err == nil {
			err = card.Wait()
		}
		fmt.Printf("On the graphics card's path (-paths card):\n%s", &said)
		if err != nil {
			fmt.Println(err)
			return 1
		}
		return 0
	}
}

// OnCard reports whether this process has the graphics card's path.
func OnCard() bool { return os.Getenv(rendererName) != "" }

// Count returns how many processes share the work that is the same on either path.
func Count() int {
	if *paths == "both" {
		return 2
	}
	return 1
}

// Share returns this process's part of such work.
func Share[T any](all []T) []T {
	switch {
	case Count() == 1:
		return all
	case OnCard():
		return all[len(all)/2:]
	}
	return all[:len(all)/2]
}
