//go:build linux

package cli

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"zonoscope/app/scene"
)

// standIns makes a desktop with one program that works, and a zenity that otherwise does not.
// It returns what reads the arguments that the program was given, and the log.
func standIns(t *testing.T, program string) func() (shown, logged string) {
	home := t.TempDir()
	t.Setenv("PATH", home)
	t.Setenv("XDG_CONFIG_HOME", home)
	for _, script := range [][2]string{{"zenity", "exit 1"}, {program, `printf '%s\n' "$@" > "$PATH/shown"`}} {
		if err := os.WriteFile(filepath.Join(home, script[0]), []byte("#!/bin/sh\n"+script[1]+"\n"), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	return func() (string, string) {
		shown, _ := os.ReadFile(filepath.Join(home, "shown"))
		logged, _ := os.ReadFile(filepath.Join(home, "zonoscope", "log.txt"))
		return string(shown), string(logged)
	}
}

func TestFromAnIconAFailureIsShownAsPlainTextAndLogged(t *testing.T) {
	const cause = `<b>$HOME & \n`
	for program, want := range map[string]string{
		"zenity": "--no-markup\n--text=Zonoscope has stopped: " + cause, "xmessage": cause,
		"kdialog": "&lt;b&gt;$HOME &amp; &#92;n", "notify-send": `&lt;b&gt;$HOME &amp; \\n`,
	} {
		read := standIns(t, program)
		p := Program{Stderr: io.Discard, OpenWindow: func(context.Context, scene.Source) error { return errors.New(cause) }}
		status := p.runFromIcon(t.Context(), []string{})
		shown, logged := read()
		if status != 1 || !strings.Contains(shown, want) || !strings.Contains(shown, "log.txt") || !strings.Contains(logged, cause) {
			t.Errorf("%s: status %d, shown %q, logged %q", program, status, shown, logged)
		}
	}
}

func TestFromAnIconTheWindowTellsOfABadFile(t *testing.T) {
	read := standIns(t, "xmessage")
	var told error
	p := Program{Stderr: io.Discard, OpenWindow: func(_ context.Context, source scene.Source) error {
		told = source.Failure
		return nil
	}}
	status := p.runFromIcon(t.Context(), []string{filepath.Join(t.TempDir(), "absent.zono")})
	shown, logged := read()
	if status != 1 || told == nil || !strings.Contains(told.Error(), "absent.zono") || shown != "" || !strings.Contains(logged, "absent.zono") {
		t.Errorf("status %d, told %v, shown %q, logged %q", status, told, shown, logged)
	}
}

func TestTheWatcherSpeaksOnlyOfACrash(t *testing.T) {
	read := standIns(t, "xmessage")
	awaitCrash(strings.NewReader(""))
	if shown, logged := read(); shown+logged != "" {
		t.Errorf("after a good end: shown %q, logged %q", shown, logged)
	}
	awaitCrash(strings.NewReader("SIGSEGV"))
	if shown, logged := read(); !strings.Contains(shown, "crashed") || !strings.Contains(logged, "SIGSEGV") {
		t.Errorf("after a crash: shown %q, logged %q", shown, logged)
	}
}
