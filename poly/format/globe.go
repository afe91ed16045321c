package format

import (
	"fmt"
	"image/color"
	"strconv"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/globe"
)

// Globe is what an OBJ or GLB file has at its vertices beside their places.
type Globe struct {
	// UV gives texture coordinates by longitude and latitude, with Z for north. Faces at a pole are split.
	UV bool
	// Smooth gives normals. Edges that bend by over 65° stay sharp.
	Smooth bool
	// Center is the solid's. Round says that the solid is near a sphere about it, whose radii are then the normals.
	Center r3.Vec
	Round  bool
}

// mapGlobe replaces the export's mesh by one with a vertex for each copy of a point, if the options ask for a Globe.
func (e *export) mapGlobe(o WriteOptions) (err error) {
	g := o.Globe
	if !g.UV && !g.Smooth || e.mesh.NumFaces() == 0 {
		return nil
	}
	if !e.triangulate {
		e.splitter = facet.NewSplitter(e.ctx, e.mesh)
	}
	e.surface, err = globe.Build(e.ctx, e.mesh, e.splitter, globe.Options{UV: g.UV, Smooth: g.Smooth, Triangulate: e.triangulate, Center: g.Center, Round: g.Round})
	if err != nil {
		return err
	}
	s := e.surface
	if s.Split > 0 && !e.triangulate {
		o.notify(fmt.Sprintf("Faces at a pole are split into triangles, so that the texture is not pinched: %s of them. "+
			"One triangle keeps each face's place in the file, and the others come last in their piece.", poly.Grouped(s.Split)))
	}
	if s.Averted > 0 {
		o.notify(fmt.Sprintf("A texture by longitude and latitude is mirrored or smeared on faces that do not face away from the centre: %s of %s.",
			poly.Grouped(s.Averted), poly.Grouped(e.mesh.NumFaces())))
	}
	if s.Folded > 0 {
		o.notify(fmt.Sprintf("The texture is mirrored or smeared on triangles too long and thin to follow the map's curves, in %s of %s faces.",
			poly.Grouped(s.Folded), poly.Grouped(e.mesh.NumFaces())))
	}
	if e.colors != nil {
		colors := make([]color.NRGBA, s.Mesh.NumFaces())
		for f, origin := range s.Mesh.Origins {
			colors[f] = e.colors[origin]
		}
		e.colors = colors
	}
	s.Mesh.Wires = e.mesh.Wires
	e.mesh, e.globe = s.Mesh, g
	e.total = len(s.Points) + 2*len(s.Copies) + s.Mesh.NumFaces() + len(s.Mesh.Wires)
	return nil
}

// globeLines writes an OBJ file's points, and then the texture coordinates and the normal of each copy.
func (e *export) globeLines() {
	s := e.surface
	lines := func(n int, line func(b []byte, i int) []byte) {
		e.blocks(n, func(b []byte, from, to int) []byte {
			for i := from; i < to; i++ {
				b = append(line(b, i), '\n')
			}
			return b
		})
	}
	lines(len(s.Points), func(b []byte, i int) []byte {
		return appendPoint(b, e.upright(r3.Scale(e.scale, s.Points[i])), "v ", " ", " ")
	})
	if e.globe.UV {
		lines(len(s.Copies), func(b []byte, i int) []byte {
			b = appendFloat(append(b, "vt "...), s.Copies[i].UV.X)
			return appendFloat(append(b, ' '), s.Copies[i].UV.Y)
		})
	}
	if e.globe.Smooth {
		lines(len(s.Copies), func(b []byte, i int) []byte { return appendPoint(b, e.upright(s.Copies[i].Normal), "vn ", " ", " ") })
	}
}

// appendCorners appends the corners of an OBJ face, as v, v/vt, v//vn or v/vt/vn.
func (e *export) appendCorners(b []byte, polygon []int32) []byte {
	if e.surface == nil {
		return appendIndices(b, polygon, 1)
	}
	for _, v := range polygon {
		b = append(appendIndices(b, []int32{e.surface.Copies[v].Point}, 1), '/')
		if e.globe.UV {
			b = strconv.AppendInt(b, int64(v)+1, 10)
		}
		if e.globe.Smooth {
			b = strconv.AppendInt(append(b, '/'), int64(v)+1, 10)
		}
	}
	return b
}

// addGlobe gives a glTF primitive the texture coordinates and the normals of its vertices.
func (k *meshMaker) addGlobe(p *gltfPrimitive, vertices []int32) {
	e := k.source
	attribute := func(kind string, values func(globe.Copy) []float32) *int {
		var data []byte
		for _, v := range vertices {
			data = appendFloat32s(data, values(e.surface.Copies[v]))
		}
		return new(k.doc.addAccessor(gltfAccessor{ComponentType: gltfFloat, Count: len(vertices), Type: kind}, gltfVertexBuffer, data))
	}
	if e.globe.UV {
		// In glTF, v runs down from the picture's top.
		p.Attributes.UV = attribute("VEC2", func(c globe.Copy) []float32 { return []float32{float32(c.UV.X), float32(1 - c.UV.Y)} })
	}
	if e.globe.Smooth {
		p.Attributes.Normal = attribute("VEC3", func(c globe.Copy) []float32 {
			normal := rounded(e.upright(c.Normal))
			return normal[:]
		})
	}
}
