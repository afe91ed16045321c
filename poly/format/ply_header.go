package format

import (
	"slices"
	"strings"
)

// plyType is a type of number. The zero value is no type.
type plyType struct {
	size          int // in bytes
	signed, float bool
}

var plyTypes = map[string]plyType{
	"char": {1, true, false}, "int8": {1, true, false}, "uchar": {1, false, false}, "uint8": {1, false, false},
	"short": {2, true, false}, "int16": {2, true, false}, "ushort": {2, false, false}, "uint16": {2, false, false},
	"int": {4, true, false}, "int32": {4, true, false}, "uint": {4, false, false}, "uint32": {4, false, false},
	"int64": {8, true, false}, "uint64": {8, false, false},
	"float": {4, true, true}, "float32": {4, true, true}, "double": {8, true, true}, "float64": {8, true, true},
}

// plyRole is what a property means to us.
type plyRole int

const (
	plyX plyRole = iota
	plyY
	plyZ
	plyRed
	plyGreen
	plyBlue
	plyAlpha
	plyCorners
	plyOther
)

type plyProperty struct {
	role          plyRole
	value, length plyType // only a list has a length
}

type plyElement struct {
	name       string
	count      int
	line       int
	properties []plyProperty
}

func (e *plyElement) has(role plyRole) bool {
	return slices.ContainsFunc(e.properties, func(p plyProperty) bool { return p.role == role })
}

func isPLY(data string) bool {
	head := strings.Fields(strings.ToLower(data[:min(len(data), 64)]))
	return len(head) > 0 && head[0] == "ply" && (len(head) == 1 || slices.Contains([]string{"format", "comment", "obj_info", "element"}, head[1]))
}

func isTextPLY(l lines, _ string) bool { return isPLY(l.text) }

// readPLYHeader leaves l on the header's last line.
func readPLYHeader(l *lines) (encoding string, elements []*plyElement) {
	for l.next() {
		switch strings.ToLower(l.word()) {
		case "format":
			encoding = l.word()
			if !slices.Contains([]string{"ascii", "binary_little_endian", "binary_big_endian"}, encoding) {
				l.failf("%.40q is not a format of PLY", encoding)
			}
		case "element":
			elements = append(elements, &plyElement{name: l.word(), count: l.count(l.word(), "a count"), line: l.number})
			if last := elements[len(elements)-1]; last.name == "face" {
				l.checkFaces(last.count)
			}
		case "property":
			if len(elements) == 0 {
				l.failf("a property comes before any element")
				break
			}
			last := elements[len(elements)-1]
			last.properties = append(last.properties, readPLYProperty(l, last.name))
		case "end_header":
			if encoding == "" {
				l.failf("the header has no format line")
			}
			return encoding, elements
		}
	}
	l.failf("the header has no end_header")
	return encoding, elements
}

func readPLYProperty(l *lines, element string) plyProperty {
	typeOf := func(word string) plyType {
		if plyTypes[word].size == 0 {
			l.failf("%.40q is not a type of PLY", word)
		}
		return plyTypes[word]
	}
	p := plyProperty{role: plyOther}
	if word := l.word(); word == "list" {
		p.length, p.value = typeOf(l.word()), typeOf(l.word())
		if name := l.word(); (element == "face" || element == "tristrips") && (name == "vertex_indices" || name == "vertex_index") {
			p.role = plyCorners
		}
	} else {
		p.value = typeOf(word)
		name := strings.TrimPrefix(strings.ToLower(l.word()), "diffuse_")
		if i := slices.Index([]string{"x", "y", "z", "red", "green", "blue", "alpha"}, name); i >= int(plyRed) || i >= 0 && element == "vertex" {
			p.role = plyRole(i)
		}
	}
	return p
}
