// Package globe gives a mesh what a game engine wants of a planet: texture
// coordinates by longitude and latitude, and normals that shade it smoothly.
package globe

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/vec3"
)

// Options say what is wanted.
type Options struct {
	UV, Smooth, Triangulate bool
	// Center is the point that longitudes and latitudes are about. Round says that the solid is near a sphere about it.
	Center r3.Vec
	Round  bool
}

// A Copy is a point with the values that some of its faces have there.
type Copy struct {
	Point int32
	// UV runs east from longitude −180°, and north from the south pole. U passes 0 or 1 on a face across the seam.
	UV     r2.Vec
	Normal r3.Vec
}

// Surface is a mesh with a vertex for each copy of a point.
type Surface struct {
	// Mesh has the faces in their order. The further parts of those that were
	// split at a pole end their piece. Its Origins give each its old face.
	Mesh   *poly.Mesh
	Copies []Copy
	// Points are the old vertices, and then those added on the polar axis.
	Points []r3.Vec
	// Split counts the faces split at a pole, and Averted those that do not face away from the centre.
	Split, Averted int
	// Folded counts the other faces that have a triangle mirrored or flat on the map.
	Folded int
}

type builder struct {
	Surface
	Options
	source   *poly.Mesh
	splitter facet.Splitter
	// slack is the distance within which a point is on the axis.
	slack float64
	// crossings has the point at which the axis crosses an edge, for both of its faces.
	crossings map[[2]int32]int32
	// newest gives a point its last copy, and older a copy the one before it. Both count from 1.
	newest, older []int32
}

// Build returns the surface of a mesh. Its points still make a closed mesh if they did.
func Build(ctx context.Context, m *poly.Mesh, splitter facet.Splitter, o Options) (*Surface, error) {
	b := &builder{Options: o, source: m, splitter: splitter, crossings: map[[2]int32]int32{}, newest: make([]int32, len(m.Positions))}
	b.slack = roundoff.Slack(m)
	b.Points, b.Mesh = slices.Clone(m.Positions), &poly.Mesh{Offsets: []int32{0}, Pieces: slices.Clone(m.Pieces)}
	var normals []r3.Vec
	if o.Smooth {
		normals = cornerNormals(m, o)
	}
	for p := range m.NumPieces() {
		err := b.addPiece(ctx, p, normals)
		if err != nil {
			return nil, err
		}
		if m.Pieces != nil {
			b.Mesh.Pieces[p+1] = int32(b.Mesh.NumFaces())
		}
	}
	return &b.Surface, nil
}

func (b *builder) addPiece(ctx context.Context, piece int, normals []r3.Vec) error {
	const facesPerReport = 4096
	m := b.source
	var later [][]Copy
	var laterOrigins []int
	first, end := m.PieceFaces(piece)
	for f := first; f < end; f++ {
		if f%facesPerReport == 0 {
			if err := job.Progress(ctx, "Mapping", float64(f)/float64(m.NumFaces())); err != nil {
				return err
			}
		}
		ring := make([]Copy, len(m.Face(f)))
		for k, v := range m.Face(f) {
			ring[k].Point = v
			if b.Smooth {
				ring[k].Normal = normals[int(m.Offsets[f])+k]
			}
		}
		parts := b.parts(f, ring)
		if b.UV {
			b.judge(f, parts)
		}
		for i, part := range parts {
			if i == 0 || b.Triangulate {
				b.addFace(part, f)
			} else {
				later, laterOrigins = append(later, part), append(laterOrigins, f)
			}
		}
	}
	for i, part := range later {
		b.addFace(part, laterOrigins[i])
	}
	return nil
}

// judge counts face f if a texture will not lie well on the polygons that it is written as.
func (b *builder) judge(f int, parts [][]Copy) {
	// A triangle without area shows no texture.
	folds := func(part []Copy) bool { return len(part) == 3 && isMirrored(part) && !b.isLine(part) }
	switch {
	case r3.Dot(b.source.Normal(f), r3.Sub(b.source.Center(f), b.Center)) <= b.slack:
		b.Averted++
	case slices.ContainsFunc(parts, folds):
		b.Folded++
	}
}

// parts returns the polygons that face f is written as.
func (b *builder) parts(f int, ring []Copy) [][]Copy {
	if b.UV {
		if parts := b.aboutPole(f, ring); parts != nil {
			if len(parts) > 1 {
				b.Split++
			}
			return parts
		}
		b.project(ring)
	}
	if !b.Triangulate || len(ring) == 3 {
		return [][]Copy{ring}
	}
	triangles := pick(ring, b.splitter.AppendTriangles(nil, f))
	// Near a pole a convex face has dents on the map, where a diagonal may pass
	// outside it. Any diagonals suit a convex face, so it takes those of its image.
	if slices.ContainsFunc(triangles, isMirrored) && !facet.HasDent(b.source, f, b.source.Normal(f), b.slack) {
		image := &poly.Mesh{Offsets: []int32{0, int32(len(ring))}}
		for k, c := range ring {
			image.Positions, image.Corners = append(image.Positions, r3.Vec{X: c.UV.X, Y: c.UV.Y}), append(image.Corners, int32(k))
		}
		others := pick(ring, image.AppendTriangles(nil, 0))
		if !slices.ContainsFunc(others, isMirrored) && !slices.ContainsFunc(others, b.isLine) {
			return others
		}
	}
	return triangles
}

func pick(ring []Copy, triangles [][3]int) (parts [][]Copy) {
	for _, t := range triangles {
		parts = append(parts, []Copy{ring[t[0]], ring[t[1]], ring[t[2]]})
	}
	return parts
}

// isMirrored reports whether a triangle's image on the map is clockwise, or has no area but for rounding.
func isMirrored(t []Copy) bool {
	const leastSine = 1e-6
	a, b := r2.Sub(t[1].UV, t[0].UV), r2.Sub(t[2].UV, t[0].UV)
	return r2.Cross(a, b) < leastSine*r2.Norm(a)*r2.Norm(b)
}

func (b *builder) places(ring []Copy) (places []r3.Vec) {
	for _, c := range ring {
		places = append(places, b.Points[c.Point])
	}
	return places
}

func (b *builder) isLine(triangle []Copy) bool {
	p := b.places(triangle)
	return poly.Length(vec3.AreaVector(p)) <= b.slack*vec3.Distance(p[0], p[1])
}

func (b *builder) addFace(ring []Copy, origin int) {
	m := b.Mesh
	for _, c := range ring {
		at := b.newest[c.Point]
		for at > 0 && b.Copies[at-1] != c {
			at = b.older[at-1]
		}
		if at == 0 {
			b.Copies, b.older = append(b.Copies, c), append(b.older, b.newest[c.Point])
			m.Positions = append(m.Positions, b.Points[c.Point])
			at = int32(len(b.Copies))
			b.newest[c.Point] = at
		}
		m.Corners = append(m.Corners, at-1)
	}
	m.Offsets, m.Origins = append(m.Offsets, int32(len(m.Corners))), append(m.Origins, int32(origin))
}
