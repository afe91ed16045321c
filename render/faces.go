//go:build cgo

package render

import (
	"slices"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/poly/view"
)

// A geometry is a shape's view.Buffers in graphics memory. The shape is a picture's, or its stand-in.
type geometry struct {
	shape                 *view.Shape
	buffers               *view.Buffers
	points, quads, wedges largeTable
}

// load returns the steps that upload what the shape does not share with the last one.
func (g *geometry) load(shape *view.Shape) steps {
	g.shape, g.buffers = shape, shape.Buffers()
	return slices.Concat(
		g.points.load(gl.RGB32F, bytesOf(g.buffers.Points)),
		g.quads.load(gl.RGBA32I, bytesOf(g.buffers.Quads)),
		g.wedges.load(gl.RGB32I, bytesOf(g.buffers.Wedges)))
}

func (g *geometry) free() {
	g.points.free()
	g.quads.free()
	g.wedges.free()
	*g = geometry{}
}

// tiles are a geometry's quads, or its wedges.
type tiles struct {
	*geometry
	wedged bool
}

func (t tiles) count() int {
	if t.wedged {
		return len(t.buffers.Wedges)
	}
	return len(t.buffers.Quads) / 4
}

// corners repeats the last of a triangle.
func (t tiles) corners(tile int) [4]int32 {
	if t.wedged {
		w := &t.buffers.Wedges[tile]
		return [4]int32{w.Apex, w.A, w.B, w.B}
	}
	return [4]int32(t.buffers.Quads[4*tile:])
}

func (t tiles) face(tile int) int {
	switch {
	case t.wedged:
		return int(t.buffers.WedgeFaces[tile])
	case t.buffers.QuadFaces != nil:
		return int(t.buffers.QuadFaces[tile])
	}
	return tile
}

// side returns the side of its face that a wedge stands on, and 0 for a quad.
func (t tiles) side(tile int) int {
	if !t.wedged {
		return 0
	}
	first, _ := slices.BinarySearch(t.buffers.WedgeFaces, t.buffers.WedgeFaces[tile])
	return tile - first
}

func (t tiles) bind() {
	t.points.bind(pointUnit)
	if t.wedged {
		t.wedges.bind(tileUnit)
	} else {
		t.quads.bind(tileUnit)
	}
}

// The kinds of face, each with a shader that does no more than it must.
const (
	bare     = iota // has no lit ribbon
	ribboned        // has up to four
	crowded         // may have more
	kinds
)

// An entry is a tile to draw, as face.vert reads it.
type entry struct {
	tile  int32
	color uint32
}

// A choice says which tiles a picture draws, and how.
type choice struct {
	tiles
	picture view.Picture
	// lit is how many zones are, or 0 to draw no ribbons. onlyLit leaves out the faces that have none.
	lit     int
	onlyLit bool
	// sight, if not nil, leaves out what one view cannot show. The chunks are then for that view alone.
	sight *sight
}

// ownFace returns the face of the picture's shape that a tile shows.
func (c *choice) ownFace(tile int) int {
	if c.shape != c.picture.Shape {
		return int(c.shape.Mesh.Origins[c.face(tile)])
	}
	return c.face(tile)
}

// A chooser lists tiles for drawing. Its slices are reused.
type chooser struct {
	tiles   []int32
	byKind  [kinds][]entry
	ribbons ribbonLister
	culler  culler
}

// chunk uploads the list of those tiles of a range that the choice takes.
func (h *chooser) chunk(c *choice, from, to int) chunk {
	p := &c.picture
	var covered []bool
	if !p.Translucent && c.shape == p.Shape {
		covered = c.shape.Covered()
	}
	h.tiles = h.tiles[:0]
	for tile := from; tile < to; tile++ {
		if covered != nil && covered[c.face(tile)] || c.onlyLit && !p.HasLitRibbon(c.ownFace(tile)) {
			continue
		}
		h.tiles = append(h.tiles, int32(tile))
	}
	if c.sight != nil {
		h.tiles = h.culler.cull(c, h.tiles)
	}
	for kind := range h.byKind {
		h.byKind[kind] = h.byKind[kind][:0]
	}
	for _, tile := range h.tiles {
		e, f, kind := entry{tile: tile}, c.ownFace(int(tile)), bare
		if p.Paint != nil && p.Paint.Faces != nil {
			e.color = pack(p.Paint.Faces[f])
		}
		if c.lit > 0 && p.HasLitRibbon(f) {
			kind, e.color = ribboned, pack(p.FaceColor(f))
			if c.lit > 4 && p.Shape.MayBeCrowded(f) {
				kind = crowded
			}
		}
		h.byKind[kind] = append(h.byKind[kind], e)
	}
	var made chunk
	for kind, entries := range h.byKind {
		made.counts[kind] = len(entries)
	}
	h.byKind[bare] = append(append(h.byKind[bare], h.byKind[ribboned]...), h.byKind[crowded]...)
	made.list = newTable(gl.RG32UI, h.byKind[bare])
	if lit := h.byKind[bare][made.counts[bare]:]; len(lit) > 0 {
		made.ribbons = h.ribbons.table(c, lit)
	}
	return made
}

// quadIndices makes two triangles of each four vertices, for a chunk of quads.
func quadIndices() []uint16 {
	indices := make([]uint16, 0, 6*chunkSize)
	for v := uint16(0); len(indices) < cap(indices); v += 4 {
		indices = append(indices, v, v+1, v+2, v, v+2, v+3)
	}
	return indices
}
