package export

// The readers here follow the formats' specifications, and share no code with poly/format.

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"encoding/xml"
	"fmt"
	"image/color"
	"io/fs"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/lucasb-eyer/go-colorful"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
)

// A facet is a polygon of a file, with z up.
type facet struct {
	corners []r3.Vec
	color   color.NRGBA
}

func facetOf[Index int | uint32](points []r3.Vec, indices []Index, c color.NRGBA) facet {
	f := facet{color: c}
	for _, i := range indices {
		f.corners = append(f.corners, points[i])
	}
	return f
}

func opaque(c colorful.Color) color.NRGBA {
	r, g, b := c.RGB255()
	return color.NRGBA{r, g, b, 255}
}

func numbersIn[T int | float64](line string) (numbers []T) {
	for _, word := range strings.Fields(line) {
		var x T
		if _, err := fmt.Sscan(word, &x); err == nil {
			numbers = append(numbers, x)
		}
	}
	return numbers
}

func pointIn(line string) r3.Vec {
	x := numbersIn[float64](line)
	return r3.Vec{X: x[0], Y: x[1], Z: x[2]}
}

func binaryOf[T any](t *testing.T, from *bytes.Reader, count int) []T {
	values := make([]T, count)
	apptest.Check(t, binary.Read(from, binary.LittleEndian, values))
	return values
}

func facetsInOFF(_ *testing.T, data []byte) (facets []facet) {
	lines := slices.DeleteFunc(strings.Split(string(data), "\n"), func(line string) bool { return line == "" || line[0] == '#' })
	var points []r3.Vec
	for _, line := range lines[2:][:numbersIn[int](lines[1])[0]] {
		points = append(points, pointIn(line))
	}
	for _, line := range lines[2+len(points):] {
		n := numbersIn[int](line)
		rgb := n[1+n[0]:]
		facets = append(facets, facetOf(points, n[1:1+n[0]], color.NRGBA{uint8(rgb[0]), uint8(rgb[1]), uint8(rgb[2]), 255}))
	}
	return facets
}

// facetsInOBJ reads an OBJ file that its MTL file follows.
func facetsInOBJ(_ *testing.T, data []byte) (facets []facet) {
	materials, material := map[string]color.NRGBA{}, ""
	var points []r3.Vec
	for line := range strings.Lines(string(data)) {
		switch word, rest, _ := strings.Cut(line, " "); word {
		case "newmtl":
			material = rest
		case "Kd":
			c := pointIn(rest)
			materials[material] = opaque(colorful.Color{R: c.X, G: c.Y, B: c.Z})
		case "v":
			points = append(points, pointIn(rest))
		}
	}
	fromOne := append([]r3.Vec{{}}, points...)
	for line := range strings.Lines(string(data)) {
		switch word, rest, _ := strings.Cut(line, " "); word {
		case "usemtl":
			material = rest
		case "f":
			facets = append(facets, facetOf(fromOne, numbersIn[int](rest), materials[material]))
		}
	}
	return facets
}

func facetsInPLY(t *testing.T, data []byte) (facets []facet) {
	_, header, _ := bytes.Cut(data, []byte("element vertex"))
	header, data, _ = bytes.Cut(header, []byte("end_header\n"))
	var vertices, faces int
	_, err := fmt.Sscanf(string(header), " %d\nproperty double x\nproperty double y\nproperty double z\nelement face %d\nproperty list uchar int vertex_indices\n"+
		"property uchar red\nproperty uchar green\nproperty uchar blue\nproperty uchar alpha\n", &vertices, &faces)
	apptest.Check(t, err)
	body := bytes.NewReader(data)
	points := binaryOf[r3.Vec](t, body, vertices)
	for range faces {
		indices := binaryOf[uint32](t, body, int(binaryOf[uint8](t, body, 1)[0]))
		facets = append(facets, facetOf(points, indices, binaryOf[color.NRGBA](t, body, 1)[0]))
	}
	return facets
}

func facetsInGLB(t *testing.T, data []byte) (facets []facet) {
	colors := colorsInGLB(t, data)
	for _, primitive := range apptest.PrimitivesInGLB(t, data) {
		if primitive.Mode != apptest.Triangles {
			continue
		}
		var points []r3.Vec
		for _, p := range primitive.Points {
			points = append(points, r3.Vec{X: float64(p[0]), Y: -float64(p[2]), Z: float64(p[1])})
		}
		for indices := range slices.Chunk(primitive.Indices, 3) {
			facets = append(facets, facetOf(points, indices, colors[primitive.Material]))
		}
	}
	return facets
}

func facetsIn3MF(t *testing.T, data []byte) (facets []facet) {
	var file struct {
		Colors []struct {
			Color string `xml:"color,attr"`
		} `xml:"resources>colorgroup>color"`
		Vertices []struct {
			X float64 `xml:"x,attr"`
			Y float64 `xml:"y,attr"`
			Z float64 `xml:"z,attr"`
		} `xml:"resources>object>mesh>vertices>vertex"`
		Triangles []struct {
			A     int `xml:"v1,attr"`
			B     int `xml:"v2,attr"`
			C     int `xml:"v3,attr"`
			Color int `xml:"p1,attr"`
		} `xml:"resources>object>mesh>triangles>triangle"`
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	apptest.Check(t, err)
	text, err := fs.ReadFile(archive, "3D/3dmodel.model")
	apptest.Check(t, err)
	apptest.Check(t, xml.Unmarshal(text, &file))
	var points []r3.Vec
	for _, v := range file.Vertices {
		points = append(points, r3.Vec(v))
	}
	for _, f := range file.Triangles {
		c, err := colorful.Hex(file.Colors[f.Color].Color[:len("#rrggbb")])
		apptest.Check(t, err)
		facets = append(facets, facetOf(points, []int{f.A, f.B, f.C}, opaque(c)))
	}
	return facets
}

// colorsByFace gives each face of a convex mesh the colours of the facets that lie on it. The file may have moved them all.
func colorsByFace(m *poly.Mesh, facets []facet) [][]color.NRGBA {
	var all poly.Mesh
	for _, f := range facets {
		all.Positions = append(all.Positions, f.corners...)
	}
	shift, colors := r3.Sub(m.Bounds().Min, all.Bounds().Min), make([][]color.NRGBA, m.NumFaces())
	for _, f := range facets {
		middle := shift
		for _, p := range f.corners {
			middle = r3.Add(middle, r3.Scale(1/float64(len(f.corners)), p))
		}
		nearest, highest := 0, math.Inf(-1)
		for face := range m.NumFaces() {
			if above := r3.Dot(m.Normal(face), r3.Sub(middle, m.Center(face))); above > highest {
				nearest, highest = face, above
			}
		}
		colors[nearest] = append(colors[nearest], f.color)
	}
	return colors
}

func TestEachMeshFormatHasTheScreensColoursFaceByFace(t *testing.T) {
	readers := map[Format]func(*testing.T, []byte) []facet{OBJ: facetsInOBJ, OFF: facetsInOFF, PLY: facetsInPLY, GLB: facetsInGLB, ThreeMF: facetsIn3MF}
	byShape := scene.New("Z[{{1, 0, 0}, {0, 2, 0}, {0, 0, 3}, {1, 1, 2}}]")
	byShape.Look.Coloring = scene.ByShape
	folder := t.TempDir()
	for _, s := range []scene.Scene{scene.New("Goldberg[2, 1]"), scene.New("Geodesic[3, 0]"), byShape, unshaded("Z[dodecahedron]", 1, 2, 5)} {
		m := apptest.Dressed(t, s)
		apptest.Check(t, m.Mesh.Validate(poly.Surface))
		screen := m.Picture(s, model.White)
		widths, hasRibbons := screen.Widths(screen.Lens(PictureSide, PictureSide)), screen.NumLit() > 0
		for _, kind := range Kinds {
			e := Export{Model: m, Scene: s, Format: kind.Format, AsShown: hasRibbons}
			if !e.Holds(Surfaces) || !e.Holds(Colors) {
				continue
			}
			if readers[e.Format] == nil {
				t.Fatalf("%s needs a reader here", e.Format)
			}
			w, err := write(t, e, folder)
			apptest.Check(t, err)
			screen := screen
			if strings.Contains(w.told, "cannot hold the tint beside the ribbons") {
				screen.Tint = 0
			}
			for f, found := range colorsByFace(m.Mesh, readers[e.Format](t, w.content)) {
				shown := []color.NRGBA{screen.FaceColor(f)}
				for _, patch := range screen.Patches(f, widths) {
					if slices.Contains(screen.Zones, patch.Color) {
						shown = append(shown, patch.Color)
					}
				}
				// A ribbon's border is in a colour of its own, which is no zone's.
				stray := func(c color.NRGBA) bool {
					return !slices.Contains(shown, c) && (len(shown) == 1 || slices.Contains(screen.Zones, c))
				}
				missing := func(c color.NRGBA) bool { return !slices.Contains(found, c) }
				if slices.ContainsFunc(shown, missing) || slices.ContainsFunc(found, stray) {
					t.Errorf("%s as %s: face %d has %v, and on the screen %v", s.Recipe, e.Format, f, found, shown)
					break
				}
			}
		}
	}
}
