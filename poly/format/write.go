// Package format reads and writes meshes and stars: OBJ, OFF, STL, PLY and
// tables of vectors. Reading goes by a file's content, not by its name, and
// mends what can be mended. Writing keeps every digit that a format can hold.
package format

import (
	"cmp"
	"context"
	"fmt"
	"image/color"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/globe"
	"zonoscope/poly/internal/noise"
)

// WriteOptions say how a mesh or a star is written. The zero value writes it as it is.
type WriteOptions struct {
	// Colors gives each face a colour, in place of the mesh's own; alpha 0 means none.
	Colors []color.NRGBA
	// Scale multiplies every coordinate. It must be positive; 0 stands for 1.
	Scale float64
	// Triangulate splits each face into triangles. STL, GLB and 3MF always do.
	Triangulate bool
	// Comment is any text, such as a recipe. CSV has no place for it.
	Comment string
	// MaterialFile is the name by which an OBJ file refers to what WriteMTL
	// writes. Without it, an OBJ file has no colours.
	MaterialFile string
	// YUp turns the mesh about X so that Y is up where Z was. GLB always does, and 3MF and stars never.
	YUp bool
	// Unit is what a 3MF file says that its lengths are in: mm, cm, m, in or ft. "" stands for mm.
	Unit string
	// Lines are the edges that a GLB file draws.
	Lines Lines
	// Globe is for OBJ and GLB.
	Globe Globe
	// Notify, if not nil, hears what whoever opens the file should know.
	Notify func(notices ...string)
}

func (o WriteOptions) notify(notices ...string) {
	if o.Notify != nil && len(notices) > 0 {
		o.Notify(notices...)
	}
}

// scale returns the factor, once it is sure that no coordinate up to the given
// size leaves the range of numbers from least to most.
func (o WriteOptions) scale(size, least, most float64) (float64, error) {
	factor := cmp.Or(o.Scale, 1)
	if !(factor > 0) || math.IsInf(factor, 0) {
		return 0, fmt.Errorf("the scale must be a positive number, not %g", factor)
	}
	if scaled := size * factor; !(scaled <= most) || size > 0 && scaled < least {
		return 0, fmt.Errorf("coordinates of %.3g at a scale of %g do not fit the format's numbers; choose another scale", size, factor)
	}
	return factor, nil
}

// precisionMark starts the comment that keeps a Mesh.Precision.
const precisionMark = "(Zonoscope precision "

// export is a mesh on its way to a file.
type export struct {
	output
	mesh        *poly.Mesh
	colors      []color.NRGBA
	scale       float64
	triangulate bool
	splitter    facet.Splitter
	yUp         bool
	comment     string
	// surface is nil, and globe is zero, unless mapGlobe has replaced the mesh.
	surface *globe.Surface
	globe   Globe
}

// newExport checks the options. Coordinates are to be floats of 32 or 64 bits.
func newExport(ctx context.Context, w io.Writer, m *poly.Mesh, o WriteOptions, bits int) (*export, error) {
	e := &export{output: output{ctx: ctx, w: w}, mesh: m, colors: m.Colors, triangulate: o.Triangulate, yUp: o.YUp}
	// Arithmetic on rounded data gives long numbers, whose digits no longer show the rounding.
	// And an exact mesh whose lengths happen to cluster would pass for a rounded one.
	e.comment = o.Comment
	if m.Precision > 0 || noise.OfMesh(m, 0, 0) > 0 {
		e.comment += fmt.Sprintf("\n%s%g)", precisionMark, m.Precision)
	}
	if o.Colors != nil {
		e.colors = o.Colors
	}
	if e.colors != nil && len(e.colors) != m.NumFaces() {
		return nil, fmt.Errorf("%d colours for %d faces", len(e.colors), m.NumFaces())
	}
	least, most := math.SmallestNonzeroFloat64, math.MaxFloat64
	if bits == 32 {
		least, most = 1e-31, math.MaxFloat32 // below this, digits are lost to underflow
	}
	if e.triangulate {
		e.splitter = facet.NewSplitter(ctx, m)
	}
	var err error
	e.scale, err = o.scale(reach(m.Positions), least, most)
	e.total = len(m.Positions) + m.NumFaces() + len(m.Wires)
	return e, err
}

// reach returns the largest magnitude of a coordinate, or NaN if there is one.
func reach(positions []r3.Vec) float64 {
	// Floats without their signs are ordered as their bits are, which compare faster.
	var most uint64
	for _, p := range positions {
		most = max(most, math.Float64bits(p.X)<<1, math.Float64bits(p.Y)<<1, math.Float64bits(p.Z)<<1)
	}
	return math.Float64frombits(most >> 1)
}

func (e *export) position(v int) r3.Vec { return e.upright(r3.Scale(e.scale, e.mesh.Positions[v])) }

// upright turns a point or a direction to the file's axes.
func (e *export) upright(p r3.Vec) r3.Vec {
	if e.yUp {
		return r3.Vec{X: p.X, Y: p.Z, Z: 0 - p.Y} // unlike −p.Y, never −0
	}
	return p
}

func (e *export) color(f int) color.NRGBA {
	if e.colors == nil || e.colors[f].A == 0 {
		return color.NRGBA{}
	}
	return e.colors[f]
}

// plainColor stands for no colour, in a format that must give one.
var plainColor = color.NRGBA{R: 204, G: 204, B: 204, A: 255}

func (e *export) shownColor(f int) color.NRGBA { return cmp.Or(e.color(f), plainColor) }

// palette returns each of the faces' colours once.
func (e *export) palette() (palette []color.NRGBA) {
	seen := map[color.NRGBA]bool{}
	for f := range e.colors {
		if c := e.color(f); !seen[c] {
			seen[c] = true
			palette = append(palette, c)
		}
	}
	return palette
}

func pieceName(m *poly.Mesh, p int) string {
	if m.Pieces == nil {
		return "model"
	}
	return "piece_" + strconv.Itoa(p+1)
}

// numPolygons returns how many faces the file will have.
func (e *export) numPolygons() int {
	if e.triangulate {
		return len(e.mesh.Corners) - 2*e.mesh.NumFaces()
	}
	return e.mesh.NumFaces()
}

// polygons visits a range of faces, or their triangles. The slice is reused.
func (e *export) polygons(from, to int, visit func(f int, polygon []int32)) {
	var triangles [][3]int
	triangle := make([]int32, 3)
	for f := from; f < to; f++ {
		face := e.mesh.Face(f)
		if !e.triangulate || len(face) == 3 {
			visit(f, face)
			continue
		}
		triangles = e.splitter.AppendTriangles(triangles[:0], f)
		for _, t := range triangles {
			triangle[0], triangle[1], triangle[2] = face[t[0]], face[t[1]], face[t[2]]
			visit(f, triangle)
		}
	}
}

// vertexLines writes one line of text for each vertex.
func (e *export) vertexLines(prefix string) {
	e.blocks(len(e.mesh.Positions), func(b []byte, from, to int) []byte {
		for v := from; v < to; v++ {
			b = append(appendPoint(b, e.position(v), prefix, " ", " "), '\n')
		}
		return b
	})
}

// appendPoint appends each coordinate after its own text.
func appendPoint(b []byte, p r3.Vec, x, y, z string) []byte {
	b = appendFloat(append(b, x...), p.X)
	b = appendFloat(append(b, y...), p.Y)
	return appendFloat(append(b, z...), p.Z)
}

// wireLines writes one line of text for each wire, with its vertices counted from first.
func (e *export) wireLines(prefix byte, first int32) {
	e.blocks(len(e.mesh.Wires), func(b []byte, from, to int) []byte {
		for _, wire := range e.mesh.Wires[from:to] {
			b = append(appendIndices(append(b, prefix), []int32{wire.A, wire.B}, first), '\n')
		}
		return b
	})
}

// appendFloat appends the shortest text that reads back as exactly x.
func appendFloat(b []byte, x float64) []byte {
	const leastPlain, mostPlain = 1e-4, 1e15 // beyond these an exponent saves a row of zeros
	if size := math.Abs(x); size >= leastPlain && size < mostPlain {
		return strconv.AppendFloat(b, x, 'f', -1, 64)
	}
	return strconv.AppendFloat(b, x, 'g', -1, 64)
}

// appendIndices appends a space and a number for each vertex, counting from first.
func appendIndices(b []byte, vertices []int32, first int32) []byte {
	for _, v := range vertices {
		b = strconv.AppendUint(append(b, ' '), uint64(v+first), 10)
	}
	return b
}

// commentWidth keeps a comment within the fixed line buffers of other programs.
const commentWidth = 1000

// commentLines returns text as comments: whatever any reader takes for the end
// of a line starts a new one.
func commentLines(prefix, text string) string {
	var b strings.Builder
	endsLine := func(r rune) bool { return r != '\t' && unicode.IsControl(r) || r == '\u2028' || r == '\u2029' }
	for line := range strings.FieldsFuncSeq(strings.ToValidUTF8(text, "\uFFFD"), endsLine) {
		for line != "" {
			cut := len(line)
			if cut > commentWidth {
				cut = strings.LastIndexByte(line[:commentWidth], ' ') + 1
				if cut == 0 {
					cut = commentWidth
					for !utf8.RuneStart(line[cut]) {
						cut--
					}
				}
			}
			b.WriteString(prefix + line[:cut] + "\n")
			// In OBJ a last backslash joins the next line on, so give it one to take.
			if strings.HasSuffix(strings.TrimSpace(line[:cut]), `\`) {
				b.WriteString(prefix + "\n")
			}
			line = line[cut:]
		}
	}
	return b.String()
}
