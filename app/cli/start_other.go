//go:build !windows

package cli

import (
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// sessionLogs are the files in the home folder where desktops collect their programs' standard error.
var sessionLogs = []string{".xsession-errors", ".local/share/sddm/xorg-session.log", ".local/share/sddm/wayland-session.log"}

// someoneReadsErrors reports whether a terminal or a script has started the program. A desktop sends
// standard error to the journal or to its session's log, or discards it and has no terminal.
func someoneReadsErrors() bool {
	stream, err := os.Stderr.Stat()
	if err != nil {
		return true
	}
	goesTo := func(path string) bool {
		info, err := os.Stat(path)
		return err == nil && os.SameFile(stream, info)
	}
	// GLib names the process that it has started from a desktop entry.
	if os.Getenv("GIO_LAUNCHED_DESKTOP_FILE_PID") == strconv.Itoa(os.Getpid()) {
		return false
	}
	id, ok := stream.Sys().(*syscall.Stat_t)
	if ok && os.Getenv("JOURNAL_STREAM") == fmt.Sprintf("%d:%d", id.Dev, id.Ino) {
		return false
	}
	for _, log := range sessionLogs {
		if goesTo(filepath.Join(os.Getenv("HOME"), log)) {
			return false
		}
	}
	return !goesTo(os.DevNull) || hasTerminal()
}

func hasTerminal() bool {
	terminal, err := os.Open("/dev/tty")
	if err == nil {
		terminal.Close()
	}
	return err == nil
}

// closeConsole has nothing to do, as only Windows makes a console unasked.
func closeConsole() {}

// detached lets a process outlive the group of the one that starts it.
func detached() *syscall.SysProcAttr { return &syscall.SysProcAttr{Setsid: true} }

// glance is the least time in which a person closes a message. Some programs end
// with the same status when they are closed as when they cannot start.
const glance = time.Second

// alert shows a text, which must not start with a dash, with the first of the system's programs that works.
func alert(text string) {
	for _, command := range alertCommands(runtime.GOOS, text) {
		start := time.Now()
		if exec.Command(command[0], command[1:]...).Run() == nil || time.Since(start) > glance {
			return
		}
	}
}

// alertCommands gives each program the text as one argument, in a form that it shows letter for letter.
func alertCommands(system, text string) [][]string {
	text = strings.ToValidUTF8(text, "?")
	if system == "darwin" {
		return [][]string{{"osascript", "-e", "on run argv", "-e", `display alert "Zonoscope" message (item 1 of argv) as critical`, "-e", "end run", text}}
	}
	// Both of these read markup, and escapes with a backslash.
	forKDialog := strings.NewReplacer(`\`, "&#92;", "\n", "<br>").Replace(html.EscapeString(text))
	forNotify := strings.NewReplacer(`\`, `\\`, "&", "&amp;", "<", "&lt;", ">", "&gt;").Replace(text)
	return [][]string{
		{"zenity", "--error", "--title=Zonoscope", "--width=480", "--no-markup", "--text=" + text},
		{"kdialog", "--title", "Zonoscope", "--error", "<qt>" + forKDialog + "</qt>"},
		{"notify-send", "--urgency=critical", "Zonoscope", forNotify},
		{"xmessage", "-title", "Zonoscope", "-center", "-geometry", "640x200", "-xrm", "*message.wrap: word", "-xrm", "*message.scrollHorizontal: never", "-default", "okay", text},
	}
}
