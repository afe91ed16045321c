package cli

import (
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"strings"

	"zonoscope/app"
	"zonoscope/app/config"
	"zonoscope/app/fault"
	"zonoscope/app/scene"
)

// asWatcher names the variable that makes the program wait for the crash of the one that started it.
const asWatcher = "ZONOSCOPE_CRASH_WATCHER"

// Start is Run for the process's own arguments. Started from an icon, where nobody reads
// standard error, it shows a failure and logs it. On Windows it also sees to the console and to cmd's quotes.
func (p Program) Start(ctx context.Context, args []string) int {
	if os.Getenv(asWatcher) != "" {
		awaitCrash(p.Stdin)
		return 0
	}
	// A desktop passes nothing, or the whole paths of files.
	if len(args) > 0 && !filepath.IsAbs(args[0]) || someoneReadsErrors() {
		if runtime.GOOS == "windows" {
			args = joinSingleQuoted(args)
		}
		return p.Run(ctx, args)
	}
	closeConsole()
	startWatcher()
	return p.runFromIcon(ctx, args)
}

func (p Program) runFromIcon(ctx context.Context, args []string) int {
	if len(args) > 1 {
		alert("Zonoscope opens one file at a time.")
		return 2
	}
	var complaints strings.Builder
	windowTried := false
	heard := p
	heard.Stderr = io.MultiWriter(&complaints, errorlessWriter{p.Stderr})
	heard.OpenWindow = func(ctx context.Context, source scene.Source) error {
		windowTried = true
		return p.OpenWindow(ctx, source)
	}
	status := heard.Run(ctx, args)
	if status == 0 || ctx.Err() != nil {
		return status
	}
	complaint := strings.TrimSpace(strings.TrimPrefix(complaints.String(), "zonoscope: "))
	logged := logFailure(complaint)
	// Only Windows is sure to have a message box, so elsewhere the window tells of a bad file.
	if !windowTried && runtime.GOOS != "windows" {
		err := fault.Guard(func() error {
			return p.OpenWindow(ctx, scene.Source{Scene: scene.Welcome(), Failure: errors.New(complaint)})
		})
		if err == nil {
			return status
		}
		logFailure(err.Error())
		complaint += "\n" + err.Error()
	}
	alert("Zonoscope has stopped: " + complaint + logged)
	return status
}

// errorlessWriter hides the errors of a stream that may have been closed with the console.
type errorlessWriter struct{ stream io.Writer }

func (w errorlessWriter) Write(data []byte) (int, error) {
	_, _ = w.stream.Write(data)
	return len(data), nil
}

// logFailure returns a paragraph that names the log, or "" if there is none.
func logFailure(text string) string {
	path := config.Log("Zonoscope " + app.Version + " failed: " + text)
	if path == "" {
		return ""
	}
	return "\n\nThe log is " + path
}

// startWatcher hands the runtime's last words to a second process, since after a crash
// in a driver, or for want of memory, this one can show nothing. The program runs without it if need be.
func startWatcher() {
	program, err := os.Executable()
	if err != nil {
		return
	}
	from, to, err := os.Pipe()
	if err != nil {
		return
	}
	defer from.Close()
	defer to.Close()
	watcher := exec.Command(program)
	watcher.Env = append(os.Environ(), asWatcher+"=1")
	watcher.Stdin = from
	watcher.SysProcAttr = detached()
	if watcher.Start() == nil {
		_ = debug.SetCrashOutput(to, debug.CrashOptions{})
	}
}

// awaitCrash returns when the watched process ends, which writes only if it crashes.
func awaitCrash(lastWords io.Reader) {
	report, _ := io.ReadAll(lastWords)
	if len(report) > 0 {
		alert("Zonoscope has crashed. Its next start offers any unsaved work back." + logFailure(string(report)))
	}
}
