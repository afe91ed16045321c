package format

import (
	"context"
	"encoding/binary"
	"errors"
	"io"
	"strings"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// The sizes of a binary STL file's parts, in bytes.
const (
	stlTitle    = 80
	stlHeader   = stlTitle + 4
	stlTriangle = 50
)

// WriteSTL writes the mesh's faces as binary STL, which has triangles, 32-bit
// floats and no colours. A triangle with two corners that round to one point is
// left out, since its neighbours then meet each other.
func WriteSTL(ctx context.Context, w io.Writer, m *poly.Mesh, o WriteOptions) error {
	if m.NumFaces() == 0 {
		return errors.New("STL holds only faces, and the model has none")
	}
	o.Triangulate = true
	e, err := newExport(ctx, w, m, o, 32)
	if err != nil {
		return err
	}
	e.total = m.NumFaces()
	var count atomic.Uint32
	e.err = job.Parallel(ctx, m.NumFaces(), blockItems, func(from, to int) {
		var n uint32
		e.facets(from, to, func([3]point32) { n++ })
		count.Add(n)
	})
	if e.err == nil && count.Load() == 0 {
		return errors.New("the faces are too small, for their distance from the origin, for STL's seven digits")
	}
	// A title that began with "solid" would pass for a text file.
	title := "Zonoscope " + strings.ReplaceAll(commentLines("", e.comment), "\n", " ")
	if at := strings.LastIndex(title, precisionMark); at >= 0 {
		// The recipe gives way to the precision, which nothing else in the file shows.
		title = title[:min(at, max(stlTitle-1-len(title[at:]), len("Zonoscope ")))] + title[at:]
	}
	header := make([]byte, stlTitle, stlHeader)
	copy(header, strings.TrimSpace(strings.ToValidUTF8(title[:min(len(title), stlTitle-1)], "")))
	e.write(binary.LittleEndian.AppendUint32(header, count.Load()))
	e.blocks(m.NumFaces(), func(b []byte, from, to int) []byte {
		e.facets(from, to, func(t [3]point32) {
			// The normal is that of the rounded corners, as a checker will work it out.
			normal := poly.Unit(r3.Cross(t[1].minus(t[0]), t[2].minus(t[0])))
			for _, p := range [4]point32{rounded(normal), t[0], t[1], t[2]} {
				b = appendFloat32s(b, p[:])
			}
			b = append(b, 0, 0)
		})
		return b
	})
	return e.err
}

type point32 [3]float32

// rounded gives each point one spelling, with no −0, for readers that weld by bytes.
func rounded(p r3.Vec) point32 { return point32{float32(p.X) + 0, float32(p.Y) + 0, float32(p.Z) + 0} }

func (p point32) minus(q point32) r3.Vec {
	return r3.Vec{X: float64(p[0] - q[0]), Y: float64(p[1] - q[1]), Z: float64(p[2] - q[2])}
}

func (e *export) facets(from, to int, visit func([3]point32)) {
	e.polygons(from, to, func(_ int, t []int32) {
		a, b, c := rounded(e.position(int(t[0]))), rounded(e.position(int(t[1]))), rounded(e.position(int(t[2])))
		if a != b && b != c && c != a {
			visit([3]point32{a, b, c})
		}
	})
}
