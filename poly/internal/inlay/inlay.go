// Package inlay cuts coloured polygons into the faces of a mesh. Every new vertex
// on an edge is shared by the faces on both sides, so a closed mesh stays closed.
package inlay

import (
	"context"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/vec3"
)

// A cut that passes nearer to a vertex than the larger of these goes through it,
// so that no slivers arise, and no vertices that 32-bit floats would run together.
const (
	snapShareOfFace       = 1e-5
	snapShareOfCoordinate = 4e-7
)

// Paint returns the mesh with each face divided into faces of one colour each.
// paint gives a face's own colour and its patches, of which a later one covers an
// earlier. A face with patches that is bent or has a dent is first split into its triangles.
func Paint(ctx context.Context, m *poly.Mesh, paint func(f int) (color.NRGBA, []poly.Patch)) (*poly.Mesh, error) {
	c := newCutter(m)
	var cells []cell
	firsts := make([]int32, m.NumFaces()+1) // of each face's cells
	for f := range m.NumFaces() {
		if err := job.Progress(ctx, "Cutting ribbons", float64(f)/float64(m.NumFaces())); err != nil {
			return nil, err
		}
		ground, patches := paint(f)
		cells = append(cells, c.divide(ctx, f, ground, patches)...)
		firsts[f+1] = int32(len(cells))
		if err := job.CheckFaces(ctx, float64(len(cells)+m.NumFaces()-f-1)); err != nil {
			return nil, err
		}
	}
	painted := &poly.Mesh{Positions: c.positions, Offsets: []int32{0}, Wires: m.Wires, Precision: m.Precision, Sealed: m.Sealed}
	for _, cell := range cells {
		painted.Corners = append(painted.Corners, c.current(cell.outline)...)
		painted.Offsets = append(painted.Offsets, int32(len(painted.Corners)))
		painted.Colors = append(painted.Colors, cell.color)
	}
	for _, f := range m.Pieces {
		painted.Pieces = append(painted.Pieces, firsts[f])
	}
	return painted, ctx.Err()
}

// A cell is a part of a face. Its outline lacks the vertices that later cuts have put on its edges.
type cell struct {
	outline []int32
	color   color.NRGBA
}

// divide takes the patches from the top down, so that only what is still bare is cut.
func (c *cutter) divide(ctx context.Context, f int, ground color.NRGBA, patches []poly.Patch) (cells []cell) {
	if len(patches) == 0 {
		return []cell{{c.mesh.Face(f), ground}}
	}
	bare := c.startFace(f)
	for _, patch := range slices.Backward(patches) {
		for _, part := range c.convexParts(patch.Outline) {
			if ctx.Err() != nil {
				return nil
			}
			var covered [][]int32
			covered, bare = c.cover(bare, part)
			for _, outline := range covered {
				cells = append(cells, cell{outline, patch.Color})
			}
		}
	}
	for _, outline := range bare {
		cells = append(cells, cell{outline, ground})
	}
	return cells
}

// startFace turns the cutter to face f, and returns it as flat convex cells.
func (c *cutter) startFace(f int) (cells [][]int32) {
	face := c.mesh.Face(f)
	points := vec3.At(c.positions, face)
	var size, reach, bend float64
	c.normal = c.mesh.Normal(f)
	for _, p := range points {
		offset := r3.Sub(p, points[0])
		size, reach, bend = max(size, poly.Length(offset)), max(reach, poly.Length(p)), max(bend, math.Abs(r3.Dot(c.normal, offset)))
	}
	c.snap = max(snapShareOfFace*size, snapShareOfCoordinate*reach)
	if bend <= c.snap && c.isConvex(points) {
		return [][]int32{face}
	}
	diagonals := map[edge][]int32{}
	for _, triangle := range c.mesh.AppendTriangles(nil, f) {
		var outline []int32
		for k, from := range triangle {
			to := triangle[(k+1)%3]
			outline = append(outline, face[from])
			if (from+1)%len(face) == to {
				continue
			}
			key := edgeOf(face[from], face[to])
			if _, made := diagonals[key]; !made {
				diagonals[key] = c.join(face[from], face[to])
			}
			outline = append(outline, diagonals[key]...)
		}
		cells = append(cells, outline)
	}
	return cells
}

// isConvex reports whether no corner, seen along the normal, turns right by more than rounding.
func (c *cutter) isConvex(points []r3.Vec) bool {
	for i, a := range points {
		b, next := points[(i+1)%len(points)], points[(i+2)%len(points)]
		side := c.lineThrough(a, b)
		turnsBack := r3.Dot(r3.Sub(b, a), r3.Sub(next, b)) < 0
		if height := side.height(next); height < -c.snap || height <= 0 && turnsBack {
			return false
		}
	}
	return true
}

// convexParts returns a patch, or else its triangles, without corners that are too close to tell apart.
func (c *cutter) convexParts(outline []r3.Vec) (parts [][]r3.Vec) {
	var points []r3.Vec
	for _, p := range outline {
		if len(points) == 0 || poly.Length(r3.Sub(p, points[len(points)-1])) > c.snap && poly.Length(r3.Sub(p, points[0])) > c.snap {
			points = append(points, p)
		}
	}
	if len(points) < 3 {
		return nil
	}
	if c.isConvex(points) {
		return [][]r3.Vec{points}
	}
	face := indices.Sequence(len(points))
	for _, t := range poly.NewMesh(points, [][]int32{face}).AppendTriangles(nil, 0) {
		if c.lineThrough(points[t[0]], points[t[1]]).height(points[t[2]]) > 0 {
			parts = append(parts, []r3.Vec{points[t[0]], points[t[1]], points[t[2]]})
		}
	}
	return parts
}

// cover cuts convex cells along a convex patch, and returns the parts within it and those outside.
func (c *cutter) cover(cells [][]int32, patch []r3.Vec) (within, outside [][]int32) {
	for _, outline := range cells {
		if points := vec3.At(c.positions, outline); c.shutsOut(patch, points) || c.shutsOut(points, patch) {
			outside = append(outside, outline)
			continue
		}
		for i := 0; i < len(patch) && outline != nil; i++ {
			var beyond []int32
			outline, beyond = c.split(outline, c.lineThrough(patch[i], patch[(i+1)%len(patch)]))
			if beyond != nil {
				outside = append(outside, beyond)
			}
		}
		if outline != nil {
			within = append(within, outline)
		}
	}
	return within, outside
}

// shutsOut reports whether some side of a convex polygon has none of the points clearly within it.
func (c *cutter) shutsOut(polygon, points []r3.Vec) bool {
	for i, a := range polygon {
		side := c.lineThrough(a, polygon[(i+1)%len(polygon)])
		if side.inward != (r3.Vec{}) && !slices.ContainsFunc(points, func(p r3.Vec) bool { return side.height(p) > c.snap }) {
			return true
		}
	}
	return false
}
