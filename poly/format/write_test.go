package format

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image/color"
	"io"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/solid"
)

type meshWriter func(context.Context, io.Writer, *poly.Mesh, WriteOptions) error

var meshWriters = map[string]meshWriter{"obj": WriteOBJ, "off": WriteOFF, "stl": WriteSTL, "ply": WritePLY}

// allWriters has also the formats that are not read.
var allWriters = map[string]meshWriter{"obj": WriteOBJ, "off": WriteOFF, "stl": WriteSTL, "ply": WritePLY, "glb": WriteGLB, "3mf": Write3MF}

func written(t testing.TB, write meshWriter, m *poly.Mesh, o WriteOptions) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := write(t.Context(), &b, m, o); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

// torus returns a closed mesh of 2·n·n triangles, with coordinates that need every digit.
func torus(n int) *poly.Mesh {
	m := &poly.Mesh{Offsets: []int32{0}, Sealed: true}
	at := func(i, j int) int32 { return int32(i%n*n + j%n) }
	for i := range n {
		for j := range n {
			u, v := 2*math.Pi*(float64(i)+0.1)/float64(n), 2*math.Pi*(float64(j)+0.2)/float64(n)
			m.Positions = append(m.Positions, r3.Vec{X: (2 + math.Cos(v)) * math.Cos(u), Y: (2 + math.Cos(v)) * math.Sin(u), Z: math.Sin(v)})
			m.Corners = append(m.Corners, at(i, j), at(i+1, j), at(i+1, j+1), at(i, j), at(i+1, j+1), at(i, j+1))
			m.Offsets = append(m.Offsets, int32(len(m.Corners)-3), int32(len(m.Corners)))
		}
	}
	return m
}

func TestTextFormatsAreWrittenAsExpected(t *testing.T) {
	m := poly.NewMesh([]r3.Vec{{}, {X: 1}, {X: 1, Y: 0.05}, {Y: 1}, {Z: -1e-9}}, [][]int32{{0, 1, 2, 3}, {1, 0, 4}})
	m.Wires = []poly.Wire{{A: 2, B: 4}}
	o := WriteOptions{Scale: 2, Comment: "a\nv 9 9 9\\", MaterialFile: MaterialFile("/out/my dome #2.obj"),
		Colors: []color.NRGBA{{R: 255, G: 51, A: 255}, {}}}
	const comment = "# a\n# v 9 9 9\\\n# \n"
	for _, c := range []struct {
		write meshWriter
		want  string
	}{
		{WriteOBJ, comment + "mtllib my_dome__2.mtl\nv 0 0 0\nv 2 0 0\nv 2 0.1 0\nv 0 2 0\nv 0 0 -2e-09\n" +
			"usemtl rgba_ff3300ff\nf 1 2 3 4\nusemtl no_color\nf 2 1 5\nl 3 5\n"},
		{WriteMTL, comment + "\nnewmtl rgba_ff3300ff\nKd 1.000000 0.200000 0.000000\nd 1.000000\nillum 1\n" +
			"\nnewmtl no_color\nKd 0.800000 0.800000 0.800000\nd 1.000000\nillum 1\n"},
		{WriteOFF, "OFF\n" + comment + "5 3 0\n0 0 0\n2 0 0\n2 0.1 0\n0 2 0\n0 0 -2e-09\n4 0 1 2 3 255 51 0\n3 1 0 4\n2 2 4\n"},
		{WriteVerticesCSV, "x,y,z\n0,0,0\n2,0,0\n2,0.1,0\n0,2,0\n0,0,-2e-09\n"},
	} {
		if got := string(written(t, c.write, m, o)); got != c.want {
			t.Errorf("wrote\n%s\nwant\n%s", got, c.want)
		}
	}
}

func TestStarCSVKeepsLabelsAsText(t *testing.T) {
	var b strings.Builder
	star := &poly.Star{Dim: 4, Coords: []float64{1, 0, 0, -0.5, 0, 1, 2, 3}, Labels: []string{"=1+1", `a, "b"`}}
	err := WriteStarCSV(t.Context(), &b, star, WriteOptions{})
	if want := "label,x1,x2,x3,x4\n'=1+1,1,0,0,-0.5\n\"a, \"\"b\"\"\",0,1,2,3\n"; err != nil || b.String() != want {
		t.Errorf("wrote %q, %v; want %q", b.String(), err, want)
	}
}

func TestNothingEscapesAComment(t *testing.T) {
	text := "a\rb\r\nc\u2028d\u0085e\vf\x00g\x1ah " + strings.Repeat("é", 2000) + strings.Repeat(" {1, 2}", 500)
	var kept string
	for line := range strings.Lines(commentLines("# ", text)) {
		body, ok := strings.CutPrefix(strings.TrimSuffix(line, "\n"), "# ")
		if !ok || len(body) > commentWidth {
			t.Fatalf("bad line %q", line)
		}
		kept += body
	}
	if want := "abcdefgh" + text[strings.Index(text, " "):]; kept != want {
		t.Errorf("the comment became %q", kept)
	}
}

func TestBlocksKeepTheirOrder(t *testing.T) {
	m := torus(110)
	var want bytes.Buffer
	for f := range m.NumFaces() {
		fmt.Fprintln(&want, 3, m.Face(f)[0], m.Face(f)[1], m.Face(f)[2])
	}
	if !bytes.HasSuffix(written(t, WriteOFF, m, WriteOptions{}), want.Bytes()) {
		t.Error("the faces are not in the mesh's order")
	}
}

var errDiskFull = errors.New("no space left")

type smallDisk struct{ free int }

func (d *smallDisk) Write(b []byte) (int, error) {
	d.free -= len(b)
	if d.free < 0 {
		return 0, errDiskFull
	}
	return len(b), nil
}

func TestWritersReportFailure(t *testing.T) {
	m := torus(80)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for name, write := range allWriters {
		size := len(written(t, write, m, WriteOptions{}))
		for _, free := range []int{0, size / 2, size - 1} {
			if err := write(t.Context(), &smallDisk{free}, m, WriteOptions{}); !errors.Is(err, errDiskFull) {
				t.Errorf("%s with room for %d of %d bytes: %v", name, free, size, err)
			}
		}
		if err := write(cancelled, io.Discard, m, WriteOptions{}); !errors.Is(err, context.Canceled) {
			t.Errorf("%s, cancelled: %v", name, err)
		}
		for _, o := range []WriteOptions{{Scale: -1}, {Scale: math.NaN()}, {Scale: 1e308}, {Colors: make([]color.NRGBA, 1)}} {
			if err := write(t.Context(), &smallDisk{}, m, o); err == nil || errors.Is(err, errDiskFull) {
				t.Errorf("%s with %v: %v", name, o, err)
			}
		}
	}
	for _, scale := range []float64{1e-40, 1e40} {
		if WriteSTL(t.Context(), io.Discard, solid.Cube(), WriteOptions{Scale: scale}) == nil {
			t.Errorf("STL took a scale of %g", scale)
		}
	}
}

func BenchmarkWriteMillionTriangles(b *testing.B) {
	m := torus(707)
	for _, name := range []string{"obj", "off", "ply", "stl", "glb", "3mf"} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if err := allWriters[name](b.Context(), io.Discard, m, WriteOptions{}); err != nil {
					b.Fatal(err)
				}
			}
			polytest.ReportB(b)
		})
	}
}
