package format

import (
	"fmt"
	"image/color"
	"math"
	"math/bits"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

func littleEndian32(s string) uint32 {
	return uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24
}

// stlSpare returns how many bytes a binary STL file has beyond those that its header promises.
func stlSpare(data string) int64 {
	if len(data) < stlHeader {
		return math.MinInt64
	}
	return int64(len(data)) - stlHeader - stlTriangle*int64(littleEndian32(data[stlTitle:]))
}

// isBinarySTL goes by the size, since many binary files start with "solid" too.
// Four bytes of text, read as a count, would need a file past the limit.
func isBinarySTL(data string) bool { return stlSpare(data) == 0 }

// isDamagedSTL reports whether binary data could be STL that is padded, cut short or uncounted.
func isDamagedSTL(data string) bool {
	return len(data) > stlHeader && (stlSpare(data) < stlTriangle && littleEndian32(data[stlTitle:]) <= poly.MaxFaces || (len(data)-stlHeader)%stlTriangle == 0)
}

func (r *reader) readBinarySTL(data string) error {
	if len(data) < stlHeader {
		return fmt.Errorf("the file ends after %d bytes, within the header of binary STL", len(data))
	}
	count, room := int(littleEndian32(data[stlTitle:])), (len(data)-stlHeader)/stlTriangle
	switch {
	case count > room:
		return fmt.Errorf("the binary STL header promises %s, but the file ends after %s", counted(count, "triangle", "triangles"), poly.Grouped(room))
	case count == 0:
		count = room // as a program that streams its output leaves it
	case count < room:
		r.notice("Skipped %s bytes after the last triangle that the header promises.", poly.Grouped(stlSpare(data)))
	}
	if err := r.reserve(count/2+2, count); err != nil {
		return err
	}
	var corners welder
	magics := strings.Contains(data[:stlTitle], "COLOR=")
	for f := range count {
		if err := r.heed(f, float64(f)/float64(count)); err != nil {
			return err
		}
		record := data[stlHeader+f*stlTriangle:][:stlTriangle]
		for at := 12; at < 48; at += 12 { // after the normal, which the winding gives better
			var c [3]float64
			for i := range c {
				c[i] = float64(math.Float32frombits(littleEndian32(record[at+4*i:])))
				if c[i]*0 != 0 {
					return fmt.Errorf("triangle %d has a corner that is not finite", f+1)
				}
			}
			if corners.add(&r.mesh, r3.Vec{X: c[0], Y: c[1], Z: c[2]}) {
				for _, x := range c {
					r.meter.AddBinary(x, 32)
				}
			}
		}
		r.endFace(stlColor(uint16(record[48])|uint16(record[49])<<8, magics))
	}
	return nil
}

// stlColor reads five bits a channel. VisCAM marks a colour by the top bit and
// puts blue first; Materialise Magics does both the other way round.
func stlColor(word uint16, magics bool) color.NRGBA {
	if word>>15 == 1 == magics {
		return color.NRGBA{}
	}
	c := colorOf([]float64{float64(word >> 10 & 31), float64(word >> 5 & 31), float64(word & 31)}, 31)
	if magics {
		c.R, c.B = c.B, c.R
	}
	return c
}

func isTextSTL(l lines, ending string) bool {
	first := strings.ToLower(l.word())
	if first == "facet" && strings.EqualFold(l.word(), "normal") {
		return true
	}
	if !strings.HasPrefix(first, "solid") {
		return false
	}
	head := strings.ToLower(l.text[:min(len(l.text), l.at+headSize)])
	return ending == ".stl" || strings.Contains(head, "facet") && strings.Contains(head, "vertex") || strings.Contains(head, "endsolid")
}

func (r *reader) readTextSTL(text string) error {
	facets := max(strings.Count(text, "endloop"), strings.Count(text, "ENDLOOP"))
	if err := r.reserve(facets/2+2, facets); err != nil {
		return err
	}
	var corners welder
	sides, ended := 0, false
	l := newLines(r.ctx, text)
	for word := l.anyWord(); word != ""; word = l.anyWord() {
		ended = false
		word = strings.ToLower(word)
		switch word {
		case "vertex":
			corners.add(&r.mesh, r.point(l))
			sides++
		case "endloop", "endfacet":
			if sides > 0 || word == "endloop" {
				r.endPolygon(color.NRGBA{})
			}
			sides = 0
		case "facet":
			if sides > 0 {
				l.failf("a facet starts before the last one has ended")
			}
			skipTo(l, "outer") // the normal is often not a number, and is not needed
		case "outer", "loop":
		case "endsolid", "end", "color":
			l.rest, ended = "", true
		default:
			if !strings.HasPrefix(word, "solid") {
				l.failf("%.40q is not a word of STL", word)
			}
			if strings.Contains(l.rest, "endfacet") {
				skipTo(l, "facet") // the whole file is on one line
				skipTo(l, "outer")
			} else {
				l.rest = ""
			}
		}
	}
	if sides > 0 {
		l.failf("the file ends within a facet")
	} else if !ended {
		r.notice("The file has no endsolid, so it may be cut short.")
	}
	return l.err
}

// skipTo passes over the line's words, up to and with the given one.
func skipTo(l *lines, last string) {
	for word := l.word(); word != "" && !strings.EqualFold(word, last); {
		word = l.word()
	}
}

// welder gives equal points one vertex. It is a hash table of vertex numbers,
// from 1, in a tenth of the memory of a map from points.
type welder struct{ slots []int32 }

// add appends a corner at p to the mesh, and reports whether its vertex is new.
func (w *welder) add(m *poly.Mesh, p r3.Vec) bool {
	if 2*len(m.Positions) >= len(w.slots) {
		w.slots = make([]int32, 2<<bits.Len(uint(cap(m.Positions))))
		for v, q := range m.Positions {
			*w.slot(m, q) = int32(v + 1)
		}
	}
	slot := w.slot(m, p)
	isNew := *slot == 0
	if isNew {
		m.Positions = append(m.Positions, p)
		*slot = int32(len(m.Positions))
	}
	m.Corners = append(m.Corners, *slot-1)
	return isNew
}

func (w *welder) slot(m *poly.Mesh, p r3.Vec) *int32 {
	var hash uint64
	for _, x := range [3]float64{p.X, p.Y, p.Z} {
		hi, lo := bits.Mul64(hash^math.Float64bits(x+0), 0x9e3779b97f4a7c15) // adding 0 turns −0 into 0
		hash = hi ^ lo
	}
	hash ^= hash >> 32
	for ; ; hash++ {
		if slot := &w.slots[hash&uint64(len(w.slots)-1)]; *slot == 0 || m.Positions[*slot-1] == p {
			return slot
		}
	}
}
