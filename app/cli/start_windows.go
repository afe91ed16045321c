package cli

import (
	"os"
	"syscall"
	"unsafe"

	"github.com/spf13/cobra"
	"golang.org/x/sys/windows"
)

// Zonoscope is a console program, since shells wait only for those, and only from those take an exit status.
// After a double click it closes the console that Windows made for it. From Windows 11 24H2 the manifest in
// .ci/pack keeps that console from opening at all.

var (
	kernel32              = windows.NewLazySystemDLL("kernel32.dll")
	freeConsole           = kernel32.NewProc("FreeConsole")
	getConsoleProcessList = kernel32.NewProc("GetConsoleProcessList")
)

// Cobra would otherwise refuse to be started from Explorer.
func init() { cobra.MousetrapHelpText = "" }

// detached keeps Windows from making a console for a process.
func detached() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{CreationFlags: windows.DETACHED_PROCESS}
}

// someoneReadsErrors reports whether standard error is a file, a pipe, or a console that a shell shares.
func someoneReadsErrors() bool {
	kind, _ := windows.GetFileType(windows.Handle(os.Stderr.Fd()))
	if kind == windows.FILE_TYPE_DISK || kind == windows.FILE_TYPE_PIPE {
		return true
	}
	var processes [2]uint32
	count, _, _ := getConsoleProcessList.Call(uintptr(unsafe.Pointer(&processes)), uintptr(len(processes)))
	return count > 1
}

// closeConsole has nothing to report: without a console there is nothing to close.
func closeConsole() {
	_, _, _ = freeConsole.Call()
	// A later file may get the number of a closed handle, and must not receive the runtime's messages.
	_ = windows.SetStdHandle(windows.STD_ERROR_HANDLE, 0)
}

func alert(text string) {
	_, _ = windows.MessageBox(0, windows.StringToUTF16Ptr(text), windows.StringToUTF16Ptr("Zonoscope"), windows.MB_ICONERROR)
}
