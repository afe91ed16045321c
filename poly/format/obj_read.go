package format

import (
	"cmp"
	"context"
	"image/color"
	"math"
	"path"
	"slices"
	"strings"
	"unsafe"
)

var objKeywords = strings.Fields(`v vt vn vp f fo l p o g s mg mtllib usemtl maplib usemap cstype deg curv curv2 surf parm trim hole end`)

// isOBJ tells OBJ from a table whose rows are labelled u, v, w or a to z.
func isOBJ(l lines, ending string) bool {
	var seen, known, vertices, faces int
	for more := true; more && seen < 200; more = l.next() {
		word := l.word()
		seen++
		if slices.Contains(objKeywords, word) {
			known++
		}
		if word == "v" {
			vertices++
		} else if word == "f" || word == "mtllib" {
			faces++
		}
	}
	return ending == ".obj" && vertices+faces > 0 || vertices > 2 && faces > 0 || 4*known > 3*seen && (vertices > 0 || seen > len(objKeywords))
}

func (r *reader) readOBJ(text string) error { return r.readOBJChunks(objChunks(text, objChunkSize)) }

func (r *reader) readOBJChunks(chunks []objChunk) error {
	if err := r.parseOBJ(chunks); err != nil {
		return err
	}
	var strange, firstStrange int
	for i := range chunks {
		c := &chunks[i]
		if c.err != nil {
			return c.err
		}
		r.appendFaces(&c.draft)
		if c.vertexColors != nil && r.vertexColors == nil {
			r.vertexColors = make([]color.NRGBA, len(r.mesh.Positions))
		}
		if c.vertexColors != nil {
			copy(r.vertexColors[c.verticesBefore:], c.vertexColors)
		}
		strange, firstStrange = strange+c.strange, cmp.Or(firstStrange, c.firstStrange)
	}
	r.applyMaterials(chunks)
	if strange > 0 {
		r.notice("Skipped %s that no polygon mesh has, from line %d.", counted(strange, "statement", "statements"), firstStrange)
	}
	return nil
}

// appendFaces takes over the faces and the counts of a part of the file.
func (d *draft) appendFaces(part *draft) {
	start := int32(len(d.mesh.Corners))
	d.mesh.Corners = append(d.mesh.Corners, part.mesh.Corners...)
	for _, end := range part.mesh.Offsets[1:] {
		d.mesh.Offsets = append(d.mesh.Offsets, start+end)
	}
	d.strokes += part.strokes
	d.shortFaces += part.shortFaces
	d.badColors += part.badColors
	d.meter.Join(part.meter)
}

// applyMaterials gives each face the colour of the last usemtl before it.
func (r *reader) applyMaterials(chunks []objChunk) {
	materials := map[string]color.NRGBA{}
	var current color.NRGBA
	var missing string
	painted, before := 0, 0
	paintUpTo := func(face int) {
		for ; painted < face; painted++ {
			r.mesh.Colors = withColor(r.mesh.Colors, painted+1, r.mesh.NumFaces(), current)
		}
	}
	for i := range chunks {
		for _, m := range chunks[i].materials {
			paintUpTo(before + m.face)
			if !m.isLibrary {
				current = materialColor(m.name, materials)
			} else if !r.loadMaterials(m.name, materials) {
				missing = m.name
			}
		}
		before += chunks[i].mesh.NumFaces()
	}
	paintUpTo(before)
	if missing != "" && r.mesh.Colors == nil {
		r.notice("The material file %.80q was not found, so the faces have no colours.", missing)
	}
}

// Companions returns the names that Read may pass to o.Beside, without reading the mesh.
func Companions(data []byte, o ReadOptions) (names []string) {
	text, err := decode(unsafe.String(unsafe.SliceData(data), len(data)), o.Encoding)
	if err != nil {
		return nil
	}
	// Going from one mention to the next spares a large mesh a reading of every line.
	for {
		at := strings.Index(text, "mtllib")
		if at < 0 {
			return names
		}
		text = text[strings.LastIndexAny(text[:at], "\r\n")+1:]
		end := strings.IndexAny(text, "\r\n")
		if end < 0 {
			end = len(text)
		}
		if l := newLines(context.Background(), text[:end]); l.next() && l.word() == "mtllib" {
			names = append(names, materialFiles(strings.TrimSpace(l.rest))...)
		}
		text = text[end:]
	}
}

// materialFiles returns the files that an mtllib line may mean: one with spaces
// in its name, or several. Only .mtl files in the mesh's own folder count, so
// that a mesh cannot draw other files into a saved scene.
func materialFiles(line string) (files []string) {
	for _, name := range slices.Compact(append([]string{line}, strings.Fields(line)...)) {
		name = path.Base(strings.ReplaceAll(strings.Trim(name, `"`), `\`, "/"))
		if strings.EqualFold(path.Ext(name), ".mtl") {
			files = append(files, strings.Clone(name))
		}
	}
	return files
}

// loadMaterials adds the colours of the files that an mtllib line names.
func (r *reader) loadMaterials(line string, materials map[string]color.NRGBA) (found bool) {
	if r.options.Beside == nil {
		return false
	}
	for _, name := range materialFiles(line) {
		if data, err := r.options.Beside(name); err == nil {
			text, _ := decode(string(data), "")
			r.readMTL(newLines(r.ctx, text), materials)
			found = true
		}
	}
	return found
}

// readMTL takes each material's diffuse colour and opacity. What it cannot read costs only a colour.
func (d *draft) readMTL(l *lines, materials map[string]color.NRGBA) {
	var name string
	var channels [4]float64
	for l.next() {
		switch l.word() {
		case "newmtl":
			name, channels = strings.TrimSpace(l.rest), [4]float64{math.NaN(), 0, 0, 1}
		case "Kd":
			for i := range 3 {
				channels[i] = channels[0]
				if l.more() {
					channels[i] = l.float(l.word(), nil)
				}
			}
		case "d":
			if word := l.word(); word != "-halo" {
				channels[3] = l.float(word, nil)
			}
		}
		if l.err == nil && !math.IsNaN(channels[0]) {
			materials[name] = colorOf(channels[:], 1)
		}
		if l.err != nil && l.ctx.Err() == nil {
			d.badColors++
			channels = [4]float64{math.NaN(), 0, 0, 1}
			l.err = nil
		}
	}
}

func materialColor(name string, materials map[string]color.NRGBA) color.NRGBA {
	if name == noColorMaterial {
		return color.NRGBA{}
	}
	c, known := materials[name]
	if code, ours := strings.CutPrefix(name, materialPrefix); ours && !known {
		c, _ = hexColor(code)
	}
	return c
}
