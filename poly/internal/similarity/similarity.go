// Package similarity turns, mirrors and scales meshes, vertex for vertex.
package similarity

import (
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/internal/winding"
)

// Move is a map of space that keeps angles. It is for one goroutine.
type Move struct {
	// Turn maps vectors. Its columns are square to each other, and equally long.
	Turn *r3.Mat
	// Center is the point that stays.
	Center r3.Vec

	moved map[*poly.Mesh]*poly.Mesh
}

// Stretch returns the move that multiplies each coordinate by its factor. The factors may differ only in sign.
func Stretch(x, y, z float64) *Move {
	return &Move{Turn: r3.NewMat([]float64{x, 0, 0, 0, y, 0, 0, 0, z})}
}

// Factor returns what lengths are multiplied by.
func (t *Move) Factor() float64 { return poly.Length(t.Turn.VecCol(0)) }

// Point returns where a point goes. No coordinate comes out as −0.
func (t *Move) Point(p r3.Vec) r3.Vec { return r3.Add(t.Center, t.Turn.MulVec(r3.Sub(p, t.Center))) }

// Points returns where the points go.
func (t *Move) Points(points []r3.Vec) []r3.Vec { return vec3.Map(points, t.Point) }

// After returns the turn that is an earlier one followed by this. Both use nil for no turn at all.
func (t *Move) After(earlier *r3.Mat) *r3.Mat {
	both := t.Turn
	if earlier != nil {
		both = r3.NewMat(nil)
		both.Mul(t.Turn, earlier)
	}
	if both.VecCol(0) == (r3.Vec{X: 1}) && both.VecCol(1) == (r3.Vec{Y: 1}) && both.VecCol(2) == (r3.Vec{Z: 1}) {
		return nil
	}
	return both
}

// Mesh moves a mesh, which may be nil, and every mesh that it comes from. Vertices and faces keep their
// numbers. Each mesh is moved once, so one that was another's Source still is.
func (t *Move) Mesh(m *poly.Mesh) *poly.Mesh {
	if m == nil || t.moved[m] != nil {
		return t.moved[m]
	}
	result := *m
	result.Positions, result.Source = t.Points(m.Positions), t.Mesh(m.Source)
	if t.mirrors() {
		winding.Reverse(&result) // to stay wound outward
	}
	if t.moved == nil {
		t.moved = map[*poly.Mesh]*poly.Mesh{}
	}
	t.moved[m] = &result
	return &result
}

// mirrors uses unit vectors, since the determinant of a very small or large turn would leave float64's range.
func (t *Move) mirrors() bool {
	x, y, z := poly.Unit(t.Turn.VecCol(0)), poly.Unit(t.Turn.VecCol(1)), poly.Unit(t.Turn.VecCol(2))
	return r3.Dot(r3.Cross(x, y), z) < 0
}
