package format

import (
	"image/color"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/digits"
)

// Nearly every line of a large OBJ file is "v 1.5 -2 0" or "f 1/1 2/2 3/3". These
// are read here in one pass over their bytes. Any other line, and any fault, is left to objChunk.parse.

// plainKeyword returns "v" or "f" if that and a space start the next line, and else "".
func (l *lines) plainKeyword() string {
	if rest := l.text[min(l.at, len(l.text)):]; len(rest) > 2 && rest[1] == ' ' && (rest[0] == 'v' || rest[0] == 'f') && l.err == nil {
		return rest[:1]
	}
	return ""
}

// skipPlain passes over the next line if it has a plain keyword, and returns that.
func (l *lines) skipPlain() string {
	keyword := l.plainKeyword()
	if keyword != "" {
		l.endLine(min(l.find(&l.feed, '\n'), l.find(&l.carriage, '\r')))
	}
	return keyword
}

// endLine moves past the next line if only spaces stand between that place and its end.
func (l *lines) endLine(at int) bool {
	text := l.text
	at = afterSpaces(text, at)
	switch {
	case at+1 < len(text) && text[at] == '\r' && text[at+1] == '\n':
		at++
	case at < len(text) && text[at] != '\n' && text[at] != '\r':
		return false
	}
	l.at = at + 1
	l.number++
	return true
}

func afterSpaces(text string, at int) int {
	for at < len(text) && text[at] == ' ' {
		at++
	}
	return at
}

// takePlain reads lines for as long as they are plain.
func (c *objChunk) takePlain(l *lines, vertices int) {
	for {
		keyword := l.plainKeyword()
		if !(keyword == "v" && c.plainVertex(l) || keyword == "f" && c.plainFace(l, vertices)) {
			return
		}
	}
}

func (c *objChunk) plainVertex(l *lines) bool {
	text, at := l.text, l.at+1
	var xyz [3]float64
	var words [3]string
	for i := range xyz {
		start := afterSpaces(text, at)
		x, length := digits.Prefix(text[start:])
		if start == at || length == 0 {
			return false
		}
		at = start + length
		xyz[i], words[i] = x, text[start:at]
	}
	if !l.endLine(at) {
		return false
	}
	for i := 0; i < len(xyz) && !c.unmetered; i++ {
		c.meter.Add(xyz[i], words[i])
	}
	c.addVertex(r3.Vec{X: xyz[0], Y: xyz[1], Z: xyz[2]}, color.NRGBA{})
	return true
}

func (c *objChunk) plainFace(l *lines, vertices int) bool {
	text, at, corners := l.text, l.at+1, c.mesh.Corners
	for {
		start := afterSpaces(text, at)
		index := 0
		at = start
		for ; at < len(text) && text[at]-'0' <= 9 && index <= vertices; at++ {
			index = 10*index + int(text[at]-'0')
		}
		if at == start {
			break
		}
		if index == 0 || index > vertices {
			return false
		}
		corners = append(corners, int32(index-1))
		// The numbers of a texture coordinate and a normal may follow.
		for at < len(text) && text[at] >= '/' && text[at] <= '9' {
			at++
		}
	}
	if !l.endLine(at) {
		return false
	}
	c.mesh.Corners = corners
	c.endPolygon(color.NRGBA{})
	return true
}
