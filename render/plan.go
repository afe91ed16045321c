//go:build cgo

package render

import (
	"cmp"
	"image"
	"time"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/poly/view"
	"zonoscope/shaders"
)

// steps is drawing that is still to be done. Each step sets all the state that it
// needs, so other drawing may come between any two.
type steps []func()

// runAll does every step.
func (s steps) runAll() {
	for _, step := range s {
		step()
	}
}

// run does steps until the budget is spent, and returns the rest.
func (s steps) run(budget time.Duration) steps {
	for start := time.Now(); len(s) > 0 && time.Since(start) < budget; s = s[1:] {
		s[0]()
		gl.Finish()
	}
	return s
}

// detail says how much of a picture a plan draws.
type detail int

const (
	standIn detail = iota // the coarse stand-in
	rough                 // all but the outer half of the silhouette's line
	full
)

// A plan lists the steps that draw the store's picture on a target.
type plan struct {
	*Renderer
	view.Picture
	store      *store
	target     *target
	tile       image.Rectangle
	level      detail
	lens       view.Lens
	widths     view.Widths
	projection [16]float32
	lit        int // how many zones are
	steps      steps
}

// plan draws the tile of an image of some size; the target has the tile's size.
func (r *Renderer) plan(s *store, t *target, size image.Point, tile image.Rectangle, level detail) steps {
	p := &plan{Renderer: r, Picture: s.picture, store: s, target: t, tile: tile, level: level, lens: s.picture.Lens(float64(size.X), float64(size.Y))}
	p.widths = p.Widths(p.lens)
	p.projection = p.lens.Projection(float64(tile.Min.X), float64(tile.Min.Y), float64(tile.Dx()), float64(tile.Dy()))
	p.lit = p.NumLit()
	p.Lamp = cmp.Or(p.Lamp, view.Light)
	p.steps = steps{func() { t.clear(p.Background) }}
	p.addShadow()
	if level == standIn {
		p.addStandIn()
	} else {
		p.addModel()
	}
	return p.steps
}

func (p *plan) addModel() {
	switch {
	case p.Style == view.Struts:
		p.addStruts(allEdges, p.widths.Strut)
		p.addStruts(allVertices, p.widths.Ball)
		p.addGaps()
		p.addInside()
		p.addLayers(true)
	case p.Style == view.Wireframe || p.Shape.Mesh.NumFaces() == 0:
		p.addInside()
		p.addLayers(true)
		p.addLines(allEdges, lines{width: p.widths.Wire, litWidth: view.LitWire, farCover: view.FarWire})
	case p.Translucent:
		opacity := cmp.Or(p.Glass, view.Opacity)
		p.addFaces(p.Shape, faces{lit: p.lit, cull: gl.FRONT, opacity: opacity})
		p.addInside()
		p.addLayers(true)
		p.addFaces(p.Shape, faces{lit: p.lit, cull: gl.BACK, opacity: opacity})
		// Only there are the outlines those of the silhouette alone.
		if m := p.Shape.Mesh; p.Glass > 0 && m.Sealed && m.NumFaces() <= searchedFaces {
			p.addOutlines()
		}
	default:
		p.addFaces(p.Shape, p.opaque(p.lit))
		p.addGaps()
		p.addOutlines()
	}
	p.addLayers(false)
}

// addInside draws the picture's Inside on the same target, through the same lens.
func (p *plan) addInside() {
	if p.Inside == nil {
		return
	}
	inner := *p
	inner.Picture, inner.store, inner.steps = *p.Inside, p.store.inside, nil
	inner.widths, inner.lit = inner.Widths(p.lens), inner.NumLit()
	inner.Lamp = p.Lamp
	inner.addModel()
	p.steps = append(p.steps, inner.steps...)
}

func (p *plan) addStandIn() {
	if p.Shape.CoarseIsTrue() {
		p.addFaces(p.Shape.Coarse(), p.opaque(p.lit))
		return
	}
	p.widths.Edge = 0
	p.addFaces(p.Shape.Coarse(), p.opaque(0))
	if p.fewLit() {
		few := p.opaque(p.lit)
		few.onlyLit = true
		p.addFaces(p.Shape, few)
	}
}

// fewLit reports whether the lit zones or belts are quick to find and draw over
// a stand-in, which lies within a convex solid. In a hollow it may hide them in part.
func (p *plan) fewLit() bool {
	m := p.Shape.Mesh
	if p.lit == 0 || m.NumFaces() > 300_000 || m.Pieces != nil {
		return false
	}
	belts := p.Shape.Belts()
	if belts == nil {
		return p.lit*len(p.Zones) <= chunkSize && m.Source == nil
	}
	faces := 0
	for belt, length := range belts.Lengths {
		if p.IsLit(uint16(belt)) {
			faces += length
		}
	}
	return faces <= 2*chunkSize
}

func outlinesShow(w view.Widths) bool { return w.Edge > 0.25*w.Line }

// searchedFaces is the most that are searched for the silhouette, within one step. With more, all edges are drawn.
const searchedFaces = 60_000

// addOutlines completes the edges, of which a face draws the inner half. Lines set just
// behind the surface add the outer half where nothing covers it: on the silhouette.
func (p *plan) addOutlines() {
	if p.level != full || !outlinesShow(p.widths) {
		return
	}
	l := lines{width: p.widths.Edge, lift: -4 * (p.widths.Edge + 1), farCover: 1}
	if m := p.Shape.Mesh; !m.Sealed || m.NumFaces() > searchedFaces || m.Pieces != nil {
		p.addLines(allEdges, l)
		return
	}
	// The length of the rim is not known yet, so a range of the batch stands for a share of it.
	parts := len(p.Shape.Mesh.Corners)
	rim := newBatch(parts, parts, 0, func(from, to int) chunk {
		edges := p.store.rim()
		return strokeChunk(p.Shape, from*len(edges)/parts, to*len(edges)/parts, func(i int) view.Stroke { return p.EdgeStroke(edges[i]) })
	})
	p.addLines(strokes{batch: rim}, l)
}

// add draws each chunk of a batch.
func (p *plan) add(b *batch, opaque bool, draw func(*chunk)) {
	for i := range b.chunks {
		p.addDrawing(opaque, func() { b.use(p.Renderer, i, draw) })
	}
}

// addDrawing adds a step that draws on the target.
func (p *plan) addDrawing(opaque bool, draw func()) {
	p.steps = append(p.steps, func() {
		p.target.bind()
		gl.Enable(gl.DEPTH_TEST)
		gl.DepthMask(opaque)
		gl.Disable(gl.CULL_FACE)
		gl.Disable(gl.BLEND)
		if !opaque {
			gl.Enable(gl.BLEND)
			gl.BlendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
		}
		gl.BindVertexArray(p.noAttributes)
		draw()
	})
}

func (p *plan) use(program *program) {
	gl.UseProgram(program.id)
	modelView := p.lens.ModelView(p.Shape)
	gl.UniformMatrix4fv(program.at("modelView"), 1, false, &modelView[0])
	projection := p.projection
	gl.UniformMatrix4fv(program.at("projection"), 1, false, &projection[0])
	var slope [9]float32
	for row, s := range p.Lamp.Slope {
		slope[row], slope[3+row], slope[6+row] = float32(s.X), float32(s.Y), float32(s.Z)
	}
	gl.UniformMatrix3fv(program.at("slope"), 1, false, &slope[0])
	program.set("ambient", p.Lamp.Ambient[:]...)
	program.set("halfSize", float64(p.target.width)/2, float64(p.target.height)/2)
	p.store.zones.bind(zoneUnit)
}

// faces are drawn without those on the side cull, if that is not 0. A choice has the rest.
type faces struct {
	lit     int
	onlyLit bool
	cull    uint32
	opacity float64
}

func (p *plan) opaque(lit int) faces {
	f := faces{lit: lit, opacity: 1}
	if p.Shape.Mesh.Sealed {
		f.cull = gl.BACK
	}
	return f
}

// addFaces draws the picture's shape or its stand-in.
func (p *plan) addFaces(shape *view.Shape, f faces) {
	if !p.limits.holds(shape) {
		p.notice = p.limits.tooManyFaces()
		if shape == p.Shape && !f.onlyLit && shape.Coarse() != nil {
			p.addStandIn()
		}
		return
	}
	g := &p.store.whole
	if shape != p.Shape {
		g = &p.store.standIn
	}
	p.steps = append(p.steps, g.load(shape)...)
	if shape == p.Shape && p.drawsDirect(f) {
		p.addDirectFaces(f)
		return
	}
	for _, wedged := range []bool{false, true} {
		c := choice{tiles: tiles{g, wedged}, picture: p.Picture, lit: f.lit, onlyLit: f.onlyLit}
		p.add(p.batchFor(c, f), f.opacity == 1, func(list *chunk) { p.drawTiles(c.tiles, list, f) })
	}
}

func (p *plan) batchFor(c choice, f faces) *batch {
	c.sight = newSight(p.lens.ModelView(p.Shape), p.projection)
	c.sight.frontOnly = f.cull == gl.BACK
	c.sight.nearFirst = p.Shape.CoarseIsTrue() && f.opacity == 1
	if p.level == full {
		return p.store.tileBatch(c, chunkSize)
	}
	c.sight.thinsOut = true
	// On so many faces nobody can see which ribbon passes over, and it takes a search of all to say.
	c.picture.Weave = c.picture.Weave && p.Shape.Mesh.NumFaces() <= view.CoarseAbove
	// What is drawn at once needs no steps, and is sorted as a whole.
	return p.store.tileBatch(c, max(c.count(), 1))
}

// drawSize tiles are drawn at a time, so that a software renderer fills them on other cores while it sets up the next.
const drawSize = chunkSize / 3

func (p *plan) drawTiles(t tiles, c *chunk, f faces) {
	t.bind()
	c.ribbons.bind(ribbonUnit)
	first := 0
	for kind, count := range c.counts {
		if count == 0 {
			continue
		}
		face := p.useFace(shaders.Variant{Ribboned: kind != bare, Woven: kind != bare && p.Weave, Crowded: kind == crowded, Wedged: t.wedged}, f)
		gl.Uniform1i(face.at("firstRibboned"), int32(c.counts[bare]))
		p.drawEntries(face, t.wedged, first, first+count)
		first += count
	}
}

func (p *plan) drawEntries(face *program, wedged bool, from, to int) {
	each := chunkSize
	if p.software {
		each = drawSize
	}
	for first := from; first < to; first += each {
		gl.Uniform1i(face.at("firstEntry"), int32(first))
		if some := int32(min(each, to-first)); wedged {
			p.drawArrays(gl.TRIANGLES, 3*some)
		} else {
			p.drawQuads(some)
		}
		if p.software {
			gl.Flush()
		}
	}
}

func (p *plan) spread() float64 {
	if p.Weave {
		return 0
	}
	return view.Spread(p.widths.Ribbon)
}

func (p *plan) useFace(variant shaders.Variant, f faces) *program {
	if f.cull != 0 {
		gl.Enable(gl.CULL_FACE)
		gl.CullFace(f.cull)
	}
	face := p.program(faceProgram(variant))
	p.use(face)
	face.setColor("plain", p.Surface)
	face.setColor("ink", p.Ink)
	face.setBool("cyclic", p.Cyclic())
	face.set("ribbonSize", p.widths.Ribbon, p.spread())
	face.set("halfWidth", p.widths.Edge/2)
	if p.Glass > 0 && f.cull == gl.FRONT {
		face.set("halfWidth", view.FarGlassEdge*p.widths.Edge/2)
	}
	face.set("opacity", f.opacity)
	face.set("insideShade", view.InsideShade)
	return face
}

// addStrokes draws with a program, after prepare has set its own uniforms.
func (p *plan) addStrokes(s strokes, name programName, opaque bool, prepare func(*program)) {
	if s.batch == nil && !p.holdsLists() {
		s = strokes{batch: p.listStrokes(s.source)}
	}
	name.variant.Direct = s.batch == nil
	use := func() *program {
		program := p.program(name)
		p.use(program)
		program.setBool("ofEdges", s.source == meshEdges)
		prepare(program)
		return program
	}
	if s.batch == nil {
		p.addMeshStrokes(s.source, opaque, use)
		return
	}
	p.add(s.batch, opaque, func(c *chunk) {
		use()
		p.drawArrays(gl.TRIANGLES, 6*int32(c.counts[bare]))
	})
}

// lines are drawn so wide and so far before their place, in pixels.
type lines struct{ width, lift, litWidth, farCover float64 }

func (p *plan) addLines(s strokes, l lines) {
	p.addStrokes(s, lineProgram, false, func(line *program) {
		line.setColor("plain", p.Ink)
		line.set("radius", l.width/2)
		line.set("litWidth", l.litWidth)
		line.set("lift", l.lift/(p.lens.Pixels()*p.lens.Radius))
		line.set("fade", p.lens.Far, p.lens.Near, l.farCover)
	})
}

func (p *plan) addStruts(s strokes, radius float64) {
	p.addStrokes(s, strutProgram, true, func(strut *program) {
		strut.setColor("plain", p.Surface)
		strut.setBool("tapered", true)
		strut.set("radius", radius)
		strut.set("litWidth", 1)
		strut.set("fade", p.lens.Far, p.lens.Near, 1)
	})
}

func (p *plan) addLayers(inner bool) {
	for _, layer := range p.Layers {
		if layer.Inner != inner {
			continue
		}
		l := lines{width: layer.Width * p.widths.Line, litWidth: 1, farCover: 1}
		l.lift = 2*l.width + 0.01*p.Shape.Radius*p.lens.Pixels()
		if p.Style == view.Struts {
			l.lift += p.widths.Ball
		}
		if inner {
			l.lift, l.litWidth, l.farCover = 0, view.LitWire, 0.5
		}
		p.addLines(strokes{batch: p.store.layer(layer)}, l)
	}
}
