package table

import (
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var (
	// The size that NumPy and SymPy print after an array.
	sizeName = regexp.MustCompile(`(shape|size|dim)\s*[=:]\s*c?$`)
	// What opens a call or a list before a vector's own bracket: the "np.array(" of "a = np.array([".
	callers = regexp.MustCompile(`(new\s+)?([\w.]*[(\[])*$`)
	// A name, in quotes or not, and what joins it to its vector.
	nameBefore = regexp.MustCompile(`(?:"([^"]*)"|'([^']*)'|([\pL\pN_][\pL\pN_ .]*?))\s*(?:=|:|:=|->|<-|,|;|\t)?\s*$`)
	assignment = regexp.MustCompile(`(=|<-)\s*$`)
	operator   = regexp.MustCompile(`^\s*[*/^×·]|[*/^×·]\s*[(\[{]*$|[-−][(\[{]*$`)
	elision    = regexp.MustCompile(`\.\.\.|…|⋮|<<\d+>>`)
)

// cutLists cuts text whose vectors are in brackets of any kind and depth. It
// reports false if most of the numbers are outside them.
func (t *table) cutLists(source string) (bool, error) {
	if !strings.ContainsAny(source, openers) {
		return false, nil
	}
	if at := strings.Index(source, "Root["); at >= 0 && strings.Contains(source, "#1") {
		return true, fmt.Errorf("line %d: Root[…] is not read; apply N[…, 17] to the list first", LineAt(source, at))
	}
	// Mathematica breaks long numbers with a backslash.
	l := t.findLists(strings.NewReplacer("\\\r\n", "", "\\\n", "", "<|", "{ ", "|>", " }", `\[Pi]`, "pi", `\[Phi]`, "phi").Replace(source))
	if len(l.leaves) > maxRows {
		return true, l.fault
	}
	inside, outside, from := 0, 0, 0
	l.leaves = slices.DeleteFunc(l.leaves, func(f leaf) bool {
		n := t.countNumbers(l.text[f.open+1 : f.close])
		if n == 0 && !f.nested || sizeName.MatchString(l.text[max(f.open-12, 0):f.open]) {
			return true
		}
		inside, outside, from = inside+n, outside+t.countNumbers(l.text[from:f.open]), f.close+1
		return false
	})
	outside += t.countNumbers(l.text[from:])
	if inside <= outside {
		// A list that is cut short in its first rows is still no table.
		return l.fault != nil && strings.IndexAny(trim(l.text), "{[") == 0, l.fault
	}
	if l.fault != nil {
		return true, l.fault
	}
	if at := elision.FindStringIndex(l.text[l.leaves[0].open:]); at != nil {
		return true, fmt.Errorf("line %d: the print leaves numbers out; save the whole array, as with numpy.savetxt", LineAt(l.text, l.leaves[0].open+at[0]))
	}
	t.gapless, t.listed, t.listNames = true, true, map[int]string{}
	return true, t.cutLeaves(l)
}

func (t *table) countNumbers(s string) (n int) {
	for word := range strings.FieldsFuncSeq(s, func(c rune) bool { return mixed.ends(c) || strings.ContainsRune("|()[]{}<>", c) }) {
		c := cell{text: word}
		if t.ctx.Err() != nil {
			break
		} else if t.classify(&c); c.isNumber() {
			n++
		}
	}
	return n
}

func (t *table) cutLeaves(l lists) error {
	from, line, named := 0, 1, true
	for _, f := range append(l.leaves, leaf{open: len(l.text)}) {
		gap := l.text[from:f.open]
		if err := t.checkGap(gap, line, from > 0, f.close > 0); err != nil || f.close == 0 {
			if !named || len(t.rows) < 2 || t.rows[0].name == t.rows[1].name {
				t.forgetNames()
			}
			return err
		}
		line += lineEnds(gap)
		if l.text[f.open] == '{' && t.endsInFactor(gap) {
			return arithmeticError(line)
		}
		name, inside := nameIn(gap), l.text[f.open+1:f.close]
		named = named && name != ""
		isMatrix := len(l.leaves) == 1 || t.isMatrix(inside, f.nested)
		if isMatrix || f.list == 0 && isFlatIndices(name, inside) {
			f.list = f.open + 1
		}
		if _, known := t.listNames[f.list]; !known && f.list > 0 {
			t.listNames[f.list] = nameIn(l.text[:f.list-1])
		}
		for part, partLine := range t.rowsIn(inside, isMatrix) {
			if err := t.add(row{line: line + partLine, name: name, list: f.list, cells: t.splitList(part)}); err != nil {
				return err
			}
		}
		from, line = f.close+1, line+lineEnds(inside)
	}
	return nil
}

func (t *table) forgetNames() {
	for i := range t.rows {
		t.rows[i].name = ""
	}
}

// checkGap refuses what stands between lists and would change their meaning.
func (t *table) checkGap(gap string, line int, afterList, beforeList bool) error {
	for text := range strings.FieldsFuncSeq(gap, endsLine) {
		if t.isClump(cell{text: strings.Trim(text, "()[]{}, \t")}) && (afterList || !strings.Contains(text, "(")) {
			return fmt.Errorf("line %d: these numbers are outside the brackets that the other vectors have", line+lineEnds(gap[:strings.Index(gap, text)]))
		}
	}
	after := strings.TrimLeft(gap[:min(len(gap), 40)], ")]}")
	if at := operator.FindStringIndex(after); afterList && at != nil && at[0] == 0 && !strings.ContainsAny(after[:at[1]], "-−\r\n") {
		return arithmeticError(line)
	}
	if before := gap[max(len(gap)-40, strings.LastIndexFunc(gap, endsLine)+1):]; beforeList && operator.MatchString("x"+before) && !strings.HasSuffix(before, "<-") {
		return arithmeticError(line + lineEnds(gap))
	}
	return nil
}

// endsInFactor finds Mathematica's product without a sign, as in Sqrt[2] {1, 0, 0}.
func (t *table) endsInFactor(gap string) bool {
	gap = strings.TrimRight(gap, "{ ")
	factor := cell{text: gap[strings.LastIndexAny(gap, "{,;=:\t\r\n")+1:]}
	t.classify(&factor)
	return factor.isNumber()
}

func arithmeticError(line int) error {
	return fmt.Errorf("line %d: arithmetic on a whole list is not read; write it in each coordinate", line)
}

// nameIn returns the name that a gap gives to the list after it.
func nameIn(gap string) string {
	gap = gap[max(len(gap)-200, 0):]
	gap = gap[strings.LastIndexFunc(gap, endsLine)+1:]
	if !strings.ContainsFunc(gap, func(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) }) {
		return ""
	}
	gap = callers.ReplaceAllString(gap, "")
	parts := nameBefore.FindStringSubmatch(gap)
	if parts != nil && assignment.MatchString(gap[:len(gap)-len(parts[0])]) {
		parts = nameBefore.FindStringSubmatch(gap[:len(gap)-len(parts[0])]) // "a = Vector(…)" names a
	}
	if parts == nil {
		return ""
	}
	return parts[1] + parts[2] + parts[3]
}

// isMatrix tells one of several MATLAB matrices from a vector that runs over a line's end.
func (t *table) isMatrix(inside string, nested bool) bool {
	hasSemicolon := strings.Contains(inside, ";")
	if !hasSemicolon && (nested || lineEnds(trim(inside)) < 2) {
		return false
	}
	rows := 0
	for part := range strings.FieldsFuncSeq(inside, func(c rune) bool { return c == ';' || endsLine(c) }) {
		part = strings.Trim(part, " \t,")
		if part == "" {
			continue
		}
		if !t.isClump(cell{text: part}) {
			return false
		}
		rows++
	}
	return rows > 1
}

// isFlatIndices finds the "indices = [0, 1, 2, 0, 2, 3, …]" of a graphics program.
func isFlatIndices(name, inside string) bool {
	return strings.Count(inside, ",") > 7 && faceName.MatchString(name)
}

// rowsIn yields a leaf's rows, with their lines counted from its first. Only a matrix can have several.
func (t *table) rowsIn(inside string, isMatrix bool) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		if !isMatrix || !t.isClump(cell{text: trim(inside[:strings.IndexAny(inside+";", ";")])}) && lineEnds(trim(inside)) == 0 {
			yield(inside, 0)
			return
		}
		for line, text := range strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(inside), "\n") {
			for part := range strings.SplitSeq(text, ";") {
				if trim(part) != "" && !yield(part, line) {
					return
				}
			}
		}
	}
}

// splitList cuts a list at its semicolons or bars if it has any, else at its
// commas, else at its blanks. Separators within an expression's brackets do not count.
func (t *table) splitList(list string) (cells []cell) {
	for _, sep := range []separator{";", "|", ",", blanks} {
		cells = cells[:0]
		depth, from, quoted := 0, 0, false
		for i, c := range list + string(sep) {
			switch {
			case c == '"' && i < len(list):
				quoted = !quoted
			case quoted && i < len(list):
			case c == '(' || c == '[':
				depth++
			case c == ')' || c == ']':
				depth--
			case sep.ends(c) && depth == 0 || i == len(list):
				text := trim(list[from:i])
				from = i + len(string(c))
				if text != "" || sep != blanks && i < len(list) {
					cells = append(cells, listCell(text))
				}
			}
		}
		if len(cells) > 1 {
			break
		}
	}
	return cells
}

func listCell(text string) cell {
	if n := len(text); n > 1 && text[0] == text[n-1] && (text[0] == '"' || text[0] == '\'') {
		return cell{text: text[1 : n-1], quoted: true}
	}
	return cell{text: text}
}
