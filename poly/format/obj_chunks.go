package format

import (
	"fmt"
	"image/color"
	"strconv"
	"strings"
	"sync/atomic"

	"zonoscope/poly/internal/job"
)

// objChunkSize is large enough for one chunk's vertices to fill the meter, which spares the later chunks that work.
const objChunkSize = 1 << 20

// An objChunk is whole statements of an OBJ file, which one core reads.
type objChunk struct {
	text                   string
	lines, vertices, faces int
	// What the chunks before it hold.
	linesBefore, verticesBefore int

	draft
	// materials are its mtllib and usemtl statements, which bear on later chunks too.
	materials             []objMaterial
	strange, firstStrange int // statements of other kinds, and the first one's line
	err                   error
}

type objMaterial struct {
	face      int // the chunk's first face after the statement
	isLibrary bool
	name      string
}

// objChunks cuts text at the ends of lines that no backslash carries on.
func objChunks(text string, size int) (chunks []objChunk) {
	for text != "" {
		end := min(size, len(text))
		for end < len(text) {
			n := strings.IndexAny(text[end:], "\r\n")
			if n < 0 {
				end = len(text)
				break
			}
			end += n
			before := strings.TrimRight(text[:end], "\r\n")
			line := before[strings.LastIndexAny(before, "\r\n")+1:]
			end = len(text) - len(strings.TrimLeft(text[end:], "\r\n"))
			// A line without a statement may stand between a backslash and the rest.
			line = strings.TrimSpace(line)
			if line != "" && line[0] != '#' && !strings.Contains(line, `\`) {
				break
			}
		}
		chunks = append(chunks, objChunk{text: text[:end]})
		text = text[end:]
	}
	return chunks
}

// parseOBJ reads the chunks on all cores. Counting first refuses a mesh past the
// limit at once, lets a face come before its vertices, and gives each chunk its place.
func (r *reader) parseOBJ(chunks []objChunk) error {
	quiet := job.With(r.ctx, job.Terms{})
	err := job.Parallel(r.ctx, len(chunks), 1, func(i, _ int) { chunks[i].count(newLines(quiet, chunks[i].text)) })
	if err != nil {
		return err
	}
	var lines, vertices, faces int
	for i := range chunks {
		c := &chunks[i]
		c.linesBefore, c.verticesBefore = lines, vertices
		lines, vertices, faces = lines+c.lines, vertices+c.vertices, faces+c.faces
	}
	if err := r.reserve(vertices, faces); err != nil {
		return err
	}
	r.mesh.Positions = r.mesh.Positions[:vertices]
	// The file's meter takes those of the chunks in order, so none after a full one is needed.
	var done, lastMetered atomic.Int64
	lastMetered.Store(int64(len(chunks)))
	return job.Parallel(r.ctx, len(chunks), 1, func(i, _ int) {
		c := &chunks[i]
		c.mesh.Positions = r.mesh.Positions[c.verticesBefore : c.verticesBefore : c.verticesBefore+c.vertices]
		c.mesh.Offsets, c.mesh.Corners = make([]int32, 1, c.faces+1), make([]int32, 0, 3*c.faces)
		c.unmetered = int64(i) > lastMetered.Load()
		c.parse(newLines(quiet, c.text), vertices)
		if c.meter.Full() {
			lastMetered.Store(int64(i))
		}
		// Parallel itself returns the context's error.
		_ = job.Progress(r.ctx, "Reading", float64(done.Add(1))/float64(len(chunks)))
	})
}

func (c *objChunk) count(l *lines) {
	// Most chunks are all faces, which searches for single bytes show far faster than a walk over the lines.
	feeds := strings.Count(c.text, "\n")
	if !strings.Contains(c.text, "v") && !strings.Contains(c.text, "\r") && strings.HasSuffix(c.text, "\n") && strings.Count(c.text, "f") == feeds {
		c.lines, c.faces = feeds, feeds
		return
	}
	for {
		word := l.skipPlain()
		if word == "" && !l.next() {
			break
		}
		if word == "" {
			word = l.word()
		}
		switch word {
		case "v":
			c.vertices++
		case "f", "fo":
			c.faces++
		}
	}
	c.lines = l.number
}

func (c *objChunk) parse(l *lines, vertices int) {
	l.number = c.linesBefore
	for c.takePlain(l, vertices); l.next(); c.takePlain(l, vertices) {
		switch word := l.word(); word {
		case "v":
			c.addVertex(c.point(l), c.objVertexColor(l))
		case "f", "fo":
			c.face(l, vertices)
		case "l", "p":
			c.strokes++
		case "mtllib", "usemtl":
			c.materials = append(c.materials, objMaterial{c.mesh.NumFaces(), word == "mtllib", strings.TrimSpace(l.rest)})
		case "vt", "vn", "vp", "o", "g", "s", "mg":
		default:
			if c.strange == 0 {
				c.firstStrange = l.number
			}
			c.strange++
		}
	}
	c.err = l.err
	if c.err == nil && len(c.mesh.Positions) != c.vertices {
		c.err = fmt.Errorf("a backslash before line %d joins a vertex to the statement above it", l.number+1)
	}
}

// objVertexColor reads the red, green and blue that scanners put after a vertex.
func (d *draft) objVertexColor(l *lines) color.NRGBA {
	if !l.more() {
		return color.NRGBA{}
	}
	channels, n := d.channels(l)
	if n < 3 {
		return color.NRGBA{}
	}
	if max(channels[0], channels[1], channels[2]) > 1 {
		return colorOf(channels[:3], 255)
	}
	return colorOf(channels[:3], 1)
}

func (c *objChunk) face(l *lines, vertices int) {
	before := c.verticesBefore + len(c.mesh.Positions)
	for word := l.word(); word != ""; word = l.word() {
		number, _, _ := strings.Cut(word, "/")
		index, err := strconv.Atoi(number)
		switch {
		case err != nil:
			l.failf("%.40q is not a vertex number", word)
		case index == 0:
			l.failf("the face uses vertex 0, but OBJ counts from 1")
		case index > vertices:
			l.failf("the face uses vertex %d, but the file has only %d", index, vertices)
		case index < -before:
			l.failf("the face uses vertex %d, but only %d come before it", index, before)
		case index < 0:
			index += before + 1
		}
		c.mesh.Corners = append(c.mesh.Corners, int32(index-1))
	}
	c.endPolygon(color.NRGBA{})
}
