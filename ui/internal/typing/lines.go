package typing

import (
	"regexp"
	"strings"
)

var (
	// A piece of a recipe ends after a comma, an opening bracket, or a run of closing ones. A string is never parted.
	piece = regexp.MustCompile(`(?:"[^"]*"|[^,[\]}])*(?:\[|[]}]*(?:, ?)?)`)
	// lineEnd is one that Broken may have put in.
	lineEnd = regexp.MustCompile(`"[^"]*"|(?:, ?|[][}])\n`)
)

// Broken puts line ends into a recipe, after commas and brackets only, so that each line fits if it can.
func Broken(text string, fits func(line string) bool) string {
	var lines []string
	line := ""
	for _, next := range piece.FindAllString(text, -1) {
		if line != "" && !fits(line+next) {
			lines, line = append(lines, line), ""
		}
		line += next
	}
	return strings.Join(append(lines, line), "\n")
}

// Unbroken takes them out again.
func Unbroken(text string) string {
	return lineEnd.ReplaceAllStringFunc(text, func(end string) string { return strings.TrimSuffix(end, "\n") })
}
