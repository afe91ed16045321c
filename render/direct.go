//go:build cgo

package render

import (
	"slices"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/poly"
	"zonoscope/poly/view"
	"zonoscope/shaders"
)

// This file draws straight from the shape's own lists, which the build makes. They hold
// for any view, any lit zones and any place of the vertices, so a frame lists nothing.

const (
	// directFaces bounds the graphics memory of all ribbons at about 200 MB. More faces are listed a chunk at a time.
	directFaces = 3_000_000
	// cardStep tiles or strokes are one step for a graphics card.
	cardStep = 16 * chunkSize
)

// directTables holds a shape's lists and its paint in graphics memory.
type directTables struct {
	quadFaces, wedgeFaces, covered            largeTable
	faces, ends, depths, wholePoints, reaches largeTable
	edges                                     largeTable
	facePaint, edgePaint, vertexPaint         largeTable
}

func (d *directTables) free() {
	for _, t := range []*largeTable{
		&d.quadFaces, &d.wedgeFaces, &d.covered, &d.faces, &d.ends, &d.depths, &d.wholePoints, &d.reaches,
		&d.edges, &d.facePaint, &d.edgePaint, &d.vertexPaint,
	} {
		t.free()
	}
}

// holdsLists reports whether the driver's tables take the shape's points, and anything that is listed by corner.
func (p *plan) holdsLists() bool {
	m := p.Shape.Mesh
	return max(len(m.Corners)+len(m.Wires), len(p.Shape.Buffers().Points)) <= p.limits.texels
}

// drawsDirect reports whether all faces go to the card. A software renderer is quicker with a list of those in sight.
func (p *plan) drawsDirect(f faces) bool {
	m := p.Shape.Mesh
	if p.software || f.onlyLit || m.NumFaces() > directFaces || !p.holdsLists() {
		return false
	}
	if f.lit == 0 || m.Zones == nil || m.Source == nil {
		return true
	}
	// A mesh that was cut has the ribbons of the whole, however few its own corners.
	c := p.Shape.Crossings(true)
	return max(len(c.Ends), len(c.Points)) <= p.limits.texels
}

// addUploads adds steps for about so many bytes. Only they call load, since a plan may never be carried out.
func (p *plan) addUploads(bytes int, load func() steps) {
	for range bytes / slabSize {
		p.steps = append(p.steps, func() {
			if left := load(); len(left) > 0 {
				left[0]()
			}
		})
	}
	p.steps = append(p.steps, func() { load().runAll() })
}

// addRanges draws so many tiles or strokes, some in each step.
func (p *plan) addRanges(count int, opaque bool, draw func(from, to int)) {
	each := cardStep
	if p.software {
		each = chunkSize
	}
	for from := 0; from < count; from += each {
		p.addDrawing(opaque, func() {
			p.bindBlanks()
			draw(from, min(from+each, count))
		})
	}
}

func (p *plan) paint() view.Paint {
	if p.Paint == nil {
		return view.Paint{}
	}
	return *p.Paint
}

// addDirectFaces draws all faces of the picture's shape, whose geometry is loaded by then.
func (p *plan) addDirectFaces(f faces) {
	const bytesPerCorner = 12
	g, d := &p.store.whole, &p.store.direct
	var covered []bool
	if !p.Translucent {
		covered = p.Shape.Covered()
	}
	p.steps = slices.Concat(p.steps,
		d.quadFaces.load(gl.R32I, bytesOf(g.buffers.QuadFaces)),
		d.wedgeFaces.load(gl.R32I, bytesOf(g.buffers.WedgeFaces)),
		d.covered.load(gl.R8UI, bytesOf(covered)),
		d.facePaint.load(gl.R32UI, bytesOf(p.paint().Faces)))
	if f.lit > 0 {
		p.addUploads(bytesPerCorner*len(p.Shape.Mesh.Corners), p.loadCrossings)
	}
	for _, t := range []tiles{{g, false}, {g, true}} {
		p.addRanges(t.count(), f.opacity == 1, func(from, to int) { p.drawDirect(t, f, from, to) })
	}
}

// hasOwnEnds reports whether the ribbons end at other points than the shape's.
func (p *plan) hasOwnEnds() bool {
	ends, points := p.Shape.Crossings(false).Points, p.Shape.Buffers().Points
	return len(ends) > 0 && &ends[0] != &points[0]
}

func (p *plan) loadCrossings() steps {
	c, d := p.Shape.Crossings(true), &p.store.direct
	var wholePoints [][3]float32
	if p.hasOwnEnds() {
		wholePoints = c.Points
	}
	var reaches []float32
	if p.spread() > 0 {
		reaches = p.Shape.Reaches(true)
	}
	return slices.Concat(
		d.faces.load(gl.RG32I, bytesOf(c.Faces)),
		d.ends.load(gl.RGBA32I, bytesOf(c.Ends)),
		d.depths.load(gl.R32I, bytesOf(c.Depths)),
		d.wholePoints.load(gl.RGB32F, bytesOf(wholePoints)),
		d.reaches.load(gl.R32F, bytesOf(reaches)))
}

func (p *plan) drawDirect(t tiles, f faces, from, to int) {
	d := &p.store.direct
	variant := shaders.Variant{Direct: true, Ribboned: f.lit > 0, Woven: f.lit > 0 && p.Weave, Wedged: t.wedged}
	tileFaces := &d.quadFaces
	if t.wedged {
		tileFaces = &d.wedgeFaces
	}
	t.bind()
	tileFaces.bind(tileFaceUnit)
	d.covered.bind(hiddenUnit)
	d.facePaint.bind(paintUnit)
	if variant.Ribboned {
		c := p.Shape.Crossings(false)
		variant.Crowded = f.lit > 4 && (t.wedged && c.CrowdedWedges || !t.wedged && c.CrowdedQuads)
		d.faces.bind(faceUnit)
		d.ends.bind(endUnit)
		d.depths.bind(orderUnit)
		d.reaches.bind(reachUnit)
		t.points.bind(endPointUnit)
		if p.hasOwnEnds() {
			d.wholePoints.bind(endPointUnit)
		}
	}
	face := p.useFace(variant, f)
	face.setBool("tilesAreFaces", len(tileFaces.data) == 0)
	face.setBool("quadsAreEnds", len(d.faces.data) == 0)
	face.setBool("tinted", p.Tint != 0)
	p.drawEntries(face, t.wedged, from, to)
}

// A strokeSource says where stroke.vert finds its strokes.
type strokeSource int

const (
	listedStrokes strokeSource = iota
	meshEdges
	meshVertices
)

// strokes are those of a batch, or without one the edges or the vertices of the picture's shape.
type strokes struct {
	source strokeSource
	batch  *batch
}

var (
	allEdges    = strokes{source: meshEdges}
	allVertices = strokes{source: meshVertices}
)

// numEdges takes no search on the window's thread where the build lists the edges.
func (p *plan) numEdges() int {
	if p.software || p.Shape.Mesh.Sealed {
		return p.Shape.NumEdges()
	}
	return len(p.Shape.IndexedEdges(true))
}

// addMeshStrokes draws the shape's edges or vertices with the program that use sets up.
func (p *plan) addMeshStrokes(source strokeSource, opaque bool, use func() *program) {
	const bytesPerEdge = 16
	d, points := &p.store.direct, &p.store.whole.points
	count, paint, colors := len(p.Shape.Mesh.Positions), &d.vertexPaint, p.paint().Vertices
	if source == meshEdges {
		count, paint, colors = p.numEdges(), &d.edgePaint, p.paint().Edges
		p.addUploads(bytesPerEdge*count, func() steps { return d.edges.load(gl.RGBA32UI, bytesOf(p.Shape.IndexedEdges(!p.software))) })
	}
	p.steps = slices.Concat(p.steps, points.load(gl.RGB32F, bytesOf(p.Shape.Buffers().Points)), paint.load(gl.R32UI, bytesOf(colors)))
	p.addRanges(count, opaque, func(from, to int) {
		gl.Uniform1i(use().at("firstOfMesh"), int32(from))
		if source == meshEdges {
			d.edges.bind(chunkUnit)
		}
		points.bind(pointUnit)
		paint.bind(paintUnit)
		p.drawArrays(gl.TRIANGLES, 6*int32(to-from))
	})
}

// listStrokes returns the shape's edges or vertices in chunks, for a driver whose tables are too short for all.
func (p *plan) listStrokes(source strokeSource) *batch {
	count, stroke := len(p.Shape.Mesh.Positions), p.VertexStroke
	if source == meshEdges {
		count = p.Shape.NumEdges()
		stroke = func(i int) view.Stroke {
			e := p.Shape.IndexedEdges(false)[i]
			zone := e.Zones[0]
			if !p.IsLit(zone) {
				zone = e.Zones[1]
			}
			return p.EdgeStroke(poly.Edge{A: e.A, B: e.B, Corner: e.Corner, Zone: zone})
		}
	}
	return newBatch(count, chunkSize, 0, func(from, to int) chunk { return strokeChunk(p.Shape, from, to, stroke) })
}
