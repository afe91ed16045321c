package format

import (
	"image/color"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/lucasb-eyer/go-colorful"

	"zonoscope/poly"
)

// offKeyword has letters for what follows a vertex (ST texture, C colour, N
// normal) and for other dimensions. Some files run the first count on.
var offKeyword = regexp.MustCompile(`(?i)^(ST)?(C?)(N?)(4?n?)OFF([0-9]*)$`)

func isOFF(l lines, ending string) bool {
	if scout := l; offKeyword.MatchString(scout.word()) {
		return true
	}
	// The keyword may be left out, and Qhull has the dimension in its place. The
	// counts must then be right and be followed by faces, or this is a table.
	dim := qhullDimension(&l)
	vertices, faces := l.count(l.word(), ""), l.count(l.word(), "")
	edges, _ := strconv.Atoi(l.word())
	if l.err != nil || l.more() {
		return false
	}
	found, listed := 0, 0
	for ; l.next(); found++ {
		if found >= vertices && startsWithItsCount(l) {
			listed++
		}
	}
	if dim > 0 && found < vertices+faces {
		return ending == ".off" || vertices > 3 && vertices-edges+faces == 2 // cut short
	}
	return found == vertices+faces && found > 3 && (ending == ".off" || faces > 0 && listed == faces && vertices > 2)
}

// startsWithItsCount reports whether a line is a count of 2 or more, and that many whole numbers or more.
func startsWithItsCount(l lines) bool {
	count := l.count(l.word(), "")
	for i := 0; i < count && l.err == nil; i++ {
		l.count(l.word(), "")
	}
	return l.err == nil && count >= 2
}

// qhullDimension passes over a line that is only a dimension, and returns it, or 0.
func qhullDimension(l *lines) int {
	scout := *l
	dim, err := strconv.Atoi(scout.word())
	if err != nil || dim < 2 || dim > poly.MaxDimension || scout.more() || !scout.next() {
		return 0
	}
	*l = scout
	return dim
}

// qhullInfinity is each coordinate of the vertex at infinity, the first of a Voronoi diagram.
const qhullInfinity = "-10.101"

type offHeader struct {
	vertices, faces  int
	colored, normals bool // what follows each vertex
}

func readOFFHeader(l *lines) (h offHeader) {
	if !l.more() {
		l.next()
	}
	if dim := qhullDimension(l); dim != 0 && dim != 3 {
		l.failf("this is Qhull's OFF in %d dimensions, and only three are read; for a star, print the points with the option p", dim)
	} else if scout := *l; dim != 0 && scout.next() && scout.word() == qhullInfinity {
		l.failf("this is Qhull's Voronoi diagram, which lists regions and no faces; print its vertices with the option p")
	}
	word := l.anyWord()
	if parts := offKeyword.FindStringSubmatch(word); parts != nil {
		h.colored, h.normals, word = parts[2] != "", parts[3] != "", parts[5]
		if word == "" {
			word = l.anyWord()
		}
		if strings.HasPrefix(word, "BINARY") {
			l.failf("binary OFF is not read; save it as text")
		} else if other := parts[4] != "" || parts[3] == "n"; other && (word != "3" || parts[4] == "4") {
			l.failf("only three-dimensional OFF is read; give vectors of other dimensions as a table")
		} else if other {
			word, h.normals = l.anyWord(), parts[3] == "N"
		}
	}
	h.vertices, h.faces = l.count(word, "the number of vertices"), l.count(l.anyWord(), "the number of faces")
	return h
}

func (r *reader) readOFF(text string) error {
	l := newLines(r.ctx, text)
	header := readOFFHeader(l)
	vertices, faces := header.vertices, header.faces
	l.checkFaces(faces)

	found, scout := 0, *l
	for scout.next() {
		found++
	}
	if scout.err != nil {
		return scout.err
	}
	if vertices > found || faces > found-vertices {
		l.failf("the header promises %s and %s, but the file has only %s after it",
			counted(vertices, "vertex", "vertices"), counted(faces, "face", "faces"), counted(found, "line", "lines"))
		return l.err
	}
	if err := r.reserve(vertices, faces); err != nil {
		return err
	}

	for i := 0; i < vertices && l.next(); i++ {
		p, c := r.point(l), color.NRGBA{}
		for i := 0; header.normals && i < 3; i++ {
			l.word()
		}
		if header.colored {
			c = r.offColor(l)
		}
		r.addVertex(p, c)
	}
	for i := 0; i < faces && l.next(); i++ {
		sides := l.count(l.word(), "the number of a face's vertices")
		for side := 0; side < sides && l.err == nil; side++ {
			word := l.word()
			if word == "" {
				l.failf("the face promises %d vertices, but lists %d", sides, side)
			}
			r.addCorner(l, word)
		}
		r.endFace(r.offColor(l))
	}
	if l.next() {
		r.notice("Skipped %s from line %d: the header promises only %s vertices and %s faces.",
			counted(found-vertices-faces, "line", "lines"), l.number, poly.Grouped(vertices), poly.Grouped(faces))
	}
	return l.err
}

// offColor reads the rest of a line: nothing, a place in a colour map, or three
// or four channels as integers to 255 or shares of 1.
func (d *draft) offColor(l *lines) color.NRGBA {
	channels, n := d.channels(l)
	switch most := max(channels[0], channels[1], channels[2], channels[3]); {
	case l.err != nil || n == 0 || n == 2:
		return color.NRGBA{}
	case n == 1:
		// The file has no map, so places get hues a golden angle apart.
		hue := math.Mod(min(math.Abs(channels[0]), 1e9)*137.508, 360)
		red, green, blue := colorful.Hsv(hue, 0.55, 0.9).RGB255()
		return color.NRGBA{R: red, G: green, B: blue, A: 255}
	case most < 2:
		return colorOf(channels[:n], 1)
	}
	return colorOf(channels[:n], 255)
}
