package folder

import (
	"path/filepath"
	"regexp"
)

var (
	// An ending is short, and has a letter.
	ending = regexp.MustCompile(`(?i)\.[0-9]{0,2}[a-z][a-z0-9_]{0,9}$`)
	// A decimal number, with any unit, is no ending. The few endings that start with a digit are no decimals.
	decimal     = regexp.MustCompile(`[0-9]\.[0-9][^.]*$`)
	digitEnding = regexp.MustCompile(`(?i)\.(3mf|3d[a-z]+|3gp|4off|7z)$`)
)

// Ending returns the end of a name that a reader would take for its format, with the dot. It is "" for "v1.2" and "dome 5.5m".
func Ending(path string) string {
	name := filepath.Base(path)
	if decimal.MatchString(name) && !digitEnding.MatchString(name) {
		return ""
	}
	return ending.FindString(name)
}
