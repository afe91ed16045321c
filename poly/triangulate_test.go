package poly_test

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
)

func polygon(points []r3.Vec) *poly.Mesh {
	face := make([]int32, len(points))
	for i := range face {
		face[i] = int32(i)
	}
	return poly.NewMesh(points, [][]int32{face})
}

func triangulated(t *testing.T, m *poly.Mesh) *poly.Mesh {
	t.Helper()
	polytest.Valid(t, m, poly.Oriented)
	var faces [][]int32
	for _, c := range m.AppendTriangles(nil, 0) {
		faces = append(faces, []int32{int32(c[0]), int32(c[1]), int32(c[2])})
	}
	triangles := poly.NewMesh(m.Positions, faces)
	n := len(m.Positions)
	polytest.Valid(t, triangles, poly.Oriented)
	polytest.Counts(t, triangles, n, 2*n-3, n-2)
	return triangles
}

func TestTrianglesCoverANonConvexFaceOnce(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	// An L with straight corners on two of its sides, then spiky polygons.
	outlines := [][]r3.Vec{{{}, {X: 1}, {X: 2}, {X: 2, Y: 1}, {X: 1, Y: 1}, {X: 1, Y: 2}, {Y: 2}, {Y: 1}}}
	for range 300 {
		points := make([]r3.Vec, 4+random.IntN(20))
		for i := range points {
			sin, cos := math.Sincos(2 * math.Pi * (float64(i) + 0.9*random.Float64()) / float64(len(points)))
			points[i] = r3.Scale(0.1+random.Float64(), r3.Vec{X: cos, Y: sin})
		}
		outlines = append(outlines, points)
	}
	for _, points := range outlines {
		face := polygon(points)
		triangles := triangulated(t, face)
		polytest.Near(t, "area", triangles.Area(), face.Area(), 1e-12)
		for f := range triangles.NumFaces() {
			if triangles.AreaVector(f).Z <= 0 {
				t.Fatalf("triangle %d of %v is flipped or empty", f, points)
			}
		}
	}
}

// touchingOutline returns the border of random squares that hang together by
// sides or corners, or nil if they leave a hole. Where two squares meet only at
// a corner it passes twice, and turns either way.
func touchingOutline(random *rand.Rand) (points []r3.Vec) {
	ways := [4]image.Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}
	type side struct {
		from image.Point
		way  int
	}
	sides, squares := map[side]bool{}, map[image.Point]bool{}
	var start side
	for at := (image.Point{}); len(squares) < 12; at = at.Add(image.Pt(random.IntN(3)-1, random.IntN(3)-1)) {
		for way, from := 0, at; way < 4 && !squares[at]; way, from = way+1, from.Add(ways[way]) {
			if back := (side{from.Add(ways[way]), (way + 2) % 4}); sides[back] {
				delete(sides, back)
			} else {
				sides[side{from, way}] = true
			}
		}
		squares[at] = true
		if at.Y < start.from.Y {
			start.from = at
		}
	}
	for s := start; sides[s]; {
		delete(sides, s)
		to, turns := s.from.Add(ways[s.way]), [3]int{1, 0, 3}
		if random.IntN(2) == 0 {
			turns = [3]int{3, 0, 1}
		}
		turn := slices.IndexFunc(turns[:], func(turn int) bool { return sides[side{to, (s.way + turn) % 4}] })
		points = append(points, r3.Vec{X: float64(s.from.X), Y: float64(s.from.Y)})
		s = side{to, (s.way + turns[max(turn, 0)]) % 4}
	}
	if len(sides) > 0 {
		return nil
	}
	return points
}

func TestTrianglesCoverAFaceThatTouchesItselfOnce(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	outlines := [][]r3.Vec{
		// A notch that reaches the far side, a hole on a seam, and two triangles on a bent thread.
		{{}, {X: 4}, {X: 4, Y: 2}, {X: 3, Y: 2}, {X: 2}, {X: 1, Y: 2}, {Y: 2}},
		{{}, {X: 6}, {Y: 6}, {}, {X: 1, Y: 1}, {X: 1, Y: 2}, {X: 2, Y: 1}, {X: 1, Y: 1}},
		{{}, {X: 2}, {X: 2, Y: 2}, {X: 3, Y: 3}, {X: 1, Y: 3}, {X: 2, Y: 2}, {X: 2}, {}, {X: -1, Y: 1}, {X: -1, Y: -1}},
	}
	for len(outlines) < 500 {
		if points := touchingOutline(random); points != nil {
			outlines = append(outlines, points)
		}
	}
	for _, points := range outlines {
		for range 10 {
			shift := random.IntN(len(points))
			face := polygon(slices.Concat(points[shift:], points[:shift]))
			turn := r3.NewRotation(random.Float64(), r3.Vec{X: 1, Y: 2, Z: 3})
			for v, p := range face.Positions {
				face.Positions[v] = turn.Rotate(p)
			}
			if got, want := triangulated(t, face).Area(), face.Area(); math.Abs(got-want) > 1e-12*want {
				t.Fatalf("triangles of area %g cover %v, from corner %d, of area %g", got, points, shift, want)
			}
		}
	}
}

func TestBentQuadFoldsOutward(t *testing.T) {
	for raised := range 4 {
		points := []r3.Vec{{}, {X: 1}, {X: 1, Y: 1}, {Y: 1}}
		points[raised].Z = 0.2
		triangles := triangulated(t, polygon(points))
		if r3.Dot(triangles.Normal(0), r3.Sub(triangles.Center(1), triangles.Center(0))) >= 0 {
			t.Errorf("with corner %d raised the fold is a valley", raised)
		}
	}
}
