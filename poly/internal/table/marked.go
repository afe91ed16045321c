package table

import (
	"regexp"
	"strings"
)

// markedRow matches a line that is a comment, or else a row with a label such as #3 or #ff8800.
var markedRow = regexp.MustCompile(`(?m)^([#%!][^\s,;|"]+)((?:[ \t,;|]+[-+−]?[\d.]+(?:[eE][-+]?\d+)?){2,}[ \t,;]*\r?)$`)

// withMarksQuoted makes every such line a row.
func withMarksQuoted(text string) string { return markedRow.ReplaceAllString(text, `"$1"$2`) }

// noteMarkedRows names such lines where the other rows have labels, so that none is lost in silence.
func (t *table) noteMarkedRows(text string) {
	if t.label != 0 || !strings.ContainsAny(text, "#%!") {
		return
	}
	if at := markedRow.FindStringIndex(text); at != nil {
		t.notice("Line %d starts with %c, so it and any like it are read as comments. If it is a vector, put its label in quotes.", LineAt(text, at[0]), text[at[0]])
	}
}
