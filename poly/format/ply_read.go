package format

import (
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// plyReader reads the body of a PLY file, as text or as bytes.
type plyReader struct {
	*reader
	*lines
	binary, bigEndian bool
	bytes             string // still to be read, if binary
	vertices          int
	element           *plyElement
	item              int
}

func (r *reader) readPLY(data string) error {
	p := plyReader{reader: r, lines: newLines(r.ctx, data)}
	encoding, elements := readPLYHeader(p.lines)
	if p.err != nil {
		return p.err
	}
	p.binary, p.bigEndian = encoding != "ascii", encoding == "binary_big_endian"
	// The body may start with a line feed's byte, which belongs to it if the header's lines end otherwise.
	p.at = min(p.at, len(data))
	if p.binary && data[p.at-2:p.at] == "\r\n" && data[3] == '\r' && data[4] != '\n' {
		p.at--
	}
	p.bytes = data[p.at:]
	if err := p.reserveFor(elements); err != nil {
		return err
	}
	for _, p.element = range elements {
		if p.element.name == "edge" {
			r.strokes += p.element.count
		}
		for p.item = 0; p.item < p.element.count && p.err == nil && len(p.element.properties) > 0; p.item++ {
			p.readItem()
		}
	}
	if !p.binary && p.next() {
		r.notice("Skipped the lines from %d on, which the header does not promise.", p.number)
	}
	if p.err != nil {
		return p.err
	}
	return job.CheckFaces(r.ctx, float64(r.mesh.NumFaces())) // strips are counted only now
}

// reserveFor believes the header's counts once the body is long enough to bear them out.
func (p *plyReader) reserveFor(elements []*plyElement) error {
	room, faces := len(p.bytes)+1, 0
	for _, e := range elements {
		least := 0
		for _, property := range e.properties {
			switch {
			case !p.binary:
				least += 2
			case property.length.size > 0:
				least += property.length.size
			default:
				least += property.value.size
			}
		}
		if least > 0 && e.count > room/least {
			return fmt.Errorf("line %d: the header promises %s of %.40q, but the file is too short for them", e.line, poly.Grouped(e.count), e.name)
		}
		room -= least * e.count
		switch {
		case e.count == 0:
		case e.name == "vertex" && !(e.has(plyX) && e.has(plyY)):
			return fmt.Errorf("line %d: the vertices have no x and y", e.line)
		case e.name == "vertex":
			p.vertices += e.count
		case e.has(plyCorners):
			faces += e.count
		case e.name == "face":
			return fmt.Errorf("line %d: the faces have no list of vertex_indices", e.line)
		}
	}
	return p.reserve(p.vertices, faces)
}

func (p *plyReader) fail(format string, args ...any) {
	if !p.binary {
		p.failf(format, args...)
	} else if p.err == nil {
		p.err = fmt.Errorf("%.40s %d: %w", p.element.name, p.item, fmt.Errorf(format, args...))
	}
}

func (p *plyReader) readItem() {
	if p.binary && p.item%(1<<15) == 0 {
		p.err = job.Progress(p.reader.ctx, "Reading", 1-float64(len(p.bytes))/float64(len(p.text)))
	} else if !p.binary && !p.next() {
		p.fail("the file ends after %s of the %s of %.40q that the header promises", poly.Grouped(p.item), poly.Grouped(p.element.count), p.element.name)
	}
	values, colored, start := [plyCorners]float64{plyAlpha: 1}, false, len(p.mesh.Corners)
	for _, property := range p.element.properties {
		switch role := property.role; {
		case property.length.size > 0:
			p.readList(property)
		case role == plyOther:
			p.take(property.value)
		case role <= plyZ:
			values[role] = p.value(property.value, true)
		default:
			values[role] = p.channel(property.value)
			if property.value.size == 2 {
				values[role] /= math.MaxUint16
			} else if !property.value.float || values[role] > 1 {
				values[role] /= math.MaxUint8
			}
			colored = colored || role != plyAlpha
		}
	}
	var c color.NRGBA
	if colored {
		c = p.checked(values[plyRed:])
	}
	switch p.element.name {
	case "vertex":
		p.addVertex(r3.Vec{X: values[plyX], Y: values[plyY], Z: values[plyZ]}, c)
	case "face":
		p.endFace(c)
	case "tristrips":
		p.unstrip(start)
	}
}

func (p *plyReader) readList(property plyProperty) {
	length := p.value(property.length, false)
	if length < 0 || length != math.Trunc(length) {
		p.fail("%g is not the length of a list", length)
	}
	for i := 0.0; i < length && p.err == nil; i++ {
		if property.role != plyCorners {
			p.take(property.value)
			continue
		}
		v := p.value(property.value, false)
		if (v < 0 || v >= float64(p.vertices) || v != math.Trunc(v)) && (v != -1 || p.element.name != "tristrips") {
			p.fail("the face uses vertex %.15g, but the file has only %d, counted from 0", v, p.vertices)
		}
		p.mesh.Corners = append(p.mesh.Corners, int32(v))
	}
}

// unstrip turns the corners from start on into triangles. A −1 ends a strip.
func (p *plyReader) unstrip(start int) {
	strips := slices.Clone(p.mesh.Corners[start:])
	p.mesh.Corners = p.mesh.Corners[:start]
	if p.err == nil {
		p.err = job.CheckFaces(p.reader.ctx, float64(p.mesh.NumFaces()+len(strips)/3))
	}
	for i, run := 0, 0; i < len(strips) && p.err == nil; i++ {
		run++
		if strips[i] < 0 {
			run = 0
		} else if run >= 3 {
			p.mesh.Corners = append(p.mesh.Corners, strips[i-1-run%2], strips[i-2+run%2], strips[i])
			p.endFace(color.NRGBA{})
		}
	}
}

// take returns the next value's word or bytes.
func (p *plyReader) take(t plyType) (raw string) {
	if !p.binary {
		raw = p.word()
		if raw == "" {
			p.fail("the line has fewer numbers than the header gives to %.40q", p.element.name)
		}
	} else if len(p.bytes) < t.size {
		p.fail("the file ends here, but the header promises %s", poly.Grouped(p.element.count))
	} else {
		raw, p.bytes = p.bytes[:t.size], p.bytes[t.size:]
	}
	return raw
}

// channel returns the next number of a colour, or NaN if it is none.
func (p *plyReader) channel(t plyType) float64 {
	raw := p.take(t)
	if p.binary {
		return p.decode(raw, t)
	}
	if x, _, ok := parseWord(raw); ok {
		return x
	}
	return math.NaN()
}

// value returns the next number, which is finite unless it fails.
func (p *plyReader) value(t plyType, coordinate bool) float64 {
	raw := p.take(t)
	if !p.binary && coordinate {
		return p.float(raw, &p.meter)
	} else if !p.binary {
		return p.float(raw, nil)
	}
	x := p.decode(raw, t)
	if x*0 != 0 {
		p.fail("%g is not a finite number", x)
	} else if coordinate && t.float {
		p.meter.AddBinary(x, 8*t.size)
	}
	return x
}

func (p *plyReader) decode(raw string, t plyType) float64 {
	var word uint64
	for i := range len(raw) {
		if p.bigEndian {
			word = word<<8 | uint64(raw[i])
		} else {
			word |= uint64(raw[i]) << (8 * i)
		}
	}
	switch spare := 64 - 8*t.size; {
	case !t.signed:
		return float64(word)
	case !t.float:
		return float64(int64(word<<spare) >> spare)
	case t.size == 4:
		return float64(math.Float32frombits(uint32(word)))
	}
	return math.Float64frombits(word)
}
