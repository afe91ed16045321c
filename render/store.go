//go:build cgo

package render

import (
	"cmp"
	"image"
	"image/color"
	"math"
	"slices"
	"sync"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/poly"
	"zonoscope/poly/view"
)

const (
	// chunkSize tiles or strokes take a software renderer some ten milliseconds.
	chunkSize = 8192
	// keptChunks bounds the graphics memory of one layer at about 100 MB.
	// Further chunks are uploaded each time they are drawn.
	keptChunks = 400
)

// A chunk is a list of tiles or strokes in graphics memory.
type chunk struct {
	// ribbons says which zones or belts pass where, if any are lit.
	list, ribbons table
	// counts is that of the tiles of each kind, in their order in the list. Strokes count as bare.
	counts [kinds]int
}

func (c *chunk) free() {
	c.list.free()
	c.ribbons.free()
	*c = chunk{}
}

// A batch is the chunks of one thing, each uploaded when it is first drawn.
type batch struct {
	chunks     []chunk
	size, each int
	upload     func(from, to int) chunk
	// kept is how many chunks stay in graphics memory once drawn.
	kept int
}

// newBatch divides so many things into chunks of a size.
func newBatch(size, each, kept int, upload func(from, to int) chunk) *batch {
	return &batch{chunks: make([]chunk, (size+each-1)/each), size: size, each: each, upload: upload, kept: kept}
}

// use makes chunk i ready for the time of a call.
func (b *batch) use(r *Renderer, i int, draw func(*chunk)) {
	c := &b.chunks[i]
	b.useRange(r, c, i*b.each, min((i+1)*b.each, b.size), draw)
	if i >= b.kept {
		c.free()
	}
}

// useRange draws in halves what is too long for the driver's tables.
func (b *batch) useRange(r *Renderer, c *chunk, from, to int, draw func(*chunk)) {
	if *c == (chunk{}) {
		*c = b.upload(from, to)
	}
	switch {
	case max(c.list.texels, c.ribbons.texels) <= r.limits.texels:
		r.bindBlanks()
		c.list.bind(chunkUnit)
		draw(c)
	case to-from == 1:
		r.notice = "A face is left out, as it has more ribbons than this graphics driver can hold."
	default:
		var first, second chunk
		b.useRange(r, &first, from, (from+to)/2, draw)
		first.free()
		b.useRange(r, &second, (from+to)/2, to, draw)
		second.free()
	}
}

func (b *batch) free() {
	for i := range b.chunks {
		if c := &b.chunks[i]; *c != (chunk{}) {
			c.free()
		}
	}
}

// A store keeps in graphics memory what one picture needs. Going to the next picture replaces
// only what differs: moved vertices upload no faces, and lighting a zone uploads no mesh.
type store struct {
	picture        view.Picture
	whole, standIn geometry
	direct         directTables
	layers         map[*view.Layer]*batch
	zones          table
	depth          *depth
	// rim lists the edges of the silhouette, once it is known for the view of depth.
	rim     func() []poly.Edge
	chooser chooser
	// inside is the store of the picture's Inside, or nil.
	inside *store
}

func (s *store) show(p view.Picture, size image.Point) {
	old := s.picture
	s.picture = p
	switch {
	case p.Inside != nil:
		s.inside = cmp.Or(s.inside, &store{})
		s.inside.show(*p.Inside, size)
	case s.inside != nil:
		s.inside.free()
		s.inside = nil
	}
	if s.zones == (table{}) || !slices.Equal(p.Zones, old.Zones) || p.Tint != old.Tint || p.Surface != old.Surface {
		packed := make([][2]uint32, len(p.Zones))
		for i, c := range p.Zones {
			packed[i] = [2]uint32{pack(c), pack(p.TintOf(uint16(i)))}
		}
		s.zones.free()
		s.zones = newTable(gl.RG32UI, packed)
	}
	for layer, b := range s.layers {
		if p.Shape != old.Shape || !slices.Contains(p.Layers, layer) {
			b.free()
			delete(s.layers, layer)
		}
	}
	if key := depthKeyOf(p, size); s.depth == nil || s.depth.key != key {
		s.depth.free()
		s.depth = &depth{key: key}
		s.rim = sync.OnceValue(func() []poly.Edge { return silhouette(p.Shape, p.Lens(float64(size.X), float64(size.Y))) })
	}
}

func (s *store) tileBatch(c choice, each int) *batch {
	return newBatch(c.count(), each, 0, func(from, to int) chunk { return s.chooser.chunk(&c, from, to) })
}

func (s *store) layer(l *view.Layer) *batch {
	if s.layers == nil {
		s.layers = map[*view.Layer]*batch{}
	}
	if s.layers[l] == nil {
		s.layers[l] = strokeBatch(s.picture.Shape, len(l.Strokes), func(i int) view.Stroke { return l.Strokes[i] })
	}
	return s.layers[l]
}

func (s *store) free() {
	if s.inside != nil {
		s.inside.free()
	}
	for _, b := range s.layers {
		b.free()
	}
	s.direct.free()
	s.whole.free()
	s.standIn.free()
	s.zones.free()
	s.depth.free()
	*s = store{}
}

func strokeBatch(shape *view.Shape, size int, stroke func(i int) view.Stroke) *batch {
	return newBatch(size, chunkSize, keptChunks, func(from, to int) chunk { return strokeChunk(shape, from, to, stroke) })
}

// strokeChunk lays strokes out as stroke.vert reads them.
func strokeChunk(shape *view.Shape, from, to int, stroke func(i int) view.Stroke) chunk {
	bits := func(x float64) uint32 { return math.Float32bits(float32(x)) }
	texels := make([][8]uint32, to-from)
	for i := range texels {
		s := stroke(from + i)
		a, b := shape.Local(s.A), shape.Local(s.B)
		texels[i] = [8]uint32{bits(a.X), bits(a.Y), bits(a.Z), pack(s.Color), bits(b.X), bits(b.Y), bits(b.Z), uint32(s.Zone)}
	}
	return chunk{list: newTable(gl.RGBA32UI, texels), counts: [kinds]int{bare: len(texels)}}
}

// pack returns 0 for no colour.
func pack(c color.NRGBA) uint32 {
	if c.A == 0 {
		return 0
	}
	return uint32(c.R) | uint32(c.G)<<8 | uint32(c.B)<<16 | uint32(c.A)<<24
}
