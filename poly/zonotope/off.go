package zonotope

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"math"
	"strconv"

	"gonum.org/v1/gonum/floats"
)

// Write4OFF writes a lattice of rank 4 as Stella and Miratope read it: vertices, faces by their
// vertices, and cells by their faces. The coordinates are those of its span, multiplied by a scale.
func (l *Lattice) Write4OFF(ctx context.Context, w io.Writer, scale float64) error {
	if l.Rank != 4 {
		return fmt.Errorf("4OFF holds a zonotope of rank 4, and this one has rank %d", l.Rank)
	}
	vertices := l.vertices.along(l.axes)
	floats.Scale(scale, vertices.coords)
	size := floats.Max(vertices.coords)
	if !(size > 0 && size <= math.MaxFloat64) {
		return fmt.Errorf("at a scale of %g the coordinates do not fit the format's numbers; choose another scale", scale)
	}
	withoutSpecks(vertices.coords, size)

	out, counts := bufio.NewWriter(w), l.FVector()
	fmt.Fprintf(out, "4OFF\n# Vertices, Faces, Edges, Cells\n%d %d %d %d\n", counts[0], counts[2], counts[1], counts[3])
	section := func(name string, lines int, appendLine func(line []byte, i int) []byte) {
		fmt.Fprintf(out, "\n# %s\n", name)
		for i := 0; i < lines && ctx.Err() == nil; i++ {
			line := appendLine(out.AvailableBuffer(), i)
			line[len(line)-1] = '\n'
			_, _ = out.Write(line) // Flush repeats a failure
		}
	}
	section("Vertices", counts[0], func(line []byte, v int) []byte {
		for _, x := range vertices.row(v) {
			line = append(strconv.AppendFloat(line, x, 'f', -1, 64), ' ')
		}
		return line
	})
	section("Faces", counts[2], func(line []byte, f int) []byte { return appendCounted(line, l.polygon(f)) })
	section("Cells", counts[3], func(line []byte, c int) []byte { return appendCounted(line, l.Facets(3, c)) })
	if err := ctx.Err(); err != nil {
		return err
	}
	return out.Flush()
}

// appendCounted appends a list's length and its items, each followed by a space.
func appendCounted(line []byte, items []int32) []byte {
	line = append(strconv.AppendInt(line, int64(len(items)), 10), ' ')
	for _, item := range items {
		line = append(strconv.AppendInt(line, int64(item), 10), ' ')
	}
	return line
}

// polygon returns the vertices of a face of two dimensions, in order round it.
func (l *Lattice) polygon(face int) []int32 {
	edges := l.Facets(2, face)
	cycle := append(make([]int32, 0, len(edges)), l.Facets(1, int(edges[0]))...)
	for len(cycle) < len(edges) {
		before, at := cycle[len(cycle)-2], cycle[len(cycle)-1]
		for _, e := range edges {
			ends := l.Facets(1, int(e))
			if other := ends[0] + ends[1] - at; (ends[0] == at || ends[1] == at) && other != before {
				cycle = append(cycle, other)
				break
			}
		}
	}
	return cycle
}
