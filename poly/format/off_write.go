package format

import (
	"context"
	"image/color"
	"io"
	"strconv"

	"zonoscope/poly"
)

// WriteOFF writes the mesh as OFF, in the dialect of Antiprism and Geomview: a
// colour follows its face, and a wire is a face of two vertices.
func WriteOFF(ctx context.Context, w io.Writer, m *poly.Mesh, o WriteOptions) error {
	e, err := newExport(ctx, w, m, o, 64)
	if err != nil {
		return err
	}
	edges := 0 // readers ignore the count, so it is not worth a search
	if m.Sealed {
		edges = m.NumEdges() + e.numPolygons() - m.NumFaces()
	}
	e.printf("OFF\n%s%d %d %d\n", commentLines("# ", e.comment), len(m.Positions), e.numPolygons()+len(m.Wires), edges)
	e.vertexLines("")
	e.blocks(m.NumFaces(), func(b []byte, from, to int) []byte {
		e.polygons(from, to, func(f int, polygon []int32) {
			b = appendIndices(strconv.AppendInt(b, int64(len(polygon)), 10), polygon, 0)
			if c := e.color(f); c.A != 0 {
				b = appendOFFColor(b, c)
			}
			b = append(b, '\n')
		})
		return b
	})
	e.wireLines('2', 0)
	return e.err
}

// appendOFFColor writes integers up to 255, but shares of 1 where every
// integer would be 0 or 1, which some readers take for shares.
func appendOFFColor(b []byte, c color.NRGBA) []byte {
	channels := []uint8{c.R, c.G, c.B, c.A}
	if c.A == 255 {
		channels = channels[:3]
	}
	for _, channel := range channels {
		b = append(b, ' ')
		if max(c.R, c.G, c.B) > 1 {
			b = strconv.AppendUint(b, uint64(channel), 10)
		} else {
			b = strconv.AppendFloat(b, share(channel), 'f', 5, 64)
		}
	}
	return b
}
