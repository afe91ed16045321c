package config

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"time"

	"zonoscope/app/internal/filelock"
)

// maxLog is the size in bytes beyond which the log is set aside, in place of the one before.
const maxLog = 1 << 20

// Log adds an entry to the log beside the settings. It returns the log's path, or "" if it cannot be written.
func Log(text string) string {
	path, err := configPath("log.txt")
	if err != nil {
		return ""
	}
	defer filelock.Await(path + lockEnding)()
	info, err := os.Stat(path)
	if err == nil && info.Size() > maxLog {
		_ = os.Rename(path, path+".old") // if this fails the log only grows
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return ""
	}
	_, err = fmt.Fprintf(file, "%s\n%s\n\n", time.Now().Format(time.RFC3339), strings.TrimSpace(text))
	if errors.Join(err, file.Close()) != nil {
		return ""
	}
	return path
}
