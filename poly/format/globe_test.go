package format

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/solid"
)

// A mappedCorner is what a file says of a corner, with Z up and v from the bottom.
type mappedCorner struct {
	place, normal r3.Vec
	uv            r2.Vec
}

func objCorners(t *testing.T, m *poly.Mesh, o WriteOptions) (faces [][]mappedCorner) {
	lists := map[string][]r3.Vec{}
	for line := range strings.Lines(string(written(t, WriteOBJ, m, o))) {
		words := strings.Fields(line)
		if words[0] != "f" {
			var p r3.Vec
			fmt.Sscan(line[len(words[0]):], &p.X, &p.Y, &p.Z)
			lists[words[0]] = append(lists[words[0]], p)
			continue
		}
		var face []mappedCorner
		for _, word := range words[1:] {
			var v, vt, vn int
			fmt.Sscanf(word, "%d/%d/%d", &v, &vt, &vn)
			uv := lists["vt"][vt-1]
			face = append(face, mappedCorner{lists["v"][v-1], lists["vn"][vn-1], r2.Vec{X: uv.X, Y: uv.Y}})
		}
		faces = append(faces, face)
	}
	return faces
}

func glbCorners(t *testing.T, m *poly.Mesh, o WriteOptions) (faces [][]mappedCorner) {
	doc, buffer := parsedGLB(t, written(t, WriteGLB, m, o))
	read := func(accessor, item int, into any) {
		at := int(doc.BufferViews[accessor].ByteOffset) + item*binary.Size(into)
		if err := binary.Read(bytes.NewReader(buffer[at:]), binary.LittleEndian, into); err != nil {
			t.Fatal(err)
		}
	}
	zUp := func(accessor, item int) r3.Vec {
		var p [3]float32
		read(accessor, item, &p)
		return r3.Vec{X: float64(p[0]), Y: -float64(p[2]), Z: float64(p[1])}
	}
	for _, p := range doc.Meshes[0].Primitives {
		for i := range doc.Accessors[p.Indices].Count / 3 {
			var triangle [3]uint32
			read(p.Indices, i, &triangle)
			var face []mappedCorner
			for _, v := range triangle {
				var uv [2]float32
				read(*p.Attributes.UV, int(v), &uv)
				face = append(face, mappedCorner{zUp(p.Attributes.Position, int(v)), zUp(*p.Attributes.Normal, int(v)), r2.Vec{X: float64(uv[0]), Y: 1 - float64(uv[1])}})
			}
			faces = append(faces, face)
		}
	}
	return faces
}

// withNorth returns the mesh turned so that a direction is its pole.
func withNorth(m *poly.Mesh, north r3.Vec) *poly.Mesh {
	z := poly.Unit(north)
	x := poly.Unit(r3.Cross(z, r3.Vec{X: 1, Y: 2, Z: 4}))
	y := r3.Cross(z, x)
	turn := func(p r3.Vec) r3.Vec { return r3.Vec{X: r3.Dot(p, x), Y: r3.Dot(p, y), Z: r3.Dot(p, z)} }
	return &poly.Mesh{Positions: vec3.Map(m.Positions, turn), Offsets: m.Offsets, Corners: m.Corners}
}

func TestAGlobeHasNoSeamAndNoPinchWhereverItsPoleIs(t *testing.T) {
	o := WriteOptions{Globe: Globe{UV: true, Smooth: true, Round: true}}
	for name, base := range map[string]*poly.Mesh{"dodecahedron": solid.Dodecahedron(), "icosahedron": solid.Icosahedron(), "cube": solid.Cube()} {
		a, b := base.Positions[base.Corners[0]], base.Positions[base.Corners[1]]
		for pole, north := range map[string]r3.Vec{
			"vertex": a, "edge": r3.Add(a, b), "along an edge": vec3.Between(a, b, 0.3), "face": base.Center(0), "off centre": vec3.Between(a, base.Center(0), 0.6),
		} {
			t.Run(name+" "+pole, func(t *testing.T) {
				m := withNorth(base, north)
				inOBJ := objCorners(t, m, o)
				checkGlobe(t, m, inOBJ, name != "cube")
				checkGlobe(t, m, glbCorners(t, m, o), name != "cube")
				for f := range m.NumFaces() {
					for _, c := range inOBJ[f] {
						wantSmall(t, "distance from the face of that number", r3.Dot(m.Normal(f), r3.Sub(c.place, m.Center(f))), 1e-9)
					}
				}
			})
		}
	}
}

func checkGlobe(t *testing.T, m *poly.Mesh, faces [][]mappedCorner, round bool) {
	t.Helper()
	const tolerance = 1e-5
	welded := &poly.Mesh{Offsets: []int32{0}}
	for f, face := range faces {
		var area float64
		for k, c := range face {
			next := face[(k+1)%len(face)]
			area += r2.Cross(c.uv, next.uv) / 2
			if math.Abs(next.uv.X-c.uv.X) >= 0.5 {
				t.Errorf("face %d wraps from %v to %v", f, c.uv, next.uv)
			}
			longitude, latitude := 2*math.Pi*(c.uv.X-0.5), math.Pi*(c.uv.Y-0.5)
			direction := r3.Vec{X: math.Cos(latitude) * math.Cos(longitude), Y: math.Cos(latitude) * math.Sin(longitude), Z: math.Sin(latitude)}
			wantSmall(t, "direction", vec3.Distance(direction, poly.Unit(c.place)), tolerance)
			if !slices.Contains(welded.Positions, c.place) {
				welded.Positions = append(welded.Positions, c.place)
			}
			welded.Corners = append(welded.Corners, int32(slices.Index(welded.Positions, c.place)))
		}
		welded.Offsets = append(welded.Offsets, int32(len(welded.Corners)))
		if area < tolerance {
			t.Errorf("face %d has the area %g on the map", f, area)
		}
		for _, c := range face {
			want := welded.Normal(f)
			if round {
				want = poly.Unit(c.place)
			}
			wantSmall(t, "normal", vec3.Distance(c.normal, want), tolerance)
		}
	}
	polytest.Valid(t, welded, poly.Surface)
	polytest.Near(t, "volume", welded.Volume(), m.Volume(), tolerance)
	if !welded.Closed() {
		t.Error("the surface has opened")
	}
}

func TestAPoleThatCannotSeeAllOfItsFace(t *testing.T) {
	u := []r3.Vec{{X: -1, Y: -1, Z: 9}, {X: 5, Y: -1, Z: 9}, {X: 5, Y: 4, Z: 9}, {X: 3, Y: 4, Z: 9}, {X: 3, Y: 1, Z: 9}, {X: -1, Y: 1, Z: 9}}
	o := WriteOptions{Globe: Globe{UV: true, Smooth: true}, Colors: []color.NRGBA{{A: 255}}}
	var area float64
	for _, face := range objCorners(t, poly.NewMesh(u, [][]int32{{0, 1, 2, 3, 4, 5}}), o) {
		area += poly.Length(vec3.AreaVector([]r3.Vec{face[0].place, face[1].place, face[2].place}))
	}
	polytest.Near(t, "area", area, 18, 1e-9)
}

func TestATorusHasItsOwnNormalsAndANotice(t *testing.T) {
	var told string
	o := WriteOptions{Globe: Globe{UV: true, Smooth: true, Round: true}, Notify: func(notices ...string) { told += strings.Join(notices, " ") }}
	for _, face := range objCorners(t, torus(24), o) {
		p := face[0].place
		core := r3.Scale(2, poly.Unit(r3.Vec{X: p.X, Y: p.Y}))
		wantSmall(t, "normal", vec3.Distance(face[0].normal, r3.Sub(p, core)), 0.02)
	}
	if !strings.Contains(told, "mirrored") {
		t.Errorf("the notices are %q", told)
	}
}

func TestATriangleThatTheMapMirrorsGetsANotice(t *testing.T) {
	at := func(longitude, latitude float64) r3.Vec {
		east, north := longitude*math.Pi/180, latitude*math.Pi/180
		return r3.Vec{X: math.Cos(north) * math.Cos(east), Y: math.Cos(north) * math.Sin(east), Z: math.Sin(north)}
	}
	// The great circle through the first and last corners reaches latitude 63.4°, but is the parallel of 45° on the map.
	for latitude, mirrored := range map[float64]bool{30: false, 45: true, 55: true} {
		var told string
		o := WriteOptions{Globe: Globe{UV: true}, Notify: func(notices ...string) { told += strings.Join(notices, " ") }}
		written(t, WriteOBJ, poly.NewMesh([]r3.Vec{at(-60, 45), at(0, latitude), at(60, 45)}, [][]int32{{0, 1, 2}}), o)
		if strings.Contains(told, "long and thin") != mirrored {
			t.Errorf("at latitude %g the notices are %q", latitude, told)
		}
	}
}

func wantSmall(t *testing.T, what string, x, most float64) {
	t.Helper()
	if !(math.Abs(x) <= most) {
		t.Fatalf("%s is off by %g", what, x)
	}
}
