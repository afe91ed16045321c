package table

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// node is a JSON value that remembers its line and the order of its keys.
type node struct {
	key      string // in its parent
	line     int
	kind     json.Delim // '[' or '{', or 0 for a scalar
	scalar   cell
	children []node
}

type jsonReader struct {
	*json.Decoder
	text         string
	offset, line int
	values       int
}

// maxNesting is far deeper than any file of vectors.
const maxNesting = 100

var errTooMuch = errors.New("the JSON has too many values, or is nested too deeply, to be a star")

func (r *jsonReader) value(depth int) (n node, err error) {
	token, err := r.Token()
	if err != nil {
		return n, err
	}
	r.values++
	if r.values > maxCells || depth > maxNesting {
		return n, errTooMuch
	}
	r.line += lineEnds(r.text[r.offset:r.InputOffset()])
	r.offset, n.line = int(r.InputOffset()), r.line
	n.kind, _ = token.(json.Delim)
	if n.kind == 0 {
		_, n.scalar.quoted = token.(string)
		n.scalar.text = fmt.Sprint(token)
		if token == nil {
			n.scalar.text = "null"
		}
		return n, nil
	}
	for r.More() {
		var key, child node
		if n.kind == '{' {
			key, err = r.value(depth)
			if err != nil {
				return n, err
			}
		}
		child, err = r.value(depth + 1)
		if err != nil {
			return n, err
		}
		child.key = key.scalar.text
		n.children = append(n.children, child)
	}
	_, err = r.Token()
	return n, err
}

// cutJSON cuts JSON that has objects; lists alone are read like any brackets.
// It reports false for other text.
func (t *table) cutJSON(text string) (bool, error) {
	if start := trim(text); start == "" || start[0] != '{' && start[0] != '[' || !strings.Contains(text, `"`) || !strings.Contains(text, ":") {
		return false, nil
	}
	r := jsonReader{Decoder: json.NewDecoder(strings.NewReader(text)), text: text, line: 1}
	r.UseNumber()
	root := node{kind: '[', line: 1} // several values make a list, as in JSON Lines
	for r.More() {
		n, err := r.value(0)
		if err != nil {
			return err == errTooMuch, err
		}
		root.children = append(root.children, n)
	}
	if _, err := r.Token(); err != io.EOF {
		return false, nil
	}
	found := t.vectorsIn(root, nil)
	if len(found) == 0 {
		return true, errors.New("the JSON holds no list of vectors")
	}
	if len(found) == 1 {
		return true, t.addJSON(found[0])
	}
	// Only a key such as "vectors" can decide between lists.
	keyed := slices.DeleteFunc(slices.Clone(found), func(n node) bool { return !isVectorKey(n.key) })
	if len(keyed) != 1 {
		return true, fmt.Errorf(`line %d: a second list starts here, and a star is one list of vectors; keep one, or give only that one the key "vectors"`, found[1].line)
	}
	t.notice("The JSON has several lists; the one at %.40q on line %d is read.", keyed[0].key, keyed[0].line)
	return true, t.addJSON(keyed[0])
}

func isVectorKey(key string) bool {
	return slices.Contains(strings.Fields("star vectors vector vec v generators zones vertices vertex verts points position direction coords coordinates xyz data"), strings.ToLower(key))
}

// isNumbers reports whether n is a list of scalars that are mostly numbers.
func (t *table) isNumbers(n node) bool {
	numbers := 0
	for _, child := range n.children {
		t.classify(&child.scalar)
		if child.kind != 0 {
			return false
		} else if child.scalar.isNumber() {
			numbers++
		}
	}
	return n.kind == '[' && 2*numbers > len(n.children)
}

// cellsOf returns one vector's cells, and its keys if it is an object: either
// its own scalars, or its text and its list of numbers.
func (t *table) cellsOf(n node) (cells []node, ok bool) {
	if n.kind != '{' {
		return n.children, t.isNumbers(n)
	}
	var list *node
	numbers := 0
	for i, child := range n.children {
		t.classify(&child.scalar)
		if child.kind == 0 {
			cells = append(cells, child)
			if child.scalar.isNumber() {
				numbers++
			}
		} else if t.isNumbers(child) && (list == nil || isVectorKey(child.key)) {
			list = &n.children[i]
		} else if !t.isNumbers(child) && child.kind == '[' && len(child.children) > 0 && child.children[0].kind != 0 {
			return nil, false
		}
	}
	if list == nil || slices.ContainsFunc(cells, func(c node) bool { return strings.EqualFold(c.key, "x") }) {
		return cells, numbers > 1
	}
	cells = slices.DeleteFunc(cells, func(c node) bool { return !c.scalar.quoted })
	cells = cells[:min(len(cells), 1)]
	for i, child := range list.children {
		child.key = fmt.Sprint("x", i+1)
		cells = append(cells, child)
	}
	return cells, true
}

// vectorsIn appends the innermost lists and objects whose members are vectors.
func (t *table) vectorsIn(n node, found []node) []node {
	before, vectors := len(found), 0
	for _, child := range n.children {
		if _, ok := t.cellsOf(child); ok {
			vectors++
		}
	}
	for _, child := range n.children {
		// An object that is one vector among several is not searched for more.
		if _, ok := t.cellsOf(child); !ok || vectors == 1 && child.kind == '{' {
			found = t.vectorsIn(child, found)
		}
	}
	if len(found) == before && vectors > 0 && (n.kind == '[' || vectors > 1) {
		return append(found, n)
	}
	return found
}

// addJSON makes rows of a list of vectors. Keys become heads, in the order of their first use.
func (t *table) addJSON(list node) error {
	columns, heads := map[string]int{}, row{line: list.line}
	for _, member := range list.children {
		cells, ok := t.cellsOf(member)
		if !ok && list.kind == '{' {
			continue
		} else if !ok && member.kind != '[' {
			return fmt.Errorf("line %d: this member of the list is not a vector", member.line)
		}
		r := row{line: member.line, name: member.key}
		for i, c := range cells {
			if c.key != "" {
				if _, known := columns[c.key]; !known {
					columns[c.key], heads.cells = len(heads.cells), append(heads.cells, cell{text: c.key})
				}
				i = columns[c.key]
			}
			r.cells = append(r.cells, make([]cell, max(i+1-len(r.cells), 0))...)
			r.cells[i] = c.scalar
		}
		if err := t.add(r); err != nil {
			return err
		}
	}
	for _, head := range heads.cells {
		t.heads = append(t.heads, head.text)
	}
	t.gapless, t.listed = t.heads == nil, true
	return nil
}
