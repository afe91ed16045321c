//go:build cgo && linux

package ui

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"zonoscope/.ci/twin"
	"zonoscope/app/cli"
)

var (
	// onMain carries work to the main thread, which GLFW insists on.
	onMain = make(chan func())
	// screenFile is where Xvfb keeps its pixels; "" if there is no Xvfb.
	screenFile string
)

// asProgram names the variable that makes the test's executable act as zonoscope.
const asProgram = "ZONOSCOPE_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		program := cli.Program{Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr, OpenWindow: Run, Draw: Draw}
		os.Exit(program.Run(context.Background(), os.Args[1:]))
	}
	os.Setenv("ZONOSCOPE_DEBUG_OPENGL", "1")
	awaitCard := twin.Start()
	stop, err := startDisplay()
	if err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
	status := 0
	go func() {
		status = m.Run()
		close(onMain)
	}()
	for work := range onMain {
		work()
	}
	stop()
	os.Exit(max(status, awaitCard()))
}

// startDisplay gives the tests a screen of their own, so that they never move the user's pointer.
func startDisplay() (stop func(), err error) {
	for _, program := range []string{"Xvfb", "xdotool"} {
		if _, err := exec.LookPath(program); err != nil {
			return func() {}, nil
		}
	}
	folder, err := os.MkdirTemp("", "zonoscope-screen")
	if err != nil {
		return nil, err
	}
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1920x1200x24", "-nolisten", "tcp", "-noreset", "-fbdir", folder)
	server.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM}
	out, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		return nil, err
	}
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		return nil, fmt.Errorf("no display from Xvfb: %w", err)
	}
	screenFile = filepath.Join(folder, "Xvfb_screen0")
	return func() {
		server.Process.Signal(syscall.SIGTERM)
		server.Wait()
		os.RemoveAll(folder)
	}, os.Setenv("DISPLAY", ":"+strings.TrimSpace(number))
}

func needDisplay(t testing.TB) {
	if screenFile == "" {
		t.Skip("skipped: the window tests need Xvfb and xdotool, which make test installs")
	}
}
