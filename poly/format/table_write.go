package format

import (
	"context"
	"io"
	"math"
	"strconv"
	"strings"

	"zonoscope/poly"
	"zonoscope/poly/internal/sheet"
)

// WriteStarCSV writes a row for each vector, under the heads x, y, z, or x1,
// x2, … past three dimensions. Labels come first, as text that no spreadsheet
// runs. Of the options it uses Scale.
func WriteStarCSV(ctx context.Context, w io.Writer, s *poly.Star, o WriteOptions) error {
	scale, err := o.starScale(s)
	if err != nil {
		return err
	}
	out := output{ctx: ctx, w: w, total: s.Len()}
	out.printf("%s\n", strings.Join(starHeads(s), ","))
	out.blocks(s.Len(), func(b []byte, from, to int) []byte {
		for i := from; i < to; i++ {
			if s.Labels != nil {
				b = append(sheet.AppendText(b, s.Labels[i]), ',')
			}
			for _, x := range s.Vector(i) {
				b = append(appendFloat(b, scale*x), ',')
			}
			b[len(b)-1] = '\n'
		}
		return b
	})
	return out.err
}

func (o WriteOptions) starScale(s *poly.Star) (float64, error) {
	var size float64
	for _, x := range s.Coords {
		size = max(size, math.Abs(x))
	}
	return o.scale(size, math.SmallestNonzeroFloat64, math.MaxFloat64)
}

func starHeads(s *poly.Star) (heads []string) {
	if s.Labels != nil {
		heads = append(heads, "label")
	}
	for axis := range s.Dim {
		if s.Dim <= 3 {
			heads = append(heads, "xyz"[axis:axis+1])
		} else {
			heads = append(heads, "x"+strconv.Itoa(axis+1))
		}
	}
	return heads
}

// WriteVerticesCSV writes a row for each vertex, under the heads x, y, z. Of
// the options it uses Scale.
func WriteVerticesCSV(ctx context.Context, w io.Writer, m *poly.Mesh, o WriteOptions) error {
	return WriteStarCSV(ctx, w, poly.NewStar(m.Positions...), o)
}

// WriteStarXLSX writes what WriteStarCSV does as a workbook, with 15 digits.
// Labels are text whatever they look like, and need no apostrophe.
func WriteStarXLSX(ctx context.Context, w io.Writer, s *poly.Star, o WriteOptions) error {
	return writeWorkbook(ctx, w, "vectors", s, o)
}

func writeWorkbook(ctx context.Context, w io.Writer, name string, s *poly.Star, o WriteOptions) error {
	scale, err := o.starScale(s)
	if err != nil {
		return err
	}
	return sheet.WriteWorkbook(ctx, w, name, sheet.Grid{Columns: starHeads(s), Len: s.Len(), Row: func(i int) (cells []sheet.Cell) {
		if s.Labels != nil {
			cells = append(cells, sheet.Cell{Text: s.Labels[i]})
		}
		for _, x := range s.Vector(i) {
			cells = append(cells, sheet.Cell{Numbers: []float64{scale * x}})
		}
		return cells
	}})
}

// WriteVerticesXLSX writes what WriteVerticesCSV does as a workbook, with 15 digits.
func WriteVerticesXLSX(ctx context.Context, w io.Writer, m *poly.Mesh, o WriteOptions) error {
	return writeWorkbook(ctx, w, "vertices", poly.NewStar(m.Positions...), o)
}
