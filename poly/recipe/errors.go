package recipe

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Error is a fault in a recipe, found in reading it or in building it.
type Error struct {
	// Offset is the byte of the parsed text at which the fault lies.
	Offset int
	// Step is the step that could not be built; it is nil for a fault in reading.
	Step *Expr
	Err  error

	ranges *workingRanges
}

func (e *Error) Error() string {
	if e.Step != nil && e.Step.Op != nil {
		return e.Step.Op.Name + ": " + e.Err.Error()
	}
	return e.Err.Error()
}

func (e *Error) Unwrap() error { return e.Err }

// Column returns the place of the fault in the parsed text, in characters from 1.
func (e *Error) Column(text string) int {
	return utf8.RuneCountInString(text[:min(e.Offset, len(text))]) + 1
}

// suggest returns "; did you mean X?" for the nearest of the names, or "" if none is near.
func suggest(typed string, names []string) string {
	lower := []rune(strings.ToLower(typed))
	best, bestDistance := "", 2+len(lower)/3
	for _, name := range names {
		candidate := strings.ToLower(name)
		distance := editDistance(lower[:min(len(lower), 64)], []rune(candidate))
		if len(lower) >= 3 && strings.HasPrefix(candidate, string(lower)) {
			distance = min(distance, 1)
		}
		if distance < bestDistance {
			best, bestDistance = name, distance
		}
	}
	if best == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %s?", best)
}

// editDistance counts the letters to add, drop, change or swap to turn a into b.
func editDistance(a, b []rune) int {
	rows := make([][]int, len(a)+1)
	for i := range rows {
		rows[i] = make([]int, len(b)+1)
		for j := range rows[i] {
			if i == 0 || j == 0 {
				rows[i][j] = i + j
				continue
			}
			change := rows[i-1][j-1]
			if a[i-1] != b[j-1] {
				change++
			}
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				change = min(change, rows[i-2][j-2]+1)
			}
			rows[i][j] = min(change, rows[i-1][j]+1, rows[i][j-1]+1)
		}
	}
	return rows[len(a)][len(b)]
}
