package format

import (
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"image/color"
	"io"
	"maps"
	"math"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// Lines are the edges that a GLB file draws with its faces.
type Lines struct {
	// Mesh has the edges. It need not be the mesh that is written, but has as many pieces.
	Mesh *poly.Mesh
	// Color gives an edge its colour; alpha 0 leaves it out.
	Color func(poly.Edge) color.NRGBA
}

// maxMaterials bounds the colours that get a material each. A viewer draws each
// material in a pass of its own, so more are given as colours of vertices.
const maxMaterials = 256

// WriteGLB writes the mesh as binary glTF 2.0, which is in metres and has Y up:
// the mesh is always turned as by WriteOptions.YUp. Each of its Pieces is a node,
// and the Lines of a piece, or else its wires, are a node beneath it. Without the
// normals of a Globe, viewers shade each triangle flat.
func WriteGLB(ctx context.Context, w io.Writer, m *poly.Mesh, o WriteOptions) error {
	o.Triangulate, o.YUp = true, true
	faces, err := newExport(ctx, w, m, o, 32)
	if err != nil {
		return err
	}
	if o.Lines.Mesh == nil {
		o.Lines = wiresOf(m)
	} else if o.Lines.Mesh.NumPieces() != m.NumPieces() {
		return fmt.Errorf("lines in %d pieces for a mesh of %d", o.Lines.Mesh.NumPieces(), m.NumPieces())
	}
	edges, err := newExport(ctx, w, o.Lines.Mesh, WriteOptions{Scale: o.Scale, YUp: true}, 32)
	if err != nil {
		return err
	}
	if err := faces.mapGlobe(o); err != nil {
		return err
	}
	doc := newGLTF(faces.comment)
	faceMeshes := newMeshMaker(doc, faces, gltfTriangles, len(faces.palette()))
	lines, lineColors := o.Lines.byPiece()
	lineMeshes := newMeshMaker(doc, edges, gltfLines, lineColors)
	for p := range m.NumPieces() {
		if err := job.Progress(ctx, "Writing", float64(p)/float64(m.NumPieces())); err != nil {
			return err
		}
		name := pieceName(m, p)
		doc.addPiece(faceMeshes.node(name, faces.triangleBatches(p)), lineMeshes.node(name+"_edges", lines[p]))
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if len(doc.Nodes) == 0 {
		return errors.New("GLB holds faces and edges, and the model has none")
	}
	return doc.writeBinary(w)
}

func wiresOf(m *poly.Mesh) Lines {
	wires := &poly.Mesh{Positions: m.Positions, Offsets: []int32{0}, Wires: m.Wires}
	if m.Pieces != nil {
		wires.Pieces = make([]int32, len(m.Pieces))
	}
	return Lines{Mesh: wires, Color: func(poly.Edge) color.NRGBA { return color.NRGBA{A: 255} }}
}

// batches holds, for each colour, the vertices of its triangles or lines one after another.
type batches map[color.NRGBA][]int32

// colors returns the batches' colours in a fixed order, so that a model always gives the same file.
func (b batches) colors() []color.NRGBA {
	packed := func(c color.NRGBA) uint32 { return binary.BigEndian.Uint32([]byte{c.R, c.G, c.B, c.A}) }
	return slices.SortedFunc(maps.Keys(b), func(a, b color.NRGBA) int { return cmp.Compare(packed(a), packed(b)) })
}

func (e *export) triangleBatches(piece int) batches {
	b := batches{}
	first, end := e.mesh.PieceFaces(piece)
	for from := first; from < end && e.ctx.Err() == nil; from += blockItems {
		e.polygons(from, min(from+blockItems, end), func(f int, triangle []int32) {
			c := e.shownColor(f)
			b[c] = append(b[c], triangle...)
		})
	}
	return b
}

// byPiece also returns how many colours the lines have.
func (l Lines) byPiece() (pieces []batches, colors int) {
	pieces = make([]batches, l.Mesh.NumPieces())
	for p := range pieces {
		pieces[p] = batches{}
	}
	seen, wire := map[color.NRGBA]bool{}, 0
	for edge := range l.Mesh.Edges() {
		p := 0
		if edge.Face >= 0 {
			p = l.Mesh.PieceOf(int(edge.Face))
		} else if l.Mesh.Pieces != nil {
			p = wire
			wire++
		}
		if c := l.Color(edge); c.A > 0 {
			pieces[p][c] = append(pieces[p][c], edge.A, edge.B)
			seen[c] = true
		}
	}
	return pieces, len(seen)
}

// A meshMaker adds the triangles, or the lines, of one mesh to a document.
type meshMaker struct {
	doc          *gltf
	source       *export
	mode         int
	vertexColors bool
	// places gives a vertex its place in the batch at hand, from 1. It is all 0 between batches.
	places []uint32
}

func newMeshMaker(doc *gltf, source *export, mode, colors int) *meshMaker {
	return &meshMaker{doc: doc, source: source, mode: mode, vertexColors: colors > maxMaterials, places: make([]uint32, len(source.mesh.Positions))}
}

// node returns the index of a new node that shows the batches, or -1 if there are none.
func (k *meshMaker) node(name string, b batches) int {
	if len(b) == 0 {
		return -1
	}
	mesh := gltfMesh{Name: name}
	if colors := b.colors(); k.vertexColors {
		mesh.Primitives = append(mesh.Primitives, k.primitive(b, colors))
	} else {
		for i := range colors {
			mesh.Primitives = append(mesh.Primitives, k.primitive(b, colors[i:i+1]))
		}
	}
	k.doc.Meshes = append(k.doc.Meshes, mesh)
	k.doc.Nodes = append(k.doc.Nodes, gltfNode{Name: name, Mesh: len(k.doc.Meshes) - 1})
	return len(k.doc.Nodes) - 1
}

// primitive joins the batches of some colours. Each has vertices of its own, and only those that it uses.
func (k *meshMaker) primitive(b batches, colors []color.NRGBA) gltfPrimitive {
	var points []point32
	var indices []uint32
	var copies []int32
	var tints [][4]float32
	for _, c := range colors {
		for _, v := range b[c] {
			if k.places[v] == 0 {
				points = append(points, rounded(k.source.position(int(v))))
				k.places[v] = uint32(len(points))
				if k.source.surface != nil {
					copies = append(copies, v)
				}
			}
			indices = append(indices, k.places[v]-1)
		}
		for _, v := range b[c] {
			k.places[v] = 0
		}
		if k.vertexColors {
			tints = append(tints, slices.Repeat([][4]float32{linear(c)}, len(points)-len(tints))...)
		}
	}
	p := gltfPrimitive{Mode: k.mode, Indices: k.doc.addIndices(indices)}
	p.Attributes.Position = k.doc.addPositions(points)
	k.addGlobe(&p, copies)
	paint := gltfPaint{color: colors[0], unlit: k.mode == gltfLines}
	paint.blended = slices.ContainsFunc(colors, func(c color.NRGBA) bool { return c.A < 255 })
	if k.vertexColors {
		p.Attributes.Color = new(k.doc.addColors(tints))
		paint.color = color.NRGBA{R: 255, G: 255, B: 255, A: 255}
	}
	p.Material = k.doc.material(paint)
	return p
}

// linear takes a colour from sRGB, in which screens and the other formats have it, to the linear light that glTF wants.
func linear(c color.NRGBA) [4]float32 {
	decode := func(channel uint8) float32 {
		if x := share(channel); x > 0.04045 {
			return float32(math.Pow((x+0.055)/1.055, 2.4))
		}
		return float32(share(channel) / 12.92)
	}
	return [4]float32{decode(c.R), decode(c.G), decode(c.B), float32(share(c.A))}
}
