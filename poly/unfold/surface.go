package unfold

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/unionfind"
)

// A surface is a mesh with flat faces, and what every try at unfolding it needs.
// A side of a face is named by the corner at which it starts.
type surface struct {
	*topology.Fans
	// parents gives each face's face in the solid, of which creased were split.
	parents []int32
	creased int
	normals []r3.Vec
	// local holds each corner in its face's own plane, where the first side runs from the origin along x.
	local []r2.Vec
	// folds holds each side's turn, negative in a valley.
	folds []float64
	// triangles covers the faces that are not convex or have many sides, and is nil for the rest.
	triangles [][][3]int
	// edge is the mean length of a side, and slack the depth of an overlap or a bend that is only rounding.
	edge, slack float64
	area        float64
}

// manySides is the most that a polygon has in a test for overlap, which takes time quadratic in them.
const manySides = 12

func newSurface(ctx context.Context, solid *poly.Mesh) (*surface, error) {
	if err := topology.RequireSurface(solid); err != nil {
		return nil, err
	}
	s := &surface{area: solid.Area()}
	for f := range solid.NumFaces() {
		for c := solid.Offsets[f]; c < solid.Offsets[f+1]; c++ {
			s.edge += poly.Length(facet.Side(solid, f, c)) / float64(len(solid.Corners))
		}
	}
	const (
		leastSlack = 1e-8 // of an edge: for the rounding that adds up as face is laid against face
		mostSlack  = 1e-4 // of an edge: coarse data must not hide an overlap that would show
	)
	s.slack = min(4*roundoff.Slack(solid)+leastSlack*s.edge, mostSlack*s.edge)
	m, err := s.crease(ctx, solid)
	if err != nil {
		return nil, err
	}
	s.Fans, s.normals = topology.NewFans(m), facet.Normals(m)
	s.local, s.folds = make([]r2.Vec, len(m.Corners)), make([]float64, len(m.Corners))
	s.triangles = make([][][3]int, m.NumFaces())
	for f := range m.NumFaces() {
		if f%4096 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if s.normals[f] == (r3.Vec{}) {
			return nil, fmt.Errorf("face %d has no area, so it cannot be laid flat", s.parents[f]+1)
		}
		flatten := s.flattening(f)
		for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
			if facet.Side(m, f, c) == (r3.Vec{}) {
				return nil, fmt.Errorf("face %d has a side of no length, so it cannot be laid flat", s.parents[f]+1)
			}
			s.local[c] = flatten(m.Positions[m.Corners[c]])
			if s.Twins[c] >= 0 {
				s.folds[c] = s.Fold(c, s.normals)
			}
		}
		if outline := s.local[m.Offsets[f]:m.Offsets[f+1]]; len(outline) > manySides || !isConvex(outline) {
			s.triangles[f] = m.AppendTriangles(nil, f)
		}
	}
	return s, nil
}

// crease returns the solid with its bent faces split into triangles: itself, if it has none.
func (s *surface) crease(ctx context.Context, solid *poly.Mesh) (*poly.Mesh, error) {
	bent, faces := make([]bool, solid.NumFaces()), solid.NumFaces()
	for f := range bent {
		if facet.Bend(solid, f) > s.slack {
			bent[f] = true
			s.creased++
			faces += len(solid.Face(f)) - 3
		}
	}
	if s.creased == 0 {
		s.parents = indices.Sequence(faces)
		return solid, nil
	}
	if err := job.CheckFaces(ctx, float64(faces)); err != nil {
		return nil, err
	}
	m := &poly.Mesh{Positions: solid.Positions, Offsets: []int32{0}, Precision: solid.Precision, Source: solid}
	add := func(f int, corners ...int) {
		for i, k := range corners {
			c := solid.Offsets[f] + int32(k)
			m.Corners = append(m.Corners, solid.Corners[c])
			if solid.Zones == nil {
				continue
			}
			zone := uint16(poly.NoZone)
			if corners[(i+1)%len(corners)] == (k+1)%len(solid.Face(f)) {
				zone = solid.Zones[c]
			}
			m.Zones = append(m.Zones, zone)
		}
		m.Offsets, m.Origins = append(m.Offsets, int32(len(m.Corners))), append(m.Origins, int32(f))
	}
	splitter := facet.NewSplitter(ctx, solid)
	var corners []int
	for f := range bent {
		if bent[f] {
			for _, t := range splitter.AppendTriangles(nil, f) {
				add(f, t[:]...)
			}
			continue
		}
		corners = corners[:0]
		for k := range solid.Face(f) {
			corners = append(corners, k)
		}
		add(f, corners...)
	}
	s.parents, m.Colors = m.Origins, lineage.Colors(solid, m.Origins)
	// A face whose diagonals are all edges already can be creased along none.
	if err := m.Validate(poly.Surface); err != nil {
		return nil, fmt.Errorf("the bent faces cannot be creased: %w", err)
	}
	return m, nil
}

// flattening returns the map from space to the plane of face f, as local has it.
func (s *surface) flattening(f int) func(r3.Vec) r2.Vec {
	m := s.Mesh
	origin := m.Positions[m.Face(f)[0]]
	up := poly.Unit(r3.Cross(s.normals[f], facet.Side(m, f, m.Offsets[f])))
	right := r3.Cross(up, s.normals[f])
	return func(p r3.Vec) r2.Vec {
		p = r3.Sub(p, origin)
		return r2.Vec{X: r3.Dot(p, right), Y: r3.Dot(p, up)}
	}
}

// next returns the side that follows in its face.
func (s *surface) next(side int32) int32 { return s.Mesh.Next(int(s.Face(side)), side) }

// canFold reports whether a side has a second face, and one that shows the same side of the paper.
func (s *surface) canFold(side int32) bool {
	twin := s.Twins[side]
	return twin >= 0 && s.Mesh.Corners[twin] != s.Mesh.Corners[side]
}

// isLevel reports whether the two faces at a side lie in one plane.
func (s *surface) isLevel(side int32) bool { return math.Abs(s.folds[side])*s.edge <= 10*s.slack }

// countParts counts the sets of faces that hang together by edges that can fold.
func (s *surface) countParts() int {
	parts := unionfind.New(s.Mesh.NumFaces())
	for side := range int32(len(s.Twins)) {
		if s.canFold(side) {
			parts.Join(s.Face(side), s.Face(s.Twins[side]))
		}
	}
	_, count := parts.Number()
	return count
}

// convexParts covers face f with convex polygons, given a point for each of its corners.
func convexParts[Point any](s *surface, f int32, corners []Point) [][]Point {
	if s.triangles[f] == nil {
		return [][]Point{corners}
	}
	parts := make([][]Point, len(s.triangles[f]))
	for i, t := range s.triangles[f] {
		parts[i] = []Point{corners[t[0]], corners[t[1]], corners[t[2]]}
	}
	return parts
}
