// Package conway holds Conway's operators Dual, Kis, Ambo and Truncate. They
// take any surface, open and one-sided ones too, in time linear in its size.
// Apply takes a chain of operators in Conway's notation, on a closed surface.
package conway

import (
	"context"

	"zonoscope/poly"
	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/topology"
)

// builder gathers the faces of an operator's result.
type builder struct {
	*topology.Fans
	ctx     context.Context
	result  *poly.Mesh
	parents []int32 // for each new face, a face of the input that it stands for
}

// start checks the input and the budget, and makes room for that many faces and corners.
func start(ctx context.Context, m *poly.Mesh, faces, corners int) (*builder, error) {
	if err := job.CheckFaces(ctx, float64(faces)); err != nil {
		return nil, err
	}
	if err := topology.RequireSurface(m); err != nil {
		return nil, err
	}
	return newBuilder(ctx, m, faces, corners), ctx.Err()
}

func newBuilder(ctx context.Context, m *poly.Mesh, faces, corners int) *builder {
	b := &builder{Fans: topology.NewFans(m), ctx: ctx, parents: make([]int32, 0, faces)}
	b.result = &poly.Mesh{Offsets: make([]int32, 1, faces+1), Corners: bulk.Make[int32](0, corners)}
	b.result.Sealed = m.Sealed || !b.Open() && b.Oriented()
	return b
}

// face adds a whole face.
func (b *builder) face(parent int32, vertices ...int32) {
	b.result.Corners = append(b.result.Corners, vertices...)
	b.endFace(parent)
}

// innerFaces adds a face for each old one, with the new vertex of each of its sides.
func (b *builder) innerFaces(vertex func(side int32) int32) {
	for f := range b.Mesh.NumFaces() {
		for c := b.Mesh.Offsets[f]; c < b.Mesh.Offsets[f+1]; c++ {
			b.corner(vertex(c))
		}
		b.endFace(int32(f))
	}
}

// vertexFaces adds a face for each vertex with three edges or more, with the new vertex of each of those.
func (b *builder) vertexFaces(stage string, vertex func(side int32) int32) error {
	var blades []topology.Blade
	var sides []int32
	for v := range b.Mesh.Positions {
		if err := job.Step(b.ctx, stage, v, len(b.Mesh.Positions)); err != nil {
			return err
		}
		blades, sides = b.sidesAbout(blades, sides, int32(v))
		if len(sides) >= 3 {
			for _, side := range sides {
				b.corner(vertex(side))
			}
			b.endFace(b.typical(blades))
		}
	}
	return nil
}

func (b *builder) corner(v int32) { b.result.Corners = append(b.result.Corners, v) }

func (b *builder) endFace(parent int32) {
	b.result.Offsets = append(b.result.Offsets, int32(len(b.result.Corners)))
	b.parents = append(b.parents, parent)
}

// typical returns a face of the fan whose origin is the fan's most common one.
func (b *builder) typical(blades []topology.Blade) int32 {
	best, most := blades[0].Face, 0
	if b.Mesh.Source == nil {
		return best
	}
	origins := b.Mesh.Origins
	for _, candidate := range blades[:min(len(blades), 12)] { // keeps a cone's tip linear
		count := 0
		for _, other := range blades {
			if origins[other.Face] == origins[candidate.Face] {
				count++
			}
		}
		if count > most || count == most && origins[candidate.Face] < origins[best] {
			best, most = candidate.Face, count
		}
	}
	return best
}

// finish returns the result. Its first faces, that many, keep their parents' colours.
func (b *builder) finish(colored int) *poly.Mesh {
	b.result.Colors = lineage.Colors(b.Mesh, b.parents)
	if b.result.Colors != nil {
		clear(b.result.Colors[colored:])
	}
	lineage.Inherit(b.result, b.Mesh, b.parents)
	return b.result
}
